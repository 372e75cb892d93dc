//! Patterns. One is given the type of what it matches, or else says what type it needs.

use super::{Checker, ProofId, Use};
use crate::kernel::{Form, NodeId, Variance};
use crate::state::SolveError;
use crate::types::Ty;

impl Checker<'_, '_> {
    pub(super) fn pattern(&mut self, node: NodeId, given: Option<Ty>) -> Result<ProofId, SolveError> {
        self.matched.clear();
        self.subpattern(node, given)
    }

    fn subpattern(&mut self, node: NodeId, given: Option<Ty>) -> Result<ProofId, SolveError> {
        self.run.graph.spend(super::WORK_OF_CALL)?;
        let (ty, used) = match self.form(node) {
            Form::Bound(binder) => {
                let ty = given.unwrap_or_else(|| self.unannotated_parameter(node));
                // The sides of a `|` must give a name one type.
                let earlier = *self.matched.entry(*binder).or_insert(ty);
                self.require(node, earlier, ty, Variance::Invariant)?;
                self.run.assign(*binder, earlier);
                (earlier, Use::default())
            }
            Form::Primitive(signature, parts) => {
                let signature = &self.run.kernel.primitives[*signature];
                let mut instance = vec![None; signature.parameters(&self.run.kernel.types)];
                if let Some(given) = given {
                    self.read_off(signature.result, &mut instance, given);
                    let needed = self.build(signature.result, &mut instance, node);
                    self.require(node, needed, given, Variance::Contravariant)?;
                }
                let mut used = self.operands(node, signature, parts, instance, Self::subpattern)?;
                (self.build(signature.result, &mut used.instance, node), used)
            }
            _ => unreachable!("a pattern is made of names and primitives"),
        };
        self.run.note(node, ty);
        Ok(self.prove(node, ty, used))
    }

    /// An unknown, which the uses of the parameter must settle.
    pub(super) fn unannotated_parameter(&mut self, node: NodeId) -> Ty {
        let ty = self.run.fresh(node);
        self.unannotated.push((node, ty));
        ty
    }
}
