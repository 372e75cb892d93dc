//! Courses, given as text.

mod faults;
mod marking;
mod pages;
mod shipped;
mod translation;

use typewalk_lessons::{Built, Course, File, Site};

/// The course's folder also has `tree.png`.
fn build(files: &[(&str, &str)]) -> Built {
    let files: Vec<_> =
        files.iter().map(|&(name, text)| File { name: name.into(), text: text.into() }).collect();
    Course::read(&files).build(&Site { root: "typewalk/".into(), header: None }, &|path| path == "tree.png")
}

/// The page of a lesson that has no fault.
fn page(text: &str) -> String {
    let mut built = build(&[("1-a.md", text)]);
    assert_eq!(built.faults, []);
    built.pages.remove(1).text
}

/// A lesson's title and then a block, whose first line is the file's third.
fn block(language: &str, text: &str) -> String {
    format!("# A\n```{language}\n{text}\n```\n")
}
