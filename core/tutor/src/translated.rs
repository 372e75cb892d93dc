//! An exercise and its translations share one entry of progress. Each has answers and moves of its own there,
//! whose names start with its language, so that a change of language loses nothing.

use crate::sheet::{Item, Sheet};
use crate::work::{Answers, Work};

const MARK: char = '§';

/// The answers and the moves of the other languages.
#[derive(Default)]
pub struct Aside {
    answers: Answers,
    moves: Vec<String>,
}

/// What the names of a translation's answers start with. The exercise as it was written has nothing.
pub fn prefix(language: &str) -> String {
    format!("{MARK}{language} ")
}

/// Leaves in the work what is of one language, without its prefix.
pub fn set_aside(work: &mut Work, prefix: &str) -> Aside {
    let own = |name: &str| name.strip_prefix(prefix).filter(|rest| !rest.starts_with(MARK)).map(String::from);
    let mut aside = Aside::default();
    for (name, answer) in std::mem::take(&mut work.answers) {
        match own(&name) {
            Some(name) => work.answers.insert(name, answer),
            None => aside.answers.insert(name, answer),
        };
    }
    for step in std::mem::take(&mut work.moves) {
        match own(&step) {
            Some(step) => work.moves.push(step),
            None => aside.moves.push(step),
        }
    }
    aside
}

impl Work {
    /// Whether any of it was done on a translation.
    pub fn has_translations(&self) -> bool {
        self.answers.keys().chain(&self.moves).any(|name| name.starts_with(MARK))
    }
}

impl Aside {
    pub fn is_empty(&self) -> bool {
        self.answers.is_empty() && self.moves.is_empty()
    }

    pub fn restore(mut self, sheet: &mut Sheet, prefix: &str) {
        let answers = std::mem::take(&mut sheet.work.answers).into_iter();
        self.answers.extend(answers.map(|(name, answer)| (format!("{prefix}{name}"), answer)));
        self.moves.extend(sheet.work.moves.iter().map(|step| format!("{prefix}{step}")));
        (sheet.work.answers, sheet.work.moves) = (self.answers, self.moves);
        for row in &mut sheet.rows {
            let inputs = row.items.iter_mut().filter_map(|item| match item {
                Item::Input { name, .. } => Some(name),
                Item::Text { .. } => None,
            });
            inputs.chain(row.when.as_mut().map(|(name, _)| name)).for_each(|name| name.insert_str(0, prefix));
        }
    }
}
