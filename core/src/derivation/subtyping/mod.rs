//! Derivations with subsumption. The solver hands over its closure, and nothing is solved again:
//!
//! - [`closure`] verifies that it is closed and consistent, so that it has a solution;
//! - [`rules`] that each subterm follows its rule, and that each use of subsumption is in the closure;
//! - [`schemes`] that each simplified scheme promises no more than its definition gives.

mod closure;
mod rules;
mod schemes;
#[cfg(test)]
mod tests;

pub use rules::check;

use super::TypeRef;
use super::build::Copier;
use crate::arena::Arena;
use crate::domain::subtyping::{Claim, Evidence, Ground, Simplified};
use crate::infer::Typing;
use crate::types::{Label, Ty, View};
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

impl Certificate {
    /// Nothing here is trusted. It must be the last to use the copier.
    pub(super) fn new(typing: &Typing, copier: &mut Copier) -> Certificate {
        let mut copy = |ty: Ty| copier.copy(ty);
        let facts = typing.bounds.facts.iter().map(|(&(lower, upper), ground)| {
            let ground = match *ground {
                Ground::Upper => Ground::Upper,
                Ground::Lower => Ground::Lower,
                Ground::Parts => Ground::Parts,
                Ground::Through(between) => Ground::Through(copy(between)),
            };
            ((copy(lower), copy(upper)), ground)
        });
        let facts = facts.collect();
        let mut evidence = Evidence::default();
        evidence.own.extend(typing.subtyping.own.iter().map(|(&node, &ty)| (node, copy(ty))));
        for (&node, pairs) in &typing.subtyping.required {
            evidence.required.insert(node, pairs.iter().map(|pair| (copy(pair.0), copy(pair.1))).collect());
        }
        for (&binder, Simplified { inner, claims, kept }) in &typing.subtyping.simplified {
            let claims = claims.iter().map(|&Claim { is_positive, original, image }| Claim {
                is_positive,
                original: copy(original),
                image: copy(image),
            });
            let claims = claims.collect();
            let kept = kept.iter().map(|pair| (copy(pair.0), copy(pair.1))).collect();
            evidence.simplified.insert(binder, Simplified { inner: copy(*inner), claims, kept });
        }
        let (graph, mut levels, mut rigid) =
            (copier.graph, Arena::filled(copier.types.len(), 0), FxHashSet::default());
        for (ty, copy) in copier.copies.iter().filter_map(|(ty, copy)| Some((graph.resolve(ty), (*copy)?))) {
            levels[copy] = graph.level(ty).0;
            if matches!(graph.view(ty), View::Variable(variable) if matches!(variable.label, Label::Rigid(_)))
            {
                rigid.insert(copy);
            }
        }
        Certificate { facts, levels, rigid, evidence }
    }
}
