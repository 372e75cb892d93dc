//! One program under one set of options: its kernel, and what inference found.

use crate::compatibility::compatible;
use crate::derivation::{Derivation, Objection, check, explicit};
use crate::diagnose::Diagnosis;
use crate::infer::{Failure, Inference, Outcome, choose_readings};
use crate::kernel::{self, Fault, Kernel, Policy, Rules, Span};
use crate::view::{Offsets, results};
use crate::{Algorithm, ErrorKind, Generalize, Notation, Options, Syntax, System};
use std::sync::OnceLock;

pub struct Analysis {
    pub source: String,
    pub offsets: Offsets,
    /// With `syntax` and `notation` settled.
    pub options: Options,
    /// An error if the text has no kernel, or the options cannot handle it.
    pub program: Result<Program, Fault>,
    /// Of the first phrase that failed, once it is asked for.
    pub diagnosis: OnceLock<Diagnosis>,
}

pub struct Program {
    pub kernel: Kernel,
    pub inference: Inference,
    /// What the checker said of the derivation, if there is one.
    pub check: Option<Result<(), Objection>>,
}

impl Analysis {
    /// With `max_steps` of 0, nothing is recorded.
    pub fn new(source: &str, options: &Options, max_steps: usize) -> Analysis {
        let mut options = *options;
        let loaded = kernel::load(source, options.syntax, options.system, None).and_then(|draft| {
            if draft.ambiguities.is_empty() {
                return Ok(draft);
            }
            let readings = match options.system {
                System::Explicit => kernel::Readings::default(),
                _ => choose_readings(&draft, Rules::new(&draft, &options)),
            };
            kernel::load(source, draft.dialect.into(), options.system, Some(&readings))
        });
        options.syntax = loaded.as_ref().map_or_else(|(dialect, _)| *dialect, |kernel| kernel.dialect).into();
        if options.notation == Notation::Auto {
            options.notation =
                if options.syntax == Syntax::Ocaml { Notation::Ocaml } else { Notation::Textbook };
        }
        let program =
            loaded.map_err(|(_, fault)| fault).and_then(|kernel| Program::new(kernel, &options, max_steps));
        Analysis {
            source: source.into(),
            offsets: Offsets::new(source, options.units),
            options,
            program,
            diagnosis: OnceLock::new(),
        }
    }
}

impl Program {
    fn new(kernel: Kernel, options: &Options, max_steps: usize) -> Result<Program, Fault> {
        compatible(&kernel, options)?;
        let rules = Rules::new(&kernel, options);
        let relaxed = relaxed_bindings(&kernel, rules).next();
        let Some(first_relaxed) = relaxed.filter(|_| options.algorithm == Algorithm::Wand) else {
            let inference = Inference::run(&kernel, rules, options.algorithm, max_steps);
            return Ok(Program::checked(kernel, inference));
        };
        // Expansion can express the strict restriction only. That will do if the answer is the same.
        let strict = Rules { generalize: Generalize::Values, ..rules };
        let [with, without] =
            [rules, strict].map(|rules| Inference::run(&kernel, rules, Algorithm::Constraints, 0));
        if verdict(&kernel, &with) != verdict(&kernel, &without) {
            let is_polymorphic = |binding: &&kernel::Binding| {
                let mut schemes =
                    binding.binders.iter().filter_map(|&binder| with.typing.binders[binder].as_ref());
                schemes.any(|scheme| !scheme.quantified.is_empty())
            };
            let span: Span =
                relaxed_bindings(&kernel, rules).find(is_polymorphic).unwrap_or(first_relaxed).span;
            let message = "This definition is not a value, and is polymorphic only by OCaml's relaxed value \
                           restriction, which let-expansion cannot express. Use the algorithm `constraints`, `w` \
                           or `j`; or set `generalize` to `values`.";
            return Err(Fault { kind: ErrorKind::Unsupported, message: message.into(), span });
        }
        let inference = Inference::run(&kernel, strict, Algorithm::Wand, max_steps);
        Ok(Program::checked(kernel, inference))
    }

    fn checked(kernel: Kernel, inference: Inference) -> Program {
        let check = inference.is_ok().then(|| match inference.rules.system {
            System::Explicit => explicit::check(&kernel, &inference),
            _ => check(&kernel, inference.rules, &Derivation::new(&kernel, &inference)),
        });
        Program { kernel, inference, check }
    }

    /// The phrases that failed, in order.
    pub fn failures(&self) -> impl Iterator<Item = (usize, &Outcome, &Failure)> {
        let outcomes = self.inference.outcomes.iter().enumerate();
        outcomes.filter_map(|(index, outcome)| Some((index, outcome, outcome.failure.as_ref()?)))
    }
}

fn relaxed_bindings(kernel: &Kernel, rules: Rules) -> impl Iterator<Item = &kernel::Binding> {
    kernel.definitions.iter().flat_map(move |(_, definition)| {
        definition
            .bindings
            .iter()
            .filter(move |binding| rules.policy(kernel, definition, binding) == Policy::Relaxed)
    })
}

/// The first phrase that fails, or else all the types.
fn verdict(kernel: &Kernel, inference: &Inference) -> Result<results::Results, usize> {
    match inference.outcomes.iter().position(|outcome| outcome.failure.is_some()) {
        Some(phrase) => Err(phrase),
        None => Ok(results::Results::new(kernel, inference, Notation::Ocaml)),
    }
}
