//! The subtype relation's rules, and whether a set of constraints is closed under them.

use super::Certificate;
use super::Ground;
use crate::kernel::{TypeId, Variance};
use crate::matching::Matcher;
use crate::require;
use crate::{CheckErrorKind, TypeRef};
use rustc_hash::FxHashMap;

/// `lower ≤ upper` between arguments, and whether they have changed sides.
pub type Premise = (TypeRef, TypeRef, bool);

pub struct Closure<'d> {
    pub matcher: Matcher<'d>,
    pub certificate: &'d Certificate,
    /// For a variable and `true`, its lower bounds; with `false`, its upper ones.
    bounds: FxHashMap<(TypeRef, bool), Vec<TypeRef>>,
}

impl<'d> Closure<'d> {
    pub fn new(matcher: Matcher<'d>, certificate: &'d Certificate) -> Self {
        let mut bounds: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (&(lower, upper), ground) in &certificate.facts {
            match ground {
                Ground::Lower => bounds.entry((upper, true)).or_default().push(lower),
                Ground::Upper => bounds.entry((lower, false)).or_default().push(upper),
                Ground::Parts | Ground::Through(_) => {}
            }
        }
        Closure { matcher, certificate, bounds }
    }

    pub fn level(&self, ty: TypeRef) -> u32 {
        self.certificate.levels[ty]
    }

    pub fn head(&self, ty: TypeRef) -> Option<TypeId> {
        self.matcher.applied(ty).map(|(head, _)| head)
    }

    pub fn bounds(&self, variable: TypeRef, lower: bool) -> &[TypeRef] {
        self.bounds.get(&(variable, lower)).map_or(&[], Vec::as_slice)
    }

    /// Whether a constraint is in the closure, or needs no premise.
    pub fn has(&self, lower: TypeRef, upper: TypeRef) -> bool {
        let is_constant = |ty| self.matcher.applied(ty).is_some_and(|(_, arguments)| arguments.is_empty());
        lower == upper
            || self.certificate.facts.contains_key(&(lower, upper))
            || (is_constant(lower) || is_constant(upper))
                && self.premises(lower, upper).is_some_and(|it| it.is_empty())
    }

    /// Counts the work of [`Self::premises`], which looks for each field of one record among the other's.
    pub fn spend_on_premises(&mut self, lower: TypeRef, upper: TypeRef) -> Result<(), CheckErrorKind> {
        let width = |ty| self.matcher.applied(ty).map_or(0, |(_, arguments)| arguments.len());
        let has_fields = matches!(self.head(lower), Some(TypeId::RECORD | TypeId::UPDATE));
        self.matcher.spend(if has_fields {
            width(lower).saturating_mul(width(upper)) / 16
        } else {
            width(lower) / 4
        })
    }

    /// The premises of the one rule that could give `lower ≤ upper` without transitivity.
    pub fn premises(&self, lower: TypeRef, upper: TypeRef) -> Option<Vec<Premise>> {
        if self.head(lower) == Some(TypeId::BOTTOM) || self.head(upper) == Some(TypeId::TOP) {
            return Some(Vec::new());
        }
        let ((below, these), (above, those)) = (self.matcher.applied(lower)?, self.matcher.applied(upper)?);
        let find = |fields: &[TypeRef], label| {
            fields.chunks_exact(2).find(|field| self.head(field[0]) == self.head(label)).map(|field| field[1])
        };
        match (below, above) {
            (TypeId::INT, TypeId::FLOAT) => Some(Vec::new()),
            (TypeId::RECORD, TypeId::RECORD) => {
                those.chunks_exact(2).map(|field| Some((find(these, field[0])?, field[1], false))).collect()
            }
            // An update has every field that it does not name, at the type ⊥.
            (TypeId::UPDATE, TypeId::RECORD) => Some(
                those.chunks_exact(2).filter_map(|it| Some((find(these, it[0])?, it[1], false))).collect(),
            ),
            (TypeId::UPDATE, TypeId::UPDATE) => {
                these.chunks_exact(2).map(|field| Some((field[1], find(those, field[0])?, false))).collect()
            }
            _ if below == above && these.len() == those.len() => {
                let mut premises = Vec::new();
                for (position, (&this, &that)) in these.iter().zip(those).enumerate() {
                    match self.matcher.type_terms.variance(below, position) {
                        Variance::Covariant | Variance::Unused => premises.push((this, that, false)),
                        Variance::Contravariant => premises.push((that, this, true)),
                        _ => premises.extend([(this, that, false), (that, this, true)]),
                    }
                }
                Some(premises)
            }
            _ => None,
        }
    }

    /// Every constraint must come down to bounds, and every lower bound must be below every upper one.
    /// A bound may not be deeper than its variable.
    pub fn verify(&mut self) -> Result<(), CheckErrorKind> {
        for (ty, _) in self.matcher.derivation.types.iter() {
            let arguments = self.matcher.applied(ty).map_or(&[][..], |(_, arguments)| arguments);
            require(
                arguments.iter().all(|&argument| self.level(argument) <= self.level(ty)),
                CheckErrorKind::Constraint,
            )?;
            require(self.head(ty).is_some() || self.level(ty) > 0, CheckErrorKind::Constraint)?;
        }
        for (&(lower, upper), &ground) in &self.certificate.facts {
            self.spend_on_premises(lower, upper)?;
            let bounds = |variable, bound| {
                self.head(variable).is_none()
                    && !self.certificate.rigid.contains(&variable)
                    && self.level(bound) <= self.level(variable)
            };
            let holds = match ground {
                Ground::Upper => {
                    bounds(lower, upper) && self.bounds(lower, true).iter().all(|&it| self.has(it, upper))
                }
                Ground::Lower => {
                    // Between variables of one level, only upper bounds are followed.
                    bounds(upper, lower) && !bounds(lower, upper)
                }
                Ground::Parts => {
                    self.premises(lower, upper).is_some_and(|all| all.iter().all(|it| self.has(it.0, it.1)))
                }
                Ground::Through(between) => {
                    self.head(between).is_some()
                        && self.has_directly((lower, between))
                        && self.has_directly((between, upper))
                }
            };
            require(holds, CheckErrorKind::Constraint)?;
            self.matcher.spend(1 + self.bounds(lower, true).len())?;
        }
        Ok(())
    }

    fn has_directly(&self, (lower, upper): (TypeRef, TypeRef)) -> bool {
        self.has(lower, upper)
            && !matches!(self.certificate.facts.get(&(lower, upper)), Some(Ground::Through(_)))
    }
}
