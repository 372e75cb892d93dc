//! The expressions that start with a keyword.

use chumsky::prelude::*;

use super::atoms::starts_argument;
use super::combinators::*;
use super::reader::Reader;
use super::types::binder;
use super::{Ml, bindings, explicit};
use crate::diagnose::A_PARAMETER;
use crate::lex::Kind::{self, *};
use crate::tree::*;

/// The keywords of [`cases`], for a look ahead that has no parser to hand.
pub fn starts_form(kind: Kind) -> bool {
    matches!(
        kind,
        Let | If | Match | Try | Fun | Function | While | For | Assert | Lazy | Lambda | Fn | Exists | Forall
    ) || matches!(kind, TypeLambda | Pack | Use | LetOperator)
}

pub fn cases(ml: &Ml, argument: &Tree<Expr>) -> Vec<Case<Box<Expr>>> {
    let explicit = explicit::form(ml, argument);
    let body = ml.sequence.clone();
    let quantified = |keyword| token(keyword).ignore_then(binder()).then(body.clone()).rule();
    let message = "`assert` and `lazy` take one argument. Put it in parentheses, as in `assert (f x)`.";
    let argument = argument.clone().then_ignore(mistake_if(|reader| starts_argument(reader, 0), message));
    let marked = |keyword| token(keyword).ignore_then(argument.clone()).rule();
    let loop_body = need(Do).ignore_then(body.clone()).then_ignore(need(Done)).rule();
    let direction = token(To).to(true).or(token(Downto).to(false)).or(missing("`to` or `downto`"));
    let while_loop = token(While).ignore_then(body.clone()).then(loop_body.clone());
    let for_loop = group((
        token(For).ignore_then(unboxed(&ml.patterns.full)),
        need(Equal).ignore_then(body.clone()),
        direction,
        body.clone(),
        loop_body,
    ));
    vec![
        (&[Let], bindings::let_expression(ml)),
        (&[LetOperator], bindings::binding_operators(ml)),
        (&[If], conditional(ml.sequence.clone(), ml.expression.clone(), ahead(|_| true))),
        (&[Match], with_arms(ml, ExprKind::Match)),
        (&[Try], with_arms(ml, ExprKind::Try)),
        (&[Fun, Lambda, Fn], function(ml)),
        (&[Function], token(Function).ignore_then(arms(ml)).node(ExprKind::Function)),
        (&[TypeLambda, Pack, Use], explicit),
        (&[Assert], marked(Assert).node(ExprKind::Assert)),
        (&[Lazy], marked(Lazy).node(ExprKind::Lazy)),
        (&[Exists], quantified(Exists).node(|(variables, body)| ExprKind::Exists(variables, body))),
        (&[Forall], quantified(Forall).node(|(variables, body)| ExprKind::Forall(variables, body))),
        (&[While], while_loop.node(|(test, body)| ExprKind::While(test, body))),
        (
            &[For],
            for_loop.node(|(counter, from, upward, to, body)| ExprKind::For {
                counter,
                from,
                upward,
                to,
                body,
            }),
        ),
    ]
}

/// `match` or `try`, from its keyword on.
fn with_arms(ml: &Ml, kind: fn(Box<Expr>, Vec<Arm>) -> ExprKind) -> Tree<Expr> {
    let (subject, arms) = (ml.sequence.clone().then_ignore(need(With)).rule(), arms(ml));
    rule(move |cursor| {
        let start = advance(cursor);
        let kind = kind(cursor.follow(&subject)?, cursor.follow(&arms)?);
        Ok(cursor.state().node(start, kind))
    })
}

/// `if … then …` and where it starts.
pub type Branch = (usize, Box<Expr>, Box<Expr>);

/// A run of `if … then … else if … then …`, up to its last `else`.
pub fn branches(condition: Tree<Expr>, branch: Tree<Expr>) -> Rule<Vec<Branch>> {
    let head = group((token(If), condition.then_ignore(need(Then)), branch)).rule();
    separated(head, token_if(|reader| (reader.peek(0), reader.peek(1)) == (Else, If)))
}

pub fn join_branch(
    reader: &mut Reader,
    (start, condition, then): Branch,
    otherwise: Option<Box<Expr>>,
) -> Box<Expr> {
    reader.node(start, ExprKind::If(condition, then, otherwise))
}

/// A whole chain of `if`. Where there is no last `else`, `without_else` must pass.
pub fn conditional(condition: Tree<Expr>, branch: Tree<Expr>, without_else: Rule<()>) -> Tree<Expr> {
    let otherwise = token(Else).ignore_then(branch.clone()).map(Some).or(without_else.map(|()| None));
    branches(condition, branch).then(otherwise).build(|(mut branches, otherwise), reader, _| {
        let innermost = join_branch(reader, branches.remove(branches.len() - 1), otherwise);
        branches.into_iter().rfold(innermost, |rest, branch| join_branch(reader, branch, Some(rest)))
    })
}

/// `fun x -> e`, `λx. e`, and Standard ML's `fn x => e`, which a semicolon ends.
fn function(ml: &Ml) -> Tree<Expr> {
    let parameters = many(ml.patterns.parameter.clone(), 1).or(missing(A_PARAMETER)).rule();
    let annotated_body = token(Colon)
        .ignore_then(ml.types.applied.clone())
        .then_ignore(need(Arrow))
        .then(ml.sequence.clone())
        .node(|(ty, body)| ExprKind::Annotated(body, *ty));
    let body_after = |separator: Rule<usize>| separator.ignore_then(ml.sequence.clone()).rule();
    let with = |keyword, parameters: &Rule<Vec<Parameter>>, body: Tree<Expr>| {
        token(keyword).ignore_then(parameters.clone()).then(body).rule()
    };
    let textbook_parameters = many(typed_parameter(ml).or(ml.patterns.parameter.clone()).rule(), 1);
    choice([
        with(Fun, &parameters, annotated_body.or(body_after(need(Arrow))).rule()),
        with(
            Lambda,
            &textbook_parameters.or(missing(A_PARAMETER)).rule(),
            body_after(token(Arrow).or(need(Dot)).rule()),
        ),
        with(Fn, &parameters, need(FatArrow).ignore_then(ml.expression.clone()).rule()),
    ])
    .build(|(parameters, body), reader, start| join_function(reader, start, parameters, body))
}

/// The `x : int` of `λx : int. e`.
fn typed_parameter(ml: &Ml) -> Rule<Parameter> {
    ahead(|reader| (reader.peek(0), reader.peek(1)) == (Lower, Colon))
        .ignore_then(ml.patterns.parameter.clone())
        .then(token(Colon).ignore_then(ml.types.plain.clone()))
        .node(|(name, ty)| PatternKind::Annotated(Box::new(name.pattern), *ty))
        .map(|pattern: Box<Pattern>| Parameter { span: pattern.span, pattern: *pattern })
        .rule()
}

pub fn join_function(
    reader: &mut Reader,
    start: usize,
    parameters: Vec<Parameter>,
    body: Box<Expr>,
) -> Box<Expr> {
    reader.rise(start, parameters.len());
    reader.node(start, ExprKind::Fun(parameters, body))
}

fn arms(ml: &Ml) -> Rule<Vec<Arm>> {
    let guard = token(When).then(ml.sequence.clone()).build(|(keyword, condition), reader, _| Guard {
        keyword: reader.token_span(keyword),
        condition: *condition,
    });
    let head = ml.patterns.full.clone().then(guard.or_not()).then_ignore(need(Arrow)).rule();
    let body = ml.sequence.clone();
    let arm = rule(move |cursor| {
        let start = cursor.state().next;
        let ((pattern, guard), body) = (cursor.follow(&head)?, cursor.follow(&body)?);
        Ok(Arm { pattern: *pattern, guard, body: *body, span: cursor.state().since(start) })
    });
    flag(Bar).ignore_then(separated(arm, token(Bar))).rule()
}
