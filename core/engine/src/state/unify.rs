//! Unification in place, on the graph, for J and the constraint solver.
//!
//! Two constructors are merged once their arguments agree, so shared parts are compared only once.
//! Where types may be cyclic they are merged first, which is what ends the comparison.

use super::Violation;
use super::{Clash, Run, SolveError};
use crate::kernel::Form;
use crate::log::{EquationId, Event, Reason, Rewrite};
use crate::types::{Bound, Ty};

pub enum Task {
    Solve(Ty, Ty, Option<EquationId>),
    Merge(Ty, Ty),
}

/// An equation that the unifier has come to, within the `whole` one that was posed.
#[derive(Clone, Copy)]
pub struct Goal {
    pub sides: (Ty, Ty),
    pub equation: Option<EquationId>,
    pub whole: (Ty, Ty),
    pub reason: Reason,
}

/// Laws by which terms that differ as trees may be equal.
pub trait Theory {
    /// Whether an equation is for the theory to solve.
    fn owns(&self, run: &Run, left: Ty, right: Ty) -> bool;

    fn solve(&self, run: &mut Run, goal: Goal) -> Result<(), SolveError>;

    /// Prepares a type for being the value of a variable.
    fn before_binding(&self, run: &mut Run, variable: Ty, ty: Ty, goal: Goal) -> Result<(), SolveError>;
}

impl Run<'_> {
    /// Poses an equation as a step of its own.
    pub fn require(&mut self, actual: Ty, expected: Ty, reason: Reason) -> Option<EquationId> {
        let equation = self.pose(actual, expected, reason, None)?;
        self.step(reason.node, || Event::Require(equation));
        Some(equation)
    }

    pub fn unify(
        &mut self,
        whole: (Ty, Ty),
        reason: Reason,
        equation: Option<EquationId>,
    ) -> Result<(), SolveError> {
        self.unify_modulo(None, whole, reason, equation)
    }

    pub fn unify_modulo(
        &mut self,
        theory: Option<&dyn Theory>,
        whole: (Ty, Ty),
        reason: Reason,
        equation: Option<EquationId>,
    ) -> Result<(), SolveError> {
        if self.graph.spells() && matches!(self.kernel.nodes[reason.node].form, Form::Bound(_)) {
            self.graph.fix_unattached_spellings(whole.1);
        }
        let mut tasks = std::mem::take(&mut self.spare.tasks);
        tasks.clear();
        tasks.push(Task::Solve(whole.0, whole.1, equation));
        let result = self.work_off(&mut tasks, theory, whole, reason);
        self.spare.tasks = tasks;
        if self.graph.spells() && result.is_ok() {
            self.graph.spread_names(whole);
        }
        result
    }

    fn work_off(
        &mut self,
        tasks: &mut Vec<Task>,
        theory: Option<&dyn Theory>,
        whole: (Ty, Ty),
        reason: Reason,
    ) -> Result<(), SolveError> {
        while let Some(task) = tasks.pop() {
            let (sides, equation) = match task {
                Task::Solve(left, right, equation) => ((left, right), equation),
                Task::Merge(left, right) => {
                    self.graph.merge(left, right);
                    continue;
                }
            };
            let (left, right) = match self.graph.application {
                None => (self.graph.find(sides.0), self.graph.find(sides.1)),
                Some(_) => (self.graph.find_saturated(sides.0), self.graph.find_saturated(sides.1)),
            };
            self.graph.spend(1)?;
            // Of two variables the younger gives way, so that names stay as they were first seen.
            let flexible = |side| self.graph.is_flexible(side).then_some(side);
            let variable = flexible(left.max(right)).or_else(|| flexible(left.min(right)));
            if let Some(theory) = theory.filter(|_| left != right) {
                let goal = Goal { sides: (left, right), equation, whole, reason };
                if theory.owns(self, left, right) {
                    theory.solve(self, goal)?;
                    continue;
                }
                if let Some(variable) = variable {
                    theory.before_binding(
                        self,
                        variable,
                        if variable == left { right } else { left },
                        goal,
                    )?;
                }
            }
            let mut parts = (left, right);
            let rewrite = match variable {
                _ if left == right || variable.is_none() && self.graph.is_plainly_equal(left, right) => {
                    self.graph.merge(left, right);
                    Rewrite::Delete
                }
                Some(variable) => {
                    match self.graph.bind(variable, if variable == left { right } else { left })? {
                        Bound::Linked => {
                            self.graph.spell_solved(sides, (left, right));
                            Rewrite::Eliminate
                        }
                        Bound::Cycle => Rewrite::Occurs,
                        Bound::Escape(fixed) => {
                            parts = (fixed, variable);
                            Rewrite::Escape
                        }
                    }
                }
                None if self.graph.is_variable(left) && self.graph.is_variable(right) => Rewrite::Distinct,
                None if self.graph.is_variable(left) || self.graph.is_variable(right) => {
                    parts = if self.graph.is_variable(left) { (left, right) } else { (right, left) };
                    Rewrite::Rigid
                }
                None if self.graph.has_rows && self.graph.are_rows(left, right) => {
                    let is_pattern = sides == whole && self.kernel.closes_row(reason.node);
                    match self.join_rows(sides, (left, right), reason.node, is_pattern)? {
                        Ok(pairs) => {
                            let first = tasks.len();
                            for (left, right) in pairs {
                                tasks.push(Task::Solve(
                                    left,
                                    right,
                                    self.pose(left, right, reason, equation),
                                ));
                            }
                            tasks[first..].reverse();
                            Rewrite::Rows
                        }
                        Err((failure, about)) => {
                            parts = about;
                            failure
                        }
                    }
                }
                None if self.graph.same_head(left, right) => {
                    match self.graph.allows_cycles {
                        true => self.graph.merge(left, right),
                        false => tasks.push(Task::Merge(left, right)),
                    }
                    let first = tasks.len();
                    for index in 0..self.graph.arguments(left).len() {
                        let (left, right) = self.arguments_at(sides, (left, right), index);
                        tasks.push(Task::Solve(left, right, self.pose(left, right, reason, equation)));
                    }
                    tasks[first..].reverse();
                    Rewrite::Decompose
                }
                None => match self.graph.unapplied(left, right) {
                    Some(parts) => {
                        let parts = parts.map(|(left, right)| {
                            Task::Solve(left, right, self.pose(left, right, reason, equation))
                        });
                        tasks.extend(parts.into_iter().rev());
                        Rewrite::Decompose
                    }
                    None => Rewrite::Clash,
                },
            };
            self.apply_rewrite(equation, rewrite, reason, whole, parts)?;
        }
        Ok(())
    }

    /// An argument of each of two constructors, as the `sides` that lead to them spell it.
    #[inline(always)]
    fn arguments_at(&mut self, sides: (Ty, Ty), roots: (Ty, Ty), index: usize) -> (Ty, Ty) {
        (
            self.graph.written_argument(sides.0, roots.0, index),
            self.graph.written_argument(sides.1, roots.1, index),
        )
    }

    /// The equations between the arguments of the two constructors that `sides` lead to.
    pub fn decompose(
        &mut self,
        sides: (Ty, Ty),
        roots: (Ty, Ty),
        reason: Reason,
        parent: Option<EquationId>,
    ) -> Vec<(Ty, Ty, Option<EquationId>)> {
        let count = self.graph.arguments(roots.0).len();
        let pose = |index| {
            let (left, right) = self.arguments_at(sides, roots, index);
            (left, right, self.pose(left, right, reason, parent))
        };
        (0..count).map(pose).collect()
    }

    /// Records a rewrite, and fails if it is a failure.
    pub fn apply_rewrite(
        &mut self,
        equation: Option<EquationId>,
        rewrite: Rewrite,
        reason: Reason,
        whole: (Ty, Ty),
        parts: (Ty, Ty),
    ) -> Result<(), SolveError> {
        self.rewrite(equation, rewrite);
        match rewrite {
            Rewrite::Clash | Rewrite::Occurs => {
                Err(SolveError::Clash(Clash { reason, whole, parts, occurs: rewrite == Rewrite::Occurs }))
            }
            _ if rewrite.is_failure() => Err(SolveError::Violation(Violation::Prefix {
                reason,
                rewrite,
                fixed: parts.0,
                other: parts.1,
            })),
            _ => Ok(()),
        }
    }
}
