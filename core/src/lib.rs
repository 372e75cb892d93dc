//! Polymorphic type inference, step by step. Text in, plain data out: no I/O, no clock, no browser.
//!
//! ```
//! let answer = typewalk_core::infer("fun x -> x", &Default::default());
//! assert_eq!(answer.ty.as_deref(), Some("'a -> 'a"));
//! ```

mod analysis;
mod answer;
mod arena;
mod compatibility;
mod derivation;
mod diagnose;
mod domain;
mod eval;
mod explain;
#[doc(hidden)]
pub mod export;
mod few;
mod infer;
mod kernel;
#[doc(hidden)]
pub mod limits;

#[doc(hidden)]
pub mod catalog;
mod options;
mod run;
mod trace;
mod types;
#[doc(hidden)]
pub mod view;

pub use answer::{Answer, Binding, Error, ErrorKind, Phase, Range, StepSummary};
pub use options::{
    Algorithm, Break, ForallIntro, Generalize, Notation, OptionError, Options, Syntax, System, Units,
};
pub use run::{Run, run};
pub use trace::Trace;

/// The type of a program, or why it has none. No steps are recorded.
pub fn infer(source: &str, options: &Options) -> Answer {
    view::answer(&analysis::Analysis::new(source, options, 0))
}
