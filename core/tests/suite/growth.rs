//! Five times the program takes about five times the work. It is counted here; the benchmark times it.

use crate::under;
use typewalk_core::limits::{DETAILED_STEPS, WORK};
use typewalk_core::{Trace, infer};
use typewalk_engine::infer::Budget;
use typewalk_engine::program::Program;

fn lines(first: &str, count: usize, line: &str) -> String {
    let each =
        (1..=count).map(|nth| line.replace('#', &nth.to_string()).replace('@', &(nth - 1).to_string()));
    format!("{first}\n{}", each.collect::<Vec<_>>().join("\n"))
}

#[test]
fn work_and_answers_grow_with_the_program() {
    let show = "class Show 'a val show : Show 'a => 'a -> string";
    let convert = "class To 'a 'b val convert : To 'a 'b => 'a -> 'b";
    for (system, first, line) in [
        ("subtyping", "let r = ref []", "let () = r := # :: !r"),
        ("subtyping", "let r = ref []", "let () = r := (#, Some 0.5) :: List.tl !r"),
        ("subtyping", "let r = ref {n = 0; all = []}", "let () = r := {n = #; all = !r.n :: !r.all}"),
        ("subtyping", "let r0 = ref 0", "let r# = ref !r@"),
        ("overloading", show, "type t# = A# class instance Show t# let s# = show A#"),
        ("overloading", convert, "type t# = A# class instance To int t# let c# = (convert 1 : t#)"),
    ] {
        let [small, large] = [400, 2000].map(|count| {
            let (source, options) = (lines(first, count, line), under(system, &[]));
            let answer = infer(&source, &options);
            assert!(answer.checked, "{line}: {:?}", answer.error);
            let program = Program::unchecked(&source, &options, Budget { steps: 0, work: WORK }).1.unwrap();
            let printed: usize = answer.bindings.iter().map(|binding| binding.ty.len()).sum();
            [WORK - program.inference.graph.work_left(), printed as u64]
        });
        // With records of several shapes, a small part of the work is quadratic.
        let most = if line.contains('{') { 7 } else { 6 };
        assert!(large[0] <= most * small[0] && large[1] <= 7 * small[1], "{line}: {small:?}, {large:?}");
    }
}

#[test]
fn gathering_bounds_keeps_the_answer() {
    // A trace keeps every pair of bounds, so it is the reference.
    for last in [
        "!r",
        "r := [(0.5, [])]; !r",
        "r := [(true, [])]; List.map (fun (n, _) -> n + 1) !r",
        "r := [(1, !r)]",
    ] {
        let source = lines("let r = ref []", 30, "let () = r := (#, []) :: List.tl !r") + ";;" + last;
        let options = under("subtyping", &[]);
        let (plain, trace) = (infer(&source, &options), Trace::new(&source, &options));
        assert_eq!((plain.ok, plain.checked, &plain.ty), (trace.answer().ok, plain.ok, &trace.answer().ty));
    }
}

#[test]
fn a_brief_frame_says_what_the_whole_one_does() {
    let trace = Trace::new(&lines("let short = 1 let long =", 400, "succ #;"), &under("hm", &[]));
    assert!(trace.steps() > DETAILED_STEPS && trace.brief_frame(1).is_none());
    for step in (100..trace.steps()).step_by(97) {
        let whole = trace.frame(typewalk_core::view::FrameRequest { step, ..Default::default() });
        let brief = trace.brief_frame(step).unwrap();
        assert_eq!((brief.narration, brief.rule, brief.range), (whole.narration, whole.rule, whole.range));
    }
}
