//! Write an answer that no machine can judge, and compare it with the author's.

use super::Set;
use crate::block::Block;
use crate::sheet::{Control, Item, Outcome, SheetRow, Verdict};
use crate::task::{Judgement, Task};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::rich;
use typewalk_core::{Notation, Options};

struct Open {
    solution: String,
}

pub fn set(block: &Block, _: Options) -> Set {
    let solution =
        block.value("solution").filter(|solution| !solution.is_empty() && block.field("prompt").is_some());
    let solution = solution.or(block.field("homework").map(|_| ""));
    let solution =
        solution.ok_or_else(|| block.flaw("an `open` exercise needs a `prompt` and a `solution`"))?;
    Ok(Box::new(Open { solution: solution.into() }))
}

impl Task for Open {
    fn prompt(&self) -> Rich {
        Rich::new()
    }

    fn notation(&self) -> Notation {
        Notation::Textbook
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        vec![SheetRow::input(Item::input(Control::Prose, "answer", "Your answer"))]
    }

    fn judge(&self, work: &Work) -> Judgement {
        match work.answer("answer") {
            "" => Verdict::unread(rich!["Write your own answer first, however rough."]),
            _ => Verdict { outcome: Outcome::Compared, ..Verdict::right(rich![&*self.solution]) },
        }
        .into()
    }

    fn solution(&self) -> Vec<Rich> {
        vec![rich![&*self.solution]]
    }

    fn model(&self, _: &Work) -> Answers {
        answers([("answer", &self.solution)])
    }
}
