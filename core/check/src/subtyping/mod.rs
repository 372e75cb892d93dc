//! Derivations with subsumption. The solver hands over its closure, and nothing is solved again:
//!
//! - [`closure`] verifies that it is closed and consistent, so that it has a solution;
//! - [`rules`] that each subterm follows its rule, and that each use of subsumption is in the closure;
//! - [`schemes`] that each simplified scheme promises no more than its definition gives.

mod closure;
mod evidence;
mod rules;
mod schemes;

pub use evidence::{Claim, Evidence, Ground, Simplified};
pub(crate) use rules::check;

use super::TypeRef;
use crate::arena::Arena;
use rustc_hash::{FxHashMap, FxHashSet};

/// The level of a quantified variable.
const QUANTIFIED: u32 = u32::MAX;

/// What a derivation with subtyping has besides its judgements.
#[derive(Clone)]
pub struct Certificate {
    pub facts: FxHashMap<(TypeRef, TypeRef), Ground<TypeRef>>,
    /// How many definitions a type's variables lie within, at most. The top level is 1.
    pub levels: Arena<TypeRef, u32>,
    pub rigid: FxHashSet<TypeRef>,
    pub evidence: Evidence<TypeRef>,
}
