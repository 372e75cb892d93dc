//! The drawn views of a trace. Like the rest of [`crate::view`], they are not a stable interface.

use super::Trace;
use crate::export::{self, Export, ExportFormat, SlideView, Slides};
use crate::view::figure::{self, Bounds, Figure, FigureRequest, Inspection, Why};

#[doc(hidden)]
impl Trace {
    pub fn figure(&self, request: &FigureRequest) -> Figure {
        figure::figure(self.scene(request.step.min(self.steps())), request, Bounds::PAGE)
    }

    pub fn inspect(&self, step: u32, subterm: u32) -> Option<Inspection> {
        self.scene(step.min(self.steps()))?.inspect(subterm)
    }

    pub fn why(&self, subterm: u32) -> Option<Why> {
        self.scene(0)?.why_this_type(subterm)
    }

    /// Nothing, if there are no steps.
    pub fn slides(&self, view: &SlideView, steps: std::ops::RangeInclusive<u32>) -> Option<Slides> {
        Slides::new(self.scene(0)?, view, steps)
    }

    /// Nothing, if there are no steps or the format does not suit the figure.
    pub fn export(&self, format: ExportFormat, request: &FigureRequest) -> Option<Export> {
        export::export(self.scene(request.step.min(self.steps()))?, format, request)
    }
}
