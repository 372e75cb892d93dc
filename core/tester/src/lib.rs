//! Tests a student's type inferencer. The caller runs it; this crate chooses the programs, judges the answers,
//! shrinks a failure and names the likely bug. It serves the command line, and has no stable API.
#![doc(hidden)]

mod bugs;
mod diagnosis;
mod generate;
mod link;
mod parse;
mod reference;
mod reply;
mod session;
mod shrink;
mod term;
mod types;

pub use diagnosis::Diagnosis;
pub use generate::{Case, cases};
pub use link::{Link, settings};
pub use reply::{Ending, Reply, Run};
pub use session::{Counterexample, Progress, Report, Tally, test};
pub use term::Level;
