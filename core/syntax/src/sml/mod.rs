//! Standard ML, as the 1997 Definition gives it, to the common tree.
//!
//! It is read by recursive descent, since a program declares its own operators as it goes. Whether a name is
//! a constructor depends on scopes, so every name is a variable here, and the resolver tells them apart.

mod declarations;
mod expressions;
mod functions;
mod lex;
mod mistakes;
mod modules;
mod parser;
mod patterns;
mod print;
mod session;
mod types;

pub use print::program as print;

use crate::SyntaxError;
use crate::on_demand::needs_full_engine;
use crate::tree::Phrase;

pub fn phrases(source: &str, take: &mut dyn FnMut(Phrase)) -> Result<(), SyntaxError> {
    needs_full_engine();
    parser::Parser::new(lex::tokens(source)?).program(take).map_err(|error| *error)
}
