//! The steps and failures of the constraint domains.

mod classes;
mod closure;
mod dimensions;
mod overloading;
mod records;
mod simplification;
mod sorts;

use super::narration::Told;
use super::rules::rule;
use super::scene::{Scene, quantifier};
use crate::ForallIntro;
use crate::Phase;
use crate::arena::ids;
use crate::domain::{Deduction, Unsatisfied};
use crate::kernel::rich::{agreeing, joined, listed, math, rich};
use crate::kernel::{DefinitionId, NodeId, TypeId};
use crate::log::Pending;
use crate::log::{BasisChange, ClassStep};
use crate::model::Rich;
use crate::types::{Moment, Ty, View};
use typewalk_syntax::sorting::sorted_set;

impl Scene<'_> {
    pub(super) fn tell_deduction(&self, deduction: &Deduction) -> Told {
        match deduction {
            Deduction::Split { definition, traded, held } => self.tell_split(*definition, *traded, held),
            Deduction::Project { copy, fresh } => self.tell_projection(*copy, fresh.clone()),
            Deduction::Forget(constraints) => {
                let all = joined(constraints.iter().map(|&constraint| self.ty(constraint)), " ∧ ");
                let variables = constraints
                    .iter()
                    .flat_map(|&constraint| self.graph().variables_at(constraint, self.moment));
                let variables = sorted_set(variables);
                let closed = rich![
                    quantifier("∃", variables.into_iter().map(|variable| self.own(variable))),
                    all.clone()
                ];
                let text = rich![
                    all,
                    " has a solution, and says nothing of any type that is still in use. So it is dropped."
                ];
                Told::by(rule("Drop", [closed], rich![math("true")], Rich::new()), text)
            }
            Deduction::Duplicate(constraint) => {
                let twice = rich![self.ty(*constraint), math(" ∧ "), self.ty(*constraint)];
                Told::by(
                    rule("Duplicate", [twice], self.ty(*constraint), Rich::new()),
                    rich![self.ty(*constraint), " is required twice. Once is enough."],
                )
            }
            Deduction::Class(step) => self.tell_class_step(step),
            Deduction::Basis(change) => self.tell_basis_change(*change),
            Deduction::Subtyping(simplification) => self.tell_shortening(simplification),
            Deduction::Kind(constraint) => self.tell_kind(*constraint),
            Deduction::Sort(sorting) => {
                self.tell_sorting(self.step().map_or(NodeId(0), |step| step.node), *sorting)
            }
            Deduction::Merge(subject) => self.tell_merge(*subject),
            Deduction::SameField(constraint) => self.tell_same_field(*constraint),
            Deduction::Select(constraint) => self.tell_selection(*constraint),
            Deduction::Reduce { constraint, instance, improves } => {
                self.tell_reduction(*constraint, *instance, *improves)
            }
        }
    }

    /// One constraint, or those in a tuple.
    fn conjunction(&self, constraints: Ty) -> Rich {
        match self.graph().view(constraints) {
            View::Apply(TypeId::TUPLE, parts) => joined(parts.iter().map(|&part| self.ty(part)), " ∧ "),
            _ => self.ty(constraints),
        }
    }

    /// The constraints that wait after this step.
    pub fn pending(&self) -> impl Iterator<Item = &Pending> {
        // Under subtyping none outlives its phrase.
        let first = if self.inference.rules.subsumes() { self.outcome().start.steps } else { 0 };
        self.pending_since(first).filter(|pending| self.moment < pending.gone_at)
    }

    fn pending_since(&self, moment: Moment) -> impl Iterator<Item = &Pending> {
        let all = &self.log().pending;
        let made = all.partition_point(|it| it.made_at < moment)
            ..all.partition_point(|it| it.made_at <= self.moment);
        ids(made).map(|id| &all[id])
    }

    /// Those that this step added.
    pub(super) fn newly_pending(&self) -> impl Iterator<Item = Rich> {
        self.pending_since(self.moment).filter(|it| self.moment < it.gone_at).map(|it| self.ty(it.constraint))
    }

    /// The equation that this step posed.
    fn posed(&self) -> Option<Rich> {
        let equations = &self.log().equations;
        let id = equations.partition_point(|equation| equation.made_at < self.moment);
        (id < equations.next_id() && equations[id].made_at == self.moment).then(|| self.equation(id))
    }

    fn tell_split(&self, id: DefinitionId, traded: Ty, held: &[Ty]) -> Told {
        let definition = &self.kernel.definitions[id];
        let outside = joined(self.pending().map(|pending| self.ty(pending.constraint)), " ∧ ");
        let (inside, count) = (self.conjunction(traded), self.graph().arguments(traded).len());
        let check = match self.inference.rules.forall_intro {
            _ if self.inference.rules.features().has_record_kinds => {
                " Kinds in normal form always have a solution, so their projection is true."
            }
            ForallIntro::Jones => " Jones's rule does not ask whether it can ever hold.",
            ForallIntro::Weak => " Aiken and Wimmers's rule asks that it have some solution, and it has.",
            ForallIntro::Strong => {
                " Smith's rule asks that it have a solution whatever the outer variables are, and it has."
            }
            _ => "",
        };
        let moves = (count > 0).then(|| {
            rich![
                inside.clone(),
                " is about this definition's own variables, so it moves into the scheme.",
                check,
                " "
            ]
        });
        let stays = (!outside.is_empty()).then(|| rich![outside.clone(), " stays outside. "]);
        let holds = (!held.is_empty()).then(|| {
            let names = listed(held.iter().map(|&variable| self.own(variable)));
            rich![
                "A record from outside decides what ",
                names,
                agreeing(held.len(), " is, so it", " are, so they"),
                " cannot be quantified."
            ]
        });
        let premise = joined([outside, inside].into_iter().filter(|part| !part.is_empty()), " ∧ ");
        let conclusion = joined(definition.binders().map(|binder| self.typed_name(binder)), ", ");
        let mut text = rich!["The constraint is split. ", moves, stays, holds];
        text.last_mut().into_iter().for_each(|last| last.text.truncate(last.text.trim_end().len()));
        Told::by(rule("Split", [premise], conclusion, Rich::new()), text).about(definition.span)
    }

    pub(super) fn unsatisfied(&self, node: NodeId, constraint: Ty, why: Unsatisfied) -> Rich {
        let needs = rich![self.term(node), " needs ", self.conjunction(constraint)];
        match why {
            Unsatisfied::Sort(_) | Unsatisfied::Flexible | Unsatisfied::Inexpressible => {
                self.unsorted(node, constraint, why)
            }
            Unsatisfied::MissingField if self.kernel.types.sorts.is_some() => {
                self.unsorted(node, constraint, why)
            }
            Unsatisfied::NotInClass(cause) => self.not_in_class(node, constraint, cause),
            Unsatisfied::NotGiven(definition) => self.not_given(node, constraint, definition),
            Unsatisfied::Ambiguous => self.ambiguous(node, constraint),
            Unsatisfied::MissingField => self.missing_field(node, constraint),
            Unsatisfied::RecursiveRecord => rich![
                needs,
                ". That would make a record a part of its own field, and records are not recursive."
            ],
            Unsatisfied::NoInstance => {
                rich![needs, ", and no instance gives that. ", self.instances_of(constraint)]
            }
            Unsatisfied::NoCommonInstance => {
                rich![needs, ", and no choice of instances gives all of that at once."]
            }
            Unsatisfied::NotForAll => rich![
                needs,
                ". Smith's rule asks for a solution that does not depend on what the outer variables are, and there is none. \
                 With `forall-intro hmx`, the requirement would be passed on to them.",
            ],
            Unsatisfied::Escape(rigid) => rich![
                needs,
                ". But ",
                self.binder(rigid),
                " is rigid: it stands for any type that a user of this code may pick. It would escape, since this \
                 ties it to a type that is chosen before it.",
            ],
            Unsatisfied::Undecided => rich![
                needs,
                ". The search for instances gave up at its limit of depth, so it may hold or not."
            ],
        }
    }
}

pub fn phase_of(deduction: &Deduction) -> Phase {
    match deduction {
        Deduction::Basis(BasisChange::Name { .. }) => Phase::Unify,
        Deduction::Basis(BasisChange::Replace { .. }) => Phase::Simplify,
        Deduction::Split { .. } | Deduction::Project { .. } => Phase::Generalize,
        Deduction::Forget(_) | Deduction::Duplicate(_) | Deduction::Reduce { .. } => Phase::Simplify,
        Deduction::Subtyping(_) | Deduction::Sort(_) => Phase::Simplify,
        Deduction::Class(ClassStep::Sort(_) | ClassStep::Arise(_)) => Phase::Generate,
        Deduction::Class(ClassStep::Superclass(..) | ClassStep::Given(..)) => Phase::Simplify,
        Deduction::Class(_) => Phase::Generalize,
        Deduction::Kind(_) | Deduction::Merge(_) | Deduction::SameField(_) | Deduction::Select(_) => {
            Phase::Unify
        }
    }
}
