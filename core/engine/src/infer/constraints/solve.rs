//! The solver. It goes through the formula from the top: what lies before it is solved, and lives on as
//! the links of the graph and the schemes of the names.

use super::rounds::iterate;
use super::{Conjunct, Kind};
use crate::arena::ids;
use crate::domain::{Atom, Domain};
use crate::infer::Violation;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind};
use crate::log::{Event, Part, Reason, Role};
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};

pub(super) fn solve(
    run: &mut Run,
    domain: &mut dyn Domain,
    constraint: &[Conjunct],
) -> Result<(), SolveError> {
    for conjunct in constraint {
        if let Kind::Let { within, .. } = &conjunct.kind {
            solve(run, domain, within)?;
        }
        reach(run, conjunct);
        match conjunct.kind {
            Kind::True => {}
            Kind::Equal(left, right) => {
                let atom = pose(run, conjunct, left, right);
                domain.relate(run, atom)?;
            }
            Kind::Holds(constraint) => domain.require(run, constraint, conjunct.node)?,
            Kind::Instance { binder, ty, level } => {
                run.level = level;
                instance(run, domain, conjunct, binder, ty)?;
            }
            Kind::Let { definition, outer, .. } => {
                close(run, domain, definition, outer)?;
                iterate(run, domain, definition, outer, conjunct)?;
            }
        }
    }
    Ok(())
}

/// Tells the log that the solver has come to a conjunct's line, and so past the binders above it.
pub(super) fn reach(run: &mut Run, conjunct: &Conjunct) {
    for line in ids(conjunct.lines.clone()) {
        if !matches!(run.log.formula[line].part, Part::Goal(_)) {
            run.log.formula[line].reached_at = run.now();
        }
    }
}

/// x ⪯ T becomes σ ⪯ T, and that an equation. A name with one type gives the equation at once.
fn instance(
    run: &mut Run,
    domain: &mut dyn Domain,
    conjunct: &Conjunct,
    binder: BinderId,
    ty: Ty,
) -> Result<(), SolveError> {
    let node = conjunct.node;
    let is_polymorphic = match run.kernel.binders[binder].declared() {
        Some(scheme) => run.kernel.types.parameters(scheme) > 0,
        None => !run.scheme(binder).quantified.is_empty(),
    };
    if let Some(item) = conjunct.line(run).filter(|_| is_polymorphic) {
        run.step(node, || Event::Lookup(item));
    }
    let first = run.graph.next();
    let instance = domain.instantiate(run, binder, node)?;
    let fresh = first..run.graph.next();
    let atom = pose(run, conjunct, instance, ty);
    if let Some(item) = conjunct.line(run) {
        run.step(
            node,
            || if is_polymorphic { Event::Instantiate { item, fresh } } else { Event::Lookup(item) },
        );
    }
    domain.relate(run, atom)
}

fn pose(run: &mut Run, conjunct: &Conjunct, actual: Ty, expected: Ty) -> Atom {
    let reason = Reason { node: conjunct.node, role: Role::Own };
    let equation = run.pose(actual, expected, reason, None);
    if let Some(item) = conjunct.line(run) {
        run.log.formula[item].equation = equation;
    }
    Atom { actual, expected, reason, equation }
}

/// Ends a `let`: its names get their schemes, which must quantify its rigid variables.
pub fn close(
    run: &mut Run,
    domain: &mut dyn Domain,
    id: DefinitionId,
    outer: Level,
) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    let rigid_among = |run: &Run, variables: &[Ty]| {
        definition.rigid.iter().copied().find(|&rigid| variables.contains(&run.scheme(rigid).body))
    };
    for binding in definition.bindings.iter().filter(|_| !definition.rigid.is_empty()) {
        let held =
            run.restricted(run.rules.policy(kernel, definition, binding), run.type_of(binding.value), outer)?;
        if let Some(rigid) = rigid_among(run, &held) {
            return Err(run.refuse(binding.value, Violation::NotAValue { definition: id, rigid }));
        }
        let promised = binding.inner.and_then(|inner| kernel.binders[inner].declared());
        for flexible in promised.into_iter().flat_map(|scheme| kernel.types.named_in(scheme)) {
            let variables = run.graph.variables_below(run.scheme(flexible).body, outer)?;
            if let Some(rigid) = rigid_among(run, &variables) {
                return Err(
                    run.refuse(binding.value, Violation::Captured { definition: id, rigid, flexible })
                );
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
