//! Exercises that are made from a seed.

use crate::exercise;
use std::collections::BTreeSet;
use typewalk_tutor::practice::{self, Draw, KINDS};

fn drawn(kind: &str, level: u32, seed: u32, syntax: &str) -> Result<String, String> {
    practice::exercise(&Draw { kind: kind.into(), level, seed, syntax: syntax.into() })
}

#[test]
fn every_seed_gives_an_exercise_that_can_be_solved() {
    let seeds = std::env::var("TYPEWALK_PRACTICE_SEEDS").map_or(8, |count| count.parse().unwrap());
    for kind in KINDS {
        for (level, syntax) in
            (1..=3).flat_map(|level| [(level, "notes"), (level, "ocaml"), (level, "sml"), (level, "haskell")])
        {
            let all = (0..seeds - 1).chain([u32::MAX]).map(|seed| drawn(kind, level, seed, syntax).unwrap());
            let texts: BTreeSet<_> = all.collect();
            assert!(texts.len() >= 5, "{texts:#?}");
            for text in texts {
                assert_eq!(exercise(&text).verify(), Ok(()), "{text}");
            }
        }
    }
}

/// Links hold only the seed. If this fails, links have changed their meaning: do not accept a new snapshot.
#[test]
fn a_seed_of_version_1_keeps_its_exercise() {
    insta::assert_snapshot!(first_seeds(&KINDS[..9]));
}

/// Likewise.
#[test]
fn a_seed_of_a_kind_by_hand_keeps_its_exercise() {
    insta::assert_snapshot!(first_seeds(&KINDS[9..11]));
}

/// Likewise.
#[test]
fn a_seed_in_standard_ml_keeps_its_exercise() {
    let texts =
        KINDS[..11].iter().flat_map(|kind| (1..=3).map(|level| drawn(kind, level, 1, "sml").unwrap()));
    insta::assert_snapshot!(texts.collect::<Vec<_>>().join("\n\n"));
}

/// Likewise.
#[test]
fn a_seed_in_haskell_keeps_its_exercise() {
    let texts =
        KINDS[..11].iter().flat_map(|kind| (1..=3).map(|level| drawn(kind, level, 1, "haskell").unwrap()));
    insta::assert_snapshot!(texts.collect::<Vec<_>>().join("\n\n"));
}

fn first_seeds(kinds: &[&str]) -> String {
    let draws = kinds
        .iter()
        .flat_map(|kind| (1..=3).flat_map(move |level| [0, 1, 2].map(|seed| (kind, level, seed))));
    let texts = draws.map(|(kind, level, seed)| {
        let syntax = if seed == 0 { "notes" } else { "ocaml" };
        format!("# level {level}, seed {seed}\n{}\n", drawn(kind, level, seed, syntax).unwrap())
    });
    texts.collect::<Vec<_>>().join("\n")
}

#[test]
fn a_request_that_cannot_be_met_says_why() {
    assert!(drawn("open", 1, 0, "ocaml").unwrap_err().contains("no kind `open`"));
    assert!(drawn("type", 0, 0, "ocaml").unwrap_err().contains("no level 0"));
    assert!(drawn("type", 1, 0, "lisp").unwrap_err().contains("no syntax `lisp`"));
}
