//! A tag or a method needs no declaration, so a misspelt one shows only as a type error.

use super::names::spellings;
use super::{Guess, Odds, Slip};
use crate::kernel::{Construct, NodeId, Span};
use crate::outline::Outline;

pub fn misspelt(outline: Outline, node: NodeId) -> Vec<Guess> {
    let whole = outline.span(node);
    let (sign, name) = match outline.construct(node) {
        Some(Construct::Tag { name, .. }) => ("`", &name[1..]),
        Some(Construct::Send(name)) => ("#", &name[..]),
        _ => return Vec::new(),
    };
    let start = if sign == "`" { whole.start + 1 } else { whole.end.saturating_sub(name.len() as u32) };
    let span = Span { start, end: start + name.len() as u32 };
    let words = outline.source.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
    // A short name is close to many, and one that is written twice is meant.
    if name.len() <= 2
        || span.of(outline.source) != name
        || words.filter(|&word| word == name).nth(1).is_some()
    {
        return Vec::new();
    }
    let labels = outline.kernel.types.constructors.iter().filter(|(_, it)| it.is_row_label);
    let known = labels.filter_map(|(_, label)| label.name.strip_prefix(sign)).collect();
    let guess = |(_, meant): (usize, &str)| {
        outline
            .rewriting(node, Slip::Misspelt, Odds::Evident, vec![(span, meant.into())])
            .quoting(&[name, meant])
    };
    spellings(name, known).into_iter().map(guess).collect()
}
