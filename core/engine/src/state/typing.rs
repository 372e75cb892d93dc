//! The type of each subterm and each name, as far as it is known.

use crate::arena::Arena;
use crate::kernel::{BinderId, DefinitionId, Kernel, NodeId};
use crate::types::{Moment, Ty};
use rustc_hash::FxHashMap;
use typewalk_check::Split;
use typewalk_check::explicit::Proofs;
use typewalk_check::subtyping::{Evidence, Ground};

#[derive(Clone)]
pub struct Scheme {
    pub quantified: Vec<Ty>,
    pub body: Ty,
    /// The step from which the name has a type, and that from which its variables are quantified.
    pub since: Moment,
    pub generalized_at: Moment,
}

pub struct Typing {
    /// With the step from which it is known.
    pub nodes: Arena<NodeId, Option<(Ty, Moment)>>,
    pub binders: Arena<BinderId, Option<Scheme>>,
    /// The top-level names whose types had a variable that is not quantified.
    pub open: Vec<BinderId>,
    /// The names of failed definitions, which have every type.
    pub failed: FxHashMap<BinderId, Scheme>,
    pub constrained: Constrained,
    /// Standard ML's equality variables, each with the step from which it is one.
    pub equality: FxHashMap<Ty, Moment>,
    /// The names of Standard ML that were given a dummy type.
    pub frozen: Vec<BinderId>,
    /// The derivation, in the system `explicit`.
    pub proofs: Proofs<Ty>,
    /// Under subtyping, the closure of the constraints, for the checker.
    pub facts: FxHashMap<(Ty, Ty), Ground<Ty>>,
    pub subtyping: Evidence<Ty>,
    /// What the answer gives for a name, where the end of the program has more to say than its scheme.
    pub settled: FxHashMap<BinderId, Scheme>,
    /// What recorded steps had before a definition was inferred again, the oldest first.
    earlier_nodes: FxHashMap<NodeId, Vec<(Ty, Moment)>>,
    earlier_binders: FxHashMap<BinderId, Vec<Scheme>>,
}

/// What a derivation needs to know of constraints.
#[derive(Clone, Default)]
pub struct Constrained {
    /// For a use of a name whose scheme has any, the instance `C ⇒ τ`.
    pub instances: FxHashMap<NodeId, Ty>,
    pub splits: FxHashMap<DefinitionId, Split<Ty>>,
    /// Those that the whole program is typed under.
    pub assumed: Vec<Ty>,
}

impl Typing {
    pub fn new(kernel: &Kernel) -> Typing {
        Typing {
            nodes: Arena::filled(kernel.nodes.len(), None),
            binders: Arena::filled(kernel.binders.len(), None),
            open: Vec::new(),
            failed: FxHashMap::default(),
            constrained: Constrained::default(),
            equality: FxHashMap::default(),
            frozen: Vec::new(),
            proofs: Proofs::default(),
            facts: FxHashMap::default(),
            subtyping: Evidence::default(),
            settled: FxHashMap::default(),
            earlier_nodes: FxHashMap::default(),
            earlier_binders: FxHashMap::default(),
        }
    }

    /// Each type that a subterm has had, with the step that gave it, the oldest first.
    pub fn node_history(&self, node: NodeId) -> impl Iterator<Item = (Ty, Moment)> {
        self.earlier_nodes.get(&node).into_iter().flatten().copied().chain(self.nodes[node])
    }

    pub fn binder_history(&self, binder: BinderId) -> impl Iterator<Item = &Scheme> {
        self.earlier_binders.get(&binder).into_iter().flatten().chain(&self.binders[binder])
    }

    pub fn set_node(&mut self, node: NodeId, ty: Ty, since: Moment) {
        if let Some(earlier) = self.nodes[node].replace((ty, since)).filter(|&(_, earlier)| earlier < since) {
            self.earlier_nodes.entry(node).or_default().push(earlier);
        }
    }

    pub fn set_binder(&mut self, binder: BinderId, scheme: Scheme) {
        let since = scheme.since;
        if let Some(earlier) = self.binders[binder].replace(scheme).filter(|earlier| earlier.since < since) {
            self.earlier_binders.entry(binder).or_default().push(earlier);
        }
    }

    pub fn node_at(&self, node: NodeId, moment: Moment) -> Option<Ty> {
        let all = self.earlier_nodes.get(&node).into_iter().flatten().chain(&self.nodes[node]);
        all.rev().find(|&&(_, since)| since <= moment).map(|&(ty, _)| ty)
    }

    pub fn binder_at(&self, binder: BinderId, moment: Moment) -> Option<&Scheme> {
        let all = self.earlier_binders.get(&binder).into_iter().flatten().chain(&self.binders[binder]);
        all.rev().find(|scheme| scheme.since <= moment)
    }
}
