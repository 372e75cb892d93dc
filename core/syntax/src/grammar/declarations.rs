//! `type`, `exception`, `val` and `external`.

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
    let described = value_name
        .or(missing("a name"))
        .then(need(Colon).ignore_then(unboxed(&types.constrained)))
        .map(|(name, ty)| PhraseKind::Val(name, ty))
        .rule();
    let primitive = many(literal(token(Text)), 1).or(missing("the name of a primitive, as a string"));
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
        val.ignore_then(described.clone()).rule(),
        word("external").ignore_then(described).then_ignore(need(Equal).then(primitive)).rule(),
        class(types),
    ])
    .rule()
}

pub fn type_parameters() -> Rule<Vec<TypeParameter>> {
    // A `!` says that the type is injective, which matters only to GADTs.
    let marks = token_if(|reader| {
        reader.peek(0).is_operator()
            && ["+", "-", "!", "!+", "!-", "+!", "-!"].iter().any(|it| reader.is_next(0, it))
    });
    let sign = marks.or_not().build(|marks, reader, _| {
        let marks = reader.lexed.spelling(marks?);
        marks.contains('+').then_some(Sign::Plus).or(marks.contains('-').then_some(Sign::Minus))
    });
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

fn fields(types: &Types) -> Rule<Vec<FieldDeclaration>> {
    let field = group((flag(Mutable), label(), need(Colon).ignore_then(unboxed(&types.scheme))))
        .map(|(mutable, name, ty)| FieldDeclaration { name, mutable, ty })
        .rule();
    token(OpenBrace)
        .then(mistake_if(|reader| reader.peek(0) == CloseBrace, "A record needs at least one field."))
        .ignore_then(items_until(field, CloseBrace))
        .rule()
}

fn type_body(types: &Types) -> Rule<TypeBody> {
    let no_constructors = token_if(|reader| reader.peek(0) == Bar && ends_declaration(reader, 1));
    let variant = ahead(starts_variant)
        .then(flag(Bar))
        .ignore_then(separated(constructor_declaration(types), token(Bar)));
    let message = "A constructor starts with a capital letter.";
    let small_constructor =
        mistake_if(|reader| reader.peek(0) == Lower && matches!(reader.peek(1), Of | Bar), message);
    let isomorphic = token_if(|reader| {
        reader.peek(0) == Isomorphic
            || (reader.peek(0) == Prefix && reader.lexed.spelling(reader.next) == "~=")
    });
    let members = choice([
        fields(types).map(TypeBody::Record).rule(),
        no_constructors.map(|_| TypeBody::Variant(Vec::new())).rule(),
        variant.map(TypeBody::Variant).rule(),
    ])
    .rule();
    let private = |body: Rule<TypeBody>| {
        word("private")
            .ignore_then(body.clone())
            .map(|body| TypeBody::Private(Box::new(body)))
            .or(body)
            .rule()
    };
    let listed = unsupported_if(|reader| reader.peek(0) == DotDot, "extensible variants")
        .ignore_then(private(members.clone().or(missing("constructors or fields")).rule()));
    let abbreviation = small_constructor
        .ignore_then(unboxed(&types.plain))
        .then(token(Equal).ignore_then(listed).or_not())
        .map(|(ty, members)| match members {
            Some(members) => TypeBody::Reexport(ty, Box::new(members)),
            None => TypeBody::Abbreviation(ty),
        });
    let definition = private(members.or(abbreviation).rule());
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
        kind => matches!(kind, Bar | Upper | UpperPath) || built_in_constructor(reader).is_some(),
    }
}

/// The name of the constructor that comes next, if it is no capitalised word, and how many tokens it has.
fn built_in_constructor(reader: &Reader) -> Option<(Word, usize)> {
    match (reader.peek(0), reader.peek(1), reader.peek(2)) {
        (OpenList, CloseList, _) => Some(("[]".into(), 2)),
        (OpenParen, Cons, CloseParen) => Some(("::".into(), 3)),
        (OpenParen, CloseParen, _) => Some(("()".into(), 2)),
        (Bool, ..) => Some((reader.word(reader.next), 1)),
        _ => None,
    }
}

fn starts_inline_record(reader: &Reader) -> bool {
    reader.peek(0) == OpenBrace && (!reader.has_record_types || reader.peek(1) == Mutable)
}

fn constructor_declaration(types: &Types) -> Rule<ConstructorDeclaration> {
    let message = "Put a constructor's function type in parentheses, as in `F of (int -> int)`.";
    let inline = ahead(starts_inline_record).ignore_then(fields(types)).node(TypeKind::Inline);
    let built_in = rule(|cursor| {
        let start = cursor.state().next;
        let (text, tokens) = built_in_constructor(cursor.state()).ok_or_else(EmptyErr::default)?;
        for _ in 0..tokens {
            advance(cursor);
        }
        Ok(Name { text, span: cursor.state().since(start) })
    });
    let arguments = token(Of)
        .ignore_then(
            inline.map(|ty: Box<TypeExpr>| vec![*ty]).or(separated(unboxed(&types.applied), token(Star))),
        )
        .then_ignore(mistake_if(|reader| reader.peek(0) == Arrow, message));
    constructor()
        .or(built_in)
        .or(missing("a capitalised constructor"))
        .then_ignore(unsupported_if(|reader| reader.peek(0) == Colon, "GADTs"))
        .then(arguments.or_not())
        .map(|(name, arguments)| ConstructorDeclaration { name, arguments: arguments.unwrap_or_default() })
        .rule()
}
