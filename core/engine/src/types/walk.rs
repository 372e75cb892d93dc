//! Reading the graph as it was at a step.

use super::graph::{Graph, Label, Moment, Ty, View};
use super::spelling::Reading;
use crate::arena::ids;
use crate::kernel::TypeId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

impl Graph {
    /// The unknowns among the nodes that were made in some stretch.
    pub fn variables_among(&self, nodes: Range<Ty>) -> impl Iterator<Item = Ty> {
        ids(nodes)
            .filter(|&ty| matches!(self.view(ty), View::Variable(it) if !matches!(it.label, Label::Knot)))
    }

    /// The τ and the C of `C ⇒ τ`. Any other type has no constraints.
    pub fn unconstrained(&self, ty: Ty) -> (Ty, &[Ty]) {
        match self.view(ty) {
            View::Apply(TypeId::GIVEN, [ty, constraints @ ..]) => (*ty, constraints),
            _ => (ty, &[]),
        }
    }

    /// A type's variables, from left to right.
    pub fn variables_at(&self, ty: Ty, moment: Moment) -> Vec<Ty> {
        let mut found = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![ty];
        while let Some(next) = pending.pop() {
            let next = self.resolve_at(next, moment);
            if !seen.insert(next) {
                continue;
            }
            if self.is_compound_dimension(next) {
                let factors = self.dimension_at(&[(next, 1)], moment).into_iter().flat_map(|it| it.factors);
                pending.extend(factors.rev().map(|factor| factor.base));
            } else {
                found.extend(self.is_variable(next).then_some(next));
                pending.extend(self.arguments(next).iter().rev());
            }
        }
        found
    }
}

impl Reading<'_> {
    /// Whether a type, as a tree, has no more nodes than are left. They bound the recursion too.
    pub fn is_small(self, ty: Ty, left: &mut u8) -> bool {
        let Some(fewer) = left.checked_sub(1) else { return false };
        *left = fewer;
        self.arguments(self.node(ty)).iter().all(|&argument| self.is_small(argument, left))
    }

    /// For each node of a type: its size as a tree that is cut where it loops, and how many edges lead to it.
    pub fn census(self, ty: Ty) -> FxHashMap<Ty, (u64, u32)> {
        let mut census: FxHashMap<Ty, (u64, u32)> = FxHashMap::default();
        let mut pending = vec![(ty, false)];
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.node(next);
            if arguments_done {
                let sizes = self.arguments(next).iter().map(|&argument| census[&self.node(argument)].0);
                let size = sizes.fold(1, u64::saturating_add);
                census.entry(next).and_modify(|(known, _)| *known = size);
            } else if let Some((_, edges)) = census.get_mut(&next) {
                *edges += 1;
            } else if self.graph.is_dimension(next) {
                census.insert(next, (1, 1));
            } else {
                census.insert(next, (1, 1));
                pending.push((next, true));
                pending.extend(self.arguments(next).iter().map(|&argument| (argument, false)));
            }
        }
        census
    }
}
