//! Warnings, against OCaml's numbers 8, 11 and 5.

use crate::{ocaml, options, seeds};
use fastrand::Rng;
use std::collections::BTreeSet;
use typewalk_core::{Algorithm, Warning, WarningKind, infer};

const DECLARATIONS: &str = "type t = A | B of bool | C of t * int option \
                            type r = { p : bool; q : t } exception E of bool";

/// Each type, with its patterns. `$` and a digit stand for a pattern of that type.
const FORMS: [&[&str]; 13] = [
    &["true", "false"],
    &["0", "1", "(-1)", "0x1"],
    &["A", "(B $0)", "(C ($2, $3))", "(C _)"],
    &["None", "(Some $1)"],
    &["[]", "[$0]", "[$0; $0]", "($0 :: $4)"],
    &["{ p = $0; q = $2 }", "{ q = $2; _ }", "{ p = $0 }"],
    &["'a'", "('a' .. 'z')", "('\\000' .. 'm')", "('n' .. '\\255')", "'\\097'"],
    &["Not_found", "Exit", "(E $0)"],
    &["[||]", "[|$0|]", "[|$0; $0|]"],
    &["\"\"", "\"a\"", "\"\\097\""],
    &["($0, $4)"],
    &["($2, $0, $3)"],
    &["((lazy $0), (), $5)"],
];

fn pattern(ty: usize, depth: u32, random: &mut Rng) -> String {
    match random.u32(..12) {
        _ if depth > 3 => "_".into(),
        0..4 if depth > 0 => "_".into(),
        4 => format!("({} | {})", pattern(ty, depth + 1, random), pattern(ty, depth + 1, random)),
        _ => {
            let mut pieces = random.choice(FORMS[ty]).unwrap().split('$');
            let first = pieces.next().unwrap().to_owned();
            pieces.fold(first, |text, it| {
                text + &pattern(it[..1].parse().unwrap(), depth + 1, random) + &it[1..]
            })
        }
    }
}

/// One definition on one line, which ends in an arm.
fn definition(seed: u64) -> String {
    let random = &mut Rng::with_seed(seed);
    let (head, ty) = match random.u32(..8) {
        0 => ("let _ = fun x -> try x () with", 7),
        1..4 => ("let _ = fun x -> match x with", random.usize(..FORMS.len())),
        _ => ("let _ = function", random.usize(..FORMS.len())),
    };
    let arms = (0..random.usize(1..7)).map(|nth| {
        let guard = if random.u32(..8) == 0 { " when read_int () > 0" } else { "" };
        match random.u32(..10) {
            0 if nth > 0 && head.contains("match") => {
                format!(" | exception {}{guard} -> 0", pattern(7, 1, random))
            }
            1 => format!(" | {} as y{guard} -> 0", pattern(ty, 0, random)),
            2 if nth > 1 => format!(" | _{guard} -> 0"),
            _ => format!(" | {}{guard} -> 0", pattern(ty, 0, random)),
        }
    });
    head.to_owned() + &arms.collect::<String>()
}

/// Each warning's line, its number, and for an unused arm the number of arrows before it.
type Found = BTreeSet<(usize, u32, usize)>;

fn place(source: &str, line: usize, number: u32, column: usize) -> (usize, u32, usize) {
    let before = &source.lines().nth(line - 1).unwrap()[..column];
    (line, number, if number == 11 { before.matches("->").count() } else { 0 })
}

fn of_ocaml(source: &str) -> Found {
    let warnings = ocaml::warnings(source, "-a+5+8+11").into_iter();
    warnings.map(|(line, column, number)| place(source, line, number, column)).collect()
}

fn of_typewalk(source: &str, algorithm: Algorithm) -> Vec<((usize, u32, usize), String)> {
    let answer = infer(source, &options("ocaml", algorithm));
    assert_eq!(answer.error, None);
    let found = |Warning { kind, message, span, .. }| {
        let before = &source[..span.start as usize];
        let number = match kind {
            WarningKind::NonExhaustive => 8,
            WarningKind::Unreachable => 11,
            _ => 5,
        };
        let (line, column) = (before.split('\n').count(), before.rsplit('\n').next().unwrap().len());
        (place(source, line, number, column), message)
    };
    answer.warnings.into_iter().map(found).collect()
}

fn assert_agreement(source: &str, algorithm: Algorithm) -> Found {
    let ours: Found = of_typewalk(source, algorithm).into_iter().map(|(place, _)| place).collect();
    let theirs = of_ocaml(source);
    if let Some(place @ &(line, ..)) = ours.symmetric_difference(&theirs).next() {
        let side = if ours.contains(place) { "Typewalk" } else { "OCaml" };
        panic!("only {side} has {place:?} under {algorithm:?}: {}", source.lines().nth(line - 1).unwrap());
    }
    ours
}

#[test]
fn generated_matches_get_the_warnings_of_ocaml() {
    let mut lines: Vec<_> =
        [DECLARATIONS.to_owned()].into_iter().chain(seeds(1500).map(definition)).collect();
    let source = lines.join("\n");
    let found = assert_agreement(&source, Algorithm::default());
    for number in [8, 11] {
        assert!((300..1400).contains(
            &found.iter().filter(|it| it.1 == number).map(|it| it.0).collect::<BTreeSet<_>>().len()
        ));
    }
    // An example that is missed makes an arm that is reached.
    for ((line, ..), message) in of_typewalk(&source, Algorithm::default()) {
        if let Some((_, rest)) = message.split_once("misses `") {
            lines[line - 1] += &format!(" | {} -> 0", rest.split_once('`').unwrap().0);
        }
    }
    let unused = |found: Found| found.into_iter().filter(|it| it.1 == 11).collect::<Found>();
    assert_eq!(unused(of_ocaml(&lines.join("\n"))), unused(found));
}

#[test]
fn patterns_outside_matches_and_dropped_calls_get_them_too() {
    let source = "let add a b = print_int (a + b)
        let first (x :: _) = x
        let [one] = [1]
        let f o = let Some x = o and (a, b) = (1, 2) in x + a + b
        let g () = add 1; add 1 2
        let h c = (if c then add 1 else add 2); ()
        let k () = for i = 1 to 3 do add i done
        let m () = ignore (add 1); ignore add; ignore (add 1 2)
        let _ = Printf.printf \"%d %d\" 1
        let n f = f 1; failwith \"no\"; 0
        let p = function 0.5 -> 1 | 5e-1 -> 2 | _ -> 3
        let q = function x when x > 0 -> x";
    for algorithm in [Algorithm::Constraints, Algorithm::Wand, Algorithm::W, Algorithm::J] {
        assert_eq!(assert_agreement(source, algorithm).len(), 10);
    }
}

#[test]
fn the_example_is_a_pattern_that_a_student_would_write() {
    for (arms, example) in [
        ("[] -> 0 | _ :: _ :: _ -> 1", "[_]"),
        ("[] -> 0 | [_] -> 1", "_ :: _ :: _"),
        ("None -> 0 | Some None -> 1", "Some (Some _)"),
        ("(true, _) -> 0 | (_, 0) -> 1", "(false, 1)"),
    ] {
        let warnings = of_typewalk(&format!("let f = function {arms}"), Algorithm::default());
        assert!(warnings[0].1.contains(&format!("`{example}`")), "{warnings:?}");
    }
}

#[test]
fn a_match_that_is_too_hard_gets_no_warning() {
    // Each arm is a clause of a random instance of 3-SAT.
    let random = &mut Rng::with_seed(0);
    let arm = |_| {
        let mut parts = ["_"; 60];
        (0..3).for_each(|_| parts[random.usize(..60)] = ["true", "false"][random.usize(..2)]);
        format!("| ({}) -> 0 ", parts.join(", "))
    };
    let source = format!("let f = function {}", (0..400).map(arm).collect::<String>());
    assert_eq!(crate::on_large_stack(|| of_typewalk(&source, Algorithm::default())), []);
}
