//! The coarse grain: one move for each subterm, and one for each equation that is solved. A move is a run of
//! steps, so step numbers are the same at either grain.

use super::panel::Window;
use crate::arena::ids;
use crate::explain::Scene;
use crate::kernel::rich::{joined, math, rich};
use crate::log::{Event, Rewrite};
use crate::model::{Mark, Moves, Panel, Rich, Row};
use crate::types::Moment;
use crate::{Algorithm, Grain};

impl Scene<'_> {
    pub(crate) fn is_coarse(&self) -> bool {
        self.analysis.options.grain == Grain::Coarse
    }

    fn event(&self, moment: Moment) -> Option<&Event> {
        self.at(moment).step().map(|step| &step.event)
    }

    /// Whether a step goes on with the equation of the step before it.
    fn goes_on_solving(&self, moment: Moment) -> bool {
        matches!(
            (self.event(moment - 1), self.event(moment)),
            (Some(Event::Rewrite(..)), Some(&Event::Rewrite(id, _))) if self.log().equations[id].parent.is_some()
        )
    }

    pub(crate) fn ends_move(&self, moment: Moment) -> bool {
        match self.event(moment) {
            Some(Event::Rewrite(..)) => !self.goes_on_solving(moment + 1),
            Some(Event::Enter { .. }) => self.inference.algorithm == Algorithm::M,
            Some(
                Event::Begin(_)
                | Event::Introduce { .. }
                | Event::Require(_)
                | Event::Compose { .. }
                | Event::Lookup(_)
                | Event::Instantiate { .. }
                | Event::Simplify(_),
            ) => false,
            _ => true,
        }
    }

    pub(super) fn moves(&self) -> Moves {
        let steps = self.log().steps.len() as Moment;
        let next = (self.moment + 1..=steps).find(|&moment| self.ends_move(moment)).unwrap_or(steps);
        Moves {
            is_coarse: self.is_coarse(),
            previous: (1..self.moment).rfind(|&moment| self.ends_move(moment)).unwrap_or(0),
            next,
            over: self.end_of_next_subterm().unwrap_or(next).clamp(next, steps),
        }
    }

    /// The last step of the subterm that the next step starts on.
    fn end_of_next_subterm(&self) -> Option<Moment> {
        let (calls, next) = (&self.log().calls, self.moment + 1);
        let begun = calls.partition_point(|call| call.entered_at < next);
        if let Some(call) =
            ids(begun..calls.next_id()).next().map(|id| calls[id]).filter(|it| it.entered_at == next)
        {
            // A call of M returns after its last step. One that fails never does.
            let last = call.left_at - Moment::from(self.inference.algorithm == Algorithm::M);
            return Some(last.min(Scene::at_step(self.analysis, self.namings, next)?.outcome().end.steps));
        }
        let step = self
            .at(next)
            .step()
            .filter(|it| matches!(it.event, Event::Unfold(_) | Event::Equations { .. }))?;
        let whole = self.kernel.nodes[step.node].span;
        let is_inside = |&moment: &Moment| {
            self.at(moment).step().is_some_and(|later| {
                std::mem::discriminant(&later.event) == std::mem::discriminant(&step.event)
                    && whole.contains(self.kernel.nodes[later.node].span)
            })
        };
        (next..).take_while(is_inside).last()
    }

    /// The last step of each of the phrase's moves so far. The one in hand may be unfinished.
    pub(super) fn moves_so_far(&self) -> impl Iterator<Item = Moment> {
        (self.outcome().start.steps + 1..=self.moment)
            .filter(|&moment| moment == self.moment || self.ends_move(moment))
    }

    /// A line for each move. At the end of a phrase, that is its whole working.
    pub(super) fn moves_panel(&self, from: Option<u32>) -> Panel {
        let moves: Vec<_> = self.moves_so_far().collect();
        Window { title: "Working", empty: "", from, focus: moves.len() }.showing(
            self.working_rows(),
            &moves,
            |_, &last| self.move_row(last),
        )
    }

    pub(super) fn move_row(&self, last: Moment) -> Row {
        let (then, step) = (self.at(last), &self.log().steps[last as usize - 1]);
        let (content, note) = match step.event {
            Event::Rewrite(_, rewrite) if !self.inference.rules.subsumes() => then.solved_equation(rewrite),
            Event::Leave { call, .. } if !self.is_explicit() => {
                (then.call_row(call, false).content, Rich::new())
            }
            Event::Equations { ref equations, .. } | Event::Define { ref equations, .. }
                if !equations.is_empty() =>
            {
                (
                    joined(ids(equations.clone()).map(|id| then.equation(id)), ", "),
                    rich!["from ", self.term(step.node)],
                )
            }
            _ => {
                let told = then.narrate();
                (told.rule.map_or(told.text, |rule| rule.conclusion), Rich::new())
            }
        };
        let mark = match () {
            () if step.event.is_failure() => Mark::Failed,
            () if last == self.moment => Mark::Current,
            () => Mark::Plain,
        };
        Row { note, ..Row::new(content, mark).from(self, step.node, last) }
    }

    /// The equation whose solving ends in this step, with what came of it; and why it was posed.
    fn solved_equation(&self, last: Rewrite) -> (Rich, Rich) {
        let first = (1..=self.moment).rfind(|&moment| !self.goes_on_solving(moment)).unwrap_or(1);
        let Some(&Event::Rewrite(id, _)) = self.event(first) else { return Default::default() };
        let eliminated = (first..=self.moment).filter_map(|moment| {
            self.eliminated_at(moment).map(|variable| self.at(moment).maps_to(variable, variable))
        });
        let eliminated = joined(eliminated, if self.composes_in_sequence() { "; " } else { ", " });
        let outcome = match last {
            _ if last.is_failure() => rich![" has no solution"],
            Rewrite::Decompose | Rewrite::Orient => rich![math(" …")],
            _ if eliminated.is_empty() => rich![" holds"],
            _ => rich![" gives ", eliminated],
        };
        (rich![self.at(first - 1).equation(id), outcome], self.why(self.log().equations[id].reason))
    }
}
