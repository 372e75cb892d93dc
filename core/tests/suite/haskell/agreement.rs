//! Agreement with GHC. Its answers are kept in `tests/programs/haskell`; `scripts/ask-ghc` writes them.

use super::{infer, written};
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;
use typewalk_core::{ErrorKind, Options, Syntax};

#[derive(Deserialize)]
struct Case {
    id: String,
    source: String,
    expect: Expectation,
}

#[derive(Deserialize)]
struct Expectation {
    /// Absent if GHC refuses the program.
    written: Option<BTreeMap<String, String>>,
}

/// A type's words with its variables numbered in order, and its context as a set.
fn canonical(ty: &str) -> (Vec<String>, BTreeSet<Vec<String>>) {
    let ty = ty.replace("M.", "").replace("FilePath", "String").replace("String", "[Char]");
    let (context, body) = ty.rsplit_once(" => ").unwrap_or(("", &ty));
    let context = context.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(context);
    let mut variables: Vec<String> = Vec::new();
    let mut words = |text: &str| {
        let spaced = ["(", ")", "[", "]", ","]
            .iter()
            .fold(text.to_owned(), |text, it| text.replace(it, &format!(" {it} ")));
        // GHC qualifies what is imported so.
        let unqualified = spaced.split_whitespace().map(|word| word.rsplit('.').next().unwrap_or(word));
        let numbered = unqualified.map(|word| {
            if word.starts_with(char::is_lowercase) && !variables.iter().any(|known| known == word) {
                variables.push(word.into());
            }
            variables.iter().position(|known| known == word).map_or(word.into(), |number| number.to_string())
        });
        numbered.collect::<Vec<String>>()
    };
    (words(body), context.split(", ").map(words).collect())
}

/// Gives how many GHC accepts, and how many it refuses.
fn check(cases: &str) -> (usize, usize) {
    let (mut faults, mut counts) = (Vec::new(), (0, 0));
    for line in cases.lines() {
        let Case { id, source, expect } = serde_json::from_str(line).expect(line);
        let answer = infer(&source);
        let fault = match &expect.written {
            None => (answer.ok || answer.errors.iter().any(|it| it.kind == ErrorKind::Limit))
                .then(|| "GHC refuses it".into()),
            Some(_) if !answer.checked => Some(format!("GHC accepts it: {:?}", answer.error)),
            Some(types) => types.iter().find_map(|(name, ty)| {
                let found = written(&answer, name);
                (canonical(&found) != canonical(ty)).then(|| format!("{name} :: {ty}, and not {found}"))
            }),
        };
        *(if expect.written.is_some() { &mut counts.0 } else { &mut counts.1 }) += 1;
        faults.extend(fault.map(|fault| format!("{id}: {fault}\n{source}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    counts
}

#[test]
fn on_written_programs() {
    let (accepted, refused) = check(include_str!("../../programs/haskell/written.jsonl"));
    assert!(accepted >= 30 && refused >= 50);
}

#[test]
fn on_generated_programs() {
    let (accepted, refused) = check(include_str!("../../programs/haskell/generated.jsonl"));
    assert!(accepted >= 100 && refused >= 50);
}

#[test]
fn on_each_value_of_the_library() {
    assert_eq!(check(include_str!("../../programs/haskell/library.jsonl")).1, 0);
}

#[test]
fn on_new_programs_where_ghc_is_installed() {
    if Command::new("ghc").arg("--version").output().is_err() {
        return eprintln!("GHC is not installed, so only its kept answers are compared.");
    }
    let count = crate::agreement::setting("TYPEWALK_GHC_CASES", 20);
    let first = 1_000_000 + crate::agreement::setting("TYPEWALK_SEED", 0);
    let mut command = Command::new("sh");
    command.arg("-c").arg(format!("./generate-haskell {count} {first} | ./ask-ghc"));
    let output = command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../scripts")).output().unwrap();
    let (accepted, refused) = check(&String::from_utf8(output.stdout).unwrap());
    assert_eq!((accepted + refused) as u64, count, "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn what_ghc_accepts_is_detected() {
    for line in include_str!("../../programs/haskell/written.jsonl").lines() {
        let Case { source, expect, .. } = serde_json::from_str(line).unwrap();
        if expect.written.is_some() {
            assert_eq!(
                typewalk_core::infer(&source, &Options::default()).syntax,
                Syntax::Haskell,
                "{source}"
            );
        }
    }
    for source in ["x = y", "x :: xs", "let f x = y", "fun f x = x;", "\\f x -> f x"] {
        assert_ne!(typewalk_core::infer(source, &Options::default()).syntax, Syntax::Haskell, "{source}");
    }
}
