//! The kernel of equations that come with no program. Each node is one equation: a primitive whose type
//! is the pair of its sides. Each binder is an unknown.

use super::type_term::TypeConstructor;
use super::{
    Binder, BinderId, Construct, Form, Kernel, LoweringError, Node, Origin, Phrase, Place, Primitive,
};
use super::{Span, TypeId, TypeTerm, TypeTermId, Types, Variance};
use crate::limits::BENCH_BYTES;
use crate::{ErrorKind, Syntax, System};
use rustc_hash::FxHashMap;
use typewalk_syntax::terms::{Context, Equations, Term, read_equations};

pub fn read(source: &str) -> Result<Equations, LoweringError> {
    if source.len() > BENCH_BYTES {
        let message = format!("These equations are longer than the limit of {} kB.", BENCH_BYTES / 1000);
        return Err(LoweringError { kind: ErrorKind::Limit, message, span: Span::default() });
    }
    read_equations(source, &Context::default()).map_err(|error| LoweringError {
        kind: ErrorKind::Syntax,
        message: error.message,
        span: error.span,
    })
}

pub fn lower(read: &Equations) -> Result<Kernel, LoweringError> {
    let empty = super::load("", Syntax::Cardelli, System::Simple, None).map_err(|(_, fault)| fault)?;
    let (mut kernel, mut heads) = (Kernel { binders: Default::default(), ..empty }, Heads::default());
    let mut unknowns = FxHashMap::default();
    for name in read.names.iter().filter(|name| name.is_variable) {
        let (span, origin) = (name.span, Origin::TypeVariable);
        let binder =
            kernel.binders.add(Binder { name: name.text.as_str().into(), span, origin, outer: None });
        unknowns.insert(name.text.clone(), binder);
    }
    for (sides, span) in &read.equations {
        let sides = heads.type_term(&Term::apply("*", sides.clone()), &unknowns);
        let form =
            Form::Primitive(kernel.primitives.add(Primitive::new(Construct::Hole, &[], sides)), Vec::new());
        kernel.nodes.add(Node { form, span: *span, place: Place::Loose, scope: None, is_value: true });
    }
    kernel.types = heads.types;
    kernel.phrases =
        vec![Phrase { span: Span::default(), definition: None, assumes: Vec::new(), fault: None }];
    Ok(kernel)
}

/// The type constructors of some terms: the built-in ones, and others as they are met.
pub struct Heads {
    pub types: Types,
    met: FxHashMap<String, TypeId>,
}

impl Default for Heads {
    fn default() -> Heads {
        Heads { types: Types::new(), met: FxHashMap::default() }
    }
}

impl Heads {
    pub fn of(&mut self, name: &str, arguments: usize) -> TypeId {
        let constructors = &mut self.types.constructors;
        let built_in =
            constructors.iter().take_while(|&(head, _)| head <= TypeId::BOTH).find(|(head, known)| {
                known.name == name && (known.variance.len() == arguments || *head == TypeId::TUPLE)
            });
        built_in.map(|(head, _)| head).unwrap_or_else(|| {
            *self.met.entry(name.into()).or_insert_with(|| {
                let fields = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
                let labels = fields.map(|fields| fields.split("; ").map(String::from).collect());
                let variance = vec![Variance::Unknown; arguments];
                constructors.add(TypeConstructor {
                    name: name.into(),
                    variance,
                    labels,
                    ..Default::default()
                })
            })
        })
    }

    fn type_term(&mut self, term: &Term, unknowns: &FxHashMap<String, BinderId>) -> TypeTermId {
        match term {
            Term::Variable(name) => self.types.intern(TypeTerm::Named(unknowns[name])),
            Term::Apply(name, arguments) => {
                let head = self.of(name, arguments.len());
                let arguments: Vec<_> = arguments.iter().map(|part| self.type_term(part, unknowns)).collect();
                self.types.apply(head, &arguments)
            }
        }
    }
}
