use crate::typewalk;

#[test]
fn wrong_usage_exits_with_2_and_names_the_cause() {
    let cases: [(&[&str], &str); 7] = [
        (&[], "Usage"),
        (&["infer"], "FILE"),
        (&["inferr", "-e", "1"], "inferr"),
        (&["infer", "a.ml", "-e", "1"], "cannot be used with"),
        (&["trace", "--algorithm", "z", "-e", "1"], "constraints, wand, w, j"),
        (&["infer", "--format", "json", "no-such-file.ml"], "cannot read no-such-file.ml"),
        (&["infer", "."], "cannot read ."),
    ];
    for (arguments, cause) in cases {
        let done = typewalk(arguments);
        assert_eq!((done.status, done.stdout.as_str()), (2, ""), "{arguments:?}");
        assert!(done.stderr.contains(cause), "{arguments:?}: {}", done.stderr);
    }
}

#[test]
fn the_last_of_a_repeated_flag_wins() {
    let done = typewalk(&["infer", "--syntax", "notes", "--syntax", "lambda", "--format", "json", "-e", "1"]);
    assert_eq!(done.json()["syntax"], "lambda");
}

#[test]
fn a_flag_overrides_a_preset_and_a_prelude_is_a_file() {
    let syntax =
        |flags: &[&str]| typewalk(&[&["infer", "--format", "json", "-e", "1"], flags].concat()).json();
    assert_eq!(syntax(&["--preset", "tapl"])["syntax"], "lambda");
    assert_eq!(syntax(&["--syntax", "auto", "--preset", "tapl"])["syntax"], "ocaml");
    let done =
        crate::with_input(&["infer", "--syntax", "ocaml", "--prelude", "-", "-e", "c"], b"val c : char");
    assert_eq!(done.stdout, "- : char\n");
}

#[test]
fn the_manual_has_every_flag_and_value() {
    let manual = include_str!("../../../docs/students/command-line.md");
    for subcommand in ["infer", "trace"] {
        let help = typewalk(&[subcommand, "--help"]);
        assert_eq!(help.status, 0);
        let flags = help.stdout.split_whitespace().filter(|word| word.starts_with("--"));
        let lists =
            help.stdout.split("[possible values: ").skip(1).map(|rest| rest.split_once(']').unwrap().0);
        let names: Vec<_> = flags.chain(lists.flat_map(|list| list.split(", "))).collect();
        assert!(names.contains(&"--syntax") && names.contains(&"cardelli"));
        for name in names {
            assert!(manual.contains(&format!("`{name}`")), "docs/students/command-line.md lacks `{name}`");
        }
    }
}
