//! The equations still to solve, and the substitution that the solved ones have given.

use super::model::{Mark, Panel, Row};
use super::panel::Window;
use crate::Algorithm;
use crate::arena::ids;
use crate::explain::{Scene, math, rich};
use crate::log::{EquationId, Event};
use crate::types::Ty;
use std::cmp::Reverse;
use typewalk_syntax::sorting::SharedSort;

impl Scene<'_> {
    /// The equation that this step rewrote, then those that wait, in the order that they will be taken.
    pub(super) fn open_equations(&self) -> Vec<EquationId> {
        let equations = &self.log().equations;
        let all = ids(self.outcome().start.equation..self.outcome().end.equation);
        let mut open: Vec<_> = all
            .filter(|&id| (equations[id].made_at..=equations[id].rewritten_at).contains(&self.moment))
            .collect();
        open.shared_sort_by_key(|&id| {
            let equation = &equations[id];
            (equation.rewritten_at != self.moment, Reverse(equation.parent.map(|_| equation.made_at)))
        });
        open
    }

    pub(super) fn equation_row(&self, id: EquationId) -> Row {
        let equation = &self.log().equations[id];
        let row = match self.step().map(|step| &step.event) {
            Some(&Event::Rewrite(rewritten, rewrite)) if rewritten == id => Row::new(
                self.before().equation(id),
                if rewrite.is_failure() { Mark::Failed } else { Mark::Current },
            ),
            _ => Row::new(self.equation(id), self.age(equation.made_at)),
        };
        let is_result = equation.parent.is_some() && equation.made_at == self.moment;
        let note = match equation.parent {
            None => self.why(equation.reason),
            Some(_) if is_result || self.inference.algorithm == Algorithm::Wand || self.is_by_hand() => {
                Vec::new()
            }
            Some(parent) => rich!["from ", self.at(equation.made_at - 1).equation(parent)],
        };
        Row { indent: is_result.into(), note, ..row.from(self, equation.reason.node, equation.made_at) }
    }

    pub(super) fn equations_panel(&self, from: Option<u32>) -> Panel {
        let open = self.open_equations();
        let equations = &self.log().equations;
        let is_solving = open.first().is_some_and(|&id| equations[id].rewritten_at == self.moment);
        let focus = if is_solving {
            0
        } else {
            open.iter().position(|&id| equations[id].made_at == self.moment).unwrap_or(open.len())
        };
        let has_solved = self.is_concluding();
        let empty = if has_solved { "All the equations are solved." } else { "No equations yet." };
        Window { title: "Equations", empty, from, focus }.over(&open, |_, &id| self.equation_row(id))
    }

    /// Whether this is the last step of a phrase that has a type.
    pub(super) fn is_concluding(&self) -> bool {
        self.step().is_some_and(|step| match step.event {
            Event::Conclude(_) => true,
            Event::Generalize { definition, .. } => self.kernel.definitions[definition].owner.is_none(),
            _ => false,
        })
    }

    pub(super) fn substitution_panel(&self, from: Option<u32>) -> Panel {
        let (graph, start) = (self.graph(), self.outcome().start);
        let variables =
            graph.variables_among(start.ty..self.outcome().end.ty).chain(self.weak().keys().copied());
        let linked =
            variables.filter_map(|variable| Some((graph.link_at(variable, self.moment)?.1, variable)));
        let mut linked: Vec<(u32, Ty)> = linked.collect();
        linked.shared_sort();
        let (title, empty) = match self.inference.algorithm {
            Algorithm::J => ("Links", "No variable is linked yet."),
            _ => ("Substitution so far", "No variable is solved yet."),
        };
        Window { title, empty, from, focus: linked.len() }.over(&linked, |_, &(made_at, variable)| {
            let image =
                if made_at == self.moment { self.at(made_at).ty(variable) } else { self.ty(variable) };
            let entry = match self.composes_in_sequence() {
                true => rich![self.at(made_at).maps_to(variable, variable), math(";")],
                false => rich![self.own(variable), math(" ↦ "), image],
            };
            let row = Row::new(entry, self.age(made_at));
            row.from(self, self.log().steps[made_at as usize - 1].node, made_at)
        })
    }
}
