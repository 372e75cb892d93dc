//! An exercise on paper: the form that the page shows, with gaps for its inputs; and the worked solution.

use super::{Exercise, controls};
use crate::paper::{Cell, Line};
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf};
use crate::work::Work;
use typewalk_core::view::bench::Bench;
use typewalk_core::view::worksheet::{plain, rich};
use typewalk_core::view::{FrameRequest, Rich};
use typewalk_core::{Options, Trace, Units};

/// In lines of handwriting.
const ROOM_FOR_A_PAGE: u32 = 18;
const ROOM_FOR_STEPS: u32 = 10;
const ROOM_FOR_ANSWER: u32 = 7;
const ROOM_FOR_WORKING: u32 = 5;
/// The working stops after so many.
const MOST_STEPS: u32 = 300;

impl Exercise {
    /// The author's title, or the name of its kind.
    pub fn title(&self) -> &str {
        self.block.value("title").unwrap_or(self.kind.label)
    }

    /// All of it, with room to write.
    pub fn printed(&self) -> Vec<Line> {
        [self.printed_prompt(), self.blank_form()].concat()
    }

    /// The question, its answer, and the working that leads there.
    pub fn worked(&self) -> Vec<Line> {
        let mut lines = self.printed_prompt();
        let form = self.blank_form();
        // The solution says again, filled in, what the rows with gaps and those among them say.
        let has_gaps = form.iter().any(Line::has_gap);
        lines.extend(form.into_iter().filter(|line| match line {
            Line::Room { .. } => false,
            Line::Row(cells) => !has_gaps || cells.len() == 1,
            _ => true,
        }));
        lines.push(Line::Heading("Answer".into()));
        lines.extend(self.task.solution().into_iter().chain([self.text("note")]).flat_map(Line::of_text));
        let mut steps: Vec<_> = self.task.reasons().into_iter().flat_map(Line::of_text).collect();
        steps.extend(self.trace_to_show().iter().flat_map(working));
        lines.extend((!steps.is_empty()).then(|| Line::Heading("Working".into())));
        lines.extend(steps);
        lines
    }

    /// Whether it is answered by one move after another.
    pub(super) fn is_stepwise(&self) -> bool {
        controls(&self.task.form(&Work::default())).contains(&Control::Buttons)
    }

    fn trace_to_show(&self) -> Option<TraceOf> {
        (!self.task.is_worked()).then(|| self.task.trace()).flatten()
    }

    fn printed_prompt(&self) -> Vec<Line> {
        Line::of_text(self.asking(self.task.paper_prompt()))
    }

    pub(super) fn blank_form(&self) -> Vec<Line> {
        let body = (!self.block.body.is_empty()).then(|| Line::Code(self.block.body.clone()));
        let room = |label: &str, lines| Line::Room { label: label.into(), lines };
        if self.is_stepwise() {
            return body.into_iter().chain([room("Your steps", ROOM_FOR_STEPS)]).collect();
        }
        let mut lines: Vec<_> = body.filter(|_| self.kind.shows_body).into_iter().collect();
        let work = Work { answers: self.task.start(), ..Work::default() };
        let (rows, mut menus) = (self.task.form(&work), Vec::new());
        // In a fresh form, a row of the past says how to type.
        for row in rows.iter().filter(|row| row.style != RowStyle::Past) {
            let mut cells = Vec::from_iter(condition(row, &rows).map(Cell::Text));
            let mut below = Vec::new();
            for item in &row.items {
                let (name, label, control, choices) = match item {
                    Item::Text { text } => {
                        cells.push(Cell::Text(text.clone()));
                        continue;
                    }
                    Item::Input { name, label, control, choices } => (name, label, *control, choices),
                };
                let tick =
                    |pick: &Pick| Cell::Tick { is_box: control == Control::Boxes, label: pick.label.clone() };
                match control {
                    Control::Line => {
                        cells.extend(cells.is_empty().then(|| Cell::Text(rich![format!("{label}:")])));
                        cells.push(Cell::Gap);
                    }
                    Control::Menu => {
                        cells.extend([Cell::Text(rich!["by"]), Cell::ShortGap]);
                        menus.extend((!menus.contains(&choices)).then_some(choices));
                    }
                    Control::Code | Control::Prose | Control::Page => {
                        let start = Some(work.answer(name)).filter(|start| !start.is_empty());
                        below.extend(start.map(|start| Line::Code(start.into())));
                        let is_long = control == Control::Page && self.task.is_worked();
                        below.push(room(label, if is_long { ROOM_FOR_A_PAGE } else { ROOM_FOR_ANSWER }));
                    }
                    Control::Radios => below.extend(choices.iter().map(|pick| Line::Row(vec![tick(pick)]))),
                    Control::Chips | Control::Boxes | Control::Buttons => {
                        cells.extend(choices.iter().map(tick))
                    }
                }
            }
            // A box's label says enough of when to fill it in.
            let is_only_condition = row.when.is_some() && cells.len() == 1;
            lines.extend((!cells.is_empty() && !is_only_condition).then(|| Line::row(cells)));
            lines.extend(below);
        }
        for choices in menus {
            let names: Vec<_> = choices.iter().map(|pick| plain(&pick.label)).collect();
            let names = Cell::Text(rich![names.join(", ")]);
            lines.push(Line::Row(vec![Cell::Text(rich!["Choose from:"]), names]));
        }
        let has_room = lines.iter().any(|line| matches!(line, Line::Room { .. }));
        if !has_room && self.trace_to_show().is_some() {
            lines.push(room("Your working", ROOM_FOR_WORKING));
        }
        lines
    }
}

/// When a row is to be filled in, if not always.
fn condition(row: &SheetRow, rows: &[SheetRow]) -> Option<Rich> {
    let (input, value) = row.when.as_ref()?;
    let mut items = rows.iter().flat_map(|row| &row.items);
    let pick = items.find_map(|item| match item {
        Item::Input { name, choices, .. } if name == input => {
            choices.iter().find(|pick| pick.value == *value)
        }
        _ => None,
    })?;
    Some(rich!["If “", pick.label.clone(), "”:"])
}

fn working(TraceOf { source, settings, is_equations }: &TraceOf) -> Vec<Line> {
    if *is_equations {
        let bench = Bench::new(source, Units::Utf8);
        let frame = |step| bench.frame(FrameRequest { step, ..FrameRequest::default() });
        return numbered(bench.steps(), &|step| Some(frame(step)).map(|it| (it.title, it.narration)));
    }
    // Some settings, such as the view, are the stepper's and not the engine's.
    let is_option = |(name, value): &(&str, &str)| Options::default().set(name, value).is_ok();
    let settings = settings.iter().map(|(name, value)| (&**name, &**value)).filter(is_option);
    let mut options = Options::default();
    if options.set_all(&Vec::from_iter(settings)).is_err() {
        return Vec::new();
    }
    let trace = Trace::new(source, &options);
    numbered(trace.steps(), &|step| trace.told(step))
}

fn numbered(count: u32, told: &dyn Fn(u32) -> Option<(String, Rich)>) -> Vec<Line> {
    let steps = (1..=count.min(MOST_STEPS)).filter_map(|step| {
        let (title, text) = told(step)?;
        Some(Line::Row(vec![Cell::Label(format!("{step}. {title}.")), Cell::Text(text)]))
    });
    let rest = (count > MOST_STEPS).then(|| format!("The playground shows all {count} steps."));
    steps.chain(Line::of_text(rich![rest])).collect()
}
