//! Types during inference: one graph that remembers its history, and how to print it.

mod application;
mod binders;
mod cycles;
mod dimension;
mod graph;
mod levels;
mod names;
mod print;
mod print_dimension;
mod print_haskell;
mod print_rows;
mod print_structures;
mod rows;
mod spelling;
mod substitute;
mod visits;
mod walk;

pub use dimension::Factor;
pub use graph::{Graph, Label, Level, Moment, Ty, TypeVariable, View};
pub use levels::Bound;
pub use names::{Canonical, Weak, answer_name, bound_name, equality_name, subscript, variable_name};
pub use print::{Abbreviations, Piece, Printer, Size};
pub use print_dimension::with_ascii_dimensions;
pub use print_haskell::constructor_variables;
pub use print_structures::kind_punctuation;
pub use rows::{Difference, Row};
pub use spelling::LARGEST_SPELLING;
