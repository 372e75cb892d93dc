//! The typing rules. A subterm's own type follows its rule, and subsumption leads to the type in its judgement.

use super::closure::Closure;
use super::{Certificate, QUANTIFIED};
use crate::arena::Arena;
use crate::kernel::{
    Arm, BinderId, DefinitionId, DefinitionKind, Form, Kernel, NodeId, Primitive, Rules, TypeId, TypeTerm,
};
use crate::matching::{Matcher, Parameters};
use crate::{CheckError, CheckErrorKind, Derivation, Scheme, TypeRef};
use crate::{at, require};

pub fn check(
    kernel: &Kernel,
    rules: Rules,
    derivation: &Derivation,
    certificate: &Certificate,
) -> Result<(), CheckError> {
    let closure = Closure::new(Matcher::new(derivation, &kernel.types), certificate);
    let entries = Arena::filled(kernel.binders.len(), None);
    let mut checker = Checker { kernel, rules, derivation, closure, entries, level: 1 };
    for (nth, (phrase, id)) in kernel.phrases.iter().filter_map(|it| Some((it, it.definition?))).enumerate() {
        let here = at(kernel.definitions[id].bindings[0].value);
        if nth == 0 {
            checker.closure.verify().map_err(&here)?;
        }
        checker.enter(&phrase.assumes).map_err(&here)?;
        checker.definition(id)?;
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum Entry {
    Type(TypeRef),
    Scheme,
}

pub struct Checker<'d> {
    pub kernel: &'d Kernel,
    pub rules: Rules,
    pub derivation: &'d Derivation,
    pub closure: Closure<'d>,
    /// Γ. Lowering has resolved the names, so none need ever leave.
    entries: Arena<BinderId, Option<Entry>>,
    /// No type in Γ is deeper than this.
    level: u32,
}

impl<'d> Checker<'d> {
    pub fn scheme(&self, binder: BinderId) -> Result<&'d Scheme, CheckErrorKind> {
        self.derivation.schemes[binder].as_ref().ok_or(CheckErrorKind::MissingPremise)
    }

    /// A name's type before any simplification.
    pub fn inner_type(&self, binder: BinderId) -> Result<TypeRef, CheckErrorKind> {
        let simplified = self.closure.certificate.evidence.simplified.get(&binder);
        simplified.map_or_else(|| Ok(self.scheme(binder)?.body), |simplified| Ok(simplified.inner))
    }

    /// The τ of `C ⇒ τ`, and the sides of each constraint.
    pub fn unpack(&self, ty: TypeRef) -> Result<(TypeRef, Vec<(TypeRef, TypeRef)>), CheckErrorKind> {
        let Some((TypeId::GIVEN, [ty, constraints @ ..])) = self.closure.matcher.applied(ty) else {
            return Ok((ty, Vec::new()));
        };
        let sides = |&constraint| match self.closure.matcher.applied(constraint) {
            Some((TypeId::BELOW, &[lower, upper])) => Ok((lower, upper)),
            _ => Err(CheckErrorKind::Constraint),
        };
        Ok((*ty, constraints.iter().map(sides).collect::<Result<_, _>>()?))
    }

    fn enter(&mut self, binders: &[BinderId]) -> Result<(), CheckErrorKind> {
        binders.iter().try_for_each(|&binder| {
            let ty = self.inner_type(binder)?;
            self.entries[binder] = Some(Entry::Type(ty));
            require(self.closure.level(ty) <= self.level, CheckErrorKind::SideCondition(binder))
        })
    }

    fn same(&mut self, one: TypeRef, other: TypeRef) -> Result<(), CheckErrorKind> {
        require(self.closure.matcher.equal(one, other), CheckErrorKind::Rule)
    }

    /// The type that a subterm's rule gives, and that in its judgement.
    pub fn types_of(&self, node: NodeId) -> Result<(TypeRef, TypeRef), CheckErrorKind> {
        let ty = self.derivation.judgements[node].as_ref().ok_or(CheckErrorKind::MissingPremise)?.ty;
        let own = self.closure.certificate.evidence.own.get(&node).copied().unwrap_or(ty);
        let (lower, upper) = if self.kernel.is_pattern(node) { (ty, own) } else { (own, ty) };
        require(self.closure.has(lower, upper), CheckErrorKind::Constraint).map(|()| (own, ty))
    }

    /// Verifies the judgement on a subterm and all above it, and gives its type.
    fn judgement(&mut self, mut node: NodeId) -> Result<TypeRef, CheckError> {
        let (mut own, ty) = self.types_of(node).map_err(at(node))?;
        while let Form::Let(definition, bodies) = &self.kernel.nodes[node].form {
            self.definition(*definition)?;
            bodies[1..].iter().try_for_each(|&body| self.subterm(body, own))?;
            let (next, body_type) = self.types_of(bodies[0]).map_err(at(bodies[0]))?;
            self.same(body_type, own).map_err(at(node))?;
            (node, own) = (bodies[0], next);
        }
        match &self.kernel.nodes[node].form {
            Form::Var(binder) => self.variable(node, *binder, own),
            Form::Bound(binder) => self.inner_type(*binder).and_then(|inner| self.same(inner, own)),
            Form::Fun { arms, .. } => return self.function(node, arms, own).map(|()| ty),
            Form::App(function, argument) => {
                let function = self.judgement(*function)?;
                let (from, to) = self.arrow(function).map_err(at(node))?;
                self.subterm(*argument, from)?;
                self.same(to, own)
            }
            Form::Primitive(signature, operands) => {
                let types: Result<Vec<_>, _> = operands.iter().map(|&it| self.judgement(it)).collect();
                self.primitive(node, &self.kernel.primitives[*signature], &types?, own)
            }
            Form::Exists(variables, body) => {
                self.enter(variables).map_err(at(node))?;
                return self.subterm(*body, own).map(|()| ty);
            }
            Form::Let(..) => Ok(()),
        }
        .map(|()| ty)
        .map_err(at(node))
    }

    fn subterm(&mut self, node: NodeId, wanted: TypeRef) -> Result<(), CheckError> {
        let ty = self.judgement(node)?;
        self.same(ty, wanted).map_err(at(node))
    }

    fn arrow(&self, ty: TypeRef) -> Result<(TypeRef, TypeRef), CheckErrorKind> {
        let Some((TypeId::ARROW, &[from, to])) = self.closure.matcher.applied(ty) else {
            return Err(CheckErrorKind::Rule);
        };
        Ok((from, to))
    }

    fn function(&mut self, node: NodeId, arms: &[Arm], own: TypeRef) -> Result<(), CheckError> {
        let (from, to) = self.arrow(own).map_err(at(node))?;
        arms.iter().try_for_each(|arm| {
            self.enter(&arm.binders).map_err(at(node))?;
            self.subterm(arm.pattern, from)?;
            self.subterm(arm.body, to)
        })
    }

    fn variable(&mut self, node: NodeId, binder: BinderId, own: TypeRef) -> Result<(), CheckErrorKind> {
        let instance = self.derivation.instances.get(&node).copied().unwrap_or(own);
        let (plain, constraints) = self.unpack(instance)?;
        self.same(plain, own)?;
        require(
            constraints.iter().all(|&(lower, upper)| self.closure.has(lower, upper)),
            CheckErrorKind::Constraint,
        )?;
        let fits = match (self.kernel.binders[binder].declared(), self.entries[binder]) {
            (Some(type_term), _) => {
                self.closure.matcher.type_term(type_term, instance, &mut Parameters::default())?
            }
            (None, Some(Entry::Type(ty))) => self.closure.matcher.equal(ty, instance),
            (None, Some(Entry::Scheme)) => {
                let scheme = self.scheme(binder)?;
                self.closure.matcher.instance(scheme, instance)?.is_some()
            }
            (None, None) => false,
        };
        require(fits, CheckErrorKind::Instance)
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[TypeRef],
        own: TypeRef,
    ) -> Result<(), CheckErrorKind> {
        let required = self.closure.certificate.evidence.required.get(&node).map_or(&[][..], Vec::as_slice);
        require(
            required.len() == signature.aliases.len() + signature.requires.len(),
            CheckErrorKind::MissingPremise,
        )?;
        require(
            required.iter().all(|&(lower, upper)| self.closure.has(lower, upper)),
            CheckErrorKind::Constraint,
        )?;
        let mut needs = vec![(signature.result, own)];
        needs.extend(
            signature.operands.iter().zip(operands).filter_map(|(type_term, &ty)| type_term.zip(Some(ty))),
        );
        for (&(variable, type_term), &(named, ty)) in signature.aliases.iter().zip(required) {
            require(
                self.scheme(variable)?.body == named && self.closure.has(ty, named),
                CheckErrorKind::Constraint,
            )?;
            needs.push((type_term, ty));
        }
        for (&constraint, &(lower, upper)) in
            signature.requires.iter().zip(&required[signature.aliases.len()..])
        {
            let TypeTerm::Apply(TypeId::BELOW, sides) = self.kernel.types.type_term(constraint) else {
                return Err(CheckErrorKind::Rule);
            };
            needs.extend([(sides[0], lower), (sides[1], upper)]);
        }
        let (matcher, mut parameters) = (&mut self.closure.matcher, Parameters::default());
        needs.iter().try_for_each(|&(type_term, ty)| {
            require(matcher.type_term(type_term, ty, &mut parameters)?, CheckErrorKind::Rule)
        })
    }

    fn definition(&mut self, id: DefinitionId) -> Result<(), CheckError> {
        let (definition, outer) = (&self.kernel.definitions[id], self.level);
        let here = at(definition.owner.unwrap_or(definition.bindings[0].value));
        let (binders, generalizes): (Vec<_>, _) =
            (definition.binders().collect(), self.rules.generalizes(definition));
        self.level += u32::from(generalizes);
        self.enter(&[&binders[..], &definition.type_variables, &definition.rigid].concat()).map_err(&here)?;
        for binding in &definition.bindings {
            let ty = self.judgement(binding.value)?;
            binding.patterns.iter().try_for_each(|&pattern| self.subterm(pattern, ty))?;
            if binding.patterns.is_empty() {
                self.inner_type(binding.binders[0]).and_then(|inner| self.same(inner, ty)).map_err(&here)?;
            }
        }
        self.level = outer;
        if generalizes {
            self.generalization(definition, outer).map_err(&here)?;
            binders.iter().for_each(|&binder| self.entries[binder] = Some(Entry::Scheme));
        } else if definition.kind == DefinitionKind::Expression && self.kernel.last_definition() == Some(id) {
            // An earlier expression's type is only shown, and later phrases may narrow it.
            self.subsumes(&binders, 0, QUANTIFIED).map_err(&here)?;
        }
        Ok(())
    }
}
