//! From the bounds of a definition's variables to a short constrained type over new ones, step by step.

use super::bounds::retire;
use super::closure::close_silently;
use super::collect::{Collected, Limitation, State, Target, collect};
use super::tidy::{Draft, constrained};
use super::{Simplification, Tidying};
use crate::domain::Deduction;
use crate::kernel::sorting::SharedSort;
use crate::kernel::{BinderId, NodeId, TypeId};
use crate::limits::{Limit, SHOWN_BOUNDS};
use crate::log::{Event, NEVER};
use crate::state::{Run, Scheme, SolveError};
use crate::types::{Label, Level, Ty};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_check::subtyping::Claim;

/// What is to be simplified.
pub struct Request<'r> {
    /// Each with whether it is positive.
    pub roots: Vec<(Ty, bool)>,
    /// The names whose types the first roots are.
    pub binders: &'r [BinderId],
    /// The variables that are deeper than this are the roots' own.
    pub outer: Level,
    /// That of the new variables.
    pub level: Level,
    pub origin: NodeId,
}

pub struct Simplest {
    pub draft: Draft,
    pub claims: Vec<Claim<Ty>>,
    /// Each state, with the type that it became.
    pub states: Vec<(State, Ty)>,
}

fn step(run: &mut Run, origin: NodeId, simplification: Simplification) {
    run.step(origin, || Event::Domain(Deduction::Subtyping(simplification)));
}

impl Request<'_> {
    pub fn simplify(&self, run: &mut Run) -> Result<Simplest, SolveError> {
        let collected = self.collect_identifying(run)?;
        let mut simplest = self.draft(run, collected)?;
        let mut shown = self.as_one(run, self.roots.iter().map(|&(root, _)| root));
        let mut done = Some((Tidying::Collect, Vec::new()));
        while let Some((rule, about)) = done {
            if run.is_recording() {
                let after = self.publish(run, &simplest.draft);
                let before = std::mem::replace(&mut shown, after);
                step(run, self.origin, Simplification::Rewrite { rule, about: about.into(), before, after });
            }
            done = simplest.draft.tidy_once(run)?;
        }
        Ok(simplest)
    }

    /// No value is a reference to two different types. So where an input is asked to be both, they are made
    /// equal, if they can be. That leaves out only the uses in which the input is ⊥.
    pub fn collect_identifying(&self, run: &mut Run) -> Result<Collected, SolveError> {
        let mut tried = FxHashSet::default();
        // Between the n names of a long program, the whole closure could have n² constraints.
        let is_sparse =
            self.outer == Level::GROUND && self.binders.is_empty() && self.roots.len() > SHOWN_BOUNDS;
        loop {
            let mut collected = collect(run, &self.roots, self.outer, is_sparse)?;
            let before = run.bounds.changes();
            for (one, other) in collected.rivals.drain(..).filter(|&pair| tried.insert(pair)) {
                let kept = run.bounds.changes();
                match close_silently(run, &[(one, other), (other, one)], self.origin) {
                    Ok(()) => step(run, self.origin, Simplification::Identify(one, other)),
                    Err(SolveError::Limit(limit)) => return Err(limit.into()),
                    Err(_) => run.bounds.undo(kept),
                }
            }
            if run.bounds.changes() == before {
                return Ok(collected);
            }
        }
    }

    /// Gives each state a variable. One that is no more than a constructor is linked to that at once.
    fn draft(&self, run: &mut Run, Collected { roots, states, .. }: Collected) -> Result<Simplest, Limit> {
        let (graph, mut claims) = (&mut run.graph, Vec::new());
        let first = graph.next();
        let variables: Vec<Ty> =
            states.iter().map(|_| graph.variable(Label::Fresh, self.origin, self.level)).collect();
        let ty = |target: &Target| match *target {
            Target::Outer(ty) => ty,
            Target::State(index) => variables[index],
        };
        let mut outputs: FxHashMap<Ty, Vec<Ty>> = FxHashMap::default();
        for (state, &image) in states.iter().zip(&variables) {
            state.variables[1].iter().for_each(|&variable| outputs.entry(variable).or_default().push(image));
        }
        let mut constraints = Vec::new();
        for (state, &image) in states.iter().zip(&variables) {
            for reached in state.variables[0].iter().filter_map(|variable| outputs.get(variable)) {
                graph.spend(4 * reached.len())?;
                constraints.extend(reached.iter().map(|&output| (image, output)));
            }
        }
        let has_flow: FxHashSet<Ty> = constraints.iter().flat_map(|&(from, to)| [from, to]).collect();
        for (state, &variable) in states.iter().zip(&variables) {
            let is_copy = state.key.sign.is_none() && !graph.is_variable(state.key.members[0]);
            for (is_lower, bound) in &state.bounds {
                let (image, originals) = match bound {
                    Limitation::Outer(ty) => (*ty, &[][..]),
                    Limitation::Merged(head, arguments, originals) => {
                        (graph.apply(*head, &arguments.iter().map(ty).collect::<Vec<_>>()), &originals[..])
                    }
                };
                for is_positive in [*is_lower].into_iter().chain(is_copy.then_some(false)) {
                    claims.extend(originals.iter().map(|&original| Claim { is_positive, original, image }));
                }
                match is_copy
                    || state.key.sign.is_some() && state.bounds.len() == 1 && !has_flow.contains(&variable)
                {
                    true => graph.link(variable, image),
                    false => constraints.push(if *is_lower { (image, variable) } else { (variable, image) }),
                }
            }
        }
        let roots =
            roots.iter().zip(&self.roots).map(|(root, &(_, is_positive))| (ty(root), is_positive)).collect();
        let states = states.into_iter().zip(variables.iter().copied()).collect();
        let mut draft = Draft { roots, constraints, variables, first };
        draft.normalize(run)?;
        Ok(Simplest { draft, claims, states })
    }

    fn as_one(&self, run: &mut Run, roots: impl Iterator<Item = Ty>) -> Ty {
        match &roots.take(self.binders.len()).collect::<Vec<_>>()[..] {
            &[only] => only,
            several => run.graph.apply(TypeId::TUPLE, several),
        }
    }

    /// Lets the panels show the names' types as they are now, and returns them as one.
    fn publish(&self, run: &mut Run, draft: &Draft) -> Ty {
        for (&binder, &(root, _)) in self.binders.iter().zip(&draft.roots) {
            let constraints = if self.binders.len() == 1 { &draft.constraints[..] } else { &[] };
            let body = constrained(&mut run.graph, root, constraints);
            run.set_scheme(
                binder,
                Scheme { quantified: Vec::new(), body, since: run.now(), generalized_at: NEVER },
            );
        }
        let whole = self.as_one(run, draft.roots.iter().map(|&(root, _)| root));
        constrained(&mut run.graph, whole, &draft.constraints)
    }
}

/// Drops the bounds of the variables that are deeper than `outer`. From here on, each of them from `first` on
/// that only one type flows into is shown as that type, which is its least solution.
pub fn project(run: &mut Run, schemes: &[Simplest], outer: Level, first: Ty, origin: NodeId) {
    if !run.is_recording() {
        return;
    }
    let mut inflow: FxHashMap<Ty, Vec<Ty>> =
        retire(run, outer).into_iter().map(|it| (it, Vec::new())).collect();
    for (state, image) in schemes.iter().flat_map(|scheme| &scheme.states) {
        state.variables[0]
            .iter()
            .for_each(|&it| inflow.entry(it).or_default().push(run.graph.resolve(*image)));
    }
    let (mut solved, has_bounds) = (Vec::new(), !inflow.is_empty());
    for (variable, mut types) in inflow {
        types.extend(run.bounds.of(variable, true).iter().map(|bound| bound.ty));
        let is_own = variable >= first && run.graph.is_flexible(variable);
        if is_own && !types.is_empty() && types.iter().all(|&ty| ty == types[0]) {
            run.graph.show_as(variable, types[0]);
            solved.push(variable);
        }
    }
    solved.shared_sort();
    if has_bounds {
        step(run, origin, Simplification::Project(solved.into()));
    }
}
