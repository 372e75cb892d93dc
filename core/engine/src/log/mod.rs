//! What the algorithms record. Nothing here is text: sentences and frames are made from it on request.

mod classes;
mod deduction;
mod dimensions;
pub mod explicit;
mod sorts;
pub mod subtyping;
mod violation;

pub use classes::ClassStep;
pub use deduction::Deduction;
pub use dimensions::{BasisChange, GroupRewrite};
pub use sorts::Sorting;
pub use violation::{Unsatisfied, Violation};

use crate::arena::Few;
use crate::arena::{Arena, id, ids};
use crate::kernel::{BinderId, DefinitionId, NodeId, TypeId};
use crate::types::{Level, Moment, Ty};
use explicit::{Goal, Move};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;
use subtyping::Closing;

id!(EquationId);
id!(CallId);
id!(ItemId);
id!(PendingId);
id!(SubstitutionId);

/// The moment of something that never happened.
pub const NEVER: Moment = Moment::MAX;

#[derive(Default)]
pub struct Log {
    /// Step `k` is at index `k - 1`.
    pub steps: Vec<Step>,
    pub equations: Arena<EquationId, Equation>,
    pub calls: Arena<CallId, Call>,
    /// Under `by-hand`: each equation that a rule generated, with the judgement whose rule it is.
    pub generated: Vec<(Option<CallId>, EquationId)>,
    /// In the system `explicit`: what each call is asked, and whether a subterm is checked or synthesises.
    pub goals: FxHashMap<CallId, Goal>,
    pub is_checked: FxHashMap<NodeId, bool>,
    pub substitutions: Arena<SubstitutionId, Substitution>,
    /// The constraint, a line at a time. See [`Log::reading_order`].
    pub formula: Arena<ItemId, Item>,
    pub pending: Arena<PendingId, Pending>,
    /// For the `In` that ends a round of Mycroft's iteration, the lines of the next round.
    pub rounds: BTreeMap<ItemId, Range<ItemId>>,
    /// Whether there were more steps than are kept.
    pub cut_short: bool,
}

impl Log {
    /// Makes room for what so many subterms usually record.
    pub fn expect(&mut self, subterms: usize) {
        self.steps.reserve_exact(6 * subterms);
        self.equations.reserve(3 * subterms);
        self.formula.reserve(4 * subterms);
    }

    /// A phrase's lines, with each later round of a definition straight after the one before it.
    pub fn reading_order(&self, lines: Range<ItemId>) -> Vec<ItemId> {
        let later = self.rounds.range(lines.clone()).map(|(_, round)| round.start);
        let mut pending = vec![ids(lines.start..later.min().unwrap_or(lines.end))];
        let mut order = Vec::new();
        while let Some(lines) = pending.last_mut() {
            match lines.next() {
                Some(id) => {
                    order.push(id);
                    pending.extend(self.rounds.get(&id).cloned().map(ids));
                }
                None => drop(pending.pop()),
            }
        }
        order
    }
}

#[derive(Clone)]
pub struct Step {
    pub node: NodeId,
    pub event: Event,
}

#[derive(Clone)]
pub enum Event {
    /// Wand: each use of the definition's names becomes a copy of it.
    Expand(DefinitionId),
    /// Wand: the node's equations. `ty` is its variable.
    Equations {
        ty: Ty,
        equations: Range<EquationId>,
    },
    /// Wand: the equations between a top-level definition's names and values.
    Define {
        definition: DefinitionId,
        equations: Range<EquationId>,
    },
    /// Constraints: the goals of a phrase are set.
    Begin(DefinitionId),
    /// Constraints: a typing goal is replaced by what it means.
    Unfold(ItemId),
    /// Constraints: a name in `x ⪯ T` is replaced by its scheme.
    Lookup(ItemId),
    /// Constraints: the scheme is replaced by an instance, whose variables are among `fresh`.
    Instantiate {
        item: ItemId,
        fresh: Range<Ty>,
    },
    /// W and J: a call starts, and makes the variables among `fresh`.
    Enter {
        fresh: Range<Ty>,
    },
    /// W and J: a call returns. One with no subterms has this step only.
    Leave {
        call: CallId,
        fresh: Range<Ty>,
    },
    /// W and J: the rule needs two types to be equal.
    Require(EquationId),
    /// W and J: names get their types, before a definition or an arm is inferred, or without generalising.
    Introduce {
        binders: Arc<[BinderId]>,
    },
    Rewrite(EquationId, Rewrite),
    /// W: `result` is `newer ∘ older`.
    Compose {
        newer: SubstitutionId,
        older: SubstitutionId,
        result: SubstitutionId,
    },
    /// Constraints: a `let`'s solved constraint is dropped from its schemes.
    Simplify(DefinitionId),
    /// `restricted` are the variables that only the value restriction held back.
    Generalize {
        definition: DefinitionId,
        restricted: Arc<[Ty]>,
    },
    /// With the side condition off, the rest of a definition's variables are quantified.
    Overreach(DefinitionId),
    /// Mycroft: the schemes that a round found are compared with those that it assumed.
    Round {
        definition: DefinitionId,
        finished: u32,
        is_settled: bool,
    },
    Explicit(Move),
    /// In a box, since it is rare, and would make every step half as large again.
    Refuse(Box<Violation>),
    Domain(Deduction),
    /// The type of a top-level expression, or of a definition that is not generalised.
    Conclude(DefinitionId),
}

impl Event {
    pub fn definition(&self) -> Option<DefinitionId> {
        match *self {
            Event::Expand(definition)
            | Event::Define { definition, .. }
            | Event::Begin(definition)
            | Event::Simplify(definition)
            | Event::Generalize { definition, .. }
            | Event::Overreach(definition)
            | Event::Round { definition, .. }
            | Event::Conclude(definition) => Some(definition),
            _ => None,
        }
    }

    pub fn is_failure(&self) -> bool {
        matches!(self, Event::Refuse(_)) || matches!(self, Event::Rewrite(_, rewrite) if rewrite.is_failure())
    }
}

/// Martelli and Montanari's rules, and the three failures under a mixed prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rewrite {
    Delete,
    Decompose,
    Orient,
    Eliminate,
    Clash,
    Occurs,
    /// A rigid variable against a constructor.
    Rigid,
    /// Two rigid variables.
    Distinct,
    Escape,
    /// Two objects or two variants become one, which has the fields of both.
    Rows,
    /// Between dimensions.
    Group(GroupRewrite),
    /// Not of an equation, but of a subtype constraint.
    Close(Closing),
}

impl Rewrite {
    pub fn is_failure(self) -> bool {
        match self {
            Rewrite::Close(closing) => closing == Closing::Inconsistent,
            Rewrite::Delete | Rewrite::Decompose | Rewrite::Orient | Rewrite::Rows | Rewrite::Eliminate => {
                false
            }
            Rewrite::Group(rewrite) => rewrite.is_failure(),
            _ => true,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Equation {
    pub left: Ty,
    pub right: Ty,
    pub reason: Reason,
    /// The equation that it was rewritten from.
    pub parent: Option<EquationId>,
    pub made_at: Moment,
    pub rewritten_at: Moment,
}

/// Why two types must be equal.
#[derive(Clone, Copy)]
pub struct Reason {
    pub node: NodeId,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The node's own rule gives its type.
    Own,
    /// The node must suit the place where it stands.
    Fits,
    /// There is no program: the node is an equation that the reader wrote.
    Given,
}

/// One of a domain's constraints, while it waits in the solver.
#[derive(Clone, Copy)]
pub struct Pending {
    pub constraint: Ty,
    pub node: NodeId,
    pub made_at: Moment,
    pub gone_at: Moment,
}

/// A recursive call of W, J or M, or a judgement of `by-hand`.
#[derive(Clone, Copy)]
pub struct Call {
    pub node: NodeId,
    pub caller: Option<CallId>,
    pub entered_at: Moment,
    pub left_at: Moment,
    pub result: Option<Ty>,
    /// What W returns with the type.
    pub substitution: Option<SubstitutionId>,
}

/// One of W's substitutions. Its types are to be read as they were at `made_at`.
#[derive(Clone)]
pub struct Substitution {
    pub entries: Arc<[(Ty, Ty)]>,
    pub made_at: Moment,
}

/// A line of a constraint. A binder's scope is the lines after it that are deeper.
#[derive(Clone)]
pub struct Item {
    pub part: Part,
    pub node: NodeId,
    pub depth: u32,
    pub made_at: Moment,
    /// When the solver, or for a goal the generator, came to it.
    pub reached_at: Moment,
    /// The equation that the solver turned it into.
    pub equation: Option<EquationId>,
}

#[derive(Clone)]
pub enum Part {
    /// ⟦e : T⟧, which the next lines at its depth spell out.
    Goal(Ty),
    Equal(Ty, Ty),
    /// One of the domain's own constraints.
    Holds(Ty),
    /// x ⪯ T
    Instance {
        binder: BinderId,
        ty: Ty,
    },
    Exists(Few<Ty>),
    Def(Few<BinderId>),
    /// ∀κ̄: the scope of hidden types, whose variables are at `level`.
    Open {
        hidden: Box<[TypeId]>,
        level: Level,
    },
    /// Opens `let x : ∀ᾱ[`. `outer` is the level outside the brackets.
    Let {
        definition: DefinitionId,
        variables: Few<Ty>,
        outer: Level,
    },
    /// Closes it: `]. α in`.
    In {
        definition: DefinitionId,
    },
}
