//! How each language writes the operations that the small languages have.

use typewalk_kernel::{Language, Syntax};
use typewalk_syntax::tree::{Expr, PhraseKind};

/// They stand for the operands.
pub const HOLES: [&str; 2] = ["a", "b"];

const ML: &str = r#"succ a | pred a | a = 0 | a * b | [] | a :: b | List.hd a | List.tl a | a = [] | (a, b) | fst a | snd a
    | ref a | !a | a := b | a := !b | failwith "error" | left a | right a"#;

/// Each row has the same operations in the same order, and the first that fits is taken.
/// A language with no row still takes plain terms.
const ROWS: [(Syntax, &str); 6] = [
    (
        Syntax::Notes,
        "succ(a) | pred(a) | iszero(a) | | nil | cons(a, b) | car(a) | cdr(a) | null(a) | pair(a, b) | fst(a) | snd(a)
        | ref(a) | deref(a) | a := ref(b) | a := b | error | left(a) | right(a)",
    ),
    (
        Syntax::Cardelli,
        "succ(a) | pred(a) | zero(a) | times(a)(b) | nil | cons(a)(b) | hd(a) | tl(a) | null(a) | pair(a)(b) | fst(a)
        | snd(a)",
    ),
    (Syntax::Ocaml, ML),
    // In OCaml's grammar, since Haskell's has a tree of its own.
    (Syntax::Haskell, "a + 1 | a - 1 | a == 0 | a * b | [] | a :: b | head a | tail a | null a | (a, b) | fst a | snd a | | | | | undefined"),
    (Syntax::Lambda, ML),
    (
        Syntax::Sml,
        r#"a + 1 | a - 1 | a = 0 | a * b | [] | a :: b | hd a | tl a | null a | (a, b) | (fn (first, _) => first) a
        | (fn (_, second) => second) a | ref a | !a | a := b | a := !b | raise Fail "error""#,
    ),
];

pub struct Operation {
    pub text: &'static str,
    pub tree: Expr,
}

/// None for one that the language lacks.
pub fn operations(language: &Language) -> Vec<Option<Operation>> {
    let row =
        ROWS.iter().filter(|(syntax, _)| *syntax == language.syntax).flat_map(|(_, row)| row.split('|'));
    row.map(str::trim).map(|text| Some(Operation { text, tree: expression(text, language)? })).collect()
}

pub fn expression(text: &str, language: &Language) -> Option<Expr> {
    let dialect = if language.is_equational() { language.declares_in } else { language.dialect };
    let mut phrases = typewalk_syntax::parse(text, dialect).ok()?.phrases;
    match (phrases.pop()?.kind, phrases.is_empty()) {
        (PhraseKind::Expr(expr), true) => Some(expr),
        _ => None,
    }
}
