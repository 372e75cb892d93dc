//! Copies and solutions.

use super::{OWN, TWICE, Workspace, assert_has, sheet_of};
use serde_json::json;
use std::collections::BTreeSet;
use typewalk_core::Options;
use typewalk_core::view::worksheet::plain;
use typewalk_homework::SAMPLES;
use typewalk_tutor::block::Block;
use typewalk_tutor::sheet::Outcome;
use typewalk_tutor::work::{Action, Work};
use typewalk_tutor::{Exercise, KINDS};

fn exercise(text: &str) -> Exercise {
    Exercise::new(&Block::parse(text).unwrap(), Options::default()).expect(text)
}

fn body(block: &str) -> &str {
    block.split_once("---\n").unwrap().1
}

/// Marking draws each variant again. If this fails, sheets that are out cannot be marked: do not accept a new snapshot.
#[test]
fn a_variant_of_version_1_keeps_its_exercises() {
    let kinds = [
        "type",
        "typable",
        "constraints",
        "unify",
        "generalize",
        "instances",
        "derivation",
        "inhabit",
        "quiz",
        "worked",
        "equations",
    ];
    let blocks = kinds.map(|kind| format!("id: {kind}\nkind: {kind}\nlevel: 1"));
    let workspace = Workspace::with(
        &[&blocks.each_ref().map(|it| &**it)[..], &["id: b\nkind: type\nlevel: 2\nsyntax: notes\n---"]]
            .concat(),
    );
    workspace.set("name,id\nAda King,0S15\n\"Müller, Zoë\",\n");
    let all = ["ada-king-0s15", "muller-zoe"].map(|stem| workspace.blocks(stem).join("\n\n"));
    insta::assert_snapshot!(all.join("\n\n========\n\n"));
}

#[test]
fn variants_differ_and_do_not_depend_on_the_rest_of_the_roster() {
    let workspace = Workspace::with(&[TWICE, OWN]);
    let rows: Vec<_> = (1..=12).map(|nth| format!("S,{nth}\n")).collect();
    workspace.set(&format!("name,id\n{}", rows.concat()));
    let copies: Vec<_> = (1..=12).map(|nth| workspace.blocks(&format!("s-{nth}"))).collect();
    assert!(copies.iter().all(|copy| body(&copy[0]) == body(TWICE)));
    assert!(BTreeSet::from_iter(copies.iter().map(|copy| &copy[1])).len() > 6);
    workspace.set("id;name\n99;New\n7;Renamed\n");
    assert_eq!(workspace.blocks("renamed-7"), copies[6]);
    assert!(!workspace.0.path().join("out/solutions/s-7.html").exists());
}

#[test]
fn every_kind_is_printed_solved_and_marked() {
    let blocks: Vec<_> = KINDS.iter().map(|kind| format!("id: {}\n{}", kind.name, kind.example)).collect();
    let workspace = Workspace::with(&Vec::from_iter(blocks.iter().map(|it| &**it)));
    workspace.set("name\nAda");
    let (copy, solutions) =
        (workspace.read("out/students/ada.html"), workspace.read("out/solutions/ada.html"));
    assert_has(&copy, &["src=\"https://example.edu/typewalk/lesson.js\""]);
    let printed: Vec<_> = copy.split("class=\"paper whole\"").skip(1).collect();
    assert_eq!(printed.len(), KINDS.len());
    for paper in printed {
        assert!(
            ["class=\"gap\"", "class=\"room\"", "class=\"tick\""].iter().any(|it| paper.contains(it)),
            "{paper}"
        );
    }
    assert_eq!(solutions.matches(">Answer</p>").count(), KINDS.len());

    let mut exercises = serde_json::Map::new();
    for ((kind, written), copied) in KINDS.iter().zip(&blocks).zip(workspace.blocks("ada")) {
        let (key, copied) = (exercise(written), exercise(&copied));
        let mut work = copied.act(None, Action::Show).work;
        loop {
            let sheet = copied.act(Some(key.model(&work)), Action::Check);
            work = sheet.work;
            match sheet.verdict.unwrap() {
                verdict if verdict.outcome == Outcome::Onward => {}
                verdict if work.moves.is_empty() => {
                    break assert!(plain(&verdict.text).starts_with("Saved. "), "{}", kind.name);
                }
                _ => break,
            }
        }
        let helped = copied.act(Some(Work { hints: 50, ..Work::default() }), Action::Show);
        assert!(helped.help.iter().all(|stage| stage.title.starts_with("Hint")), "{}", kind.name);
        exercises.insert(kind.name.into(), json!(work));
    }
    let file = json!({"format": "typewalk-hand-in", "version": 1, "sheet": "week-1", "variant": "ada", "name": "Ada", "exercises": exercises});
    workspace.write("ada.json", file.to_string());
    let judged = KINDS.len() - 1;
    assert_has(
        &workspace.run("mark sheet.md ada.json").stdout,
        &["open (to read)", "a proper part of itself", &format!(",{judged},{judged},,\n")],
    );
}

#[test]
fn a_copy_holds_no_solution_in_any_format() {
    let workspace = Workspace::with(&[
        "id: a\nkind: type\nsolution: 'secret -> 'secret\nnote: secretnote\n---\nfun x -> x",
        "id: b\nkind: choice\nright: One ==> secretright\nwrong: Two ==> secretwrong\n---",
        "id: c\nkind: open\nprompt: Why?\nsolution: secretmodel\n---",
        "id: d\nkind: program\nname: f\nhidden: f \"secret\" ==> \"secret\"\nsolution: fun secretcode -> secretcode\n---",
    ]);
    workspace.write(
        "sheet.md",
        format!("---\nfeedback: yes\n---\n{}\n<!-- secretremark -->\n", workspace.read("sheet.md")),
    );
    for (format, end) in [("html", "html"), ("latex", "tex"), ("typst", "typ")] {
        workspace.run(&format!("sheet sheet.md --out out --to {format} --site x"));
        for name in ["students/sheet", "all-students"] {
            let copy = workspace.read(&format!("out/{name}.{end}"));
            assert!(!["secret", "right: One", "wrong: Two"].iter().any(|it| copy.contains(it)), "{copy}");
        }
        let wanted = ["secretnote", "secretright", "secretmodel", "secretcode", "Working", "Fun."];
        assert_has(&workspace.read(&format!("out/solutions/sheet.{end}")), &wanted);
    }
}

#[test]
fn a_copy_tells_right_from_wrong_only_with_feedback() {
    let workspace = Workspace::with(&[
        TWICE,
        "id: b\nkind: typable\n---\nfun x -> x x",
        "id: c\nkind: derivation\n---\nsucc 1",
    ]);
    let said = |nth: usize, name: &str, answer: &str| {
        let work = Work { answers: [(name.into(), answer.into())].into(), ..Work::default() };
        let sheet = exercise(&workspace.blocks("ada")[nth]).act(Some(work), Action::Check);
        let verdicts = sheet.verdict.iter().chain(sheet.rows.iter().flat_map(|row| &row.verdict));
        (verdicts.map(|it| plain(&it.text)).collect::<String>(), sheet.work.percent)
    };
    let right = "('a -> 'a) -> 'a -> 'a";
    workspace.set("name\nAda");
    assert_eq!(said(0, "type", right), said(0, "type", "int"));
    assert_eq!(said(1, "typable", "no"), said(1, "typable", "yes"));
    assert_eq!(said(2, "type 1", "int"), said(2, "type 1", "bool"));
    assert_has(&said(0, "type", "('a ->").0, &["cannot be read"]);
    workspace.write("sheet.md", format!("---\nfeedback: yes\n---\n{}", workspace.read("sheet.md")));
    workspace.set("name\nAda");
    assert_eq!(said(0, "type", right), ("That is the most general type.".into(), 100));
}

#[test]
fn a_name_stays_text() {
    let workspace = Workspace::with(&[TWICE]);
    workspace.set("name\n\"=1+1 <b>\"\"&\\input{x} #$ ../Łéon\"\nCON\n…\n!!\n");
    let list = workspace.read("out/students.csv");
    assert_has(
        &list,
        &["\n\"'=1+1 <b>\"\"&", "students/con-sheet.html", "students/sheet.html", "students/sheet-2.html"],
    );
    let stem = "out/students/1-1-b-input-x-łeon";
    assert_has(
        &workspace.read(&format!("{stem}.html")),
        &["<bdi>=1+1 &lt;b&gt;&quot;&amp;", "data-name=\"=1+1 &lt;b&gt;&quot;"],
    );
    workspace.run("sheet sheet.md --roster class.csv --out out --to latex");
    let latex = workspace.read(&format!("{stem}.tex"));
    assert!(!latex.contains("\\input") && latex.contains("../\\L{}\\'{e}on}"), "{latex}");
    workspace.run("sheet sheet.md --roster class.csv --out out --to typst");
    assert_has(
        &workspace.read(&format!("{stem}.typ")),
        &[r#"#owner("=1+1 <b>\"&\\input{x} #$ ../Łéon", "")"#],
    );
}

#[test]
fn a_fault_names_its_line_and_nothing_is_written() {
    let faults = [
        ("id: a\nkind: type\nlevel: 4", "sheet.md:6: this cannot be generated. There is no level 4"),
        ("id: a\nkind: open\nlevel: 1", "no kind `open`"),
        ("id: a\nkind: type\nlevel: easy", "sheet.md:6: `level` is 1, 2 or 3"),
        ("id: a\nkind: type\nlevel: 1\n---\n1", "remove that, or the body"),
        (
            "id: a\nkind: type\nlevel: 1\nsolution: int",
            "sheet.md:7: a generated exercise can have no `solution`",
        ),
        ("id: a\nkind: type\nlevel: 1\npoints: many", "sheet.md:7: `points` is a number"),
        ("kind: type\nlevel: 1", "needs an `id`"),
    ];
    for (block, message) in faults
        .map(|(block, message)| (vec![block], message))
        .into_iter()
        .chain([(vec![], "no exercise here")])
    {
        let workspace = Workspace::with(&block);
        let outcome = workspace.try_run("sheet sheet.md --out out --to latex");
        assert_has(&outcome.stderr, &[message, "has 1 fault"]);
        assert!(outcome.status == 1 && !workspace.0.path().join("out").exists());
    }
}

#[test]
fn a_sheet_is_a_lesson_and_a_lesson_a_sheet() {
    let workspace = Workspace::with(&[TWICE]);
    for (nth, sample) in SAMPLES.iter().enumerate() {
        workspace.write(&format!("course/sample{nth}.md"), sample);
    }
    workspace.write("course/tree.png", "picture");
    workspace
        .write("course/own.md", sheet_of(&[OWN]) + "See [the first](sample0.md) and ![a tree](tree.png).");
    workspace.run("lessons check course");
    workspace.run("sheet course/own.md --out out --to typst");
    assert_has(&workspace.read("out/students/sheet.typ"), &["#\"the first\"", "#image(\"tree.png\")"]);
    assert_eq!(workspace.read("out/students/tree.png"), "picture");
}
