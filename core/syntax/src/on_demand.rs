//! The page starts with an engine that lacks the rarely used parts; see docs/contributors/loading.md.

/// What that engine panics with when one of them is needed.
pub struct NeedsFullEngine;

/// Stands at the entry of such a part. In the first engine it does not return, so the compiler leaves the
/// part out. In every other build it does nothing.
#[inline(always)]
pub fn needs_full_engine() {
    if cfg!(first_engine) {
        std::panic::panic_any(NeedsFullEngine);
    }
}
