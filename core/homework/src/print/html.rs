//! A sheet as a page. It prints with no other file; with Typewalk's, a student's copy can be solved too.

use super::{Heading, Markup, Set, filled};
use crate::roster::Student;
use crate::sheet::Sheet;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use typewalk_lessons::handout::{Handout, form_html};
use typewalk_lessons::{File, escaped};
use typewalk_tutor::Exercise;
use typewalk_tutor::paper::Line;

pub struct Html;

impl Markup for Html {
    fn extension(&self) -> &'static str {
        "html"
    }

    fn text(&self, handout: &Handout) -> Vec<String> {
        handout.html.clone()
    }

    fn exercise(&self, Heading { title, points }: &Heading, lines: &[Line], is_whole: bool) -> String {
        let (title, class) = (escaped(title), if is_whole { "paper whole" } else { "paper" });
        format!(
            "<div class=\"{class}\"><p class=\"caption\">{title} <small>{points}</small></p>\n{}</div>\n",
            form_html(lines)
        )
    }

    fn copy(&self, owner: &str, remark: &str, body: &str) -> String {
        let owner = match (owner, remark) {
            ("", "") => r#"<p class="owner row gaps unnamed">Name <span class="gap"></span> Id <span class="gap short"></span>"#.into(),
            _ => format!(r#"<p class="owner"><bdi>{}</bdi> <b>{remark}</b>"#, escaped(owner)),
        };
        format!("<article>\n{owner}</p>\n{body}</article>\n")
    }

    fn document(&self, title: &str, copies: &str) -> String {
        page(title, "", copies)
    }
}

fn page(title: &str, scripts: &str, main: &str) -> String {
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>{}</title>
<link rel="icon" href="data:,">
<style>
{}</style>
{scripts}<main>
{main}</main>
</html>
"#,
        escaped(title),
        include_str!("sheet.css")
    )
}

/// The element says its kind by itself.
pub fn live_title(nth: usize, exercise: &Exercise, heading: &Heading) -> String {
    let is_titled = typewalk_tutor::KINDS.iter().all(|kind| kind.label != exercise.title());
    let title = if is_titled { heading.title.clone() } else { format!("Exercise {}", nth + 1) };
    if heading.points.is_empty() { title } else { format!("{title} ({})", heading.points) }
}

/// An exercise as its element, and as it prints.
pub fn live(handout: &Handout, variant: &str, nth: usize, set: &Set) -> String {
    let question = &handout.questions[nth];
    // Work is stored under this, so two students on one machine each have their own.
    let variant = utf8_percent_encode(variant, NON_ALPHANUMERIC);
    let progress = format!("sheet:{}/{variant}/{}", handout.name, question.id);
    let own = [("progress", &*progress), ("title", &*set.title), ("theme", "light")];
    let attributes = question.attributes.iter().map(|(name, value)| (&**name, &**value)).chain(own);
    let attributes: String =
        attributes.map(|(name, value)| format!(r#" {name}="{}""#, escaped(value))).collect();
    let (id, block, blank) = (escaped(&question.id), escaped(&set.block), &set.blank);
    format!(
        "<div class=\"block\" id=\"{id}\"><type-exercise class=\"live\"{attributes}>{block}</type-exercise>\n{blank}</div>\n"
    )
}

fn scripts(root: &str) -> String {
    format!(
        r#"<script defer src="{root}old-browser.js"></script>
<script type="module" src="{root}lesson-blocks.js"></script>
<script defer src="{root}lesson.js"></script>
<script defer src="{root}frame.js"></script>
"#
    )
}

pub fn to_solve(handout: &Handout, student: &Student, root: &str, body: &str) -> String {
    let [root, sheet, variant, name, id] =
        [root, &handout.name, &student.variant, &student.name, student.id()].map(escaped);
    // The script puts the form in the place of this text.
    let hand_in = format!(
        "<div class=\"hand-in\" data-sheet=\"{sheet}\" data-variant=\"{variant}\" data-name=\"{name}\" data-id=\"{id}\">\
         This page can be printed. To be solved here it needs JavaScript, and Typewalk's files at {root}</div>\n"
    );
    page(&handout.title, &scripts(&root), &(Html.copy(&student.label(), "", body) + &hand_in))
}

/// One page for everyone, for a platform that collects the score. The page works that out, so it has the answers.
pub fn as_lesson(sheet: &Sheet, root: &str) -> File {
    let handout = &sheet.handout;
    let exercise = |nth: usize| {
        let (title, block) = (format!("Exercise {}", nth + 1), handout.questions[nth].text.clone());
        live(handout, "platform", nth, &Set { title, block, blank: String::new(), worked: String::new() })
    };
    let text = page(&handout.title, &scripts(&escaped(root)), &filled(&handout.html, &exercise));
    File { name: "sheet.html".into(), text }
}
