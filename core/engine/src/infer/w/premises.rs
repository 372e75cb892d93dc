//! W for constructs with any number of premises. Each premise is inferred in the environment that the
//! earlier ones left, and the construct returns Sₙ ∘ … ∘ S₁.

use super::{Environment, Substitution, W, lookup};
use crate::kernel::{Arm, BinderId, DefinitionId, NodeId, PrimitiveId};
use crate::state::{Run, SolveError};
use crate::types::Ty;
use std::rc::Rc;

/// What the premises so far have given. The substitution is applied to the rest already.
pub struct Premises {
    substitution: Substitution,
    env: Environment,
    /// The type that each letter of the construct's rule stands for, once a premise has told.
    letters: Vec<Option<Ty>>,
}

impl Premises {
    pub fn after(substitution: Substitution, env: Environment) -> Premises {
        Premises { substitution, env, letters: vec![None] }
    }

    fn new(env: Environment, letters: usize) -> Premises {
        Premises { substitution: Substitution::default(), env, letters: vec![None; letters] }
    }

    fn letter(&self, letter: usize) -> Ty {
        self.letters[letter].expect("a premise gives a letter its type before it is read")
    }
}

impl W<'_, '_> {
    /// `function p₁ -> e₁ | …`: all patterns have one type, and all bodies another.
    pub(super) fn cases(
        &mut self,
        env: &Environment,
        node: NodeId,
        arms: &[Arm],
    ) -> Result<(Substitution, Ty), SolveError> {
        let (mut premises, [parameter, result]) = (Premises::new(env.clone(), 2), [0, 1]);
        for (index, arm) in arms.iter().enumerate() {
            premises.env = self.assume(premises.env, &arm.binders, arm.pattern);
            match index {
                0 => self.run.enter(node),
                _ => self.run.introduced(&arm.binders, arm.pattern),
            }
            self.premise_of_type(&mut premises, arm.pattern, parameter)?;
            self.premise_of_type(&mut premises, arm.body, result)?;
            Rc::make_mut(&mut premises.env).truncate(env.len());
        }
        let ty = self.run.graph.arrow(premises.letter(parameter), premises.letter(result));
        Ok((premises.substitution, ty))
    }

    /// The body of a `let`, or the bodies of a `match`, which all have one type.
    pub(super) fn bodies(
        &mut self,
        mut premises: Premises,
        bodies: &[NodeId],
    ) -> Result<(Substitution, Ty), SolveError> {
        bodies.iter().try_for_each(|&body| self.premise_of_type(&mut premises, body, 0))?;
        let ty = premises.letter(0);
        Ok((premises.substitution, ty))
    }

    /// Each operand has the type that the primitive's signature asks for.
    pub(super) fn primitive(
        &mut self,
        env: &Environment,
        node: NodeId,
        signature: PrimitiveId,
        operands: &[NodeId],
    ) -> Result<(Substitution, Ty), SolveError> {
        let kernel = self.run.kernel;
        let signature = &kernel.primitives[signature];
        let mut premises = Premises::new(env.clone(), signature.parameters(&kernel.types));
        if !operands.is_empty() {
            self.run.enter(node);
        }
        let build = |run: &mut Run, Premises { env, letters, .. }: &mut Premises, type_term| {
            run.build_with(type_term, letters, node, &|run, name| lookup(run, env, name))
        };
        for (&operand, type_term) in operands.iter().zip(&signature.operands) {
            let ty = self.premise(&mut premises, operand)?;
            if let Some(type_term) =
                type_term.filter(|&type_term| !self.run.adopt(type_term, &mut premises.letters, ty))
            {
                let expected = build(self.run, &mut premises, type_term);
                self.equate(&mut premises, operand, ty, expected)?;
            }
        }
        let ty = build(self.run, &mut premises, signature.result);
        self.domain.collect(self.run, signature, &mut premises.letters, node);
        Ok((premises.substitution, ty))
    }

    /// A definition that is recursive, or has patterns, annotation variables or several bindings.
    pub(super) fn define_group(
        &mut self,
        env: Environment,
        id: DefinitionId,
    ) -> Result<(Substitution, Environment), SolveError> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let (outer, origin) = (env.len(), definition.bindings[0].value);
        let mut premises = Premises::new(env, definition.bindings.len());
        self.introduce(&mut premises, &definition.type_variables, origin);
        if definition.recursive {
            self.introduce(&mut premises, &definition.binders().collect::<Vec<_>>(), origin);
        }
        for (value, binding) in definition.bindings.iter().enumerate() {
            self.premise_of_type(&mut premises, binding.value, value)?;
            if definition.recursive {
                let expected = self.premise(&mut premises, binding.patterns[0])?;
                let actual = premises.letter(value);
                self.equate(&mut premises, binding.value, actual, expected)?;
            } else if let Some(name) = kernel.sole_name(binding) {
                let ty = premises.letter(value);
                Rc::make_mut(&mut premises.env).push((name, ty));
                self.run.name_value(definition, binding, name, ty);
            } else {
                self.introduce(&mut premises, &binding.binders, binding.patterns[0]);
                binding.patterns.iter().try_for_each(|&it| self.premise_of_type(&mut premises, it, value))?;
            }
        }
        let values: Vec<_> = premises.letters.into_iter().flatten().collect();
        Ok((premises.substitution, self.generalize(premises.env, outer, id, &values)?))
    }

    fn introduce(&mut self, premises: &mut Premises, names: &[BinderId], node: NodeId) {
        if !names.is_empty() {
            premises.env = self.assume(std::mem::take(&mut premises.env), names, node);
            self.run.introduced(names, node);
        }
    }

    fn premise(&mut self, premises: &mut Premises, node: NodeId) -> Result<Ty, SolveError> {
        let (substitution, ty) = self.infer(&premises.env, node)?;
        self.extend(premises, &substitution)?;
        Ok(ty)
    }

    fn premise_of_type(
        &mut self,
        premises: &mut Premises,
        node: NodeId,
        letter: usize,
    ) -> Result<(), SolveError> {
        let ty = self.premise(premises, node)?;
        match premises.letters[letter] {
            Some(expected) => self.equate(premises, node, ty, expected)?,
            None => premises.letters[letter] = Some(ty),
        }
        Ok(())
    }

    fn equate(
        &mut self,
        premises: &mut Premises,
        node: NodeId,
        actual: Ty,
        expected: Ty,
    ) -> Result<(), SolveError> {
        let unifier = self.unify(node, actual, expected)?;
        self.extend(premises, &unifier)
    }

    /// One walk applies the substitution to the environment and the letters, so that they go on sharing parts.
    fn extend(&mut self, premises: &mut Premises, newer: &Substitution) -> Result<(), SolveError> {
        if !newer.entries.is_empty() {
            let in_environment = Rc::make_mut(&mut premises.env).iter_mut().map(|(_, ty)| ty);
            self.apply_to_all(newer, &mut in_environment.chain(premises.letters.iter_mut().flatten()))?;
            premises.substitution = self.compose(newer, &premises.substitution)?;
        }
        Ok(())
    }
}
