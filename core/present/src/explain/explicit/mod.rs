//! The steps of the bidirectional checker.

mod mistakes;
mod names;
mod plans;
mod rules;

use super::narration::Told;
use super::scene::Scene;
use crate::Phase;
use crate::infer::explicit::{Move, Way};
use crate::kernel::rich::{listed, math, rich};
use crate::kernel::{BinderId, Construct, DefinitionKind, Form, NodeId, Origin, TypeId};
use crate::log::{CallId, Event, Step};
use crate::model::Rich;
use crate::types::Ty;
use typewalk_syntax::sorting::SharedSort;

pub const INTRODUCTION: &str = "The checker works in two directions. It synthesises a type from a term (e ⇒ τ), or \
    checks a term against a type that is already known (e ⇐ τ). Annotations turn the first into the second. \
    Step forward to begin.";

impl Scene<'_> {
    pub fn is_explicit(&self) -> bool {
        self.inference.rules.features().is_explicit
    }

    /// Of the steps that other algorithms take too.
    pub(super) fn tell_explicit(&self, Step { node, event }: &Step) -> Option<Told> {
        Some(match event {
            _ if !self.is_explicit() => return None,
            Event::Enter { .. } => {
                let call = self.log().calls.partition_point(|call| call.entered_at < self.moment);
                let goal = self.log().goals[&call];
                Told::by(self.planned_rule(*node, goal), self.plan_for(*node, goal))
            }
            Event::Leave { call, .. } => self.tell_finding(*call),
            Event::Introduce { binders } => self.tell_names(binders),
            _ => return None,
        })
    }

    pub(super) fn explicit_phase(&self, Step { node, event }: &Step) -> Option<Phase> {
        Some(match (event, self.construct(*node)) {
            _ if !self.is_explicit() || event.is_failure() => return None,
            (Event::Leave { .. }, Some(Construct::TypeFunction(_))) => Phase::Generalize,
            (Event::Leave { .. }, Some(Construct::TypeApplication(_))) => Phase::Instantiate,
            (Event::Explicit(Move::Open { .. } | Move::Choose { .. }), _) => Phase::Instantiate,
            (Event::Explicit(_), _) => Phase::Unify,
            (Event::Leave { call, .. }, _) if self.is_switch(*call) => Phase::Unify,
            (Event::Conclude(_), _) => Phase::Simplify,
            _ => Phase::Generate,
        })
    }

    /// Whether a call synthesised a type, which it had to compare with the expected one.
    fn is_switch(&self, id: CallId) -> bool {
        let (call, goal) = (self.log().calls[id], self.log().goals[&id]);
        let is_synthesised = match (&self.kernel.nodes[call.node].form, self.construct(call.node)) {
            (Form::Var(_) | Form::App(..), _) => true,
            (_, Some(Construct::Literal | Construct::Annotation | Construct::TypeApplication(_))) => true,
            (_, Some(Construct::Operator(_) | Construct::Field(_) | Construct::Index)) => true,
            _ => {
                goal.expected.is_some_and(|ty| self.at(call.entered_at).head(ty).is_none())
                    && call.result != goal.expected
            }
        };
        goal.way == Way::Own && goal.expected.is_some() && is_synthesised
    }

    /// A type's constructor, at this step.
    fn head(&self, ty: Ty) -> Option<TypeId> {
        let ty = self.graph().resolve_at(ty, self.moment);
        self.graph().head(ty).filter(|_| !self.graph().is_variable(ty))
    }

    fn typed_names(&self, binders: &[BinderId]) -> Rich {
        listed(binders.iter().map(|&binder| self.typed_name(binder)))
    }

    fn tell_names(&self, binders: &[BinderId]) -> Told {
        let text = match self.kernel.binders[binders[0]].origin {
            Origin::Defined(id, _) if self.kernel.definitions[id].recursive => {
                rich![
                    "From the annotations, assume ",
                    self.typed_names(binders),
                    ". Check the definition against that."
                ]
            }
            _ => rich!["Add ", self.typed_names(binders), " to the environment."],
        };
        let spans = binders.iter().map(|&binder| self.kernel.binders[binder].span);
        Told { span: spans.reduce(|one, other| one.to(other)), ..Told::new("Assume", text) }
    }

    fn tell_finding(&self, id: CallId) -> Told {
        let (call, goal) = (self.log().calls[id], self.log().goals[&id]);
        let (node, term, before) = (call.node, self.term(call.node), self.before());
        let ty = call.result.map(|ty| before.ty(ty));
        let part =
            |index: usize| self.kernel.children(node).get(index).and_then(|&part| self.node_type(part));
        let found = match (&self.kernel.nodes[node].form, self.construct(node)) {
            _ if goal.way == Way::Intersection => {
                rich![term, " has each of the two types, so it has ", ty, "."]
            }
            _ if goal.way == Way::General => {
                rich!["Nothing was assumed of the variable, so ", term, " has ", ty, "."]
            }
            (Form::Var(binder), _) => match self.kernel.binders[*binder].declared() {
                Some(scheme) if self.kernel.types.parameters(scheme) > 0 => rich![
                    "The environment has ",
                    self.typed_name(*binder),
                    ". Such a name needs no type arguments: here it has type ",
                    ty,
                    "."
                ],
                _ => rich!["The environment has ", term, math(" : "), ty, "."],
            },
            (Form::App(function, _), _) => {
                rich![term, " has the type that ", self.term(*function), " returns, ", ty, "."]
            }
            (Form::Let(definition, _), _)
                if self.kernel.definitions[*definition].kind == DefinitionKind::Use =>
            {
                rich!["The `use` has the type of its body, ", ty, ", which must not mention the hidden type."]
            }
            (_, Some(&Construct::TypeFunction(binder))) => {
                rich![
                    "The body has its type whatever ",
                    self.binder(binder),
                    " is, so ",
                    term,
                    " has type ",
                    ty,
                    "."
                ]
            }
            (_, Some(&Construct::TypeApplication(argument))) => rich![
                "Put ",
                self.bracketed_type(argument),
                " for the variable of ",
                part(0).map(|ty| before.ty(ty)),
                ": ",
                term,
                " has type ",
                ty,
                "."
            ],
            (_, Some(Construct::Pack(_))) => {
                rich!["The contents fit, so the package has type ", ty, ", which does not say what it hides."]
            }
            _ => rich![term, " has type ", ty, "."],
        };
        match goal.expected.zip(call.result).filter(|_| self.is_switch(id)) {
            Some((expected, actual)) => {
                let text = rich![found, " ", self.comparison(actual, expected)];
                Told::by(self.switch_rule(node, actual, expected), text)
            }
            None if goal.way == Way::Own => Told::by(self.concluded_rule(node), found),
            None => Told::by(self.planned_rule(node, goal), found),
        }
    }

    /// How a type came to do for the expected one in this step.
    fn comparison(&self, actual: Ty, expected: Ty) -> Rich {
        let (before, graph) = (self.before(), self.graph());
        let mut unknowns = [actual, expected].map(|ty| graph.variables_at(ty, before.moment)).concat();
        unknowns.retain(|&unknown| graph.link_at(unknown, self.moment).is_some());
        unknowns.shared_sort();
        unknowns.dedup();
        let solved = unknowns.iter().map(|&unknown| rich![self.own(unknown), math(" = "), self.ty(unknown)]);
        match () {
            () if !unknowns.is_empty() => {
                rich!["It fits the expected ", before.ty(expected), ", with ", listed(solved), "."]
            }
            () if super::plain(&before.ty(actual)) == super::plain(&before.ty(expected)) => {
                rich!["That is the expected type."]
            }
            () => rich!["That will do for the expected ", before.ty(expected), "."],
        }
    }

    pub(super) fn tell_move(&self, node: NodeId, step: Move) -> Told {
        let term = self.term(node);
        match step {
            Move::Choose { whole, chosen, is_retry } => {
                let text = match is_retry {
                    true => rich![
                        "The last choice failed. Use ",
                        term,
                        " at its next type, ",
                        self.ty(chosen),
                        "."
                    ],
                    false => rich![
                        term,
                        " has each of the types in ",
                        self.ty(whole),
                        ". Try ",
                        self.ty(chosen),
                        "."
                    ],
                };
                Told::by(self.conjunct_rule(node, whole, chosen), text)
            }
            Move::TypeTerm { unknown } => Told::new(
                "Unknown function",
                rich![
                    term,
                    " is applied, so its unknown type ",
                    self.before().ty(unknown),
                    " is ",
                    self.ty(unknown),
                    "."
                ],
            ),
            Move::Anticipate { result, expected } => Told::new(
                "Result first",
                rich![
                    "Whatever its argument is, ",
                    term,
                    " gives ",
                    self.before().ty(result),
                    ". ",
                    self.comparison(result, expected)
                ],
            ),
            Move::Open { package, hidden, contents } => Told::new(
                "Open",
                rich![
                    term,
                    " has type ",
                    self.ty(package),
                    ". Call the type that it hides ",
                    self.own(hidden),
                    ": a new type, equal to no other. The contents then have type ",
                    self.ty(contents),
                    "."
                ],
            ),
        }
    }
}
