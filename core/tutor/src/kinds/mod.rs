//! The kinds of exercise. Each is a file, and a row of the table.

mod choice;
mod constraints;
mod derivation;
mod generalize;
mod give_scheme;
mod give_type;
mod inhabit;
mod instances;
mod open;
mod program;
mod quiz;
mod subject;
mod typable;
mod unify;
mod worked;

use crate::block::{AuthorError, Block};
use crate::task::Task;
use serde::Serialize;
use typewalk_core::Options;

type Set = Result<Box<dyn Task>, AuthorError>;

#[derive(Serialize)]
pub struct Kind {
    #[serde(rename = "kind")]
    pub name: &'static str,
    pub label: &'static str,
    /// What its body is.
    pub body: &'static str,
    /// A whole block, for an author to start from.
    pub example: &'static str,
    /// Whether any program will do as its body, with no other field.
    #[serde(rename = "takesProgram")]
    pub takes_program: bool,
    #[serde(skip)]
    pub(crate) fields: &'static [&'static str],
    /// Whether the body stands over the form, as it was written.
    #[serde(skip)]
    pub(crate) shows_body: bool,
    #[serde(skip)]
    pub(crate) set: fn(&Block, Options) -> Set,
}

pub static KINDS: [Kind; 13] = [
    Kind {
        name: "type",
        label: "Give the type",
        body: "Program",
        example: "kind: type\n---\nfun f x -> f (f x)",
        takes_program: true,
        fields: &["solution"],
        shows_body: true,
        set: give_type::set,
    },
    Kind {
        name: "typable",
        label: "Typable or not",
        body: "Program",
        example: "kind: typable\n---\nfun f -> (f 1, f true)",
        takes_program: true,
        fields: &["solution"],
        shows_body: true,
        set: typable::set,
    },
    Kind {
        name: "constraints",
        label: "Write the constraints",
        body: "Expression",
        example: "kind: constraints\n---\nfun(g) succ(g(0)) end",
        takes_program: true,
        fields: &[],
        shows_body: true,
        set: constraints::set,
    },
    Kind {
        name: "unify",
        label: "Unify step by step",
        body: "Equations, one a line",
        example: "kind: unify\n---\nα → list(β) = Int → γ\nβ = α",
        takes_program: false,
        fields: &["solution"],
        shows_body: false,
        set: unify::set,
    },
    Kind {
        name: "worked",
        label: "Infer it by hand",
        body: "Expression",
        example: "kind: worked\nsyntax: ocaml\n---\nfun f -> fun x -> f (x + 1)",
        takes_program: true,
        fields: &["solution"],
        shows_body: true,
        set: worked::set,
    },
    Kind {
        name: "generalize",
        label: "Generalise",
        body: "Program with a let",
        example: "kind: generalize\nname: f\n---\nfun y -> let f = fun x -> (x, y) in f",
        takes_program: true,
        fields: &["name", "solution"],
        shows_body: true,
        set: generalize::set,
    },
    Kind {
        name: "instances",
        label: "Find the instances",
        body: "Types, one a line",
        example: "kind: instances\n---\nα → β\nα → α\nInt → Bool",
        takes_program: false,
        fields: &["solution"],
        shows_body: false,
        set: instances::set,
    },
    Kind {
        name: "derivation",
        label: "Complete the derivation",
        body: "Expression",
        example: "kind: derivation\n---\nfun(f) succ(f(0)) end",
        takes_program: true,
        fields: &["blank"],
        shows_body: true,
        set: derivation::set,
    },
    Kind {
        name: "inhabit",
        label: "Write a term of this type",
        body: "Type or formula",
        example: "kind: inhabit\n---\n('a -> 'b) -> ('b -> 'c) -> 'a -> 'c",
        takes_program: false,
        fields: &["solution"],
        shows_body: true,
        set: inhabit::set,
    },
    Kind {
        name: "program",
        label: "Write a program",
        body: "What the student starts from",
        example: "kind: program\nprompt: Write a function that swaps a pair.\nname: swap\ntype: 'a * 'b -> 'b * 'a\n\
                  test: swap (1, true) ==> (true, 1)\nsolution: fun (x, y) -> (y, x)\n---\nfun p -> p",
        takes_program: false,
        fields: &["name", "type", "test", "hidden", "without", "solution"],
        shows_body: false,
        set: program::set,
    },
    Kind {
        name: "quiz",
        label: "Predict each step",
        body: "Program",
        example: "kind: quiz\nalgorithm: wand\n---\nfun(x) succ(x) end",
        takes_program: true,
        fields: &[],
        shows_body: true,
        set: quiz::set,
    },
    Kind {
        name: "choice",
        label: "Choose one",
        body: "Code to show, if any",
        example: "kind: choice\nprompt: Why is this refused?\n\
                  right: The occurs check fails. ==> The type of `x` would have to contain itself.\n\
                  wrong: `x` is unbound. ==> It is the function's parameter.\n---\nfun x -> x x",
        takes_program: false,
        fields: &["right", "wrong", "option"],
        shows_body: true,
        set: choice::set,
    },
    Kind {
        name: "open",
        label: "Think it through",
        body: "Code to show, if any",
        example: "kind: open\nprompt: Why does no finite type suit `x`?\n\
                  solution: It would have to be a proper part of itself.\n---\nfun x -> x x",
        takes_program: false,
        fields: &["solution"],
        shows_body: true,
        set: open::set,
    },
];
