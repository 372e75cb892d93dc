use crate::{block, build, page};
use typewalk_core::{Options, Trace};

#[test]
fn a_landmark_gives_the_step_where_that_happens() {
    let program = "let f = fun x -> x in let g = fun y -> f y in (f 1, g true)";
    let step_of = |landmark: &str| -> u32 {
        let html = page(
            &(block("typewalk", &format!("id: p\n---\n{program}")) + &format!("[a](<step:p {landmark}>)")),
        );
        html.split("data-step=\"").nth(1).unwrap().split('"').next().unwrap().parse().unwrap()
    };
    let trace = Trace::new(program, &Options::default());
    let told = |landmark| trace.summary(step_of(landmark)).unwrap();
    assert_eq!((step_of("start"), step_of("end")), (0, trace.steps()));
    assert!(told("generalize g").text.contains("`g`") && step_of("generalize f") < step_of("generalize g"));
    for (landmark, subterm) in [("App", "f y"), ("App f  1", "f 1"), ("last App", "g true")] {
        let step = told(landmark);
        assert_eq!(
            (&*step.rule, &program[step.span.start as usize..step.span.end as usize]),
            ("App", subterm)
        );
    }
}

#[test]
fn an_element_is_told_the_options_that_its_steps_were_counted_under() {
    let html = page(&format!(
        "---\nsystem: simple\nsyntax: notes\n---\n{}",
        block("typewalk", "syntax: ocaml\n---\n1")
    ));
    assert!(html.contains(r#"algorithm="wand" syntax="ocaml" system="simple">1</type-walk>"#), "{html}");
}

#[test]
fn all_that_an_author_writes_stays_text() {
    let tag = "<img src=x onerror=\"f()\">";
    let text = format!(
        "---\npart: {tag}\nsummary: {tag}\n---\n# A {tag}\n\n{tag}\n\n## B {tag}\n\n$\\text{{{tag}}}$ and $$a <img \\operatorname{{<img}}$$\n\n\
         ```typewalk\ntitle: {tag}\nvalue: \"</type-walk><img>\"\n---\n\"</type-walk><img>\"\n```\n\
         ```exercise\nid: a\nkind: open\ntitle: {tag}\nprompt: {tag}\nhint: `{tag}`\nsolution: {tag}\n---\n{tag}\n```"
    );
    let built = build(&[("1-<img>.md", &text)]);
    assert_eq!(built.faults, []);
    for page in built.pages {
        assert!(page.text.contains("&lt;img") && !page.text.contains("<img"), "{}", page.text);
    }
}

#[test]
fn lessons_go_by_their_numbers_and_lead_to_one_another() {
    let second = "# B\n[c](10-c.md#options) ![t](tree.png) [p](typewalk:prove.html#code=A)";
    let built = build(&[
        ("10-c.md", "# C\n## Options"),
        ("2-b é.md", second),
        ("notes.md", "---\nnumbered: no\n---\n# N"),
    ]);
    let names: Vec<_> = built.pages.iter().map(|page| &page.name).collect();
    assert_eq!(names, ["index.html", "b é.html", "c.html", "notes.html"]);
    let [b, c, notes] = [1, 2, 3].map(|index| &built.pages[index].text);
    // The header's menu has the id `options`.
    assert!(b.contains(r#"href="c.html#options-1""#) && c.contains(r#"<h2 id="options-1">"#));
    assert!(b.contains(r#"href="typewalk/prove.html#code=A""#) && built.attachments.contains("tree.png"));
    assert!(
        c.contains(r#"rel="prev" href="b%20%C3%A9.html""#) && c.contains(r#"rel="next" href="notes.html""#)
    );
    assert!(c.contains("Lesson 2") && !notes.contains("Lesson 3"));
}

#[test]
fn a_long_formula_can_be_broken_and_keeps_its_comma() {
    let html = page(
        "# A\n$(\\alpha \\to \\beta) \\to (\\gamma \\to \\alpha) \\to \\gamma \\to \\beta$, and $$a \\qquad b$$",
    );
    assert!(html.contains("<mo>→</mo></math><wbr>") && html.contains("</math>,</span>"), "{html}");
    assert_eq!(html.split("class=\"display").nth(1).unwrap().matches("<math").count(), 2);
}

#[test]
fn a_formula_has_the_spaces_and_brackets_of_tex() {
    let html = page("# A\n$\\llbracket a\\ b~c\\rrbracket$");
    assert!(html.contains(">⟦</mo>") && html.matches("<mtext> </mtext>").count() == 2, "{html}");
}

#[test]
fn quotes_are_curled_in_prose_and_nowhere_else() {
    let html = page(
        "# A\nWand's \"rule\" for `f`'s 'a -> 'b, with --out, `\"s\"` and $x'$.\n\n```\n\"it's\" -- 'a\n```",
    );
    assert!(
        html.contains("Wand’s “rule” for <code>f</code>’s 'a -&gt; 'b, with --out, <code>\"s\"</code>"),
        "{html}"
    );
    assert!(html.contains("<code>\"it's\" -- 'a\n</code>"), "{html}");
}

#[test]
fn a_name_in_a_formula_is_an_operand_in_any_colour() {
    let html = page("# A\n$\\mathsf{Int} \\to \\textcolor{red}{\\mathsf{Bool}} \\text{if}$");
    assert_eq!(
        ["<mi", "</span></mi>", "<mtext", "if</mtext>"].map(|part| html.matches(part).count()),
        [2, 2, 1, 1],
        "{html}"
    );
}

#[test]
fn comments_are_not_published() {
    let html = page(
        "<!-- secret -->\n# A <!-- secret -->\none <!-- secret\nsecret --> two\n\n\
         <!--\nsecret\n\n```typewalk\nsecret\n```\n--> three\n\n- <div><!-- secret --> four\n\n\
         `<!-- five -->` \\<!-- six\n\n<!--> seven",
    );
    assert!(!html.contains("secret") && html.contains(r#"<h1 id="a">"#), "{html}");
    for kept in ["one", "two", "three", "&lt;div&gt; four", "&lt;!-- five", "&lt;!-- six", " seven"] {
        assert!(html.contains(kept), "{kept}: {html}");
    }
}

#[test]
fn a_space_that_only_looks_plain_is_read_as_one() {
    let text = "#_A\n\n_##_B\none\n_\n-_two\n\n1._three\n\n|a|\n|_---_|_\n\n```_typewalk_\n1\n```_\n";
    for space in ["\u{A0}", "\u{202F}", "\u{3000}", "\u{200B}"] {
        assert_eq!(page(&text.replace('_', space)), page(&text.replace('_', " ")));
    }
    assert!(page("# A\nLesson\u{A0}4").contains("Lesson\u{A0}4"));
}

#[test]
fn a_link_finds_its_heading_however_either_spells_an_accent() {
    let spellings = ["caf\u{E9}", "cafe\u{301}"];
    for (one, other) in spellings.into_iter().flat_map(|one| spellings.map(|other| (one, other))) {
        let (name, text) =
            (format!("1-{one}.md"), format!("# A\n## {one}\u{A0}noir\n[a](1-{other}.md#{other}-noir)"));
        let built = build(&[(&name, &text)]);
        assert_eq!(built.faults, []);
        let html = &built.pages[1].text;
        assert!(
            html.contains(r#"<h2 id="café-noir">"#) && html.contains(r##"#caf%C3%A9-noir">a<"##),
            "{html}"
        );
    }
    page("# A\n## cafe\u{301}\n## हिन्दी\n[a](#cafe) [b](#हिन्दी)");
}

#[test]
fn equal_headings_are_numbered() {
    let html = page("# T\n## A\n## A 2\n## A\n## A\n## A 1\n## Text\n## Text\n");
    let ids: Vec<_> = html.split("<h2 id=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert_eq!(ids, ["a", "a-2", "a-1", "a-3", "a-1-1", "text-1", "text-1-1"]);
}

#[test]
fn a_heading_may_name_its_own_address() {
    let html = page("# A\n## New `words` {#old-words}\n## The set {#1, #2}\n[a](#old-words)");
    assert!(html.contains(r#"<h2 id="old-words">New <code>words</code></h2>"#), "{html}");
    assert!(html.contains(">The set {#1, #2}</h2>"), "{html}");
}

#[test]
fn a_preset_and_a_prelude_reach_examples_and_exercises() {
    let html = page(
        "---\npreset: tapl\nprelude: val two : Nat\n  val no : Bool\n---\n# A\n```typewalk\ntype: Nat\n---\ntwo\n```\n\
         ```exercise\nid: a\nkind: type\nsolution: Nat → Bool\n---\nλx. if no then no else iszero x\n```\n",
    );
    assert_eq!(html.matches(r#"preset="tapl""#).count(), 2, "{html}");
}
