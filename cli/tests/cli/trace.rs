use crate::{spanned, typewalk};
use serde_json::Value;
use std::collections::BTreeSet;
use typewalk_core::Algorithm;

const PROGRAM: &str = "let f = fun(x) cons(x,nil) end in pair(f(0),f(true)) end";

/// The answer without its steps, and the steps.
fn traced(algorithm: Algorithm, source: &str) -> (Value, Vec<Value>) {
    let mut answer =
        typewalk(&["trace", "--format", "json", "--algorithm", algorithm.name(), "-e", source]).json();
    let steps = answer.as_object_mut().unwrap().remove("steps").unwrap();
    let constraints = answer.as_object_mut().unwrap().remove("constraints");
    assert_eq!(constraints.is_some(), algorithm == Algorithm::ByHand);
    (answer, serde_json::from_value(steps).unwrap())
}

#[test]
fn json_is_the_answer_of_infer_with_steps() {
    let mut traces = BTreeSet::new();
    for &algorithm in Algorithm::ALL {
        let (answer, steps) = traced(algorithm, PROGRAM);
        assert_eq!(answer, typewalk(&["infer", "--format", "json", "-e", PROGRAM]).json());
        for step in &steps {
            assert!(
                ["phase", "rule", "text"]
                    .iter()
                    .all(|field| step[field].as_str().is_some_and(|s| !s.is_empty()))
            );
            assert_ne!(spanned(PROGRAM, &step["span"]), "");
        }
        traces.insert(Value::from(steps).to_string());
    }
    assert_eq!(traces.len(), Algorithm::ALL.len(), "each algorithm has its own steps");
}

#[test]
fn text_has_the_steps_of_the_json_and_then_the_result() {
    for &algorithm in Algorithm::ALL {
        let text = typewalk(&["trace", "--algorithm", algorithm.name(), "-e", PROGRAM]).stdout;
        let mut rest = text.as_str();
        for (index, step) in traced(algorithm, PROGRAM).1.iter().enumerate() {
            let [phase, rule] = ["phase", "rule"].map(|field| step[field].as_str().unwrap());
            let heading = format!("{}. {phase}: {rule}", index + 1);
            rest = rest.split_once(&heading).expect(&heading).1;
        }
        assert!(rest.ends_with(&typewalk(&["infer", "-e", PROGRAM]).stdout), "{rest}");
    }
}

#[test]
fn a_refused_program_ends_in_a_failing_step() {
    assert_eq!(typewalk(&["trace", "-e", "succ(true)"]).status, 1);
    for &algorithm in Algorithm::ALL {
        assert_eq!(traced(algorithm, "succ(true)").1.last().unwrap()["phase"], "fail");
    }
}

#[test]
fn the_term_under_a_quantifier_is_not_called_a_name() {
    let text = typewalk(&["trace", "-e", "∀X. (λx. x : X → X)"]).stdout;
    assert!(text.contains("an instance of the type or scheme of (λx. x : X → X)."), "{text}");
    assert!(!text.contains("The name ∀") && !text.contains("in place of the name"), "{text}");
}

#[test]
fn the_knot_of_a_recursive_type_is_no_fresh_variable() {
    let text = typewalk(&["trace", "--system", "recursive", "-e", "let f x = x x in f"]).stdout;
    assert!(text.contains("with the fresh variable 't6: ('a -> 't6 as 'a) = 't1."), "{text}");
    assert!(!text.contains("'t7") && !text.contains("μ ↦"), "{text}");
}

#[test]
fn a_program_that_does_not_parse_has_no_steps() {
    let (answer, steps) = traced(Algorithm::default(), "let x = (");
    assert_eq!((answer["error"]["kind"].as_str(), steps.len()), (Some("syntax"), 0));
}
