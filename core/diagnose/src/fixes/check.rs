//! Trying an edit: the edited program is read and inferred afresh.

use super::{Edit, Repairer};
use crate::Options;
use crate::analysis::Program;
use crate::conflict::parts;
use crate::infer::Budget;
use crate::kernel::Span;

/// Reading a byte of the program costs about as much as this many units of inference.
const WORK_OF_BYTE: u64 = 6;
/// Later uses are sought in this much of the text after the phrase.
const LATER_BYTES: u32 = 8_000;
/// The types of this many phrases, up to the edited one, are compared for generality.
const COMPARED_PHRASES: usize = 30;

/// An edit under which the phrase has a type, and no earlier one loses its own.
pub struct Mended {
    pub program: Program,
    /// Whether a later phrase that had a type has none.
    pub breaks_later: bool,
    /// How many constructors the types have. Of two mended programs, the one with fewer is more general.
    pub specificity: usize,
}

impl Repairer<'_> {
    /// The edits must be in order.
    pub(super) fn mended(&mut self, edits: &[Edit], options: Options) -> Option<Mended> {
        let (phrases, failed) = (&self.case.outline.kernel.phrases, self.case.phrase);
        let own_end = edits.iter().map(|(span, _)| span.end).fold(phrases[failed].span.end, u32::max);
        let later = phrases[failed..].iter().map(|phrase| phrase.span.end);
        let end = later.take_while(|&end| end <= own_end + LATER_BYTES).fold(own_end, u32::max);
        let around = self.case.outline.kernel.modules.iter().find(|it| (it.start..it.end).contains(&end));
        let end = around.map_or(end, |module| module.end);
        let program =
            self.inferred(&edited(self.case.outline.source, Span { start: 0, end }, edits)?, options)?;
        let own_end = moved(own_end, edits);
        let had_failed = |span: Span| {
            let outcomes = phrases.iter().zip(self.case.outcomes).enumerate();
            let mut others = outcomes.filter(|(index, (_, it))| *index != failed && it.failure.is_some());
            others.any(|(_, (phrase, _))| moved(phrase.span.start, edits) == span.start)
        };
        let spans = program.failures().map(|(index, ..)| program.kernel.phrases[index].span);
        let first_new = spans.into_iter().find(|&span| !had_failed(span));
        if first_new.is_some_and(|span| span.start < own_end) {
            return None;
        }
        let Program { kernel, inference, .. } = &program;
        let compared =
            kernel.phrases.iter().rev().filter(|it| it.span.start < own_end).take(COMPARED_PHRASES);
        let binders = compared.filter_map(|it| it.definition).flat_map(|it| kernel.definitions[it].binders());
        let types = binders.filter_map(|binder| Some(inference.typing.binders[binder].as_ref()?.body));
        let graph = &inference.graph;
        let specificity = types.flat_map(|ty| parts(graph, ty)).filter(|&it| !graph.is_variable(it)).count();
        Some(Mended { breaks_later: first_new.is_some(), specificity, program })
    }

    /// Whether the whole program, as it stands, has a type under other rules.
    pub(super) fn is_accepted_under(&mut self, options: Options) -> bool {
        self.inferred(self.case.outline.source, options).is_some_and(|program| program.inference.is_ok())
    }

    /// None if the text cannot be read, or the budget does not reach its end.
    pub(super) fn inferred(&mut self, text: &str, options: Options) -> Option<Program> {
        self.budget = self.budget.checked_sub(WORK_OF_BYTE * text.len() as u64)?;
        let program = Program::unchecked(text, &options, Budget { steps: 0, work: self.budget }).1.ok()?;
        self.budget = program.inference.graph.work_left();
        (self.budget > 0 && program.inference.outcomes.len() == program.kernel.phrases.len())
            .then_some(program)
    }
}

/// Where an offset is once the edits before it are made.
fn moved(offset: u32, edits: &[Edit]) -> u32 {
    let before = edits.iter().filter(|(span, _)| span.end <= offset);
    before.fold(offset, |offset, (span, text)| offset + text.len() as u32 - (span.end - span.start))
}

/// A stretch of the source with edits made, if they lie in it, in order, and do not overlap.
pub fn edited(source: &str, within: Span, edits: &[Edit]) -> Option<String> {
    let (mut text, mut done) = (String::new(), within.start as usize);
    for (span, replacement) in edits {
        text.extend([source.get(done..span.start as usize)?, replacement]);
        done = span.end as usize;
    }
    Some(text + source.get(done..within.end as usize)?)
}
