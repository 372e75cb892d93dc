//! Equations between types. Each line is read alone, since `int` on the next would apply to a type on this.

use chumsky::prelude::*;

use super::combinators::*;
use super::{read, types, whole};
use crate::lex::Kind::{Comma, Equal, Finish, Semi};
use crate::tree::*;
use crate::{Dialect, SyntaxError};

type Equations = Vec<([TypeExpr; 2], Span)>;

thread_local! {
    static LINE: Rule<Equations> = whole(line());
}

fn line() -> Rule<Equations> {
    let side = unboxed(&types::types().plain);
    let equation = side
        .clone()
        .then(need(Equal).ignore_then(side))
        .build(|(left, right), reader, start| ([left, right], reader.since(start)));
    let separator = token_if(|reader| matches!(reader.peek(0), Comma | Semi));
    ahead(|reader| reader.peek(0) == Finish).map(|()| Vec::new()).or(separated(equation, separator)).rule()
}

pub fn equations(source: &str) -> Result<Vec<Line>, SyntaxError> {
    let read_line = |text: &str| LINE.with(|rule| read(rule, text, Dialect::Lambda, None));
    let (mut lines, mut start) = (Vec::new(), 0);
    for (number, whole_line) in source.split('\n').enumerate() {
        let text = whole_line.trim_end().trim_end_matches([',', ';']);
        let equations = read_line(text).map_err(|error| {
            // Read again in its place, so that a message which names the line names the right one.
            let message = read_line(&("\n".repeat(number) + text)).err().map_or(error.message, |e| e.message);
            let span = Span { start: start + error.span.start, end: start + error.span.end };
            SyntaxError { message: message.replace("the program ends", "the line ends"), span, ..error }
        })?;
        lines.push(Line { start, equations });
        start += whole_line.len() as u32 + 1;
    }
    Ok(lines)
}
