//! The result in text: the types, then the errors.

use super::{plain, problem, visible};
use crate::input::Source;
use std::io::{self, Write};
use typewalk_core::view::{Overview, Typed};
use typewalk_core::{ErrorKind, Options, Syntax};

pub fn write(out: &mut dyn Write, overview: &Overview, source: &Source, options: &Options) -> io::Result<()> {
    for typed in overview.definitions.iter().flat_map(|definition| &definition.results) {
        writeln!(out, "{}", typing(typed))?;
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
    for problem in &overview.problems {
        writeln!(out, "{}", problem::render(problem, source))?;
    }
    for warning in &overview.warnings {
        writeln!(out, "warning: {}", visible(warning))?;
    }
    if let Some(objection) = &overview.objection {
        writeln!(out, "{}", problem::render_objection(objection, source))?;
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

pub fn typing(typed: &Typed) -> String {
    format!("{} : {}", typed.name.as_deref().map_or("-".to_owned(), as_written), plain(&typed.ty))
}

fn as_written(name: &str) -> String {
    let is_operator = name.starts_with(|c: char| c.is_ascii_punctuation() && c != '_');
    if is_operator { format!("( {} )", visible(name)) } else { visible(name) }
}
