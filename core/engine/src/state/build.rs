//! From written types to nodes of the graph.

use super::{Parameters, Run};
use crate::arena::Arena;
use crate::kernel::{BinderId, NodeId, Shape, ShapeId};
use crate::types::{Label, Ty, View};
use rustc_hash::FxHashSet;

pub struct Built {
    /// The one node of each shape that has no variables, and the node of any other in the type in hand.
    nodes: Arena<ShapeId, Option<Ty>>,
    /// The shapes of the first kind, the oldest first, and those of the second.
    ground: Vec<ShapeId>,
    in_hand: Vec<ShapeId>,
    /// The arguments of the constructors that are being built.
    arguments: Vec<Ty>,
    /// The variable that stands for each recursive type that is being built.
    loops: Vec<(u32, Ty)>,
}

impl Built {
    pub fn new(shapes: usize) -> Built {
        let nodes = Arena::filled(shapes, None);
        Built { nodes, ground: Vec::new(), in_hand: Vec::new(), arguments: Vec::new(), loops: Vec::new() }
    }

    pub fn forget_from(&mut self, first: Ty) {
        while let Some(shape) = self.ground.pop_if(|shape| self.nodes[*shape] >= Some(first)) {
            self.nodes[shape] = None;
        }
    }

    fn remember(&mut self, shape: ShapeId, ty: Ty, is_ground: bool) -> Ty {
        if is_ground {
            self.ground.push(shape)
        } else {
            self.in_hand.push(shape)
        }
        *self.nodes[shape].insert(ty)
    }
}

impl Run<'_> {
    /// The type that a shape stands for. A parameter that has no type yet gets a fresh variable.
    pub fn build(&mut self, shape: ShapeId, parameters: &mut Parameters, origin: NodeId) -> Ty {
        self.build_with(shape, parameters, origin, &|run, binder| run.scheme(binder).body)
    }

    /// Likewise, with the types of annotation variables given by `named`.
    pub fn build_with(
        &mut self,
        shape: ShapeId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
    ) -> Ty {
        let ty = self.build_shared(shape, parameters, origin, named);
        while let Some(part) = self.built.in_hand.pop() {
            self.built.nodes[part] = None;
        }
        ty
    }

    fn build_shared(
        &mut self,
        shape: ShapeId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
    ) -> Ty {
        if let Some(ty) = self.built.nodes[shape] {
            return ty;
        }
        let types = &self.kernel.types;
        match types.shape(shape) {
            Shape::Parameter(index) => *parameters[*index as usize].get_or_insert_with(|| self.fresh(origin)),
            Shape::Named(binder) => named(self, *binder),
            Shape::Unknown => self.fresh(origin),
            Shape::Recur(name) => match self.built.loops.iter().rfind(|(bound, _)| bound == name) {
                Some(&(_, ty)) => ty,
                None => self.fresh(origin),
            },
            Shape::Mu(name, body) => {
                let itself = self.graph.variable(Label::Knot, origin, self.level);
                self.built.loops.push((*name, itself));
                let ty = self.build_shared(*body, parameters, origin, named);
                self.graph.link(itself, ty);
                let Built { nodes, in_hand, loops, .. } = &mut self.built;
                loops.pop();
                // Another instance of the same `Mu` has other parts.
                in_hand.extract_if(.., |part| !types.is_closed(*part)).for_each(|part| nodes[part] = None);
                self.built.remember(shape, ty, false)
            }
            Shape::Apply(head, parts) => {
                let first = self.built.arguments.len();
                for &part in parts {
                    let argument = self.build_shared(part, parameters, origin, named);
                    self.built.arguments.push(argument);
                }
                let ty = self.graph.apply(*head, &self.built.arguments[first..]);
                self.built.arguments.truncate(first);
                self.built.remember(shape, ty, types.is_ground(shape))
            }
        }
    }

    /// If a shape is a parameter that has no type yet, gives it `ty`. That spares an equation.
    pub fn adopt(&self, shape: ShapeId, parameters: &mut Parameters, ty: Ty) -> bool {
        let &Shape::Parameter(index) = self.kernel.types.shape(shape) else { return false };
        let is_free = parameters[index as usize].is_none();
        parameters[index as usize].get_or_insert(ty);
        is_free
    }

    /// Likewise for each parameter within a shape that has a part of `ty` in its place.
    pub fn adopt_parts(&self, shape: ShapeId, ty: Ty, parameters: &mut Parameters) {
        let (mut pending, mut seen) = (vec![(shape, ty)], FxHashSet::default());
        while let Some((shape, ty)) = pending.pop() {
            match (self.kernel.types.shape(shape), self.graph.view(self.graph.resolve(ty))) {
                (Shape::Apply(head, parts), View::Apply(other, arguments))
                    if *head == other && seen.insert(shape) =>
                {
                    pending.extend(parts.iter().copied().zip(arguments.iter().copied()))
                }
                _ => drop(self.adopt(shape, parameters, ty)),
            }
        }
    }
}
