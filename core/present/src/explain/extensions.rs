//! Steps and failures beyond Hindley-Milner: rigid variables, hidden types, rounds, and broken rules.

use super::narration::Told;
use super::scene::Scene;
use crate::infer::Violation;
use crate::kernel::rich::{agreeing, code, listed, math, rich};
use crate::kernel::{BinderId, DefinitionId, Origin, Span, TypeId};
use crate::log::Rewrite;
use crate::model::Rich;
use crate::types::{Graph, Ty, View};

impl Scene<'_> {
    /// What a failure says, and the place that it is about.
    pub fn refusal(&self, refusal: Violation) -> (Rich, Span) {
        let span = |id: DefinitionId| self.kernel.definitions[id].span;
        match refusal {
            Violation::Explicit(node, mistake) => (self.mistake(node, mistake), self.kernel.nodes[node].span),
            Violation::Prefix { reason, rewrite, fixed, other } => {
                let text = rich![
                    self.under_prefix(rewrite, fixed, other),
                    " That is needed because ",
                    self.where_it_stands(reason.node),
                    "."
                ];
                (text, self.kernel.nodes[reason.node].span)
            }
            Violation::NotAValue { definition, rigid } => {
                let text = rich![
                    "This is declared polymorphic in ",
                    self.binder(rigid),
                    ", but it is not a value and might make a reference, \
                     so the value restriction holds ",
                    self.binder(rigid),
                    " back. If it is a function, give it a parameter.",
                ];
                (text, span(definition))
            }
            Violation::Unmatched(definition) => {
                let text = "The signature's variables must stay unsolved, distinct and quantified. They have not, so the \
                            value is less general than the signature asks.";
                (rich![text], span(definition))
            }
            Violation::Captured { definition, rigid, flexible } => {
                let text = rich![
                    "This is less general than its annotation. ",
                    self.binder(flexible),
                    " is one type, chosen before ",
                    self.binder(rigid),
                    " is; but here it would have to mention ",
                    self.binder(rigid),
                    ".",
                ];
                (text, span(definition))
            }
            Violation::Unsatisfied { node, constraint, why } => {
                (self.unsatisfied(node, constraint, why), self.kernel.nodes[node].span)
            }
            Violation::LessGeneral { definition, variable } => {
                (self.less_general(definition, variable), span(definition))
            }
            Violation::Inconsistent(it) => (self.inconsistency(it), self.kernel.nodes[it.node].span),
            Violation::Rounds { definition, rounds } => {
                let text = format!(
                    "Inference gave up after {rounds} rounds, its limit here: the scheme was still changing. The program may have a \
                     type or not. Inference with polymorphic recursion is undecidable, so no number of rounds is always enough. \
                     An annotation such as `let rec f : 'a. … = …` needs no rounds."
                );
                (rich![text], span(definition))
            }
        }
    }

    /// One of the three failures of unification under a mixed prefix.
    pub(super) fn under_prefix(&self, rewrite: Rewrite, fixed: Ty, other: Ty) -> Rich {
        let rigid = || {
            self.dummy(fixed).unwrap_or_else(|| {
                rich![self.own(fixed), " is rigid: it stands for any type that a user of this code may pick"]
            })
        };
        match (rewrite, self.graph().view(fixed)) {
            (Rewrite::Escape, View::Apply(head, _)) if self.kernel.types.sorts.is_some() => rich![
                "The datatype ",
                math(&self.kernel.types.constructors[head].name),
                " would escape: it would become part of ",
                self.outer_variable(other),
                " outside the `let` that declares it."
            ],
            (Rewrite::Distinct, _) if self.dummy(fixed).is_some() => {
                rich![rigid(), ", so it cannot be made ", self.own(other), "."]
            }
            (Rewrite::Escape, View::Apply(head, _)) => rich![
                self.hidden_type(head),
                " would escape: it would become part of ",
                self.outer_variable(other),
                " outside the place where it is opened. Out there, nothing may depend on which type is hidden.",
            ],
            (Rewrite::Escape, _) => rich![
                rigid(),
                ". It would escape: it would become part of ",
                self.outer_variable(other),
                " fixed outside its ∀.",
            ],
            (Rewrite::Group(_), _) => self.rigid_dimension(fixed),
            (Rewrite::Distinct, _) => rich![
                self.own(fixed),
                " and ",
                self.own(other),
                " are both rigid: a user may pick different types for them, so they cannot be made equal."
            ],
            _ => rich![rigid(), ", so it cannot be made ", self.concrete(other), "."],
        }
    }

    /// An error has no steps in which the unknowns were named.
    fn concrete(&self, ty: Ty) -> Rich {
        if self.moment == Graph::END { self.kind_of(ty, false) } else { self.ty(ty) }
    }

    /// Says whose type a variable is part of: a name's in the environment, or else the result's.
    fn outer_variable(&self, variable: Ty) -> Rich {
        let span = self.kernel.phrases[self.phrase].span;
        let binders = self
            .kernel
            .binders
            .iter()
            .filter(|(_, binder)| span.contains(binder.span))
            .map(|(binder, _)| binder);
        let has = |binder: &BinderId| {
            let body = self.scheme_of(*binder).map(|scheme| scheme.body);
            body.is_some_and(|body| self.graph().variables_at(body, self.moment).contains(&variable))
        };
        let is_parameter =
            |&binder: &BinderId| !matches!(self.kernel.binders[binder].origin, Origin::Defined(..));
        match binders.filter(is_parameter).chain(self.inference.typing.open.iter().copied()).find(has) {
            Some(binder) => rich!["the type of ", self.binder(binder), ", which is"],
            None => rich!["the type of the result, which is"],
        }
    }

    /// "κ₁, the type that `Key (v, f)` hides,"
    pub(super) fn hidden_type(&self, head: TypeId) -> Rich {
        let constructor = &self.kernel.types.constructors[head];
        if self.kernel.types.sorts.is_some() {
            return rich!["the local datatype ", math(&constructor.name)];
        }
        let by = constructor.opened_at.map(|span| self.quote(span)).or(constructor.hidden.clone());
        rich![math(&constructor.name), by.map(|by| rich![", the type that ", code(by), " hides,"])]
    }

    pub(super) fn opening(&self, opens: &[TypeId]) -> Option<Rich> {
        let names = listed(opens.iter().map(|&head| self.hidden_type(head)));
        let rest = agreeing(
            opens.len(),
            " is new here and equal to no other type.",
            " are new here and equal to no other type.",
        );
        (!opens.is_empty()).then(|| rich![" ", names, rest])
    }

    pub(super) fn rigidity(&self, id: DefinitionId) -> Option<Rich> {
        let rigid = &self.kernel.definitions[id].rigid;
        let names = listed(rigid.iter().map(|&variable| rich![self.binder(variable)]));
        let rest = agreeing(
            rigid.len(),
            " is rigid: the constraint must hold whatever it is.",
            " are rigid: the constraint must hold whatever they are.",
        );
        (!rigid.is_empty()).then(|| rich![" ", names, rest])
    }

    /// What the recursive uses of a definition's names assume.
    pub(super) fn recursion(&self, id: DefinitionId) -> Option<Rich> {
        let definition = Some(&self.kernel.definitions[id]).filter(|definition| definition.recursive)?;
        let assumed = listed(definition.inner_binders().map(|inner| self.typed_name(inner)));
        Some(
            match definition.inner_binders().find(|&inner| self.kernel.binders[inner].declared().is_none()) {
                _ if assumed.is_empty() => {
                    rich![" Inside its own definition, `def` gives a name just one type."]
                }
                Some(_) => rich![" In this first round, the recursive uses assume ", assumed, "."],
                None => rich![" By the annotation, the recursive uses may assume ", assumed, "."],
            },
        )
    }

    pub(super) fn tell_round(&self, id: DefinitionId, finished: u32, is_settled: bool) -> Told {
        let definition = &self.kernel.definitions[id];
        let before = self.before();
        let assumed = listed(definition.inner_binders().map(|inner| before.typed_name(inner)));
        let found = listed(definition.binders().map(|binder| before.typed_name(binder)));
        let told = rich![format!("Round {finished} assumed "), assumed, " and found ", found, ". "];
        let text = match is_settled {
            true => rich![
                told,
                "They are the same but for names, so the assumption was right, and this is the most general scheme."
            ],
            false => rich![
                told,
                format!(
                    "They differ, so round {} infers the definition again, assuming what was found.",
                    finished + 1
                )
            ],
        };
        Told::new(if is_settled { "Fixed point" } else { "Next round" }, text).about(definition.span)
    }

    pub(super) fn tell_overreach(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let text = rich![
            "The side condition is switched off, so what the environment held back is quantified all the same: ",
            listed(definition.binders().map(|binder| self.typed_name(binder))),
            ". This is unsound.",
        ];
        Told::new("Generalise anyway", text).about(definition.span)
    }
}
