//! What is said of an error does not depend on the algorithm.

#[path = "../../diagnose/src/tests/programs.rs"]
mod programs;

use programs::program;
use proptest::prelude::*;
use typewalk_core::view::{Problem, overview};
use typewalk_core::{Algorithm, ErrorKind, Options, Trace};

fn options(algorithm: Algorithm) -> Options {
    crate::options("ocaml", algorithm)
}

/// Without what may differ: the step numbers, and which of two errors in a phrase is met first.
fn comparable(problems: Vec<Problem>) -> Vec<Problem> {
    let stepless = |mut problem: Problem| {
        problem.story.iter_mut().flat_map(|chain| &mut chain.reasons).for_each(|line| line.step = None);
        problem.hints.iter_mut().flat_map(|hint| &mut hint.fix).for_each(|fix| fix.options.truncate(1));
        Problem { step: None, kind: ErrorKind::Mismatch, ..problem }
    };
    problems.into_iter().map(stepless).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { max_global_rejects: 10_000, ..ProptestConfig::default() })]

    #[test]
    fn every_algorithm_tells_the_same_story(source in program()) {
        let unrecorded = comparable(overview(&source, &options(Algorithm::Constraints)).problems);
        prop_assume!(!unrecorded.is_empty());
        for problem in &unrecorded {
            prop_assert!(!problem.story.is_empty() && (1..=3).contains(&problem.blame.len()), "{problem:?}");
        }
        for &algorithm in Algorithm::ALL {
            let traced = Trace::new(&source, &options(algorithm)).overview().problems;
            if traced[0].kind != ErrorKind::Unsupported {
                prop_assert_eq!(&comparable(traced), &unrecorded, "{:?}", algorithm);
            }
        }
    }
}

#[test]
fn a_cycle_through_a_generalised_variable_has_a_story() {
    for source in ["let rec f y = f fst 2", "let g x = let rec f y = f fst x in x"] {
        let problems = overview(source, &options(Algorithm::Constraints)).problems;
        let title: String = problems[0].story.iter().flat_map(|it| &it.title).map(|it| &*it.text).collect();
        assert!(title.ends_with("comes to contain itself"), "{source}: {title:?}");
    }
}
