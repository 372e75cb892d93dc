//! The messages between the page and its worker. Both ship together, so these are free to change.

use crate::teach::{TeachRequest, Teaching};
use serde::{Deserialize, Serialize};
use typewalk_core::export::{Export, ExportFormat, SlideFormat, SlideView};
use typewalk_core::view::comparison::Comparison;
use typewalk_core::view::figure::{Figure, FigureRequest, Inspection, Why};
use typewalk_core::view::{Frame, FrameRequest, Hover, Overview, Transcript};
use typewalk_tutor::logic;
use typewalk_tutor::practice::Draw;
use typewalk_tutor::quiz::Question;
use typewalk_tutor::sheet::Sheet;
use typewalk_tutor::work::{Action, Work};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Request {
    /// Which element asks: all those of a page share one worker.
    pub walk: u32,
    pub query: Query,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Query {
    /// Trace a program. With no step, the reader keeps their place as well as can be.
    Open {
        source: String,
        settings: Vec<(String, String)>,
        step: Option<u32>,
    },
    /// Likewise for the unification bench, whose source is equations.
    Unify {
        source: String,
        step: Option<u32>,
    },
    /// Run a program under two sets of options. Nothing is kept.
    Compare {
        source: String,
        settings: [Vec<(String, String)>; 2],
    },
    /// Evaluate a program. The page gives each run a worker of its own.
    Run {
        source: String,
        settings: Vec<(String, String)>,
    },
    Frame(FrameRequest),
    /// The frame of the step that is likely to be asked for next. The reader is at `step` meanwhile.
    Ahead {
        step: u32,
        next: u32,
    },
    Hover {
        step: u32,
        offset: u32,
    },
    Figure(FigureRequest),
    Inspect {
        step: u32,
        subterm: u32,
    },
    Why {
        subterm: u32,
    },
    /// A question about the step after this one.
    Quiz {
        step: u32,
    },
    Exercise(Attempt),
    Practice(Draw),
    Export {
        format: ExportFormat,
        figure: FigureRequest,
    },
    Slides {
        format: SlideFormat,
        view: SlideView,
        first: u32,
        last: u32,
    },
    /// Break types, each after its name if it has one, into lines of so many characters.
    Layout {
        typings: Vec<(Option<String>, String)>,
        width: u32,
    },
    /// Seek a term of a type. Nothing is kept.
    Prove {
        formula: String,
    },
    Teach(TeachRequest),
    Close,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Attempt {
    /// The exercise's block.
    pub source: String,
    /// For a block that names none.
    pub kind: Option<String>,
    pub settings: Vec<(String, String)>,
    pub work: Option<Work>,
    pub action: Action,
    /// Whether to refuse all that `lessons check` would. An author asks for this, and a student does not.
    #[serde(default)]
    pub verify: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase", tag = "kind")]
pub enum Reply {
    /// The worker's first message, sent unasked.
    Ready,
    Opened {
        overview: Box<Overview>,
        /// If the program does not parse: the last that did, which the frames still come from.
        kept: Option<Box<Overview>>,
        frame: Box<Frame>,
    },
    Compared {
        comparison: Comparison,
    },
    Ran {
        /// Absent if the program is refused.
        transcript: Option<Box<Transcript>>,
    },
    Frame {
        frame: Box<Frame>,
    },
    Hover {
        hover: Option<Hover>,
    },
    Figure {
        figure: Box<Figure>,
    },
    Inspection {
        inspection: Option<Box<Inspection>>,
    },
    Why {
        why: Option<Why>,
    },
    Question {
        question: Option<Question>,
    },
    Sheet {
        sheet: Box<Sheet>,
    },
    Practice {
        source: String,
    },
    Export {
        export: Option<Export>,
    },
    Slides {
        /// Each text, after the end of its file's name. None, if the steps are not there or are too many.
        files: Vec<(String, String)>,
        omission: Option<String>,
    },
    Layout {
        typings: Vec<String>,
    },
    Proved {
        report: Box<logic::Report>,
    },
    Teaching {
        teaching: Box<Teaching>,
    },
    /// A setting that the engine does not have, or an exercise that cannot be set.
    Refused {
        message: String,
    },
    /// The first engine lacks what the request needs, and has stopped.
    NeedsFullEngine,
    /// This worker holds no trace for the element.
    Closed,
}
