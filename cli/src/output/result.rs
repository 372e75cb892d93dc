//! The result in text: the types, then the errors.

use super::declarations::{Declarations, NOTHING_TO_INFER};
use super::{plain, problem, visible};
use crate::input::Source;
use std::io::{self, IsTerminal, Write};
use std::sync::LazyLock;
use typewalk_core::view::{Overview, Typed, layout};
use typewalk_core::{ErrorKind, Notation, Options, Syntax};

const MOST_WARNINGS: usize = 20;

pub fn write(
    out: &mut dyn Write,
    overview: &Overview,
    source: &Source,
    options: &Options,
    tells_why: bool,
) -> io::Result<()> {
    for typed in overview.definitions.iter().flat_map(|definition| &definition.results) {
        let line = typing(typed);
        let is_haskell = overview.notation == Notation::Haskell;
        writeln!(out, "{}", if is_haskell { as_signature(&line) } else { line })?;
    }
    write_remarks(out, overview, source, options, tells_why)
}

/// All but the types.
pub fn write_remarks(
    out: &mut dyn Write,
    overview: &Overview,
    source: &Source,
    options: &Options,
    tells_why: bool,
) -> io::Result<()> {
    let is_silent =
        overview.answer.ok && overview.definitions.iter().all(|definition| definition.results.is_empty());
    if let Some(found) = is_silent.then(|| Declarations::alone_in(source, options)).flatten() {
        found.listing.lines().try_for_each(|line| writeln!(out, "{}", visible(line)))?;
        writeln!(out, "note: {}", visible(&found.summary))?;
    } else if is_silent && overview.definitions.is_empty() {
        writeln!(out, "note: {NOTHING_TO_INFER}")?;
    }
    for assumption in &overview.assumptions {
        writeln!(out, "assuming {}", plain(assumption))?;
    }
    for problem in &overview.problems {
        writeln!(out, "{}", problem::render(problem, source, tells_why))?;
    }
    if !tells_why && overview.problems.iter().any(|problem| !problem.story.is_empty()) {
        writeln!(out, "note: --why gives the reasons")?;
    }
    for warning in overview.answer.warnings.iter().take(MOST_WARNINGS) {
        writeln!(out, "{}", problem::render_warning(warning, source))?;
    }
    if let more @ 1.. = overview.answer.warnings.len().saturating_sub(MOST_WARNINGS) {
        writeln!(out, "note: --format json lists {more} more warnings")?;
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
    if (options.syntax == Syntax::Auto || source.is_settled) && !is_past_limit {
        writeln!(out, "note: read in the `{}` syntax", overview.answer.syntax.name())?;
    }
    let is_unread = overview.answer.error.as_ref().is_some_and(|error| error.kind == ErrorKind::Syntax);
    if source.is_settled && is_unread {
        let mut detecting = *options;
        detecting.syntax = Syntax::Auto;
        let answer = typewalk_core::infer(&source.text, &detecting);
        if answer.ok {
            writeln!(
                out,
                "help: the file's extension chose that syntax; `--syntax {}` accepts it",
                answer.syntax.name()
            )?;
        }
    }
    Ok(())
}

pub fn typing(typed: &Typed) -> String {
    static WIDTH: LazyLock<Option<usize>> = LazyLock::new(terminal_width);
    layout::typing(Some(&typed.name.as_deref().map_or("-".to_owned(), as_written)), &plain(&typed.ty), *WIDTH)
}

/// Text for a pipe or a file keeps each type on one line.
fn terminal_width() -> Option<usize> {
    let (width, _) = terminal_size::terminal_size().filter(|_| io::stdout().is_terminal())?;
    Some(width.0.into())
}

fn as_written(name: &str) -> String {
    let is_operator = name.starts_with(|c: char| c.is_ascii_punctuation() && c != '_');
    if is_operator { format!("( {} )", visible(name)) } else { visible(name) }
}

/// `(+) :: t` for `( + ) : t`, so that the line can be pasted into a program.
fn as_signature(line: &str) -> String {
    let name = if line.starts_with("( ") { line.find(" )").map(|end| end + 2) } else { line.find(' ') };
    let (name, rest) = line.split_at(name.unwrap_or(0));
    name.replace(' ', "") + &rest.replacen(':', "::", 1)
}
