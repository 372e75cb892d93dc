//! The two small languages in which a call is `f(x)`: that of Schwartzbach's notes, and Cardelli's.

use chumsky::prelude::*;

use super::combinators::*;
use super::expressions::join;
use super::forms::{Branch, branches, conditional, join_branch, join_function};
use super::operators::{Grouping, Operators};
use super::reader::Reader;
use crate::SyntaxError;
use crate::diagnose::{A_NAME, AN_EXPRESSION, Expectation};
use crate::lex::Kind::*;
use crate::tree::*;

pub fn notes() -> Tree<Expr> {
    let declared = Declared::declare();
    let expression = nested(&declared);
    let declared_operand = Declared::declare();
    let tail = Tail {
        arguments: arguments(separated(unboxed(&expression), token(Comma))),
        operand: declared_operand.unbounded(),
    };
    let may_be_left_out =
        |reader: &Reader| matches!(reader.peek(0), Comma | CloseParen | In | Then | Else | Fi | Finish);
    let end = ahead(may_be_left_out).or(need(End).ignored()).rule();
    let closed = choice([
        function(expression.clone().then_ignore(end.clone()).rule()),
        notes_let(&expression, end, tail.clone()),
        notes_if(&expression, tail.clone()),
        atom(&expression),
    ]);
    declared_operand.define(called(closed.rule(), tail.arguments));
    declared.define(ASSIGNMENT.over(tail.operand));
    expression
}

pub fn cardelli() -> Tree<Expr> {
    let declared = Declared::declare();
    let expression = nested(&declared);
    let groups =
        token(Let).ignore_then(cardelli_declaration(&expression)).build(|mut groups, reader, start| {
            groups[0].span = groups[0].span.to(reader.token_span(start));
            groups
        });
    let message = "Functions take one argument at a time here: write `f(a)(b)` for `f(a, b)`.";
    let argument = expression.clone().then_ignore(mistake_if(|reader| reader.peek(0) == Comma, message));
    declared.define(
        choice([
            function(expression.clone()),
            many(groups.then_ignore(need(In)).rule(), 1)
                .then(expression.clone())
                .node(|(runs, body)| ExprKind::Let(runs.into_iter().flatten().collect(), body)),
            conditional(expression.clone(), expression.clone(), fail(Expectation::Token(Else))),
            called(atom(&expression), arguments(argument.map(|argument| vec![*argument]).rule())),
        ])
        .rule(),
    );
    expression
}

/// `x = e`, `rec d`, `d then d` or `(d)`, as a run of one group or more.
fn cardelli_declaration(expression: &Tree<Expr>) -> Rule<Vec<Group>> {
    let declared = Declared::declare();
    let declaration = nested(&declared);
    let single = binding(expression).map(|binding| {
        vec![Group { recursive: false, scopes: Vec::new(), span: binding.span, bindings: vec![binding] }]
    });
    let unit = declaration.clone().delimited_by(token(OpenParen), need(CloseParen)).or(single);
    let marked = many(token(Rec), 0).then(unit).build(|(marks, groups): (_, Vec<Group>), reader, start| {
        if marks.is_empty() {
            return groups;
        }
        let bindings = groups.into_iter().flat_map(|group| group.bindings).collect();
        vec![Group { recursive: true, scopes: Vec::new(), bindings, span: reader.since(start) }]
    });
    declared.define(separated(marked, token(Then)).map(|runs| runs.into_iter().flatten().collect()).rule());
    declaration
}

fn variable() -> Tree<Pattern> {
    let wildcard = token(Underscore).node(|_| PatternKind::Wildcard);
    choice([name(token(Lower)).node(|name| PatternKind::Var(name.text)), wildcard, missing(A_NAME)]).rule()
}

fn binding(expression: &Tree<Expr>) -> Rule<Binding> {
    variable().then(need(Equal).ignore_then(expression.clone())).build(|(pattern, value), reader, start| {
        Binding {
            pattern: *pattern,
            parameters: Vec::new(),
            annotation: None,
            value: *value,
            span: reader.since(start),
        }
    })
}

fn function(body: Tree<Expr>) -> Tree<Expr> {
    let message = "A function has one parameter. For two, write `fun(x) fun(y) …`.";
    let parameter = variable()
        .then_ignore(mistake_if(|reader| reader.peek(0) == Comma, message))
        .delimited_by(need(OpenParen), need(CloseParen))
        .build(|pattern, reader, start| Parameter { pattern: *pattern, span: reader.since(start) });
    token(Fun)
        .ignore_then(parameter)
        .then(body)
        .build(|(parameter, body), reader, start| join_function(reader, start, vec![parameter], body))
}

fn atom(expression: &Tree<Expr>) -> Tree<Expr> {
    choice([
        name(token(Lower)).node(|name| ExprKind::Var(name.text)),
        literal(token(Int).or(token(Bool)).rule()).node(ExprKind::Literal),
        expression.clone().delimited_by(token(OpenParen), need(CloseParen)).rule(),
        missing(AN_EXPRESSION),
    ])
    .rule()
}

fn arguments(inside: Rule<Vec<Expr>>) -> Rule<Vec<Expr>> {
    inside.delimited_by(token(OpenParen), need(CloseParen)).rule()
}

fn called(callee: Tree<Expr>, arguments: Rule<Vec<Expr>>) -> Tree<Expr> {
    rule(move |cursor| {
        let start = cursor.state().next;
        let callee = cursor.parse(&callee)?;
        calls(cursor, start, callee, &arguments)
    })
}

fn calls(
    cursor: &mut Cursor,
    start: usize,
    mut callee: Box<Expr>,
    arguments: &Rule<Vec<Expr>>,
) -> Parsed<Box<Expr>> {
    while cursor.state().peek(0) == OpenParen {
        let opener = cursor.state().next;
        let given = cursor.parse(arguments)?;
        let reader = cursor.state();
        let kind = match (<[Expr; 1]>::try_from(given), &callee.kind) {
            (Ok([argument]), _) => ExprKind::Apply(callee, Box::new(argument)),
            (Err(several), ExprKind::Var(name)) => {
                ExprKind::Call(Name { text: name.clone(), span: callee.span }, several)
            }
            (Err(_), _) => {
                let message = "Only a built-in such as `cons` takes several arguments. Write `f(a)(b)`.";
                reader.refuse(SyntaxError::malformed(reader.since(opener), message));
                callee.kind
            }
        };
        callee = reader.node(start, kind);
    }
    Ok(callee)
}

const ASSIGNMENT: Operators<Expr> =
    Operators { ahead: |reader| (reader.peek(0) == Assign).then_some((0, Grouping::Right)), join };

/// What may follow an `end` or a `fi`. Runs of `let` and of `else if` are read in a loop, which must
/// allow for it between their closers: `let … in let … in f end(0) end`.
#[derive(Clone)]
struct Tail {
    arguments: Rule<Vec<Expr>>,
    operand: Tree<Expr>,
}

impl Tail {
    fn is_ahead(reader: &Reader) -> bool {
        matches!(reader.peek(0), OpenParen | Assign)
    }

    fn after(&self, cursor: &mut Cursor, start: usize, head: Box<Expr>) -> Parsed<Box<Expr>> {
        let head = calls(cursor, start, head, &self.arguments)?;
        ASSIGNMENT.resume(cursor, start, head, &self.operand)
    }
}

fn notes_let(expression: &Tree<Expr>, end: Rule<()>, tail: Tail) -> Tree<Expr> {
    let head = token(Let).ignore_then(binding(expression)).build(|binding, reader, start| {
        (
            start,
            Group { recursive: true, scopes: Vec::new(), bindings: vec![binding], span: reader.since(start) },
        )
    });
    let run = many(head.then_ignore(need(In)).rule(), 1).then(expression.clone());
    rule(move |cursor| {
        let (mut open, mut body): (Vec<(usize, Group)>, Box<Expr>) = cursor.parse(&run)?;
        for innermost in (0..open.len()).rev() {
            cursor.parse(&end)?;
            if innermost == 0 || Tail::is_ahead(cursor.state()) {
                let start = open[innermost].0;
                let closed = open.drain(innermost..).map(|(_, group)| group).collect();
                body = cursor.state().node(start, ExprKind::Let(closed, body));
                if innermost > 0 {
                    body = tail.after(cursor, start, body)?;
                }
            }
        }
        Ok(body)
    })
}

fn notes_if(expression: &Tree<Expr>, tail: Tail) -> Tree<Expr> {
    let run =
        branches(expression.clone(), expression.clone()).then(need(Else).ignore_then(expression.clone()));
    let fi = need(Fi);
    rule(move |cursor| {
        let (mut open, mut rest): (Vec<Branch>, Box<Expr>) = cursor.parse(&run)?;
        while let Some(branch) = open.pop() {
            cursor.parse(&fi)?;
            let start = branch.0;
            rest = join_branch(cursor.state(), branch, Some(rest));
            if !open.is_empty() {
                rest = tail.after(cursor, start, rest)?;
            }
        }
        Ok(rest)
    })
}
