//! Text to tree and back, for the four syntaxes. It knows no names and no types.

mod diagnose;
mod grammar;
mod lex;
pub mod limits;
mod print;
pub mod tree;

/// A concrete syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Notes,
    Cardelli,
    Ocaml,
    Lambda,
}

impl Dialect {
    /// Whether it has OCaml's grammar.
    fn is_ml(self) -> bool {
        matches!(self, Dialect::Ocaml | Dialect::Lambda)
    }
}

/// What one system adds to a syntax.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extension {
    Units,
    Explicit,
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
    /// Real OCaml that Typewalk leaves out, such as modules.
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
    grammar::program(source, dialect, None)
}

/// Reads a program for the system `dimensions`, in which `1.0<m>` is a quantity and not two comparisons.
pub fn parse_with_units(source: &str, dialect: Dialect) -> Result<tree::Program, SyntaxError> {
    grammar::program(source, dialect, dialect.is_ml().then_some(Extension::Units))
}

/// Reads a program for the system `explicit`, in which the `lambda` syntax has more forms.
pub fn parse_explicit(source: &str, dialect: Dialect) -> Result<tree::Program, SyntaxError> {
    grammar::program(source, dialect, (dialect == Dialect::Lambda).then_some(Extension::Explicit))
}

/// Reads one OCaml type, such as `'a list -> int`.
pub fn parse_type(source: &str) -> Result<tree::TypeExpr, SyntaxError> {
    grammar::lone_type(source)
}

/// Reads equations between types in either notation. A line end, a comma or a semicolon separates them.
pub fn parse_equations(source: &str) -> Result<Vec<tree::Line>, SyntaxError> {
    grammar::equations(source)
}

/// Writes a program so that [`parse`] gives the same tree, but for its spans; [`parse_explicit`], if it has
/// that system's forms. `None` if the syntax cannot say it, as `notes` cannot say `match`.
pub fn print(program: &tree::Program, dialect: Dialect) -> Option<String> {
    print::program(program, dialect)
}
