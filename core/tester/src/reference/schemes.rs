//! The environment, generalisation and instantiation.

use super::{Inference, Stop};
use crate::bugs::Quirk::*;
use crate::term::{Form, Term};
use crate::types::{Head, Substitution, Type, con, lookup};

#[derive(Clone)]
pub struct Scheme {
    pub quantified: Vec<u32>,
    body: Type,
    /// No `let` made it.
    is_parameter: bool,
}

/// The newest name is the last.
pub type Environment = Vec<(char, Scheme)>;

impl Scheme {
    pub fn of(body: Type) -> Scheme {
        Scheme { quantified: Vec::new(), body, is_parameter: false }
    }

    pub fn of_parameter(ty: &Type) -> Scheme {
        Scheme { is_parameter: true, ..Scheme::of(ty.clone()) }
    }

    pub fn parameter(self) -> Option<Type> {
        self.is_parameter.then_some(self.body)
    }
}

pub fn extended(env: &Environment, name: char, scheme: Scheme) -> Environment {
    env.iter().cloned().chain([(name, scheme)]).collect()
}

pub fn applied(env: &Environment, s: &Substitution) -> Environment {
    let mut env = env.clone();
    for (_, Scheme { quantified, body, .. }) in env.iter_mut().filter(|_| !s.is_empty()) {
        *body = body
            .map(&mut |variable| lookup(s, variable).filter(|_| !quantified.contains(&variable)).cloned());
    }
    env
}

impl Inference<'_> {
    pub(super) fn generalize(&mut self, env: &Environment, ty: Type, defined: &Term) -> Scheme {
        if self.has(Monomorphic) || (self.has(ValueRestriction) && !is_value(defined)) {
            return Scheme::of(ty);
        }
        let seen = if self.has(GeneralizesAll) {
            0
        } else if self.has(GeneralizesPastInnermost) {
            1
        } else {
            env.len()
        };
        let holds = |scheme: &Scheme, variable| {
            (scheme.is_parameter || !self.has(GeneralizesPastSchemes))
                && scheme.body.has(variable)
                && !scheme.quantified.contains(&variable)
        };
        // An environment that is a map has lost the names that are hidden.
        let is_hidden =
            |at: usize| self.has(GeneralizesPastSchemes) && env[at + 1..].iter().any(|it| it.0 == env[at].0);
        let is_held = |&variable: &u32| {
            (0..env.len()).rev().take(seen).any(|at| !is_hidden(at) && holds(&env[at].1, variable))
        };
        let (held, quantified): (Vec<_>, Vec<_>) = ty.variables().into_iter().partition(is_held);
        self.has_held_back |= !held.is_empty();
        Scheme { quantified, ..Scheme::of(ty) }
    }

    pub(super) fn instantiate(&mut self, env: &Environment, name: char) -> Result<Type, Stop> {
        let mut bindings = env.iter().filter(|(bound, _)| *bound == name);
        let found = if self.has(OuterNameWins) { bindings.next() } else { bindings.next_back() };
        let (_, Scheme { quantified, body, is_parameter }) = found.ok_or(Stop::Malformed)?;
        let renamed = if *is_parameter && self.has(GeneralizesParameters) {
            body.variables()
        } else {
            quantified.clone()
        };
        if renamed.is_empty() || self.has(KeepsQuantified) {
            return Ok(body.clone());
        }
        self.has_instantiated = true;
        if self.has(FreshAtEachOccurrence) {
            return Ok(body.map(&mut |variable| renamed.contains(&variable).then(|| self.fresh())));
        }
        let mut instance =
            |variable| if self.has(RigidQuantified) { con(Head::Rigid(variable), []) } else { self.fresh() };
        Ok(body
            .apply(&renamed.into_iter().map(|variable| (variable, instance(variable))).collect::<Vec<_>>()))
    }
}

/// By the strictest rule that any ML has.
fn is_value(term: &Term) -> bool {
    match term.form {
        Form::Pair | Form::Cons => term.parts.iter().all(is_value),
        form => matches!(form, Form::Fun(_)) || form.arity() == 0,
    }
}
