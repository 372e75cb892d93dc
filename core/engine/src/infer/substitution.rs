//! W's substitutions, which are values: applying one builds a new type, and reads no link.
//!
//! The graph is told of each variable that is replaced, only so that a step can be shown later.

use crate::limits::Limit;
use crate::log::{self, Reason, Rewrite, SubstitutionId};
use crate::state::{Run, Stop};
use crate::types::{Level, Ty};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// Idempotent: no variable that it replaces occurs in what it puts in.
#[derive(Clone, Default)]
pub struct Substitution {
    pub entries: Arc<[(Ty, Ty)]>,
    /// Where the log has it.
    pub id: Option<SubstitutionId>,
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

    /// `newer ∘ older`: first `older`, then `newer`.
    pub fn compose(&mut self, newer: &[(Ty, Ty)], older: &[(Ty, Ty)]) -> Result<Vec<(Ty, Ty)>, Limit> {
        let mut entries = [older, newer].concat();
        self.graph.substitute(newer, entries[..older.len()].iter_mut().map(|(_, ty)| ty))?;
        Ok(entries)
    }

    /// The most general unifier of two types.
    pub fn unifier(&mut self, actual: Ty, expected: Ty, reason: Reason) -> Result<Substitution, Stop> {
        let mut pending = vec![(actual, expected, self.require(actual, expected, reason))];
        let mut decomposed = FxHashSet::default();
        let mut entries = Vec::new();
        while let Some((left, right, equation)) = pending.pop() {
            self.graph.spend(1)?;
            let variable =
                [left.max(right), left.min(right)].into_iter().find(|&side| self.graph.is_variable(side));
            let rewrite = match variable {
                _ if self.graph.is_plainly_equal(left, right) || decomposed.contains(&(left, right)) => {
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
                    decomposed.insert((left, right));
                    pending.extend(self.decompose(left, right, reason, equation).into_iter().rev());
                    Rewrite::Decompose
                }
                None => Rewrite::Clash,
            };
            self.apply_rewrite(equation, rewrite, reason, (actual, expected), (left, right))?;
        }
        Ok(self.substitution(entries))
    }
}
