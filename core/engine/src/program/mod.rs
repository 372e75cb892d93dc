//! From text to types: read, lower, infer, check.

mod detection;
mod prelude;

use crate::infer::{Budget, Inference, Outcome, PhraseError, disambiguate};
use crate::kernel::{self, Given, Kernel, Language, LoweringError, Policy, Rules, compatible};
use crate::results::Results;
use crate::{Algorithm, ErrorKind, Generalize, Notation, Options};
use typewalk_check::{CheckError, CheckErrorKind, check};

pub struct Program {
    pub kernel: Kernel,
    pub inference: Inference,
    /// What the checker said of the derivation, if there is one.
    pub check: Option<Result<(), CheckError>>,
}

impl Program {
    /// Reads and infers a program. The options come back with `syntax` and `notation` settled.
    pub fn unchecked(
        source: &str,
        options: &Options,
        budget: Budget,
    ) -> (Options, Result<Program, LoweringError>) {
        let mut options = Options { syntax: detection::syntax_of(source, options), ..*options };
        let given = Given::new(&options, prelude::types_of_prelude(&options))
            .map_err(|fault| (options.prelude_dialect(), fault));
        let load = |syntax, disambiguation: Option<&_>| {
            kernel::load_after(
                given.as_ref().map_err(Clone::clone)?,
                source,
                syntax,
                options.system,
                disambiguation,
            )
        };
        let loaded = load(options.syntax, None).and_then(|draft| {
            if !draft.is_draft() {
                return Ok(draft);
            }
            let rules = Rules::new(&draft, &options);
            let disambiguation = if rules.features().is_explicit {
                kernel::Disambiguation { has_format4: draft.needs_format4, ..Default::default() }
            } else {
                disambiguate(&draft, rules)
            };
            load(draft.dialect.into(), Some(&disambiguation))
        });
        options.syntax = loaded.as_ref().map_or_else(|(dialect, _)| *dialect, |kernel| kernel.dialect).into();
        if options.notation == Notation::Auto {
            options.notation = Language::named(options.syntax).notation;
        }
        let program = loaded.map_err(|(_, fault)| fault).and_then(|mut kernel| {
            // A reader who pastes Haskell should not have to know which algorithm has classes.
            if kernel.classes.are_used {
                options.algorithm = Algorithm::Constraints;
            }
            compatible(&kernel, &options)?;
            let mut rules = Rules::new(&kernel, &options);
            if options.algorithm == Algorithm::Wand {
                rules = rules_for_expansion(&kernel, rules)?;
            }
            if options.algorithm != Algorithm::Constraints {
                kernel.loosen_signature_checks();
            }
            let inference = Inference::within(&kernel, rules, options.algorithm, budget);
            Ok(Program { kernel, inference, check: None })
        });
        (options, program)
    }

    pub fn checked(Program { kernel, inference, .. }: Program) -> Program {
        let check = inference.is_ok().then(|| check(&kernel, inference.rules, &inference.derivation()));
        Program { kernel, inference, check }
    }

    /// What the checker has against the derivation. One that is too large to check may well be right.
    pub fn objection(&self) -> Option<CheckError> {
        self.check?.err().filter(|objection| objection.flaw != CheckErrorKind::TooLarge)
    }

    /// The phrases that failed, in order, but for those that an earlier error stands for.
    pub fn failures(&self) -> impl Iterator<Item = (usize, &Outcome, &PhraseError)> {
        let outcomes = self
            .inference
            .outcomes
            .iter()
            .enumerate()
            .filter(|(index, _)| !self.kernel.dependents.contains(index));
        outcomes.filter_map(|(index, outcome)| Some((index, outcome, outcome.failure.as_ref()?)))
    }
}

/// Let-expansion can express the strict value restriction only. That will do if the answer is the same.
fn rules_for_expansion(kernel: &Kernel, rules: Rules) -> Result<Rules, LoweringError> {
    if relaxed_bindings(kernel, rules).next().is_none() {
        return Ok(rules);
    }
    let strict = Rules { generalize: Generalize::Values, ..rules };
    let with = Inference::run(kernel, rules, Algorithm::Constraints, 0);
    let is_polymorphic = |binding: &&kernel::Binding| {
        let mut schemes = binding.binders.iter().filter_map(|&binder| with.typing.binders[binder].as_ref());
        schemes.any(|scheme| !scheme.quantified.is_empty())
    };
    let Some(relaxed) = relaxed_bindings(kernel, rules).find(is_polymorphic) else { return Ok(strict) };
    if verdict(kernel, &with) == verdict(kernel, &Inference::run(kernel, strict, Algorithm::Constraints, 0)) {
        // Beside an error the types were not compared. Top-level names have schemes, so theirs can be right.
        return Ok(if with.is_ok() { strict } else { rules });
    }
    let message = "This definition is not a value, and is polymorphic only by OCaml's relaxed value \
                   restriction, which let-expansion cannot express. Use the algorithm `constraints`, `w` \
                   or `j`; or set `generalize` to `values`.";
    Err(LoweringError { kind: ErrorKind::Unsupported, message: message.into(), span: relaxed.span })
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
fn verdict(kernel: &Kernel, inference: &Inference) -> Result<Results, usize> {
    match inference.outcomes.iter().position(|outcome| outcome.failure.is_some()) {
        Some(phrase) => Err(phrase),
        None => Ok(Results::expanded(kernel, inference)),
    }
}
