//! What a student reads when a program does not parse.

use std::fmt::Write;

use insta::assert_snapshot;
use typewalk_syntax::Dialect::{self, *};
use typewalk_syntax::SyntaxErrorKind::{self, *};
use typewalk_syntax::parse;

/// Each line of `programs` with its error's span in `«»`, and the message.
#[track_caller]
fn report(dialect: Dialect, kind: SyntaxErrorKind, programs: &str) -> String {
    let mut report = String::new();
    for source in programs.lines().map(str::trim) {
        let error = parse(source, dialect).expect_err(source);
        assert_eq!(error.kind, kind, "{source}: {}", error.message);
        let (before, after) = (&source[..error.span.start as usize], &source[error.span.end as usize..]);
        writeln!(report, "{before}«{}»{after}\n    {}", error.span.of(source), error.message).unwrap();
    }
    report
}

#[test]
fn notes() {
    let programs = "fun(x) fun(y) 0 end end end
        fun x -> x
        fun(x, y) x end
        if a then b else c
        if a then b fi
        let rec f = 0 in f end
        let f(x) = x in f end
        cons(0, nil
        f(0)(1, 2)
        fun(x) succ x end
        1 + 2";
    assert_snapshot!(report(Notes, Malformed, programs));
}

#[test]
fn cardelli() {
    let programs = "pair(1, 2)
        if a then b
        fun(x) x end
        let rec (f = 0 then g = 1 in f";
    assert_snapshot!(report(Cardelli, Malformed, programs));
}

#[test]
fn lambda() {
    let programs = r"λ. x
        \x y
        fn x -> x
        ∀x. x
        let val x = 1 in x";
    assert_snapshot!(report(Lambda, Malformed, programs));
}

#[test]
fn ocaml() {
    let programs = "let f x =
        let f x = (x + (1 * 2)
        [1; (2]
        f x)
        let f x = let y = x let g = 1
        let f () = print_newline (); let g = 1
        let x = 1 let y = 2 in y
        let x = 1 in in x
        if a b else c
        if a then b; c else d
        match x | 0 -> 1
        match x with 0 = 1
        match l with a @ b -> a
        fun | 0 -> 1
        List.map fun x -> x
        (List.map fun x -> x)
        Some f x
        assert f x
        r <- 1
        let x := 1
        let new = 1
        fun val -> 1
        f _
        { a = 1, b : 2 }
        { a : 1 }
        {}
        while a do b
        for i = 1 until 2 do () done
        function 0 .. 9 -> 1
        function x as 1 -> 1
        type t = leaf | node of t
        type Tree = Leaf
        type t = F of int -> int
        type t = A of Int
        type t = (int, bool)
        λx. x
        // comment";
    assert_snapshot!(report(Ocaml, Malformed, programs));
}

#[test]
fn lexical() {
    let programs = "1 (* open (* shut *)
        List.fold_left (*) 1
        (* a 5\" nail *) 1
        \"open
        {tag|open|}
        'hello'
        'é'
        '\\q'
        \"\\300\"
        \"\\u{d800}\"
        2x
        4611686018427387905
        1 \u{7} 2
        let = \"the earlier mistake wins";
    assert_snapshot!(report(Ocaml, Malformed, programs));
}

#[test]
fn features_left_out() {
    let programs = "module rec M : S = N
        (module M : S)
        fun M.(x) -> x
        class c = object end
        object inherit c end
        object method private m = 1 end
        {< x = 1 >}
        function #t -> 1
        (x : [< `A of int & bool ])
        type _ t = I : int t
        type t = ..
        type t += A
        exception E = F
        (x :> t)
        try x with effect E, k -> 1
        [%ext]";
    let explicit = "ΛX. x
        (x : A ∧ B)
        (x : ∃A. A)";
    assert_snapshot!(report(Ocaml, Unsupported, programs) + &report(Lambda, Unsupported, explicit));
}

#[test]
fn an_opener_is_named_by_its_line_and_column() {
    let error = parse("let x =\r\n  “é” ^ (f\r\n  (y)\r\n", Ocaml).unwrap_err();
    assert_eq!(
        error.message,
        "Expected `)` to close the `(` at line 2, column 9, but the program ends here."
    );
}
