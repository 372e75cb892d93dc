//! A pasted transcript of GHCi.

use crate::signs_of_haskell::{ghci_prompt, looks_like_haskell};

/// Takes no room, so that all inputs start in one column, whatever their prompts.
pub const SKIPPED: char = '\x0b';

/// The text with all but its inputs blanked out, and every offset kept. None if it has no prompt outside a comment.
pub fn inputs(source: &str) -> Option<String> {
    let lines = || source.split_inclusive('\n');
    let start = lines().take_while(|line| ghci_prompt(line).is_none()).map(str::len).sum();
    let (before, session) = source.split_at(start);
    if session.is_empty() || before.matches("{-").count() > before.matches("-}").count() {
        return None;
    }
    // What comes first is the program that was loaded, or else a banner.
    let (kept, rest) = if looks_like_haskell(before) { (before, session) } else { ("", source) };
    let mut text = String::from(kept);
    for line in rest.split_inclusive('\n') {
        let input = ghci_prompt(line).map_or("", |(rest, continues)| match rest.trim_start() {
            command if command.starts_with(':') => match command.split_once(' ') {
                Some((":t" | ":type", expression)) => expression.trim_start(),
                _ => "",
            },
            _ if continues => rest,
            input => input,
        });
        let blank = line.len() - input.len();
        text.extend(line.bytes().take(blank).map(|byte| if byte == b'\n' { '\n' } else { SKIPPED }));
        text.push_str(input);
    }
    Some(text)
}
