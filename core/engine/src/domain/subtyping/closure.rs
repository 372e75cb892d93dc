//! Closes constraints under transitivity and decomposition, one rule a step.

use super::bounds::show;
use super::gathering::gathering;
use super::order::{Part, extreme, is_trivial, parts, sides};
use super::{Closing, Inconsistency, silently};
use crate::kernel::NodeId;
use crate::log::{EquationId, Reason, Rewrite, Role};
use crate::state::{Run, SolveError, Violation};
use crate::types::{Label, Level, Ty, View};
use typewalk_check::subtyping::Ground;

const MANY_FACTS: usize = 500_000;

/// `lower ≤ upper`, with the terms that its sides come from.
#[derive(Clone, Copy)]
pub struct Task {
    pub lower: Ty,
    pub upper: Ty,
    pub source: NodeId,
    pub sink: NodeId,
    pub equation: Option<EquationId>,
}

impl Task {
    pub fn posed(run: &mut Run, lower: Ty, upper: Ty, node: NodeId) -> Task {
        let equation = run.pose(lower, upper, Reason { node, role: Role::Own }, None);
        Task { lower, upper, source: node, sink: node, equation }
    }

    /// The τ of `C ⇒ τ`, and a task for each constraint.
    pub fn unpack(run: &mut Run, constrained: Ty, node: NodeId) -> (Ty, Vec<Task>) {
        let (ty, constraints) = run.graph.unconstrained(constrained);
        let pairs: Vec<_> = constraints.iter().map(|&constraint| sides(&run.graph, constraint)).collect();
        (ty, pairs.into_iter().map(|(lower, upper)| Task::posed(run, lower, upper, node)).collect())
    }
}

/// Adds constraints, and all that follows from them, for the term at `node`.
pub fn close(run: &mut Run, mut tasks: Vec<Task>, node: NodeId) -> Result<(), SolveError> {
    tasks.reverse();
    while let Some(task) = tasks.pop() {
        let task = Task { lower: run.graph.find(task.lower), upper: run.graph.find(task.upper), ..task };
        let first = tasks.len();
        let rule = apply_rule(run, task, node, &mut tasks);
        for new in &mut tasks[first..] {
            new.equation = run.pose(new.lower, new.upper, Reason { node, role: Role::Own }, task.equation);
        }
        tasks[first..].reverse();
        run.rewrite(task.equation, Rewrite::Close(*rule.as_ref().unwrap_or(&Closing::Inconsistent)));
        rule.map_err(|inconsistency| SolveError::Violation(Violation::Inconsistent(inconsistency)))?;
        // So many constraints take time to find, and must run out of work before they run out of memory.
        run.graph.spend(run.bounds.facts.len().saturating_sub(MANY_FACTS) / 25_000)?;
        // A wide record is read whole, whatever is asked of it.
        run.graph.spend(1 + 4 * (tasks.len() - first) + run.graph.arguments(task.lower).len())?;
    }
    Ok(())
}

/// Likewise for pairs of types, lower side first, in no step.
pub fn close_silently(run: &mut Run, pairs: &[(Ty, Ty)], node: NodeId) -> Result<(), SolveError> {
    silently(run, |run| {
        let tasks = pairs.iter().map(|&(lower, upper)| Task::posed(run, lower, upper, node)).collect();
        close(run, tasks, node)
    })
}

fn apply_rule(
    run: &mut Run,
    task: Task,
    node: NodeId,
    tasks: &mut Vec<Task>,
) -> Result<Closing, Inconsistency> {
    let Task { lower, upper, source, sink, .. } = task;
    if is_trivial(&run.graph, lower, upper) {
        return Ok(Closing::Axiom);
    }
    if run.bounds.has(lower, upper) {
        return Ok(Closing::Known);
    }
    let gathering = gathering(run, lower, upper, node);
    let (graph, bounds) = (&run.graph, &run.bounds);
    let (rule, ground, origin) = if let Some(between) = gathering {
        tasks.extend([Task { upper: between, ..task }, Task { lower: between, ..task }]);
        (Closing::Extrude, Ground::Through(between), node)
    } else if graph.is_flexible(lower) && graph.level(upper) <= graph.level(lower) {
        tasks.extend(bounds.of(lower, true).iter().map(|it| Task { lower: it.ty, source: it.node, ..task }));
        show(run, lower, (lower, upper), sink);
        (Closing::Upper, Ground::Upper, sink)
    } else if graph.is_flexible(upper) && graph.level(lower) <= graph.level(upper) {
        tasks.extend(bounds.of(upper, false).iter().map(|it| Task { upper: it.ty, sink: it.node, ..task }));
        show(run, upper, (lower, upper), source);
        (Closing::Lower, Ground::Lower, source)
    } else if graph.is_flexible(lower) || graph.is_flexible(upper) {
        let between = match graph.is_flexible(upper) {
            true => extrude(run, lower, true, graph.level(upper), node),
            false => extrude(run, upper, false, graph.level(lower), node),
        };
        tasks.extend([Task { upper: between, ..task }, Task { lower: between, ..task }]);
        (Closing::Extrude, Ground::Through(between), node)
    } else {
        let parts = parts(graph, &run.kernel.types, lower, upper).map_err(|misfit| Inconsistency {
            node,
            lower,
            upper,
            source,
            sink,
            misfit,
        })?;
        tasks.extend(parts.into_iter().map(|Part { lower, upper, is_flipped }| {
            let (source, sink) = if is_flipped { (sink, source) } else { (source, sink) };
            Task { lower, upper, source, sink, equation: None }
        }));
        (Closing::Decompose, Ground::Parts, node)
    };
    run.bounds.add(&run.graph, (lower, upper), ground, origin);
    Ok(rule)
}

/// A type at `level` to stand above or below a deeper one: its constructor over new variables. Closure then
/// ties those to the old arguments. From outside its scope, a rigid variable could be anything.
fn extrude(run: &mut Run, ty: Ty, is_above: bool, level: Level, origin: NodeId) -> Ty {
    if let Some(&copy) = run.bounds.copies.get(&(ty, is_above, level.0)) {
        return copy;
    }
    let graph = &mut run.graph;
    let copy = match graph.view(ty) {
        View::Variable(_) => extreme(graph, is_above),
        View::Apply(head, arguments) => {
            let mut arguments = arguments.to_vec();
            for argument in &mut arguments {
                if graph.level(graph.resolve(*argument)) > level {
                    *argument = graph.variable(Label::Fresh, origin, level);
                }
            }
            graph.apply(head, &arguments)
        }
    };
    run.bounds.add_copy(&run.graph, (ty, is_above, level.0), copy);
    copy
}
