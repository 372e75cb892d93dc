//! Quantified types: `∀` and `∃` are constructors over a variable and a body.
//!
//! A bound variable is never also free: opening a quantifier replaces it, and closing one makes a new
//! one. So substitution cannot capture. Its level is `GROUND`, which keeps it out of every scope check.

use super::graph::{Graph, Label, Level, Ty, View};
use crate::kernel::{NodeId, TypeId};
use crate::limits::Limit;
use rustc_hash::FxHashMap;

impl Graph {
    pub fn head(&self, ty: Ty) -> Option<TypeId> {
        match self.view(self.resolve(ty)) {
            View::Variable(_) => None,
            View::Apply(head, _) => Some(head),
        }
    }

    /// The two arguments of an arrow, a quantifier or a conjunction.
    pub fn sides(&self, ty: Ty) -> (Ty, Ty) {
        let arguments = self.arguments(self.resolve(ty));
        (arguments[0], arguments[1])
    }

    /// The types that `∧` joins, from left to right. Any other type is its own only conjunct.
    pub fn conjuncts(&mut self, ty: Ty) -> Result<Vec<Ty>, Limit> {
        self.walking(ty, |graph, walk| {
            let mut found = Vec::new();
            while let Some((next, _)) = walk.next(graph) {
                graph.spend(1)?;
                match graph.head(next) {
                    _ if !walk.first_visit(next) => {}
                    Some(TypeId::BOTH) => walk.descend(graph, next),
                    _ => found.push(next),
                }
            }
            Ok(found)
        })
    }

    pub fn is_bound(&self, ty: Ty) -> bool {
        self.is_variable(ty) && self.level(ty) == Level::GROUND
    }

    /// A new variable with the name of another.
    pub fn namesake(&mut self, variable: Ty, origin: NodeId, level: Level) -> Ty {
        let label = match self.view(variable) {
            View::Variable(variable) => variable.label,
            View::Apply(..) => Label::Fresh,
        };
        self.variable(label, origin, level)
    }

    /// The body of a quantified type, with `argument` for its variable.
    pub fn open(&mut self, quantified: Ty, argument: Ty) -> Result<Ty, Limit> {
        let (variable, body) = self.sides(quantified);
        self.replace(body, variable, argument)
    }

    /// `∀X. body`, for a variable `X` that is free in `body`.
    pub fn close(&mut self, variable: Ty, body: Ty, origin: NodeId) -> Result<Ty, Limit> {
        let bound = self.namesake(variable, origin, Level::GROUND);
        let body = self.replace(body, variable, bound)?;
        Ok(self.apply(TypeId::FORALL, &[bound, body]))
    }

    /// Shares every part in which the variable is not free.
    fn replace(&mut self, ty: Ty, variable: Ty, image: Ty) -> Result<Ty, Limit> {
        let mut images = FxHashMap::from_iter([(variable, image)]);
        let mut pending = vec![(ty, false)];
        while let Some((next, arguments_done)) = pending.pop() {
            let next = self.find(next);
            self.spend(1)?;
            let image = match self.view(next) {
                _ if images.contains_key(&next) => continue,
                View::Variable(_) => next,
                View::Apply(..) if self.level(next) < self.level(variable) => next,
                View::Apply(head, arguments) if head.is_quantifier() && arguments[0] == variable => next,
                View::Apply(head, arguments) if arguments_done => {
                    let old = arguments.iter().map(|&argument| self.resolve(argument));
                    let new: Vec<Ty> = old.clone().map(|argument| images[&argument]).collect();
                    if old.eq(new.iter().copied()) { next } else { self.apply(head, &new) }
                }
                View::Apply(_, arguments) => {
                    pending.push((next, true));
                    pending.extend(arguments.iter().map(|&argument| (argument, false)));
                    continue;
                }
            };
            images.insert(next, image);
        }
        Ok(images[&self.resolve(ty)])
    }
}
