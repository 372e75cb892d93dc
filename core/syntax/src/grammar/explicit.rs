//! The forms of the system `explicit`.

use chumsky::prelude::*;

use super::Ml;
use super::combinators::*;
use super::forms::starts_form;
use super::reader::Reader;
use super::types::{binder, variable};
use crate::lex::Kind::*;
use crate::tree::*;

/// Whether brackets that hold a type start `distance` tokens ahead. Those that cannot, as in
/// `f []` and `f [1; 2]`, hold a list.
pub fn starts_type_argument(reader: &Reader, distance: usize) -> bool {
    let is_in_types = |kind: &_| {
        matches!(kind, Lower | Upper | LowerPath | TypeVariable | Underscore | Forall | Exists | Dot)
            || matches!(kind, Arrow | Star | Plus | Wedge | Conjunction | OpenParen | CloseParen | Comma)
    };
    reader.is_explicit
        && reader.peek(distance) == OpenList
        && reader.peek(distance + 1) != CloseList
        && (distance + 1..).map(|ahead| reader.peek(ahead)).find(|kind| !is_in_types(kind)) == Some(CloseList)
}

pub fn type_argument(ml: &Ml) -> Tree<TypeExpr> {
    token_if(|reader| starts_type_argument(reader, 0))
        .ignore_then(ml.types.scheme.clone())
        .then_ignore(need(CloseList))
        .rule()
}

pub fn form(ml: &Ml, argument: &Tree<Expr>) -> Tree<Expr> {
    let abstraction = token(TypeLambda).ignore_then(binder()).then(ml.sequence.clone()).build(
        |(variables, body), reader, start| {
            reader.rise(start, variables.len() - 1);
            reader.node(start, ExprKind::TypeFun(variables, body))
        },
    );
    choice([abstraction, package(ml, argument), opening(ml)]).rule()
}

/// `abs [T] [U] e` is `abs [T] (abs [U] e)`.
fn package(ml: &Ml, argument: &Tree<Expr>) -> Tree<Expr> {
    let form = ahead(|reader| starts_form(reader.peek(0))).ignore_then(ml.expression.clone());
    token(Pack).ignore_then(many(type_argument(ml), 0)).then(form.or(argument.clone())).build(
        |(mut witnesses, contents), reader, start| {
            if witnesses.is_empty() {
                witnesses.push(Box::new(TypeExpr { kind: TypeKind::Any, span: reader.token_span(start) }));
            }
            witnesses.into_iter().rfold(contents, |inner, ty| reader.node(start, ExprKind::Pack(*ty, inner)))
        },
    )
}

fn opening(ml: &Ml) -> Tree<Expr> {
    let hidden = token(OpenList)
        .ignore_then(variable().or(missing("a type variable such as `X`")))
        .then_ignore(need(CloseList));
    let binding = ml.patterns.full.clone().then(need(Equal).ignore_then(ml.sequence.clone())).build(
        |(pattern, value), reader, start| {
            let (pattern, value, span) = (*pattern, *value, reader.since(start));
            Box::new(Binding { pattern, parameters: Vec::new(), annotation: None, value, span })
        },
    );
    group((token(Use).ignore_then(hidden.or_not()), binding, need(In).ignore_then(ml.sequence.clone())))
        .node(|(hidden, binding, body)| ExprKind::Use(hidden, binding, body))
}
