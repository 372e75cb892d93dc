//! A view over a range of steps, on one canvas, so that nothing jumps from slide to slide.

use super::{beamer, svg};
use crate::explain::Scene;
use crate::kernel::rich::rich;
use crate::view::figure::{Bounds, Figure, FigureKind, FigureRequest, Ruler, figure};
use crate::view::{self, Frame, FrameRequest, Mark, Panel, Rich};
use serde::Deserialize;
use std::ops::RangeInclusive;

/// TeX reads every overlay again for each slide.
pub const MOST_SLIDES: u32 = 300;
/// More rows of one list would be too small to read from the back of a room.
const MOST_ROWS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum SlideFormat {
    /// One document, with an overlay for each step.
    Beamer,
    /// A picture for each step.
    Svg,
}

/// The end of the name of a step's file. Such names sort in the order of the steps.
pub fn numbered(step: u32, last: u32, extension: &str) -> String {
    let digits = last.to_string().len().max(2);
    format!("-step-{step:0digits$}.{extension}")
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum SlideView {
    /// The algorithm's working, with the substitution under it.
    Work,
    Environment,
    Substitution,
    /// Its step is not used.
    Figure(FigureRequest),
}

pub struct Slides {
    pub(super) slides: Vec<Slide>,
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) ruler: Ruler,
}

pub(super) struct Slide {
    pub step: u32,
    pub title: String,
    pub narration: Rich,
    pub figure: Figure,
    /// Where the figure's top left corner is on the canvas.
    pub corner: (i32, i32),
}

impl SlideView {
    fn lists<'f>(&self, frame: &'f Frame) -> Vec<&'f Panel> {
        match self {
            SlideView::Work => vec![&frame.work, &frame.substitution],
            SlideView::Environment => vec![&frame.environment],
            SlideView::Substitution => vec![&frame.substitution],
            SlideView::Figure(_) => Vec::new(),
        }
    }

    /// The point of a figure that stays in one place: the root of a tree, or else the corner.
    fn anchor(&self, figure: &Figure) -> (i32, i32) {
        match (self, figure.nodes.first()) {
            (SlideView::Figure(request), Some(root)) if request.kind != FigureKind::Graph => {
                (root.area.x + root.area.width / 2, root.area.y)
            }
            _ => (0, 0),
        }
    }
}

/// A slide is wider than it is high.
fn put_on_one_line(list: &mut Panel) {
    let rest = list.rows.split_off(list.rows.len().min(1));
    list.total -= rest.len() as u32;
    for row in rest {
        let line = &mut list.rows[0].content;
        let has_separator = line.last().is_some_and(|last| last.text.ends_with(';'));
        line.extend(rich![if has_separator { " " } else { ", " }, row.content]);
    }
    list.rows.iter_mut().for_each(|row| row.mark = Mark::Plain);
}

/// Keeps the rows around the one in hand. `top` is the first that the slide before had, and moves as little as it can.
fn scroll(list: &mut Panel, top: &mut usize) {
    let marked = |marks: [Mark; 2]| list.rows.iter().position(|row| marks.contains(&row.mark));
    let focus = marked([Mark::Current, Mark::Failed]).or_else(|| marked([Mark::New, Mark::Changed]));
    let mut first = top.saturating_sub(list.first as usize);
    if let Some(focus) = focus {
        // The rows that a step makes come just after it.
        first = first.clamp((focus + 3).saturating_sub(MOST_ROWS), focus);
    }
    first = first.min(list.rows.len().saturating_sub(MOST_ROWS));
    *top = list.first as usize + first;
    list.rows.drain(..first);
    list.rows.truncate(MOST_ROWS);
}

impl Slides {
    /// At the coarse grain, there is a slide for each move.
    pub(crate) fn new(start: Scene, view: &SlideView, steps: RangeInclusive<u32>) -> Option<Slides> {
        let scene = |step| Scene::at_step(start.analysis, start.namings, step);
        let ends = [*steps.start(), *steps.end()];
        let is_shown = |step: &u32| !start.is_coarse() || ends.contains(step) || start.ends_move(*step);
        let mut frames: Vec<Frame> = steps
            .filter(is_shown)
            .map(|step| view::frame(scene(step), FrameRequest { step, ..FrameRequest::default() }))
            .collect();
        if *view == SlideView::Work {
            frames.iter_mut().for_each(|frame| put_on_one_line(&mut frame.substitution));
        }
        let mut tops = [0; 3];
        for Frame { work, environment, substitution, .. } in &mut frames {
            [work, environment, substitution]
                .into_iter()
                .zip(&mut tops)
                .for_each(|(list, top)| scroll(list, top));
        }
        let mut room = [0; 2];
        for frame in &frames {
            room.iter_mut()
                .zip(view.lists(frame))
                .for_each(|(room, list)| *room = list.rows.len().max(*room));
        }
        let mut slides = Vec::new();
        let [mut left, mut top, mut right, mut bottom] = [0; 4];
        for frame in frames {
            let scene = scene(frame.step)?.at(frame.step);
            let figure = match view {
                SlideView::Figure(request) => {
                    figure(Some(scene), &FigureRequest { step: frame.step, ..request.clone() }, Bounds::PAGE)
                }
                _ => scene.lists_figure(view.lists(&frame).into_iter().zip(room)),
            };
            let (x, y) = view.anchor(&figure);
            [left, top] = [left.max(x), top.max(y)];
            [right, bottom] = [right.max(figure.width - x), bottom.max(figure.height - y)];
            let Frame { step, title, mut narration, .. } = frame;
            if let Some(last) = narration.last_mut().filter(|_| step == 0) {
                last.text = last.text.replace(" Step forward to begin.", "");
            }
            slides.push(Slide { step, title, narration, figure, corner: (-x, -y) });
        }
        slides.iter_mut().for_each(|slide| slide.corner = (slide.corner.0 + left, slide.corner.1 + top));
        let (width, height) = ((left + right).max(1), (top + bottom).max(1));
        Some(Slides { slides, width, height, ruler: start.ruler() })
    }

    /// Each file's text, after the end of its name.
    pub fn files(&self, format: SlideFormat) -> Vec<(String, String)> {
        let last = self.slides.last().map_or(0, |slide| slide.step);
        let picture = |slide: &Slide| (numbered(slide.step, last, "svg"), svg::slide(self, slide));
        match format {
            SlideFormat::Beamer => vec![("-slides.tex".into(), beamer::write(self))],
            SlideFormat::Svg => self.slides.iter().map(picture).collect(),
        }
    }

    /// What the first slide that leaves something out says of that.
    pub fn omission(&self) -> Option<&String> {
        self.slides.iter().find_map(|slide| slide.figure.omission.as_ref())
    }
}
