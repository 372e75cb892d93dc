//! Types and equations as books, exams and students write them: the reader of exercises and of the Unify page.
//!
//! A program's grammar knows its one notation. This takes them all at once, so whether `a b` applies `a` or
//! `b`, and whether `a` is a variable, depends on the names. That is why it is a parser of its own.

mod equations;
mod lex;
mod names;
mod parse;
mod term;
#[cfg(test)]
mod tests;

pub use equations::{Equations, read_equations};
pub use names::{BASE_TYPES, Context, Mode, Name, greek_for};
pub use parse::{read_scheme, read_type};
pub use term::{Path, Term};
