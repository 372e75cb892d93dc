use super::options;
use super::terms::{ground_type, term};
use crate::generator::Program;
use crate::on_large_stack;
use fastrand::Rng;
use typewalk_core::view::{FrameRequest, run_unchecked};
use typewalk_core::{ErrorKind, Generalize, Options, System, Trace, infer};

const VALUES: [&str; 5] = ["1", "2.5", "[1]", "(fun v -> v)", "{ x = 1; y = fun v -> v }"];

/// The verdict, which the checker must share.
fn accepts(source: &str, options: &Options) -> bool {
    let answer = infer(source, options);
    assert_eq!(answer.checked, answer.ok, "{source}");
    let kind = answer.error.map(|error| error.kind);
    assert_ne!(kind, Some(ErrorKind::Limit), "{source}");
    answer.ok
}

fn is_stuck(source: &str) -> bool {
    run_unchecked(source, &options(), 20_000).error.is_some_and(|error| error.kind == ErrorKind::Stuck)
}

/// What is wrong with the verdict on a program, if anything.
fn fault(source: &str) -> Option<&'static str> {
    let (answer, mut hm) = (infer(source, &options()), options());
    hm.system = System::Hm;
    match answer.ok {
        false => infer(source, &hm).ok.then_some("only hm accepts it"),
        true if !answer.checked => Some("the checker objects"),
        true => is_stuck(source).then_some("it gets stuck"),
    }
}

#[test]
fn accepts_what_hm_accepts_and_that_does_not_get_stuck() {
    let report = |mut program: Program| {
        let found = fault(&program.source())?;
        while let Some(smaller) = program.smaller().into_iter().find(|it| fault(&it.source()) == Some(found))
        {
            program = smaller;
        }
        Some(format!("{found}:\n{}", program.source()))
    };

    assert_eq!(on_large_stack(|| (0..400).map(Program::any).find_map(report)), None);
}

#[test]
fn a_let_is_typable_just_when_its_definition_and_expansion_are() {
    let mut always = options();
    always.generalize = Generalize::Always;
    let mut verdicts = [0; 2];
    for mut random in (0..150).map(Rng::with_seed) {
        let definition = format!("(fun a -> {})", term(&mut random, &["outer".into(), "a".into()], 3));
        let [first, second] = [(); 2].map(|()| random.choice(VALUES).unwrap_or_default());
        let consumer = format!("(fun b -> {})", term(&mut random, &["b".into()], 1));
        let body = |name: &str| format!("({consumer} ({name} {first}), {name} {second})");
        let argument = if random.bool() { "" } else { random.choice(VALUES).unwrap_or_default() };
        let within = |text: String| format!("(fun outer -> {text}) {argument}");
        let defined = within(format!("let f = {definition} in {}", body("f")));
        let expanded = within(format!("ignore {definition}; {}", body(&definition)));
        let verdict = accepts(&defined, &always);
        assert_eq!(verdict, accepts(&expanded, &always), "{defined}");
        verdicts[usize::from(verdict)] += 1;
        assert!(!(verdict && is_stuck(&defined)), "{defined}");
    }
    assert!(verdicts.iter().all(|&count| count > 15), "{verdicts:?}");
}

#[test]
fn a_simplified_scheme_has_the_same_instances_as_its_term() {
    let mut verdicts = [0; 2];
    for mut random in (0..80).map(Rng::with_seed) {
        let function = format!("(fun a -> {})", term(&mut random, &["a".into()], 2));
        for _ in 0..if accepts(&function, &options()) { 6 } else { 0 } {
            let (from, other) = (ground_type(&mut random, 1), ground_type(&mut random, 1));
            // A result that is unrelated to the argument seldom fits.
            let ty = format!("{from} -> {}", [&from, "float", &other][random.usize(..3)]);
            let verdict = accepts(&format!("let f = {function} in (f : {ty})"), &options());
            assert_eq!(verdict, accepts(&format!("({function} : {ty})"), &options()), "{function} : {ty}");
            verdicts[usize::from(verdict)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 10), "{verdicts:?}");
}

#[test]
fn every_step_has_a_frame_and_tracing_keeps_the_answer() {
    for mut random in (0..40).map(Rng::with_seed) {
        let source = format!("let f a = {} let g = f f;; f", term(&mut random, &["a".into()], 3));
        let trace = Trace::new(&source, &options());
        assert_eq!(*trace.answer(), infer(&source, &options()), "{source}");
        for step in 0..=trace.steps() {
            let frame = trace.frame(FrameRequest { step, ..FrameRequest::default() });
            assert!(!frame.narration.is_empty(), "{source}, step {step}");
        }
    }
}
