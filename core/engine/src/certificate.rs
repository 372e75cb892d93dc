//! Reads a derivation off what inference found. Nothing here is trusted.

use crate::arena::{Arena, Few};
use crate::infer::Inference;
use crate::state::Typing;
use crate::types::{Graph, Label, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_check::explicit::{Proof, Proofs};
use typewalk_check::subtyping::{Certificate, Claim, Evidence, Ground, Simplified};
use typewalk_check::{Derivation, Judgement, Scheme, Split, Type, TypeRef};

impl Inference {
    pub fn derivation(&self) -> Derivation {
        let graph = &self.graph;
        let nodes = graph.next().0 as usize;
        let copies = Arena::filled(nodes, None);
        let mut copier = Copier {
            graph,
            copies,
            types: Arena::with_room(nodes / 2),
            unfilled: Vec::new(),
            arguments: Vec::new(),
        };
        let mut judgements = Arena::with_room(self.typing.nodes.len());
        for (_, typed) in self.typing.nodes.iter() {
            judgements.add(typed.map(|(ty, _)| Judgement { ty: copier.copy(ty) }));
        }
        let mut schemes = Arena::with_room(self.typing.binders.len());
        for (_, scheme) in self.typing.binders.iter() {
            schemes.add(scheme.as_ref().map(|scheme| Scheme {
                quantified: scheme.quantified.iter().map(|&variable| copier.copy(variable)).collect(),
                body: copier.copy(scheme.body),
            }));
        }
        let constrained = &self.typing.constrained;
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
        let unsolved = self.typing.equality.keys().filter(|&&variable| graph.resolve(variable) == variable);
        let equality = unsolved.map(|&variable| copier.copy(variable)).collect();
        let proofs = copier.proofs(&self.typing.proofs);
        let subtyping = self.rules.subsumes().then(|| certificate(&self.typing, &mut copier));
        let partials =
            if graph.application.is_some() { partials(&mut copier.types) } else { Default::default() };
        Derivation {
            partials,
            subtyping,
            proofs,
            types: copier.types,
            judgements,
            schemes,
            instances,
            splits,
            assumed,
            equality,
        }
    }
}

/// Adds each constructor without its last argument, which is what a variable head may stand for.
fn partials(types: &mut Arena<TypeRef, Type>) -> FxHashMap<TypeRef, TypeRef> {
    const WIDEST: usize = 64;
    let (mut partials, mut next) = (FxHashMap::default(), TypeRef(0));
    while next < types.next_id() {
        if let Type::Apply(head, arguments) = &types[next]
            && (1..=WIDEST).contains(&arguments.len())
        {
            let partial = Type::Apply(*head, Few::from_slice(&arguments[..arguments.len() - 1]));
            partials.insert(next, types.add(partial));
        }
        next.0 += 1;
    }
    partials
}

/// It must be the last to use the copier.
fn certificate(typing: &Typing, copier: &mut Copier) -> Certificate {
    let mut copy = |ty: Ty| copier.copy(ty);
    let facts = typing.facts.iter().map(|(&(lower, upper), ground)| {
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
        if matches!(graph.view(ty), View::Variable(variable) if matches!(variable.label, Label::Rigid(_))) {
            rigid.insert(copy);
        }
    }
    Certificate { facts, levels, rigid, evidence }
}

struct Copier<'g> {
    graph: &'g Graph,
    copies: Arena<Ty, Option<TypeRef>>,
    types: Arena<TypeRef, Type>,
    /// The constructors whose copies have a place, and no content yet.
    unfilled: Vec<(Ty, TypeRef)>,
    arguments: Vec<TypeRef>,
}

impl Copier<'_> {
    fn copy(&mut self, ty: Ty) -> TypeRef {
        let root = self.reserve(ty);
        while let Some((ty, copy)) = self.unfilled.pop() {
            if let View::Apply(head, arguments) = self.graph.view(ty) {
                let saturated = self.graph.saturated(head, arguments, Graph::END);
                let (head, arguments) =
                    saturated.as_ref().map_or((head, arguments), |(head, all)| (*head, all));
                self.arguments.clear();
                for &argument in arguments {
                    let argument = self.reserve(argument);
                    self.arguments.push(argument);
                }
                self.types[copy] = Type::Apply(head, Few::from_slice(&self.arguments));
            }
        }
        root
    }

    fn proofs(&mut self, proofs: &Proofs<Ty>) -> Proofs<TypeRef> {
        let mut judgements = Arena::with_room(proofs.judgements.len());
        for (_, proof) in proofs.judgements.iter() {
            judgements.add(Proof {
                node: proof.node,
                ty: self.copy(proof.ty),
                premises: proof.premises.clone(),
                instance: proof.instance.iter().map(|ty| ty.map(|ty| self.copy(ty))).collect(),
                general: proof.general.iter().map(|&ty| self.copy(ty)).collect(),
            });
        }
        Proofs { judgements, phrases: proofs.phrases.clone() }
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
