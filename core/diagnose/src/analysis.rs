//! One program under one set of options: its kernel, and what inference found.

use crate::infer::Budget;
use crate::kernel::{LoweringError, Offsets, Syntax};
use crate::limits::{EXPLAINED_ERRORS, WORK};
use crate::{Diagnosis, Notation, Options};
use std::borrow::Cow;
use std::sync::OnceLock;
pub use typewalk_engine::program::Program;
use typewalk_engine::results::Results;

pub struct Analysis {
    pub source: String,
    pub offsets: Offsets,
    /// With `syntax` and `notation` settled.
    pub options: Options,
    /// Whether the syntax was left to be detected.
    pub is_detected: bool,
    /// The algorithm that was asked for, if it does not cover the program and so gave way.
    pub replaced: Option<crate::Algorithm>,
    /// An error if the text has no kernel, or the options cannot handle it.
    pub program: Result<Program, LoweringError>,
    /// Of the first phrases that failed, once they are asked for.
    pub diagnoses: Vec<OnceLock<Diagnosis>>,
    /// The answer needs these, and in the `ocaml` syntax so does the page.
    in_ocaml_notation: OnceLock<Results>,
}

impl Analysis {
    /// With `max_steps` of 0, nothing is recorded.
    pub fn new(source: &str, options: &Options, max_steps: usize) -> Analysis {
        let asked = options.algorithm;
        let is_detected = options.syntax == Syntax::Auto;
        let (options, program) = Program::unchecked(source, options, Budget { steps: max_steps, work: WORK });
        let program = program.map(Program::checked);
        let explained = program.iter().flat_map(Program::failures).take(EXPLAINED_ERRORS).count();
        Analysis {
            source: source.into(),
            offsets: Offsets::new(source, options.units),
            options,
            is_detected,
            replaced: Some(asked).filter(|&asked| asked != options.algorithm),
            program,
            diagnoses: (0..explained).map(|_| OnceLock::new()).collect(),
            in_ocaml_notation: OnceLock::new(),
        }
    }

    /// Like [`Self::results`] in OCaml's notation, but with no abbreviations.
    pub fn expanded_results(&self) -> Cow<'_, Results> {
        match &self.program {
            Ok(Program { kernel, inference, .. }) if kernel.uses_abbreviations => {
                Cow::Owned(Results::expanded(kernel, inference))
            }
            _ => self.results(Notation::Ocaml),
        }
    }

    /// The types of the top-level names and expressions; none if there is no kernel.
    pub fn results(&self, notation: Notation) -> Cow<'_, Results> {
        let Ok(Program { kernel, inference, .. }) = &self.program else { return Cow::default() };
        let print = || Results::new(kernel, inference, notation);
        if notation == Notation::Ocaml {
            Cow::Borrowed(self.in_ocaml_notation.get_or_init(print))
        } else {
            Cow::Owned(print())
        }
    }
}
