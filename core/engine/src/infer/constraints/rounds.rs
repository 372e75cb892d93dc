//! Mycroft's iteration for polymorphic recursion. The recursive uses of a name start with the scheme ∀α.α;
//! each round infers the definition again, with the scheme that the last round found, until it stays the same.

use super::solve::{close, reach, solve};
use super::{Conjunct, Kind, generate};
use crate::arena::ids;
use crate::domain::Domain;
use crate::infer::Violation;
use crate::kernel::{BinderId, Definition, DefinitionId, Form, Kernel};
use crate::limits::{MOST_ROUNDS, SPARE_ROUNDS};
use crate::log::Event;
use crate::state::{Run, Scheme, SolveError};
use crate::types::{Label, Level};

/// Each name whose recursive uses are iterated: as they see it, and as the definition gives it.
fn iterated<'k>(
    kernel: &'k Kernel,
    definition: &'k Definition,
) -> impl Iterator<Item = (BinderId, BinderId)> + 'k {
    let pairs = definition.bindings.iter().filter_map(|binding| Some((binding.inner?, binding.binders[0])));
    pairs.filter(|&(inner, _)| kernel.binders[inner].declared().is_none())
}

pub fn assume_anything(run: &mut Run, definition: &Definition) {
    for (inner, _) in iterated(run.kernel, definition) {
        let body = run.graph.variable(Label::Fresh, definition.bindings[0].value, Level::GENERIC);
        run.set_scheme(
            inner,
            Scheme { quantified: vec![body], body, since: run.now(), generalized_at: run.now() },
        );
    }
}

/// Follows a definition's first round, with as many more as it needs.
pub(super) fn iterate(
    run: &mut Run,
    domain: &mut dyn Domain,
    id: DefinitionId,
    outer: Level,
    first_round: &Conjunct,
) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    let (origin, names) = (definition.bindings[0].value, iterated(kernel, definition).collect::<Vec<_>>());
    if names.is_empty() {
        return Ok(());
    }
    let mut last_round = None;
    // What is learnt of one parameter can take a round to reach the next.
    let parameters =
        ids(definition.nodes.clone()).filter(|&node| matches!(kernel.nodes[node].form, Form::Bound(_)));
    let most = (SPARE_ROUNDS + parameters.count() as u32).min(MOST_ROUNDS);
    for round in 1..=most {
        let mut is_settled = true;
        for &(inner, outer) in &names {
            is_settled &= run.graph.same_scheme(run.scheme(inner).body, run.scheme(outer).body)?;
        }
        if is_settled {
            run.step(origin, || Event::Round { definition: id, finished: round, is_settled });
            return Ok(());
        }
        if round < most {
            for &(inner, outer) in &names {
                run.set_scheme(inner, Scheme { since: run.now(), ..run.scheme(outer).clone() });
            }
            run.level = outer;
            let event = Event::Round { definition: id, finished: round, is_settled };
            let next = generate::again(run, id, last_round.as_ref().unwrap_or(first_round), event)?;
            if let Kind::Let { within, .. } = &next.kind {
                solve(run, domain, within)?;
            }
            reach(run, &next);
            last_round = Some(next);
            close(run, domain, id, outer)?;
        }
    }
    Err(run.refuse(origin, Violation::Rounds { definition: id, rounds: most }))
}
