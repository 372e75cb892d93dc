//! From text to kernel, in the syntax that was asked for or the one that fits best.

use super::lower::{Lowering, read_haskell};
use super::{Disambiguation, Given, Kernel, LANGUAGES, Language, LoweringError};
use crate::{ErrorKind, Features, Syntax, System};
use typewalk_syntax::tree::Program;
use typewalk_syntax::{Dialect, Extension, SyntaxError, looks_like_haskell, parse_phrases, parse_with};

/// Without `disambiguation`, the kernel may be a draft.
pub fn load(
    source: &str,
    syntax: Syntax,
    system: System,
    disambiguation: Option<&Disambiguation>,
) -> Result<Kernel, (Dialect, LoweringError)> {
    load_after(&Given::default(), source, syntax, system, disambiguation)
}

pub fn load_after(
    given: &Given,
    source: &str,
    syntax: Syntax,
    system: System,
    disambiguation: Option<&Disambiguation>,
) -> Result<Kernel, (Dialect, LoweringError)> {
    load_counting(given, source, syntax, system, disambiguation).map(|(kernel, _)| kernel)
}

/// A kernel, and how many names are unknown in it; or why there is none.
pub type Reading = Result<(Kernel, usize), (Dialect, LoweringError)>;

/// `auto` tries the syntaxes before Standard ML, and Haskell if the text looks like it.
pub fn load_counting(
    given: &Given,
    source: &str,
    syntax: Syntax,
    system: System,
    disambiguation: Option<&Disambiguation>,
) -> Reading {
    let haskell = || read_haskell(given, source, system).map_err(|fault| (Dialect::Haskell, fault));
    if syntax == Syntax::Haskell {
        return haskell();
    }
    let mut best: Option<(usize, Kernel)> = None;
    let mut furthest: Option<(Dialect, LoweringError)> = None;
    let mut languages = LANGUAGES.each_ref();
    if !given.declarations.is_empty() {
        // A prelude is written in `ocaml` or `lambda`, and its program most likely is too.
        languages.rotate_left(2);
    }
    if let Some(place) = languages.iter().position(|it| it.syntax == given.preferred) {
        languages[..=place].rotate_right(1);
    }
    for &Language { dialect, .. } in
        languages.into_iter().filter(|it| it.syntax == syntax || syntax == Syntax::Auto && !it.needs_signs)
    {
        match read(given, source, dialect, system, disambiguation) {
            Ok((kernel, 0)) => return Ok((kernel, 0)),
            Ok((kernel, unknown)) if best.as_ref().is_none_or(|(fewest, _)| unknown < *fewest) => {
                best = Some((unknown, kernel));
            }
            Err(fault) if furthest.as_ref().is_none_or(|(_, other)| reach(&fault) > reach(other)) => {
                furthest = Some((dialect, fault));
            }
            _ => {}
        }
    }
    if syntax == Syntax::Auto && looks_like_haskell(source) {
        // A reading whose unknown names are free variables is a right one, and only a better one replaces it.
        let to_beat = best.as_ref().filter(|(_, kernel)| kernel.phrases.iter().all(|it| it.fault.is_none()));
        match (haskell(), to_beat) {
            (Ok((kernel, unknown)), Some((fewest, _))) if unknown < *fewest => return Ok((kernel, unknown)),
            (reading, None) => return reading,
            _ => {}
        }
    }
    match (best, furthest) {
        (Some((unknown, kernel)), _) => Ok((kernel, unknown)),
        (None, Some(failure)) => Err(failure),
        (None, None) => unreachable!("every syntax names a dialect"),
    }
}

/// Reads a program with the forms that its system adds to the syntax.
pub fn parse_for(source: &str, dialect: Dialect, system: System) -> Result<Program, SyntaxError> {
    parse_with(source, dialect, Features::of(system).extension())
}

/// The kernel in one syntax, and how many names are unknown in it. The parser's error outranks that of lowering.
fn read(
    given: &Given,
    source: &str,
    dialect: Dialect,
    system: System,
    disambiguation: Option<&Disambiguation>,
) -> Result<(Kernel, usize), LoweringError> {
    let start = || Lowering::new(dialect, system, disambiguation, source.len()).declare_given(given);
    let mut lowering = None;
    parse_phrases(source, dialect, Features::of(system).extension(), &mut |phrase| {
        let state = lowering.get_or_insert_with(start);
        if let Some(refusal) = state.as_mut().ok().and_then(|lowering| lowering.add_phrase(phrase).err()) {
            *state = Err(refusal);
        }
    })
    .map_err(|error| unreadable(source, dialect, system, error))?;
    lowering.unwrap_or_else(start).map(Lowering::finish)
}

/// A text that only another system can read is refused with that system's name.
fn unreadable(source: &str, dialect: Dialect, system: System, error: SyntaxError) -> LoweringError {
    let reads = |other: Extension| {
        other.extends(dialect) && parse_phrases(source, dialect, Some(other), &mut drop).is_ok()
    };
    let message = match () {
        () if matches!(Features::of(system).extension(), Some(Extension::Units | Extension::Explicit)) => {
            return error.into();
        }
        () if source.contains('<') && reads(Extension::Units) => {
            "Units of measure, such as `<m/s>`, need the system `dimensions`."
        }
        () if reads(Extension::Explicit) => {
            "`Λ`, `t [T]`, `abs`, `use`, and types with `∧` or `∃` need the system `explicit`."
        }
        () => return error.into(),
    };
    LoweringError { kind: ErrorKind::Unsupported, message: message.into(), span: error.span }
}

/// A syntax that recognised what it cannot handle got further than one that was merely puzzled.
pub fn reach(fault: &LoweringError) -> (bool, u32) {
    (fault.kind != ErrorKind::Syntax, fault.span.start)
}
