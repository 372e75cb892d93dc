//! What sets each system apart. To give a system its rules, write its function and list it here.

use super::{Book, Section, Sections, section, written};
use crate::System;

type Own = fn(Book) -> Sections;

pub const OWN_RULES: &[(System, Own)] = &[
    (System::Hm, hm),
    (System::Simple, simple),
    (System::Mycroft, mycroft),
    (System::Recursive, recursive),
    (System::Existentials, existentials),
    (System::Records, records),
    (System::Overloading, overloading),
    (System::Dimensions, dimensions),
    (System::Subtyping, subtyping),
    (System::Explicit, explicit),
];

/// The last argument is what becomes of `α = τ` when τ contains α.
fn unification(cycle: &str) -> Section {
    section(
        "Solving equations",
        "These are Martelli and Montanari’s rules. Each replaces the equation over its line by what is under it.",
        [
            written("Delete", "τ = τ ⟹ true"),
            written("Decompose", "F(σ₁, …, σₙ) = F(τ₁, …, τₙ) ⟹ σ₁ = τ₁ ∧ … ∧ σₙ = τₙ"),
            written("Orient", "τ = α ⟹ α = τ | τ is not a variable"),
            written("Eliminate", "α = τ ⟹ α ↦ τ | α does not occur in τ"),
            written("Clash", "F(…) = G(…) ⟹ false | F and G differ"),
            written("Occurs", &format!("α = τ ⟹ {cycle} | α occurs inside τ")),
        ],
    )
}

fn hm(_: Book) -> Sections {
    let schemes = section(
        "Type schemes",
        "A definition’s type is generalised: gen(Γ, τ) is ∀α₁ … αₙ. τ, for all the variables of τ that are not \
         free in Γ. Each use takes an instance. Under the value restriction, a definition that is not a value \
         quantifies none of them; under the relaxed one, only the covariant ones.",
        [
            written("Generalise", "Γ ⊢ `e` : τ ⟹ Γ ⊢ `e` : ∀α. τ | α is not free in Γ"),
            written("Instantiate", "Γ ⊢ `e` : ∀α. τ ⟹ Γ ⊢ `e` : τ[α ↦ σ]"),
        ],
    );
    Ok(vec![schemes, unification("false")])
}

fn simple(book: Book) -> Sections {
    let text = "Γ holds types, not schemes. So all the uses of a name have one type, and `let` is no stronger \
                than a function applied to its argument.";
    Ok(vec![
        section("One type for each name", text, book.rules(&["let x = e₁ in e₂"])?),
        unification("false"),
    ])
}

fn mycroft(_: Book) -> Sections {
    let text = "A recursive name has its scheme inside its own definition too. \
                Inference first assumes ∀α. α, and goes round until the scheme that it finds is the one that it \
                assumed. That may never happen, so the rounds are limited.";
    let rule =
        "Γ, `f` : gen(Γ, σ) ⊢ `e₁` : σ & Γ, `f` : gen(Γ, σ) ⊢ `e₂` : τ ⟹ Γ ⊢ `let rec f = e₁ in e₂` : τ";
    Ok(vec![section("Polymorphic recursion", text, [written("Let rec", rule)]), unification("false")])
}

fn recursive(_: Book) -> Sections {
    let text = "μα. τ is the type that τ becomes when α stands for the whole. Two types are equal if they \
                unroll to the same infinite tree, so a program needs no `fold` or `unfold`.";
    Ok(vec![
        section("Recursive types", text, [written("Unroll", "μα. τ = τ[α ↦ μα. τ]")]),
        unification("α ↦ μα. τ"),
    ])
}

fn existentials(book: Book) -> Sections {
    let text = "After Läufer and Odersky. In `type key = Key of 'a * ('a -> int)` the variable `'a` is hidden. \
                Building a key forgets what it was. A pattern opens it as a new type κ, which equals no other \
                type and may not get out.";
    let mut rules = book.rules(&["type key = Key of 'a * ('a -> int);; «Key (e₁, e₂)»"])?;
    rules.push(written(
        "Open",
        "Γ ⊢ `e₁` : key & Γ, `x` : κ, `f` : κ → Int ⊢ `e₂` : τ ⟹ Γ ⊢ `let Key (x, f) = e₁ in e₂` : τ \
         | κ is new, and in neither Γ nor τ",
    ));
    Ok(vec![section("Hidden types", text, rules), unification("false")])
}

/// The rules of HM(X), which a domain of constraints shares with the others.
fn constrained() -> Section {
    section(
        "Constrained schemes",
        "After Odersky, Sulzmann and Wehr. A judgement holds under a constraint C, which the other rules pass \
         along unchanged and so leave out. A scheme takes in the constraint D on its own variables; outside \
         stays only the demand that D have a solution.",
        [
            written(
                "∀ Intro",
                "C ∧ D, Γ ⊢ `e` : τ ⟹ C ∧ ∃α. D, Γ ⊢ `e` : ∀α. D ⇒ τ | α is free in neither C nor Γ",
            ),
            written("∀ Elim", "C, Γ ⊢ `e` : ∀α. D ⇒ τ & C entails D[α ↦ σ] ⟹ C, Γ ⊢ `e` : τ[α ↦ σ]"),
        ],
    )
}

fn records(book: Book) -> Sections {
    let text = "After Ohori. The constraint τ :: ⟨l : σ⟩ says that τ is a record with a field l of type σ, \
                whatever else it has.";
    let solving = [
        written("Merge kinds", "α :: ⟨l : σ⟩ & α :: ⟨m : τ⟩ ⟹ α :: ⟨l : σ, m : τ⟩"),
        written("Same field", "α :: ⟨l : σ⟩ & α :: ⟨l : τ⟩ ⟹ α :: ⟨l : σ⟩ ∧ σ = τ"),
        written("Select", "{l : σ, …} :: ⟨l : τ⟩ ⟹ σ = τ"),
    ];
    Ok(vec![
        section("Records", text, book.rules(&["{l = e₁; m = e₂}", "e.l", "{e₁ with l = e₂}"])?),
        section(
            "Solving kinds",
            "It fails on a type that lacks the field, and on a record that contains itself.",
            solving,
        ),
        constrained(),
        unification("false"),
    ])
}

fn overloading(_: Book) -> Sections {
    let text = "A class P holds of just the types that its instances name. The option `forall-intro` swaps \
                ∀ Intro for one of four older rules, which differ in what they ask of D.";
    let rules = [
        written("Instance", "P τ ⟹ C | an instance C ⇒ P τ is declared"),
        written("Improve", "P τ ⟹ τ = σ ∧ C | only the instance C ⇒ P σ can fit"),
        written("No instance", "P τ ⟹ false | no instance can fit"),
        written("Duplicate", "P τ ∧ P τ ⟹ P τ"),
    ];
    Ok(vec![section("Solving class constraints", text, rules), constrained(), unification("false")])
}

fn dimensions(book: Book) -> Sections {
    let text = "After Kennedy. A number’s type carries its unit, as in `float<m/s^2>`, and the library gives \
                arithmetic the types below. Units form a free Abelian group, so an equation between two is \
                solved by arithmetic on exponents, and not by taking them apart.";
    let arithmetic = book.rules(&["e₁ +. e₂", "e₁ *. e₂", "e₁ /. e₂"])?;
    let laws = [
        written("Commute", "u v = v u"),
        written("Associate", "(u v) w = u (v w)"),
        written("One", "1 u = u"),
        written("Cancel", "u/u = 1"),
    ];
    Ok(vec![
        section("Units of measure", text, arithmetic),
        section("When units are equal", "Two units are equal just when these laws make them so.", laws),
        unification("false"),
    ])
}

fn subtyping(book: Book) -> Sections {
    let text = "A term may stand wherever a type above its own is expected. A declared type has the variance of \
                its definition: `list` is covariant, and `ref` and `array` are invariant.";
    let order = [
        written("Subsumption", "Γ ⊢ `e` : σ & σ ≤ τ ⟹ Γ ⊢ `e` : τ"),
        written("Reflexivity", "τ ≤ τ"),
        written("Transitivity", "τ₁ ≤ τ₂ & τ₂ ≤ τ₃ ⟹ τ₁ ≤ τ₃"),
        written("Number", "Int ≤ Float"),
        written("Bottom", "⊥ ≤ τ"),
        written("Top", "τ ≤ ⊤"),
        written("Arrow", "τ₁ ≤ σ₁ & σ₂ ≤ τ₂ ⟹ σ₁ → σ₂ ≤ τ₁ → τ₂"),
        written(
            "Width and depth",
            "σ₁ ≤ τ₁ & … & σₙ ≤ τₙ ⟹ {l₁ : σ₁, …, lₙ : σₙ, …} ≤ {l₁ : τ₁, …, lₙ : τₙ}",
        ),
        written("Covariant", "σ ≤ τ ⟹ list(σ) ≤ list(τ)"),
        written("Invariant", "σ ≤ τ & τ ≤ σ ⟹ ref(σ) ≤ ref(τ)"),
    ];
    let records = book.rules(&["{l = e₁; m = e₂}", "e.l", "{e₁ with l = e₂}"])?;
    Ok(vec![
        section("The order on types", text, order),
        section(
            "Records",
            "They need no declaration. Subsumption forgets the fields that are not read.",
            records,
        ),
        constrained(),
    ])
}

fn explicit(book: Book) -> Sections {
    let quantifiers =
        "Nothing is generalised: the program says where a type is abstracted, and where one is given.";
    let packages = "`abs` hides a type, and `use` opens it under a new name.";
    let directions = "The checker reads each rule in one of two directions. A term synthesises its type (⇒), or is \
                      checked against one (⇐). σ ≤ τ holds if σ is τ with more conjuncts, also under →, × and \
                      quantifiers.";
    let conjunctions = [
        written("Compare", "Γ ⊢ `e` ⇒ σ & σ ≤ τ ⟹ Γ ⊢ `e` ⇐ τ"),
        written("Both", "Γ ⊢ `e` ⇐ σ & Γ ⊢ `e` ⇐ τ ⟹ Γ ⊢ `e` ⇐ σ ∧ τ"),
        written("Conjunct", "Γ ⊢ `e` ⇒ τ₁ ∧ τ₂ ⟹ Γ ⊢ `e` ⇒ τᵢ"),
        written("For all", "Γ, X ⊢ `e` ⇐ τ ⟹ Γ ⊢ `e` ⇐ ∀X. τ | X is new"),
    ];
    Ok(vec![
        section("System F", quantifiers, book.rules(&["ΛX. e", "ΛT. «e [T]»"])?),
        section("Packages", packages, book.rules(&["ΛT. («abs [T] e» : ∃X. X)", "use x = e₁ in e₂"])?),
        section("Checking, and conjunctive types", directions, conjunctions),
    ])
}
