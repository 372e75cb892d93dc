//! A prelude is typed as a program of its own, so that each `let` in it can become a `val`.

use super::Program;
use crate::infer::{Budget, PhraseError};
use crate::kernel::{LoweringError, Span};
use crate::limits::WORK;
use crate::results::Results;
use crate::{Algorithm, Break, ErrorKind, Options};

/// Each name that the prelude defines, with the span of its phrase and its type.
pub fn types_of_prelude(options: &Options) -> Result<Vec<(Span, String, String)>, LoweringError> {
    if options.prelude.is_empty() {
        return Ok(Vec::new());
    }
    let syntax = options.prelude_dialect().into();
    let alone =
        Options { syntax, algorithm: Algorithm::Constraints, broken: Break::None, prelude: "", ..*options };
    let program = Program::unchecked(options.prelude, &alone, Budget { steps: 0, work: WORK / 20 }).1?;
    let Program { kernel, inference, .. } = &program;
    if let Some((phrase, _, failure)) = program.failures().next() {
        let message = "This definition has no type. To see why, give the prelude as a program.".into();
        return Err(match failure {
            PhraseError::Lowering(fault) => fault.clone(),
            PhraseError::Solve(_) => {
                LoweringError { kind: failure.kind(), message, span: kernel.phrases[phrase].span }
            }
        });
    }
    if let Some(&free) = kernel.phrases.iter().flat_map(|phrase| &phrase.assumes).next() {
        let message = format!("The name `{}` is not defined.", kernel.binders[free].name);
        return Err(LoweringError { kind: ErrorKind::Unbound, message, span: kernel.binders[free].span });
    }
    let results = kernel.phrases.iter().zip(Results::expanded(kernel, inference).phrases);
    let named = results.flat_map(|(phrase, names)| {
        names.into_iter().filter_map(move |(name, ty)| Some((phrase.span, name?, ty)))
    });
    Ok(named.collect())
}
