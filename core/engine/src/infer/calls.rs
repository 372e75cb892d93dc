//! The steps of a recursive call, which W and J take alike.

use crate::kernel::{BinderId, Binding, Definition, NodeId};
use crate::log::{Call, Event, NEVER, SubstitutionId};
use crate::state::Run;
use crate::types::Ty;

impl Run<'_> {
    /// Starts a call of W or J, with no step yet.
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
