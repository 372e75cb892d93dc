//! Where a course is built for, and what a build gives.

use crate::course::File;
use std::collections::BTreeSet;
use std::fmt;

/// Where a course stands.
pub struct Site {
    /// The address of the folder with Typewalk's files, from a lesson, with its last `/`.
    pub root: String,
    /// Without one, the header has the course's name.
    pub header: Option<Header>,
}

pub struct Header {
    pub name: String,
    /// HTML.
    pub links: String,
}

#[derive(Default)]
pub struct Built {
    /// Each has the name of its file, and its HTML.
    pub pages: Vec<File>,
    /// The course's other files that its lessons link to.
    pub attachments: BTreeSet<String>,
    /// The pages of Typewalk's own that they link to.
    pub site_pages: BTreeSet<String>,
    /// In the order of the lessons, and of their lines.
    pub faults: Vec<LessonError>,
    /// What may be a mistake, and does not stop a build.
    pub doubts: Vec<LessonError>,
}

/// An author's mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonError {
    pub file: String,
    /// From 1.
    pub line: usize,
    pub message: String,
}

impl fmt::Display for LessonError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.file, self.line, self.message)
    }
}
