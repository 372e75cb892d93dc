//! The types that the answer gives for what no `let` has simplified for good: top-level expressions, free
//! variables, and names whose weak variables went on gathering bounds.

use super::bounds::retire;
use super::closure::{Task, close};
use super::schemes::simplify_names;
use super::silently;
use super::simplify::{Request, Simplest, project};
use super::tidy::constrained;
use crate::kernel::sorting::sorted_set;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, NodeId, Origin};
use crate::limits::{Limit, SHOWN_BOUNDS};
use crate::log::NEVER;
use crate::state::{Run, Scheme, SolveError};
use crate::types::{Level, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn finish(run: &mut Run, id: DefinitionId) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    let origin = definition.bindings[0].value;
    let is_expression = definition.kind == DefinitionKind::Expression;
    let is_last = kernel.last_definition() == Some(id);
    let is_assumed = |binder: &BinderId| kernel.binders[*binder].origin == Origin::Assumed;
    let (assumed, mut open): (Vec<_>, Vec<_>) =
        if is_last { run.typing.open.iter().copied().partition(is_assumed) } else { Default::default() };
    if is_last {
        for binder in definition.binders().filter(|_| !is_expression) {
            let Scheme { body, quantified, .. } = run.scheme(binder).clone();
            open.extend(
                (run.graph.variables_below(body, Level::GROUND)?.len() > quantified.len()).then_some(binder),
            );
        }
        silently(run, |run| settle(run, &open, &assumed, origin))?;
    }
    if is_expression {
        let binders = &definition.bindings[0].binders;
        let simplest = simplify_names(run, binders, &assumed, Level::GROUND, Level::GENERIC, origin)?;
        let first = if is_last { Ty(0) } else { run.type_of(origin) };
        project(run, std::slice::from_ref(&simplest), Level::GROUND, first, origin);
        let draft = &simplest.draft;
        let body = constrained(&mut run.graph, draft.roots[0].0, &draft.constraints);
        let quantified = draft.variables.clone();
        run.set_scheme(binders[0], Scheme { quantified, body, since: run.now(), generalized_at: NEVER });
        for (&binder, &(body, _)) in assumed.iter().zip(&draft.roots[1..]) {
            run.typing.settled.insert(binder, Scheme { body, ..run.scheme(binder).clone() });
        }
    }
    retire(run, Level::GROUND);
    Ok(())
}

/// Simplifies, all together, the types of the names that share variables with the rest of the program.
fn settle(run: &mut Run, open: &[BinderId], assumed: &[BinderId], origin: NodeId) -> Result<(), SolveError> {
    let mut roots = Vec::new();
    run.level = Level::TOP.deeper();
    for &binder in open {
        let instance = run.instance(binder, origin)?;
        let (ty, tasks) = Task::unpack(run, instance, origin);
        close(run, tasks, origin)?;
        roots.push((ty, true));
    }
    roots.extend(assumed.iter().map(|&binder| (run.scheme(binder).body, false)));
    let request = Request { roots, binders: &[], outer: Level::GROUND, level: Level::GENERIC, origin };
    let Simplest { draft, states, .. } = request.simplify(run)?;
    let is_weak = |member: &Ty| run.graph.is_variable(*member) && run.graph.level(*member) == Level::TOP;
    let weak = states.iter().filter(|(state, _)| state.key.members.iter().any(is_weak));
    let weak: FxHashSet<Ty> = weak.map(|&(_, image)| run.graph.resolve(image)).collect();
    let mut links = Links::default();
    for (index, &(lower, upper)) in draft.constraints.iter().enumerate() {
        links.variables.push([variables_of(run, lower)?, variables_of(run, upper)?].concat());
        links.variables[index].iter().for_each(|&it| links.constraints.entry(it).or_default().push(index));
    }
    for (&binder, &(root, _)) in open.iter().chain(assumed).zip(&draft.roots) {
        let own = variables_of(run, root)?;
        let mut shown = links.reached(&own, SHOWN_BOUNDS, &|_| true);
        if shown.len() > SHOWN_BOUNDS {
            shown = links.reached(&own, usize::MAX, &|variable| !weak.contains(&variable));
        }
        run.graph.spend(4 * shown.len())?;
        let constraints: Vec<_> = shown.into_iter().map(|index| draft.constraints[index]).collect();
        let body = constrained(&mut run.graph, root, &constraints);
        let mut quantified = variables_of(run, body)?;
        quantified.retain(|variable| !weak.contains(variable));
        run.typing.settled.insert(binder, Scheme { quantified, body, since: NEVER, generalized_at: NEVER });
    }
    Ok(())
}

/// The variables of each constraint, and the constraints of each variable.
#[derive(Default)]
struct Links {
    variables: Vec<Vec<Ty>>,
    constraints: FxHashMap<Ty, Vec<usize>>,
}

impl Links {
    /// In order, the constraints on some variables, and on those linked to them that are `followed`.
    /// It stops once there are more than `most`.
    fn reached(&self, start: &[Ty], most: usize, followed: &dyn Fn(Ty) -> bool) -> Vec<usize> {
        let (mut pending, mut seen) = (start.to_vec(), FxHashSet::from_iter(start.iter().copied()));
        let mut found = rustc_hash::FxHashSet::default();
        while let Some(variable) = pending.pop().filter(|_| found.len() <= most) {
            for &index in self.constraints.get(&variable).into_iter().flatten().take(most.saturating_add(1)) {
                if found.insert(index) {
                    pending
                        .extend(self.variables[index].iter().filter(|&&it| followed(it) && seen.insert(it)));
                }
            }
        }
        sorted_set(found)
    }
}

fn variables_of(run: &mut Run, ty: Ty) -> Result<Vec<Ty>, Limit> {
    run.graph.variables_below(ty, Level::GROUND)
}
