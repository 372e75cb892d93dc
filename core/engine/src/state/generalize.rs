//! Generalisation, and the value restriction.

use super::{Run, Scheme};
use crate::Break;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, Policy};
use crate::limits::Limit;
use crate::log::Event;
use crate::types::{Level, Ty};

impl Run<'_> {
    /// The variables deeper than `outer` that the value restriction holds back in a binding's type.
    pub fn restricted(&mut self, policy: Policy, ty: Ty, outer: Level) -> Result<Vec<Ty>, Limit> {
        match policy {
            Policy::Free => Ok(Vec::new()),
            Policy::Never | Policy::Restricted => self.graph.variables_below(ty, outer),
            Policy::Relaxed => self.graph.weak_variables(&self.kernel.types, ty, outer),
        }
    }

    /// Generalises by levels: a variable deeper than `outer` cannot be reached from the environment.
    pub fn generalize(&mut self, id: DefinitionId, outer: Level) -> Result<(), Limit> {
        let restricted = self.hold_back(id, outer)?;
        self.quantify_all(id, outer, restricted)
    }

    /// Takes out to `outer` the variables that the value restriction holds back, and returns them.
    pub fn hold_back(&mut self, id: DefinitionId, outer: Level) -> Result<Vec<Ty>, Limit> {
        let kernel = self.kernel;
        let definition = &kernel.definitions[id];
        let mut restricted = Vec::new();
        for binding in &definition.bindings {
            let policy = self.rules.policy(kernel, definition, binding);
            let held = self.restricted(policy, self.type_of(binding.value), outer)?;
            self.graph.hold(&held, outer);
            restricted.extend(held);
        }
        Ok(restricted)
    }

    /// Quantifies all that is still deeper than `outer`, in the generalisation step.
    pub fn quantify_all(&mut self, id: DefinitionId, outer: Level, restricted: Vec<Ty>) -> Result<(), Limit> {
        for binder in self.kernel.definitions[id].binders() {
            let quantified = self.graph.generalize(self.scheme(binder).body, outer)?;
            self.quantify(binder, quantified);
        }
        self.generalized(id, restricted);
        self.overreach(id)
    }

    /// With the side condition off, quantifies all that only the environment held back.
    pub fn overreach(&mut self, id: DefinitionId) -> Result<(), Limit> {
        let kernel = self.kernel;
        let definition = &kernel.definitions[id];
        let (is_off, mut has_overreached) = (self.rules.broken == Break::SideCondition, false);
        for binding in definition.bindings.iter().filter(|_| is_off) {
            for &binder in &binding.binders {
                let Scheme { body, quantified, .. } = self.scheme(binder).clone();
                let held =
                    self.restricted(self.rules.policy(kernel, definition, binding), body, Level::GROUND)?;
                let mut variables = self.graph.variables_below(body, Level::GROUND)?;
                variables.retain(|variable| !held.contains(variable));
                if variables.iter().any(|variable| !quantified.contains(variable)) {
                    // The environment keeps its own variables, so the scheme gets new ones.
                    let body = self.graph.with_generic(body, &variables, binding.value)?;
                    let quantified = self.graph.variables_below(body, Level(Level::GENERIC.0 - 1))?;
                    self.set_scheme(
                        binder,
                        Scheme { quantified, body, since: self.now(), generalized_at: self.now() },
                    );
                    has_overreached = true;
                }
            }
        }
        if has_overreached {
            self.step(definition.bindings[0].value, || Event::Overreach(id));
        }
        Ok(())
    }

    pub fn quantify(&mut self, binder: BinderId, quantified: Vec<Ty>) {
        let now = self.now();
        if let Some(scheme) = &mut self.typing.binders[binder] {
            (scheme.quantified, scheme.generalized_at) = (quantified, now);
        }
    }

    /// The generalisation step. A `match` has one only if it made a name polymorphic.
    pub fn generalized(&mut self, id: DefinitionId, restricted: Vec<Ty>) {
        let definition = &self.kernel.definitions[id];
        let is_polymorphic = definition.binders().any(|binder| !self.scheme(binder).quantified.is_empty());
        let has_names = definition.binders().next().is_some();
        if is_polymorphic || definition.kind == DefinitionKind::Let && has_names {
            let event = || Event::Generalize { definition: id, restricted: restricted.into() };
            self.step(definition.bindings[0].value, event);
        }
    }
}
