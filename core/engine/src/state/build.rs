//! From written types to nodes of the graph.

use super::{Parameters, Run};
use crate::arena::Arena;
use crate::kernel::{BinderId, Construct, Form, NodeId, TypeTerm, TypeTermId};
use crate::types::{Label, Ty, View};
use rustc_hash::FxHashSet;

pub struct Built {
    /// The one node of each type term that has no variables, and the node of any other in the type in hand.
    nodes: Arena<TypeTermId, Option<Ty>>,
    /// The type terms of the first kind, the oldest first, and those of the second.
    ground: Vec<TypeTermId>,
    in_hand: Vec<TypeTermId>,
    /// The arguments of the constructors that are being built.
    arguments: Vec<Ty>,
    /// The variable that stands for each recursive type that is being built.
    loops: Vec<(u32, Ty)>,
}

impl Built {
    pub fn new(type_terms: usize) -> Built {
        let nodes = Arena::filled(type_terms, None);
        Built { nodes, ground: Vec::new(), in_hand: Vec::new(), arguments: Vec::new(), loops: Vec::new() }
    }

    pub fn forget_from(&mut self, first: Ty) {
        while let Some(type_term) = self.ground.pop_if(|type_term| self.nodes[*type_term] >= Some(first)) {
            self.nodes[type_term] = None;
        }
    }

    fn remember(&mut self, type_term: TypeTermId, ty: Ty, is_ground: bool) -> Ty {
        if is_ground {
            self.ground.push(type_term)
        } else {
            self.in_hand.push(type_term)
        }
        *self.nodes[type_term].insert(ty)
    }
}

impl Run<'_> {
    /// The type that a type term stands for. A parameter that has no type yet gets a fresh variable.
    pub fn build(&mut self, type_term: TypeTermId, parameters: &mut Parameters, origin: NodeId) -> Ty {
        self.build_with(type_term, parameters, origin, &|run, binder| run.scheme(binder).body)
    }

    /// Likewise, with the types of annotation variables given by `named`.
    pub fn build_with(
        &mut self,
        type_term: TypeTermId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
    ) -> Ty {
        let expanded =
            if self.kernel.uses_abbreviations { self.kernel.types.expanded(type_term) } else { type_term };
        let ty = self.build_shared(expanded, parameters, origin, named);
        while let Some(part) = self.built.in_hand.pop() {
            self.built.nodes[part] = None;
        }
        if self.graph.spells() { self.spell(type_term, ty, origin) } else { ty }
    }

    /// As in OCaml, the annotation of a pattern stays as it is written, whatever its names meet.
    fn spell(&mut self, type_term: TypeTermId, real: Ty, origin: NodeId) -> Ty {
        let (kernel, first) = (self.kernel, self.graph.next());
        let ty = super::spell::spelt(&mut self.graph, &kernel.types, type_term, real);
        if let Form::Primitive(signature, _) = kernel.nodes[origin].form
            && kernel.primitives[signature].construct == Construct::Annotation
            && kernel.is_pattern(origin)
        {
            self.graph.fix_spellings_from(first);
        }
        ty
    }

    fn build_shared(
        &mut self,
        type_term: TypeTermId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
    ) -> Ty {
        if let Some(ty) = self.built.nodes[type_term] {
            return ty;
        }
        let types = &self.kernel.types;
        match types.type_term(type_term) {
            TypeTerm::Parameter(index) => {
                *parameters[*index as usize].get_or_insert_with(|| self.fresh(origin))
            }
            TypeTerm::Named(binder) => named(self, *binder),
            TypeTerm::Unknown => self.fresh(origin),
            TypeTerm::Recur(name) => match self.built.loops.iter().rfind(|(bound, _)| bound == name) {
                Some(&(_, ty)) => ty,
                None => self.fresh(origin),
            },
            TypeTerm::Mu(name, body) => {
                let itself = self.graph.variable(Label::Knot, origin, self.level);
                self.built.loops.push((*name, itself));
                let ty = self.build_shared(*body, parameters, origin, named);
                self.graph.link(itself, ty);
                let Built { nodes, in_hand, loops, .. } = &mut self.built;
                loops.pop();
                // Another instance of the same `Mu` has other parts.
                in_hand.extract_if(.., |part| !types.is_closed(*part)).for_each(|part| nodes[part] = None);
                self.built.remember(type_term, ty, false)
            }
            // A row variable belongs to one row, so its parameter stands for the whole of that.
            TypeTerm::Apply(head, parts) if head.is_row() && types.parameters(parts[0]) > 0 => {
                let index = types.parameters(parts[0]) - 1;
                if let Some(row) = parameters[index as usize] {
                    return row;
                }
                let mut arguments = vec![self.fresh(origin)];
                arguments.extend(
                    parts[1..].iter().map(|&part| self.build_shared(part, parameters, origin, named)),
                );
                *parameters[index as usize].insert(self.graph.apply(*head, &arguments))
            }
            TypeTerm::Apply(head, parts) => {
                let first = self.built.arguments.len();
                for &part in parts {
                    let argument = self.build_shared(part, parameters, origin, named);
                    self.built.arguments.push(argument);
                }
                let ty = self.graph.apply(*head, &self.built.arguments[first..]);
                self.built.arguments.truncate(first);
                self.built.remember(type_term, ty, types.is_ground(type_term))
            }
        }
    }

    /// If a type term is a parameter that has no type yet, gives it `ty`. That spares an equation.
    pub fn adopt(&self, type_term: TypeTermId, parameters: &mut Parameters, ty: Ty) -> bool {
        let &TypeTerm::Parameter(index) = self.kernel.types.type_term(type_term) else { return false };
        let is_free = parameters[index as usize].is_none();
        parameters[index as usize].get_or_insert(ty);
        is_free
    }

    /// Likewise for each parameter within a type term that has a part of `ty` in its place.
    pub fn adopt_parts(&self, type_term: TypeTermId, ty: Ty, parameters: &mut Parameters) {
        let (mut pending, mut seen) = (vec![(type_term, ty)], FxHashSet::default());
        while let Some((type_term, ty)) = pending.pop() {
            match (self.kernel.types.type_term(type_term), self.graph.view(self.graph.resolve(ty))) {
                (TypeTerm::Apply(head, parts), View::Apply(other, arguments))
                    if *head == other && seen.insert(type_term) =>
                {
                    pending.extend(parts.iter().copied().zip(arguments.iter().copied()))
                }
                _ => drop(self.adopt(type_term, parameters, ty)),
            }
        }
    }
}
