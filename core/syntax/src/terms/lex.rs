//! The symbols of types and equations, in the spellings of mathematics, ASCII and LaTeX.

use super::names::greek_for;
use crate::SyntaxError;
use crate::lex::Plain;
use crate::tree::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Arrow,
    Times,
    Plus,
    And,
    Equal,
    Forall,
    Exists,
    Dot,
    Colon,
    Comma,
    Semicolon,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    OpenBrace,
    CloseBrace,
    OpenAngle,
    CloseAngle,
    Bullet,
    /// It belongs to a type with constraints, dimensions or cycles.
    Advanced,
    Other,
    LineEnd,
    End,
}

#[derive(Clone)]
pub struct Token {
    pub kind: Kind,
    pub text: String,
    pub span: Span,
}

/// A spelling comes before any that it starts with.
const SIGNS: [(Kind, &str); 21] = [
    (Kind::Advanced, "=> <= <: :: ⟨"),
    (Kind::Arrow, "--> ->"),
    (Kind::Equal, "=^? =? ?= == := = ~ ≐ ≟ ≡ ≈ ≃ ≅"),
    (Kind::Times, "* ⨯ ✕"),
    (Kind::Plus, "+"),
    (Kind::And, "/\\ && & ∧"),
    (Kind::Forall, "∀"),
    (Kind::Exists, "∃"),
    (Kind::Dot, "."),
    (Kind::Colon, ":"),
    (Kind::Comma, ","),
    (Kind::Semicolon, "; ∪ \\\\"),
    (Kind::Open, "("),
    (Kind::Close, ")"),
    (Kind::OpenSquare, "["),
    (Kind::CloseSquare, "]"),
    (Kind::OpenBrace, "{ \\{"),
    (Kind::CloseBrace, "} \\}"),
    (Kind::OpenAngle, "<"),
    (Kind::CloseAngle, ">"),
    (Kind::Bullet, "- • ◦"),
];

const WORDS: [(Kind, &str); 7] = [
    (Kind::Arrow, "\\to \\rightarrow"),
    (Kind::Equal, "\\doteq \\equiv \\sim \\mapsto"),
    (Kind::Times, "\\times"),
    (Kind::And, "and \\land \\wedge"),
    (Kind::Forall, "forall Forall \\forall"),
    (Kind::Exists, "exists \\exists"),
    (Kind::Advanced, "as"),
];

/// The last token is `End`. That and a `LineEnd` are empty, and stand just after the token before.
pub fn tokens(source: &str) -> Result<Vec<Token>, SyntaxError> {
    let plain = Plain::respelled(source);
    let text = plain.text.as_str();
    // Where variables are written `?a`, `?a=?b` has two of them.
    let has_question_marks = text.match_indices('?').any(|(at, _)| {
        !text[..at].ends_with(['=', '^']) && text[at + 1..].starts_with(char::is_alphanumeric)
    });
    let (mut tokens, mut at) = (Vec::<Token>::new(), 0);
    loop {
        at = text.len() - text[at..].trim_start_matches([' ', '\t', '\x0c', '$']).len();
        let (rest, end) = (&text[at..], tokens.last().map_or(0, |last| last.span.end));
        let empty = |kind| Token { kind, text: String::new(), span: Span { start: end, end } };
        let unclosed = |opener: &str| {
            let message = format!("This `{opener}` is never closed.");
            SyntaxError::malformed(plain.span(at, at + opener.len()), message)
        };
        let Some(first) = rest.chars().next() else {
            tokens.push(empty(Kind::End));
            return Ok(tokens);
        };
        let (kind, length) = match first {
            '\n' | '\r' => {
                tokens.push(empty(Kind::LineEnd));
                at += 1;
                continue;
            }
            _ if rest.starts_with("(*") => {
                at += enclosed(rest, "(*", "*)").ok_or_else(|| unclosed("(*"))?;
                continue;
            }
            _ if ["%", "//", "-- "].iter().any(|opener| rest.starts_with(opener)) => {
                at += rest.find(['\n', '\r']).unwrap_or(rest.len());
                continue;
            }
            '⟦' => {
                let length = enclosed(rest, "⟦", "⟧").ok_or_else(|| unclosed("⟦"))?;
                let after =
                    rest[length..].trim_start_matches(|it: char| it.is_ascii_digit() || "'#".contains(it));
                (Kind::Name, rest.len() - after.len())
            }
            '=' if has_question_marks
                && rest.strip_prefix("=?").is_some_and(|it| it.starts_with(char::is_alphanumeric)) =>
            {
                (Kind::Equal, 1)
            }
            _ => sign(rest).unwrap_or_else(|| word(rest, first)),
        };
        let span = plain.span(at, at + length);
        let (kind, text) = match (kind, span.of(source)) {
            (Kind::Name, written) if first == '⟦' => (kind, unknown(written)),
            (Kind::Name, _) => (kind, name(&rest[..length])),
            (_, "↦") => (Kind::Equal, "↦".into()),
            (_, written) => (kind, written.into()),
        };
        tokens.push(Token { kind, text, span });
        at += length;
    }
}

/// The length of a text from its opener to the closer that matches it.
fn enclosed(text: &str, opener: &str, closer: &str) -> Option<usize> {
    let mut depth = 0;
    text.char_indices().find_map(|(at, _)| {
        depth += i32::from(text[at..].starts_with(opener)) - i32::from(text[at..].starts_with(closer));
        (depth == 0).then_some(at + closer.len())
    })
}

fn sign(rest: &str) -> Option<(Kind, usize)> {
    SIGNS.iter().find_map(|&(kind, signs)| {
        signs.split(' ').find(|sign| rest.starts_with(sign)).map(|sign| (kind, sign.len()))
    })
}

fn word(rest: &str, first: char) -> (Kind, usize) {
    let is_part = |it: char| it.is_alphanumeric() || "_'".contains(it);
    let run = |from: usize| rest[from..].find(|it| !is_part(it)).map_or(rest.len(), |length| from + length);
    let mut length = run(usize::from("?\\".contains(first)));
    let is_module = first.is_ascii_uppercase() && rest[..length].matches(char::is_lowercase).count() > 1;
    // `τ_{12}`, `Buffer.t` and `t/2` are one name each.
    length = match rest.as_bytes()[length..] {
        [b'{', ..] if rest[..length].ends_with('_') && rest[run(length + 1)..].starts_with('}') => {
            run(length + 1) + 1
        }
        [b'.', b'a'..=b'z', ..] if is_module => run(length + 1),
        [b'/', b'1'..=b'9', ..] if length > 0 => run(length + 1),
        _ => length,
    };
    let word = &rest[..length];
    let kind = match WORDS.iter().find(|(_, words)| words.split(' ').any(|known| known == word)) {
        Some(_) if word == "and" && rest[length..].starts_with('(') => Kind::Name,
        Some(&(kind, _)) => kind,
        None if word != "_" && !word.contains(char::is_alphanumeric) => Kind::Other,
        None if first == '\\' && greek_for(&word[1..]).is_none() => Kind::Other,
        None if first == 'μ' && word.chars().skip(1).any(char::is_alphabetic) => Kind::Advanced,
        None => Kind::Name,
    };
    (kind, length.max(first.len_utf8()))
}

fn name(word: &str) -> String {
    word.strip_prefix('\\').and_then(greek_for).unwrap_or_else(|| word.into()).replace(['{', '}'], "")
}

/// `⟦ e ⟧'` is `⟦e⟧′`.
fn unknown(written: &str) -> String {
    let inside = written.strip_prefix('⟦').and_then(|rest| rest.rsplit_once('⟧'));
    let (term, marks) = inside.unwrap_or((written, ""));
    let words: Vec<_> = term.split_whitespace().collect();
    format!("⟦{}⟧{}", words.join(" "), Plain::respelled(marks).text.replace('\'', "′"))
}
