//! The state of a parse: the tokens, the operators in scope, and how deep things are.

use super::lex::{Kind, Token};
use crate::SyntaxError;
use crate::limits::{BRACKET_DEPTH, Limit, NESTING_DEPTH, TREE_DEPTH};
use crate::sorting::SharedSort;
use crate::tree::{Name, Span, Word};
use std::collections::BTreeMap;

/// The error is in a box to keep the frames of a deep parse small.
pub type Parsed<T> = Result<T, Box<SyntaxError>>;

#[derive(Clone, Copy, PartialEq)]
pub struct Fixity {
    pub precedence: u8,
    pub is_right: bool,
}

const BASIS: [(u8, bool, &str); 6] = [
    (7, false, "* / div mod"),
    (6, false, "+ - ^"),
    (5, true, ":: @"),
    (4, false, "= <> > >= < <="),
    (3, false, ":= o"),
    (0, false, "before"),
];

/// That of an operator of the Basis.
pub fn basic_fixity(name: &str) -> Option<Fixity> {
    let &(precedence, is_right, _) =
        BASIS.iter().find(|(.., names)| names.split(' ').any(|it| it == name))?;
    Some(Fixity { precedence, is_right })
}

pub struct Parser {
    pub tokens: Vec<Token>,
    pub next: usize,
    fixities: BTreeMap<Word, Option<Fixity>>,
    /// Each declaration of fixity that is in scope, with the fixity that it hides.
    declared: Vec<(Word, Option<Fixity>)>,
    /// The type variables that the value declaration in hand mentions, outside any smaller one.
    pub type_variables: Vec<Name>,
    /// How many `let`s are open.
    pub lets: usize,
    nesting: usize,
    brackets: usize,
    /// The start and the height of each finished node that has no parent yet.
    orphans: Vec<(u32, usize)>,
}

pub fn wrong<T>(span: Span, message: impl Into<String>) -> Parsed<T> {
    Err(Box::new(SyntaxError::malformed(span, message)))
}

pub fn unsupported<T>(span: Span, feature: &str) -> Parsed<T> {
    Err(Box::new(SyntaxError::unsupported(span, feature)))
}

/// Refuses a name that comes twice.
pub fn distinct<'n>(what: &str, names: impl Iterator<Item = &'n Name>) -> Parsed<()> {
    let mut names: Vec<_> = names.collect();
    names.shared_sort_by_key(|name| &name.text);
    match names.windows(2).find(|pair| pair[0].text == pair[1].text) {
        Some(pair) => wrong(pair[1].span, format!("The {what} `{}` appears twice here.", pair[1].text)),
        None => Ok(()),
    }
}

impl Parser {
    pub fn new(tokens: Vec<Token>) -> Parser {
        let each = |&(precedence, is_right, names): &(u8, bool, &'static str)| {
            names.split(' ').map(move |name| (name.into(), Some(Fixity { precedence, is_right })))
        };
        Parser {
            tokens,
            next: 0,
            fixities: BASIS.iter().flat_map(each).collect(),
            declared: Vec::new(),
            type_variables: Vec::new(),
            lets: 0,
            nesting: 0,
            brackets: 0,
            orphans: Vec::new(),
        }
    }

    pub fn peek(&self, distance: usize) -> &Token {
        &self.tokens[(self.next + distance).min(self.tokens.len() - 1)]
    }

    /// The next token, if it is reserved; or else nothing.
    pub fn keyword(&self) -> &str {
        if self.peek(0).kind == Kind::Reserved { &self.peek(0).text } else { "" }
    }

    pub fn start(&self) -> u32 {
        self.peek(0).span.start
    }

    pub fn since(&self, start: u32) -> Span {
        Span { start, end: self.tokens[self.next.saturating_sub(1)].span.end.max(start) }
    }

    pub fn advance(&mut self) -> Name {
        let Token { text, span, .. } = self.peek(0);
        let name = Name { text: text.clone(), span: *span };
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        name
    }

    pub fn accept(&mut self, keyword: &str) -> bool {
        let is_there = self.keyword() == keyword;
        self.next += usize::from(is_there);
        is_there
    }

    pub fn expect(&mut self, keyword: &str) -> Parsed<()> {
        if self.accept(keyword) { Ok(()) } else { self.expected(&format!("`{keyword}`")) }
    }

    /// A name of letters, which may have structures before it if it `is_long`.
    pub fn word(&mut self, what: &str, is_long: bool) -> Parsed<Name> {
        let Token { kind, text, .. } = self.peek(0);
        let is_word = *kind == Kind::Name && text.starts_with(char::is_alphabetic);
        if is_word && (is_long || !text.contains('.')) { Ok(self.advance()) } else { self.expected(what) }
    }

    /// One item or more.
    pub fn separated<T>(&mut self, separator: &str, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.accept(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Any number of items with commas between them, from the opening bracket to the closing one.
    pub fn bracketed<T>(&mut self, closer: &str, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let opener = self.advance();
        self.brackets += 1;
        if self.brackets > BRACKET_DEPTH {
            return Err(Box::new(Limit::Brackets.passed_at(opener.span)));
        }
        let items = if self.keyword() == closer { Vec::new() } else { self.separated(",", item)? };
        self.brackets -= 1;
        self.close(&opener, closer).map(|()| items)
    }

    pub fn nested<T>(&mut self, parse: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.nesting += 1;
        if self.nesting > NESTING_DEPTH {
            return Err(Box::new(Limit::Nesting.passed_at(self.peek(0).span)));
        }
        let parsed = parse(self);
        self.nesting -= 1;
        parsed
    }

    /// Puts `levels` above all that was built since `start`, and gives the span of that.
    pub fn rise(&mut self, start: u32, levels: usize) -> Parsed<Span> {
        let mut tallest = 0;
        while let Some((_, height)) = self.orphans.pop_if(|(first, _)| *first >= start) {
            tallest = tallest.max(height);
        }
        self.orphans.push((start, tallest + levels));
        if tallest + levels > TREE_DEPTH {
            return Err(Box::new(Limit::Tree.passed_at(self.tokens[self.next - 1].span)));
        }
        Ok(self.since(start))
    }

    pub fn fixity(&self, name: &str) -> Option<Fixity> {
        *self.fixities.get(name)?
    }

    /// Whether the next token is a name that is not infix, or `op` before any name.
    pub fn is_at_nonfix(&self) -> bool {
        self.keyword() == "op" || self.peek(0).kind == Kind::Name && self.fixity(&self.peek(0).text).is_none()
    }

    /// A name, with its `op` if it has one.
    pub fn identifier(&mut self) -> Parsed<Name> {
        let start = self.start();
        let has_op = self.accept("op");
        if self.peek(0).kind != Kind::Name && !(has_op && self.keyword() == "=") {
            return self.expected("a name");
        }
        Ok(Name { text: self.advance().text, span: self.since(start) })
    }

    pub fn set_fixity(&mut self, name: Word, fixity: Option<Fixity>) {
        let hidden = self.fixities.insert(name.clone(), fixity).flatten();
        self.declared.push((name, hidden));
    }

    pub fn fixity_scope(&self) -> usize {
        self.declared.len()
    }

    /// Ends the declarations of fixity from `outer` on, but for those from `kept` on.
    pub fn leave_fixities(&mut self, outer: usize, kept: usize) {
        let kept: Vec<_> =
            self.declared[kept..].iter().map(|(name, _)| (name.clone(), self.fixity(name))).collect();
        for (name, hidden) in self.declared.split_off(outer).into_iter().rev() {
            self.fixities.insert(name, hidden);
        }
        kept.into_iter().for_each(|(name, fixity)| self.set_fixity(name, fixity));
    }

    /// A chain of infix operators, read in a loop. `=` is one only if it `compares`.
    pub fn chain<T>(
        &mut self,
        compares: bool,
        operand: fn(&mut Self) -> Parsed<T>,
        join: fn(Name, T, T, Span) -> T,
    ) -> Parsed<T> {
        let mut waiting: Vec<(u32, T, Name, Fixity)> = Vec::new();
        loop {
            let (mut start, mut right) = (self.start(), operand(self)?);
            let is_name = self.peek(0).kind == Kind::Name || compares && self.keyword() == "=";
            let next = self.fixity(&self.peek(0).text).filter(|_| is_name);
            while let Some((.., earlier, fixity)) = waiting.last() {
                match next {
                    Some(next)
                        if next.precedence == fixity.precedence && next.is_right != fixity.is_right =>
                    {
                        let Token { text, span, .. } = self.peek(0);
                        let earlier = &earlier.text;
                        return wrong(
                            *span,
                            format!(
                                "`{earlier}` and `{text}` have one precedence, but group in \
                                 opposite directions. Add parentheses."
                            ),
                        );
                    }
                    Some(next) if next.precedence + u8::from(next.is_right) > fixity.precedence => break,
                    _ => {}
                }
                let Some((first, left, operator, _)) = waiting.pop() else { break };
                // A program's own operator is a function, and its operands are a pair.
                let is_basic = basic_fixity(&operator.text).is_some();
                let span = self.rise(first, if is_basic { 1 } else { 2 })?;
                (start, right) = (first, join(operator, left, right, span));
            }
            let Some(fixity) = next else { return Ok(right) };
            waiting.push((start, right, self.advance(), fixity));
        }
    }
}
