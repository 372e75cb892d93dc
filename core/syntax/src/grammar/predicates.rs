//! Constraints, as answers write them: `Show 'a => t`, `'a :: <x : 'b> => t`, `'a ≤ 'b => t`. And the
//! declarations `class Show 'a` and `class instance Show 'a => Show ('a list)`.

use chumsky::prelude::*;

use super::combinators::*;
use super::patterns::label;
use super::reader::Reader;
use super::types::{Types, separates_fields};
use crate::lex::Kind::*;
use crate::tree::*;

fn predicate(atom: &Tree<TypeExpr>) -> Rule<Predicate> {
    let starts_type = |reader: &Reader| {
        matches!(reader.peek(0), TypeVariable | Lower | LowerPath | Upper | OpenParen | OpenBrace)
    };
    let argument = ahead(starts_type).ignore_then(unboxed(atom)).rule();
    let class = name(token(Upper)).or(missing("a class, with a capital first letter"));
    class
        .then(many(argument, 1).or(missing(crate::diagnose::A_TYPE)))
        .map(|(class, arguments)| Predicate { class, arguments })
        .rule()
}

/// Whether `=>` comes before the type that starts here is over.
fn has_premises(reader: &Reader) -> bool {
    let mut depth = 0_u32;
    let is_inside = |&distance: &usize| match reader.peek(distance) {
        _ if reader.is_next(distance, "=>") => false,
        kind if kind.opens() => depth.checked_add(1).map(|deeper| depth = deeper).is_some(),
        kind if kind.closes() => depth.checked_sub(1).map(|outer| depth = outer).is_some(),
        Equal | SemiSemi | Finish | Nothing | Fn | Lambda => false,
        kind => kind == As || !kind.is_keyword(),
    };
    reader.is_next((0..).take_while(is_inside).count(), "=>")
}

/// Whether a capitalised word so far ahead is a class. In the `lambda` syntax it may be a type.
fn is_class(reader: &Reader, distance: usize) -> bool {
    reader.peek(distance) == Upper
        && matches!(
            reader.peek(distance + 1),
            TypeVariable | Lower | LowerPath | Upper | OpenParen | OpenBrace
        )
}

/// `t ≤ u`, or `t :: <x : u; y : v>`, which is one constraint for each field.
fn relation(plain: &Tree<TypeExpr>) -> Rule<Vec<Predicate>> {
    let ty = unboxed(plain);
    let bound = name(token_if(|reader| reader.is_next(0, "<="))).then(ty.clone()).map(|bound| vec![bound]);
    let opener = token_if(|reader| reader.is_next(0, "<") || reader.is_next(0, "⟨")).or(missing("`<`"));
    let closer = token_if(|reader| reader.is_next(0, ">") || reader.is_next(0, "⟩")).or(missing("`>`"));
    let fields =
        separated(label().then(need(Colon).ignore_then(ty.clone())).rule(), token_if(separates_fields));
    let kind = token(Cons).ignore_then(fields.delimited_by(opener, closer));
    let about = |(subject, others): (TypeExpr, Vec<(Name, TypeExpr)>)| {
        let one = |(class, other)| Predicate { class, arguments: vec![subject.clone(), other] };
        others.into_iter().map(one).collect()
    };
    ty.then(choice([bound.rule(), kind.rule(), missing("`≤` or `::`")])).map(about).rule()
}

/// Any number of constraints, each with `=>` after it; or with commas or `∧` between them.
fn premises(plain: &Tree<TypeExpr>, atom: &Tree<TypeExpr>) -> Rule<Vec<Predicate>> {
    let and = token_if(|reader| reader.peek(0) == Comma || reader.is_next(0, "∧"));
    let enclosed = token_if(|reader| reader.peek(0) == OpenParen && is_class(reader, 1))
        .ignore_then(separated(predicate(atom), token(Comma)))
        .then_ignore(need(CloseParen));
    let class = ahead(|reader| is_class(reader, 0)).ignore_then(predicate(atom)).map(|class| vec![class]);
    let arrow = token_if(|reader| reader.is_next(0, "=>")).or(missing("`=>`"));
    let group =
        separated(choice([enclosed.rule(), class.rule(), relation(plain)]).rule(), and).then_ignore(arrow);
    let groups = many(ahead(has_premises).ignore_then(group).rule(), 0);
    groups.map(|groups| groups.into_iter().flatten().flatten().collect()).rule()
}

pub fn constrained(scheme: &Tree<TypeExpr>, plain: &Tree<TypeExpr>, atom: &Tree<TypeExpr>) -> Tree<TypeExpr> {
    premises(plain, atom).then(scheme.clone()).build(|(premises, body), reader, start| {
        match premises.is_empty() {
            true => body,
            false => reader.node(start, TypeKind::Given(premises, body)),
        }
    })
}

/// An OCaml class has a name with a small letter, and then `=` or parameters.
pub fn class(types: &Types) -> Rule<PhraseKind> {
    let declares = token_if(|reader| {
        reader.is_next(0, "class")
            && (reader.peek(1) == Upper || reader.peek(1) == OpenParen && is_class(reader, 2))
    });
    let declaration = unsupported_if(has_premises, "superclasses").ignore_then(predicate(&types.atom));
    let instantiates = token_if(|reader| {
        reader.is_next(0, "class") && reader.is_next(1, "instance") && reader.peek(2) != Equal
    });
    let instance = premises(&types.plain, &types.atom).then(predicate(&types.atom));
    let instance = instance.map(|(premises, conclusion)| PhraseKind::Instance(premises, conclusion));
    let instance = instantiates.then(token(Lower)).ignore_then(instance);
    declares.ignore_then(declaration).map(PhraseKind::Class).or(instance).rule()
}
