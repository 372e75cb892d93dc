//! The algorithms agree with OCaml, and so with each other, on verdict and types.

use crate::generator::Program;
use crate::ocaml::{self, Signature, Verdict};
use crate::{on_large_stack, options};
use std::fmt::Write;
use std::panic::catch_unwind;
use std::sync::Mutex;
use std::thread;
use typewalk_core::{Algorithm, ErrorKind, Generalize, infer};

const BATCH: usize = 2000;
/// Of so many programs, one also goes through `ocamlc -i` itself.
const SAMPLING: u64 = 49;
const MOST_REPORTS: usize = 10;

#[derive(Debug, PartialEq)]
enum Comparison {
    Agrees,
    /// Let-expansion cannot express the relaxed value restriction, and `wand` said so.
    Declined,
    /// A teaching algorithm met a signature's scheme or a tag, and named the algorithm that takes those.
    Referred,
    Differs(String),
}

fn compare(source: &str, algorithm: Algorithm, theirs: &Verdict) -> Comparison {
    let Ok(answer) = catch_unwind(|| infer(source, &options("ocaml", algorithm))) else {
        return Comparison::Differs("panics".to_owned());
    };
    match (&answer.error, theirs) {
        (None, _) if !answer.checked => Comparison::Differs("accepts, but the checker does not\n".to_owned()),
        (None, Ok(signature)) if Signature::of(&answer) == *signature => Comparison::Agrees,
        (None, _) => Comparison::Differs(format!("accepts\n{}", Signature::of(&answer))),
        (Some(error), _)
            if error.kind == ErrorKind::Unsupported
                && algorithm == Algorithm::Wand
                && needs_relaxing(source) =>
        {
            Comparison::Declined
        }
        (Some(error), Err(_)) if error.kind != ErrorKind::Limit => Comparison::Agrees,
        (Some(error), _)
            if algorithm != Algorithm::Constraints
                && error.message.ends_with("the algorithm `constraints`.")
                && (source.contains(" : sig") || source.contains('`')) =>
        {
            Comparison::Referred
        }
        (Some(error), _) => Comparison::Differs(format!("refuses ({:?}): {}\n", error.kind, error.message)),
    }
}

/// Whether the plain value restriction gives another result.
fn needs_relaxing(source: &str) -> bool {
    let result = |generalize| {
        let mut options = options("ocaml", Algorithm::Constraints);
        options.generalize = generalize;
        let answer = infer(source, &options);
        // A signature leaves out the names inside modules, and those that later ones hide.
        answer
            .ok
            .then(|| (Signature::of(&answer), Vec::from_iter(answer.bindings.iter().map(|it| it.ty.clone()))))
    };
    result(Generalize::Values) != result(Generalize::Relaxed)
}

fn differs(source: &str, algorithm: Algorithm, theirs: &Verdict) -> bool {
    matches!(compare(source, algorithm, theirs), Comparison::Differs(_))
}

fn report(source: &str, theirs: &Verdict) -> String {
    let mut text = match theirs {
        Ok(signature) => format!("{source}\nOCaml accepts\n{signature}"),
        Err(reason) => format!("{source}\nOCaml refuses: {reason}\n"),
    };
    for &algorithm in Algorithm::ALL {
        if let Comparison::Differs(ours) = compare(source, algorithm, theirs) {
            write!(text, "{} {ours}", algorithm.name()).unwrap();
        }
    }
    text
}

fn verdicts(programs: &[Program]) -> Vec<Verdict> {
    ocaml::verdicts(&programs.iter().map(Program::without_bare_expression).collect::<Vec<_>>())
}

/// The least program on which the algorithm still differs from OCaml, with OCaml's verdict.
fn shrink(mut program: Program, mut theirs: Verdict, algorithm: Algorithm) -> (Program, Verdict) {
    loop {
        let smaller = program.smaller();
        let mut candidates = smaller.chunks(100).flat_map(|chunk| chunk.iter().zip(verdicts(chunk)));
        let is_alike = |(candidate, verdict): &(&Program, Verdict)| {
            verdict.is_ok() == theirs.is_ok() && differs(&candidate.source(), algorithm, verdict)
        };
        let Some((candidate, verdict)) = candidates.find(is_alike) else { return (program, theirs) };
        (program, theirs) = (candidate.clone(), verdict);
    }
}

pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name)
        .map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} must be a number")))
}

#[derive(Debug, Default)]
struct Tally {
    accepted: u64,
    refused: u64,
    declined_by_wand: u64,
    disagreeing_seeds: Vec<u64>,
}

fn examine(seeds: &[u64], tally: &Mutex<Tally>) {
    let programs: Vec<_> = seeds.iter().map(|&seed| Program::of_the_whole_language(seed)).collect();
    for ((seed, theirs), program) in seeds.iter().zip(verdicts(&programs)).zip(programs) {
        if seed.is_multiple_of(SAMPLING) {
            ocaml::confirm(&program.without_bare_expression(), &theirs);
        }
        let source = program.source();
        let ours: Vec<_> = Algorithm::ALL.iter().map(|&each| compare(&source, each, &theirs)).collect();
        let mut tally = tally.lock().unwrap();
        *if theirs.is_ok() { &mut tally.accepted } else { &mut tally.refused } += 1;
        tally.declined_by_wand += u64::from(ours.contains(&Comparison::Declined));
        let Some(wrong) = ours.iter().position(|one| matches!(one, Comparison::Differs(_))) else { continue };
        tally.disagreeing_seeds.push(*seed);
        if tally.disagreeing_seeds.len() <= MOST_REPORTS {
            drop(tally);
            let (least, theirs) = shrink(program, theirs, Algorithm::ALL[wrong]);
            println!("Seed {seed}, shrunk:\n{}", report(&least.source(), &theirs));
        }
    }
}

#[test]
fn on_generated_programs() {
    let (first, count) = (setting("TYPEWALK_SEED", 0), setting("TYPEWALK_CASES", 1000));
    let seeds: Vec<_> = crate::seeds(count).collect();
    let share = seeds.len().div_ceil(thread::available_parallelism().map_or(1, usize::from)).max(1);
    let tally = Mutex::default();
    thread::scope(|scope| {
        for seeds in seeds.chunks(share) {
            scope.spawn(|| on_large_stack(|| seeds.chunks(BATCH).for_each(|batch| examine(batch, &tally))));
        }
    });
    let tally = tally.into_inner().unwrap();
    println!("{count} programs from seed {first}: {tally:?}");
    assert_eq!(tally.disagreeing_seeds, [0; 0]);
}

/// The programs of a file are set apart by blank lines. OCaml says what their types are.
/// One may start with `(* refused *)`, or with `(* unsupported *)` if only Typewalk refuses it.
fn check_written(name: &str) {
    let file =
        std::fs::read_to_string(format!("{}/tests/programs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let sources: Vec<_> = file.replace('\r', "").split("\n\n").map(str::to_owned).collect();
    let mut reports = Vec::new();
    on_large_stack(|| {
        for (source, theirs) in sources.iter().zip(ocaml::verdicts(&sources)) {
            let is_mislabelled = source.starts_with("(* refused *)") == theirs.is_ok();
            let is_wrong = |&algorithm: &Algorithm| match source.starts_with("(* unsupported *)") {
                true => infer(source, &options("ocaml", algorithm))
                    .error
                    .is_none_or(|error| error.kind != ErrorKind::Unsupported),
                false => differs(source, algorithm, &theirs),
            };
            if is_mislabelled || Algorithm::ALL.iter().any(is_wrong) {
                reports.push(report(source, &theirs));
            }
        }
    });
    assert!(reports.is_empty(), "{} of {} differ\n\n{}", reports.len(), sources.len(), reports.join("\n"));
}

#[test]
fn on_homework() {
    check_written("homework.ml");
}

#[test]
fn on_corners_of_the_syntax() {
    check_written("syntax.ml");
}

#[test]
fn on_corners_of_the_type_system() {
    check_written("typing.ml");
}

#[test]
fn a_wrong_verdict_or_type_is_noticed() {
    let differs = |source, theirs| differs(source, Algorithm::default(), &theirs);
    let int = || Ok(Signature::parse("val x : int"));
    assert!(!differs("let x = 1", int()));
    assert!(
        differs("let x = true", int()) && differs("let x = 1 + true", int()) && differs("let y = 1", int())
    );
    assert!(differs("let x = 1", Err("refused".to_owned())));
}
