//! The steps of a recursive call, which W, J and M take alike.

use crate::domain::Domain;
use crate::kernel::{BinderId, Binding, Definition, DefinitionId, NodeId};
use crate::log::{Call, Event, NEVER, Reason, Role, SubstitutionId};
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};

impl Run<'_> {
    /// Starts a call, with no step yet.
    pub fn open_call(&mut self, node: NodeId) {
        if let Some(entered_at) = self.graph.now {
            self.report_no_variables();
            let call = Call {
                node,
                caller: self.call,
                entered_at,
                left_at: NEVER,
                result: None,
                substitution: None,
            };
            self.call = Some(self.log.calls.add(call));
        }
    }

    /// The step that starts the call in hand. It reports the variables that the call has made.
    pub fn enter(&mut self, node: NodeId) {
        let fresh = self.first_since_step..self.graph.next();
        self.step(node, || Event::Enter { fresh });
    }

    /// The step that ends the call in hand. It reports the variables that no earlier step has.
    pub fn leave(&mut self, node: NodeId, ty: Ty, substitution: Option<SubstitutionId>) {
        self.note(node, ty);
        if let Some(id) = self.call.filter(|_| self.is_recording()) {
            let call = Call { left_at: self.now(), result: Some(ty), substitution, ..self.log.calls[id] };
            (self.log.calls[id], self.call) = (call, call.caller);
            let fresh = self.first_since_step..self.graph.next();
            self.step(node, || Event::Leave { call: id, fresh });
        }
    }

    /// Keeps the variables made so far out of the next step.
    pub fn report_no_variables(&mut self) {
        self.first_since_step = self.graph.next();
    }

    /// Poses that a subterm's type must suit its place, and solves that by links.
    pub fn unify_at(&mut self, node: NodeId, actual: Ty, expected: Ty) -> Result<(), SolveError> {
        let reason = Reason { node, role: Role::Fits };
        let equation = self.require(actual, expected, reason);
        self.unify((actual, expected), reason, equation)
    }

    /// Goes to a definition's level, and assumes the names that its values may use. Gives the level outside.
    pub fn open_definition(&mut self, definition: &Definition) -> Level {
        let (outer, origin) = (self.level, definition.bindings[0].value);
        self.level = if self.rules.generalizes(definition) { outer.deeper() } else { outer };
        self.assume_rigid(definition);
        self.introduced(&definition.rigid, origin);
        self.introduce(&definition.type_variables, origin);
        if definition.recursive {
            self.introduce(&definition.binders().collect::<Vec<_>>(), origin);
        }
        outer
    }

    pub fn close_definition(
        &mut self,
        domain: &mut dyn Domain,
        id: DefinitionId,
        outer: Level,
    ) -> Result<(), SolveError> {
        self.level = outer;
        if self.rules.generalizes(&self.kernel.definitions[id]) {
            domain.generalize(self, id, outer)?;
        }
        Ok(())
    }

    /// Gives each name a fresh variable, in a step.
    pub fn introduce(&mut self, binders: &[BinderId], node: NodeId) {
        self.assume(binders, node);
        self.introduced(binders, node);
    }

    pub fn introduced(&mut self, binders: &[BinderId], node: NodeId) {
        if !binders.is_empty() {
            self.step(node, || Event::Introduce { binders: binders.into() });
        }
    }

    /// Gives a name the type of its value. If no generalisation is to say so, that is a step.
    pub fn name_value(&mut self, definition: &Definition, binding: &Binding, binder: BinderId, ty: Ty) {
        self.assign(binder, ty);
        binding.patterns.iter().for_each(|&pattern| self.note(pattern, ty));
        if definition.owner.is_some() && !self.rules.generalizes(definition) {
            self.introduced(&[binder], binding.value);
        }
    }
}
