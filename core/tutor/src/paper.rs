//! An exercise or its solution as lines of a printed page. Whoever sets them knows no kind of exercise.

use typewalk_core::view::{Fragment, Rich, Style};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    Heading(String),
    /// Its cells stand side by side.
    Row(Vec<Cell>),
    Code(String),
    /// A box to write in, so many lines high.
    Room {
        label: String,
        lines: u32,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    Text(Rich),
    /// In bold.
    Label(String),
    /// A line to write on, which takes the rest of the row.
    Gap,
    /// One for a word.
    ShortGap,
    /// Something to tick: a box if several may be, and else a circle.
    Tick {
        is_box: bool,
        label: Rich,
    },
}

impl Line {
    /// A row for each paragraph of a text; or its lines as they are, if it is all code.
    pub fn of_text(text: Rich) -> Vec<Line> {
        if let [Fragment { style: Style::Code, text, .. }] = &text[..] {
            return vec![Line::Code(text.clone())];
        }
        let mut paragraphs = vec![Rich::new()];
        for fragment in text {
            for (index, piece) in fragment.text.split("\n\n").enumerate() {
                paragraphs.extend((index > 0).then(Rich::new));
                let piece = Fragment { text: piece.replace('\n', " "), ..fragment };
                paragraphs.last_mut().into_iter().for_each(|last| last.push(piece.clone()));
            }
        }
        paragraphs.retain(|paragraph| paragraph.iter().any(|piece| !piece.text.trim().is_empty()));
        paragraphs.into_iter().map(|paragraph| Line::Row(vec![Cell::Text(paragraph)])).collect()
    }

    pub fn has_gap(&self) -> bool {
        matches!(self, Line::Row(cells) if cells.iter().any(|cell| matches!(cell, Cell::Gap | Cell::ShortGap)))
    }
}
