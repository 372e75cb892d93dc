//! A piece of the program on one line, with `…` for what does not fit.

/// In characters.
pub const LONGEST_QUOTATION: usize = 30;

/// A text on one line, if that is short enough. It reads only the start of a long text.
pub fn fitted(text: &str) -> Option<String> {
    let line: String = squeezed(text.trim().chars()).take(LONGEST_QUOTATION + 1).collect();
    (line.chars().count() <= LONGEST_QUOTATION).then_some(line)
}

/// On one line, and without its middle if it is long. It reads only the ends of a long text.
pub fn shortened(text: &str) -> String {
    if let Some(line) = fitted(text) {
        return line;
    }
    let head: String = squeezed(text.trim().chars()).take(LONGEST_QUOTATION - 10).collect();
    let tail: Vec<char> = squeezed(text.trim().chars().rev()).take(8).collect();
    let tail: String = tail.into_iter().rev().collect();
    // Cut between words where that loses little.
    let is_break = |character: char| !character.is_alphanumeric() && character != '_';
    let head = Some(head.trim_end_matches(|character| !is_break(character)))
        .filter(|cut| cut.len() >= 8)
        .unwrap_or(&head);
    format!(
        "{} … {}",
        head.trim_end(),
        tail.trim_start_matches(|character| !is_break(character)).trim_start()
    )
    .trim_end()
    .into()
}

pub fn squeezed(characters: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let mut after_space = false;
    characters
        .map(|character| if character.is_whitespace() { ' ' } else { character })
        .filter(move |&character| !std::mem::replace(&mut after_space, character == ' ') || character != ' ')
}
