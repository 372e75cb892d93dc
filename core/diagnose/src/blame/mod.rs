//! Which of the places around a slice is likeliest to be the mistake.

mod classes;
#[cfg(test)]
mod export;
mod features;
mod model;

use super::evidence::{Evidence, Suspect};
use super::fixes::Hint;
use crate::kernel::Span;
use features::{Features, Value};
use model::Model;

/// How many places are blamed.
const PLACES: usize = 3;
/// A later place matters only if the earlier ones are wrong. Then one that overlaps them is less likely,
/// and a wider one does less harm. `scripts/refit-blame` has the same two numbers.
const NESTED_CHANCE: f32 = 0.6;
const LATER_PRICE: f32 = 0.3;

/// The likeliest first. If a mistake is sure, the first is one of its places.
pub fn rank(evidence: &Evidence, hints: &[Hint]) -> Vec<Suspect> {
    let model = Model::fitted();
    let described = describe(evidence, hints);
    let mut left: Vec<_> =
        described.iter().map(|(suspect, features)| (model.odds(features), *suspect)).collect();
    let total: f32 = left.iter().map(|(odds, _)| odds).sum();
    for ((odds, _), (_, features)) in left.iter_mut().zip(&described) {
        *odds *= favour(features) / total;
    }
    let mut ranked: Vec<Suspect> = Vec::new();
    while ranked.len() < PLACES {
        // A long span is easily right, and no help.
        let price = model.price_of_byte * if ranked.is_empty() { 1.0 } else { LATER_PRICE };
        let merit = |&(chance, Suspect { span, .. }): &(f32, Suspect)| {
            (ranked.is_empty() && is_sure(hints, span), chance - price * (span.end - span.start) as f32)
        };
        let best = left.iter().reduce(|best, other| if merit(other) > merit(best) { other } else { best });
        let Some(&(_, best)) = best else { break };
        left.retain(|(_, other)| other.span != best.span);
        for (chance, other) in &mut left {
            if other.span.contains(best.span) || best.span.contains(other.span) {
                *chance *= NESTED_CHANCE;
            }
        }
        ranked.push(best);
    }
    ranked
}

/// Corrects two habits of the model's data. `scripts/refit-blame` does the same.
fn favour(features: &Features) -> f32 {
    let holds = |name| matches!(features.get(name, 0), Some(Value::Amount(1..)));
    let is_mended_by_pattern =
        matches!(features.get("mending_part_seat_kind", 0), Some(Value::Class("pattern")));
    match () {
        // Where a student changed a pattern, the data blames the whole `match`.
        () if is_mended_by_pattern && !holds("mends_more_than_part") => 0.2,
        // On new programs, the model is too ready to leave the place where a compiler stops.
        () if holds("is_reported") && !holds("failures_left") && !holds("is_operator") => 1.5,
        () => 1.0,
    }
}

fn is_sure(hints: &[Hint], span: Span) -> bool {
    hints.iter().any(|hint| hint.is_sure && hint.places.iter().any(|place| place.span == span))
}

/// The suspects, their operators and annotations, and the places of the named mistakes.
fn describe(evidence: &Evidence, hints: &[Hint]) -> Vec<(Suspect, Features)> {
    let outline = evidence.outline;
    let places = evidence.suspects.iter().flat_map(|&node| {
        let whole = outline.annotation_span(node).unwrap_or(outline.span(node));
        [Some(whole), outline.operator_span(node)]
            .into_iter()
            .flatten()
            .map(move |span| Suspect { node, span })
    });
    let mut described: Vec<(Suspect, Features)> = Vec::new();
    for place in places.chain(hints.iter().flat_map(|hint| hint.places.iter().copied())) {
        if evidence.order.contains_key(&place.node) && described.iter().all(|(it, _)| it.span != place.span) {
            described.push((place, evidence.features(place, hints)));
        }
    }
    described
}
