//! The parser's place among the tokens, and the layout rule.
//!
//! A token that starts a line, no further right than the block in hand, is out of reach until the block
//! takes it as the start of its next item. A block also ends at any token that cannot go on with it.

use super::lex::{Kind, Token};
use crate::tree::{Name, Span};
use crate::{SyntaxError, SyntaxErrorKind};

/// The most constructs that may be open at once. Each takes several frames of a browser's small stack.
const DEPTH: usize = crate::limits::HASKELL_DEPTH;

pub type Parsed<T> = Result<T, SyntaxError>;

pub struct Parser<'s> {
    pub source: &'s str,
    tokens: Vec<Token>,
    next: usize,
    /// The column of the block in hand, or 0 between braces.
    indent: u32,
    /// The token that starts the item in hand.
    item: usize,
    /// The last block that a line's indentation ended: that line's token, and the block's column.
    closed: (usize, u32),
    depth: usize,
}

impl<'s> Parser<'s> {
    pub fn new(source: &'s str, tokens: Vec<Token>) -> Self {
        Parser { source, tokens, next: 0, indent: 0, item: 0, closed: (usize::MAX, 0), depth: 0 }
    }

    fn token(&self) -> Token {
        self.tokens[self.next]
    }

    fn is_offside(&self) -> bool {
        self.token().starts_line && self.token().column <= self.indent && self.next != self.item
    }

    pub fn kind(&self) -> Kind {
        if self.is_offside() { Kind::End } else { self.token().kind }
    }

    /// Of the next token; empty if that is out of reach.
    pub fn text(&self) -> &'s str {
        if self.is_offside() { "" } else { self.span().of(self.source) }
    }

    /// The token so many after the next, whatever the layout.
    pub fn ahead(&self, count: usize) -> (Kind, &'s str) {
        self.tokens.get(self.next + count).map_or((Kind::End, ""), |it| (it.kind, it.span.of(self.source)))
    }

    pub fn span(&self) -> Span {
        self.token().span
    }

    /// From a token's start to the end of the last one that was taken.
    pub fn since(&self, start: Span) -> Span {
        Span { start: start.start, end: self.tokens[self.next.saturating_sub(1)].span.end.max(start.start) }
    }

    /// Whether the next token has space before it, and none after.
    pub fn is_prefix(&self) -> bool {
        let Span { start, end } = self.span();
        self.source[..start as usize].ends_with(|it: char| it.is_whitespace() || "([,".contains(it))
            && self.source[end as usize..]
                .starts_with(|it: char| it.is_alphanumeric() || "([_\"'".contains(it))
    }

    pub fn take(&mut self) -> Name {
        let span = self.span();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        Name { text: span.of(self.source).into(), span }
    }

    pub fn accept(&mut self, text: &str) -> bool {
        let is_there = self.text() == text;
        if is_there {
            self.take();
        }
        is_there
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.accept(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    /// As [`Self::expect`], but the word may also line up with the block's items, as `then` may in a `do`.
    pub fn expect_aligned(&mut self, text: &str) -> Parsed<()> {
        if self.ahead(0).1 == ";" && self.ahead(1).1 == text {
            self.take();
        }
        if self.ahead(0).1 == text && self.token().column == self.indent {
            self.item = self.next;
        }
        self.expect(text)
    }

    pub fn name(&mut self, kind: Kind, what: &str) -> Parsed<Name> {
        if self.kind() == kind { Ok(self.take()) } else { Err(self.unexpected(what)) }
    }

    pub fn unexpected(&self, wanted: &str) -> SyntaxError {
        let Token { kind, span, column, .. } = self.token();
        let found = span.of(self.source);
        let message = match () {
            () if kind == Kind::End => format!("The program ends here, but it needs {wanted}."),
            () if self.is_offside() => format!(
                "This line is not indented past the one before it, so it starts something new. But what \
                 comes before it is unfinished, and needs {wanted}. Add that, or indent this line further."
            ),
            () if self.is_misaligned() => format!(
                "The indentation is wrong. This line starts in column {column}, but the block above it is \
                 in column {}. All the lines of a block must start in the same column.",
                self.closed.1
            ),
            () if matches!(found, "=" | "<-") && self.continues_line() => format!(
                "The indentation is wrong. This line is indented further than the one before it, so it is \
                 read as more of that one, where `{found}` cannot stand. Line it up with the others."
            ),
            () if found == "=" => {
                "`=` cannot stand here. To compare, write `==`. To name a value in a `do` block or an \
                 expression, start with `let`."
                    .into()
            }
            () if found == "<-" => {
                "`<-` can stand only in a `do` block, a comprehension or a guard. Is `do` missing?".into()
            }
            () => format!("Here Haskell needs {wanted}, but there is `{found}`."),
        };
        SyntaxError::malformed(span, message)
    }

    /// Whether the next token has ended a block by its indentation, and lines up with none around it.
    pub fn is_misaligned(&self) -> bool {
        self.closed.0 == self.next && !self.is_offside() && self.starts_item()
    }

    /// Whether the next token is on a line that seems to be an item, but only goes on with an earlier one.
    fn continues_line(&self) -> bool {
        let line = self.tokens[..self.next].iter().rposition(|token| token.starts_line).unwrap_or(0);
        let is_plain =
            |token: &Token| token.kind != Kind::Reserved || "()[],_@".contains(token.span.of(self.source));
        self.tokens[line].column > self.indent
            && line > 0
            && self.tokens[line..self.next].iter().all(is_plain)
            && is_plain(&self.tokens[line - 1])
    }

    fn starts_item(&self) -> bool {
        match self.ahead(0) {
            (Kind::End, _) => false,
            (Kind::Operator, text) => text == "-",
            (_, text) => {
                !matches!(text, ")" | "]" | "}" | "," | "`" | "then" | "else" | "of" | "in" | "where")
            }
        }
    }

    /// Reads a construct that may contain others.
    pub fn nested<T>(&mut self, read: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.descend()?;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn descend(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth <= DEPTH {
            return Ok(());
        }
        let message = format!(
            "This is nested past the limit of {DEPTH} brackets, blocks and other constructs inside one \
             another. Give some of its parts names."
        );
        Err(SyntaxError { kind: SyntaxErrorKind::Limit, message, span: self.span() })
    }

    /// Items with commas between them, up to a closing bracket, which is taken too.
    pub fn separated(&mut self, close: &str, item: &mut dyn FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        let outer = self.indent;
        self.indent = if close == "}" { 0 } else { outer };
        let mut has_more = self.text() != close;
        while has_more {
            item(self)?;
            has_more = self.accept(",");
        }
        self.expect(close)?;
        self.indent = outer;
        Ok(())
    }

    /// The items after `where`, `let`, `of` or `do`. Those of a `do` may line up with the block around it.
    pub fn block(&mut self, is_do: bool, item: &mut dyn FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        let (outer, has_braces) = (self.indent, self.ahead(0).1 == "{");
        if has_braces {
            self.take();
        } else if self.token().column + u32::from(is_do) <= outer {
            return Ok(());
        }
        self.descend()?;
        self.indent = if has_braces { 0 } else { self.token().column };
        let mut is_separated = true;
        loop {
            let Token { column, starts_line, .. } = self.token();
            if starts_line && column < self.indent {
                self.closed = (self.next, self.indent);
                break;
            }
            if self.ahead(0).1 == ";" {
                self.take();
                is_separated = true;
            } else if (is_separated || starts_line && column == self.indent) && self.starts_item() {
                self.item = self.next;
                item(self)?;
                is_separated = false;
            } else if matches!(self.text(), "=" | "<-") {
                return Err(self.unexpected("the end of the line"));
            } else {
                break;
            }
        }
        if has_braces {
            self.expect("}")?;
        }
        (self.indent, self.depth) = (outer, self.depth - 1);
        Ok(())
    }
}
