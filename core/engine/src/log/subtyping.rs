//! The steps of the system `subtyping`, and its one failure.

use crate::kernel::{NodeId, TypeId};
use crate::types::Ty;
use std::sync::Arc;

/// What closure does with one constraint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closing {
    Axiom,
    Known,
    Upper,
    Lower,
    Decompose,
    Extrude,
    Inconsistent,
}

/// Why one type is not below another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misfit {
    Heads,
    /// The lower record lacks the field of this label.
    Field(TypeId),
}

/// The closure has `lower ≤ upper`, which is false.
#[derive(Clone, Copy)]
pub struct Inconsistency {
    /// The term whose constraint was being closed.
    pub node: NodeId,
    pub lower: Ty,
    pub upper: Ty,
    /// The terms that the two types come from.
    pub source: NodeId,
    pub sink: NodeId,
    pub misfit: Misfit,
}

#[derive(Clone)]
pub enum Simplification {
    /// Two demands on the contents of one mutable value are made one.
    Identify(Ty, Ty),
    /// A constrained type is rewritten.
    Rewrite { rule: Tidying, about: Arc<[Ty]>, before: Ty, after: Ty },
    /// A definition's own bounds are dropped. Its variables among these are shown with their least solution.
    Project(Arc<[Ty]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tidying {
    Collect,
    /// The step is about variables that gave way to their one bound.
    Replace,
    /// It is about constraints that the others imply.
    Drop,
    /// It is about variables that were as good as equal to something.
    Merge,
}
