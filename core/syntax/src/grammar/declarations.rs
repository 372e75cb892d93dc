//! `type`, `exception` and `val`.

use chumsky::prelude::*;

use super::combinators::*;
use super::patterns::{constructor, label};
use super::predicates::class;
use super::reader::Reader;
use super::types::{Types, type_name, variable};
use crate::lex::Kind::*;
use crate::tree::*;

pub fn declaration(types: &Types) -> Rule<PhraseKind> {
    let renaming = unsupported_if(|reader| reader.peek(0) == Equal, "renaming an exception");
    let value_name = name(token_if(|reader| matches!(reader.peek(0), Lower | LowerPath | OperatorName)));
    // In the `lambda` syntax any other `val` is Standard ML's.
    let val = token_if(|reader| reader.peek(0) == Val && (!reader.is_lambda() || reader.peek(2) == Colon));
    choice([
        token(Type)
            .ignore_then(flag(Nonrec))
            .then(separated(type_declaration(types), token(And)))
            .map(|(nonrec, declarations)| PhraseKind::Types { recursive: !nonrec, declarations })
            .rule(),
        token(Exception)
            .ignore_then(constructor_declaration(types))
            .then_ignore(renaming)
            .map(PhraseKind::Exception)
            .rule(),
        val.ignore_then(value_name.or(missing("a name")))
            .then(need(Colon).ignore_then(unboxed(&types.constrained)))
            .map(|(name, ty)| PhraseKind::Val(name, ty))
            .rule(),
        class(types),
    ])
    .rule()
}

pub fn type_parameters() -> Rule<Vec<TypeParameter>> {
    let sign = token(Plus).to(Sign::Plus).or(token(Minus).to(Sign::Minus)).or_not();
    let parameter = sign
        .then(variable().or(name(token(Underscore))))
        .map(|(sign, name)| TypeParameter { name, sign })
        .rule();
    let several =
        separated(parameter.clone().or(missing("a type variable such as `'a`")).rule(), token(Comma));
    several.delimited_by(token(OpenParen), need(CloseParen)).or(parameter.or_not().map(Vec::from_iter)).rule()
}

fn type_declaration(types: &Types) -> Rule<TypeDeclaration> {
    let name = type_name().or(missing("the type's name (with a small first letter)"));
    let is_extension = |reader: &Reader| {
        reader.lexed.spelling(reader.next) == "+=" || (reader.peek(0), reader.peek(1)) == (Equal, DotDot)
    };
    group((
        type_parameters(),
        name.then_ignore(unsupported_if(is_extension, "extensible variants")),
        type_body(types),
    ))
    .build(|(parameters, name, body), reader, start| TypeDeclaration {
        name,
        parameters,
        body,
        span: reader.since(start),
    })
}

fn type_body(types: &Types) -> Rule<TypeBody> {
    let field = group((flag(Mutable), label(), need(Colon).ignore_then(unboxed(&types.scheme))))
        .map(|(mutable, name, ty)| FieldDeclaration { name, mutable, ty })
        .rule();
    let record = token(OpenBrace)
        .then(mistake_if(|reader| reader.peek(0) == CloseBrace, "A record needs at least one field."))
        .ignore_then(items_until(field, CloseBrace));
    let no_constructors = token_if(|reader| reader.peek(0) == Bar && ends_declaration(reader, 1));
    let variant = ahead(starts_variant)
        .then(flag(Bar))
        .ignore_then(separated(constructor_declaration(types), token(Bar)));
    let message = "A constructor starts with a capital letter.";
    let small_constructor =
        mistake_if(|reader| reader.peek(0) == Lower && matches!(reader.peek(1), Of | Bar), message);
    let abbreviation = small_constructor
        .ignore_then(unboxed(&types.plain))
        .then_ignore(unsupported_if(|reader| reader.peek(0) == Equal, "re-exported types"));
    let isomorphic = token_if(|reader| {
        reader.peek(0) == Isomorphic
            || (reader.peek(0) == Prefix && reader.lexed.spelling(reader.next) == "~=")
    });
    let definition = choice([
        record.map(TypeBody::Record).rule(),
        no_constructors.map(|_| TypeBody::Variant(Vec::new())).rule(),
        variant.map(TypeBody::Variant).rule(),
        abbreviation.map(TypeBody::Abbreviation).rule(),
    ]);
    token(Equal)
        .ignore_then(definition)
        .or(isomorphic.ignore_then(unboxed(&types.plain)).map(TypeBody::Isomorphic))
        .or_not()
        .map(|body| body.unwrap_or(TypeBody::Abstract))
        .rule()
}

fn ends_declaration(reader: &Reader, distance: usize) -> bool {
    matches!(reader.peek(distance), And | SemiSemi | Finish | Let | Type | Exception | Val | End | Reserved)
}

/// In the `lambda` syntax a capital may also be a variable, as in `type X pair = X × X`.
fn starts_variant(reader: &Reader) -> bool {
    match reader.peek(0) {
        Upper if reader.is_lambda() => !matches!(reader.peek(1), Arrow | Star | Plus | Lower | LowerPath),
        kind => matches!(kind, Bar | Upper | UpperPath),
    }
}

fn starts_inline_record(reader: &Reader) -> bool {
    reader.peek(0) == OpenBrace && (!reader.has_record_types || reader.peek(1) == Mutable)
}

fn constructor_declaration(types: &Types) -> Rule<ConstructorDeclaration> {
    let message = "Put a constructor's function type in parentheses, as in `F of (int -> int)`.";
    let arguments = token(Of)
        .then(unsupported_if(starts_inline_record, "inline records"))
        .ignore_then(separated(unboxed(&types.applied), token(Star)))
        .then_ignore(mistake_if(|reader| reader.peek(0) == Arrow, message));
    constructor()
        .or(missing("a capitalised constructor"))
        .then_ignore(unsupported_if(|reader| reader.peek(0) == Colon, "GADTs"))
        .then(arguments.or_not())
        .map(|(name, arguments)| ConstructorDeclaration { name, arguments: arguments.unwrap_or_default() })
        .rule()
}
