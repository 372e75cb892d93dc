//! A formula in Typst's notation. Changes of colour and of size are left out.

use super::formula::{Formula, spelling};
use pulldown_latex::event::{
    Content, DimensionUnit, EnvironmentFlow, Event, Font, Grouping, ScriptPosition, ScriptType, StateChange,
    Visual,
};
use typewalk_core::export::markup::typst_string;

const NOTHING: &str = "\"\"";

pub fn write(formula: &Formula) -> String {
    Writer { formula, next: 0 }.sequence()
}

struct Writer<'f> {
    formula: &'f Formula<'f>,
    /// The index of an event.
    next: usize,
}

impl Writer<'_> {
    /// Up to the end of the group, or of the cell of a table.
    fn sequence(&mut self) -> String {
        let mut elements = Vec::new();
        while !matches!(
            self.formula.events.get(self.next),
            None | Some(Event::End | Event::EnvironmentFlow(_))
        ) {
            elements.push(self.element());
        }
        if elements.is_empty() { NOTHING.into() } else { elements.join(" ") }
    }

    fn element(&mut self) -> String {
        let (formula, index) = (self.formula, self.next);
        let Some(event) = formula.events.get(index) else { return NOTHING.into() };
        self.next += 1;
        match (event, formula.words.get(&index)) {
            (_, Some(("typewriter", word))) => format!("#raw({})", typst_string(word)),
            (_, Some((class @ ("sans" | "bold" | "italic"), word))) => {
                format!("{class}({})", typst_string(word))
            }
            (_, Some((_, word))) => typst_string(word),
            (Event::Content(Content::Text(text) | Content::Function(text) | Content::Number(text)), _) => {
                typst_string(text)
            }
            (Event::Content(content), _) => spelling(content).chars().map(symbol).collect(),
            (Event::Begin(grouping), _) => self.group(grouping),
            (Event::Script { ty, position }, _) => self.script(ty, position),
            (Event::Visual(Visual::Fraction(_)), _) => {
                format!("frac({}, {})", self.element(), self.element())
            }
            (Event::Visual(Visual::SquareRoot), _) => format!("sqrt({})", self.element()),
            (Event::Visual(Visual::Root), _) => format!("root({1}, {0})", self.element(), self.element()),
            (Event::Visual(Visual::Negation), _) => format!("cancel({})", self.element()),
            (Event::Space { width: Some(width), .. }, _) if width.unit == DimensionUnit::Em => {
                format!("#h({:.2}em)", width.value)
            }
            (Event::Space { .. }, _) => "med".into(),
            (Event::StateChange(StateChange::Font(Some(font))), _) => {
                format!("{}({})", font_name(font), self.sequence())
            }
            _ => NOTHING.into(),
        }
    }

    fn script(&mut self, ty: &ScriptType, position: &ScriptPosition) -> String {
        let (base, first) = (self.element(), self.element());
        let is_stacked = matches!(position, ScriptPosition::AboveBelow);
        let limits = if is_stacked { format!("limits({base})") } else { base.clone() };
        match ty {
            ScriptType::Superscript if is_stacked && ["‾", "¯"].contains(&&*first) => {
                format!("overline({base})")
            }
            ScriptType::Superscript => format!("attach({limits}, t: {first})"),
            ScriptType::Subscript => format!("attach({limits}, b: {first})"),
            ScriptType::SubSuperscript => format!("attach({limits}, b: {first}, t: {})", self.element()),
        }
    }

    fn group(&mut self, grouping: &Grouping) -> String {
        let mut within = self.sequence();
        while let Some(Event::EnvironmentFlow(flow)) = self.formula.events.get(self.next) {
            self.next += 1;
            within += match flow {
                EnvironmentFlow::Alignment => " , ",
                EnvironmentFlow::NewLine { .. } => " ; ",
                EnvironmentFlow::StartLines { .. } => " ",
            };
            within += &self.sequence();
        }
        self.next += 1;
        let side = |delimiter: &Option<char>| delimiter.map(symbol).unwrap_or_default();
        match grouping {
            Grouping::Normal => within,
            Grouping::LeftRight(left, right) => format!("lr({} {within} {})", side(left), side(right)),
            Grouping::Cases { .. } => format!("lr(\\{{ mat(delim: #none, align: #left, {within}))"),
            _ => format!("mat(delim: #none, align: #left, {within})"),
        }
    }
}

fn symbol(symbol: char) -> String {
    if symbol.is_ascii_punctuation() { format!("\\{symbol}") } else { symbol.into() }
}

fn font_name(font: &Font) -> &'static str {
    match font {
        Font::Script | Font::BoldScript => "cal",
        Font::DoubleStruck | Font::DoubleStruckItalic => "bb",
        Font::Fraktur | Font::BoldFraktur => "frak",
        Font::Monospace => "mono",
        Font::SansSerif | Font::SansSerifItalic | Font::BoldSansSerif | Font::SansSerifBoldItalic => "sans",
        Font::Bold | Font::BoldItalic | Font::BoldSymbol => "bold",
        Font::Italic => "italic",
        Font::UpRight => "upright",
    }
}
