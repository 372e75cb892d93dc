//! What is pasted along with code: a Markdown fence, a script's first line, and a top level's side of a session.

use super::{Kind, Lexer};

const BANNERS: [&str; 5] = ["OCaml version ", "The OCaml toplevel", "Enter #help;;", "$ ocaml", "$ utop"];
const COMPLAINTS: [&str; 6] = ["Error", "Warning", "Alert", "Line ", "Lines ", "Characters "];

impl Lexer<'_> {
    /// At the start of a line, moves past what is no part of the program, and says whether there was any.
    pub(super) fn skip_pasted(&mut self) -> bool {
        let rest = self.rest();
        let length = match rest.as_bytes() {
            [b'`', b'`', b'`', ..] => first_line(rest).len(),
            [b'#', b'!', ..] if self.at == 0 => first_line(rest).len(),
            _ if !self.dialect.is_ml() => 0,
            [b'#', ..] if super::directives::is_line_directive(rest) => first_line(rest).len(),
            _ if self.tokens.is_empty() && is_banner(rest) => {
                let (banner, is_before_prompt) = until(rest, |line| prompt(line.trim_start()).is_some());
                if is_before_prompt { banner } else { first_line(rest) }.len()
            }
            _ => match prompt(rest) {
                Some(length) => {
                    self.prompted = Some(self.tokens.len());
                    length
                }
                None => self.reply().len(),
            },
        };
        self.at += length;
        length > 0
    }

    /// What the top level wrote here, without the line end. Code may follow it that has no prompt.
    fn reply(&self) -> &str {
        let follows_phrase = self.tokens.last().is_some_and(|token| token.kind == Kind::SemiSemi);
        let Some(prompted) = self.prompted.filter(|_| follows_phrase) else { return "" };
        let typed = &self.tokens[prompted.min(self.tokens.len() - 1)..];
        // It repeats a declaration, but only one that was typed at a prompt.
        let is_repeated = |line: &str| {
            let is_prompted = || typed.iter().rev().skip(1).all(|token| token.kind != Kind::SemiSemi);
            is_declaration(line) && matches!(typed[0].kind, Kind::Type | Kind::Exception) && is_prompted()
        };
        let is_code = |line: &str| {
            line.contains(";;") && !is_quoted_source(line)
                || line.starts_with("let ")
                || line.starts_with("(*")
                || is_declaration(line) && !is_repeated(line)
        };
        let rest = self.rest();
        let (block, _) = until(rest, |line| prompt(line.trim_start()).is_some() || is_code(line));
        if prompt(rest[block.len()..].trim_start()).is_some() {
            return block;
        }
        // With no prompt to end it, it reaches as far as the last line that only a top level writes.
        let (mut end, mut start, mut is_complaint) = (0, 0, false);
        for line in block.split_inclusive('\n') {
            is_complaint = COMPLAINTS.iter().any(|word| line.starts_with(word))
                || is_complaint && !line.trim().is_empty();
            let goes_on = end == start && end > 0 && line.starts_with([' ', '[']);
            let is_value = (line.starts_with("val ") || line.contains("- : ")) && has_value(&block[start..]);
            let is_reply = is_value || is_repeated(line) || line.starts_with("Exception:") || is_drawn(line);
            start += line.len();
            end = if is_reply || is_complaint || goes_on { start } else { end };
        }
        block[..end].trim_end()
    }
}

fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or_default()
}

/// The lines before the first that passes a test, without the last line end; and whether there is such a line.
fn until(text: &str, test: impl Fn(&str) -> bool) -> (&str, bool) {
    let length = text.split_inclusive('\n').take_while(|line| !test(line)).map(str::len).sum();
    (text[..length].trim_end(), length < text.len())
}

/// The length of the prompt that a text starts with.
fn prompt(text: &str) -> Option<usize> {
    let after = text.strip_prefix("utop ").unwrap_or(text).strip_prefix('#')?;
    after.chars().next().is_none_or(char::is_whitespace).then_some(text.len() - after.len())
}

fn is_banner(text: &str) -> bool {
    is_drawn(text) || BANNERS.iter().any(|banner| text.starts_with(banner))
}

/// Whether a line belongs to one of utop's bars and boxes.
fn is_drawn(line: &str) -> bool {
    line.starts_with(|first| ('─'..='╿').contains(&first))
}

fn is_declaration(line: &str) -> bool {
    line.starts_with("type ") || line.starts_with("exception ")
}

/// Whether it is such as `1 | let x = y;;`, in a complaint.
fn is_quoted_source(line: &str) -> bool {
    let after = line.trim_start_matches(|digit: char| digit.is_ascii_digit());
    after.len() < line.len() && after.starts_with(" | ")
}

/// Whether a `val` goes on to an `=`. Without one it is the program's own.
fn has_value(text: &str) -> bool {
    let mut lines = text.lines();
    lines.next().into_iter().chain(lines.take_while(|line| line.starts_with(' '))).any(|it| it.contains('='))
}
