//! Overloading: `class Show 'a`, `class instance Show 'a => Show ('a list)`, `val show : Show 'a => …`.

use chumsky::prelude::*;

use super::combinators::*;
use super::reader::Reader;
use super::types::Types;
use crate::lex::Kind::*;
use crate::tree::*;

fn is_word(reader: &Reader, distance: usize, word: &str) -> bool {
    reader.peek(distance) != Finish && reader.lexed.spelling(reader.next + distance) == word
}

fn predicate(types: &Types) -> Rule<Predicate> {
    let starts_type =
        |reader: &Reader| matches!(reader.peek(0), TypeVariable | Lower | LowerPath | Upper | OpenParen);
    let argument = ahead(starts_type).ignore_then(unboxed(&types.atom)).rule();
    let class = name(token(Upper)).or(missing("a class, with a capital first letter"));
    class
        .then(many(argument, 1).or(missing(crate::diagnose::A_TYPE)))
        .map(|(class, arguments)| Predicate { class, arguments })
        .rule()
}

/// Whether a capitalised word starts here, and `=>` follows the types after it.
fn starts_premise(reader: &Reader) -> bool {
    let mut depth = 0_u32;
    let is_inside = |&distance: &usize| match reader.peek(distance) {
        OpenParen => depth.checked_add(1).map(|deeper| depth = deeper).is_some(),
        CloseParen => depth.checked_sub(1).map(|outer| depth = outer).is_some(),
        TypeVariable | Lower | LowerPath | Upper => true,
        kind => depth > 0 && kind != Finish,
    };
    reader.peek(0) == Upper && is_word(reader, (0..).take_while(is_inside).count(), "=>")
}

fn premises(types: &Types) -> Rule<Vec<Predicate>> {
    let arrow = token_if(|reader| is_word(reader, 0, "=>")).or(missing("`=>`"));
    many(ahead(starts_premise).ignore_then(predicate(types)).then_ignore(arrow).rule(), 0)
}

/// A scheme, after any number of `Class types =>`.
pub fn constrained(types: &Types) -> Rule<TypeExpr> {
    premises(types).then(unboxed(&types.scheme)).build(|(premises, body), reader, start| {
        match premises.is_empty() {
            true => body,
            false => TypeExpr { kind: TypeKind::Given(premises, Box::new(body)), span: reader.since(start) },
        }
    })
}

/// An OCaml class has a name with a small letter, and no capital after that.
pub fn class(types: &Types) -> Rule<PhraseKind> {
    let declares = token_if(|reader| is_word(reader, 0, "class") && reader.peek(1) == Upper);
    let instantiates = token_if(|reader| {
        is_word(reader, 0, "class") && is_word(reader, 1, "instance") && reader.peek(2) == Upper
    });
    let instance = instantiates.then(token(Lower)).ignore_then(premises(types).then(predicate(types)));
    let instance = instance.map(|(premises, conclusion)| PhraseKind::Instance(premises, conclusion));
    declares.ignore_then(predicate(types)).map(PhraseKind::Class).or(instance).rule()
}
