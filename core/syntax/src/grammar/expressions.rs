//! OCaml's expressions: sequences of chains of operators, over applications and keyword forms.
//!
//! A form such as `fun` or `if` stands where an operand does, and takes in every operator to its right.

use chumsky::prelude::*;

use super::atoms::{argument, starts_argument};
use super::combinators::*;
use super::explicit::{starts_type_argument, type_argument};
use super::operators::{Grouping, Operands, Operators};
use super::patterns::{constructor, signed};
use super::reader::Reader;
use super::{Ml, forms};
use crate::SyntaxError;
use crate::lex::Kind::{self, *};
use crate::tree::*;

pub fn starts_expression(reader: &Reader, distance: usize) -> bool {
    let kind = reader.peek(distance);
    starts_argument(reader, distance) || forms::starts_form(kind) || is_sign(kind)
}

fn is_sign(kind: Kind) -> bool {
    matches!(kind, Minus | Plus | FloatSign)
}

/// Expressions between semicolons. One more semicolon may end it.
pub fn sequence(expression: Tree<Expr>) -> Tree<Expr> {
    let separator = token_if(|reader| reader.peek(0) == Semi && starts_expression(reader, 1));
    let rest = many(separator.ignore_then(expression.clone()).map(|step| *step).rule(), 0);
    let trailing = flag(Semi);
    rule(move |cursor| {
        let start = cursor.state().next;
        let mut whole = cursor.parse(&expression)?;
        if cursor.state().peek(0) == Semi {
            let mut steps = cursor.parse(&rest)?;
            if !steps.is_empty() {
                steps.insert(0, *whole);
                whole = cursor.state().node(start, ExprKind::Sequence(steps));
            }
            cursor.parse(&trailing)?;
        }
        Ok(whole)
    })
}

pub fn expression(ml: &Ml) -> Tree<Expr> {
    let argument = argument(ml);
    let form = ahead(|reader| forms::starts_form(reader.peek(0))).ignore_then(forms::form(ml, &argument));
    let unsigned = choice([form.rule(), construction(&argument), application(ml, argument)]);
    let sign = token_if(|reader| is_sign(reader.peek(0)));
    let operand = sign.repeated().foldr_with(unsigned, |sign, operand, extra| {
        let reader = extra.state();
        reader.node(sign, apply_sign(reader.name(sign), operand))
    });
    OPERATORS.over(operand.rule())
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
    ExprKind::Prefix(Name { text: format!("~{}", sign.text), ..sign }, operand)
}

fn construction(argument: &Tree<Expr>) -> Tree<Expr> {
    let message = "A constructor takes one argument. Put that in parentheses, as in `Some (f x)`, or make \
                   a tuple of several, as in `Node (l, r)`.";
    ahead(|reader| {
        matches!(reader.peek(0), Upper | UpperPath)
            && starts_argument(reader, 1)
            && !starts_type_argument(reader, 1)
    })
    .ignore_then(constructor())
    .then(argument.clone())
    .then_ignore(mistake_if(|reader| starts_argument(reader, 0), message))
    .node(|(name, argument)| ExprKind::Construct(name, Some(argument)))
}

enum Given {
    Term(Box<Expr>),
    Type(Box<TypeExpr>),
}

/// An argument that is applied to others, or assigned to, or alone.
fn application(ml: &Ml, argument: Tree<Expr>) -> Tree<Expr> {
    let given = type_argument(ml).map(Given::Type).or(argument.clone().map(Given::Term));
    let next = ahead(|reader| starts_argument(reader, 0)).ignore_then(given);
    let applied = argument.foldl_with(next.repeated(), |function, argument, extra| {
        let (reader, start) = place(extra);
        let kind = match argument {
            Given::Term(argument) => ExprKind::Apply(function, argument),
            Given::Type(ty) => ExprKind::TypeApply(function, *ty),
        };
        reader.node(start, kind)
    });
    let assignment = token(BackArrow).then(ml.expression.clone()).or_not();
    applied.then(assignment).build(|(target, assignment), reader, start| {
        let Some((arrow, value)) = assignment else { return target };
        let is_bare = target.span == reader.token_span(start).to(reader.token_span(arrow - 1));
        let kind = match target.kind {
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
    })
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
