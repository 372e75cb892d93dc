use crate::{spanned, typewalk, with_input};
use serde_json::json;

#[test]
fn json_has_the_final_type_and_the_bindings() {
    let done = typewalk(&["infer", "--format", "json", "-e", "let id x = x;; id 1, id true"]);
    let answer = done.json();
    assert_eq!((done.status, done.stderr.as_str()), (0, ""));
    assert_eq!((&answer["ok"], &answer["syntax"]), (&json!(true), &json!("ocaml")));
    assert_eq!(answer["type"], "int * bool");
    assert_eq!(answer["bindings"], json!([{"name": "id", "type": "'a -> 'a", "written": "'a -> 'a"}]));
}

#[test]
fn a_refusal_in_json_points_into_the_program() {
    let source = "(* é *) 1 + true";
    let done = with_input(&["infer", "--format", "json", "-"], source.as_bytes());
    let answer = done.json();
    assert_eq!((done.status, &answer["ok"]), (1, &json!(false)));
    assert_eq!(answer["error"]["kind"], "mismatch");
    assert_eq!(spanned(source, &answer["error"]["blame"][0]), "true");
}

#[test]
fn text_has_a_line_for_each_name() {
    let done = typewalk(&["infer", "--syntax", "ocaml", "-e", "let id x = x let ( @! ) = ref [];; id 1"]);
    assert_eq!(done.stdout, "id : 'a -> 'a\n( @! ) : '_weak1 list ref\n- : int\n");
}

#[test]
fn text_follows_the_detected_syntax_unless_a_notation_is_asked_for() {
    let arguments = ["infer", "-e", "fun(x) cons(x,nil) end"];
    assert_eq!(typewalk(&arguments).stdout, "- : α → list(α)\nnote: read in the `notes` syntax\n");
    let asked = typewalk(&[&arguments[..], &["--notation", "ocaml", "--syntax", "notes"]].concat());
    assert_eq!(asked.stdout, "- : 'a -> 'a list\n");
}

#[test]
fn text_names_what_is_assumed() {
    let done = typewalk(&["infer", "--syntax", "notes", "-e", "succ(y)"]);
    assert_eq!(done.stdout, "- : Int\nassuming y : Int\n");
}

#[test]
fn an_error_in_text_shows_its_line() {
    let done = with_input(&["infer", "-"], b"let one = 1\nlet two = one + true\n");
    assert_eq!(done.status, 1);
    for part in ["one : int\n", "standard input:2:17", "2 | let two = one + true", "^^^^", "bool"] {
        assert!(done.stdout.contains(part), "no `{part}` in\n{}", done.stdout);
    }
}

#[test]
fn every_prefix_of_a_program_gets_a_verdict() {
    let source = "\u{FEFF}let é =\r\n\t\"→\" ^ (\n";
    for (end, _) in source.char_indices() {
        let done = typewalk(&["infer", "-e", &source[..end]]);
        assert!(done.status < 2 && done.stderr.is_empty(), "{:?}: {}", &source[..end], done.stderr);
    }
}

#[test]
fn options_reach_the_engine() {
    let status = |flags: &[&str], source| typewalk(&[&["infer", "-e", source], flags].concat()).status;
    let twice = "let id x = x in id 1, id true";
    assert_eq!((status(&[], twice), status(&["--system", "simple"], twice)), (0, 1));
    let relaxed = "let l = List.rev [] in 1 :: l, true :: l";
    assert_eq!((status(&[], relaxed), status(&["--generalize", "values"], relaxed)), (0, 1));
}

#[test]
fn a_program_may_start_with_a_minus() {
    assert_eq!(typewalk(&["infer", "--format", "json", "-e", "-1"]).json()["type"], "int");
}
