//! The constraints that wait beside the substitution, for the domains that have any.
//!
//! A constraint is a node of the type graph, and so is a constrained type `C ⇒ τ`. So generalising and
//! instantiating a scheme carry its constraints along.

use super::Deduction;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, NodeId, TypeId};
use crate::limits::Limit;
pub use crate::log::Unsatisfied;
use crate::log::{Event, NEVER, Pending, PendingId, Reason, Role};
use crate::state::{Run, Scheme, SolveError, Split, Violation};
use crate::types::{Level, Ty};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy)]
pub struct Entry {
    pub constraint: Ty,
    /// The term that needs it.
    pub node: NodeId,
    /// How many instances were applied on the way to it.
    pub depth: u32,
    pub logged: Option<PendingId>,
}

#[derive(Default)]
pub struct Store {
    pub entries: Vec<Entry>,
}

impl Entry {
    pub fn refuse(self, run: &mut Run, why: Unsatisfied) -> SolveError {
        run.refuse(self.node, Violation::Unsatisfied { node: self.node, constraint: self.constraint, why })
    }

    /// Takes a step that makes two types equal, and solves that.
    pub fn equate(self, run: &mut Run, types: (Ty, Ty), deduction: Deduction) -> Result<(), SolveError> {
        let reason = Reason { node: self.node, role: Role::Own };
        let equation = run.pose(types.0, types.1, reason, None);
        run.step(self.node, || Event::Domain(deduction));
        run.unify(types, reason, equation)
    }
}

impl Store {
    pub fn add(&mut self, run: &mut Run, constraint: Ty, node: NodeId, depth: u32) {
        let logged = run
            .graph
            .now
            .map(|made_at| run.log.pending.add(Pending { constraint, node, made_at, gone_at: NEVER }));
        self.entries.push(Entry { constraint, node, depth, logged });
    }

    pub fn remove(&mut self, run: &mut Run, index: usize) -> Entry {
        let entry = self.entries.remove(index);
        retire(run, entry);
        entry
    }

    /// Removes the entries that `marks` picks.
    pub fn take(&mut self, run: &mut Run, marks: &[bool]) -> Vec<Entry> {
        let mut marks = marks.iter();
        let taken: Vec<_> = self.entries.extract_if(.., |_| marks.next() == Some(&true)).collect();
        taken.iter().for_each(|&entry| retire(run, entry));
        taken
    }

    pub fn clear(&mut self, run: &mut Run) {
        self.entries.drain(..).for_each(|entry| retire(run, entry));
    }

    /// An instance of a name's scheme. Its constraints wait here.
    pub fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, Limit> {
        let instance = run.instance(binder, node)?;
        let (ty, constraints) = run.graph.unconstrained(instance);
        let constraints = constraints.to_vec();
        if !constraints.is_empty() {
            constraints.into_iter().for_each(|constraint| self.add(run, constraint, node, 0));
            run.typing.constrained.instances.insert(node, instance);
        }
        Ok(ty)
    }

    /// For each entry, its variables that are deeper than `outer`.
    pub fn variables(&self, run: &mut Run, outer: Level) -> Result<Vec<Vec<Ty>>, Limit> {
        self.entries.iter().map(|entry| run.graph.variables_below(entry.constraint, outer)).collect()
    }

    /// Drops the constraints that say nothing of `relevant` variables. They are known to have a solution.
    pub fn forget_unrelated(
        &mut self,
        run: &mut Run,
        relevant: FxHashSet<Ty>,
        outer: Level,
        node: NodeId,
    ) -> Result<(), Limit> {
        let variables = self.variables(run, outer)?;
        let related = connected(run, &variables, relevant)?;
        let marks: Vec<_> =
            related.iter().zip(&variables).map(|(related, own)| !related && !own.is_empty()).collect();
        let constraints: Vec<_> = self.take(run, &marks).iter().map(|entry| entry.constraint).collect();
        if !constraints.is_empty() {
            run.typing.constrained.assumed.extend(&constraints);
            run.step(node, || Event::Domain(Deduction::Forget(constraints.into())));
        }
        Ok(())
    }

    /// Ends a phrase. What an expression's type still needs becomes part of it; the rest waits for later phrases.
    pub fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), Limit> {
        let definition = &run.kernel.definitions[phrase];
        if self.entries.is_empty() {
            return Ok(());
        }
        let mut relevant = FxHashSet::default();
        for binder in run.typing.open.clone().into_iter().chain(definition.binders()) {
            relevant.extend(run.graph.variables_below(run.scheme(binder).body, Level::GROUND)?);
        }
        self.forget_unrelated(run, relevant, Level::GROUND, definition.bindings[0].value)?;
        let constraints: Vec<_> = self.entries.iter().map(|entry| entry.constraint).collect();
        run.typing.constrained.assumed.extend(&constraints);
        if definition.kind == DefinitionKind::Expression {
            constrain(run, phrase, &constraints);
        }
        Ok(())
    }
}

/// The inner variables that a definition's scheme annotations leave flexible. Like the outer ones, they are
/// chosen before its rigid variables.
pub fn left_flexible(run: &mut Run, id: DefinitionId, outer: Level) -> Result<FxHashSet<Ty>, Limit> {
    let (kernel, mut variables) = (run.kernel, FxHashSet::default());
    let schemes = kernel.definitions[id].inner_binders().filter_map(|inner| kernel.binders[inner].declared());
    for flexible in schemes.flat_map(|scheme| kernel.types.named_in(scheme)) {
        variables.extend(run.graph.variables_below(run.scheme(flexible).body, outer)?);
    }
    Ok(variables)
}

pub fn retire(run: &mut Run, entry: Entry) {
    if let Some(id) = entry.logged {
        run.log.pending[id].gone_at = run.now();
    }
}

/// Which of some sets of variables are linked to `seeds`, directly or through each other.
pub fn connected(run: &mut Run, sets: &[Vec<Ty>], mut seeds: FxHashSet<Ty>) -> Result<Vec<bool>, Limit> {
    let mut reached = vec![false; sets.len()];
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        run.graph.spend(sets.len())?;
        for (set, reached) in sets.iter().zip(&mut reached).filter(|(_, reached)| !**reached) {
            if set.iter().any(|variable| seeds.contains(variable)) {
                seeds.extend(set);
                (*reached, has_grown) = (true, true);
            }
        }
    }
    Ok(reached)
}

/// Turns the type of each of a definition's names into `C ⇒ τ`.
fn constrain(run: &mut Run, id: DefinitionId, constraints: &[Ty]) {
    for binder in run.kernel.definitions[id].binders().filter(|_| !constraints.is_empty()) {
        let scheme = run.scheme(binder).clone();
        let body = run.graph.apply(TypeId::GIVEN, &[&[scheme.body], constraints].concat());
        run.set_scheme(binder, Scheme { body, since: run.now(), ..scheme });
    }
}

/// Moves constraints into a definition's schemes. The caller ends the step.
pub fn trade(run: &mut Run, id: DefinitionId, traded: &[Entry], outer: Level) -> Result<Ty, Limit> {
    let constraints: Vec<_> = traded.iter().map(|entry| entry.constraint).collect();
    constrain(run, id, &constraints);
    let all = run.graph.apply(TypeId::TUPLE, &constraints);
    let variables = run.graph.variables_below(all, outer)?;
    run.typing.constrained.splits.insert(id, Split { traded: all, variables, projection: None });
    Ok(all)
}
