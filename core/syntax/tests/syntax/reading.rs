//! What texts mean: each reads as a plainer text does.

use typewalk_syntax::Dialect::{self, *};
use typewalk_syntax::tree::*;
use typewalk_syntax::{parse_explicit, parse_type, print};

use crate::{shape, tree};

/// Each line is `text ≡ plainer text`, with `⏎` for a line break.
#[track_caller]
fn assert_same(dialect: Dialect, table: &str) {
    for line in table.trim().lines() {
        let line = line.replace('⏎', "\n");
        let (text, plainer) = line.trim().split_once(" ≡ ").unwrap();
        assert_eq!(shape(&tree(text, dialect)), shape(&tree(plainer, dialect)), "{line}");
    }
}

#[test]
fn ocaml_precedence() {
    assert_same(
        Ocaml,
        "a - b - c * d ≡ (a - b) - (c * d)
        a ** b ** c mod d ≡ (a ** (b ** c)) mod d
        a + b :: c :: d @ e = f ≡ (((a + b) :: (c :: d)) @ e) = f
        a || b && c |> d ≡ a || (b && (c |> d))
        r := a, b ≡ r := (a, b)
        - f x ** y ≡ (- (f x)) ** y
        f -1 ≡ f - 1
        !r.x y ≡ ((!r).x) y
        Some x :: l ≡ (Some x) :: l
        1 + a.x <- 2, 3 ≡ 1 + (a.x <- (2, 3))
        if a then r := 1; b ≡ (if a then (r := 1)); b
        if a then if b then c else d ≡ if a then (if b then c else d)
        a + if b then c else d + e ≡ a + (if b then c else (d + e))
        [fun x -> x; y] ≡ [(fun x -> (x; y))]
        function a -> match b with c -> d | e -> f ≡ function a -> (match b with c -> d | e -> f)
        function a, b :: c | d as e -> 0 ≡ function ((a, (b :: c)) | d) as e -> 0
        function a as b, c -> 0 ≡ function (a as b), c -> 0
        function Some Some x :: l -> 0 ≡ function (Some (Some x)) :: l -> 0
        val f : a * b list -> c -> d as 'e ≡ val f : ((a * (b list)) -> (c -> d)) as 'e
        begin a; b; end ≡ a; b
        fun { x; M.y; _ } -> { x; y = y; } ≡ fun { x = x; M.y = y } -> { x = x; y }
        let[@inline] f x = x [@@warning \"]\"] ≡ let f x = x
        type t ~= int ≡ type t ≈ int
        List . map ≡ List.map",
    );
}

#[test]
fn textbook_forms() {
    assert_same(
        Lambda,
        r"λf x.f x ≡ fun f x -> f x
        \f. \x -> x ≡ fun f -> fun x -> x
        fn x => x ≡ fun x -> x
        λx : A → B. x ≡ fun (x : A -> B) -> x
        λx : ∀A. A → A. x ≡ fun (x : forall A. A -> A) -> x
        λ(q : int Queue.t). List.map ≡ fun (q : int Queue.t) -> List.map
        ∃X Y.f ≡ exists X Y. f
        exists p forall ≡ ((exists) p) (forall)
        (x : α × β + Int → list(γ)) ≡ (x : ((α * β), int) sum -> γ list)
        fun f x = fn y => x; val z = f 1; f z; ≡ let rec f x = fun y -> x let z = f 1;; f z
        let val a = 1 fun f (x, y) = x in f a end + 1 ≡ (let a = 1 in let rec f (x, y) = x in f a) + 1
        fun f x -> x = f ≡ fun f x -> (x = f)",
    );
}

#[test]
fn the_notes_may_leave_out_end() {
    assert_same(
        Notes,
        "pair(fun(x) x, let y = 0 in y) ≡ pair(fun(x) x end, let y = 0 in y end)
        fun(x) let y = x in y end ≡ fun(x) (let y = x in y end) end
        if a then fun(x) x else fun(y) y fi ≡ if a then fun(x) x end else fun(y) y end fi
        fun(x) x end(0)(1) ≡ ((fun(x) x end)(0))(1)
        a := b := f(c) ≡ a := (b := (f(c)))
        let a = 0 in let f = a in f end(a) end ≡ let a = 0 in (let f = a in f end)(a) end
        if a then b else if c then d else e fi(0) := 1 fi ≡ if a then b else ((if c then d else e fi)(0) := 1) fi",
    );
}

#[test]
fn cardellis_rec_binds_tighter_than_then() {
    assert_same(
        Cardelli,
        "let rec f = 0 then g = 1 in f ≡ let rec f = 0 in let g = 1 in f
        let (a = 0 then b = 1) then c = 2 in a ≡ let a = 0 in let b = 1 in let c = 2 in a
        let rec (f = 0 then rec g = 1) in f ≡ let rec (f = 0 then g = 1) in f
        fun(x) if a then b else c(x) ≡ fun(x) (if a then b else (c(x)))",
    );
}

#[test]
fn pasted_text_reads_as_clean_text() {
    assert_same(Notes, "if\u{a0}a then b\u{200b} else ﬁrst ﬁ ≡ if a then b else first fi");
    assert_same(Lambda, "𝜆𝑥₁.𝑥₁′ ≡ λx1. x1'");
    assert_same(
        Ocaml,
        "\u{feff}let x = 1\r⏎let y = 2 ≡ let x = 1 let y = 2
        fun (x : ’a)→−x ≤ 2 × 3 ≡ fun (x : 'a) -> -x <= 2 * 3
        “a” ^ f ‘b’ ≡ \"a\" ^ f 'b'
        (∗ “ 🙂 (* \"*)\" '\"' don't *) ∗) 1 ≡ 1
        # let x = 1;;⏎val x : int =⏎  1⏎# x;;⏎- : int = 1⏎ ≡ let x = 1;; x
        # val x : int;;⏎val y : int;;⏎# x ≡ val x : int val y : int;; x",
    );
}

#[test]
fn what_surrounds_pasted_code_is_left_out() {
    let phrases = ["type t = A | B;;", "let f (Some x) = x;;", "print_string \"hi\";;", "f (Some A);;"];
    let replies = [
        "type t = A | B",
        "Line 1, characters 6-18:\n1 | let f (Some x) = x;;\n          ^^^^\nWarning 8: not exhaustive.\nNone\n\
         val f : 'a option -> 'a =\n  <fun>",
        "one line\nhi- : unit = ()",
        "Error: This expression has type bool but an expression was expected of type\n         int",
    ];
    let bar = "─( 12:00:00 )─< command 0 >──────{ counter: 0 }─\nutop # ";
    for count in 1..=phrases.len() {
        let code = phrases[..count].join("\n");
        let session = |prompt: &str| -> String {
            let turns = phrases.iter().zip(replies).take(count);
            turns.map(|(phrase, reply)| format!("{prompt}{phrase}\n{reply}\n")).collect()
        };
        let more = format!("{code}\n\nlet g x =\n  1");
        let listed = |number: fn(usize) -> String| -> String {
            more.lines().zip(9..).map(|(line, nth)| format!("{}{line}\n", number(nth))).collect()
        };
        let pasted = [
            (session("# "), &code),
            (session(bar), &code),
            (format!("        OCaml version 4.13.1\n\n{}#\n", session("# ")), &code),
            (format!("```ocaml\n{}```\n", session("# ")), &code),
            (session("# ") + "\nlet g x =\n  1", &more),
            (format!("#!/usr/bin/env ocaml\n{code}"), &code),
            (listed(|nth| format!("{nth:3}  ")), &more),
            (listed(|nth| format!("{nth}. ")), &more),
            (listed(|nth| format!("{nth:2} | ")), &more),
            (listed(|nth| format!("{nth}:")), &more),
            (listed(|nth| format!("{nth}\n")), &more),
        ];
        for (text, clean) in pasted {
            for text in [text.replace('\n', "\r\n"), text] {
                assert_eq!(shape(&tree(&text, Ocaml)), shape(&tree(clean, Ocaml)), "{text}");
            }
        }
    }
    assert_same(Notes, "```⏎1 fun(x)⏎2   x⏎3 end⏎``` ≡ fun(x) x end");
    assert_same(
        Ocaml,
        "1;;⏎2;; ≡ 1;; 2
        1 mod⏎2 ≡ 1 mod 2
        1e3 +.⏎2e3 ≡ 1e3 +. 2e3
        let x =⏎1⏎let y =⏎2⏎let z =⏎3 ≡ let x = 1 let y = 2 let z = 3
        # 1;;⏎type t = A⏎# let x = A ≡ 1;; type t = A let x = A
        let cafe\u{301} = Vie\u{323}\u{302}t ≡ let caf\u{e9} = Vi\u{1ec7}t",
    );
}

#[test]
fn literals() {
    let string = |text: &str| Literal::String(text.into());
    for (source, expected) in [
        ("1_000", Literal::Int(1000)),
        ("-0xFF", Literal::Int(-255)),
        ("0o17", Literal::Int(15)),
        ("0b101", Literal::Int(5)),
        ("-4611686018427387904", Literal::Int(-(1 << 62))),
        ("0x7fff_ffff_ffff_ffff", Literal::Int(-1)),
        ("1.", Literal::Float(1.0)),
        ("-. 25e-1", Literal::Float(-2.5)),
        ("0x1.8p1", Literal::Float(3.0)),
        (r"'\''", Literal::Char(b'\'')),
        (r"'\255'", Literal::Char(255)),
        (r#""\065\x42\o103\n\q\u{e9}""#, string("ABC\n\\qé")),
        ("\"a\\\r\n   b\"", string("ab")),
        ("\"→ “ﬁ” −\"", string("→ “ﬁ” −")),
        (r#"{x|"\n|}|x}"#, string(r#""\n|}"#)),
        ("begin end", Literal::Unit),
    ] {
        let PhraseKind::Expr(expr) = tree(source, Ocaml).phrases.remove(0).kind else { panic!("{source}") };
        assert_eq!(expr.kind, ExprKind::Literal(expected), "{source}");
    }
}

#[test]
fn a_type_alone() {
    let TypeKind::Apply(name, arguments) = parse_type("('a, int list) Hashtbl.t").unwrap().kind else {
        panic!()
    };
    assert_eq!((name.text.as_str(), arguments.len()), ("Hashtbl.t", 2));
    assert!(parse_type("int ->").is_err());
    assert!(parse_type("int )").is_err());
}

#[test]
fn printing_translates_where_it_can() {
    let twice = tree("let twice = fun(f) fun(x) f(f(x)) in twice", Cardelli);
    assert_eq!(print(&twice, Ocaml).unwrap(), "let twice = fun f -> fun x -> f (f x) in twice");
    assert_eq!(print(&twice, Lambda).unwrap(), "let twice = λf. λx. f (f x) in twice");
    // The notes have no `let` that is not recursive.
    assert_eq!(print(&twice, Notes), None);
    assert_eq!(print(&tree("fun(match) 0", Notes), Ocaml), None);
    assert_eq!(print(&tree("∃X. x", Lambda), Ocaml), None);
}

#[test]
fn the_name_abs_is_not_printed_as_the_keyword() {
    let read = |source: &str| parse_explicit(source, Lambda).expect(source);
    for source in [
        "r !abs !x.map",
        "(abs) (x + 1)",
        "f (abs) [int]",
        "(r.abs) (x + 1)",
        "λ(abs) (x, y). x",
        "let abs x = x",
        "let f (abs) (x, y) = x",
    ] {
        let printed = print(&read(source), Lambda).unwrap();
        assert_eq!(shape(&read(&printed)), shape(&read(source)), "{printed}");
    }
}
