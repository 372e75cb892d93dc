//! Polymorphic variants and objects, against OCaml: verdicts, types as it writes them, and runs.

use crate::abbreviations::{summaries, values, written};
use crate::ocaml::{interfaces, toplevel::sessions};
use crate::{on_large_stack, options, under};
use typewalk_core::view::FrameRequest;
use typewalk_core::{Algorithm, ErrorKind, Options, Trace, infer, run};

/// One may start with `(* refused *)`.
fn programs() -> Vec<String> {
    include_str!("../programs/rows.ml").replace('\r', "").split("\n\n").map(str::to_owned).collect()
}

fn accepted() -> Vec<String> {
    programs().into_iter().filter(|source| !source.starts_with("(*")).collect()
}

fn ocaml() -> Options {
    options("ocaml", Algorithm::Constraints)
}

#[test]
fn verdicts_and_types_are_ocamls() {
    let sources = programs();
    for (source, theirs) in sources.iter().zip(interfaces(&sources, &[])) {
        assert_eq!(theirs.is_err(), source.starts_with("(* refused *)"), "{source}\n{theirs:?}");
        match theirs {
            Ok(theirs) => assert_eq!(written(source, Algorithm::Constraints), values(&theirs)),
            Err(_) => {
                let kind = infer(source, &ocaml()).error.expect(source).kind;
                assert!(!matches!(kind, ErrorKind::Syntax | ErrorKind::Unsupported), "{source}");
            }
        }
    }
}

#[test]
fn runs_print_what_ocaml_prints() {
    let sources = accepted();
    for (source, theirs) in sources.iter().zip(sessions(&sources)) {
        let ours = on_large_stack(|| run(source, &ocaml()));
        assert_eq!((ours.answer.error, ours.output), (None, theirs.output), "{source}");
    }
    let value = run("(`A, Some (`B (-1)), `C (1, 2), object end)", &ocaml()).value;
    assert_eq!(value.as_deref(), Some("(`A, Some (`B (-1)), `C (1, 2), <obj>)"));
}

#[test]
fn steps_can_be_shown_and_drawn() {
    on_large_stack(|| {
        for source in programs() {
            let trace = Trace::new(&source, &ocaml());
            assert!(summaries(&trace).all(|step| !step.text.is_empty()), "{source}");
            for step in (0..=trace.steps()).rev().step_by(1 + trace.steps() as usize / 20) {
                assert_eq!(trace.frame(FrameRequest { step, ..Default::default() }).step, step);
            }
        }
    });
    let trace = Trace::new("fun b -> if b then `Yes else `No", &ocaml());
    let step = summaries(&trace).find(|step| step.rule == "Rows").unwrap();
    assert!(step.text.contains("[> `No | `Yes ]"), "{}", step.text);
}

#[test]
fn an_error_names_the_tag_or_the_method() {
    for (source, words) in [
        ("(function `A -> 1 | `B -> 2) `C", "does not allow the tag `C"),
        ("let area s = s#w * s#h;; area (object method w = 2 end)", "has no method `h`"),
        ("[ `A 1; `A ]", "has an argument"),
        ("fun x -> (function `A -> 1) x + (function `B -> 2) x", "no tag in common"),
    ] {
        let error = infer(source, &ocaml()).error.unwrap();
        assert!(error.kind == ErrorKind::Mismatch && error.message.contains(words), "{}", error.message);
    }
}

#[test]
fn wide_and_deep_rows_get_their_types() {
    let each = |write: fn(usize) -> String| (0..300).map(write).collect::<String>();
    for source in [
        format!("[{}]", each(|n| format!("`T{n} {n}; "))),
        format!("function {}", each(|n| format!("| `T{n} x -> x + {n} "))),
        format!(
            "(fun o -> [{}]) (object {} end)",
            each(|n| format!("o#m{n}; ")),
            each(|n| format!("method m{n} = 0 "))
        ),
        format!("fun o -> o{}", each(|_| "#next".into())),
    ] {
        let answer = on_large_stack(|| infer(&source, &ocaml()));
        assert!(answer.checked, "{:?}", answer.error);
    }
}

#[test]
fn a_misspelt_tag_or_method_gets_its_fix() {
    for (source, meant) in [
        ("type t = [ `Red | `Green ] let x : t = `Gren", "Green"),
        ("let f = function `Circle r -> r | `Square s -> s let n = f (`Cirle 1)", "Circle"),
        ("let o = object method width = 1 end let n = o#widht + 1", "width"),
    ] {
        let error = infer(source, &ocaml()).error.unwrap();
        assert_eq!(error.fixes.first().map(|fix| &*fix.edits[0].text), Some(meant), "{error:?}");
    }
}

#[test]
fn a_weak_row_is_named() {
    assert_eq!(written("let r = ref `A", Algorithm::Constraints), ["r : ([> `A ] as '_weak1) ref"]);
}

#[test]
fn a_missing_tag_is_warned_of() {
    let warnings = |source| infer(source, &ocaml()).warnings;
    assert!(warnings("fun (x : [ `A | `B of int ]) -> match x with `A -> 1")[0].message.contains("`B _"));
    assert_eq!(warnings("function `A, true -> 1 | `A, false -> 2 | `B, _ -> 3"), []);
}

#[test]
fn other_algorithms_and_systems_say_which_takes_rows() {
    let teaching = Algorithm::ALL[1..].iter().map(|&it| (options("ocaml", it), "algorithm `constraints`"));
    let systems = ["records", "subtyping", "explicit"].map(|it| (under(it, &[]), "system `hm`"));
    for (options, words) in teaching.chain(systems) {
        let error = infer("fun x -> (x#m, `A)", &options).error.unwrap();
        assert!(error.kind == ErrorKind::Unsupported && error.message.contains(words), "{}", error.message);
    }
}

#[test]
fn a_printed_program_is_read_back() {
    use typewalk_syntax::{Dialect, parse, print};
    for source in accepted() {
        let printed = print(&parse(&source, Dialect::Ocaml).unwrap(), Dialect::Ocaml).unwrap();
        assert_eq!(infer(&printed, &ocaml()).bindings, infer(&source, &ocaml()).bindings, "{printed}");
    }
}
