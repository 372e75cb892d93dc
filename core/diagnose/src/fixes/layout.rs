//! Where the parser reads on past the end that the indentation shows.

use super::calls::parameters;
use super::{Guess, Odds, Slip, around, insertion};
use crate::ErrorKind;
use crate::kernel::{Construct, NodeId, Place, Span, TypeId};
use crate::outline::{Call, Outline};

/// Of a match with more arms, only the layout can say where it should end.
const MOST_CUTS: usize = 4;

impl<'p> Outline<'p> {
    /// The text of a line, up to an offset.
    fn line_before(self, offset: u32) -> &'p str {
        Span { start: 0, end: offset }.of(self.source).rsplit('\n').next().unwrap_or_default()
    }

    fn indentation(self, offset: u32) -> usize {
        let line = self.line_before(offset);
        line.len() - line.trim_start().len()
    }

    /// The column of an offset that has only blanks, or one of `marks`, before it on its line.
    fn leading_column(self, offset: u32, marks: &[char]) -> Option<usize> {
        let before = Span { start: 0, end: offset }.of(self.source);
        let blank = before.trim_end_matches(|it| it == ' ' || it == '\t' || marks.contains(&it));
        blank.ends_with('\n').then(|| self.indentation(offset))
    }

    /// The positions of the arguments that start a line no further right than `column` gives.
    fn line_breaks(self, call: &Call, column: impl Fn() -> usize) -> Vec<usize> {
        let starts_line = |&nth: &usize| {
            self.leading_column(self.grouped(call.arguments[nth]).start, &[]).is_some_and(|it| it <= column())
        };
        (0..call.arguments.len()).filter(starts_line).collect()
    }

    /// Where the part of a call before one of its arguments ends.
    fn end_before(self, call: &Call, nth: usize) -> u32 {
        self.grouped(nth.checked_sub(1).map_or(call.head, |before| call.arguments[before])).end
    }

    fn calls(self, phrase: usize) -> impl Iterator<Item = Call> + 'p {
        self.nodes_of(phrase)
            .filter(move |&node| !self.is_applied(node))
            .filter_map(move |node| self.call(node))
    }
}

/// A line in the margin that is read as more arguments.
pub fn missing_separator(outline: Outline, phrase: usize) -> Vec<Guess> {
    let (kernel, own) = (outline.kernel, &outline.kernel.phrases[phrase]);
    let margin = outline.indentation(own.span.start);
    let (mut edits, mut first) = (Vec::new(), None::<NodeId>);
    for call in outline.calls(phrase) {
        for nth in outline.line_breaks(&call, || margin) {
            let line = call.arguments[nth];
            edits.push(insertion(outline.end_before(&call, nth), outline.word(";;")));
            first = first.filter(|&it| outline.span(it) < outline.span(line)).or(Some(line));
        }
    }
    let Some(first) = first else { return Vec::new() };
    // The later line uses what the definition defines.
    let is_certain = own.fault.as_ref().zip(own.definition).is_some_and(|(fault, id)| {
        let is_own = |binder| kernel.binders[binder].name == fault.span.of(outline.source);
        fault.kind == ErrorKind::Unbound
            && fault.span.start >= outline.span(first).start
            && kernel.definitions[id].binders().any(is_own)
    });
    // In a body that is not indented, the lines are more likely to be a sequence.
    let starts_line = |node| outline.leading_column(outline.span(node).start, &[]).is_some();
    let is_flat = outline.call_around(first).is_some_and(|call| starts_line(call.whole)) && !is_certain;
    let odds = if is_flat { Odds::Likely } else { Odds::Evident };
    let guess = Guess::new(Slip::MissingSeparator, odds, edits).quoting(&[outline.text(first)]);
    vec![guess.at(outline.place(first)).certain(is_certain)]
}

/// A call that has all its arguments, and is given the next statement, or the next element of a list, as more.
pub fn missing_semicolon(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some(call) = outline.call(node).filter(|call| call.whole == node) else { return Vec::new() };
    let breaks = |call: &Call| {
        let start = outline.span(call.whole).start;
        let mut breaks = outline.line_breaks(call, || outline.indentation(start));
        let taken = parameters(outline, call.head).len();
        breaks.retain(|&nth| nth >= taken);
        breaks
    };
    let guess = |odds, nth: usize, edits| {
        let before = std::iter::once(call.head).chain(outline.ancestors(call.head)).nth(nth).unwrap_or(node);
        let words = [outline.text(before), outline.text(call.arguments[nth])];
        Guess::new(Slip::MissingSemicolon, odds, edits).quoting(&words).at(outline.place(before))
    };
    let semicolon = |call: &Call, nth| insertion(outline.end_before(call, nth), ";");
    if let Some(&first) = breaks(&call).first() {
        let all = outline
            .calls(outline.phrase_of(node))
            .flat_map(|it| breaks(&it).into_iter().map(move |nth| semicolon(&it, nth)));
        let own = breaks(&call).into_iter().map(|nth| semicolon(&call, nth));
        return vec![guess(Odds::Evident, first, all.collect()), guess(Odds::Evident, first, own.collect())];
    }
    let (taken, given) = (parameters(outline, call.head).len(), call.arguments.len());
    let parent = outline.kernel.parent(node).and_then(|parent| outline.construct(parent));
    if taken == 0 && matches!(parent, Some(Construct::List | Construct::Array)) {
        return vec![guess(Odds::Plausible, 0, (0..given).map(|nth| semicolon(&call, nth)).collect())];
    }
    // Anything may stand before `;`, so on one line the only evidence is that an effect is followed by a call.
    let is_effect = outline.declared_result(call.head) == Some(TypeId::UNIT);
    let is_call = taken + 1 < given && !parameters(outline, call.arguments[taken]).is_empty();
    (is_effect && is_call)
        .then(|| guess(Odds::Plausible, taken, vec![semicolon(&call, taken)]))
        .into_iter()
        .collect()
}

/// An inner `match`, `function` or `try` that takes the later arms of the one around it.
pub fn swallowed_arms(outline: Outline, node: NodeId) -> Vec<Guess> {
    let own = outline.arms(node);
    let whole = match outline.kernel.nodes[node].place {
        Place::Operand(parent, 1) if outline.construct(parent) == Some(&Construct::Try) => parent,
        _ => node,
    };
    if own.len() < 2 || outline.grouped(whole) != outline.span(whole) {
        return Vec::new();
    }
    let span = outline.span(whole);
    let has_cases = |&it: &NodeId| {
        let is_handler =
            outline.kernel.parent(it).and_then(|it| outline.construct(it)) == Some(&Construct::Try);
        outline.is_match(it)
            || is_handler
            || outline.text(it).starts_with(outline.word("function"))
            || outline.kernel.clausal.contains_key(&it)
    };
    let mut around_it = outline.ancestors(whole).take_while(|&it| outline.span(it).end == span.end);
    let Some(outer) = around_it.find(has_cases) else { return Vec::new() };
    let column = |pattern| outline.leading_column(outline.grouped(pattern).start, &['|']);
    let outer_column = outline.arms(outer).iter().rev().find_map(|&(pattern, _)| column(pattern));
    let inner_column = column(own[0].0).unwrap_or_else(|| outline.line_before(span.start).len());
    let is_outdented = |nth: usize| {
        column(own[nth].0).is_some_and(|it| it < inner_column && outer_column.is_none_or(|outer| it <= outer))
    };
    let keyword = outline.text(whole).split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default();
    let cut = |nth: usize, odds| {
        let edits = around(Span { end: outline.grouped(own[nth - 1].1).end, ..span }, "(", ")");
        let guess =
            Guess::new(Slip::SwallowedArms, odds, edits).quoting(&[outline.text(own[nth].0), keyword]);
        guess.at(outline.place(own[nth].0))
    };
    let evident = (1..own.len()).find(|&nth| is_outdented(nth)).map(|nth| cut(nth, Odds::Evident));
    let others = (1..own.len()).rev().take(MOST_CUTS).map(|nth| cut(nth, Odds::Likely));
    evident.into_iter().chain(others).collect()
}
