//! The tokens that only the system `explicit` has.

use super::{Kind, Lexer, first_word, starts_word};

impl Lexer<'_> {
    /// The next token that is not a literal.
    pub(super) fn explicit_token(&mut self, first: char) -> Kind {
        let (rest, before) = (self.rest(), self.tokens.last().map_or(Kind::Nothing, |token| token.kind));
        let (kind, length) = match (first, first_word(rest)) {
            ('Λ', _) => (Kind::TypeLambda, first.len_utf8()),
            ('∧' | '∩', _) => (Kind::Wedge, first.len_utf8()),
            ('/', _) if rest.starts_with("/\\") => {
                (if before.ends_operand() { Kind::Wedge } else { Kind::TypeLambda }, 2)
            }
            (_, "use") => (Kind::Use, 3),
            // Elsewhere `abs` is the absolute value.
            (_, "abs") if rest[3..].trim_start().starts_with(['[', '(']) => (Kind::Pack, 3),
            _ if starts_word(first) => return self.word(),
            _ => return self.symbol(first),
        };
        self.at += length;
        kind
    }
}
