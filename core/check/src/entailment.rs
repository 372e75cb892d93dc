//! Constraints: whether one follows from those that are assumed, by its domain's rules.

use super::check::Checker;
use super::environment::Mention;
use super::matching::Parameters;
use super::require;
use super::{CheckErrorKind, Scheme, Split, TypeRef};
use crate::ForallIntro;
use crate::kernel::{Argument, Predicate, TypeId, TypeTerm, TypeTermId};
use crate::limits::INSTANCE_DEPTH;
use rustc_hash::FxHashSet;

impl<'d> Checker<'d> {
    /// The τ and the C of `C ⇒ τ`. Any other type has no constraints.
    pub fn unconstrained(&self, ty: TypeRef) -> (TypeRef, &'d [TypeRef]) {
        match self.matcher.applied(ty) {
            Some((TypeId::GIVEN, [ty, constraints @ ..])) => (*ty, constraints),
            _ => (ty, &[]),
        }
    }

    fn parts(&self, constraints: TypeRef) -> &'d [TypeRef] {
        self.matcher.applied(constraints).map_or(&[], |(_, parts)| parts)
    }

    pub fn entails_all(&mut self, constraints: &[TypeRef]) -> Result<(), CheckErrorKind> {
        for &constraint in constraints {
            let (head, arguments) = self.matcher.applied(constraint).ok_or(CheckErrorKind::Constraint)?;
            require(self.entails(head, arguments, 0)?, CheckErrorKind::Constraint)?;
        }
        Ok(())
    }

    /// A row's constraint, whose arguments are the row's parameters.
    pub fn entails_type_term(
        &mut self,
        constraint: TypeTermId,
        parameters: &Parameters,
    ) -> Result<(), CheckErrorKind> {
        require(self.entails_written(constraint, parameters, 0)?, CheckErrorKind::Constraint)
    }

    fn entails_written(
        &mut self,
        constraint: TypeTermId,
        parameters: &Parameters,
        depth: u32,
    ) -> Result<bool, CheckErrorKind> {
        let TypeTerm::Apply(head, parts) = self.kernel.types.type_term(constraint) else { return Ok(false) };
        let arguments: Option<Vec<_>> = parts.iter().map(|&part| self.find(part, parameters)).collect();
        arguments.map_or(Ok(false), |arguments| self.entails(*head, &arguments, depth))
    }

    /// A type of the derivation that a type term stands for.
    fn find(&mut self, type_term: TypeTermId, parameters: &Parameters) -> Option<TypeRef> {
        if let TypeTerm::Parameter(index) = self.kernel.types.type_term(type_term) {
            return parameters.get(index).copied();
        }
        let mut types = self.derivation.types.iter().map(|(ty, _)| ty);
        types.find(|&ty| {
            self.matcher.trying(|matcher| matcher.type_term(type_term, ty, &mut parameters.clone()))
                == Ok(true)
        })
    }

    fn entails(&mut self, head: TypeId, arguments: &[TypeRef], depth: u32) -> Result<bool, CheckErrorKind> {
        let kernel = self.kernel;
        let constructor = &kernel.types.constructors[head];
        if let (Some(Predicate::Field), &[subject, field]) = (constructor.predicate, arguments)
            && let Some((record, fields)) = self.matcher.applied(subject)
        {
            let position = kernel.types.field_position(record, fields.len(), &constructor.name);
            return Ok(position.is_some_and(|position| self.matcher.equal(fields[position], field)));
        }
        if kernel.types.sorts.is_some_and(|sorts| sorts.equality == head) {
            return self.admit_equality(arguments);
        }
        if self.is_assumed(head, arguments)? {
            return Ok(true);
        }
        let known =
            |&ty| self.matcher.applied(ty).map_or(Argument::Fixed, |(head, _)| Argument::Applied(head));
        let candidates = kernel.instance_index.candidates(head, &Vec::from_iter(arguments.iter().map(known)));
        for instance in candidates.map(|number| &kernel.instances[number]).filter(|_| depth <= INSTANCE_DEPTH)
        {
            let TypeTerm::Apply(class, parts) = kernel.types.type_term(instance.conclusion) else { continue };
            let mut parameters = Parameters::default();
            let mut holds = *class == head;
            for (&part, &argument) in parts.iter().zip(arguments) {
                holds = holds
                    && self.matcher.trying(|matcher| matcher.type_term(part, argument, &mut parameters))?;
            }
            for &premise in &instance.premises {
                holds = holds && self.entails_written(premise, &parameters, depth + 1)?;
            }
            if holds {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Only Jones's rule may assume a constraint that has no variables, and so is plainly true or false.
    fn is_assumed(&mut self, head: TypeId, arguments: &[TypeRef]) -> Result<bool, CheckErrorKind> {
        self.matcher.spend(1 + self.assumptions.len())?;
        let is_listed = self.assumptions.iter().any(|&assumption| {
            let Some((_, parts)) = self
                .matcher
                .applied(assumption)
                .filter(|&(other, _)| self.kernel.classes.implies(other, head))
            else {
                return false;
            };
            self.matcher.trying(|matcher| {
                Ok(parts.iter().zip(arguments).all(|(&one, &other)| matcher.equal(one, other)))
            }) == Ok(true)
        });
        let is_open = is_listed && !self.environment.mentions_of(&mut self.matcher, arguments)?.is_empty();
        Ok(is_open || is_listed && self.rules.forall_intro == ForallIntro::Jones)
    }

    /// The assumptions may say nothing of a rigid variable. So they may not lead to it from a type that is
    /// fixed outside its `∀`, and one about rigid variables alone must follow from the instances.
    pub fn unconstrained_by_assumptions(
        &mut self,
        rigid: &[TypeRef],
        held: &FxHashSet<TypeRef>,
    ) -> Result<(), CheckErrorKind> {
        if rigid.is_empty() || self.assumptions.is_empty() {
            return Ok(());
        }
        // Each assumption, with the variables that it makes depend on others, and those others.
        let mut links = Vec::new();
        for assumption in self.assumptions.clone() {
            let (head, arguments) = self.matcher.applied(assumption).ok_or(CheckErrorKind::Constraint)?;
            let is_field = self.kernel.types.constructors[head].predicate == Some(Predicate::Field);
            let (sources, targets) = if is_field { arguments.split_at(1) } else { (arguments, arguments) };
            links.push((assumption, self.variables_of(targets)?, self.variables_of(sources)?));
        }
        let (mut dependent, mut has_grown): (FxHashSet<_>, _) = (rigid.iter().copied().collect(), true);
        while std::mem::take(&mut has_grown) {
            self.matcher.spend(links.len())?;
            for (_, targets, sources) in &links {
                if targets.iter().any(|target| dependent.contains(target)) {
                    sources.iter().for_each(|&source| has_grown |= dependent.insert(source));
                }
            }
        }
        let is_fixed = |&it: &TypeRef| self.environment.has(Mention::Variable(it)) || held.contains(&it);
        require(!dependent.iter().any(is_fixed), CheckErrorKind::LessGeneral)?;
        links.retain(|(.., sources)| !sources.is_empty() && sources.iter().all(|it| rigid.contains(it)));
        let assumptions = std::mem::take(&mut self.assumptions);
        let follows = self.entails_all(&Vec::from_iter(links.iter().map(|&(assumption, ..)| assumption)));
        self.assumptions = assumptions;
        follows
    }

    fn variables_of(&mut self, types: &[TypeRef]) -> Result<Vec<TypeRef>, CheckErrorKind> {
        let mentions = self.environment.mentions_of(&mut self.matcher, types)?.into_iter();
        Ok(mentions.filter_map(|it| if let Mention::Variable(ty) = it { Some(ty) } else { None }).collect())
    }

    /// A definition with a signature may assume just what the signature's context says.
    pub fn assumes_context(
        &mut self,
        context: &[TypeTermId],
        split: Option<&Split>,
    ) -> Result<(), CheckErrorKind> {
        let traded = split.map_or(&[][..], |split| self.parts(split.traded));
        let needs: Vec<_> = context.iter().copied().zip(traded.iter().copied()).collect();
        let agrees = self.matcher.all_type_terms(&needs, &mut Parameters::default())?;
        require(agrees && context.len() == traded.len(), CheckErrorKind::Constraint)
    }

    /// Inside a definition, what it trades into its schemes is assumed.
    pub fn assume(&mut self, split: Option<&Split>) {
        self.assumptions.extend(split.map_or(&[][..], |split| self.parts(split.traded)));
    }

    /// Outside it, no assumption may mention a quantified variable, each scheme must carry all that was
    /// traded, and a projection must be an instance of that and hold.
    pub fn discharge(&mut self, split: Option<&Split>, schemes: &[&Scheme]) -> Result<(), CheckErrorKind> {
        let traded = split.map_or(&[][..], |split| self.parts(split.traded));
        self.assumptions.truncate(self.assumptions.len() - traded.len());
        let quantified = || {
            schemes
                .iter()
                .flat_map(|scheme| &scheme.quantified)
                .chain(split.iter().flat_map(|split| &split.variables))
        };
        if !self.assumptions.is_empty() && quantified().next().is_some() {
            let outside = self.environment.mentions_of(&mut self.matcher, &self.assumptions)?;
            require(
                quantified().all(|&variable| !outside.contains(&Mention::Variable(variable))),
                CheckErrorKind::Constraint,
            )?;
        }
        let Some(split) = split else { return Ok(()) };
        require(
            schemes.iter().all(|scheme| self.unconstrained(scheme.body).1 == traded),
            CheckErrorKind::Constraint,
        )?;
        let Some(projection) = split.projection else { return Ok(()) };
        let general = Scheme { quantified: split.variables.clone(), body: split.traded };
        require(self.matcher.instance(&general, projection)?.is_some(), CheckErrorKind::Constraint)?;
        self.entails_all(self.parts(projection))
    }
}
