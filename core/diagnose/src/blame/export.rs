//! The features of a file of cases, for `scripts/refit-blame`.

use super::features::Value as Feature;
use super::{Model, describe};
use crate::Case;
use crate::analysis::Analysis;
use crate::evidence::Evidence;
use crate::fixes::Repairer;
use crate::infer::PhraseError;
use crate::kernel::{ErrorKind, Options, Syntax};
use crate::limits::DIAGNOSIS_WORK;
use serde_json::{Value, json};

/// Each place with its features. A mismatch that lowering finds has one place, with none.
fn places(source: &str) -> Vec<Value> {
    let analysis = Analysis::new(source, &Options { syntax: Syntax::Ocaml, ..Options::default() }, 0);
    let Ok(program) = &analysis.program else { return Vec::new() };
    let Some((phrase, _, failure)) = program.failures().next() else { return Vec::new() };
    if let PhraseError::Lowering(fault) = failure {
        let place = json!({"span": [fault.span.start, fault.span.end], "features": []});
        return (fault.kind == ErrorKind::Mismatch).then_some(place).into_iter().collect();
    }
    let case = Case::new(&analysis, phrase).unwrap();
    let Some((mut oracle, slice)) = case.sliced(DIAGNOSIS_WORK[0]) else { return Vec::new() };
    let evidence = Evidence::gather(&mut oracle, case, &slice);
    let hints = Repairer::new(case, analysis.options, DIAGNOSIS_WORK[0]).mend_clash(&evidence);
    let feature = |(name, value)| match value {
        Feature::Amount(amount) => json!([name, amount]),
        Feature::Class(class) => json!([name, class]),
    };
    let described = describe(&evidence, &hints).into_iter().map(|(place, features)| {
        let features: Value = features.0.into_iter().map(feature).collect();
        json!({"span": [place.span.start, place.span.end], "features": features})
    });
    described.collect()
}

#[test]
fn the_weights_name_only_features_that_exist() {
    let place = &places("1 + true")[0];
    for (name, classes) in &Model::fitted().features {
        let known = place["features"].as_array().unwrap().iter().find(|it| it[0] == *name);
        let is_class = known.map(|it| it[1].is_string());
        assert_eq!(is_class, Some(!classes.is_empty()), "the feature `{name}`: run scripts/refit-blame");
    }
}

#[test]
#[ignore = "a step of scripts/refit-blame"]
fn write_features() {
    let path = |variable| std::env::var(variable).expect("scripts/refit-blame names the files");
    let describe = |line: &str| {
        let case: Value = serde_json::from_str(line).expect("each line is JSON");
        format!("{}\n", Value::from(places(case["source"].as_str().expect("each case has a source"))))
    };
    let cases = std::fs::read_to_string(path("BLAME_CASES")).expect("the cases can be read");
    std::fs::write(path("BLAME_FEATURES"), cases.lines().map(describe).collect::<String>()).unwrap();
}
