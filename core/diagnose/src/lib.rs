//! Why a phrase has no type: the slice, the story, the blame and the fixes.
//!
//! All of it comes from running the constraint engine again, as a black box, with some subterms cut off.
//! So none of it depends on the algorithm that is stepped, nor on whether steps are recorded.

pub mod analysis;
mod blame;
mod conflict;
pub mod fixes;
mod lab;
mod marks;
pub mod outline;
mod parties;
mod slice;
pub mod story;
#[cfg(test)]
mod tests;

use crate::analysis::{Analysis, Program};
use crate::infer::{Failure, Outcome};
use crate::kernel::{Rules, Span};
use fixes::{Hint, Workshop};
use lab::Lab;
use outline::Outline;
pub use parties::parties;
use slice::Slice;
use story::Story;
use typewalk_engine::{infer, types};
use typewalk_kernel::{
    self as kernel, Algorithm, ErrorKind, Generalize, Notation, Options, System, arena, limits,
};

/// What could be found out within the budget. Any part may be empty.
#[derive(Default)]
pub struct Diagnosis {
    /// The pieces of text that take part, in order.
    pub slice: Vec<Span>,
    /// The likeliest first.
    pub blame: Vec<Span>,
    pub story: Option<Story>,
    pub hints: Vec<Hint>,
}

/// Looks into a failed phrase. The search for the cause and that for a fix may each do `budget` units of work.
pub fn diagnose(analysis: &Analysis, phrase: usize, budget: u64) -> Diagnosis {
    let Some(case) = Case::new(analysis, phrase) else { return Diagnosis::default() };
    let (outline, mut workshop) = (case.outline, Workshop::new(case, analysis.options, budget));
    let sliced = match case.failure(phrase) {
        Some(failure) if failure.kind() == ErrorKind::Limit => return Diagnosis::default(),
        Some(Failure::Stop(_)) if case.rules.system != System::Explicit => case.sliced(budget),
        _ => None,
    };
    let Some((mut lab, slice)) = sliced else {
        return Diagnosis { hints: workshop.mend_fault(), ..Diagnosis::default() };
    };
    let hints = workshop.mend_clash(&slice);
    let ranked = blame::rank(&mut lab, outline, &slice, hints.first());
    let suspects: Vec<_> = ranked.iter().map(|suspect| suspect.node).collect();
    // A story follows equations, and subtyping has none.
    let story = (!case.rules.subsumes())
        .then(|| story::tell(&mut lab, outline, &slice, &suspects, analysis.options.notation))
        .flatten();
    Diagnosis {
        slice: marks::underlines(outline, &slice.joins),
        blame: ranked.iter().map(|suspect| suspect.span).collect(),
        hints,
        story,
    }
}

/// A phrase that failed, in its program.
#[derive(Clone, Copy)]
struct Case<'p> {
    outline: Outline<'p>,
    rules: Rules,
    /// Of the stepped run, only which phrases failed is used.
    outcomes: &'p [Outcome],
    phrase: usize,
}

impl<'p> Case<'p> {
    fn new(analysis: &'p Analysis, phrase: usize) -> Option<Self> {
        let Program { kernel, inference, .. } = analysis.program.as_ref().ok()?;
        let (outline, rules) =
            (Outline { kernel, source: &analysis.source }, Rules::new(kernel, &analysis.options));
        Some(Case { outline, rules, outcomes: &inference.outcomes, phrase })
    }

    fn failure(self, phrase: usize) -> Option<&'p Failure> {
        self.outcomes[phrase].failure.as_ref()
    }

    /// Whether a phrase is an earlier one that failed, so that its names have every type.
    fn is_given_up(self, phrase: usize) -> bool {
        phrase < self.phrase && self.failure(phrase).is_some()
    }

    fn sliced(self, budget: u64) -> Option<(Lab<'p>, Slice)> {
        let mut lab = Lab::new(self, budget)?;
        let slice = Slice::find(&mut lab)?;
        Some((lab, slice))
    }
}
