//! Type expressions.

use chumsky::prelude::*;

use super::combinators::*;
use super::operators::{Grouping, Operands, Operators};
use super::patterns::label;
use super::predicates::constrained;
use super::reader::Reader;
use crate::lex::Kind::*;
use crate::lex::starts_type_variable;
use crate::tree::*;

pub struct Types {
    /// A scheme, after any constraints.
    pub constrained: Tree<TypeExpr>,
    /// A type that may start with `'a 'b.`
    pub scheme: Tree<TypeExpr>,
    pub plain: Tree<TypeExpr>,
    /// A type with no operator outside parentheses.
    pub applied: Tree<TypeExpr>,
    /// Likewise, and with no name after it.
    pub atom: Tree<TypeExpr>,
}

pub fn types() -> Types {
    let declared = Declared::declare();
    let full = nested(&declared);
    let atom = atom(full.clone());
    let applied = applied(atom.clone());
    let sign = token_if(|reader| reader.peek(0) == Forall || reader.is_explicit && reader.peek(0) == Exists);
    let forall = sign.ignore_then(binder()).then(full.clone()).build(|(variables, body), reader, start| {
        let kind = if reader.lexed.kind(start) == Forall { TypeKind::Forall } else { TypeKind::Exists };
        reader.node(start, kind(variables, body))
    });
    let name = variable().or(missing("a type variable such as `α`")).then_ignore(need(Dot));
    let mu = token(Mu).ignore_then(name).then(full.clone()).node(|(name, body)| TypeKind::Mu(name, body));
    let operand = choice([forall, mu, applied.clone()]);
    let operand = super::labels::labelled_type(operand.rule());
    let chain = Operators { ahead: operator, join }.over(operand);
    let alias = token(As).ignore_then(variable().or(missing("a type variable such as `'a`")));
    declared.define(
        chain
            .foldl_with(alias.repeated(), |ty, name, extra| {
                let (reader, start) = place(extra);
                reader.node(start, TypeKind::Alias(ty, name))
            })
            .rule(),
    );
    let abstracted = token_if(is_locally_abstract).ignore_then(many(type_name(), 1)).then_ignore(need(Dot));
    let quantified =
        ahead(is_quantified).ignore_then(binder()).or(abstracted).then(full.clone()).node(quantify);
    let scheme = quantified.or(full.clone()).rule();
    Types { constrained: constrained(&scheme, &full, &atom), scheme, plain: full, applied, atom }
}

/// The `X Y.` of a quantifier.
pub fn binder() -> Rule<Vec<Name>> {
    many(variable(), 1).or(missing("a type variable such as `X` or `'a`")).then_ignore(need(Dot)).rule()
}

pub fn variable() -> Rule<Name> {
    name(token_if(|reader| match reader.peek(0) {
        Lower | Upper if reader.is_lambda() => {
            reader.lexed.spelling(reader.next).starts_with(starts_type_variable) && !is_textbook_base(reader)
        }
        kind => kind == TypeVariable,
    }))
}

pub fn type_name() -> Rule<Name> {
    name(token_if(|reader| matches!(reader.peek(0), Lower | LowerPath)))
}

/// Textbooks capitalise the base types, and nobody means `Int` as a variable.
fn is_textbook_base(reader: &Reader) -> bool {
    let is_base = |word| matches!(word, "Int" | "Bool" | "Unit" | "Float" | "Char" | "String" | "Exn");
    reader.is_lambda() && reader.peek(0) == Upper && is_base(reader.lexed.spelling(reader.next))
}

fn atom(full: Tree<TypeExpr>) -> Tree<TypeExpr> {
    let arguments = token(OpenParen)
        .ignore_then(separated(unboxed(&full), token(Comma)))
        .then_ignore(need(CloseParen))
        .rule();
    let prefix_arguments = ahead(Reader::is_lambda).ignore_then(arguments.clone()).or_not();
    let parenthesised = rule(move |cursor| {
        let start = cursor.state().next;
        let inside = cursor.parse(&arguments)?;
        let reader = cursor.state();
        match <[TypeExpr; 1]>::try_from(inside) {
            Ok([ty]) => Ok(reader.enclose(start, Box::new(ty))),
            Err(several) => {
                let what = "the name of the type that takes these arguments";
                let name = cursor.parse(type_name().or(missing(what)))?;
                Ok(cursor.state().node(start, TypeKind::Apply(name, several)))
            }
        }
    });
    let field = label().then(need(Colon).ignore_then(unboxed(&full))).rule();
    choice([
        token_if(|reader| (reader.peek(0), reader.peek(1)) == (OpenBrace, Lower))
            .ignore_then(separated(field, token_if(separates_fields)))
            .then_ignore(flag(Semi).then(need(CloseBrace)))
            .node(TypeKind::Record),
        variable().node(|name| TypeKind::Var(name.text)),
        type_name()
            .then(prefix_arguments)
            .node(|(name, arguments)| TypeKind::Apply(name, arguments.unwrap_or_default())),
        parenthesised,
        token(Underscore).node(|_| TypeKind::Any),
        super::rows::object_type(&full),
        super::rows::variant_type(&full),
        name(token_if(is_textbook_base)).node(|name| {
            TypeKind::Apply(Name { text: name.text.to_ascii_lowercase().into(), ..name }, Vec::new())
        }),
        name(token_if(|reader| reader.is_next(0, "⊤") || reader.is_next(0, "⊥")))
            .node(|name| TypeKind::Apply(name, Vec::new())),
        missing(crate::diagnose::A_TYPE),
    ])
    .rule()
}

/// The textbook notation has a comma between the fields of a record type.
pub fn separates_fields(reader: &Reader) -> bool {
    matches!(reader.peek(0), Semi | Comma) && reader.peek(1) != CloseBrace
}

fn applied(atom: Tree<TypeExpr>) -> Tree<TypeExpr> {
    let measured = atom.then(measure().or_not()).build(|(mut ty, dimensions), reader, start| {
        if let (TypeKind::Apply(_, arguments), Some(dimensions)) = (&mut ty.kind, dimensions) {
            arguments.extend(dimensions);
            ty.span = reader.since(start);
        }
        ty
    });
    measured
        .foldl_with(type_name().then(measure().or_not()).repeated(), |argument, (name, dimensions), extra| {
            let (reader, start) = place(extra);
            let arguments = std::iter::once(*argument).chain(dimensions.into_iter().flatten());
            reader.node(start, TypeKind::Apply(name, arguments.collect()))
        })
        .rule()
}

/// The dimensions between `<` and `>`.
pub fn measure() -> Rule<Vec<TypeExpr>> {
    token(Measure).build(|index, reader, _| reader.lexed.measures.read.remove(&index).unwrap_or_default())
}

fn quantify((variables, body): (Vec<Name>, Box<TypeExpr>)) -> TypeKind {
    TypeKind::Forall(variables, body)
}

pub fn is_quantified(reader: &Reader) -> bool {
    let variables = (0..).take_while(|&distance| reader.peek(distance) == TypeVariable).count();
    variables > 0 && reader.peek(variables) == Dot
}

/// `type a b.`
fn is_locally_abstract(reader: &Reader) -> bool {
    let names = || (1..).take_while(|&distance| reader.peek(distance) == Lower).count();
    (reader.peek(0) == Type).then(names).is_some_and(|count| count > 0 && reader.peek(count + 1) == Dot)
}

fn operator(reader: &Reader) -> Option<(u8, Grouping)> {
    match reader.peek(0) {
        Arrow => Some((0, Grouping::Right)),
        Wedge => Some((1, Grouping::Right)),
        Conjunction if reader.is_explicit => Some((1, Grouping::Right)),
        Plus if reader.is_lambda() => Some((2, Grouping::Right)),
        Star => Some((3, Grouping::Flat)),
        _ => None,
    }
}

fn join(reader: &mut Reader, operator: usize, operands: Operands<TypeExpr>) -> TypeKind {
    match reader.lexed.kind(operator) {
        Arrow => TypeKind::Arrow(operands.left, operands.right),
        Wedge | Conjunction => TypeKind::Intersection(operands.left, operands.right),
        Plus => {
            TypeKind::Apply(Name { text: "sum".into(), span: reader.token_span(operator) }, operands.all())
        }
        _ => super::labels::tuple_type(operands.all()),
    }
}
