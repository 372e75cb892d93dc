//! Why a phrase has no type: the slice, the story, the blame and the fixes.
//!
//! All of it comes from running the constraint engine again, as a black box, with some subterms cut off.
//! So none of it depends on the algorithm that is stepped, nor on whether steps are recorded.

pub mod analysis;
mod blame;
mod conflict;
mod evidence;
pub mod fixes;
mod marks;
mod oracle;
pub mod outline;
mod slice;
mod slices;
pub mod story;
#[cfg(test)]
mod tests;
pub mod warnings;

use crate::analysis::{Analysis, Program};
use crate::infer::{Outcome, PhraseError};
use crate::kernel::{Form, NodeId, Rules, Span, TypeTerm};
use evidence::Evidence;
use fixes::{Hint, Repairer};
use oracle::Oracle;
use outline::Outline;
use slice::Slice;
pub use slices::union_of_slices;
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
    /// The subterm that is blamed first, if the story is told somewhere else.
    pub distant_cause: Option<NodeId>,
    /// The line of a Haskell signature that takes part.
    pub signature: Option<Span>,
    /// The mistake at the first place, if it has a name.
    pub hint: Option<Hint>,
    /// Another system that accepts the program.
    pub remark: Option<Hint>,
}

/// Looks into a failed phrase. The search for the cause and that for a fix may each do `budget` units of work.
pub fn diagnose(analysis: &Analysis, phrase: usize, budget: u64) -> Diagnosis {
    let Some(case) = Case::new(analysis, phrase) else { return Diagnosis::default() };
    let (outline, mut repairer) = (case.outline, Repairer::new(case, analysis.options, budget));
    let sliced = match case.failure(phrase) {
        Some(failure) if failure.kind() == ErrorKind::Limit => return Diagnosis::default(),
        Some(PhraseError::Solve(_)) if !case.rules.features().is_explicit => case.sliced(budget),
        _ => None,
    };
    if outline.kernel.language().is_equational() {
        let hint =
            analysis.program.as_ref().ok().and_then(|program| repairer.mend_haskell(&program.inference));
        let told = sliced.map(|(mut oracle, slice)| {
            told(&mut oracle, case, &slice, analysis.options.notation, &mut |_| Vec::new())
        });
        return Diagnosis { hint, ..told.unwrap_or_default() };
    }
    let Some((mut oracle, slice)) = sliced else {
        let hint = repairer.mend_fault();
        let remark = repairer.remark(false, hint.is_some());
        let blame = hint.iter().flat_map(|hint| hint.places.first()).map(|place| place.span).collect();
        return Diagnosis { blame, hint, remark, ..Diagnosis::default() };
    };
    let told = told(&mut oracle, case, &slice, analysis.options.notation, &mut |it| repairer.mend_clash(it));
    Diagnosis { remark: repairer.remark(true, told.hint.is_some()), ..told }
}

/// The blame and the story of a slice, given the mistakes that `mend` finds.
fn told<'p>(
    oracle: &mut Oracle<'p>,
    case: Case<'p>,
    slice: &Slice,
    notation: Notation,
    mend: &mut dyn FnMut(&Evidence) -> Vec<Hint>,
) -> Diagnosis {
    let outline = case.outline;
    let evidence = Evidence::gather(oracle, case, slice);
    let hints = mend(&evidence);
    let mut ranked = blame::rank(&evidence, &hints);
    if ranked.len() > 1 && is_held_to_unfit_operand(oracle, outline, slice, ranked[0].node) == Some(true) {
        ranked.swap(0, 1);
    }
    let hint = fixes::at_place(&hints, ranked.first());
    let suspects: Vec<_> = ranked.iter().map(|suspect| suspect.node).collect();
    // A story follows equations, and subtyping has none.
    let story =
        (!case.rules.subsumes()).then(|| story::tell(oracle, outline, slice, &suspects, notation)).flatten();
    let is_distant =
        |&&cause: &&NodeId| story.as_ref().is_some_and(|it| !outline.is_about(cause, it.meeting));
    Diagnosis {
        slice: marks::underlines(outline, &slice.joins),
        blame: ranked.iter().map(|suspect| suspect.span).collect(),
        distant_cause: suspects.first().filter(is_distant).copied(),
        signature: slice.joins.iter().find_map(|&node| outline.signed_by(outline.kernel.parent(node)?)),
        remark: None,
        hint,
        story,
    }
}

/// Whether it is an operand of Standard ML's `+` or its like, and the other has a type that the operator never takes.
fn is_held_to_unfit_operand(
    oracle: &mut Oracle,
    outline: Outline,
    slice: &Slice,
    node: NodeId,
) -> Option<bool> {
    let (kernel, sorts) = (outline.kernel, outline.kernel.types.sorts?);
    let Form::Primitive(signature, _) = outline.form(kernel.parent(node)?) else { return None };
    let &TypeTerm::Apply(predicate, _) =
        kernel.types.type_term(*kernel.primitives[*signature].requires.first()?)
    else {
        return None;
    };
    oracle.with_only(&slice.joins, &[node]).ok()?;
    let (wanted, _) = conflict::head(oracle.retyper.graph(), oracle.retyper.wanted(node)?)?;
    Some(sorts.is_overloading(predicate) && !sorts.takes(predicate, wanted))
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

    fn failure(self, phrase: usize) -> Option<&'p PhraseError> {
        self.outcomes[phrase].failure.as_ref()
    }

    /// Whether a phrase is an earlier one that failed, so that its names have every type.
    fn is_given_up(self, phrase: usize) -> bool {
        phrase < self.phrase && self.failure(phrase).is_some()
    }

    fn sliced(self, budget: u64) -> Option<(Oracle<'p>, Slice)> {
        let mut oracle = Oracle::new(self, budget)?;
        let slice = Slice::find(&mut oracle)?;
        Some((oracle, slice))
    }
}
