//! The examples that are accepted only because a rule is broken, and that go wrong when they are run.

use super::examples::{ExampleGroup, Outcome::Typed, example};

pub fn examples() -> ExampleGroup {
    let examples = vec![
        example("No side condition", "succ((fun(x)\n  let f = x in f end\nend)(true))", Typed("int"))
            .at("notes, §6")
            .with("break", "side-condition"),
        example(
            "No value restriction",
            "let r = ref(fun(x) x end) in\n  let x = r := ref(fun(x) succ(x) end) in\n    deref(r)(true)\n  \
             end\nend",
            Typed("bool"),
        )
        .at("notes, ex. 9.3")
        .with("generalize", "always"),
        example(
            "No escape check",
            "type t = K of 'a * ('a -> int);;\nlet leak x = let K (v, f) = x in (v, f) in\n\
             let add = snd (leak (K (0, succ))) in\nadd (fst (leak (K (true, fun _ -> 0))))",
            Typed("int"),
        )
        .with("system", "existentials")
        .with("break", "escape-check"),
    ];
    ExampleGroup {
        title: "Break a rule",
        credit: "Each is accepted. Press Run to see it go wrong.",
        examples,
    }
}

#[test]
fn each_is_warned_of_and_objected_to_and_gets_stuck_and_needs_its_broken_rule() {
    use crate::{ErrorKind, Options, infer, run, view};
    for example in examples().examples {
        let mut options = Options::default();
        let ((option, value), sound) = example.settings.split_last().unwrap();
        sound.iter().for_each(|(option, value)| options.set(option, value).unwrap());
        assert!(!infer(example.source, &options).ok, "{}", example.title);
        options.set(option, value).unwrap();
        let overview = view::overview(example.source, &options);
        assert!(overview.warnings.len() == 1 && overview.objection.is_some(), "{}", example.title);
        assert_eq!(run(example.source, &options).answer.error.unwrap().kind, ErrorKind::Stuck);
    }
}
