//! A line as the pieces that a typesetter treats differently.

use crate::view::{Fragment, Style};

pub enum Token<'t> {
    /// The program's text.
    Code(&'t str),
    /// Upright text: the name of a type, or prose with its spaces.
    Text(&'t str),
    /// A letter or a sign of mathematics.
    Symbol(char),
    Subscript(String),
    /// A space between two symbols that the typesetter would set close.
    Space,
}

pub fn tokens(line: &[Fragment]) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    for Fragment { text, style, .. } in line {
        match (style, text.split_once('⟦').and_then(|(before, rest)| Some((before, rest.rsplit_once('⟧')?))))
        {
            (Style::Code, _) => tokens.push(Token::Code(text)),
            (Style::Prose | Style::Keyword, _) => tokens.push(Token::Text(text)),
            (Style::Math, Some((before, (term, after)))) => {
                mathematics(before, &mut tokens);
                tokens.extend([Token::Symbol('⟦'), Token::Code(term), Token::Symbol('⟧')]);
                mathematics(after, &mut tokens);
            }
            (Style::Math, None) => mathematics(text, &mut tokens),
        }
    }
    let is_operand = |token: Option<&Token>, bracket| match token {
        Some(Token::Symbol(symbol)) => {
            symbol.is_alphabetic() || *symbol == bracket || "⟦⟧′.".contains(*symbol)
        }
        other => other.is_some(),
    };
    let mut spaced = Vec::new();
    let mut rest = tokens.into_iter().peekable();
    while let Some(token) = rest.next() {
        let follows_dot = matches!(spaced.last(), Some(Token::Symbol('.')));
        if !matches!(token, Token::Space)
            || follows_dot
            || is_operand(spaced.last(), ')') && is_operand(rest.peek(), '(')
        {
            spaced.push(token);
        }
    }
    spaced
}

fn mathematics<'t>(mut text: &'t str, tokens: &mut Vec<Token<'t>>) {
    let is_subscript = |c: char| ('₀'..='₉').contains(&c);
    let in_word =
        |c: char| (c.is_alphanumeric() || "_'".contains(c)) && !is_subscript(c) && greek(c).is_none();
    while let Some(first) = text.chars().next() {
        let run = |belongs: &dyn Fn(char) -> bool| &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())];
        let (token, length) = match first {
            _ if text.starts_with("->") => (Token::Symbol('→'), 2),
            _ if text.starts_with("=>") => (Token::Symbol('⇒'), 2),
            _ if is_subscript(first) => {
                let digits =
                    run(&is_subscript).chars().filter_map(|c| char::from_digit(c as u32 - '₀' as u32, 10));
                (Token::Subscript(digits.collect()), run(&is_subscript).len())
            }
            'U'..='Z' if run(&in_word).len() == 1 => (Token::Symbol(first), 1),
            _ if in_word(first) => (Token::Text(run(&in_word)), run(&in_word).len()),
            ' ' => (Token::Space, 1),
            _ => (Token::Symbol(first), first.len_utf8()),
        };
        tokens.push(token);
        text = &text[length..];
    }
}

/// TeX's name for a Greek letter.
pub fn greek(letter: char) -> Option<&'static str> {
    const SMALL: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho \
                         varsigma sigma tau upsilon varphi chi psi omega";
    match letter {
        'α'..='ω' => SMALL.split(' ').nth(letter as usize - 'α' as usize),
        'Γ' => Some("Gamma"),
        'Λ' => Some("Lambda"),
        _ => None,
    }
}

/// A character that no format could show becomes its picture.
pub fn visible(character: char) -> char {
    match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\0'..' ' => char::from_u32('␀' as u32 + character as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\u{7F}'..='\u{9F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => character,
    }
}

/// A string literal of Typst or of Graphviz.
pub fn quoted(text: &str) -> String {
    let text: String = text.chars().map(visible).collect();
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
