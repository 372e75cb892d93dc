//! From the files that were handed in to marks. A file that cannot be marked is reported, and stops nothing.

mod class;
mod mistakes;
mod report;

pub use report::Marks;

use crate::archive::{is_litter, unpack};
use crate::hand_in::{Entry, HandIn};
use crate::names::{one_line, tidy};
use crate::roster::Roster;
use crate::sheet::Sheet;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use typewalk_lessons::handout::Question;
use typewalk_tutor::{Exercise, Mark};

pub struct Marker {
    sheets: Vec<Sheet>,
    roster: Option<Roster>,
    waiting: VecDeque<(String, HandIn)>,
    marked: Vec<Marked>,
    /// A sentence for each file that could not be marked.
    refused: Vec<String>,
}

/// The index of a sheet, and of one of its questions.
type Column = (usize, usize);

/// One file.
struct Marked {
    file: String,
    hand_in: HandIn,
    cells: BTreeMap<Column, Cell>,
}

struct Cell {
    mark: Mark,
    help: Option<&'static str>,
    /// The exercise's own text, which differs from student to student if it is generated.
    body: String,
    /// The student answered the exercise before its author changed it.
    is_stale: bool,
}

impl Marker {
    pub fn new(sheets: Vec<Sheet>, roster: Option<Roster>) -> Marker {
        Marker { sheets, roster, waiting: VecDeque::new(), marked: Vec::new(), refused: Vec::new() }
    }

    /// Takes a file that was handed in, or a zip of them.
    pub fn add(&mut self, name: &str, bytes: &[u8]) {
        if is_litter(name) {
            return;
        }
        unpack(name, bytes, &mut |name, bytes| match bytes.and_then(HandIn::read) {
            Ok(hand_in) => self.waiting.push_back((path(name), hand_in)),
            Err(reason) => self.refuse(name, &reason),
        });
    }

    /// `reason` completes a sentence that starts with the file's name.
    pub fn refuse(&mut self, name: &str, reason: &str) {
        self.refused.push(format!("{} {}", path(name), one_line(reason, 400)));
    }

    /// How many files are still to be judged.
    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// Judges up to so many files.
    pub fn judge(&mut self, count: usize) {
        for _ in 0..count {
            let Some((file, mut hand_in)) = self.waiting.pop_front() else { return };
            match self.cells(&hand_in) {
                Ok(cells) => {
                    hand_in.exercises.clear();
                    self.marked.push(Marked { file, hand_in, cells });
                }
                Err(reason) => self.refuse(&file, &reason),
            }
        }
    }

    pub fn finish(mut self) -> Marks {
        self.judge(self.waiting());
        report::write(self)
    }

    fn cells(&self, hand_in: &HandIn) -> Result<BTreeMap<Column, Cell>, String> {
        let who = tidy(if hand_in.name.is_empty() { &hand_in.id } else { &hand_in.name });
        let mut sheets = self.sheets.iter().enumerate();
        if hand_in.is_shared() {
            let cell = sheets.find_map(|(at, sheet)| {
                let mut pairs = hand_in
                    .exercises
                    .values()
                    .flat_map(|it| (0..sheet.common.len()).map(move |nth| (it, nth)));
                let (entry, nth) =
                    pairs.find(|&(entry, nth)| is_of(entry, &sheet.common[nth]) == Some(true))?;
                Some(((at, nth), cell(Some(entry), &sheet.common[nth], &sheet.handout.questions[nth])))
            });
            let cell = cell.ok_or_else(|| {
                format!("from {who} answers a shared exercise that this sheet does not have")
            })?;
            return Ok(BTreeMap::from([cell]));
        }
        // A lesson may have moved, or its course have a new name; its exercises still tell it.
        let found = match hand_in.variant {
            Some(_) => sheets.find(|(_, sheet)| sheet.name() == hand_in.sheet),
            None => (sheets.clone().find(|(_, sheet)| sheet.handout.progress_key == hand_in.sheet)).or_else(
                || sheets.find(|(_, sheet)| matches(hand_in, sheet, &sheet.common).any(|is_same| is_same)),
            ),
        };
        let name = tidy(&hand_in.sheet);
        let (at, sheet) = found.ok_or_else(|| format!("from {who} is of another sheet, `{name}`"))?;
        let exercises = match &hand_in.variant {
            Some(variant) => sheet.variant(variant).map_err(|fault| format!("cannot be marked: {fault}"))?,
            None => sheet.common.clone(),
        };
        let has_fingerprints = hand_in.exercises.values().any(|entry| entry.fingerprint.is_some());
        if has_fingerprints && !matches(hand_in, sheet, &exercises).any(|is_same| is_same) {
            return Err(format!(
                "from {who} is of another sheet that is also called `{name}`: no exercise is the same"
            ));
        }
        let entries = sheet.handout.questions.iter().map(|question| hand_in.exercises.get(&question.id));
        Ok(entries
            .enumerate()
            .map(|(nth, entry)| ((at, nth), cell(entry, &exercises[nth], &sheet.handout.questions[nth])))
            .collect())
    }
}

/// Whether an entry was made for an exercise as it is now, if the entry says.
fn is_of(entry: &Entry, exercise: &Exercise) -> Option<bool> {
    entry.fingerprint.as_ref().map(|fingerprint| exercise.has_fingerprint(fingerprint))
}

/// The same, for each exercise that a file has.
fn matches(hand_in: &HandIn, sheet: &Sheet, exercises: &[Rc<Exercise>]) -> impl Iterator<Item = bool> {
    let questions = sheet.handout.questions.iter().enumerate();
    questions.filter_map(|(nth, question)| is_of(hand_in.exercises.get(&question.id)?, &exercises[nth]))
}

/// In a lesson, a student may have answered in several languages. The best answer counts.
fn best_mark(entry: &Entry, exercise: &Exercise, question: &Question) -> Mark {
    let work = entry.work();
    let translations = if work.has_translations() { question.translations() } else { &[] };
    let others = translations.iter().filter_map(|block| Exercise::new(block, question.options).ok());
    let percent = |mark: &Mark| if let Mark::Judged { percent, .. } = mark { Some(*percent) } else { None };
    let marks = others.map(|other| other.mark(&work));
    marks.fold(exercise.mark(&work), |best, mark| if percent(&mark) > percent(&best) { mark } else { best })
}

fn cell(entry: Option<&Entry>, exercise: &Exercise, question: &Question) -> Cell {
    let mark = entry.map_or(Mark::Blank, |entry| best_mark(entry, exercise, question));
    Cell {
        is_stale: mark != Mark::Blank && entry.and_then(|entry| is_of(entry, exercise)) == Some(false),
        mark,
        help: entry.and_then(Entry::help),
        body: one_line(&exercise.body().replace('\n', " ⏎ "), 160),
    }
}

fn path(name: &str) -> String {
    one_line(name, 400)
}
