//! W's substitutions, which are values: applying one builds a new type.
//!
//! Each variable that is replaced is also linked in the graph. Steps are shown from those links, and later
//! phrases read them.

use super::{Environment, W};
use crate::kernel::NodeId;
use crate::limits::Limit;
use crate::log::{self, Event, Reason, Rewrite, Role, SubstitutionId};
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};
use rustc_hash::FxHashSet;
use std::rc::Rc;
use std::sync::Arc;

/// Past this size, a substitution forgets the variables that its call's caller has never seen.
const LONG_SUBSTITUTION: usize = 200;

/// Idempotent: no variable that it replaces occurs in what it puts in.
#[derive(Clone, Default)]
pub struct Substitution {
    pub entries: Arc<[(Ty, Ty)]>,
    /// Where the log has it.
    pub id: Option<SubstitutionId>,
}

impl W<'_, '_> {
    /// S τ
    pub(super) fn apply(&mut self, substitution: &Substitution, mut ty: Ty) -> Result<Ty, Limit> {
        self.apply_to_all(substitution, &mut [&mut ty].into_iter())?;
        Ok(ty)
    }

    /// S Γ
    pub(super) fn apply_to_environment(
        &mut self,
        substitution: &Substitution,
        mut env: Environment,
    ) -> Result<Environment, Limit> {
        if !substitution.entries.is_empty() {
            self.apply_to_all(substitution, &mut Rc::make_mut(&mut env).iter_mut().map(|(_, ty)| ty))?;
        }
        Ok(env)
    }

    pub(super) fn apply_to_all(
        &mut self,
        substitution: &Substitution,
        types: &mut dyn Iterator<Item = &mut Ty>,
    ) -> Result<(), Limit> {
        if substitution.entries.is_empty() {
            return Ok(());
        }
        self.run.graph.spend(substitution.entries.len())?;
        self.run.graph.substitute(&substitution.entries, types)
    }

    /// `newer ∘ older`: first `older`, then `newer`. It is a step if neither is the identity.
    pub(super) fn compose(
        &mut self,
        newer: &Substitution,
        older: &Substitution,
    ) -> Result<Substitution, Limit> {
        if newer.entries.is_empty() || older.entries.is_empty() {
            return Ok(if newer.entries.is_empty() { older } else { newer }.clone());
        }
        let (node, first) = self.calls[self.calls.len() - 1];
        let mut entries = [&older.entries[..], &newer.entries].concat();
        self.apply_to_all(newer, &mut entries[..older.entries.len()].iter_mut().map(|(_, ty)| ty))?;
        if entries.len() > LONG_SUBSTITUTION {
            entries.retain(|&(variable, _)| variable < first);
        }
        let composed = self.run.substitution(entries);
        if let (Some(newer), Some(older), Some(result)) = (newer.id, older.id, composed.id) {
            self.run.step(node, || Event::Compose { newer, older, result });
        }
        Ok(composed)
    }

    /// U(τ, τ′), for a subterm whose type must suit its place.
    pub(super) fn unify(
        &mut self,
        node: NodeId,
        actual: Ty,
        expected: Ty,
    ) -> Result<Substitution, SolveError> {
        self.run.unifier(actual, expected, Reason { node, role: Role::Fits })
    }
}

impl Run<'_> {
    /// Makes a substitution. Its types are as they stand after the last step.
    pub fn substitution(&mut self, entries: Vec<(Ty, Ty)>) -> Substitution {
        let entries: Arc<[_]> = entries.into();
        let made_at = self.graph.now.filter(|_| !entries.is_empty()).map(|now| now - 1);
        let id = made_at.map(|made_at| {
            self.log.substitutions.add(log::Substitution { entries: entries.clone(), made_at })
        });
        Substitution { entries, id }
    }

    /// The most general unifier of two types.
    pub fn unifier(&mut self, actual: Ty, expected: Ty, reason: Reason) -> Result<Substitution, SolveError> {
        let mut pending = vec![(actual, expected, self.require(actual, expected, reason))];
        let mut decomposed = FxHashSet::default();
        let mut entries = Vec::new();
        while let Some((left, right, equation)) = pending.pop() {
            self.graph.spend(1)?;
            let variable =
                [left.max(right), left.min(right)].into_iter().find(|&side| self.graph.is_variable(side));
            let real = (self.graph.real(left), self.graph.real(right));
            let rewrite = match variable {
                _ if self.graph.is_plainly_equal(left, right) || decomposed.contains(&real) => {
                    Rewrite::Delete
                }
                Some(variable) => {
                    let ty = if variable == left { right } else { left };
                    if self.graph.variables_below(ty, Level::GROUND)?.contains(&variable) {
                        Rewrite::Occurs
                    } else {
                        let sides = pending.iter_mut().flat_map(|(left, right, _)| [left, right]);
                        let images = entries.iter_mut().map(|(_, image)| image);
                        self.graph.substitute(&[(variable, ty)], sides.chain(images))?;
                        entries.push((variable, ty));
                        self.graph.link(variable, ty);
                        Rewrite::Eliminate
                    }
                }
                None if self.graph.same_head(left, right) => {
                    decomposed.insert(real);
                    pending.extend(
                        self.decompose((left, right), (left, right), reason, equation).into_iter().rev(),
                    );
                    Rewrite::Decompose
                }
                None => Rewrite::Clash,
            };
            self.apply_rewrite(equation, rewrite, reason, (actual, expected), (left, right))?;
        }
        Ok(self.substitution(entries))
    }
}
