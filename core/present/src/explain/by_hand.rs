//! The steps of `by-hand`, where they differ from those of other algorithms.

use super::narration::Told;
use super::scene::Scene;
use crate::Algorithm;
use crate::arena::ids;
use crate::kernel::rich::{agreeing, joined, listed, math, rich};
use crate::kernel::{BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, Origin};
use crate::log::{CallId, EquationId, Event, Step};
use crate::model::{Rich, RuleView};
use crate::types::{Ty, subscript};
use std::ops::Range;

pub const INTRODUCTION: &str = "Each part of the program gets one line, Γ ⊢ e : τ ⊣ C. Read it as: with the \
    names in Γ, the expression e has the type τ, if the equations C hold. Then the equations are solved. \
    Step forward to begin.";

impl Scene<'_> {
    pub fn is_by_hand(&self) -> bool {
        self.inference.algorithm == Algorithm::ByHand
    }

    pub(super) fn tell_by_hand(&self, step: &Step) -> Option<Told> {
        let after = |opening: Option<Rich>, told: Told| Told { text: rich![opening, told.text], ..told };
        Some(match &step.event {
            _ if !self.is_by_hand() => return None,
            Event::Introduce { binders } => self.tell_assumptions(binders),
            Event::Define { definition, equations } if self.is_match(*definition) => {
                Told::new("Match", rich!["The patterns add ", self.explained(equations.clone())])
            }
            Event::Leave { call, fresh } => self.tell_judgement(*call, fresh.clone()),
            Event::Rewrite(equation, rewrite) => {
                after(self.start_of_solving(), self.tell_rewrite(*equation, *rewrite))
            }
            Event::Generalize { definition, restricted } => {
                after(self.substituting(*definition), self.tell_generalization(*definition, restricted))
            }
            Event::Conclude(definition) => {
                after(self.substituting(*definition), self.tell_conclusion(*definition))
            }
            _ => return None,
        })
    }

    fn tell_assumptions(&self, binders: &[BinderId]) -> Told {
        let told = self.tell_introduction(binders);
        if self.kernel.binders[binders[0]].origin != Origin::Parameter {
            return told;
        }
        let is_fresh = |&binder: &BinderId| {
            let variable = self.scheme_of(binder).and_then(|scheme| self.variable(scheme.body));
            variable.is_some_and(|variable| variable.made_at == self.moment)
        };
        if !binders.iter().all(is_fresh) {
            let names = listed(binders.iter().map(|&binder| self.typed_name(binder)));
            let text =
                rich!["A parameter has the type of its annotation, or else a fresh variable: ", names, "."];
            return Told { text, ..told };
        }
        let text = rich![
            "Nothing is known yet about ",
            listed(binders.iter().map(|&binder| rich![self.binder(binder)])),
            agreeing(binders.len(), ", so it gets", ", so each gets"),
            " a fresh type variable, which stands for a type that is still to be found: ",
            listed(binders.iter().map(|&binder| self.typed_name(binder))),
            ".",
        ];
        Told { text, ..told }
    }

    fn tell_judgement(&self, id: CallId, made: Range<Ty>) -> Told {
        let node = self.log().calls[id].node;
        let (term, ty) = (self.term(node), self.node_type(node).map(|ty| self.ty(ty)));
        let variables = ids(made).rev().filter_map(|ty| Some((ty, self.variable(ty)?.made_at)));
        let mut fresh: Vec<Ty> = variables.take_while(|it| it.1 == self.moment).map(|it| it.0).collect();
        fresh.reverse();
        let own = self.equations_made_now();
        let finding = match &self.kernel.nodes[node].form {
            Form::Var(binder) if fresh.is_empty() => {
                rich!["Look up the name: ", self.typed_name(*binder), "."]
            }
            Form::Var(binder) => rich![
                "Look up the name: ",
                self.typed_name(*binder),
                ". Each use of it gets a copy of that type with ",
                self.fresh_ones(&fresh),
                ": ",
                ty,
                "."
            ],
            Form::App(..) => {
                rich!["The result of ", term, " is not known yet, so it gets ", self.fresh_ones(&fresh), "."]
            }
            Form::Fun { .. } => {
                rich![
                    "A function's type goes from its parameter's type to its body's: ",
                    term,
                    " has type ",
                    ty,
                    "."
                ]
            }
            _ if self.construct(node) == Some(&Construct::Literal) => {
                rich![term, " is a constant of type ", ty, "."]
            }
            Form::Let(..) | Form::Exists(..) if fresh.is_empty() => {
                rich![term, " has the type of its body, ", ty, "."]
            }
            _ if fresh.is_empty() => rich![term, " has type ", ty, "."],
            _ => rich![term, " has type ", ty, ", with ", self.fresh_ones(&fresh), "."],
        };
        let added = match own.is_empty() {
            true => rich![" It adds no equation."],
            false => rich![" It adds ", self.explained(own.clone())],
        };
        Told::by(self.constraint_rule(node, own, &fresh), rich![finding, added])
    }

    /// "the fresh variables α and β"
    pub(super) fn fresh_ones(&self, variables: &[Ty]) -> Rich {
        let names = listed(variables.iter().map(|&variable| self.own(variable)));
        rich!["the fresh ", agreeing(variables.len(), "variable ", "variables "), names]
    }

    fn equations_made_now(&self) -> Range<EquationId> {
        let equations = &self.log().equations;
        equations.partition_point(|it| it.made_at < self.moment)
            ..equations.partition_point(|it| it.made_at <= self.moment)
    }

    /// The rule with `⊣ C` at the end of each judgement.
    fn constraint_rule(&self, node: NodeId, own: Range<EquationId>, fresh: &[Ty]) -> RuleView {
        let mut rule = self.concluded_rule(node);
        let mut sets: Vec<Rich> = ids(own).take(4).map(|id| self.equation(id)).collect();
        if sets.len() == 4 {
            sets[3] = rich![math("…")];
        }
        if !matches!(self.kernel.nodes[node].form, Form::Var(_)) {
            for (premise, number) in rule.premises.iter_mut().zip(1..) {
                let is_left_out = premise.len() == 1;
                sets.push(rich![math(if is_left_out {
                    "…".into()
                } else {
                    format!("C{}", subscript(number))
                })]);
                premise.extend((!is_left_out).then(|| math(format!(" ⊣ C{}", subscript(number)))));
            }
        }
        let constraints = if sets.is_empty() { rich![math("{}")] } else { joined(sets, ", ") };
        let names = listed(fresh.iter().map(|&variable| self.own(variable)));
        let condition = rich![names, (!fresh.is_empty()).then_some(" fresh")];
        RuleView { conclusion: rich![rule.conclusion, math(" ⊣ "), constraints], condition, ..rule }
    }

    /// The innermost judgement that is begun and not finished. While equations are solved, it is their `let`.
    pub fn open_judgement(&self) -> Option<CallId> {
        let calls = &self.log().calls;
        let begun = calls.partition_point(|call| call.entered_at <= self.moment);
        let last = ids(self.outcome().start.call..begun).next_back();
        std::iter::successors(last, |&id| calls[id].caller).find(|&id| calls[id].left_at > self.moment)
    }

    fn start_of_solving(&self) -> Option<Rich> {
        if matches!(self.before().step()?.event, Event::Rewrite(..)) {
            return None;
        }
        Some(match self.open_judgement().map(|id| &self.kernel.nodes[self.log().calls[id].node].form) {
            Some(Form::Let(definition, _)) if self.is_match(*definition) => rich![
                "A `match` can make its names polymorphic, as a `let` does, so it solves its own equations first. "
            ],
            Some(_) => rich!["A `let` solves the equations of its definition before it generalises. "],
            None => rich!["All the equations are collected. Solve them, always taking the first. "],
        })
    }

    /// The type that a definition's one value was given, and the type that the solution makes of that.
    pub fn substituted(&self, id: DefinitionId) -> Option<[Rich; 2]> {
        let [binding] = &self.kernel.definitions[id].bindings[..] else { return None };
        let (ty, since) = self.inference.typing.nodes[binding.value]?;
        let [generated, solved] = [since, self.moment].map(|moment| self.at(moment).ty(ty));
        (generated != solved).then_some([generated, solved])
    }

    fn substituting(&self, id: DefinitionId) -> Option<Rich> {
        let [generated, solved] = self.substituted(id)?;
        let is_told_next = self.kernel.definitions[id].kind == DefinitionKind::Expression;
        let result = (!is_told_next).then(|| rich![", which gives ", solved]);
        let sequence = self.composes_in_sequence().then(|| rich![self.sequence(), " "]);
        Some(rich!["Apply the substitution ", sequence, "to ", generated, result, ". "])
    }
}
