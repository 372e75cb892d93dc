//! An error, over the lines of the program that it is about.

use super::{plain, visible};
use crate::input::Source;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstream::{AutoStream, ColorChoice};
use std::ops::Range;
use typewalk_core::view::Problem;

/// More underlines than this hide the program.
const MOST_UNDERLINES: usize = 8;

pub fn render(problem: &Problem, source: &Source) -> String {
    let mut group = Group::with_title(Level::ERROR.primary_title(visible(&problem.title)));
    let text = source.text.trim_start_matches('\u{FEFF}');
    let skipped = source.text.len() - text.len();
    let span = |range: &typewalk_core::Range| {
        let offset = |offset: u32| text.floor_char_boundary((offset as usize).saturating_sub(skipped));
        offset(range.start)..offset(range.end)
    };
    if let Some(culprit) = problem.blame.first().map(span) {
        let others = apart_from(&culprit, problem.slice.iter().map(span));
        group = group.element(
            Snippet::source(displayable(text))
                .path(visible(&source.name))
                .annotation(AnnotationKind::Primary.span(culprit))
                .annotations(others.into_iter().map(|span| AnnotationKind::Context.span(span))),
        );
    }
    group = group.element(Level::NOTE.no_name().message(plain(&problem.message)));
    let is_colored = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    if is_colored { Renderer::styled() } else { Renderer::plain() }.render(&[group])
}

/// The smallest of the spans that overlap neither the culprit nor each other.
fn apart_from(culprit: &Range<usize>, spans: impl Iterator<Item = Range<usize>>) -> Vec<Range<usize>> {
    let mut spans: Vec<_> = spans.collect();
    spans.sort_by_key(Range::len);
    let mut kept = Vec::new();
    for span in spans {
        let is_apart = |other: &Range<usize>| span.end <= other.start || other.end <= span.start;
        if kept.len() < MOST_UNDERLINES && is_apart(culprit) && kept.iter().all(is_apart) {
            kept.push(span);
        }
    }
    kept
}

/// Replaces what the renderer would pass on or misread, and keeps every offset.
fn displayable(text: &str) -> String {
    let replace = |(at, c): (usize, char)| match c {
        '\r' if !text[at..].starts_with("\r\n") => '\n',
        '\u{80}'..='\u{9F}' => '¿',
        _ => c,
    };
    text.char_indices().map(replace).collect()
}
