//! Damas and Milner's algorithm W. Each call returns a substitution and a type.
//!
//! This file has the paper's four rules. [`premises`] extends them to patterns, primitives and recursion.

mod premises;
mod substitution;

use crate::domain::Domain;
use crate::kernel::{Arm, BinderId, DefinitionId, Form, NodeId};

use crate::state::{Run, Scheme, SolveError};
use crate::types::{Level, Ty};
use premises::Premises;
use rustc_hash::FxHashSet;
use std::rc::Rc;
use substitution::Substitution;

/// The names whose types have free variables. No substitution can change the others, so they stay in
/// the run's table, which also has the quantified variables of these.
type Environment = Rc<Vec<(BinderId, Ty)>>;

struct W<'r, 'k> {
    run: &'r mut Run<'k>,
    domain: &'r mut dyn Domain,
    /// The calls in progress, each with the first type that was made during it.
    calls: Vec<(NodeId, Ty)>,
}

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    // Earlier phrases' names, with what later phrases found out about their free variables.
    let mut env = Vec::new();
    for binder in run.typing.open.clone() {
        env.push((binder, run.graph.without_links(run.scheme(binder).body)?));
    }
    let calls = vec![(run.kernel.definitions[phrase].bindings[0].value, run.graph.next())];
    let outer = env.len();
    let (_, env) = W { run, domain, calls }.define(env.into(), phrase)?;
    env[outer..].iter().for_each(|&(binder, ty)| restate(run, binder, ty));
    Ok(())
}

impl W<'_, '_> {
    /// W(Γ, e) = (S, τ)
    fn infer(&mut self, env: &Environment, node: NodeId) -> Result<(Substitution, Ty), SolveError> {
        let form = &self.run.kernel.nodes[node].form;
        self.run.graph.spend(1 + env.len() / 8)?;
        if let Form::Bound(name) = form {
            self.run.note(node, lookup(self.run, env, *name));
            return Ok((Substitution::default(), self.run.type_of(node)));
        }
        self.open_call(node);
        let (s, t) = match form {
            Form::Var(name) | Form::Bound(name) => {
                (Substitution::default(), self.instance(env, *name, node)?)
            }
            Form::App(function, argument) => self.application(env, node, *function, *argument)?,
            Form::Fun { arms, .. } => match &arms[..] {
                [arm] if matches!(self.run.kernel.nodes[arm.pattern].form, Form::Bound(_)) => {
                    self.abstraction(env, node, arm)?
                }
                _ => self.cases(env, node, arms)?,
            },
            Form::Let(..) => return self.lets(env.clone(), node),
            Form::Primitive(signature, operands) => self.primitive(env, node, *signature, operands)?,
            Form::Exists(variables, body) => {
                let env = self.assume(env.clone(), variables, node);
                self.run.enter(node);
                self.infer(&env, *body)?
            }
        };
        self.leave(&s, t);
        Ok((s, t))
    }

    /// `x`: its scheme, with fresh variables for the quantified ones.
    fn instance(&mut self, env: &Environment, name: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        if self.run.kernel.binders[name].declared().is_some() {
            return self.domain.instantiate(self.run, name, node);
        }
        let quantified = self.run.scheme(name).quantified.clone();
        let renaming: Vec<_> =
            quantified.into_iter().map(|variable| (variable, self.run.fresh(node))).collect();
        self.domain.rename(self.run, &renaming, node);
        Ok(self.apply(
            &Substitution { entries: renaming.into_iter().collect(), id: None },
            lookup(self.run, env, name),
        )?)
    }

    /// `e₁ e₂`: (S₃ ∘ S₂ ∘ S₁, S₃ β), where S₃ unifies S₂ τ₁ with τ₂ → β.
    fn application(
        &mut self,
        env: &Environment,
        node: NodeId,
        function: NodeId,
        argument: NodeId,
    ) -> Result<(Substitution, Ty), SolveError> {
        self.run.enter(node);
        let (s1, t1) = self.infer(env, function)?;
        let env = self.apply_to_environment(&s1, env.clone())?;
        let (s2, t2) = self.infer(&env, argument)?;
        let (t1, s2_s1) = (self.apply(&s2, t1)?, self.compose(&s2, &s1)?);
        let result = self.run.fresh(node);
        let needed = self.run.graph.arrow(t2, result);
        let s3 = self.unify(function, t1, needed)?;
        Ok((self.compose(&s3, &s2_s1)?, self.apply(&s3, result)?))
    }

    /// `fun x -> e`: (S, S β → τ), where `e` is inferred with `x : β`.
    fn abstraction(
        &mut self,
        env: &Environment,
        node: NodeId,
        arm: &Arm,
    ) -> Result<(Substitution, Ty), SolveError> {
        let env = self.assume(env.clone(), &arm.binders, arm.pattern);
        self.run.enter(node);
        let (_, parameter) = self.infer(&env, arm.pattern)?;
        let (s, body) = self.infer(&env, arm.body)?;
        let parameter = self.apply(&s, parameter)?;
        Ok((s, self.run.graph.arrow(parameter, body)))
    }

    /// `let x = e₁`: S₁, and S₁ Γ with `x` at the generalisation of τ₁.
    fn define(
        &mut self,
        env: Environment,
        id: DefinitionId,
    ) -> Result<(Substitution, Environment), SolveError> {
        let (kernel, outer) = (self.run.kernel, env.len());
        let definition = &kernel.definitions[id];
        let is_plain =
            !definition.recursive && definition.bindings.len() == 1 && definition.type_variables.is_empty();
        let binding = &definition.bindings[0];
        let Some(name) = kernel.sole_name(binding).filter(|_| is_plain) else {
            return self.define_group(env, id);
        };
        let (s1, t1) = self.infer(&env, binding.value)?;
        let mut env = self.apply_to_environment(&s1, env)?;
        Rc::make_mut(&mut env).push((name, t1));
        self.run.name_value(definition, binding, name, t1);
        Ok((s1, self.generalize(env, outer, id, &[t1])?))
    }

    /// `let x = e₁ in e₂`: (S₂ ∘ S₁, τ₂). A run of `let` can be long, so it is followed in a loop.
    fn lets(&mut self, mut env: Environment, mut node: NodeId) -> Result<(Substitution, Ty), SolveError> {
        let nodes = &self.run.kernel.nodes;
        let mut outer_lets = Vec::new();
        let (mut s2, t2) = loop {
            let Form::Let(definition, bodies) = &nodes[node].form else {
                unreachable!("the node is a `let`")
            };
            self.run.enter(node);
            let (s1, inner) = self.define(env, *definition)?;
            match bodies[..] {
                [body] if matches!(nodes[body].form, Form::Let(..)) => (env, node) = (inner, body),
                _ => break self.bodies(Premises::after(s1, inner), bodies)?,
            }
            outer_lets.push(s1);
            self.open_call(node);
        };
        self.leave(&s2, t2);
        for s1 in outer_lets.iter().rev() {
            s2 = self.compose(&s2, s1)?;
            self.leave(&s2, t2);
        }
        Ok((s2, t2))
    }

    /// Quantifies what is free in the types of the names from `outer` on, but not in those before them.
    /// `values` are the types of the definition's bindings.
    fn generalize(
        &mut self,
        mut env: Environment,
        outer: usize,
        id: DefinitionId,
        values: &[Ty],
    ) -> Result<Environment, SolveError> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        if !self.run.rules.generalizes(definition) {
            return Ok(env);
        }
        let mut held_back: FxHashSet<_> =
            self.domain.monomorphic(self.run)?.into_iter().map(|(variable, ..)| variable).collect();
        for &(_, ty) in &env[..outer] {
            held_back.extend(self.run.graph.variables_below(ty, Level::GROUND)?);
        }
        let mut restricted = Vec::new();
        for (binding, &ty) in definition.bindings.iter().zip(values) {
            let policy = self.run.rules.policy(kernel, definition, binding);
            let variables = self.run.restricted(policy, ty, Level::GROUND)?;
            restricted.extend(variables.into_iter().filter(|&variable| held_back.insert(variable)));
        }
        let names = Rc::make_mut(&mut env);
        for (name, ty) in names.split_off(outer).into_iter().skip(definition.type_variables.len()) {
            let variables = self.run.graph.variables_below(ty, Level::GROUND)?;
            let (free, quantified): (Vec<_>, _) =
                variables.into_iter().partition(|variable| held_back.contains(variable));
            names.extend((!free.is_empty()).then_some((name, ty)));
            restate(self.run, name, ty);
            self.run.quantify(name, quantified);
        }
        self.run.generalized(id, restricted);
        let first = self.run.graph.next();
        self.run.overreach(id)?;
        for (name, ty) in &mut names[outer..] {
            *ty = Some(self.run.scheme(*name).body).filter(|&body| body >= first).unwrap_or(*ty);
        }
        Ok(env)
    }

    /// Γ with a fresh variable for each name.
    fn assume(&mut self, mut env: Environment, names: &[BinderId], origin: NodeId) -> Environment {
        Rc::make_mut(&mut env).extend(names.iter().copied().zip(self.run.assume(names, origin)));
        env
    }

    fn open_call(&mut self, node: NodeId) {
        self.calls.push((node, self.run.graph.next()));
        self.run.open_call(node);
    }

    fn leave(&mut self, substitution: &Substitution, ty: Ty) {
        if let Some((node, _)) = self.calls.pop() {
            self.run.leave(node, ty, substitution.id);
        }
    }
}

/// Gives the run's table a name's type with the substitutions applied. Earlier steps keep the one they had.
fn restate(run: &mut Run, name: BinderId, body: Ty) {
    if run.scheme(name).body != body {
        run.set_scheme(name, Scheme { body, since: run.now(), ..run.scheme(name).clone() });
    }
}

fn lookup(run: &Run, env: &Environment, name: BinderId) -> Ty {
    env.iter().rfind(|&&(known, _)| known == name).map_or_else(|| run.scheme(name).body, |&(_, ty)| ty)
}
