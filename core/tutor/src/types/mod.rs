//! Types as small trees, for comparing a student's answer with the engine's.
//!
//! The parser bounds the depth of what is written, and [`unifier`] the size of what is computed, so a
//! walk may recurse.

pub mod entailment;
mod matching;
mod read;
pub mod unifier;
mod write;

pub use matching::{Matcher, Mismatch, is_instance, is_variant};
pub use read::{Reader, printed, unspelled};
pub use typewalk_syntax::terms::{Path, Term};
pub use write::{Names, Writer};
