//! Substituting in shapes, and finding what they mention.

use super::{BinderId, Shape, ShapeId, Types, Variance};
use rustc_hash::{FxHashMap, FxHashSet};

impl Types {
    /// Replaces parameter `i` by `arguments[i]`.
    pub(super) fn substitute(&mut self, id: ShapeId, arguments: &[ShapeId]) -> ShapeId {
        let replace = |types: &mut Types, id| match types.shape(id) {
            Shape::Parameter(index) => Some(arguments[*index as usize]),
            _ => (types.parameters(id) == 0).then_some(id),
        };
        self.rewrite(id, &replace, &mut FxHashMap::default())
    }

    /// Replaces `variables[i]` by parameter `i`.
    pub(super) fn abstract_over(&mut self, id: ShapeId, variables: &[BinderId]) -> ShapeId {
        let replace = |types: &mut Types, id| {
            let index = variables.iter().position(|&variable| *types.shape(id) == Shape::Named(variable))?;
            Some(types.parameter(index as u32))
        };
        self.rewrite(id, &replace, &mut FxHashMap::default())
    }

    fn rewrite(
        &mut self,
        id: ShapeId,
        replace: &dyn Fn(&mut Types, ShapeId) -> Option<ShapeId>,
        done: &mut FxHashMap<ShapeId, ShapeId>,
    ) -> ShapeId {
        if let Some(result) = done.get(&id).copied().or_else(|| replace(self, id)) {
            return result;
        }
        let shape = match self.shape(id).clone() {
            Shape::Apply(head, parts) => {
                Shape::Apply(head, parts.iter().map(|&part| self.rewrite(part, replace, done)).collect())
            }
            Shape::Mu(name, body) => Shape::Mu(name, self.rewrite(body, replace, done)),
            leaf => leaf,
        };
        *done.entry(id).or_insert(self.intern(shape))
    }

    /// Each distinct part of the shapes that has no parts itself.
    fn leaves(&self, shapes: impl IntoIterator<Item = ShapeId>) -> impl Iterator<Item = &Shape> {
        let mut pending: Vec<ShapeId> = shapes.into_iter().collect();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            loop {
                let id = pending.pop()?;
                match self.shape(id) {
                    _ if !seen.insert(id) => {}
                    Shape::Apply(_, parts) => pending.extend(parts),
                    Shape::Mu(_, body) => pending.push(*body),
                    leaf => return Some(leaf),
                }
            }
        })
    }

    /// The parameters that occur in any of the shapes.
    pub(super) fn parameters_in(&self, shapes: impl IntoIterator<Item = ShapeId>) -> FxHashSet<u32> {
        self.leaves(shapes)
            .filter_map(|leaf| if let Shape::Parameter(index) = leaf { Some(*index) } else { None })
            .collect()
    }

    /// The annotation variables that occur in a shape.
    pub fn named_in(&self, shape: ShapeId) -> Vec<BinderId> {
        self.leaves([shape])
            .filter_map(|leaf| if let Shape::Named(binder) = leaf { Some(*binder) } else { None })
            .collect()
    }

    /// Raises each parameter's variance to cover its uses in a shape that itself stands at `position`.
    pub(super) fn note_variance(&self, id: ShapeId, position: Variance, variance: &mut [Variance]) {
        let mut pending = vec![(id, position)];
        let (mut seen, mut loops) = (FxHashSet::default(), FxHashMap::default());
        while let Some((id, position)) = pending.pop() {
            match self.shape(id) {
                _ if position == Variance::Unused || !seen.insert((id, position)) => {}
                // A hidden variable is not among them.
                Shape::Parameter(index) => {
                    variance.get_mut(*index as usize).into_iter().for_each(|it| *it = it.and(position))
                }
                Shape::Apply(head, parts) => pending.extend(
                    parts
                        .iter()
                        .enumerate()
                        .map(|(index, &part)| (part, position.within(self.variance(*head, index)))),
                ),
                Shape::Mu(name, body) => {
                    loops.insert(*name, *body);
                    pending.push((*body, position));
                }
                Shape::Recur(name) => pending.extend(loops.get(name).map(|&body| (body, position))),
                Shape::Named(_) | Shape::Unknown => {}
            }
        }
    }
}
