//! Labelled and optional arguments, parameters and types; and the parameter `(type a)`.

use chumsky::prelude::*;

use super::combinators::*;
use super::reader::Reader;
use crate::diagnose::A_NAME;
use crate::lex::Kind::*;
use crate::tree::*;

#[inline(always)]
pub fn starts_label(reader: &Reader) -> bool {
    reader.peek(0) == Stray
        && matches!(reader.lexed.spelling(reader.next), "~" | "?")
        && matches!(reader.peek(1), Lower | OpenParen)
}

/// `~x:`. After a blank, the colon starts an annotation.
fn has_colon(reader: &Reader) -> bool {
    let touches = reader.token_span(reader.next + 1).end == reader.token_span(reader.next + 2).start;
    (reader.peek(1), reader.peek(2)) == (Lower, Colon) && touches
}

/// The label that the token `sign` makes of the token `name`.
fn label(reader: &Reader, sign: usize, name: usize) -> Name {
    let mark = if reader.lexed.spelling(sign) == "?" { "?" } else { "" };
    Name { text: [mark, reader.lexed.spelling(name)].concat().into(), span: reader.token_span(name) }
}

/// Takes a label's sign, and the `x:` after it if that is there. Gives the label, and whether it had that.
fn head(cursor: &mut Cursor) -> (Name, bool) {
    let (is_written, is_enclosed) = (has_colon(cursor.state()), cursor.state().peek(1) == OpenParen);
    let sign = advance(cursor);
    if is_written {
        advance(cursor);
        advance(cursor);
    }
    (label(cursor.state(), sign, sign + 1 + usize::from(is_enclosed)), is_written)
}

fn own_name() -> Rule<Name> {
    name(token(Lower)).or(missing(A_NAME)).rule()
}

/// `~x:e`, `~x` or `~(x : t)`, and likewise with `?`.
pub fn argument(plain: Tree<Expr>, ty: &Tree<TypeExpr>) -> Tree<Expr> {
    let variable = own_name().node(|name| ExprKind::Var(name.text));
    let annotated = token(OpenParen)
        .ignore_then(variable.clone())
        .then(need(Colon).ignore_then(unboxed(ty)))
        .then_ignore(need(CloseParen))
        .node(|(value, ty)| ExprKind::Annotated(value, ty));
    let punned = annotated.or(variable).rule();
    rule(move |cursor| {
        let start = cursor.state().next;
        let (label, is_written) = head(cursor);
        let value = cursor.follow(if is_written { &plain } else { &punned })?;
        Ok(cursor.state().node(start, ExprKind::Labelled(label, value)))
    })
}

/// A `plain` parameter, or one with a label, or `(type a)`.
pub fn parameter(
    plain: Rule<Parameter>,
    pattern: &Tree<Pattern>,
    ty: &Tree<TypeExpr>,
    default: &Tree<Expr>,
) -> Rule<Parameter> {
    let enclosed = |inner: Tree<Pattern>, default: Rule<Option<Box<Expr>>>| {
        let annotated = inner.then(token(Colon).ignore_then(unboxed(ty)).or_not()).build(annotate);
        let opener = token_if(|reader| reader.peek(0) == OpenParen && reader.peek(1) != CloseParen);
        opener.ignore_then(annotated).then(default).then_ignore(need(CloseParen)).rule()
    };
    let default = token(Equal).ignore_then(default.clone()).or_not().rule();
    let bare = plain.clone().map(|it| (Box::new(it.pattern), None)).or(missing("a pattern")).rule();
    let variable = own_name().node(|name| PatternKind::Var(name.text));
    let punned =
        |default| enclosed(variable.clone(), default).or(variable.clone().map(|it| (it, None))).rule();
    // By whether it is optional, and then whether its label is written apart from its pattern.
    let forms = [
        [punned(rule(|_| Ok(None))), bare.clone()],
        [punned(default.clone()), enclosed(pattern.clone(), default).or(bare).rule()],
    ];
    let types = token(OpenParen)
        .then(token(Type))
        .ignore_then(many(name(token(Lower)), 1).or(missing("the name of a type")))
        .then_ignore(need(CloseParen))
        .rule();
    rule(move |cursor| {
        let start = cursor.state().next;
        let kind = if starts_label(cursor.state()) {
            let (label, is_written) = head(cursor);
            let form = &forms[usize::from(label.text.starts_with('?'))][usize::from(is_written)];
            let (inner, default) = cursor.follow(form)?;
            PatternKind::Labelled(label, inner, default)
        } else if cursor.state().peek(0) == OpenParen && cursor.state().peek(1) == Type {
            PatternKind::Types(cursor.follow(&types)?)
        } else {
            return cursor.follow(&plain);
        };
        let pattern: Box<Pattern> = cursor.state().node(start, kind);
        Ok(Parameter { span: pattern.span, pattern: *pattern })
    })
}

pub fn annotate(
    (pattern, ty): (Box<Pattern>, Option<TypeExpr>),
    reader: &mut Reader,
    start: usize,
) -> Box<Pattern> {
    match ty {
        Some(ty) => reader.node(start, PatternKind::Annotated(pattern, ty)),
        None => pattern,
    }
}

/// An `operand` of a type's operators, with any `x:` or `?x:` before it.
pub fn labelled_type(operand: Tree<TypeExpr>) -> Tree<TypeExpr> {
    rule(move |cursor| {
        let reader = cursor.state();
        let (start, signs) = (reader.next, usize::from(reader.peek(0) == Stray && reader.is_next(0, "?")));
        if (reader.peek(signs), reader.peek(signs + 1)) != (Lower, Colon) {
            return cursor.follow(&operand);
        }
        let label = label(reader, start, start + signs);
        for _ in 0..signs + 2 {
            advance(cursor);
        }
        let ty = cursor.follow(&operand)?;
        Ok(cursor.state().node(start, TypeKind::Labelled(label, ty)))
    })
}

/// In `x:int * int -> t`, the label is that of the whole tuple.
pub fn tuple_type(mut parts: Vec<TypeExpr>) -> TypeKind {
    let TypeKind::Labelled(label, first) = &mut parts[0].kind else { return TypeKind::Tuple(parts) };
    let (label, span) = (label.clone(), first.span);
    parts[0] = std::mem::replace(first, TypeExpr { kind: TypeKind::Any, span });
    let span = span.to(parts[parts.len() - 1].span);
    TypeKind::Labelled(label, Box::new(TypeExpr { kind: TypeKind::Tuple(parts), span }))
}
