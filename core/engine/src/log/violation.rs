//! Failures other than two types that differ.

use super::explicit::ExplicitError;
use super::subtyping::Inconsistency;
use super::{Reason, Rewrite};
use crate::ErrorKind;
use crate::kernel::{BinderId, DefinitionId, NodeId};
use crate::types::Ty;

#[derive(Clone, Copy)]
pub enum Violation {
    /// Unification under a mixed prefix. `fixed` is a rigid variable or a hidden type; it met `other`,
    /// or for an escape, `other` is the outer variable that would have had to contain it.
    Prefix { reason: Reason, rewrite: Rewrite, fixed: Ty, other: Ty },
    /// The value restriction holds back a rigid variable.
    NotAValue { definition: DefinitionId, rigid: BinderId },
    /// The check of a value against a signature solved a variable of that, or could not quantify one.
    Unmatched(DefinitionId),
    /// A scheme annotation's `flexible` variable came to contain a rigid one.
    Captured { definition: DefinitionId, rigid: BinderId, flexible: BinderId },
    /// A signature's variable did not stay a variable of its own.
    LessGeneral { definition: DefinitionId, variable: BinderId },
    /// One of a domain's constraints, or a tuple of them, that the term at `node` needs.
    Unsatisfied { node: NodeId, constraint: Ty, why: Unsatisfied },
    /// The closure of subtype constraints has one that is false.
    Inconsistent(Inconsistency),
    /// Mycroft's iteration did not settle.
    Rounds { definition: DefinitionId, rounds: u32 },
    /// What the bidirectional checker has against a subterm.
    Explicit(NodeId, ExplicitError),
}

/// Why a constraint cannot hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unsatisfied {
    MissingField,
    RecursiveRecord,
    NoInstance,
    /// Each of several constraints has an instance, but not all at once.
    NoCommonInstance,
    /// It has a solution for some values of the outer variables only.
    NotForAll,
    /// The search for a solution reached its limit.
    Undecided,
    /// Standard ML: this part of the type is not of the sort that is asked.
    Sort(Ty),
    /// Standard ML: nothing says which other fields the record has.
    Flexible,
    /// Standard ML: the algorithm in hand has no way to keep this variable to one type.
    Inexpressible,
    /// It ties this rigid variable to a type that is chosen before it.
    Escape(BinderId),
    /// Its class has no instance for the type that solving this term has given it.
    NotInClass(NodeId),
    /// It is about a variable of this definition's signature, whose context lacks it.
    NotGiven(DefinitionId),
    /// No type decides its variable, and that has no default.
    Ambiguous,
}

impl Violation {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Violation::Prefix { rewrite: Rewrite::Escape, .. } | Violation::Captured { .. } => {
                ErrorKind::Escape
            }
            Violation::Prefix { .. }
            | Violation::NotAValue { .. }
            | Violation::LessGeneral { .. }
            | Violation::Unmatched(_) => ErrorKind::Rigid,
            Violation::Explicit(_, mistake) => mistake.kind(),
            Violation::Rounds { .. } | Violation::Unsatisfied { why: Unsatisfied::Undecided, .. } => {
                ErrorKind::Limit
            }
            Violation::Unsatisfied { why: Unsatisfied::RecursiveRecord, .. } => ErrorKind::Occurs,
            Violation::Unsatisfied { why: Unsatisfied::Escape(_), .. } => ErrorKind::Escape,
            Violation::Inconsistent(_) => ErrorKind::Mismatch,
            Violation::Unsatisfied { why: Unsatisfied::Inexpressible, .. } => ErrorKind::Unsupported,
            Violation::Unsatisfied { .. } => ErrorKind::Unsatisfied,
        }
    }
}
