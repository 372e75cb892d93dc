//! A course of Markdown files, checked and set as pages. Text in, text out: the caller does the I/O.
//! Not a stable interface; the format of the files, which docs/instructors/lessons.md gives, is one.
#![doc(hidden)]

mod anchors;
mod build;
mod course;
mod escape;
mod front;
pub mod handout;
mod html;
mod lesson;
mod links;
mod live;
mod math;
mod packer;
pub mod scorm;
mod settings;
mod site;
mod slips;
mod translation;

pub use course::{Course, Example, File, is_lesson};
pub use escape::escaped;
pub use packer::Packer;
pub use site::{Built, Header, LessonError, Site};

/// The course that `typewalk lessons new` writes: each file's name and text.
pub const STARTER: [(&str, &str); 3] = [
    ("index.md", include_str!("../starter/index.md")),
    ("01-a-first-type.md", include_str!("../starter/01-a-first-type.md")),
    ("02-polymorphism.md", include_str!("../starter/02-polymorphism.md")),
];
