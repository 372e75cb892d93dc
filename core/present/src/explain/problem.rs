//! Errors, as a reader is told of them.

use super::naming::Namings;
use super::scene::Scene;
use super::slips;
use crate::ErrorKind;
use crate::analysis::Analysis;
use crate::diagnose::story::Plot;
use crate::diagnose::{Diagnosis, diagnose, fixes};
use crate::infer::explicit::ExplicitError;
use crate::infer::{Clash, PhraseError, SolveError, Violation};
use crate::kernel::rich::{code, math, rich};
use crate::kernel::{LoweringError, Span};
use crate::limits::{
    CHECK_DEPTH, DIAGNOSIS_WORK, EQUATIONS, EXPLAINED_ERRORS, EXPONENT, Limit, TYPE_NODES, WORK,
};
use crate::model::{Edit, Fix, Hint, Problem, Rich};
use crate::types::{Canonical, Graph};

/// One for each of the first phrases that failed, in order.
pub fn problems<'a>(analysis: &'a Analysis, namings: &'a Namings) -> impl Iterator<Item = Problem> + 'a {
    let unread = analysis
        .program
        .as_ref()
        .err()
        .map(|fault| Problem { hints: Vec::from_iter(syntax_fix(analysis)), ..from_fault(analysis, fault) });
    let failures = analysis.program.iter().flat_map(|program| program.failures());
    unread.into_iter().chain(failures.take(EXPLAINED_ERRORS).enumerate().filter_map(
        |(nth, (phrase, outcome, failure))| {
            let scene = Scene::new(analysis, namings, phrase, Graph::END)?;
            let last = scene.at(outcome.end.steps).step().filter(|_| outcome.start.steps < outcome.end.steps);
            let failed = last.is_some_and(|step| step.event.is_failure());
            let problem = match failure {
                PhraseError::Lowering(fault) => from_fault(analysis, fault),
                PhraseError::Solve(SolveError::Limit(limit)) => {
                    problem(analysis, ErrorKind::Limit, past_limit(*limit), scene.kernel.phrases[phrase].span)
                }
                PhraseError::Solve(SolveError::Violation(refusal)) => {
                    let (message, span) = scene.refusal(*refusal);
                    let problem = problem(analysis, refusal.kind(), scene.without_step_names(message), span);
                    match refusal {
                        Violation::Explicit(_, ExplicitError::NeedsAnnotation(_)) => {
                            Problem { title: "An annotation is needed".into(), ..problem }
                        }
                        _ => problem,
                    }
                }
                PhraseError::Solve(SolveError::Clash(clash)) => problem(
                    analysis,
                    failure.kind(),
                    scene.clash(clash),
                    scene.kernel.nodes[clash.reason.node].span,
                ),
            };
            let problem = Problem { step: failed.then_some(outcome.end.steps), ..problem };
            if let Some(unmatched) = scene.unmatched_value(&problem) {
                return Some(unmatched);
            }
            let [first, later] = DIAGNOSIS_WORK;
            let budget = if nth == 0 { first } else { later };
            let diagnosis = analysis.diagnoses[nth].get_or_init(|| diagnose(analysis, phrase, budget));
            Some(scene.diagnosed(problem, diagnosis))
        },
    ))
}

/// The error's own message has named the mistake.
fn syntax_fix(analysis: &Analysis) -> Option<Hint> {
    let hint = fixes::mend_syntax(analysis)?;
    let fix = hint.fix.as_ref()?;
    let edits = fix
        .edits
        .iter()
        .map(|(span, text)| Edit { range: analysis.offsets.range(*span), text: text.clone() });
    let fix = Fix { label: slips::label(&hint, fix), edits: edits.collect(), options: Default::default() };
    Some(Hint { text: Rich::new(), fix: Some(fix), is_aside: false })
}

fn from_fault(analysis: &Analysis, fault: &LoweringError) -> Problem {
    problem(analysis, fault.kind, rich![fault.message.as_str()], fault.span)
}

fn problem(analysis: &Analysis, kind: ErrorKind, message: Rich, span: Span) -> Problem {
    let (title, blame) = (title(kind).into(), vec![analysis.offsets.range(span)]);
    Problem {
        kind,
        title,
        message,
        slice: blame.clone(),
        blame,
        step: None,
        story: Vec::new(),
        hints: Vec::new(),
    }
}

fn title(kind: ErrorKind) -> &'static str {
    match kind {
        ErrorKind::Syntax => "Syntax error",
        ErrorKind::Unbound => "Unknown name",
        ErrorKind::Declaration => "Ill-formed definition",
        ErrorKind::Occurs => "Infinite type",
        ErrorKind::Rigid => "Not general enough",
        ErrorKind::Unsatisfied => "Unmet constraint",
        ErrorKind::Escape => "A type escapes",
        ErrorKind::Unsupported => "Not supported",
        ErrorKind::Limit => "Past a limit",
        ErrorKind::Stuck => "The program went wrong",
        ErrorKind::Raised => "Uncaught exception",
        _ => "Type mismatch",
    }
}

fn past_limit(limit: Limit) -> Rich {
    let limit = match limit {
        Limit::TypeNodes => format!("{TYPE_NODES} type nodes"),
        Limit::Depth => format!("{CHECK_DEPTH} judgements inside one another"),
        Limit::Work => format!("{WORK} units of work"),
        Limit::Exponent => format!("{EXPONENT} for a power in a dimension"),
        Limit::Equations => format!("{EQUATIONS} equations from let-expansion"),
    };
    rich![format!(
        "Inference gave up here, at the limit of {limit}. That does not mean that the program has no type."
    )]
}

impl Scene<'_> {
    /// Puts what a diagnosis found in place of where the stepped algorithm happened to stop.
    fn diagnosed(&self, mut problem: Problem, diagnosis: &Diagnosis) -> Problem {
        let range = |&span: &Span| self.analysis.offsets.range(span);
        let is_clash = matches!(problem.kind, ErrorKind::Mismatch | ErrorKind::Occurs);
        let hint = diagnosis.hint.as_ref();
        let is_side_effect = hint.is_some_and(|hint| slips::stands_alone(hint.slip));
        if !diagnosis.slice.is_empty() {
            problem.slice = diagnosis.slice.iter().map(range).collect();
        }
        // Any other failure has a message about its own place.
        if !diagnosis.blame.is_empty() && (is_clash || is_side_effect) {
            problem.blame = diagnosis.blame.iter().map(range).collect();
        }
        if let Some(story) = diagnosis.story.as_ref().filter(|_| is_clash) {
            let is_cycle = matches!(story.plot, Plot::Knot { is_cycle: true, .. });
            problem.title = title(if is_cycle { ErrorKind::Occurs } else { ErrorKind::Mismatch }).into();
            let secrecy = match &self.outcome().failure {
                Some(PhraseError::Solve(SolveError::Clash(clash))) => self.secrecy(clash.parts.into()),
                _ => None,
            };
            let signature =
                diagnosis.signature.map(|it| rich![" The signature is ", code(self.quote(it)), "."]);
            problem.message =
                rich![self.headline(story), signature, secrecy.map(|secrecy| rich![" ", secrecy])];
            if let Some(last) = problem.message.last_mut() {
                last.text.truncate(last.text.trim_end().len());
            }
            problem.story = self.chains(story);
        }
        // The message must be about the place that is underlined.
        let cause = diagnosis.distant_cause.filter(|_| is_clash);
        let is_cycle =
            diagnosis.story.as_ref().is_some_and(|it| matches!(it.plot, Plot::Knot { is_cycle: true, .. }));
        let is_alone = is_side_effect
            || hint
                .is_some_and(|hint| !hint.places.is_empty() && (cause.is_some() || is_cycle && hint.is_sure));
        if let Some(hint) = hint.filter(|_| is_alone) {
            problem.message = slips::sentence(hint, self.kernel.language().semantics);
            if hint.slip == fixes::Slip::MissingSeparator {
                (problem.title, problem.slice) = ("Two phrases run together".into(), problem.blame.clone());
            }
        } else if let Some(story) = diagnosis.story.as_ref().filter(|_| cause.is_some()) {
            let [here, there] =
                [diagnosis.blame[0], self.kernel.nodes[story.meeting].span].map(|it| self.line_number(it));
            let place = (here != there).then(|| format!(" on line {there}"));
            let cause = code(self.quote(diagnosis.blame[0]));
            problem.message =
                rich![cause, " is the likeliest cause of a conflict", place, ". ", problem.message];
        }
        let told = |hint: &fixes::Hint, is_told: bool| {
            let edit = |(span, text): &fixes::Edit| Edit { range: range(span), text: text.clone() };
            let fix = hint.fix.as_ref().map(|fix| Fix {
                label: slips::label(hint, fix),
                edits: fix.edits.iter().map(edit).collect(),
                options: fix.options.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
            });
            // From `simple` to `hm` is the way that the course goes. Any other switch leaves the language.
            let is_aside = hint.slip == fixes::Slip::OtherSystem
                && is_clash
                && self.inference.rules.features().has_schemes;
            let text =
                if is_told { Rich::new() } else { slips::sentence(hint, self.kernel.language().semantics) };
            (!is_told || fix.is_some()).then_some(Hint { text, fix, is_aside })
        };
        let hints = [
            hint.and_then(|it| told(it, is_alone)),
            diagnosis.remark.as_ref().and_then(|it| told(it, false)),
        ];
        Problem { hints: hints.into_iter().flatten().collect(), ..problem }
    }

    pub(super) fn line_number(&self, span: Span) -> usize {
        1 + Span { start: 0, end: span.start }.of(&self.analysis.source).matches('\n').count()
    }

    /// For when the budget gives no story.
    fn clash(&self, clash: &Clash) -> Rich {
        let mut names = Canonical::default();
        let printer = self.printer(self.graph(), self.moment);
        let mut show = |ty| printer.text(ty, &mut |variable| names.name(self.notation(), variable));
        let [actual, expected, left, right] =
            [clash.whole.0, clash.whole.1, clash.parts.0, clash.parts.1].map(&mut show);
        let difference = self.rows_differ(clash.parts.into(), clash.reason.node);
        let detail = match () {
            () if clash.occurs => rich![
                " That would make ",
                math(left),
                " equal to ",
                math(right),
                ", but no type is a part of itself."
            ],
            () if difference.is_some() => {
                rich![
                    " Of ",
                    math(left),
                    " and ",
                    math(right),
                    ", ",
                    difference.map(|it| self.row_difference(it)),
                    "."
                ]
            }
            () if (&left, &right) == (&actual, &expected) => Rich::new(),
            () => rich![" They differ where one has ", math(left), " and the other ", math(right), "."],
        };
        let node = clash.reason.node;
        rich![
            self.term(node),
            " has type ",
            math(actual),
            ", but it must have type ",
            math(expected),
            ", because ",
            self.where_it_stands(node),
            ".",
            detail,
            self.secrecy(clash.parts.into()).map(|secrecy| rich![" ", secrecy]),
        ]
    }
}
