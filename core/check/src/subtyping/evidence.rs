//! What the solver leaves for the checker, over either kind of type.

use crate::kernel::{BinderId, NodeId};
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub struct Evidence<T> {
    /// The type that a subterm's own rule gives it, where that is not the type expected of it.
    pub own: FxHashMap<NodeId, T>,
    /// The other constraints of a primitive, lower side first: its aliases, then what its row requires.
    pub required: FxHashMap<NodeId, Vec<(T, T)>>,
    pub simplified: FxHashMap<BinderId, Simplified<T>>,
}

impl<T> Default for Evidence<T> {
    fn default() -> Self {
        Evidence {
            own: FxHashMap::default(),
            required: FxHashMap::default(),
            simplified: FxHashMap::default(),
        }
    }
}

/// How a constraint of the closure is taken care of.
#[derive(Clone, Copy)]
pub enum Ground<T> {
    /// It is an upper bound of its left side.
    Upper,
    /// It is a lower bound of its right side.
    Lower,
    /// By constraints on the arguments.
    Parts,
    /// By a type in between.
    Through(T),
}

/// How a name came by its scheme.
#[derive(Clone)]
pub struct Simplified<T> {
    /// Its type inside its definition.
    pub inner: T,
    pub claims: Vec<Claim<T>>,
    /// If it is not generalised, the constraints that stay outside.
    pub kept: Vec<(T, T)>,
}

/// A part of a scheme stands for an `original` constructor: above it if `is_positive`, or else below.
#[derive(Clone, Copy)]
pub struct Claim<T> {
    pub is_positive: bool,
    pub original: T,
    pub image: T,
}
