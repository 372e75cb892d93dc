//! Lists come in windows, and only the rows in the window are written out.

use super::model::{Mark, Panel, Rich, Row};
use crate::explain::Scene;
use crate::kernel::NodeId;

const WINDOW: usize = 40;
/// The finished working is for reading and printing whole.
const WHOLE_WORKING: usize = 300;
/// Rows that are deeper than this, within their window, are indented no further.
const DEEPEST: u32 = 24;

pub struct Window {
    pub title: &'static str,
    pub empty: &'static str,
    /// The first row that was asked for.
    pub from: Option<u32>,
    /// The row to show if none was.
    pub focus: usize,
}

impl Window {
    pub fn over<T>(self, entries: &[T], row: impl Fn(usize, &T) -> Row) -> Panel {
        self.showing(WINDOW, entries, row)
    }

    pub fn showing<T>(self, most: usize, entries: &[T], row: impl Fn(usize, &T) -> Row) -> Panel {
        let wanted = self.from.map_or(self.focus.saturating_sub(most / 3), |from| from as usize);
        let first = wanted.min(entries.len().saturating_sub(most));
        let mut rows: Vec<Row> =
            entries.iter().enumerate().skip(first).take(most).map(|(at, entry)| row(at, entry)).collect();
        let shallowest = rows.iter().map(|row| row.indent).min().unwrap_or(0);
        rows.iter_mut().for_each(|row| row.indent = (row.indent - shallowest).min(DEEPEST));
        Panel {
            title: self.title.into(),
            empty: self.empty.into(),
            rows,
            first: first as u32,
            total: entries.len() as u32,
        }
    }

    pub fn blank(self) -> Panel {
        self.over(&[], |_, row: &Row| row.clone())
    }
}

impl Row {
    pub(super) fn new(content: Rich, mark: Mark) -> Row {
        let is_changed = mark == Mark::Plain && content.iter().any(|fragment| fragment.changed);
        let mark = if is_changed { Mark::Changed } else { mark };
        Row { indent: 0, content, mark, note: Rich::new(), range: None, made_at: None }
    }

    pub(super) fn from(self, scene: &Scene, node: NodeId, made_at: u32) -> Row {
        let range = Some(scene.analysis.offsets.range(scene.kernel.nodes[node].span));
        Row { range, made_at: Some(made_at), ..self }
    }
}

impl Scene<'_> {
    /// How many rows of the working to show at once.
    pub(super) fn working_rows(&self) -> usize {
        if self.is_coarse() && self.moment == self.outcome().end.steps { WHOLE_WORKING } else { WINDOW }
    }

    /// The mark of a row that has been there since a step.
    pub(super) fn age(&self, made_at: u32) -> Mark {
        if made_at == self.moment { Mark::New } else { Mark::Plain }
    }
}
