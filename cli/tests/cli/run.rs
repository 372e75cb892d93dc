//! `typewalk run`, and broken rules.

use crate::{spanned, typewalk};
use serde_json::json;

#[test]
fn json_is_the_answer_of_infer_with_a_value_and_the_output() {
    let source = "let x = print_string \"hi\"; 8;; [x; x]";
    let outcome = typewalk(&["run", "--format", "json", "-e", source]);
    let mut expected = typewalk(&["infer", "--format", "json", "-e", source]).json();
    (expected["value"], expected["output"]) = (json!("[8; 8]"), json!("hi"));
    assert_eq!((outcome.status, outcome.json()), (0, expected));
}

#[test]
fn text_is_a_top_levels_and_keeps_the_terminal_safe() {
    let source = "let ( +! ) a b = print_string \"a\\tb\\027[2J\"; a + b;; 1 +! 2";
    let outcome = typewalk(&["run", "--syntax", "ocaml", "-e", source]);
    assert_eq!(outcome.stdout, "( +! ) : int -> int -> int = <fun>\na\tb␛[2J\n- : int = 3\n");
}

#[test]
fn a_refused_program_is_not_run() {
    let outcome = typewalk(&["run", "--format", "json", "-e", "print_string \"hi\";; 1 + true"]);
    let answer = outcome.json();
    assert_eq!(
        (outcome.status, &answer["error"]["kind"], &answer["output"]),
        (1, &json!("mismatch"), &json!(""))
    );
}

#[test]
fn a_failed_run_keeps_its_type_and_its_output() {
    let source = "print_string \"é\"; 1 + List.hd []";
    let outcome = typewalk(&["run", "--format", "json", "-e", source]);
    let answer = outcome.json();
    assert_eq!((outcome.status, &answer["error"]["kind"]), (1, &json!("raised")));
    assert_eq!(
        (&answer["type"], &answer["value"], &answer["output"]),
        (&json!("int"), &json!(null), &json!("é"))
    );
    assert_eq!(spanned(source, &answer["error"]["blame"][0]), "List.hd []");
}

#[test]
fn a_broken_rule_is_warned_of_and_objected_to_and_the_run_goes_wrong() {
    let arguments = ["--break", "side-condition", "-e", "succ((fun(x) let f = x in f end end)(true))"];
    for (command, status) in [("infer", 0), ("run", 1)] {
        let outcome = typewalk(&[&[command][..], &arguments].concat());
        assert_eq!(outcome.status, status);
        assert!(outcome.stdout.contains("warning: Without the side condition"), "{}", outcome.stdout);
        assert!(outcome.stdout.contains("warning: The checker objects\n --> -e:1:"), "{}", outcome.stdout);
        assert_eq!(outcome.stdout.contains("`succ` needs an integer, but it got `true`."), command == "run");
    }
}
