//! Judges work that was handed in. Only its answers and moves count, and never its score.

use super::{Exercise, MOST_MOVES, too_long};
use crate::sheet::{Control, Item, Outcome, SheetRow, Verdict};
use crate::task::Judgement;
use crate::translated;
use crate::work::Work;
use typewalk_core::view::worksheet::{plain, rich};
use typewalk_core::view::{Rich, Style};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    /// The student did not touch it.
    Blank,
    Judged {
        percent: u32,
        mistakes: Vec<Mistake>,
    },
    /// An answer that a person has to read.
    ToRead(String),
}

/// A wrong answer, or one wrong line of it. Backticks mark code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub answer: String,
    pub reason: Rich,
    /// The same for answers to one exercise that mean the same.
    pub meaning: String,
    /// The same for like mistakes in different exercises: the reason, without its types and code.
    pub pattern: String,
}

impl Exercise {
    pub fn mark(&self, work: &Work) -> Mark {
        let work = &mut work.clone();
        let aside = translated::set_aside(work, &self.prefix);
        work.checked &= aside.is_empty();
        if self.is_blank(work) {
            return Mark::Blank;
        }
        let moves = work.moves.iter().take(MOST_MOVES).cloned().collect();
        let work = Work { answers: work.answers.clone(), moves, ..Work::default() };
        if let Some(refusal) = too_long(&work) {
            return Mark::Judged { percent: 0, mistakes: vec![mistake(String::new(), &refusal.verdict, "")] };
        }
        let judgement = self.task.mark(&work);
        match judgement.verdict.outcome {
            Outcome::Right => Mark::Judged { percent: 100, mistakes: Vec::new() },
            Outcome::Compared => Mark::ToRead(String::from_iter(work.answers.into_values())),
            _ => {
                let (percent, normalized) = (judgement.percent.min(99), self.task.normalized(&work));
                let judgement = if normalized == work { judgement } else { self.task.mark(&normalized) };
                Mark::Judged { percent, mistakes: self.mistakes(judgement, &normalized) }
            }
        }
    }

    /// To tick nothing may be an answer, if it is checked.
    pub(super) fn is_blank(&self, work: &Work) -> bool {
        !work.checked
            && work.moves.is_empty()
            && (work.answers.is_empty() || work.answers == self.task.start())
    }

    /// Whether a person has to read its answers.
    pub fn is_to_read(&self) -> bool {
        self.kind.name == "open"
    }

    pub fn body(&self) -> &str {
        &self.block.body
    }

    fn mistakes(&self, Judgement { verdict, parts, .. }: Judgement, work: &Work) -> Vec<Mistake> {
        if self.is_stepwise() {
            let reason = rich!["Not all of the steps were taken."];
            let answer = "Unfinished".to_owned();
            return vec![Mistake { meaning: answer.clone(), pattern: answer.clone(), answer, reason }];
        }
        let mut rows = self.task.form(&Work { checked: true, ..work.clone() });
        rows.retain(|row| row.when.as_ref().is_none_or(|(input, value)| work.answer(input) == value));
        let of_rows = |rows: Vec<&SheetRow>, verdict: &Verdict, is_part: bool| {
            let given = Given::of(&rows, work)?;
            let label = if is_part { format!("{}: ", given.label) } else { String::new() };
            let mut mistake = mistake(format!("{label}{}", given.text), verdict, &label);
            // Ticks can be spelled in one way only.
            if !given.is_written {
                mistake.meaning.clone_from(&mistake.answer);
            } else if given.is_page {
                // Each student numbers the lines, and names the variables, in their own way.
                let subterms = verdict.text.iter().filter(|it| it.style == Style::Code);
                mistake.meaning = subterms.fold(mistake.pattern.clone(), |all, it| all + &it.text);
            }
            Some(mistake)
        };
        if parts.is_empty() {
            return Vec::from_iter(of_rows(rows.iter().collect(), &verdict, false));
        }
        let wrong = parts.iter().filter(|(_, part)| part.outcome != Outcome::Right);
        let rows_of = |input: &str| rows.iter().filter(|row| row.has_input(input)).collect();
        wrong.filter_map(|(input, part)| of_rows(rows_of(input), part, true)).collect()
    }
}

/// What a student put in some rows.
#[derive(Default)]
struct Given {
    /// That of the first input.
    label: String,
    text: String,
    /// Whether any of it was typed, and not picked.
    is_written: bool,
    is_page: bool,
}

impl Given {
    fn of(rows: &[&SheetRow], work: &Work) -> Option<Given> {
        let (mut given, mut texts) = (Given::default(), Vec::new());
        for (row, item) in rows.iter().flat_map(|row| row.items.iter().map(move |item| (row, item))) {
            let Item::Input { name, label, control, choices } = item else { continue };
            if given.label.is_empty() {
                given.label.clone_from(label);
            }
            let marked = |line: u32| work.answers.get(name)?.lines().nth(line as usize - 1);
            let answer = row.marked_line.and_then(marked).unwrap_or(work.answer(name));
            given.is_page |= *control == Control::Page;
            if choices.is_empty() && !answer.is_empty() {
                given.is_written = true;
                texts.push(format!("`{}`", answer.replace('`', "'")));
            }
            let is_box = *control == Control::Boxes;
            let picked =
                choices.iter().filter(|it| it.value == answer || is_box && work.has_ticked(name, &it.value));
            let picked: Vec<_> = picked.map(|pick| plain(&pick.label)).collect();
            texts.extend((is_box && picked.is_empty()).then(|| "nothing ticked".into()));
            texts.extend(picked);
        }
        given.text = texts.join(", ");
        (!texts.is_empty()).then_some(given)
    }
}

/// `place` tells the lines of one exercise apart.
fn mistake(answer: String, verdict: &Verdict, place: &str) -> Mistake {
    let reason = verdict.text.clone();
    let words = verdict.text.iter().filter(|it| it.style == Style::Prose).flat_map(|it| it.text.chars());
    let pattern = words.filter(|letter| letter.is_alphabetic()).collect();
    Mistake { answer, meaning: format!("{place}{}", plain(&reason)), reason, pattern }
}
