//! Text that is safe for a terminal: a program's control characters never reach it as they are.

use std::io::{self, Write};

/// Writes to standard error.
pub fn remark(message: &str) {
    // If that is closed too, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", message.lines().map(visible).collect::<Vec<_>>().join("\n"));
}

/// Whether a terminal would obey the character and not show it.
pub fn is_command(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, with a picture in place of each control character.
pub fn visible(text: &str) -> String {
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
