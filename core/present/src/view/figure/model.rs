//! A figure as the page paints it. Lengths are pixels, for text that is 16 pixels high.

use crate::Range;
use crate::view::{Mark, Rich, RuleView};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FigureKind {
    #[default]
    Derivation,
    Graph,
    Syntax,
}

/// Which figure to draw, and what the reader has done to it. Nodes are named by their keys.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FigureRequest {
    pub kind: FigureKind,
    pub step: u32,
    pub folded: Vec<u32>,
    pub unfolded: Vec<u32>,
    /// The subterm to keep in sight, if not the step's.
    pub centre: Option<u32>,
    /// Of the type graph, only the type of the definition itself.
    pub result_only: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Figure {
    pub width: i32,
    pub height: i32,
    /// In reading order.
    pub nodes: Vec<FigureNode>,
    pub strokes: Vec<Stroke>,
    pub caption: Rich,
    /// What is left out, if anything.
    pub omission: Option<String>,
    /// The key of the node to keep in sight.
    pub focus: Option<u32>,
    /// Those that it can be exported in.
    pub formats: Vec<ExportFormat>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FigureNode {
    /// The same at every step.
    pub key: u32,
    pub role: NodeRole,
    pub area: Area,
    pub lines: Vec<Rich>,
    /// Small text beside it: a rule's name, or a variable's level. Often empty.
    pub badge: String,
    pub badge_area: Area,
    /// The node in words, and how deep they stand in the figure's text form.
    pub description: Rich,
    pub depth: u32,
    pub mark: Mark,
    /// The source that it stands for.
    pub range: Option<Range>,
    /// The subterm that it is about; for a stub, the first that it hides.
    pub subterm: Option<u32>,
    /// Absent if there is nothing to fold.
    pub is_unfolded: Option<bool>,
    pub made_at: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum NodeRole {
    Judgement,
    /// A line that is not derived: the scheme that a rule looks up, or what a Γ stands for.
    Remark,
    /// Stands for a part of a tree that is not drawn.
    Stub,
    Subterm,
    Constructor,
    Unknown,
    /// A name of the program, beside its type.
    Name,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Stroke {
    pub role: StrokeRole,
    pub from: u32,
    pub to: u32,
    /// Tells apart the strokes of one role from one node: for an argument, which it is.
    pub index: u32,
    /// SVG path data for the line, and for its arrowhead, if any.
    pub path: String,
    pub head: String,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum StrokeRole {
    /// The line of a rule.
    Bar,
    Branch,
    /// Surrounds nodes that unification has made one.
    Class,
    Argument,
    Link,
    Equation,
}

/// One subterm in full.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Inspection {
    pub subterm: u32,
    pub range: Range,
    /// `e : τ`
    pub typed: Rich,
    /// One line for each name.
    pub environment: Vec<Rich>,
    pub general: RuleView,
    pub instance: RuleView,
}

/// The steps that determined a subterm's type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Why {
    pub summary: Rich,
    pub causes: Vec<Cause>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Cause {
    pub step: u32,
    pub title: String,
    pub text: Rich,
    pub range: Option<Range>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ExportFormat {
    Bussproofs,
    Ebproof,
    Mathpartir,
    Typst,
    Svg,
    Dot,
}

impl ExportFormat {
    /// The formats that a figure can be written in.
    pub fn of(kind: FigureKind) -> &'static [ExportFormat] {
        match kind {
            FigureKind::Derivation => {
                &[Self::Svg, Self::Bussproofs, Self::Ebproof, Self::Mathpartir, Self::Typst]
            }
            FigureKind::Graph | FigureKind::Syntax => &[Self::Svg, Self::Dot],
        }
    }
}
