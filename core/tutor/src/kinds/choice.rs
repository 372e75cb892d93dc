//! Pick one of the author's answers, each of which has its reason.

use super::Set;
use crate::block::{Block, Field};
use crate::dice::Dice;
use crate::sheet::{Control, Item, Pick, SheetRow, Verdict};
use crate::task::{Judgement, Task};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::rich;
use typewalk_core::{Notation, Options};

struct Choice(Vec<Answer>);

struct Answer {
    /// It is also what is stored, so that answers can be reordered.
    text: String,
    reason: String,
    is_right: bool,
}

pub fn set(block: &Block, _: Options) -> Set {
    if let Some(option) = block.field("option") {
        block.field("homework").ok_or_else(|| option.flaw("write each answer as `right` or `wrong`"))?;
        let unkeyed =
            |field: &Field| Answer { text: field.value.clone(), reason: String::new(), is_right: false };
        return Ok(Box::new(Choice(block.all("option").map(unkeyed).collect())));
    }
    let mut all: Vec<Answer> = Vec::new();
    for field in block.fields.iter().filter(|field| matches!(&*field.name, "right" | "wrong")) {
        let parts = field.value.split_once("==>").map(|(text, reason)| (text.trim(), reason.trim()));
        let Some((text, reason)) = parts.filter(|(text, reason)| !text.is_empty() && !reason.is_empty())
        else {
            return Err(field.flaw("write a choice as `answer ==> why`"));
        };
        if all.iter().any(|earlier| earlier.text == text) {
            return Err(field.flaw("this answer is given twice"));
        }
        all.push(Answer { text: text.into(), reason: reason.into(), is_right: field.name == "right" });
    }
    if block.field("right").is_none() || block.field("wrong").is_none() {
        return Err(block.flaw("a `choice` needs a `right` answer and a `wrong` one"));
    }
    // Authors write the right answer first. One such as "None of the above" keeps its place at the end.
    let refers_back =
        |answer: &Answer| ["of the above", "of these"].iter().any(|it| answer.text.contains(it));
    let texts: String = all.iter().map(|answer| answer.text.as_str()).collect();
    let movable = all.iter().rposition(|answer| !refers_back(answer)).map_or(0, |last| last + 1);
    Dice::of_text(&(texts + &block.body)).shuffle(&mut all[..movable]);
    Ok(Box::new(Choice(all)))
}

impl Task for Choice {
    fn prompt(&self) -> Rich {
        rich!["Which of these is right?"]
    }

    fn notation(&self) -> Notation {
        Notation::Textbook
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let choices = self.0.iter().map(|answer| Pick::new(&answer.text, rich![&*answer.text]));
        vec![SheetRow::input(Item::pick(Control::Radios, "choice", "Your answer", choices))]
    }

    fn judge(&self, work: &Work) -> Judgement {
        match self.0.iter().find(|answer| answer.text == work.answer("choice")) {
            Some(answer) if answer.is_right => Verdict::right(rich![&*answer.reason]),
            Some(answer) => Verdict::wrong(rich![&*answer.reason]),
            None => Verdict::unread(rich!["Pick an answer first."]),
        }
        .into()
    }

    fn solution(&self) -> Vec<Rich> {
        self.0.iter().filter(|it| it.is_right).flat_map(|it| [rich![&*it.text], rich![&*it.reason]]).collect()
    }

    fn stand_ins(&self) -> Vec<(&'static str, String)> {
        self.0.iter().map(|answer| ("option", answer.text.clone())).collect()
    }

    fn model(&self, _: &Work) -> Answers {
        answers([("choice", self.0.iter().find(|answer| answer.is_right).map_or("", |answer| &answer.text))])
    }
}
