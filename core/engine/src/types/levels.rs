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
        let (level, end) = (self.level(variable), self.find(ty));
        // Most bindings need no walk.
        if end != variable && (self.level(end) < level || self.is_flexible(end)) {
            self.spend(usize::from(self.level(end) >= level))?;
            if self.level(end) > level {
                self.set_level(end, level);
            }
            self.link(variable, ty);
            return Ok(Bound::Linked);
        }
        let mut is_unchecked = !self.allows_cycles;
        self.walking(ty, |graph, walk| {
            while let Some((next, _)) = walk.next(graph) {
                if next == variable
                    && std::mem::take(&mut is_unchecked)
                    && (!graph.has_rows || graph.occurs_outside_rows(variable, ty)?)
                {
                    return Ok(Bound::Cycle);
                }
                if graph.level(next) >= level && walk.first_visit(next) {
                    graph.spend(1)?;
                    if graph.floor(next) > level {
                        return Ok(Bound::Escape(next));
                    }
                    walk.descend(graph, next);
                }
            }
            for node in walk.visited() {
                if graph.level(node) > level {
                    graph.set_level(node, level);
                }
            }
            graph.link(variable, ty);
            Ok(Bound::Linked)
        })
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
        self.walking(ty, |graph, walk| {
            while let Some((next, _)) = walk.next(graph) {
                if graph.level(next) > outer && walk.first_visit(next) {
                    graph.spend(1)?;
                    walk.descend(graph, next);
                }
            }
            Ok(walk.visited().filter(|&node| graph.is_variable(node)).collect())
        })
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
        if self.spells() {
            self.relevel(ty, outer, Level::GENERIC);
        }
        self.walking(ty, |graph, walk| {
            let mut quantified = Vec::new();
            while let Some((next, arguments_done)) = walk.next(graph) {
                if arguments_done {
                    let levels =
                        graph.arguments(next).iter().map(|&argument| graph.level(graph.resolve(argument)));
                    // On a cycle an argument's level is not settled yet, so the constructors wait for the end.
                    match graph.allows_cycles || graph.has_rows {
                        true => walk.results.push(next),
                        false => graph.set_level(next, levels.fold(graph.floor(next), Level::max)),
                    }
                } else if graph.level(next) > outer && walk.first_visit(next) {
                    graph.spend(1)?;
                    if graph.is_variable(next) {
                        graph.set_level(next, Level::GENERIC);
                        quantified.push(next);
                    } else {
                        walk.descend_and_return(graph, next);
                    }
                }
            }
            graph.hold(&walk.results, if quantified.is_empty() { outer } else { Level::GENERIC });
            Ok(quantified)
        })
    }

    /// Copies the generic part of a type, with fresh variables, and shares the rest.
    pub fn instantiate(&mut self, ty: Ty, origin: NodeId, level: Level) -> Result<Ty, Limit> {
        self.copy(ty, Level::GENERIC, &|graph, node| graph.replacement(node, origin, level))
    }

    /// A copy of a type in which some of its variables are replaced by new, generic ones.
    pub fn with_generic(&mut self, ty: Ty, variables: &[Ty], origin: NodeId) -> Result<Ty, Limit> {
        self.copy(
            ty,
            Level::TOP,
            &|graph, node| match graph.is_variable(node) && !variables.contains(&node) {
                true => node,
                false => graph.replacement(node, origin, Level::GENERIC),
            },
        )
    }

    /// A copy of a type in which the variables deeper than `level` are replaced by new ones at that level.
    pub fn renamed(&mut self, ty: Ty, origin: NodeId, level: Level) -> Result<Ty, Limit> {
        self.copy(ty, level.deeper(), &|graph, node| graph.replacement(node, origin, level))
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
        self.copy(ty, Level::GROUND, &|_, variable| variable)
    }

    fn replacement(&mut self, node: Ty, origin: NodeId, level: Level) -> Ty {
        self.variable(if self.is_variable(node) { Label::Fresh } else { Label::Knot }, origin, level)
    }

    /// Copies the nodes of a type that are at least as deep as `level`. `replace` gives the copy of a
    /// variable; and for a constructor on a cycle, a variable that stands in until its copy is made.
    fn copy(&mut self, ty: Ty, level: Level, replace: &dyn Fn(&mut Self, Ty) -> Ty) -> Result<Ty, Limit> {
        self.walking(ty, |graph, walk| {
            while let Some((next, arguments_done)) = walk.next(graph) {
                let copy = match graph.view(next) {
                    _ if graph.level(next) < level => next,
                    View::Apply(_, []) => next,
                    // A row goes with its variable, which the value restriction may have held back alone.
                    _ if graph.has_rows
                        && graph.row_variable(next).is_some_and(|it| graph.level(it) < level) =>
                    {
                        next
                    }
                    View::Apply(head, arguments) if arguments_done => {
                        let first = walk.results.len() - arguments.len();
                        graph.spend(1)?;
                        let copy = graph.apply(head, &walk.results[first..]);
                        walk.results.truncate(first);
                        if let Some(stand_in) = walk.image(next).replace(copy) {
                            graph.link(stand_in, copy);
                        }
                        copy
                    }
                    _ if !walk.first_visit(next) => {
                        *walk.image(next).get_or_insert_with(|| replace(graph, next))
                    }
                    View::Variable(_) => {
                        graph.spend(1)?;
                        *walk.image(next).insert(replace(graph, next))
                    }
                    View::Apply(..) => {
                        graph.spend(1)?;
                        walk.descend_and_return(graph, next);
                        continue;
                    }
                };
                walk.results.push(copy);
            }
            Ok(graph.spelt_like(walk.results[0], ty))
        })
    }
}
