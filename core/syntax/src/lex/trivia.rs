//! What lies between tokens: blanks, comments, attributes, and what was pasted along with the code.

use super::{Lexer, quoted};
use crate::SyntaxError;

impl Lexer<'_> {
    pub(super) fn skip_trivia(&mut self) -> Result<(), SyntaxError> {
        let mut starts_line = self.at == 0;
        loop {
            match self.plain.text.as_bytes()[self.at..] {
                [b'\n', ..] => {
                    starts_line = true;
                    self.at += 1;
                }
                [b' ' | b'\t' | b'\r' | b'\x0c', ..] => self.at += 1,
                [b'(', b'*', ..] => self.skip_comment()?,
                [b'[', b'@', ..] if self.dialect.is_ml() => self.skip_attribute()?,
                _ => {
                    let starts_line = std::mem::take(&mut starts_line);
                    if !(starts_line && self.skip_pasted()) {
                        return Ok(());
                    }
                }
            }
        }
    }

    fn skip_comment(&mut self) -> Result<(), SyntaxError> {
        let start = self.at;
        if self.skip_nested(b"(*", b"*)")? {
            return Ok(());
        }
        let message = if self.plain.text[start..].starts_with("(*)") {
            "`(*)` opens a comment. For multiplication as a function, write `( * )`."
        } else {
            "This `(*` opens a comment that is never closed by `*)`."
        };
        Err(SyntaxError::malformed(self.plain.span(start, start + 2), message))
    }

    fn skip_attribute(&mut self) -> Result<(), SyntaxError> {
        let opener = self.plain.span(self.at, self.at + 2);
        if self.skip_nested(b"[", b"]")? {
            return Ok(());
        }
        Err(SyntaxError::malformed(opener, "This `[@` opens an attribute that is never closed by `]`."))
    }

    /// Moves past the matching closer, if there is one. As in OCaml, one in a string does not count.
    fn skip_nested(&mut self, opener: &[u8], closer: &[u8]) -> Result<bool, SyntaxError> {
        let mut depth = 0;
        while self.at < self.plain.text.len() {
            let rest = &self.plain.text.as_bytes()[self.at..];
            if rest.starts_with(opener) {
                depth += 1;
                self.at += opener.len();
            } else if rest.starts_with(closer) {
                depth -= 1;
                self.at += closer.len();
                if depth == 0 {
                    return Ok(true);
                }
            } else {
                self.skip_prose()?;
            }
        }
        Ok(false)
    }

    /// Moves past one string, character, word or other byte of a comment.
    fn skip_prose(&mut self) -> Result<(), SyntaxError> {
        let (source, start) = (self.plain.source, self.plain.origin(self.at));
        let end = match source.as_bytes()[start] {
            _ if !self.dialect.is_ml() => None,
            b'"' => Some(string_end(source, start)?),
            b'{' => quoted::verbatim(source, start).transpose()?.map(|(_, end)| end),
            b'\'' => quoted::character(source, start).and_then(Result::ok).map(|(_, end)| end),
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'');
                Some(start + source[start..].bytes().take_while(in_word).count())
            }
            _ => None,
        };
        self.at = end.map_or(self.at + 1, |end| self.plain.image(end));
        Ok(())
    }
}

/// The end of a string inside a comment, where escapes need not be valid.
fn string_end(source: &str, start: usize) -> Result<usize, SyntaxError> {
    let mut at = start + 1;
    while let Some(byte) = source.as_bytes().get(at) {
        match byte {
            b'"' => return Ok(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
    let span = crate::tree::Span { start: start as u32, end: start as u32 + 1 };
    let message = "This `\"` opens a string that is never closed. OCaml pairs up quotes even in a comment.";
    Err(SyntaxError::malformed(span, message))
}
