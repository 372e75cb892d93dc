//! Binding, generalising and instantiating: the operations that keep levels right.

use super::graph::{Graph, Label, Level, Ty, View};
use crate::kernel::{NodeId, Types};
use crate::limits::Limit;
use rustc_hash::{FxHashMap, FxHashSet};

impl Graph {
    /// Links a variable to a type that does not contain it, and says whether it could.
    /// Whatever can reach the variable can now reach the type, so its levels drop to the variable's.
    pub fn bind(&mut self, variable: Ty, ty: Ty) -> Result<bool, Limit> {
        let level = self.level(variable);
        let mut deeper = Vec::new();
        let mut pending = vec![ty];
        self.clear_marks();
        while let Some(next) = pending.pop() {
            let next = self.find(next);
            if next == variable {
                return Ok(false);
            }
            if self.level(next) >= level && self.first_visit(next) {
                self.spend(1)?;
                deeper.extend((self.level(next) > level).then_some(next));
                pending.extend(self.arguments(next));
            }
        }
        deeper.into_iter().for_each(|node| self.set_level(node, level));
        self.link(variable, ty);
        Ok(true)
    }

    /// Links one constructor to another whose arguments are already equal to its own.
    pub fn merge(&mut self, left: Ty, right: Ty) {
        let (left, right) = (self.find(left), self.find(right));
        if left != right {
            let (older, younger) = (left.min(right), left.max(right));
            self.set_level(older, self.level(left).min(self.level(right)));
            self.link(younger, older);
        }
    }

    /// The variables of a type that are deeper than `outer`, from left to right.
    pub fn variables_below(&mut self, ty: Ty, outer: Level) -> Result<Vec<Ty>, Limit> {
        let mut found = Vec::new();
        let mut pending = vec![ty];
        self.clear_marks();
        while let Some(next) = pending.pop() {
            let next = self.find(next);
            if self.level(next) > outer && self.first_visit(next) {
                self.spend(1)?;
                found.extend(self.is_variable(next).then_some(next));
                pending.extend(self.arguments(next).iter().rev());
            }
        }
        Ok(found)
    }

    /// Those of [`Self::variables_below`] that occur in a position that is not covariant.
    pub fn weak_variables(&mut self, types: &Types, ty: Ty, outer: Level) -> Result<Vec<Ty>, Limit> {
        let mut found = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![(ty, false)];
        while let Some((next, weak)) = pending.pop() {
            let next = self.find(next);
            if self.level(next) <= outer || !seen.insert((next, weak)) {
                continue;
            }
            self.spend(1)?;
            match self.view(next) {
                View::Variable(_) => found.extend(weak.then_some(next)),
                View::Apply(head, arguments) => {
                    pending.extend(
                        arguments.iter().enumerate().rev().map(|(index, &argument)| {
                            (argument, weak || types.variance(head, index).is_weak())
                        }),
                    )
                }
            }
        }
        Ok(found)
    }

    /// Keeps variables from being generalised inside `level`.
    pub fn hold(&mut self, variables: &[Ty], level: Level) {
        variables.iter().for_each(|&variable| self.set_level(variable, level));
    }

    /// Makes generic the variables of a type that are deeper than `outer`, and returns them.
    pub fn generalize(&mut self, ty: Ty, outer: Level) -> Result<Vec<Ty>, Limit> {
        let mut quantified = Vec::new();
        let mut pending = vec![(ty, false)];
        self.clear_marks();
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.find(next);
            if arguments_done {
                let deepest =
                    self.arguments(next).iter().map(|&argument| self.level(self.resolve(argument))).max();
                self.set_level(next, deepest.unwrap_or(Level::GROUND));
            } else if self.level(next) > outer && self.first_visit(next) {
                self.spend(1)?;
                if self.is_variable(next) {
                    self.set_level(next, Level::GENERIC);
                    quantified.push(next);
                } else {
                    pending.push((next, true));
                    pending.extend(self.arguments(next).iter().rev().map(|&argument| (argument, false)));
                }
            }
        }
        Ok(quantified)
    }

    /// Copies the generic part of a type, with fresh variables, and shares the rest.
    pub fn instantiate(&mut self, ty: Ty, origin: NodeId, level: Level) -> Result<Ty, Limit> {
        self.copy(ty, Level::GENERIC, |graph, _| graph.variable(Label::Fresh, origin, level))
    }

    /// The same type, in nodes that have no links.
    pub fn without_links(&mut self, ty: Ty) -> Result<Ty, Limit> {
        self.copy(ty, Level::GROUND, |_, variable| variable)
    }

    /// Copies the nodes of a type that are at least as deep as `level`.
    fn copy(&mut self, ty: Ty, level: Level, replace: impl Fn(&mut Self, Ty) -> Ty) -> Result<Ty, Limit> {
        let mut copies = FxHashMap::default();
        let mut pending = vec![(ty, false)];
        let mut copied = Vec::new();
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.find(next);
            if self.level(next) < level || !self.is_variable(next) && self.arguments(next).is_empty() {
                copied.push(next);
                continue;
            }
            if let Some(&copy) = copies.get(&next) {
                copied.push(copy);
                continue;
            }
            self.spend(1)?;
            let copy = match self.view(next) {
                View::Variable(_) => replace(self, next),
                View::Apply(head, arguments) if arguments_done => {
                    let first = copied.len() - arguments.len();
                    let copy = self.apply(head, &copied[first..]);
                    copied.truncate(first);
                    copy
                }
                View::Apply(_, arguments) => {
                    pending.push((next, true));
                    pending.extend(arguments.iter().rev().map(|&argument| (argument, false)));
                    continue;
                }
            };
            copies.insert(next, copy);
            copied.push(copy);
        }
        Ok(copied[0])
    }
}
