//! Dimensions between angle brackets, as in F#: `<kg m/s^2>`, `<'u·m²>`, `<'u, 'v>`.
//!
//! Inside them the signs are not OCaml's operators, so the whole is one token, read here.

use super::plain::Plain;
use super::{Kind, Lexer, Token, first_word, starts_word, token};
use crate::limits::{BRACKET_DEPTH, EXPONENT};
use crate::tree::{Name, Span, TypeExpr, TypeKind};
use crate::{Dialect, SyntaxError, SyntaxErrorKind};
use rustc_hash::{FxHashMap, FxHashSet};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

type Factors = Vec<(Name, i64)>;

#[derive(Default)]
pub struct Measures {
    /// What each [`Kind::Measure`] holds, by its index.
    pub read: FxHashMap<usize, Vec<TypeExpr>>,
    /// The names that have stood after a type variable, as in `type 'u vector`.
    with_parameters: FxHashSet<String>,
    /// Within a `type` declaration nothing is compared, and a name may come before its parameters do.
    in_declaration: bool,
}

impl Lexer<'_> {
    /// Reads the brackets that touch the last token, if it can have a dimension.
    pub(super) fn measure(&mut self) -> Result<(), SyntaxError> {
        let (Some(measures), [earlier @ .., last]) = (&mut self.measures, &self.tokens[..]) else {
            return Ok(());
        };
        let (word, start) = (last.spelling.of(&self.plain.text), self.at);
        let before = earlier.iter().rev().take(2).find(|token| token.kind != Kind::CloseParen);
        if last.kind == Kind::Lower && before.is_some_and(|token| token.kind == Kind::TypeVariable) {
            measures.with_parameters.insert(word.into());
        }
        match last.kind {
            Kind::Type => measures.in_declaration = true,
            Kind::Let | Kind::SemiSemi | Kind::Val | Kind::Fun => measures.in_declaration = false,
            _ => {}
        }
        let (rest, is_float) = (&self.plain.text[start..], matches!(word, "float" | "Float"));
        let may_have = matches!(last.kind, Kind::Int | Kind::Float)
            || is_float
            || last.kind == Kind::Lower && measures.in_declaration
            || measures.with_parameters.contains(word);
        if !may_have || !rest.starts_with('<') || rest[1..].starts_with(['=', '>', '-']) {
            return Ok(());
        }
        let (dimensions, end) = match read(&self.plain, start) {
            Ok((dimensions, _)) if last.kind.is_literal() && dimensions.len() > 1 => return Ok(()),
            Ok(_) if last.kind == Kind::Int => {
                return Err(SyntaxError::unsupported(
                    last.span,
                    "units on integers. Write a float, as in `3.0<m>`",
                ));
            }
            Ok(found) => found,
            Err(error) if is_float || error.kind == SyntaxErrorKind::Limit || has_power(rest) => {
                return Err(error);
            }
            Err(_) => return Ok(()),
        };
        measures.read.insert(self.tokens.len(), dimensions);
        self.at = end;
        let spelling = Span { start: start as u32, end: end as u32 };
        self.push(Token { kind: Kind::Measure, span: self.plain.span(start, end), spelling })
    }
}

/// No number is compared with a string, so `1.0<m^x>` is a mistaken unit.
fn has_power(brackets: &str) -> bool {
    let is_inside = |next: char| next.is_alphanumeric() || "/*'".contains(next);
    brackets[1..].trim_start_matches(is_inside).starts_with('^')
}

/// The dimensions in the brackets that open at `start`, and where those end.
fn read(plain: &Plain, start: usize) -> Result<(Vec<TypeExpr>, usize), SyntaxError> {
    let (mut scanner, mut dimensions) = (Scanner { plain, at: start + 1 }, Vec::new());
    while dimensions.is_empty() || scanner.take(',') {
        let start = scanner.at;
        let kind = TypeKind::Dimension(scanner.quotient(0)?);
        dimensions.push(TypeExpr { kind, span: plain.span(start, scanner.at) });
    }
    scanner.need('>', "`>` after the dimension")?;
    Ok((dimensions, scanner.at))
}

struct Scanner<'a> {
    plain: &'a Plain<'a>,
    at: usize,
}

impl<'a> Scanner<'a> {
    fn rest(&mut self) -> &'a str {
        let rest = self.plain.text[self.at..].trim_start();
        self.at = self.plain.text.len() - rest.len();
        rest
    }

    fn take(&mut self, sign: char) -> bool {
        let is_next = self.rest().starts_with(sign);
        self.at += if is_next { sign.len_utf8() } else { 0 };
        is_next
    }

    fn need(&mut self, sign: char, what: &str) -> Result<(), SyntaxError> {
        if self.take(sign) { Ok(()) } else { Err(self.expected(what)) }
    }

    fn expected(&mut self, what: &str) -> SyntaxError {
        self.error(SyntaxErrorKind::Malformed, format!("Expected {what}."))
    }

    fn past_limit(&mut self, limit: String) -> SyntaxError {
        self.error(SyntaxErrorKind::Limit, format!("This dimension is past the limit of {limit}."))
    }

    /// At the next character, or at the last if there is none.
    fn error(&mut self, kind: SyntaxErrorKind, message: String) -> SyntaxError {
        self.rest();
        let at = self.at.min(self.plain.text.trim_end().len() - 1);
        let start = (0..=at).rfind(|&start| self.plain.text.is_char_boundary(start)).unwrap_or(0);
        SyntaxError { kind, message, span: self.plain.span(start, at + 1) }
    }

    /// Factors side by side bind tighter than `*` and `/`, so `J/kg K` is `J/(kg·K)`.
    fn quotient(&mut self, depth: usize) -> Result<Factors, SyntaxError> {
        if depth > BRACKET_DEPTH {
            return Err(self.past_limit(format!("{BRACKET_DEPTH} nested brackets")));
        }
        let (mut factors, mut sign) = (Vec::new(), if self.take('/') { -1 } else { 1 });
        loop {
            let base = self.base(depth)?;
            let power = sign * self.power()?;
            for (name, exponent) in base {
                factors.push((name, self.bounded(exponent.checked_mul(power))?));
            }
            if self.take('/') {
                sign = -1;
            } else if self.take('*') || self.take('·') || self.take('⋅') {
                sign = 1;
            } else if !self.rest().starts_with(|next| starts_word(next) || "'(".contains(next)) {
                return Ok(factors);
            }
        }
    }

    fn base(&mut self, depth: usize) -> Result<Factors, SyntaxError> {
        if self.take('(') {
            let inside = self.quotient(depth + 1)?;
            return self.need(')', "`)` in the dimension").map(|()| inside);
        }
        let word = first_word(self.rest());
        let is_name = word.strip_prefix('\'').unwrap_or(word).starts_with(starts_word)
            && (word == "_" || token::keyword(word, Dialect::Ocaml).is_none());
        if !is_name && word != "1" {
            return Err(self.expected("a unit such as `m`, a variable such as `'u`, or `1`"));
        }
        let name = Name { text: word.into(), span: self.plain.span(self.at, self.at + word.len()) };
        self.at += word.len();
        Ok(Vec::from_iter(is_name.then_some((name, 1))))
    }

    /// `^2`, `^-2`, `^(-2)`, `²` or `⁻²`; 1 if there is none.
    fn power(&mut self) -> Result<i64, SyntaxError> {
        const WHOLE: &str = "a whole number as the power";
        if self.take('^') {
            let is_enclosed = self.take('(');
            let sign = if self.take('-') { -1 } else { 1 };
            let size = self.number(|digit| digit.to_digit(10))?.ok_or_else(|| self.expected(WHOLE))?;
            if self.rest().starts_with('.') || is_enclosed && !self.take(')') {
                return Err(self.expected(WHOLE));
            }
            return Ok(sign * size);
        }
        let is_negative = self.take('⁻');
        let size = self
            .number(|digit| (0..).zip(SUPERSCRIPTS).find(|&(_, it)| it == digit).map(|(value, _)| value))?;
        if is_negative {
            size.map(|size| -size).ok_or_else(|| self.expected(WHOLE))
        } else {
            Ok(size.unwrap_or(1))
        }
    }

    fn number(&mut self, value: fn(char) -> Option<u32>) -> Result<Option<i64>, SyntaxError> {
        let mut number: Option<i64> = None;
        for (digit, value) in self.rest().chars().map_while(|digit| Some((digit, value(digit)?))) {
            let shifted = number.unwrap_or(0).checked_mul(10);
            number = Some(self.bounded(shifted.and_then(|it| it.checked_add(value.into())))?);
            self.at += digit.len_utf8();
        }
        Ok(number)
    }

    fn bounded(&mut self, exponent: Option<i64>) -> Result<i64, SyntaxError> {
        let exponent = exponent.filter(|exponent| (-EXPONENT..=EXPONENT).contains(exponent));
        exponent.ok_or_else(|| self.past_limit(format!("{EXPONENT} for a power")))
    }
}
