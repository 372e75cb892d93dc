//! Says, in a student's words, why the parser stopped where it did.

mod features;
mod hints;

use crate::lex::Kind::{self, *};
use crate::lex::Lexed;
use crate::{Dialect, SyntaxError};

pub const AN_EXPRESSION: &str = "an expression";
pub const A_PATTERN: &str = "a name or a pattern";
pub const A_PARAMETER: &str = "a parameter";
pub const A_NAME: &str = "a name";
pub const A_TYPE: &str = "a type";

#[derive(Clone, Copy, PartialEq)]
pub enum Expectation {
    Token(Kind),
    Described(&'static str),
    /// What came before is complete, and this token cannot go on from it.
    Nothing,
}

pub enum ParseError {
    Unexpected { at: usize, expectation: Expectation },
    Refused(SyntaxError),
}

impl ParseError {
    pub fn explain(self, lexed: Lexed, source: &str, dialect: Dialect) -> SyntaxError {
        let (at, expectation) = match self {
            ParseError::Unexpected { at, expectation } => (at, expectation),
            ParseError::Refused(error) => return error,
        };
        if let (Finish, Some(error)) = (lexed.kind(at), &lexed.error) {
            return error.clone();
        }
        let stop = ErrorSite { lexed: &lexed, source, dialect, at, expectation };
        let span = lexed.tokens[at].span;
        match (features::left_out(&stop), hints::hint(&stop)) {
            (Some(feature), _) => SyntaxError::unsupported(span, feature),
            (None, Some(hint)) => SyntaxError::malformed(span, format!("{} {hint}", stop.complaint())),
            (None, None) => SyntaxError::malformed(span, stop.complaint()),
        }
    }
}

/// The error for an expression at the top level that follows another phrase with no `;;`.
pub fn unseparated(lexed: &Lexed, start: usize) -> SyntaxError {
    let message = match lexed.kind(start) {
        Let => "This `let … in` follows a finished phrase. If it belongs to that phrase, an `in` or a `;` \
                is missing before it; if not, put `;;` before it."
            .to_owned(),
        _ => format!(
            "`{}` cannot go on from what is before it. If it starts an argument, put that in parentheses; \
             if it starts a new phrase, put `;;` before it.",
            lexed.spelling(start)
        ),
    };
    SyntaxError::malformed(lexed.tokens[start].span, message)
}

/// The place where the parser stopped.
struct ErrorSite<'a> {
    lexed: &'a Lexed,
    source: &'a str,
    dialect: Dialect,
    at: usize,
    expectation: Expectation,
}

impl ErrorSite<'_> {
    /// The kind of the token `offset` places after the unexpected one.
    fn kind(&self, offset: isize) -> Kind {
        self.lexed.kind(self.at.wrapping_add_signed(offset))
    }

    fn spelling(&self, offset: isize) -> &str {
        self.lexed.spelling(self.at.wrapping_add_signed(offset))
    }

    /// Whether nothing stands between a token and the one before it.
    fn touches(&self, offset: isize) -> bool {
        let token = |offset| self.lexed.tokens.get(self.at.wrapping_add_signed(offset));
        token(offset - 1)
            .zip(token(offset))
            .is_some_and(|(first, second)| first.span.end == second.span.start)
    }

    fn expects(&self, what: &'static str) -> bool {
        self.expectation == Expectation::Described(what)
    }

    fn complaint(&self) -> String {
        let wanted = match self.expectation {
            Expectation::Nothing => return self.surplus(),
            Expectation::Described(what) => format!("{what}{}", self.after()),
            Expectation::Token(kind) => {
                let (spelling, openers) = wanted(kind, self.dialect);
                let context = match self.unmatched(kind, openers) {
                    Some(opener) => {
                        let verb = if kind.closes() || matches!(kind, End | Fi | Done) {
                            "close"
                        } else {
                            "go with"
                        };
                        format!(" to {verb} the {} {}", self.quote(opener), self.position(opener))
                    }
                    None => self.after(),
                };
                format!("`{spelling}`{context}")
            }
        };
        match self.kind(0) {
            Finish => format!("Expected {wanted}, but the program ends here."),
            _ => format!("Expected {wanted}, but found {}.", self.quote(self.at)),
        }
    }

    fn surplus(&self) -> String {
        let found = self.quote(self.at);
        match self.kind(0) {
            Finish => "The program ends too soon.".to_owned(),
            kind if kind.closes() || matches!(kind, End | Fi | Done) => {
                format!("This {found} has nothing to close.")
            }
            In => "This `in` has no `let` to go with.".to_owned(),
            Then | Else => format!("This {found} has no `if` to go with."),
            With => "This `with` has no `match` or `try` to go with.".to_owned(),
            _ => format!("Did not expect {found}{}.", self.after()),
        }
    }

    fn after(&self) -> String {
        self.at.checked_sub(1).map(|before| format!(" after {}", self.quote(before))).unwrap_or_default()
    }

    /// A token as it was written, or a description if that would not read well between backticks.
    fn quote(&self, index: usize) -> String {
        let text = self.lexed.tokens[index].span.of(self.source);
        let unreadable = text.chars().find(|&character| character.is_control() || character == '`');
        match (self.lexed.kind(index), unreadable) {
            (Text, _) => "a string".to_owned(),
            (Char, Some(_)) => "a character".to_owned(),
            (Tag, _) => format!("the tag `{}`", text.chars().skip(1).take(40).collect::<String>()),
            (_, Some('`')) => "a backquote".to_owned(),
            (Stray, Some(character)) => format!("the invisible character U+{:04X}", character as u32),
            _ => match self.lexed.spelling(index).char_indices().nth(40) {
                Some((cut, _)) => format!("`{}…`", &self.lexed.spelling(index)[..cut]),
                None => format!("`{text}`"),
            },
        }
    }

    fn position(&self, index: usize) -> String {
        let before = &self.source[..self.lexed.tokens[index].span.start as usize];
        let column =
            before.chars().rev().take_while(|&character| !matches!(character, '\n' | '\u{feff}')).count() + 1;
        format!("at line {}, column {column}", before.matches('\n').count() + 1)
    }

    /// The nearest opener that still waits for `closer`. Whatever is in brackets is complete.
    fn unmatched(&self, closer: Kind, openers: &[Kind]) -> Option<usize> {
        let (mut brackets, mut closers) = (0, 0);
        for index in (0..self.at).rev() {
            let kind = self.lexed.kind(index);
            // Of the `let`s in OCaml's grammar, only Standard ML's has an `end`.
            let is_opener = openers.contains(&kind)
                && !(self.dialect.is_ml()
                    && (kind, closer) == (Let, End)
                    && !matches!(self.lexed.kind(index + 1), Val | FunDeclaration));
            match kind {
                _ if kind.closes() => brackets += 1,
                _ if kind.opens() && brackets > 0 => brackets -= 1,
                _ if brackets > 0 => {}
                _ if is_opener && closers == 0 => return Some(index),
                _ if is_opener => closers -= 1,
                _ if kind == closer => closers += 1,
                _ => {}
            }
        }
        None
    }
}

/// How a token that the grammar insists on is spelt, and which tokens open what it closes.
fn wanted(kind: Kind, dialect: Dialect) -> (&'static str, &'static [Kind]) {
    match kind {
        CloseParen => (")", &[OpenParen]),
        CloseList => ("]", &[OpenList]),
        CloseArray => ("|]", &[OpenArray]),
        CloseBrace => ("}", &[OpenBrace]),
        End if dialect.is_ml() => ("end", &[Begin, Let]),
        End => ("end", &[Fun, Let]),
        In => ("in", &[Let]),
        Then => ("then", &[If]),
        Else => ("else", &[If]),
        Fi => ("fi", &[If]),
        With => ("with", &[Match, Try, OpenBrace]),
        Do => ("do", &[While, For]),
        Done => ("done", &[Do]),
        OpenParen => ("(", &[]),
        Arrow => ("->", &[]),
        FatArrow => ("=>", &[]),
        Colon => (":", &[]),
        Dot => (".", &[]),
        _ => ("=", &[]),
    }
}
