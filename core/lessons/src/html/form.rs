//! The lines of a printed exercise.

use super::block::code;
use super::{escaped, rich};
use typewalk_tutor::paper::{Cell, Line};

pub fn write<'a>(lines: impl IntoIterator<Item = &'a Line>) -> String {
    let written = lines.into_iter().map(|line| match line {
        Line::Heading(text) => format!(r#"<p class="part">{}</p>"#, escaped(text)),
        Line::Code(text) => code(text),
        Line::Room { label, lines } => {
            format!(r#"<p class="room" style="--lines:{lines}">{}</p>"#, escaped(label))
        }
        Line::Row(cells) => {
            let class = if line.has_gap() { "row gaps" } else { "row" };
            format!(r#"<p class="{class}">{}</p>"#, cells.iter().map(cell).collect::<Vec<_>>().join(" "))
        }
    });
    written.map(|line| line + "\n").collect()
}

fn cell(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) => format!("<span>{}</span>", rich(text)),
        Cell::Indent(spaces) => format!(r#"<span style="margin:0 0 0 {spaces}ex"></span>"#),
        Cell::Label(text) => format!("<b>{}</b>", escaped(text)),
        Cell::Gap => r#"<span class="gap"></span>"#.into(),
        Cell::ShortGap => r#"<span class="gap short"></span>"#.into(),
        Cell::Tick { is_box, label } => {
            format!(r#"<span class="tick">{}&nbsp;{}</span>"#, if *is_box { "☐" } else { "○" }, rich(label))
        }
    }
}
