//! Errors, as a reader is told of them.

use super::naming::Namings;
use super::rich::{math, rich};
use super::scene::Scene;
use crate::ErrorKind;
use crate::analysis::Analysis;
use crate::infer::{Clash, Failure, Stop};
use crate::kernel::{Fault, Span};
use crate::limits::{EQUATIONS, Limit, TYPE_NODES, WORK};

use crate::types::{Canonical, Graph};
use crate::view::{Problem, Rich};

/// One for each phrase that failed, in order.
pub fn problems<'a>(analysis: &'a Analysis, namings: &'a Namings) -> impl Iterator<Item = Problem> + 'a {
    let unread = analysis.program.as_ref().err().map(|fault| from_fault(analysis, fault));
    let failures = analysis.program.iter().flat_map(|program| program.failures());
    unread.into_iter().chain(failures.filter_map(|(phrase, outcome, failure)| {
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
                problem(analysis, refusal.kind(), message, span)
            }
            Failure::Stop(Stop::Clash(clash)) => problem(
                analysis,
                failure.kind(),
                scene.clash(clash),
                scene.kernel.nodes[clash.reason.node].span,
            ),
        };
        Some(Problem { step: failed.then_some(outcome.end.steps), ..problem })
    }))
}

fn from_fault(analysis: &Analysis, fault: &Fault) -> Problem {
    problem(analysis, fault.kind, rich![fault.message.as_str()], fault.span)
}

fn problem(analysis: &Analysis, kind: ErrorKind, message: Rich, span: Span) -> Problem {
    let title = match kind {
        ErrorKind::Syntax => "Syntax error",
        ErrorKind::Unbound => "Unknown name",
        ErrorKind::Declaration => "Ill-formed definition",
        ErrorKind::Mismatch => "Type mismatch",
        ErrorKind::Occurs => "Infinite type",
        ErrorKind::Rigid => "Not general enough",
        ErrorKind::Escape => "A type escapes",
        ErrorKind::Unsupported => "Not supported",
        ErrorKind::Limit => "Past a limit",
        ErrorKind::Stuck => "The program went wrong",
        ErrorKind::Raised => "Uncaught exception",
    };
    let ranges = vec![analysis.offsets.range(span)];
    Problem { kind, title: title.into(), message, blame: ranges.clone(), slice: ranges, step: None }
}

fn past_limit(limit: Limit) -> Rich {
    let limit = match limit {
        Limit::TypeNodes => format!("{TYPE_NODES} type nodes"),
        Limit::Work => format!("{WORK} units of work"),
        Limit::Equations => format!("{EQUATIONS} equations from let-expansion"),
    };
    rich![format!(
        "Inference gave up here, at the limit of {limit}. That does not mean that the program has no type."
    )]
}

impl Scene<'_> {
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
