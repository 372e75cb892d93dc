//! Which of the places around a slice the student is likeliest to change.

mod classes;
mod evidence;
#[cfg(test)]
mod export;
mod features;
mod model;

use super::fixes::Hint;
use super::lab::Lab;
use super::outline::Outline;
use super::slice::Slice;
use crate::kernel::{Construct, Form, NodeId, Span};
use evidence::Evidence;
use features::Features;
use model::Model;

/// How many places are blamed.
const PLACES: usize = 3;
/// A later place matters only if the earlier ones are wrong. Then one that overlaps them is less likely,
/// and a wider one does less harm. `scripts/refit-blame` has the same two numbers.
const NESTED_CHANCE: f32 = 0.6;
const LATER_PRICE: f32 = 0.3;
const MOST_SUSPECTS: usize = 100;
/// How far above the slice a suspect may stand.
const HIGHEST_ANCESTOR: usize = 3;

#[derive(Clone, Copy)]
pub struct Suspect {
    pub node: NodeId,
    /// The node's text, or only its operator.
    pub span: Span,
}

/// The likeliest first.
pub fn rank(lab: &mut Lab, outline: Outline, slice: &Slice, hint: Option<&Hint>) -> Vec<Suspect> {
    let model = Model::fitted();
    let described = describe(lab, outline, slice, hint).into_iter();
    let mut left: Vec<_> = described.map(|(suspect, features)| (model.chance(&features), suspect)).collect();
    let mut ranked: Vec<Suspect> = Vec::new();
    while ranked.len() < PLACES {
        // A long span is easily right, and no help.
        let price = model.price_of_byte * if ranked.is_empty() { 1.0 } else { LATER_PRICE };
        let merit = |&(chance, Suspect { span, .. }): &(f32, Suspect)| {
            chance - price * (span.end - span.start) as f32
        };
        let Some(&(_, best)) = left.iter().rev().max_by(|one, other| merit(one).total_cmp(&merit(other)))
        else {
            break;
        };
        left.retain(|(_, other)| other.span != best.span);
        for (chance, other) in &mut left {
            if other.span.contains(best.span) || best.span.contains(other.span) {
                *chance *= NESTED_CHANCE;
            }
        }
        ranked.push(best);
    }
    // The data that the model was fitted to never blames a pattern.
    if slice.joins.iter().all(|&node| outline.is_pattern(node)) {
        let last = slice.joins.iter().rev().take(PLACES - 1);
        ranked.splice(..0, last.map(|&node| Suspect { node, span: outline.span(node) }));
        ranked.truncate(PLACES);
    }
    ranked
}

fn describe(lab: &mut Lab, outline: Outline, slice: &Slice, hint: Option<&Hint>) -> Vec<(Suspect, Features)> {
    let nodes = suspects(outline, slice);
    let evidence = Evidence::gather(lab, outline, slice, &nodes, hint);
    let places = nodes.iter().flat_map(|&node| {
        let spans = [Some(outline.span(node)), outline.operator_span(node)];
        spans.into_iter().flatten().map(move |span| Suspect { node, span })
    });
    places.map(|suspect| (suspect, evidence.features(suspect))).collect()
}

/// The expressions in the slice, those just above them, and the other parts of their calls and operations.
fn suspects(outline: Outline, slice: &Slice) -> Vec<NodeId> {
    let joins = || slice.joins.iter().rev().take(MOST_SUSPECTS).copied();
    let above = |node| std::iter::successors(Some(node), move |&node| outline.written_parent(node));
    let beside = |node| match (outline.call_around(node), outline.kernel.parent(node)) {
        (Some(call), _) => [&[call.head], &call.arguments[..]].concat(),
        (None, Some(parent)) if outline.operator(parent).is_some() => outline.kernel.children(parent),
        _ => Vec::new(),
    };
    let is_written = |&node: &NodeId| match outline.form(node) {
        Form::Fun { implicit, .. } => !implicit,
        Form::App(..) => !outline.is_applied(node),
        Form::Let(..) => outline.is_match(node),
        _ => !matches!(outline.construct(node), Some(Construct::Guard | Construct::Repeat)),
    };
    let nearby =
        joins().flat_map(|node| above(node).take(1 + HIGHEST_ANCESTOR)).chain(joins().flat_map(beside));
    let mut found = Vec::new();
    for node in nearby.filter(is_written).filter(|&node| !outline.is_pattern(node)) {
        if found.len() < MOST_SUSPECTS && !found.contains(&node) {
            found.push(node);
        }
    }
    found
}
