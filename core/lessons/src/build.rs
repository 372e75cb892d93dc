//! From a course to its pages.

use crate::course::{Course, File};
use crate::html::{block, page, prose};
use crate::lesson::Lesson;
use crate::links::Links;
use crate::site::{Built, LessonError, Site};
use typewalk_tutor::block::AuthorError;

impl Course {
    /// `has_file` says whether the author has a file at a path, which starts from the course's folder.
    pub fn build(&self, site: &Site, has_file: &dyn Fn(&str) -> bool) -> Built {
        let mut built = Built::default();
        for (index, lesson) in self.lessons.iter().enumerate() {
            let mut doubts = lesson.doubts.clone();
            let mut links =
                Links { course: self, lesson, site, has_file, built: &mut built, doubts: &mut doubts };
            let translates = lesson.front.translate.or(self.lessons[0].front.translate) == Some(true);
            let (prose, mut flaws) = prose::write(&mut links, &|index| {
                block::write(lesson, index, &self.progress_key(lesson), translates)
            });
            flaws.extend(lesson.flaws.iter().cloned());
            built.faults.extend(placed(flaws, lesson));
            built.doubts.extend(placed(doubts, lesson));
            let text = page::write(self, index, site, &prose);
            built.pages.push(File { name: format!("{}.html", lesson.slug), text });
        }
        built
    }
}

pub(crate) fn placed(mut flaws: Vec<AuthorError>, lesson: &Lesson) -> impl Iterator<Item = LessonError> {
    flaws.sort_by_key(|flaw| flaw.line);
    flaws.into_iter().map(|flaw| LessonError {
        file: lesson.file.clone(),
        line: flaw.line + 1,
        message: flaw.message,
    })
}
