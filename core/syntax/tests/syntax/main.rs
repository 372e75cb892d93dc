//! The parsers and printers, from outside.

mod errors;
mod generated;
mod limits;
mod reading;
mod spans;
mod unfinished;

use typewalk_syntax::tree::Program;
use typewalk_syntax::{Dialect, parse};

const DIALECTS: [Dialect; 4] = [Dialect::Notes, Dialect::Cardelli, Dialect::Ocaml, Dialect::Lambda];

#[track_caller]
fn tree(source: &str, dialect: Dialect) -> Program {
    parse(source, dialect).unwrap_or_else(|error| panic!("{source}\n{error:?}"))
}

/// A tree without its spans.
fn shape(program: &Program) -> String {
    let text = format!("{program:?}");
    text.split("Span { ")
        .map(|part| part.split_once('}').filter(|_| part.starts_with("start")).map_or(part, |(_, rest)| rest))
        .collect()
}
