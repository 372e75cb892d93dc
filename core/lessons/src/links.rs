//! Checks what an author links to, and gives its address in the built course.

use crate::anchors::{composed, suggestion};
use crate::course::{Course, is_lesson};
use crate::lesson::Lesson;
use crate::site::{Built, Site};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use typewalk_core::System;
use typewalk_tutor::block::AuthorError;
use unicode_normalization::UnicodeNormalization;

const SITE_PAGES: [&str; 8] = [
    "index.html",
    "compare.html",
    "unify.html",
    "prove.html",
    "practice.html",
    "teach.html",
    "rules/index.html",
    "rules/library.html",
];

pub struct Links<'a> {
    pub course: &'a Course,
    /// Where the links are.
    pub lesson: &'a Lesson,
    pub site: &'a Site,
    pub has_file: &'a dyn Fn(&str) -> bool,
    pub built: &'a mut Built,
    pub doubts: &'a mut Vec<AuthorError>,
}

pub const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/');

pub fn address_of(lesson: &Lesson) -> String {
    format!("{}.html", utf8_percent_encode(&lesson.slug, UNSAFE))
}

impl Links<'_> {
    pub fn address(&mut self, written: &str, line: usize, is_image: bool) -> Result<String, String> {
        let scheme = written.split_once(':').filter(|(scheme, _)| !scheme.contains(['/', '#', '?']));
        match scheme.map(|(scheme, rest)| (scheme.to_lowercase(), rest)) {
            None => self.relative(written, line, is_image),
            Some((scheme, page)) if scheme == "typewalk" => self.site_page(page),
            Some((scheme, _)) if ["http", "https", "mailto"].contains(&scheme.as_str()) => Ok(written.into()),
            // The lesson has said what is wrong with it.
            Some(_) if written.starts_with("step:") => Ok(String::new()),
            Some((scheme, _)) => Err(format!(
                "a link cannot start with `{scheme}:`; use https, http, mailto, step or typewalk"
            )),
        }
    }

    fn site_page(&mut self, written: &str) -> Result<String, String> {
        let page = written.split('#').next().unwrap_or_default();
        let is_rules = |system: &System| page == format!("rules/{}.html", system.name());
        // The rules of the default system are the index.
        if !SITE_PAGES.contains(&page) && !System::ALL[1..].iter().any(is_rules) {
            return Err(format!("Typewalk has no page `{page}`; it has {}", SITE_PAGES.join(", ")));
        }
        self.built.site_pages.insert(page.into());
        Ok(format!("{}{written}", self.site.root))
    }

    fn relative(&mut self, written: &str, line: usize, is_image: bool) -> Result<String, String> {
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy();
        let (path, anchor) = written.split_once('#').unwrap_or((written, ""));
        let (path, anchor) = (decoded(path.split('?').next().unwrap_or_default()), decoded(anchor));
        let path = path.trim_start_matches("./");
        if written.is_empty() {
            return Err("this link has no address".into());
        }
        if path.starts_with("//") {
            return Ok(written.into());
        }
        if path.starts_with('/') || path.starts_with("../") {
            let outside = format!("`{path}` is outside the course's folder, so it is not copied");
            if is_image && (path.starts_with('.') || (self.has_file)(path)) {
                return Err(format!(
                    "{outside}; move the picture into that folder, or give its https address"
                ));
            }
            // It may be another page of the author's site.
            self.doubts.push(AuthorError { line, message: format!("{outside}; upload it yourself") });
            return Ok(written.into());
        }
        if path.contains(['\\', ':']) || path.split('/').any(|part| part == ".." || part == ".") {
            return Err(format!(
                "write `{path}` as a plain path within the course, such as `figures/tree.png`"
            ));
        }
        let file = [path.to_owned(), composed(path), path.nfd().collect()]
            .into_iter()
            .find(|name| (self.has_file)(name));
        let first = path.split('/').next().unwrap_or_default();
        if file.is_some() && self.course.has_page(first) {
            return Err(format!(
                "`{first}` is both in the course's folder and the page of a lesson; rename one"
            ));
        }
        let wanted = composed(path);
        let named = self.course.lessons.iter().find(|lesson| {
            composed(&lesson.file) == wanted || wanted.strip_suffix(".html") == Some(&composed(&lesson.slug))
        });
        match if path.is_empty() { Some(self.lesson) } else { named } {
            Some(lesson) => self.place_in(lesson, &anchor),
            None if is_lesson(path) => {
                let meant = suggestion(path, self.course.lessons.iter().map(|lesson| lesson.file.as_str()));
                Err(format!("there is no lesson `{path}`{meant}"))
            }
            None => {
                let file = file.ok_or_else(|| format!("the course's folder has no file `{path}`"))?;
                let ending = &written[written.find(['?', '#']).unwrap_or(written.len())..];
                let address = match file == path {
                    true => written.into(),
                    false => format!("{}{ending}", utf8_percent_encode(&file, UNSAFE)),
                };
                self.built.attachments.insert(file);
                Ok(address)
            }
        }
    }

    fn place_in(&self, lesson: &Lesson, anchor: &str) -> Result<String, String> {
        if anchor.is_empty() || lesson.is_unread {
            return Ok(address_of(lesson));
        }
        let page = if lesson.file == self.lesson.file { String::new() } else { address_of(lesson) };
        lesson.anchors.id(anchor).map(|id| format!("{page}#{id}")).ok_or_else(|| {
            let meant = suggestion(anchor, lesson.anchors.names());
            format!("{} has no heading or block `#{anchor}`{meant}", lesson.file)
        })
    }
}
