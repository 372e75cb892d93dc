//! A newcomer's first five minutes: the first examples, the welcome, and the key to the symbols.

use super::examples::Outcome::{Refused, Typed};
use super::examples::{Example, ExampleGroup, example};
use crate::ErrorKind;

pub fn starters() -> ExampleGroup {
    let opening =
        example("A function as argument", "fun f x -> f (x + 1)", Typed("(int -> 'a) -> int -> 'a"));
    let examples = [
        Example { opening: true, ..opening },
        example("The identity", "fun x -> x", Typed("'a -> 'a")),
        example("A choice", "fun b x -> if b then x else 0", Typed("bool -> int -> int")),
        example("Let-polymorphism", "let id x = x in\n(id 1, id true)", Typed("int * bool"))
            .showing("Generalise"),
        example(
            "Recursion",
            "let rec length xs =\n  match xs with\n  | [] -> 0\n  | _ :: rest -> 1 + length rest",
            Typed("'a list -> int"),
        ),
        example("A mistake", "fun x -> x + 1.5", Refused(ErrorKind::Mismatch)),
    ];
    ExampleGroup {
        title: "Start here",
        credit: "Short OCaml programs, worked as on paper",
        examples: examples.map(|it| it.with("algorithm", "by-hand")).into(),
    }
}

/// Each phrase under its key, as in [`super::WORDING`].
pub const START_WORDING: &[(&str, &str)] = &[
    ("welcome", "See how a compiler finds a type."),
    ("welcomeStep", "Press Step."),
    ("welcomeStepOr", "Press Step, or"),
    ("welcomeCourse", "start the course"),
    ("welcomeExamples", "Or try:"),
    ("welcomeClose", "Close this line"),
    ("advancedExamples", "More examples: the papers, and other type systems"),
    ("symbols", "Symbols"),
    ("symbolsHint", "Say what the symbols of this step mean"),
    ("noSymbols", "This step has no symbol to explain."),
    ("ruleSymbol", "a rule: if all above the line holds, so does what is below"),
    ("blameSymbol", "the likeliest cause of the error"),
    ("sliceSymbol", "takes part in the error"),
    ("currentSymbol", "the line in hand"),
    ("newSymbol", "a new line"),
    ("changedSymbol", "a line that changed"),
    ("doneSymbol", "a finished line"),
    ("failedSymbol", "the line that fails"),
];

/// The texts that show that a symbol is in use, how the key writes it, and what it means.
type Symbol = (&'static [&'static str], &'static str, &'static str);

/// In Haskell's notation, these come first and take the place of any others for the same texts.
pub const HASKELL_SYMBOLS: &[Symbol] = &[
    (&["->"], "a -> b", "a function from a to b"),
    (&["["], "[a]", "a list of a"),
    (&[" : ", " :: "], "x :: Int", "x has the type Int; a step writes x : Int"),
    (&["=>"], "Num a => a", "any type a that is in the class Num"),
];

pub const SYMBOLS: &[Symbol] = &[
    (&["'"], "'a", "a type variable: not known yet; in a result, any type"),
    (&["α", "β", "γ"], "α, β", "type variables: not known yet; in a result, any types"),
    (&["'_"], "'_weak1", "one type that is not known yet, the same for all uses"),
    (&["->"], "'a -> 'b", "a function from 'a to 'b"),
    (&["→"], "α → β", "a function from α to β"),
    (&[" * "], "'a * 'b", "a pair of an 'a and a 'b"),
    (&["×"], "α × β", "a pair of an α and a β"),
    (&[" : "], "x : int", "x has the type int"),
    (&["⊢"], "Γ ⊢ …", "a judgement: with the names Γ on the left, … holds"),
    (&["⊣"], "… ⊣ C", "… holds if the equations C do"),
    (&["C₁"], "C₁, C₂", "the equations of the first and the second part"),
    (&["{}"], "{}", "no equations"),
    (&["↦"], "↦", "a substitution: the left is replaced by the right"),
    (&[" / '"], "{t / 'x}", "a substitution: 'x is replaced by t"),
    (&["∀"], "∀", "for all types: each use may choose its own"),
    (&["∃"], "∃", "for some type"),
    (&["∧"], "∧", "and"),
    (&["true"], "true", "nothing is left to solve"),
    (&["=>"], "… => τ", "τ, for the types that meet the condition on the left"),
    (&["≠"], "≠", "cannot be equal"),
    (&["⟦"], "⟦e⟧", "the unknown type of e, or the constraint for e"),
    (&["⪯"], "x ⪯ τ", "τ is an instance of the type of x"),
    (&["≤"], "≤", "is a subtype of"),
    (&["∘"], "S₂ ∘ S₁", "the substitution S₁, and then S₂"),
    (&["?"], "?", "still to be found"),
];
