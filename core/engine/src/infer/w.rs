//! Damas and Milner's algorithm W. Each call returns a substitution and a type; the caller applies the
//! substitution to its environment and to the types that it holds, and composes it with its own.

use super::substitution::Substitution;
use crate::kernel::{Arm, BinderId, DefinitionId, Form, NodeId, RowId};
use crate::limits::Limit;
use crate::log::{Event, Reason, Role};
use crate::state::{Parameters, Run, Scheme, Stop};
use crate::types::{Level, Ty};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// Past this size, a substitution forgets the variables that its call's caller has never seen.
const LONG_SUBSTITUTION: usize = 200;

/// The names whose types have free variables. No substitution can change the others, so they stay in
/// the run's table, which also has the quantified variables of these.
type Environment = Rc<Vec<(BinderId, Ty)>>;

/// One call in progress.
struct Call {
    node: NodeId,
    environment: Environment,
    substitution: Substitution,
    /// The types that it needs later, with the substitution applied.
    held: Parameters,
    /// The first variable made during the call.
    first: Ty,
}

pub fn infer(run: &mut Run, phrase: DefinitionId) -> Result<(), Stop> {
    let mut w = W { run };
    let environment = w.top_environment()?;
    let mut call = w.call(w.run.kernel.definitions[phrase].bindings[0].value, &environment);
    w.define(&mut call, phrase)?;
    for &(binder, ty) in &call.environment[environment.len()..] {
        restate(run, binder, ty);
    }
    Ok(())
}

struct W<'r, 'k> {
    run: &'r mut Run<'k>,
}

impl W<'_, '_> {
    fn infer(&mut self, environment: &Environment, node: NodeId) -> Result<(Substitution, Ty), Stop> {
        let kernel = self.run.kernel;
        let form = &kernel.nodes[node].form;
        self.run.graph.spend(1 + environment.len() / 8)?;
        if let Form::Bound(binder) = form {
            self.run.note(node, body_of(self.run, environment, *binder));
            return Ok((Substitution::default(), self.run.type_of(node)));
        }
        self.run.open_call(node);
        let mut call = self.call(node, environment);
        let mut first = call.first;
        let ty = match form {
            Form::Var(binder) | Form::Bound(binder) => self.instance(environment, *binder, node)?,
            Form::Fun { arms, .. } => self.function(&mut call, arms)?,
            Form::App(function, argument) => {
                self.run.enter(node, first);
                let function_type = self.premise(&mut call, *function)?;
                call.held = vec![Some(function_type)];
                let argument_type = self.premise(&mut call, *argument)?;
                let result = self.run.fresh(node);
                call.held.push(Some(result));
                let (function_type, needed) = (call.held(0), self.run.graph.arrow(argument_type, result));
                self.unify(&mut call, *function, function_type, needed)?;
                call.held(1)
            }
            Form::Let(..) => return self.let_run(call),
            Form::Primitive(row, operands) => self.primitive(&mut call, *row, operands, &mut first)?,
            Form::Exists(variables, body) => {
                self.assume(&mut call, variables, node);
                self.run.enter(node, first);
                self.premise(&mut call, *body)?
            }
        };
        if !matches!(form, Form::Var(_) | Form::Primitive(..)) {
            first = self.run.graph.next();
        }
        self.run.leave(node, ty, first, call.substitution.id);
        Ok((call.substitution, ty))
    }

    fn function(&mut self, call: &mut Call, arms: &[Arm]) -> Result<Ty, Stop> {
        let outer = call.environment.len();
        call.held = vec![None, None];
        for (index, arm) in arms.iter().enumerate() {
            self.assume(call, &arm.binders, arm.pattern);
            match index {
                0 => self.run.enter(call.node, call.first),
                _ => self.run.introduced(&arm.binders, arm.pattern),
            }
            self.agree(call, arm.pattern, 0)?;
            self.agree(call, arm.body, 1)?;
            Rc::make_mut(&mut call.environment).truncate(outer);
        }
        Ok(self.run.graph.arrow(call.held(0), call.held(1)))
    }

    fn primitive(
        &mut self,
        call: &mut Call,
        row: RowId,
        operands: &[NodeId],
        first: &mut Ty,
    ) -> Result<Ty, Stop> {
        let kernel = self.run.kernel;
        let row = &kernel.rows[row];
        call.held = vec![None; row.parameters(&kernel.types)];
        if !operands.is_empty() {
            self.run.enter(call.node, call.first);
        }
        let build = |run: &mut Run, call: &mut Call, shape| {
            let Call { environment, held, node, .. } = call;
            run.build_with(shape, held, *node, &|run, binder| body_of(run, environment, binder))
        };
        for (&operand, shape) in operands.iter().zip(&row.operands) {
            let ty = self.premise(call, operand)?;
            if let Some(shape) = shape.filter(|&shape| !self.run.adopt(shape, &mut call.held, ty)) {
                let expected = build(self.run, call, shape);
                self.unify(call, operand, ty, expected)?;
            }
        }
        *first = self.run.graph.next();
        Ok(build(self.run, call, row.result))
    }

    /// A `let` whose call is open, and those that directly follow it.
    fn let_run(&mut self, mut call: Call) -> Result<(Substitution, Ty), Stop> {
        let nodes = &self.run.kernel.nodes;
        let mut callers = Vec::new();
        while let Form::Let(definition, bodies) = &nodes[call.node].form {
            self.run.enter(call.node, call.first);
            self.define(&mut call, *definition)?;
            match bodies[..] {
                [next] if matches!(nodes[next].form, Form::Let(..)) => {
                    self.run.open_call(next);
                    let inner = self.call(next, &std::mem::take(&mut call.environment));
                    callers.push(std::mem::replace(&mut call, inner));
                }
                _ => {
                    call.held = vec![None];
                    bodies.iter().try_for_each(|&body| self.agree(&mut call, body, 0))?;
                    break;
                }
            }
        }
        let ty = call.held(0);
        loop {
            self.run.leave(call.node, ty, self.run.graph.next(), call.substitution.id);
            let Some(mut caller) = callers.pop() else { return Ok((call.substitution, ty)) };
            caller.held.clear();
            self.absorb(&mut caller, call.substitution)?;
            call = caller;
        }
    }

    /// Adds a definition's names to the call's environment.
    fn define(&mut self, call: &mut Call, id: DefinitionId) -> Result<(), Stop> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let (outer, origin) = (call.environment.len(), definition.bindings[0].value);
        self.introduce(call, &definition.type_variables, origin);
        if definition.recursive {
            self.introduce(call, &definition.binders().collect::<Vec<_>>(), origin);
        }
        call.held = vec![None; definition.bindings.len()];
        for (index, binding) in definition.bindings.iter().enumerate() {
            self.agree(call, binding.value, index)?;
            match kernel.sole_name(binding) {
                Some(binder) if !definition.recursive => {
                    let ty = call.held(index);
                    Rc::make_mut(&mut call.environment).push((binder, ty));
                    self.run.name_value(definition, binding, binder, ty);
                }
                _ if definition.recursive => {
                    let expected = self.premise(call, binding.patterns[0])?;
                    self.unify(call, binding.value, call.held(index), expected)?;
                }
                _ => {
                    self.introduce(call, &binding.binders, binding.patterns[0]);
                    binding.patterns.iter().try_for_each(|&pattern| self.agree(call, pattern, index))?;
                }
            }
        }
        if self.run.rules.generalizes(definition) {
            self.generalize(call, id, outer)?;
        }
        Ok(())
    }

    /// Quantifies what is free in the new names' types, but not in the first `outer` of the environment.
    fn generalize(&mut self, call: &mut Call, id: DefinitionId, outer: usize) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let mut held_back = FxHashSet::default();
        for &(_, ty) in &call.environment[..outer] {
            held_back.extend(self.run.graph.variables_below(ty, Level::GROUND)?);
        }
        let mut restricted = Vec::new();
        for (index, binding) in definition.bindings.iter().enumerate() {
            let policy = self.run.rules.policy(kernel, definition, binding);
            let variables = self.run.restricted(policy, call.held(index), Level::GROUND)?;
            restricted.extend(variables.into_iter().filter(|&variable| held_back.insert(variable)));
        }
        let environment = Rc::make_mut(&mut call.environment);
        for (binder, ty) in environment.split_off(outer).into_iter().skip(definition.type_variables.len()) {
            let variables = self.run.graph.variables_below(ty, Level::GROUND)?;
            let (free, quantified): (Vec<_>, _) =
                variables.into_iter().partition(|variable| held_back.contains(variable));
            environment.extend((!free.is_empty()).then_some((binder, ty)));
            restate(self.run, binder, ty);
            self.run.quantify(binder, quantified);
        }
        self.run.generalized(id, restricted);
        let first = self.run.graph.next();
        self.run.overreach(id)?;
        for (binder, ty) in &mut environment[outer..] {
            *ty = Some(self.run.scheme(*binder).body).filter(|&body| body >= first).unwrap_or(*ty);
        }
        Ok(())
    }

    fn instance(&mut self, environment: &Environment, binder: BinderId, node: NodeId) -> Result<Ty, Limit> {
        if self.run.kernel.binders[binder].declared().is_some() {
            return self.run.instance(binder, node);
        }
        let mut body = body_of(self.run, environment, binder);
        let quantified = self.run.scheme(binder).quantified.clone();
        let renaming: Vec<_> =
            quantified.into_iter().map(|variable| (variable, self.run.fresh(node))).collect();
        if !renaming.is_empty() {
            self.run.graph.substitute(&renaming, [&mut body])?;
        }
        Ok(body)
    }

    fn call(&self, node: NodeId, environment: &Environment) -> Call {
        let (substitution, first) = (Substitution::default(), self.run.graph.next());
        Call { node, environment: environment.clone(), substitution, held: Vec::new(), first }
    }

    /// Earlier phrases' names, with what later phrases found out about their free variables.
    fn top_environment(&mut self) -> Result<Environment, Limit> {
        let mut environment = Vec::new();
        for binder in self.run.typing.open.clone() {
            environment.push((binder, self.run.graph.without_links(self.run.scheme(binder).body)?));
        }
        Ok(Rc::new(environment))
    }

    fn assume(&mut self, call: &mut Call, binders: &[BinderId], origin: NodeId) {
        let types = self.run.assume(binders, origin);
        Rc::make_mut(&mut call.environment).extend(binders.iter().copied().zip(types));
    }

    fn introduce(&mut self, call: &mut Call, binders: &[BinderId], node: NodeId) {
        if !binders.is_empty() {
            self.assume(call, binders, node);
            self.run.introduced(binders, node);
        }
    }

    /// A recursive call.
    fn premise(&mut self, call: &mut Call, node: NodeId) -> Result<Ty, Stop> {
        let (substitution, ty) = self.infer(&call.environment, node)?;
        self.absorb(call, substitution)?;
        Ok(ty)
    }

    /// A recursive call whose type must be the one held in `slot`, or goes there.
    fn agree(&mut self, call: &mut Call, node: NodeId, slot: usize) -> Result<(), Stop> {
        let ty = self.premise(call, node)?;
        match call.held[slot] {
            Some(expected) => self.unify(call, node, ty, expected)?,
            None => call.held[slot] = Some(ty),
        }
        Ok(())
    }

    fn unify(&mut self, call: &mut Call, node: NodeId, actual: Ty, expected: Ty) -> Result<(), Stop> {
        let unifier = self.run.unifier(actual, expected, Reason { node, role: Role::Fits })?;
        Ok(self.absorb(call, unifier)?)
    }

    /// Applies a new substitution to all that the call has, and composes it with the call's own.
    fn absorb(&mut self, call: &mut Call, newer: Substitution) -> Result<(), Limit> {
        if newer.entries.is_empty() {
            return Ok(());
        }
        self.run.graph.spend(newer.entries.len())?;
        let in_environment = Rc::make_mut(&mut call.environment).iter_mut().map(|(_, ty)| ty);
        self.run.graph.substitute(&newer.entries, in_environment.chain(call.held.iter_mut().flatten()))?;
        let older = std::mem::replace(&mut call.substitution, newer.clone());
        if !older.entries.is_empty() {
            let mut entries = self.run.compose(&newer.entries, &older.entries)?;
            if entries.len() > LONG_SUBSTITUTION {
                entries.retain(|&(variable, _)| variable < call.first);
            }
            call.substitution = self.run.substitution(entries);
            if let (Some(newer), Some(older), Some(result)) = (newer.id, older.id, call.substitution.id) {
                self.run.step(call.node, || Event::Compose { newer, older, result });
            }
        }
        Ok(())
    }
}

impl Call {
    fn held(&self, slot: usize) -> Ty {
        self.held[slot].expect("a slot is filled before it is read")
    }
}

/// Gives the run's table a name's type with the substitutions applied. Earlier steps keep the one they had.
fn restate(run: &mut Run, binder: BinderId, body: Ty) {
    if run.scheme(binder).body != body {
        run.set_scheme(binder, Scheme { body, since: run.now(), ..run.scheme(binder).clone() });
    }
}

fn body_of(run: &Run, environment: &Environment, binder: BinderId) -> Ty {
    let entry = environment.iter().rfind(|&&(known, _)| known == binder);
    entry.map_or_else(|| run.scheme(binder).body, |&(_, ty)| ty)
}
