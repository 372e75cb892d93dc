//! The type graph or the syntax tree for Graphviz, which lays it out afresh.

use super::tokens::quoted;
use crate::view::figure::{Figure, FigureNode, NodeRole, Stroke, StrokeRole};
use crate::view::{Mark, Rich};

const FAILED: &str = ", color=\"#b3261e\", fontcolor=\"#b3261e\", penwidth=2";

pub fn write(figure: &Figure) -> String {
    let mut out = String::from(
        "digraph typewalk {\n  graph [ranksep=0.45, nslimit=2];\n  \
         node [fontname=\"serif\", shape=box, style=rounded, height=0.35, width=0.35];\n  \
         edge [fontname=\"serif\", fontsize=9, arrowsize=0.6];\n",
    );
    out.extend(figure.nodes.iter().map(node));
    out.extend(figure.strokes.iter().filter_map(|stroke| edge(stroke, figure)));
    out + "}\n"
}

fn node(node: &FigureNode) -> String {
    let line = |line: &Rich| line.iter().map(|fragment| fragment.text.as_str()).collect::<String>();
    // Graphviz reads `&lt;` and its like as one character.
    let lines: Vec<_> = node.lines.iter().map(|each| quoted(&line(each).replace('&', "&amp;"))).collect();
    let label = lines.join(" + \"\\n\" + ");
    let shape = match node.role {
        NodeRole::Constructor => ", style=filled, fillcolor=\"#f1eee4\"",
        NodeRole::Name => ", shape=plaintext, fontname=\"monospace\"",
        NodeRole::Stub => ", shape=plaintext",
        _ => "",
    };
    let badge =
        if node.badge.is_empty() { String::new() } else { format!(", xlabel={}", quoted(&node.badge)) };
    format!(
        "  n{} [label={label}{shape}{badge}{}];\n",
        node.key,
        if node.mark == Mark::Failed { FAILED } else { "" }
    )
}

fn edge(stroke: &Stroke, figure: &Figure) -> Option<String> {
    let Stroke { from, to, index, .. } = *stroke;
    let has_sibling =
        |other: &Stroke| other.role == stroke.role && other.from == from && other.index != index;
    let style = match stroke.role {
        StrokeRole::Branch => return Some(format!("  n{to} -> n{from} [dir=none];\n")),
        StrokeRole::Argument if index > 0 || figure.strokes.iter().any(has_sibling) => {
            format!("taillabel=\"{} \"", index + 1)
        }
        StrokeRole::Argument => "style=solid".into(),
        StrokeRole::Link => "style=dashed".into(),
        StrokeRole::Equation => {
            let sign = if stroke.mark == Mark::Failed { "≠" } else { "=" };
            format!("style=dotted, dir=none, constraint=false, fontsize=14, label=\"{sign}\"")
        }
        StrokeRole::Bar | StrokeRole::Class => return None,
    };
    Some(format!("  n{from} -> n{to} [{style}{}];\n", if stroke.mark == Mark::Failed { FAILED } else { "" }))
}
