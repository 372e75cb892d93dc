//! OCaml's expressions: sequences of chains of operators, over applications and keyword forms.
//!
//! A form such as `fun` or `if` stands where an operand does, and takes in every operator to its right.

use chumsky::prelude::*;

use super::atoms::{argument, starts_argument};
use super::combinators::*;
use super::explicit::{starts_type_argument, type_argument};
use super::operators::{Grouping, Operands, Operators};
use super::patterns::signed;
use super::reader::Reader;
use super::{Ml, forms, labels};
use crate::SyntaxError;
use crate::lex::CONSTRUCTORS;
use crate::lex::Kind::{self, *};
use crate::tree::*;

pub fn starts_expression(reader: &Reader, distance: usize) -> bool {
    let kind = reader.peek(distance);
    starts_argument(reader, distance) || forms::starts_form(kind) || SIGNS.contains(&kind)
}

const SIGNS: &[Kind] = &[Minus, Plus, FloatSign];

/// Expressions between semicolons. One more semicolon may end it.
pub fn sequence(expression: Tree<Expr>) -> Tree<Expr> {
    let separator = token_if(|reader| reader.peek(0) == Semi && starts_expression(reader, 1));
    let rest = many(separator.ignore_then(expression.clone()).map(|step| *step).rule(), 0);
    let trailing = flag(Semi);
    rule(move |cursor| {
        let start = cursor.state().next;
        let mut whole = cursor.follow(&expression)?;
        if cursor.state().peek(0) == Semi {
            let mut steps = cursor.follow(&rest)?;
            if !steps.is_empty() {
                steps.insert(0, *whole);
                whole = cursor.state().node(start, ExprKind::Sequence(steps));
            }
            cursor.follow(&trailing)?;
        }
        Ok(whole)
    })
}

pub fn expression(ml: &Ml) -> Tree<Expr> {
    let argument = argument(ml);
    let application = application(ml, argument.clone());
    let mut cases = forms::cases(ml, &argument);
    debug_assert!(cases.iter().flat_map(|case| case.0).all(|&kind| forms::starts_form(kind)));
    cases.push((CONSTRUCTORS, construction(&argument, application.clone())));
    cases.push((&[Tag], construction(&argument, application.clone())));
    let sign = token_if(|reader| SIGNS.contains(&reader.peek(0)));
    let signed = sign.repeated().foldr_with(by_token(&cases, &application), |sign, operand, extra| {
        let reader = extra.state();
        reader.node(sign, apply_sign(reader.name(sign), operand))
    });
    cases.push((SIGNS, signed.rule()));
    OPERATORS.over(by_token(&cases, &application))
}

fn apply_sign(sign: Name, operand: Box<Expr>) -> ExprKind {
    if let ExprKind::Literal(number) = &operand.kind
        && let Some(number) = signed(&sign.text, number)
    {
        return ExprKind::Literal(number);
    }
    if let ExprKind::Quantity(number, unit) = &operand.kind
        && let Some(Literal::Float(number)) = signed(&sign.text, &Literal::Float(*number))
    {
        return ExprKind::Quantity(number, unit.clone());
    }
    ExprKind::Prefix(Name { text: format!("~{}", sign.text).into(), ..sign }, operand)
}

/// From a constructor on. With no argument it is left to `otherwise`.
fn construction(argument: &Tree<Expr>, otherwise: Tree<Expr>) -> Tree<Expr> {
    let message = "A constructor takes one argument. Put that in parentheses, as in `Some (f x)`, or make \
                   a tuple of several, as in `Node (l, r)`.";
    let surplus = mistake_if(|reader| starts_argument(reader, 0), message);
    let argument = argument.clone();
    rule(move |cursor| {
        if !starts_argument(cursor.state(), 1) || starts_type_argument(cursor.state(), 1) {
            return cursor.follow(&otherwise);
        }
        let (start, argument) = (advance(cursor), cursor.follow(&argument)?);
        cursor.follow(&surplus)?;
        let reader = cursor.state();
        Ok(reader.node(start, ExprKind::Construct(reader.name(start), Some(argument))))
    })
}

/// An argument that is applied to others, or assigned to, or alone.
fn application(ml: &Ml, argument: Tree<Expr>) -> Tree<Expr> {
    let (type_argument, expression) = (type_argument(ml), ml.expression.clone());
    let labelled = labels::argument(argument.clone(), &ml.types.plain);
    let argument = move |cursor: &mut Cursor| {
        plain_name(cursor, ExprKind::Var).map_or_else(|| cursor.follow(&argument), Ok)
    };
    rule(move |cursor| {
        let start = cursor.state().next;
        let mut applied = argument(cursor)?;
        while starts_argument(cursor.state(), 0) || labels::starts_label(cursor.state()) {
            let kind = match starts_type_argument(cursor.state(), 0) {
                true => ExprKind::TypeApply(applied, *cursor.follow(&type_argument)?),
                false if cursor.state().peek(0) == Stray => {
                    ExprKind::Apply(applied, cursor.follow(&labelled)?)
                }
                false => ExprKind::Apply(applied, argument(cursor)?),
            };
            applied = cursor.state().node(start, kind);
        }
        if cursor.state().peek(0) != BackArrow {
            return Ok(applied);
        }
        let (arrow, value) = (advance(cursor), cursor.follow(&expression)?);
        Ok(assignment(cursor.state(), start, *applied, arrow, value))
    })
}

fn assignment(reader: &mut Reader, start: usize, target: Expr, arrow: usize, value: Box<Expr>) -> Box<Expr> {
    let is_bare = target.span == reader.token_span(start).to(reader.token_span(arrow - 1));
    let kind = match target.kind {
        ExprKind::Var(text) if is_bare && reader.objects > 0 => {
            ExprKind::SetVariable(Name { text, span: target.span }, value)
        }
        ExprKind::Field(record, label) if is_bare => ExprKind::SetField(record, label, value),
        ExprKind::Index { of, target, index, .. } if is_bare => {
            ExprKind::Index { of, target, index, value: Some(value) }
        }
        other => {
            let message = "`<-` sets a field, as in `r.x <- 1`, or an element, as in `a.(i) <- 1`. \
                           To set a reference, use `:=`.";
            reader.refuse(SyntaxError::malformed(reader.token_span(arrow), message));
            other
        }
    };
    reader.node(start, kind)
}

const OPERATORS: Operators<Expr> = Operators { ahead: |reader| precedence(reader.peek(0)), join };

pub fn precedence(operator: Kind) -> Option<(u8, Grouping)> {
    Some(match operator {
        Assign => (0, Grouping::Right),
        Comma => (1, Grouping::Flat),
        Or => (2, Grouping::Right),
        Conjunction => (3, Grouping::Right),
        Equal | Comparison => (4, Grouping::Left),
        Append => (5, Grouping::Right),
        Cons => (6, Grouping::Right),
        Plus | Minus | FloatSign | Additive => (7, Grouping::Left),
        Star | Multiplicative => (8, Grouping::Left),
        Power => (9, Grouping::Right),
        _ => return None,
    })
}

pub fn join(reader: &mut Reader, operator: usize, operands: Operands<Expr>) -> ExprKind {
    match reader.lexed.kind(operator) {
        Comma => ExprKind::Tuple(operands.all()),
        _ => ExprKind::Infix(reader.name(operator), operands.left, operands.right),
    }
}
