//! The result in text: the types, then the errors.

use super::{plain, problem, visible};
use crate::input::Source;
use std::io::{self, Write};
use typewalk_core::view::Overview;
use typewalk_core::{ErrorKind, Options, Syntax};

const MOST_PROBLEMS: usize = 20;

pub fn write(out: &mut dyn Write, overview: &Overview, source: &Source, options: &Options) -> io::Result<()> {
    for typed in overview.definitions.iter().flat_map(|definition| &definition.results) {
        writeln!(out, "{} : {}", visible(typed.name.as_deref().unwrap_or("-")), plain(&typed.ty))?;
    }
    write_remarks(out, overview, source, options)
}

/// All but the types.
pub fn write_remarks(
    out: &mut dyn Write,
    overview: &Overview,
    source: &Source,
    options: &Options,
) -> io::Result<()> {
    for assumption in &overview.assumptions {
        writeln!(out, "assuming {}", plain(assumption))?;
    }
    for problem in overview.problems.iter().take(MOST_PROBLEMS) {
        writeln!(out, "{}", problem::render(problem, source))?;
    }
    if overview.problems.len() > MOST_PROBLEMS {
        writeln!(
            out,
            "note: only the first {MOST_PROBLEMS} of {} errors are shown",
            overview.problems.len()
        )?;
    }
    for notice in &overview.notices {
        writeln!(out, "note: {}", visible(notice))?;
    }
    let is_past_limit = overview.answer.error.as_ref().is_some_and(|error| error.kind == ErrorKind::Limit);
    if options.syntax == Syntax::Auto && !is_past_limit {
        writeln!(out, "note: read in the `{}` syntax", overview.answer.syntax.name())?;
    }
    Ok(())
}
