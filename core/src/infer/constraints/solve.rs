//! The solver. It goes through the formula from the top: what lies before it is solved, and lives on as
//! the links of the graph and the schemes of the names.
//!
//! `∃` and `def` need no work: their variables and names were given levels and types when they were written.

use crate::arena::ids;
use crate::infer::run::{Run, Stop};
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, NodeId, Origin};
use crate::trace::log::{Event, ItemId, Part, Reason, Role};
use crate::types::Ty;

pub fn solve(run: &mut Run, first: ItemId) -> Result<(), Stop> {
    for item in ids(first..run.log.formula.next_id()) {
        let node = run.log.formula[item].node;
        if !matches!(run.log.formula[item].part, Part::Goal(_)) {
            run.log.formula[item].reached_at = run.now();
        }
        match run.log.formula[item].part {
            Part::Equal(left, right) => equation(run, item, node, left, right, || None)?,
            Part::Instance { binder, ty, level } => {
                run.level = level;
                instance(run, item, node, binder, ty)?;
            }
            Part::In { definition, outer } => {
                simplify(run, definition);
                run.generalize(definition, outer)?;
            }
            Part::Goal(_) | Part::Exists(_) | Part::Def(_) | Part::Let { .. } => {}
        }
    }
    Ok(())
}

/// x ⪯ T becomes σ ⪯ T, and that an equation. A name with one type gives the equation at once.
fn instance(run: &mut Run, item: ItemId, node: NodeId, binder: BinderId, ty: Ty) -> Result<(), Stop> {
    let is_polymorphic = match run.kernel.binders[binder].origin {
        Origin::Declared { scheme, .. } => !run.kernel.types.is_ground(scheme),
        _ => !run.scheme(binder).quantified.is_empty(),
    };
    if is_polymorphic {
        run.step(node, || Event::Lookup(item));
    }
    let first = run.graph.next();
    let instance = run.instance(binder, node)?;
    let fresh = first..run.graph.next();
    let event =
        || Some(if is_polymorphic { Event::Instantiate { item, fresh } } else { Event::Lookup(item) });
    equation(run, item, node, instance, ty, event)
}

fn equation(
    run: &mut Run,
    item: ItemId,
    node: NodeId,
    left: Ty,
    right: Ty,
    posing: impl FnOnce() -> Option<Event>,
) -> Result<(), Stop> {
    let reason = Reason { node, role: Role::Own };
    let equation = run.pose(left, right, reason, None);
    run.log.formula[item].equation = equation;
    if let Some(event) = posing() {
        run.step(node, || event);
    }
    run.unify((left, right), reason, equation)
}

/// The unifier has done the work already, so this step only shows its result.
fn simplify(run: &mut Run, id: DefinitionId) {
    let definition = &run.kernel.definitions[id];
    if definition.kind == DefinitionKind::Let && definition.binders().next().is_some() {
        run.step(definition.bindings[0].value, || Event::Simplify(id));
    }
}
