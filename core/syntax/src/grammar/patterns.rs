//! Patterns, and the parameters of functions.

use chumsky::prelude::*;

use super::combinators::*;
use super::operators::{Grouping, Operands, Operators};
use super::reader::{Node, Reader};
use super::types::measure;
use crate::SyntaxError;
use crate::diagnose::A_PATTERN;
use crate::lex::Kind::{self, *};
use crate::lex::number::{sized, wrap};
use crate::lex::{CONSTRUCTORS, LITERALS};
use crate::tree::*;

pub struct Patterns {
    pub full: Tree<Pattern>,
    /// Fails without a complaint if no parameter starts here.
    pub parameter: Rule<Parameter>,
}

pub fn patterns(scheme: &Tree<TypeExpr>) -> Patterns {
    let declared = Declared::declare();
    let full = nested(&declared);
    let mut cases = simple_patterns(&full, scheme);
    let simple = by_token(&cases, &missing(A_PATTERN));

    let lazy = token(Lazy).ignore_then(simple.clone()).node(PatternKind::Lazy);
    let head = token_if(|reader| match reader.peek(0) {
        Tag | Upper | UpperPath => starts_simple(reader.peek(1)) || reader.peek(1) == Lazy,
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
    cases.push((&[Upper, UpperPath, Tag, Exception, Lazy], applied.rule()));
    declared.define(Operators { ahead: operator, join }.over(by_token(&cases, &missing(A_PATTERN))));

    let parameter = rule(move |cursor| {
        let start = cursor.state().next;
        check(starts_simple(cursor.state().peek(0)))?;
        let pattern = plain_name(cursor, PatternKind::Var).map_or_else(|| cursor.follow(&simple), Ok)?;
        Ok(Parameter { pattern: *pattern, span: cursor.state().since(start) })
    });
    Patterns { full, parameter }
}

fn starts_simple(kind: Kind) -> bool {
    kind.is_literal()
        || kind.opens()
        || matches!(kind, Lower | Upper | UpperPath | Tag | OperatorName | Underscore | Minus | Plus)
}

pub fn constructor() -> Rule<Name> {
    name(token_if(|reader| CONSTRUCTORS.contains(&reader.peek(0))))
}

pub fn label() -> Rule<Name> {
    super::types::type_name().or(missing("the name of a field")).rule()
}

/// `()`, `(inner)` or `(inner : t)`, from the `(` on.
pub fn parenthesised<N: Node>(
    inner: &Tree<N>,
    scheme: &Tree<TypeExpr>,
    unit: fn() -> N::Kind,
    annotated: fn(Box<N>, TypeExpr) -> N::Kind,
) -> Tree<N> {
    let (inner, closer) = (inner.clone(), need(CloseParen));
    let annotation = token(Colon).ignore_then(scheme.clone()).then_ignore(closer.clone()).rule();
    rule(move |cursor| {
        let start = advance(cursor);
        if cursor.state().peek(0) == CloseParen {
            advance(cursor);
            return Ok(cursor.state().node(start, unit()));
        }
        let inner = cursor.follow(&inner)?;
        if cursor.state().peek(0) == Colon {
            let kind = annotated(inner, *cursor.follow(&annotation)?);
            return Ok(cursor.state().node(start, kind));
        }
        cursor.follow(&closer)?;
        Ok(cursor.state().enclose(start, inner))
    })
}

/// The literal that `sign` makes of a number. OCaml takes `-` before a float, but not `-.` before an `int`.
pub fn signed(sign: &str, number: &Literal) -> Option<Literal> {
    match (sign, number) {
        ("-", Literal::Int(value)) => Some(Literal::Int(wrap(-value))),
        ("-", &Literal::Sized(value, suffix)) => Some(sized(value.wrapping_neg(), suffix)),
        ("-" | "-.", Literal::Float(value)) => Some(Literal::Float(-value)),
        ("+", Literal::Int(_) | Literal::Sized(..)) | ("+" | "+.", Literal::Float(_)) => Some(number.clone()),
        _ => None,
    }
}

fn simple_patterns(full: &Tree<Pattern>, scheme: &Tree<TypeExpr>) -> Vec<Case<Box<Pattern>>> {
    let elements = |opener, closer| token(opener).ignore_then(items_until(unboxed(full), closer));
    vec![
        (&[Lower, OperatorName], leaf(|reader, index| PatternKind::Var(reader.word(index)))),
        (&[Underscore], leaf(|_, _| PatternKind::Wildcard)),
        (CONSTRUCTORS, leaf(|reader, index| PatternKind::Construct(reader.name(index), None))),
        (
            &[OpenParen],
            parenthesised(full, scheme, || PatternKind::Literal(Literal::Unit), PatternKind::Annotated),
        ),
        (&[OpenList], elements(OpenList, CloseList).node(PatternKind::List)),
        (&[OpenArray], elements(OpenArray, CloseArray).node(PatternKind::Array)),
        (&[OpenBrace], record(full, scheme)),
        (&[Tag], leaf(|reader, index| PatternKind::Construct(reader.name(index), None))),
        (LITERALS, constant()),
        (&[Minus, Plus], constant()),
    ]
}

fn constant() -> Tree<Pattern> {
    let number = literal(token(Int).or(token(Float)).or(missing("a number")).rule());
    let signed = token(Minus)
        .or(token(Plus))
        .then(number)
        .build(|(sign, number), reader, _| signed(reader.lexed.spelling(sign), &number).unwrap_or(number));
    let constant = literal(token_if(|reader| reader.peek(0).is_literal())).or(signed).rule();
    let upper_bound = token(DotDot).ignore_then(constant.clone().or(missing("a character"))).or_not();
    constant.then(measure().or_not()).then(upper_bound).build(|((value, unit), high), reader, start| {
        let unit = unit.and_then(|mut dimensions| dimensions.pop()).map(|dimension| dimension.kind);
        if let (&Literal::Float(number), Some(TypeKind::Dimension(unit)), None) = (&value, unit, &high) {
            return reader.node(start, PatternKind::Quantity(number, unit));
        }
        let kind = match (value, high) {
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

/// The `: t` of `{ x : t = … }`. Before what is plainly no type, the colon is a slip for `=`.
pub fn field_annotation(ty: &Tree<TypeExpr>) -> Rule<Option<TypeExpr>> {
    let colon = token_if(|reader| {
        reader.peek(0) == Colon
            && matches!(reader.peek(1), Lower | LowerPath | TypeVariable | OpenParen | Underscore)
    });
    colon.ignore_then(unboxed(ty)).or_not().rule()
}

fn record(full: &Tree<Pattern>, ty: &Tree<TypeExpr>) -> Tree<Pattern> {
    let value = token(Equal).ignore_then(full.clone()).or_not();
    let field = group((label(), field_annotation(ty), value)).build(|(label, ty, pattern), reader, start| {
        let pattern = pattern.unwrap_or_else(|| reader.node(start, PatternKind::Var(unqualified(&label))));
        (label, *super::labels::annotate((pattern, ty), reader, start))
    });
    let separator =
        token_if(|reader| reader.peek(0) == Semi && !matches!(reader.peek(1), Underscore | CloseBrace));
    let ellipsis = token(Semi).then(token(Underscore).then(flag(Semi)).or_not()).or_not().ignored().rule();
    token(OpenBrace)
        .ignore_then(separated(field, separator))
        .then_ignore(ellipsis.then(need(CloseBrace)))
        .node(PatternKind::Record)
}

/// The variable that a punned label stands for.
pub fn unqualified(label: &Name) -> Word {
    label.text.rsplit('.').next().unwrap_or_default().into()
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
