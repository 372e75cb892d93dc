//! The drawn views of a step: the derivation, the type graph and the syntax tree.
//!
//! All layout is done here, so that the page and the exports agree.

mod derivation;
mod environments;
mod extras;
mod graph;
mod inspection;
mod lists;
mod measure;
mod model;
mod outline;
mod syntax;
#[cfg(test)]
mod tests;
mod tidy;
mod why;

pub(crate) use derivation::Derivation;
pub(crate) use measure::{BADGE_PERCENT, LINE, Ruler};
pub use model::*;
pub(crate) use outline::{Bounds, Tree};

use crate::explain::{Scene, rich};

/// There is no scene if the program has no steps.
pub(crate) fn figure(scene: Option<Scene>, request: &FigureRequest, bounds: Bounds) -> Figure {
    let drawn = scene.and_then(|scene| match request.kind {
        FigureKind::Derivation => Some(scene.derivation(request, bounds)?.draw(scene.ruler())),
        FigureKind::Graph => Some(scene.type_graph(request.result_only)),
        FigureKind::Syntax => scene.syntax_tree(request, bounds),
    });
    match drawn {
        Some(drawn) => Figure { formats: ExportFormat::of(request.kind).into(), ..drawn },
        None => Figure { caption: rich!["There is nothing to draw yet."], ..Figure::default() },
    }
}
