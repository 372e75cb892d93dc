//! Keeps the bounds of a much used variable few. Closure compares each lower bound with each upper one, so n uses
//! of one reference would cost n².
//!
//! The join of lists is the list of a join. So `t list ≤ α` may become `t list ≤ β list ≤ α`, with one `β` for all.

use super::order::{fields, head, sign};
use crate::kernel::{NodeId, TypeId};
use crate::state::Run;
use crate::types::{Label, Ty};

/// A variable takes so many bounds on one side as they are.
const FEW_BOUNDS: usize = 12;
/// A variable such as `β` gathers its own bounds in turn, to this depth. With recursive types that would never end.
const DEEPEST: u8 = 4;

/// The type to put between a constructor and a variable, if it is to have one. A trace shows every pair.
pub fn gathering(run: &mut Run, lower: Ty, upper: Ty, origin: NodeId) -> Option<Ty> {
    let (graph, bounds) = (&mut run.graph, &mut run.bounds);
    let is_lower = graph.is_flexible(upper);
    let (variable, ty) = if is_lower { (upper, lower) } else { (lower, upper) };
    let has_steps = !run.log.steps.is_empty() && !run.log.cut_short;
    if has_steps || graph.arguments(ty).is_empty() || bounds.of(variable, is_lower).len() < FEW_BOUNDS {
        return None;
    }
    let (constructor, level) = (head(graph, ty)?, graph.level(variable));
    let is_record = constructor == TypeId::RECORD;
    if let Some(&shared) = bounds.copies.get(&(variable, is_lower, level.0)) {
        let labels = |record| fields(graph, record).map(|(label, ..)| label);
        let is_alike = graph.same_head(ty, shared) && (!is_record || labels(ty).eq(labels(shared)));
        return (is_alike && ty != shared).then_some(shared);
    }
    let mut arguments = graph.arguments(ty).to_vec();
    let depth = bounds.gathering_depths.get(&variable).copied().unwrap_or(0);
    let has_join =
        (0..arguments.len()).all(|position| sign(&run.kernel.types, constructor, position).is_some());
    if !has_join || constructor == TypeId::UPDATE || depth == DEEPEST {
        return None;
    }
    for argument in arguments.iter_mut().skip(usize::from(is_record)).step_by(1 + usize::from(is_record)) {
        *argument = graph.variable(Label::Fresh, origin, level);
        bounds.gathering_depths.insert(*argument, depth + 1);
    }
    let shared = graph.apply(constructor, &arguments);
    bounds.add_copy(graph, (variable, is_lower, level.0), shared);
    Some(shared)
}
