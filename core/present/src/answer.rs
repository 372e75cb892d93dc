//! The answer, as `typewalk infer` and `typewalk trace` write it in JSON. A `type` is in OCaml notation.

use crate::{ErrorKind, Range, Syntax};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Answer {
    pub ok: bool,
    /// The syntax that was used; never `auto`.
    pub syntax: Syntax,
    /// The type of the final expression, if the program ends in one.
    #[serde(rename = "type")]
    pub ty: Option<String>,
    /// The same type, as the program's language writes it.
    pub written: Option<String>,
    /// The top-level names, in order.
    pub bindings: Vec<Binding>,
    /// The free variables, with the types that they need.
    pub assumptions: Vec<Binding>,
    /// Whether the independent checker verified the derivation.
    pub checked: bool,
    /// The first error.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub error: Option<Error>,
    /// One for each phrase that has no type, up to the first twenty.
    pub errors: Vec<Error>,
    /// About the phrases that have a type.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Binding {
    pub name: String,
    #[serde(rename = "type")]
    pub ty: String,
    /// The same type, as the program's language writes it.
    pub written: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "AnswerError"))]
#[non_exhaustive]
pub struct Error {
    pub kind: ErrorKind,
    pub message: String,
    /// The likely culprits, the likeliest first.
    pub blame: Vec<Range>,
    /// All that takes part.
    pub slice: Vec<Range>,
    /// The best first. After each, the phrase has a type.
    pub fixes: Vec<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "AnswerFix"))]
#[non_exhaustive]
pub struct Fix {
    pub message: String,
    /// In order, and without overlap.
    pub edits: Vec<Edit>,
}

/// Text to put in place of a stretch of the program.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "AnswerEdit"))]
#[non_exhaustive]
pub struct Edit {
    pub span: Range,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Warning {
    pub kind: WarningKind,
    /// With code in backticks.
    pub message: String,
    pub span: Range,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WarningKind {
    NonExhaustive,
    Unreachable,
    PartialApplication,
    ValueRestriction,
    Directive,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Phase {
    Generate,
    Unify,
    Instantiate,
    Generalize,
    Simplify,
    Fail,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Phase::Generate => "generate",
            Phase::Unify => "unify",
            Phase::Instantiate => "instantiate",
            Phase::Generalize => "generalize",
            Phase::Simplify => "simplify",
            Phase::Fail => "fail",
        }
    }
}

/// An equation that the algorithm `by-hand` generated.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Constraint {
    pub left: String,
    pub right: String,
}

/// One step of a trace, in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StepSummary {
    pub phase: Phase,
    pub rule: String,
    pub span: Range,
    pub text: String,
}
