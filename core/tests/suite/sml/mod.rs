//! Standard ML agrees with Poly/ML on verdicts, types, values and output.

mod generator;
mod messages;
mod poly;

use crate::agreement::setting;
use crate::{on_large_stack, options, seeds};
use poly::{Verdict, canonical, verdicts};
use typewalk_core::view::FrameRequest;
use typewalk_core::{Algorithm, Answer, ErrorKind, Syntax, Trace, infer, run};

const BATCH: usize = 1000;

fn difference_in_types(answer: &Answer, theirs: &Verdict) -> Option<String> {
    match &answer.error {
        Some(error) if theirs.is_accepted || error.kind == ErrorKind::Limit => {
            Some(format!("refuses: {}", error.message))
        }
        Some(_) => None,
        None if !theirs.is_accepted => Some("accepts".into()),
        None if !answer.checked => Some("accepts, but the checker does not".into()),
        None => theirs.names.iter().filter(|[name, ..]| name != "it").find_map(|[name, ..]| {
            let (ours, [_, ty, _]) =
                (answer.bindings.iter().rfind(|it| it.name == *name)?, theirs.named(name)?);
            (canonical(&ours.written) != canonical(ty))
                .then(|| format!("gives {name} : {}, and not {ty}", ours.written))
        }),
    }
}

fn difference_in_run(source: &str, theirs: &Verdict) -> Option<String> {
    let ours = run(source, &options("sml", Algorithm::Constraints));
    let value = theirs.named("it").filter(|_| !theirs.has_raised).map(|[.., value]| value.clone());
    let (kind, raised) =
        (ours.answer.error.as_ref().map(|error| error.kind), theirs.has_raised.then_some(ErrorKind::Raised));
    let (ours, theirs) = ((kind, &ours.value, &ours.output), (raised, &value, &theirs.output));
    (ours != theirs).then(|| format!("runs to {ours:?}, and not {theirs:?}"))
}

/// A teaching algorithm may say that it cannot express a program. The number is of those that Poly/ML accepts.
fn agree(programs: &[String]) -> usize {
    let (mut faults, mut accepted) = (Vec::new(), 0);
    on_large_stack(|| {
        for (source, theirs) in programs.chunks(BATCH).flat_map(|batch| batch.iter().zip(verdicts(batch))) {
            let typed = Algorithm::ALL.iter().find_map(|&algorithm| {
                let answer = infer(source, &options("sml", algorithm));
                let declines = algorithm != Algorithm::Constraints
                    && answer.errors.iter().any(|it| it.kind == ErrorKind::Unsupported);
                difference_in_types(&answer, &theirs)
                    .filter(|_| !declines)
                    .map(|it| format!("{} {it}", algorithm.name()))
            });
            let fault =
                typed.or_else(|| theirs.is_accepted.then(|| difference_in_run(source, &theirs)).flatten());
            faults.extend(fault.map(|fault| format!("{source}\n==> {fault}")));
            accepted += usize::from(theirs.is_accepted);
        }
    });
    faults.sort_by_key(String::len);
    assert!(
        faults.is_empty(),
        "{} disagree:\n\n{}",
        faults.len(),
        faults[..faults.len().min(8)].join("\n\n")
    );
    accepted
}

fn written() -> Vec<String> {
    include_str!("../../programs/standard.sml").split("\n\n").skip(1).map(String::from).collect()
}

#[test]
fn on_written_programs() {
    let programs = written();
    assert_eq!(agree(&programs), programs.iter().filter(|it| !it.starts_with("(* refused *)")).count());
}

#[test]
fn on_generated_programs() {
    let programs: Vec<_> = seeds(setting("TYPEWALK_CASES", 1000)).map(generator::program).collect();
    let accepted = agree(&programs);
    println!("Poly/ML accepts {accepted} of {} programs", programs.len());
    assert!(4 * accepted > programs.len() && accepted < programs.len());
}

#[test]
fn on_the_type_of_each_value_of_the_basis() {
    let names = include_str!("../../../kernel/src/library/basis.mli")
        .lines()
        .filter_map(|line| line.strip_prefix("val ")?.split(' ').next());
    let names = names.filter(|name| !matches!(*name, "raise" | "andalso" | "orelse"));
    let source: String = names.enumerate().map(|(nth, name)| format!("val x{nth} = op {name} ;\n")).collect();
    let (answer, theirs) =
        (infer(&source, &options("sml", Algorithm::Constraints)), verdicts(&[source]).remove(0));
    assert!(answer.ok && theirs.is_accepted, "{:?}", answer.error);
    // Poly/ML keeps the names that its own structures have for these types.
    let plain = |ty: &str| {
        let each = canonical(ty).into_iter().map(|token| match token.rsplit('.').next().unwrap() {
            "elem" => "char".to_owned(),
            "vector" if token.contains("IO.") => "string".to_owned(),
            own => own.to_owned(),
        });
        each.collect::<Vec<_>>()
    };
    let pairs = answer.bindings.iter().zip(&theirs.names);
    let different: Vec<_> = pairs.filter(|(ours, [_, ty, _])| plain(&ours.written) != plain(ty)).collect();
    assert!(different.is_empty() && answer.bindings.len() == theirs.names.len(), "{different:#?}");
}

#[test]
fn the_shared_cases_have_their_types_under_each_algorithm_that_can_express_them() {
    for case in include_str!("../../cases/sml.jsonl")
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
    {
        for algorithm in [Algorithm::Constraints, Algorithm::ByHand, Algorithm::J, Algorithm::M] {
            let answer = infer(case["source"].as_str().unwrap(), &options("sml", algorithm));
            let kind = answer.error.as_ref().map(|error| serde_json::json!(error.kind));
            assert!(
                case["expect"]["error"]
                    .as_array()
                    .map_or(answer.checked, |kinds| kinds.contains(&kind.unwrap())),
                "{case}"
            );
            for (name, ty) in case["expect"]["written"].as_object().into_iter().flatten() {
                let found = answer.bindings.iter().rfind(|it| it.name == *name).unwrap();
                assert_eq!(canonical(&found.written), canonical(ty.as_str().unwrap()), "{case}");
            }
        }
    }
}

#[test]
fn every_step_has_a_sentence_in_the_words_of_standard_ml() {
    let short = written().into_iter().filter(|source| source.len() < 130);
    for (source, &algorithm) in short.zip(Algorithm::ALL.iter().cycle()) {
        let trace = Trace::new(&source, &options("sml", algorithm));
        for step in 1..=trace.steps() {
            let text = trace.summary(step).unwrap().text;
            assert!(
                text.ends_with('.')
                    && !["`match`", "`try`", "OCaml", "float"].iter().any(|it| text.contains(it)),
                "{source}: {text}"
            );
        }
        trace.frame(FrameRequest { step: trace.steps() / 2, ..FrameRequest::default() });
    }
}

#[test]
fn auto_takes_it_only_where_no_earlier_syntax_is_right() {
    let detected = |source| infer(source, &Default::default()).syntax;
    for source in
        ["fn x => x", "fun twice f x = f (f x)", "fn x => f x", "fn x => x x", "fun double x = x + x"]
    {
        assert_eq!(detected(source), Syntax::Lambda, "{source}");
    }
    let misread = [
        "fun f x = [x, x];",
        "fun f (a, b) = a orelse b",
        "fun same (x, y) = x = y",
        "fun half x = x / 2.0",
        "fn l => hd l",
    ];
    let unread = [
        "datatype t = A | B",
        "fun len [] = 0 | len (_ :: l) = 1 + len l",
        "~1",
        "- 1 + 2;\nval it = 3 : int",
        "fun f x = if x andalso x then 1",
    ];
    for source in misread.into_iter().chain(unread) {
        assert_eq!(detected(source), Syntax::Sml, "{source}");
    }
    assert_eq!(detected("let handle x = x let orelse = 1"), Syntax::Ocaml);
}
