//! From a slice to the text to underline: names, constants, operators and keywords, but nothing in between.

use super::outline::Outline;
use crate::kernel::{Construct, Form, NodeId, Origin, Span};
use typewalk_syntax::sorting::SharedSort;

/// In order, and without overlap.
pub fn underlines(outline: Outline, joins: &[NodeId]) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut nodes: Vec<_> =
        joins.iter().flat_map(|&node| [Some(node), outline.kernel.parent(node)]).collect();
    nodes.shared_sort();
    nodes.dedup();
    for node in nodes.into_iter().flatten() {
        spans.extend(own_text(outline, node));
        let binder = outline.used_name(node).map(|binder| &outline.kernel.binders[binder]);
        let is_written = |origin| !matches!(origin, Origin::Declared { prelude: true, .. } | Origin::Assumed);
        spans.extend(
            binder
                .filter(|binder| is_written(binder.origin) && binder.span != Span::default())
                .map(|binder| binder.span),
        );
    }
    spans.shared_sort();
    spans.dedup_by(|later, earlier| {
        let overlaps = later.start < earlier.end;
        if overlaps {
            *earlier = earlier.to(*later);
        }
        overlaps
    });
    spans
}

/// The text that belongs to a node and to none of its children.
fn own_text(outline: Outline, node: NodeId) -> Vec<Span> {
    let span = outline.span(node);
    let mut children: Vec<_> = outline.kernel.children(node).into_iter().map(|it| outline.span(it)).collect();
    children.shared_sort();
    let starts = std::iter::once(span.start).chain(children.iter().map(|child| child.end));
    let ends = children.iter().map(|child| child.start).chain([span.end]);
    let gaps = starts.zip(ends).filter_map(|(start, end)| trimmed(outline.source, Span { start, end }));
    match (outline.form(node), outline.construct(node)) {
        _ if children.is_empty() => vec![span],
        (Form::Fun { implicit: true, .. }, _) => children[..1].to_vec(),
        (Form::Let(..), _) if !outline.is_match(node) => Vec::new(),
        (Form::Fun { .. } | Form::Let(..), _) | (_, Some(Construct::Builtin { .. })) => {
            gaps.take(1).collect()
        }
        (_, Some(Construct::Constructor(name))) if name != "::" => gaps.take(1).collect(),
        (_, Some(Construct::List | Construct::Array)) => {
            let gaps: Vec<_> = gaps.collect();
            gaps.first().into_iter().chain(gaps.last()).copied().collect()
        }
        _ => gaps.collect(),
    }
}

/// Without the blanks, parentheses and comments at its ends, if anything is left.
fn trimmed(source: &str, span: Span) -> Option<Span> {
    let text = span.of(source);
    if let Some((open, close)) = text.find("(*").zip(text.rfind("*)")) {
        let before = Span { end: span.start + open as u32, ..span };
        let after = Span { start: span.start + close as u32 + 2, ..span };
        return trimmed(source, before).or_else(|| trimmed(source, after));
    }
    let is_filler = |character: char| character.is_whitespace() || "()".contains(character);
    let start = span.start + text.find(|character| !is_filler(character))? as u32;
    Some(Span { start, end: span.start + text.trim_end_matches(is_filler).len() as u32 })
}
