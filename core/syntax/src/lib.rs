//! Text to tree and back, for each syntax. It knows no names and no types.

mod diagnose;
mod grammar;
pub mod haskell;
mod lex;
pub mod limits;
pub mod on_demand;
mod print;
mod resemblance;
mod signs_of_haskell;
mod sml;
pub mod sorting;
pub mod terms;
pub mod tree;

pub use resemblance::{Resemblance, resemblance_to_sml};
pub use signs_of_haskell::looks_like_haskell;

/// A concrete syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Notes,
    Cardelli,
    Ocaml,
    Lambda,
    Sml,
    /// It has a tree of its own: see [`haskell::parse`].
    Haskell,
}

impl Dialect {
    /// Whether it has OCaml's grammar.
    fn is_ml(self) -> bool {
        matches!(self, Dialect::Ocaml | Dialect::Lambda)
    }
}

/// What one system adds to a syntax.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extension {
    /// For `dimensions`: `1.0<m>` is a quantity, and not two comparisons.
    Units,
    /// For `explicit`: the `lambda` syntax has more forms.
    Explicit,
    /// For `records` and `subtyping`: the braces of `C of { x : int }` are a type, and no inline record.
    Records,
}

/// Why a text has no tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: SyntaxErrorKind,
    pub message: String,
    /// The first place that cannot be read. It is empty if the text ends too soon.
    pub span: tree::Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    Malformed,
    /// Real OCaml that Typewalk leaves out, such as classes.
    Unsupported,
    Limit,
}

impl SyntaxError {
    fn malformed(span: tree::Span, message: impl Into<String>) -> Self {
        SyntaxError { kind: SyntaxErrorKind::Malformed, message: message.into(), span }
    }

    fn unsupported(span: tree::Span, feature: &str) -> Self {
        let message = format!("Typewalk does not support {feature}.");
        SyntaxError { kind: SyntaxErrorKind::Unsupported, message, span }
    }
}

/// Reads a program, in time linear in its length.
pub fn parse(source: &str, dialect: Dialect) -> Result<tree::Program, SyntaxError> {
    parse_with(source, dialect, None)
}

/// Reads a program for the system `dimensions`.
pub fn parse_with_units(source: &str, dialect: Dialect) -> Result<tree::Program, SyntaxError> {
    parse_with(source, dialect, Some(Extension::Units))
}

/// Reads a program for the system `explicit`.
pub fn parse_explicit(source: &str, dialect: Dialect) -> Result<tree::Program, SyntaxError> {
    parse_with(source, dialect, Some(Extension::Explicit))
}

pub fn parse_with(
    source: &str,
    dialect: Dialect,
    extension: Option<Extension>,
) -> Result<tree::Program, SyntaxError> {
    let mut phrases = Vec::new();
    parse_phrases(source, dialect, extension, &mut |phrase| phrases.push(phrase))?;
    Ok(tree::Program { phrases })
}

/// Hands over each phrase as soon as it is read, so that a long program's tree need never be whole.
/// An error may follow phrases that were handed over.
pub fn parse_phrases(
    source: &str,
    dialect: Dialect,
    extension: Option<Extension>,
    take: &mut dyn FnMut(tree::Phrase),
) -> Result<(), SyntaxError> {
    if dialect == Dialect::Sml {
        return sml::phrases(source, take);
    }
    if dialect == Dialect::Haskell {
        return Err(SyntaxError::unsupported(tree::Span::default(), "Haskell here"));
    }
    grammar::phrases(source, dialect, extension.filter(|it| it.extends(dialect)), take)
}

/// Reads one OCaml type, such as `'a list -> int`.
pub fn parse_type(source: &str) -> Result<tree::TypeExpr, SyntaxError> {
    grammar::lone_type(source)
}

/// Writes a program so that [`parse`] gives the same tree, but for its spans; [`parse_explicit`], if it has
/// that system's forms. `None` if the syntax cannot say it, as `notes` cannot say `match`.
pub fn print(program: &tree::Program, dialect: Dialect) -> Option<String> {
    if dialect == Dialect::Sml {
        return sml::print(program);
    }
    print::program(program, dialect)
}

impl Extension {
    /// Whether a dialect has room for its forms.
    pub fn extends(self, dialect: Dialect) -> bool {
        match self {
            Extension::Units | Extension::Records => dialect.is_ml(),
            Extension::Explicit => dialect == Dialect::Lambda,
        }
    }
}
