//! A text that two syntaxes read with different answers.

use crate::analysis::{Analysis, Program};
use crate::limits::COMPARED_BYTES;
use crate::{ErrorKind, Notation, Options};

/// Says so, if the syntax was detected.
pub fn other_reading(analysis: &Analysis, program: &Program) -> Option<String> {
    if !analysis.is_detected || analysis.source.len() > COMPARED_BYTES {
        return None;
    }
    let ty =
        |analysis: &Analysis, notation| Some(analysis.results(notation).phrases.last()?.first()?.1.clone());
    let recursions = |it: &Program| it.kernel.definitions.iter().filter(|(_, it)| it.recursive).count();
    program.kernel.language().rivals.iter().find_map(|&syntax| {
        let other = Analysis::new(&analysis.source, &Options { syntax, ..analysis.options }, 0);
        let theirs = other.program.as_ref().ok()?;
        let is_unread = |kind| matches!(kind, ErrorKind::Unbound | ErrorKind::Unsupported | ErrorKind::Limit);
        if theirs.failures().any(|(.., failure)| is_unread(failure.kind())) {
            return None;
        }
        let difference = match ty(&other, analysis.options.notation) {
            _ if ty(&other, Notation::Ocaml) != ty(analysis, Notation::Ocaml)
                && !theirs.inference.is_ok() =>
            {
                "it has no type".into()
            }
            Some(theirs) if ty(&other, Notation::Ocaml) != ty(analysis, Notation::Ocaml) => {
                format!("it has type {theirs}")
            }
            _ if recursions(theirs) < recursions(program) => "a let cannot refer to itself, and here one does".into(),
            _ => return None,
        };
        let name = syntax.name();
        Some(format!("More than one syntax reads this text. In the {name} syntax {difference}. Set the syntax to choose."))
    })
}
