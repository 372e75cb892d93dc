//! The written nodes of a type that has just been built from a type term.

use crate::kernel::{TypeTerm, TypeTermId, Types};
use crate::types::{Graph, LARGEST_SPELLING, Ty};

struct Speller<'s> {
    graph: &'s mut Graph,
    types: &'s Types,
    /// The arguments of the abbreviations in hand, each with its node once that is met.
    arguments: Vec<(TypeTermId, Option<Ty>)>,
    /// The node of each recursive type in hand, by its number.
    loops: Vec<(u32, Ty)>,
    room: usize,
}

/// `real` as `type_term` spells it.
pub fn spelt(graph: &mut Graph, types: &Types, type_term: TypeTermId, real: Ty) -> Ty {
    let mut speller =
        Speller { graph, types, arguments: Vec::new(), loops: Vec::new(), room: LARGEST_SPELLING };
    speller.spell(type_term, real).unwrap_or(real)
}

impl Speller<'_> {
    /// None if the type is too large.
    fn spell(&mut self, type_term: TypeTermId, real: Ty) -> Option<Ty> {
        self.room = self.room.checked_sub(1)?;
        if let Some(met) =
            self.arguments.iter().find_map(|&(argument, ty)| ty.filter(|_| argument == type_term))
        {
            self.meet(type_term, met);
            return Some(met);
        }
        let (abbreviation, first) = (self.types.abbreviation(type_term), self.arguments.len());
        self.arguments.extend(abbreviation.iter().flat_map(|(_, all)| all).map(|&argument| (argument, None)));
        let ty = self.structure(type_term, real)?;
        let arguments: Option<Vec<_>> = self.arguments.drain(first..).map(|(_, ty)| ty).collect();
        if let (Some(&(name, _)), Some(arguments), true) = (abbreviation, arguments, ty != real) {
            self.graph.abbreviate(ty, name, arguments);
        }
        self.meet(type_term, ty);
        Some(ty)
    }

    fn meet(&mut self, type_term: TypeTermId, ty: Ty) {
        self.arguments.iter_mut().filter(|it| it.0 == type_term).for_each(|it| it.1 = Some(ty));
    }

    fn structure(&mut self, type_term: TypeTermId, real: Ty) -> Option<Ty> {
        let (types, outer) = (self.types, self.loops.len());
        let (mut body, mut numbers) = (type_term, Vec::new());
        while let &TypeTerm::Mu(number, inner) = types.type_term(body) {
            numbers.push(number);
            body = inner;
        }
        let parts = match types.type_term(body) {
            TypeTerm::Apply(head, parts)
                if !head.is_dimension() && types.constructors[*head].predicate.is_none() =>
            {
                parts
            }
            TypeTerm::Recur(number) => {
                return Some(self.loops.iter().rfind(|it| it.0 == *number).map_or(real, |it| it.1));
            }
            _ => return Some(real),
        };
        // An engine may build a term into something of another shape.
        if self.graph.is_variable(real) || self.graph.arguments(real).len() != parts.len() {
            return Some(real);
        }
        let ty = self.graph.occurrence(real);
        self.loops.extend(numbers.into_iter().map(|number| (number, ty)));
        for (index, &part) in parts.iter().enumerate() {
            let argument = self.spell(part, self.graph.arguments(real)[index])?;
            self.graph.respell_argument(ty, index, argument);
        }
        self.loops.truncate(outer);
        Some(ty)
    }
}
