//! Reads equations: a line each or a set in braces, with or without numbers.

use super::lex::Kind::{self, *};
use super::names::{self, Context};
use super::parse::{Parsed, Parser};
use super::term::Term;
use crate::tree::Span;

pub struct Equations {
    pub equations: Vec<([Term; 2], Span)>,
    /// In the order that they were met.
    pub names: Vec<names::Name>,
    /// Where the lines `variables: …` and `constants: …` are.
    pub declarations: Vec<Span>,
}

impl Equations {
    /// Whether a variable is written as in OCaml.
    pub fn has_quotes(&self) -> bool {
        self.names.iter().any(|name| name.text.starts_with('\''))
    }
}

const SEPARATORS: [Kind; 4] = [LineEnd, Comma, Semicolon, And];

pub fn read_equations(source: &str, context: &Context) -> Parsed<Equations> {
    let mut parser = Parser::new(source, context, true)?;
    parser.join_lines();
    let (mut equations, mut declarations, mut declared, mut braces) = (Vec::new(), Vec::new(), Vec::new(), 0);
    while parser.kind(0) != End {
        let start = parser.peek(0).span;
        match [0, 1, 2].map(|ahead| parser.kind(ahead)) {
            [kind, ..] if SEPARATORS.contains(&kind) => parser.next += 1,
            [Name, Equal, OpenBrace] => parser.next += 2,
            [OpenBrace, ..] => (parser.next, braces) = (parser.next + 1, braces + 1),
            [CloseBrace, ..] if braces > 0 => (parser.next, braces) = (parser.next + 1, braces - 1),
            [Dot, LineEnd | End, _] => parser.next += 1,
            _ if parser.declaration(&mut declared)? => declarations.push(parser.since(start)),
            _ if parser.takes_label() => {}
            _ => parser.equation(&mut equations)?,
        }
    }
    if braces > 0 {
        return Err(parser.expected("`}`"));
    }
    parser.names.settle(true, &declared);
    for side in equations.iter_mut().flat_map(|(sides, _)| sides) {
        *side = parser.names.settled(side);
    }
    Ok(Equations { equations, names: parser.names.all, declarations })
}

impl Parser<'_> {
    /// Drops a line's end before `=` or `→`, and the number `(n)` at the end of the nth equation's line.
    fn join_lines(&mut self) {
        let (mut kept, mut lines, mut has_equation) = (Vec::new(), 1, false);
        while self.next < self.tokens.len() {
            let is_apart = self.next > 0 && self.tokens[self.next - 1].span.end < self.peek(0).span.start;
            match [0, 1, 2, 3].map(|ahead| self.kind(ahead)) {
                [LineEnd, LineEnd | Equal | Arrow, ..] => {}
                [Open, Name, Close, LineEnd | End]
                    if has_equation && is_apart && self.peek(1).text == lines.to_string() =>
                {
                    self.next += 2;
                }
                [kind, ..] => {
                    if kind == LineEnd && std::mem::take(&mut has_equation) {
                        lines += 1;
                    }
                    has_equation |= kind == Equal;
                    kept.push(self.peek(0).clone());
                }
            }
            self.next += 1;
        }
        (self.tokens, self.next) = (kept, 0);
    }

    /// Reads a line such as `variables: a, b`, if that is next.
    fn declaration(&mut self, declared: &mut Vec<(String, bool)>) -> Parsed<bool> {
        let are_variables = match self.peek(0).text.to_ascii_lowercase().trim_end_matches('s') {
            "variable" | "var" | "unknown" if self.kind(1) == Colon => true,
            "constant" | "const" if self.kind(1) == Colon => false,
            _ => return Ok(false),
        };
        self.next += 2;
        while !matches!(self.kind(0), LineEnd | Semicolon | End) {
            declared.push((self.peek(0).text.clone(), are_variables));
            self.need(Name, "a name")?;
            self.takes(Comma);
        }
        Ok(true)
    }

    /// Moves past `1.`, `(2)`, `b)`, `E3:` or a bullet.
    fn takes_label(&mut self) -> bool {
        let is_number = |ahead| self.peek(ahead).text.starts_with(|first: char| first.is_ascii_digit());
        let is_letter =
            |ahead| "a b c d e f g h i ii iii iv v vi".split(' ').any(|it| it == self.peek(ahead).text);
        // `(a) list` is a type.
        let is_argument = self.names.rank(&self.peek(3).text) > 2 && !matches!(self.kind(4), Open | Name);
        let length = match [0, 1, 2].map(|ahead| self.kind(ahead)) {
            [Bullet | Times, ..] => 1,
            [Name, Dot | Close | Colon, _] if is_number(0) => 2,
            // `x : int = a` is a mistake, and no label.
            [Name, Colon, _] if self.peek(0).text.ends_with(char::is_numeric) => 2,
            [Name, Dot | Close, _] if is_letter(0) && self.starts_operand(2) => 2,
            [Name, Name | Open, _] if is_number(0) => 1,
            [Open, Name, Close]
                if self.starts_operand(3) && (is_number(1) || is_letter(1) && !is_argument) =>
            {
                3
            }
            [OpenSquare, Name, CloseSquare] if self.starts_operand(3) && is_number(1) => 3,
            _ => return false,
        };
        self.next += length;
        true
    }

    /// `a = b = c` is two equations.
    fn equation(&mut self, equations: &mut Vec<([Term; 2], Span)>) -> Parsed<()> {
        let (mut start, mut left) = (self.peek(0).span, self.ty()?);
        self.need(Equal, "`=`")?;
        loop {
            let (next, right) = (self.peek(0).span, self.ty()?);
            equations.push(([left, right.clone()], self.since(start)));
            (start, left) = (next, right);
            if !self.takes(Equal) {
                break;
            }
        }
        match [self.kind(0), self.kind(1)] {
            [CloseBrace | End, _] | [Dot, LineEnd | End] => Ok(()),
            [kind, _] if SEPARATORS.contains(&kind) => Ok(()),
            _ => Err(self.expected("`,` or the end of the line")),
        }
    }
}
