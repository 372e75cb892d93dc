//! How the class did on one exercise, and its commonest wrong answers.

use super::Cell;
use crate::names::one_line;
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use typewalk_core::view::worksheet::plain;
use typewalk_core::view::{Fragment, Rich};
use typewalk_tutor::{Mark, Mistake};

const MOST_GROUPS: usize = 5;
/// In characters. A reason may quote a student's answer.
const LONGEST_REASON: usize = 600;

/// Backticks mark code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Tally {
    /// The exercise, and how many had it right.
    pub title: String,
    pub wrong: Vec<WrongAnswer>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct WrongAnswer {
    /// How many students gave it.
    pub count: usize,
    pub answer: String,
    pub reason: Rich,
}

impl WrongAnswer {
    /// On one line, with `_` around what the page underlines.
    pub(super) fn plain_reason(&self) -> String {
        let run = |run: &[Fragment]| match run[0].changed {
            true => format!("_{}_", plain(&run.to_vec())),
            false => plain(&run.to_vec()),
        };
        let text: String = self.reason.chunk_by(|one, next| one.changed == next.changed).map(run).collect();
        one_line(&text, LONGEST_REASON)
    }
}

/// Where each student has an exercise of their own, answers are alike if they are wrong for a like reason.
pub fn tally(name: &str, cells: &[&Cell], is_generated: bool) -> Tally {
    let mut groups: BTreeMap<&str, WrongAnswer> = BTreeMap::new();
    let (mut right, mut blank) = (0, 0);
    for cell in cells {
        let Mark::Judged { percent, mistakes } = &cell.mark else {
            blank += 1;
            continue;
        };
        right += usize::from(*percent == 100);
        let mut counted = BTreeSet::new();
        for Mistake { answer, reason, meaning, pattern } in mistakes {
            let key = if is_generated { pattern } else { meaning };
            let example = || match is_generated {
                true => format!("for example {}, for `{}`", one_line(answer, 200), cell.body),
                false => one_line(answer, 200),
            };
            let first = || WrongAnswer { count: 0, answer: example(), reason: shortened(reason) };
            groups.entry(key).or_insert_with(first).count += usize::from(counted.insert(key));
        }
    }
    let mut wrong: Vec<_> = groups.into_values().collect();
    wrong.sort_by_key(|group| Reverse(group.count));
    wrong.truncate(MOST_GROUPS);
    let blank = if blank > 0 { format!(", {blank} not answered") } else { String::new() };
    Tally { title: format!("{name}: {right} of {} right{blank}", cells.len()), wrong }
}

fn shortened(reason: &Rich) -> Rich {
    let mut left = LONGEST_REASON;
    let kept = reason.iter().map_while(|fragment| {
        let text: String = fragment.text.chars().take(left).collect();
        left -= text.chars().count();
        (!text.is_empty()).then_some(Fragment { text, ..*fragment })
    });
    kept.collect()
}
