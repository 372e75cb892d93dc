//! The trace that each element of the page is walking through.

use crate::exercises;
use crate::protocol::{Query, Reply, Request};
use crate::steps::Steps;
use crate::teach::Teacher;
use rustc_hash::FxHashMap;
use typewalk_core::export::MOST_SLIDES;
use typewalk_core::view::bench::Bench;
use typewalk_core::view::comparison::compare;
use typewalk_core::view::{Frame, FrameRequest, Overview, layout, transcript};
use typewalk_core::{ErrorKind, OptionError, Options, Trace, Units};
use typewalk_tutor::logic;

#[derive(Default)]
pub struct Walks {
    teacher: Teacher,
    programs: FxHashMap<u32, Walk<Trace>>,
    benches: FxHashMap<u32, Walk<Bench>>,
}

struct Walk<T> {
    trace: T,
    /// Where the reader is.
    step: u32,
}

impl Walks {
    pub fn answer(&mut self, Request { walk: id, query }: Request) -> Reply {
        match (&query, self.benches.get_mut(&id)) {
            (Query::Frame(request), Some(bench)) => return Reply::Frame { frame: bench.frame(*request) },
            (Query::Ahead { step, next }, Some(bench)) => return bench.ahead(*step, *next),
            (Query::Quiz { step }, Some(bench)) => return bench.question(*step),
            _ => {}
        }
        match (query, self.programs.get_mut(&id)) {
            (Query::Unify { source, step }, _) => {
                open(&mut self.benches, id, Bench::new(&source, Units::Utf16), step)
            }
            (Query::Hover { .. }, _) if self.benches.contains_key(&id) => Reply::Hover { hover: None },
            (Query::Compare { source, settings: [left, right] }, _) => {
                match (options(&left), options(&right)) {
                    (Ok(left), Ok(right)) => Reply::Compared { comparison: compare(&source, [left, right]) },
                    (Err(error), _) | (_, Err(error)) => Reply::Refused { message: error.to_string() },
                }
            }
            (Query::Open { source, settings, step }, _) => match options(&settings) {
                Ok(options) => open(&mut self.programs, id, Trace::new(&source, &options), step),
                Err(error) => Reply::Refused { message: error.to_string() },
            },
            (Query::Run { source, settings }, _) => match options(&settings) {
                Ok(options) => Reply::Ran { transcript: transcript(&source, &options).1.map(Box::new) },
                Err(error) => Reply::Refused { message: error.to_string() },
            },
            (Query::Frame(request), Some(walk)) => Reply::Frame { frame: walk.frame(request) },
            (Query::Ahead { step, next }, Some(walk)) => walk.ahead(step, next),
            (Query::Quiz { step }, Some(walk)) => walk.question(step),
            (Query::Exercise(attempt), _) => match options(&attempt.settings) {
                Ok(options) => exercises::sheet(attempt, options),
                Err(error) => Reply::Refused { message: error.to_string() },
            },
            (Query::Practice(draw), _) => exercises::practice(&draw),
            (Query::Hover { step, offset }, Some(walk)) => {
                Reply::Hover { hover: walk.trace.hover(step, offset) }
            }
            (Query::Figure(request), Some(walk)) => {
                Reply::Figure { figure: Box::new(walk.trace.figure(&request)) }
            }
            (Query::Inspect { step, subterm }, Some(walk)) => {
                Reply::Inspection { inspection: walk.trace.inspect(step, subterm).map(Box::new) }
            }
            (Query::Why { subterm }, Some(walk)) => Reply::Why { why: walk.trace.why(subterm) },
            (Query::Export { format, figure }, Some(walk)) => {
                Reply::Export { export: walk.trace.export(format, &figure) }
            }
            (Query::Slides { format, view, first, last }, Some(Walk { trace, .. })) => {
                let is_drawable = first <= last && last <= trace.steps() && last - first < MOST_SLIDES;
                let slides = is_drawable.then(|| trace.slides(&view, first..=last)).flatten();
                Reply::Slides {
                    omission: slides.as_ref().and_then(|slides| slides.omission().cloned()),
                    files: slides.map(|slides| slides.files(format)).unwrap_or_default(),
                }
            }
            (Query::Layout { typings, width }, _) => {
                let broken = |(name, ty): &(Option<String>, String)| {
                    layout::typing(name.as_deref(), ty, Some(width as usize))
                };
                Reply::Layout { typings: typings.iter().map(broken).collect() }
            }
            (Query::Prove { formula }, _) => Reply::Proved { report: Box::new(logic::report(&formula)) },
            (Query::Teach(request), _) => self.teacher.answer(request).map_or_else(
                |message| Reply::Refused { message },
                |teaching| Reply::Teaching { teaching: Box::new(teaching) },
            ),
            (Query::Close, _) | (_, None) => {
                self.programs.remove(&id);
                self.benches.remove(&id);
                Reply::Closed
            }
        }
    }
}

fn open<T: Steps>(walks: &mut FxHashMap<u32, Walk<T>>, id: u32, trace: T, step: Option<u32>) -> Reply {
    let overview = Box::new(trace.overview());
    let half_typed = overview.answer.error.as_ref().is_some_and(|error| error.kind == ErrorKind::Syntax);
    let step = match walks.get_mut(&id) {
        Some(walk) if half_typed && walk.trace.steps() > 0 => {
            let frame = walk.frame(at(walk.step));
            return Reply::Opened { overview, kept: Some(Box::new(walk.trace.overview())), frame };
        }
        Some(walk) => step.unwrap_or_else(|| walk.same_place_in(&overview)),
        None => step.unwrap_or(0),
    };
    let mut walk = Walk { trace, step: 0 };
    let frame = walk.frame(at(step));
    walks.insert(id, walk);
    Reply::Opened { overview, kept: None, frame }
}

impl<T: Steps> Walk<T> {
    fn frame(&mut self, request: FrameRequest) -> Box<Frame> {
        let frame = self.trace.frame(request);
        self.step = frame.step;
        Box::new(frame)
    }

    fn ahead(&mut self, step: u32, next: u32) -> Reply {
        let frame = self.frame(at(next));
        self.step = step.min(self.trace.steps());
        Reply::Frame { frame }
    }

    fn question(&self, taken: u32) -> Reply {
        let heading =
            |step| (1..=self.trace.steps()).contains(&step).then(|| self.trace.heading(step)).flatten();
        Reply::Question { question: typewalk_tutor::quiz::question(taken, &heading) }
    }

    /// Step numbers mean nothing across an edit. A reader at the end stays at the end; any other
    /// goes to the start of the definition that they were in.
    fn same_place_in(&self, edited: &Overview) -> u32 {
        if self.step > 0 && self.step == self.trace.steps() {
            return edited.steps;
        }
        let definition = edited.definitions.get(self.trace.definition_at(self.step) as usize);
        definition.and_then(|definition| definition.first_step).filter(|&first| first > 1).unwrap_or(0)
    }
}

fn at(step: u32) -> FrameRequest {
    FrameRequest { step, ..FrameRequest::default() }
}

fn options(settings: &[(String, String)]) -> Result<Options, OptionError> {
    let mut options = Options { units: Units::Utf16, ..Options::default() };
    let mut named = Vec::from_iter(settings.iter().map(|(option, value)| (&**option, &**value)));
    // The playground's own, which no link or attribute can name.
    if let Some(place) = named.iter().position(|&(option, _)| option == "preferred") {
        let mut preference = Options::default();
        preference.set("syntax", named.remove(place).1)?;
        options.preferred = preference.syntax;
    }
    options.set_all(&named)?;
    Ok(options)
}
