//! TeX, set as MathML. A browser never breaks a line within one `<math>`, so a formula may become several.

mod commands;
mod formula;
mod typst;

use crate::escape::escaped;
use formula::Formula;
use pulldown_latex::config::DisplayMode;
use pulldown_latex::event::{Content, DelimiterType, DimensionUnit, Event};
use std::ops::Range;

/// A piece of a formula within a line has at least so many symbols.
const SHORTEST_PIECE: usize = 5;

/// The pieces, between which a line may break. One that `is_name`, as of a link, gets a label for screen readers.
pub fn inline(tex: &str, is_name: bool) -> Result<Vec<String>, String> {
    Formula::read(tex, |formula| {
        let written = pieces(formula).into_iter().map(|piece| {
            let mathml = formula.write(piece.clone(), DisplayMode::Inline);
            let labelled = || format!(r#"<math aria-label="{}""#, escaped(&formula.symbols(piece)));
            if is_name { mathml.replacen("<math", &labelled(), 1) } else { mathml }
        });
        written.collect()
    })
}

fn pieces(formula: &Formula) -> Vec<Range<usize>> {
    let mut pieces = Vec::new();
    let (mut start, mut symbols, mut brackets) = (0, 0, 0);
    let elements = formula.elements();
    for (index, element) in elements.iter().enumerate() {
        symbols += 1;
        match formula.events[element.start] {
            Event::Content(Content::Delimiter { ty: DelimiterType::Open, .. }) => brackets += 1,
            Event::Content(Content::Delimiter { ty: DelimiterType::Close, .. }) => brackets -= 1,
            Event::Content(Content::Relation { .. } | Content::Punctuation(',')) => {
                // Brackets hold together for longer.
                let wanted = if brackets > 0 { 2 * SHORTEST_PIECE } else { SHORTEST_PIECE };
                if symbols >= wanted && elements.len() - index > SHORTEST_PIECE / 2 {
                    pieces.push(start..element.end);
                    (start, symbols) = (element.end, 0);
                }
            }
            _ => {}
        }
    }
    pieces.push(start..formula.events.len());
    pieces
}

/// What a `\qquad` sets side by side goes on two lines where there is no room.
pub fn display(tex: &str) -> Result<String, String> {
    Formula::read(tex, side_by_side)
}

fn side_by_side(formula: &Formula) -> String {
    let is_gap = |element: &Range<usize>| match formula.events[element.start] {
        Event::Space { width: Some(width), .. } => width.unit == DimensionUnit::Em && width.value >= 2.,
        _ => false,
    };
    let elements = formula.elements();
    let parts = elements.split(is_gap).filter_map(|part| Some(part.first()?.start..part.last()?.end));
    let parts: String = parts.map(|part| formula.write(part, DisplayMode::Block)).collect();
    format!(r#"<span class="display wide">{parts}</span>"#)
}

/// The symbols alone, for where there can be no markup.
pub fn plain(tex: &str) -> String {
    Formula::read(tex, |formula| formula.symbols(0..formula.events.len())).unwrap_or_else(|_| tex.into())
}

/// As Typst's mathematics, without the dollars.
pub fn typst(tex: &str) -> Result<String, String> {
    Formula::read(tex, typst::write)
}
