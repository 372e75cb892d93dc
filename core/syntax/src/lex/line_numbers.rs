//! The line numbers that come along with code from a listing.

use super::{first_word, token};
use crate::Dialect;

const SEPARATORS: [char; 4] = ['.', ':', '|', ')'];

/// A line that starts with a number.
struct Numbered<'t> {
    number: u32,
    /// What follows the number, with any separator.
    rest: &'t str,
}

impl Numbered<'_> {
    fn of(line: &str) -> Option<Numbered<'_>> {
        let line = line.trim_start();
        let (digits, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
        Some(Numbered { number: digits.parse().ok()?, rest })
    }

    fn code(&self, separator: Option<char>) -> &str {
        separator.and_then(|separator| self.rest.trim_start().strip_prefix(separator)).unwrap_or(self.rest)
    }
}

/// Puts blanks in their place.
pub fn erase(text: &mut String) {
    let (mut start, mut is_first, mut numbers) = (0, true, Vec::new());
    // In a listing: the last number, how many lines ago it was, and what comes between a number and its code.
    let mut listing: Option<(u32, u32, Option<char>)> = None;
    for line in text.split_inclusive('\n') {
        listing = listing.map(|(last, ago, separator)| (last, ago + 1, separator));
        if let Some(numbered) = Numbered::of(line) {
            let separator = match listing {
                Some((last, ago, separator)) if follows(last, numbered.number, ago.min(3)) => Some(separator),
                _ => opening(&numbered, &text[start + line.len()..], is_first),
            };
            if let Some(separator) = separator {
                numbers.push(start..start + line.len() - numbered.code(separator).len());
                listing = Some((numbered.number, 0, separator));
            }
        }
        listing = listing.filter(|&(_, ago, _)| ago < 3);
        is_first &= line.trim().is_empty() || line.starts_with("```");
        start += line.len();
    }
    for number in numbers {
        text.replace_range(number.clone(), &" ".repeat(number.len()));
    }
}

/// Blank lines may be counted, and have no number.
fn follows(last: u32, number: u32, lines: u32) -> bool {
    number > last && number - last <= lines
}

/// The separator of the listing that starts with this line, if one does: no number can be followed by such
/// code in a program, and the next line has the next number.
fn opening(line: &Numbered, later: &str, is_first: bool) -> Option<Option<char>> {
    let separator = line.rest.trim_start().chars().next().filter(|first| SEPARATORS.contains(first));
    let mut later = later.lines().zip(1..).take(4).filter(|(line, _)| !line.trim().is_empty());
    let (mut code, is_alone) = (line.code(separator).trim(), line.code(separator).trim().is_empty());
    if is_alone {
        code = later.next().filter(|_| is_first)?.0.trim();
    }
    let word = first_word(code);
    let is_operator = token::keyword(word, Dialect::Ocaml).is_some_and(|kind| kind.is_operator());
    let is_spaced_word =
        line.code(separator).starts_with(char::is_whitespace) && code.starts_with(char::is_alphabetic);
    let is_code = matches!(word, "let" | "type" | "exception")
        || is_first && (is_spaced_word && !is_operator || code.starts_with(['(', '#', '\\']));
    let (next, distance) = later.next().filter(|_| is_code)?;
    let goes_on = follows(line.number, Numbered::of(next)?.number, distance);
    (goes_on && (!is_alone || later.next().is_some())).then_some(separator)
}
