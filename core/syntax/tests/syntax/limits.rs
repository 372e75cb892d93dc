//! Within the limits a program parses and prints; past them the error names the limit.

use typewalk_syntax::Dialect::{self, *};
use typewalk_syntax::limits::*;
use typewalk_syntax::{SyntaxErrorKind, parse, parse_explicit, print};

/// A program is `prefix`, `open` n times, `middle`, then `close` n times.
type Family = (Dialect, [&'static str; 4]);

fn member((_, [prefix, open, middle, close]): Family, size: usize) -> String {
    format!("{prefix}{}{middle}{}", open.repeat(size), close.repeat(size))
}

/// On the stack that the command line and the page have, which is more than a test's.
fn with_main_stack(test: fn()) {
    std::thread::Builder::new().stack_size(8 << 20).spawn(test).unwrap().join().unwrap();
}

#[track_caller]
fn assert_parses(family: Family, size: usize) {
    let program =
        parse(&member(family, size), family.0).unwrap_or_else(|error| panic!("{family:?}: {error:?}"));
    let printed = print(&program, family.0).unwrap();
    assert_eq!(parse(&printed, family.0).err(), None, "{family:?}");
}

#[track_caller]
fn assert_limited(source: &str, dialect: Dialect, limit: usize) {
    let error = parse(source, dialect).err().unwrap_or_else(|| panic!("{source:.60}"));
    assert_eq!(error.kind, SyntaxErrorKind::Limit, "{source:.60}: {}", error.message);
    assert!(error.message.contains(&format!("limit of {limit} ")), "{source:.60}: {}", error.message);
}

#[track_caller]
fn assert_bounded(families: &[Family], fits: usize, limit: usize) {
    for &family in families {
        assert_parses(family, fits);
        assert_limited(&member(family, limit + 1), family.0, limit);
        assert_limited(&member(family, 100_000), family.0, limit);
    }
}

#[test]
fn brackets() {
    with_main_stack(|| {
        let families = [
            (Ocaml, ["", "(", "0", ")"]),
            (Ocaml, ["", "f [", "0", "]"]),
            (Ocaml, ["", "{ x = ", "0", "}"]),
            (Ocaml, ["val x : ", "(", "int", ")"]),
            (Notes, ["", "f(", "0", ")"]),
            (Cardelli, ["", "(", "0", ")"]),
        ];
        assert_bounded(&families, BRACKET_DEPTH, BRACKET_DEPTH);
        assert_parses((Ocaml, ["", "f (fun x -> ", "0", ")"]), 100);
    });
}

#[test]
fn nesting() {
    with_main_stack(|| {
        let families = [
            (Ocaml, ["", "fun x -> ", "0", ""]),
            (Ocaml, ["0; ", "let x = ", "0", " in x"]),
            (Ocaml, ["", "match x with _ -> ", "0", ""]),
            (Ocaml, ["", "if a then ", "0", ""]),
            (Ocaml, ["", "begin ", "0", " end"]),
            (Ocaml, ["", "a.x <- ", "0", ""]),
            (Lambda, ["", "∃X. ", "0", ""]),
            (Notes, ["", "fun(x) ", "0", " end"]),
            (Cardelli, ["", "fun(x) ", "0", ""]),
        ];
        assert_bounded(&families, NESTING_DEPTH - 1, NESTING_DEPTH);
    });
}

#[test]
fn explicit_forms() {
    with_main_stack(|| {
        for (family, fits) in [
            (["", "ΛX. ", "0", ""], NESTING_DEPTH - 1),
            (["", "use x = p in ", "0", ""], NESTING_DEPTH - 1),
            (["", "abs [t] ", "0", ""], NESTING_DEPTH - 2),
            (["val x : ", "∃X. ", "X", ""], NESTING_DEPTH - 1),
            (["Λ", "X ", ". 0", ""], 600),
            (["f", " [t]", "", ""], 600),
            (["abs", " [t]", " 0", ""], 600),
            (["val x : ", "t ∧ ", "t", ""], 600),
        ] {
            let read = |size| parse_explicit(&member((Lambda, family), size), Lambda).err().map(|it| it.kind);
            assert_eq!((read(fits), read(100_000)), (None, Some(SyntaxErrorKind::Limit)), "{family:?}");
        }
    });
}

#[test]
fn chains() {
    with_main_stack(|| {
        let families = [
            (Ocaml, ["", "1 + ", "1", ""]),
            (Ocaml, ["", "1 :: ", "[]", ""]),
            (Ocaml, ["", "- ", "x", ""]),
            (Ocaml, ["", "! ", "x", ""]),
            (Ocaml, ["", "", "f", " x"]),
            (Ocaml, ["", "", "r", ".x"]),
            (Ocaml, ["", "if a then b else ", "c", ""]),
            (Ocaml, ["fun ", "x ", "-> 0", ""]),
            (Ocaml, ["let f ", "x ", "= 0", ""]),
            (Ocaml, ["let ", "_ :: ", "_ = 0", ""]),
            (Ocaml, ["let x ", "as x ", "= 0", ""]),
            (Ocaml, ["val x : ", "t -> ", "t", ""]),
            (Ocaml, ["val x : ", "", "t", " list"]),
            (Notes, ["", "if a then b else ", "c", " fi"]),
            (Notes, ["", "a := ", "b", ""]),
            (Notes, ["", "", "f", "(x)"]),
            (Cardelli, ["", "if a then b else ", "c", ""]),
        ];
        assert_bounded(&families, 600, TREE_DEPTH);
    });
}

#[test]
fn chains_inside_chains_add_up() {
    let inner = format!("1{}", " + 1".repeat(400));
    assert_limited(&format!("({inner}){}", " * 2".repeat(400)), Ocaml, TREE_DEPTH);
    assert_eq!(parse(&format!("({inner}) * ({inner})"), Ocaml).err(), None);
}

#[test]
fn flat_runs_have_no_limit() {
    for family in [
        (Ocaml, ["", "let x = 0 in ", "x", ""]),
        (Ocaml, ["let y = ", "let x = 0 in ", "x", ""]),
        (Ocaml, ["", "let x = 0 ", "", ""]),
        (Ocaml, ["let ", "x = 0 and ", "x = 0", ""]),
        (Ocaml, ["[", "0; ", "]", ""]),
        (Ocaml, ["", "f (); ", "0", ""]),
        (Ocaml, ["", "0, ", "0", ""]),
        (Ocaml, ["function ", "0 -> 0 | ", "_ -> 0", ""]),
        (Ocaml, ["function ", "0 | ", "_ -> 0", ""]),
        (Notes, ["", "let x = 0 in ", "x", " end"]),
        (Cardelli, ["", "let x = 0 in ", "x", ""]),
        (Cardelli, ["let ", "x = 0 then ", "x = 0 in x", ""]),
    ] {
        assert_parses(family, 10_000);
    }
}

#[test]
fn source_size() {
    assert_eq!(parse(&" ".repeat(SOURCE_BYTES), Ocaml).err(), None);
    assert_limited(&" ".repeat(SOURCE_BYTES + 1), Ocaml, SOURCE_BYTES / 1_000_000);
}

/// A parser that let each outer `match` retry the arm that an inner one gave up on would never finish.
#[test]
fn a_deep_mistake_is_not_retried() {
    with_main_stack(|| {
        let source = "match x with _ -> match y with _ -> 0 | _ -> ".repeat(100) + ")";
        assert_eq!(parse(&source, Ocaml).unwrap_err().span.start as usize, source.len() - 1);
    });
}
