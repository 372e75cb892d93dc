//! Algorithm W as a student writes it, with a switch for each known bug. With none on, it gives the right
//! answers; the tests hold those against the engine's.

mod schemes;
mod unify;

use crate::bugs::Quirk::{self, *};
use crate::bugs::Quirks;
use crate::term::{Form, Term};
use crate::types::{Head, Substitution, Type, con};
use schemes::{Environment, Scheme, applied, extended};

/// How many calls of unification a program may take.
const FUEL: u32 = 2000;
/// The variables of the polymorphic constants, if those are never instantiated.
const SHARED: [Type; 2] = [Type::Var(0), Type::Var(1)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Clash,
    Circular,
    /// A name is unbound, or `let rec` defines no function.
    Malformed,
    /// It might do anything: loop, crash, or print some type.
    Astray,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A subterm's type, in a tuple with the environment's.
    Returns(Type),
    Quantifies(usize),
}

pub struct Inference<'t> {
    quirks: Quirks,
    variables: u32,
    fuel: u32,
    log: Option<Vec<(&'t Term, Event)>>,
    /// Whether the environment kept a `let` from quantifying a variable.
    pub has_held_back: bool,
    /// Whether a polymorphic name was used.
    pub has_instantiated: bool,
}

/// The type is canonical.
pub fn infer(term: &Term, quirks: Quirks) -> Result<Type, Stop> {
    Inference::new(quirks).run(term)
}

pub fn events(term: &Term, quirks: Quirks) -> Vec<(&Term, Event)> {
    let mut inference = Inference { log: Some(Vec::new()), ..Inference::new(quirks) };
    // A failure only ends the log.
    let _ = inference.run(term);
    inference.log.unwrap_or_default()
}

impl<'t> Inference<'t> {
    pub fn new(quirks: Quirks) -> Self {
        let variables = SHARED.len() as u32;
        Inference { quirks, variables, fuel: FUEL, log: None, has_held_back: false, has_instantiated: false }
    }

    pub fn run(&mut self, term: &'t Term) -> Result<Type, Stop> {
        let (s, ty) = self.infer(&Environment::new(), term)?;
        let ty = if self.has(AppliesAtEnd) { ty.apply(&s) } else { ty };
        Ok(self.as_printed(&ty).canonical())
    }

    fn infer(&mut self, env: &Environment, term: &'t Term) -> Result<(Substitution, Type), Stop> {
        let (mut s, parts) = (Substitution::new(), &term.parts[..]);
        let ty = match term.form {
            Form::Var(name) => self.instantiate(env, name)?,
            Form::Int(_) => con(Head::Int, []),
            Form::Bool(_) => con(Head::Bool, []),
            Form::Nil => self.constant(Form::Nil),
            Form::Fun(name) => {
                let (parameter, body) = (self.fresh(), &parts[0]);
                let result;
                (s, result) = self.infer(&extended(env, name, Scheme::of_parameter(&parameter)), body)?;
                con(Head::Arrow, [self.apply_unless(OldParameter, &s, parameter), result])
            }
            Form::App => {
                let function;
                (s, function) = self.infer(env, &parts[0])?;
                self.call(&mut s, env, function, &parts[1])?
            }
            form @ (Form::Add
            | Form::Multiply
            | Form::AtMost
            | Form::Pair
            | Form::Cons
            | Form::First
            | Form::Second)
                if self.has(CallsConstants) =>
            {
                let function = self.constant(form);
                parts.iter().try_fold(function, |function, part| self.call(&mut s, env, function, part))?
            }
            Form::If => self.conditional(&mut s, env, parts)?,
            Form::Add | Form::Multiply | Form::AtMost => self.operator(&mut s, env, term)?,
            Form::Let(_) | Form::LetRec(_) => self.definition(&mut s, env, term)?,
            Form::Pair | Form::Cons => {
                let first = self.next(&mut s, env, &parts[0], OldEnvironmentInData)?.1;
                let (s2, second) = self.next(&mut s, env, &parts[1], OldEnvironmentInData)?;
                let first = self.apply_unless(OldFirstPart, &s2, first);
                match term.form {
                    Form::Pair => con(Head::Tuple, [first, second]),
                    _ => second.apply(&self.fit(&mut s, &con(Head::List, [first]), &second)?),
                }
            }
            Form::First | Form::Second => {
                let pair;
                (s, pair) = self.infer(env, &parts[0])?;
                let halves = self.constant_variables();
                let half = halves[usize::from(term.form == Form::Second)].clone();
                half.apply(&self.fit(&mut s, &pair, &con(Head::Tuple, halves))?)
            }
            Form::Match(head, tail) => self.matching(&mut s, env, parts, [head, tail])?,
        };
        if let Some(log) = &mut self.log {
            let known = applied(env, &s).into_iter().filter_map(|(_, scheme)| scheme.parameter());
            let all = Type::Con(Head::Tuple, known.chain([ty.clone()]).collect());
            log.push((term, Event::Returns(all.canonical())));
        }
        Ok((s, ty))
    }

    /// Applies a function, whose substitution is `s`, to an argument.
    fn call(
        &mut self,
        s: &mut Substitution,
        env: &Environment,
        function: Type,
        argument: &'t Term,
    ) -> Result<Type, Stop> {
        let s1 = std::mem::take(s);
        let (s2, argument) = self.infer(&self.environment(env, &s1, OldEnvironmentInCall), argument)?;
        let (function, result) = (self.apply_unless(OldFunction, &s2, function), self.fresh());
        let s3 = self.unify(&function, &con(Head::Arrow, [argument, result.clone()]))?;
        for (newer, lost) in [(&s1, LosesFunction), (&s2, LosesArgument), (&s3, LosesUnifier)] {
            if !self.has(lost) {
                *s = self.compose(newer, s, &[ReversedInRules, ReversedInCall]);
            }
        }
        Ok(self.apply_unless(OldResult, &s3, result))
    }

    /// An instance of the type of an operator or a constructor.
    fn constant(&mut self, form: Form) -> Type {
        let ([a, b], int) = (self.constant_variables(), con(Head::Int, []));
        let (list, pair) = (con(Head::List, [a.clone()]), con(Head::Tuple, [a.clone(), b.clone()]));
        let (parameters, result) = match form {
            Form::Nil => (vec![], list),
            Form::Cons => (vec![a, list.clone()], list),
            Form::Pair => (vec![a, b], pair),
            Form::First => (vec![pair], a),
            Form::Second => (vec![pair], b),
            Form::AtMost => (vec![int.clone(), int], con(Head::Bool, [])),
            _ => (vec![int.clone(), int.clone()], int),
        };
        parameters.into_iter().rfold(result, |result, parameter| con(Head::Arrow, [parameter, result]))
    }

    fn constant_variables(&mut self) -> [Type; 2] {
        if self.has(SharedConstants) { SHARED } else { [self.fresh(), self.fresh()] }
    }

    fn conditional(
        &mut self,
        s: &mut Substitution,
        env: &Environment,
        parts: &'t [Term],
    ) -> Result<Type, Stop> {
        let condition = self.next(s, env, &parts[0], OldEnvironmentInIf)?.1;
        if !self.has(AnyCondition) {
            let mut lost = Substitution::new();
            self.fit(if self.has(LosesCondition) { &mut lost } else { s }, &condition, &con(Head::Bool, []))?;
        }
        let yes = self.next(s, env, &parts[1], OldEnvironmentInIf)?.1;
        let (s3, no) = self.next(s, env, &parts[2], OldEnvironmentInIf)?;
        let yes = self.apply_unless(OldBranch, &s3, yes);
        let s4 = if self.has(AnyBranches) { Substitution::new() } else { self.fit(s, &yes, &no)? };
        Ok(self.apply_unless(OldIfResult, &s4, yes))
    }

    fn operator(&mut self, s: &mut Substitution, env: &Environment, term: &'t Term) -> Result<Type, Stop> {
        let compares = term.form == Form::AtMost;
        let mut wanted =
            if compares && self.has(ComparesAnything) { self.fresh() } else { con(Head::Int, []) };
        for part in &term.parts {
            let (newer, operand) = self.next(s, env, part, OldEnvironmentInOperator)?;
            if !self.has(AnyOperands) {
                wanted = wanted.apply(&newer);
                wanted = wanted.apply(&self.fit(s, &operand, &wanted)?);
            }
        }
        Ok(con(if compares && !self.has(ComparisonIsInt) { Head::Bool } else { Head::Int }, []))
    }

    fn definition(&mut self, s: &mut Substitution, env: &Environment, term: &'t Term) -> Result<Type, Stop> {
        let (defined, body) = (&term.parts[0], &term.parts[1]);
        let (name, (s1, ty)) = match (term.form, defined.form) {
            (Form::Let(name), _) => (name, self.infer(env, defined)?),
            (Form::LetRec(name), Form::Fun(_)) => (name, self.recursive(env, name, defined)?),
            _ => return Err(Stop::Malformed),
        };
        let scheme = match term.form {
            Form::LetRec(_) if self.has(MonomorphicRecursive) => Scheme::of(ty),
            _ if self.has(GeneralizesInOldEnvironment) => self.generalize(env, ty, defined),
            _ => self.generalize(&self.environment(env, &s1, OldEnvironmentInLet), ty, defined),
        };
        if let Some(log) = &mut self.log {
            log.push((term, Event::Quantifies(scheme.quantified.len())));
        }
        let old = if self.has(OldEnvironmentInLet) { OldEnvironmentInLet } else { OldEnvironmentInBody };
        let (s2, ty) = self.infer(&extended(&self.environment(env, &s1, old), name, scheme), body)?;
        *s = if self.has(LosesDefinition) {
            s2
        } else {
            self.compose(&s2, &s1, &[ReversedInRules, ReversedInLet])
        };
        Ok(ty)
    }

    fn recursive(
        &mut self,
        env: &Environment,
        name: char,
        function: &'t Term,
    ) -> Result<(Substitution, Type), Stop> {
        let assumed = self.fresh();
        let (mut s, ty) = self.infer(&extended(env, name, Scheme::of_parameter(&assumed)), function)?;
        let assumed = assumed.apply(&s);
        let s2 =
            if self.has(UntiedRecursion) { Substitution::new() } else { self.fit(&mut s, &assumed, &ty)? };
        Ok((s, self.apply_unless(OldRecursive, &s2, ty)))
    }

    fn matching(
        &mut self,
        s: &mut Substitution,
        env: &Environment,
        parts: &'t [Term],
        [head, tail]: [char; 2],
    ) -> Result<Type, Stop> {
        let (matched, element) = (self.next(s, env, &parts[0], OldEnvironmentInData)?.1, self.fresh());
        let element = element.apply(&self.fit(s, &matched, &con(Head::List, [element.clone()]))?);
        let (s2, empty) = self.next(s, env, &parts[1], OldEnvironmentInData)?;
        let (element, mut inner) = (element.apply(&s2), env.clone());
        for (name, ty) in [(head, element.clone()), (tail, con(Head::List, [element]))] {
            let scheme = match self.has(PolymorphicMatch) {
                true => self.generalize(&applied(env, s), ty, &parts[0]),
                false => Scheme::of_parameter(&ty),
            };
            inner.push((name, scheme));
        }
        let (s3, other) = self.next(s, &inner, &parts[2], OldEnvironmentInData)?;
        Ok(other.apply(&self.fit(s, &empty.apply(&s3), &other)?))
    }

    /// Infers a part under `s`, and adds what that learns to `s`.
    fn next(
        &mut self,
        s: &mut Substitution,
        env: &Environment,
        part: &'t Term,
        old: Quirk,
    ) -> Result<(Substitution, Type), Stop> {
        let (newer, ty) = self.infer(&self.environment(env, s, old), part)?;
        *s = self.compose(&newer, s, &[ReversedInRules]);
        Ok((newer, ty))
    }

    /// Unifies, and adds the unifier to `s`.
    fn fit(&mut self, s: &mut Substitution, one: &Type, other: &Type) -> Result<Substitution, Stop> {
        let unifier = self.unify(one, other)?;
        *s = self.compose(&unifier, s, &[ReversedInRules]);
        Ok(unifier)
    }

    fn environment(&self, env: &Environment, s: &Substitution, old: Quirk) -> Environment {
        if self.has(old) || self.has(OldEnvironments) { env.clone() } else { applied(env, s) }
    }

    fn apply_unless(&self, quirk: Quirk, s: &Substitution, ty: Type) -> Type {
        if self.has(quirk) { ty } else { ty.apply(s) }
    }

    /// What a reader makes of the type, if parentheses are missing.
    fn as_printed(&self, ty: &Type) -> Type {
        let Type::Con(head, parts) = ty else { return ty.clone() };
        let mut printed = Vec::new();
        for part in parts.iter() {
            match (head, self.as_printed(part)) {
                (Head::Tuple, Type::Con(Head::Tuple, inner)) if self.has(FlatPairs) => {
                    printed.extend(inner.to_vec())
                }
                (_, part) => printed.push(part),
            }
        }
        match &printed[..] {
            [Type::Con(Head::Arrow, inner), result] if *head == Head::Arrow && self.has(FlatArrows) => {
                let rest = con(Head::Arrow, [inner[1].clone(), result.clone()]);
                con(Head::Arrow, [inner[0].clone(), self.as_printed(&rest)])
            }
            _ => Type::Con(*head, printed.into()),
        }
    }

    fn has(&self, quirk: Quirk) -> bool {
        self.quirks.has(quirk)
    }

    fn fresh(&mut self) -> Type {
        self.variables += 1;
        Type::Var(self.variables - 1)
    }
}
