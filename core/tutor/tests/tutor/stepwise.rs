//! The kinds that go a step at a time.

use crate::{check, exercise, fresh, verdict};
use typewalk_core::view::worksheet::plain;
use typewalk_core::{Algorithm, Options, Trace};
use typewalk_tutor::quiz::question;
use typewalk_tutor::sheet::Outcome::{Onward, Right, Wrong};
use typewalk_tutor::sheet::{Item, Outcome};
use typewalk_tutor::work::Action;

fn play(text: &str, moves: &[(&str, &str)]) -> (Outcome, String) {
    let exercise = exercise(text);
    let mut sheet = exercise.act(None, Action::Show);
    for &(equation, rule) in moves {
        assert!(sheet.verdict.iter().all(|it| it.outcome == Onward), "{:?}", verdict(&sheet));
        sheet = check(&exercise, sheet.work, &[("equation", equation), ("rule", rule)]);
    }
    verdict(&sheet)
}

#[test]
fn equations_may_be_solved_in_any_valid_order() {
    let text = "kind: unify\n---\nlist(α) = list(β)\nInt = β";
    let forwards = [("1", "Decompose"), ("1", "Eliminate"), ("1", "Orient"), ("1", "Eliminate")];
    let backwards = [("2", "Orient"), ("2", "Eliminate"), ("1", "Decompose"), ("1", "Eliminate")];
    for moves in [forwards, backwards] {
        let (outcome, said) = play(text, &moves);
        assert!(outcome == Right && said.contains("α ↦ Int") && said.contains("β ↦ Int"), "{said}");
    }
}

#[test]
fn a_rule_that_does_not_apply_is_told_why() {
    let (outcome, said) = play("kind: unify\n---\nα = list(α)", &[("1", "Eliminate")]);
    assert!(outcome == Wrong && said.contains("occurs on the right"), "{said}");
    let (outcome, said) = play("kind: unify\n---\nα = list(α)", &[("1", "Occurs")]);
    assert!(outcome == Right && said.contains("no unifier"), "{said}");
    let (outcome, said) = play("kind: unify\n---\nInt → α = Bool → α", &[("1", "Clash")]);
    assert!(outcome == Wrong && said.contains("Clash is for"), "{said}");
}

#[test]
fn undo_takes_back_one_move() {
    let exercise = exercise("kind: unify\n---\nlist(α) = list(Int)");
    let start = exercise.act(None, Action::Show);
    let moved = check(&exercise, start.work.clone(), &[("rule", "Decompose")]);
    assert_ne!(moved.rows, start.rows);
    assert_eq!(exercise.act(Some(moved.work), Action::Undo), start);
}

#[test]
fn a_quiz_takes_only_the_next_step() {
    let exercise = exercise("kind: quiz\nalgorithm: wand\n---\nfun(x) succ(x) end");
    let mut work = fresh(&exercise);
    loop {
        let sheet = exercise.act(Some(work.clone()), Action::Show);
        let Some(Item::Input { choices, .. }) = sheet.rows.first().and_then(|row| row.items.last()) else {
            break;
        };
        let tries = choices.iter().map(|choice| check(&exercise, work.clone(), &[("step", &choice.value)]));
        let (wrong, mut right): (Vec<_>, Vec<_>) = tries.partition(|sheet| verdict(sheet).0 == Wrong);
        assert!(!wrong.is_empty() && right.len() == 1, "{choices:?}");
        work = right.remove(0).work;
    }
    assert!(work.moves.len() > 3 && work.percent == 100, "{work:?}");
}

/// The right answer to each question about a program.
fn right_guesses(source: &str, algorithm: Algorithm) -> Vec<String> {
    let mut options = Options::default();
    options.set("algorithm", algorithm.name()).unwrap();
    let trace = Trace::new(source, &options);
    let guesses =
        (0..trace.steps()).flat_map(|taken| question(taken, &|step| trace.heading(step)).unwrap().guesses);
    guesses.filter(|guess| guess.objection.is_none()).map(|guess| plain(&guess.label)).collect()
}

#[test]
fn a_quiz_names_its_steps_as_the_lessons_do() {
    for algorithm in [Algorithm::W, Algorithm::J] {
        let steps = right_guesses("(fun x -> x) 1", algorithm);
        for label in ["Enter Fun: `fun x -> x`", "Var: `x`", "Leave Fun: `fun x -> x`"] {
            assert!(steps.iter().any(|step| step == label), "{label}: {steps:?}");
        }
    }
    assert!(
        right_guesses("succ 1", Algorithm::Constraints).iter().any(|step| step == "Orient, then Eliminate")
    );
}

#[test]
fn every_step_of_every_example_makes_a_question_with_one_answer() {
    for example in typewalk_core::catalog::examples().iter().flat_map(|group| &group.examples) {
        for &algorithm in Algorithm::ALL {
            let mut options = Options { algorithm, ..Default::default() };
            example.settings.iter().for_each(|(name, value)| options.set(name, value).unwrap());
            let trace = Trace::new(example.source, &options);
            for taken in 0..trace.steps().min(60) {
                let guesses = question(taken, &|step| trace.heading(step)).expect("a question").guesses;
                let labels: std::collections::BTreeSet<_> =
                    guesses.iter().map(|it| plain(&it.label)).collect();
                let right = guesses.iter().filter(|guess| guess.objection.is_none()).count();
                assert!(right == 1 && labels.len() == guesses.len() && labels.len() > 1, "{labels:?}");
            }
            assert_eq!(question(trace.steps(), &|step| trace.heading(step)), None);
        }
    }
}
