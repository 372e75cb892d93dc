//! The step of Algorithm W at which the right answer parts from the student's, and the address that shows it.

use crate::bugs::{BUGS, Family, Quirks};
use crate::generate::Case;
use crate::reference::{Event, events};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use typewalk_core::{Options, Phase, StepSummary, Trace};

const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-');

pub struct Link {
    /// What follows the playground's address, with its `#`.
    pub fragment: String,
    pub step: u32,
    /// What that step does.
    pub text: String,
}

/// The options under which the engine types a test's program as the test does.
pub fn settings(source: &str) -> Vec<(&'static str, &'static str)> {
    let prelude = source.contains("<=").then_some(("prelude", "val (<=) : int -> int -> bool"));
    [("syntax", "ocaml"), ("algorithm", "w"), ("generalize", "always")].into_iter().chain(prelude).collect()
}

impl Link {
    pub(crate) fn new(case: &Case, model: Quirks) -> Link {
        let (settings, mut options) = (settings(&case.source), Options::default());
        options.set_all(&settings).expect("these options exist");
        let trace = Trace::new(&case.source, &options);
        let steps: Vec<_> =
            (1..=trace.steps()).filter_map(|step| Some((step, trace.summary(step)?))).collect();
        // The last step gives the type, or fails.
        let found = parting(case, model, &steps).or(steps.last());
        let (step, text) = found.map(|(step, summary)| (*step, summary.text.clone())).unwrap_or_default();
        let number = step.to_string();
        let fields =
            [("v", "1"), ("code", &*case.source)].into_iter().chain(settings).chain([("step", &*number)]);
        let fields: Vec<_> =
            fields.map(|(name, value)| format!("{name}={}", utf8_percent_encode(value, UNSAFE))).collect();
        Link { fragment: format!("#{}", fields.join("&")), step, text }
    }
}

/// Runs the reference with the bug and without, and finds the engine's step for the first difference.
fn parting<'s>(
    case: &Case,
    model: Quirks,
    steps: &'s [(u32, StepSummary)],
) -> Option<&'s (u32, StepSummary)> {
    let is_bug = |family| BUGS.iter().any(|bug| bug.family == family && model.has(bug.quirk));
    if is_bug(Family::Instantiation) && !is_bug(Family::Unapplied) && !is_bug(Family::Composition) {
        let first_use = steps.iter().find(|(_, step)| step.phase == Phase::Instantiate);
        if first_use.is_some() {
            return first_use;
        }
    }
    let (right, wrong) = (events(&case.term, Quirks::NONE), events(&case.term, model));
    let compares = |event: &Event| is_bug(Family::Generalization) || matches!(event, Event::Returns(_));
    let differs = |at: &usize| {
        compares(&right[*at].1) && wrong.get(*at).is_none_or(|(_, event)| *event != right[*at].1)
    };
    let (term, event) = &right[(0..right.len()).find(differs)?];
    let (span, defined) = (case.term.span_of(term), term.parts.first().map(|part| case.term.span_of(part)));
    // The engine's spans may have the parentheses.
    let is_near = |offset: u32, wanted: usize| (offset as usize).abs_diff(wanted) <= 1;
    match event {
        Event::Quantifies(_) => steps.iter().find(|(_, step)| {
            step.phase == Phase::Generalize
                && is_near(step.span.start, span.start)
                && defined.as_ref().is_some_and(|defined| is_near(step.span.end, defined.end))
        }),
        Event::Returns(_) => steps.iter().rfind(|(_, step)| {
            matches!(step.phase, Phase::Generate | Phase::Instantiate)
                && is_near(step.span.start, span.start)
                && is_near(step.span.end, span.end)
        }),
    }
}
