//! The declarative rules, one case for each form.

use super::environment::{Environment, Mention, Presence};
use super::matching::{Matcher, Parameters};
use super::{CheckError, CheckErrorKind, Derivation, Scheme, TypeRef, at, require};
use crate::Generalize;
use crate::kernel::{
    Arm, BinderId, DefinitionId, Form, Kernel, NodeId, Origin, Primitive, Rules, TypeId, TypeTermId,
};

pub fn check(kernel: &Kernel, mut rules: Rules, derivation: &Derivation) -> Result<(), CheckError> {
    // With references, generalising everything is unsound, whatever was asked for.
    if kernel.uses_references && rules.generalize == Generalize::Always {
        rules.generalize = Generalize::Relaxed;
    }
    if rules.features().is_explicit {
        return super::explicit::check(kernel, rules, derivation);
    }
    if let Some(certificate) = derivation.subtyping.as_ref().filter(|_| rules.subsumes()) {
        return super::subtyping::check(kernel, rules, derivation, certificate);
    }
    let (matcher, environment) =
        (Matcher::new(derivation, &kernel.types), Environment::new(kernel, derivation.types.len()));
    let mut checker = Checker {
        kernel,
        rules,
        derivation,
        matcher,
        environment,
        assumptions: derivation.assumed.clone(),
        spare: Default::default(),
    };
    let definitions = || kernel.phrases.iter().filter_map(|phrase| Some((phrase, phrase.definition?)));
    for (phrase, id) in definitions() {
        let node = kernel.definitions[id].bindings[0].value;
        checker.enter(&phrase.assumes, Presence::Monomorphic).map_err(at(node))?;
    }
    definitions().try_for_each(|(_, id)| checker.definition(id))
}

pub struct Checker<'d> {
    pub kernel: &'d Kernel,
    pub rules: Rules,
    pub derivation: &'d Derivation,
    pub matcher: Matcher<'d>,
    pub environment: Environment,
    /// The constraints that hold here.
    pub assumptions: Vec<TypeRef>,
    /// Lent to each primitive in turn, so that none allocates.
    spare: (Vec<(TypeTermId, TypeRef)>, Parameters),
}

impl<'d> Checker<'d> {
    /// Verifies the judgement on a subterm and all above it, and gives its type.
    pub fn judgement(&mut self, mut node: NodeId) -> Result<TypeRef, CheckError> {
        let (ty, depth) = (self.conclusion(node)?, self.environment.depth());
        while let Form::Let(definition, bodies) = &self.kernel.nodes[node].form {
            self.opening(&self.kernel.definitions[*definition].opens, ty).map_err(at(node))?;
            self.definition(*definition)?;
            for &body in bodies {
                let body_type =
                    if body == bodies[0] { self.conclusion(body)? } else { self.judgement(body)? };
                require(self.matcher.equal(body_type, ty), CheckErrorKind::Rule).map_err(at(node))?;
            }
            node = bodies[0];
        }
        match &self.kernel.nodes[node].form {
            Form::Var(binder) => self.variable(node, *binder, ty),
            Form::Bound(binder) => self.bound(*binder, ty),
            Form::Fun { arms, .. } => return self.function(node, arms, ty, depth),
            Form::App(function, argument) => {
                let (function, argument) = (self.judgement(*function)?, self.judgement(*argument)?);
                self.arrow(function).and_then(|(from, to)| {
                    require(
                        self.matcher.equal(from, argument) && self.matcher.equal(to, ty),
                        CheckErrorKind::Rule,
                    )
                })
            }
            Form::Primitive(signature, operands) => {
                for &operand in operands {
                    self.judgement(operand)?;
                }
                self.matcher.is_closing_pattern =
                    self.kernel.first_row.is_some() && self.kernel.closes_row(node);
                let verdict = self.primitive(&self.kernel.primitives[*signature], operands, ty);
                self.matcher.is_closing_pattern = false;
                verdict
            }
            Form::Exists(variables, body) => {
                self.enter(variables, Presence::Monomorphic).map_err(at(node))?;
                let body = self.judgement(*body)?;
                require(self.matcher.equal(body, ty), CheckErrorKind::Rule)
            }
            Form::Let(..) => Ok(()),
        }
        .map_err(at(node))?;
        self.environment.leave(depth);
        Ok(ty)
    }

    fn conclusion(&self, node: NodeId) -> Result<TypeRef, CheckError> {
        let judgement = self.derivation.judgements[node].as_ref();
        judgement
            .map(|judgement| judgement.ty)
            .ok_or(CheckError { node, flaw: CheckErrorKind::MissingPremise })
    }

    pub fn scheme(&self, binder: BinderId) -> Result<&'d Scheme, CheckErrorKind> {
        self.derivation.schemes[binder].as_ref().ok_or(CheckErrorKind::MissingPremise)
    }

    pub fn enter(&mut self, binders: &[BinderId], presence: Presence) -> Result<(), CheckErrorKind> {
        for &binder in binders {
            let name = (binder, presence);
            if let Some(type_term) = self.kernel.binders[binder].declared() {
                let named = self.kernel.types.named_in(type_term).into_iter();
                let types =
                    named.map(|variable| Ok(self.scheme(variable)?.body)).collect::<Result<Vec<_>, _>>()?;
                self.environment.enter(&mut self.matcher, name, &types, &[])?;
            } else {
                let Scheme { quantified, body } = self.scheme(binder)?;
                let quantified = if presence == Presence::Polymorphic { &quantified[..] } else { &[] };
                self.environment.enter(&mut self.matcher, name, &[*body], quantified)?;
            }
        }
        Ok(())
    }

    fn variable(&mut self, node: NodeId, binder: BinderId, mut ty: TypeRef) -> Result<(), CheckErrorKind> {
        if let Some(&instance) = self.derivation.instances.get(&node) {
            let (plain, constraints) = self.unconstrained(instance);
            require(self.matcher.equal(plain, ty), CheckErrorKind::Instance)?;
            self.entails_all(constraints)?;
            ty = instance;
        }
        let fits = match (self.kernel.binders[binder].declared(), self.environment.presence[binder]) {
            (Some(type_term), _) => self.matcher.type_term(type_term, ty, &mut Parameters::default())?,
            (None, Presence::Absent) => false,
            (None, Presence::Monomorphic) => {
                self.matcher.equal(self.unconstrained(self.scheme(binder)?.body).0, ty)
            }
            (None, Presence::Polymorphic) => {
                let scheme = self.scheme(binder)?;
                self.matcher.is_instance(scheme, ty)? && self.instance_keeps_equality(scheme)?
            }
        };
        require(fits, CheckErrorKind::Instance)
    }

    /// A name's scheme must have as its body the very type that its pattern matched.
    pub fn bound(&mut self, binder: BinderId, ty: TypeRef) -> Result<(), CheckErrorKind> {
        let scheme = self.scheme(binder)?;
        let is_general = matches!(self.kernel.binders[binder].origin, Origin::Defined(..))
            && !scheme.quantified.is_empty();
        require(
            self.matcher.equal(self.unconstrained(scheme.body).0, ty),
            if is_general { CheckErrorKind::SideCondition(binder) } else { CheckErrorKind::Rule },
        )
    }

    fn arrow(&self, ty: TypeRef) -> Result<(TypeRef, TypeRef), CheckErrorKind> {
        match self.matcher.applied(ty) {
            Some((TypeId::ARROW, &[from, to])) => Ok((from, to)),
            _ => Err(CheckErrorKind::Rule),
        }
    }

    fn function(
        &mut self,
        node: NodeId,
        arms: &[Arm],
        ty: TypeRef,
        outer: usize,
    ) -> Result<TypeRef, CheckError> {
        let (from, to) = self.arrow(ty).map_err(at(node))?;
        let depth = self.environment.depth();
        for arm in arms {
            self.opening(&arm.opens, ty)
                .and_then(|()| self.enter(&arm.binders, Presence::Monomorphic))
                .map_err(at(node))?;
            let (pattern, body) = (self.judgement(arm.pattern)?, self.judgement(arm.body)?);
            require(self.matcher.equal(pattern, from) && self.matcher.equal(body, to), CheckErrorKind::Rule)
                .map_err(at(node))?;
            self.environment.leave(depth);
        }
        self.environment.leave(outer);
        Ok(ty)
    }

    /// The judgements on the operands are verified already.
    fn primitive(
        &mut self,
        signature: &Primitive,
        operands: &[NodeId],
        ty: TypeRef,
    ) -> Result<(), CheckErrorKind> {
        let (mut needs, mut parameters) = std::mem::take(&mut self.spare);
        for (type_term, &operand) in signature.operands.iter().zip(operands) {
            if let Some(type_term) = *type_term {
                needs.push((type_term, self.conclusion(operand).map_err(|objection| objection.flaw)?));
            }
        }
        needs.push((signature.result, ty));
        for &(variable, type_term) in &signature.aliases {
            needs.push((type_term, self.scheme(variable)?.body));
        }
        require(self.matcher.all_type_terms(&needs, &mut parameters)?, CheckErrorKind::Rule)?;
        signature
            .requires
            .iter()
            .try_for_each(|&constraint| self.entails_type_term(constraint, &parameters))?;
        needs.clear();
        parameters.clear();
        self.spare = (needs, parameters);
        Ok(())
    }

    /// The hidden types that a construct opens must be new to the environment and to its own type.
    fn opening(&mut self, opens: &[TypeId], ty: TypeRef) -> Result<(), CheckErrorKind> {
        if opens.is_empty() {
            return Ok(());
        }
        let in_result = self.environment.mentions_of(&mut self.matcher, &[ty])?;
        let is_out = |&&head: &&TypeId| {
            self.environment.has(Mention::Hidden(head)) || in_result.contains(&Mention::Hidden(head))
        };
        opens.iter().find(is_out).map_or(Ok(()), |&head| Err(CheckErrorKind::Escape(head)))
    }

    /// Verifies a definition, and brings its names into scope.
    fn definition(&mut self, id: DefinitionId) -> Result<(), CheckError> {
        let definition = &self.kernel.definitions[id];
        let here = at(definition.owner.unwrap_or(definition.bindings[0].value));
        let (binders, depth): (Vec<_>, _) = (definition.binders().collect(), self.environment.depth());
        self.enter(&definition.inner_binders().collect::<Vec<_>>(), Presence::Polymorphic).map_err(&here)?;
        let with_inner = self.environment.depth();
        self.enter(&definition.type_variables, Presence::Monomorphic).map_err(&here)?;
        self.enter(&definition.rigid, Presence::Monomorphic).map_err(&here)?;
        if definition.recursive {
            self.enter(&binders, Presence::Monomorphic).map_err(&here)?;
        }
        let split = self.derivation.splits.get(&id);
        let signature = self.kernel.classes.signature(id);
        if let Some(signature) = signature {
            self.assumes_context(&signature.context, split).map_err(&here)?;
        }
        self.assume(split);
        let mut types = Vec::new();
        for binding in &definition.bindings {
            let ty = self.judgement(binding.value)?;
            types.push(ty);
            if binding.patterns.is_empty() {
                self.bound(binding.binders[0], ty).map_err(&here)?;
            }
            for &pattern in &binding.patterns {
                let is_about_scheme =
                    |objection: CheckError| matches!(objection.flaw, CheckErrorKind::SideCondition(_));
                let matched = self
                    .judgement(pattern)
                    .map_err(|it| if is_about_scheme(it) { here(it.flaw) } else { it })?;
                require(self.matcher.equal(matched, ty), CheckErrorKind::Rule).map_err(&here)?;
            }
        }
        self.environment.leave(with_inner);
        let held = self.restricted(definition, &types).map_err(&here)?;
        self.polymorphism(definition, signature.is_some(), &held).map_err(&here)?;
        self.rigid_keep_their_sort(definition).map_err(&here)?;
        self.environment.leave(depth);
        self.generalization(definition, &held).map_err(&here)?;
        let schemes = binders.iter().map(|&binder| self.scheme(binder)).collect::<Result<Vec<_>, _>>();
        schemes.and_then(|schemes| self.discharge(split, &schemes)).map_err(&here)?;
        self.enter(&binders, Presence::Polymorphic).map_err(&here)
    }
}
