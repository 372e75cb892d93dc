//! The system `explicit`: what its reader is told, its limits, and its soundness.

mod programs;

use crate::on_large_stack;
use programs::Generator;
use typewalk_core::view::{FrameRequest, run_unchecked};
use typewalk_core::{ErrorKind, Options, Syntax, System, Trace, infer};

fn explicit() -> Options {
    let mut options = Options::default();
    (options.syntax, options.system) = (Syntax::Lambda, System::Explicit);
    options
}

/// Each case of the system: its id and its program.
fn cases() -> impl Iterator<Item = (String, String)> {
    include_str!("../../cases/explicit.jsonl").lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        ["id", "source"].map(|field| case[field].as_str().unwrap().to_owned()).into()
    })
}

#[test]
fn errors() {
    let told = cases().filter_map(|(id, source)| {
        let error = infer(&source, &explicit()).error?;
        let blamed = &source[error.blame[0].start as usize..error.blame[0].end as usize];
        Some(format!("{id}: {:?} at {blamed}\n    {}\n", error.kind, error.message))
    });
    insta::assert_snapshot!(told.collect::<String>());
}

#[test]
fn a_trace() {
    let source = "let id = ΛX. λ(x : X). x in
        use (z, test) = (abs [int] (0, λn. n = 0) : ∃A. A × (A → bool)) in
        (λ(f : (int → int) ∧ (bool → bool)). f (id [bool] (test z))) (λy. y)";
    let trace = Trace::new(source, &explicit());
    let steps = (1..=trace.steps()).filter_map(|step| trace.summary(step));
    let told = steps.map(|step| format!("{} ({}): {}\n", step.rule, step.phase.name(), step.text));
    insta::assert_snapshot!(told.collect::<String>());
}

#[test]
fn every_step_of_every_case_has_a_frame() {
    for (id, source) in cases().filter(|(_, source)| source.len() < 200) {
        let trace = Trace::new(&source, &explicit());
        for step in 1..=trace.steps() {
            let frame = trace.frame(FrameRequest { step, ..FrameRequest::default() });
            assert!(!frame.narration.is_empty() && frame.work.total > 0, "{id}, step {step}");
        }
    }
}

#[test]
fn hover_shows_a_quantified_type() {
    let trace = Trace::new("let id = ΛX. λ(x : X). x in id [int]", &explicit());
    let content = trace.hover(trace.steps(), 4).unwrap().content;
    assert_eq!(content.iter().map(|part| &*part.text).collect::<String>(), "id : ∀X. X → X");
}

#[test]
fn a_failed_definition_causes_no_further_errors() {
    let source = "let id = ΛX. λ(x : X). x + 1\nlet one = id [int] 1\nlet two = use p = id in 2";
    assert_eq!(typewalk_core::view::overview(source, &explicit()).problems.len(), 1);
}

#[test]
fn long_programs_are_checked_and_endless_ones_meet_a_limit() {
    on_large_stack(|| {
        let long = "let i = ΛX. λ(x : X). x in ".to_owned()
            + &"let i = i [∀X. X → X] i in ".repeat(5000)
            + "i [int] 1";
        assert!(infer(&long, &explicit()).checked);
        // Each level is checked twice for each check of the one around it.
        let doubling = "(λx. ".repeat(40) + "0" + &"; x : (int → int) ∧ (bool → bool))".repeat(40);
        assert_eq!(infer(&doubling, &explicit()).error.map(|error| error.kind), Some(ErrorKind::Limit));
    });
}

#[test]
fn programs_built_to_have_a_type_are_accepted() {
    for source in (0..300).map(|seed| Generator::program(seed, 0)) {
        let answer = infer(&source, &explicit());
        assert!(answer.checked && answer.ty.as_deref() == Some("int"), "{source}\n{answer:?}");
    }
}

#[test]
fn accepted_programs_do_not_get_stuck() {
    let (mut accepted, mut stuck) = (0, 0);
    for source in (0..1000).map(|seed| Generator::program(seed, 12)) {
        let (answer, run) = (infer(&source, &explicit()), run_unchecked(&source, &explicit(), 100_000));
        let is_stuck = run.error.is_some_and(|error| error.kind == ErrorKind::Stuck);
        assert!(!answer.ok || answer.checked && !is_stuck, "{source}");
        accepted += u32::from(answer.ok);
        stuck += u32::from(is_stuck);
    }
    assert!(accepted > 100 && stuck > 100, "{accepted} were accepted, and {stuck} got stuck");
}
