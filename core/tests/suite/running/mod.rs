//! The evaluator.

mod agreement;
mod cases;
mod endings;
mod library;

use crate::options;
use typewalk_core::Algorithm;
use typewalk_core::view::{Unchecked, run_unchecked};

/// Enough for any test that ends, and quickly spent by one that does not.
const STEPS: u64 = 300_000;

fn evaluate(syntax: &str, source: &str) -> Unchecked {
    run_unchecked(source, &options(syntax, Algorithm::default()), STEPS)
}
