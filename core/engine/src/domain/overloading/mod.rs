//! Overloading by predicates with a closed set of instances, and the five rules for ∀-introduction that
//! Odersky, Sulzmann and Wehr compare. They differ in what a `let` asks of the constraints that it quantifies.

mod classes;
mod search;

pub use classes::Classes;

use super::store::{Entry, Store, Unsatisfied, connected, left_flexible, trade};
use super::{Atom, Deduction, Domain};
use crate::ForallIntro;
use crate::kernel::{BinderId, DefinitionId, NodeId, TypeId};
use crate::limits::{INSTANCE_DEPTH, Limit};
use crate::log::Event;
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};
use rustc_hash::FxHashSet;
use search::{Fit, fitting, solve};

#[derive(Default)]
pub struct Overloading {
    store: Store,
}

/// Whether the rule keeps a quantified constraint outside too. Only then must each constraint hold where it
/// arises, so only then may one be refused, or used to learn a type, before its `let` is reached.
fn keeps_outside(run: &Run) -> bool {
    matches!(run.rules.forall_intro, ForallIntro::Hmx | ForallIntro::Duplicate)
}

impl Domain for Overloading {
    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        run.unify((atom.actual, atom.expected), atom.reason, atom.equation)?;
        self.normalize(run, keeps_outside(run))
    }

    fn require(&mut self, run: &mut Run, constraint: Ty, node: NodeId) -> Result<(), SolveError> {
        self.store.add(run, constraint, node, 0);
        self.normalize(run, keeps_outside(run))
    }

    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        Ok(self.store.instantiate(run, binder, node)?)
    }

    fn generalize(&mut self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let restricted = run.hold_back(id, outer)?;
        let (definition, rule) = (&run.kernel.definitions[id], run.rules.forall_intro);
        let origin = definition.bindings[0].value;
        let (inner, all) = (self.store.variables(run, outer)?, self.store.variables(run, Level::GROUND)?);
        let is_traded = |(index, entry): (usize, &Entry)| {
            !inner[index].is_empty() || all[index].is_empty() && definition.nodes.contains(&entry.node)
        };
        let marks: Vec<_> = self.store.entries.iter().enumerate().map(is_traded).collect();
        let candidates: Vec<_> = self
            .store
            .entries
            .iter()
            .zip(&marks)
            .filter(|(_, marked)| **marked)
            .map(|(entry, _)| *entry)
            .collect();
        if candidates.is_empty() {
            return Ok(run.quantify_all(id, outer, restricted)?);
        }
        if rule != ForallIntro::Jones {
            require_solution(run, &candidates, Level::GROUND)?;
        }
        if rule == ForallIntro::Strong {
            require_solution(run, &candidates, outer)?;
        }
        require_for_all(run, id, &candidates, outer)?;
        let traded = self.store.take(run, &marks);
        let constraints = trade(run, id, &traded, outer)?;
        run.step(origin, || {
            Event::Domain(Deduction::Split { definition: id, traded: constraints, held: [].into() })
        });
        if keeps_outside(run) {
            self.keep_outside(run, id, &traded, constraints, outer)?;
        }
        Ok(run.quantify_all(id, outer, restricted)?)
    }

    fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        self.normalize(run, true)?;
        require_solution(run, &self.store.entries, Level::GROUND)?;
        Ok(self.store.finish(run, phrase)?)
    }

    fn abandon(&mut self, run: &mut Run) {
        self.store.clear(run);
    }
}

impl Overloading {
    /// Leaves a copy of the constraints outside, with new variables for the quantified ones. `hmx` reads
    /// that as the projection ∃ᾱ.C, which is true wherever it says nothing of an outer variable.
    fn keep_outside(
        &mut self,
        run: &mut Run,
        id: DefinitionId,
        traded: &[Entry],
        constraints: Ty,
        outer: Level,
    ) -> Result<(), Limit> {
        let (origin, first) = (run.kernel.definitions[id].bindings[0].value, run.graph.next());
        let copy = run.graph.renamed(constraints, origin, outer)?;
        for (entry, constraint) in traded.iter().zip(run.graph.arguments(copy).to_vec()) {
            self.store.add(run, constraint, entry.node, entry.depth);
        }
        run.typing.constrained.splits.entry(id).and_modify(|split| split.projection = Some(copy));
        let fresh = first..run.graph.next();
        run.step(origin, || Event::Domain(Deduction::Project { copy, fresh }));
        if run.rules.forall_intro == ForallIntro::Hmx {
            let older = self
                .store
                .variables(run, Level::GROUND)?
                .into_iter()
                .flatten()
                .filter(|&variable| variable < first);
            self.store.forget_unrelated(run, older.collect(), Level::GROUND, origin)?;
        }
        Ok(())
    }

    /// If `must_hold`, a constraint with no instance is refused, and one with a single instance is made to fit it.
    fn normalize(&mut self, run: &mut Run, must_hold: bool) -> Result<(), SolveError> {
        while self.reduce(run, must_hold)? || self.drop_duplicate(run)? {}
        Ok(())
    }

    fn reduce(&mut self, run: &mut Run, must_hold: bool) -> Result<bool, SolveError> {
        for (index, entry) in self.store.entries.clone().into_iter().enumerate() {
            let is_vague = run
                .graph
                .arguments(entry.constraint)
                .iter()
                .all(|&ty| run.graph.is_flexible(run.graph.resolve(ty)));
            let (number, fit) = match fitting(run, entry.constraint)?[..] {
                [chosen @ (_, Fit::Matches)] => chosen,
                [chosen] if must_hold && !is_vague => chosen,
                [] if must_hold => return Err(entry.refuse(run, Unsatisfied::NoInstance)),
                _ => continue,
            };
            if entry.depth >= INSTANCE_DEPTH {
                return Err(entry.refuse(run, Unsatisfied::Undecided));
            }
            self.store.remove(run, index);
            self.apply(run, entry, number, fit)?;
            return Ok(true);
        }
        Ok(false)
    }

    /// Replaces a constraint by the premises of an instance.
    fn apply(&mut self, run: &mut Run, entry: Entry, number: usize, fit: Fit) -> Result<(), SolveError> {
        let instance = &run.kernel.instances[number];
        let mut parameters = vec![None; run.kernel.types.parameters(instance.conclusion) as usize];
        run.level = run.graph.deepest_level(entry.constraint)?;
        run.adopt_parts(instance.conclusion, entry.constraint, &mut parameters);
        let conclusion = run.build(instance.conclusion, &mut parameters, entry.node);
        for &premise in &instance.premises {
            let premise = run.build(premise, &mut parameters, entry.node);
            self.store.add(run, premise, entry.node, entry.depth + 1);
        }
        let deduction = Deduction::Reduce {
            constraint: entry.constraint,
            instance: number,
            improves: fit == Fit::Unifies,
        };
        match fit {
            Fit::Matches => run.step(entry.node, || Event::Domain(deduction)),
            Fit::Unifies => entry.equate(run, (conclusion, entry.constraint), deduction)?,
        }
        Ok(())
    }

    fn drop_duplicate(&mut self, run: &mut Run) -> Result<bool, Limit> {
        let variables = self.store.variables(run, Level::GROUND)?;
        for later in 0..variables.len() {
            run.graph.spend(later)?;
            for earlier in (0..later).filter(|&earlier| variables[earlier] == variables[later]) {
                if run.graph.same_scheme(
                    self.store.entries[earlier].constraint,
                    self.store.entries[later].constraint,
                )? {
                    let entry = self.store.remove(run, later);
                    run.step(entry.node, || Event::Domain(Deduction::Duplicate(entry.constraint)));
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}

/// A scheme annotation has no constraints. So under every rule, those that are linked to a rigid variable must
/// hold whatever it is, and may not depend on a type that is chosen before it.
fn require_for_all(
    run: &mut Run,
    id: DefinitionId,
    entries: &[Entry],
    outer: Level,
) -> Result<(), SolveError> {
    let definition = &run.kernel.definitions[id];
    if definition.rigid.is_empty() {
        return Ok(());
    }
    let flexible = left_flexible(run, id, outer)?;
    let variables = entries.iter().map(|entry| run.graph.variables_below(entry.constraint, Level::GROUND));
    let variables = variables.collect::<Result<Vec<_>, _>>()?;
    for &binder in &definition.rigid {
        let marks = connected(run, &variables, [run.scheme(binder).body].into_iter().collect())?;
        let linked = || entries.iter().zip(&variables).zip(&marks).filter(|(_, is_linked)| **is_linked);
        let is_earlier = |variable: &Ty| run.graph.level(*variable) <= outer || flexible.contains(variable);
        if let Some(((entry, _), _)) = linked().find(|((_, variables), _)| variables.iter().any(is_earlier)) {
            return Err(entry.refuse(run, Unsatisfied::Escape(binder)));
        }
        require_solution(run, &linked().map(|((entry, _), _)| *entry).collect::<Vec<_>>(), Level::GROUND)?;
    }
    Ok(())
}

/// Requires that the constraints have a solution in their variables that are deeper than `fixed`.
fn require_solution(run: &mut Run, entries: &[Entry], fixed: Level) -> Result<(), SolveError> {
    let mut left = entries.to_vec();
    // Constraints that share no variable are solved apart, so that one's failure does not retry the other.
    while let Some(&first) = left.first() {
        let variables = left
            .iter()
            .map(|entry| run.graph.variables_below(entry.constraint, fixed))
            .collect::<Result<Vec<_>, _>>()?;
        let mut marks = connected(run, &variables, variables[0].iter().copied().collect::<FxHashSet<_>>())?;
        marks[0] = true;
        let mut marks = marks.into_iter();
        let group: Vec<_> =
            left.extract_if(.., |_| marks.next() == Some(true)).map(|entry| entry.constraint).collect();
        let why = match solve(run, &group, fixed)? {
            Some(true) => continue,
            Some(false) if fixed != Level::GROUND => Unsatisfied::NotForAll,
            Some(false) if group.len() == 1 => Unsatisfied::NoInstance,
            Some(false) => Unsatisfied::NoCommonInstance,
            None => Unsatisfied::Undecided,
        };
        let constraint =
            if group.len() == 1 { first.constraint } else { run.graph.apply(TypeId::TUPLE, &group) };
        return Err(Entry { constraint, ..first }.refuse(run, why));
    }
    Ok(())
}
