//! What a file says to the top level or the compiler, beside its program.

use super::{Kind, Lexer, first_word};

/// Files often have these with no `;;` before them.
const LOADERS: [&str; 5] = ["use", "mod_use", "require", "load", "directory"];

impl Lexer<'_> {
    /// At a `#`, moves past a directive such as `#use "a.ml"`, and says whether there was one.
    pub(super) fn directive(&mut self) -> bool {
        let rest = &self.rest()[1..];
        let name = first_word(rest);
        let starts_phrase =
            self.tokens.last().is_none_or(|token| matches!(token.kind, Kind::SemiSemi | Kind::Directive));
        let is_loader = LOADERS.contains(&name)
            && rest[name.len()..].starts_with(" \"")
            && self.plain.text[..self.at].ends_with('\n');
        if !self.dialect.is_ml() || !name.starts_with(char::is_lowercase) || !(starts_phrase || is_loader) {
            return false;
        }
        let argument = rest[name.len()..].trim_start_matches([' ', '\t']);
        let length = match argument.strip_prefix('"') {
            Some(text) => {
                text.find(['"', '\n']).filter(|&end| text[end..].starts_with('"')).map_or(0, |end| end + 2)
            }
            None => argument
                .find(|it: char| !it.is_alphanumeric() && !"_.'".contains(it))
                .unwrap_or(argument.len()),
        };
        self.at += 1 + if length == 0 { name.len() } else { rest.len() - argument.len() + length };
        true
    }
}

/// Whether a text starts with what a preprocessor leaves to give a line its number: `# 3 "a.ml"`.
pub fn is_line_directive(text: &str) -> bool {
    let Some(number) = text.strip_prefix('#').map(|rest| rest.trim_start_matches(' ')) else { return false };
    let after = number.trim_start_matches(|it: char| it.is_ascii_digit());
    after.len() < number.len() && after.starts_with(" \"")
}
