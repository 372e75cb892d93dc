//! Polymorphic type inference, step by step. Text in, plain data out: no I/O, no clock, no browser.
//!
//! ```
//! let answer = typewalk_core::infer("fun x -> x", &Default::default());
//! assert_eq!(answer.ty.as_deref(), Some("'a -> 'a"));
//! ```

pub use typewalk_kernel::{
    Algorithm, Break, ErrorKind, ForallIntro, Generalize, Grain, Notation, OptionError, Options, Preset,
    Range, Syntax, System, Units,
};
pub use typewalk_present::{
    Answer, Binding, Constraint, Edit, Error, Fix, Phase, Run, StepSummary, Trace, Warning, WarningKind,
    infer, run,
};

// These serve the page and the command line, and are not stable.
#[doc(hidden)]
pub use typewalk_kernel::{limits, on_demand};
#[doc(hidden)]
pub use typewalk_present::{catalog, export};
#[doc(hidden)]
pub mod view {
    pub use typewalk_present::view::*;
    pub use typewalk_present::{
        Transcript, TranscriptLine, Unchecked, comparison, run_unchecked, transcript,
    };
}
