//! Polymorphic type inference, step by step. Text in, plain data out: no I/O, no clock, no browser.

mod answer;
mod options;
#[doc(hidden)]
pub mod view;

pub use answer::{Answer, Binding, Error, ErrorKind, Phase, Range, StepSummary};
pub use options::{Algorithm, Generalize, Notation, OptionError, Options, Syntax, System, Units};
