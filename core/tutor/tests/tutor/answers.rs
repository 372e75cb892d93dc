//! The kinds that are answered in one go.

use crate::{assert_judged, check, exercise, fresh, try_exercise, verdict};
use typewalk_core::view::worksheet::plain;
use typewalk_tutor::sheet::Outcome::{Compared, Right, Unread, Wrong};
use typewalk_tutor::sheet::{Item, Sheet};
use typewalk_tutor::work::Action;

const COMPOSE: &str = "kind: type\n---\nfun f g x -> f (g x)";

#[test]
fn a_type_is_right_up_to_renaming_and_in_either_notation() {
    for ty in [
        "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b",
        "('y->'z)->(('x->'y)->('x->'z))",
        "(β → γ) → (α → β) → α → γ",
        "(b -> c) -> (a -> b) -> a -> c",
        "∀α β γ. (β → γ) → (α → β) → α → γ",
    ] {
        assert_judged(COMPOSE, &[("type", ty)], Right, "most general");
    }
    let pairs = "kind: type\n---\nfun x -> ([x], 1)";
    for ty in ["'a -> 'a list * int", "α → list(α) × Int", "a -> (a list) * Int"] {
        assert_judged(pairs, &[("type", ty)], Right, "most general");
    }
}

#[test]
fn a_type_is_never_taken_for_a_variable() {
    assert_judged("kind: type\n---\nfun x -> x", &[("type", "INT -> INT")], Wrong, "not the most general");
    let short = "kind: type\n---\ntype t = A;; fun A -> A";
    assert_judged(short, &[("type", "'a -> 'a")], Wrong, "Too general");
    assert_judged(short, &[("type", "t -> t")], Right, "its type");
}

#[test]
fn a_wrong_type_is_told_how_it_is_wrong() {
    for (ty, outcome, words) in [
        ("('a -> 'a) -> ('a -> 'a) -> 'a -> 'a", Wrong, "Right, but not the most general"),
        ("(int -> 'b) -> ('c -> int) -> 'c -> 'b", Wrong, "Right, but not the most general"),
        ("('a -> 'b) -> ('c -> 'd) -> 'c -> 'b", Wrong, "Too general here"),
        ("'a", Wrong, "Too general here"),
        ("int -> int", Wrong, "It goes wrong here"),
        ("('a ->", Unread, ""),
        ("", Unread, ""),
    ] {
        assert_judged(COMPOSE, &[("type", ty)], outcome, words);
    }
}

fn place(sheet: &Sheet, label: &str) -> String {
    let choices = sheet.rows.iter().flat_map(|row| &row.items).flat_map(|item| match item {
        Item::Input { choices, .. } => &choices[..],
        Item::Text { .. } => &[],
    });
    let mut labelled = choices.filter(|choice| plain(&choice.label) == label);
    labelled.next().unwrap_or_else(|| panic!("no place {label}")).value.clone()
}

#[test]
fn a_failure_may_be_placed_at_any_party_to_it_and_nowhere_else() {
    let text = "kind: typable\n---\nfun f -> (f 1, f true, \"idle\")";
    let sheet = exercise(text).act(None, Action::Show);
    assert_judged(text, &[("typable", "yes")], Wrong, "two types");
    assert_judged(text, &[("typable", "no")], Unread, "pick a subterm");
    for party in ["`1`", "`true`", "`f true`"] {
        assert_judged(text, &[("typable", "no"), ("place", &place(&sheet, party))], Right, "bool");
    }
    assert_judged(
        text,
        &[("typable", "no"), ("place", &place(&sheet, "`\"idle\"`"))],
        Wrong,
        "does not need",
    );

    let typable = "kind: typable\n---\nlet f x = x in (f 1, f true)";
    assert_judged(typable, &[("typable", "no")], Wrong, "does have one");
    assert_judged(typable, &[("typable", "yes")], Right, "int * bool");
}

#[test]
fn a_failure_other_than_a_clash_has_its_places_too() {
    for (block, parties, bystander) in [
        (
            "system: overloading\nforall-intro: jones\n---\nlet f x = less [x] true in (f 0, 2)",
            ["`true`", "`less`"],
            "`2`",
        ),
        ("system: records\n---\nlet f x = (let g y = (y = x.l) in 1) in f true", ["`x.l`", "`true`"], "`1`"),
        ("system: explicit\n---\n(λx. x + 1 : (Int → Int) ∧ (Bool → Bool))", ["`x + 1`", "`x`"], "`1`"),
    ] {
        let text = format!("kind: typable\n{block}");
        let sheet = exercise(&text).act(None, Action::Show);
        for (label, outcome) in [(parties[0], Right), (parties[1], Right), (bystander, Wrong)] {
            assert_judged(&text, &[("typable", "no"), ("place", &place(&sheet, label))], outcome, "");
        }
    }
}

/// The sheet's inputs in order, with these answers.
fn fill(text: &str, answers: &[&str]) -> (typewalk_tutor::sheet::Outcome, String) {
    let exercise = exercise(text);
    let rows = exercise.act(None, Action::Show).rows;
    let names: Vec<_> = rows
        .iter()
        .flat_map(|row| &row.items)
        .filter_map(|item| if let Item::Input { name, .. } = item { Some(&**name) } else { None })
        .collect();
    assert_eq!(names.len(), answers.len(), "{names:?}");
    let answers: Vec<_> = names.into_iter().zip(answers.iter().copied()).collect();
    verdict(&check(&exercise, fresh(&exercise), &answers))
}

#[test]
fn constraints_are_judged_by_their_solutions() {
    let text = "kind: constraints\n---\nfun(f) f(0) end";
    let judged = |answers: [&str; 3]| fill(text, &answers);
    let [function, call, zero] = ["[fun(f) f(0) end] = [f] -> [f(0)]", "[f] = [0] -> [f(0)]", "[0] = Int"];
    assert_eq!(judged([function, call, zero]).0, Right);
    assert_eq!(judged(["[f] → t2 = t1", "[f] = a -> b, a = t3, t2 = b", "int = t3"]).0, Right);

    let (outcome, said) = judged([function, "[f] = a -> [f(0)]", zero]);
    assert!(outcome == Wrong && said.contains("does not yet say"), "{said}");
    let (outcome, said) = judged([function, "[f] = [0] -> [f(0)], [f(0)] = Int", zero]);
    assert!(outcome == Wrong && said.contains("says more than the rule"), "{said}");
    assert_eq!(judged([function, call, ""]).0, Unread);
}

#[test]
fn each_equation_belongs_to_its_own_subterm() {
    let text = "kind: constraints\n---\ncons(nil, nil)";
    let cons = "w = list(⟦nil⟧), ⟦nil⟧′ = list([nil])";
    assert_eq!(fill(text, &[cons, "w = list(α)", "[nil]' = List b"]).0, Right);
    assert_eq!(fill(text, &[cons, "t2 = list(w)", "[nil] = list(a)"]).0, Right);
    for (answers, words) in [
        ([cons, "w = list(α)", "w = list(alpha)"], "α is not fresh"),
        ([cons, "t3 = list(α)", "t2 = list(β)"], "does not yet say"),
        (["t1 = list(list(α)), t2 = list(α), t3 = t1", "t2 = list(β)", "t3 = list(γ)"], "says more"),
        ([cons, "w = list(α)", "[nil]'' = list(β)"], "no unknown `⟦nil⟧′′`"),
    ] {
        let (outcome, said) = fill(text, &answers);
        assert!(outcome != Right && said.contains(words), "{answers:?}: {said}");
    }
}

#[test]
fn the_right_choice_has_no_favourite_place() {
    let mut counts = [0; 3];
    for nth in 0..90 {
        let text = format!(
            "kind: choice\nright: A{nth} ==> .\nwrong: B ==> .\nwrong: C ==> .\nwrong: None of these ==> .\n---"
        );
        let form = exercise(&text).paper().form;
        assert_eq!(form, exercise(&text).paper().form);
        let place = |words: &str| form.iter().position(|line| format!("{line:?}").contains(words));
        assert_eq!(place("None of these"), Some(3));
        counts[place(&format!("A{nth}")).unwrap()] += 1;
    }
    assert!(counts.iter().all(|&count| count > 18), "{counts:?}");
}

#[test]
fn a_variable_of_the_environment_is_not_generalised() {
    let text = "kind: generalize\n---\nfun y -> let f = fun x -> (x, y) in f";
    assert_judged(text, &[("quantified", "1 2")], Wrong, "free in the environment");
    assert_judged(text, &[], Wrong, "can be quantified");
    assert_judged(text, &[("quantified", "1")], Right, "So `f`");

    let restricted = "kind: generalize\n---\nlet r = ref [] in r";
    assert_judged(restricted, &[("quantified", "1")], Wrong, "value restriction");
    assert_judged(restricted, &[], Right, "So `r`");
}

#[test]
fn instances_respect_repeated_and_free_variables() {
    let text = "kind: instances\n---\nα → β\nα → α\nInt → Bool";
    assert_eq!(fill(text, &["2 3", "", ""]).0, Right);
    let (outcome, said) = fill(text, &["2 3", "3", ""]);
    assert!(outcome == Wrong && said.contains("cannot become both Int and Bool"), "{said}");

    let fixed = "kind: instances\n---\n∀α. α → β\nInt → β\nInt → Int\n∀β. β → β";
    assert_eq!(fill(fixed, &["2", "", "", "3"]).0, Right);
    let (outcome, said) = fill(fixed, &["2 3", "", "", "3"]);
    assert!(outcome == Wrong && said.contains("β is not quantified"), "{said}");
}

#[test]
fn a_derivation_needs_both_its_types_and_its_rules() {
    let text = "kind: derivation\nblank: f 0\nblank: fun f -> f 0\n---\nfun f -> f 0";
    assert_eq!(fill(text, &["'a", "App", "(int -> 'a) -> 'a", "Fun"]).0, Right);
    for (answers, words) in [
        (["int", "App", "(int -> 'a) -> 'a", "Fun"], "does not fit"),
        (["'a", "App", "(int -> 'b) -> 'b", "Fun"], "does not fit"),
        (["'a", "Fun", "(int -> 'a) -> 'a", "Fun"], "but not the rule"),
    ] {
        let (outcome, said) = fill(text, &answers);
        assert!(outcome == Wrong && said.contains(words), "{answers:?}: {said}");
    }
}

#[test]
fn a_choice_gives_its_reason_and_an_open_question_its_model() {
    let choice = "kind: choice\nright: One ==> Because.\nwrong: Two ==> Look again.\n---";
    assert_judged(choice, &[("choice", "Two")], Wrong, "Look again.");
    assert_judged(choice, &[("choice", "One")], Right, "Because.");
    let open = "kind: open\nprompt: Why?\nsolution: Thus.\n---";
    assert_judged(open, &[], Unread, "your own answer");
    assert_judged(open, &[("answer", "Hmm")], Compared, "Thus.");
}

#[test]
fn the_example_of_each_kind_can_be_solved() {
    for kind in &typewalk_tutor::KINDS {
        assert_eq!(exercise(kind.example).verify(), Ok(()), "{}", kind.name);
    }
}

#[test]
fn an_authors_mistake_is_named() {
    for (text, words) in [
        ("fun x -> x", "needs a `kind`"),
        ("kind: guess\n---\n1", "no kind `guess`"),
        ("kind: type\ncolour: red\n---\n1", "no field `colour`"),
        ("kind: type\n---\n1 + true", "bool"),
        ("kind: type\n---\n", "needs a program"),
        ("kind: constraints\n---\nlet f x = x in (f 1, f true)", "polymorphic `let`"),
        ("kind: generalize\n---\nfun x -> x", "no `let`"),
        ("kind: derivation\nblank: y\n---\nfun x -> x", "no subterm"),
        ("kind: program\ntype: int\n---\n", "needs a `solution`"),
    ] {
        let message = try_exercise(text).err().unwrap_or_default();
        assert!(message.contains(words), "{text}: {message}");
    }
    for text in [
        "kind: type\nsolution: int -> int\n---\nfun x -> x",
        "kind: typable\nsolution: yes\n---\nfun x -> x x",
        "kind: unify\nsolution: α = Bool\n---\nα = Int",
        "kind: inhabit\nsolution: none\n---\n'a -> 'a",
        "kind: inhabit\nsolution: fun x y -> y\n---\n'a -> 'b -> 'a",
        "kind: instances\nsolution: 2 ≥ 1\n---\nα\nInt",
        "kind: program\nname: f\ntest: f 1 ==> 2\nsolution: fun x -> x\n---",
    ] {
        assert!(exercise(text).verify().is_err(), "{text}");
    }
}
