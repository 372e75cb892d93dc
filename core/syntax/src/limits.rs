//! The bounds that keep parsing, and every recursive walk over a tree, within a browser's stack.

use crate::tree::Span;
use crate::{SyntaxError, SyntaxErrorKind};

/// The longest text.
pub const SOURCE_BYTES: usize = 4_000_000;

/// The most brackets that may be open at once.
pub const BRACKET_DEPTH: usize = 150;

/// The most constructs that may be open at once: brackets, functions, `match` and the like. A chain
/// of operators, of `else if` or of `let` counts as one.
pub const NESTING_DEPTH: usize = 200;

/// Likewise in Haskell, where each bracket, block and arrow counts.
pub const HASKELL_DEPTH: usize = 120;

/// The tallest tree, counting types, patterns, and one level for each parameter of a function.
pub const TREE_DEPTH: usize = 640;

/// The largest power in a dimension.
pub const EXPONENT: i64 = 1_000_000_000_000_000_000;

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Source,
    Brackets,
    Nesting,
    Tree,
}

impl Limit {
    pub(crate) fn passed_at(self, span: Span) -> SyntaxError {
        let advice = "Name some of its parts with `let`.";
        let message = match self {
            Limit::Source => {
                format!("This program is longer than the limit of {} MB.", SOURCE_BYTES / 1_000_000)
            }
            Limit::Brackets => {
                format!("This is nested past the limit of {BRACKET_DEPTH} brackets. {advice}")
            }
            Limit::Nesting => format!(
                "This is nested past the limit of {NESTING_DEPTH} constructs inside one another. {advice}"
            ),
            Limit::Tree => format!(
                "This is past the limit of {TREE_DEPTH} levels in the syntax tree, where each operator, \
                 argument, parameter and `else if` adds one. {advice}"
            ),
        };
        SyntaxError { kind: SyntaxErrorKind::Limit, message, span }
    }
}
