//! The trace that each element of the page is walking through.

use crate::protocol::{Query, Reply, Request};
use std::collections::BTreeMap;
use typewalk_core::view::{Frame, FrameRequest, Overview};
use typewalk_core::{ErrorKind, OptionError, Options, Trace, Units};

#[derive(Default)]
pub struct Walks(BTreeMap<u32, Walk>);

struct Walk {
    trace: Trace,
    /// Where the last frame was.
    step: u32,
    definition: u32,
}

impl Walks {
    pub fn answer(&mut self, Request { walk: id, query }: Request) -> Reply {
        match (query, self.0.get_mut(&id)) {
            (Query::Open { source, settings, step }, _) => match options(&settings) {
                Ok(options) => self.open(id, Trace::new(&source, &options), step),
                Err(error) => Reply::Refused { message: error.to_string() },
            },
            (Query::Frame(request), Some(walk)) => Reply::Frame { frame: walk.frame(request) },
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
            (Query::Close, _) | (_, None) => {
                self.0.remove(&id);
                Reply::Closed
            }
        }
    }

    fn open(&mut self, id: u32, trace: Trace, step: Option<u32>) -> Reply {
        let overview = Box::new(trace.overview());
        let half_typed = overview.answer.error.as_ref().is_some_and(|error| error.kind == ErrorKind::Syntax);
        let step = match self.0.get_mut(&id) {
            Some(walk) if half_typed && walk.trace.steps() > 0 => {
                let frame = walk.frame(at(walk.step));
                return Reply::Opened { overview, kept: Some(Box::new(walk.trace.overview())), frame };
            }
            Some(walk) => step.unwrap_or_else(|| walk.same_place_in(&overview)),
            None => step.unwrap_or(0),
        };
        let mut walk = Walk { trace, step: 0, definition: 0 };
        let frame = walk.frame(at(step));
        self.0.insert(id, walk);
        Reply::Opened { overview, kept: None, frame }
    }
}

impl Walk {
    fn frame(&mut self, request: FrameRequest) -> Box<Frame> {
        let frame = self.trace.frame(request);
        self.step = frame.step;
        self.definition = frame.timeline.definition;
        Box::new(frame)
    }

    /// Step numbers mean nothing across an edit. A reader at the end stays at the end; any other
    /// goes to the start of the definition that they were in.
    fn same_place_in(&self, edited: &Overview) -> u32 {
        if self.step > 0 && self.step == self.trace.steps() {
            return edited.steps;
        }
        let definition = edited.definitions.get(self.definition as usize);
        definition.and_then(|definition| definition.first_step).filter(|&first| first > 1).unwrap_or(0)
    }
}

fn at(step: u32) -> FrameRequest {
    FrameRequest { step, ..FrameRequest::default() }
}

fn options(settings: &[(String, String)]) -> Result<Options, OptionError> {
    let mut options = Options::default();
    options.units = Units::Utf16;
    for (option, value) in settings {
        options.set(option, value)?;
    }
    Ok(options)
}
