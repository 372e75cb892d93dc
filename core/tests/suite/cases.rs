//! The files of `tests/cases`: programs with their right answers.

use crate::types::same_type;
use crate::{on_large_stack, options};
use serde::Deserialize;
use std::collections::BTreeMap;
use typewalk_core::{Algorithm, Answer, ErrorKind, Options, Syntax, Trace};

#[derive(Deserialize)]
struct Case {
    id: String,
    syntax: String,
    /// Each flag, then its value.
    flags: Vec<String>,
    source: String,
    expect: Expectation,
    #[serde(default)]
    unsupported_by: Vec<Algorithm>,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Expectation {
    Accept(bool),
    Type(String),
    Bindings(BTreeMap<String, String>),
    Error(Kinds),
    /// What a run gives.
    Value(String),
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
enum Kinds {
    /// A kind, or `type` for any type error.
    One(String),
    AnyOf(Vec<String>),
}

impl Expectation {
    fn holds(&self, answer: &Answer, algorithm: Algorithm) -> bool {
        let last = |name: &str| answer.bindings.iter().rfind(|binding| binding.name == name);
        match (self, answer.error.as_ref().map(|error| error.kind)) {
            (Expectation::Accept(ok), _) => answer.ok == *ok,
            (Expectation::Type(wanted), None) => answer.ty.as_ref().is_some_and(|ty| same_type(ty, wanted)),
            (Expectation::Bindings(wanted), None) => {
                wanted.iter().all(|(name, ty)| last(name).is_some_and(|found| same_type(&found.ty, ty)))
            }
            (Expectation::Error(Kinds::AnyOf(kinds)), Some(kind)) => {
                kinds.iter().any(|it| serde_json::json!(kind) == *it)
            }
            (Expectation::Error(Kinds::One(wanted)), Some(kind)) if wanted == "type" => !matches!(
                kind,
                ErrorKind::Syntax
                    | ErrorKind::Unbound
                    | ErrorKind::Declaration
                    | ErrorKind::Unsupported
                    | ErrorKind::Limit
            ),
            (Expectation::Error(Kinds::One(wanted)), Some(kind)) => {
                // Algorithms meet equations in different orders, so either failure may come first.
                let is_either =
                    algorithm != Algorithm::default() && ["mismatch", "occurs"].contains(&wanted.as_str());
                serde_json::json!(kind) == *wanted
                    || is_either && matches!(kind, ErrorKind::Mismatch | ErrorKind::Occurs)
            }
            _ => false,
        }
    }
}

impl Case {
    fn options(&self, algorithm: Algorithm) -> Options {
        let mut options = options(&self.syntax, algorithm);
        for flag in self.flags.chunks(2) {
            options.set(flag[0].trim_start_matches('-'), &flag[1]).unwrap();
        }
        options
    }

    fn fault(&self, options: Options) -> Option<String> {
        let refusal = Expectation::Error(Kinds::One("unsupported".to_owned()));
        let expected = if self.unsupported_by.contains(&options.algorithm) { &refusal } else { &self.expect };
        let answer = typewalk_core::infer(&self.source, &options);
        let holds = match expected {
            Expectation::Value(value) => {
                typewalk_core::run(&self.source, &options).value.as_ref() == Some(value)
            }
            _ => expected.holds(&answer, options.algorithm),
        };
        let fault = if !holds {
            format!("expected {expected:?}")
        } else if answer.ok && !answer.checked {
            "the checker refuses the derivation".to_owned()
        } else if *Trace::new(&self.source, &options).answer() != answer {
            "tracing changes the answer".to_owned()
        } else {
            return None;
        };
        Some(format!(
            "{} ({}, {}): {fault}\n  {answer:?}",
            self.id,
            options.syntax.name(),
            options.algorithm.name()
        ))
    }
}

fn check(file: &str) {
    check_under(Algorithm::ALL, file);
}

/// Under each algorithm, and once more with the syntax left to be detected.
fn check_under(algorithms: &[Algorithm], file: &str) {
    let mut faults = Vec::new();
    on_large_stack(|| {
        for line in file.lines() {
            let case: Case = serde_json::from_str(line).expect(line);
            let mut detecting = case.options(Algorithm::default());
            detecting.syntax = Syntax::Auto;
            let runs = algorithms.iter().map(|&algorithm| case.options(algorithm)).chain([detecting]);
            faults.extend(runs.filter_map(|options| case.fault(options)));
        }
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_examples_of_the_sources() {
    check(include_str!("../cases/core.jsonl"));
}

#[test]
fn declarations_patterns_and_the_value_restriction() {
    check(include_str!("../cases/ml.jsonl"));
}

#[test]
fn pitfalls_of_other_implementations() {
    check(include_str!("../cases/pitfalls.jsonl"));
}

#[test]
fn text_pasted_from_documents() {
    check(include_str!("../cases/pasted.jsonl"));
}

#[test]
fn annotations_polymorphic_recursion_and_recursive_types() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/extensions.jsonl"));
}

#[test]
fn verdicts_values_and_readings_that_are_easy_to_get_wrong() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/faults.jsonl"));
    check_under(&[Algorithm::Constraints], include_str!("../cases/corners.jsonl"));
}

#[test]
fn hidden_types() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/existentials.jsonl"));
}

#[test]
fn explicit_types() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/explicit.jsonl"));
}

#[test]
fn records_and_overloading() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/domains.jsonl"));
}

#[test]
fn subtyping() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/subtyping.jsonl"));
}

#[test]
fn units_of_measure() {
    check_under(&[Algorithm::Constraints], include_str!("../cases/dimensions.jsonl"));
}

#[test]
fn beside_an_error_wand_gives_the_other_definitions_their_schemes() {
    let source = "let before = List.rev [] let wrong = 1 + true let after = List.rev []";
    for &algorithm in Algorithm::ALL {
        let answer = typewalk_core::infer(source, &options("ocaml", algorithm));
        assert_eq!(answer.error.map(|error| error.kind), Some(ErrorKind::Mismatch));
        assert_eq!(Vec::from_iter(answer.bindings.iter().map(|it| &*it.ty)), ["'a list"; 2], "{algorithm:?}");
    }
}
