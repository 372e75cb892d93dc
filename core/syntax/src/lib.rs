//! Text to tree and back, for the four syntaxes. It knows no names and no types.

pub mod tree;

/// A concrete syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Notes,
    Cardelli,
    Ocaml,
    Lambda,
}

/// Why a text has no tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: SyntaxErrorKind,
    pub message: String,
    pub span: tree::Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    Malformed,
    /// Real OCaml that Typewalk leaves out, such as modules.
    Unsupported,
    Limit,
}
