//! The courses in the repository.

use crate::build;
use std::fs;
use typewalk_core::view::FrameRequest;
use typewalk_core::view::bench::Bench;
use typewalk_core::{Trace, Units};
use typewalk_lessons::{Course, File, STARTER, is_lesson};
use typewalk_tutor::logic::prove;

#[test]
fn the_starter_course_has_no_fault() {
    assert_eq!(build(&STARTER).faults, []);
}

/// Authors have lessons in this format, so format-1.md is never edited.
#[test]
fn a_lesson_of_format_1_is_still_read() {
    let built = build(&[("index.md", include_str!("../format-1.md"))]);
    assert_eq!(built.faults, []);
    let html = &built.pages[0].text;
    assert_eq!(
        ["<type-walk", "<unify-bench", "<proof-search", "<type-exercise"]
            .map(|tag| html.matches(tag).count()),
        [5, 2, 3, 12]
    );
    assert!(html.contains(r#"progress="frozen/index/type""#));
}

pub fn course() -> Course {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../lessons")).unwrap();
    let files = folder.map(Result::unwrap).filter_map(|entry| {
        let name = entry.file_name().into_string().ok().filter(|name| is_lesson(name))?;
        Some(File { name, text: fs::read_to_string(entry.path()).unwrap() })
    });
    Course::read(&files.collect::<Vec<_>>())
}

#[test]
fn every_prefix_of_every_example_gets_an_answer_or_an_error() {
    let course = course();
    assert!(course.examples().count() > 100);
    let end = FrameRequest { step: u32::MAX, ..FrameRequest::default() };
    for example in course.examples() {
        for prefix in example.body.char_indices().map(|(length, _)| &example.body[..length]) {
            let (overview, frame) = match example.kind {
                "prove" | "inhabit" => {
                    assert!(
                        prove(prefix).err().is_none_or(|error| prefix.get(error.span).is_some()),
                        "{prefix}"
                    );
                    continue;
                }
                "unify" => {
                    let bench = Bench::new(prefix, Units::Utf16);
                    (bench.overview(), bench.frame(end))
                }
                _ => {
                    let trace = Trace::new(prefix, &example.options);
                    (trace.overview(), trace.frame(end))
                }
            };
            assert_eq!(
                (overview.answer.ok, frame.step),
                (overview.problems.is_empty(), overview.steps),
                "{prefix}"
            );
        }
    }
}
