//! Looks for instances that satisfy constraints, by resolution with backtracking. It has bindings of its
//! own, and leaves the type graph as it is.

use crate::kernel::{Argument, Instance, TypeId, TypeTerm, TypeTermId};
use crate::limits::{INSTANCE_DEPTH, Limit};
use crate::state::Run;
use crate::types::{Level, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    /// The constraint is a case of the instance.
    Matches,
    /// It would be, if some of its variables were solved.
    Unifies,
}

/// The first instance with no premises that the constraint is a case of; or else two at most that fit it.
pub fn fitting(run: &mut Run, constraint: Ty) -> Result<Vec<(usize, Fit)>, Limit> {
    let (instances, goal) = (&run.kernel.instances, Term::Node(constraint));
    let mut search = Search { run, fixed: Level::GENERIC, bindings: FxHashMap::default(), trail: Vec::new() };
    let mut proofs = Vec::new();
    for number in search.candidates(goal).filter(|&number| instances[number].premises.is_empty()) {
        proofs.extend(search.fits(goal, number, Level::GENERIC)?.then_some(number));
    }
    if let Some(&first) = proofs.iter().min() {
        return Ok(vec![(first, Fit::Matches)]);
    }
    let mut found = Vec::new();
    search.fixed = Level::GROUND;
    for number in search.candidates(goal) {
        if search.fits(goal, number, Level::GROUND)? {
            let matches = search.fits(goal, number, Level::GENERIC)?;
            found.push((number, if matches { Fit::Matches } else { Fit::Unifies }));
        }
        if found.len() == 2 {
            break;
        }
    }
    Ok(found)
}

/// Whether the constraints have a solution in their variables that are deeper than `fixed`, if that can be told.
pub fn solve(run: &mut Run, constraints: &[Ty], fixed: Level) -> Result<Option<bool>, Limit> {
    let mut search = Search { run, fixed, bindings: FxHashMap::default(), trail: Vec::new() };
    // Shallow proofs come first, so that a recursive instance cannot hide a simple solution.
    for depth in (0..).map(|power| 1 << power).take_while(|&depth| depth <= INSTANCE_DEPTH) {
        search.undo(0);
        if let Some(verdict) = search.prove(constraints, depth)? {
            return Ok(Some(verdict));
        }
    }
    Ok(None)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Term {
    Node(Ty),
    /// Part of an instance, in the use of it that has this number.
    Part(TypeTermId, u32),
}

struct Search<'r, 'k> {
    run: &'r mut Run<'k>,
    fixed: Level,
    bindings: FxHashMap<Term, Term>,
    trail: Vec<Term>,
}

/// A place to come back to: the goals then, each with its depth, and the next instance to try on the last.
struct Choice {
    goals: Vec<(Term, u32)>,
    instance: usize,
    trail: usize,
}

impl<'k> Search<'_, 'k> {
    fn candidates(&self, goal: Term) -> impl Iterator<Item = usize> + use<'k> {
        let (class, arguments) = self.split(self.resolve(goal)).unwrap_or((TypeId::TUPLE, Vec::new()));
        let known = arguments.into_iter().map(|term| self.resolve(term)).map(|term| match self.split(term) {
            Some((head, _)) => Argument::Applied(head),
            None if self.is_unknown(term) => Argument::Unknown,
            None => Argument::Fixed,
        });
        self.run.kernel.instance_index.candidates(class, &known.collect::<Vec<_>>())
    }

    /// Whether the variables that are deeper than `fixed` can be solved so that an instance gives the goal.
    fn fits(&mut self, goal: Term, instance: usize, fixed: Level) -> Result<bool, Limit> {
        self.fixed = fixed;
        let fits = self.unify(goal, Term::Part(self.run.kernel.instances[instance].conclusion, 0));
        self.undo(0);
        fits
    }

    fn prove(&mut self, constraints: &[Ty], deepest: u32) -> Result<Option<bool>, Limit> {
        let instances = &self.run.kernel.instances;
        let goals = constraints.iter().map(|&constraint| (Term::Node(constraint), 0)).collect();
        let mut choices = vec![Choice { goals, instance: 0, trail: 0 }];
        let (mut uses, mut was_cut) = (0, false);
        while let Some(Choice { mut goals, instance, trail }) = choices.pop() {
            self.undo(trail);
            self.run.graph.spend(goals.len())?;
            let Some(&(goal, depth)) = goals.last() else { return Ok(Some(true)) };
            was_cut |= depth >= deepest;
            let Some(number) = self.candidates(goal).nth(instance).filter(|_| depth < deepest) else {
                continue;
            };
            let Instance { premises, conclusion } = &instances[number];
            choices.push(Choice { goals: goals.clone(), instance: instance + 1, trail });
            uses += 1;
            if self.unify(goal, Term::Part(*conclusion, uses))? {
                goals.pop();
                goals.extend(premises.iter().map(|&premise| (Term::Part(premise, uses), depth + 1)));
                choices.push(Choice { goals, instance: 0, trail: self.trail.len() });
            }
        }
        Ok((!was_cut).then_some(false))
    }

    fn undo(&mut self, trail: usize) {
        for variable in self.trail.drain(trail..) {
            self.bindings.remove(&variable);
        }
    }

    fn resolve(&self, mut term: Term) -> Term {
        loop {
            if let Term::Node(ty) = &mut term {
                *ty = self.run.graph.resolve(*ty);
            }
            match self.bindings.get(&term) {
                Some(&bound) => term = bound,
                None => return term,
            }
        }
    }

    fn is_unknown(&self, term: Term) -> bool {
        match term {
            Term::Node(ty) => self.run.graph.is_flexible(ty) && self.run.graph.level(ty) > self.fixed,
            Term::Part(type_term, _) => {
                matches!(self.run.kernel.types.type_term(type_term), TypeTerm::Parameter(_))
            }
        }
    }

    fn split(&self, term: Term) -> Option<(TypeId, Vec<Term>)> {
        match term {
            Term::Node(ty) => match self.run.graph.view(ty) {
                View::Apply(head, parts) => {
                    Some((head, parts.iter().map(|&part| Term::Node(part)).collect()))
                }
                View::Variable(_) => None,
            },
            Term::Part(type_term, number) => match self.run.kernel.types.type_term(type_term) {
                TypeTerm::Apply(head, parts) => {
                    Some((*head, parts.iter().map(|&part| Term::Part(part, number)).collect()))
                }
                _ => None,
            },
        }
    }

    fn unify(&mut self, left: Term, right: Term) -> Result<bool, Limit> {
        let (mut pending, mut seen) = (vec![(left, right)], FxHashSet::default());
        while let Some((left, right)) = pending.pop() {
            self.run.graph.spend(1)?;
            let (left, right) = (self.resolve(left), self.resolve(right));
            if left == right || !seen.insert((left, right)) {
                continue;
            }
            if let Some((variable, term)) =
                [(right, left), (left, right)].into_iter().find(|&(side, _)| self.is_unknown(side))
            {
                if self.occurs(variable, term)? {
                    return Ok(false);
                }
                self.bindings.insert(variable, term);
                self.trail.push(variable);
                continue;
            }
            match self.split(left).zip(self.split(right)) {
                Some(((one, these), (other, those))) if one == other && these.len() == those.len() => {
                    pending.extend(these.into_iter().zip(those));
                }
                _ => return Ok(false),
            }
        }
        Ok(true)
    }

    fn occurs(&mut self, variable: Term, term: Term) -> Result<bool, Limit> {
        let (mut pending, mut seen) = (vec![term], FxHashSet::default());
        while let Some(next) = pending.pop().map(|next| self.resolve(next)) {
            self.run.graph.spend(1)?;
            if next == variable {
                return Ok(true);
            }
            pending.extend(
                self.split(next).filter(|_| seen.insert(next)).into_iter().flat_map(|(_, parts)| parts),
            );
        }
        Ok(false)
    }
}
