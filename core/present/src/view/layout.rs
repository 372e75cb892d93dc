//! Breaks a long type at the width of a terminal or a pane: after its loosest operators first, and inside
//! brackets last.

use pretty::{Doc, RcDoc};

const INDENT: isize = 2;
/// From the loosest. A line may end after one.
const OPERATORS: [&[&str]; 3] = [&[", ", "; ", " | ", " => ", " ⇒ "], &[" -> ", " → "], &[" * ", " × "]];
const OPENING: [char; 3] = ['(', '{', '['];
const CLOSING: [char; 3] = [')', '}', ']'];
/// Nobody reads a type of more bytes than this.
const LONGEST: usize = 4_000;
/// Each bracket takes stack, of which a browser has little. What is deeper stays on one line.
const DEEPEST: u32 = 24;

/// `name : type`, or the type alone, in lines of at most `width` characters where it can be broken.
pub fn typing(name: Option<&str>, ty: &str, width: Option<usize>) -> String {
    let Some(width) = width.filter(|_| ty.len() <= LONGEST) else {
        return name.map_or_else(|| ty.into(), |name| format!("{name} : {ty}"));
    };
    let mut doc = operands(ty, 0, DEEPEST);
    if let Some(name) = name {
        doc = concat(&[text(name), text(" :"), RcDoc::line().append(doc).nest(INDENT)]).group();
    }
    doc.pretty(width).to_string()
}

/// `RcDoc::text` would bring a table of the widths of all characters into the page's engine.
fn text(piece: &str) -> RcDoc<'_> {
    RcDoc::new(Doc::RenderLen(piece.chars().count(), RcDoc::new(Doc::BorrowedText(piece))))
}

/// A balanced tree, since dropping a document takes stack for each level.
fn concat<'t>(docs: &[RcDoc<'t>]) -> RcDoc<'t> {
    match docs {
        [] => RcDoc::nil(),
        [only] => only.clone(),
        _ => concat(&docs[..docs.len() / 2]).append(concat(&docs[docs.len() / 2..])),
    }
}

/// The offsets of the characters that no bracket holds, the outermost brackets among them.
fn outside(ty: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    ty.char_indices().filter(move |(_, character)| {
        depth -= i32::from(CLOSING.contains(character));
        let is_outside = depth <= 0;
        depth += i32::from(OPENING.contains(character));
        is_outside
    })
}

fn operands(ty: &str, level: usize, depth: u32) -> RcDoc<'_> {
    let Some(operators) = OPERATORS.get(level) else { return brackets(ty, depth) };
    let (mut docs, mut start) = (Vec::new(), 0);
    for (at, _) in outside(ty) {
        if let Some(operator) =
            operators.iter().find(|operator| at >= start && ty[at..].starts_with(*operator))
        {
            docs.push(operands(&ty[start..at], level + 1, depth));
            docs.push(text(operator.trim_end()).append(RcDoc::line()));
            start = at + operator.len();
        }
    }
    docs.push(operands(&ty[start..], level + 1, depth));
    concat(&docs).group()
}

fn brackets(ty: &str, depth: u32) -> RcDoc<'_> {
    let (mut docs, mut start) = (Vec::new(), 0);
    for (at, character) in outside(ty).filter(|_| depth > 0) {
        if OPENING.contains(&character) {
            docs.push(text(&ty[start..=at]));
            start = at + 1;
        } else if CLOSING.contains(&character) && ty[..start].ends_with(OPENING) {
            docs.push(operands(&ty[start..at], 0, depth - 1).nest(1));
            start = at;
        }
    }
    docs.push(text(&ty[start..]));
    concat(&docs)
}
