//! What the worker keeps between requests.

use typewalk_core::export::{SlideFormat, SlideView};
use typewalk_core::view::{Frame, FrameRequest, Overview};
use typewalk_web::Walks;
use typewalk_web::protocol::{Query, Reply, Request};

struct Opened {
    overview: Box<Overview>,
    kept: Option<Box<Overview>>,
    frame: Box<Frame>,
}

fn open(walks: &mut Walks, walk: u32, source: &str, step: Option<u32>) -> Opened {
    let query = Query::Open { source: source.into(), settings: Vec::new(), step };
    match walks.answer(Request { walk, query }) {
        Reply::Opened { overview, kept, frame } => Opened { overview, kept, frame },
        other => panic!("{other:?}"),
    }
}

fn frame(walks: &mut Walks, walk: u32, step: u32) -> Reply {
    walks.answer(Request { walk, query: Query::Frame(FrameRequest { step, ..FrameRequest::default() }) })
}

#[test]
fn a_half_typed_program_keeps_the_last_trace_and_the_place_in_it() {
    let mut walks = Walks::default();
    let good = open(&mut walks, 1, "fun x -> x + 1", Some(2));
    let bad = open(&mut walks, 1, "fun x -> x +", None);
    assert!(!bad.overview.answer.ok);
    assert_eq!(bad.kept, Some(good.overview));
    assert_eq!(bad.frame, good.frame);
}

#[test]
fn a_type_error_replaces_the_trace() {
    let mut walks = Walks::default();
    open(&mut walks, 1, "fun x -> x + 1", None);
    assert_eq!(open(&mut walks, 1, "true + 1", None).kept, None);
}

#[test]
fn a_reader_at_the_end_stays_there_through_an_edit() {
    let mut walks = Walks::default();
    open(&mut walks, 1, "fun x -> x", Some(u32::MAX));
    let edited = open(&mut walks, 1, "fun x -> x + 1", None);
    assert_eq!(edited.frame.step, edited.overview.steps);
}

#[test]
fn a_reader_stays_in_their_definition_through_an_edit() {
    let mut walks = Walks::default();
    let second = open(&mut walks, 1, "let a = 1\nlet b x = x + a", None).overview.definitions[1].first_step;
    frame(&mut walks, 1, second.unwrap() + 1);
    let edited = open(&mut walks, 1, "let a = 1 + 2\nlet b x = x + a", None);
    assert_eq!(Some(edited.frame.step), edited.overview.definitions[1].first_step);
}

#[test]
fn a_frame_that_is_made_ahead_does_not_move_the_reader() {
    let mut walks = Walks::default();
    let last = open(&mut walks, 1, "fun x -> x", None).overview.steps;
    let wanted = frame(&mut walks, 1, last);
    assert_eq!(walks.answer(Request { walk: 1, query: Query::Ahead { step: last - 1, next: last } }), wanted);
    assert_eq!(open(&mut walks, 1, "fun x ->", None).frame.step, last - 1);
}

#[test]
fn elements_do_not_share_a_trace() {
    let mut walks = Walks::default();
    let first = open(&mut walks, 1, "fun x -> x", Some(1));
    open(&mut walks, 2, "true", None);
    walks.answer(Request { walk: 2, query: Query::Close });
    assert_eq!(frame(&mut walks, 1, 1), Reply::Frame { frame: first.frame });
    assert_eq!(frame(&mut walks, 2, 1), Reply::Closed);
}

#[test]
fn an_unknown_setting_is_refused_by_name() {
    let query =
        Query::Open { source: "1".into(), settings: vec![("algorithm".into(), "zed".into())], step: None };
    let reply = Walks::default().answer(Request { walk: 1, query });
    assert!(matches!(reply, Reply::Refused { message } if message.contains("`zed`")));
}

#[test]
fn a_text_that_two_syntaxes_read_stays_in_the_one_in_use() {
    // The syntax in use, a text, how that is read, the syntax in use after it, and whether a link names that.
    for (preferred, source, read, next, is_named) in [
        ("auto", "true", "notes", "notes", false),
        ("ocaml", "true", "ocaml", "ocaml", true),
        ("ocaml", "let x = 1 in x", "ocaml", "ocaml", true),
        ("ocaml", "fun x -> x", "ocaml", "ocaml", false),
        ("ocaml", "fun(x) succ(x) end", "notes", "notes", false),
        ("ocaml", "fun(x) succ(y) end", "notes", "ocaml", false),
        ("ocaml", "pair(0,true)", "notes", "ocaml", false),
        ("ocaml", "λx. x", "lambda", "lambda", false),
        ("lambda", "fun x -> x", "lambda", "lambda", true),
        ("ocaml", "datatype t = A val x = A", "sml", "sml", false),
        ("sml", "true", "sml", "sml", true),
        ("sml", "fun x -> x", "ocaml", "ocaml", false),
        ("ocaml", "f :: a -> a\nf x = x", "haskell", "haskell", false),
        ("haskell", "\\x -> x", "haskell", "haskell", true),
        ("haskell", "let f = function [] -> true | _ -> false", "ocaml", "ocaml", false),
        ("notes", "succ(0)", "notes", "notes", false),
        ("notes", "fun x -> x", "ocaml", "ocaml", false),
    ] {
        let settings = vec![("preferred".into(), preferred.into())];
        let query = Query::Open { source: source.into(), settings, step: None };
        let Reply::Opened { overview, .. } = Walks::default().answer(Request { walk: 1, query }) else {
            panic!("{source}")
        };
        let found =
            (overview.answer.syntax.name(), overview.in_use.syntax.name(), overview.in_use.must_be_named);
        assert_eq!(found, (read, next, is_named), "{source}, after {preferred}");
    }
}

#[test]
fn slides_are_made_only_of_steps_that_are_there() {
    let mut walks = Walks::default();
    let steps = open(&mut walks, 1, "fun x -> x", None).overview.steps;
    let mut names = |format, first, last| {
        let query = Query::Slides { format, view: SlideView::Work, first, last };
        let Reply::Slides { files, .. } = walks.answer(Request { walk: 1, query }) else { panic!() };
        Vec::from_iter(files.into_iter().map(|(name, _)| name))
    };
    assert_eq!(names(SlideFormat::Svg, 1, 2), ["-step-01.svg", "-step-02.svg"]);
    assert_eq!(names(SlideFormat::Beamer, 0, steps), ["-slides.tex"]);
    assert!(names(SlideFormat::Svg, 2, 1).is_empty() && names(SlideFormat::Svg, 0, steps + 1).is_empty());
}
