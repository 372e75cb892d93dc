//! What is around a lesson's text.

use super::{contents, escaped, unless_empty};
use crate::course::Course;
use crate::lesson::Lesson;
use crate::links::address_of;
use crate::site::{Header, Site};

pub fn write(course: &Course, index: usize, site: &Site, prose: &str) -> String {
    let (front, lesson) = (&course.lessons[0], &course.lessons[index]);
    let own =
        Header { name: front.title.clone(), links: r#"<a href="index.html#contents">Contents</a>"#.into() };
    let Header { name, links } = site.header.as_ref().unwrap_or(&own);
    let title = if *name == lesson.title { name.clone() } else { format!("{} · {name}", lesson.title) };
    let summary = Some(&lesson.front.summary).filter(|summary| !summary.is_empty()).unwrap_or(&lesson.title);
    let [root, name, title, summary] =
        [&site.root, name, &title, &summary.replace('`', "")].map(|text| escaped(text));
    let ending = if index == 0 { contents::full(course) } else { turns(course, index) };
    let (beside, kicker) = (contents::beside(course, lesson), kicker(lesson));
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<meta name="description" content="{summary}">
<link rel="icon" href="{root}icon.svg">
<link rel="stylesheet" href="{root}lesson.css">
<script defer src="{root}old-browser.js"></script>
<script type="module" src="{root}lesson-blocks.js"></script>
<script defer src="{root}lesson.js"></script>
<script defer src="{root}frame.js"></script>
<header><p class="brand">{name}</p><nav class="pages" aria-label="Pages">{links}</nav><div class="toolbar"></div></header>
<div class="spread">
<main id="text">{kicker}
{prose}{ending}
</main>
{beside}
</div>
</html>
"#
    )
}

fn kicker(lesson: &Lesson) -> String {
    let facts = [
        lesson.number.map(|number| format!("Lesson {number}")),
        Some(escaped(&lesson.front.part)).filter(|part| !part.is_empty()),
        lesson.front.minutes.map(|minutes| format!("{minutes} min")),
    ];
    unless_empty("p", "kicker", &facts.into_iter().flatten().collect::<Vec<_>>().join(" · "))
}

fn turns(course: &Course, index: usize) -> String {
    let turn = |relation: &str, label: &str, lesson: &Lesson| {
        let (address, title) = (address_of(lesson), escaped(&lesson.title));
        format!(r#"<a rel="{relation}" href="{address}"><small>{label}</small> {title}</a>"#)
    };
    let previous = turn("prev", "Previous", &course.lessons[index - 1]);
    let next = course.lessons.get(index + 1).map(|next| turn("next", "Next", next)).unwrap_or_default();
    format!(
        r#"<nav class="turns" aria-label="Previous and next">{previous}<a class="up" href="index.html#contents">Contents</a>{next}</nav>"#
    )
}
