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
    /// So many spaces, which show how deep a line of a tree is.
    Indent(usize),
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
        paragraphs.into_iter().map(|paragraph| Line::row(vec![Cell::Text(paragraph)])).collect()
    }

    /// Paper would drop the spaces that its text starts with, so they become a cell.
    pub fn row(mut cells: Vec<Cell>) -> Line {
        if let Some(Cell::Text(text)) = cells.first_mut()
            && let Some(first) = text.first_mut()
            && let spaces @ 1.. = first.text.chars().take_while(|c| c.is_whitespace()).count()
        {
            first.text = first.text.trim_start().into();
            text.retain(|fragment| !fragment.text.is_empty());
            cells.insert(0, Cell::Indent(spaces));
        }
        Line::Row(cells)
    }

    pub fn has_gap(&self) -> bool {
        matches!(self, Line::Row(cells) if cells.iter().any(|cell| matches!(cell, Cell::Gap | Cell::ShortGap)))
    }
}
