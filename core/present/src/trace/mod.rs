//! A recorded run, and the state at any of its steps.

mod figures;
#[cfg(test)]
mod tests;

use crate::analysis::{Analysis, Program};
use crate::explain::{Namings, Scene, plain};
use crate::limits::{DETAILED_STEPS, STEPS};
use crate::view::{self, Frame, FrameRequest, Hover, Overview};
use crate::{Algorithm, Answer, Constraint, Options, StepSummary};

/// The inference of one program, with its steps. They count from 1.
pub struct Trace {
    analysis: Analysis,
    answer: Answer,
    namings: Namings,
}

impl Trace {
    pub fn new(source: &str, options: &Options) -> Trace {
        Trace::keeping(source, options, STEPS)
    }

    /// Records no more than so many steps.
    #[doc(hidden)]
    pub fn keeping(source: &str, options: &Options, max_steps: usize) -> Trace {
        let analysis = Analysis::new(source, options, max_steps);
        Trace { answer: view::answer(&analysis), namings: Namings::new(&analysis), analysis }
    }

    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// How many steps there are.
    pub fn steps(&self) -> u32 {
        self.analysis.program.as_ref().map_or(0, |program| program.inference.log.steps.len() as u32)
    }

    /// One step in words, if there is such a step.
    pub fn summary(&self, step: u32) -> Option<StepSummary> {
        let scene = self.scene(step).filter(|_| (1..=self.steps()).contains(&step))?;
        let told = scene.narrate();
        let span = self.analysis.offsets.range(told.span?);
        Some(StepSummary { phase: scene.phase(step)?, rule: told.title, span, text: plain(&told.text) })
    }

    /// Under the algorithm `by-hand`, the equations in the order that they were generated.
    pub fn constraints(&self) -> Option<Vec<Constraint>> {
        let logs = self.analysis.program.iter().map(|program| &program.inference.log);
        let generated =
            logs.flat_map(|log| log.generated.iter().map(|&(_, id)| (id, log.equations[id].made_at)));
        let written = generated.filter_map(|(id, step)| Some(self.scene(step)?.constraint(id)));
        (self.analysis.options.algorithm == Algorithm::ByHand).then(|| written.collect())
    }

    /// The names whose definition a step is about.
    #[doc(hidden)]
    pub fn names_defined(&self, step: u32) -> Vec<String> {
        let Ok(Program { kernel, inference, .. }) = &self.analysis.program else { return Vec::new() };
        let step = step.checked_sub(1).and_then(|index| inference.log.steps.get(index as usize));
        let definition = step.and_then(|step| step.event.definition()).map(|id| &kernel.definitions[id]);
        let binders = definition.into_iter().flat_map(|definition| definition.binders());
        binders.map(|binder| kernel.binders[binder].name.to_string()).collect()
    }

    #[doc(hidden)]
    pub fn overview(&self) -> Overview {
        view::overview_of(&self.analysis, self.answer.clone())
    }

    /// The state after a step. Step 0 is the start, and a step past the end is the last.
    #[doc(hidden)]
    pub fn frame(&self, request: FrameRequest) -> Frame {
        let step = request.step.min(self.steps());
        view::frame(self.scene(step), FrameRequest { step, ..request })
    }

    /// The frame of a step without its panels, if its definition has too many steps to make those for each.
    #[doc(hidden)]
    pub fn brief_frame(&self, step: u32) -> Option<Frame> {
        let is_long =
            |scene: &Scene| scene.outcome().end.steps - scene.outcome().start.steps > DETAILED_STEPS;
        self.scene(step).filter(is_long).map(view::brief_frame)
    }

    /// The name of a step's rule, and its sentence.
    #[doc(hidden)]
    pub fn told(&self, step: u32) -> Option<(String, view::Rich)> {
        self.scene(step).map(|scene| scene.narrate()).map(|told| (told.title, told.text))
    }

    /// Which of the overview's definitions a step is in.
    #[doc(hidden)]
    pub fn definition_at(&self, step: u32) -> u32 {
        self.scene(step).map_or(0, |scene| scene.definition_number())
    }

    #[doc(hidden)]
    pub fn hover(&self, step: u32, offset: u32) -> Option<Hover> {
        view::hover(self.scene(step.min(self.steps()))?, offset)
    }

    #[doc(hidden)]
    pub fn heading(&self, step: u32) -> Option<view::worksheet::Heading> {
        self.scene(step)?.heading()
    }

    pub(crate) fn scene(&self, step: u32) -> Option<Scene<'_>> {
        Scene::at_step(&self.analysis, &self.namings, step).filter(|_| self.steps() > 0)
    }
}
