//! Figures as files: LaTeX, Beamer, Typst, SVG and Graphviz. Whatever the program says stays text in each.

mod beamer;
mod dot;
mod latex;
mod slides;
mod svg;
mod tokens;
mod typst;

pub use crate::view::figure::ExportFormat;
pub use slides::{MOST_SLIDES, SlideFormat, SlideView, Slides, numbered};

/// Text and mathematics, for documents that other crates put together.
pub mod markup {
    pub use super::latex::{escaped as latex_text, math as latex_math};
    pub use super::tokens::quoted as typst_string;
    pub use super::typst::math as typst_math;
}

use crate::explain::Scene;
use crate::view::figure::{Bounds, FigureKind, FigureRequest, figure};
use serde::Serialize;

/// In pixels. TeX has no length much greater than this.
const WIDEST: i32 = 16_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Export {
    pub format: ExportFormat,
    pub text: String,
    pub file_name: String,
    /// What the figure leaves out, if anything.
    pub omission: Option<String>,
}

/// Nothing, if the format does not suit the figure.
pub(crate) fn export(scene: Scene, format: ExportFormat, request: &FigureRequest) -> Option<Export> {
    ExportFormat::of(request.kind).iter().find(|&&suitable| suitable == format)?;
    let scene = scene.at(scene.moment);
    let mut bounds = Bounds::EXPORT;

    let is_typeset = !matches!(format, ExportFormat::Svg | ExportFormat::Dot);
    // These formats set subtrees side by side, with none tucked under another.
    while is_typeset && bounds.nodes > 0 && scene.derivation(request, bounds)?.tree.loose_width() > WIDEST {
        bounds = Bounds { nodes: bounds.nodes / 2, children: (bounds.children / 2).max(2), ..bounds };
    }
    let drawn = figure(Some(scene), request, bounds);
    let (text, extension) = match format {
        ExportFormat::Svg => (svg::write(&drawn, scene.ruler()), "svg"),
        ExportFormat::Dot => (dot::write(&drawn), "dot"),
        ExportFormat::Typst => (typst::write(&scene.derivation(request, bounds)?), "typ"),
        _ => (latex::write(&scene.derivation(request, bounds)?, format), "tex"),
    };
    let name = match request.kind {
        FigureKind::Derivation => "derivation",
        FigureKind::Graph => "type-graph",
        FigureKind::Syntax => "syntax-tree",
    };
    let package = match format {
        ExportFormat::Bussproofs => "-bussproofs",
        ExportFormat::Ebproof => "-ebproof",
        ExportFormat::Mathpartir => "-mathpartir",
        _ => "",
    };
    let file_name = format!("{name}-step-{}{package}.{extension}", scene.moment);
    Some(Export { format, text, file_name, omission: drawn.omission })
}
