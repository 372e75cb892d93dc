//! Types that contain themselves: their smallest form, and where their loops close.

use super::graph::{Ty, View};
use super::spelling::Reading;
use rustc_hash::{FxHashMap, FxHashSet};

/// Past this much work, a type is shown as it is and not in its smallest form.
const MINIMISING: usize = 2_000_000;

#[derive(Default)]
pub struct Cycles {
    /// For each node, the one that stands for all those that unfold to the same tree.
    representatives: FxHashMap<Ty, Ty>,
    /// Every loop passes through one of these.
    pub heads: FxHashSet<Ty>,
}

impl Cycles {
    /// A type with more edges than `most_edges` is taken to have no loops.
    pub fn of(reading: Reading, ty: Ty, most_edges: usize) -> Cycles {
        let mut cycles = Cycles::default();
        if reading.graph.allows_cycles {
            let Some(nodes) = cycles.find_heads(reading, ty, most_edges) else {
                return Cycles::default();
            };
            if !cycles.heads.is_empty() {
                cycles.representatives = minimise(reading, &nodes);
                cycles.find_heads(reading, ty, most_edges);
            }
        }
        cycles
    }

    pub fn representative(&self, ty: Ty) -> Ty {
        self.representatives.get(&ty).copied().unwrap_or(ty)
    }

    /// Walks the type in reading order, and returns its nodes.
    fn find_heads(&mut self, reading: Reading, ty: Ty, mut edges_left: usize) -> Option<Vec<Ty>> {
        self.heads.clear();
        let (mut nodes, mut is_on_path) = (Vec::new(), FxHashMap::default());
        let mut pending = vec![(ty, false)];
        while let Some((next, is_leaving)) = pending.pop() {
            let next = self.representative(reading.node(next));
            match is_on_path.get(&next) {
                _ if is_leaving => drop(is_on_path.insert(next, false)),
                Some(true) => drop(self.heads.insert(next)),
                Some(false) => {}
                None => {
                    edges_left = edges_left.checked_sub(reading.arguments(next).len())?;
                    is_on_path.insert(next, true);
                    nodes.push(next);
                    pending.push((next, true));
                    pending.extend(reading.arguments(next).iter().rev().map(|&argument| (argument, false)));
                }
            }
        }
        Some(nodes)
    }
}

/// Moore's algorithm: nodes are alike until their constructors, or their arguments' classes, tell them apart.
fn minimise(reading: Reading, nodes: &[Ty]) -> FxHashMap<Ty, Ty> {
    let mut classes: FxHashMap<Ty, Ty> = nodes.iter().map(|&node| (node, nodes[0])).collect();
    for _ in 0..MINIMISING / nodes.len() {
        let mut firsts = FxHashMap::default();
        let refined = nodes.iter().map(|&node| match reading.view(node) {
            View::Variable(_) => (node, node),
            View::Apply(head, arguments) => {
                let below: Vec<Ty> =
                    arguments.iter().map(|&argument| classes[&reading.node(argument)]).collect();
                (node, *firsts.entry((head, classes[&node], below)).or_insert(node))
            }
        });
        let refined: FxHashMap<Ty, Ty> = refined.collect();
        if refined == classes {
            return classes;
        }
        classes = refined;
    }
    FxHashMap::default()
}
