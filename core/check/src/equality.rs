//! Standard ML's equality types, as in section 4.4 of the Definition.

use super::check::Checker;
use super::{CheckErrorKind, Scheme, TypeRef, require};
use crate::kernel::{Definition, Equality, is_equality_variable};
use rustc_hash::FxHashSet;

impl Checker<'_> {
    pub fn admit_equality(&mut self, types: &[TypeRef]) -> Result<bool, CheckErrorKind> {
        let (mut pending, mut seen) = (types.to_vec(), FxHashSet::default());
        while let Some(ty) = pending.pop() {
            self.matcher.spend(1)?;
            match self
                .matcher
                .applied(ty)
                .map(|(head, parts)| (self.kernel.types.constructors[head].equality, parts))
            {
                None if !self.derivation.equality.contains(&ty) => return Ok(false),
                Some((Equality::Never, _)) => return Ok(false),
                Some((Equality::IfArgumentsDo, parts)) if seen.insert(ty) => pending.extend(parts),
                _ => {}
            }
        }
        Ok(true)
    }

    /// The instance of a scheme that was matched last must give each equality variable an equality type.
    pub fn instance_keeps_equality(&mut self, scheme: &Scheme) -> Result<bool, CheckErrorKind> {
        if self.derivation.equality.is_empty() {
            return Ok(true);
        }
        let asked = scheme.quantified.iter().filter(|variable| self.derivation.equality.contains(variable));
        let images: Vec<_> =
            asked.filter_map(|&variable| self.matcher.images.of_variable(variable)?).collect();
        require(self.admit_equality(&images)?, CheckErrorKind::Constraint).map(|()| true)
    }

    /// A rigid variable is an equality variable only if the program writes it as one.
    pub fn rigid_keep_their_sort(&self, definition: &Definition) -> Result<(), CheckErrorKind> {
        definition.rigid.iter().try_for_each(|&rigid| {
            let is_marked = self.derivation.equality.contains(&self.scheme(rigid)?.body);
            require(
                !is_marked || is_equality_variable(&self.kernel.binders[rigid].name),
                CheckErrorKind::LessGeneral,
            )
        })
    }
}
