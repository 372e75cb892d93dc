//! An exercise: its kind's task, with the author's prompt, hints and note around it.

mod homework;
mod marking;
mod printing;

pub use marking::{Mark, Mistake};

use crate::block::{AuthorError, Block};
use crate::fingerprint::fingerprint;
use crate::kinds::{KINDS, Kind};
use crate::paper::Line;
use crate::sheet::{Control, Help, Item, Outcome, Sheet, SheetRow, Verdict};
use crate::task::{Judgement, Task};
use crate::translated;
use crate::work::{Action, Helped, LONGEST_ANSWER, Work};
use homework::Homework;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{plain, rich};
use typewalk_core::{Notation, Options, Preset};

/// In bytes.
const LONGEST_BLOCK: usize = 50_000;
/// No exercise takes more moves than this.
const MOST_MOVES: usize = 1_000;

const COMMON_FIELDS: [&str; 9] =
    ["id", "kind", "title", "prompt", "hint", "note", "points", "homework", "translates"];

pub struct Exercise {
    block: Block,
    kind: &'static Kind,
    task: Box<dyn Task>,
    options: Options,
    /// What the names of its answers start with, if it is a translation.
    prefix: String,
    fingerprint: String,
    /// Set in a student's copy of a sheet.
    homework: Option<Homework>,
}

/// An exercise for a page that has no script. Backticks mark code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paper {
    pub title: String,
    pub prompt: String,
    pub hints: Vec<String>,
    pub solution: String,
    /// What follows the prompt: the code, and what there is to fill in.
    pub form: Vec<Line>,
    /// See [`Work::fingerprint`].
    pub fingerprint: String,
}

impl Exercise {
    /// The block's own options take the place of those given.
    pub fn new(block: &Block, options: Options) -> Result<Exercise, AuthorError> {
        if block.body.len() + block.fields.iter().map(|field| field.value.len()).sum::<usize>()
            > LONGEST_BLOCK
        {
            return Err(block.flaw(format!("an exercise may be at most {} kB long", LONGEST_BLOCK / 1000)));
        }
        let names = || KINDS.iter().map(|kind| kind.name).collect::<Vec<_>>().join(", ");
        let field = block
            .field("kind")
            .ok_or_else(|| block.flaw(format!("an exercise needs a `kind`: {}", names())))?;
        let kind = KINDS.iter().find(|kind| kind.name == field.value);
        let kind =
            kind.ok_or_else(|| field.flaw(format!("there is no kind `{}`; use {}", field.value, names())))?;
        block.allow(&[&COMMON_FIELDS[..], kind.fields].concat())?;
        let options = block.options(options)?;
        let original = block.value("translates");
        let fingerprint = original.map_or_else(|| fingerprint(kind, block, &options), String::from);
        let prefix = original.map(|_| translated::prefix(options.syntax.name())).unwrap_or_default();
        let homework = block.field("homework").map(Homework::read).transpose()?;
        Ok(Exercise {
            task: (kind.set)(block, options)?,
            kind,
            block: block.clone(),
            options,
            prefix,
            fingerprint,
            homework,
        })
    }

    /// Checks the author's solution, and that the engine's own answers solve it.
    pub fn verify(&self) -> Result<(), AuthorError> {
        let solution = self.block.field("solution");
        let refused = |reason: String| match solution {
            Some(field) => field.flaw(format!("this solution is not accepted: {reason}")),
            None => self.block.flaw(format!("this exercise cannot be solved: {reason}")),
        };
        solution.map_or(Ok(()), |field| self.task.check_claim(&field.value)).map_err(refused)?;
        let mut work = Work::default();
        while work.moves.len() < MOST_MOVES {
            work.answers = self.task.model(&work);
            let Judgement { verdict, step, .. } = self.task.judge(&work);
            match (verdict.outcome, step) {
                (outcome, _) if outcome.is_done() => return Ok(()),
                (Outcome::Onward, Some(step)) => work.moves.push(step),
                _ => return Err(refused(plain(&verdict.text))),
            }
        }
        Err(refused("it takes too many steps".into()))
    }

    pub fn paper(&self) -> Paper {
        let solution: Vec<_> = self.task.solution().iter().chain([&self.text("note")]).map(plain).collect();
        Paper {
            title: self.block.value("title").unwrap_or(self.kind.label).into(),
            prompt: plain(&self.prompt()),
            hints: self.hints().iter().map(plain).collect(),
            solution: solution.join("\n").trim_end().into(),
            form: self.blank_form(),
            fingerprint: self.fingerprint.clone(),
        }
    }

    /// The sheet after an action. With no work, it is that of a fresh start.
    pub fn act(&self, mut work: Option<Work>, action: Action) -> Sheet {
        let aside = work.as_mut().map(|work| translated::set_aside(work, &self.prefix)).unwrap_or_default();
        if let Some(work) =
            work.as_mut().filter(|it| it.answers.is_empty() && it.moves.is_empty() && !aside.is_empty())
        {
            (work.answers, work.checked) = (self.task.start(), false);
        }
        let mut sheet = self.act_on_own(work, action);
        aside.restore(&mut sheet, &self.prefix);
        sheet
    }

    fn act_on_own(&self, work: Option<Work>, action: Action) -> Sheet {
        let fingerprint = Some(self.fingerprint.clone());
        let fresh = Work { answers: self.task.start(), fingerprint, ..Work::default() };
        let mut work = work.unwrap_or_else(|| fresh.clone());
        let is_rewritten = work.fingerprint.as_ref().is_some_and(|earlier| *earlier != self.fingerprint);
        if is_rewritten {
            work = work.carried_over();
        }
        if is_rewritten || action != Action::Show {
            work.fingerprint.clone_from(&fresh.fingerprint);
        }
        work.moves.truncate(MOST_MOVES);
        match action {
            Action::Show => {}
            Action::Check => work.checked = true,
            Action::Hint => work.hints = work.hints.saturating_add(1),
            Action::Undo => {
                work.moves.pop();
                (work.answers, work.checked) = (fresh.answers, false);
            }
            Action::Reset => work = Work { percent: work.percent, helped: work.helped, ..fresh },
        }
        if work.percent < 100 && work.hints > 0 {
            work.helped = work.helped.max(Some(self.help_at(work.hints as usize)));
        }
        let judgement = work.checked.then(|| self.judge(&mut work));
        self.sheet(work, judgement)
    }

    /// Right answers to the sheet as it stands.
    pub fn model(&self, work: &Work) -> Work {
        Work { answers: self.task.model(work), ..work.clone() }
    }

    fn judge(&self, work: &mut Work) -> Judgement {
        if let Some(refusal) = too_long(work) {
            return refusal;
        }
        let mut judgement = self.disclosed(self.task.judge(work), work);
        let is_solved = judgement.verdict.outcome.is_done();
        work.percent = work.percent.max(if is_solved { 100 } else { judgement.percent.min(99) }).min(100);
        if let Some(step) = judgement.step.take() {
            work.moves.push(step);
            (work.answers, work.checked) = (self.task.start(), is_solved);
        }
        judgement
    }

    fn sheet(&self, mut work: Work, judgement: Option<Judgement>) -> Sheet {
        // A form may show how checked work was marked.
        let checked = work.checked && self.homework != Some(Homework::Unchecked);
        let mut rows = self.task.form(&Work { checked, ..work.clone() });
        let verdict = judgement.map(|Judgement { verdict, parts, .. }| {
            for (name, part) in parts {
                rows.iter_mut()
                    .find(|row| row.has_input(&name))
                    .into_iter()
                    .for_each(|row| row.verdict = Some(part.clone()));
            }
            verdict
        });
        let mut help = self.help();
        work.hints = work.hints.min(help.len() as u32);
        let more_help = help.split_off(work.hints as usize).into_iter().next().map(|(label, _)| label.into());
        let is_solved = verdict.as_ref().is_some_and(|verdict| verdict.outcome.is_done());
        let controls = controls(&rows);
        let notation = self.task.notation();
        let has_symbols = controls.contains(&Control::Line) && notation == Notation::Textbook;
        Sheet {
            kind: self.kind.label.into(),
            title: self.block.value("title").unwrap_or_default().into(),
            prompt: self.prompt(),
            notation,
            code: if self.kind.shows_body { self.block.body.clone() } else { String::new() },
            check: (!controls.is_empty() && !controls.contains(&Control::Buttons))
                .then(|| self.check_label(&controls).into()),
            symbols: ["→", "×", "α", "β", "γ", "δ"]
                .into_iter()
                .filter(|_| has_symbols)
                .map(Into::into)
                .collect(),
            rows,
            verdict,
            note: if is_solved { self.text("note") } else { Rich::new() },
            help: help.into_iter().map(|(_, stage)| stage).collect(),
            more_help,
            is_blank: self.is_blank(&work),
            work,
        }
    }

    fn check_label(&self, controls: &[Control]) -> &'static str {
        match (self.homework, controls) {
            (Some(Homework::Unchecked), _) => "Save answer",
            (_, [Control::Prose]) => "Compare",
            _ => "Check",
        }
    }

    /// Each stage, with the label of the button that asks for it.
    fn help(&self) -> Vec<(&'static str, Help)> {
        let stage = |title: &str, lines, trace| Help { title: title.into(), lines, trace };
        let hints = self.hints().into_iter().zip(1..).map(|(hint, nth)| {
            (if nth == 1 { "Hint" } else { "Another hint" }, stage(&format!("Hint {nth}"), vec![hint], None))
        });
        if self.homework.is_some() {
            return hints.collect();
        }
        let trace =
            self.task.trace().map(|trace| ("Open the trace", stage("The trace", Vec::new(), Some(trace))));
        hints
            .chain(trace)
            .chain([("Show the answer", stage("The answer", self.task.solution(), None))])
            .collect()
    }

    /// What the last of so many stages gives.
    fn help_at(&self, stages: usize) -> Helped {
        match stages.saturating_sub(self.hints().len()) {
            0 => Helped::Hints,
            1 if self.task.trace().is_some() => Helped::Trace,
            _ => Helped::Answer,
        }
    }

    /// After an author's hints, the kind's general ones would be a step back.
    fn hints(&self) -> Vec<Rich> {
        let written: Vec<_> = self.block.all("hint").map(|hint| rich![&*hint.value]).collect();
        if written.is_empty() { self.task.hints() } else { written }
    }

    fn prompt(&self) -> Rich {
        self.asking(self.task.prompt())
    }

    /// The author's prompt, or else the kind's. A student must be told if the rules are not the language's own.
    fn asking(&self, usual: Rich) -> Rich {
        let is_simple = self.options.preset == Preset::HaskellSimple && self.kind.takes_program;
        let remark = " There are no classes here: a whole number is an `Int`, and `+` takes only those.";
        let written = self.text("prompt");
        if written.is_empty() { rich![usual, is_simple.then_some(remark)] } else { written }
    }

    fn text(&self, field: &str) -> Rich {
        rich![self.block.value(field)]
    }
}

fn too_long(work: &Work) -> Option<Judgement> {
    let limit = || format!("An answer may be at most {} kB long.", LONGEST_ANSWER / 1000);
    let is_long = work.answers.values().any(|answer| answer.len() > LONGEST_ANSWER);
    is_long.then(|| Verdict::unread(rich![limit()]).into())
}

fn controls(rows: &[SheetRow]) -> Vec<Control> {
    let items = rows.iter().flat_map(|row| &row.items);
    items
        .filter_map(|item| if let Item::Input { control, .. } = item { Some(*control) } else { None })
        .collect()
}
