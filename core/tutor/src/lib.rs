//! Exercises, and the prover. This crate serves the page and the command line, and has no stable API.
#![doc(hidden)]

pub mod block;
pub mod claims;
mod dice;
mod exercise;
mod fingerprint;
mod kinds;
pub mod logic;
pub mod paper;
pub mod practice;
pub mod quiz;
pub mod sheet;
mod task;
mod translated;
mod types;
mod wording;
pub mod work;
mod worked;

pub use dice::Dice;
pub use exercise::{Exercise, Mark, Mistake, Paper};
pub use fingerprint::fnv_1a;
pub use kinds::KINDS;
pub use wording::WORDING;
