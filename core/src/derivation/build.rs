//! Reads a derivation off what inference found. Nothing here is trusted.

use super::subtyping::Certificate;
use super::{Derivation, Judgement, Scheme, Split, Type, TypeRef};
use crate::arena::Arena;
use crate::few::Few;
use crate::infer::Inference;
use crate::types::{Graph, Ty, View};

impl Derivation {
    pub fn new(inference: &Inference) -> Derivation {
        let graph = &inference.graph;
        let nodes = graph.next().0 as usize;
        let copies = Arena::filled(nodes, None);
        let mut copier = Copier {
            graph,
            copies,
            types: Arena::with_room(nodes / 2),
            unfilled: Vec::new(),
            arguments: Vec::new(),
        };
        let mut judgements = Arena::with_room(inference.typing.nodes.len());
        let mut unread = Ty(0);
        for (_, typed) in inference.typing.nodes.iter() {
            if typed.is_some_and(|(ty, _)| ty >= unread) {
                unread = graph.read_ahead(unread);
            }
            judgements.add(typed.map(|(ty, _)| Judgement { ty: copier.copy(ty) }));
        }
        let mut schemes = Arena::with_room(inference.typing.binders.len());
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
    /// The constructors whose copies have a place, and no content yet.
    unfilled: Vec<(Ty, TypeRef)>,
    arguments: Vec<TypeRef>,
}

impl Copier<'_> {
    pub fn copy(&mut self, ty: Ty) -> TypeRef {
        let root = self.reserve(ty);
        while let Some((ty, copy)) = self.unfilled.pop() {
            if let View::Apply(head, arguments) = self.graph.view(ty) {
                self.arguments.clear();
                for &argument in arguments {
                    let argument = self.reserve(argument);
                    self.arguments.push(argument);
                }
                self.types[copy] = Type::Apply(head, Few::of(&self.arguments));
            }
        }
        root
    }

    fn reserve(&mut self, ty: Ty) -> TypeRef {
        if let Some(copy) = self.copies[ty] {
            return copy;
        }
        let end = self.graph.resolve(ty);
        let copy = *self.copies[end].get_or_insert_with(|| {
            self.unfilled.push((end, self.types.next_id()));
            self.types.add(Type::Variable)
        });
        *self.copies[ty].insert(copy)
    }
}
