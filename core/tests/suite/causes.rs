//! Ill-typed programs with the place to blame first, and the fix that a teacher would give.

use crate::under;
use serde::Deserialize;
use typewalk_core::view::overview;
use typewalk_core::{Error, Fix, Range, infer};

#[derive(Deserialize)]
struct Case {
    id: String,
    source: String,
    expect: Expectation,
}

#[derive(Deserialize)]
struct Expectation {
    /// The texts of which one is blamed first.
    cause: Option<Vec<String>>,
    /// What the first fix writes, and what none may. Blanks do not count.
    fix: Option<String>,
    never: Option<String>,
}

fn cases() -> impl Iterator<Item = Case> {
    include_str!("../cases/causes.jsonl").lines().map(|line| serde_json::from_str(line).expect(line))
}

fn bytes(range: Range) -> std::ops::Range<usize> {
    range.start as usize..range.end as usize
}

fn error(source: &str) -> Error {
    infer(source, &under("hm", &[])).error.expect(source)
}

fn applied(source: &str, fix: &Fix) -> String {
    let mut text = source.to_owned();
    fix.edits.iter().rev().for_each(|edit| text.replace_range(bytes(edit.span), &edit.text));
    text
}

#[test]
fn the_cause_is_blamed_and_the_fix_mends_the_program() {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let bare = |text: &str| text.trim_matches(['(', ')']).to_owned();
    for Case { id, source, expect } in cases() {
        let error = error(&source);
        let blamed = bare(&source[bytes(error.blame[0])]);
        assert!(expect.cause.is_none_or(|all| all.iter().any(|it| bare(it) == blamed)), "{id}: {blamed}");
        let fixed: Vec<_> = error.fixes.iter().map(|fix| applied(&source, fix)).collect();
        let writes = |program: &String, text: &str| squeezed(program).contains(&squeezed(text));
        assert!(
            expect.fix.is_none_or(|it| fixed.first().is_some_and(|first| writes(first, &it))),
            "{id}: {fixed:?}"
        );
        assert!(expect.never.is_none_or(|it| !fixed.iter().any(|any| writes(any, &it))), "{id}: {fixed:?}");
        assert!(fixed.iter().all(|program| infer(program, &under("hm", &[])).ok), "{id}: {fixed:?}");
    }
}

#[test]
fn a_message_and_its_fix_are_short() {
    for Case { id, source, .. } in cases() {
        let Error { message, fixes, .. } = error(&source);
        let told = fixes.iter().fold(message, |told, fix| format!("{told} {}", fix.message));
        assert!(told.split_whitespace().count() <= 60, "{id}: {told}");
    }
}

#[test]
fn a_type_has_the_name_that_the_student_gave_it() {
    let message = error("type point = int * int\nlet norm (p : point) = fst p\nlet n = norm \"a\"").message;
    assert!(message.contains("must have type point,"), "{message}");
    let message = error("type point = int * int\nlet n = 1 + (2, 3)").message;
    assert!(!message.contains("point"), "{message}");
}

#[test]
fn another_system_is_a_remark_that_is_true_of_the_whole_program() {
    let branches = "let f c = if c then \"a\" else 0";
    let hints = |source: &str| overview(source, &under("hm", &[])).problems.remove(0).hints;
    assert!(matches!(&hints(branches)[..], [remark] if remark.is_aside));
    assert_eq!(error(branches).fixes, []);
    assert_eq!(hints(&format!("{branches}\nlet n = 1 + true")), []);
}

#[test]
fn every_error_is_listed() {
    let answer = infer("let a = 1 + true\nlet b = 2\nlet c = d", &under("hm", &[]));
    assert_eq!((answer.errors.len(), answer.errors.first()), (2, answer.error.as_ref()));
}
