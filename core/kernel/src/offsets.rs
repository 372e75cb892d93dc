//! Between the byte offsets used inside and the units that the caller counts in.

use crate::Span;
use crate::Units;
use serde::Serialize;

/// A stretch of the program, in the [`Units`](crate::Units) that were asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Range {
    pub start: u32,
    pub end: u32,
}

/// The end of each character that is not ASCII, in bytes and in the caller's units.
pub struct Offsets(Vec<(u32, u32)>);

impl Offsets {
    pub fn new(source: &str, units: Units) -> Offsets {
        let mut surplus = 0;
        let wide =
            source.char_indices().filter(|(_, character)| !character.is_ascii()).map(|(start, character)| {
                let end = (start + character.len_utf8()) as u32;
                surplus += (character.len_utf8() - character.len_utf16()) as u32;
                (end, end - surplus)
            });
        Offsets(if units == Units::Utf16 { wide.collect() } else { Vec::new() })
    }

    pub fn range(&self, span: Span) -> Range {
        let convert = |offset: u32| {
            let before = self.0.partition_point(|&(bytes, _)| bytes <= offset);
            self.0[..before].last().map_or(offset, |&(bytes, units)| offset - bytes + units)
        };
        Range { start: convert(span.start), end: convert(span.end) }
    }

    pub fn bytes(&self, offset: u32) -> u32 {
        let before = self.0.partition_point(|&(_, units)| units <= offset);
        self.0[..before].last().map_or(offset, |&(bytes, units)| (offset - units).saturating_add(bytes))
    }
}
