//! Strings and characters. They are read from the text as given, so they keep what is in them.
//!
//! Each function takes the offset of an opening quote, and returns the offset past the closing one.

use super::plain::{is_apostrophe, is_quotation_mark};
use crate::SyntaxError;
use crate::tree::Span;

type Quoted<T> = Result<(T, usize), SyntaxError>;

fn span(start: usize, end: usize) -> Span {
    Span { start: start as u32, end: end as u32 }
}

fn character_at(source: &str, at: usize) -> Option<char> {
    source[at..].chars().next()
}

pub fn string(source: &str, start: usize) -> Quoted<Vec<u8>> {
    let opener = character_at(source, start).unwrap_or('"');
    let mut bytes = Vec::new();
    let mut at = start + opener.len_utf8();
    while let Some(next) = character_at(source, at) {
        // Curly quotes are only text between straight ones.
        if next == '"' || (opener != '"' && is_quotation_mark(next)) {
            return Ok((bytes, at + next.len_utf8()));
        } else if next == '\\' {
            at = string_escape(source, at, &mut bytes)?;
        } else {
            bytes.extend(&source.as_bytes()[at..at + next.len_utf8()]);
            at += next.len_utf8();
        }
    }
    let message = "This `\"` opens a string that is never closed.";
    Err(SyntaxError::malformed(span(start, start + opener.len_utf8()), message))
}

fn string_escape(source: &str, start: usize, bytes: &mut Vec<u8>) -> Result<usize, SyntaxError> {
    let rest = &source[start + 1..];
    if let Some((byte, end)) = byte_escape(source, start).transpose()? {
        bytes.push(byte);
        Ok(end)
    } else if let Some(line) = rest.trim_start_matches('\r').strip_prefix('\n') {
        Ok(source.len() - line.trim_start_matches([' ', '\t']).len())
    } else if let Some(digits) = unicode_digits(rest) {
        let end = start + digits.len() + r"\u{}".len();
        let Some(character) = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32) else {
            return Err(SyntaxError::malformed(span(start, end), "This is not a Unicode character."));
        };
        bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
        Ok(end)
    } else {
        // OCaml keeps an unknown escape as it stands.
        bytes.push(b'\\');
        Ok(start + 1)
    }
}

fn unicode_digits(escape: &str) -> Option<&str> {
    let digits = escape.strip_prefix("u{")?;
    let length = digits.bytes().take_while(u8::is_ascii_hexdigit).count();
    (length > 0 && digits[length..].starts_with('}')).then(|| &digits[..length])
}

/// The escapes that strings and characters share. `start` is at the backslash.
fn byte_escape(source: &str, start: usize) -> Option<Quoted<u8>> {
    let (first, length, radix) = match *source.as_bytes().get(start + 1)? {
        b'0'..=b'9' => (start + 1, 3, 10),
        b'o' => (start + 2, 3, 8),
        b'x' => (start + 2, 2, 16),
        letter => {
            let index = br#"\'" ntbr"#.iter().position(|&known| known == letter)?;
            return Some(Ok((b"\\'\" \n\t\x08\r"[index], start + 2)));
        }
    };
    let end = first + length;
    let code = source
        .get(first..end)?
        .chars()
        .try_fold(0, |sum, digit| Some(sum * radix + digit.to_digit(radix)?))?;
    let too_large = |_| SyntaxError::malformed(span(start, end), "A character's code is at most 255.");
    Some(u8::try_from(code).map(|byte| (byte, end)).map_err(too_large))
}

/// `None` if this quote opens no character, as in `'a list`.
pub fn character(source: &str, start: usize) -> Option<Quoted<u8>> {
    let inside = start + character_at(source, start)?.len_utf8();
    let first = character_at(source, inside)?;
    let past_first = inside + first.len_utf8();
    let closed =
        |at| character_at(source, at).filter(|&next| is_apostrophe(next)).map(|quote| at + quote.len_utf8());
    if first == '\\' {
        let message =
            r"This is not a character. The escapes are `\n`, `\t`, `\\`, `\'`, `\065` and the like.";
        let unknown = || SyntaxError::malformed(span(start, past_first), message);
        let escape = byte_escape(source, inside).unwrap_or_else(|| Err(unknown()));
        return Some(escape.and_then(|(byte, end)| Ok((byte, closed(end).ok_or_else(unknown)?))));
    }
    let end = closed(past_first).filter(|_| first != '\'')?;
    if !first.is_ascii() {
        let message =
            format!("A `char` holds one byte, and `{first}` takes more. Write the string `\"{first}\"`.");
        return Some(Err(SyntaxError::malformed(span(start, end), message)));
    }
    Some(Ok((first as u8, end)))
}

/// `{|…|}` or `{tag|…|tag}`. `None` if this brace opens neither.
pub fn verbatim(source: &str, start: usize) -> Option<Quoted<Vec<u8>>> {
    let rest = source[start..].strip_prefix('{')?;
    let (tag, rest) =
        rest.split_at(rest.bytes().take_while(|byte| matches!(byte, b'a'..=b'z' | b'_')).count());
    let body = rest.strip_prefix('|')?;
    let inside = source.len() - body.len();
    let closer = format!("|{tag}}}");
    Some(match body.find(&closer) {
        Some(length) => Ok((body.as_bytes()[..length].to_vec(), inside + length + closer.len())),
        None => {
            let message = format!("This `{{{tag}|` opens a string that is never closed by `{closer}`.");
            Err(SyntaxError::malformed(span(start, inside), message))
        }
    })
}
