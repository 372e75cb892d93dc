//! The lessons of a folder, in order.

use crate::anchors::{composed, slug};
use crate::lesson::Lesson;
use crate::live::Kind;
use typewalk_core::Options;

pub const FRONT_PAGE: &str = "index";

pub struct File {
    /// Within the course's folder.
    pub name: String,
    pub text: String,
}

pub struct Course {
    /// The front page is the first.
    pub(crate) lessons: Vec<Lesson>,
}

/// The body of a live block.
pub struct Example<'a> {
    /// The block's language, or an exercise's kind.
    pub kind: &'a str,
    pub is_exercise: bool,
    pub body: &'a str,
    pub options: Options,
}

/// Whether a file of a course's folder is one of its pages.
pub fn is_lesson(name: &str) -> bool {
    let name = name.to_lowercase();
    let is_markdown = |(stem, extension)| stem != "readme" && ["md", "markdown"].contains(&extension);
    !name.starts_with(['.', '_']) && name.rsplit_once('.').is_some_and(is_markdown)
}

/// The number that a file's name starts with, and the rest of its stem.
fn parts(name: &str) -> (Option<u64>, &str) {
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let (digits, rest) = stem.split_at(stem.find(|c: char| !c.is_ascii_digit()).unwrap_or(stem.len()));
    let rest = rest.strip_prefix(['-', '_', '.', ' ']).filter(|rest| !digits.is_empty() && !rest.is_empty());
    (digits.parse().ok(), rest.unwrap_or(stem))
}

impl Course {
    pub fn read(files: &[File]) -> Course {
        let mut files: Vec<_> = files.iter().map(|file| (parts(&file.name), file)).collect();
        let is_front = |stem: &str| stem.eq_ignore_ascii_case(FRONT_PAGE);
        files
            .sort_by_key(|&((number, stem), file)| (!is_front(stem), number.unwrap_or(u64::MAX), &file.name));
        let mut lessons = Vec::new();
        if !files.first().is_some_and(|((_, stem), _)| is_front(stem)) {
            lessons.push(Lesson::read("", FRONT_PAGE, "# Lessons"));
        }
        let mut numbers = 1..;
        for ((_, stem), file) in files {
            let mut lesson =
                Lesson::read(&file.name, if is_front(stem) { FRONT_PAGE } else { stem }, &file.text);
            // Some file systems do not tell capitals from small letters.
            if let Some(other) = lessons.iter().find(|other| other.slug.to_lowercase() == stem.to_lowercase())
            {
                lesson.flaw(0, format!("this and {} would both become {stem}.html; rename one", other.file));
            }
            if let Some(field) = lesson.front.course.as_ref().filter(|_| !is_front(stem)) {
                lesson.flaw(field.line, "`course` belongs in the front matter of index.md");
            }
            lesson.number = (lesson.front.numbered && !is_front(stem)).then(|| numbers.next()).flatten();
            lessons.push(lesson);
        }
        Course { lessons }
    }

    /// Whether a build writes a page of this name, on a file system that does not tell capitals from small letters.
    pub fn has_page(&self, name: &str) -> bool {
        let name = composed(name).to_lowercase();
        let is_page = |stem| self.lessons.iter().any(|lesson| composed(&lesson.slug).to_lowercase() == stem);
        name.strip_suffix(".html").is_some_and(is_page)
    }

    pub fn title(&self) -> &str {
        &self.lessons[0].title
    }

    pub fn examples(&self) -> impl Iterator<Item = Example<'_>> {
        self.lessons.iter().flat_map(|lesson| &lesson.blocks).map(|live| Example {
            kind: live.block.value("kind").unwrap_or(live.kind.language()),
            is_exercise: live.kind == Kind::Exercise,
            body: &live.block.body,
            options: live.settings.options(),
        })
    }

    /// The name that progress is kept under, if that follows the title for want of a field `course`.
    pub fn name_from_title(&self) -> Option<String> {
        self.lessons[0].front.course.is_none().then(|| self.name())
    }

    fn name(&self) -> String {
        let front = &self.lessons[0];
        front.front.course.as_ref().map_or_else(|| slug(&front.title), |field| field.value.clone())
    }

    /// What a lesson's progress is kept under.
    pub(crate) fn progress_key(&self, lesson: &Lesson) -> String {
        format!("{}/{}", self.name(), lesson.slug)
    }
}
