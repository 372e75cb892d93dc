//! What to say where the next token does not fit.

use super::lex::{Kind, Token};
use super::parser::{Parsed, Parser, wrong};
use crate::tree::Name;

pub const AND: &str = "`and` joins two definitions. Two conditions are joined with `andalso`.";

impl Parser {
    pub fn expected<T>(&self, what: &str) -> Parsed<T> {
        let Token { kind, text, span } = self.peek(0);
        let found = match kind {
            Kind::End => "the program ends".into(),
            Kind::Literal(_) => "there is a constant".into(),
            _ => format!("there is `{}`", text.chars().take(40).collect::<String>()),
        };
        let advice = self.advice(what).map(|advice| format!(" {advice}")).unwrap_or_default();
        wrong(*span, format!("Here {what} is expected, but {found}.{advice}"))
    }

    /// Takes the token that ends what `opener` began.
    pub fn close(&mut self, opener: &Name, closer: &str) -> Parsed<()> {
        match self.accept(closer) {
            true => Ok(()),
            false if self.peek(0).kind == Kind::End => {
                wrong(opener.span, format!("This `{}` is never closed with `{closer}`.", opener.text))
            }
            false => self.expected(&format!("`{closer}`")),
        }
    }

    fn advice(&self, what: &str) -> Option<String> {
        let (found, before) = (&*self.peek(0).text, &*self.tokens[self.next.saturating_sub(1)].text);
        let is_term = matches!(what, "an expression" | "a pattern");
        Some(match (what, found) {
            (_, "-") if is_term => {
                "`-` only subtracts. A negative number is written with `~`, as `~1`.".into()
            }
            ("`then`" | "`)`" | "`do`" | "`else`" | "`of`", "and") => AND.into(),
            ("`=>`", "->") => "`->` is for types. A rule is written `pattern => expression`.".into(),
            ("`=>`", _) if self.is_at_pattern() => {
                "`fn` takes one pattern. For two arguments write `fn x => fn y => …`, or `fn (x, y) => …`."
                    .into()
            }
            ("`=`", "=>" | "->") => {
                "A clause of `fun` has `=`. A function with no name is written `fn x => …`.".into()
            }
            ("`else`", _) => "Every `if` needs an `else`. To do nothing, write `else ()`.".into(),
            ("`in`", _) if before == "let" => "Each definition in a `let` starts with `val` or `fun`.".into(),
            ("`end`", "val" | "fun") => "A `let` or a `struct` before it may lack its `end`.".into(),
            ("`]`", ";") => "The elements of a list are separated by `,`.".into(),
            ("`of`", "with") => "A match is written `case e of pattern => …`.".into(),
            (_, "|") if is_term && before == "of" => "The first rule has no `|` before it.".into(),
            ("an expression", "if" | "case" | "fn" | "raise" | "while") => {
                format!("As an operand or an argument, `{found}` needs parentheses around it.")
            }
            ("an expression", "fun") => "A function with no name is written `fn x => …`.".into(),
            ("an expression", "val") => {
                "A definition inside an expression is written `let val x = … in … end`.".into()
            }
            ("an expression", _) if self.peek(0).kind == Kind::TypeVariable => {
                "A character is written `#\"a\"`, and a string `\"a\"`.".into()
            }
            _ if is_term && self.fixity(found).is_some() => {
                format!("`{found}` is an infix operator. Alone, it is written `op {found}`.")
            }
            (_, "fn" | "if" | "case") => format!("As an argument, `{found}` needs parentheses around it."),
            _ => return None,
        })
    }
}
