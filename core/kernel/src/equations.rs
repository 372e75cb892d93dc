//! The kernel of equations that come with no program. Each node is one equation: a primitive whose type
//! is the pair of its sides. Each binder is an unknown. Any other name is a constructor.

use super::shape::TypeConstructor;
use super::{Binder, BinderId, Construct, Fault, Form, Kernel, Node, Origin, Phrase, Place, Row};
use super::{Shape, ShapeId, Span, TypeId, Types, Variance};
use crate::limits::BENCH_BYTES;
use crate::{ErrorKind, Syntax, System};
use rustc_hash::FxHashMap;
use typewalk_syntax::parse_equations;
use typewalk_syntax::tree::{Line, TypeExpr, TypeKind};

pub struct Equations {
    pub kernel: Kernel,
    /// Whether lower-case letters were taken as the unknowns, there being no others.
    pub has_plain_letters: bool,
}

pub fn load(source: &str) -> Result<Equations, Fault> {
    if source.len() > BENCH_BYTES {
        let message = format!("These equations are longer than the limit of {} kB.", BENCH_BYTES / 1000);
        return Err(Fault { kind: ErrorKind::Limit, message, span: Span::default() });
    }
    let lines = parse_equations(source).map_err(|error| {
        let advice = advice(source, error.span).unwrap_or_default();
        malformed(error.span, error.message + advice)
    })?;
    let kernel = lower(&lines, false)?;
    if !kernel.binders.is_empty() {
        return Ok(Equations { kernel, has_plain_letters: false });
    }
    let kernel = lower(&lines, true)?;
    Ok(Equations { has_plain_letters: !kernel.binders.is_empty(), kernel })
}

/// For notations that other courses use.
fn advice(source: &str, place: Span) -> Option<&'static str> {
    let before = source.get(..place.start as usize)?.trim_end_matches(' ');
    let word = before.rsplit(|character: char| !character.is_alphanumeric()).next()?;
    match place.of(source).chars().next()? {
        '[' => Some(" A list type is written `list(α)` or `'a list`."),
        next if word.starts_with(|first: char| first.is_ascii_uppercase())
            && (next == '(' || next.is_alphabetic()) =>
        {
            Some(" A constructor with arguments starts in lower case, as in `list(α)` or `'a list`.")
        }
        _ => None,
    }
}

fn malformed(span: Span, message: String) -> Fault {
    Fault { kind: ErrorKind::Syntax, message, span }
}

fn lower(lines: &[Line], letters_are_unknowns: bool) -> Result<Kernel, Fault> {
    let empty = super::load("", Syntax::Cardelli, System::Simple, None).map_err(|(_, fault)| fault)?;
    let types = Types::new();
    let built_in = types.constructors.iter().take_while(|&(head, _)| head <= TypeId::SUM);
    let heads = built_in.map(|(head, known)| (known.name.clone(), head)).collect();
    let mut lowering = Lowering {
        kernel: Kernel { types, binders: Default::default(), ..empty },
        unknowns: FxHashMap::default(),
        heads,
        letters_are_unknowns,
        line_start: 0,
    };
    for line in lines {
        lowering.line_start = line.start;
        for (sides, span) in &line.equations {
            lowering.equation(sides, *span)?;
        }
    }
    let mut kernel = lowering.kernel;
    kernel.phrases =
        vec![Phrase { span: Span::default(), definition: None, assumes: Vec::new(), fault: None }];
    Ok(kernel)
}

struct Lowering {
    kernel: Kernel,
    unknowns: FxHashMap<String, BinderId>,
    heads: FxHashMap<String, TypeId>,
    letters_are_unknowns: bool,
    line_start: u32,
}

impl Lowering {
    fn placed(&self, Span { start, end }: Span) -> Span {
        Span { start: self.line_start + start, end: self.line_start + end }
    }

    fn equation(&mut self, sides: &[TypeExpr; 2], span: Span) -> Result<(), Fault> {
        let sides = self.apply(TypeId::TUPLE, sides)?;
        let form = Form::Primitive(self.kernel.rows.add(Row::new(Construct::Hole, &[], sides)), Vec::new());
        let span = self.placed(span);
        self.kernel.nodes.add(Node { form, span, place: Place::Loose, scope: None, is_value: true });
        Ok(())
    }

    fn apply<'t>(
        &mut self,
        head: TypeId,
        arguments: impl IntoIterator<Item = &'t TypeExpr>,
    ) -> Result<ShapeId, Fault> {
        let arguments = arguments.into_iter().map(|ty| self.shape(ty)).collect::<Result<Vec<_>, _>>()?;
        Ok(self.kernel.types.apply(head, &arguments))
    }

    fn shape(&mut self, ty: &TypeExpr) -> Result<ShapeId, Fault> {
        let span = self.placed(ty.span);
        match &ty.kind {
            TypeKind::Var(name) if is_capitalised_word(name) => self.constructor(name, &[], span),
            TypeKind::Var(name) => Ok(self.unknown(name, span)),
            TypeKind::Apply(name, arguments) => {
                if self.letters_are_unknowns && arguments.is_empty() && is_letter(&name.text) {
                    return Ok(self.unknown(&name.text, span));
                }
                self.constructor(&name.text, arguments, span)
            }
            TypeKind::Arrow(from, to) => self.apply(TypeId::ARROW, [&**from, &**to]),
            TypeKind::Tuple(parts) => self.apply(TypeId::TUPLE, parts),
            TypeKind::Any => Err(malformed(span, "Give this unknown a name, such as `'a` or `X`.".into())),
            _ => {
                let message = "Unification here is first-order: a type is made of variables, constructors, \
                               `->`, `*` and `+`.";
                Err(malformed(span, message.into()))
            }
        }
    }

    fn unknown(&mut self, name: &str, span: Span) -> ShapeId {
        let binder = Binder { name: name.into(), span, origin: Origin::TypeVariable, outer: None };
        let binder = *self.unknowns.entry(name.into()).or_insert_with(|| self.kernel.binders.add(binder));
        self.kernel.types.intern(Shape::Named(binder))
    }

    /// A new constructor takes as many arguments as it is first given.
    fn constructor(&mut self, name: &str, arguments: &[TypeExpr], span: Span) -> Result<ShapeId, Fault> {
        let constructors = &mut self.kernel.types.constructors;
        let head = *self.heads.entry(name.into()).or_insert_with(|| {
            let variance = vec![Variance::Unknown; arguments.len()];
            constructors.add(TypeConstructor { name: name.into(), variance, ..Default::default() })
        });
        let (takes, given) = (constructors[head].variance.len(), arguments.len());
        if takes != given {
            let noun = if takes == 1 { "argument" } else { "arguments" };
            let elsewhere = if head > TypeId::SUM { " where it is first used" } else { "" };
            let message = format!("`{name}` takes {takes} {noun}{elsewhere}, but here it has {given}.");
            return Err(malformed(span, message));
        }
        self.apply(head, arguments)
    }
}

/// `Nat` is a type, where `X`, `T1` and `Xs` are unknowns.
fn is_capitalised_word(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
        && name.chars().filter(char::is_ascii_lowercase).count() > 1
}

/// `a`, `t1` or `x'`.
fn is_letter(name: &str) -> bool {
    name.chars().filter(|character| character.is_alphabetic()).count() == 1
}
