//! The lists of a frame as a figure, for slides.

use super::measure::{LINE, MARGIN};
use super::model::{Figure, FigureNode, NodeRole};
use crate::explain::{Scene, keyword, rich};
use crate::view::{Mark, Panel, Rich};

const INDENT: i32 = 18;
const ROW: i32 = LINE + 1;
/// A longer row is cut short.
const WIDEST: i32 = 1100;

impl Scene<'_> {
    /// One list under another. Each comes with the number of rows to leave room for.
    pub fn lists_figure<'p>(&self, lists: impl Iterator<Item = (&'p Panel, usize)>) -> Figure {
        let mut figure = Figure { height: MARGIN, ..Figure::default() };
        for (panel, room) in lists {
            let top = figure.height;
            // A list under another gets its title with its first row.
            if top == MARGIN || !panel.rows.is_empty() {
                self.add_row(&mut figure, rich![keyword(&panel.title)], 0, Mark::Plain);
            }
            if top == MARGIN && panel.rows.is_empty() {
                self.add_row(&mut figure, rich![&*panel.empty], 0, Mark::Plain);
            }
            for row in &panel.rows {
                self.add_row(&mut figure, row.content.clone(), row.indent as i32, row.mark);
            }
            figure.height = top + (1 + room.max(1) as i32) * ROW + MARGIN;
            if panel.total as usize > panel.rows.len() {
                figure.omission = Some(format!("A slide shows {} rows of a long list.", panel.rows.len()));
            }
        }
        figure
    }

    fn add_row(&self, figure: &mut Figure, line: Rich, indent: i32, mark: Mark) {
        let (key, line) = (figure.nodes.len() as u32, self.ruler().clipped(line, WIDEST));
        let mut node =
            FigureNode { mark, ..FigureNode::new(self.ruler(), key, NodeRole::Remark, vec![line]) };
        (node.area.x, node.area.y) = (MARGIN + indent * INDENT, figure.height);
        figure.width = figure.width.max(node.area.x + node.area.width + MARGIN);
        figure.height += ROW;
        figure.nodes.push(node);
    }
}
