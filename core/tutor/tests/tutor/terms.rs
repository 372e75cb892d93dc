//! The kinds in which the student writes a term.

use crate::assert_judged;
use typewalk_tutor::sheet::Outcome::{Right, Unread, Wrong};

const SWAP: &str = "kind: inhabit\n---\n'a * 'b -> 'b * 'a";
const ANYTHING: &str = "kind: inhabit\n---\n'a -> 'b";

#[test]
fn any_term_of_the_type_will_do() {
    for term in [
        "fun (x, y) -> (y, x)",
        "fun p -> (snd p, fst p)",
        "fun p -> let (a, b) = p in (b, a)",
        "let swap (x, y) = (y, x)",
        "fun(p) pair(snd(p), fst(p)) end",
        "λp. (snd p, fst p)",
    ] {
        assert_judged(SWAP, &[("term", term)], Right, "has the type that was asked for");
    }
    assert_judged("kind: inhabit\n---\n('a -> 'a) -> 'a -> 'a", &[("term", "fun x -> x")], Right, "");
    assert_judged(SWAP, &[("term", "fun p -> p")], Wrong, "This term has the type");
    assert_judged(SWAP, &[("term", "fun p ->")], Unread, "");
    assert_judged(SWAP, &[("exists", "no")], Wrong, "There is one");
    assert_judged(ANYTHING, &[("exists", "no")], Right, "");
}

#[test]
fn no_term_proves_a_falsehood() {
    for term in [
        "let rec f x = f x in f",
        "let rec f x = f x",
        "fun x -> y",
        "fun x -> failwith \"\"",
        "fun x -> raise Not_found",
        "fun x -> assert false",
        "fun x -> List.hd []",
        "fun x -> match [] with y :: _ -> y",
        "fun x -> let (Some y) = None in y",
        "fun x -> !(ref x)",
        "fun x -> Obj.magic x",
        "fun x -> exit 0",
        "fun x -> let fst = List.hd in fst []",
        "exception E;; fun x -> raise E",
        "type t = T of (t -> t);; fun x -> x",
        "external f : 'a -> 'b = \"f\";; f",
        "val f : 'a -> 'b;; f",
        "fun(x) error end",
        "fix(fun(f) f end)",
        "rec f(x) = f(x) end",
        "fun(x) head(nil) end",
        "fun x -> (x : 'b)",
        "fun x -> absurd x",
    ] {
        let exercise = crate::exercise(ANYTHING);
        let (outcome, said) =
            crate::verdict(&crate::check(&exercise, crate::fresh(&exercise), &[("term", term)]));
        assert!(matches!(outcome, Wrong | Unread), "{term}: {said}");
    }
}

#[test]
fn a_match_that_leaves_a_case_out_is_no_proof() {
    let text = "kind: inhabit\n---\n'a -> 'a";
    assert_judged(text, &[("term", "fun x -> match true with false -> x")], Wrong, "case");
    assert_judged(text, &[("term", "fun x -> match (x, x) with (y, _) -> y")], Right, "");
}

#[test]
fn a_program_is_typed_and_then_run() {
    let text = "kind: program\nname: length\ntype: 'a list -> int\ntest: length [] ==> 0\n\
                test: length [5; 6] ==> 2\nhidden: length [1; 1; 1] ==> 3\nwithout: List.length\n\
                solution: let rec length = function [] -> 0 | _ :: t -> 1 + length t\n---";
    for (program, outcome, words) in [
        ("let rec length l = match l with [] -> 0 | _ :: t -> length t + 1", Right, "passes every test"),
        ("fun l -> List.fold_left (fun n _ -> n + 1) 0 l", Right, "passes every test"),
        ("let step n _ = n + 1;;\nfun l -> List.fold_left step 0 l", Right, "passes every test"),
        ("fun l -> 0", Wrong, "should give `2`, but it gives `0`"),
        ("function [] -> 0 | _ -> 2", Wrong, "should give `3`"),
        ("fun l -> true", Wrong, "but it should have"),
        ("List.length", Wrong, "without `List.length`"),
        ("Stdlib.List.length", Wrong, "without `List.length`"),
        ("let rec length l = length l", Wrong, "does not finish"),
        ("fun l -> failwith \"no\"", Wrong, "its run fails"),
        ("let size l = 0", Wrong, "a definition of `length`"),
        ("fun l ->", Unread, ""),
    ] {
        assert_judged(text, &[("program", program)], outcome, words);
    }
}
