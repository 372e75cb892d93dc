//! Patterns. One is given the type of what it matches, or else says what type it needs.

use super::{Checker, ProofId, Use};
use crate::kernel::{Form, NodeId, Variance};
use crate::state::Stop;
use crate::types::Ty;

impl Checker<'_, '_> {
    pub(super) fn pattern(&mut self, node: NodeId, given: Option<Ty>) -> Result<ProofId, Stop> {
        self.matched.clear();
        self.subpattern(node, given)
    }

    fn subpattern(&mut self, node: NodeId, given: Option<Ty>) -> Result<ProofId, Stop> {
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
            Form::Primitive(row, parts) => {
                let row = &self.run.kernel.rows[*row];
                let mut instance = vec![None; row.parameters(&self.run.kernel.types)];
                if let Some(given) = given {
                    self.read_off(row.result, &mut instance, given);
                    let needed = self.build(row.result, &mut instance, node);
                    self.require(node, needed, given, Variance::Contravariant)?;
                }
                let mut used = self.operands(node, row, parts, instance, Self::subpattern)?;
                (self.build(row.result, &mut used.instance, node), used)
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
