//! Whole worked answers, as different students write them. The pages are in `worked.txt`.

use crate::{assert_judged, check, exercise, fresh, try_exercise, verdict};
use typewalk_core::view::worksheet::plain;
use typewalk_core::{Options, Trace};
use typewalk_tutor::paper::{Cell, Line};
use typewalk_tutor::sheet::Outcome::{Right, Unread, Wrong};

const BOOK: &str = "preset: cs3110\n---\nfun f -> fun x -> f (( + ) x 1)";

/// A question starts with `#### options`, and a page with `==== score | marked line | words | what it shows`.
#[test]
fn each_page_gets_its_mark() {
    let (text, mut failures) = (std::fs::read_to_string("tests/tutor/worked.txt").unwrap(), Vec::new());
    for question in text.split("#### ").skip(1) {
        let mut pages = question.split("==== ");
        let exercise = exercise(&format!("kind: worked\n{}", pages.next().unwrap()));
        assert_eq!(exercise.verify(), Ok(()), "{question}");
        for (heading, page) in pages.map(|page| page.split_once('\n').unwrap()) {
            let [score, line, words, _] = heading.split('|').map(str::trim).collect::<Vec<_>>()[..] else {
                panic!("{heading}")
            };
            let sheet = check(&exercise, fresh(&exercise), &[("working", page)]);
            let (marked, said) = (sheet.rows.iter().find_map(|row| row.marked_line), verdict(&sheet).1);
            if (sheet.work.percent.to_string(), marked) != (score.into(), line.parse().ok())
                || !said.contains(words)
            {
                failures.push(format!("{heading}\n  has {} at {marked:?}: {said}", sheet.work.percent));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

const PROGRAMS: [&str; 14] = [
    "fun x -> x",
    "fun f g x -> f (g x) (g x)",
    "fun x -> if x then 1 else 0",
    "fun p -> (snd p, fst p)",
    "fun x -> x x",
    "fun x -> fun x -> (x, fun x -> x + 1)",
    "fun f -> (f 1, f true)",
    "let id = fun x -> x in let a = id 0 in id true",
    "fun f -> let g = fun y -> (f 1, y) in (g true, g f)",
    "let rec map f l = match l with [] -> [] | h :: t -> f h :: map f t",
    "let rec length = function [] -> 0 | _ :: t -> 1 + length t in (length [1], length [true])",
    "let twice f x = f (f x)\nlet g = twice not",
    "fun (x : 'a) (y : int) -> [x; y]",
    "type 'a tree = Leaf | Node of 'a tree * 'a\nlet f t = match t with Leaf -> None | Node (_, x) -> Some x",
];

#[test]
fn the_model_answer_is_accepted_and_has_the_stepper_s_equations() {
    let mut options = Options::default();
    options.set_all(&[("syntax", "ocaml"), ("algorithm", "by-hand")]).unwrap();
    for program in PROGRAMS {
        let exercise = exercise(&format!("kind: worked\nsyntax: ocaml\n---\n{program}"));
        let solution = exercise.paper().solution;
        assert_eq!(exercise.verify(), Ok(()), "{solution}");
        // The stepper shows what a `let` has solved, and gives an annotation's variable a letter.
        if !program.contains("let ") && !program.contains(':') {
            for equation in Trace::new(program, &options).constraints().unwrap() {
                assert!(solution.contains(&format!("{} = {}", equation.left, equation.right)), "{solution}");
            }
        }
    }
}

#[test]
fn the_lines_of_a_model_answer_may_come_in_the_opposite_order_and_none_may_change() {
    for program in PROGRAMS {
        let exercise = exercise(&format!("kind: worked\nsyntax: ocaml\n---\n{program}"));
        let model = exercise.model(&fresh(&exercise)).answers["working"].clone();
        let judged =
            |lines: &[&str]| verdict(&check(&exercise, fresh(&exercise), &[("working", &lines.join("\n"))]));
        let mut lines: Vec<_> = model.lines().collect();
        let judgements = lines.iter().filter(|line| line.contains('⊣')).count();
        for nth in 0..judgements {
            let (changed, mut all) = (lines[nth].replace(" ⊣", " -> unit ⊣"), lines.clone());
            all[nth] = &changed;
            assert_eq!(judged(&all).0, Wrong, "{changed}");
        }
        lines[..judgements].reverse();
        assert_eq!(judged(&lines).0, Right, "{}\n{}", lines.join("\n"), judged(&lines).1);
    }
}

#[test]
fn pasted_text_is_read_with_any_ends_of_lines_and_any_quotes() {
    let page = "\u{feff}\tf : ’a ⊢ f\u{a0}1 : ‘b ⊣ ’a = int → ’b\r\n⊢ fun f → … : ’a → ’b\r\n\r\n’a ↦ int → ’b\r\n(int → ’b) → ’b\r\n";
    assert_judged(
        "kind: worked\nsyntax: ocaml\n---\nfun f -> f 1",
        &[("working", page)],
        Right,
        "Every line",
    );
}

#[test]
fn constraints_under_by_hand_takes_the_book_s_equations() {
    let text = format!("kind: constraints\n{BOOK}");
    for (equations, outcome, words) in [
        ("'a = 'd -> 'e, 'c = int -> 'd, int -> int -> int = 'b -> 'c", Right, "Those are the equations"),
        ("b → c = Int → Int → Int\nint -> d = c\na = d -> e", Right, "Those are the equations"),
        ("'a = 'd -> 'e, 'c = int -> 'd", Wrong, "the type of `( + )` is a function"),
        (
            "'c = int -> 'd\n'a = 'e -> 'd\nint -> int -> int = 'b -> 'c",
            Wrong,
            "Line 2: 'a = 'e -> 'd is not",
        ),
        ("'a = int -> 'e, 'b = int, 'c = int -> int, 'd = int", Wrong, "missing"),
        ("'a = ->", Unread, "Line 1"),
    ] {
        assert_judged(&text, &[("working", equations)], outcome, words);
    }
    let is_given = |line: &Line| {
        matches!(line, Line::Row(cells) if matches!(&cells[..], [.., Cell::Text(text)]
            if plain(text).replace('`', "").contains("f : 'a, x : 'b ⊢ ( + ) x : 'c")))
    };
    assert!(exercise(&text).paper().form.iter().any(is_given));
}

#[test]
fn what_cannot_be_worked_by_hand_is_refused() {
    for (body, words) in [
        ("system: records\n---\nfun x -> x", "`simple` and `hm`"),
        ("syntax: ocaml\n---\nfor i = 1 to 2 do () done", "no loop"),
        (
            "syntax: ocaml\n---\nlet p = List.hd [([], ref [])] in (1 :: fst p, true :: fst p)",
            "relaxed value restriction",
        ),
    ] {
        let message = try_exercise(&format!("kind: worked\n{body}")).err().unwrap();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_page_that_is_too_long_or_too_large_is_told_so() {
    let text = format!("kind: worked\n{BOOK}");
    assert_judged(&text, &[("working", &"x : 'b\n".repeat(300))], Wrong, "200 lines");
    let many: String = (0..130).map(|n| format!("t{n} = int\n")).collect();
    assert_judged(&text, &[("working", &format!("x : 'b\n{many}"))], Wrong, "missing");
    assert_judged(&text, &[("working", &"x :".repeat(5000))], Unread, "too much to mark");
    let doubling: String = (0..40).map(|n| format!("t{n} = t{0} * t{0}\n", n + 1)).collect();
    assert_judged(&text, &[("working", &format!("Equations:\n{doubling}"))], Wrong, "too large");
}

#[test]
fn under_tapl_feedback_says_nat() {
    let exercise = exercise("kind: type\npreset: tapl\n---\nλf. iszero (f 0)");
    let sheet = check(&exercise, fresh(&exercise), &[("type", "(Bool → Nat) → Bool")]);
    let said = plain(&sheet.verdict.unwrap().text);
    assert!(said.contains("has Nat, and not Bool") && !said.contains("Int"), "{said}");
}

#[test]
fn a_prelude_and_a_preset_are_part_of_the_fingerprint() {
    let fingerprint = |fields: &str| {
        exercise(&format!("kind: constraints\n{fields}---\nfun x -> succ x")).paper().fingerprint
    };
    let all = [
        "",
        "prelude: val succ : bool -> bool\n",
        "prelude: val succ : unit -> unit\n",
        "algorithm: by-hand\n",
        "preset: cs3110\n",
    ];
    assert_eq!(all.map(fingerprint).into_iter().collect::<std::collections::BTreeSet<_>>().len(), all.len());
}
