//! Counts the work of looking into declarations. A short use of a wide one costs as much as the whole
//! declaration, so this work is not bounded by the size of the text.

use crate::limits::DECLARATION_WORK;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What a subterm or a row counts for, since it is kept.
pub const KEPT: usize = 8;

/// A `Cell` would do, but for keeping a trace from being shared between threads.
#[derive(Default)]
pub struct Effort(AtomicUsize);

impl Effort {
    /// Whether the work is within the limit. Past it the kernel is refused, so any quick answer will do.
    pub fn allows(&self, work: usize) -> bool {
        self.0.store(self.0.load(Relaxed).saturating_add(work), Relaxed);
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.0.load(Relaxed) > DECLARATION_WORK
    }
}

impl Clone for Effort {
    fn clone(&self) -> Self {
        Effort(self.0.load(Relaxed).into())
    }
}
