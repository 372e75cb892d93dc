//! What each kind of exercise must be able to do.

use crate::sheet::{Outcome, SheetRow, TraceOf, Verdict};
use crate::work::{Answers, Work};
use typewalk_core::Notation;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{agreeing, plain, rich};

pub trait Task {
    fn prompt(&self) -> Rich;

    fn notation(&self) -> Notation;

    fn form(&self, work: &Work) -> Vec<SheetRow>;

    /// The answers that the student starts from.
    fn start(&self) -> Answers {
        Answers::new()
    }

    fn judge(&self, work: &Work) -> Judgement;

    /// The gentlest first.
    fn hints(&self) -> Vec<Rich> {
        Vec::new()
    }

    fn trace(&self) -> Option<TraceOf> {
        None
    }

    /// The answer, for a reader.
    fn solution(&self) -> Vec<Rich>;

    /// Right answers to the form as it stands.
    fn model(&self, work: &Work) -> Answers;

    /// The prompt for a student who has a pen, and no buttons.
    fn paper_prompt(&self) -> Rich {
        self.prompt()
    }

    /// Whether [`Self::solution`] is the whole working, so that the steps of the trace would add nothing.
    fn is_worked(&self) -> bool {
        false
    }

    /// Working that is in neither the solution nor the trace.
    fn reasons(&self) -> Vec<Rich> {
        Vec::new()
    }

    /// The fields that a student's copy has in place of those that give the answer away.
    fn stand_ins(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    /// Why a part of an answer cannot be read, if [`Self::judge`] may speak of another part first.
    fn unreadable(&self, _work: &Work) -> Option<Rich> {
        None
    }

    /// Judges work that was handed in, whose moves may have been made up.
    fn mark(&self, work: &Work) -> Judgement {
        self.judge(work)
    }

    /// The same answers, spelled in one way for each meaning.
    fn normalized(&self, work: &Work) -> Work {
        work.clone()
    }

    /// Checks the field `solution`, unless [`Self::model`] is made of that.
    fn check_claim(&self, _solution: &str) -> Result<(), String> {
        Ok(())
    }

    /// Checks that these answers solve it.
    fn check_answers(&self, answers: Answers) -> Result<(), String> {
        let Judgement { verdict, parts, .. } = self.judge(&Work { answers, ..Work::default() });
        let wrong = parts.iter().map(|(_, part)| part).find(|part| part.outcome != Outcome::Right);
        if verdict.outcome == Outcome::Right { Ok(()) } else { Err(plain(&wrong.unwrap_or(&verdict).text)) }
    }
}

pub struct Judgement {
    pub verdict: Verdict,
    /// The verdicts on single rows, each under the name of one of the row's inputs.
    pub parts: Vec<(String, Verdict)>,
    /// How much is right, unless all is.
    pub percent: u32,
    /// A step to add to the student's moves.
    pub step: Option<String>,
}

impl From<Verdict> for Judgement {
    fn from(verdict: Verdict) -> Judgement {
        Judgement { verdict, parts: Vec::new(), percent: 0, step: None }
    }
}

impl Judgement {
    /// `noun` is what one part is called, and `praise` is said if all are right.
    pub fn of_parts(parts: Vec<(String, Verdict)>, noun: &str, praise: Rich) -> Judgement {
        let count = |outcome| parts.iter().filter(|(_, part)| part.outcome == outcome).count();
        let (right, all) = (count(Outcome::Right), parts.len());
        let tally = format!(
            "{right} of {all} {noun}{} {} right.",
            agreeing(all, "", "s"),
            agreeing(right, "is", "are")
        );
        let verdict = match count(Outcome::Wrong) {
            _ if right == all => Verdict::right(praise),
            0 => Verdict::unread(rich![tally, " Finish the rest."]),
            _ => Verdict::wrong(rich![tally, " Each wrong one has a reason under it."]),
        };
        Judgement { verdict, parts, percent: (100 * right / all.max(1)) as u32, step: None }
    }
}
