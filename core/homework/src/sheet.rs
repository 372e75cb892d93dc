//! A sheet, and the variant of it that each student gets.

use std::rc::Rc;
use typewalk_lessons::handout::{Handout, Question};
use typewalk_lessons::{Built, Course, File, LessonError};
use typewalk_tutor::Exercise;
use typewalk_tutor::block::{AuthorError, Block};

/// How often an exercise is drawn, in search of one that can be set and that the variant does not have yet.
const MOST_DRAWS: usize = 8;

pub struct Sheet {
    pub(crate) handout: Handout,
    /// The exercises as a lesson has them. Those that are written out are the same in every variant.
    pub(crate) common: Vec<Rc<Exercise>>,
}

impl Sheet {
    /// Those of the files that have exercises; none, if there is a fault. `has_file` says whether the author has a
    /// file, such as a picture.
    pub fn read(files: &[File], has_file: &dyn Fn(&str) -> bool) -> (Vec<Sheet>, Built) {
        let (mut handouts, mut built) = Course::read(files).handouts(has_file);
        handouts.retain(|handout| !handout.questions.is_empty());
        if let (true, Some(first)) = (handouts.is_empty() && built.faults.is_empty(), files.first()) {
            let message =
                "there is no exercise here; write each in a block of the language `exercise`".into();
            built.faults.push(LessonError { file: first.name.clone(), line: 1, message });
        }
        if !built.faults.is_empty() {
            return (Vec::new(), built);
        }
        let sheets: Result<_, _> = handouts.into_iter().map(Sheet::new).collect();
        (sheets.map_err(|fault| built.faults.push(fault)).unwrap_or_default(), built)
    }

    fn new(handout: Handout) -> Result<Sheet, LessonError> {
        let set = |question: &Question| {
            set(&question.text, question).map_err(|flaw| fault(&handout, question, flaw))
        };
        Ok(Sheet { common: handout.questions.iter().map(set).collect::<Result<_, _>>()?, handout })
    }

    pub fn name(&self) -> &str {
        &self.handout.name
    }

    pub fn title(&self) -> &str {
        &self.handout.title
    }

    /// Such as `5 exercises, of which 3 are generated`.
    pub fn summary(&self) -> String {
        let (all, generated) = (self.common.len(), self.generated());
        let exercises = format!("{all} exercise{}", if all == 1 { "" } else { "s" });
        match generated {
            0 => format!("{exercises}, the same for every student"),
            1 => format!("{exercises}, of which 1 is generated"),
            _ => format!("{exercises}, of which {generated} are generated"),
        }
    }

    pub(crate) fn generated(&self) -> usize {
        self.handout.questions.iter().filter(|question| question.recipe.is_some()).count()
    }

    /// Marking draws a variant again, so what a name and a variant give must never change.
    pub(crate) fn variant(&self, variant: &str) -> Result<Vec<Rc<Exercise>>, LessonError> {
        let mut exercises: Vec<Rc<Exercise>> = Vec::new();
        for (question, common) in self.handout.questions.iter().zip(&self.common) {
            let Some(recipe) = &question.recipe else {
                exercises.push(common.clone());
                continue;
            };
            let draw = |nth: usize| {
                let seed = format!("{}\n{variant}\n{}\n{nth}", self.name(), question.id);
                set(&recipe.draw(&seed)?, question)
            };
            let is_new =
                |drawn: &Rc<Exercise>| exercises.iter().all(|earlier| earlier.body() != drawn.body());
            let found = (0..MOST_DRAWS).find_map(|nth| draw(nth).ok().filter(is_new));
            let drawn =
                found.map_or_else(|| draw(0), Ok).map_err(|flaw| fault(&self.handout, question, flaw))?;
            exercises.push(drawn);
        }
        Ok(exercises)
    }
}

fn set(text: &str, question: &Question) -> Result<Rc<Exercise>, AuthorError> {
    Exercise::new(&Block::parse(text)?, question.options).map(Rc::new)
}

fn fault(handout: &Handout, question: &Question, flaw: AuthorError) -> LessonError {
    LessonError { file: handout.file.clone(), line: question.line, message: flaw.message }
}
