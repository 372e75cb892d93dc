//! Haskell's classes, as in Jones's "Typing Haskell in Haskell".
//!
//! A class has one parameter, and one instance at most for each constructor. So a constraint is reduced as
//! soon as its type has a constructor, with no search, and those that wait are about variables. Instances may
//! be added later, so a `let` asks nothing of what it quantifies.

use super::Overloading;
use super::search::Fit;
use crate::domain::store::{Entry, Unsatisfied, trade};
use crate::domain::{Atom, Deduction, Domain};
use crate::kernel::{
    Argument, BinderId, BindingGroup, DefinitionId, DefinitionKind, NodeId, Signature, TypeId, TypeTerm,
};
use crate::limits::{INSTANCE_DEPTH, Limit};
use crate::log::{ClassStep, Event};
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Classes {
    overloading: Overloading,
    /// What was waiting when the last phrase that has a type ended.
    kept: Vec<Entry>,
}

fn step(run: &mut Run, node: NodeId, step: ClassStep) {
    run.step(node, || Event::Domain(Deduction::Class(step)));
}

fn class_and_type(run: &mut Run, constraint: Ty) -> (TypeId, Ty) {
    match run.graph.view(constraint) {
        View::Apply(class, &[ty]) => (class, run.graph.find_saturated(ty)),
        _ => (TypeId::UNIT, constraint),
    }
}

/// Whether the first constraint follows from the second, by superclasses.
fn follows(run: &mut Run, constraint: Ty, from: Ty) -> Result<bool, Limit> {
    let ((class, ty), (below, other)) = (class_and_type(run, constraint), class_and_type(run, from));
    run.graph.spend(1)?;
    Ok(run.kernel.classes.implies(below, class) && run.graph.same_scheme(ty, other)?)
}

fn instance_for(run: &Run, class: TypeId, head: TypeId, arity: usize) -> Option<usize> {
    let types = &run.kernel.types;
    let arguments =
        |term| if let TypeTerm::Apply(_, parts) = types.type_term(term) { &parts[..] } else { &[] };
    let mut candidates = run.kernel.instance_index.candidates(class, &[Argument::Applied(head)]);
    candidates.find(|&number| arguments(arguments(run.kernel.instances[number].conclusion)[0]).len() == arity)
}

impl Domain for Classes {
    fn begin(&mut self, run: &mut Run, phrase: DefinitionId) {
        let (kernel, groups) = (run.kernel, &run.kernel.classes.groups);
        let is_sorted = |id: &DefinitionId| groups.contains_key(id);
        if is_sorted(&phrase)
            && kernel.phrases.iter().filter_map(|it| it.definition).filter(is_sorted).nth(1).is_some()
        {
            step(run, kernel.definitions[phrase].bindings[0].value, ClassStep::Sort(phrase));
        }
    }

    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        run.unify((atom.actual, atom.expected), atom.reason, atom.equation)?;
        self.reduce(run, atom.reason.node)
    }

    fn require(&mut self, run: &mut Run, constraint: Ty, node: NodeId) -> Result<(), SolveError> {
        self.overloading.store.add(run, constraint, node, 0);
        step(run, node, ClassStep::Arise(constraint));
        self.reduce(run, node)
    }

    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        self.overloading.instantiate(run, binder, node)
    }

    fn generalize(&mut self, run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
        let restricted = run.hold_back(id, outer)?;
        let group = run.kernel.classes.groups.get(&id);
        self.settle_ambiguous(run, Some(id), outer)?;
        self.drop_implied(run, outer)?;
        let variables = self.overloading.store.variables(run, outer)?;
        let marks: Vec<_> = variables.iter().map(|own| !own.is_empty()).collect();
        let origin = run.kernel.definitions[id].bindings[0].value;
        match group {
            Some(BindingGroup::Signed(signature)) => self.discharge(run, id, signature, &marks, outer)?,
            _ if !marks.contains(&true) => {}
            Some(BindingGroup::Restricted) => {
                run.graph.hold(&variables.concat(), outer);
                let held = self.overloading.store.entries.iter().zip(&marks).filter(|(_, is_held)| **is_held);
                step(run, origin, ClassStep::Restrict(id, held.map(|(entry, _)| entry.constraint).collect()));
            }
            _ => {
                self.require_decided_by_each(run, id, &variables, outer)?;
                let traded = self.overloading.store.take(run, &marks);
                let traded = trade(run, id, &traded, outer)?;
                run.step(origin, || {
                    Event::Domain(Deduction::Split { definition: id, traded, held: [].into() })
                });
            }
        }
        Ok(run.quantify_all(id, outer, restricted)?)
    }

    fn finish(&mut self, run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
        if run.kernel.definitions[phrase].kind == DefinitionKind::Expression {
            self.settle_ambiguous(run, Some(phrase), Level::GROUND)?;
            self.drop_implied(run, Level::GROUND)?;
            self.overloading.store.finish(run, phrase)?;
            self.overloading.store.entries.clear();
        } else if run.kernel.classes.last_restricted == Some(phrase) {
            self.settle_ambiguous(run, None, Level::GROUND)?;
        }
        self.kept.clone_from(&self.overloading.store.entries);
        Ok(())
    }

    fn abandon(&mut self, run: &mut Run) {
        self.overloading.store.clear(run);
        if run.kernel.classes.last_restricted == Some(run.phrase) {
            self.default_silently(run);
        }
        for entry in &self.kept {
            self.overloading.store.add(run, entry.constraint, entry.node, entry.depth);
        }
    }
}

impl Classes {
    /// What waited for a phrase that has failed gets its default. The failure stays that phrase's last step.
    fn default_silently(&mut self, run: &mut Run) {
        let mut waiting: FxHashMap<Ty, Vec<Entry>> = FxHashMap::default();
        for &entry in &self.kept {
            waiting.entry(class_and_type(run, entry.constraint).1).or_default().push(entry);
        }
        for (variable, entries) in waiting {
            if run.graph.is_flexible(variable)
                && let Some(default) = default_for(run, &entries, variable)
            {
                run.graph.link(variable, default);
            }
        }
        self.kept.retain(|entry| {
            let (_, ty) = class_and_type(run, entry.constraint);
            run.graph.is_variable(ty) || run.graph.is_application(ty)
        });
    }

    /// Reduces each constraint whose type has a constructor. The term at `cause` has just been solved.
    fn reduce(&mut self, run: &mut Run, cause: NodeId) -> Result<(), SolveError> {
        if run.ignores_classes() {
            self.overloading.store.clear(run);
        }
        let (mut index, mut seen) = (0, FxHashSet::default());
        while let Some(&entry) = self.overloading.store.entries.get(index) {
            run.graph.spend(1)?;
            let (class, ty) = class_and_type(run, entry.constraint);
            match run.graph.view(ty) {
                _ if !seen.insert((class, ty)) => {
                    self.overloading.store.remove(run, index);
                    run.step(entry.node, || Event::Domain(Deduction::Duplicate(entry.constraint)));
                }
                View::Apply(head, arguments) if !run.graph.is_application(ty) => {
                    let number = instance_for(run, class, head, arguments.len());
                    let number = number.ok_or_else(|| entry.refuse(run, Unsatisfied::NotInClass(cause)))?;
                    if entry.depth >= INSTANCE_DEPTH {
                        return Err(entry.refuse(run, Unsatisfied::Undecided));
                    }
                    self.overloading.store.remove(run, index);
                    self.overloading.apply(run, entry, number, Fit::Matches)?;
                }
                _ => index += 1,
            }
        }
        Ok(())
    }

    /// Drops the constraints on variables deeper than `outer` that follow from others.
    fn drop_implied(&mut self, run: &mut Run, outer: Level) -> Result<(), Limit> {
        let store = &mut self.overloading.store;
        for (index, variables) in store.variables(run, outer)?.into_iter().enumerate().rev() {
            let entry = store.entries[index];
            for other in (0..store.entries.len()).filter(|&other| other != index && !variables.is_empty()) {
                let from = store.entries[other].constraint;
                if follows(run, entry.constraint, from)? {
                    store.remove(run, index);
                    step(run, entry.node, ClassStep::Superclass(entry.constraint, from));
                    break;
                }
            }
        }
        Ok(())
    }

    /// A constrained variable, deeper than `outer`, is ambiguous if no type of the definition has it.
    fn settle_ambiguous(
        &mut self,
        run: &mut Run,
        id: Option<DefinitionId>,
        outer: Level,
    ) -> Result<(), SolveError> {
        if self.overloading.store.entries.is_empty() {
            return Ok(());
        }
        let mut decided = FxHashSet::default();
        for binding in id.iter().flat_map(|&id| &run.kernel.definitions[id].bindings) {
            for &binder in &binding.binders {
                decided.extend(run.graph.variables_below(run.scheme(binder).body, outer)?);
            }
        }
        loop {
            let variables = self.overloading.store.variables(run, outer)?;
            let is_open = |&&variable: &&Ty| run.graph.is_flexible(variable) && !decided.contains(&variable);
            let Some(&variable) = variables.iter().flatten().find(is_open) else { return Ok(()) };
            let marks: Vec<_> = variables.iter().map(|own| own.contains(&variable)).collect();
            let entries = self.about(variable, &variables);
            let (first, constraints) = (entries[0], Vec::from_iter(entries.iter().map(|it| it.constraint)));
            // A name that failed, or a subterm that is cut off, has every type, and so leaves types open.
            if run.cuts.is_some()
                || !run.typing.failed.is_empty() && default_for(run, &entries, variable).is_none()
            {
                self.overloading.store.take(run, &marks);
            } else if let Some(ty) = default_for(run, &entries, variable) {
                first.equate(
                    run,
                    (variable, ty),
                    Deduction::Class(ClassStep::Default(variable, constraints.into())),
                )?;
                self.reduce(run, first.node)?;
            } else {
                return Err(ambiguous(run, &entries));
            }
        }
    }

    /// The names of a group share one context. So a variable that one of them lacks must have a default.
    fn require_decided_by_each(
        &self,
        run: &mut Run,
        id: DefinitionId,
        variables: &[Vec<Ty>],
        outer: Level,
    ) -> Result<(), SolveError> {
        let definition = &run.kernel.definitions[id];
        let is_checked = definition.bindings.len() > 1 && run.cuts.is_none();
        for binder in definition.binders().filter(|_| is_checked) {
            let own = run.graph.variables_below(run.scheme(binder).body, outer)?;
            for &variable in variables.iter().flatten().filter(|variable| !own.contains(variable)) {
                run.graph.spend(variables.len())?;
                let entries = self.about(variable, variables);
                if default_for(run, &entries, variable).is_none() {
                    return Err(ambiguous(run, &entries));
                }
            }
        }
        Ok(())
    }

    /// The entries that have a variable, given the variables of each.
    fn about(&self, variable: Ty, variables: &[Vec<Ty>]) -> Vec<Entry> {
        let entries = self.overloading.store.entries.iter().zip(variables);
        entries.filter(|(_, own)| own.contains(&variable)).map(|(entry, _)| *entry).collect()
    }

    /// The marked constraints must follow from a signature's context, which becomes the scheme's.
    fn discharge(
        &mut self,
        run: &mut Run,
        id: DefinitionId,
        signature: &Signature,
        marks: &[bool],
        outer: Level,
    ) -> Result<(), SolveError> {
        let node = run.kernel.definitions[id].bindings[0].value;
        let given = |&term| Entry {
            constraint: run.build(term, &mut Vec::new(), node),
            node,
            depth: 0,
            logged: None,
        };
        let context: Vec<_> = signature.context.iter().map(given).collect();
        for (gone, (index, _)) in marks.iter().enumerate().filter(|(_, is_own)| **is_own).enumerate() {
            let (entry, mut source) = (self.overloading.store.entries[index - gone], None);
            for given in &context {
                source =
                    source.or(follows(run, entry.constraint, given.constraint)?.then_some(given.constraint));
            }
            let source = source.ok_or_else(|| entry.refuse(run, Unsatisfied::NotGiven(id)))?;
            self.overloading.store.remove(run, index - gone);
            step(run, entry.node, ClassStep::Given(entry.constraint, source));
        }
        trade(run, id, &context, outer)?;
        step(run, node, ClassStep::Signature(id));
        Ok(())
    }
}

/// Haskell's rule: the classes are all the library's and about the variable alone, and one is of numbers.
fn default_for(run: &mut Run, entries: &[Entry], variable: Ty) -> Option<Ty> {
    let (kernel, mut classes, mut is_numeric) = (run.kernel, Vec::new(), false);
    for entry in entries {
        let (class, ty) = class_and_type(run, entry.constraint);
        is_numeric |= kernel.classes.standard.get(&class).filter(|_| ty == variable)?;
        classes.push(class);
    }
    let suits = |&&term: &&_| match *kernel.types.type_term(term) {
        TypeTerm::Apply(head, _) => classes.iter().all(|&class| instance_for(run, class, head, 0).is_some()),
        _ => false,
    };
    let term = *kernel.classes.defaults.iter().find(suits).filter(|_| is_numeric)?;
    Some(run.build(term, &mut Vec::new(), entries[0].node))
}

fn ambiguous(run: &mut Run, entries: &[Entry]) -> SolveError {
    let constraint = run.graph.apply(TypeId::TUPLE, &Vec::from_iter(entries.iter().map(|it| it.constraint)));
    Entry { constraint, ..entries[0] }.refuse(run, Unsatisfied::Ambiguous)
}
