//! The phases of the definition in hand.

use super::model::{PhaseRun, Timeline};
use crate::explain::Scene;

/// A longer trace has its short runs merged.
const MOST_RUNS: u32 = 300;

impl Scene<'_> {
    pub(super) fn timeline(&self) -> Timeline {
        let (start, last) = (self.outcome().start.steps, self.outcome().end.steps);
        let stride = (last - start).div_ceil(MOST_RUNS).max(1);
        let mut runs: Vec<PhaseRun> = Vec::new();
        for first in (start + 1..=last).step_by(stride as usize) {
            let last = (first + stride - 1).min(last);
            match (runs.last_mut(), self.phase(last)) {
                (Some(run), Some(phase)) if run.phase == phase => run.last = last,
                (_, phase) => runs.extend(phase.map(|phase| PhaseRun { phase, first, last })),
            }
        }
        let steps = self.log().steps.len() as u32;
        let starts_phase = |&step: &u32| self.phase(step) != self.phase(step - 1);
        Timeline {
            definition: self.definition_number(),
            first: if start == 0 { 0 } else { start + 1 },
            last,
            runs,
            previous_phase: (1..self.moment).rfind(starts_phase).unwrap_or(0),
            moves: self.moves(),
            next_phase: (self.moment + 1..=steps).find(starts_phase).unwrap_or(steps),
        }
    }
}
