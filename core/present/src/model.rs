//! The data that the page paints.
//!
//! Steps count from 1. Step `k` is the state after `k` steps, so step 0 is the start.

pub use crate::kernel::rich::{Fragment, Rich, Style, Variable};
use crate::{Algorithm, Answer, ErrorKind, Notation, Phase, Range, Syntax};
use serde::{Deserialize, Serialize};

/// All that does not depend on the step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Overview {
    pub answer: Answer,
    pub algorithm: Algorithm,
    /// Never `auto`.
    pub notation: Notation,
    pub steps: u32,
    /// The top-level definitions and expressions, in order.
    pub definitions: Vec<DefinitionView>,
    /// The free variables, each as `x : type`.
    pub assumptions: Vec<Rich>,
    pub problems: Vec<Problem>,
    /// One for each rule that is switched off.
    pub warnings: Vec<String>,
    /// Why the checker did not verify an accepted program.
    pub objection: Option<CheckProblem>,
    /// Remarks on the whole run, such as that the trace was cut short.
    pub notices: Vec<String>,
    /// Of equations: how their names were read.
    pub names: Vec<NameGroup>,
    pub in_use: SyntaxInUse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SyntaxInUse {
    /// The one to prefer when this text is edited.
    pub syntax: Syntax,
    /// Whether a link has to name it, since plain `auto` might take another.
    pub must_be_named: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NameGroup {
    pub title: String,
    pub names: Vec<NameView>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NameView {
    pub name: String,
    /// Makes a variable of a constant, or the reverse.
    pub switch: Option<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct DefinitionView {
    /// One for each name that it defines; an expression has one with no name.
    pub results: Vec<Typed>,
    /// The names, or the start of the expression.
    pub title: String,
    pub range: Range,
    /// Absent if it has no steps.
    pub first_step: Option<u32>,
    pub failed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Typed {
    pub name: Option<String>,
    pub ty: Rich,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Problem {
    pub kind: ErrorKind,
    /// A few words, such as "Type mismatch".
    pub title: String,
    pub message: Rich,
    pub blame: Vec<Range>,
    pub slice: Vec<Range>,
    /// The step at which inference failed.
    pub step: Option<u32>,
    /// Two chains of reasons that meet, or one that closes a cycle. Empty if no equation is at fault.
    pub story: Vec<Chain>,
    pub hints: Vec<Hint>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Chain {
    /// Such as "Why `x` has type int".
    pub title: Rich,
    pub reasons: Vec<StoryLine>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct StoryLine {
    pub text: Rich,
    pub range: Range,
    /// The step that deals with it, if the algorithm got that far.
    pub step: Option<u32>,
}

/// A mistake that was recognised.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Hint {
    /// Empty if the problem's message has said it.
    pub text: Rich,
    pub fix: Option<Fix>,
    /// A remark for the curious, and not advice.
    pub is_aside: bool,
}

/// A change after which the definition is known to have a type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Fix {
    /// Such as "Add `rec`".
    pub label: Rich,
    /// In order, and without overlap.
    pub edits: Vec<Edit>,
    /// Options to set, each as its name and its value.
    pub options: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Edit {
    pub range: Range,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CheckProblem {
    pub message: Rich,
    /// The subterm whose step in the derivation is at fault.
    pub range: Range,
}

/// Which frame to make. A list with no first row given opens on the rows that the step is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FrameRequest {
    pub step: u32,
    pub work_from: Option<u32>,
    pub environment_from: Option<u32>,
    pub substitution_from: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Frame {
    pub step: u32,
    /// Absent at step 0.
    pub phase: Option<Phase>,
    /// The subterm to light.
    pub range: Option<Range>,
    /// The name of the step's rule.
    pub title: String,
    pub narration: Rich,
    pub rule: Option<RuleView>,
    /// The algorithm's own working: equations, calls, or the constraint.
    pub work: Panel,
    pub environment: Panel,
    pub substitution: Panel,
    pub timeline: Timeline,
}

/// A rule, filled in: premises over a line, the conclusion under it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RuleView {
    pub name: String,
    pub premises: Vec<Rich>,
    pub conclusion: Rich,
    /// The side condition; often empty.
    pub condition: Rich,
}

/// A window on a list: `rows` are those from `first` on, out of `total`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Panel {
    pub title: String,
    /// What to say when there are no rows.
    pub empty: String,
    pub rows: Vec<Row>,
    pub first: u32,
    pub total: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Row {
    pub indent: u32,
    pub content: Rich,
    pub mark: Mark,
    /// Why the row is there; often empty.
    pub note: Rich,
    /// The source that it came from.
    pub range: Option<Range>,
    pub made_at: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Plain,
    /// The one in hand.
    Current,
    /// Added by this step.
    New,
    /// Rewritten by this step.
    Changed,
    /// Finished earlier.
    Done,
    Failed,
}

/// The steps of the definition that the frame is in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Timeline {
    /// An index into [`Overview::definitions`].
    pub definition: u32,
    /// 0 for the first definition, so that it includes the start.
    pub first: u32,
    pub last: u32,
    /// At most a few hundred: short runs of a long trace are merged.
    pub runs: Vec<PhaseRun>,
    pub previous_phase: u32,
    pub next_phase: u32,
    pub moves: Moves,
}

/// Where the coarse grain's moves lead from the frame's step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Moves {
    /// Whether they take the place of single steps.
    pub is_coarse: bool,
    pub previous: u32,
    pub next: u32,
    /// To the end of the subterm that comes next.
    pub over: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PhaseRun {
    pub phase: Phase,
    pub first: u32,
    pub last: u32,
}

/// The smallest subterm at an offset, with what is known of its type at a step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Hover {
    pub subterm: u32,
    pub range: Range,
    pub content: Rich,
}
