//! Properties of the systems `records` and `overloading`, on small random terms that use them.

use crate::agreement::setting;
use crate::generator::Program;
use crate::{on_large_stack, seeds, under};
use fastrand::Rng;
use typewalk_core::view::run_unchecked;
use typewalk_core::{Answer, ErrorKind, infer};

const SYSTEMS: [&str; 2] = ["records", "overloading"];

fn cases() -> u64 {
    setting("TYPEWALK_CASES", 1000)
}

/// A term whose free names are among `scope`. Each binder has a name of its own depth.
pub fn term(random: &mut Rng, system: &str, scope: &[String], size: u32) -> String {
    if size == 0 {
        return match random.choice(scope).filter(|_| random.u8(..4) > 0) {
            Some(name) => name.clone(),
            None => random.choice(["1", "1", "true", "'c'", "[]"]).unwrap().to_owned(),
        };
    }
    let name = format!("v{}", scope.len());
    let wider = [scope, std::slice::from_ref(&name)].concat();
    let (form, label, left) = (random.u8(..14), random.choice(["a", "b"]).unwrap(), random.u32(..size));
    let mut part = |scope: &[String], size| term(random, system, scope, size);
    let right = size - 1 - left;
    match (form, system) {
        (0 | 1, _) => format!("(fun {name} -> {})", part(&wider, size - 1)),
        (2, _) => format!("((fun {name} -> {}) {})", part(&wider, left), part(scope, right)),
        (3, _) => format!("({} {})", part(scope, left), part(scope, right)),
        (4, _) => format!("(let {name} = {} in {})", part(scope, left), part(&wider, right)),
        (5, _) => {
            format!("(let {name} = fun {name} -> {} in {name} {})", part(&wider, left), part(&wider, right))
        }
        (6, _) => format!("({}, {})", part(scope, left), part(scope, right)),
        (7, _) => format!("(if true then {} else {})", part(scope, left), part(scope, right)),
        (8 | 9, "records") => format!("({}).{label}", part(scope, size - 1)),
        (10, "records") => format!("{{ {label} = {} }}", part(scope, size - 1)),
        (11 | 12, "records") => format!("{{ a = {}; b = {} }}", part(scope, left), part(scope, right)),
        (_, "records") => format!("{{ ({}) with {label} = {} }}", part(scope, left), part(scope, right)),
        (8 | 9, _) => format!("[{}]", part(scope, size - 1)),
        _ => format!("(less {} {})", part(scope, left), part(scope, right)),
    }
}

fn verdict(answer: &Answer) -> (bool, &Option<String>, Vec<&str>) {
    (
        answer.ok,
        &answer.ty,
        answer.bindings.iter().filter(|_| answer.ok).map(|binding| &*binding.ty).collect(),
    )
}

#[test]
fn a_program_that_uses_neither_gets_the_answer_of_hm() {
    on_large_stack(|| {
        for source in seeds(cases() / 4).map(|seed| Program::any(seed).source()) {
            let plain = infer(&source, &under("hm", &[]));
            // A field that no type declares is a use of the system `records`.
            if plain.error.as_ref().is_none_or(|error| error.kind != ErrorKind::Unbound) {
                for system in SYSTEMS {
                    assert_eq!(
                        verdict(&infer(&source, &under(system, &[]))),
                        verdict(&plain),
                        "{system}: {source}"
                    );
                }
            }
        }
    });
}

#[test]
fn what_is_accepted_is_checked_and_does_not_get_stuck() {
    for system in SYSTEMS {
        let (mut accepted, mut caught) = (0, 0);
        let options = under(system, &[]);
        for seed in seeds(cases()) {
            let source = term(&mut Rng::with_seed(seed), system, &[], 3 + seed as u32 % 6);
            let answer = infer(&source, &options);
            let is_stuck = run_unchecked(&source, &options, 10_000)
                .error
                .is_some_and(|error| error.kind == ErrorKind::Stuck);
            assert!(!answer.ok || answer.checked && !is_stuck, "{system}: {source}");
            accepted += usize::from(answer.ok);
            caught += usize::from(
                is_stuck && answer.error.is_some_and(|error| error.kind == ErrorKind::Unsatisfied),
            );
        }
        assert!(
            accepted > cases() as usize / 10 && caught > cases() as usize / 50,
            "{system}: {accepted} accepted, {caught} stuck and refused"
        );
    }
}

#[test]
fn every_rule_for_forall_gives_a_derivation_that_checks() {
    for seed in seeds(cases() / 4) {
        let source = term(&mut Rng::with_seed(seed), "overloading", &[], 3 + seed as u32 % 6);
        let accepts = ["strong", "hmx", "duplicate", "weak", "jones"].map(|rule| {
            let answer = infer(&source, &under("overloading", &[("forall-intro", rule)]));
            assert_eq!(answer.ok, answer.checked, "{rule}: {source}");
            answer.ok
        });
        assert!(
            accepts.is_sorted() && accepts[1] == accepts[2],
            "from the strictest on, {accepts:?}: {source}"
        );
    }
}

#[test]
fn a_let_is_typable_exactly_when_its_definition_and_its_expansion_are() {
    for system in SYSTEMS {
        let options = under(system, &[("generalize", "always")]);
        let mut verdicts = [0, 0];
        for seed in seeds(cases()) {
            let mut random = Rng::with_seed(seed);
            let definition = format!(
                "(fun v1 -> {})",
                term(&mut random, system, &["v0".into(), "v1".into()], 1 + seed as u32 % 3)
            );
            let body = term(
                &mut random,
                system,
                &["v0".into(), "(defined v0)".into(), "(defined 1)".into(), "defined".into()],
                seed as u32 % 4,
            );
            let argument = term(&mut random, system, &[], seed as u32 % 2);
            let accepts = |body: String| infer(&format!("(fun v0 -> {body}) {argument}"), &options).ok;
            let with_let = accepts(format!("let defined = {definition} in {body}"));
            let expanded = body.replace("defined", &definition);
            assert_eq!(
                with_let,
                accepts(format!("({definition}, {expanded})")),
                "{system}: {definition} in {body}, v0 = {argument}"
            );
            verdicts[usize::from(with_let)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > cases() as usize / 20), "{system}: {verdicts:?}");
    }
}
