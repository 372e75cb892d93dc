//! Hints, scores, and work that was stored.

use crate::{check, exercise, fresh, verdict};
use proptest::prelude::*;
use typewalk_tutor::KINDS;
use typewalk_tutor::sheet::Outcome;
use typewalk_tutor::work::{Action, Helped, Work};

#[test]
fn hints_come_in_stages_and_the_last_opens_the_trace() {
    let exercise = exercise("kind: type\nhint: Mine.\nhint: More.\n---\nfun x -> x");
    let mut sheet = exercise.act(None, Action::Show);
    let mut buttons = Vec::new();
    while let Some(label) = sheet.more_help {
        assert_eq!(sheet.help.len(), buttons.len());
        buttons.push(label);
        sheet = exercise.act(Some(sheet.work), Action::Hint);
    }
    assert_eq!(buttons, ["Hint", "Another hint", "Open the trace", "Show the answer"]);
    assert_eq!(sheet.help[0].lines[0][0].text, "Mine.");
    assert_eq!(sheet.help[2].trace.as_ref().map(|trace| &*trace.source), Some("fun x -> x"));
}

#[test]
fn the_best_score_is_kept() {
    let exercise = exercise("kind: type\n---\nfun x -> x");
    let mut work = fresh(&exercise);
    for (ty, percent) in [("int", 0), ("int -> int", 50), ("int", 50), ("'a -> 'a", 100), ("int", 100)] {
        work = check(&exercise, work, &[("type", ty)]).work;
        assert_eq!(work.percent, percent, "{ty}");
    }
    let kept = Work { percent: 100, fingerprint: work.fingerprint.clone(), ..Work::default() };
    assert_eq!(exercise.act(Some(work), Action::Reset).work, kept);
}

#[test]
fn the_help_before_solving_is_recorded_even_through_a_fresh_start() {
    let exercise = exercise("kind: type\nhint: Mine.\n---\nfun x -> x");
    let after = |work, action| exercise.act(Some(work), action).work;
    let stages = [None, Some(Helped::Hints), Some(Helped::Trace), Some(Helped::Answer)];
    for (count, helped) in stages.into_iter().enumerate() {
        let hinted = (0..count).fold(fresh(&exercise), |work, _| after(work, Action::Hint));
        let solved = check(&exercise, after(hinted, Action::Reset), &[("type", "'a -> 'a")]).work;
        let read_on = (0..3).fold(solved, |work, _| after(work, Action::Hint));
        assert_eq!((read_on.percent, read_on.helped), (100, helped));
    }
}

#[test]
fn a_rewritten_exercise_is_judged_afresh_and_a_reworded_one_is_not() {
    let first = exercise("kind: type\n---\nfun x -> x");
    let solved = check(&first, fresh(&first), &[("type", "'a -> 'a")]).work;
    // Students' work holds this, so it may never change.
    assert_eq!(solved.fingerprint.as_deref(), Some("253f10dc"));
    let shown = |text: &str, work: &Work| exercise(text).act(Some(work.clone()), Action::Show).work;
    let rewritten = shown("kind: type\n---\nfun x -> [x]", &solved);
    assert_eq!((rewritten.percent, &rewritten.answers), (0, &solved.answers));
    assert_eq!(shown("kind: type\n---\nfun y -> y", &solved).percent, 100);
    let begun_again = first.act(Some(solved), Action::Reset).work;
    assert_eq!(
        shown("kind: type\nprompt: Which?\nhint: Look.\n---\nfun x ->\n  x", &begun_again),
        begun_again
    );
}

/// Students have these in their browsers, so the file's entries may never change.
#[test]
fn work_of_version_1_still_solves_its_exercise() {
    let stored: Vec<(String, Work)> = serde_json::from_str(include_str!("work-1.json")).unwrap();
    assert_eq!(stored.len(), 12);
    for (text, work) in stored {
        let sheet = exercise(&text).act(Some(work.clone()), Action::Show);
        assert!(matches!(verdict(&sheet).0, Outcome::Right | Outcome::Compared), "{text}");
        assert_eq!(sheet.work, work);
    }
}

fn scraps() -> impl Strategy<Value = String> {
    let pieces =
        "'a α Int list ( ) [ ] ⟦ ⟧ -> → * × = , t1 t9 ∀ . x fun 0 1 99 Eliminate Decompose no yes \n é \"";
    let piece = proptest::sample::select(pieces.split(' ').chain([" "]).collect::<Vec<_>>());
    proptest::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

proptest! {
    #[test]
    fn any_work_gets_a_verdict(
        kind in 0..KINDS.len(),
        answers in proptest::collection::vec(scraps(), 12),
        moves in proptest::collection::vec(scraps(), 0..3),
        hints: u32,
        percent: u32,
    ) {
        let exercise = exercise(KINDS[kind].example);
        let names = exercise.model(&Work::default()).answers.into_keys();
        let work = Work { answers: names.zip(answers).collect(), moves, hints, percent, ..Work::default() };
        let sheet = exercise.act(Some(work), Action::Check);
        prop_assert!(sheet.verdict.is_some() && sheet.work.percent <= 100);
    }
}
