//! Signatures under the teaching algorithms, which have no rigid variables. A signature's variables are
//! unknowns like any others, and afterwards each must still be a variable of its own.

use crate::arena::ids;
use crate::kernel::on_demand::needs_full_engine;
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, Form, Origin, is_equality_variable};
use crate::state::{Run, Scheme, SolveError, Violation};
use crate::types::Graph;
use rustc_hash::FxHashSet;

pub fn check(run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
    needs_full_engine();
    let kernel = run.kernel;
    let local = |node| if let Form::Let(id, _) = kernel.nodes[node].form { Some(id) } else { None };
    for id in ids(kernel.definitions[phrase].nodes.clone()).filter_map(local).chain([phrase]) {
        let definition = &kernel.definitions[id];
        let Some(signature) = kernel.classes.signature(id).filter(|_| definition.rigid.is_empty()) else {
            continue;
        };
        let (value, mut taken) = (definition.bindings[0].value, FxHashSet::default());
        let type_of = |binder| run.typing.binders[binder].as_ref().map(|scheme| scheme.body);
        let scope = kernel.scope(kernel.nodes[value].scope).filter(|_| definition.owner.is_some());
        let mut visits = 0;
        for binder in scope {
            visits += 1;
            let has_one_type = match kernel.binders[binder].origin {
                Origin::Defined(owner, _) => kernel.definitions[owner].kind != DefinitionKind::Let,
                origin => origin == Origin::Parameter,
            };
            taken.extend(
                type_of(binder)
                    .filter(|_| has_one_type)
                    .into_iter()
                    .flat_map(|ty| run.graph.variables_at(ty, Graph::END)),
            );
        }
        let mut types =
            signature.variables.iter().filter_map(|&it| Some((it, run.graph.resolve(type_of(it)?))));
        if let Some((variable, _)) = types.find(|&(_, ty)| !run.graph.is_variable(ty) || !taken.insert(ty)) {
            return Err(run.refuse(value, Violation::LessGeneral { definition: id, variable }));
        }
        run.graph.spend(visits)?;
    }
    Ok(())
}

/// Likewise for a `val` of a module's signature, whose variables must be quantified too.
pub fn check_value(run: &mut Run, id: DefinitionId) -> Result<(), SolveError> {
    let (kernel, binding) = (run.kernel, &run.kernel.definitions[id].bindings[0]);
    let Some(asked) = binding.inner.and_then(|inner| kernel.binders[inner].declared()) else { return Ok(()) };
    let Scheme { body, quantified, .. } = run.scheme(binding.binders[0]);
    let mut parameters = vec![None; kernel.types.parameters(asked) as usize];
    run.adopt_parts(asked, *body, &mut parameters);
    let mut unused = FxHashSet::from_iter(quantified.iter().copied());
    // Standard ML's `'a` must not have become `''a` either.
    let keeps_its_sort = |&variable: &BinderId| {
        let scheme = run.typing.binders[variable].as_ref();
        is_equality_variable(&kernel.binders[variable].name)
            || !scheme.is_some_and(|it| run.typing.equality.contains_key(&run.graph.resolve(it.body)))
    };
    let is_general = parameters.into_iter().flatten().all(|ty| unused.remove(&run.graph.resolve(ty)));
    match is_general && kernel.definitions[id].rigid.iter().all(keeps_its_sort) {
        true => Ok(()),
        false => Err(run.refuse(binding.value, Violation::Unmatched(id))),
    }
}
