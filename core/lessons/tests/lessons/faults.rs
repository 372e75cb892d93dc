use crate::{block, build, page};

const SQUARE: &str = "system: dimensions\nsyntax: ocaml\nnotation: textbook\ntype: ";
const CYCLIC: &str = "system: recursive\nsyntax: lambda\ntype: f : ";

#[track_caller]
fn assert_faults(text: &str, expected: &[(usize, &str)]) {
    let faults = build(&[("1-a.md", text), ("2-other.md", "# Other\n## A part")]).faults;
    let is_expected = |(fault, (line, words)): (&typewalk_lessons::LessonError, &(usize, &str))| {
        fault.file == "1-a.md" && fault.line == *line && fault.message.contains(words)
    };
    assert!(
        faults.len() == expected.len() && faults.iter().zip(expected).all(is_expected),
        "{text}\n{faults:#?}"
    );
}

#[test]
fn a_false_claim_is_a_fault_at_its_line() {
    for (language, text, line, words) in [
        ("typewalk", "type: α → β\n---\nfun(x) x end", 3, "the type is `α → α`, not `α → β`"),
        ("typewalk", "type: int -> int\n---\nfun x -> x", 3, "the type is `'a -> 'a`"),
        ("typewalk", "type: f : int\ntype: g : int\n---\nlet f = 1 let g = true", 4, "of `g` is `bool`"),
        ("typewalk", &format!("{SQUARE}Float<α> → Float<α³>\n---\nfun x -> x *. x"), 6, "Float<α²>"),
        ("typewalk", &format!("{CYCLIC}μβ. β → β\n---\nlet rec f x = f"), 5, "the type of `f` is"),
        ("typewalk", "type: h : int\n---\nlet f = 1", 3, "`h`"),
        ("typewalk", "type: int\n---\nlet f = 1", 3, "does not end in an expression"),
        ("typewalk", "error: occurs\n---\n1", 3, "is accepted"),
        ("typewalk", "error: occurs\n---\n1 + true", 3, "the error is `mismatch`"),
        ("typewalk", "error: mismatch\nvalue: 2\n---\n1 + true", 4, "has no run"),
        ("typewalk", "id: a\n---\nlet x = 1\nlet y = x + true", 6, "`error: mismatch`"),
        ("typewalk", "value: 3\n---\n1 + 1", 3, "the value is `2`"),
        ("typewalk", "value: \"ab\"\n---\n\"a b\"", 3, "the value is"),
        ("typewalk", "value: 1\n---\n1 / 0", 3, "`run: raised`"),
        ("typewalk", "run: stuck\n---\n1", 3, "ends well"),
        ("unify", "id: a\nsolution: α = Bool\n---\nα = Int", 4, ""),
        ("unify", "α = list(α)", 3, ""),
        ("prove", "holds: yes\n---\nA ∨ ¬A", 3, "the answer is `classically`"),
        ("prove", "A ∨", 3, "The formula ends"),
        ("exercise", "id: a\nkind: type\nsolution: int\n---\ntrue", 5, ""),
    ] {
        assert_faults(&block(language, text), &[(line, words)]);
    }
}

#[test]
fn a_true_claim_may_be_spelled_otherwise() {
    page(&block("typewalk", "type: list(Int) × (γ → γ)\nvalue: ([1;2],<fun>)\n---\n([1; 2], fun x -> x)"));
    page(&block("typewalk", "syntax: notes\ntype: x : Int\n---\nsucc(x)"));
    page(&block("typewalk", &format!("{SQUARE}Float<β> → Float<β²>\n---\nfun x -> x *. x")));
    page(&block("typewalk", &format!("{CYCLIC}μγ. α → γ\n---\nlet rec f x = f")));
}

#[test]
fn a_block_that_is_written_wrongly_is_a_fault() {
    for (language, text, line, words) in [
        ("typewalk", "typ: int\n---\n1", 3, "no field `typ`"),
        ("typewalk", "algorithm: x\n---\n1", 3, "`x` is not a value of `algorithm`"),
        ("typewalk", "views: graphs\n---\n1", 3, "did you mean `graph`?"),
        ("typewalk", "readonly: maybe\n---\n1", 3, "`yes` or `no`"),
        ("typewalk", "id: a b\n---\n1", 3, "letters, digits"),
        ("typewalk", "step: 2\n---\n1", 3, "not by its number"),
        ("typewalk", "type: int\n1", 3, "`---`"),
        ("typewalk", "", 3, "no program"),
        ("typewalk algorithm=w", "1", 2, "within the block"),
        ("excercise", "id: a\n---\n1", 2, "did you mean `exercise`?"),
        ("exercise", "kind: type\n---\n1", 3, "needs an `id`"),
    ] {
        assert_faults(&block(language, text), &[(line, words)]);
    }
    assert_faults("# A\n\n```typewalk\n1\n", &[(3, "never closed")]);
    assert_faults(
        &block("typewalk", "id: a\n---\n1\n```\n```unify\nid: a\n---\nα = β"),
        &[(8, "an earlier block")],
    );
}

#[test]
fn every_fault_of_the_text_is_named_in_order() {
    let text = "---\nminutes: ten\nauthor: me\n---\n# A\n\
                [a](3-none.md) [b](2-other.md#a-part) [c](tree.png) [d](https://example.edu)\n\
                [a](2-other.md#a-prat)\n\
                [a](#nowhere)\n\
                ![a](lost.png)\n\
                [a](javascript:alert(1))\n\
                [a](typewalk:nothing.html)\n\
                $\\alpah$\n\
                [a](<step:idd end>)\n\
                [a](<step:id Let>)\n\
                [a](<step:id Fun y>)\n\
                [a](step:id end)\n\n\
                $$ a\n\n\
                ```typewalk\nid: id\n---\nfun x -> x\n```";
    assert_faults(
        text,
        &[
            (2, "whole number"),
            (3, "no field `author`"),
            (6, "no lesson `3-none.md`"),
            (7, "did you mean `a-part`?"),
            (8, "`#nowhere`"),
            (9, "no file `lost.png`"),
            (10, "`javascript:`"),
            (11, "no page `nothing.html`"),
            (12, "no command `\\alpah`"),
            (13, "did you mean `id`?"),
            (14, "`Fun`"),
            (15, "there are `Fun fun x -> x`"),
            (16, "not read as a link"),
            (18, "`$$`"),
        ],
    );
}

#[test]
fn a_later_format_is_refused_and_not_read() {
    assert_faults("---\nparts:\n- one\nformat: 2\n---\n[a](b.md)", &[(4, "install a newer Typewalk")]);
    assert_faults("---\npart: A\n# A", &[(1, "no closing `---`")]);
    assert_faults("<!-- a -->\n---\npart: A\n---\n# A", &[(1, "must come first")]);
    assert_faults("Text.", &[(1, "no title")]);
}

#[test]
fn two_lessons_cannot_share_a_page() {
    let faults = build(&[("1-a.md", "# A"), ("2-A.md", "# B")]).faults;
    assert_eq!(faults[0].to_string(), "2-A.md:1: this and 1-a.md would both become A.html; rename one");
}

#[test]
fn what_cannot_be_set_is_a_fault_and_no_crash() {
    assert_faults("# A\n\nText.\0", &[(3, "U+0000")]);
    assert_faults("# A\n$\\char é$", &[(2, "takes a number")]);
    assert_faults("# A\n$\\begin{alignedat}{α}\\end{alignedat}$", &[(2, "takes a number")]);
    assert_faults("# A\n$\\def\\a{\\a}\\a$", &[(2, "recursion")]);
    assert_faults("# A\n$\\def\\a{x}\\a\\bee$", &[(2, "no command `\\bee`")]);
}

#[test]
fn what_may_be_a_mistake_is_never_passed_in_silence() {
    for address in ["../x.png", "./../x.png", "%2E%2E/x.png"] {
        assert_faults(&format!("# A\n![a]({address})"), &[(2, "outside the course's folder")]);
    }
    let built = build(&[(
        "1-a.md",
        "# A\n[a](../notes.pdf)\n![a](/logo.png)\n![a](//example.edu/a.png)\n\n##B\n\na\u{A0}b\u{A0}c\u{A0}d\u{A0}e\u{A0}f",
    )]);
    let lines: Vec<_> = built.doubts.iter().map(|doubt| doubt.line).collect();
    assert_eq!((built.faults, lines), (vec![], vec![2, 3, 6, 8]));
}

#[test]
fn a_fence_of_another_dialect_is_a_fault() {
    for info in
        ["{typewalk}", "{.typewalk}", "{#a .typewalk}", "{code-block} typewalk", "Typewalk", "typewalk:"]
    {
        assert_faults(&block(info, "1"), &[(2, "write `typewalk` alone")]);
    }
    for info in ["ocaml title=exercise", "typewalk-output", "{ocaml}"] {
        page(&block(info, "1"));
    }
}

#[test]
fn a_comment_that_would_be_published_is_a_fault() {
    for text in ["<!-- secret\n\ntext", "text <!-- secret\n\nmore -->", "<div> <!-- secret\n\nmore -->"] {
        assert_faults(&format!("# A\n{text}"), &[(2, "never closed")]);
    }
}
