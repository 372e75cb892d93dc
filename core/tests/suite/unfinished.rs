//! A student who types in a lesson's example gets an answer or an error after each character.

use crate::on_large_stack;
use std::fs;
use typewalk_core::view::FrameRequest;
use typewalk_core::{Options, Trace, infer};

/// Takes the options among `name: value` lines.
fn with_fields(mut options: Options, fields: &str) -> Options {
    for (name, value) in fields.lines().filter_map(|line| line.split_once(": ")) {
        // Most fields are no options.
        let _ = options.set(name, value);
    }
    options
}

fn examples(lesson: &str) -> impl Iterator<Item = (&str, Options)> {
    let front_matter = lesson.strip_prefix("---\n").and_then(|rest| rest.split("---\n").next());
    let defaults = with_fields(Options::default(), front_matter.unwrap_or_default());
    lesson.split("```typewalk\n").skip(1).filter_map(|rest| rest.split("\n```").next()).map(move |block| {
        let (fields, body) = block.split_once("---\n").unwrap_or(("", block));
        (body, with_fields(defaults, fields))
    })
}

#[test]
fn every_prefix_of_every_example() {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../lessons")).unwrap();
    let paths = files.map(|file| file.unwrap().path()).filter(|path| path.extension() == Some("md".as_ref()));
    let lessons: Vec<_> = paths.map(|path| fs::read_to_string(path).unwrap()).collect();
    let examples: Vec<_> = lessons.iter().flat_map(|lesson| examples(lesson)).collect();
    assert!(examples.len() > 100, "{}", examples.len());
    on_large_stack(|| {
        for (body, options) in examples {
            for prefix in (0..=body.len()).filter_map(|end| body.get(..end)) {
                let trace = Trace::new(prefix, &options);
                trace.frame(FrameRequest { step: trace.steps(), ..FrameRequest::default() });
                let problems = trace.overview().problems;
                assert_eq!(trace.answer().ok, problems.is_empty(), "{prefix}");
                for range in problems.iter().flat_map(|problem| problem.blame.iter().chain(&problem.slice)) {
                    assert!(prefix.get(range.start as usize..range.end as usize).is_some(), "{prefix}");
                }
            }
        }
    });
}

/// The phrases of modules are not in the order of the text.
#[test]
fn every_program_with_modules_less_one_word() {
    let mut options = Options::default();
    options.set("syntax", "ocaml").unwrap();
    on_large_stack(|| {
        for program in include_str!("../programs/modules.ml").split("\n\n") {
            let words: Vec<_> = program.split(' ').collect();
            for gap in (0..words.len()).filter(|&gap| words[gap].chars().all(char::is_lowercase)) {
                let source = [&words[..gap], &words[gap + 1..]].concat().join(" ");
                let answer = infer(&source, &options);
                assert_eq!(answer.ok, answer.checked, "{source}");
            }
        }
    });
}
