//! An exercise as the page paints it: rows of text and inputs. The page knows no kind of exercise.

use crate::work::Work;
use serde::Serialize;
use typewalk_core::view::{Rich, RuleView};
use typewalk_core::{Notation, Range};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Sheet {
    /// The name of its kind, for a reader.
    pub kind: String,
    pub title: String,
    pub prompt: Rich,
    pub notation: Notation,
    /// The code that it is about; often empty. Ranges lie in it.
    pub code: String,
    pub rows: Vec<SheetRow>,
    /// The label of the button that checks. Absent if a choice is checked at once, or nothing is left to do.
    pub check: Option<String>,
    /// Symbols that are hard to type.
    pub symbols: Vec<String>,
    pub verdict: Option<Verdict>,
    /// Shown once it is solved.
    pub note: Rich,
    /// The stages of help so far, and the label of the button for the next.
    pub help: Vec<Help>,
    pub more_help: Option<String>,
    /// Whether the work would be marked as not answered.
    pub is_blank: bool,
    pub work: Work,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetRow {
    pub style: RowStyle,
    pub items: Vec<Item>,
    /// What to light in the code while the row is in hand.
    pub range: Option<Range>,
    /// It is shown only while this input has this value.
    pub when: Option<(String, String)>,
    pub verdict: Option<Verdict>,
    /// The line of its page, from 1, that the sheet's verdict is about.
    pub marked_line: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum RowStyle {
    /// Its items go one under another.
    #[default]
    Stacked,
    Heading,
    /// A line of a list.
    Listed,
    /// One that is over and done with.
    Past,
    /// A tag, and then items side by side.
    Tagged,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase", tag = "kind")]
pub enum Item {
    Text { text: Rich },
    Input { name: String, label: String, control: Control, choices: Vec<Pick> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Control {
    Line,
    Code,
    /// Numbered lines of working.
    Page,
    Prose,
    Menu,
    /// One of a few short choices, side by side.
    Chips,
    /// One of some long choices.
    Radios,
    /// Any number of choices.
    Boxes,
    /// One choice, which is checked at once.
    Buttons,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Pick {
    pub value: String,
    pub label: Rich,
    pub range: Option<Range>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Verdict {
    pub outcome: Outcome,
    pub text: Rich,
    /// The rule that the text refers to.
    pub rule: Option<RuleView>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "VerdictOutcome"))]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Right,
    Wrong,
    /// A right step, with more to come.
    Onward,
    /// There is nothing to judge yet, or it cannot be read.
    Unread,
    /// It cannot be judged, and the text is a model answer.
    Compared,
}

impl Outcome {
    pub fn is_done(self) -> bool {
        matches!(self, Outcome::Right | Outcome::Compared)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Help {
    pub title: String,
    pub lines: Vec<Rich>,
    pub trace: Option<TraceOf>,
}

/// What a stepper is to open.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TraceOf {
    pub source: String,
    pub settings: Vec<(String, String)>,
    /// Whether the source is equations, and no program.
    pub is_equations: bool,
}

impl SheetRow {
    pub(crate) fn new(style: RowStyle, items: impl IntoIterator<Item = Item>) -> SheetRow {
        SheetRow { style, items: items.into_iter().collect(), ..SheetRow::default() }
    }

    pub(crate) fn text(style: RowStyle, text: Rich) -> SheetRow {
        SheetRow::new(style, [Item::Text { text }])
    }

    pub(crate) fn input(input: Item) -> SheetRow {
        SheetRow::new(RowStyle::Stacked, [input])
    }

    pub(crate) fn has_input(&self, wanted: &str) -> bool {
        self.items.iter().any(|item| matches!(item, Item::Input { name, .. } if name == wanted))
    }
}

impl Item {
    pub(crate) fn input(control: Control, name: &str, label: &str) -> Item {
        Item::pick(control, name, label, [])
    }

    pub(crate) fn pick(
        control: Control,
        name: &str,
        label: &str,
        choices: impl IntoIterator<Item = Pick>,
    ) -> Item {
        Item::Input {
            name: name.into(),
            label: label.into(),
            control,
            choices: choices.into_iter().collect(),
        }
    }
}

impl Pick {
    pub(crate) fn new(value: impl ToString, label: Rich) -> Pick {
        Pick { value: value.to_string(), label, range: None }
    }
}

impl Verdict {
    pub(crate) fn right(text: Rich) -> Verdict {
        Verdict { outcome: Outcome::Right, text, rule: None }
    }

    pub(crate) fn wrong(text: Rich) -> Verdict {
        Verdict { outcome: Outcome::Wrong, text, rule: None }
    }

    pub(crate) fn onward(text: Rich) -> Verdict {
        Verdict { outcome: Outcome::Onward, text, rule: None }
    }

    pub(crate) fn unread(text: Rich) -> Verdict {
        Verdict { outcome: Outcome::Unread, text, rule: None }
    }
}
