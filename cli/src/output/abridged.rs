//! Very long lines and words, cut down to what a message is about.

use std::borrow::Cow;
use std::ops::Range;

/// A line or a word of more bytes than this is cut.
const LONGEST: usize = 240;
/// So many bytes stay on each side of a place that is marked.
const AROUND: usize = 24;
const GAP: &str = "...";

/// A text whose long lines keep only their start and the ends of some spans. Lines keep their numbers.
pub struct Abridged {
    pub text: String,
    /// The end of each cut, in the whole text and in this one.
    cuts: Vec<(usize, usize)>,
}

impl Abridged {
    pub fn new(whole: &str, spans: impl IntoIterator<Item = Range<usize>>) -> Abridged {
        let mut marks: Vec<_> = spans.into_iter().flat_map(|span| [span.start, span.end]).collect();
        marks.sort_unstable();
        let mut abridged = Abridged { text: String::new(), cuts: Vec::new() };
        let (mut copied, mut start) = (0, 0);
        for line in whole.split('\n') {
            let end = start + line.len();
            if line.len() > LONGEST {
                let within = marks.iter().copied().filter(|mark| (start..=end).contains(mark));
                let mut last = start;
                for mark in within.chain([end + AROUND]) {
                    let cut = whole.ceil_char_boundary(last + AROUND)
                        ..whole.floor_char_boundary(mark.saturating_sub(AROUND));
                    if cut.len() > AROUND {
                        abridged.text.extend([&whole[copied..cut.start], GAP]);
                        abridged.cuts.push((cut.end, abridged.text.len()));
                        copied = cut.end;
                    }
                    last = mark;
                }
            }
            start = end + 1;
        }
        abridged.text += &whole[copied..];
        abridged
    }

    /// Where one of the spans is in this text.
    pub fn span(&self, span: &Range<usize>) -> Range<usize> {
        let offset = |at: usize| {
            let before = &self.cuts[..self.cuts.partition_point(|&(end, _)| end <= at)];
            before.last().map_or(at, |(whole, here)| here + at - whole)
        };
        offset(span.start)..offset(span.end)
    }
}

/// Without its middle, if it is very long.
pub fn shortened(text: &str) -> Cow<'_, str> {
    if text.len() <= LONGEST {
        return text.into();
    }
    let (start, end) = (text.floor_char_boundary(2 * AROUND), text.ceil_char_boundary(text.len() - AROUND));
    format!("{}{GAP}{}", &text[..start], &text[end..]).into()
}
