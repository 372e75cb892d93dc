//! The symbols of a formula, in the spellings of logic, of types and of ASCII.

use super::FormulaError;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    True,
    False,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Sum,
    Either,
    Forall,
    Dot,
    Comma,
    Open,
    Close,
    End,
}

/// A spelling comes before any that it starts with.
const SIGNS: [(Token, &str); 12] = [
    (Token::Iff, "<=> <-> ⇔ ↔ ⟺ ⟷ ≡"),
    (Token::Implies, "--> ==> -> => −> → ⇒ ⟶ ⟹ ⊃"),
    (Token::And, "/\\ && & ∧ × * ∗ ^"),
    (Token::Or, "\\/ || | ∨ +"),
    (Token::Not, "¬ ~ ! ∼"),
    (Token::False, "_|_ ⊥ ∅"),
    (Token::True, "⊤ ()"),
    (Token::Forall, "∀"),
    (Token::Dot, "."),
    (Token::Comma, ","),
    (Token::Open, "("),
    (Token::Close, ")"),
];

const WORDS: [(Token, &str); 10] = [
    (Token::True, "true unit top 1"),
    (Token::False, "false empty void never bot bottom 0"),
    (Token::Not, "not"),
    (Token::And, "and"),
    (Token::Or, "or"),
    (Token::Implies, "implies"),
    (Token::Iff, "iff"),
    (Token::Sum, "sum"),
    (Token::Either, "either"),
    (Token::Forall, "forall"),
];

/// Taken for variables, these would be said to have no terms.
const DATA_TYPES: &str = "int bool float char string list option array ref stream exn";

const QUOTES: [char; 4] = ['\'', '‘', '’', '′'];

/// The last token is `End`.
pub fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, FormulaError> {
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'..='\u{200D}');
    let mut tokens = Vec::new();
    let mut end = 0;
    loop {
        let rest = text[end..].trim_start_matches(is_blank);
        let start = text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            tokens.push((Token::End, end..end));
            reread_letters(text, &mut tokens);
            return Ok(tokens);
        };
        let (token, length) = sign(rest)
            .map_or_else(|| word(rest, first), Ok)
            .map_err(|(length, message)| FormulaError::syntax(start..start + length, message))?;
        end = start + length;
        tokens.push((token, start..end));
    }
}

/// Some letters stand in for symbols: `v` for `∨`, `x` for `×`, `T` for `⊤` and `F` for `⊥`.
fn reread_letters(text: &str, tokens: &mut [(Token, Range<usize>)]) {
    use Token::{And, Close, Either, False, Forall, Name, Or, True};
    let has = |letters: [&str; 2]| tokens.iter().any(|(_, span)| letters.contains(&&text[span.clone()]));
    // Beside its neighbour in the alphabet, a letter is one of a run of variables.
    let (t_is_variable, f_is_variable) = (has(["S", "U"]), has(["E", "G"]));
    let (mut bound, mut is_binding, mut operands_wanted) = (Vec::new(), false, 1);
    for (token, span) in tokens {
        let word = &text[span.clone()];
        is_binding = *token == Forall || is_binding && *token != Token::Dot;
        bound.extend(is_binding.then_some(word));
        *token = match word {
            "v" | "V" if operands_wanted == 0 && !is_binding => Or,
            "x" if operands_wanted == 0 && !is_binding => And,
            "T" if !t_is_variable && !bound.contains(&word) => True,
            "F" if !f_is_variable && !bound.contains(&word) => False,
            _ => *token,
        };
        operands_wanted = match *token {
            Either => 2,
            Name | True | False => operands_wanted.max(1) - 1,
            Close => 0,
            _ => 1,
        };
    }
}

fn sign(rest: &str) -> Option<(Token, usize)> {
    SIGNS.iter().find_map(|&(token, signs)| {
        signs.split(' ').find(|sign| rest.starts_with(sign)).map(|sign| (token, sign.len()))
    })
}

/// A token or a complaint, each with the length of its text.
fn word(rest: &str, first: char) -> Result<(Token, usize), (usize, String)> {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || QUOTES.contains(&c);
    let word = rest.split(|c| !is_part(c)).next().unwrap_or_default();
    let is_among = |words: &str| words.split(' ').any(|known| known.eq_ignore_ascii_case(word));
    if let Some(&(token, _)) = WORDS.iter().find(|(_, words)| is_among(words)) {
        return Ok((token, word.len()));
    }
    let message = match word {
        "" if first == '∃' => "The prover knows propositional logic only, which has no `∃`.".into(),
        "" => format!(
            "`{}` is no part of a formula. Join variables with `->`, `*`, `+` or `⇒`, `∧`, `∨`, `¬`, `⇔`.",
            first.escape_debug()
        ),
        _ if is_among(DATA_TYPES) => format!(
            "`{word}` is a type of data, and stands for no proposition. Use variables, `unit` and `empty`."
        ),
        _ if word.trim_start_matches(QUOTES).starts_with(char::is_alphabetic) => {
            return Ok((Token::Name, word.len()));
        }
        _ => format!("`{word}` is not a variable. A variable is a name such as `A`, `α` or `'a`."),
    };
    Err((word.len().max(first.len_utf8()), message))
}
