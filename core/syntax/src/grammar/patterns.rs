//! Patterns, and the parameters of functions.

use chumsky::prelude::*;

use super::combinators::*;
use super::operators::{Grouping, Operands, Operators};
use super::reader::Reader;
use crate::SyntaxError;
use crate::diagnose::A_PATTERN;
use crate::lex::Kind::{self, *};
use crate::lex::number::wrap;
use crate::tree::*;

pub struct Patterns {
    pub full: Tree<Pattern>,
    /// Fails without a complaint if no parameter starts here.
    pub parameter: Rule<Parameter>,
}

pub fn patterns(scheme: &Tree<TypeExpr>) -> Patterns {
    let mut declared = Declared::declare();
    let full = nested(&declared);
    let simple = simple(&full, scheme);

    let lazy = token(Lazy).ignore_then(simple.clone()).node(PatternKind::Lazy);
    let head = token_if(|reader| match reader.peek(0) {
        Upper | UpperPath => starts_simple(reader.peek(1)) || reader.peek(1) == Lazy,
        kind => kind == Exception,
    });
    let applied = head.repeated().foldr_with(lazy.or(simple.clone()), |head, argument, extra| {
        let reader = extra.state();
        let kind = match reader.lexed.kind(head) {
            Exception => PatternKind::Exception(argument),
            _ => PatternKind::Construct(reader.name(head), Some(argument)),
        };
        reader.node(head, kind)
    });
    declared.define(Operators { ahead: operator, join }.over(applied.rule()));

    let parameter = ahead(|reader| starts_simple(reader.peek(0)))
        .ignore_then(simple)
        .build(|pattern, reader, start| Parameter { pattern: *pattern, span: reader.since(start) });
    Patterns { full, parameter }
}

fn starts_simple(kind: Kind) -> bool {
    kind.is_literal()
        || kind.opens()
        || matches!(kind, Lower | Upper | UpperPath | OperatorName | Underscore | Minus | Plus)
}

pub fn constructor() -> Rule<Name> {
    name(token_if(|reader| matches!(reader.peek(0), Upper | UpperPath)))
}

pub fn label() -> Rule<Name> {
    super::types::type_name().or(missing("the name of a field")).rule()
}

/// `()`
pub fn unit() -> Rule<usize> {
    token_if(|reader| (reader.peek(0), reader.peek(1)) == (OpenParen, CloseParen))
        .then_ignore(token(CloseParen))
        .rule()
}

/// The literal that `sign` makes of a number. OCaml takes `-` before a float, but not `-.` before an `int`.
pub fn signed(sign: &str, number: &Literal) -> Option<Literal> {
    match (sign, number) {
        ("-", Literal::Int(value)) => Some(Literal::Int(wrap(-value))),
        ("-" | "-.", Literal::Float(value)) => Some(Literal::Float(-value)),
        ("+", Literal::Int(_)) | ("+" | "+.", Literal::Float(_)) => Some(number.clone()),
        _ => None,
    }
}

fn simple(full: &Tree<Pattern>, scheme: &Tree<TypeExpr>) -> Tree<Pattern> {
    let variable = name(token_if(|reader| matches!(reader.peek(0), Lower | OperatorName)));
    let annotation = token(Colon).ignore_then(scheme.clone()).or_not();
    let parenthesised =
        token(OpenParen).ignore_then(full.clone()).then(annotation).then_ignore(need(CloseParen));
    choice([
        variable.node(|name| PatternKind::Var(name.text)),
        token(Underscore).node(|_| PatternKind::Wildcard),
        constructor().node(|name| PatternKind::Construct(name, None)),
        unit().node(|_| PatternKind::Literal(Literal::Unit)),
        parenthesised.build(|(inner, annotation), reader, start| match annotation {
            Some(ty) => reader.node(start, PatternKind::Annotated(inner, *ty)),
            None => reader.enclose(start, inner),
        }),
        token(OpenList).ignore_then(items_until(unboxed(full), CloseList)).node(PatternKind::List),
        token(OpenArray).ignore_then(items_until(unboxed(full), CloseArray)).node(PatternKind::Array),
        record(full),
        constant(),
        missing(A_PATTERN),
    ])
    .rule()
}

fn constant() -> Tree<Pattern> {
    let number = literal(token(Int).or(token(Float)).or(missing("a number")).rule());
    let signed = token(Minus)
        .or(token(Plus))
        .then(number)
        .build(|(sign, number), reader, _| signed(reader.lexed.spelling(sign), &number).unwrap_or(number));
    let constant = literal(token_if(|reader| reader.peek(0).is_literal())).or(signed).rule();
    let upper_bound = token(DotDot).ignore_then(constant.clone().or(missing("a character"))).or_not();
    constant.then(upper_bound).build(|bounds, reader, start| {
        let kind = match bounds {
            (value, None) => PatternKind::Literal(value),
            (Literal::Char(low), Some(Literal::Char(high))) => PatternKind::Range(low, high),
            _ => {
                let message = "Only characters make a range, as in `'a' .. 'z'`. For numbers, use `when`.";
                reader.refuse(SyntaxError::malformed(reader.since(start), message));
                PatternKind::Wildcard
            }
        };
        reader.node(start, kind)
    })
}

fn record(full: &Tree<Pattern>) -> Tree<Pattern> {
    let field = label().then(token(Equal).ignore_then(full.clone()).or_not()).build(
        |(label, pattern), reader, start| {
            let pattern =
                pattern.unwrap_or_else(|| reader.node(start, PatternKind::Var(unqualified(&label))));
            (label, *pattern)
        },
    );
    let separator =
        token_if(|reader| reader.peek(0) == Semi && !matches!(reader.peek(1), Underscore | CloseBrace));
    let ellipsis = token(Semi).then(token(Underscore).then(flag(Semi)).or_not()).or_not().ignored().rule();
    token(OpenBrace)
        .ignore_then(separated(field, separator))
        .then_ignore(ellipsis.then(need(CloseBrace)))
        .node(PatternKind::Record)
}

/// The variable that a punned label stands for.
pub fn unqualified(label: &Name) -> String {
    label.text.rsplit('.').next().unwrap_or_default().to_owned()
}

fn operator(reader: &Reader) -> Option<(u8, Grouping)> {
    match reader.peek(0) {
        As => Some((0, Grouping::Closed)),
        Bar => Some((1, Grouping::Flat)),
        Comma => Some((2, Grouping::Flat)),
        Cons => Some((3, Grouping::Right)),
        _ => None,
    }
}

fn join(reader: &mut Reader, operator: usize, operands: Operands<Pattern>) -> PatternKind {
    match reader.lexed.kind(operator) {
        Bar => PatternKind::Or(operands.all()),
        Comma => PatternKind::Tuple(operands.all()),
        Cons => PatternKind::Cons(operands.left, operands.right),
        _ => {
            if !matches!(reader.lexed.kind(operator + 1), Lower | OperatorName) {
                reader.refuse(SyntaxError::malformed(operands.right.span, "Only a name can follow `as`."));
            }
            PatternKind::Alias(operands.left, reader.name(operator + 1))
        }
    }
}
