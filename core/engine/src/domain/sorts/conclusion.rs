//! The end of a top-level phrase. As in Poly/ML, all up to the next `;` may settle a type. What nothing there
//! can reach is settled at once: an operator by its default, and a weak variable as a type of its own.

use super::{Sorted, mark, parts, step};
use crate::Algorithm;
use crate::arena::ids;
use crate::domain::store::{Entry, Unsatisfied, retire};
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, NodeId, TypeId};
use crate::limits::Limit;
use crate::log::{NEVER, Sorting};
use crate::state::{Cut, Run, Scheme, SolveError, Violation};
use crate::types::{Label, Level, Ty};
use rustc_hash::FxHashSet;

/// The variables of a name's type that are neither quantified nor frozen.
fn weak_variables(run: &mut Run, name: BinderId) -> Result<Vec<Ty>, Limit> {
    let mut variables = run.graph.variables_below(run.scheme(name).body, Level::GROUND)?;
    let quantified: FxHashSet<_> = run.scheme(name).quantified.iter().collect();
    variables.retain(|variable| !quantified.contains(variable) && run.graph.is_flexible(*variable));
    Ok(variables)
}

fn make_int(run: &mut Run, variable: Ty) {
    let int = run.graph.apply(TypeId::INT, &[]);
    run.graph.link(variable, int);
}

impl Sorted {
    pub(super) fn conclude(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        self.normalize(run, 0)?;
        let definition = &run.kernel.definitions[phrase];
        // With a subterm cut off, what looks unsettled may only be hidden.
        if run
            .cuts
            .as_ref()
            .is_some_and(|it| ids(definition.nodes.clone()).any(|node| it.cuts[node] != Cut::Joined))
        {
            return Ok(());
        }
        let earlier = self.open.len();
        self.open.extend(definition.binders().filter(|_| definition.kind != DefinitionKind::Expression));
        let outcome = self.settle(run, phrase);
        if outcome.is_err() {
            self.open.truncate(earlier);
        }
        outcome
    }

    fn settle(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        let definition = &run.kernel.definitions[phrase];
        let reachable = self.reachable(run, definition.nodes.end)?;
        for entry in std::mem::take(&mut self.store.entries) {
            let (predicate, subject) = parts(run, entry.constraint);
            if reachable.contains(&subject) {
                self.store.entries.push(entry);
                if predicate != self.sorts.equality && definition.nodes.contains(&entry.node) {
                    step(run, entry.node, Sorting::Defer(entry.constraint));
                }
                continue;
            }
            retire(run, entry);
            if predicate != self.sorts.equality && !self.sorts.is_overloading(predicate) {
                return Err(entry.refuse(run, Unsatisfied::Flexible));
            }
            if self.sorts.is_overloading(predicate) && run.graph.is_flexible(subject) {
                make_int(run, subject);
                step(run, entry.node, Sorting::Default(entry.constraint));
            }
        }
        let (mut still_open, origin) = (Vec::new(), definition.bindings[0].value);
        // In the system `simple`, each name has one type that any later phrase may settle.
        let (is_simple, is_w) = (!run.rules.features().has_schemes, run.algorithm == Algorithm::W);
        for &name in self.open.iter().filter(|_| !is_simple) {
            let (later, settled): (Vec<_>, Vec<_>) =
                weak_variables(run, name)?.into_iter().partition(|it| reachable.contains(it));
            still_open.extend((!later.is_empty()).then_some(name));
            for variable in settled {
                if matches!(run.algorithm, Algorithm::W | Algorithm::Wand) {
                    let refusal = Violation::Unsatisfied {
                        node: origin,
                        constraint: variable,
                        why: Unsatisfied::Inexpressible,
                    };
                    return Err(run.refuse(origin, refusal));
                }
                freeze(run, name, variable, origin);
                step(run, origin, Sorting::Freeze(name, variable));
            }
        }
        self.open = still_open;
        // W follows no links, so it must be given the types that defaults have made.
        for name in definition.binders().filter(|_| is_w) {
            let scheme = run.scheme(name).clone();
            let body = run.graph.without_links(scheme.body)?;
            run.set_scheme(name, Scheme { body, ..scheme });
        }
        Ok(())
    }

    /// The variables that a use of a name from `first` on, and before the `;`, may settle.
    fn reachable(&self, run: &mut Run, first: NodeId) -> Result<FxHashSet<Ty>, Limit> {
        let mut reachable = FxHashSet::default();
        for &name in &self.open {
            if run.kernel.last_uses.get(&name).is_some_and(|&last| last >= first) {
                reachable.extend(weak_variables(run, name)?);
            }
        }
        // A record settles its fields.
        let mut count = 0;
        while count < reachable.len() {
            count = reachable.len();
            run.graph.spend(self.store.entries.len())?;
            for entry in &self.store.entries {
                if reachable.contains(&parts(run, entry.constraint).1) {
                    reachable.extend(run.graph.variables_below(entry.constraint, Level::GROUND)?);
                }
            }
        }
        Ok(reachable)
    }

    /// After a failed phrase, whose last step is its failure. Earlier operators that it might have settled get
    /// their default, with no step.
    pub(super) fn give_up(&mut self, run: &mut Run, phrase: DefinitionId) {
        let (now, (waiting, first)) = (run.now(), self.before.clone());
        for id in ids(first..run.log.pending.next_id()) {
            if run.log.pending[id].gone_at == NEVER {
                run.log.pending[id].gone_at = now;
            }
        }
        self.store.entries = waiting;
        let reachable = self.reachable(run, run.kernel.definitions[phrase].nodes.end).unwrap_or_default();
        let is_lost = |entry: &Entry| !reachable.contains(&parts(run, entry.constraint).1);
        let lost: Vec<_> = self.store.entries.iter().map(is_lost).collect();
        for entry in self.store.take(run, &lost) {
            let (predicate, subject) = parts(run, entry.constraint);
            if self.sorts.is_overloading(predicate) && run.graph.is_flexible(subject) {
                make_int(run, subject);
            }
        }
    }
}

fn freeze(run: &mut Run, name: BinderId, variable: Ty, origin: NodeId) {
    let frozen = run.graph.variable(Label::Rigid(name), origin, Level::TOP);
    if run.typing.equality.contains_key(&variable) {
        mark(run, frozen);
    }
    run.graph.link(variable, frozen);
    if run.typing.frozen.last() != Some(&name) {
        run.typing.frozen.push(name);
    }
}
