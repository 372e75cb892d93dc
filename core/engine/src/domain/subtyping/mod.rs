//! Subtyping. No variable is ever solved for: it gathers lower and upper bounds, and the constraints have a
//! solution if their closure is consistent. The use of levels follows Parreaux's Simple-sub.
//!
//! At a `let`, [`collect`] reads off what the bounds say of a name's type, and [`tidy`] makes that short.

mod closure;
mod collect;
mod entail;
mod gathering;
mod order;
mod results;
mod schemes;
mod simplify;
mod tidy;

pub use crate::log::subtyping::{Closing, Inconsistency, Misfit, Simplification, Tidying};
pub use order::{Direction, direction};

use super::{Atom, Domain};
use crate::kernel::{BinderId, DefinitionId, NodeId};
use crate::state::bounds;
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};
use closure::{Task, close};

#[derive(Default)]
pub struct Subtyping {
    /// The constraints of the latest instance. They are closed together with its atom.
    instantiated: Vec<Task>,
}

impl Domain for Subtyping {
    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        let Atom { actual, expected, reason, equation } = atom;
        let node = reason.node;
        let direction = direction(run.kernel, node, expected == run.type_of(node));
        let (lower, upper) =
            if direction == Direction::Down { (expected, actual) } else { (actual, expected) };
        if let Some(id) = equation {
            (run.log.equations[id].left, run.log.equations[id].right) = (lower, upper);
        }
        let mut tasks = std::mem::take(&mut self.instantiated);
        tasks.push(Task { lower, upper, source: node, sink: node, equation });
        match direction {
            Direction::Invariant => {
                tasks.push(Task::posed(run, upper, lower, node));
                run.typing.subtyping.required.entry(node).or_default().push((lower, upper));
            }
            _ => drop(run.typing.subtyping.own.insert(node, actual)),
        }
        close(run, tasks, node)
    }

    fn require(&mut self, run: &mut Run, constraint: Ty, node: NodeId) -> Result<(), SolveError> {
        let (lower, upper) = order::sides(&run.graph, constraint);
        run.typing.subtyping.required.entry(node).or_default().push((lower, upper));
        let task = Task::posed(run, lower, upper, node);
        close(run, vec![task], node)
    }

    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        let instance = run.instance(binder, node)?;
        let ty;
        (ty, self.instantiated) = Task::unpack(run, instance, node);
        if ty != instance {
            run.typing.constrained.instances.insert(node, instance);
        }
        Ok(ty)
    }

    fn generalize(
        &mut self,
        run: &mut Run,
        definition: DefinitionId,
        outer: Level,
    ) -> Result<(), SolveError> {
        schemes::generalize(run, definition, outer)
    }

    fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        results::finish(run, phrase)
    }

    fn abandon(&mut self, run: &mut Run) {
        bounds::retire(run, Level::GROUND);
    }
}

/// Does some work that takes no steps.
fn silently<'k, T>(run: &mut Run<'k>, work: impl FnOnce(&mut Run<'k>) -> T) -> T {
    let now = run.graph.now.take();
    let result = work(run);
    run.graph.now = now;
    result
}
