//! Text to tokens.

use super::session::program_in;
use crate::SyntaxError;
use crate::lex::{Plain, is_apostrophe, is_quotation_mark};
use crate::limits::{Limit, SOURCE_BYTES};
use crate::tree::{Literal, Span, Word};

const RESERVED: &str = "abstype and andalso as case datatype do else end eqtype exception fn fun functor handle \
    if in include infix infixr let local nonfix of op open orelse raise rec sharing sig signature struct \
    structure then type val where while with withtype : :> | = => -> #";

#[derive(Clone, PartialEq)]
pub enum Kind {
    Reserved,
    /// Of letters or of symbols, perhaps after the names of structures.
    Name,
    TypeVariable,
    Literal(Literal),
    End,
}

pub struct Token {
    pub kind: Kind,
    pub text: Word,
    pub span: Span,
}

struct Lexer<'t> {
    plain: &'t Plain<'t>,
    text: &'t str,
    at: usize,
}

fn is_symbol(character: char) -> bool {
    "!%&$#+-/:<=>?@\\~`^|*".contains(character)
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_' || is_apostrophe(character)
}

/// The last is [`Kind::End`].
pub fn tokens(source: &str) -> Result<Vec<Token>, SyntaxError> {
    if source.len() > SOURCE_BYTES {
        return Err(Limit::Source.passed_at(Span::default()));
    }
    let plain = Plain::respelled(source);
    let text = program_in(&plain.text);
    let (mut lexer, mut tokens) = (Lexer { plain: &plain, text: &text, at: 0 }, Vec::<Token>::new());
    while let Some(first) = lexer.skip_trivia()? {
        let start = lexer.at;
        let kind = lexer.token(first)?;
        let spelling = &text[start..lexer.at];
        let text =
            if spelling.is_ascii() { spelling.into() } else { spelling.replace(is_apostrophe, "'").into() };
        tokens.push(Token { kind, text, span: lexer.since(start) });
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, text: Word::default(), span: Span { start: end, end } });
    Ok(tokens)
}

impl<'t> Lexer<'t> {
    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    fn since(&self, start: usize) -> Span {
        self.plain.span(start, self.at)
    }

    fn wrong<T>(&self, start: usize, message: &str) -> Result<T, SyntaxError> {
        Err(SyntaxError::malformed(self.since(start), message))
    }

    fn take_while(&mut self, test: fn(char) -> bool) -> &'t str {
        let rest = self.rest();
        let length = rest.find(|it| !test(it)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn take(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|next| self.at += next.len_utf8())
    }

    /// Moves past `prefix`, if what follows it passes a test.
    fn skip_before(&mut self, prefix: &str, test: fn(char) -> bool) -> bool {
        let is_there = self.rest().strip_prefix(prefix).is_some_and(|after| after.starts_with(test));
        self.at += if is_there { prefix.len() } else { 0 };
        is_there
    }

    /// Gives the next token's first character.
    fn skip_trivia(&mut self) -> Result<Option<char>, SyntaxError> {
        loop {
            self.take_while(char::is_whitespace);
            if !self.rest().starts_with("(*") {
                return Ok(self.rest().chars().next());
            }
            let (start, mut depth) = (self.at, 1);
            self.at += 2;
            while depth > 0 {
                match self.rest().as_bytes() {
                    [b'(', b'*', ..] => (self.at, depth) = (self.at + 2, depth + 1),
                    [b'*', b')', ..] => (self.at, depth) = (self.at + 2, depth - 1),
                    [] => {
                        self.at = start + 2;
                        return self.wrong(start, "This comment is never closed with `*)`.");
                    }
                    _ => drop(self.take()),
                }
            }
        }
    }

    fn token(&mut self, first: char) -> Result<Kind, SyntaxError> {
        let start = self.at;
        if first.is_ascii_digit() || self.skip_before("~", |it| it.is_ascii_digit()) {
            return self.number(start).map(Kind::Literal);
        }
        if self.skip_before("#", is_quotation_mark) {
            return match self.string()?[..] {
                [byte] => Ok(Kind::Literal(Literal::Char(byte))),
                _ => self.wrong(
                    start,
                    "A character is written with one character between the quotes, as `#\"a\"`.",
                ),
            };
        }
        if is_quotation_mark(first) {
            return self.string().map(|bytes| Kind::Literal(Literal::String(bytes)));
        }
        if is_apostrophe(first) {
            self.take_while(is_letter);
            return Ok(Kind::TypeVariable);
        }
        if first.is_ascii_alphabetic() || is_symbol(first) {
            while !self.take_while(is_letter).is_empty() {
                if !self.skip_before(".", |it| it.is_ascii_alphabetic() || is_symbol(it)) {
                    return Ok(self.word(start));
                }
            }
            self.take_while(is_symbol);
            return Ok(self.word(start));
        }
        if self.rest().starts_with("...") {
            self.at += 2;
        } else if !"()[]{},;_".contains(first) {
            self.take();
            return match first {
                '.' => self.wrong(
                    start,
                    "A `.` cannot stand here. A real has digits on both sides of it, as \
                     `1.0`, and a field is selected with `#name record`.",
                ),
                _ => {
                    self.wrong(start, &format!("The character `{}` cannot stand here.", first.escape_debug()))
                }
            };
        }
        self.at += 1;
        Ok(Kind::Reserved)
    }

    fn word(&self, start: usize) -> Kind {
        let word = &self.text[start..self.at];
        if RESERVED.split(' ').any(|reserved| reserved == word) { Kind::Reserved } else { Kind::Name }
    }

    fn number(&mut self, start: usize) -> Result<Literal, SyntaxError> {
        let is_digit = |it: char| it.is_ascii_digit();
        let is_hex = |it: char| it.is_ascii_hexdigit();
        let sign = if self.at > start { -1 } else { 1 };
        if self.skip_before("0w", is_digit) || self.skip_before("0wx", is_hex) {
            self.take_while(is_hex);
            return Err(SyntaxError::unsupported(self.since(start), "the type `word`"));
        }
        let radix = if self.skip_before("0x", is_hex) { 16 } else { 10 };
        let digits = self.take_while(if radix == 16 { is_hex } else { is_digit });
        let whole = self.at;
        for marks in [&["."][..], &["e", "E", "e~", "E~"]].into_iter().filter(|_| radix == 10) {
            if marks.iter().any(|mark| self.skip_before(mark, is_digit)) {
                self.take_while(is_digit);
            }
        }
        if self.at > whole {
            return Ok(Literal::Float(
                self.text[start..self.at].replace('~', "-").parse().unwrap_or_default(),
            ));
        }
        match i64::from_str_radix(digits, radix).map(|size| sign * size) {
            Ok(number) if number << 1 >> 1 == number => Ok(Literal::Int(number)),
            _ => self.wrong(start, "This number is too large for an `int`, which has 63 bits."),
        }
    }

    fn string(&mut self) -> Result<Vec<u8>, SyntaxError> {
        let (start, mut bytes) = (self.at, Vec::new());
        self.take();
        loop {
            let at = self.at;
            match self.take() {
                Some(last) if is_quotation_mark(last) => return Ok(bytes),
                None | Some('\n' | '\r') => {
                    self.at = at;
                    return self.wrong(start, "This string is not closed on its line.");
                }
                Some('\\') => bytes.extend(self.escape(at)?),
                Some(plain @ ' '..='~') if self.since(at).of(self.plain.source).is_ascii() => {
                    bytes.push(plain as u8)
                }
                Some(_) => {
                    let message = "A string can hold only printable ASCII characters. Write \
                                   others with escapes, such as `\\t` or `\\233`.";
                    return self.wrong(at, message);
                }
            }
        }
    }

    /// What follows a backslash. A gap between two backslashes gives nothing.
    fn escape(&mut self, start: usize) -> Result<Option<u8>, SyntaxError> {
        let coded = |lexer: &mut Self, length, radix| {
            let digits = lexer.rest().get(..length).filter(|it| !it.starts_with('+'))?;
            u8::from_str_radix(digits, radix).ok().inspect(|_| lexer.at += length)
        };
        let byte = match self.rest().starts_with(|it: char| it.is_ascii_digit()) {
            true => coded(self, 3, 10),
            false => match self.take() {
                Some('u') => coded(self, 4, 16),
                Some('^') => self.take().filter(|it| ('@'..='_').contains(it)).map(|it| it as u8 - b'@'),
                Some(same @ ('"' | '\\')) => Some(same as u8),
                Some(blank) if blank.is_whitespace() => {
                    self.take_while(char::is_whitespace);
                    if self.take() == Some('\\') {
                        return Ok(None);
                    }
                    None
                }
                letter => letter.and_then(|it| "abtnvfr".find(it)).map(|nth| 7 + nth as u8),
            },
        };
        byte.map_or_else(
            || self.wrong(start, "This is no escape of Standard ML. A backslash itself is written `\\\\`."),
            |it| Ok(Some(it)),
        )
    }
}
