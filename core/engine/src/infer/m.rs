//! Algorithm M, from Lee and Yi's *Proofs about a Folklore Let-Polymorphic Type Inference Algorithm*. A call
//! is given the type ρ that its place expects, and unifies with it before it looks at any subterm.
//!
//! The paper's calls return substitutions. Here unification applies them at once, by links, so what a call
//! returns is the links that were made during it.

use crate::domain::Domain;
use crate::kernel::{Arm, BinderId, Binding, DefinitionId, Form, NodeId, Primitive};
use crate::state::{Run, SolveError};
use crate::types::Ty;

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    M { run, domain }.define(phrase)
}

struct M<'r, 'k> {
    run: &'r mut Run<'k>,
    domain: &'r mut dyn Domain,
}

impl M<'_, '_> {
    fn check(&mut self, node: NodeId, expected: Ty) -> Result<(), SolveError> {
        let kernel = self.run.kernel;
        self.open(node, expected)?;
        match &kernel.nodes[node].form {
            Form::Var(binder) => {
                let instance = self.domain.instantiate(self.run, *binder, node)?;
                self.run.unify_at(node, instance, expected)?;
            }
            Form::Bound(binder) => self.run.unify_at(node, self.run.scheme(*binder).body, expected)?,
            Form::Fun { arms, .. } => self.function(node, arms, expected)?,
            Form::App(function, argument) => {
                let parameter = self.run.fresh(node);
                let needed = self.run.graph.arrow(parameter, expected);
                self.run.enter(node);
                self.check(*function, needed)?;
                self.check(*argument, parameter)?;
            }
            Form::Let(..) => self.let_run(node, expected)?,
            Form::Primitive(signature, operands) => {
                self.primitive(node, &kernel.primitives[*signature], operands, expected)?
            }
            Form::Exists(variables, body) => {
                self.run.assume(variables, node);
                self.run.enter(node);
                self.check(*body, expected)?;
            }
        }
        self.close();
        Ok(())
    }

    fn function(&mut self, node: NodeId, arms: &[Arm], expected: Ty) -> Result<(), SolveError> {
        let (parameter, result) = (self.run.fresh(arms[0].pattern), self.run.fresh(arms[0].body));
        let function = self.run.graph.arrow(parameter, result);
        self.run.unify_at(node, function, expected)?;
        for arm in arms {
            self.patterns(&arm.binders, &[arm.pattern], parameter)?;
            self.check(arm.body, result)?;
        }
        Ok(())
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[NodeId],
        expected: Ty,
    ) -> Result<(), SolveError> {
        let mut parameters = vec![None; signature.parameters(&self.run.kernel.types)];
        if self.run.adopt(signature.result, &mut parameters, expected) {
            self.run.enter(node);
        } else {
            let result = self.run.build(signature.result, &mut parameters, node);
            self.run.unify_at(node, result, expected)?;
        }
        for (&operand, type_term) in operands.iter().zip(&signature.operands) {
            let needed = match *type_term {
                Some(type_term) => self.run.build(type_term, &mut parameters, node),
                None => self.run.fresh(operand),
            };
            self.check(operand, needed)?;
        }
        self.domain.collect(self.run, signature, &mut parameters, node);
        Ok(())
    }

    /// A `let` whose call is open, and those that directly follow it.
    fn let_run(&mut self, mut node: NodeId, expected: Ty) -> Result<(), SolveError> {
        let nodes = &self.run.kernel.nodes;
        let mut followers = 0;
        while let Form::Let(definition, bodies) = &nodes[node].form {
            self.run.enter(node);
            self.define(*definition)?;
            match bodies[..] {
                [next] if matches!(nodes[next].form, Form::Let(..)) => node = next,
                _ => {
                    bodies.iter().try_for_each(|&body| self.check(body, expected))?;
                    break;
                }
            }
            self.open(node, expected)?;
            followers += 1;
        }
        (0..followers).for_each(|_| self.close());
        Ok(())
    }

    fn define(&mut self, id: DefinitionId) -> Result<(), SolveError> {
        let definition = &self.run.kernel.definitions[id];
        let outer = self.run.open_definition(definition);
        for binding in &definition.bindings {
            match definition.recursive {
                true => self.recursive_binding(binding)?,
                false => {
                    let ty = self.run.fresh(binding.value);
                    self.check(binding.value, ty)?;
                    match self.run.kernel.sole_name(binding) {
                        Some(binder) => self.run.name_value(definition, binding, binder, ty),
                        None => self.patterns(&binding.binders, &binding.patterns, ty)?,
                    }
                }
            }
        }
        self.run.close_definition(self.domain, id, outer)
    }

    /// The value is expected to have the type that its name is assumed to have.
    fn recursive_binding(&mut self, binding: &Binding) -> Result<(), SolveError> {
        let pattern = binding.patterns[0];
        match self.run.kernel.sole_name(binding) {
            Some(binder) => self.run.note(pattern, self.run.scheme(binder).body),
            None => {
                let ty = self.run.fresh(pattern);
                self.check(pattern, ty)?;
            }
        }
        self.check(binding.value, self.run.type_of(pattern))
    }

    /// A pattern that is only a name takes the expected type itself.
    fn patterns(
        &mut self,
        binders: &[BinderId],
        patterns: &[NodeId],
        expected: Ty,
    ) -> Result<(), SolveError> {
        if let [pattern] = *patterns
            && let Form::Bound(binder) = self.run.kernel.nodes[pattern].form
        {
            self.run.assign(binder, expected);
            self.run.note(pattern, expected);
            return Ok(());
        }
        self.run.introduce(binders, patterns[0]);
        patterns.iter().try_for_each(|&pattern| self.check(pattern, expected))
    }

    fn open(&mut self, node: NodeId, expected: Ty) -> Result<(), SolveError> {
        self.run.open_call(node);
        self.run.note(node, expected);
        Ok(self.run.graph.spend(1)?)
    }

    /// A return is no step, since it has no type to hand back.
    fn close(&mut self) {
        if let Some(id) = self.run.call.filter(|_| self.run.is_recording()) {
            self.run.log.calls[id].left_at = self.run.now();
            self.run.call = self.run.log.calls[id].caller;
        }
    }
}
