//! One program under two sets of options: how each run ends, and how the two differ.

#[cfg(test)]
mod tests;

use crate::explain::{code, math, rich, shortened};
use crate::kernel::{Form, Span};
use crate::model::{Overview, Rich};
use crate::{Algorithm, ErrorKind, Options, Phase, Trace};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Comparison {
    pub summary: Rich,
    pub sides: Vec<ComparedRun>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ComparedRun {
    pub standing: Standing,
    /// "Accepted", or the title of the first problem.
    pub verdict: String,
    /// Such as "12 steps: 7 generate, 5 unify".
    pub effort: String,
    /// Where it first fails; empty if it does not.
    pub failure: Rich,
    pub failing_step: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    Accepts,
    Refuses,
    /// The program was not read, the options cannot handle it, or the run met a limit.
    Undecided,
}

struct Run {
    overview: Overview,
    view: ComparedRun,
    /// The subterm in hand when it first failed.
    stumble: Option<Span>,
    /// How many calls it had begun by then, and how many it had finished.
    calls: [usize; 2],
    /// Whether another algorithm has taken the place of the one that was asked for.
    is_replaced: bool,
}

pub fn compare(source: &str, options: [Options; 2]) -> Comparison {
    let [left, right] = options.map(|options| run(source, &options));
    let summary = if options[0] == options[1] {
        rich!["The two sides have the same settings. Change the system or the algorithm of one."]
    } else {
        let replaced = (left.is_replaced || right.is_replaced)
            .then_some(" Only constraints cover classes, so both sides show that algorithm.");
        rich![summary(source, &left, &right), head_start(&left, &right), replaced]
    };
    Comparison { summary, sides: vec![left.view, right.view] }
}

fn run(source: &str, options: &Options) -> Run {
    let trace = Trace::new(source, options);
    let overview = trace.overview();
    let problem = overview.problems.first();
    let failing_step = problem.and_then(|problem| problem.step);
    let stumble = failing_step.and_then(|step| trace.scene(step)?.narrate().span);
    let standing = match problem.map(|problem| problem.kind) {
        None => Standing::Accepts,
        Some(ErrorKind::Syntax | ErrorKind::Unsupported | ErrorKind::Limit) => Standing::Undecided,
        Some(_) => Standing::Refuses,
    };
    let failure = match (failing_step.zip(stumble), standing) {
        (Some((step, span)), Standing::Refuses) => {
            rich![format!("First fails at step {step}, on "), place(source, span)]
        }
        (Some((step, span)), _) => rich![format!("Stops at step {step}, on "), place(source, span)],
        _ => Rich::new(),
    };
    let verdict = problem.map_or("Accepted".into(), |problem| problem.title.clone());
    let view = ComparedRun { standing, verdict, effort: effort(&trace), failure, failing_step };
    let calls = failing_step.and_then(|step| trace.scene(step)).map_or([0; 2], |scene| {
        let calls = || scene.log().calls.iter().map(|(_, call)| call);
        // W and J make no call for a name in a pattern.
        let calls = || calls().filter(|call| !matches!(scene.kernel.nodes[call.node].form, Form::Bound(_)));
        [
            calls().filter(|call| call.entered_at <= scene.moment).count(),
            calls().filter(|call| call.left_at <= scene.moment).count(),
        ]
    });
    let is_replaced = trace.scene(0).is_some_and(|scene| scene.analysis.replaced.is_some());
    Run { overview, view, stumble, calls, is_replaced }
}

/// How far M got beside W or J, by Lee and Yi's measure: the calls that are begun, and those that return.
fn head_start(left: &Run, right: &Run) -> Option<String> {
    let (m, other) = if left.overview.algorithm == Algorithm::M { (left, right) } else { (right, left) };
    let name = match (m.overview.algorithm, other.overview.algorithm) {
        (Algorithm::M, Algorithm::W) => "W",
        (Algorithm::M, Algorithm::J) => "J",
        _ => return None,
    };
    let ([begun, finished], [other_begun, other_finished]) = (m.calls, other.calls);
    let noun = if begun == 1 { "call" } else { "calls" };
    (begun > 0 && begun + finished < other_begun + other_finished).then(|| {
        format!(
            " M stops earlier: it has begun {begun} {noun} and finished {finished}, where {name} has begun \
             {other_begun} and finished {other_finished}."
        )
    })
}

fn place(source: &str, span: Span) -> Rich {
    let line = source.bytes().take(span.start as usize).filter(|&byte| byte == b'\n').count() + 1;
    rich![
        code(shortened(span.of(source))),
        source.trim_end().contains('\n').then(|| format!(" in line {line}"))
    ]
}

fn effort(trace: &Trace) -> String {
    let Some(scene) = trace.scene(0) else { return "No steps".into() };
    let phases: Vec<_> = (1..=trace.steps()).filter_map(|step| scene.phase(step)).collect();
    let named = [
        (Phase::Generate, "generate"),
        (Phase::Instantiate, "instantiate"),
        (Phase::Unify, "unify"),
        (Phase::Generalize, "generalise"),
        (Phase::Simplify, "simplify"),
        (Phase::Fail, "fail"),
    ];
    let counts = named.into_iter().filter_map(|(phase, name)| {
        let count = phases.iter().filter(|&&each| each == phase).count();
        (count > 0).then(|| format!("{count} {name}"))
    });
    let noun = if phases.len() == 1 { "step" } else { "steps" };
    let at_least = if scene.log().cut_short { "At least " } else { "" };
    format!("{at_least}{} {noun}: {}", phases.len(), counts.collect::<Vec<_>>().join(", "))
}

fn summary(source: &str, left: &Run, right: &Run) -> Rich {
    use Standing::{Accepts, Refuses, Undecided};
    match (left.view.standing, right.view.standing) {
        (Accepts, Accepts) if left.overview.definitions.is_empty() => {
            rich!["There is nothing to compare yet."]
        }
        (Accepts, Accepts) => difference(&left.overview, &right.overview),
        (Accepts, Refuses) => rich!["The first accepts the program, and the second refuses it."],
        (Refuses, Accepts) => rich!["The first refuses the program, and the second accepts it."],
        (Refuses, Refuses) => match left.stumble.zip(right.stumble) {
            Some((one, other)) if one == other => {
                rich!["Both refuse the program, and both first fail on ", place(source, one), "."]
            }
            Some((one, other)) => rich![
                "Both refuse the program, but at different places: the first on ",
                place(source, one),
                ", the second on ",
                place(source, other),
                "."
            ],
            None => rich!["Both refuse the program."],
        },
        (Undecided, Undecided) => rich!["Neither reaches a verdict."],
        (Undecided, _) => rich!["Only the second reaches a verdict."],
        (_, Undecided) => rich!["Only the first reaches a verdict."],
    }
}

/// Answers name their variables in order of appearance, so equal types are equal texts.
fn difference(left: &Overview, right: &Overview) -> Rich {
    let types = |overview: &'_ Overview| {
        let results = overview.definitions.iter().flat_map(|definition| &definition.results);
        results.map(|typed| (typed.name.clone(), typed.ty.clone())).collect::<Vec<_>>()
    };
    let (these, those) = (types(left), types(right));
    let noun = if these.len() == 1 { "type" } else { "types" };
    let brief = |ty: Rich| match crate::explain::plain(&ty) {
        text if text.chars().count() > 80 => math(shortened(&text)),
        text => math(text),
    };
    match these.into_iter().zip(those).find(|(one, other)| one != other) {
        None if left.assumptions != right.assumptions => {
            rich!["Both accept the program, but assume different types for its free variables."]
        }
        None => rich![format!("Both accept the program, and find the same {noun}.")],
        Some(((name, one), (_, other))) => rich![
            "Both accept the program, but the first gives ",
            name.map_or(rich!["it"], |name| rich![code(name)]),
            " the type ",
            brief(one),
            " and the second ",
            brief(other),
            "."
        ],
    }
}
