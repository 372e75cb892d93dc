//! The case file of runs, and of programs that a broken rule lets through.

use crate::types::same_type;
use crate::{on_large_stack, options};
use serde_json::{Value, json};
use typewalk_core::Algorithm;

#[test]
fn the_sources_programs_run_as_they_should() {
    for line in include_str!("../../cases/run.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |value: &Value| value.as_str().expect(line).to_owned();
        let mut options = options(&text(&case["syntax"]), Algorithm::default());
        for flag in case["flags"].as_array().unwrap().chunks(2) {
            options.set(text(&flag[0]).trim_start_matches('-'), &text(&flag[1])).unwrap();
        }
        let run = json!(on_large_stack(|| typewalk_core::run(&text(&case["source"]), &options)));
        let (field, expected) = case["expect"].as_object().unwrap().iter().next().unwrap();
        let holds = match field.as_str() {
            "type" => same_type(&text(&run["type"]), &text(expected)),
            "stuck" => run["error"]["kind"] == "stuck",
            "error" => run["error"]["kind"] == *expected,
            _ => run[field] == *expected,
        };
        assert!(holds, "{}: {run}", case["id"]);
    }
}
