//! Names and ids as people write them, and what is the same in each way of writing one.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In characters.
const LONGEST_NAME: usize = 200;

/// On one line, with nothing that a terminal or a spreadsheet would obey, and no longer than `most` characters.
pub fn one_line(text: &str, most: usize) -> String {
    let is_gap = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
    };
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let line = words.join(" ");
    let mut characters = line.nfc();
    let start: String = characters.by_ref().take(most).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

pub fn tidy(name: &str) -> String {
    one_line(name, LONGEST_NAME)
}

/// In small letters, and without accents.
pub fn words(text: &str) -> Vec<String> {
    let is_accent = |c: &char| ('\u{300}'..='\u{36F}').contains(c);
    let bare: String = text.nfd().filter(|c| !is_accent(c)).nfc().flat_map(char::to_lowercase).collect();
    let words = bare.split(|c: char| !c.is_alphanumeric() && !is_combining_mark(c));
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The same for `Lovelace, Ada` and `ada lovelace`. Variants are drawn from it, so it never changes.
pub fn name_key(name: &str) -> String {
    let mut words = words(name);
    words.sort();
    if words.is_empty() { name.into() } else { words.join(" ") }
}

/// Likewise for an id, whose first zeros a spreadsheet may have dropped.
pub fn id_key(id: &str) -> String {
    let short = id.trim_start_matches('0');
    if short.is_empty() { id } else { short }.to_lowercase()
}
