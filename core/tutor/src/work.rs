//! What a student has done on one exercise. The page stores it, so it may only gain optional fields.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// In bytes.
pub(crate) const LONGEST_ANSWER: usize = 20_000;

pub type Answers = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Work {
    /// By the name of their input. Ticked boxes are joined by spaces.
    pub answers: Answers,
    /// The steps that were taken rightly, in the kinds that go step by step.
    pub moves: Vec<String>,
    /// How many stages of help were asked for.
    pub hints: u32,
    /// Whether the answers have been checked since they last changed.
    pub checked: bool,
    /// The best so far, from 0 to 100. Only a solved exercise has 100.
    pub percent: u32,
    /// The most help that was seen before it was first solved.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub helped: Option<Helped>,
    /// That of the exercise which the work was done on, by which a rewritten one is told.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub fingerprint: Option<String>,
}

/// The stages of help, the least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Helped {
    Hints,
    Trace,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Action {
    Show,
    Check,
    Hint,
    Undo,
    /// Clears all but the best score and the record of help.
    Reset,
}

impl Work {
    /// Its answers, to be judged afresh. Scores, moves and hints belong to the exercise as it was.
    pub(crate) fn carried_over(self) -> Work {
        Work { answers: self.answers, checked: self.checked && self.moves.is_empty(), ..Work::default() }
    }

    pub fn answer(&self, name: &str) -> &str {
        self.answers.get(name).map_or("", |answer| answer.trim())
    }

    pub fn has_ticked(&self, name: &str, value: &str) -> bool {
        self.answer(name).split(' ').any(|ticked| ticked == value)
    }
}

pub(crate) fn answers<const COUNT: usize>(pairs: [(&str, &str); COUNT]) -> Answers {
    pairs.into_iter().map(|(name, answer)| (name.into(), answer.into())).collect()
}
