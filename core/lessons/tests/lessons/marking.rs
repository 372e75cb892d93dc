//! Marking, on the exercises of the course and of practice: what the page shows is accepted, and nothing else is.

use crate::shipped::course;
use typewalk_core::view::worksheet::plain;
use typewalk_core::view::{Rich, Style};
use typewalk_core::{Algorithm, Notation, Options, Syntax, System, infer};
use typewalk_tutor::Exercise;
use typewalk_tutor::block::Block;
use typewalk_tutor::practice::{self, Draw};
use typewalk_tutor::sheet::{Control, Item, Outcome, Pick, Sheet};
use typewalk_tutor::work::{Action, Answers, Work};

const NOTATIONS: [Notation; 2] = [Notation::Textbook, Notation::Ocaml];

/// The body and the options of each.
fn exercises(kind: &str) -> Vec<(String, Options)> {
    let course = course();
    let written = course.examples().filter(|it| it.is_exercise && it.kind == kind);
    // By hand, the equations are one page, which the tutor's own tests mark.
    let written = written.filter(|it| kind != "constraints" || it.options.algorithm != Algorithm::ByHand);
    let mut all: Vec<_> = written.map(|it| (it.body.to_string(), it.options)).collect();
    assert!(all.len() >= 4);
    for (level, seed) in [(1, 0), (1, 1), (2, 2), (2, 116), (3, 3), (3, 4)] {
        for syntax in ["notes", "ocaml"] {
            let text = practice::exercise(&Draw { kind: kind.into(), level, seed, syntax: syntax.into() });
            let block = Block::parse(&text.unwrap()).unwrap();
            all.push((block.body.clone(), block.options(Options::default()).unwrap()));
        }
    }
    all
}

fn set(kind: &str, body: &str, options: Options) -> Exercise {
    Exercise::new(&Block::parse(&format!("kind: {kind}\n---\n{body}")).unwrap(), options).unwrap()
}

fn judged(exercise: &Exercise, answers: Answers) -> (Outcome, String) {
    let sheet = exercise.act(Some(Work { answers, ..Work::default() }), Action::Check);
    let all = sheet.verdict.iter().chain(sheet.rows.iter().flat_map(|row| &row.verdict));
    (sheet.verdict.as_ref().unwrap().outcome, all.map(|it| plain(&it.text) + "\n").collect())
}

fn inputs(sheet: &Sheet, wanted: Control) -> Vec<(&String, &[Pick])> {
    let items = sheet.rows.iter().flat_map(|row| &row.items);
    let found = items.filter_map(|item| match item {
        Item::Input { name, control, choices, .. } if *control == wanted => Some((name, &choices[..])),
        _ => None,
    });
    found.collect()
}

/// What "Show the answer" shows, copied into the form.
fn copied(kind: &str, exercise: &Exercise) -> Answers {
    let sheet = exercise.act(Some(Work { hints: 99, ..Work::default() }), Action::Show);
    let lines = &sheet.help.last().unwrap().lines;
    let after_code = |line: &Rich| {
        let start = line.iter().rposition(|it| it.style == Style::Code).map_or(0, |last| last + 1);
        plain(&line[start..].to_vec())
    };
    let texts: Vec<String> = match kind {
        "type" => vec![plain(&lines[0])],
        "constraints" => lines
            .iter()
            .map(|line| after_code(line).replacen(" gives ", "", 1).replace("none.", ""))
            .collect(),
        _ => {
            let rows = sheet.rows.iter().skip(sheet.rows.len() - lines.len());
            let blanks = lines.iter().zip(rows).filter(|(_, row)| row.items.len() > 3);
            blanks.map(|(line, _)| after_code(line)[3..].split(", by ").next().unwrap().into()).collect()
        }
    };
    let mut answers = exercise.model(&Work::default()).answers;
    answers.extend(inputs(&sheet, Control::Line).into_iter().map(|(name, _)| name.clone()).zip(texts));
    answers
}

#[test]
fn every_answer_that_is_shown_is_accepted_in_each_notation() {
    for kind in ["type", "constraints", "derivation"] {
        for (body, mut options) in exercises(kind) {
            let both = NOTATIONS.map(|notation| {
                options.notation = notation;
                set(kind, &body, options)
            });
            for shown in both.each_ref().map(|exercise| copied(kind, exercise)) {
                let mut respelled = shown.clone();
                for (_, text) in respelled
                    .iter_mut()
                    .filter(|(name, text)| !name.starts_with("rule") && !text.contains('⟦'))
                {
                    let pairs = [
                        ("Int", "INT"),
                        ("Bool", "BOOL"),
                        ("list", "List"),
                        ("×", "x"),
                        ("→", "->"),
                        ("α", " alpha"),
                        ("'' ", "''"),
                    ];
                    *text = pairs.iter().fold(text.clone(), |text, (from, to)| text.replace(from, to));
                }
                for (exercise, answers) in both.iter().flat_map(|it| [(it, &shown), (it, &respelled)]) {
                    let (outcome, said) = judged(exercise, answers.clone());
                    assert_eq!(outcome, Outcome::Right, "{body}\n{answers:?}\n{said}");
                }
            }
        }
    }
}

/// Each text that has something else in place of one of the leaves.
fn with_another_leaf(text: &str, leaves: &[&str]) -> Vec<String> {
    let places = leaves.iter().flat_map(|leaf| text.match_indices(leaf));
    let outside =
        places.filter(|(at, _)| text[..*at].matches('⟦').count() == text[..*at].matches('⟧').count());
    outside
        .map(|(at, leaf)| format!("{}EXN{}", text[..at].trim_end_matches('\''), &text[at + leaf.len()..]))
        .collect()
}

#[test]
fn an_answer_that_means_something_else_is_refused() {
    for kind in ["type", "constraints", "derivation"] {
        let mut tried = 0;
        for (body, mut options) in exercises(kind) {
            options.notation = Notation::Textbook;
            let exercise = set(kind, &body, options);
            let right = copied(kind, &exercise);
            let mut changes: Vec<Vec<(&String, String)>> = Vec::new();
            for (name, text) in right.iter().filter(|(name, _)| !name.starts_with("rule")) {
                // A derivation may choose the types that nothing shown has fixed.
                let leaves: &[_] =
                    if kind == "derivation" { &["Int", "Bool"] } else { &["Int", "Bool", "α", "β"] };
                changes.extend(with_another_leaf(text, leaves).into_iter().map(|text| vec![(name, text)]));
                let others = right.iter().filter(|&(other, _)| kind == "constraints" && other < name);
                changes.extend(others.map(|(other, its)| vec![(name, its.clone()), (other, text.clone())]));
            }
            if kind != "derivation"
                && options.system != System::Explicit
                && ["α", "β"].iter().all(|it| right.values().any(|text| text.contains(it)))
            {
                // `''α` and `α` would be two variables.
                let merged = |text: &str| text.replace("''", "").replace('β', "α");
                changes.push(right.iter().map(|(name, text)| (name, merged(text))).collect());
            }
            for change in changes {
                let mut answers = right.clone();
                answers.extend(change.into_iter().map(|(name, text)| (name.clone(), text)));
                assert_ne!(judged(&exercise, answers.clone()).0, Outcome::Right, "{body}\n{answers:?}");
                tried += 1;
            }
        }
        assert!(tried > 30, "{kind}: {tried}");
    }
}

#[test]
fn a_place_is_called_needless_only_if_the_failure_stays_without_it() {
    let mut tried = 0;
    for (body, mut options) in exercises("typable") {
        let answer = infer(&body, &options);
        if answer.ok {
            continue;
        }
        options.syntax = answer.syntax;
        let exercise = set("typable", &body, options);
        let sheet = exercise.act(None, Action::Show);
        let places = inputs(&sheet, Control::Chips)[1].1;
        let mut accepted = 0;
        for (nth, place) in places.iter().enumerate() {
            assert!(
                places[..nth].iter().all(|other| other.label != place.label && other.range != place.range),
                "{body}"
            );
            let answers =
                [("typable", "no"), ("place", &place.value)].map(|(name, it)| (name.into(), it.into()));
            let (outcome, said) = judged(&exercise, answers.into());
            accepted += usize::from(outcome == Outcome::Right);
            if said.contains("still be there") {
                assert_ne!(options.system, System::Explicit);
                let is_paper = matches!(options.syntax, Syntax::Notes | Syntax::Cardelli);
                let (range, mut holed) = (place.range.unwrap(), body.clone());
                holed.replace_range(
                    range.start as usize..range.end as usize,
                    if is_paper { " hole " } else { "(assert false)" },
                );
                assert!(!infer(&holed, &options).ok, "{body}\n{said}");
                tried += 1;
            }
        }
        assert!(accepted > 0, "{body}");
    }
    assert!(tried > 30, "{tried}");
}
