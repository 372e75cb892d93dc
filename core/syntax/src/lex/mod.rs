//! Text to tokens, by OCaml's lexical rules.

mod accents;
mod directives;
mod explicit;
mod line_numbers;
mod measure;
pub mod number;
mod plain;
mod quoted;
mod session;
mod token;
mod trivia;

use crate::limits::{BRACKET_DEPTH, Limit, SOURCE_BYTES};
use crate::tree::{Literal, Span};
use crate::{Dialect, Extension, SyntaxError};
use measure::Measures;
pub use plain::{Plain, is_apostrophe, is_quotation_mark};
use std::collections::VecDeque;
pub use token::{CONSTRUCTORS, Kind, LITERALS, Token};

pub struct Lexed {
    /// The last is always [`Kind::Finish`].
    pub tokens: Vec<Token>,
    /// The values of the numbers, characters and strings, in order.
    pub literals: VecDeque<Literal>,
    pub plain: String,
    pub measures: Measures,
    /// Why the tokens stop early. It waits its turn, as the parser may find an earlier mistake.
    pub error: Option<SyntaxError>,
}

impl Lexed {
    #[inline]
    pub fn kind(&self, index: usize) -> Kind {
        self.tokens.get(index).map_or(Kind::Nothing, |token| token.kind)
    }

    pub fn spelling(&self, index: usize) -> &str {
        self.tokens.get(index).map_or("", |token| token.spelling.of(&self.plain))
    }
}

pub fn lex(source: &str, dialect: Dialect) -> Result<Lexed, SyntaxError> {
    lex_with(source, dialect, None, usize::MAX)
}

/// Stops after `most` tokens.
pub fn lex_with(
    source: &str,
    dialect: Dialect,
    extension: Option<Extension>,
    most: usize,
) -> Result<Lexed, SyntaxError> {
    if source.len() > SOURCE_BYTES {
        return Err(Limit::Source.passed_at(Span::default()));
    }
    let plain = Plain::new(source);
    let mut lexer = Lexer {
        plain,
        dialect,
        measures: (extension == Some(Extension::Units)).then(Measures::default),
        is_explicit: extension == Some(Extension::Explicit),
        at: 0,
        // Room that is never touched costs nothing, and growing would copy.
        tokens: Vec::with_capacity(most.min(source.len() / 2) + 1),
        literals: Vec::new(),
        brackets: 0,
        binders: Vec::new(),
        prompted: None,
    };
    let error = lexer.run(most).err();
    let mut tokens = lexer.tokens;
    let end = tokens.last().map_or(0, |token| token.span.end);
    let span = Span { start: end, end };
    tokens.push(Token { kind: Kind::Finish, span, spelling: Span::default() });
    let (literals, measures) = (lexer.literals.into(), lexer.measures.unwrap_or_default());
    Ok(Lexed { tokens, literals, plain: lexer.plain.text, measures, error })
}

struct Lexer<'a> {
    plain: Plain<'a>,
    dialect: Dialect,
    /// Absent unless units are read.
    measures: Option<Measures>,
    is_explicit: bool,
    /// An offset in the plain text.
    at: usize,
    tokens: Vec<Token>,
    literals: Vec<Literal>,
    brackets: usize,
    binders: Vec<Binder>,
    /// The first token after the latest of a top level's prompts.
    prompted: Option<usize>,
}

/// A `λ`, `Λ`, `∀`, `∃` or `μ` that waits for its dot. Until then `X. f` is not the path `X.f`.
struct Binder {
    brackets: usize,
    /// After the colon of `λx : A → B. e`, an arrow no longer stands for the dot.
    has_type: bool,
}

impl Lexer<'_> {
    fn rest(&self) -> &str {
        &self.plain.text[self.at..]
    }

    fn run(&mut self, most: usize) -> Result<(), SyntaxError> {
        while self.tokens.len() < most && self.next_token()? {}
        Ok(())
    }

    /// Whether there was one. It is a call of its own, since a browser cannot optimise a loop that is running.
    #[inline(never)]
    fn next_token(&mut self) -> Result<bool, SyntaxError> {
        self.skip_trivia()?;
        let start = self.at;
        let kind = match self.plain.text.as_bytes().get(start).copied() {
            None => return Ok(false),
            Some(b'a'..=b'z' | b'A'..=b'Z') if !self.is_explicit => self.word(),
            Some(b'#') if self.directive() => Kind::Directive,
            Some(_) => self.any_token()?,
        };
        let spelling = Span { start: start as u32, end: self.at as u32 };
        self.push(Token { kind, span: self.plain.span(start, self.at), spelling })?;
        if self.measures.is_some() {
            self.measure()?;
        }
        Ok(true)
    }

    fn any_token(&mut self) -> Result<Kind, SyntaxError> {
        let first = self.rest().chars().next().unwrap_or_default();
        Ok(match self.literal(first)? {
            Some(value) => {
                let kind = literal_kind(&value);
                self.literals.push(value);
                kind
            }
            None if matches!(first, 'μ' | 'µ') && self.starts_recursive_type(first) => Kind::Mu,
            None if self.is_explicit => self.explicit_token(first),
            None if starts_word(first) => self.word(),
            None => self.symbol(first),
        })
    }

    fn push(&mut self, token: Token) -> Result<(), SyntaxError> {
        if self.dialect == Dialect::Lambda {
            self.track_binders(token.kind);
        }
        match token.kind {
            kind if kind.closes() => self.brackets = self.brackets.saturating_sub(1),
            kind if kind.opens() && self.brackets == BRACKET_DEPTH => {
                return Err(Limit::Brackets.passed_at(token.span));
            }
            kind if kind.opens() => self.brackets += 1,
            _ => {}
        }
        if let [.., open, operator] = &mut self.tokens[..]
            && (open.kind, token.kind) == (Kind::OpenParen, Kind::CloseParen)
            && operator.kind.is_operator()
            && operator.kind != Kind::Cons
        {
            let (span, spelling) = (open.span.to(token.span), operator.spelling);
            *open = Token { kind: Kind::OperatorName, span, spelling };
            self.tokens.pop();
        } else {
            self.tokens.push(token);
        }
        Ok(())
    }

    fn open_binder(&mut self) -> Option<&mut Binder> {
        self.binders.last_mut().filter(|binder| binder.brackets == self.brackets)
    }

    fn track_binders(&mut self, kind: Kind) {
        match (kind, self.open_binder()) {
            (Kind::Lambda | Kind::TypeLambda | Kind::Exists | Kind::Forall | Kind::Mu, _) => {
                self.binders.push(Binder { brackets: self.brackets, has_type: false });
            }
            (Kind::Colon, Some(binder)) => binder.has_type = true,
            (Kind::Dot, Some(_)) | (Kind::Arrow, Some(Binder { has_type: false, .. })) => {
                self.binders.pop();
            }
            _ => {}
        }
    }

    fn literal(&mut self, first: char) -> Result<Option<Literal>, SyntaxError> {
        let (source, origin) = (self.plain.source, self.plain.origin(self.at));
        let text = |(bytes, end)| (Literal::String(bytes), end);
        let quoted = match first {
            '0'..='9' => {
                let start = self.at;
                self.at += number::length(self.rest());
                let numeral = &self.plain.text[start..self.at];
                return number::value(numeral, self.plain.span(start, self.at), self.dialect).map(Some);
            }
            '"' => Some(text(quoted::string(source, origin)?)),
            '{' => quoted::verbatim(source, origin).transpose()?.map(text),
            '\'' => {
                quoted::character(source, origin).transpose()?.map(|(byte, end)| (Literal::Char(byte), end))
            }
            _ => None,
        };
        Ok(quoted.map(|(value, end)| {
            self.at = self.plain.image(end);
            value
        }))
    }

    fn word(&mut self) -> Kind {
        let in_binder = self.open_binder().is_some();
        let word = first_word(&self.plain.text[self.at..]);
        self.at += word.len();
        if let Some(kind) = token::keyword(word, self.dialect) {
            return if matches!(kind, Kind::Let | Kind::And) { self.binding_operator(kind) } else { kind };
        }
        match word {
            "exists" if self.type_binder_follows() => Kind::Exists,
            "forall" if self.type_binder_follows() => Kind::Forall,
            _ if !self.dialect.is_ml() || !word.starts_with(char::is_uppercase) => Kind::Lower,
            _ if in_binder => Kind::Upper,
            _ => self.rest_of_path(),
        }
    }

    /// After `let` or `and`, moves past the sign that makes it an operator, if there is one.
    fn binding_operator(&mut self, keyword: Kind) -> Kind {
        let rest = self.rest().as_bytes();
        if !self.dialect.is_ml() || !rest.first().is_some_and(|byte| b"$&*+-/<=>@^|".contains(byte)) {
            return keyword;
        }
        self.at += rest.iter().take_while(|byte| b"$&*+-/=>@^|!%:?".contains(byte)).count().max(1);
        if keyword == Kind::Let { Kind::LetOperator } else { Kind::AndOperator }
    }

    /// Moves past the sign of `μα.`, if it is that. Elsewhere it is a letter.
    fn starts_recursive_type(&mut self, sign: char) -> bool {
        self.at += sign.len_utf8();
        let is_binder = self.type_binder_follows();
        self.at -= if is_binder { 0 } else { sign.len_utf8() };
        is_binder
    }

    /// Elsewhere `exists` and `forall` are ordinary names.
    fn type_binder_follows(&self) -> bool {
        let mut rest = self.rest().trim_start();
        let mut has_variable = false;
        while self.dialect == Dialect::Lambda && rest.starts_with(starts_type_variable) {
            rest = rest[first_word(rest).len().max(1)..].trim_start();
            has_variable = true;
        }
        has_variable && rest.starts_with('.')
    }

    fn rest_of_path(&mut self) -> Kind {
        let mut kind = Kind::Upper;
        while let Some(rest) = self.rest().trim_start().strip_prefix('.').map(str::trim_start)
            && rest.starts_with(starts_word)
        {
            let (word, is_upper) = (first_word(rest), rest.starts_with(char::is_uppercase));
            self.at = self.plain.text.len() - rest.len() + word.len();
            if !is_upper {
                return Kind::LowerPath;
            }
            kind = Kind::UpperPath;
        }
        let Some(after) = self.after_dotted_operator() else { return kind };
        self.at = self.plain.text.len() - after.len();
        Kind::OperatorPath
    }

    /// What follows the `.( + )` of `Stdlib.( + )`, if that comes next.
    fn after_dotted_operator(&self) -> Option<&str> {
        let inside = self.rest().trim_start().strip_prefix('.')?.trim_start().strip_prefix('(')?;
        let rest = Some(inside).filter(|inside| !inside.starts_with('*'))?.trim_start();
        let (kind, length) = match rest.starts_with(starts_word) {
            true => (token::keyword(first_word(rest), self.dialect)?, first_word(rest).len()),
            false => {
                token::punctuation(rest.as_bytes()).or_else(|| token::operator_at(rest, self.dialect))?
            }
        };
        rest[length..].trim_start().strip_prefix(')').filter(|_| kind.is_operator() && kind != Kind::Cons)
    }

    /// The length of the tag that `rest` starts with. Backquotes on both sides of a word are pasted Markdown.
    fn tag(&self, rest: &str) -> Option<usize> {
        let word = first_word(rest.strip_prefix('`').filter(|after| after.starts_with(starts_word))?);
        let is_markup = rest[1 + word.len()..].starts_with('`') || self.plain.text[..self.at].ends_with('`');
        (self.dialect.is_ml() && !is_markup && token::keyword(word, self.dialect).is_none())
            .then_some(1 + word.len())
    }

    fn symbol(&mut self, first: char) -> Kind {
        let rest = self.rest();
        let (kind, length) = if let Some(found) = token::punctuation(rest.as_bytes()) {
            found
        } else if first == '\'' && rest[1..].starts_with(starts_word) {
            (Kind::TypeVariable, first_word(rest).len())
        } else if let Some(length) = self.tag(rest) {
            (Kind::Tag, length)
        } else if let Some(found) = token::operator_at(rest, self.dialect) {
            found
        } else {
            (token::sign(first, self.dialect), first.len_utf8())
        };
        self.at += length;
        kind
    }
}

fn literal_kind(value: &Literal) -> Kind {
    match value {
        Literal::Int(_) | Literal::Huge(_) | Literal::Sized(..) => Kind::Int,
        Literal::Float(_) => Kind::Float,
        Literal::Char(_) => Kind::Char,
        _ => Kind::Text,
    }
}

pub fn starts_word(character: char) -> bool {
    character == '_' || (character.is_alphabetic() && !matches!(character, 'λ' | 'Λ'))
}

/// In the `lambda` syntax: a quote, a capital or a Greek letter.
pub fn starts_type_variable(character: char) -> bool {
    character == '\''
        || (starts_word(character) && (character.is_uppercase() || ('α'..='ω').contains(&character)))
}

fn first_word(text: &str) -> &str {
    let ascii =
        text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'')).count();
    if text.as_bytes().get(ascii).is_none_or(u8::is_ascii) {
        return &text[..ascii];
    }
    let continues =
        |next: char| starts_word(next) || next.is_ascii_digit() || next == '\'' || accents::is_accent(next);
    &text[..text.find(|next| !continues(next)).unwrap_or(text.len())]
}
