//! The expressions that can be a function's argument as they stand.

use chumsky::prelude::*;

use super::Ml;
use super::combinators::*;
use super::patterns::{field_annotation, label, parenthesised, unqualified};
use super::reader::Reader;
use super::rows::{object, starts_object, starts_send};
use super::types::measure;
use crate::diagnose::AN_EXPRESSION;
use crate::lex::Kind::*;
use crate::lex::{CONSTRUCTORS, LITERALS};
use crate::tree::*;

/// Whether an argument starts `distance` tokens ahead.
pub fn starts_argument(reader: &Reader, distance: usize) -> bool {
    match reader.peek(distance) {
        Lower | LowerPath | Upper | UpperPath | OperatorName | OperatorPath | Prefix | Begin => true,
        Tag => true,
        Reserved => starts_object(reader, distance),
        kind => kind.is_literal() || kind.opens(),
    }
}

enum Suffix {
    Field(Name),
    Send(Name),
    Index(Indexed, Box<Expr>),
}

/// An atom with any `!` before it and any `.field` or `.(index)` after it.
pub fn argument(ml: &Ml) -> Tree<Expr> {
    let (mut cases, otherwise) = (atoms(ml), missing(AN_EXPRESSION));
    let local_open = name(token_if(|reader| reader.peek(1) == Dot && reader.peek(2).opens()))
        .then_ignore(token(Dot))
        .then(by_token(&cases, &otherwise))
        .node(|(name, body)| {
            let module = ModuleExpr { span: name.span, kind: ModuleKind::Path(name) };
            ExprKind::Within(Box::new(ModuleItem::Open(module)), body)
        });
    cases.push((CONSTRUCTORS, local_open.or(by_token(&cases, &otherwise)).rule()));
    let prefixed =
        token(Prefix).repeated().foldr_with(by_token(&cases, &otherwise), |operator, operand, extra| {
            let reader = extra.state();
            reader.node(operator, ExprKind::Prefix(reader.name(operator), operand))
        });
    cases.push((&[Prefix], prefixed.rule()));
    let head = by_token(&cases, &otherwise);
    let index = |opener, closer, of| {
        let index = token(opener).ignore_then(ml.sequence.clone()).then_ignore(need(closer));
        index.map(move |index| Suffix::Index(of, index)).rule()
    };
    let suffix = choice([
        index(OpenParen, CloseParen, Indexed::Array),
        index(OpenList, CloseList, Indexed::String),
        label().map(Suffix::Field).rule(),
    ]);
    let send = token(Stray).ignore_then(name(token(Lower))).map(Suffix::Send);
    let suffix = token(Dot).ignore_then(suffix).or(send).rule();
    rule(move |cursor| {
        let start = cursor.state().next;
        let mut target = cursor.follow(&head)?;
        while starts_suffix(cursor.state()) || starts_send(cursor.state()) {
            let kind = match cursor.follow(&suffix)? {
                Suffix::Field(label) => ExprKind::Field(target, label),
                Suffix::Send(method) => ExprKind::Send(target, method),
                Suffix::Index(of, index) => ExprKind::Index { of, target, index, value: None },
            };
            target = cursor.state().node(start, kind);
        }
        Ok(target)
    })
}

/// After a capital, as in `List.(map f l)`, a dot opens a module.
fn starts_suffix(reader: &Reader) -> bool {
    reader.peek(0) == Dot && !CONSTRUCTORS.contains(&reader.lexed.kind(reader.next - 1))
}

fn atoms(ml: &Ml) -> Vec<Case<Box<Expr>>> {
    let empty_block =
        token_if(|reader| (reader.peek(0), reader.peek(1)) == (Begin, End)).then_ignore(token(End));
    let block = token(Begin).ignore_then(ml.sequence.clone()).then_ignore(need(End));
    let constant = leaf(|reader, index| ExprKind::Literal(reader.literal(index)));
    let elements = |opener, closer| token(opener).ignore_then(items_until(unboxed(&ml.expression), closer));
    vec![
        (
            &[Lower, LowerPath, OperatorName, OperatorPath],
            leaf(|reader, index| ExprKind::Var(reader.word(index))),
        ),
        (LITERALS, constant.clone()),
        (&[Float], quantity().or(constant).rule()),
        (CONSTRUCTORS, leaf(|reader, index| ExprKind::Construct(reader.name(index), None))),
        (
            &[OpenParen],
            parenthesised(
                &ml.sequence,
                &ml.types.constrained,
                || ExprKind::Literal(Literal::Unit),
                ExprKind::Annotated,
            ),
        ),
        (&[Begin], empty_block.node(|_| ExprKind::Literal(Literal::Unit)).or(block).rule()),
        (&[OpenList], elements(OpenList, CloseList).node(ExprKind::List)),
        (&[OpenArray], elements(OpenArray, CloseArray).node(ExprKind::Array)),
        (&[OpenBrace], record(ml)),
        (&[Tag], leaf(|reader, index| ExprKind::Construct(reader.name(index), None))),
        (&[Reserved], object(ml).or(missing(AN_EXPRESSION)).rule()),
    ]
}

fn quantity() -> Tree<Expr> {
    let number = literal(token_if(|reader| (reader.peek(0), reader.peek(1)) == (Float, Measure)));
    number.then(measure()).node(|(number, mut unit)| match (number, unit.pop().map(|unit| unit.kind)) {
        (Literal::Float(number), Some(TypeKind::Dimension(factors))) => ExprKind::Quantity(number, factors),
        (number, _) => ExprKind::Literal(number),
    })
}

fn record(ml: &Ml) -> Tree<Expr> {
    let has_base = ahead(|reader| {
        let is_field = matches!(reader.peek(0), Lower | LowerPath) && !matches!(reader.peek(1), With | Dot);
        starts_argument(reader, 0) && !is_field && reader.peek(1) != Equal
    });
    let base = has_base.ignore_then(ml.expression.clone()).then_ignore(need(With)).or_not();
    let value = token(Equal).ignore_then(ml.expression.clone()).or_not();
    let field = group((label(), field_annotation(&ml.types.plain), value)).build(
        |(label, ty, value), reader, start| {
            let mut value = value.unwrap_or_else(|| reader.node(start, ExprKind::Var(unqualified(&label))));
            if let Some(ty) = ty {
                value = reader.node(start, ExprKind::Annotated(value, ty));
            }
            (label, *value)
        },
    );
    token(OpenBrace)
        .ignore_then(base)
        .then_ignore(mistake_if(|reader| reader.peek(0) == CloseBrace, "A record needs at least one field."))
        .then(items_until(field, CloseBrace))
        .node(|(base, fields)| ExprKind::Record { base, fields })
}
