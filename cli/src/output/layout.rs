//! Breaks a long type at the terminal's width: after its loosest operators first, and inside brackets last.

use pretty::RcDoc;
use std::io::IsTerminal;

const INDENT: isize = 2;
/// From the loosest. A line may end after one.
const OPERATORS: [&[&str]; 3] = [&[", ", "; ", " => ", " ⇒ "], &[" -> ", " → "], &[" * ", " × "]];
/// Laying out takes time and stack for each bracket, and nobody reads a type of so many bytes.
const LONGEST: usize = 4_000;

/// Text for a pipe or a file keeps each type on one line.
pub fn terminal_width() -> Option<usize> {
    let (width, _) = terminal_size::terminal_size().filter(|_| std::io::stdout().is_terminal())?;
    Some(width.0.into())
}

/// `name : type`
pub fn typing(name: &str, ty: &str, width: Option<usize>) -> String {
    let Some(width) = width.filter(|_| ty.len() <= LONGEST) else { return format!("{name} : {ty}") };
    let ty = RcDoc::line().append(operands(ty, 0)).nest(INDENT);
    RcDoc::text(name).append(" :").append(ty).group().pretty(width).to_string()
}

/// The offsets of the characters that no bracket holds, the outermost brackets among them.
fn outside(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, character)| {
        depth -= i32::from(matches!(character, ')' | '}'));
        let is_outside = depth <= 0;
        depth += i32::from(matches!(character, '(' | '{'));
        is_outside
    })
}

fn operands(text: &str, level: usize) -> RcDoc<'_> {
    let Some(operators) = OPERATORS.get(level) else { return brackets(text) };
    let (mut doc, mut start) = (RcDoc::nil(), 0);
    for (at, _) in outside(text) {
        if let Some(operator) =
            operators.iter().find(|operator| at >= start && text[at..].starts_with(*operator))
        {
            doc = doc
                .append(operands(&text[start..at], level + 1))
                .append(operator.trim_end())
                .append(RcDoc::line());
            start = at + operator.len();
        }
    }
    doc.append(operands(&text[start..], level + 1)).group()
}

fn brackets(text: &str) -> RcDoc<'_> {
    let (mut doc, mut start) = (RcDoc::nil(), 0);
    for (at, character) in outside(text) {
        match character {
            '(' | '{' => (doc, start) = (doc.append(&text[start..=at]), at + 1),
            ')' | '}' if text[..start].ends_with(['(', '{']) => {
                (doc, start) = (doc.append(operands(&text[start..at], 0).nest(1)), at)
            }
            _ => {}
        }
    }
    doc.append(&text[start..])
}

#[test]
fn a_type_breaks_at_its_loosest_operators_and_never_before_a_constructor() {
    let ty = "('a -> 'b -> 'c) -> ('a * 'b) list -> ('a, 'c list) Hashtbl.t";
    assert_eq!(typing("f", ty, None), format!("f : {ty}"));
    assert_eq!(typing("f", ty, Some(80)), format!("f : {ty}"));
    assert_eq!(typing("f", ty, Some(64)), format!("f :\n  {ty}"));
    assert_eq!(
        typing("f", ty, Some(30)),
        "f :\n  ('a -> 'b -> 'c) ->\n  ('a * 'b) list ->\n  ('a, 'c list) Hashtbl.t"
    );
    assert!(typing("f", ty, Some(20)).ends_with("  ('a,\n   'c list) Hashtbl.t"));
}
