//! Errors, as a reader is told of them.

use super::naming::Namings;
use super::scene::Scene;
use crate::ErrorKind;
use crate::analysis::Analysis;
use crate::diagnose::story::Plot;
use crate::diagnose::{Diagnosis, diagnose, fixes};
use crate::infer::explicit::Mistake;
use crate::infer::{Clash, Failure, Refusal, Stop};
use crate::kernel::rich::{math, rich};
use crate::kernel::{Fault, Span};
use crate::limits::{CHECK_DEPTH, DIAGNOSIS_WORK, EQUATIONS, EXPONENT, Limit, TYPE_NODES, WORK};
use crate::model::{Edit, Fix, Hint, Problem, Rich};
use crate::types::{Canonical, Graph};

/// One for each phrase that failed, in order.
pub fn problems<'a>(analysis: &'a Analysis, namings: &'a Namings) -> impl Iterator<Item = Problem> + 'a {
    let unread = analysis.program.as_ref().err().map(|fault| from_fault(analysis, fault));
    let failures = analysis.program.iter().flat_map(|program| program.failures());
    unread.into_iter().chain(failures.enumerate().filter_map(|(nth, (phrase, outcome, failure))| {
        let scene = Scene::new(analysis, namings, phrase, Graph::END)?;
        let last = scene.at(outcome.end.steps).step().filter(|_| outcome.start.steps < outcome.end.steps);
        let failed = last.is_some_and(|step| step.event.is_failure());
        let problem = match failure {
            Failure::Fault(fault) => from_fault(analysis, fault),
            Failure::Stop(Stop::Limit(limit)) => {
                problem(analysis, ErrorKind::Limit, past_limit(*limit), scene.kernel.phrases[phrase].span)
            }
            Failure::Stop(Stop::Refusal(refusal)) => {
                let (message, span) = scene.refusal(*refusal);
                let problem = problem(analysis, refusal.kind(), scene.without_step_names(message), span);
                match refusal {
                    Refusal::Explicit(_, Mistake::NeedsAnnotation(_)) => {
                        Problem { title: "An annotation is needed".into(), ..problem }
                    }
                    _ => problem,
                }
            }
            Failure::Stop(Stop::Clash(clash)) => problem(
                analysis,
                failure.kind(),
                scene.clash(clash),
                scene.kernel.nodes[clash.reason.node].span,
            ),
        };
        let problem = Problem { step: failed.then_some(outcome.end.steps), ..problem };
        let [first, later] = DIAGNOSIS_WORK;
        Some(match nth {
            0 => {
                scene.diagnosed(problem, analysis.diagnosis.get_or_init(|| diagnose(analysis, phrase, first)))
            }
            _ => scene.diagnosed(problem, &diagnose(analysis, phrase, later)),
        })
    }))
}

fn from_fault(analysis: &Analysis, fault: &Fault) -> Problem {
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
        if !diagnosis.blame.is_empty() {
            problem.slice = diagnosis.slice.iter().map(range).collect();
        }
        // Any other failure has a message about its own place.
        if !diagnosis.blame.is_empty() && is_clash {
            problem.blame = diagnosis.blame.iter().map(range).collect();
        }
        if let Some(story) = diagnosis.story.as_ref().filter(|_| is_clash) {
            let is_cycle = matches!(story.plot, Plot::Knot { is_cycle: true, .. });
            problem.title = title(if is_cycle { ErrorKind::Occurs } else { ErrorKind::Mismatch }).into();
            let secrecy = match &self.outcome().failure {
                Some(Failure::Stop(Stop::Clash(clash))) => self.secrecy(clash.parts.into()),
                _ => None,
            };
            problem.message = rich![self.headline(story), secrecy.map(|secrecy| rich![" ", secrecy])];
            if let Some(last) = problem.message.last_mut() {
                last.text.truncate(last.text.trim_end().len());
            }
            problem.story = self.chains(story);
        }
        let fix = |fix: &fixes::Fix| Fix {
            label: fix.label.clone(),
            edits: fix
                .edits
                .iter()
                .map(|(span, text)| Edit { range: range(span), text: text.clone() })
                .collect(),
            options: fix.options.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
        };
        let hints =
            diagnosis.hints.iter().map(|it| Hint { text: it.text.clone(), fix: it.fix.as_ref().map(fix) });
        Problem { hints: hints.collect(), ..problem }
    }

    /// For when the budget gives no story.
    fn clash(&self, clash: &Clash) -> Rich {
        let mut names = Canonical::default();
        let printer = self.printer(self.graph(), self.moment);
        let mut show = |ty| printer.text(ty, &mut |variable| names.name(self.notation(), variable));
        let [actual, expected, left, right] =
            [clash.whole.0, clash.whole.1, clash.parts.0, clash.parts.1].map(&mut show);
        let detail = match () {
            () if clash.occurs => rich![
                " That would make ",
                math(left),
                " equal to ",
                math(right),
                ", but no type is a part of itself."
            ],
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
