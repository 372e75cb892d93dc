//! An accepted program never gets stuck; with a rule broken, the same search finds one that does.

mod annotations;
mod extensions;
mod forms;
mod growth;
mod uses;

use crate::agreement::setting;
use crate::generator::Program;
use crate::{on_large_stack, seeds, under};
use growth::Growth;
use typewalk_core::view::{accepted, run_unchecked};
use typewalk_core::{ErrorKind, System};

/// Every third program is in the `lambda` syntax, which has more forms, and so are all of `explicit`.
fn growths(system: System, settings: &[(&str, &str)], count: u64) -> impl Iterator<Item = Growth> {
    seeds(count).map(move |seed| {
        let syntax = if seed % 3 == 2 || system == System::Explicit { "lambda" } else { "ocaml" };
        let options = under(system.name(), &[&[("syntax", syntax)], settings].concat());
        Growth::of(seed, &options)
    })
}

#[track_caller]
fn assert_none(mut programs: Vec<String>, fault: &str) {
    programs.sort_by_key(String::len);
    assert!(
        programs.is_empty(),
        "{} programs {fault}:\n\n{}",
        programs.len(),
        programs[..programs.len().min(4)].join("\n")
    );
}

#[test]
fn no_accepted_program_gets_stuck() {
    let (mut stuck, mut unchecked) = (Vec::new(), Vec::new());
    on_large_stack(|| {
        for &system in System::ALL {
            let (mut run, mut tried) = (0, 0);
            let labelled = |source| format!("(* {} *)\n{source}", system.name());
            for growth in growths(system, &[], setting("TYPEWALK_GROWTHS", 12)) {
                run += growth.tried.iter().filter(|(_, is_accepted)| *is_accepted).count();
                tried += growth.tried.len();
                stuck.extend(growth.stuck.into_iter().map(labelled));
                unchecked.extend(growth.unchecked.into_iter().take(1).map(labelled));
            }
            println!("{}: {run} of {tried} programs were accepted and run", system.name());
            assert!(run > tried / 10, "{} accepts only {run} of {tried}", system.name());
        }
    });
    assert_none(stuck, "get stuck");
    assert_none(unchecked, "are refused by the checker");
}

#[test]
fn no_accepted_mutant_of_a_typed_program_gets_stuck() {
    let mut stuck = Vec::new();
    on_large_stack(|| {
        for source in seeds(setting("TYPEWALK_CASES", 1000)).map(|seed| Program::any(seed).source()) {
            let error = run_unchecked(&source, &under("hm", &[]), 20_000).error;
            if error.is_some_and(|error| error.kind == ErrorKind::Stuck) {
                stuck.push(source);
            }
        }
        assert!(!stuck.is_empty(), "some mutants should go wrong");
        stuck.retain(|source| {
            System::ALL.iter().any(|&system| accepted(source, &under(system.name(), &[])).is_some())
        });
    });
    assert_none(stuck, "get stuck");
}

fn assert_unsound(system: System, option: &str, value: &str) {
    const MOST_GROWTHS: u64 = 100;
    let settings = [(option, value)];
    let found = on_large_stack(|| {
        growths(system, &settings, MOST_GROWTHS).enumerate().find(|(_, growth)| !growth.stuck.is_empty())
    });
    let (index, growth) = found.expect("a program gets stuck");
    println!("{option} {value}, in growth {}:\n{}", index + 1, growth.stuck[0]);
    assert!(!growth.unchecked.is_empty(), "the checker let it pass");
}

#[test]
fn without_the_side_condition_a_program_gets_stuck() {
    assert_unsound(System::Hm, "break", "side-condition");
}

#[test]
fn without_the_escape_check_a_program_gets_stuck() {
    assert_unsound(System::Existentials, "break", "escape-check");
}

#[test]
fn without_the_value_restriction_a_program_gets_stuck() {
    assert_unsound(System::Hm, "generalize", "always");
}
