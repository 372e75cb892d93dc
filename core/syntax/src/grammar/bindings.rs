//! `let`, and Standard ML's `val` and `fun`.

use chumsky::prelude::*;

use super::Ml;
use super::combinators::*;
use super::declarations::declaration;
use super::modules::starts_item;
use super::reader::Reader;
use crate::lex::Kind::*;
use crate::lex::Lexed;
use crate::tree::*;

pub fn binding(ml: &Ml, value: Tree<Expr>) -> Rule<Binding> {
    let follows_name = ahead(|reader| {
        let before = |distance| reader.lexed.kind(reader.next.wrapping_sub(distance));
        let is_method = || before(2) == Reserved && reader.lexed.spelling(reader.next - 2) == "method";
        matches!(before(1), Lower | OperatorName)
            && (matches!(before(2), Let | Rec | And | FunDeclaration | LetOperator | AndOperator)
                || is_method())
    });
    let parameters = follows_name.ignore_then(many(ml.patterns.parameter.clone(), 0)).or_not();
    let annotation = token(Colon).ignore_then(unboxed(&ml.types.constrained)).or_not();
    let head = group((ml.patterns.full.clone(), parameters, annotation)).then_ignore(need(Equal)).rule();
    rule(move |cursor| {
        let start = cursor.state().next;
        let ((pattern, parameters, annotation), value) = (cursor.follow(&head)?, cursor.follow(&value)?);
        let (reader, parameters) = (cursor.state(), parameters.unwrap_or_default());
        reader.rise(start, parameters.len());
        Ok(Binding { pattern: *pattern, parameters, annotation, value: *value, span: reader.since(start) })
    })
}

/// Bindings joined by `and`, after a `keyword` that tells whether they are recursive.
fn group_after(keyword: Rule<bool>, binding: Rule<Binding>) -> Rule<Group> {
    let bindings = separated(binding, token(And));
    rule(move |cursor| {
        let start = cursor.state().next;
        let (recursive, bindings) = (cursor.follow(&keyword)?, cursor.follow(&bindings)?);
        Ok(Group { recursive, bindings, scopes: Vec::new(), span: cursor.state().since(start) })
    })
}

fn starts_let_group(reader: &Reader) -> bool {
    reader.peek(0) == Let && !starts_local_item(reader) && !starts_standard_ml_let(reader)
}

fn starts_local_item(reader: &Reader) -> bool {
    reader.peek(1) == Exception || starts_item(reader, 1)
}

pub fn let_group(ml: &Ml) -> Rule<Group> {
    group_after(token_if(starts_let_group).ignore_then(flag(Rec)).rule(), binding(ml, ml.sequence.clone()))
}

/// Any number of `let … in`, then their body.
pub fn let_run(ml: &Ml) -> Rule<(Vec<Group>, Box<Expr>)> {
    let (group, keyword, body) = (let_group(ml), need(In), ml.sequence.clone());
    rule(move |cursor| {
        let mut groups = Vec::new();
        while starts_let_group(cursor.state()) {
            groups.push(cursor.follow(&group)?);
            cursor.follow(&keyword)?;
        }
        Ok((groups, cursor.follow(&body)?))
    })
}

/// Any kind of `let`, from its keyword on.
pub fn let_expression(ml: &Ml) -> Tree<Expr> {
    let (run, standard_ml) = (let_run(ml), standard_ml_let(ml));
    // `let exception E in e` is `let open struct exception E end in e`.
    let exception = ahead(|reader| reader.peek(0) == Exception).ignore_then(declaration(&ml.types)).build(
        |kind, reader, start| {
            let span = reader.since(start);
            ModuleItem::Open(ModuleExpr { kind: ModuleKind::Structure(vec![Phrase { kind, span }]), span })
        },
    );
    let local_module = token(Let)
        .ignore_then(exception.or(ml.module_item.clone()))
        .then_ignore(need(In))
        .then(ml.sequence.clone())
        .node(|(item, body)| ExprKind::Within(Box::new(item), body));
    rule(move |cursor| {
        if starts_local_item(cursor.state()) {
            return cursor.follow(&local_module);
        }
        let start = cursor.state().next;
        let kind = if starts_let_group(cursor.state()) { &run } else { &standard_ml };
        let (groups, body) = cursor.follow(kind)?;
        Ok(cursor.state().node(start, ExprKind::Let(groups, body)))
    })
}

/// `let* p = a and* q = b in e` is `( let* ) (( and* ) a b) (fun (p, q) -> e)`.
pub fn binding_operators(ml: &Ml) -> Tree<Expr> {
    let punned = token_if(|reader| reader.peek(0) == Lower && matches!(reader.peek(1), In | AndOperator))
        .build(|name, reader, _| {
            let pattern: Box<Pattern> = reader.node(name, PatternKind::Var(reader.word(name)));
            let value = Expr { kind: ExprKind::Var(reader.word(name)), span: pattern.span };
            (*pattern, value)
        });
    let operand = punned.or(binding(ml, ml.sequence.clone()).map(pattern_and_value)).rule();
    let (keyword, body) = (need(In), ml.sequence.clone());
    rule(move |cursor| {
        let start = advance(cursor);
        let (mut pattern, mut value) = cursor.follow(&operand)?;
        let applied = |operator: Name, first: Expr| {
            let span = operator.span.to(first.span);
            let operator = Expr { kind: ExprKind::Var(operator.text), span: operator.span };
            Box::new(Expr { kind: ExprKind::Apply(Box::new(operator), Box::new(first)), span })
        };
        while cursor.state().peek(0) == AndOperator && cursor.state().rise(start, 2) {
            let operator = advance(cursor);
            let (next, second) = cursor.follow(&operand)?;
            let (first, end) = (applied(cursor.state().name(operator), value), second.span);
            value = Expr { span: first.span.to(end), kind: ExprKind::Apply(first, Box::new(second)) };
            pattern =
                Pattern { span: pattern.span.to(next.span), kind: PatternKind::Tuple(vec![pattern, next]) };
        }
        cursor.follow(&keyword)?;
        let (body, reader) = (cursor.follow(&body)?, cursor.state());
        let span = pattern.span.to(reader.token_span(reader.next - 1));
        let function =
            Expr { kind: ExprKind::Fun(vec![Parameter { span: pattern.span, pattern }], body), span };
        reader.rise(start, 2);
        Ok(reader.node(start, ExprKind::Apply(applied(reader.name(start), value), Box::new(function))))
    })
}

/// A binding with its parameters and its annotation moved into its two sides.
fn pattern_and_value(
    Binding { mut pattern, parameters, annotation, mut value, .. }: Binding,
) -> (Pattern, Expr) {
    match annotation {
        Some(ty) if parameters.is_empty() => {
            pattern = Pattern {
                span: pattern.span.to(ty.span),
                kind: PatternKind::Annotated(Box::new(pattern), ty),
            }
        }
        Some(ty) => {
            value = Expr { span: ty.span.to(value.span), kind: ExprKind::Annotated(Box::new(value), ty) }
        }
        None => {}
    }
    if let Some(first) = parameters.first() {
        value = Expr { span: first.span.to(value.span), kind: ExprKind::Fun(parameters, Box::new(value)) };
    }
    (pattern, value)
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
fn standard_ml_let(ml: &Ml) -> Rule<(Vec<Group>, Box<Expr>)> {
    token_if(starts_standard_ml_let)
        .ignore_then(many(standard_ml_group(ml), 1))
        .then(ml.sequence.clone().delimited_by(need(In), need(End)))
        .rule()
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
