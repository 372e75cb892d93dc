//! Each student's copy and its worked solutions, as documents.

mod html;
mod latex;
mod runs;
mod typst;

pub use html::as_lesson;

use crate::names::words;
use crate::roster::Student;
use crate::sheet::Sheet;
use crate::table;
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use typewalk_lessons::handout::Handout;
use typewalk_lessons::{File, LessonError};
use typewalk_tutor::Exercise;
use typewalk_tutor::paper::Line;

/// Each has documents, and so needs the sheet's pictures. Only the second is for students' eyes.
pub const FOLDERS: [&str; 3] = ["", "students/", "solutions/"];
/// Where the students' pages look for Typewalk's files, unless they are given a site.
pub const WIDGET_FOLDER: &str = "students/typewalk/";
/// In bytes: of the stem of a file's name.
const LONGEST_STEM: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SheetFormat"))]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Html,
    Latex,
    Typst,
}

/// What differs from format to format. Whatever a name or a program says stays text in each.
trait Markup {
    fn extension(&self) -> &'static str;

    /// The sheet's text: what comes before each exercise, and after the last.
    fn text(&self, handout: &Handout) -> Vec<String>;

    /// `is_whole` asks that no page end within it.
    fn exercise(&self, heading: &Heading, lines: &[Line], is_whole: bool) -> String;

    /// What starts a new page, under a line that says whose it is. With no owner, that has room for a name.
    fn copy(&self, owner: &str, remark: &str, body: &str) -> String;

    fn document(&self, title: &str, copies: &str) -> String;
}

struct Heading {
    title: String,
    /// Empty if every exercise has one point.
    points: String,
}

/// One exercise, set.
struct Set {
    title: String,
    blank: String,
    worked: String,
    /// The block of the student's copy.
    block: String,
}

pub struct Printer {
    sheet: Sheet,
    format: Format,
    /// The address of Typewalk's files, from a student's page.
    root: String,
    text: Vec<String>,
    /// The exercises that are the same for everyone, by their index.
    written: BTreeMap<usize, Rc<Set>>,
    stems: BTreeSet<String>,
    /// Every copy so far.
    all: String,
    list: Vec<Vec<String>>,
}

impl Format {
    fn markup(self) -> &'static dyn Markup {
        match self {
            Format::Html => &html::Html,
            Format::Latex => &latex::Latex,
            Format::Typst => &typst::Typst,
        }
    }
}

impl Printer {
    /// `site` is the address of a site that has Typewalk's files, if they are not to lie beside the pages.
    pub fn new(sheet: Sheet, format: Format, site: Option<&str>) -> Printer {
        Printer {
            text: format.markup().text(&sheet.handout),
            root: site.map_or("typewalk/".into(), folder_of),
            sheet,
            format,
            written: BTreeMap::new(),
            stems: BTreeSet::new(),
            all: String::new(),
            list: vec![["name", "id", "copy", "solutions"].map(String::from).into()],
        }
    }

    /// A student's copy, and its solutions.
    pub fn print(&mut self, student: &Student) -> Result<[File; 2], LessonError> {
        let exercises = self.sheet.variant(&student.variant)?;
        let sets: Vec<_> = exercises.iter().enumerate().map(|(nth, it)| self.set(nth, it)).collect();
        let (markup, owner, handout) = (self.format.markup(), student.label(), &self.sheet.handout);
        let blank = markup.copy(&owner, "", &filled(&self.text, &|nth| sets[nth].blank.clone()));
        let own = match self.format {
            Format::Html => {
                let body = filled(&self.text, &|nth| html::live(handout, &student.variant, nth, &sets[nth]));
                html::to_solve(handout, student, &self.root, &body)
            }
            _ => markup.document(&handout.title, &blank),
        };
        let worked = markup.copy(&owner, "Solutions", &filled(&self.text, &|nth| sets[nth].worked.clone()));
        let solutions = markup.document(&format!("Solutions · {}", handout.title), &worked);
        self.all += &blank;
        let stem = self.stem(student);
        let [copy, key] =
            [FOLDERS[1], FOLDERS[2]].map(|folder| format!("{folder}{stem}.{}", markup.extension()));
        self.list.push(vec![student.name.clone(), student.id().into(), copy.clone(), key.clone()]);
        Ok([File { name: copy, text: own }, File { name: key, text: solutions }])
    }

    /// All the copies as one document to print, and a list of whose each file is.
    pub fn finish(self) -> [File; 2] {
        let markup = self.format.markup();
        let all = markup.document(self.sheet.title(), &self.all);
        // Without the mark, Excel misreads accents.
        let list = format!("\u{FEFF}{}", table::csv(&self.list));
        [
            File { name: format!("all-students.{}", markup.extension()), text: all },
            File { name: "students.csv".into(), text: list },
        ]
    }

    fn set(&mut self, nth: usize, exercise: &Exercise) -> Rc<Set> {
        if let Some(set) = self.written.get(&nth) {
            return set.clone();
        }
        let (markup, questions) = (self.format.markup(), &self.sheet.handout.questions);
        let points = match questions[nth].points {
            _ if questions.iter().all(|question| question.points == 1.) => String::new(),
            1. => "1 point".into(),
            points => format!("{points} points"),
        };
        let title = format!("Exercise {} · {}", nth + 1, exercise.title().replace('`', ""));
        let heading = Heading { title, points };
        let set = Rc::new(Set {
            blank: markup.exercise(&heading, &exercise.printed(), true),
            worked: markup.exercise(&heading, &exercise.worked(), false),
            block: exercise.copy(self.sheet.handout.has_feedback),
            title: html::live_title(nth, exercise, &heading),
        });
        if questions[nth].recipe.is_none() {
            self.written.insert(nth, set.clone());
        }
        set
    }

    /// Of letters, digits and `-`, and no other student's, even where capitals make no difference.
    fn stem(&mut self, student: &Student) -> String {
        let mut stem = words(&student.label()).join("-");
        stem.truncate(stem.floor_char_boundary(LONGEST_STEM));
        let device = stem.trim_end_matches(|c: char| c.is_numeric());
        if stem.is_empty() {
            stem = "sheet".into();
        } else if ["con", "prn", "aux", "nul", "com", "lpt"].contains(&device) {
            // Windows keeps these names for itself.
            stem += "-sheet";
        }
        let numbered = (2..).map(|nth| format!("{stem}-{nth}"));
        [stem.clone()]
            .into_iter()
            .chain(numbered)
            .find(|stem| self.stems.insert(stem.clone()))
            .unwrap_or_default()
    }
}

/// A sheet's text, with an exercise between each piece and the next.
fn filled(text: &[String], exercise: &dyn Fn(usize) -> String) -> String {
    let pieces = text.iter().enumerate();
    pieces.map(|(nth, piece)| nth.checked_sub(1).map(exercise).unwrap_or_default() + piece).collect()
}

/// People copy the address of whichever page of the site they are on.
fn folder_of(site: &str) -> String {
    let site = site.split(['#', '?']).next().unwrap_or_default();
    let folder =
        site.rsplit_once('/').filter(|(_, last)| last.ends_with(".html")).map_or(site, |(folder, _)| folder);
    format!("{}/", folder.trim_end_matches('/'))
}
