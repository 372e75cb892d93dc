//! A derivation of the system `explicit`, over either kind of type.

use crate::arena::{Arena, id};
use crate::kernel::NodeId;

id!(ProofId);

/// A derivation, which is a tree of its own: under `∧` one subterm has several judgements.
#[derive(Clone)]
pub struct Proofs<T> {
    pub judgements: Arena<ProofId, Proof<T>>,
    /// For each top-level definition, the judgements on its values and patterns.
    pub phrases: Vec<Vec<ProofId>>,
}

/// Γ ⊢ e : τ, where τ is a supertype of what the rule gives.
#[derive(Clone)]
pub struct Proof<T> {
    pub node: NodeId,
    pub ty: T,
    /// On the node's children; or on the node itself, for the rules of `∧` and of an unwritten `Λ`.
    pub premises: Vec<ProofId>,
    /// The types that the rule's letters stand for.
    pub instance: Vec<Option<T>>,
    /// The variables that the rule goes on to quantify, the outermost first.
    pub general: Vec<T>,
}

impl<T> Default for Proofs<T> {
    fn default() -> Self {
        Proofs { judgements: Arena::default(), phrases: Vec::new() }
    }
}
