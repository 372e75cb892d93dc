//! The option menus. The matches are exhaustive, so a new value of an option must be described here.

use crate::kernel::LANGUAGES;
use crate::{Algorithm, Break, ForallIntro, Generalize, Grain, Notation, Preset, Syntax, System};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Menu {
    /// The name of the attribute and of the link's field.
    pub option: &'static str,
    pub label: &'static str,
    /// Shown in the toolbar itself, not under "Options".
    pub prominent: bool,
    /// The default first.
    pub choices: Vec<Choice>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Choice {
    pub value: &'static str,
    pub label: &'static str,
    pub description: &'static str,
    /// The defaults that it gives to other options.
    pub implies: Vec<(&'static str, &'static str)>,
}

pub fn menus() -> Vec<Menu> {
    vec![
        menu("system", "System", false, System::ALL, system),
        menu("algorithm", "Algorithm", true, Algorithm::ALL, algorithm),
        menu("grain", "Size of a move", false, Grain::ALL, grain),
        menu("syntax", "Syntax", false, Syntax::ALL, syntax),
        menu("notation", "Notation for types", false, Notation::ALL, notation),
        menu("generalize", "Generalise", false, Generalize::ALL, generalize),
        menu("forall-intro", "∀-introduction", false, ForallIntro::ALL, forall_intro),
        menu("break", "Break a rule", false, Break::ALL, broken),
        // Last, since what it implies overrides what a system does.
        menu("preset", "Follow a book", false, Preset::ALL, preset),
    ]
}

/// The extensions that settle the syntax of a file, the usual one of each first.
pub fn file_extensions() -> impl Iterator<Item = (&'static str, Syntax)> {
    LANGUAGES.iter().flat_map(|language| language.extensions.iter().map(|&it| (it, language.syntax)))
}

fn menu<T: Copy>(
    option: &'static str,
    label: &'static str,
    prominent: bool,
    values: &[T],
    describe: fn(T) -> Choice,
) -> Menu {
    Menu { option, label, prominent, choices: values.iter().copied().map(describe).collect() }
}

fn choice(value: &'static str, (label, description): (&'static str, &'static str)) -> Choice {
    Choice { value, label, description, implies: Vec::new() }
}

fn system(system: System) -> Choice {
    let words = match system {
        System::Simple => ("Simple types", "Every name has one type: nothing is polymorphic."),
        System::Mycroft => {
            ("Polymorphic recursion", "A name may be used at many types inside its own definition too.")
        }
        System::Explicit => {
            ("Explicit types", "System F with ∧ and ∃: the program says its types, and is checked.")
        }
        System::Recursive => ("Recursive types", "No occurs check: a type may contain itself."),
        System::Records => {
            ("Kinded records", "Records need no declaration, and a function takes any that has its fields.")
        }
        System::Dimensions => {
            ("Dimensions", "A float has a unit of measure, and metres cannot be added to seconds.")
        }
        System::Subtyping => {
            ("Subtyping", "An integer will do for a float, and a record for one with fewer fields.")
        }
        System::Overloading => ("Overloading", "A scheme may require its types to be instances of a class."),
        System::Existentials => ("Existential types", "A constructor or a record may hide a type."),
        _ => ("Hindley–Milner", "A name defined by let may be used at many types."),
    };
    let mut choice = choice(system.name(), words);
    match system {
        System::Hm => {}
        System::Simple => choice.implies.push(("algorithm", Algorithm::Wand.name())),
        _ => choice.implies.push(("algorithm", Algorithm::Constraints.name())),
    }
    choice
}

fn algorithm(algorithm: Algorithm) -> Choice {
    let words = match algorithm {
        Algorithm::Wand => ("Wand’s equations", "Write down every equation, then solve them by unification."),
        Algorithm::W => ("Algorithm W", "Each recursive call returns a substitution and a type."),
        Algorithm::J => ("Algorithm J", "Link type variables in place, as a compiler does."),
        Algorithm::ByHand => {
            ("By hand", "Collect equations from the leaves up, then solve them, as on paper.")
        }
        Algorithm::M => ("Algorithm M", "Each recursive call is given the type that is expected of it."),
        _ => ("Constraints", "Write one formula for the program, then rewrite it."),
    };
    choice(algorithm.name(), words)
}

fn syntax(syntax: Syntax) -> Choice {
    let words = match syntax {
        Syntax::Notes => ("Schwartzbach’s notes", "fun(x) succ(x) end"),
        Syntax::Cardelli => ("Cardelli’s language", "fun(x) pair(x)(true)"),
        Syntax::Lambda => ("λ-calculus", "λf. λx. f (f x), or \\f x -> f (f x)"),
        Syntax::Ocaml => ("OCaml", "let twice f x = f (f x)"),
        Syntax::Sml => ("Standard ML", "fun twice f x = f (f x)"),
        Syntax::Haskell => ("Haskell", "twice f x = f (f x)"),
        _ => ("Automatic", "Take the syntax that fits the program best."),
    };
    choice(syntax.name(), words)
}

fn notation(notation: Notation) -> Choice {
    let words = match notation {
        Notation::Textbook => ("Textbook", "list(α) → Int"),
        Notation::Ocaml => ("OCaml", "'a list -> int"),
        Notation::Sml => ("Standard ML", "''a list -> real"),
        Notation::Haskell => ("Haskell", "Eq a => [a] -> Int"),
        _ => ("Automatic", "Follow the language of the program."),
    };
    choice(notation.name(), words)
}

fn generalize(generalize: Generalize) -> Choice {
    let words = match generalize {
        Generalize::Always => ("Always", "Every definition, which is unsound with references."),
        Generalize::Values => ("Values only", "The value restriction: a function, but not a call."),
        Generalize::Relaxed => ("Relaxed", "Values, and the covariant variables of other definitions."),
        _ => (
            "Automatic",
            "The language’s own rule. In the others always, unless the program uses references.",
        ),
    };
    choice(generalize.name(), words)
}

fn forall_intro(rule: ForallIntro) -> Choice {
    let words = match rule {
        ForallIntro::Jones => ("Jones", "Move constraints into the scheme unchecked."),
        ForallIntro::Weak => ("Aiken and Wimmers", "They must have some solution."),
        ForallIntro::Strong => ("Smith", "They must have a solution whatever the outer variables are."),
        ForallIntro::Duplicate => ("Hopkins", "Keep a copy of them outside."),
        _ => ("HM(X)", "Keep the projection of the quantified constraints outside."),
    };
    choice(rule.name(), words)
}

fn broken(rule: Break) -> Choice {
    let words = match rule {
        Break::SideCondition => ("The side condition", "Generalise even what the environment mentions."),
        Break::EscapeCheck => ("The escape check", "Let a hidden type out of the place where it is opened."),
        _ => ("None", "Keep every rule."),
    };
    choice(rule.name(), words)
}

fn grain(grain: Grain) -> Choice {
    let words = match grain {
        Grain::Coarse => {
            ("A line, as on paper", "One subterm or one equation. The last move shows all the working.")
        }
        _ => ("One rule", "The smallest steps. The key O moves over a whole subterm."),
    };
    choice(grain.name(), words)
}

fn preset(preset: Preset) -> Choice {
    let words = match preset {
        Preset::Cs3110 => ("OCaml Programming (CS 3110)", "Clarkson’s operators and substitutions, by hand."),
        Preset::Tapl => ("Types and Programming Languages", "Pierce’s Nat, succ and iszero, by hand."),
        Preset::HaskellSimple => {
            ("Haskell, without classes", "Int arithmetic, and list functions on lists, by hand.")
        }
        _ => ("None", "Use no book’s settings."),
    };
    Choice { implies: preset.settings().into(), ..choice(preset.name(), words) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    /// A value that has no words of its own would get the default's.
    #[test]
    fn every_choice_has_its_own_label() {
        for menu in menus() {
            let labels: std::collections::BTreeSet<_> = menu.choices.iter().map(|it| it.label).collect();
            assert_eq!(labels.len(), menu.choices.len(), "{}", menu.option);
        }
    }

    #[test]
    fn every_choice_is_a_setting_that_the_engine_takes() {
        for menu in menus() {
            for choice in menu.choices {
                for (option, value) in choice.implies.into_iter().chain([(menu.option, choice.value)]) {
                    assert_eq!(Options::default().set(option, value), Ok(()));
                }
            }
        }
    }
}
