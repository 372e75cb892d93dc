//! Undoes what PDFs, slides and word processors do to code, and remembers where each byte came from.

use super::accents::{composed, is_accent};
use super::line_numbers;
use crate::tree::Span;

pub struct Plain<'a> {
    pub source: &'a str,
    pub text: String,
    /// For each byte of `text`, where its character starts in `source`. Empty if the two are equal.
    origins: Vec<u32>,
}

impl<'a> Plain<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut plain = Plain::respelled(source);
        line_numbers::erase(&mut plain.text);
        plain
    }

    /// With any numbers at the starts of its lines left in.
    pub fn respelled(source: &'a str) -> Self {
        if source.is_ascii() {
            return Plain { source, text: source.to_owned(), origins: Vec::new() };
        }
        let mut text = String::with_capacity(source.len());
        let mut origins = Vec::with_capacity(source.len() + 1);
        for (at, character) in source.char_indices() {
            let letter = is_accent(character).then(|| text.chars().next_back()).flatten();
            if let Some(accented) = letter.and_then(|letter| composed(letter, character)) {
                text.pop();
                let origin = origins[text.len()];
                text.push(accented);
                origins.resize(text.len(), origin);
                continue;
            }
            match respelling(character) {
                Some(plain) => text.push_str(plain),
                None => text.push(unstyled(character)),
            }
            origins.resize(text.len(), at as u32);
        }
        origins.push(source.len() as u32);
        Plain { source, text, origins }
    }

    /// The offset in the source of an offset in the plain text.
    pub fn origin(&self, at: usize) -> usize {
        self.origins.get(at).map_or(at, |&origin| origin as usize)
    }

    /// The offset in the plain text of an offset in the source.
    pub fn image(&self, origin: usize) -> usize {
        if self.origins.is_empty() {
            return origin;
        }
        self.origins.partition_point(|&other| (other as usize) < origin)
    }

    /// The part of the source that a non-empty part of the plain text came from.
    pub fn span(&self, start: usize, end: usize) -> Span {
        if self.origins.is_empty() {
            return Span { start: start as u32, end: end as u32 };
        }
        let last = self.origin(end - 1);
        let next = self.source[last..].char_indices().skip(1).find(|&(_, next)| !is_accent(next));
        let end = next.map_or(self.source.len(), |(width, _)| last + width);
        Span { start: self.origin(start) as u32, end: end as u32 }
    }
}

pub fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '‘' | '’' | '′' | '´' | 'ʼ' | '＇')
}

pub fn is_quotation_mark(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„' | '＂')
}

/// A sign is a whole token, so spaces keep it from joining an operator beside it.
fn respelling(character: char) -> Option<&'static str> {
    Some(match character {
        '\0'..='\x7f' => return None,
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => "",
        '→' | '⟶' | '↦' => " -> ",
        '⇒' | '⟹' => " => ",
        '←' | '⟵' => " <- ",
        '≤' | '⩽' => " <= ",
        '≥' | '⩾' => " >= ",
        '≠' => " <> ",
        '×' => " * ",
        '∷' => "::",
        '≔' => ":=",
        '−' | '‐' | '‑' | '–' | '—' => "-",
        '∗' => "*",
        '∣' => "|",
        'ˆ' => "^",
        '˜' | '∼' => "~",
        '″' => "''",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        'ℎ' => "h",
        'ℓ' => "l",
        _ if is_apostrophe(character) => "'",
        _ if is_quotation_mark(character) => "\"",
        _ if character.is_whitespace() => " ",
        _ => return None,
    })
}

/// The ordinary form of a subscript, of a full-width character, or of a letter in a mathematical font.
fn unstyled(character: char) -> char {
    let code = character as u32;
    let plain = match code {
        0x2080..=0x2089 => '0' as u32 + code - 0x2080,
        0xff01..=0xff5e => '!' as u32 + code - 0xff01,
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            capital @ 0..26 => 'A' as u32 + capital,
            small => 'a' as u32 + small - 26,
        },
        0x1d6a8..=0x1d7c9 => match (code - 0x1d6a8) % 58 {
            capital @ (0..=16 | 18..=24) => 'Α' as u32 + capital,
            small @ 26..51 => 'α' as u32 + small - 26,
            _ => code,
        },
        0x1d7ce..=0x1d7ff => '0' as u32 + (code - 0x1d7ce) % 10,
        _ => code,
    };
    char::from_u32(plain).unwrap_or(character)
}
