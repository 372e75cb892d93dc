//! Pick each next step of a trace.

use super::Set;
use super::subject::Subject;
use crate::block::Block;
use crate::quiz::{Question, question};
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::worksheet::{code, math, plain, rich};
use typewalk_core::view::{Frame, FrameRequest, Mark, Rich};
use typewalk_core::{Notation, Options, Trace};

const MOST_STEPS: u32 = 200;

struct Quiz {
    subject: Subject,
    trace: Trace,
}

pub fn set(block: &Block, options: Options) -> Set {
    let subject = Subject::of(block, options)?;
    if !(1..=MOST_STEPS).contains(&subject.overview.steps) {
        return Err(block.flaw(format!("a quiz needs a trace of 1 to {MOST_STEPS} steps")));
    }
    Ok(Box::new(Quiz { trace: Trace::new(&block.body, &options), subject }))
}

impl Quiz {
    fn taken(&self, work: &Work) -> u32 {
        self.trace.steps().min(work.moves.len() as u32)
    }

    fn frame(&self, step: u32) -> Frame {
        self.trace.frame(FrameRequest { step, ..FrameRequest::default() })
    }

    fn question(&self, work: &Work) -> Option<Question> {
        question(self.taken(work), &|step| self.trace.heading(step))
    }

    fn told(&self, step: u32) -> Rich {
        let Frame { title, narration, .. } = self.frame(step);
        rich![title, ". ", narration]
    }
}

impl Task for Quiz {
    fn prompt(&self) -> Rich {
        rich!["Play the algorithm's part: pick each step before it is taken."]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, work: &Work) -> Vec<SheetRow> {
        let Some(Question { text, guesses }) = self.question(work) else { return Vec::new() };
        let taken = self.taken(work);
        let guesses = guesses.into_iter().map(|guess| Pick::new(plain(&guess.label), guess.label));
        let text = rich![format!("Step {} of {}. ", taken + 1, self.trace.steps()), text];
        let items = [Item::Text { text }, Item::pick(Control::Buttons, "step", "The next step", guesses)];
        let Frame { work: panel, range, .. } = self.frame(taken);
        let mut rows = vec![SheetRow { range, ..SheetRow::new(RowStyle::Stacked, items) }];
        rows.extend((!panel.rows.is_empty()).then(|| SheetRow::text(RowStyle::Heading, rich![panel.title])));
        rows.extend(panel.rows.into_iter().map(|row| {
            let style = if row.mark == Mark::Done { RowStyle::Past } else { RowStyle::Listed };
            SheetRow {
                range: row.range,
                ..SheetRow::text(style, rich![math("\u{2003}".repeat(row.indent as usize)), row.content])
            }
        }));
        rows
    }

    fn judge(&self, work: &Work) -> Judgement {
        let (step, last) = (self.taken(work) + 1, self.trace.steps());
        let Some(Question { guesses, .. }) = self.question(work) else {
            return Verdict::right(self.told(last)).into();
        };
        let verdict =
            match guesses.into_iter().find(|guess| plain(&guess.label).trim() == work.answer("step")) {
                None => return Verdict::unread(rich!["Pick one of the steps."]).into(),
                Some(guess) => match guess.objection {
                    Some(objection) => return Verdict::wrong(objection).into(),
                    None if step == last => Verdict::right(self.told(step)),
                    None => Verdict::onward(self.told(step)),
                },
            };
        Judgement { percent: 100 * step / last, step: Some(work.answer("step").into()), ..verdict.into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let mut outline = self.frame(0).narration;
        outline
            .last_mut()
            .into_iter()
            .for_each(|last| last.text = last.text.replace(" Step forward to begin.", ""));
        vec![outline]
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        let headings = (1..=self.trace.steps()).filter_map(|step| Some((step, self.trace.heading(step)?)));
        headings.map(|(step, it)| rich![format!("{step}. {}: ", it.title), it.about]).collect()
    }

    fn is_worked(&self) -> bool {
        true
    }

    fn paper_prompt(&self) -> Rich {
        let algorithm = code(self.subject.overview.algorithm.name());
        rich![
            "List the steps that the algorithm ",
            algorithm,
            " takes: for each, its rule and what it is about."
        ]
    }

    fn mark(&self, work: &Work) -> Judgement {
        let mut replayed = Work::default();
        for step in &work.moves {
            let mut guesses = self.question(&replayed).into_iter().flat_map(|question| question.guesses);
            if !guesses.any(|guess| guess.objection.is_none() && plain(&guess.label).trim() == step) {
                break;
            }
            replayed.moves.push(step.clone());
        }
        replayed.answers.clone_from(&work.answers);
        Judgement { percent: 100 * self.taken(&replayed) / self.trace.steps(), ..self.judge(&replayed) }
    }

    fn model(&self, work: &Work) -> Answers {
        let guesses = self.question(work).into_iter().flat_map(|question| question.guesses);
        let right: String =
            guesses.filter(|guess| guess.objection.is_none()).map(|guess| plain(&guess.label)).collect();
        answers([("step", &right)])
    }
}
