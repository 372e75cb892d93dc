//! Whether a constraint follows from some others. A "no" only leaves a scheme longer, so the search is short.

use super::order::{is_trivial, parts};
use crate::kernel::Types;
use crate::limits::Limit;
use crate::types::{Graph, Ty};
use rustc_hash::FxHashMap;

/// The pairs of types that one question may look at, and how far inside the first pair.
const MOST_PAIRS: usize = 400;
const DEEPEST: usize = 24;

pub struct Entailment<'t> {
    types: &'t Types,
    constraints: Vec<(Ty, Ty)>,
    /// Whether each constraint may be used.
    pub is_usable: Vec<bool>,
    /// The constraints that have a type on the left, then on the right.
    by_side: [FxHashMap<Ty, Vec<usize>>; 2],
    /// The pairs being shown. To meet one again, inside itself, is to have shown it.
    assumed: Vec<(Ty, Ty)>,
    work: usize,
}

impl<'t> Entailment<'t> {
    pub fn new(types: &'t Types, constraints: &[(Ty, Ty)]) -> Self {
        let mut by_side: [FxHashMap<Ty, Vec<usize>>; 2] = Default::default();
        for (index, &(lower, upper)) in constraints.iter().enumerate() {
            by_side[0].entry(lower).or_default().push(index);
            by_side[1].entry(upper).or_default().push(index);
        }
        let is_usable = vec![true; constraints.len()];
        Entailment {
            types,
            constraints: constraints.to_vec(),
            is_usable,
            by_side,
            assumed: Vec::new(),
            work: 0,
        }
    }

    pub fn holds(&mut self, graph: &mut Graph, lower: Ty, upper: Ty) -> Result<bool, Limit> {
        let holds = self.search(graph, lower, upper);
        graph.spend(std::mem::take(&mut self.work)).map(|()| holds)
    }

    fn search(&mut self, graph: &Graph, lower: Ty, upper: Ty) -> bool {
        let (above, below) = (self.beyond(graph.resolve(lower), 0), self.beyond(graph.resolve(upper), 1));
        let pairs = || above.iter().flat_map(|&lower| below.iter().map(move |&upper| (lower, upper)));
        self.work += above.len() * below.len();
        if pairs().any(|pair| is_trivial(graph, pair.0, pair.1) || self.assumed.contains(&pair)) {
            return true;
        }
        pairs().any(|(lower, upper)| {
            let may_go_on = self.work < MOST_PAIRS && self.assumed.len() < DEEPEST;
            let Some(Ok(parts)) = may_go_on.then(|| parts(graph, self.types, lower, upper)) else {
                return false;
            };
            self.assumed.push((lower, upper));
            let holds = parts.iter().all(|part| self.search(graph, part.lower, part.upper));
            self.assumed.pop();
            holds
        })
    }

    /// A type and those that chains of constraints put above it, or with `side` 1, below it.
    fn beyond(&self, ty: Ty, side: usize) -> Vec<Ty> {
        let (mut found, mut next) = (vec![ty], 0);
        while let Some(ty) = found.get(next) {
            for &index in self.by_side[side].get(ty).into_iter().flatten() {
                let other = <[Ty; 2]>::from(self.constraints[index])[1 - side];
                if self.is_usable[index] && !found.contains(&other) {
                    found.push(other);
                }
            }
            next += 1;
        }
        found
    }
}
