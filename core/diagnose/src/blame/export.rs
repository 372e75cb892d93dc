//! The features of a file of cases, for `scripts/refit-blame`.

use super::{Model, describe};
use crate::Case;
use crate::analysis::Analysis;
use crate::fixes::Workshop;
use crate::infer::Failure;
use crate::kernel::{Options, Syntax};
use crate::limits::DIAGNOSIS_WORK;
use serde_json::{Value, json};

/// Each place with its features. A fault that lowering finds has one place, and none.
fn places(source: &str) -> Vec<(crate::kernel::Span, Vec<(&'static str, u8)>)> {
    let analysis = Analysis::new(source, &Options { syntax: Syntax::Ocaml, ..Options::default() }, 0);
    let Ok(program) = &analysis.program else { return Vec::new() };
    let Some((phrase, _, failure)) = program.failures().next() else { return Vec::new() };
    if let Failure::Fault(fault) = failure {
        return vec![(fault.span, Vec::new())];
    }
    let case = Case::new(&analysis, phrase).unwrap();
    let Some((mut lab, slice)) = case.sliced(DIAGNOSIS_WORK[0]) else { return Vec::new() };
    let hints = Workshop::new(case, analysis.options, DIAGNOSIS_WORK[0]).mend_clash(&slice);
    let described = describe(&mut lab, case.outline, &slice, hints.first());
    described.into_iter().map(|(suspect, features)| (suspect.span, features.0)).collect()
}

#[test]
fn the_weights_name_only_features_that_exist() {
    let (_, features) = &places("1 + true")[0];
    for name in &Model::fitted().names {
        assert!(
            features.iter().any(|(known, _)| known == name),
            "no feature `{name}`: run scripts/refit-blame"
        );
    }
}

#[test]
#[ignore = "a step of scripts/refit-blame"]
fn write_features() {
    let path = |variable| std::env::var(variable).expect("scripts/refit-blame names the files");
    let describe = |line: &str| {
        let case: Value = serde_json::from_str(line).expect("each line is JSON");
        let places = places(case["source"].as_str().expect("each case has a source")).into_iter();
        let places =
            places.map(|(span, features)| json!({"span": [span.start, span.end], "features": features}));
        format!("{}\n", places.collect::<Value>())
    };
    let cases = std::fs::read_to_string(path("BLAME_CASES")).expect("the cases can be read");
    std::fs::write(path("BLAME_FEATURES"), cases.lines().map(describe).collect::<String>()).unwrap();
}
