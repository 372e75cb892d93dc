//! The kinds of error, as JSON names them.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    Syntax,
    Unbound,
    Declaration,
    Mismatch,
    Occurs,
    Rigid,
    Escape,
    Unsatisfied,
    Unsupported,
    Limit,
    /// A run went wrong.
    Stuck,
    /// A run met an uncaught exception, or a name that has no value.
    Raised,
}
