//! What the commands print.

mod abridged;
pub mod declarations;
mod problem;
pub mod proof;
pub mod result;
pub mod steps;
pub mod transcript;

pub use crate::terminal::remark;

use crate::CliError;
use crate::input::Source;
use crate::terminal::{is_command, visible};
use serde::Serialize;
use std::io::{self, BufWriter, Write};
use typewalk_core::view::Rich;

/// Writes to standard output. A reader that has stopped listening is no failure.
pub fn text(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), CliError> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(CliError(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes lines of plain text to standard output.
pub fn lines(lines: impl IntoIterator<Item = String>) -> Result<(), CliError> {
    text(|out| lines.into_iter().try_for_each(|line| writeln!(out, "{}", visible(&line))))
}

/// Writes one line of JSON to standard output.
pub fn json(value: &impl Serialize) -> Result<(), CliError> {
    text(|out| {
        value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, EscapeControls))?;
        writeln!(out)
    })
}

/// Writes the JSON of a program's result, with the name of its file if it has one.
pub fn json_of(source: &Source, result: &impl Serialize) -> Result<(), CliError> {
    #[derive(Serialize)]
    struct OfFile<'a, T> {
        #[serde(flatten)]
        result: T,
        #[serde(skip_serializing_if = "Option::is_none")]
        file: Option<&'a str>,
    }
    json(&OfFile { result, file: source.path.as_ref().map(|_| source.name.as_str()) })
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The start of a piece of the program, on one line.
fn excerpt(text: &str) -> String {
    const LONGEST: usize = 48;
    let mut characters =
        text.split_whitespace().flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let start: String = characters.by_ref().take(LONGEST).collect();
    visible(&start) + if characters.next().is_some() { "…" } else { "" }
}

fn plain(rich: &Rich) -> String {
    rich.iter().map(|fragment| visible(&fragment.text)).collect()
}

/// JSON itself escapes only the control characters below the space.
struct EscapeControls;

impl serde_json::ser::Formatter for EscapeControls {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        let mut written = 0;
        for (at, c) in fragment.char_indices().filter(|&(_, c)| is_command(c)) {
            write!(out, "{}\\u{:04x}", &fragment[written..at], c as u32)?;
            written = at + c.len_utf8();
        }
        out.write_all(&fragment.as_bytes()[written..])
    }
}
