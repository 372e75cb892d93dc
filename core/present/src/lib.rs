//! All that a reader sees: answers, sentences, frames, figures and exports.

mod answer;
pub mod catalog;
pub mod comparison;
mod explain;
pub mod export;
mod floats;
mod model;
mod run;
mod trace;
pub mod view;

pub use answer::{Answer, Binding, Constraint, Edit, Error, Fix, Phase, StepSummary, Warning, WarningKind};
pub use run::{Run, Transcript, TranscriptLine, Unchecked, run, run_unchecked, transcript};
pub use trace::Trace;

use typewalk_check as derivation;
use typewalk_diagnose::{self as diagnose, analysis};
use typewalk_engine::{domain, infer, log, types};
use typewalk_eval as eval;
use typewalk_kernel::{self as kernel, arena, limits};
use typewalk_kernel::{
    Algorithm, Break, ErrorKind, ForallIntro, Generalize, Grain, Notation, Options, Preset, Range, Syntax,
    System, Units,
};

/// The type of a program, or why it has none. No steps are recorded.
pub fn infer(source: &str, options: &Options) -> Answer {
    view::answer(&analysis::Analysis::new(source, options, 0))
}
