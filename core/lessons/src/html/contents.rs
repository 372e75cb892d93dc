//! The course's contents: in full on its front page, and in short beside each lesson.

use super::{escaped, unless_empty, with_code};
use crate::course::Course;
use crate::lesson::Lesson;
use crate::links::address_of;
use crate::live::Outcome;

pub fn full(course: &Course) -> String {
    let entries = by_part(course, "h3", |lesson| {
        let minutes = lesson.front.minutes.map(|minutes| format!("{minutes} min")).unwrap_or_default();
        let (minutes, progress) = (unless_empty("span", "minutes", &minutes), progress(course, lesson));
        let summary = unless_empty("p", "summary", &with_code(&lesson.front.summary));
        format!(r#"{}<span class="measures">{progress}{minutes}</span>{summary}"#, link(lesson, false))
    });
    let has_exercises = course.examples().any(|example| example.is_exercise);
    let panel = if has_exercises { "<div data-progress-panel></div>" } else { "" };
    format!(r#"<section class="contents"><h2 id="contents">Contents</h2>{entries}{panel}</section>"#)
}

pub fn beside(course: &Course, current: &Lesson) -> String {
    let entries = by_part(course, "p", |lesson| {
        if lesson.file != current.file {
            return link(lesson, false);
        }
        let sections = lesson.sections.iter().map(|(id, heading)| {
            format!(r##"<li><a href="#{}">{}</a></li>"##, escaped(id), escaped(heading))
        });
        link(lesson, true) + &unless_empty("ul", "sections", &sections.collect::<String>())
    });
    let front = escaped(&course.lessons[0].title);
    format!(
        r#"<nav class="beside" aria-label="Course"><a class="course" href="index.html">{front}</a>{entries}</nav>"#
    )
}

fn by_part(course: &Course, heading: &str, entry: impl Fn(&Lesson) -> String) -> String {
    let parts = course.lessons[1..].chunk_by(|one, next| one.front.part == next.front.part).map(|part| {
        let entries: String = part.iter().map(|lesson| format!("<li>{}</li>\n", entry(lesson))).collect();
        format!("{}<ol>\n{entries}</ol>", unless_empty(heading, "part", &escaped(&part[0].front.part)))
    });
    parts.collect()
}

fn link(lesson: &Lesson, is_current: bool) -> String {
    let current = if is_current { r#" aria-current="page""# } else { "" };
    let number = lesson.number.map(|number| number.to_string()).unwrap_or_default();
    let (address, title) = (address_of(lesson), escaped(&lesson.title));
    format!(r#"<a href="{address}"{current}><span class="number">{number}</span> <span>{title}</span></a>"#)
}

fn progress(course: &Course, lesson: &Lesson) -> String {
    let exercises = lesson.blocks.iter().filter_map(|live| match &live.outcome {
        Outcome::Exercise(paper) => Some((live.id()?, paper.fingerprint.as_str())),
        _ => None,
    });
    let (ids, fingerprints): (Vec<_>, Vec<_>) = exercises.unzip();
    match escaped(&ids.join(" ")).as_str() {
        "" => String::new(),
        ids => format!(
            r#"<span data-progress="{}" data-exercises="{ids}" data-fingerprints="{}"></span>"#,
            escaped(&course.progress_key(lesson)),
            fingerprints.join(" ")
        ),
    }
}
