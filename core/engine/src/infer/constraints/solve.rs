//! The solver. It goes through the formula from the top: what lies before it is solved, and lives on as
//! the links of the graph and the schemes of the names.
//!
//! `∃`, `∀` and `def` need no work: their variables and names were given levels and types when they were written.

use super::rounds::iterate;
use crate::arena::ids;
use crate::domain::{Atom, Domain};
use crate::infer::Refusal;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind};
use crate::log::{Event, ItemId, Part, Reason, Role};
use crate::state::{Run, Stop};
use crate::types::{Level, Ty};
use std::ops::Range;

pub fn solve(run: &mut Run, domain: &mut dyn Domain, lines: Range<ItemId>) -> Result<(), Stop> {
    for item in ids(lines) {
        if !matches!(run.log.formula[item].part, Part::Goal(_)) {
            run.log.formula[item].reached_at = run.now();
        }
        match run.log.formula[item].part {
            Part::Equal(left, right) => {
                let atom = pose(run, item, left, right);
                domain.relate(run, atom)?;
            }
            Part::Holds(constraint) => domain.require(run, constraint, run.log.formula[item].node)?,
            Part::Instance { binder, ty, level } => {
                run.level = level;
                instance(run, domain, item, binder, ty)?;
            }
            Part::In { definition, outer } => {
                close(run, domain, definition, outer)?;
                iterate(run, domain, definition, item)?;
            }
            Part::Goal(_) | Part::Exists(_) | Part::Def(_) | Part::Open { .. } | Part::Let { .. } => {}
        }
    }
    Ok(())
}

/// x ⪯ T becomes σ ⪯ T, and that an equation. A name with one type gives the equation at once.
fn instance(
    run: &mut Run,
    domain: &mut dyn Domain,
    item: ItemId,
    binder: BinderId,
    ty: Ty,
) -> Result<(), Stop> {
    let node = run.log.formula[item].node;
    let is_polymorphic = match run.kernel.binders[binder].declared() {
        Some(scheme) => run.kernel.types.parameters(scheme) > 0,
        None => !run.scheme(binder).quantified.is_empty(),
    };
    if is_polymorphic {
        run.step(node, || Event::Lookup(item));
    }
    let first = run.graph.next();
    let instance = domain.instantiate(run, binder, node)?;
    let fresh = first..run.graph.next();
    let atom = pose(run, item, instance, ty);
    run.step(node, || if is_polymorphic { Event::Instantiate { item, fresh } } else { Event::Lookup(item) });
    domain.relate(run, atom)
}

fn pose(run: &mut Run, item: ItemId, actual: Ty, expected: Ty) -> Atom {
    let reason = Reason { node: run.log.formula[item].node, role: Role::Own };
    let equation = run.pose(actual, expected, reason, None);
    run.log.formula[item].equation = equation;
    Atom { actual, expected, reason, equation }
}

/// Ends a `let`: its names get their schemes, which must quantify its rigid variables.
pub fn close(run: &mut Run, domain: &mut dyn Domain, id: DefinitionId, outer: Level) -> Result<(), Stop> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    let rigid_among = |run: &Run, variables: &[Ty]| {
        definition.rigid.iter().copied().find(|&rigid| variables.contains(&run.scheme(rigid).body))
    };
    for binding in definition.bindings.iter().filter(|_| !definition.rigid.is_empty()) {
        let held =
            run.restricted(run.rules.policy(kernel, definition, binding), run.type_of(binding.value), outer)?;
        if let Some(rigid) = rigid_among(run, &held) {
            return Err(run.refuse(binding.value, Refusal::NotAValue { definition: id, rigid }));
        }
        let promised = binding.inner.and_then(|inner| kernel.binders[inner].declared());
        for flexible in promised.into_iter().flat_map(|scheme| kernel.types.named_in(scheme)) {
            let variables = run.graph.variables_below(run.scheme(flexible).body, outer)?;
            if let Some(rigid) = rigid_among(run, &variables) {
                return Err(run.refuse(binding.value, Refusal::Captured { definition: id, rigid, flexible }));
            }
        }
    }
    simplify(run, id);
    domain.generalize(run, id, outer)
}

/// The unifier has done the work already, so this step only shows its result.
fn simplify(run: &mut Run, id: DefinitionId) {
    let definition = &run.kernel.definitions[id];
    if definition.kind == DefinitionKind::Let && definition.binders().next().is_some() {
        run.step(definition.bindings[0].value, || Event::Simplify(id));
    }
}
