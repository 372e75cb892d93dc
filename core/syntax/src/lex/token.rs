//! The kinds of token, and how words and symbols spell them in each syntax.

use crate::Dialect;
use crate::tree::Span;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Its place in the text as given.
    pub span: Span,
    /// The place of its plain spelling in [`super::Lexed::plain`].
    pub spelling: Span,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    // Names. A path has a module before it; an operator's name is `(+)`.
    Lower, Upper, LowerPath, UpperPath, OperatorName, OperatorPath, TypeVariable,
    /// Of a polymorphic variant, with its backquote.
    Tag,
    Int, Float, Char, Text, Bool,
    /// `<m/s>`, after a float or the name of a type.
    Measure,

    And, As, Assert, Begin, Do, Done, Downto, Else, End, Exception, Fi, For, Fun, Function, If, In,
    Lazy, Let, Match, Mutable, Nonrec, Of, Rec, Then, To, Try, Type, Val, When, While, With,
    /// A rarer keyword of OCaml, such as `module`, which its spelling tells from the others.
    Reserved,

    // Only in the `lambda` syntax. `FunDeclaration` is the `fun` of Standard ML's `fun f x = …`.
    Lambda, Exists, Forall, Mu, Fn, FatArrow, FunDeclaration,
    // Only there, and under the system `explicit`.
    TypeLambda, Wedge, Pack, Use,

    OpenParen, CloseParen, OpenList, CloseList, OpenArray, CloseArray, OpenBrace, CloseBrace,
    Arrow, BackArrow, Bar, Colon, Comma, Dot, DotDot, Isomorphic, Semi, SemiSemi, Underscore,

    // Operators. Those without a name of their own are grouped by precedence.
    Assign, Or, Conjunction, Equal, Comparison, Append, Cons, Plus, Minus, FloatSign, Additive, Star,
    Multiplicative, Power, LetOperator, AndOperator, Prefix,

    /// `#use "a.ml"`, whole.
    Directive,

    /// A symbol that no rule takes.
    Stray,
    /// The end of the text, or the place where the lexer gave up.
    Finish,
    /// What the parser sees once it has failed.
    Nothing,
}

use Kind::*;

pub const LITERALS: &[Kind] = &[Int, Float, Char, Text, Bool];
pub const CONSTRUCTORS: &[Kind] = &[Upper, UpperPath];

impl Kind {
    pub fn is_operator(self) -> bool {
        (Assign as u8..=Prefix as u8).contains(&(self as u8))
    }

    pub fn is_keyword(self) -> bool {
        (And as u8..=Reserved as u8).contains(&(self as u8))
    }

    pub fn is_literal(self) -> bool {
        LITERALS.contains(&self)
    }

    /// Whether an operator could follow it.
    pub fn ends_operand(self) -> bool {
        matches!(self, Lower | Upper | LowerPath | TypeVariable | Underscore) || self.closes()
    }

    pub fn opens(self) -> bool {
        matches!(self, OpenParen | OpenList | OpenArray | OpenBrace)
    }

    pub fn closes(self) -> bool {
        matches!(self, CloseParen | CloseList | CloseArray | CloseBrace)
    }
}

pub fn keyword(word: &str, dialect: Dialect) -> Option<Kind> {
    Some(match (word, dialect) {
        ("let", _) => Let,
        ("in", _) => In,
        ("fun", _) => Fun,
        ("if", _) => If,
        ("then", _) => Then,
        ("else", _) => Else,
        ("true" | "false", _) => Bool,
        ("_", _) => Underscore,
        ("end", Dialect::Notes) => End,
        ("fi", Dialect::Notes) => Fi,
        ("rec", Dialect::Cardelli) => Rec,
        ("fn", Dialect::Lambda) => Fn,
        _ if dialect.is_ml() => return ocaml_keyword(word),
        _ => return None,
    })
}

fn ocaml_keyword(word: &str) -> Option<Kind> {
    Some(match word {
        "and" => And,
        "as" => As,
        "assert" => Assert,
        "begin" => Begin,
        "do" => Do,
        "done" => Done,
        "downto" => Downto,
        "end" => End,
        "exception" => Exception,
        "for" => For,
        "function" => Function,
        "lazy" => Lazy,
        "match" => Match,
        "mutable" => Mutable,
        "nonrec" => Nonrec,
        "of" => Of,
        "rec" => Rec,
        "to" => To,
        "try" => Try,
        "type" => Type,
        "val" => Val,
        "when" => When,
        "while" => While,
        "with" => With,
        "or" => Or,
        "mod" | "land" | "lor" | "lxor" => Multiplicative,
        "lsl" | "lsr" | "asr" => Power,
        "class" | "constraint" | "external" | "functor" | "include" | "inherit" | "initializer"
        | "method" | "module" | "new" | "object" | "open" | "private" | "sig" | "struct" | "virtual" => {
            Reserved
        }
        _ => return None,
    })
}

/// The punctuation that `text` starts with, and its length. It never joins a longer operator.
pub fn punctuation(text: &[u8]) -> Option<(Kind, usize)> {
    Some(match text {
        [b'[', b'|', ..] => (OpenArray, 2),
        [b'|', b']', ..] => (CloseArray, 2),
        [b';', b';', ..] => (SemiSemi, 2),
        [b':', b':', ..] => (Cons, 2),
        [b':', b'=', ..] => (Assign, 2),
        [b':', b'>', ..] => (Stray, 2),
        [b'.', b'.', ..] => (DotDot, 2),
        [b'(', ..] => (OpenParen, 1),
        [b')', ..] => (CloseParen, 1),
        [b'[', ..] => (OpenList, 1),
        [b']', ..] => (CloseList, 1),
        [b'{', ..] => (OpenBrace, 1),
        [b'}', ..] => (CloseBrace, 1),
        [b',', ..] => (Comma, 1),
        [b';', ..] => (Semi, 1),
        [b':', ..] => (Colon, 1),
        [b'.', ..] => (Dot, 1),
        _ => return None,
    })
}

pub fn is_operator_byte(byte: u8) -> bool {
    matches!(byte, b'!' | b'$'..=b'&' | b'*' | b'+' | b'-'..=b'/' | b':' | b'<'..=b'@' | b'^' | b'|' | b'~')
}

/// The operator that `text` starts with, and its length.
pub fn operator_at(text: &str, dialect: Dialect) -> Option<(Kind, usize)> {
    let length = text.bytes().take_while(|&byte| is_operator_byte(byte)).count();
    (length > 0).then(|| (operator(&text[..length], dialect), length))
}

/// OCaml gives an operator its precedence by how it starts.
pub fn operator(text: &str, dialect: Dialect) -> Kind {
    match text.as_bytes() {
        b"->" => Arrow,
        b"=>" if dialect == Dialect::Lambda => FatArrow,
        b"<-" => BackArrow,
        b"|" => Bar,
        b"||" => Or,
        b"&" | b"&&" => Conjunction,
        b"=" => Equal,
        b"!=" => Comparison,
        b"+" => Plus,
        b"-" => Minus,
        b"+." | b"-." => FloatSign,
        b"*" => Star,
        [b'*', b'*', ..] => Power,
        [b'*' | b'/' | b'%', ..] => Multiplicative,
        [b'+' | b'-', ..] => Additive,
        [b'@' | b'^', ..] => Append,
        [b'=' | b'<' | b'>' | b'|' | b'&' | b'$', ..] => Comparison,
        [b'!', ..] | [b'~' | b'?', _, ..] => Prefix,
        _ => Stray,
    }
}

/// The signs of mathematics that are tokens by themselves.
pub fn sign(character: char, dialect: Dialect) -> Kind {
    match (character, dialect) {
        ('≈', _) => Isomorphic,
        ('λ' | '\\', Dialect::Lambda) => Lambda,
        ('∃', Dialect::Lambda) => Exists,
        ('∀', Dialect::Lambda) => Forall,
        _ => Stray,
    }
}
