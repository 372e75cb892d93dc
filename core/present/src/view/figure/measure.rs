//! How wide text is in the page's fonts, and the nodes and strokes that are built from it.

use super::model::{Area, FigureNode, NodeRole, Stroke, StrokeRole};
use crate::Notation;
use crate::explain::{Scene, math};
use crate::view::{Fragment, Mark, Rich, Style};

/// The height of a line of text.
pub const LINE: i32 = 22;
/// The size of a badge's text, against other text.
pub const BADGE_PERCENT: i32 = 75;
/// Around a whole figure.
pub const MARGIN: i32 = 16;

/// STIX Two Text from the space to the tilde, in hundredths of an em.
const ASCII: [u8; 95] = [
    24, 28, 33, 57, 50, 69, 74, 19, 34, 34, 41, 72, 24, 32, 24, 39, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50,
    24, 24, 70, 72, 70, 41, 90, 72, 62, 67, 73, 63, 59, 72, 78, 36, 40, 70, 58, 90, 74, 74, 57, 74, 66, 50,
    60, 75, 68, 94, 66, 65, 59, 35, 38, 35, 48, 51, 22, 48, 52, 45, 54, 46, 31, 48, 58, 28, 26, 54, 28, 85,
    58, 51, 54, 52, 38, 40, 32, 57, 48, 75, 48, 48, 46, 31, 27, 31, 56,
];

/// Measures text. The page sets OCaml's types as code, so the notation matters.
#[derive(Clone, Copy)]
pub struct Ruler(pub Notation);

impl Scene<'_> {
    pub fn ruler(&self) -> Ruler {
        Ruler(self.notation())
    }
}

impl Ruler {
    pub fn is_typewriter(self, style: Style) -> bool {
        style == Style::Code || style == Style::Math && (self.0.is_ml() || self.0 == Notation::Haskell)
    }

    fn hundredths(self, character: char, style: Style) -> i32 {
        match (character, self.is_typewriter(style)) {
            ('\u{2E80}'.., _) => 110,
            (' ', true) if style == Style::Math => 39,
            ('⊢' | '⇒', true) => 70,
            (_, true) => 52,
            (' ', _) if style != Style::Prose => 32,
            (' '..='~', _) => ASCII[character as usize - 32].into(),
            ('₀'..='₉' | '′', _) => 38,
            ('α'..='ω' | '⟦' | '⟧' | '⋮', _) => 52,
            ('Γ' | '∀' | '∃', _) => 57,
            ('→' | '↦' | '⇒' | '…' | '⋯', _) => 95,
            _ => 72,
        }
    }

    pub fn width(self, line: &[Fragment]) -> i32 {
        let each =
            |piece: &Fragment| piece.text.chars().map(|c| self.hundredths(c, piece.style)).sum::<i32>();
        (line.iter().map(each).sum::<i32>() * 16 + 99) / 100
    }

    /// As much of a line as fits, then `…`. A variable is never cut.
    pub(super) fn clipped(self, line: Rich, most: i32) -> Rich {
        let mut room = most * 100 / 16;
        let mut kept = Rich::new();
        for mut fragment in line {
            let overflow = fragment.text.char_indices().find(|&(_, character)| {
                room -= self.hundredths(character, fragment.style);
                room < 0
            });
            match overflow {
                Some(_) if fragment.variable.is_some() && kept.is_empty() => {}
                Some((at, _)) => {
                    fragment.text.truncate(fragment.text[..at].rfind(' ').map_or(0, |space| space + 1));
                    kept.extend(Some(fragment).filter(|cut| cut.variable.is_none()));
                    kept.push(math("…"));
                    break;
                }
                None => {}
            }
            kept.push(fragment);
        }
        kept
    }
}

impl FigureNode {
    /// A node that is as large as its text, and has no place yet.
    pub(super) fn new(ruler: Ruler, key: u32, role: NodeRole, lines: Vec<Rich>) -> FigureNode {
        let (padding, height) = match role {
            NodeRole::Subterm => (16, lines.len() as i32 * LINE + 6),
            NodeRole::Constructor | NodeRole::Unknown => (13, LINE + 6),
            _ => (8, LINE),
        };
        let width = (lines.iter().map(|line| ruler.width(line)).max().unwrap_or(0) + padding).max(LINE + 6);
        FigureNode {
            key,
            role,
            area: Area { x: 0, y: 0, width, height },
            description: lines[0].clone(),
            lines,
            badge: String::new(),
            badge_area: Area::default(),
            depth: 0,
            mark: Mark::Plain,
            range: None,
            subterm: None,
            is_unfolded: None,
            made_at: None,
        }
    }

    pub(super) fn set_badge(&mut self, badge: String) {
        let width = Ruler(Notation::Textbook).width(&[math(&badge)]) * BADGE_PERCENT / 100 + 4;
        (self.badge, self.badge_area) = (badge, Area { x: 0, y: 0, width, height: 14 });
    }
}

impl Stroke {
    pub(super) fn new(role: StrokeRole, from: u32, to: u32, path: String) -> Stroke {
        Stroke { role, from, to, index: 0, path, head: String::new(), mark: Mark::Plain }
    }
}

pub fn counted(count: usize, one: &str) -> String {
    format!("{count} {one}{}", if count == 1 { "" } else { "s" })
}
