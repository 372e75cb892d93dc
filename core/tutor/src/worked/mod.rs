//! Marks inference by hand: judgements `Γ ⊢ e : τ ⊣ C`, their equations, the unifier and the type.
//!
//! Each line is held to the student's own earlier lines, and not to a model answer. So any names and any
//! order will do, and a slip that is carried through is one fault.

mod derivation;
mod equations;
mod judgements;
mod marks;
mod model;
mod page;
mod pieces;
mod solving;
mod subterms;

pub use marks::{Fault, Marks, Stage};
pub use model::Model;

use crate::types::{Reader, Term, Writer};
use derivation::Derivation;
use page::Page;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::outline::{Outline, Rule};
use typewalk_core::view::worksheet::{code, rich};

/// Of other ways to pair lines with subterms that look alike.
const MOST_TRIALS: usize = 24;
/// A page with more different equations than this gets fewer trials.
const USUAL_EQUATIONS: usize = 40;

pub struct Question {
    outline: Outline,
    writer: Writer,
    reader: Reader,
    /// None if it has no type.
    principal: Option<Term>,
}

impl Question {
    pub fn new(outline: Outline, writer: Writer, principal: Option<Term>) -> Question {
        let mut types: Vec<&Term> = principal.iter().collect();
        for part in &outline.parts {
            match &part.rule {
                Rule::Given(ty) | Rule::Binds(_, Some(ty)) => types.push(ty),
                Rule::Signature { operands, result, .. } => {
                    types.extend(operands.iter().flat_map(|(_, needed)| needed).chain([result]));
                }
                _ => {}
            }
        }
        let reader = Reader::knowing(types);
        Question { outline, writer, reader, principal }
    }

    pub fn mark(&self, text: &str) -> Marks {
        self.mark_page(&Page::read(self, text, &[]))
    }

    /// For a student who is given the model's judgements, and writes only the equations.
    pub fn mark_equations(&self, model: &Model, text: &str) -> Marks {
        let page = Page::read(self, text, &model.bare_judgements());
        let mut marks = self.mark_page(&page.with_equations_only());
        marks.faults.retain(|fault| fault.stage <= Stage::Equations);
        marks
    }

    /// Of two subterms with one text, a line is about the one that gives the student the better mark.
    fn mark_page(&self, page: &Page) -> Marks {
        let mut places = subterms::first_places(page);
        let (mut best, mut trials) = (self.mark_placed(page, &places), 0);
        let most = MOST_TRIALS / page.distinct_equations().div_ceil(USUAL_EQUATIONS).max(1).pow(2);
        'search: while best.faults.iter().any(|fault| fault.stage <= Stage::Equations) {
            for other in subterms::other_places(&self.outline, page, &places) {
                trials += 1;
                if trials > most {
                    break 'search;
                }
                let marks = self.mark_placed(page, &other);
                if marks.is_better_than(&best) {
                    (best, places) = (marks, other);
                    continue 'search;
                }
            }
            break;
        }
        best
    }

    /// The lines after a wrong judgement may use its type, or the right one.
    fn mark_placed(&self, page: &Page, places: &[usize]) -> Marks {
        let mark = |carries| {
            let derivation = Derivation::new(self, page, places, carries);
            let mut marks = Marks::new(page);
            judgements::mark(&derivation, &mut marks);
            let sorted = equations::mark(&derivation, &mut marks);
            solving::mark(&derivation, &sorted, &mut marks);
            marks.sorted()
        };
        let carried = mark(true);
        let has_slip =
            carried.faults.iter().any(|fault| fault.stage == Stage::Judgements && fault.line.is_some());
        has_slip.then(|| mark(false)).filter(|it| it.is_better_than(&carried)).unwrap_or(carried)
    }

    fn quoted(&self, part: usize) -> Rich {
        rich![code(&self.outline.parts[part].quotation)]
    }

    /// A part, and those that it lies in.
    fn ancestors(&self, part: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(part), |&part| self.outline.parts[part].parent)
    }

    fn lies_in(&self, part: usize, whole: usize) -> bool {
        self.ancestors(part).any(|ancestor| ancestor == whole)
    }
}
