//! Writing to the terminal. A program's control characters never reach it as they are.

mod problem;
pub mod proof;
pub mod result;
pub mod steps;
pub mod transcript;

use crate::Failure;
use serde::Serialize;
use std::io::{self, BufWriter, Write};
use typewalk_core::view::Rich;

/// Writes to standard output. A reader that has stopped listening is no failure.
pub fn text(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes lines of plain text to standard output.
pub fn lines(lines: impl IntoIterator<Item = String>) -> Result<(), Failure> {
    text(|out| lines.into_iter().try_for_each(|line| writeln!(out, "{}", visible(&line))))
}

/// Writes one line of JSON to standard output.
pub fn json(value: &impl Serialize) -> Result<(), Failure> {
    text(|out| {
        value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, EscapeControls))?;
        writeln!(out)
    })
}

/// Writes to standard error.
pub fn remark(message: &str) {
    // If that is closed too, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", message.lines().map(visible).collect::<Vec<_>>().join("\n"));
}

/// Whether a terminal would obey the character and not show it.
fn is_command(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, with a picture in place of each control character.
fn visible(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.into();
    }
    let picture = |c| match c {
        '\t' | '\n' | '\r' => ' ',
        '\0'..' ' => char::from_u32('␀' as u32 + c as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ if is_command(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(picture).collect()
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
