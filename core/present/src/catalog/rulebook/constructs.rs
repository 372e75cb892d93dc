//! The rules that the systems share, each as the engine has it under the system in hand.

use super::library::NOTES;
use super::{Book, Sections, section, written};
use crate::kernel::Features;
use crate::view::RuleView;
use crate::{Syntax, System};

pub fn sections(book: Book) -> Sections {
    let variable = match book.system {
        System::Simple | System::Explicit => written("Var", "`x` : τ is in Γ ⟹ Γ ⊢ `x` : τ"),
        _ => book.rule(Syntax::Lambda, "x")?,
    };
    let mut core = book.rules(&["λx. e", "e₁ e₂", "let x = e₁ in e₂"])?;
    if !Features::of(book.system).has_polymorphic_recursion {
        core.push(book.rule(Syntax::Lambda, "let rec f = e₁ in e₂")?);
    }
    let data = book.rules(&[
        "0",
        "true",
        "if e₁ then e₂ else e₃",
        "(e₁, e₂)",
        "[]",
        "e₁ :: e₂",
        "[e₁; e₂]",
        "None",
        "Some e",
        "match e with x -> e₁",
        "function p -> e₁ | q -> e₂",
    ])?;
    let effects = book.rules(&[
        "e₁; e₂",
        "if e₁ then e₂",
        "while e₁ do e₂ done",
        "[|e₁; e₂|]",
        "e₁.(e₂)",
        "e₁.(e₂) <- e₃",
        "assert e",
        "lazy e",
    ])?;
    Ok(vec![
        section(
            "Names, functions and definitions",
            "Read Γ ⊢ `e` : τ as “where names have the types that Γ lists, `e` has type τ”. Each rule says that \
             if all above its line holds, so does what is under it.",
            [variable].into_iter().chain(core),
        ),
        section(
            "Data and patterns",
            "A declared constructor has a rule like that of `Some`. A pattern is typed as the expression that \
             it looks like, and adds its names to Γ: here `x`, `p` and `q` stand for any patterns. Where `let` \
             generalises, so does `match`.",
            data,
        ),
        section(
            "Effects",
            "Here _ is any type. `ref`, `!`, `:=`, `raise` and the other operators take their types from the library.",
            effects,
        ),
        section(
            "The operations of Schwartzbach’s notes",
            "In the syntax `notes`, each has a rule.",
            operations(book)?,
        ),
    ])
}

fn operations(book: Book) -> Result<Vec<RuleView>, String> {
    let specimens = |name: &str| match name {
        "( := )" => vec!["e₁ := e₂".into()],
        _ => ["(e₁, e₂, e₃)", "(e₁, e₂)", "(e)", ""].map(|operands| format!("{name}{operands}")).to_vec(),
    };
    let names = NOTES.lines().filter_map(|line| Some(line.strip_prefix("val ")?.split_once(" : ")?.0));
    let rule = |name: &str| {
        let rules =
            specimens(name).into_iter().filter_map(|specimen| book.rule(Syntax::Notes, &specimen).ok());
        rules.into_iter().find(|rule| rule.name != "App").ok_or_else(|| format!("`{name}` has no rule"))
    };
    names.map(rule).collect()
}
