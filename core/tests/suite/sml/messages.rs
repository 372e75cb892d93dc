//! What is said of mistakes in Standard ML.

use crate::{on_large_stack, options};
use typewalk_core::{Algorithm, Answer, ErrorKind, WarningKind, infer};

fn answer(source: &str) -> Answer {
    infer(source, &options("sml", Algorithm::Constraints))
}

#[test]
fn the_first_fix_writes_standard_ml() {
    let cases = [
        ("fun f x = x > 0 and x < 9", "fun f x = x > 0 andalso x < 9"),
        ("fun f x = if x > 0 and x < 9 then 1 else 2", "fun f x = if x > 0 andalso x < 9 then 1 else 2"),
        ("fun f x = x > 0 && x < 9", "fun f x = x > 0 andalso x < 9"),
        ("fun f x = x == 1", "fun f x = x = 1"),
        ("val x = -1", "val x = ~1"),
        ("fun f x = x + 1 val y = f -1", "fun f x = x + 1 val y = f ~1"),
        ("val f = fn x -> x", "val f = fn x => x"),
        ("fun add x y = x + y; add (1, 2)", "fun add x y = x + y; add 1 2"),
        ("fun add (x, y) = x + y; add 1 2", "fun add (x, y) = x + y; add (1, 2)"),
        ("fun f (x : real) = x * 2", "fun f (x : real) = x * 2.0"),
        ("fun half (n : int) = n / 2", "fun half (n : int) = n div 2"),
        ("fun f (x : real) = x = 0.0", "fun f (x : real) = Real.== (x, 0.0)"),
        ("val s = \"a\" + \"b\"", "val s = \"a\" ^ \"b\""),
        ("fun first x::xs = x", "fun first (x::xs) = x"),
        (
            "fun f 0 y = case y of [] => 0 | _ => 1\n  | f n y = n",
            "fun f 0 y = (case y of [] => 0 | _ => 1)\n  | f n y = n",
        ),
        ("val f = fn n => f n", "val rec f = fn n => f n"),
        ("val x = Some 1", "val x = SOME 1"),
        ("fun f x = x = 1.0", "fun f x = Real.== (x, 1.0)"),
        ("val id = map (fn x => x); id [1]", "val id = fn x' => map (fn x => x) x'; id [1]"),
    ];
    let fixed = |source: &str| {
        let (error, mut text) = (answer(source).error?, source.to_owned());
        for edit in error.fixes.first()?.edits.iter().rev() {
            text.replace_range(edit.span.start as usize..edit.span.end as usize, &edit.text);
        }
        Some(text)
    };
    let wrong: Vec<_> = cases
        .iter()
        .map(|&(source, meant)| (source, fixed(source), meant))
        .filter(|it| it.1.as_deref() != Some(it.2))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_error_names_its_cause() {
    use ErrorKind::{Declaration, Escape, Mismatch, Rigid, Syntax, Unsatisfied, Unsupported};
    for (source, kind, words) in [
        ("val y = (1, 2) + 1", Mismatch, "`(1, 2)` has type int * int, but it must have type int"),
        ("fun id x = x; id \"a\" + 1", Mismatch, "but it must have type int"),
        ("fun f x = x + 1; f (1, 2)", Mismatch, "`(1, 2)` has type int * int, but it must have type int"),
        ("fun same (x, y) = x = y; same 1", Mismatch, "must have type ''a * ''a"),
        ("Moscow ML n", ErrorKind::Unbound, "`Moscow`"),
        ("val f = 1 and f = 2", Declaration, "twice in this declaration"),
        ("val b = (fn x => x) = (fn x => x)", Unsatisfied, "Functions cannot be compared"),
        ("fun f (x : 'a) = x = x", Unsatisfied, "Write `''a`"),
        ("val b = true < false", Unsatisfied, "int, real, char or string"),
        ("fun name r = #name r", Unsatisfied, "nothing says which others it has"),
        ("val x = #3 (1, 2)", Unsatisfied, "a tuple with a part `3`"),
        ("val r = ref []; r := [1]", Rigid, "dummy type"),
        ("val x = let datatype t = A in A end", Escape, "outside the `let`"),
        ("val x = if true then 1", Syntax, "needs an `else`"),
        ("val x = let val y = 1 in y", Syntax, "never closed with `end`"),
        ("val w = 0w1", Unsupported, "`word`"),
        ("use \"other.sml\";", Unsupported, "`use`"),
        ("val n = IntInf.fromInt 1", Unsupported, "`IntInf`"),
    ] {
        let error = answer(source).error.expect(source);
        assert!(error.kind == kind && error.message.contains(words), "{source}: {error:?}");
    }
}

#[test]
fn the_clauses_of_a_function_are_one_match() {
    let warnings =
        |source| Vec::from_iter(answer(source).warnings.into_iter().map(|it| (it.kind, it.message)));
    assert_eq!(
        warnings("fun zip [] _ = [] | zip _ [] = [] | zip (x :: xs) (y :: ys) = (x, y) :: zip xs ys"),
        []
    );
    let missing = warnings("fun f [] 0 = 0 | f (_ :: _) _ = 1");
    assert!(
        matches!(&missing[..], [(WarningKind::NonExhaustive, text)] if text.contains("`[] 1`")),
        "{missing:?}"
    );
    assert!(matches!(warnings("fun f _ _ = 0 | f 1 2 = 1")[..], [(WarningKind::Unreachable, _)]));
    assert!(matches!(warnings("val r = ref []")[..], [(WarningKind::ValueRestriction, _)]));
}

#[test]
fn a_transcript_is_read_without_its_prompts_and_replies() {
    let nj = "Standard ML of New Jersey v110.79\n- fun f x =\n=   x + 1;\nval f = fn : int -> int\n- f 2;\nval it = 3 : int\n- ";
    let poly =
        "Poly/ML 5.7.1 Release\n> fun f x =\n# x + 1;\nval f = fn: int -> int\n> f 2;\nval it = 3: int";
    for source in [nj, poly] {
        let answer = infer(source, &Default::default());
        assert_eq!((answer.bindings.len(), answer.written.as_deref()), (1, Some("int")), "{answer:?}");
    }
}

#[test]
fn depth_is_bounded_and_every_prefix_has_an_answer() {
    let deep = |open: &str, close: &str| format!("{}1{}", open.repeat(3000), close.repeat(3000));
    let nested = [
        deep("(", ")"),
        deep("fn x => ", ""),
        deep("1 + ", ""),
        deep("1 :: ", ""),
        deep("let in ", " end"),
        deep("if true then 1 else ", ""),
        deep("local ", " in end"),
        deep("structure S = struct ", " end"),
        format!("type t = int{}", " list".repeat(3000)),
        deep("f ", ""),
    ];
    on_large_stack(|| {
        for source in nested {
            assert_eq!(
                answer(&source).error.map(|error| error.kind),
                Some(ErrorKind::Limit),
                "{}",
                &source[..40]
            );
        }
    });
    let whole = "signature S = sig eqtype t val x : t end functor F (X : S) :> S where type t = X.t = struct open X end \
        fun f ({a, ...} : {a : real, b : char}) (l as #\"\\^A\" :: _) = (a * ~1.5E~2; \"é\") handle _ => (* *) \"\\u00e9\"";
    for (end, _) in whole.char_indices() {
        let blamed = answer(&whole[..end]).errors.into_iter().flat_map(|error| error.blame);
        blamed
            .for_each(|range| assert!(whole[..end].get(range.start as usize..range.end as usize).is_some()));
    }
}
