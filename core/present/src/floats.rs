//! Under subtyping an integer may stand for a float. A run keeps it as it is, so only its type can tell.

use crate::analysis::Program;
use crate::eval::Part;
use crate::kernel::{Span, TypeId, TypeTerm, TypeTermId};
use crate::types::{Ty, View};
use std::rc::Rc;

#[derive(Clone)]
enum Type {
    /// A type, and the scheme's body that has its bounds.
    Inferred(Ty, Ty),
    /// A part of a declaration, with the types of its parameters.
    Declared(TypeTermId, Rc<[Type]>),
}

/// Whether `float` is the type of a part of a phrase's value, or of one of its names.
pub fn is_float(program: &Program, phrase: Span, name: Option<&str>, path: &[Part]) -> bool {
    let Program { kernel, inference, .. } = program;
    let first = kernel.phrases.partition_point(|it| it.span.start < phrase.start);
    let phrases = kernel.phrases[first..].iter().take_while(|it| it.span.start < phrase.end);
    let mut binders = phrases.filter_map(|it| it.definition).flat_map(|id| kernel.definitions[id].binders());
    let binder = binders.find(|&binder| kernel.binders[binder].name == name.unwrap_or_default());
    let typing = &inference.typing;
    let scheme = binder.and_then(|binder| typing.settled.get(&binder).or(typing.binders[binder].as_ref()));
    let whole =
        scheme.map(|scheme| Type::Inferred(inference.graph.unconstrained(scheme.body).0, scheme.body));
    let ty = whole.and_then(|whole| path.iter().try_fold(whole, |ty, &part| ty.part(program, part)));
    ty.and_then(|ty| ty.split(program)).is_some_and(|(head, _)| head == TypeId::FLOAT)
}

impl Type {
    fn split(&self, program: &Program) -> Option<(TypeId, Rc<[Type]>)> {
        let graph = &program.inference.graph;
        match self {
            &Type::Inferred(ty, body) => {
                let ty = graph.resolve(ty);
                // A variable is read as its lower bound.
                let bounds =
                    graph.unconstrained(body).1.iter().filter_map(|&bound| match graph.view(bound) {
                        View::Apply(TypeId::BELOW, &[lower, upper]) if graph.resolve(upper) == ty => {
                            Some(lower)
                        }
                        _ => None,
                    });
                std::iter::once(ty).chain(bounds).find_map(|ty| {
                    let View::Apply(head, parts) = graph.view(graph.resolve(ty)) else { return None };
                    Some((head, parts.iter().map(|&part| Type::Inferred(part, body)).collect()))
                })
            }
            Type::Declared(shape, parameters) => match program.kernel.types.type_term(*shape) {
                TypeTerm::Parameter(index) => parameters.get(*index as usize)?.split(program),
                TypeTerm::Apply(head, parts) => Some((
                    *head,
                    parts.iter().map(|&part| Type::Declared(part, parameters.clone())).collect(),
                )),
                _ => None,
            },
        }
    }

    fn part(&self, program: &Program, part: Part) -> Option<Type> {
        let ((head, arguments), types) = (self.split(program)?, &program.kernel.types);
        match part {
            Part::Argument(position) => arguments.get(position).cloned(),
            Part::Member(name) if head == TypeId::RECORD => {
                let is_named = |label: &Type| {
                    label.split(program).is_some_and(|it| types.constructors[it.0].name == name)
                };
                Some(arguments.chunks_exact(2).find(|field| is_named(&field[0]))?[1].clone())
            }
            Part::Member(name) => Some(Type::Declared(types.member(head, name)?.content?, arguments)),
        }
    }
}
