//! Below a limit all is well, and past it comes an error that names it. Those of the text are tested with the
//! parsers, and those of a run with the evaluator.

use crate::{on_large_stack, options, under};
use typewalk_core::limits::{ANSWER_BYTES, DECLARED_TYPE_DEPTH, EQUATIONS, STEPS, TYPE_NODES, WORK};
use typewalk_core::view::FrameRequest;
use typewalk_core::{Algorithm, Answer, ErrorKind, Options, Trace};

pub fn infer(source: &str, options: &Options) -> Answer {
    on_large_stack(|| typewalk_core::infer(source, options))
}

#[track_caller]
pub fn assert_limit(source: &str, options: &Options, named: &str) {
    let error = infer(source, options).error.expect("it is refused");
    assert_eq!(error.kind, ErrorKind::Limit, "{}", error.message);
    assert!(error.message.contains(named), "{}", error.message);
}

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (1..=count).map(piece).collect()
}

/// Local functions, each of which applies the one before it twice.
fn twice_over(first: &str, count: usize, body: &str) -> String {
    let rest = repeated(count, |i| format!("let f{i} x = f{0} (f{0} x) in\n", i - 1));
    format!("let f0 x = {first} in\n{rest}{body}")
}

/// Its types are exponential even as graphs.
fn tower(height: usize) -> String {
    twice_over("(x, x)", height - 1, &format!("ignore (f{} 0); 0", height - 1))
}

fn list(length: usize) -> String {
    format!("[{}]", "0; ".repeat(length))
}

#[test]
fn what_is_promised_has_its_type_under_each_algorithm() {
    let programs = [
        (format!("{}0{}", "(succ ".repeat(100), ")".repeat(100)), "int"),
        (format!("0{}", " + 1".repeat(500)), "int"),
        (format!("{}[]", "0 :: ".repeat(500)), "int list"),
        (format!("{}0", "if true then 1 else ".repeat(500)), "int"),
        (repeated(10_000, |i| format!("let x{i} = {i} in ")) + "x1", "int"),
        (list(10_000), "int list"),
        (format!("{}0", "print_int 0; ".repeat(10_000)), "int"),
        (format!("(* {} *) 0", "text ".repeat(400_000)), "int"),
    ];
    for (source, ty) in &programs {
        for &algorithm in Algorithm::ALL {
            let answer = infer(source, &options("auto", algorithm));
            assert_eq!(
                (answer.ty.as_deref(), answer.checked),
                (Some(*ty), true),
                "{algorithm:?}: {source:.40}"
            );
        }
    }
}

#[test]
fn large_types_are_found_and_printed_with_their_sharing() {
    assert!(infer(&tower(16), &Options::default()).checked);
    let pairs = repeated(1000, |i| format!("let x{i} = (x{0}, x{0}) in ", i - 1));
    let ty = infer(&format!("fun x0 -> {pairs} x1000"), &Options::default()).ty.unwrap();
    assert!(ty.contains(" as ") && ty.len() < 30_000, "{}", ty.len());
}

#[test]
fn an_answer_that_is_too_long_cuts_its_large_types_short() {
    let large = twice_over("[x]", 13, "f13 0");
    let copies = "let copy = large ".repeat(1000);
    let answer = infer(&format!("let large = {large} {copies} let small = [0]"), &Options::default());
    let types: Vec<_> = answer.bindings.iter().map(|binding| &*binding.ty).collect();
    assert!(answer.ok && types.concat().len() < 2 * ANSWER_BYTES);
    assert_eq!((types[0].matches("list").count(), types[1001]), (1 << 13, "int list"));
    assert!(types[1000].contains('…'));
}

#[test]
fn type_nodes() {
    assert_limit(&tower(30), &Options::default(), &format!("{TYPE_NODES} type nodes"));
    for algorithm in [Algorithm::W, Algorithm::J, Algorithm::ByHand, Algorithm::M] {
        assert_limit(&tower(30), &options("ocaml", algorithm), "at the limit of");
    }
    assert_limit(&tower(30), &under("subtyping", &[]), "at the limit of");
}

#[test]
fn work() {
    // Each use of `y` makes the occurs check walk its type again, and adds next to nothing to the graph.
    let uses = "ignore y; ".repeat(10_000);
    let source = twice_over("[x]", 14, &format!("fun z -> let y = f14 z in {uses}"));
    assert_limit(&source, &Options::default(), &format!("{WORK} units of work"));
}

#[test]
fn let_expansion() {
    let source = twice_over("x", 40, "f40 0");
    assert!(infer(&source, &Options::default()).checked);
    assert_limit(&source, &options("ocaml", Algorithm::Wand), &format!("{EQUATIONS} equations"));
}

#[test]
fn written_types() {
    let nested =
        |depth| format!("type t0 = int {}", repeated(depth, |i| format!("type t{i} = t{} list ", i - 1)));
    assert!(infer(&nested(DECLARED_TYPE_DEPTH as usize), &under("hm", &[])).ok);
    let named = format!("{DECLARED_TYPE_DEPTH} levels");
    assert_limit(&nested(DECLARED_TYPE_DEPTH as usize + 1), &under("hm", &[]), &named);
}

#[test]
fn an_error_among_huge_types_is_still_explained() {
    let answer = infer(&format!("{} + true", tower(16)), &Options::default());
    assert_eq!(
        answer.error.map(|error| (error.kind, error.blame.is_empty())),
        Some((ErrorKind::Mismatch, false))
    );
}

#[test]
fn a_trace_that_is_too_long_still_gives_the_answer() {
    let trace = Trace::new(&list(STEPS / 2 + 1), &under("hm", &[]));
    assert_eq!((trace.steps() as usize, trace.answer().ty.as_deref()), (STEPS, Some("int list")));
    assert!(trace.overview().notices[0].contains(&STEPS.to_string()));
    assert!(
        !trace.frame(FrameRequest { step: trace.steps(), ..FrameRequest::default() }).narration.is_empty()
    );
}
