//! A block in other languages.

use crate::{block, page};
use typewalk_core::Options;
use typewalk_tutor::Exercise;
use typewalk_tutor::block::Block;
use typewalk_tutor::sheet::{Item, Outcome};
use typewalk_tutor::work::{Action, Work};

/// The text of the version in a syntax, if it is offered.
fn version(language: &str, text: &str, syntax: &str) -> Option<String> {
    let html = page(&format!("---\ntranslate: yes\n---\n{}", block(language, text)));
    let (text, _) =
        html.split_once(&format!(r#"<option value="{syntax}" data-text=""#))?.1.split_once('"')?;
    Some(text.replace("&gt;", ">").replace("&lt;", "<").replace("&quot;", "\"").replace("&amp;", "&"))
}

#[test]
fn a_program_is_written_with_the_other_language_s_operations() {
    for (from, program, to, translation) in [
        ("notes", "fun(l) cons(iszero(car(l)), nil) end", "ocaml", "fun l -> (List.hd l = 0) :: []"),
        (
            "notes",
            "let f = fun(x) f(x) end in let g = f in g end end",
            "ocaml",
            "let rec f = fun x -> f x in let g = f in g",
        ),
        ("notes", "let f = fun(f) f end in f end", "ocaml", "let f = fun f -> f in f"),
        (
            "notes",
            "fun(Double) fun(done) Double(done) end end",
            "ocaml",
            "fun double -> fun done1 -> double done1",
        ),
        ("notes", "fun(x) pair(x, null(x)) end", "cardelli", "fun(x) pair(x)(null(x))"),
        (
            "notes",
            "fun(l) let x = succ(car(l)) in cons(iszero(x), nil) end end",
            "haskell",
            "\\l -> let x = head l + 1 in (x == 0) : []",
        ),
        ("notes", "fun(l) cons(succ(car(l)), nil) end", "sml", "fn l => hd l + 1 :: []"),
        ("cardelli", "fun(hd) hd(nil)", "ocaml", "fun hd -> hd []"),
        ("ocaml", "fun f x -> (f x, [])", "notes", "fun(f) fun(x) pair(f(x), nil) end end"),
    ] {
        let found = version("typewalk", &format!("syntax: {from}\n---\n{program}"), to);
        assert_eq!(found.as_deref(), Some(translation));
    }
}

#[test]
fn a_language_is_not_offered_where_the_result_would_differ() {
    for (text, to) in [
        ("syntax: notes\n---\nsucc(x)", "ocaml"),
        ("syntax: notes\n---\nleft(0)", "ocaml"),
        // OCaml has the value restriction, and the notes' `let` is always recursive.
        (
            "syntax: notes\n---\nlet id = fun(x) x end in let g = id(id) in pair(g(0), g(true)) end end",
            "ocaml",
        ),
        ("syntax: ocaml\n---\nlet x = 1 in let x = succ x in x", "notes"),
        ("syntax: ocaml\n---\nfun x -> x + 1", "notes"),
        ("syntax: notes\n---\nfun(hd) pair(hd, car(nil)) end", "cardelli"),
    ] {
        assert_eq!(version("typewalk", text, to), None, "{text}");
    }
    assert_eq!(
        version(
            "exercise",
            "id: a\nkind: choice\nprompt: ?\nright: A ==> B\nwrong: C ==> D\n---\nsucc(0)",
            "ocaml"
        ),
        None
    );
    assert!(!page(&block("typewalk", "succ(0)")).contains("<select>"));
}

#[test]
fn an_exercise_has_one_score_and_an_answer_in_each_language() {
    let text = "id: a\nkind: type\nsyntax: notes\nhint: `car(l)` has the type `list(a)`, and `cons` ties `⟦car(l)⟧`.\n---\nfun(l) car(l) end";
    let translation = version("exercise", text, "ocaml").unwrap();
    assert!(
        translation.contains("`List.hd l` has the type `list(a)`, and `_ :: _` ties `⟦List.hd l⟧`."),
        "{translation}"
    );
    let [own, other] =
        [text, &translation].map(|it| Exercise::new(&Block::parse(it).unwrap(), Options::default()).unwrap());
    let answer = |exercise: &Exercise, work: Option<Work>, text: &str| {
        let mut sheet = exercise.act(work, Action::Show);
        assert_eq!(sheet.verdict, None);
        let Item::Input { name, .. } = &sheet.rows[0].items[0] else { panic!() };
        sheet.work.answers.insert(name.clone(), text.into());
        exercise.act(Some(sheet.work), Action::Check).work
    };
    let work = answer(&other, Some(answer(&own, None, "Int")), "'a list -> 'a");
    // Students' work holds these names, so they may never change.
    let stored =
        [("type", "Int"), ("§ocaml type", "'a list -> 'a")].map(|(name, it)| (name.into(), it.into()));
    assert_eq!((work.percent, &work.answers), (100, &stored.into()));
    let back = own.act(Some(work.clone()), Action::Show);
    assert_eq!((back.verdict.unwrap().outcome, back.work), (Outcome::Wrong, work.clone()));
    assert_eq!(other.act(Some(work), Action::Reset).work.answers.len(), 1);
}
