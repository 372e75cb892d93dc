//! An error, over the lines of the program that it is about.

use super::abridged::{Abridged, shortened};
use super::{excerpt, visible};
use crate::input::Source;
use annotate_snippets::{AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use anstream::{AutoStream, ColorChoice};
use std::ops::Range;
use typewalk_core::view::{Chain, CheckProblem, Hint, Problem, Rich, StoryLine, Style};
use typewalk_core::{Warning, WarningKind};

/// More underlines than this hide the program.
const MOST_UNDERLINES: usize = 8;

/// After a path the renderer writes a column of the abridged line, which is cut off at this mark.
const END_OF_PLACE: char = '\0';

/// The checker's case against a program that was accepted.
pub fn render_objection(objection: &CheckProblem, source: &Source) -> String {
    render_at(Level::WARNING, "The checker objects", &objection.range, quoted(&objection.message), source)
}

/// A message about one place.
pub fn render_at(
    level: Level,
    title: &str,
    range: &typewalk_core::Range,
    message: String,
    source: &Source,
) -> String {
    let text = source.text.trim_start_matches('\u{FEFF}');
    let listing = Listing { text: &displayable(text), skipped: source.text.len() - text.len() };
    let group =
        listing.underline(Group::with_title(level.primary_title(title)), source, range, None, Vec::new());
    rendered(&[group.element(Level::NOTE.no_name().message(message))])
}

pub fn render_warning(warning: &Warning, source: &Source) -> String {
    let title = match warning.kind {
        WarningKind::NonExhaustive => "A case is missing",
        WarningKind::Unreachable => "An unused arm",
        WarningKind::PartialApplication => "A partial application",
        WarningKind::ValueRestriction => "The value restriction",
        WarningKind::Directive => "A directive is skipped",
        _ => "Check this",
    };
    render_at(Level::WARNING, title, &warning.span, visible(&warning.message), source)
}

/// One place, its message and its fix; and if `tells_why`, all else that takes part, and the reasons.
pub fn render(problem: &Problem, source: &Source, tells_why: bool) -> String {
    let text = source.text.trim_start_matches('\u{FEFF}');
    let listing = Listing { text: &displayable(text), skipped: source.text.len() - text.len() };
    let mut error = Group::with_title(Level::ERROR.primary_title(visible(&problem.title)));
    if let Some((culprit, others)) = problem.blame.split_first() {
        let slice = apart_from(
            &listing.span(culprit),
            problem.slice.iter().filter(|_| tells_why).map(|range| listing.span(range)),
        );
        let label = (tells_why && !others.is_empty()).then_some("the likeliest place to change");
        error = listing.underline(error, source, culprit, label, slice);
    }
    error = error.element(Level::NOTE.no_name().message(quoted(&problem.message)));
    let others: Vec<_> = problem.blame.iter().skip(1).map(|range| listing.excerpt(range)).collect();
    if tells_why && !others.is_empty() {
        error = error
            .element(Level::NOTE.no_name().message(format!("Other likely places: {}.", others.join(", "))));
    }
    let story = problem.story.iter().filter(|_| tells_why).map(|chain| listing.chain(chain));
    let hints =
        problem.hints.iter().filter(|hint| tells_why || !hint.is_aside).map(|hint| listing.hint(hint));
    let groups: Vec<_> = [error].into_iter().chain(story).chain(hints).collect();
    rendered(&groups)
}

fn rendered(groups: &[Group]) -> String {
    let is_colored = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    let text = if is_colored { Renderer::styled() } else { Renderer::plain() }.render(groups);
    text.split('\n').filter_map(|line| line.split(END_OF_PLACE).next()).collect::<Vec<_>>().join("\n")
}

/// The program as it is shown, which is without its first `skipped` bytes.
#[derive(Clone, Copy)]
struct Listing<'t> {
    text: &'t str,
    skipped: usize,
}

impl<'t> Listing<'t> {
    fn span(self, range: &typewalk_core::Range) -> Range<usize> {
        let offset =
            |offset: u32| self.text.floor_char_boundary((offset as usize).saturating_sub(self.skipped));
        offset(range.start)..offset(range.end)
    }

    /// `line:column`
    fn position(self, range: &typewalk_core::Range) -> String {
        let before = &self.text[..self.span(range).start];
        let column = before.chars().rev().take_while(|&c| c != '\n').count();
        format!("{}:{}", before.matches('\n').count() + 1, column + 1)
    }

    /// Adds the lines of a place, and of some spans that take part.
    fn underline(
        self,
        group: Group<'t>,
        source: &Source,
        place: &typewalk_core::Range,
        label: Option<&'t str>,
        others: Vec<Range<usize>>,
    ) -> Group<'t> {
        let primary = self.span(place);
        let shown = Abridged::new(self.text, others.iter().chain([&primary]).cloned());
        let snippet = Snippet::source(shown.text.clone())
            .annotation(AnnotationKind::Primary.span(shown.span(&primary)).label(label))
            .annotations(others.iter().map(|span| AnnotationKind::Context.span(shown.span(span))));
        group.element(snippet.path(format!(
            "{}:{}{END_OF_PLACE}",
            visible(&source.name),
            self.position(place)
        )))
    }

    fn excerpt(self, range: &typewalk_core::Range) -> String {
        format!("`{}` at {}", excerpt(&self.text[self.span(range)]), self.position(range))
    }

    fn chain(self, chain: &Chain) -> Group<'t> {
        let line = |StoryLine { text, range, step }: &StoryLine| {
            let step = step.map(|step| format!(", step {step}")).unwrap_or_default();
            Level::NOTE.no_name().message(format!("{}{step}: {}", self.position(range), quoted(text)))
        };
        Level::NOTE.secondary_title(quoted(&chain.title)).elements(chain.reasons.iter().map(line))
    }

    fn hint(self, Hint { text, fix, is_aside }: &Hint) -> Group<'t> {
        let title = fix.as_ref().filter(|_| text.is_empty()).map_or(text, |fix| &fix.label);
        let level = if *is_aside { Level::NOTE } else { Level::HELP };
        let help = Group::with_title(level.secondary_title(quoted(title)));
        match fix {
            None => help,
            Some(fix) if fix.edits.is_empty() => {
                let flags: Vec<_> =
                    fix.options.iter().map(|(name, value)| format!("--{name} {value}")).collect();
                help.element(Level::NOTE.no_name().message(format!(
                    "{}: {}",
                    quoted(&fix.label),
                    flags.join(" ")
                )))
            }
            Some(fix) => {
                let shown = Abridged::new(self.text, fix.edits.iter().map(|edit| self.span(&edit.range)));
                let patches = fix.edits.iter().map(|edit| {
                    Patch::new(shown.span(&self.span(&edit.range)), visible(&shortened(&edit.text)))
                });
                help.element(Snippet::source(shown.text.clone()).patches(patches))
            }
        }
    }
}

/// With code in backticks, since a terminal has one typeface.
fn quoted(rich: &Rich) -> String {
    let piece = |text: &str, style| {
        if style == Style::Code && !text.starts_with('`') { format!("`{text}`") } else { text.into() }
    };
    let text: String = rich.iter().map(|fragment| piece(&visible(&fragment.text), fragment.style)).collect();
    text.split(' ').map(shortened).collect::<Vec<_>>().join(" ")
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
