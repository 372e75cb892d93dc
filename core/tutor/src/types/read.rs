//! What the reader of types is told of an exercise, and how its complaints reach a student.

use super::Term;
use super::unifier::Equation;
use typewalk_core::Notation;
use typewalk_syntax::SyntaxError;
use typewalk_syntax::terms::{Context, Mode, greek_for, read_equations, read_scheme, read_type};

const LONGEST_TEXT: usize = 10_000;

/// By default any constructor may occur.
#[derive(Clone, Default)]
pub struct Reader(pub Context);

/// A type that the engine printed.
pub fn printed(text: &str) -> Result<Term, String> {
    read_type(&nat_as_int(text), &Context { mode: Mode::Printed, ..Context::default() }).map_err(unread)
}

impl Reader {
    /// Knows the usual constructors, and those of these types. Any other is a slip.
    pub fn knowing<'t>(types: impl IntoIterator<Item = &'t Term>) -> Reader {
        let mut constructors = Vec::new();
        for part in types.into_iter().flat_map(Term::parts) {
            let Term::Apply(head, arguments) = part else { continue };
            let constructor = (head.clone(), arguments.len());
            // A quantifier's variable is no constructor.
            if !head.starts_with(char::is_uppercase) && !constructors.contains(&constructor) {
                constructors.push(constructor);
            }
        }
        Reader(Context { mode: Mode::Closed, constructors, variables: Vec::new() })
    }

    /// Lets other constructors occur too.
    pub fn open(self) -> Reader {
        Reader(Context { mode: Mode::Open, ..self.0 })
    }

    pub fn read(&self, text: &str) -> Result<Term, String> {
        Ok(read_type(fit(&self.respelled(text))?, &self.0).map_err(unread)?.renamed(&mut unspelled))
    }

    fn respelled(&self, text: &str) -> String {
        let has_own = self.0.constructors.iter().any(|(name, _)| name == "nat");
        if matches!(self.0.mode, Mode::Closed) && !has_own { nat_as_int(text) } else { text.into() }
    }

    /// The variables of the outer `∀`, and the rest.
    pub fn scheme(&self, text: &str) -> Result<(Vec<String>, Term), String> {
        let (variables, body) = read_scheme(fit(&self.respelled(text))?, &self.0).map_err(unread)?;
        Ok((variables.iter().map(|name| unspelled(name)).collect(), body.renamed(&mut unspelled)))
    }

    /// With the notation that they are in.
    pub fn equations(&self, text: &str) -> Result<(Vec<Equation>, Notation), String> {
        let read = read_equations(text, &self.0).map_err(|error| error.message)?;
        let notation = if read.has_quotes() { Notation::Ocaml } else { Notation::Textbook };
        Ok((read.equations.into_iter().map(|(sides, _)| sides).collect(), notation))
    }
}

/// The preset `tapl` writes `Nat` for `Int`. Under a quantifier, it may be a variable.
fn nat_as_int(text: &str) -> String {
    let ends_word = |next: char| !next.is_alphanumeric() && !"_'".contains(next);
    let respelled = |piece: &str| match piece.trim_end_matches(ends_word) {
        "Nat" if !text.contains(['∀', '∃']) => piece.replacen("Nat", "Int", 1),
        _ => piece.into(),
    };
    text.split_inclusive(ends_word).map(respelled).collect()
}

/// `alpha` is `α`.
pub fn unspelled(name: &str) -> String {
    greek_for(name).unwrap_or_else(|| name.into())
}

fn fit(text: &str) -> Result<&str, String> {
    match text.trim() {
        "" => Err("Write a type first.".into()),
        _ if text.len() > LONGEST_TEXT => Err("This type is too long to compare.".into()),
        text => Ok(text),
    }
}

fn unread(error: SyntaxError) -> String {
    format!("That cannot be read as a type. {}", error.message)
}
