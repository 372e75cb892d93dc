//! Objects, and the types of objects and polymorphic variants. A tag itself is read as a constructor is.

use chumsky::prelude::*;

use super::combinators::*;
use super::reader::Reader;
use super::{Ml, bindings};
use crate::SyntaxError;
use crate::lex::Kind::*;
use crate::tree::*;

pub fn starts_object(reader: &Reader, distance: usize) -> bool {
    reader.peek(distance) == Reserved && reader.is_next(distance, "object")
}

/// Whether `#name` comes next.
pub fn starts_send(reader: &Reader) -> bool {
    reader.peek(0) == Stray && reader.is_next(0, "#") && reader.peek(1) == Lower
}

/// What an object may have in OCaml, and not here.
fn left_out(reader: &Reader) -> Option<&'static str> {
    let word = |distance| {
        if reader.peek(distance) == Reserved { reader.lexed.spelling(reader.next + distance) } else { "" }
    };
    match (word(0), word(1)) {
        ("inherit", _) | (_, "virtual") => Some("classes"),
        ("initializer", _) => Some("initializers of objects"),
        ("constraint", _) => Some("constraints in objects"),
        ("method", "private") => Some("private methods"),
        _ => None,
    }
}

/// `object (self) val … method … end`
pub fn object(ml: &Ml) -> Tree<Expr> {
    let (keyword, end) = (token_if(|reader| starts_object(reader, 0)), need(End));
    let this = ahead(|reader| reader.peek(0) == OpenParen)
        .ignore_then(ml.patterns.parameter.clone())
        .or_not()
        .rule();
    let named = ahead(|reader| reader.peek(0) == Lower).or(missing("a name"));
    let (member, mutable) =
        (named.ignore_then(bindings::binding(ml, ml.sequence.clone())).rule(), flag(Mutable));
    rule(move |cursor| {
        let start = cursor.follow(&keyword)?;
        let this = cursor.follow(&this)?.map(|parameter| parameter.pattern);
        let mut object = Object { this, variables: Vec::new(), methods: Vec::new() };
        cursor.state().objects += 1;
        loop {
            let reader = cursor.state();
            if let Some(feature) = left_out(reader) {
                reader.refuse(SyntaxError::unsupported(reader.token_span(reader.next), feature));
            }
            let is_variable = reader.peek(0) == Val;
            if !is_variable && !reader.is_next(0, "method") {
                break;
            }
            advance(cursor);
            let is_mutable = is_variable && cursor.follow(&mutable)?;
            let binding = cursor.follow(&member)?;
            if !matches!(binding.pattern.kind, PatternKind::Var(_)) {
                cursor
                    .state()
                    .refuse(SyntaxError::malformed(binding.pattern.span, "Only a name can stand here."));
            }
            if is_variable {
                object.variables.push((is_mutable, binding))
            } else {
                object.methods.push(binding)
            }
        }
        cursor.state().objects -= 1;
        cursor.follow(&end)?;
        // It becomes three levels: its variables, its own name, and its methods.
        cursor.state().rise(start, 2);
        Ok(cursor.state().node(start, ExprKind::Object(Box::new(object))))
    })
}

fn closing_angle() -> Rule<usize> {
    token_if(|reader| reader.is_next(0, ">")).or(missing("`>`")).rule()
}

/// `< m : t; .. >`
pub fn object_type(full: &Tree<TypeExpr>) -> Tree<TypeExpr> {
    let (ty, close) =
        (need(Colon).ignore_then(polymorphic_method()).ignore_then(unboxed(full)).rule(), closing_angle());
    let (semicolon, dots) = (flag(Semi), flag(DotDot));
    rule(move |cursor| {
        let is_empty = cursor.state().is_next(0, "<>");
        check(is_empty || cursor.state().is_next(0, "<"))?;
        let (start, mut entries) = (advance(cursor), Vec::new());
        while !is_empty && cursor.state().peek(0) == Lower {
            let label = advance(cursor);
            entries.push(RowEntry { label: Some(cursor.state().name(label)), ty: Some(cursor.follow(&ty)?) });
            if !cursor.follow(&semicolon)? {
                break;
            }
        }
        let is_open = !is_empty && cursor.follow(&dots)?;
        if !is_empty {
            cursor.follow(&close)?;
        }
        let row = RowType { bound: RowBound::Object { is_open }, entries };
        Ok(cursor.state().node(start, TypeKind::Row(Box::new(row))))
    })
}

fn polymorphic_method() -> Rule<()> {
    unsupported_if(super::types::is_quantified, "polymorphic methods")
}

/// ``[ `A | `B of t ]``, ``[> `A ]`` and ``[< `A | `B > `A ]``
pub fn variant_type(full: &Tree<TypeExpr>) -> Tree<TypeExpr> {
    let conjunction =
        unsupported_if(|reader| reader.peek(0) == Conjunction, "tags with conjunctive types (`&`)");
    let argument =
        token(Of).ignore_then(conjunction.clone()).ignore_then(unboxed(full)).then_ignore(conjunction);
    let tagged =
        name(token(Tag)).then(argument.or_not()).map(|(label, ty)| RowEntry { label: Some(label), ty });
    let entry = tagged.or(unboxed(full).map(|ty| RowEntry { label: None, ty: Some(ty) })).rule();
    let entries = flag(Bar).ignore_then(separated(entry, token(Bar))).rule();
    let (lower, close) = (many(name(token(Tag)), 1).or(missing("a tag")).rule(), need(CloseList));
    rule(move |cursor| {
        let reader = cursor.state();
        let (is_upper, is_lower) = (reader.is_next(1, "<"), reader.is_next(1, ">"));
        let includes = matches!(reader.peek(1), Lower | LowerPath) && reader.peek(2) == Bar;
        check(
            reader.peek(0) == OpenList
                && (is_upper || is_lower || includes || matches!(reader.peek(1), Tag | Bar)),
        )?;
        let start = advance(cursor);
        if is_upper || is_lower {
            advance(cursor);
        }
        let is_empty = is_lower && cursor.state().peek(0) == CloseList;
        let entries = if is_empty { Vec::new() } else { cursor.follow(&entries)? };
        let bound = match (is_upper, is_lower) {
            (true, _) if cursor.state().is_next(0, ">") => {
                advance(cursor);
                RowBound::AtMost(cursor.follow(&lower)?)
            }
            (true, _) => RowBound::AtMost(Vec::new()),
            (_, true) => RowBound::AtLeast,
            _ => RowBound::Exactly,
        };
        cursor.follow(&close)?;
        Ok(cursor.state().node(start, TypeKind::Row(Box::new(RowType { bound, entries }))))
    })
}
