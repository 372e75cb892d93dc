//! Inferred and written types, read as the checker's own.

use super::types::{Formula, Formulas, Node};
use crate::arena::Arena;
use crate::kernel::{BinderId, TypeId, TypeTerm, TypeTermId, Types};
use crate::{CheckErrorKind, Type, TypeRef};
use rustc_hash::FxHashMap;

impl Formulas<'_> {
    /// An unknown that was never solved is a variable like any other.
    pub fn inferred(
        &mut self,
        types: &Arena<TypeRef, Type>,
        ty: TypeRef,
        done: &mut FxHashMap<TypeRef, Formula>,
    ) -> Result<Formula, CheckErrorKind> {
        if let Some(&formula) = done.get(&ty) {
            return Ok(formula);
        }
        let Type::Apply(head, arguments) = &types[ty] else { return Ok(self.make(Node::Free(ty.0))) };
        let parts = arguments.iter().map(|&part| self.deeper(|all| all.inferred(types, part, done)));
        let parts = parts.collect::<Result<_, _>>()?;
        Ok(*done.entry(ty).or_insert(self.applied(*head, parts)?))
    }

    fn applied(&mut self, head: TypeId, parts: Box<[Formula]>) -> Result<Formula, CheckErrorKind> {
        match parts[..] {
            [variable, body] if head.is_quantifier() => self.quantify(head, variable, body),
            _ => Ok(self.make(Node::Apply(head, parts))),
        }
    }
}

/// What the variables of a written type stand for.
pub struct Written<'w> {
    pub type_terms: &'w Types,
    pub parameters: &'w [Option<Formula>],
    /// The type variables in scope. Any other is bound inside the type.
    pub named: &'w FxHashMap<BinderId, Formula>,
    pub done: FxHashMap<TypeTermId, Formula>,
}

impl Written<'_> {
    pub fn read(&mut self, all: &mut Formulas, type_term: TypeTermId) -> Result<Formula, CheckErrorKind> {
        if let Some(&formula) = self.done.get(&type_term) {
            return Ok(formula);
        }
        let formula = match self.type_terms.type_term(type_term) {
            TypeTerm::Parameter(index) => {
                self.parameters.get(*index as usize).copied().flatten().ok_or(CheckErrorKind::Rule)?
            }
            // Numbered from the top, where no inferred variable is.
            TypeTerm::Named(binder) => {
                self.named.get(binder).copied().unwrap_or_else(|| all.make(Node::Free(!binder.0)))
            }
            TypeTerm::Apply(head, parts) => {
                let parts = parts.iter().map(|&part| all.deeper(|all| self.read(all, part)));
                let parts = parts.collect::<Result<_, _>>()?;
                all.applied(*head, parts)?
            }
            TypeTerm::Mu(..) | TypeTerm::Recur(_) | TypeTerm::Unknown => return Err(CheckErrorKind::Rule),
        };
        self.done.insert(type_term, formula);
        Ok(formula)
    }
}
