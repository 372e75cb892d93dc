//! Infers, then evaluates: the answer of `typewalk run`, and what the page shows of it.

use crate::analysis::Analysis;
use crate::eval::{Evaluation, RunError, evaluate, prelude_offset};
use crate::explain::{math, rich};
use crate::floats::is_float;
use crate::kernel::labels::Arrangements;
use crate::limits::RUN_STEPS;
use crate::view::{self, Offsets, Overview, Problem, Rich, Typed};
use crate::{Algorithm, Answer, Error, ErrorKind, Options};
use serde::Serialize;

/// The answer of [`infer`](crate::infer), and what came of running the program. If the run failed,
/// `answer` has that as its error, and keeps its types.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Run {
    #[serde(flatten)]
    pub answer: Answer,
    /// The value of the final expression, as OCaml's top level writes it.
    pub value: Option<String>,
    /// All that the program printed.
    pub output: String,
}

/// A run as a top level would show it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Transcript {
    pub lines: Vec<TranscriptLine>,
    /// Why the run did not reach its end.
    pub problem: Option<Problem>,
    /// What more there is to say about it; often empty.
    pub remark: Rich,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum TranscriptLine {
    /// What a phrase printed.
    Printed(String),
    /// `x : int = 3`
    Value { typed: Typed, value: String },
}

/// Evaluates a program, if it is accepted.
pub fn run(source: &str, options: &Options) -> Run {
    let analysis = Analysis::new(source, options, 0);
    let mut answer = view::answer(&analysis);
    let Unchecked { value, output, error } =
        if answer.ok { Unchecked::of(evaluated(&analysis), &analysis.offsets) } else { Unchecked::default() };
    answer.ok &= error.is_none();
    answer.errors.extend(error.clone());
    answer.error = answer.error.or(error);
    Run { value: value.filter(|_| answer.ty.is_some()), answer, output }
}

#[derive(Debug, Default)]
pub struct Unchecked {
    pub value: Option<String>,
    pub output: String,
    pub error: Option<Error>,
}

/// Evaluates a program without inferring its type, for at most so many steps. `auto` is taken for `ocaml`.
pub fn run_unchecked(source: &str, options: &Options, steps: u64) -> Unchecked {
    Unchecked::of(
        evaluate(source, options, Arrangements::default(), steps, &|_, _, _| false),
        &Offsets::new(source, options.units),
    )
}

impl Unchecked {
    fn of(Evaluation { phrases, failure, value }: Evaluation, offsets: &Offsets) -> Unchecked {
        let error = failure.map(|failure| problem(failure, offsets).into());
        Unchecked { value, output: phrases.into_iter().map(|phrase| phrase.output).collect(), error }
    }
}

fn evaluated(analysis: &Analysis) -> Evaluation {
    let program = analysis.program.as_ref().ok().filter(|program| program.inference.rules.subsumes());
    evaluate(&analysis.source, &analysis.options, arrangements(analysis), RUN_STEPS, &|phrase, name, path| {
        program.is_some_and(|program| is_float(program, phrase, name, path))
    })
}

/// Which argument goes to which parameter, in the program and in its prelude.
fn arrangements(Analysis { source, options, program, .. }: &Analysis) -> Arrangements {
    let mut all = program.as_ref().map(|it| it.kernel.arrangements.clone()).unwrap_or_default();
    if !options.prelude.is_empty() {
        let alone = Options {
            syntax: options.prelude_dialect().into(),
            algorithm: Algorithm::Constraints,
            prelude: "",
            ..*options
        };
        if let Ok(prelude) = Analysis::new(options.prelude, &alone, 0).program {
            all.include(prelude.kernel.arrangements, prelude_offset(source, options));
        }
    }
    all
}

/// What inference found, and the run if it accepted the program.
pub fn transcript(source: &str, options: &Options) -> (Overview, Option<Transcript>) {
    let analysis = Analysis::new(source, options, 0);
    let overview = view::overview_of(&analysis, view::answer(&analysis));
    let Some(program) = analysis.program.as_ref().ok().filter(|_| overview.answer.ok) else {
        return (overview, None);
    };
    let results = analysis.results(analysis.options.notation);
    let evaluation = evaluated(&analysis);
    let mut lines = Vec::new();
    // One phrase of the text can be several of the kernel.
    let mut typed = program.kernel.phrases.iter().zip(results.into_owned().phrases).peekable();
    for phrase in evaluation.phrases {
        let parts = std::iter::from_fn(|| typed.next_if(|(part, _)| part.span.start < phrase.span.end));
        let types = parts.flat_map(|(_, types)| types);
        lines.extend((!phrase.output.is_empty()).then_some(TranscriptLine::Printed(phrase.output)));
        let values: rustc_hash::FxHashMap<_, _> = phrase.values.into_iter().collect();
        lines.extend(types.filter_map(|(name, ty)| {
            let value = values.get(&name)?.clone();
            Some(TranscriptLine::Value { typed: Typed { name, ty: vec![math(ty)] }, value })
        }));
    }
    let problem = evaluation.failure.map(|failure| problem(failure, &analysis.offsets));
    let remark = match &problem {
        Some(problem) if problem.kind == ErrorKind::Stuck => {
            rich![
                "The program was accepted, and still it went wrong: the rules that accepted it are unsound."
            ]
        }
        None if lines.is_empty() => {
            rich!["The program ran to its end. It printed nothing, and has no value."]
        }
        _ => Rich::new(),
    };
    (overview, Some(Transcript { lines, problem, remark }))
}

fn problem(RunError { kind, title, message, span }: RunError, offsets: &Offsets) -> Problem {
    let place = vec![offsets.range(span)];
    Problem {
        kind,
        title: title.into(),
        message,
        blame: place.clone(),
        slice: place,
        step: None,
        story: Vec::new(),
        hints: Vec::new(),
    }
}
