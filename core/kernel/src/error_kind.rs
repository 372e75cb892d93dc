//! The kinds of error, as JSON names them.

use crate::LoweringError;
use serde::Serialize;
use typewalk_syntax::{SyntaxError, SyntaxErrorKind};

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

impl From<SyntaxError> for LoweringError {
    fn from(error: SyntaxError) -> LoweringError {
        let kind = match error.kind {
            SyntaxErrorKind::Malformed => ErrorKind::Syntax,
            SyntaxErrorKind::Unsupported => ErrorKind::Unsupported,
            SyntaxErrorKind::Limit => ErrorKind::Limit,
        };
        LoweringError { kind, message: error.message, span: error.span }
    }
}
