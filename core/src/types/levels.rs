//! Binding, generalising and instantiating: the operations that keep levels right.

use super::graph::{Graph, Label, Level, Ty, View};
use crate::kernel::{NodeId, Types};
use crate::limits::Limit;
use rustc_hash::{FxHashMap, FxHashSet};

/// What came of trying to solve for a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    Linked,
    /// The type contains the variable.
    Cycle,
    /// The type contains this rigid variable or hidden type, whose scope the variable is outside.
    Escape(Ty),
}

impl Graph {
    /// Links a variable to a type, if it may be.
    /// Whatever can reach the variable can now reach the type, so its levels drop to the variable's.
    pub fn bind(&mut self, variable: Ty, ty: Ty) -> Result<Bound, Limit> {
        let level = self.level(variable);
        let mut deeper = Vec::new();
        let mut pending = vec![ty];
        self.clear_marks();
        while let Some(next) = pending.pop() {
            let next = self.find(next);
            if next == variable && !self.allows_cycles {
                return Ok(Bound::Cycle);
            }
            if self.level(next) >= level && self.first_visit(next) {
                self.spend(1)?;
                if self.floor(next) > level {
                    return Ok(Bound::Escape(next));
                }
                deeper.extend((self.level(next) > level).then_some(next));
                pending.extend(self.arguments(next));
            }
        }
        deeper.into_iter().for_each(|node| self.set_level(node, level));
        self.link(variable, ty);
        Ok(Bound::Linked)
    }

    /// Links one constructor to another whose arguments are equal to its own, or are about to be made so.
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
        let (mut quantified, mut unsettled) = (Vec::new(), Vec::new());
        let mut pending = vec![(ty, false)];
        self.clear_marks();
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.find(next);
            if arguments_done {
                let deepest =
                    self.arguments(next).iter().map(|&argument| self.level(self.resolve(argument))).max();
                // On a cycle an argument's level is not settled yet, so the constructors wait for the end.
                match self.allows_cycles {
                    true => unsettled.push(next),
                    false => self.set_level(next, deepest.unwrap_or(Level::GROUND).max(self.floor(next))),
                }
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
        let level = if quantified.is_empty() { outer } else { Level::GENERIC };
        unsettled.into_iter().for_each(|node| self.set_level(node, level));
        Ok(quantified)
    }

    /// Copies the generic part of a type, with fresh variables, and shares the rest.
    pub fn instantiate(&mut self, ty: Ty, origin: NodeId, level: Level) -> Result<Ty, Limit> {
        self.copy(ty, Level::GENERIC, |graph, _| graph.variable(Label::Fresh, origin, level))
    }

    /// A copy of a type in which some of its variables are replaced by new, generic ones.
    pub fn with_generic(&mut self, ty: Ty, variables: &[Ty], origin: NodeId) -> Result<Ty, Limit> {
        self.copy(ty, Level::TOP, |graph, node| match graph.is_variable(node) && !variables.contains(&node) {
            true => node,
            false => graph.variable(Label::Fresh, origin, Level::GENERIC),
        })
    }

    /// A copy of a type in which the variables deeper than `level` are replaced by new ones at that level.
    pub fn renamed(&mut self, ty: Ty, origin: NodeId, level: Level) -> Result<Ty, Limit> {
        self.copy(ty, level.deeper(), |graph, _| graph.variable(Label::Fresh, origin, level))
    }

    /// The level of a type's deepest variable, or the top level.
    pub fn deepest_level(&mut self, ty: Ty) -> Result<Level, Limit> {
        Ok(self
            .variables_below(ty, Level::TOP)?
            .into_iter()
            .map(|variable| self.level(variable))
            .fold(Level::TOP, Level::max))
    }

    /// Whether two schemes are the same but for the names of their generic variables.
    pub fn same_scheme(&mut self, left: Ty, right: Ty) -> Result<bool, Limit> {
        let (mut forth, mut back, mut seen) =
            (FxHashMap::default(), FxHashMap::default(), FxHashSet::default());
        let mut pending = vec![(left, right)];
        while let Some((left, right)) = pending.pop() {
            self.spend(1)?;
            let (left, right) = (self.find(left), self.find(right));
            let is_generic = |node| self.is_variable(node) && self.level(node) == Level::GENERIC;
            if is_generic(left) && is_generic(right) {
                if (*forth.entry(left).or_insert(right), *back.entry(right).or_insert(left)) != (right, left)
                {
                    return Ok(false);
                }
            } else if left != right && seen.insert((left, right)) {
                if !self.same_head(left, right) {
                    return Ok(false);
                }
                pending
                    .extend(self.arguments(left).iter().copied().zip(self.arguments(right).iter().copied()));
            }
        }
        Ok(true)
    }

    /// The same type, in nodes that have no links.
    pub fn without_links(&mut self, ty: Ty) -> Result<Ty, Limit> {
        self.copy(ty, Level::GROUND, |_, variable| variable)
    }

    /// Copies the nodes of a type that are at least as deep as `level`. `replace` gives the copy of a
    /// variable; and for a constructor on a cycle, a variable that stands in until its copy is made.
    fn copy(&mut self, ty: Ty, level: Level, replace: impl Fn(&mut Self, Ty) -> Ty) -> Result<Ty, Limit> {
        let mut copies = FxHashMap::default();
        let mut pending = vec![(ty, false)];
        let mut copied = Vec::new();
        let mut unfinished = FxHashSet::default();
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.find(next);
            if self.level(next) < level || !self.is_variable(next) && self.arguments(next).is_empty() {
                copied.push(next);
                continue;
            }
            if self.allows_cycles && !arguments_done && !unfinished.insert(next) {
                copies.entry(next).or_insert_with(|| replace(self, next));
            }
            if let Some(&copy) = copies.get(&next).filter(|_| !arguments_done) {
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
            if let Some(stand_in) = copies.insert(next, copy) {
                self.link(stand_in, copy);
            }
            copied.push(copy);
        }
        Ok(copied[0])
    }
}
