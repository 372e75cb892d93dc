//! Exercises in Standard ML and Haskell.

use super::{assert_judged, check, exercise, fresh, try_exercise};
use typewalk_tutor::Mark;
use typewalk_tutor::sheet::Outcome::{Right, Unread, Wrong};
use typewalk_tutor::work::Work;

fn score(text: &str, input: &str, answer: &str) -> u32 {
    let exercise = exercise(text);
    check(&exercise, fresh(&exercise), &[(input, answer)]).work.percent
}

#[test]
fn a_kind_with_no_place_for_constraints_refuses_them() {
    let cases = [
        ("kind: instances\n---\n''a -> ''a\nreal -> real", "equality variable"),
        ("kind: unify\n---\n''a = int -> int", "equality variable"),
        ("kind: inhabit\n---\n''a -> ''a", "equality variable"),
        ("kind: derivation\nsyntax: sml\n---\nfn x => x = x", "equality variable"),
        ("kind: worked\nsyntax: sml\n---\nfn x => x = x", "equality variable"),
        ("kind: generalize\nsyntax: sml\n---\nlet fun f x = x = x in f end", "equality variable"),
        ("kind: derivation\nsyntax: haskell\n---\n\\x -> x + 1", "haskell-simple"),
        ("kind: worked\nsyntax: haskell\n---\n\\x y -> x == y", "haskell-simple"),
        ("kind: constraints\nsyntax: haskell\n---\n\\x -> x + 1", "haskell-simple"),
        ("kind: generalize\nsyntax: haskell\n---\nlet k = (+) in k", "haskell-simple"),
        ("kind: program\nsyntax: haskell\ntype: a -> a\nsolution: \\x -> x\n---\nid", "does not run Haskell"),
        ("kind: type\nsyntax: haskell\n---\nghci> :t \\x -> x", "plain file"),
    ];
    for (text, words) in cases {
        let complaint = try_exercise(text).err().unwrap_or_default();
        assert!(complaint.contains(words), "{text}\n{complaint}");
    }
    assert_eq!(exercise("kind: derivation\nsyntax: sml\n---\nfn x => x = 1").verify(), Ok(()));
}

#[test]
fn an_equality_variable_stands_only_for_types_with_equality() {
    let text = "kind: type\nsyntax: sml\n---\ndatatype t = F of int -> int\nfun f x = x = x";
    let scores = [
        ("''b -> bool", 100),
        ("int -> bool", 50),
        ("''a list -> bool", 50),
        ("real ref -> bool", 50),
        ("'a -> bool", 0),
        ("'a list -> bool", 0),
        ("real -> bool", 0),
        ("(int -> int) -> bool", 0),
    ];
    for (answer, percent) in scores {
        assert_eq!(score(text, "type", answer), percent, "{answer}");
    }
}

#[test]
fn a_haskell_type_is_compared_with_the_principal_one() {
    let restricted = "kind: type\nsyntax: haskell\n---\nf = (+)";
    assert_eq!(score(restricted, "type", "Integer -> Integer -> Integer"), 100);
    assert_eq!(score(restricted, "type", "Int -> Int -> Int"), 0);
    assert_judged(restricted, &[("type", "Num a => a -> a -> a")], Wrong, "monomorphism restriction");
    let indented = "kind: type\nsyntax: haskell\n---\nmodule M where\n  f x = x == x";
    assert_eq!(score(indented, "type", "Eq b => b -> Bool"), 100);
    assert_eq!(score(indented, "type", "Ord b => b -> Bool"), 50);
    let simple = "kind: type\npreset: haskell-simple\n---\n\\x -> (x, 1)";
    assert_judged(simple, &[("type", "α → α × Int")], Unread, "such as `[a] -> (a, Bool)`");
    assert!(exercise(simple).paper().prompt.contains("There are no classes here"));
}

#[test]
fn wrong_haskell_types_are_grouped_by_meaning() {
    let exercise = exercise("kind: type\nsyntax: haskell\n---\n\\x -> x");
    let meaning = |answer: &str| {
        let work = Work { answers: [("type".into(), answer.into())].into(), ..Work::default() };
        let Mark::Judged { mistakes, .. } = exercise.mark(&work) else { panic!("{answer}") };
        mistakes[0].meaning.clone()
    };
    assert_eq!(meaning("(Eq a, Show b) => [a] -> b"), meaning("(Show y,Eq x)=>[ x ]->y"));
    assert_ne!(meaning("a -> b -> a"), meaning("a -> b -> b"));
}

#[test]
fn types_are_shown_as_the_language_writes_them() {
    let solution = |text| exercise(text).paper().solution;
    assert!(solution("kind: unify\nsyntax: haskell\n---\na = ([b], Int)").contains("([b], Int)"));
    assert!(solution("kind: instances\nsyntax: haskell\n---\na\n[a] -> [a]").contains("[a] -> [a]"));
    assert_eq!(solution("kind: inhabit\nsyntax: haskell\n---\n(a, b) -> (b, a)"), "`\\(a, b) -> (b, a)`");
    assert_eq!(solution("kind: inhabit\nsyntax: sml\n---\n'a * 'b -> 'a"), "`fn (a, _) => a`");
}

#[test]
fn a_term_of_a_type_may_be_written_as_the_language_would() {
    let swap = "kind: inhabit\nsyntax: sml\n---\n'a * 'b -> 'b * 'a";
    assert_judged(swap, &[("term", "fun swap (a, b) = (b, a)")], Right, "");
    assert_judged(swap, &[("term", "fn (p : 'a * 'b) => (#2 p, #1 p)")], Right, "");
    assert_judged(swap, &[("term", "fun swap p = swap p")], Wrong, "Recursion");
    let sum = "kind: inhabit\nsyntax: haskell\n---\nEither a b -> Either b a";
    assert_judged(sum, &[("term", "either Right Left")], Right, "");
    assert_judged(sum, &[("term", "\\(Left a) -> Right a")], Wrong, "not allowed");
    assert_judged(sum, &[("term", "undefined")], Wrong, "not allowed");
    assert_judged(sum, &[("term", "let x = x in x")], Wrong, "Recursion");
    assert_judged(sum, &[("term", "x :: a\nx = x")], Wrong, "Recursion");
    assert_eq!(exercise(sum).verify(), Ok(()));
}

#[test]
fn a_worked_answer_in_haskell_has_either_sign_for_a_type() {
    let text = "kind: worked\npreset: haskell-simple\n---\n\\x xs -> x : xs";
    assert_eq!(exercise(text).verify(), Ok(()));
    let page = "x :: a, xs :: b |- x : xs :: [a] -| b = [a]\n|- \\x xs -> x : xs :: a -> b -> [a]\n\
                Unifier: b := [a]\nType: a -> [a] -> [a]";
    assert_judged(text, &[("working", page)], Right, "");
    assert_judged(text, &[("working", &page.replace("::", ":"))], Right, "");
}

#[test]
fn a_forbidden_name_is_forbidden_under_any_path() {
    for (syntax, without, used) in [
        ("ocaml", "length", "List.length"),
        ("sml", "length", "List.length"),
        ("sml", "List.length", "length"),
    ] {
        let text = format!(
            "kind: program\nsyntax: {syntax}\ntype: 'a list -> int\nwithout: {without}\nsolution: 1\n---\n1"
        );
        assert_judged(&text, &[("program", used)], Wrong, "to be done without");
    }
}
