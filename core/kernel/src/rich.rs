//! Building lines of prose, code and mathematics.

use crate::Range;
use crate::resolve::shown;
use serde::Serialize;
use std::borrow::Cow;

/// A line of prose or mathematics, in pieces that are styled apart.
pub type Rich = Vec<Fragment>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Fragment {
    pub text: String,
    pub style: Style,
    /// Set on a type variable of the trace.
    pub variable: Option<Variable>,
    /// This step put it here.
    pub changed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Style {
    Prose,
    /// A piece of the program.
    Code,
    /// Types and the symbols between them.
    Math,
    /// `def`, `let` and `in` of the constraint language.
    Keyword,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Variable {
    /// The same in every step and view.
    pub id: u32,
    /// Counts up in order of creation; the page takes it modulo its palette.
    pub color: u32,
    /// The subterm that it was made for.
    pub origin: Range,
    pub made_at: u32,
}

/// Joins its arguments into a line. A string is prose, with any `code` in backticks.
#[doc(hidden)]
#[macro_export]
macro_rules! rich_line {
    ($($part:expr),* $(,)?) => {{
        let mut line = $crate::rich::Rich::new();
        $($crate::rich::Append::append_to($part, &mut line);)*
        line
    }};
}
pub use rich_line as rich;

pub trait Append {
    fn append_to(self, line: &mut Rich);
}

impl Append for Fragment {
    fn append_to(self, line: &mut Rich) {
        match line.last_mut() {
            _ if self.text.is_empty() => {}
            Some(last)
                if (last.style, last.changed, last.variable, None)
                    == (self.style, self.changed, None, self.variable) =>
            {
                last.text.push_str(&self.text);
            }
            _ => line.push(self),
        }
    }
}

impl Append for &str {
    fn append_to(self, line: &mut Rich) {
        for (text, style) in self.split('`').zip([Style::Prose, Style::Code].into_iter().cycle()) {
            styled(text, style).append_to(line);
        }
    }
}

impl Append for String {
    fn append_to(self, line: &mut Rich) {
        self.as_str().append_to(line);
    }
}

impl Append for Rich {
    fn append_to(self, line: &mut Rich) {
        self.into_iter().for_each(|fragment| fragment.append_to(line));
    }
}

impl<T: Append> Append for Option<T> {
    fn append_to(self, line: &mut Rich) {
        self.into_iter().for_each(|part| part.append_to(line));
    }
}

fn styled(text: impl Into<String>, style: Style) -> Fragment {
    let text: String = text.into();
    let text = if let Cow::Owned(unmarked) = shown(&text) { unmarked } else { text };
    Fragment { text, style, variable: None, changed: false }
}

pub fn math(text: impl Into<String>) -> Fragment {
    styled(text, Style::Math)
}

pub fn code(text: impl AsRef<str>) -> Fragment {
    styled(text.as_ref(), Style::Code)
}

pub fn keyword(text: &str) -> Fragment {
    styled(text, Style::Keyword)
}

/// At most this many items of a list are shown.
const LONGEST_LIST: usize = 12;

/// Items with a mathematical symbol between them.
pub fn joined(items: impl IntoIterator<Item = Rich>, separator: &str) -> Rich {
    let mut line = Rich::new();
    for (index, item) in items.into_iter().take(LONGEST_LIST + 1).enumerate() {
        (index > 0).then(|| math(separator)).append_to(&mut line);
        if index < LONGEST_LIST { item } else { rich![math("…")] }.append_to(&mut line);
    }
    line
}

/// "a, b and c".
pub fn listed(items: impl IntoIterator<Item = Rich>) -> Rich {
    let mut items: Vec<Rich> = items.into_iter().take(LONGEST_LIST / 2 + 2).collect();
    if items.len() > LONGEST_LIST / 2 + 1 {
        items.truncate(LONGEST_LIST / 2);
        items.push(rich!["others"]);
    }
    let last = items.len().saturating_sub(1);
    let mut line = Rich::new();
    for (index, item) in items.into_iter().enumerate() {
        (index > 0).then_some(if index == last { " and " } else { ", " }).append_to(&mut line);
        item.append_to(&mut line);
    }
    line
}

/// The word that agrees with a count.
pub fn agreeing(count: usize, one: &'static str, many: &'static str) -> &'static str {
    if count == 1 { one } else { many }
}

/// A line as text, with code in backticks.
pub fn plain(line: &Rich) -> String {
    let text = |fragment: &Fragment| match fragment.style {
        // A tag has a backquote of its own.
        Style::Code if !fragment.text.starts_with('`') => format!("`{}`", fragment.text),
        _ => fragment.text.clone(),
    };
    line.iter().map(text).collect()
}

pub fn subscript(number: u32) -> String {
    number
        .to_string()
        .bytes()
        .map(|digit| ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'][usize::from(digit - b'0')])
        .collect()
}
