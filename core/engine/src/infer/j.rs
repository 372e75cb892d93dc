//! Milner's algorithm J, as in Cardelli's checker: one graph, which unification changes in place.
//!
//! Cardelli keeps a list of the non-generic variables. A level on each variable says the same at once.

use crate::domain::Domain;
use crate::kernel::{Arm, DefinitionId, Form, NodeId, PrimitiveId};
use crate::state::{Run, SolveError};
use crate::types::Ty;

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    J { run, domain }.define(phrase)
}

struct J<'r, 'k> {
    run: &'r mut Run<'k>,
    domain: &'r mut dyn Domain,
}

impl J<'_, '_> {
    fn infer(&mut self, node: NodeId) -> Result<Ty, SolveError> {
        let kernel = self.run.kernel;
        let form = &kernel.nodes[node].form;
        self.run.graph.spend(1)?;
        if let Form::Bound(binder) = form {
            self.run.note(node, self.run.scheme(*binder).body);
            return Ok(self.run.type_of(node));
        }
        self.run.open_call(node);
        let ty = match form {
            Form::Var(binder) | Form::Bound(binder) => self.domain.instantiate(self.run, *binder, node)?,
            Form::Fun { arms, .. } => self.function(node, arms)?,
            Form::App(function, argument) => {
                self.run.enter(node);
                let (function_type, argument_type) = (self.infer(*function)?, self.infer(*argument)?);
                let result = self.run.fresh(node);
                let needed = self.run.graph.arrow(argument_type, result);
                self.run.unify_at(*function, function_type, needed)?;
                result
            }
            Form::Let(..) => return self.let_run(node),
            Form::Primitive(signature, operands) => self.primitive(node, *signature, operands)?,
            Form::Exists(variables, body) => {
                self.run.assume(variables, node);
                self.run.enter(node);
                self.infer(*body)?
            }
        };
        self.run.leave(node, ty, None);
        Ok(ty)
    }

    /// Infers a node whose type must be that of the earlier ones of its kind, if there are any.
    fn agree(&mut self, node: NodeId, earlier: &mut Option<Ty>) -> Result<Ty, SolveError> {
        let ty = self.infer(node)?;
        match *earlier {
            Some(expected) => self.run.unify_at(node, ty, expected).map(|()| expected),
            None => Ok(*earlier.insert(ty)),
        }
    }

    fn function(&mut self, node: NodeId, arms: &[Arm]) -> Result<Ty, SolveError> {
        let (mut parameter, mut result) = (None, None);
        self.run.assume(&arms[0].binders, arms[0].pattern);
        self.run.enter(node);
        let mut sides =
            (self.agree(arms[0].pattern, &mut parameter)?, self.agree(arms[0].body, &mut result)?);
        for arm in &arms[1..] {
            self.run.introduce(&arm.binders, arm.pattern);
            sides = (self.agree(arm.pattern, &mut parameter)?, self.agree(arm.body, &mut result)?);
        }
        Ok(self.run.graph.arrow(sides.0, sides.1))
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: PrimitiveId,
        operands: &[NodeId],
    ) -> Result<Ty, SolveError> {
        let kernel = self.run.kernel;
        let signature = &kernel.primitives[signature];
        let mut parameters = vec![None; signature.parameters(&kernel.types)];
        if !operands.is_empty() {
            self.run.enter(node);
        }
        for (&operand, type_term) in operands.iter().zip(&signature.operands) {
            let ty = self.infer(operand)?;
            if let Some(type_term) =
                type_term.filter(|&type_term| !self.run.adopt(type_term, &mut parameters, ty))
            {
                let expected = self.run.build(type_term, &mut parameters, node);
                self.run.unify_at(operand, ty, expected)?;
            }
        }
        self.domain.collect(self.run, signature, &mut parameters, node);
        Ok(self.run.build(signature.result, &mut parameters, node))
    }

    /// A `let` whose call is open, and those that directly follow it.
    fn let_run(&mut self, mut node: NodeId) -> Result<Ty, SolveError> {
        let nodes = &self.run.kernel.nodes;
        let mut lets = Vec::new();
        let mut bodies: &[NodeId] = &[];
        while let Form::Let(definition, these) = &nodes[node].form {
            lets.push(node);
            self.run.enter(node);
            self.define(*definition)?;
            bodies = these;
            match these[..] {
                [next] if matches!(nodes[next].form, Form::Let(..)) => node = next,
                _ => break,
            }
            self.run.open_call(node);
        }
        let ty = self.infer(bodies[0])?;
        for &body in &bodies[1..] {
            self.agree(body, &mut Some(ty))?;
        }
        lets.into_iter().rev().for_each(|node| self.run.leave(node, ty, None));
        Ok(ty)
    }

    fn define(&mut self, id: DefinitionId) -> Result<(), SolveError> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let outer = self.run.open_definition(definition);
        for binding in &definition.bindings {
            let ty = self.infer(binding.value)?;
            match kernel.sole_name(binding) {
                Some(binder) if !definition.recursive => self.run.name_value(definition, binding, binder, ty),
                _ if definition.recursive => {
                    let expected = self.infer(binding.patterns[0])?;
                    self.run.unify_at(binding.value, ty, expected)?;
                }
                _ => {
                    self.run.introduce(&binding.binders, binding.patterns[0]);
                    for &pattern in &binding.patterns {
                        self.agree(pattern, &mut Some(ty))?;
                    }
                }
            }
        }
        self.run.close_definition(self.domain, id, outer)
    }
}
