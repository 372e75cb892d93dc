//! Grows a program one definition at a time, and keeps each that the type system accepts. So the
//! programs follow whatever that system allows, rightly or not. Each is run.

use super::forms::Forms;
use super::uses::Uses;
use crate::types::Type;
use typewalk_core::view::{accepted, run_unchecked};
use typewalk_core::{Answer, ErrorKind, Options};

const ATTEMPTS: usize = 40;
const STEPS: u64 = 20_000;
const LONGEST_TYPE: usize = 200;

#[derive(Default)]
pub struct Growth {
    /// Every program that was tried, and whether it was accepted.
    pub tried: Vec<(String, bool)>,
    /// The accepted programs that got stuck, made small, with how.
    pub stuck: Vec<String>,
    /// Those that were accepted without the checker's consent.
    pub unchecked: Vec<String>,
}

#[derive(Clone)]
struct Draft {
    declarations: String,
    bindings: Vec<String>,
    /// The bindings are local to a function, and not at the top level.
    is_nested: bool,
}

impl Draft {
    fn source(&self) -> String {
        let ending = if self.is_nested { " in\n" } else { "\n" };
        let body: String = self.bindings.iter().map(|binding| format!("let {binding}{ending}")).collect();
        match self.is_nested {
            true => format!("{}let () = (fun () ->\n{body}()) ()\n", self.declarations),
            false => format!("{}{body}", self.declarations),
        }
    }

    /// The message, if it is accepted and gets stuck.
    fn sticks(&self, options: &Options) -> Option<String> {
        let error = run_unchecked(&self.source(), options, STEPS).error?;
        (error.kind == ErrorKind::Stuck && accepted(&self.source(), options).is_some())
            .then_some(error.message)
    }

    fn smallest_stuck(mut self, options: &Options) -> String {
        for index in (0..self.bindings.len()).rev() {
            let mut smaller = self.clone();
            smaller.bindings.remove(index);
            if smaller.sticks(options).is_some() {
                self = smaller;
            }
        }
        format!("{}(* {} *)\n", self.source(), self.sticks(options).unwrap_or_default())
    }
}

/// A type that is long, or has constraints, quantifiers, fields or units, is taken to be abstract.
fn usable(ty: &str) -> Type {
    let is_plain = ty.replace("->", "").chars().all(|c| c.is_alphanumeric() || " '_*(),".contains(c));
    if is_plain && ty.len() < LONGEST_TYPE { Type::parse(ty) } else { Type::base("abstract") }
}

impl Growth {
    pub fn of(seed: u64, options: &Options) -> Growth {
        let mut forms = Forms::new(seed, options);
        let mut draft =
            Draft { declarations: forms.declarations.clone(), bindings: Vec::new(), is_nested: false };
        let (mut growth, mut typed) = (Growth::default(), Vec::<(String, Type)>::new());
        for _ in 0..ATTEMPTS {
            let scope: Vec<_> = typed.iter().map(|(name, _)| name.clone()).collect();
            draft.bindings.push(forms.binding(&scope));
            let Some(answer) = growth.attempt(&draft, options) else {
                draft.bindings.pop();
                continue;
            };
            typed =
                answer.bindings.iter().map(|binding| (binding.name.clone(), usable(&binding.ty))).collect();
            // The uses are not kept, since they would settle every weak variable.
            let mut used = draft.clone();
            let mut uses = Uses { random: &mut forms.random, typed: &typed };
            for (name, ty) in typed.last().into_iter().cycle().take(2).chain(uses.random.choice(&typed)) {
                used.bindings.push(format!("() = try {} with _ -> ()", uses.exercise(name, ty)));
                if growth.attempt(&used, options).is_none() {
                    used.bindings.pop();
                }
            }
            growth.attempt(&Draft { is_nested: true, ..used }, options);
        }
        growth
    }

    /// The answer, if the program is accepted and runs to its end.
    fn attempt(&mut self, draft: &Draft, options: &Options) -> Option<Answer> {
        let source = draft.source();
        let answer = accepted(&source, options);
        self.tried.push((source.clone(), answer.is_some()));
        let answer = answer?;
        if !answer.checked {
            self.unchecked.push(source.clone());
        }
        let error = run_unchecked(&source, options, STEPS).error;
        if error.as_ref().is_some_and(|error| error.kind == ErrorKind::Stuck) && self.stuck.is_empty() {
            self.stuck.push(draft.clone().smallest_stuck(options));
        }
        error.is_none().then_some(answer)
    }
}
