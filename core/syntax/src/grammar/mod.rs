//! Tokens to trees. One grammar serves `ocaml` and `lambda`: the textbook forms start with tokens that
//! only `lambda` has.

mod atoms;
mod bindings;
mod combinators;
mod declarations;
mod explicit;
mod expressions;
mod forms;
mod labels;
mod modules;
mod operators;
mod papers;
mod patterns;
mod phrases;
mod predicates;
mod reader;
mod rows;
mod types;

use std::cell::RefCell;

use chumsky::input::Stream;
use chumsky::prelude::*;

use crate::diagnose::{Expectation, ParseError};
use crate::lex::{Kind, lex_with};
use crate::tree::*;
use crate::{Dialect, Extension, SyntaxError};
use combinators::*;
pub use expressions::precedence;
pub use operators::Grouping;
use reader::Reader;

/// So many tokens are tried first. No rule of the papers' grammars, and no message, looks half as far ahead.
const OPENING: usize = 32;

/// The rules that the parts of OCaml's grammar share.
struct Ml {
    types: types::Types,
    patterns: patterns::Patterns,
    /// An expression with no `;` outside brackets.
    expression: Tree<Expr>,
    sequence: Tree<Expr>,
    module_item: Rule<ModuleItem>,
}

thread_local! {
    static ML: Rule<Option<Phrase>> = ml();
    static NOTES: Rule<Option<Phrase>> = whole(lone_expression(papers::notes()));
    static CARDELLI: Rule<Option<Phrase>> = whole(lone_expression(papers::cardelli()));
    static TYPE: Rule<TypeExpr> = whole(unboxed(&types::types().scheme));
}

pub fn phrases(
    source: &str,
    dialect: Dialect,
    extension: Option<Extension>,
    take: &mut dyn FnMut(Phrase),
) -> Result<(), SyntaxError> {
    if !dialect.is_ml() {
        let grammar = if dialect == Dialect::Notes { &NOTES } else { &CARDELLI };
        return grammar
            .with(|rule| read(rule, source, dialect, extension))
            .map(|it| it.into_iter().for_each(take));
    }
    let (phrase, end, take) = (ML.with(Rule::clone), end_of_text(), RefCell::new(take));
    let each = custom(|cursor: &mut Cursor| {
        while let Some(phrase) = cursor.follow(&phrase)?.filter(|_| cursor.state().failure.is_none()) {
            take.borrow_mut()(phrase);
        }
        cursor.follow(&end)
    });
    read(&each, source, dialect, extension).map(drop)
}

pub fn lone_type(source: &str) -> Result<TypeExpr, SyntaxError> {
    TYPE.with(|rule| read(rule, source, Dialect::Ocaml, Some(Extension::Units)))
}

fn ml() -> Rule<Option<Phrase>> {
    let (declared, module_item) = (Declared::declare(), Declared::declare());
    let expression = nested(&declared);
    let types = types::types();
    let sequence = expressions::sequence(expression.clone());
    let mut patterns = patterns::patterns(&types.constrained);
    patterns.parameter = labels::parameter(patterns.parameter, &patterns.full, &types.plain, &sequence);
    let ml = Ml { types, patterns, sequence, expression, module_item: module_item.unbounded() };
    declared.define(expressions::expression(&ml));
    let phrase = phrases::phrase(&ml);
    module_item.define(modules::item(&ml, phrase.clone()));
    phrase
}

fn lone_expression(expression: Tree<Expr>) -> Rule<Option<Phrase>> {
    let phrase = expression.build(|expr, reader, start| {
        Some(Phrase { kind: PhraseKind::Expr(*expr), span: reader.since(start) })
    });
    ahead(|reader| reader.peek(0) == Kind::Finish).map(|()| None).or(phrase).rule()
}

fn whole<T: 'static>(rule: Rule<T>) -> Rule<T> {
    rule.then_ignore(end_of_text()).rule()
}

fn end_of_text() -> Rule<usize> {
    token_if(|reader| reader.peek(0) == Kind::Finish && reader.lexed.error.is_none())
}

fn read<T: 'static>(
    rule: &impl Parser<'static, Tokens, T, Extra>,
    source: &str,
    dialect: Dialect,
    extension: Option<Extension>,
) -> Result<T, SyntaxError> {
    let attempt = |most| {
        let mut lexed = lex_with(source, dialect, extension, most)?;
        if dialect == Dialect::Lambda {
            bindings::mark_function_declarations(&mut lexed);
        }
        let tokens = Stream::from_iter(std::iter::repeat_n((), lexed.tokens.len()));
        let mut reader = Reader::new(lexed, dialect, extension);
        let output = rule.parse_with_state(tokens, &mut reader).into_output();
        Ok::<_, SyntaxError>((output, reader))
    };
    // Detection offers every OCaml program to the papers' grammars, which refuse it within a few tokens.
    let (mut output, mut reader) = attempt(if dialect.is_ml() { usize::MAX } else { OPENING })?;
    if !dialect.is_ml() && reader.lexed.tokens.len() > OPENING && reader.next > OPENING / 2 {
        (output, reader) = attempt(usize::MAX)?;
    }
    output.ok_or_else(|| {
        let left_over = ParseError::Unexpected { at: reader.next, expectation: Expectation::Nothing };
        reader.failure.unwrap_or(left_over).explain(reader.lexed, source, dialect)
    })
}
