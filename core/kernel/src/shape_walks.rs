//! Substituting in shapes, and finding what they mention.

use super::{BinderId, Shape, ShapeId, TypeId, Types, Variance};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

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
        let indices: FxHashMap<_, _> = variables.iter().enumerate().rev().map(|(at, &it)| (it, at)).collect();
        let replace = |types: &mut Types, id| match types.shape(id) {
            Shape::Named(variable) => indices.get(variable).map(|&index| types.parameter(index as u32)),
            _ => None,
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
        if !self.may_visit(self.shape(id)) {
            return self.intern(Shape::Unknown);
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

    fn may_visit(&self, shape: &Shape) -> bool {
        self.effort.allows(if let Shape::Apply(_, parts) = shape { 1 + parts.len() } else { 1 })
    }

    /// Each distinct part of the shapes, themselves included.
    fn parts(&self, shapes: impl IntoIterator<Item = ShapeId>) -> impl Iterator<Item = &Shape> {
        let mut pending: Vec<ShapeId> = shapes.into_iter().collect();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            let shape = self.shape(std::iter::from_fn(|| pending.pop()).find(|&id| seen.insert(id))?);
            match shape {
                Shape::Apply(_, parts) => pending.extend(parts),
                Shape::Mu(_, body) => pending.push(*body),
                _ => {}
            }
            Some(shape)
        })
    }

    /// Likewise for those of the shapes that have a parameter, as far as the limit on work allows.
    fn open_parts(&self, shapes: impl IntoIterator<Item = ShapeId>) -> impl Iterator<Item = &Shape> {
        let open = shapes.into_iter().filter(|&id| self.parameters(id) > 0 && !self.effort.is_spent());
        self.parts(open).take_while(|part| self.may_visit(part))
    }

    /// The parameters that occur in any of the shapes.
    pub(super) fn parameters_in(&self, shapes: impl IntoIterator<Item = ShapeId>) -> FxHashSet<u32> {
        self.open_parts(shapes)
            .filter_map(|part| if let Shape::Parameter(index) = part { Some(*index) } else { None })
            .collect()
    }

    /// The annotation variables that occur in a shape.
    pub fn named_in(&self, shape: ShapeId) -> Vec<BinderId> {
        self.parts([shape].into_iter().filter(|&id| !self.is_ground(id)))
            .filter_map(|part| if let Shape::Named(binder) = part { Some(*binder) } else { None })
            .collect()
    }

    /// New types that mention each other raise each other's variance, until none changes. Each comes with its
    /// parts, and the position that each part stands in.
    pub(super) fn settle_variance(&mut self, group: &[(TypeId, Vec<(ShapeId, Variance)>)]) {
        let mut users: FxHashMap<TypeId, Vec<usize>> = FxHashMap::default();
        for (index, (_, parts)) in group.iter().enumerate() {
            for part in self.open_parts(parts.iter().map(|&(shape, _)| shape)) {
                if let Shape::Apply(head, _) = part {
                    users.entry(*head).or_default().push(index);
                }
            }
        }
        let mut pending: BTreeSet<usize> = (0..group.len()).collect();
        while let Some((head, parts)) = pending.pop_first().map(|index| &group[index])
            && self.effort.allows(parts.len() + self.constructors[*head].variance.len())
        {
            let mut variance = self.constructors[*head].variance.clone();
            parts.iter().for_each(|&(shape, position)| self.note_variance(shape, position, &mut variance));
            if variance != self.constructors[*head].variance {
                self.constructors[*head].variance = variance;
                pending.extend(users.get(head).into_iter().flatten().take_while(|_| self.effort.allows(1)));
            }
        }
    }

    /// Raises each parameter's variance to cover its uses in a shape that itself stands at `position`.
    pub(super) fn note_variance(&self, id: ShapeId, position: Variance, variance: &mut [Variance]) {
        let mut pending = vec![(id, position)];
        let (mut seen, mut loops) = (FxHashSet::default(), FxHashMap::default());
        while let Some((id, position)) = pending.pop() {
            match self.shape(id) {
                _ if position == Variance::Unused || !seen.insert((id, position)) => {}
                shape if self.is_ground(id) || !self.may_visit(shape) => {}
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
