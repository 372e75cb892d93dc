//! Kennedy's dimension types. A `float` has a dimension, and equations between dimensions are solved in an
//! abelian group; all others are Herbrand's.
//!
//! Levels hold back variables, but an environment that knows `α·β` fixes only that product, and neither
//! `α` nor `β`. So a dimension gets a variable of its own before it moves out to another level. What stays
//! deep is then all that may be generalised.

mod basis;
mod solve;
#[cfg(test)]
mod tests;

use super::{Atom, Deduction, Domain};
use crate::arena::ids;
use crate::kernel::{DefinitionId, DefinitionKind, Policy};
use crate::log::{BasisChange, Event, GroupRewrite};
use crate::state::{Goal, Run, SolveError, Theory};
use crate::types::{Label, Level, Ty};
use basis::Basis;

pub struct Dimensions;

impl Theory for Dimensions {
    fn owns(&self, run: &Run, left: Ty, right: Ty) -> bool {
        run.graph.is_dimension(left) || run.graph.is_dimension(right)
    }

    fn solve(&self, run: &mut Run, goal: Goal) -> Result<(), SolveError> {
        solve::solve(run, goal)
    }

    fn before_binding(&self, run: &mut Run, variable: Ty, ty: Ty, goal: Goal) -> Result<(), SolveError> {
        let level = run.graph.level(variable);
        let dimensions = run.graph.dimensions_below(&run.kernel.types, &[ty], level, false)?;
        let (compound, plain): (Vec<Ty>, Vec<Ty>) =
            dimensions.into_iter().partition(|&dimension| run.graph.is_compound_dimension(dimension));
        if compound.is_empty() {
            return Ok(());
        }
        for &dimension in plain.iter().chain(&compound) {
            let factors = run.graph.dimension(&[(dimension, 1)])?.factors;
            let deep = factors.iter().map(|factor| factor.base).filter(|&base| run.graph.level(base) > level);
            match deep.collect::<Vec<_>>()[..] {
                [only] if run.graph.is_flexible(only) => run.graph.hold(&[only], level),
                [] | [_] => {}
                _ => {
                    let new = run.graph.variable(Label::Fresh, goal.reason.node, level);
                    let equation = run.pose(new, dimension, goal.reason, goal.equation);
                    let change = BasisChange::Name { new, dimension, outer: variable };
                    run.step(goal.reason.node, || Event::Domain(Deduction::Basis(change)));
                    solve::solve(run, Goal { sides: (new, dimension), equation, ..goal })?;
                }
            }
        }
        Ok(compound.into_iter().try_for_each(|dimension| run.graph.tidy(dimension))?)
    }
}

impl Domain for Dimensions {
    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        run.unify_modulo(Some(self), (atom.actual, atom.expected), atom.reason, atom.equation)
    }

    /// The dimensions that the value restriction holds back come first, so that they hold few variables.
    fn generalize(&mut self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let (kernel, mut dimensions) = (run.kernel, Vec::new());
        let definition = &kernel.definitions[id];
        for binding in &definition.bindings {
            let policy = run.rules.policy(kernel, definition, binding);
            if policy != Policy::Free {
                let (ty, only_weak) = (run.type_of(binding.value), policy == Policy::Relaxed);
                dimensions.extend(run.graph.dimensions_below(&kernel.types, &[ty], outer, only_weak)?);
            }
        }
        let types: Vec<Ty> = definition.binders().map(|binder| run.scheme(binder).body).collect();
        dimensions.extend(run.graph.dimensions_below(&kernel.types, &types, outer, false)?);
        Basis { definition: id, outer, first: Ty(0) }.make_canonical(run, &dimensions)?;
        Ok(run.generalize(id, outer)?)
    }

    /// Gives what is not generalised its canonical form too, and finds any exponent past the limit.
    fn finish(&mut self, run: &mut Run, id: DefinitionId) -> Result<(), SolveError> {
        if run.cuts.is_some() {
            return Ok(());
        }
        let (kernel, own) = (run.kernel, run.graph.first_since_checkpoint());
        let definition = &kernel.definitions[id];
        let has_solved_older = run.graph.has_changed_older_variable();
        let older = if has_solved_older { &run.typing.open[..] } else { &[] }.iter().copied();
        let is_expression = definition.kind == DefinitionKind::Expression;
        let names = older.chain(definition.binders().filter(|_| is_expression || has_solved_older));
        let types: Vec<Ty> = names.map(|binder| run.scheme(binder).body).collect();
        let dimensions = run.graph.dimensions_below(&kernel.types, &types, Level::GROUND, false)?;
        let first = if has_solved_older { Ty(0) } else { own };
        Basis { definition: id, outer: Level::GROUND, first }.make_canonical(run, &dimensions)?;
        for node in ids(own..run.graph.next()) {
            if run.graph.is_variable(node) {
                run.graph.tidy(node)?;
            } else if !run.graph.is_dimension(node) {
                for position in 0..run.graph.arguments(node).len() {
                    run.graph.tidy(run.graph.arguments(node)[position])?;
                }
            }
        }
        Ok(())
    }
}
