//! `let`, and Standard ML's `val` and `fun`.

use chumsky::prelude::*;

use super::Ml;
use super::combinators::*;
use super::reader::Reader;
use crate::lex::Kind::*;
use crate::lex::Lexed;
use crate::tree::*;

fn binding(ml: &Ml, value: Tree<Expr>) -> Rule<Binding> {
    let follows_name = ahead(|reader| {
        let before = |distance| reader.lexed.kind(reader.next.wrapping_sub(distance));
        matches!(before(1), Lower | OperatorName) && matches!(before(2), Let | Rec | And | FunDeclaration)
    });
    let parameters = follows_name.ignore_then(many(ml.patterns.parameter.clone(), 0)).or_not();
    let annotation = token(Colon).ignore_then(unboxed(&ml.types.scheme)).or_not();
    let local_exception =
        unsupported_if(|reader| reader.peek(0) == Exception, "local exceptions (`let exception`)");
    group((
        local_exception.ignore_then(ml.patterns.full.clone()),
        parameters,
        annotation,
        need(Equal).ignore_then(value),
    ))
    .build(|(pattern, parameters, annotation, value), reader, start| {
        let parameters = parameters.unwrap_or_default();
        reader.rise(start, parameters.len());
        Binding { pattern: *pattern, parameters, annotation, value: *value, span: reader.since(start) }
    })
}

/// Bindings joined by `and`, after a `keyword` that tells whether they are recursive.
fn group_after(keyword: Rule<bool>, binding: Rule<Binding>) -> Rule<Group> {
    keyword.then(separated(binding, token(And))).build(|(recursive, bindings), reader, start| Group {
        recursive,
        bindings,
        span: reader.since(start),
    })
}

pub fn let_group(ml: &Ml) -> Rule<Group> {
    let keyword = token_if(|reader| reader.peek(0) == Let && !starts_standard_ml_let(reader));
    group_after(keyword.ignore_then(flag(Rec)).rule(), binding(ml, ml.sequence.clone()))
}

/// Any number of `let … in`, then their body.
pub fn let_run(ml: &Ml) -> Rule<(Vec<Group>, Box<Expr>)> {
    many(let_group(ml).then_ignore(need(In)).rule(), 0).then(ml.sequence.clone()).rule()
}

/// `val x = e` or `fun f x = e`, with the semicolon that may end it.
pub fn standard_ml_group(ml: &Ml) -> Rule<Group> {
    let val = token_if(|reader| reader.is_lambda() && reader.peek(0) == Val).ignore_then(flag(Rec));
    let keyword = val.or(token(FunDeclaration).to(true)).rule();
    group_after(keyword, binding(ml, ml.expression.clone())).then_ignore(flag(Semi)).rule()
}

fn starts_standard_ml_let(reader: &Reader) -> bool {
    reader.is_lambda() && reader.peek(0) == Let && matches!(reader.peek(1), Val | FunDeclaration)
}

/// `let val … in … end`
pub fn standard_ml_let(ml: &Ml) -> Tree<Expr> {
    token_if(starts_standard_ml_let)
        .ignore_then(many(standard_ml_group(ml), 1))
        .then(ml.sequence.clone().delimited_by(need(In), need(End)))
        .node(|(groups, body)| ExprKind::Let(groups, body))
}

/// Tells the `fun` of `fun f x = …` from that of `fun f x -> …`, by what ends the parameters.
pub fn mark_function_declarations(lexed: &mut Lexed) {
    let mut open: Option<(usize, usize)> = None;
    for index in 0..lexed.tokens.len() {
        let kind = lexed.kind(index);
        open = match (kind, open) {
            (Fun, _) if lexed.kind(index + 1) == Lower && lexed.kind(index + 2) != Equal => Some((index, 0)),
            (Equal, Some((keyword, 0))) => {
                lexed.tokens[keyword].kind = FunDeclaration;
                None
            }
            (Fun, _) | (Arrow, Some((_, 0))) | (_, None) => None,
            (_, Some((keyword, depth))) if kind.opens() => Some((keyword, depth + 1)),
            (_, Some((keyword, depth))) if kind.closes() => {
                depth.checked_sub(1).map(|depth| (keyword, depth))
            }
            _ => open,
        };
    }
}
