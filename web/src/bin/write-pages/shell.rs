//! What is around every page. static/index.html has the same header.

use typewalk_lessons::escaped;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Playground,
    Lessons,
    Compare,
    Unify,
    Prove,
    Practice,
    Teach,
    Rules,
}

const PLACES: &[(Place, &str, &str)] = &[
    (Place::Playground, "Playground", "index.html"),
    (Place::Lessons, "Lessons", "lessons/index.html"),
    (Place::Practice, "Practice", "practice.html"),
    (Place::Teach, "Teach", "teach.html"),
    (Place::Compare, "Compare", "compare.html"),
    (Place::Unify, "Unify", "unify.html"),
    (Place::Prove, "Prove", "prove.html"),
    (Place::Rules, "Rules", "rules/index.html"),
];

const UNDER_MORE: [Place; 4] = [Place::Compare, Place::Unify, Place::Prove, Place::Rules];

pub struct Page {
    pub place: Place,
    pub title: String,
    pub description: &'static str,
    /// HTML.
    pub main: String,
}

pub fn link(address: &str, label: &str, is_current: bool) -> String {
    let current = if is_current { r#" aria-current="page""# } else { "" };
    format!(r#"<a href="{}"{current}>{}</a>"#, escaped(address), escaped(label))
}

pub fn header_links(root: &str, here: Place) -> String {
    let links = |are_further: bool| -> String {
        let places = PLACES.iter().filter(|(place, ..)| UNDER_MORE.contains(place) == are_further);
        places.map(|&(place, label, file)| link(&format!("{root}{file}"), label, place == here)).collect()
    };
    format!("{}<details><summary>More</summary><div>{}</div></details>", links(false), links(true))
}

impl Page {
    pub fn html(&self) -> String {
        let (root, bundle) = match self.place {
            Place::Playground => ("", "playground"),
            Place::Lessons => ("../", "lesson-blocks"),
            Place::Compare => ("", "compare"),
            Place::Unify => ("", "unify"),
            Place::Prove => ("", "prove"),
            Place::Practice => ("", "practice"),
            Place::Teach => ("", "teach"),
            Place::Rules => ("../", "rules"),
        };
        let (links, main) = (header_links(root, self.place), &self.main);
        let (title, description) = (escaped(&self.title), escaped(self.description));
        format!(
            r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title} · Typewalk</title>
<meta name="description" content="{description}">
<link rel="icon" href="{root}icon.svg">
<link rel="stylesheet" href="{root}pages.css">
<script defer src="{root}old-browser.js"></script>
<script type="module" src="{root}{bundle}.js"></script>
<header><h1>Typewalk</h1><nav class="pages" aria-label="Pages">{links}</nav><div class="toolbar"></div></header>
<main class="{bundle}">{main}</main>
</html>
"#
        )
    }
}
