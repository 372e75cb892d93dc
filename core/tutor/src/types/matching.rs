//! Whether one type is an instance of another, and where it is not.

use super::{Path, Term};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// The general type has a constructor or a fixed variable here, and the other has something else.
    Differs(Path),
    /// The general type has one variable in both places, and the other has two types.
    Uneven(Path, Path),
}

impl Mismatch {
    pub fn paths(&self) -> Vec<Path> {
        match self {
            Mismatch::Differs(path) => vec![path.clone()],
            Mismatch::Uneven(first, second) => vec![first.clone(), second.clone()],
        }
    }
}

/// Builds one substitution over any number of pairs of types.
#[derive(Clone, Default)]
pub struct Matcher {
    /// The general types' variables that stand only for themselves.
    pub fixed: Vec<String>,
    pub bindings: Vec<(String, Term, Path)>,
}

impl Matcher {
    pub fn add(&mut self, general: &Term, instance: &Term) -> Result<(), Mismatch> {
        self.walk(general, instance, &mut Path::new())
    }

    fn walk(&mut self, general: &Term, instance: &Term, path: &mut Path) -> Result<(), Mismatch> {
        match general {
            Term::Variable(name) if !self.fixed.contains(name) => {
                match self.bindings.iter().find(|(bound, ..)| bound == name) {
                    Some((_, earlier, _)) if earlier == instance => {}
                    Some((.., first)) => return Err(Mismatch::Uneven(first.clone(), path.clone())),
                    None => self.bindings.push((name.clone(), instance.clone(), path.clone())),
                }
            }
            Term::Variable(_) if general == instance => {}
            _ if general.has_head_of(instance) => {
                for (index, (part, other)) in general.arguments().iter().zip(instance.arguments()).enumerate()
                {
                    path.push(index);
                    self.walk(part, other, path)?;
                    path.pop();
                }
            }
            _ => return Err(Mismatch::Differs(path.clone())),
        }
        Ok(())
    }
}

pub fn is_instance(instance: &Term, general: &Term) -> bool {
    Matcher::default().add(general, instance).is_ok()
}

/// Whether two types differ only in the names of their variables.
pub fn is_variant(one: &Term, other: &Term) -> bool {
    is_instance(one, other) && is_instance(other, one)
}
