//! Standard ML's domain: equality types, overloaded operators and flexible records.
//!
//! In normal form each constraint is about a variable, and none goes into a scheme. One for equality marks its
//! variable, as `''a`, and each instance of that is asked again. The others keep their variables from being
//! quantified, until the rest of the program settles them.

mod conclusion;

use super::store::{Entry, Store, Unsatisfied, retire};
use super::{Deduction, Domain};
use crate::kernel::{BinderId, DefinitionId, Equality, NodeId, Primitive, Sorts, TypeId};
use crate::log::{Event, PendingId, Sorting};
use crate::state::{Parameters, Run, SolveError, Violation};
use crate::types::{Level, Ty, View};
use rustc_hash::FxHashSet;

pub struct Sorted {
    sorts: Sorts,
    store: Store,
    /// The top-level names whose types have variables that a later phrase may settle.
    open: Vec<BinderId>,
    /// What waited when the phrase in hand began, and the first constraint that it logged.
    before: (Vec<Entry>, PendingId),
}

/// A constraint's predicate, and the type that it is about.
fn parts(run: &Run, constraint: Ty) -> (TypeId, Ty) {
    match run.graph.view(constraint) {
        View::Apply(predicate, &[subject, ..]) => (predicate, run.graph.resolve(subject)),
        _ => unreachable!("each constraint has a subject"),
    }
}

fn step(run: &mut Run, node: NodeId, sorting: Sorting) {
    run.step(node, || Event::Domain(Deduction::Sort(sorting)));
}

/// Makes it an equality variable, and says whether it was none.
fn mark(run: &mut Run, variable: Ty) -> bool {
    let (now, is_new) = (run.now(), !run.typing.equality.contains_key(&variable));
    run.typing.equality.entry(variable).or_insert(now);
    is_new
}

impl Domain for Sorted {
    fn require(&mut self, run: &mut Run, constraint: Ty, node: NodeId) -> Result<(), SolveError> {
        let (first, (predicate, subject)) = (self.store.entries.len(), parts(run, constraint));
        self.store.add(run, constraint, node, 0);
        if predicate != self.sorts.equality && run.graph.is_flexible(subject) {
            step(run, node, Sorting::Wait(constraint));
        }
        self.normalize(run, first)
    }

    fn collect(&mut self, run: &mut Run, signature: &Primitive, parameters: &mut Parameters, node: NodeId) {
        for &required in &signature.requires {
            let constraint = run.build(required, parameters, node);
            self.store.add(run, constraint, node, 0);
        }
    }

    fn rename(&mut self, run: &mut Run, renaming: &[(Ty, Ty)], node: NodeId) {
        for &(quantified, fresh) in renaming {
            if run.typing.equality.contains_key(&quantified) {
                self.ask_equality(run, fresh, node);
            }
        }
    }

    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        let (first, waiting) = (run.graph.next(), self.store.entries.len());
        let ty = self.store.instantiate(run, binder, node)?;
        for entry in &self.store.entries[waiting..] {
            let (predicate, subject) = parts(run, entry.constraint);
            if predicate == self.sorts.equality {
                mark(run, subject);
            }
        }
        if run.kernel.binders[binder].declared().is_none() {
            // Generalising and instantiating meet the variables in the same order.
            let fresh = run.graph.variables_among(first..run.graph.next());
            let renaming: Vec<_> = run.scheme(binder).quantified.iter().copied().zip(fresh).collect();
            self.rename(run, &renaming, node);
        }
        Ok(ty)
    }

    fn monomorphic(&mut self, run: &mut Run) -> Result<Vec<(Ty, Ty, NodeId)>, SolveError> {
        self.normalize(run, 0)?;
        let mut held = Vec::new();
        for &Entry { constraint, node, .. } in &self.store.entries {
            if parts(run, constraint).0 != self.sorts.equality {
                held.extend(
                    run.graph
                        .variables_below(constraint, Level::GROUND)?
                        .into_iter()
                        .map(|it| (it, constraint, node)),
                );
            }
        }
        Ok(held)
    }

    fn generalize(&mut self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let (held, definition) = (self.monomorphic(run)?, &run.kernel.definitions[id]);
        let restricted = run.hold_back(id, outer)?;
        if let Some(&rigid) = definition.rigid.iter().find(|&&it| restricted.contains(&run.scheme(it).body)) {
            return Err(
                run.refuse(definition.bindings[0].value, Violation::NotAValue { definition: id, rigid })
            );
        }
        for (variable, constraint, node) in held {
            match run.graph.is_flexible(variable) {
                _ if run.graph.level(variable) <= outer => {}
                true => run.graph.hold(&[variable], outer),
                false => {
                    return Err(run.refuse(
                        node,
                        Violation::Unsatisfied { node, constraint, why: Unsatisfied::Flexible },
                    ));
                }
            }
        }
        let is_inner = |entry: &Entry| run.graph.level(parts(run, entry.constraint).1) > outer;
        let inner: Vec<_> = self.store.entries.iter().map(is_inner).collect();
        self.store.take(run, &inner);
        Ok(run.quantify_all(id, outer, restricted)?)
    }

    fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        self.conclude(run, phrase)?;
        self.before = (self.store.entries.clone(), run.log.pending.next_id());
        Ok(())
    }

    fn abandon(&mut self, run: &mut Run) {
        self.give_up(run, run.phrase);
        self.before = (self.store.entries.clone(), run.log.pending.next_id());
    }
}

impl Sorted {
    pub fn new(sorts: Sorts) -> Sorted {
        Sorted { sorts, store: Store::default(), open: Vec::new(), before: (Vec::new(), PendingId(0)) }
    }

    fn ask_equality(&mut self, run: &mut Run, variable: Ty, node: NodeId) {
        mark(run, variable);
        let constraint = run.graph.apply(self.sorts.equality, &[variable]);
        self.store.add(run, constraint, node, 0);
    }

    /// Decides each constraint from `first` on whose type is known. A selection may make more known.
    fn normalize(&mut self, run: &mut Run, first: usize) -> Result<(), SolveError> {
        let mut has_selected = true;
        while std::mem::take(&mut has_selected) {
            let mut seen = FxHashSet::default();
            for entry in self.store.entries.split_off(first) {
                run.graph.spend(2)?;
                let (predicate, subject) = parts(run, entry.constraint);
                let is_field = predicate != self.sorts.equality && !self.sorts.is_overloading(predicate);
                if !run.graph.is_flexible(subject) {
                    retire(run, entry);
                    if is_field || !run.ignores_classes() {
                        self.decide(run, entry, predicate, subject)?;
                    }
                    has_selected |= is_field;
                } else if is_field || seen.insert((predicate, subject)) {
                    self.store.entries.push(entry);
                    if predicate == self.sorts.equality && mark(run, subject) {
                        step(run, entry.node, Sorting::Mark(entry.constraint));
                    }
                } else {
                    retire(run, entry);
                    run.step(entry.node, || Event::Domain(Deduction::Duplicate(entry.constraint)));
                }
            }
        }
        Ok(())
    }

    fn decide(
        &mut self,
        run: &mut Run,
        entry: Entry,
        predicate: TypeId,
        subject: Ty,
    ) -> Result<(), SolveError> {
        let types = &run.kernel.types;
        let head = if let View::Apply(head, _) = run.graph.view(subject) { Some(head) } else { None };
        if predicate == self.sorts.equality {
            self.reduce_equality(run, entry, subject)?;
        } else if !self.sorts.is_overloading(predicate) {
            let fields = run.graph.arguments(subject);
            let position = head.and_then(|head| {
                types.field_position(head, fields.len(), &types.constructors[predicate].name)
            });
            let Some(position) = position else { return Err(entry.refuse(run, Unsatisfied::MissingField)) };
            let sides = (fields[position], run.graph.arguments(entry.constraint)[1]);
            return entry.equate(run, sides, Deduction::Select(entry.constraint));
        } else if !head.is_some_and(|head| self.sorts.takes(predicate, head)) {
            return Err(entry.refuse(run, Unsatisfied::Sort(subject)));
        }
        step(run, entry.node, Sorting::Reduce(entry.constraint));
        Ok(())
    }

    /// A type admits equality if its constructors and its variables do.
    fn reduce_equality(&mut self, run: &mut Run, entry: Entry, subject: Ty) -> Result<(), SolveError> {
        let (mut pending, mut seen, mut variables) = (vec![subject], FxHashSet::default(), Vec::new());
        while let Some(next) = pending.pop().map(|next| run.graph.resolve(next)) {
            run.graph.spend(1)?;
            match run.graph.view(next) {
                _ if !seen.insert(next) => {}
                View::Variable(_) if run.graph.is_flexible(next) => variables.push(next),
                View::Variable(_) if run.typing.equality.contains_key(&next) => {}
                View::Variable(_) => return Err(entry.refuse(run, Unsatisfied::Sort(next))),
                View::Apply(head, arguments) => match run.kernel.types.constructors[head].equality {
                    Equality::IfArgumentsDo => pending.extend(arguments.iter().rev()),
                    Equality::Always => {}
                    Equality::Never => return Err(entry.refuse(run, Unsatisfied::Sort(next))),
                },
            }
        }
        variables.into_iter().for_each(|variable| self.ask_equality(run, variable, entry.node));
        Ok(())
    }
}
