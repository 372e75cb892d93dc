//! The steps that domains take, as the log has them.

use super::BasisChange;
use super::subtyping::Simplification;
use crate::kernel::DefinitionId;
use crate::types::Ty;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub enum Deduction {
    /// The constraints in the tuple `traded` move into a definition's schemes. `held` are the variables
    /// that those which stay outside keep from being quantified.
    Split {
        definition: DefinitionId,
        traded: Ty,
        held: Arc<[Ty]>,
    },
    /// A copy of them stays outside, with the variables among `fresh`.
    Project {
        copy: Ty,
        fresh: Range<Ty>,
    },
    /// Constraints that have a solution and concern nothing else are dropped.
    Forget(Arc<[Ty]>),
    Duplicate(Ty),

    /// Records: a constraint joins its variable's kind.
    Kind(Ty),
    /// Records: two kinds have become those of this one variable.
    Merge(Ty),
    /// Records: a kind had this constraint's field already.
    SameField(Ty),
    /// Records: the constraint's record is known.
    Select(Ty),

    /// Dimensions. Their equations are solved by rewrites.
    Basis(BasisChange),
    Subtyping(Simplification),
    Sort(super::Sorting),
    Class(super::ClassStep),

    /// Overloading: a constraint gives way to an instance's premises. It `improves` if that solves variables.
    Reduce {
        constraint: Ty,
        instance: usize,
        improves: bool,
    },
}
