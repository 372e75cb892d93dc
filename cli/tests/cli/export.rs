//! `typewalk export`. scripts/check-exports runs the typesetters themselves.

use crate::typewalk;

const AWKWARD: &str = r#"let a_b' = "%#\\$<&" in a_b'"#;

#[test]
fn the_program_stays_text_in_each_format() {
    let latex = r"\symbol{34}\%\#\symbol{92}\symbol{92}\symbol{36}<\&\symbol{34}";
    let cases = [
        ("bussproofs", "derivation", latex),
        ("ebproof", "derivation", latex),
        ("mathpartir", "derivation", latex),
        ("typst", "derivation", r#"raw("\"%#\\\\$<&\"")"#),
        ("svg", "derivation", r#">"%#\\$&lt;&amp;"<"#),
        ("dot", "syntax", r#""\"%#\\\\$<&amp;\"""#),
    ];
    for (format, view, expected) in cases {
        let outcome = typewalk(&["export", "--to", format, "--view", view, "-e", AWKWARD]);
        assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
        assert!(outcome.stdout.contains(expected), "{}", outcome.stdout);
    }
}

#[test]
fn a_step_shows_the_derivation_so_far() {
    let rules = |step: &str| {
        let outcome =
            typewalk(&["export", "--to", "ebproof", "--algorithm", "j", "--step", step, "-e", "λx. x"]);
        outcome.stdout.matches("\\infer").count()
    };
    assert_eq!(["0", "1", "2"].map(rules), [0, 1, 2]);
}

#[test]
fn a_refused_program_is_drawn_where_it_fails() {
    let outcome = typewalk(&["export", "--to", "dot", "-e", "let a = succ true let b = 1"]);
    assert_eq!(outcome.status, 1);
    assert!(outcome.stdout.contains('≠') && outcome.stderr.starts_with("error: "), "{}", outcome.stdout);
}

#[test]
fn what_cannot_be_drawn_is_explained() {
    let cases: [(&[&str], i32, &str); 8] = [
        (&["--to", "svg", "--steps", "all", "-e", "1"], 2, "--out"),
        (&["--to", "beamer", "--steps", "3-1", "-e", "1"], 2, "comes after"),
        (&["--to", "beamer", "--steps", "1-99", "-e", "1"], 2, "there is no step 99"),
        (&["--to", "dot", "--view", "work", "-e", "1"], 2, "--to svg or --to beamer"),
        (&["--to", "svg", "--step", "99", "-e", "1"], 2, "there is no step 99"),
        (&["--to", "typst", "--view", "graph", "-e", "1"], 2, "--to svg or --to dot"),
        (&["--to", "svg", "-e", "type t = A"], 2, "nothing to draw"),
        (&["--to", "svg", "-e", "fun ->"], 1, "error: "),
    ];
    for (arguments, status, message) in cases {
        let outcome = typewalk(&[&["export"], arguments].concat());
        assert_eq!((outcome.status, outcome.stdout.as_str()), (status, ""));
        assert!(outcome.stderr.contains(message), "{}", outcome.stderr);
    }
}

#[test]
fn beamer_has_an_overlay_for_each_step() {
    for view in ["work", "derivation", "graph", "syntax"] {
        let slides = typewalk(&["export", "--to", "beamer", "--view", view, "--steps", "2-4", "-e", AWKWARD]);
        // The title, the sentence and the figure.
        let counts = [1, 3, 4].map(|nth| slides.stdout.matches(&format!("\\only<{nth}>")).count());
        assert_eq!((slides.status, counts), (0, [3, 3, 0]), "{view}");
        assert!(!slides.stdout.contains("%#\\"), "{}", slides.stdout);
    }
}

#[test]
fn numbered_pictures_share_one_canvas() {
    for view in ["work", "derivation"] {
        let folder = tempfile::tempdir().unwrap();
        let out = folder.path().to_str().unwrap();
        let flags = ["export", "--to", "svg", "--steps", "all", "--algorithm", "by-hand"];
        assert_eq!(
            typewalk(&[&flags[..], &["--view", view, "--out", out, "-e", "not true"]].concat()).status,
            0
        );
        let read = |step| std::fs::read_to_string(folder.path().join(format!("{view}-step-0{step}.svg")));
        let pictures: Vec<_> = (0..=7).map(|step| read(step).unwrap()).collect();
        assert!(pictures.windows(2).all(|it| it[0] != it[1] && it[0].lines().next() == it[1].lines().next()));
        assert!(read(8).is_err());
    }
}

#[test]
fn the_coarse_grain_has_a_slide_for_each_move() {
    let has = |grain, title| {
        let flags =
            ["export", "--to", "beamer", "--algorithm", "by-hand", "--grain", grain, "-e", "not true"];
        let slides = typewalk(&flags).stdout;
        assert!(slides.contains("{0. Start}") && slides.contains("{7. Result}"), "{slides}");
        assert!(!slides.contains("Step forward"), "{slides}");
        slides.contains(title)
    };
    assert_eq!(["fine", "coarse"].map(|grain| has(grain, ". Decompose}")), [true, false]);
}

#[test]
fn a_slide_of_a_long_list_has_few_rows_and_the_one_in_hand_among_them() {
    let source = format!("({}true)", "0, ".repeat(29));
    for (step, row) in [("1", ">0<"), ("30", ">true<")] {
        let flags = ["export", "--to", "svg", "--view", "work", "--algorithm", "by-hand", "--step", step];
        let picture = typewalk(&[&flags[..], &["-e", &source]].concat()).stdout;
        let lit = picture.lines().find(|line| line.contains("fill=\"#e9effa\""));
        assert!(lit.is_some_and(|lit| lit.contains(row)), "{picture}");
        assert!(picture.matches("<text").count() <= 17, "{picture}");
    }
}
