//! Robinson's unification, and the composition of substitutions.

use super::{Inference, Stop};
use crate::bugs::Quirk::{self, *};
use crate::types::{Substitution, Type, lookup};

/// No program that is worth asking about has a larger type.
const LARGEST_TYPE: usize = 200;

impl Inference<'_> {
    pub(super) fn unify(&mut self, one: &Type, other: &Type) -> Result<Substitution, Stop> {
        self.fuel = self.fuel.checked_sub(1).ok_or(Stop::Astray)?;
        match (one, other) {
            (Type::Var(_), Type::Var(_)) if one == other && !self.has(RefusesSameVariable) => Ok(Vec::new()),
            (Type::Var(_), Type::Var(variable)) if self.has(BindsRight) => self.bind(*variable, one),
            (Type::Var(variable), ty) | (ty, Type::Var(variable)) => self.bind(*variable, ty),
            (Type::Con(head, these), Type::Con(another, those)) if head == another => {
                let mut s = Substitution::new();
                for (this, that) in these.iter().zip(those.iter()) {
                    let [this, that] =
                        [this, that].map(|part| self.apply_unless(OldSecondParts, &s, part.clone()));
                    let newer = self.unify(&this, &that)?;
                    s = if self.has(LosesFirstParts) {
                        newer
                    } else {
                        self.compose(&newer, &s, &[ReversedInUnify])
                    };
                }
                Ok(s)
            }
            _ => Err(Stop::Clash),
        }
    }

    fn bind(&self, variable: u32, ty: &Type) -> Result<Substitution, Stop> {
        match ty.has(variable) {
            true if self.has(NoOccursCheck) => Err(Stop::Astray),
            true => Err(Stop::Circular),
            false if ty.size() > LARGEST_TYPE => Err(Stop::Astray),
            false => Ok(vec![(variable, ty.clone())]),
        }
    }

    /// `newer ∘ older`, unless one of the quirks reverses it here.
    pub(super) fn compose(
        &self,
        newer: &Substitution,
        older: &Substitution,
        reversing: &[Quirk],
    ) -> Substitution {
        let is_reversed = self.has(Reversed) || reversing.iter().any(|&quirk| self.has(quirk));
        let (second, first) = if is_reversed { (older, newer) } else { (newer, older) };
        let updated =
            first.iter().map(|(variable, ty)| (*variable, self.apply_unless(Joined, second, ty.clone())));
        updated
            .chain(second.iter().filter(|(variable, _)| lookup(first, *variable).is_none()).cloned())
            .collect()
    }
}
