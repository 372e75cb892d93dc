//! From what is handed in to marks.

use super::{OWN, TWICE, Workspace, assert_has, sheet_of};
use serde_json::{Value, json};
use typewalk_core::Options;
use typewalk_lessons::Packer;
use typewalk_tutor::Exercise;
use typewalk_tutor::block::Block;

const RIGHT: &str = "('a -> 'a) -> 'a -> 'a";

/// A file with one answer to `twice`.
fn file(name: &str, id: &str, answer: &str) -> Value {
    json!({"format": "typewalk-hand-in", "version": 1, "sheet": "week-1", "variant": id.to_lowercase(), "name": name, "id": id,
           "exercises": {"twice": {"answers": {"type": answer}}}})
}

fn with(mut file: Value, field: &str, value: Value) -> String {
    file[field] = value;
    file.to_string()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut packer = Packer::default();
    files.iter().for_each(|(name, bytes)| packer.add(name, bytes).unwrap());
    packer.finish().unwrap()
}

/// Students have such files. If this fails, mend the reader, and not the file.
#[test]
fn a_file_of_version_1_is_marked() {
    let workspace = Workspace::with(&[TWICE, OWN, "id: unify\nkind: unify\n---\nint = 'a"]);
    workspace.write("ada.json", include_str!("hand-in-1.json"));
    let marks = "name,id,twice,own,unify,total,out of,help,notes\nAda King,s1,0.5,2,1,3.5,4,twice: hints,\n";
    assert_eq!(workspace.run("mark sheet.md ada.json").stdout, marks);
}

#[test]
fn every_problem_is_reported_and_the_rest_is_marked() {
    let workspace = Workspace::with(&[TWICE]);
    workspace.write(
        "class.csv",
        "name,id\nAda King,s1\nAlan Turing,s2\nAna Silva,s3\nAna Silva,s4\nZoë Müller,s5\n",
    );
    let ada = file("Ada King", "s1", RIGHT);
    workspace.write("in/a-late.json", format!("\u{FEFF}{}", with(ada.clone(), "time", json!(2))));
    workspace.write("in/b-early.json", with(file("", "S1", "int"), "time", json!(1)));
    workspace.write("in/deep/ana.json", with(file("Ana Silva", "", RIGHT), "variant", json!("s4")));
    workspace.write("in/zoe.json", with(file("muller zoe", "", RIGHT), "variant", json!("s1")));
    workspace.write("in/guest.json", file("=HYPERLINK(\"x\")\u{1b}", "g1", "int").to_string());
    workspace.write("in/cut.json", &ada.to_string()[..60]);
    workspace.write("in/other.json", with(ada.clone(), "sheet", json!("week-2")));
    workspace
        .write("in/same-title.json", with(ada.clone(), "exercises", json!({"twice": {"fingerprint": "0"}})));
    workspace.write("in/newer.json", with(ada, "version", json!(2)));
    workspace.write("in/nameless.json", file(" ", "", RIGHT).to_string());
    workspace.write("in/progress.json", r#"{"format": "typewalk-progress", "version": 1, "exercises": {}}"#);
    workspace.write("in/essay.pdf", b"%PDF\xff");
    workspace.write("in/.DS_Store", "x");
    let outcome = workspace.run("mark sheet.md in --roster class.csv");
    let rows = [
        "name,id,twice,total,out of,help,notes",
        "Ada King,s1,1,1,1,,handed in more than once",
        "Alan Turing,s2,,,1,,missing",
        "Ana Silva,s3,,,1,,missing",
        "Ana Silva,s4,1,1,1,,",
        "Zoë Müller,s5,1,1,1,,answered the copy of Ada King (s1)",
        "\"'=HYPERLINK(\"\"x\"\")\",g1,0,0,1,,not on the roster",
    ];
    assert_eq!(Vec::from_iter(outcome.stdout.lines()), rows);
    let report = [
        "Marked 5 files, from 4 students.",
        "Missing (2)\n  Alan Turing (s2)\n  Ana Silva (s3)",
        "Ada King (s1): in/a-late.json counts, and not in/b-early.json",
        "Files that were not marked (7)",
        "in/cut.json is damaged",
        "in/other.json from Ada King is of another sheet, `week-2`",
        "in/same-title.json from Ada King is of another sheet",
        "in/newer.json is from a newer Typewalk",
        "in/nameless.json has neither",
        "in/progress.json is a file of progress",
        "in/essay.pdf is not a file from",
    ];
    assert_has(&outcome.stderr, &report);
}

#[test]
fn no_score_or_move_in_a_file_is_trusted() {
    let workspace = Workspace::with(&[
        TWICE,
        "id: quiz\nkind: quiz\nalgorithm: wand\n---\nfun x -> succ x",
        "id: unify\nkind: unify\n---\nint -> 'a = 'b -> 'b",
        "id: unrelated\nkind: instances\n---\nint\nbool",
    ]);
    let forged = |moves: Vec<&str>| json!({"answers": {"type": "int"}, "moves": moves, "checked": true, "percent": 100});
    let exercises = json!({"twice": forged(vec![]), "quiz": forged(vec!["x"; 50]), "unify": forged(vec!["Clash 1"; 9]),
                           "unrelated": {"answers": {}, "percent": 100}});
    workspace.write("a.json", with(file("Ada", "s1", ""), "exercises", exercises));
    assert_has(&workspace.run("mark sheet.md a.json").stdout, &["\nAda,s1,0,0,0,0,0,4,,\n"]);
}

#[test]
fn wrong_answers_are_grouped_by_meaning() {
    let workspace = Workspace::with(&[TWICE, OWN]);
    let answers = ["('x -> 'y) -> 'x -> 'y", "(α → β) → α → β", "(b->a)->(b->a)", "int", RIGHT];
    for (nth, answer) in answers.iter().enumerate() {
        let mut file = file("", &format!("s{nth}"), answer);
        file["exercises"]["own"] = json!({"answers": {"type": "bool"}});
        workspace.write(&format!("in/{nth}.json"), file.to_string());
    }
    let report = workspace.run("mark sheet.md in").stderr;
    assert_has(
        &report,
        &["twice: 1 of 5 right\n      3 × `('a -> 'b) -> 'a -> 'b`\n          Too general here", "1 × `int`"],
    );
    assert_has(&report, &["own: 0 of 5 right\n      5 × for example `bool`, for `fun "]);
}

#[test]
fn a_zip_is_read_within_limits_and_never_unpacked() {
    let workspace = Workspace::with(&[TWICE]);
    let [ada, alan] = [("Ada", "s1"), ("Alan", "s2")].map(|(name, id)| file(name, id, RIGHT).to_string());
    let nested = (0..4).fold(ada.clone().into_bytes(), |inner, _| zip(&[("in.zip", &inner)]));
    let all = zip(&[
        ("Ada_17_assignsubmission_file_/../../escaped.json", ada.as_bytes()),
        (
            "alan_late_9_12_homework.zip",
            &zip(&[("alan.json", alan.as_bytes()), ("__MACOSX/._alan.json", b"x")]),
        ),
        ("bomb.json", &vec![b' '; 5_000_000]),
        ("nested.zip", &nested),
    ]);
    workspace.write("in/all.zip", &all);
    workspace.write("in/cut.zip", &all[..40]);
    let outcome = workspace.run("mark sheet.md in");
    assert_has(&outcome.stdout, &["\nAda,s1,1,1,1,,\nAlan,s2,1,1,1,,\n"]);
    let refusals = [
        "not marked (3)",
        "bomb.json is larger than 2 MB",
        "a zip within 3 others",
        "cut.zip is a damaged zip",
    ];
    assert_has(&outcome.stderr, &refusals);
    assert!(!workspace.0.path().join("escaped.json").exists());
}

#[test]
fn lessons_and_shared_exercises_make_one_row() {
    let workspace = Workspace::with(&[]);
    let identity = "kind: type\n---\nfun x -> x";
    workspace.write("course/index.md", "---\ncourse: cs1\n---\n# Course");
    workspace.write("course/01-first.md", sheet_of(&[TWICE]));
    workspace.write("course/02-second.md", sheet_of(&[&format!("id: identity\n{identity}")]));
    workspace.write("course/03-unset.md", sheet_of(&[OWN]));
    let fingerprint =
        |text| Exercise::new(&Block::parse(text).unwrap(), Options::default()).unwrap().paper().fingerprint;
    let of = |sheet: &str, name: &str, id: &str, exercises: Value| {
        json!({"format": "typewalk-hand-in", "version": 1, "sheet": sheet, "name": name, "id": id, "exercises": exercises}).to_string()
    };
    let twice =
        json!({"twice": {"answers": {"type": RIGHT}, "helped": "answer", "fingerprint": fingerprint(TWICE)}});
    let shared = json!({"exercise": {"answers": {"type": "a -> a"}, "fingerprint": fingerprint(identity)}});
    workspace.write("in/1.json", of("cs1/first", "Ada King", "", twice.clone()));
    workspace.write("in/2.json", of("shared/exercise/k", "King, Ada", "s1", shared));
    workspace.write("in/3.json", of("cs1/first", "Alan", "s2", twice));
    let rows = [
        "name,id,first/twice,second/identity,total,out of,help,notes",
        "\"King, Ada\",s1,1,1,2,2,first/twice: answer,",
        "Alan,s2,1,,1,2,first/twice: answer,no file for second",
    ];
    assert_eq!(Vec::from_iter(workspace.run("mark course in").stdout.lines()), rows);
    let alone = workspace.run("mark course/01-first.md in");
    assert_has(&alone.stdout, &["\nAda King,,1,1,1,twice: answer,\n"]);
    assert_has(
        &alone.stderr,
        &["in/2.json from King, Ada answers a shared exercise that this sheet does not have"],
    );
}

#[test]
fn an_answer_in_another_language_of_a_lesson_counts() {
    let workspace = Workspace::with(&[]);
    workspace.write("course/index.md", "---\ncourse: cs1\ntranslate: yes\n---\n# Course");
    workspace.write(
        "course/01-lists.md",
        sheet_of(&["id: first\nkind: type\nsyntax: notes\n---\nfun(l) car(l) end"]),
    );
    for (name, answers) in [
        ("Ada", json!({"type": "Int", "§ocaml type": "'a list -> 'a"})),
        ("Alan", json!({"§ocaml type": "int"})),
    ] {
        let exercises = json!({"first": {"answers": answers}});
        let file = json!({"format": "typewalk-hand-in", "version": 1, "sheet": "cs1/lists", "name": name, "id": name, "exercises": exercises});
        workspace.write(&format!("in/{name}.json"), file.to_string());
    }
    assert_has(&workspace.run("mark course in").stdout, &["\nAda,Ada,1,1,1", "\nAlan,Alan,0,0,1"]);
}
