//! The vocabulary that the grammars are written in.

use std::cell::OnceCell;
use std::rc::Rc;

use chumsky::extension::v1::{Ext, ExtParser};
use chumsky::input::{InputRef, MapExtra, Stream};
use chumsky::prelude::*;

use super::reader::{Node, Reader};
use crate::SyntaxError;
use crate::diagnose::Expectation;
use crate::lex::Kind;
use crate::limits::{Limit, NESTING_DEPTH};
use crate::tree::{Literal, Name, Word};

/// The input only counts the tokens, which the reader has. So a grammar borrows nothing, and is built only once.
pub type Tokens = Stream<std::iter::RepeatN<()>>;
pub type Extra = extra::Full<EmptyErr, Reader, ()>;
pub type Rule<T> = Ext<Erased<T>>;
/// Nodes travel in boxes: copying them whole through each rule would cost time and stack.
pub type Tree<N> = Rule<Box<N>>;
pub type Cursor<'a> = InputRef<'static, 'a, Tokens, Extra>;
pub type Parsed<T> = Result<T, EmptyErr>;

/// A `dyn Fn` would also carry a `call_once`, and that second caller stops the body being inlined.
trait Read<T> {
    fn read(&self, cursor: &mut Cursor) -> Parsed<T>;
}

impl<T, F: Fn(&mut Cursor) -> Parsed<T>> Read<T> for F {
    fn read(&self, cursor: &mut Cursor) -> Parsed<T> {
        self(cursor)
    }
}

/// Like chumsky's `Boxed`, but with no second copy of the code for when the output is ignored.
pub struct Erased<T>(Rc<dyn Read<T>>);

impl<T> Clone for Erased<T> {
    fn clone(&self) -> Self {
        Erased(self.0.clone())
    }
}

impl<T> ExtParser<'static, Tokens, T, Extra> for Erased<T> {
    fn parse(&self, cursor: &mut Cursor) -> Parsed<T> {
        self.0.read(cursor)
    }
}

pub fn rule<T>(read: impl Fn(&mut Cursor) -> Parsed<T> + 'static) -> Rule<T> {
    Ext(Erased(Rc::new(read)))
}

pub trait Follow {
    /// Like `parse`, but as one call, which saves time and stack.
    fn follow<T>(&mut self, rule: &Rule<T>) -> Parsed<T>;
}

impl Follow for Cursor<'_> {
    // Each level of nesting then takes one frame less of the stack.
    #[inline(always)]
    fn follow<T>(&mut self, Ext(Erased(rule)): &Rule<T>) -> Parsed<T> {
        rule.read(self)
    }
}

/// A rule, and the tokens that it may start with.
pub type Case<T> = (&'static [Kind], Rule<T>);

/// Goes straight to the last case for the next token, where `choice` would try each in turn.
pub fn by_token<T: 'static>(cases: &[Case<T>], otherwise: &Rule<T>) -> Rule<T> {
    let mut table = vec![otherwise.clone(); Kind::Nothing as usize + 1];
    for (kinds, rule) in cases {
        kinds.iter().for_each(|&kind| table[kind as usize] = rule.clone());
    }
    rule(move |cursor| {
        let next = cursor.state().peek(0);
        cursor.follow(&table[next as usize])
    })
}

/// The node of the next token alone, for a case of [`by_token`].
pub fn leaf<N: Node>(kind: fn(&mut Reader, usize) -> N::Kind) -> Tree<N> {
    rule(move |cursor| {
        let index = advance(cursor);
        let kind = kind(cursor.state(), index);
        Ok(cursor.state().node(index, kind))
    })
}

/// The node of a name with no dot or `#` after it, if one is next. Most leaves are such, and skip the rules this way.
#[inline]
pub fn plain_name<N: Node>(cursor: &mut Cursor, kind: impl Fn(Word) -> N::Kind) -> Option<Box<N>> {
    let reader = cursor.state();
    if reader.peek(0) != Kind::Lower || matches!(reader.peek(1), Kind::Dot | Kind::Stray) {
        return None;
    }
    let (index, reader) = (advance(cursor), cursor.state());
    Some(reader.node(index, kind(reader.word(index))))
}

pub trait Grammar<T: 'static>: Parser<'static, Tokens, T, Extra> + Sized + 'static {
    fn rule(self) -> Rule<T> {
        rule(move |cursor| cursor.parse(&self))
    }

    /// Maps the output, given the reader and the index of the first token that it came from.
    fn build<U>(self, build: impl Fn(T, &mut Reader, usize) -> U + 'static) -> Rule<U>
    where
        U: 'static,
    {
        rule(move |cursor| {
            let start = cursor.state().next;
            let output = cursor.parse(&self)?;
            Ok(build(output, cursor.state(), start))
        })
    }

    /// Makes a node that spans all that was read.
    fn node<N: Node>(self, kind: impl Fn(T) -> N::Kind + 'static) -> Tree<N> {
        self.build(move |output, reader, start| reader.node(start, kind(output)))
    }
}

impl<T: 'static, P: Parser<'static, Tokens, T, Extra> + 'static> Grammar<T> for P {}

pub fn place<'a>(extra: &'a mut MapExtra<'static, '_, Tokens, Extra>) -> (&'a mut Reader, usize) {
    let start = extra.span().start;
    (extra.state(), start)
}

/// Takes the next token, and gives its index.
#[inline]
pub fn advance(cursor: &mut Cursor) -> usize {
    cursor.skip();
    cursor.state().next += 1;
    cursor.state().next - 1
}

pub fn check(holds: bool) -> Parsed<()> {
    if holds { Ok(()) } else { Err(EmptyErr::default()) }
}

/// Looks ahead, and takes nothing.
pub fn ahead(test: fn(&Reader) -> bool) -> Rule<()> {
    rule(move |cursor| check(test(cursor.state())))
}

/// The next token, if the test holds there.
pub fn token_if(test: fn(&Reader) -> bool) -> Rule<usize> {
    rule(move |cursor| check(test(cursor.state())).map(|()| advance(cursor)))
}

pub fn token(kind: Kind) -> Rule<usize> {
    rule(move |cursor| check(cursor.state().peek(0) == kind).map(|()| advance(cursor)))
}

/// One of the rarer keywords.
pub fn word(text: &'static str) -> Rule<usize> {
    rule(move |cursor| check(is_word(cursor.state(), 0, text)).map(|()| advance(cursor)))
}

pub fn is_word(reader: &Reader, distance: usize, text: &str) -> bool {
    reader.peek(distance) == Kind::Reserved && reader.lexed.spelling(reader.next + distance) == text
}

pub fn flag(kind: Kind) -> Rule<bool> {
    rule(move |cursor| Ok((cursor.state().peek(0) == kind).then(|| advance(cursor)).is_some()))
}

/// A token that must come next.
pub fn need(kind: Kind) -> Rule<usize> {
    rule(move |cursor| {
        let reader = cursor.state();
        if reader.peek(0) != kind {
            reader.expected(Expectation::Token(kind));
        }
        check(reader.failure.is_none()).map(|()| advance(cursor))
    })
}

/// The last alternative of a rule that must succeed. `what` completes "Expected …".
pub fn missing<T: 'static>(what: &'static str) -> Rule<T> {
    fail(Expectation::Described(what))
}

pub fn fail<T: 'static>(expectation: Expectation) -> Rule<T> {
    rule(move |cursor| {
        cursor.state().expected(expectation);
        Err(EmptyErr::default())
    })
}

fn refuse_if(
    test: fn(&Reader) -> bool,
    error: impl Fn(crate::tree::Span) -> SyntaxError + 'static,
) -> Rule<()> {
    rule(move |cursor| {
        let reader = cursor.state();
        if test(reader) {
            reader.refuse(error(reader.token_span(reader.next)));
        }
        check(reader.failure.is_none())
    })
}

/// Passes, unless the test sees a well-known mistake ahead.
pub fn mistake_if(test: fn(&Reader) -> bool, message: &'static str) -> Rule<()> {
    refuse_if(test, move |span| SyntaxError::malformed(span, message))
}

/// Passes, unless the test sees a feature ahead that is left out.
pub fn unsupported_if(test: fn(&Reader) -> bool, feature: &'static str) -> Rule<()> {
    refuse_if(test, move |span| SyntaxError::unsupported(span, feature))
}

pub fn name(token: Rule<usize>) -> Rule<Name> {
    token.build(|index, reader, _| reader.name(index))
}

pub fn literal(token: Rule<usize>) -> Rule<Literal> {
    token.build(|index, reader, _| reader.literal(index))
}

pub fn unboxed<N: 'static>(tree: &Tree<N>) -> Rule<N> {
    tree.clone().map(|node| *node).rule()
}

pub fn many<T: 'static>(item: Rule<T>, at_least: usize) -> Rule<Vec<T>> {
    item.repeated().at_least(at_least).collect().rule()
}

/// One item or more.
pub fn separated<T: 'static>(item: Rule<T>, separator: Rule<usize>) -> Rule<Vec<T>> {
    rule(move |cursor| {
        let mut items = vec![cursor.follow(&item)?];
        while cursor.follow(&separator).is_ok() {
            items.push(cursor.follow(&item)?);
        }
        Ok(items)
    })
}

/// Any number of items between semicolons, then `closer`. The last semicolon is optional.
pub fn items_until<T: 'static>(item: Rule<T>, closer: Kind) -> Rule<Vec<T>> {
    let open = rule(move |cursor| check(cursor.state().peek(0) != closer));
    let items = open.ignore_then(item).separated_by(token(Kind::Semi)).allow_trailing().collect();
    items.then_ignore(need(closer)).rule()
}

/// A rule that is used before it is defined. chumsky's `Recursive` would add two calls at each level.
pub struct Declared<T>(Rc<OnceCell<Rule<T>>>);

impl<T: 'static> Declared<T> {
    pub fn declare() -> Self {
        Declared(Rc::default())
    }

    pub fn define(self, rule: Rule<T>) {
        self.0.get_or_init(|| rule);
    }

    /// For a cycle that has a [`nested`] elsewhere on it.
    pub fn unbounded(&self) -> Rule<T> {
        let declared = self.0.clone();
        rule(move |cursor| cursor.follow(declared.get().ok_or_else(EmptyErr::default)?))
    }
}

/// Every cycle of rules passes through here, which bounds the parser's own stack.
pub fn nested<T: 'static>(declared: &Declared<T>) -> Rule<T> {
    let declared = declared.0.clone();
    rule(move |cursor| {
        let reader = cursor.state();
        if reader.nesting > NESTING_DEPTH {
            reader.refuse(Limit::Nesting.passed_at(reader.token_span(reader.next)));
        }
        check(reader.failure.is_none())?;
        reader.nesting += 1;
        let output = cursor.follow(declared.get().ok_or_else(EmptyErr::default)?);
        cursor.state().nesting -= 1;
        output
    })
}
