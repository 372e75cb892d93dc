//! Haskell 2010, from text to a tree of its own.
//!
//! The parser descends by hand, since layout must ask it where a block ends. Operators stay in flat chains,
//! since their fixities depend on scopes. A pattern is read as an expression, since only what follows tells
//! them apart.

mod declarations;
mod expressions;
mod layout;
mod lex;
mod session;
pub mod tree;
mod types;

use crate::SyntaxError;
use crate::limits::{Limit, SOURCE_BYTES};
use crate::tree::Span;

/// Reads a module, a few declarations and expressions, or a transcript of GHCi.
pub fn parse(source: &str) -> Result<tree::Module, SyntaxError> {
    if source.len() > SOURCE_BYTES {
        return Err(Limit::Source.passed_at(Span::default()));
    }
    let session = session::inputs(source);
    let text = session.as_deref().unwrap_or(source);
    layout::Parser::new(text, lex::tokens(text)?).module(session.is_some())
}

fn extension(span: Span, name: &str) -> SyntaxError {
    SyntaxError::unsupported(span, &format!("language extensions, and this needs `{name}`"))
}
