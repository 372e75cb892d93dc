//! The mistakes that only Standard ML has, some of them in its syntax.

use super::check::edited;
use super::{Edit, Guess, Hint, Odds, Slip, around};
use crate::analysis::Analysis;
use crate::kernel::{Language, NodeId, Span, parse_for};
use crate::limits::COMPARED_BYTES;
use crate::outline::Outline;
use typewalk_syntax::on_demand::needs_full_engine;

/// A `case` that takes a clause is sought among so many before it.
const MOST_OPENERS: usize = 4;

/// What other languages write, and Standard ML's for it.
pub const FOREIGN: &[(&str, &str)] = &[
    ("&&", "andalso"),
    ("||", "orelse"),
    ("or", "orelse"),
    ("==", "="),
    ("!=", "<>"),
    ("/=", "<>"),
    ("=<", "<="),
    ("%", "mod"),
    ("//", "div"),
    ("++", "@"),
    ("++", "^"),
    ("True", "true"),
    ("False", "false"),
    ("Some", "SOME"),
    ("None", "NONE"),
    ("Just", "SOME"),
    ("Nothing", "NONE"),
    ("Nil", "nil"),
    ("head", "hd"),
    ("tail", "tl"),
    ("len", "length"),
    ("fst", "#1"),
    ("snd", "#2"),
    ("sqrt", "Math.sqrt"),
    ("string_of_int", "Int.toString"),
    ("float_of_int", "real"),
    ("print_string", "print"),
];

/// `/` for `div`, `-1` for `~1`, and `=` between reals.
pub fn at(outline: Outline, node: NodeId) -> Option<Guess> {
    needs_full_engine();
    let (sign, (_, &[left, right])) = (outline.operator_span(node)?, outline.primitive(node)?) else {
        return None;
    };
    let (left, right) = (outline.grouped(left), outline.grouped(right));
    let gap = Span { start: left.end, end: right.start };
    let (slip, odds, edit) = match outline.operator(node)? {
        "/" => (Slip::SlashForDiv, Odds::Likely, (gap, " div ".into())),
        "div" => (Slip::DivForSlash, Odds::Likely, (sign, "/".into())),
        "-" if sign.start > left.end && sign.end == right.start => {
            (Slip::MinusForTilde, Odds::Evident, (sign, "~".into()))
        }
        operator @ ("=" | "<>") => {
            let (name, [left, right]) =
                (if operator == "=" { "==" } else { "!=" }, [left, right].map(|it| it.of(outline.source)));
            (Slip::RealEquality, Odds::Likely, (outline.span(node), format!("Real.{name} ({left}, {right})")))
        }
        _ => return None,
    };
    Some(outline.rewriting(node, slip, odds, vec![edit]).at(crate::evidence::Suspect { node, span: sign }))
}

/// An edit after which a text that could not be read can be, or at least further.
pub fn mend_syntax(analysis: &Analysis) -> Option<Hint> {
    let (source, language) = (&*analysis.source, Language::named(analysis.options.syntax));
    let span = analysis
        .program
        .as_ref()
        .err()
        .filter(|_| language.semantics.has_sorts && source.len() <= COMPARED_BYTES)?
        .span;
    needs_full_engine();
    let (before, after) = (source.get(..span.start as usize)?, source.get(span.end as usize..)?);
    let is_letter = |it: char| it.is_alphanumeric() || "_'".contains(it);
    let (slip, candidates): (_, Vec<Vec<Edit>>) = match span.of(source) {
        "and" => (Slip::AndForAndalso, vec![vec![(span, "andalso".into())]]),
        "-" => (Slip::MinusForTilde, vec![vec![(span, "~".into())]]),
        "->" => (Slip::ThinArrow, vec![vec![(span, "=>".into())]]),
        "|" => {
            let is_opener = |&(at, _): &(usize, char)| {
                let word = before[at..].split(|it| !is_letter(it)).next();
                !before[..at].ends_with(is_letter) && matches!(word, Some("case" | "fn"))
            };
            let end = before.trim_end().len() as u32;
            let openers = before.char_indices().rev().filter(is_opener).take(MOST_OPENERS);
            (
                Slip::SwallowedClause,
                openers.map(|(at, _)| around(Span { start: at as u32, end }, "(", ")")).collect(),
            )
        }
        "::" => {
            let start = before.trim_end().trim_end_matches(is_letter).len();
            let end = source.len() - after.trim_start().trim_start_matches(is_letter).len();
            (Slip::UngroupedPattern, vec![around(Span { start: start as u32, end: end as u32 }, "(", ")")])
        }
        _ => return None,
    };
    let next_line = span.end + after.find('\n').unwrap_or(after.len()) as u32 + "andalso".len() as u32;
    let is_mended = |edits: &Vec<Edit>| {
        let text = edited(source, Span { start: 0, end: source.len() as u32 }, edits);
        text.is_some_and(|text| {
            parse_for(&text, language.dialect, analysis.options.system)
                .err()
                .is_none_or(|error| error.span.start > next_line)
        })
    };
    let edits = candidates.into_iter().find(is_mended)?;
    let shown = edits.iter().map(|(span, _)| *span).reduce(Span::to);
    Some(Guess { shown, ..Guess::new(slip, Odds::Evident, edits) }.hint(source, true))
}
