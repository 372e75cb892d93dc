//! An annotation that the code contradicts. The type to write is the one that is inferred without it.

use super::{Guess, Odds, Repairer, Slip};
use crate::Notation;
use crate::evidence::{Evidence, Suspect};
use crate::kernel::{Construct, NodeId, Span};
use crate::types::{Canonical, Graph, Printer, Size};

const MOST_ANNOTATIONS: usize = 3;
const LARGEST_TYPE: u32 = 24;

impl Repairer<'_> {
    pub(super) fn annotations(&mut self, evidence: &Evidence, places: &[NodeId]) -> Vec<Guess> {
        let outline = self.case.outline;
        let annotations = places.iter().filter_map(|&node| Some((node, outline.annotation_span(node)?)));
        let mut guesses = Vec::new();
        for (node, span) in annotations.take(MOST_ANNOTATIONS) {
            let (written, inner) = (span.of(outline.source), outline.kernel.children(node)[0]);
            let old = words(written);
            // What the code leaves open is taken from the annotation, as the `string` of `string ref list`.
            // A row is no such wrapper.
            let leaf = old.first().copied().filter(|_| outline.kernel.first_row.is_none());
            for meant in self.inferred_in_place_of(span, leaf) {
                let new = words(&meant);
                let count = |words: &[&str], word: &str| words.iter().filter(|&&it| it == word).count();
                let is_within =
                    |few: &[&str], many: &[&str]| few.iter().all(|it| count(few, it) <= count(many, it));
                let is_near = is_within(&old, &new) || is_within(&new, &old);
                let is_plain = outline.operator(inner).is_some()
                    || outline.construct(inner) == Some(&Construct::Literal);
                let odds = match old.len().abs_diff(new.len()) {
                    0 if is_near => Odds::Likely,
                    1 if is_near && outline.is_pattern(node) => Odds::Plausible,
                    // The code contradicts it in several places, or leaves no doubt.
                    _ if evidence.failures.len() > 1 || is_plain => Odds::Plausible,
                    _ => Odds::Doubtful,
                };
                let guess = Guess::new(Slip::WrongAnnotation, odds, vec![(span, meant.clone())]);
                guesses.push(
                    Guess { shown: Some(span), ..guess }
                        .quoting(&[written, &meant])
                        .at(Suspect { node, span }),
                );
            }
        }
        guesses
    }

    /// The type that `_` gets in place of an annotation: with `leaf` for its variables, and with their names.
    fn inferred_in_place_of(&mut self, span: Span, leaf: Option<&str>) -> Vec<String> {
        let Some(mended) = self.mended(&[(span, "_".into())], self.options) else { return Vec::new() };
        let (kernel, inference) = (&mended.program.kernel, &mended.program.inference);
        let node = kernel.annotations.iter().find(|(_, blank)| blank.start == span.start);
        let ty = node.and_then(|&(node, _)| inference.typing.nodes[node]);
        let Some((ty, _)) = ty.filter(|&(ty, _)| !inference.graph.is_variable(inference.graph.resolve(ty)))
        else {
            return Vec::new();
        };
        let notation = Some(kernel.language().notation).filter(|it| it.is_ml()).unwrap_or(Notation::Ocaml);
        let (size, mut names) = (Size::Within(LARGEST_TYPE), Canonical::default());
        let printer = Printer {
            graph: &inference.graph,
            types: &kernel.types,
            notation,
            moment: Graph::END,
            size,
            offset: span.start,
            abbreviations: crate::types::Abbreviations::Kept,
        };
        let filled = leaf.map(|leaf| printer.text(ty, &mut |_| leaf.into()));
        filled.into_iter().chain([printer.text(ty, &mut |variable| names.name(notation, variable))]).collect()
    }
}

/// The names in a type.
fn words(ty: &str) -> Vec<&str> {
    ty.split(|it: char| it.is_whitespace() || "()*,->".contains(it)).filter(|it| !it.is_empty()).collect()
}
