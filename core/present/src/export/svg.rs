//! A figure as SVG, with the page's layout and its light colours.
//!
//! It names fonts and embeds none. Each line says how long it is, so it fits in any font.

use super::tokens::visible;
use crate::view::figure::{
    Area, BADGE_PERCENT, Figure, FigureNode, LINE, NodeRole, Ruler, Stroke, StrokeRole,
};
use crate::view::{Fragment, Mark, Style};

const INK: &str = "#1e2128";
const QUIET: &str = "#5e616a";
const OUTLINE: &str = "#bdb9ad";
const BAD: &str = "#b3261e";
const HUES: [&str; 8] =
    ["#1a56c4", "#ad4600", "#11703a", "#8233bd", "#006c7d", "#b81d68", "#6e6200", "#4a49a8"];

pub fn write(figure: &Figure, ruler: Ruler) -> String {
    let (width, height) = (figure.width.max(1), figure.height.max(1));
    let caption: String = figure.caption.iter().map(|fragment| escaped(&fragment.text)).collect();
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-size=\"16\" fill=\"{INK}\" \
         font-family=\"'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif\">\n\
         <title>{caption}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n"
    );
    out.extend(figure.strokes.iter().map(stroke));
    out.extend(figure.nodes.iter().map(|each| node(each, ruler)));
    out + "</svg>\n"
}

fn stroke(stroke: &Stroke) -> String {
    let (colour, rest) = match (stroke.role, stroke.mark) {
        (StrokeRole::Class, _) => return format!("<path d=\"{}\" fill=\"#e9effa\"/>\n", stroke.path),
        (StrokeRole::Link | StrokeRole::Equation, Mark::Failed) => {
            (BAD, " stroke-width=\"2\" stroke-dasharray=\"5 3\"")
        }
        (_, Mark::Failed) => (BAD, " stroke-width=\"2\""),
        (StrokeRole::Link, Mark::Done) => return String::new(),
        (StrokeRole::Link | StrokeRole::Equation, _) => {
            ("#24509e", " stroke-width=\"1.5\" stroke-dasharray=\"5 3\"")
        }
        (StrokeRole::Branch, _) => (OUTLINE, ""),
        (StrokeRole::Argument, _) => (QUIET, ""),
        (StrokeRole::Bar, _) => (INK, ""),
    };
    let head = if stroke.head.is_empty() {
        String::new()
    } else {
        format!("<path d=\"{}\" fill=\"{colour}\"/>", stroke.head)
    };
    format!("<path d=\"{}\" fill=\"none\" stroke=\"{colour}\"{rest}/>{head}\n", stroke.path)
}

fn node(node: &FigureNode, ruler: Ruler) -> String {
    let Area { x, y, width, height } = node.area;
    let (radius, fill, edge) = match node.role {
        NodeRole::Constructor => (5, "#f7f5ef", INK),
        NodeRole::Unknown => (height / 2, "#fff", QUIET),
        NodeRole::Subterm => (5, "#fff", OUTLINE),
        _ => (3, "none", "none"),
    };
    let (fill, edge) = match node.mark {
        Mark::Failed => ("#fcece9", BAD),
        Mark::Done => ("none", OUTLINE),
        _ => (fill, edge),
    };
    let mut out = match edge {
        "none" => String::new(),
        _ => format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" fill=\"{fill}\" stroke=\"{edge}\"/>"
        ),
    };
    let top = y + (height - node.lines.len() as i32 * LINE) / 2;
    for (row, line) in (0..).zip(&node.lines) {
        out += &text(line, ruler, x + width / 2, top + row * LINE + 16);
    }
    if !node.badge.is_empty() {
        let (Area { x, y, .. }, size) = (node.badge_area, 16 * BADGE_PERCENT / 100);
        let badge = escaped(&node.badge);
        out += &format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{size}\" fill=\"{QUIET}\">{badge}</text>",
            x + 2,
            y + 11
        );
    }
    out + "\n"
}

fn text(line: &[Fragment], ruler: Ruler, middle: i32, baseline: i32) -> String {
    let piece = |fragment: &Fragment| {
        let font = match fragment.style {
            style if ruler.is_typewriter(style) => {
                " font-family=\"'JetBrains Mono', monospace\" font-size=\"13.8\""
            }
            Style::Keyword => " font-weight=\"600\"",
            _ => "",
        };
        let hue = fragment.variable.map(|variable| HUES[variable.color as usize % HUES.len()]);
        let colour = hue.map(|hue| format!(" fill=\"{hue}\"")).unwrap_or_default();
        format!("<tspan{font}{colour}>{}</tspan>", escaped(&fragment.text))
    };
    let (length, pieces) = (ruler.width(line), line.iter().map(piece).collect::<String>());
    let x = middle - length / 2;
    format!(
        "<text x=\"{x}\" y=\"{baseline}\" textLength=\"{length}\" lengthAdjust=\"spacingAndGlyphs\" xml:space=\"preserve\">{pieces}</text>"
    )
}

fn escaped(text: &str) -> String {
    let text: String = text.chars().map(visible).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
