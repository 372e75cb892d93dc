//! A pasted transcript of GHCi.

use crate::signs_of_haskell::ghci_prompt;

/// Takes no room, so that all inputs start in one column, whatever their prompts.
pub const SKIPPED: char = '\x0b';

/// The text with all but its inputs blanked out, and every offset kept. None if it has no prompt.
pub fn inputs(source: &str) -> Option<String> {
    source.lines().find_map(ghci_prompt)?;
    let mut text = String::with_capacity(source.len());
    for line in source.split_inclusive('\n') {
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
