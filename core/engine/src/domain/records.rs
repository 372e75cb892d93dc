//! Ohori's kinded records. The constraint `α :: ⟨l : β⟩` says that α is a record with a field `l` of type β;
//! all those on one variable make up its kind.
//!
//! In normal form each is about a variable, no two name the same field of it, and no kind leads back to
//! its own variable. Such a set always has a solution, so its projection is true.

use super::store::{Entry, Store, Unsatisfied, left_flexible, trade};
use super::{Atom, Deduction, Domain};
use crate::kernel::sorting::SharedSort;
use crate::kernel::{BinderId, DefinitionId, NodeId, TypeId};
use crate::limits::Limit;
use crate::log::Event;
use crate::state::{Run, SolveError};
use crate::types::{Label, Level, Ty, TypeVariable, View};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Records {
    store: Store,
    /// The variable that each constraint was last seen to be about.
    subjects: FxHashMap<Ty, Ty>,
}

impl Domain for Records {
    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        run.unify((atom.actual, atom.expected), atom.reason, atom.equation)?;
        self.normalize(run)
    }

    fn require(&mut self, run: &mut Run, constraint: Ty, node: NodeId) -> Result<(), SolveError> {
        self.store.add(run, constraint, node, 0);
        self.subjects.insert(constraint, parts(run, constraint).subject);
        run.step(node, || Event::Domain(Deduction::Kind(constraint)));
        self.normalize(run)
    }

    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        Ok(self.store.instantiate(run, binder, node)?)
    }

    fn generalize(&mut self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let restricted = run.hold_back(id, outer)?;
        let origin = run.kernel.definitions[id].bindings[0].value;
        self.refuse_escapes(run, id, outer)?;
        // The environment determines the fields of its own records, so it holds their types back too.
        let mut held = Vec::new();
        while let Some(variables) = self.fields_of_outer_records(run, outer)? {
            run.graph.hold(&variables, outer);
            held.extend(variables);
        }
        let mut relevant = FxHashSet::default();
        for binder in run.kernel.definitions[id].binders() {
            relevant.extend(run.graph.variables_below(run.scheme(binder).body, outer)?);
        }
        self.store.forget_unrelated(run, relevant, outer, origin)?;
        let marks: Vec<_> = self.store.variables(run, outer)?.iter().map(|inner| !inner.is_empty()).collect();
        let mut traded = self.store.take(run, &marks);
        if !traded.is_empty() || !held.is_empty() {
            sort(run, &mut traded);
            let traded = trade(run, id, &traded, outer)?;
            run.step(origin, || {
                Event::Domain(Deduction::Split { definition: id, traded, held: held.into() })
            });
        }
        Ok(run.quantify_all(id, outer, restricted)?)
    }

    fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        sort(run, &mut self.store.entries);
        Ok(self.store.finish(run, phrase)?)
    }

    fn abandon(&mut self, run: &mut Run) {
        self.store.clear(run);
    }
}

struct Kind {
    subject: Ty,
    label: TypeId,
    field: Ty,
}

fn parts(run: &Run, constraint: Ty) -> Kind {
    match run.graph.view(constraint) {
        View::Apply(label, &[subject, field]) => Kind { subject: run.graph.resolve(subject), label, field },
        _ => unreachable!("the only constraints of this system are kinds"),
    }
}

/// By variable, and then by label.
fn sort(run: &Run, entries: &mut [Entry]) {
    entries.shared_sort_by_key(|entry| {
        let Kind { subject, label, .. } = parts(run, entry.constraint);
        (subject, &run.kernel.types.constructors[label].name)
    });
}

impl Records {
    fn normalize(&mut self, run: &mut Run) -> Result<(), SolveError> {
        while self.rewrite(run)? {}
        self.refuse_cycles(run)
    }

    /// Makes one rewrite, and says whether there was one to make.
    fn rewrite(&mut self, run: &mut Run) -> Result<bool, SolveError> {
        // Each goes into three tables, which takes as long as several visits.
        run.graph.spend(6 * self.store.entries.len())?;
        let (mut fields, mut kinded) = (FxHashMap::default(), FxHashMap::default());
        for (index, entry) in self.store.entries.iter().copied().enumerate() {
            let Kind { subject, label, field } = parts(run, entry.constraint);
            if !run.graph.is_flexible(subject) {
                let found = field_of(run, subject, label)
                    .ok_or_else(|| entry.refuse(run, Unsatisfied::MissingField))?;
                self.store.remove(run, index).equate(
                    run,
                    (found, field),
                    Deduction::Select(entry.constraint),
                )?;
                return Ok(true);
            }
            if let Some(earlier) = fields.insert((subject, label), field) {
                self.store.remove(run, index).equate(
                    run,
                    (earlier, field),
                    Deduction::SameField(entry.constraint),
                )?;
                return Ok(true);
            }
            // Two variables that each had a kind have become one.
            let before = *self.subjects.entry(entry.constraint).or_insert(subject);
            if kinded.insert(subject, before).is_some_and(|other| other != before) {
                self.subjects.values_mut().for_each(|subject| *subject = run.graph.resolve(*subject));
                run.step(entry.node, || Event::Domain(Deduction::Merge(subject)));
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Peels off the variables whose kinds mention no kinded variable. What is left lies on a cycle, or before one.
    fn refuse_cycles(&self, run: &mut Run) -> Result<(), SolveError> {
        let mut left = Vec::new();
        for &entry in &self.store.entries {
            let Kind { subject, field, .. } = parts(run, entry.constraint);
            left.push((entry, subject, run.graph.variables_below(field, Level::GROUND)?));
        }
        while let Some(&(last, ..)) = left.last() {
            run.graph.spend(left.len())?;
            let (kinded, count): (FxHashSet<Ty>, _) =
                (left.iter().map(|(_, subject, _)| *subject).collect(), left.len());
            left.retain(|(_, _, mentioned)| mentioned.iter().any(|variable| kinded.contains(variable)));
            if left.len() == count {
                return Err(last.refuse(run, Unsatisfied::RecursiveRecord));
            }
        }
        Ok(())
    }

    /// A record determines its fields, so one that is chosen before a rigid variable cannot have it in a field.
    fn refuse_escapes(&self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let mut earlier = left_flexible(run, id, outer)?;
        let mut has_grown = !run.kernel.definitions[id].rigid.is_empty();
        while std::mem::take(&mut has_grown) {
            run.graph.spend(self.store.entries.len())?;
            for entry in &self.store.entries {
                let Kind { subject, field, .. } = parts(run, entry.constraint);
                if run.graph.level(subject) > outer && !earlier.contains(&subject) {
                    continue;
                }
                for variable in run.graph.variables_below(field, outer)? {
                    if let View::Variable(&TypeVariable { label: Label::Rigid(rigid), .. }) =
                        run.graph.view(variable)
                    {
                        return Err(entry.refuse(run, Unsatisfied::Escape(rigid)));
                    }
                    has_grown |= earlier.insert(variable);
                }
            }
        }
        Ok(())
    }

    /// The inner variables in the fields of variables that are not inner, if there are any.
    fn fields_of_outer_records(&self, run: &mut Run, outer: Level) -> Result<Option<Vec<Ty>>, Limit> {
        let kinds = self.store.entries.iter().map(|entry| parts(run, entry.constraint));
        let fields: Vec<_> =
            kinds.filter(|kind| run.graph.level(kind.subject) <= outer).map(|kind| kind.field).collect();
        if fields.is_empty() {
            return Ok(None);
        }
        let all = run.graph.apply(TypeId::TUPLE, &fields);
        Ok(Some(run.graph.variables_below(all, outer)?).filter(|variables| !variables.is_empty()))
    }
}

fn field_of(run: &Run, record: Ty, label: TypeId) -> Option<Ty> {
    let (View::Apply(head, fields), constructors) = (run.graph.view(record), &run.kernel.types.constructors)
    else {
        return None;
    };
    Some(fields[constructors[head].labels.as_ref()?.binary_search(&constructors[label].name).ok()?])
}
