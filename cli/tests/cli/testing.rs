//! `typewalk test` and `typewalk generate`. The inferencers of `tests/inferencers` share no code with them.

use crate::{Outcome, typewalk};
use serde_json::{Value, json};
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use typewalk_core::{Options, Trace};

const LEVELS: [&str; 5] = ["lambda", "simple", "let", "rec", "data"];

static INFERENCER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("inferencers");
    let files = ["common.ml", "w.ml", "j.ml", "equations.ml", "main.ml"];
    fs::create_dir_all(&folder).unwrap();
    for file in files {
        fs::copy(
            Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inferencers").join(file),
            folder.join(file),
        )
        .unwrap();
    }
    let compiled =
        Command::new("ocamlc").args(files).args(["-o", "inferencer"]).current_dir(&folder).status();
    assert!(compiled.expect("ocamlc is installed").success());
    folder.join("inferencer")
});

fn test(flags: &str, command: &[&str]) -> Outcome {
    let flags: Vec<_> = flags.split(' ').collect();
    typewalk(
        &[&["test", "--site", "https://example.edu/", "--language"], &flags[..], &["--"], command].concat(),
    )
}

/// `words` are the algorithm and its bugs.
fn test_inferencer(flags: &str, words: &str) -> Outcome {
    test(flags, &[INFERENCER.to_str().unwrap()].into_iter().chain(words.split(' ')).collect::<Vec<_>>())
}

fn generate(flags: &str) -> Vec<Value> {
    let done = typewalk(&["generate", "--language"].into_iter().chain(flags.split(' ')).collect::<Vec<_>>());
    done.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn options(source: &str) -> Options {
    let mut options = Options::default();
    options.set_all(&typewalk_tester::settings(source)).unwrap();
    options
}

#[test]
fn the_answers_are_the_engines() {
    for (level, foreign) in LEVELS.into_iter().zip(["let ", "rec ", "rec ", "[]", "\n"]) {
        let lines = generate(&format!("{level} --count {}", if level == "data" { 320 } else { 60 }));
        let sources: HashSet<_> = lines.iter().map(|line| line["source"].as_str().unwrap()).collect();
        assert!(sources.len() == lines.len() && sources.iter().all(|source| !source.contains(foreign)));
        let refused = lines.iter().filter(|line| line["ok"] == false).count();
        assert!(lines.len() / 10 < refused && refused < lines.len() / 2, "{level}: {refused}");
        for line in &lines {
            let source = line["source"].as_str().unwrap();
            let mut options = options(source);
            options.set("system", if level == "simple" { "simple" } else { "hm" }).unwrap();
            let answer = typewalk_core::infer(source, &options);
            assert_eq!(*line, json!({"source": source, "ok": answer.ok, "type": answer.ty}));
        }
    }
}

#[test]
fn a_seed_chooses_the_programs_and_a_count_only_cuts_the_list() {
    assert_eq!(generate("let --count 10 --seed 7"), generate("let --count 20 --seed 7")[..10]);
    assert_ne!(generate("let --count 10 --seed 7"), generate("let --count 10 --seed 8"));
}

#[test]
fn right_inferencers_pass() {
    let right =
        [("data", "w"), ("data", "j textbook"), ("rec", "equations uncaught"), ("simple", "w monomorphic")];
    for (level, words) in right {
        let done = test_inferencer(&format!("{level} --count 100 --format json"), words);
        let all =
            json!({"ok": true, "tried": 100, "count": 100, "right": 100, "skipped": 0, "smallest": null});
        assert_eq!((done.status, done.json()), (0, all), "{words}");
    }
}

#[track_caller]
fn finds(bug: &str, inferencers: &[(&str, &str)]) {
    for (level, words) in inferencers {
        let done = test_inferencer(&format!("{level} --format json"), words);
        let smallest = &done.json()["smallest"];
        assert_eq!((done.status, smallest["bug"].as_str()), (1, Some(bug)), "{words}: {smallest}");
        assert!(smallest["source"].as_str().unwrap().len() < 80 && smallest["expected"] != smallest["got"]);
    }
}

#[test]
fn it_finds_a_missing_occurs_check() {
    finds(
        "occurs-check",
        &[("lambda", "w shallow-occurs"), ("let", "j no-occurs"), ("let", "j no-occurs catch-all")],
    );
}

#[test]
fn it_finds_too_much_generalisation() {
    finds(
        "generalization",
        &[("data", "equations generalize-all"), ("rec", "j levels"), ("let", "w fresh-for-all")],
    );
}

#[test]
fn it_finds_missing_instantiation() {
    finds(
        "instantiation",
        &[("let", "w same-variables"), ("data", "j same-variables"), ("let", "j first-variable")],
    );
}

#[test]
fn it_finds_mistakes_with_substitutions() {
    finds(
        "substitution",
        &[("lambda", "w reversed"), ("let", "w result"), ("simple", "equations rest"), ("let", "j one-link")],
    );
}

#[test]
fn other_bugs_are_not_taken_for_those() {
    finds("rule", &[("simple", "w any-condition")]);
    finds("printing", &[("lambda", "j flat")]);
}

#[test]
fn the_link_leads_to_the_step_that_goes_wrong() {
    for (words, source, rule, subterm) in [
        ("w generalize-all", "fun x -> let y = x in y", "Generalise", "let y = x"),
        ("w no-occurs", "fun x -> x x", "Occurs", "x"),
        ("w parameter", "fun f -> f 1", "Fun", "fun f -> f 1"),
    ] {
        let smallest = &test_inferencer("let --format json", words).json()["smallest"];
        let step = smallest["step"].as_u64().unwrap() as u32;
        let summary = Trace::new(source, &options(source)).summary(step).unwrap();
        let shown = &source[summary.span.start as usize..summary.span.end as usize];
        assert_eq!((smallest["source"].as_str().unwrap(), &*summary.rule, shown), (source, rule, subterm));
        let link = smallest["link"].as_str().unwrap();
        assert!(
            link.starts_with("https://example.edu/#v=1&code=fun%20")
                && link.ends_with(&format!("&step={step}"))
        );
    }
}

#[test]
fn gradescope_gets_all_the_points_only_for_a_right_inferencer() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("results/results.json");
    let flags = format!("simple --count 40 --points 10 --gradescope {}", file.display());
    let score = |done: Outcome, status| {
        assert_eq!(done.status, status, "{}", done.stderr);
        serde_json::from_slice::<Value>(&fs::read(&file).unwrap()).unwrap()["score"].as_f64().unwrap()
    };
    assert_eq!(score(test_inferencer(&flags, "w"), 0), 10.0);
    assert!((0.01..10.0).contains(&score(test_inferencer(&flags, "w parameter"), 1)));
    assert_eq!(score(test(&flags, &["./no-such-command"]), 2), 0.0);
    assert_eq!(score(test_inferencer(&flags, "no-such-algorithm"), 1), 0.0);
}

#[cfg(unix)]
#[test]
fn what_is_no_answer_is_reported_as_what_it_is() {
    for (script, bug, words) in [
        ("kill -SEGV $$", "crash", "signal 11"),
        ("echo 'Traceback (most recent call last):' >&2; exit 1", "crash", "uncaught exception"),
        ("yes", "flood", "flood"),
        ("yes int | head -n 9000", "flood", "flood"),
        ("echo Type error", "unreadable", "unreadable"),
        ("printf '\\377'", "unreadable", "unreadable"),
        ("true", "unreadable", "printed nothing"),
        ("exec <&-; echo int", "unknown", "reads the program"),
        ("exit 1", "unknown", "refuses every program"),
    ] {
        let done = test("lambda --count 12 --format json", &["sh", "-c", script]);
        let smallest = &done.json()["smallest"];
        assert_eq!((done.status, smallest["bug"].as_str()), (1, Some(bug)), "{script}: {smallest}");
        assert!(smallest["likely"].as_str().unwrap().contains(words), "{script}: {smallest}");
    }
}

#[cfg(unix)]
#[test]
fn a_refusal_in_the_wrong_form_is_not_taken_for_a_cycle() {
    for (otherwise, bug) in
        [("echo \"Error: 'a occurs in 'a -> 'b\"", "unreadable"), ("kill -ABRT $$", "crash")]
    {
        let script = format!("ulimit -c 0; \"$0\" w || {otherwise}");
        let done =
            test("lambda --count 30 --format json", &["sh", "-c", &script, INFERENCER.to_str().unwrap()]);
        assert_eq!(done.json()["smallest"]["bug"], bug);
    }
}

#[cfg(unix)]
#[test]
fn variables_may_have_any_names() {
    for printed in [
        "('_weak1 -> 't12) -> '_weak1 list * int",
        "- : ('a -> 'b) -> 'a list * int",
        "(λ → μ) → list(λ) × Int",
        "∀α β. (α → β) → List α × Int",
        "(τ₁ → τ₂) → list(τ₁) × Int",
        "forall x y. (x -> y) -> ([x], Int)",
        "(x -> t) -> x list * int",
        "(aa -> ab) -> aa list * int",
        "(a -> b) -> (List a) x Int",
        "($0 -> var12) -> List[$0] * Int",
        "\x1b[32m(?1 -> ?2) -> ((?1) list * int)\x1b[0m\r",
    ] {
        let done = test("lambda --count 1 --format json", &["printf", "%s\n", printed]);
        assert_eq!(done.json()["smallest"]["got"], "('a -> 'b) -> 'a list * int", "{printed}");
    }
}

#[cfg(unix)]
#[test]
fn a_hang_is_stopped_with_its_children() {
    use std::io::Read;
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    // This open does not wait, and keeps those of the script from waiting.
    let keeper = fs::File::options().read(true).write(true).open(&pipe).unwrap();
    let mut reader = fs::File::open(&pipe).unwrap();
    let script = format!("(sleep 20; echo alive) > {} & wait", pipe.display());
    let result = test("lambda --count 30 --timeout 0.2 --format json", &["sh", "-c", &script]).json();
    assert_eq!(result["smallest"]["bug"], "hang");
    assert!(result["skipped"].as_u64() > Some(20));
    // The pipe ends when the last child does.
    drop(keeper);
    let mut written = String::new();
    reader.read_to_string(&mut written).unwrap();
    assert_eq!(written, "");
}
