//! The rule of each construct, given the type that is expected of it if that is known.

use super::{Checker, Choices, ExplicitError, Lack, ProofId, Use, Way};
use crate::kernel::{Arm, BinderId, Construct, Form, NodeId, Place, Primitive, TypeId, TypeTerm, TypeTermId};
use crate::state::SolveError;
use crate::types::{Label, Level, Ty};

/// The type that a rule gives, and how it was used.
pub(super) type Found = Result<(Ty, Use), SolveError>;

impl Checker<'_, '_> {
    pub(super) fn own(
        &mut self,
        node: NodeId,
        expected: Option<Ty>,
        choices: &mut Choices,
    ) -> Result<ProofId, SolveError> {
        self.open_call(node, expected, Way::Own)?;
        let guide = self.guide(expected);
        if let Some(scheme) = self.implicit_scheme(node) {
            let (ty, used) = self.implicit(node, scheme, guide);
            return self.leave(node, ty, expected, used);
        }
        let (ty, used) = match self.form(node) {
            Form::Var(binder) => Ok((self.run.instance(*binder, node)?, Use::default())),
            Form::Fun { arms, .. } => self.function(node, arms, guide),
            Form::App(function, argument) => self.application(node, [*function, *argument], guide, choices),
            Form::Exists(variables, body) => self.exists(node, variables, *body, guide),
            Form::Primitive(signature, operands) => match self.run.kernel.primitives[*signature].construct {
                Construct::TypeFunction(binder) => self.type_function(node, binder, operands[0], guide),
                Construct::TypeApplication(type_term) => {
                    self.type_application(node, operands[0], type_term, choices)
                }
                Construct::Pack(witness) => self.package(node, witness, operands[0], guide),
                _ => self.primitive(node, &self.run.kernel.primitives[*signature], operands, guide),
            },
            Form::Let(..) | Form::Bound(_) => {
                unreachable!("definitions and patterns have rules of their own")
            }
        }?;
        self.leave(node, ty, expected, used)
    }

    /// The scheme of a prelude's name or a constant, whose variables need no `[T]`.
    pub(super) fn implicit_scheme(&self, node: NodeId) -> Option<TypeTermId> {
        let kernel = self.run.kernel;
        match self.form(node) {
            Form::Var(binder) => kernel.binders[*binder].declared(),
            Form::Primitive(signature, operands) if operands.is_empty() => {
                Some(kernel.primitives[*signature].result)
            }
            _ => None,
        }
    }

    /// It is quantified over as many variables as it has type arguments, and the rest are unknowns.
    fn implicit(&mut self, node: NodeId, scheme: TypeTermId, expected: Option<Ty>) -> (Ty, Use) {
        let kernel = self.run.kernel;
        let mut instance = vec![None; kernel.types.parameters(scheme) as usize];
        let applied = std::iter::successors(Some(node), |&inner| match kernel.nodes[inner].place {
            Place::Operand(outer, _) if self.callee(outer).is_some() => Some(outer),
            _ => None,
        });
        let count = applied.skip(1).take(instance.len()).count();
        let bind =
            |slot: &mut Option<Ty>| *slot.insert(self.run.graph.variable(Label::Fresh, node, Level::GROUND));
        let general: Vec<Ty> = instance[..count].iter_mut().map(bind).collect();
        if let (Some(expected), Form::Primitive(..)) = (expected, self.form(node)) {
            self.read_off(scheme, &mut instance, expected);
        }
        let body = self.build(scheme, &mut instance, node);
        let ty =
            general.iter().rfold(body, |body, &bound| self.run.graph.apply(TypeId::FORALL, &[bound, body]));
        (ty, Use { instance, general, ..Use::default() })
    }

    fn function(&mut self, node: NodeId, arms: &[Arm], expected: Option<Ty>) -> Found {
        let graph = &self.run.graph;
        let (mut from, mut to) =
            expected.filter(|&ty| graph.head(ty) == Some(TypeId::ARROW)).map(|ty| graph.sides(ty)).unzip();
        let mut premises = Vec::new();
        for arm in arms {
            let pattern = self.pattern(arm.pattern, from)?;
            from.get_or_insert(self.type_in(pattern));
            if premises.is_empty() {
                self.enter(node)
            } else {
                self.run.introduced(&arm.binders, arm.pattern)
            }
            let body = self.term(arm.body, to)?;
            to.get_or_insert(self.type_in(body));
            premises.extend([pattern, body]);
        }
        let (from, to) = from.zip(to).expect("a function has an arm");
        let ty = self.run.graph.arrow(from, to);
        Ok((ty, Use { premises, instance: vec![Some(ty)], ..Use::default() }))
    }

    fn type_function(&mut self, node: NodeId, binder: BinderId, body: NodeId, expected: Option<Ty>) -> Found {
        if !self.may_generalize(body) {
            return Err(self.refuse(body, ExplicitError::NotAValue));
        }
        let outer = self.run.level;
        self.run.level = outer.deeper();
        let variable = self.name_type(binder, node, self.run.level);
        let expected = expected.filter(|&ty| self.run.graph.head(ty) == Some(TypeId::FORALL));
        let inner = expected.map(|ty| self.run.graph.open(ty, variable)).transpose()?;
        self.enter(node);
        let proof = self.term(body, inner)?;
        let ty = match expected {
            Some(ty) => ty,
            None => self.run.graph.close(variable, self.type_in(proof), node)?,
        };
        self.leave_scope(ty, outer)?;
        Ok((ty, Use { premises: vec![proof], general: vec![variable], ..Use::default() }))
    }

    fn package(
        &mut self,
        node: NodeId,
        witness: TypeTermId,
        contents: NodeId,
        expected: Option<Ty>,
    ) -> Found {
        let ty = match expected {
            Some(ty) if self.run.graph.head(ty) == Some(TypeId::EXISTS) => ty,
            Some(expected) => return Err(self.refuse(node, ExplicitError::NoPackage { expected })),
            None if self.follows_failure() => self.unknown_with(TypeId::EXISTS, node),
            None => return Err(self.refuse(node, ExplicitError::NeedsAnnotation(Lack::Package))),
        };
        let (inner, instance) = self.instantiate(node, ty, witness)?;
        self.enter(node);
        Ok((ty, Use { premises: vec![self.term(contents, Some(inner))?], instance, ..Use::default() }))
    }

    /// The body of a quantified type with a written type for its variable, and the rule's instance.
    pub(super) fn instantiate(
        &mut self,
        node: NodeId,
        ty: Ty,
        argument: TypeTermId,
    ) -> Result<(Ty, Vec<Option<Ty>>), SolveError> {
        let mut instance = vec![None; self.run.kernel.types.parameters(argument) as usize];
        let argument = self.build(argument, &mut instance, node);
        instance.push(Some(ty));
        Ok((self.run.graph.open(ty, argument)?, instance))
    }

    fn exists(&mut self, node: NodeId, variables: &[BinderId], body: NodeId, expected: Option<Ty>) -> Found {
        let instance = self.run.assume(variables, node).into_iter().map(Some).collect();
        self.enter(node);
        let proof = self.term(body, expected)?;
        Ok((self.type_in(proof), Use { premises: vec![proof], instance, ..Use::default() }))
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[NodeId],
        expected: Option<Ty>,
    ) -> Found {
        let mut instance = vec![None; signature.parameters(&self.run.kernel.types)];
        // What takes a value apart learns its type from the value.
        let takes_apart =
            matches!(signature.construct, Construct::Operator(_) | Construct::Field(_) | Construct::Index);
        if let Some(expected) = expected.filter(|_| !takes_apart) {
            self.read_off(signature.result, &mut instance, expected);
        }
        self.enter(node);
        let used = self.operands(node, signature, operands, instance, Self::term)?;
        let mut instance = used.instance;
        Ok((self.build(signature.result, &mut instance, node), Use { instance, ..used }))
    }

    /// Each operand is checked if its type is settled by now, and otherwise settles it.
    pub(super) fn operands(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[NodeId],
        mut instance: Vec<Option<Ty>>,
        judge: fn(&mut Self, NodeId, Option<Ty>) -> Result<ProofId, SolveError>,
    ) -> Result<Use, SolveError> {
        let mut premises = Vec::new();
        for (&operand, &type_term) in operands.iter().zip(&signature.operands) {
            let settled = type_term.filter(|&type_term| !self.is_unchosen(type_term, &instance));
            let expected = settled.map(|type_term| self.build(type_term, &mut instance, node));
            let proof = judge(self, operand, expected)?;
            if let Some(type_term) = type_term {
                self.run.adopt(type_term, &mut instance, self.type_in(proof));
            }
            premises.push(proof);
        }
        Ok(Use { premises, instance, ..Use::default() })
    }

    fn is_unchosen(&self, type_term: TypeTermId, instance: &[Option<Ty>]) -> bool {
        matches!(self.run.kernel.types.type_term(type_term), TypeTerm::Parameter(index) if instance[*index as usize].is_none())
    }
}
