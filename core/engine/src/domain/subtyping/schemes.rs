//! The end of a `let`: schemes for the names of values, and one instance for the others.

use super::bounds::show;
use super::closure::close_silently;
use super::simplify::{Request, Simplest, project};
use super::tidy::constrained;
use crate::kernel::{BinderId, DefinitionId, NodeId, Policy};
use crate::limits::Limit;
use crate::state::{Run, Scheme, SolveError, Violation};
use crate::types::{Label, Level, Ty};
use rustc_hash::FxHashSet;
use typewalk_check::subtyping::Simplified;

pub fn generalize(run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    let origin = definition.bindings[0].value;
    keep_promises(run, id, outer)?;
    let (mut free, mut held) = (Vec::new(), Vec::new());
    for binding in &definition.bindings {
        // What the relaxed restriction would quantify is only ever an output, and becomes ⊥.
        let is_free = run.rules.policy(kernel, definition, binding) == Policy::Free;
        if is_free { &mut free } else { &mut held }.extend(&binding.binders);
    }
    // The functions of a recursive group must see the one instance of what is not generalised.
    for &binder in held.iter().filter(|_| definition.recursive && !free.is_empty()) {
        let (inner, outside) = (run.scheme(binder).body, run.graph.variable(Label::Fresh, origin, outer));
        close_silently(run, &[(inner, outside), (outside, inner)], origin)?;
    }
    // Identifying adds bounds, so it must be over before the first name is simplified.
    if free.len() + usize::from(!held.is_empty()) > 1 {
        let roots = definition.binders().map(|binder| (run.scheme(binder).body, true)).collect();
        Request { roots, binders: &[], outer, level: outer, origin }.collect_identifying(run)?;
    }
    let mut schemes = Vec::new();
    for binder in &free {
        schemes.push(simplify_names(run, std::slice::from_ref(binder), &[], outer, Level::GENERIC, origin)?);
    }
    if !held.is_empty() {
        schemes.push(simplify_names(run, &held, &[], outer, outer, origin)?);
    }
    project(run, &schemes, outer, run.type_of(origin), origin);
    for (&binder, Simplest { draft, .. }) in free.iter().zip(&schemes) {
        let body = constrained(&mut run.graph, draft.roots[0].0, &draft.constraints);
        let quantified = run.graph.generalize(body, outer)?;
        run.set_scheme(binder, Scheme { quantified, body, since: run.now(), generalized_at: run.now() });
    }
    let restricted =
        schemes.get(free.len()).map(|scheme| keep_outside(run, &held, scheme, origin)).transpose()?;
    run.generalized(id, restricted.unwrap_or_default());
    Ok(())
}

/// Simplifies the types of some names together with some `inputs`, and leaves the evidence with the first name.
pub fn simplify_names(
    run: &mut Run,
    binders: &[BinderId],
    inputs: &[BinderId],
    outer: Level,
    level: Level,
    origin: NodeId,
) -> Result<Simplest, SolveError> {
    let signed = binders.iter().map(|&it| (it, true)).chain(inputs.iter().map(|&it| (it, false)));
    let roots = signed.map(|(binder, is_positive)| (run.scheme(binder).body, is_positive)).collect();
    let request = Request { roots, binders, outer, level, origin };
    let mut simplest = request.simplify(run)?;
    for (&binder, &(inner, _)) in binders.iter().zip(&request.roots) {
        let claims = std::mem::take(&mut simplest.claims);
        run.typing.subtyping.simplified.insert(binder, Simplified { inner, claims, kept: Vec::new() });
    }
    Ok(simplest)
}

/// Gives names their types with nothing quantified, and returns the variables that the restriction holds back.
fn keep_outside(
    run: &mut Run,
    binders: &[BinderId],
    scheme: &Simplest,
    origin: NodeId,
) -> Result<Vec<Ty>, SolveError> {
    let draft = &scheme.draft;
    for (&binder, &(root, _)) in binders.iter().zip(&draft.roots) {
        run.assign(binder, run.graph.resolve(root));
        run.quantify(binder, Vec::new());
    }
    close_silently(run, &draft.constraints, origin)?;
    for &(lower, upper) in &draft.constraints {
        show(run, if run.graph.is_variable(lower) { lower } else { upper }, (lower, upper), origin);
    }
    run.typing.subtyping.simplified.entry(binders[0]).and_modify(|it| it.kept.clone_from(&draft.constraints));
    Ok(draft.variables.clone())
}

/// The conditions on a scheme annotation's rigid variables, which here lie behind bounds.
fn keep_promises(run: &mut Run, id: DefinitionId, outer: Level) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[id];
    for binding in definition.bindings.iter().filter(|_| !definition.rigid.is_empty()) {
        let among = |run: &Run, types: &FxHashSet<Ty>| {
            definition.rigid.iter().copied().find(|&rigid| types.contains(&run.scheme(rigid).body))
        };
        if let Some(&own) = run.typing.subtyping.own.get(&binding.value) {
            let held = run.restricted(run.rules.policy(kernel, definition, binding), own, outer)?;
            if let Some(rigid) = among(run, &held.into_iter().collect()) {
                return Err(run.refuse(binding.value, Violation::NotAValue { definition: id, rigid }));
            }
        }
        let promised = binding.inner.and_then(|inner| kernel.binders[inner].declared());
        for flexible in promised.into_iter().flat_map(|scheme| kernel.types.named_in(scheme)) {
            let reached = reachable(run, run.scheme(flexible).body, outer)?;
            if let Some(rigid) = among(run, &reached) {
                return Err(
                    run.refuse(binding.value, Violation::Captured { definition: id, rigid, flexible })
                );
            }
        }
    }
    Ok(())
}

/// The nodes deeper than `outer` that a type leads to, by arguments and by bounds.
fn reachable(run: &mut Run, ty: Ty, outer: Level) -> Result<FxHashSet<Ty>, Limit> {
    let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
    while let Some(next) = pending.pop() {
        run.graph.spend(1)?;
        let next = run.graph.find(next);
        if run.graph.level(next) > outer && seen.insert(next) {
            let bounds = [true, false].into_iter().flat_map(|lower| run.bounds.of(next, lower));
            pending.extend(bounds.map(|bound| bound.ty).chain(run.graph.arguments(next).iter().copied()));
        }
    }
    Ok(seen)
}
