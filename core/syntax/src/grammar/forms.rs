//! The expressions that start with a keyword.

use chumsky::prelude::*;

use super::atoms::starts_argument;
use super::combinators::*;
use super::reader::Reader;
use super::types::binder;
use super::{Ml, bindings};
use crate::diagnose::A_PARAMETER;
use crate::lex::Kind::{self, *};
use crate::tree::*;

pub fn starts_form(kind: Kind) -> bool {
    matches!(
        kind,
        Let | If | Match | Try | Fun | Function | While | For | Assert | Lazy | Lambda | Fn | Exists | Forall
    )
}

pub fn form(ml: &Ml, argument: &Rule<Expr>) -> Rule<Expr> {
    let body = ml.sequence.clone().map(Box::new).boxed();
    let arms = arms(ml);
    let cases =
        |keyword| token(keyword).ignore_then(body.clone()).then_ignore(need(With)).then(arms.clone()).boxed();
    let quantified = |keyword| token(keyword).ignore_then(binder()).then(body.clone()).boxed();
    let message = "`assert` and `lazy` take one argument. Put it in parentheses, as in `assert (f x)`.";
    let argument = argument.clone().then_ignore(mistake_if(|reader| starts_argument(reader, 0), message));
    let marked = |keyword| token(keyword).ignore_then(argument.clone()).map(Box::new).boxed();
    let loop_body = need(Do).ignore_then(body.clone()).then_ignore(need(Done)).boxed();
    let direction = token(To).to(true).or(token(Downto).to(false)).or(missing("`to` or `downto`"));
    choice([
        bindings::standard_ml_let(ml),
        ahead(|reader| reader.peek(0) == Let)
            .ignore_then(bindings::let_run(ml))
            .node(|(groups, body)| ExprKind::Let(groups, Box::new(body))),
        conditional(ml.sequence.clone(), ml.expression.clone(), ahead(|_| true)),
        cases(Match).node(|(subject, arms)| ExprKind::Match(subject, arms)),
        function(ml),
        token(Function).ignore_then(arms.clone()).node(ExprKind::Function),
        cases(Try).node(|(subject, arms)| ExprKind::Try(subject, arms)),
        marked(Assert).node(ExprKind::Assert),
        marked(Lazy).node(ExprKind::Lazy),
        quantified(Exists).node(|(variables, body)| ExprKind::Exists(variables, body)),
        quantified(Forall).node(|(variables, body)| ExprKind::Forall(variables, body)),
        token(While)
            .ignore_then(body.clone())
            .then(loop_body.clone())
            .node(|(test, body)| ExprKind::While(test, body)),
        group((
            token(For).ignore_then(ml.patterns.full.clone()),
            need(Equal).ignore_then(body.clone()),
            direction,
            body,
            loop_body,
        ))
        .node(|(counter, from, upward, to, body)| ExprKind::For { counter, from, upward, to, body }),
    ])
    .boxed()
}

/// `if … then …` and where it starts.
pub type Branch = (usize, Expr, Expr);

/// A run of `if … then … else if … then …`, up to its last `else`.
pub fn branches(condition: Rule<Expr>, branch: Rule<Expr>) -> Rule<Vec<Branch>> {
    let head = group((token(If), condition.then_ignore(need(Then)), branch)).boxed();
    separated(head, token_if(|reader| (reader.peek(0), reader.peek(1)) == (Else, If)))
}

pub fn join_branch(reader: &mut Reader, (start, condition, then): Branch, otherwise: Option<Expr>) -> Expr {
    reader.node(start, ExprKind::If(Box::new(condition), Box::new(then), otherwise.map(Box::new)))
}

/// A whole chain of `if`. Where there is no last `else`, `without_else` must pass.
pub fn conditional(condition: Rule<Expr>, branch: Rule<Expr>, without_else: Rule<()>) -> Rule<Expr> {
    let otherwise = token(Else).ignore_then(branch.clone()).map(Some).or(without_else.map(|()| None));
    branches(condition, branch).then(otherwise).build(|(mut branches, otherwise), reader, _| {
        let innermost = join_branch(reader, branches.remove(branches.len() - 1), otherwise);
        branches.into_iter().rfold(innermost, |rest, branch| join_branch(reader, branch, Some(rest)))
    })
}

/// `fun x -> e`, `λx. e`, and Standard ML's `fn x => e`, which a semicolon ends.
fn function(ml: &Ml) -> Rule<Expr> {
    let parameters = many(ml.patterns.parameter.clone(), 1).or(missing(A_PARAMETER)).boxed();
    let annotated_body = token(Colon)
        .ignore_then(ml.types.applied.clone())
        .then_ignore(need(Arrow))
        .then(ml.sequence.clone())
        .node(|(ty, body)| ExprKind::Annotated(Box::new(body), ty));
    let body_after = |separator: Rule<usize>| separator.ignore_then(ml.sequence.clone()).boxed();
    let with = |keyword, parameters: &Rule<Vec<Parameter>>, body: Rule<Expr>| {
        token(keyword).ignore_then(parameters.clone()).then(body).boxed()
    };
    let textbook_parameters = many(typed_parameter(ml).or(ml.patterns.parameter.clone()).boxed(), 1);
    choice([
        with(Fun, &parameters, annotated_body.or(body_after(need(Arrow))).boxed()),
        with(
            Lambda,
            &textbook_parameters.or(missing(A_PARAMETER)).boxed(),
            body_after(token(Arrow).or(need(Dot)).boxed()),
        ),
        with(Fn, &parameters, need(FatArrow).ignore_then(ml.expression.clone()).boxed()),
    ])
    .build(|(parameters, body), reader, start| join_function(reader, start, parameters, body))
}

/// The `x : int` of `λx : int. e`.
fn typed_parameter(ml: &Ml) -> Rule<Parameter> {
    ahead(|reader| (reader.peek(0), reader.peek(1)) == (Lower, Colon))
        .ignore_then(ml.patterns.parameter.clone())
        .then(token(Colon).ignore_then(ml.types.plain.clone()))
        .node(|(name, ty)| PatternKind::Annotated(Box::new(name.pattern), ty))
        .map(|pattern: Pattern| Parameter { span: pattern.span, pattern })
        .boxed()
}

pub fn join_function(reader: &mut Reader, start: usize, parameters: Vec<Parameter>, body: Expr) -> Expr {
    reader.rise(start, parameters.len());
    reader.node(start, ExprKind::Fun(parameters, Box::new(body)))
}

fn arms(ml: &Ml) -> Rule<Vec<Arm>> {
    let guard = token(When)
        .then(ml.sequence.clone())
        .build(|(keyword, condition), reader, _| Guard { keyword: reader.token_span(keyword), condition });
    let arm = group((ml.patterns.full.clone(), guard.or_not(), need(Arrow).ignore_then(ml.sequence.clone())))
        .build(|(pattern, guard, body), reader, start| Arm {
            pattern,
            guard,
            body,
            span: reader.since(start),
        });
    flag(Bar).ignore_then(separated(arm, token(Bar))).boxed()
}
