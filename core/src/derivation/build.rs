//! Reads a derivation off what inference found. Nothing here is trusted.

use super::subtyping::Certificate;
use super::{Derivation, Judgement, Scheme, Split, Type, TypeRef};
use crate::arena::Arena;
use crate::infer::Inference;
use crate::kernel::Kernel;
use crate::types::{Graph, Ty, View};

impl Derivation {
    pub fn new(kernel: &Kernel, inference: &Inference) -> Derivation {
        let graph = &inference.graph;
        let mut copier =
            Copier { graph, copies: Arena::filled(graph.next().0 as usize, None), types: Arena::default() };
        let mut judgements = Arena::default();
        for (node, typed) in inference.typing.nodes.iter() {
            judgements
                .add(typed.map(|(ty, _)| Judgement { ty: copier.copy(ty), premises: kernel.children(node) }));
        }
        let mut schemes = Arena::default();
        for (_, scheme) in inference.typing.binders.iter() {
            schemes.add(scheme.as_ref().map(|scheme| Scheme {
                quantified: scheme.quantified.iter().map(|&variable| copier.copy(variable)).collect(),
                body: copier.copy(scheme.body),
            }));
        }
        let constrained = &inference.typing.constrained;
        let instances = constrained.instances.iter().map(|(&node, &ty)| (node, copier.copy(ty))).collect();
        let splits = constrained.splits.iter().map(|(&definition, split)| {
            let variables = split.variables.iter().map(|&variable| copier.copy(variable)).collect();
            (
                definition,
                Split {
                    traded: copier.copy(split.traded),
                    variables,
                    projection: split.projection.map(|it| copier.copy(it)),
                },
            )
        });
        let splits = splits.collect();
        let assumed = constrained.assumed.iter().map(|&constraint| copier.copy(constraint)).collect();
        let subtyping = inference.rules.subsumes().then(|| Certificate::new(&inference.typing, &mut copier));
        Derivation { subtyping, types: copier.types, judgements, schemes, instances, splits, assumed }
    }
}

pub struct Copier<'g> {
    pub graph: &'g Graph,
    pub copies: Arena<Ty, Option<TypeRef>>,
    pub types: Arena<TypeRef, Type>,
}

impl Copier<'_> {
    pub fn copy(&mut self, ty: Ty) -> TypeRef {
        let mut unfilled = Vec::new();
        let root = self.reserve(ty, &mut unfilled);
        while let Some((ty, copy)) = unfilled.pop() {
            if let View::Apply(head, arguments) = self.graph.view(ty) {
                let arguments =
                    arguments.iter().map(|&argument| self.reserve(argument, &mut unfilled)).collect();
                self.types[copy] = Type::Apply(head, arguments);
            }
        }
        root
    }

    fn reserve(&mut self, ty: Ty, unfilled: &mut Vec<(Ty, TypeRef)>) -> TypeRef {
        if let Some(copy) = self.copies[ty] {
            return copy;
        }
        let end = self.graph.resolve(ty);
        let copy = *self.copies[end].get_or_insert_with(|| {
            unfilled.push((end, self.types.next_id()));
            self.types.add(Type::Variable)
        });
        *self.copies[ty].insert(copy)
    }
}
