//! Presets, and declarations that are in scope but not shown.

use typewalk_core::limits::PRELUDE_BYTES;
use typewalk_core::view::FrameRequest;
use typewalk_core::view::worksheet::plain;
use typewalk_core::{Algorithm, ErrorKind, Options, Range, Trace, infer, run};

const COURSE: &str = "(* a course's own, longer than any program here *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
exception Empty
val plus : int -> int -> int
let single x = Node (Leaf, x, Leaf)
let top (Node (_, x, _)) = x";

fn under(settings: &[(&str, &str)]) -> Options {
    let mut options = Options::default();
    options.set_all(settings).unwrap();
    options
}

#[test]
fn a_prelude_is_in_scope_and_has_no_steps_or_results() {
    for algorithm in Algorithm::ALL {
        let options = under(&[("prelude", COURSE), ("syntax", "ocaml"), ("algorithm", algorithm.name())]);
        let source = "single (plus 1), top (single Empty)";
        let trace = Trace::new(source, &options);
        let answer = trace.answer();
        assert_eq!((answer.ty.as_deref(), answer.checked), (Some("(int -> int) tree * exn"), true));
        assert!(answer.bindings.is_empty() && trace.overview().definitions.len() == 1);
        let frames = (0..=trace.steps()).map(|step| trace.frame(FrameRequest { step, ..Default::default() }));
        let mut ranges = frames.flat_map(|frame| frame.environment.rows).filter_map(|row| row.range);
        assert!(ranges.all(|range| range.end as usize <= source.len()));
    }
}

#[test]
fn an_error_underlines_nothing_of_the_prelude() {
    let slice = infer("0 + plus 1 true", &under(&[("prelude", COURSE)])).error.unwrap().slice;
    assert!(!slice.is_empty() && slice.iter().all(|range| range.start >= 4), "{slice:?}");
}

#[test]
fn a_prelude_runs_and_its_failures_are_marked_in_the_program() {
    let options = under(&[("prelude", COURSE)]);
    assert_eq!(run("top (single 3)", &options).value.as_deref(), Some("3"));
    let error = run("top Leaf", &options).answer.error.unwrap();
    assert_eq!((error.kind, error.blame), (ErrorKind::Raised, vec![Range { start: 0, end: 8 }]));
}

#[test]
fn a_faulty_prelude_is_refused_with_its_line() {
    let faults = [
        ("val a : int\nval b :", ErrorKind::Syntax),
        ("\nval a : tree", ErrorKind::Unbound),
        ("\nlet a = 1 + true", ErrorKind::Mismatch),
        ("\nlet a = ref []", ErrorKind::Declaration),
        ("\n1 + 1", ErrorKind::Declaration),
    ];
    for (prelude, kind) in faults {
        let error = infer("1", &under(&[("prelude", prelude)])).error.unwrap();
        assert!(error.kind == kind && error.message.starts_with("In line 2 of the prelude: "), "{error:?}");
    }
    assert!(Options::default().set("prelude", &" ".repeat(PRELUDE_BYTES + 1)).is_err());
}

#[test]
fn other_options_override_a_preset_wherever_they_stand() {
    assert_eq!(under(&[("algorithm", "constraints"), ("preset", "tapl")]).algorithm, Algorithm::Constraints);
    assert_eq!(under(&[("preset", "tapl")]).algorithm, Algorithm::ByHand);
}

#[test]
fn tapl_has_nat_and_free_annotation_variables() {
    let tapl = under(&[("preset", "tapl")]);
    let shown = |source| plain(&Trace::new(source, &tapl).overview().definitions[0].results[0].ty);
    assert_eq!(shown("λx:Nat. iszero (succ x)"), "Nat → Bool");
    assert_eq!(shown("λx:X. λy:Y. x y"), "(α → β) → α → β");
    let constraints = Trace::new("λx:X. λy:Y. x y", &tapl).constraints().unwrap();
    let written = Vec::from_iter(constraints.iter().map(|it| format!("{} = {}", it.left, it.right)));
    assert_eq!(written, ["X = Y -> 'a"]);
    assert_eq!(run("iszero (pred 1)", &tapl).value.as_deref(), Some("true"));
}
