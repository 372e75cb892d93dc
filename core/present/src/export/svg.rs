//! A figure as SVG, with the page's layout and its light colours.
//!
//! It names fonts and embeds none. Each line says how long it is, so it fits in any font.

use super::slides::{Slide, Slides};
use super::tokens::visible;
use crate::view::figure::{
    Area, BADGE_PERCENT, Figure, FigureNode, LINE, NodeRole, Ruler, Stroke, StrokeRole,
};
use crate::view::{Fragment, Mark, Style};

const INK: &str = "#1e2128";
const QUIET: &str = "#5e616a";
const OUTLINE: &str = "#bdb9ad";
const BAD: &str = "#b3261e";
const LIT: &str = "#e9effa";
const HUES: [&str; 8] =
    ["#1a56c4", "#ad4600", "#11703a", "#8233bd", "#006c7d", "#b81d68", "#6e6200", "#4a49a8"];

/// How a stroke is painted.
pub enum Look {
    Hidden,
    Filled(&'static str),
    Line { ink: &'static str, width: &'static str, is_dashed: bool },
}

pub fn write(figure: &Figure, ruler: Ruler) -> String {
    document((figure.width.max(1), figure.height.max(1)), &figure.caption, &drawing(figure, ruler, false))
}

pub fn slide(slides: &Slides, Slide { figure, narration, corner: (x, y), .. }: &Slide) -> String {
    let placed =
        format!("<g transform=\"translate({x} {y})\">\n{}</g>\n", drawing(figure, slides.ruler, true));
    document((slides.width, slides.height), narration, &placed)
}

fn document((width, height): (i32, i32), caption: &[Fragment], drawing: &str) -> String {
    let caption: String = caption.iter().map(|fragment| escaped(&fragment.text)).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-size=\"16\" fill=\"{INK}\" \
         font-family=\"'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif\">\n\
         <title>{caption}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{drawing}</svg>\n"
    )
}

fn drawing(figure: &Figure, ruler: Ruler, is_slide: bool) -> String {
    let nodes = figure.nodes.iter().map(|each| node(each, ruler, is_slide));
    figure.strokes.iter().map(stroke).chain(nodes).collect()
}

pub fn look(stroke: &Stroke) -> Look {
    let (ink, width, is_dashed) = match (stroke.role, stroke.mark) {
        (StrokeRole::Class, _) => return Look::Filled(LIT),
        (StrokeRole::Link | StrokeRole::Equation, Mark::Failed) => (BAD, "2", true),
        (_, Mark::Failed) => (BAD, "2", false),
        (StrokeRole::Link, Mark::Done) => return Look::Hidden,
        (StrokeRole::Link | StrokeRole::Equation, _) => ("#24509e", "1.5", true),
        (StrokeRole::Branch, _) => (OUTLINE, "1", false),
        (StrokeRole::Argument, _) => (QUIET, "1", false),
        (StrokeRole::Bar, _) => (INK, "1", false),
    };
    Look::Line { ink, width, is_dashed }
}

fn stroke(stroke: &Stroke) -> String {
    let filled = |path: &str, fill| format!("<path d=\"{path}\" fill=\"{fill}\"/>");
    match look(stroke) {
        Look::Hidden => String::new(),
        Look::Filled(fill) => filled(&stroke.path, fill) + "\n",
        Look::Line { ink, width, is_dashed } => {
            let width = if width == "1" { String::new() } else { format!(" stroke-width=\"{width}\"") };
            let dashes = if is_dashed { " stroke-dasharray=\"5 3\"" } else { "" };
            let head = if stroke.head.is_empty() { String::new() } else { filled(&stroke.head, ink) };
            format!("<path d=\"{}\" fill=\"none\" stroke=\"{ink}\"{width}{dashes}/>{head}\n", stroke.path)
        }
    }
}

/// The radius, fill and edge of a node's box. A slide lights what its step is about.
pub fn frame(node: &FigureNode, is_slide: bool) -> (i32, &'static str, &'static str) {
    let (radius, fill, edge) = match node.role {
        NodeRole::Constructor => (5, "#f7f5ef", INK),
        NodeRole::Unknown => (node.area.height / 2, "#fff", QUIET),
        NodeRole::Subterm => (5, "#fff", OUTLINE),
        _ => (3, "none", "none"),
    };
    match node.mark {
        Mark::Failed => (radius, "#fcece9", BAD),
        Mark::Done if is_slide && node.role == NodeRole::Remark => (radius, fill, edge),
        Mark::Done => (radius, "none", OUTLINE),
        Mark::Current | Mark::New | Mark::Changed if is_slide => (radius, LIT, edge),
        _ => (radius, fill, edge),
    }
}

fn node(node: &FigureNode, ruler: Ruler, is_slide: bool) -> String {
    let Area { x, y, width, height } = node.area;
    let mut out = match frame(node, is_slide) {
        (_, "none", "none") => String::new(),
        (radius, fill, edge) => format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
             rx=\"{radius}\" fill=\"{fill}\" stroke=\"{edge}\"/>"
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
