//! Trees to text, with the parentheses that reading it back needs.
//!
//! Every function gives `None` for what the syntax cannot say.

mod explicit;
mod expressions;
mod modules;
mod papers;
mod patterns;
mod phrases;
mod rows;
mod types;

use pretty::{Arena, DocAllocator, DocBuilder, docs};

use crate::Dialect;
use crate::lex::{Kind, lex};
use crate::tree::{Literal, Name, Program};

const WIDTH: usize = 80;
const INDENT: isize = 2;

type Doc<'a> = DocBuilder<'a, Arena<'a>>;

pub fn program(program: &Program, dialect: Dialect) -> Option<String> {
    let arena = Arena::new();
    let printer = Printer { arena: &arena, dialect };
    let doc =
        if dialect.is_ml() { printer.phrases(&program.phrases) } else { printer.paper(&program.phrases) }?;
    let mut text = String::new();
    doc.render_fmt(WIDTH, &mut text).ok()?;
    Some(text)
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    arena: &'a Arena<'a>,
    dialect: Dialect,
}

impl<'a> Printer<'a> {
    fn text(self, text: impl Into<std::borrow::Cow<'a, str>>) -> Doc<'a> {
        self.arena.text(text)
    }

    /// The textbook's sign in the `lambda` syntax, and OCaml's elsewhere.
    fn sign(self, ocaml: &'static str, textbook: &'static str) -> &'static str {
        if self.dialect == Dialect::Lambda { textbook } else { ocaml }
    }

    /// The one token that `text` is in this syntax.
    fn kind_of(self, text: &str) -> Option<Kind> {
        let lexed = lex(text, self.dialect).ok()?;
        (lexed.spelling(0) == text).then(|| lexed.kind(0))
    }

    fn name(self, text: &'a str, kinds: &[Kind]) -> Option<Doc<'a>> {
        kinds.contains(&self.kind_of(text)?).then(|| self.text(text))
    }

    /// A variable, or an operator in parentheses.
    fn value_name(self, text: &'a str) -> Option<Doc<'a>> {
        let mut last = text;
        while let Some((_, rest)) = last.split_once('.').filter(|_| last.starts_with(char::is_uppercase)) {
            last = rest;
        }
        if last != text && self.kind_of(last)?.is_operator() {
            return Some(docs![self.arena, &text[..text.len() - last.len()], self.value_name(last)?]);
        }
        match self.kind_of(text)? {
            Kind::Lower | Kind::LowerPath => Some(self.text(text)),
            kind => (kind.is_operator() && kind != Kind::Cons).then(|| docs![self.arena, "( ", text, " )"]),
        }
    }

    fn constructor(self, text: &'a str) -> Option<Doc<'a>> {
        self.name(text, &[Kind::Upper, Kind::UpperPath, Kind::Tag])
    }

    fn label(self, text: &'a str) -> Option<Doc<'a>> {
        self.name(text, &[Kind::Lower, Kind::LowerPath])
    }

    /// `~x:` or `?x:`
    fn argument_label(self, label: &'a Name) -> Doc<'a> {
        docs![self.arena, (!label.text.starts_with('?')).then_some("~"), &*label.text, ":"]
    }

    /// Items with `separator` and a possible line break between them.
    fn joined(self, items: impl Iterator<Item = Option<Doc<'a>>>, separator: &'a str) -> Option<Doc<'a>> {
        let items: Vec<_> = items.collect::<Option<_>>()?;
        Some(self.arena.intersperse(items, self.text(separator).append(self.arena.line())))
    }

    fn bracket(self, opener: &'a str, inside: Doc<'a>, closer: &'a str) -> Doc<'a> {
        docs![self.arena, opener, inside.nest(opener.len() as isize), closer].group()
    }

    fn parenthesise_if(self, needed: bool, inside: Doc<'a>) -> Doc<'a> {
        if needed { self.bracket("(", inside, ")") } else { inside }
    }

    /// `body` beside `head`, or indented below it.
    fn hang(self, head: Doc<'a>, body: Doc<'a>) -> Doc<'a> {
        head.append(self.arena.line().append(body).nest(INDENT)).group()
    }

    fn literal(self, literal: &Literal) -> Option<Doc<'a>> {
        Some(self.text(match literal {
            Literal::Int(value) => value.to_string(),
            Literal::Huge(digits) => (self.dialect == Dialect::Notes).then(|| digits.clone())?,
            Literal::Sized(value, suffix) => format!("{value}{}", char::from(*suffix)),
            Literal::Float(value) if value.is_nan() => return None,
            Literal::Float(value) => format!("{value:?}").replace("inf", "1e999"),
            Literal::Bool(value) => value.to_string(),
            Literal::Char(byte) => format!("'{}'", byte.escape_ascii()),
            Literal::String(bytes) => format!("\"{}\"", escape(bytes)),
            Literal::Unit => "()".to_owned(),
        }))
    }
}

fn is_negative(literal: &Literal) -> bool {
    match literal {
        Literal::Int(value) | Literal::Sized(value, _) => *value < 0,
        Literal::Float(value) => value.is_sign_negative(),
        _ => false,
    }
}

/// Keeps readable text as it is.
fn escape(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            if character.is_ascii() && character != '\'' {
                text.extend((character as u8).escape_ascii().map(char::from));
            } else {
                text.push(character);
            }
        }
        text.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    text
}
