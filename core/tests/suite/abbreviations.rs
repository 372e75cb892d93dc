//! Abbreviations keep their names, as OCaml writes them, and change no step.

use crate::ocaml::interfaces;
use crate::{options, under};
use typewalk_core::{Algorithm, Trace, infer};

/// Each top-level `val` that OCaml prints, on one line.
pub fn values(interface: &str) -> Vec<String> {
    let joined = interface.split("\n ").map(str::trim_start).collect::<Vec<_>>().join(" ");
    joined.lines().filter_map(|line| line.strip_prefix("val ")).map(String::from).collect()
}

pub fn written(source: &str, algorithm: Algorithm) -> Vec<String> {
    let answer = infer(source, &options("ocaml", algorithm));
    assert!(answer.checked, "{source}\n{answer:?}");
    let own = answer.bindings.iter().filter(|binding| !binding.name.contains('.'));
    own.map(|binding| format!("{} : {}", binding.name, binding.written)).collect()
}

#[test]
fn answers_are_written_as_ocaml_writes_them() {
    let file = include_str!("../programs/abbreviations.ml").replace('\r', "");
    let sources: Vec<_> = file.split("\n\n").map(str::to_owned).collect();
    for (source, theirs) in sources.iter().zip(interfaces(&sources, &[])) {
        assert_eq!(written(source, Algorithm::Constraints), values(&theirs.unwrap()));
    }
}

pub fn summaries(trace: &Trace) -> impl Iterator<Item = typewalk_core::StepSummary> {
    (1..=trace.steps()).map(|step| trace.summary(step).unwrap())
}

const POINTS: &str = "let mirror ((x, y) : point) : point = (y, x)\n\
    let all (ps : point list) = List.map mirror ps\nlet twin (x : 'a pair) = fst x\nlet n = twin (mirror (1, 2))";
const DECLARED: &str = "type point = int * int type 'a pair = 'a * 'a\n";

#[test]
fn each_algorithm_keeps_names_and_takes_the_steps_of_the_expanded_program() {
    let expanded = POINTS.replace("point", "(int * int)").replace("'a pair", "'a * 'a");
    let source = format!("{DECLARED}{POINTS}");
    for &algorithm in Algorithm::ALL {
        let types =
            ["mirror : point -> point", "all : point list -> point list", "twin : 'a pair -> 'a", "n : int"];
        assert_eq!(written(&source, algorithm), types, "{algorithm:?}");
        let [named, plain] = [&source, &expanded].map(|it| Trace::new(it, &options("ocaml", algorithm)));
        assert_eq!(named.answer().bindings[0].ty, "int * int -> int * int");
        let rules = |trace: &Trace| Vec::from_iter(summaries(trace).map(|step| step.rule));
        assert_eq!(rules(&named), rules(&plain), "{algorithm:?}");
        let says = |step: typewalk_core::StepSummary| step.text.contains("point stands for int * int");
        assert!(summaries(&named).any(says), "{algorithm:?}");
    }
}

#[test]
fn an_error_uses_the_name() {
    let error = infer("type id = int let f (x : id) = x ^ \"\"", &under("hm", &[])).error.unwrap();
    assert!(error.message.contains("has type id,"), "{}", error.message);
}

#[test]
fn a_recursive_abbreviation_is_its_name_inside_itself() {
    let source = "type 'a stream = unit -> 'a * 'a stream let tail (s : int stream) = snd (s ())";
    assert_eq!(infer(source, &under("recursive", &[])).bindings[0].written, "int stream -> int stream");
}

#[test]
fn a_huge_type_costs_no_more_for_having_a_name_in_it() {
    let doubling: String = (1..60).map(|n| format!("let x{n} = (x{0}, x{0})\n", n - 1)).collect();
    let answer = infer(&format!("type t = int let x0 : t = 0\n{doubling}"), &under("hm", &[]));
    assert!(answer.checked);
    assert_eq!(answer.bindings[1].written, "t * t");
}
