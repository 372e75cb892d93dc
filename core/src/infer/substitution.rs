//! W's substitutions, which are values: applying one builds a new type, and reads no link.
//!
//! The graph is told of each variable that is replaced, only so that a step can be shown later.

use super::run::{Run, Stop};
use crate::limits::Limit;
use crate::trace::log::{self, Reason, Rewrite, SubstitutionId};
use crate::types::{Level, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Idempotent: no variable that it replaces occurs in what it puts in.
#[derive(Clone, Default)]
pub struct Substitution {
    pub entries: Arc<[(Ty, Ty)]>,
    /// Where the log has it.
    pub id: Option<SubstitutionId>,
}

/// A substitution ready to apply. It remembers its results, so that what was shared stays shared.
pub struct Replacer {
    images: FxHashMap<Ty, Ty>,
    /// Kept from one type to the next, since it is applied to each of an environment's.
    spare: (Vec<(Ty, bool)>, Vec<Ty>),
}

impl Replacer {
    pub fn new(entries: &[(Ty, Ty)]) -> Replacer {
        Replacer { images: entries.iter().copied().collect(), spare: Default::default() }
    }

    pub fn apply(&mut self, run: &mut Run, ty: Ty) -> Result<Ty, Limit> {
        let graph = &mut run.graph;
        let (mut pending, mut replaced) = std::mem::take(&mut self.spare);
        pending.push((ty, false));
        while let Some((next, arguments_done)) = pending.pop() {
            // A look-up in a table that outgrows the processor's cache takes several times as long.
            graph.spend(1 + self.images.len() / 50_000)?;
            match graph.view(next) {
                View::Apply(head, arguments) if arguments_done => {
                    replaced.clear();
                    replaced.extend(arguments.iter().map(|&argument| self.image(argument)));
                    let result = if replaced == arguments { next } else { graph.apply(head, &replaced) };
                    self.images.insert(next, result);
                }
                View::Apply(_, arguments) if !arguments.is_empty() && !self.images.contains_key(&next) => {
                    pending.push((next, true));
                    pending.extend(arguments.iter().map(|&argument| (argument, false)));
                }
                _ => {}
            }
        }
        self.spare = (pending, replaced);
        Ok(self.image(ty))
    }

    fn image(&self, ty: Ty) -> Ty {
        self.images.get(&ty).copied().unwrap_or(ty)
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

    /// `newer ∘ older`: first `older`, then `newer`.
    pub fn compose(&mut self, newer: &[(Ty, Ty)], older: &[(Ty, Ty)]) -> Result<Vec<(Ty, Ty)>, Limit> {
        let mut replacer = Replacer::new(newer);
        let mut entries = Vec::with_capacity(older.len() + newer.len());
        for &(variable, ty) in older {
            entries.push((variable, replacer.apply(self, ty)?));
        }
        entries.extend(newer);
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
                        let mut replacer = Replacer::new(&[(variable, ty)]);
                        for (left, right, _) in &mut pending {
                            (*left, *right) = (replacer.apply(self, *left)?, replacer.apply(self, *right)?);
                        }
                        for (_, image) in &mut entries {
                            *image = replacer.apply(self, *image)?;
                        }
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
