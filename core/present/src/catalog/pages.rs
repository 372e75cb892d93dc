//! The examples and the words of the pages beside the playground.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct Preset {
    pub title: &'static str,
    /// How it ends, in a word or two.
    pub remark: &'static str,
    pub source: &'static str,
    /// The fields of its address.
    pub settings: Vec<(&'static str, &'static str)>,
}

/// Compare opens on the first.
pub fn comparisons() -> Vec<Preset> {
    let algorithms = |left, right| vec![("algorithm", left), ("right-algorithm", right)];
    let systems = |left, right| vec![("system", left), ("right-system", right)];
    let two_uses = "let id = fun x -> x in\n(id 1, id true)";
    let preset = |title, remark, source, settings| Preset { title, remark, source, settings };
    vec![
        preset("W substitutes, J links", "same type", "fun f x -> f (f x)", algorithms("w", "j")),
        preset("Copying a definition, or generalising it", "same type", two_uses, algorithms("wand", "j")),
        preset(
            "Two algorithms notice one mistake",
            "different places",
            "let twice f x = f (f x) in\ntwice (fun n -> n > 0) 1",
            algorithms("w", "constraints"),
        ),
        preset(
            "M stops earlier than W",
            "different places",
            "let rec fac n =\n  if n = 0 then 1\n  else n * fac (n = 1)",
            algorithms("w", "m"),
        ),
        preset("Simple types, and let-polymorphism", "one refuses", two_uses, systems("simple", "hm")),
        preset("With and without the occurs check", "one refuses", "λx. x x", systems("hm", "recursive")),
        preset(
            "Polymorphic recursion",
            "different types",
            "let rec id x = x\nand one () = id 1",
            systems("hm", "mycroft"),
        ),
        preset(
            "The value restriction",
            "one refuses",
            "let r = ref [] in\nr := [1];\nnot (List.hd !r)",
            vec![("generalize", "always"), ("right-generalize", "values")],
        ),
    ]
}

/// The bench opens on the first. Each remark is the title of the last step.
pub fn equation_sets() -> Vec<Preset> {
    let preset = |title, remark, source| Preset { title, remark, source, settings: Vec::new() };
    vec![
        preset("All four rules", "Solved", "α → list(β) = list(γ) → α\nInt × δ = γ × δ"),
        preset("In OCaml’s notation", "Solved", "('a -> 'b) -> 'a list = (int -> 'c) -> 'd\n'c = 'd option"),
        preset("Terms, as in Prolog", "Solved", "f(X, g(Y, a)) = f(h(Z), g(X, Z))"),
        preset("An answer that doubles", "Solved", "X1 = X0 × X0\nX2 = X1 × X1\nX3 = X2 × X2\nX4 = X3 × X3"),
        preset("Two constructors meet", "Clash", "α → α = Int → β\nβ = Bool"),
        preset("A variable inside itself", "Occurs", "α = β → γ\nβ = list(α)"),
    ]
}

/// The prover opens on the first. Each remark is the title of the outcome.
pub fn formulas() -> Vec<Preset> {
    let preset = |title, remark, source| Preset { title, remark, source, settings: Vec::new() };
    let (yes, classical, no) = ("Provable", "True only classically", "Not provable");
    vec![
        preset("Implications compose", yes, "(A ⇒ B) ⇒ (B ⇒ C) ⇒ A ⇒ C"),
        preset("Currying, as a type", yes, "('a * 'b -> 'c) -> 'a -> 'b -> 'c"),
        preset("∧ distributes over ∨", yes, "A ∧ (B ∨ C) ⇒ (A ∧ B) ∨ (A ∧ C)"),
        preset("One of De Morgan’s laws", yes, "¬(A ∨ B) ⇔ ¬A ∧ ¬B"),
        preset("The other", classical, "¬(A ∧ B) ⇒ ¬A ∨ ¬B"),
        preset("The excluded middle", classical, "A ∨ ¬A"),
        preset("It cannot be denied", yes, "¬¬(A ∨ ¬A)"),
        preset("Peirce’s law", classical, "((A ⇒ B) ⇒ A) ⇒ A"),
        preset("The converse", no, "(A ⇒ B) ⇒ B ⇒ A"),
    ]
}

/// Each phrase under its key, as in [`super::WORDING`].
pub const PAGE_WORDING: &[(&str, &str)] = &[
    ("textSize", "Text size"),
    ("textNormal", "Normal"),
    ("textProjector", "Projector"),
    ("firstSide", "First"),
    ("secondSide", "Second"),
    ("moreOptions", "More"),
    ("comparison", "Comparison"),
    ("showStep", "Go there"),
    ("equations", "Equations"),
    ("equationsPlaceholder", "Type equations, one a line, such as  'a -> int = bool -> 'b"),
    ("equationsHint", "One equation a line. Click a name to make it a variable or a constant."),
    ("equationsStale", "The steps shown are those of the last equations that could be read."),
    ("showUnifier", "Go to the last step"),
    ("formula", "Formula"),
    ("formulaHint", "Write a type, with -> * + and empty; or logic, with => /\\ \\/ ~ or ⇒ ∧ ∨ ¬."),
    (
        "proveLead",
        "A type is a formula, and a term of that type is its proof. Type one, and a term is sought.",
    ),
    ("asFormula", "Formula"),
    ("asType", "Type"),
    ("proofTerm", "Term"),
    ("falseRow", "A row of the truth table"),
    ("stepProof", "Step through the term’s typing"),
    (
        "proofInstance",
        "The stepper finds the term’s principal type. The formula is that, or an instance of it.",
    ),
    ("premises", "Premises"),
    ("conclusion", "Conclusion"),
    ("spokenStep", "Step {step} of {steps}. {title}. {sentence}"),
];

/// What a screen reader is to say for each symbol of the mathematics, since most pass over them.
pub const SPOKEN: &[(&str, &str)] = &[
    ("->", "to"),
    ("→", "to"),
    ("↦", "maps to"),
    ("*", "times"),
    ("×", "times"),
    ("⊢", "shows"),
    ("⪯", "has the instance"),
    ("≤", "is a subtype of"),
    ("∀", "for all"),
    ("∃", "there is"),
    ("∧", "and"),
    ("∨", "or"),
    ("∘", "after"),
    ("::", "has the kind"),
    (":", "has type"),
    ("⟦", "open bracket"),
    ("⟧", "close bracket"),
    ("(", "open"),
    (")", "close"),
    ("′", "prime"),
];
