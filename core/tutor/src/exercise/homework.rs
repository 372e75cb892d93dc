//! A student's copy of an exercise. It holds no solution, and its only help is the hints.

use super::Exercise;
use crate::block::{AuthorError, Block, Field};
use crate::fingerprint::fingerprint;
use crate::sheet::{Item, Outcome, Verdict};
use crate::task::Judgement;
use crate::work::Work;
use typewalk_core::view::worksheet::rich;

/// The fields that give an answer away.
const SECRETS: [&str; 5] = ["solution", "note", "hidden", "right", "wrong"];
/// The kinds of which nothing can be judged without those.
const KEYED: [&str; 2] = ["choice", "open"];

/// The field `homework`. Students' copies hold it, so its values never change.
#[derive(Clone, Copy, PartialEq)]
pub enum Homework {
    /// The student is told whether an answer is right.
    Checked,
    /// They are told only whether it can be read.
    Unchecked,
}

impl Homework {
    pub fn read(field: &Field) -> Result<Homework, AuthorError> {
        match field.value.as_str() {
            "checked" => Ok(Homework::Checked),
            "unchecked" => Ok(Homework::Unchecked),
            _ => Err(field.flaw("`homework` is `checked` or `unchecked`")),
        }
    }
}

impl Exercise {
    /// The block of a student's copy.
    pub fn copy(&self, is_checked: bool) -> String {
        let Block { fields, body, .. } = self.copied_block(is_checked);
        let line = |field: &Field| format!("{}: {}\n", field.name, field.value.replace('\n', "\n  "));
        format!("{}---\n{body}", fields.iter().map(line).collect::<String>())
    }

    /// Whether work with this fingerprint was done on the exercise as it is, or on its copy.
    pub fn has_fingerprint(&self, wanted: &str) -> bool {
        wanted == self.fingerprint
            || wanted == fingerprint(self.kind, &self.copied_block(false), &self.options)
    }

    fn copied_block(&self, is_checked: bool) -> Block {
        let mut block = self.block.clone();
        block.fields.retain(|field| !SECRETS.contains(&field.name.as_str()));
        let mode = if is_checked && !KEYED.contains(&self.kind.name) { "checked" } else { "unchecked" };
        let added = self.task.stand_ins().into_iter().chain([("homework", mode.into())]);
        block.fields.extend(added.map(|(name, value)| Field { name: name.into(), value, line: 0 }));
        block
    }

    /// As much of a judgement as the student may see. A move is always judged, since the next depends on it.
    pub(super) fn disclosed(&self, judgement: Judgement, work: &Work) -> Judgement {
        if self.homework != Some(Homework::Unchecked) || self.is_stepwise() {
            return judgement;
        }
        if let Some(complaint) = self.task.unreadable(work) {
            return Verdict::unread(complaint).into();
        }
        let Judgement { verdict, mut parts, percent, .. } = judgement;
        // With a score, "not finished" would say that what is there is right.
        if verdict.outcome == Outcome::Unread && parts.is_empty() && percent == 0 {
            return verdict.into();
        }
        let rows = self.task.form(work);
        let is_filled = |input: &str| {
            let mut items = rows.iter().filter(|row| row.has_input(input)).flat_map(|row| &row.items);
            items.all(|item| !matches!(item, Item::Input { name, .. } if work.answer(name).is_empty()))
        };
        parts.retain(|(input, part)| part.outcome == Outcome::Unread && is_filled(input));
        let text = match parts.is_empty() {
            true => "Saved. It is marked after you hand it in.",
            false => "Saved, but not all of it can be read.",
        };
        Judgement { parts, ..Verdict::unread(rich![text]).into() }
    }
}
