//! The rules, one case for each form.

use super::Verifier;
use super::types::{Formula, Node};
use super::{Proof, ProofId};
use crate::kernel::{Construct, Definition, DefinitionKind, Form, NodeId, Primitive, TypeId};
use crate::{CheckError, CheckErrorKind};
use crate::{at, require};

/// A judgement, with its types read.
struct Claim<'c> {
    node: NodeId,
    ty: Formula,
    premises: &'c [ProofId],
    instance: Vec<Option<Formula>>,
    general: Vec<Formula>,
}

impl Claim<'_> {
    /// The type that the construct builds or takes apart.
    fn principal(&self) -> Result<Formula, CheckErrorKind> {
        self.instance.last().copied().flatten().ok_or(CheckErrorKind::Rule)
    }
}

/// A flaw of the judgement in hand, or an objection to one above it.
enum ProofError {
    Here(CheckErrorKind),
    Above(CheckError),
}

impl From<CheckErrorKind> for ProofError {
    fn from(flaw: CheckErrorKind) -> ProofError {
        ProofError::Here(flaw)
    }
}

impl From<CheckError> for ProofError {
    fn from(objection: CheckError) -> ProofError {
        ProofError::Above(objection)
    }
}

impl ProofError {
    fn at(node: NodeId) -> impl Fn(ProofError) -> CheckError {
        move |fault| match fault {
            ProofError::Here(flaw) => CheckError { node, flaw },
            ProofError::Above(objection) => objection,
        }
    }
}

impl<'v> Verifier<'v> {
    fn claim(&mut self, id: ProofId) -> Result<Claim<'v>, CheckError> {
        let Proof { node, ty, premises, instance, general } = &self.proofs.judgements[id];
        let mut read = |&ty| self.inferred(ty).map_err(at(*node));
        Ok(Claim {
            node: *node,
            premises,
            instance: instance
                .iter()
                .map(|ty| ty.as_ref().map(&mut read).transpose())
                .collect::<Result<_, _>>()?,
            general: general.iter().map(&mut read).collect::<Result<_, _>>()?,
            ty: read(ty)?,
        })
    }

    /// Verifies a judgement on a term and all above it, and gives its type. It loops along a run of `let`.
    fn term(&mut self, id: ProofId) -> Result<Formula, CheckError> {
        let (mut claim, kept) = (self.claim(id)?, self.entries.len());
        let ty = claim.ty;
        while let Form::Let(definition, bodies) = &self.kernel.nodes[claim.node].form {
            let body = self.around_body(&claim, &self.kernel.definitions[*definition], bodies.len());
            claim = body.map_err(ProofError::at(claim.node))?;
        }
        self.conclude(&claim).map_err(ProofError::at(claim.node))?;
        self.forget(kept);
        Ok(ty)
    }

    fn has(&mut self, premise: ProofId, needed: Formula) -> Result<(), ProofError> {
        let ty = self.term(premise)?;
        Ok(self.subsume(ty, needed)?)
    }

    fn conclude(&mut self, claim: &Claim) -> Result<(), ProofError> {
        let is_repeated = self.are_about(claim.premises, claim.premises.iter().map(|_| claim.node)).is_ok()
            && !claim.premises.is_empty();
        if !claim.general.is_empty() || is_repeated {
            require(
                !self.is_restricted || self.kernel.nodes[claim.node].is_value,
                CheckErrorKind::NotAValue,
            )?;
            require(claim.general.iter().all(|&variable| self.is_new(variable)), CheckErrorKind::NotFresh)?;
        }
        let mut ty = if is_repeated { self.conjunction(claim.premises) } else { self.construct(claim) }?;
        for &variable in claim.general.iter().rev() {
            ty = self.all.quantify(TypeId::FORALL, variable, ty)?;
        }
        Ok(self.subsume(ty, claim.ty)?)
    }

    /// A term has all the types that it was shown to have.
    fn conjunction(&mut self, premises: &[ProofId]) -> Result<Formula, ProofError> {
        let mut ty = self.term(premises[0])?;
        for &premise in &premises[1..] {
            let sides = [ty, self.term(premise)?];
            ty = self.all.make(Node::Apply(TypeId::BOTH, sides.into()));
        }
        Ok(ty)
    }

    fn construct(&mut self, claim: &Claim) -> Result<Formula, ProofError> {
        let (kernel, premises) = (self.kernel, claim.premises);
        self.are_about(premises, kernel.children(claim.node))?;
        match &kernel.nodes[claim.node].form {
            Form::Var(binder) => Ok(match kernel.binders[*binder].declared() {
                Some(scheme) => self.written(scheme, &claim.instance)?,
                None => *self.named.get(binder).ok_or(CheckErrorKind::Instance)?,
            }),
            Form::Fun { .. } => {
                let ([from, to], kept) = (self.arrow(claim)?, self.entries.len());
                for arm in premises.chunks(2) {
                    self.matches(arm[0], from)?;
                    self.has(arm[1], to)?;
                    self.forget(kept);
                }
                Ok(claim.principal()?)
            }
            Form::App(..) => {
                let [from, to] = self.arrow(claim)?;
                self.has(premises[0], claim.principal()?)?;
                self.has(premises[1], from).map(|()| to)
            }
            Form::Exists(variables, _) => {
                for (&variable, ty) in variables.iter().zip(&claim.instance) {
                    self.assume(variable, ty.ok_or(CheckErrorKind::Rule)?)?;
                }
                Ok(self.term(premises[0])?)
            }
            Form::Primitive(signature, _) => self.primitive(claim, &kernel.primitives[*signature]),
            Form::Bound(_) | Form::Let(..) => Err(CheckErrorKind::Rule.into()),
        }
    }

    fn arrow(&self, claim: &Claim) -> Result<[Formula; 2], CheckErrorKind> {
        self.all.parts(claim.principal()?, TypeId::ARROW)?.try_into().map_err(|_| CheckErrorKind::Rule)
    }

    fn primitive(&mut self, claim: &Claim, signature: &Primitive) -> Result<Formula, ProofError> {
        match signature.construct {
            Construct::TypeFunction(binder) => {
                let [variable] = claim.general[..] else { return Err(CheckErrorKind::Rule.into()) };
                self.assume(binder, variable)?;
                Ok(self.term(claim.premises[0])?)
            }
            Construct::TypeApplication(argument) => {
                self.has(claim.premises[0], claim.principal()?)?;
                let argument = self.written(argument, &claim.instance)?;
                Ok(self.all.instantiate(TypeId::FORALL, claim.principal()?, argument)?)
            }
            Construct::Pack(witness) => {
                let witness = self.written(witness, &claim.instance)?;
                let contents = self.all.instantiate(TypeId::EXISTS, claim.principal()?, witness)?;
                self.has(claim.premises[0], contents)?;
                Ok(claim.principal()?)
            }
            _ => {
                for (&premise, type_term) in claim.premises.iter().zip(&signature.operands) {
                    let ty = self.term(premise)?;
                    let needed =
                        type_term.map_or(Ok(ty), |type_term| self.written(type_term, &claim.instance))?;
                    self.subsume(ty, needed)?;
                }
                Ok(self.written(signature.result, &claim.instance)?)
            }
        }
    }

    /// Verifies that a pattern can match a value of type `given`, and brings its names into scope.
    fn matches(&mut self, id: ProofId, given: Formula) -> Result<(), CheckError> {
        let claim = self.claim(id)?;
        self.pattern(&claim, given).map_err(ProofError::at(claim.node))
    }

    fn pattern(&mut self, claim: &Claim, given: Formula) -> Result<(), ProofError> {
        self.are_about(claim.premises, self.kernel.children(claim.node))?;
        self.subsume(given, claim.ty)?;
        match self.kernel.nodes[claim.node].form {
            Form::Bound(binder) => Ok(self.assume(binder, claim.ty)?),
            Form::Primitive(signature, _) => {
                let signature = &self.kernel.primitives[signature];
                require(self.written(signature.result, &claim.instance)? == claim.ty, CheckErrorKind::Rule)?;
                for (&premise, type_term) in claim.premises.iter().zip(&signature.operands) {
                    let part = self.written(type_term.ok_or(CheckErrorKind::Rule)?, &claim.instance)?;
                    self.matches(premise, part)?;
                }
                Ok(())
            }
            _ => Err(CheckErrorKind::Rule.into()),
        }
    }

    /// Verifies all of a `let`, `match` or `use` but its first body, whose judgement it gives.
    fn around_body(
        &mut self,
        claim: &Claim,
        definition: &Definition,
        bodies: usize,
    ) -> Result<Claim<'v>, ProofError> {
        self.are_about(claim.premises, self.kernel.children(claim.node))?;
        let (parts, bodies) = claim.premises.split_at(claim.premises.len() - bodies);
        match definition.kind {
            DefinitionKind::Use => self.opening(claim, definition)?,
            _ => self.definition(definition, parts)?,
        }
        bodies[1..].iter().try_for_each(|&body| self.has(body, claim.ty))?;
        let first = self.claim(bodies[0])?;
        self.subsume(first.ty, claim.ty)?;
        Ok(first)
    }

    fn opening(&mut self, claim: &Claim, definition: &Definition) -> Result<(), ProofError> {
        let [Some(hidden), Some(package)] = claim.instance[..] else {
            return Err(CheckErrorKind::Rule.into());
        };
        self.has(claim.premises[0], package)?;
        let is_outside =
            self.all.free_in(package)?.contains(&hidden) || self.all.free_in(claim.ty)?.contains(&hidden);
        require(self.is_new(hidden) && !is_outside, CheckErrorKind::NotFresh)?;
        definition.rigid.iter().try_for_each(|&name| self.assume(name, hidden))?;
        let contents = self.all.instantiate(TypeId::EXISTS, package, hidden)?;
        Ok(self.matches(claim.premises[1], contents)?)
    }

    /// Verifies a definition, whose premises are each value and then its patterns.
    pub(super) fn definition(
        &mut self,
        definition: &Definition,
        premises: &[ProofId],
    ) -> Result<(), CheckError> {
        let (mut rest, mut values) = (premises, Vec::new());
        for binding in &definition.bindings {
            let (value, patterns) = (rest[0], &rest[1..=binding.patterns.len()]);
            rest = &rest[patterns.len() + 1..];
            let ty = if definition.recursive { self.claim(value)?.ty } else { self.term(value)? };
            values.extend(definition.recursive.then_some(value));
            if patterns.is_empty() {
                self.assume(binding.binders[0], ty).map_err(at(binding.value))?;
            }
            patterns.iter().try_for_each(|&pattern| self.matches(pattern, ty))?;
        }
        values.into_iter().try_for_each(|value| self.term(value).map(drop))
    }
}
