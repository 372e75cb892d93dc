//! The side conditions on what a definition quantifies.

use super::check::Checker;
use super::environment::Mention;
use super::matching::Parameters;
use super::require;
use super::{CheckErrorKind, TypeRef};
use crate::kernel::{Definition, Policy};
use rustc_hash::FxHashSet;

impl Checker<'_> {
    /// The variables that may not be quantified, whatever the environment, given the type of each binding.
    pub fn restricted(
        &mut self,
        definition: &Definition,
        types: &[TypeRef],
    ) -> Result<FxHashSet<TypeRef>, CheckErrorKind> {
        let mut pending = Vec::new();
        for (binding, &ty) in definition.bindings.iter().zip(types) {
            match self.rules.policy(self.kernel, definition, binding) {
                Policy::Free => {}
                Policy::Relaxed => pending.push((ty, false)),
                Policy::Never | Policy::Restricted => pending.push((ty, true)),
            }
        }
        let quantifies = |binder| self.scheme(binder).is_ok_and(|scheme| !scheme.quantified.is_empty());
        let matters = !definition.rigid.is_empty() || definition.binders().any(quantifies);
        let (mut seen, mut held) = (FxHashSet::default(), FxHashSet::default());
        while let Some((ty, is_weak)) = pending.pop().filter(|_| matters) {
            self.matcher.spend(1)?;
            match self.matcher.applied(ty) {
                None => held.extend(is_weak.then_some(ty)),
                Some((head, arguments)) if seen.insert((ty, is_weak)) => {
                    let weak_at = |index| is_weak || self.kernel.types.variance(head, index).is_weak();
                    pending.extend(
                        arguments.iter().enumerate().map(|(index, &argument)| (argument, weak_at(index))),
                    );
                }
                Some(_) => {}
            }
        }
        Ok(held)
    }

    pub fn generalization(
        &self,
        definition: &Definition,
        held: &FxHashSet<TypeRef>,
    ) -> Result<(), CheckErrorKind> {
        for binder in definition.binders() {
            for &variable in &self.scheme(binder)?.quantified {
                require(self.is_unknown_outside(variable), CheckErrorKind::SideCondition(binder))?;
                require(!held.contains(&variable), CheckErrorKind::Restriction(binder))?;
            }
        }
        Ok(())
    }

    fn is_unknown_outside(&self, ty: TypeRef) -> bool {
        self.matcher.applied(ty).is_none() && !self.environment.has(Mention::Variable(ty))
    }

    /// A rigid variable, and each one of a scheme that the definition assumed for itself, must have
    /// turned out to be a variable of its own that can be quantified.
    pub fn polymorphism(
        &mut self,
        definition: &Definition,
        has_context: bool,
        held: &FxHashSet<TypeRef>,
    ) -> Result<(), CheckErrorKind> {
        let rigid = definition.rigid.iter().map(|&variable| Ok(self.scheme(variable)?.body));
        let mut groups = vec![rigid.collect::<Result<Vec<_>, _>>()?];
        for binding in &definition.bindings {
            let Some(inner) = binding.inner else { continue };
            let whole = self.scheme(binding.binders[0])?.body;
            let found = if has_context { whole } else { self.unconstrained(whole).0 };
            let images = match self.kernel.binders[inner].declared() {
                Some(type_term) => {
                    let mut parameters = Parameters::default();
                    self.matcher.type_term(type_term, found, &mut parameters)?.then(|| {
                        parameters
                            .into_values()
                            .map(|it| self.matcher.row_variable(it).unwrap_or(it))
                            .collect()
                    })
                }
                None => self.matcher.instance(self.scheme(inner)?, found)?,
            };
            groups.push(images.ok_or(CheckErrorKind::LessGeneral)?);
        }
        // A signature's context is about its rigid variables, and has been compared with what is assumed.
        if !has_context {
            self.unconstrained_by_assumptions(&groups[0], held)?;
        }
        groups.into_iter().try_for_each(|variables| {
            let mut distinct = FxHashSet::default();
            let is_free = |variable| {
                self.is_unknown_outside(variable) && !held.contains(&variable) && distinct.insert(variable)
            };
            require(variables.into_iter().all(is_free), CheckErrorKind::LessGeneral)
        })
    }
}
