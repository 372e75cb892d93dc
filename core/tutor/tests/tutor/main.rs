//! Exercises as a student meets them.

mod answers;
mod languages;
mod practice;
mod stepwise;
mod terms;
mod work;
mod worked;

use typewalk_core::Options;
use typewalk_core::view::worksheet::plain;
use typewalk_tutor::Exercise;
use typewalk_tutor::block::Block;
use typewalk_tutor::sheet::{Outcome, Sheet};
use typewalk_tutor::work::{Action, Work};

fn try_exercise(text: &str) -> Result<Exercise, String> {
    let set = Block::parse(text).and_then(|block| Exercise::new(&block, Options::default()));
    set.map_err(|flaw| flaw.message)
}

fn exercise(text: &str) -> Exercise {
    try_exercise(text).unwrap_or_else(|message| panic!("{message}\n{text}"))
}

fn check(exercise: &Exercise, mut work: Work, answers: &[(&str, &str)]) -> Sheet {
    work.answers.extend(answers.iter().map(|&(name, answer)| (name.into(), answer.into())));
    exercise.act(Some(work), Action::Check)
}

fn fresh(exercise: &Exercise) -> Work {
    exercise.act(None, Action::Show).work
}

/// The outcome, and all that is said: of the whole, and of each row.
fn verdict(sheet: &Sheet) -> (Outcome, String) {
    let whole = sheet.verdict.as_ref().expect("a verdict");
    let all = [whole].into_iter().chain(sheet.rows.iter().flat_map(|row| &row.verdict));
    (whole.outcome, all.map(|it| plain(&it.text)).collect::<Vec<_>>().join("\n"))
}

#[track_caller]
fn assert_judged(text: &str, answers: &[(&str, &str)], outcome: Outcome, words: &str) {
    let exercise = exercise(text);
    let (found, said) = verdict(&check(&exercise, fresh(&exercise), answers));
    assert!(found == outcome && said.contains(words), "{answers:?} is {found:?}: {said}");
}
