//! Haskell's tokens, each with its column.

use super::session::SKIPPED;
use super::tree::Literal;
use crate::SyntaxError;
use crate::tree::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Variable,
    Constructor,
    Operator,
    Literal(Literal),
    /// A keyword, a reserved operator or a bracket.
    Reserved,
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// From 1, with a tab stop every 8.
    pub column: u32,
    pub starts_line: bool,
}

const KEYWORDS: &str = "case class data default deriving do else foreign if import in infix infixl infixr \
    instance let module newtype of then type where _";
const RESERVED_OPERATORS: [&str; 10] = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"];
const CONTROL_CODES: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK \
    SYN ETB CAN EM SUB ESC FS GS RS US SP DEL";

fn is_symbol(character: char) -> bool {
    "!#$%&*+./<=>?@\\^|-~:×÷¬·".contains(character) || ('\u{2190}'..='\u{2bff}').contains(&character)
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '\''
}

/// How many bytes at the start of a text pass a test.
fn run(text: &str, passes: fn(char) -> bool) -> usize {
    text.find(|character| !passes(character)).unwrap_or(text.len())
}

/// The last token is the `End`.
pub fn tokens(source: &str) -> Result<Vec<Token>, SyntaxError> {
    let (mut tokens, mut at, mut column, mut starts_line) = (Vec::new(), 0, 1, true);
    while let Some(first) = source[at..].chars().next() {
        let rest = &source[at..];
        let span = |length: usize| Span { start: at as u32, end: (at + length) as u32 };
        let symbols = &rest[..run(rest, is_symbol)];
        let length = if first.is_whitespace() || first == '\u{feff}' {
            first.len_utf8()
        } else if symbols.len() >= 2 && symbols.bytes().all(|byte| byte == b'-') || at == 0 && symbols == "#!"
        {
            rest.find('\n').unwrap_or(rest.len())
        } else if rest.starts_with("{-") {
            let length = comment(rest).ok_or_else(|| {
                SyntaxError::malformed(span(2), "This comment is never closed. It needs a `-}`.")
            })?;
            if let Some(name) = extension_in(&rest[..length]) {
                let feature = format!("language extensions, such as `{name}`");
                return Err(SyntaxError::unsupported(span(length), &feature));
            }
            length
        } else {
            let (kind, length) = token(rest, first)
                .map_err(|message| SyntaxError::malformed(span(first.len_utf8()), message))?;
            let starts_line = std::mem::take(&mut starts_line);
            tokens.push(Token { kind, span: span(length), column, starts_line });
            length
        };
        for character in rest[..length].chars() {
            column = match character {
                '\n' => 1,
                '\t' => column + 8 - (column - 1) % 8,
                SKIPPED | '\u{feff}' => column,
                _ => column + 1,
            };
        }
        starts_line |= first != '"' && rest[..length].contains('\n');
        at += length;
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, span: Span { start: end, end }, column: 0, starts_line: true });
    Ok(tokens)
}

fn comment(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0, 0);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"{-" => (depth, at) = (depth + 1, at + 2),
            b"-}" if depth == 1 => return Some(at + 2),
            b"-}" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
}

/// The first extension that a pragma switches on.
fn extension_in(comment: &str) -> Option<&str> {
    let mut words =
        comment.strip_prefix("{-#")?.split([' ', ',', '\n', '\r', '\t', '#']).filter(|it| !it.is_empty());
    match words.next()? {
        pragma if pragma.eq_ignore_ascii_case("LANGUAGE") => {
            words.find(|word| !matches!(*word, "Haskell2010" | "-}"))
        }
        "OPTIONS_GHC" => {
            words.find_map(|word| word.strip_prefix("-X").or(["-F", "-cpp"].contains(&word).then_some(word)))
        }
        _ => None,
    }
}

fn token(text: &str, first: char) -> Result<(Kind, usize), String> {
    Ok(match first {
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '`' => (Kind::Reserved, 1),
        '0'..='9' => number(text),
        '"' => (Kind::Literal(Literal::String), string(text)?),
        '\'' => {
            let length = character(&text[1..]).filter(|&length| text[1 + length..].starts_with('\''));
            let message =
                "Single quotes hold exactly one character, as in `'a'`. A string has double quotes.";
            (Kind::Literal(Literal::Char), length.filter(|_| !text.starts_with("''")).ok_or(message)? + 2)
        }
        _ if first.is_alphabetic() || first == '_' || is_symbol(first) => name(text),
        '“' | '”' | '‘' | '’' => {
            return Err("This quote is curly. Haskell needs a straight `\"` or `'`.".into());
        }
        _ => return Err(format!("The character `{}` has no meaning in Haskell.", first.escape_debug())),
    })
}

/// A name or an operator, with the modules that qualify it.
fn name(text: &str) -> (Kind, usize) {
    let mut start = 0;
    loop {
        let rest = &text[start..];
        let is_operator = rest.starts_with(is_symbol);
        let word = &rest[..run(rest, if is_operator { is_symbol } else { is_in_name })];
        let kind = match () {
            () if is_operator && start == 0 && RESERVED_OPERATORS.contains(&word) => Kind::Reserved,
            () if is_operator => Kind::Operator,
            () if word.starts_with(char::is_uppercase) => Kind::Constructor,
            () if KEYWORDS.split(' ').any(|keyword| keyword == word) => Kind::Reserved,
            () => Kind::Variable,
        };
        let after = rest[word.len()..].strip_prefix('.').filter(|_| kind == Kind::Constructor);
        if !after.is_some_and(|it| {
            it.starts_with(|next: char| next.is_alphabetic() || next == '_' || is_symbol(next))
        }) {
            return (kind, start + word.len());
        }
        start += word.len() + 1;
    }
}

fn number(text: &str) -> (Kind, usize) {
    let digits = |from: usize| run(&text[from..], |it| it.is_ascii_digit());
    if let [b'0', b'x' | b'X' | b'o' | b'O', next, ..] = text.as_bytes()
        && next.is_ascii_hexdigit()
    {
        return (Kind::Literal(Literal::Integer), 2 + run(&text[2..], |it| it.is_ascii_hexdigit()));
    }
    let whole = digits(0);
    let mut end = whole;
    if text[end..].starts_with('.') && digits(end + 1) > 0 {
        end += 1 + digits(end + 1);
    }
    if text[end..].starts_with(['e', 'E']) {
        let exponent = end + 1 + usize::from(text[end + 1..].starts_with(['+', '-']));
        end = if digits(exponent) > 0 { exponent + digits(exponent) } else { end };
    }
    (Kind::Literal(if end == whole { Literal::Integer } else { Literal::Fractional }), end)
}

/// The length of one character of a literal, or of its escape.
fn character(text: &str) -> Option<usize> {
    let Some(escape) = text.strip_prefix('\\') else {
        return text.chars().next().filter(|it| !it.is_control()).map(char::len_utf8);
    };
    let digits = |from: usize| Some(run(&escape[from..], |it| it.is_ascii_hexdigit())).filter(|&it| it > 0);
    Some(
        1 + match escape.chars().next()? {
            'a' | 'b' | 'f' | 'n' | 'r' | 't' | 'v' | '\\' | '"' | '\'' => 1,
            '0'..='9' => run(escape, |it| it.is_ascii_digit()),
            'x' | 'o' => 1 + digits(1)?,
            '^' if escape[1..].starts_with(|it| ('@'..='_').contains(&it)) => 2,
            _ => CONTROL_CODES.split(' ').find(|code| escape.starts_with(code))?.len(),
        },
    )
}

fn string(text: &str) -> Result<usize, &'static str> {
    let mut at = 1;
    loop {
        let rest = &text[at..];
        let gap = rest.strip_prefix('\\').map_or(0, |after| run(after, char::is_whitespace));
        at += match character(rest) {
            _ if rest.starts_with('"') => return Ok(at + 1),
            Some(length) => length,
            None if rest.starts_with("\\&") => 2,
            None if gap > 0 && rest[1 + gap..].starts_with('\\') => gap + 2,
            None if rest.starts_with('\\') => return Err("This string has an escape that Haskell lacks."),
            None if rest.starts_with('\t') => return Err("This string has a tab in it. Write `\\t`."),
            None => return Err("This string is not closed on its line. It needs a `\"`."),
        };
    }
}
