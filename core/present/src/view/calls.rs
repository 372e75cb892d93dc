//! The calls of W, J or M that are in progress, each with the calls that it has finished.

use super::model::{Mark, Panel, Row};
use super::panel::Window;
use crate::Algorithm;
use crate::arena::ids;
use crate::explain::{Scene, math, rich};
use crate::log::{CallId, EquationId, Event};
use rustc_hash::FxHashMap;

enum Line {
    Call(CallId),
    Equation(EquationId),
}

impl Scene<'_> {
    pub(super) fn calls_panel(&self, from: Option<u32>) -> Panel {
        let calls = &self.log().calls;
        let begun = ids(self.outcome().start.call..self.outcome().end.call)
            .take_while(|&id| calls[id].entered_at <= self.moment);
        let mut depths: FxHashMap<CallId, u32> = FxHashMap::default();
        let mut lines = Vec::new();
        let mut innermost = None;
        for id in begun {
            let Some(depth) =
                calls[id].caller.map_or(Some(0), |caller| depths.get(&caller).map(|depth| depth + 1))
            else {
                continue;
            };
            if calls[id].left_at >= self.moment {
                depths.insert(id, depth);
                innermost = Some((lines.len(), depth));
            }
            lines.push((Line::Call(id), depth));
        }
        let depth = innermost.map_or(0, |(_, depth)| depth + 1);
        lines.extend(self.open_equations().into_iter().map(|id| (Line::Equation(id), depth)));
        let first_equation = lines.iter().position(|(line, _)| matches!(line, Line::Equation(_)));
        let current = innermost.map(|(index, _)| index).filter(|_| first_equation.is_none());
        let focus = first_equation.unwrap_or(lines.len());
        let (title, empty) = match self.is_explicit() {
            true => ("Judgements", "No judgement has been begun yet."),
            false => ("Calls", "No call has been made yet."),
        };
        Window { title, empty, from, focus }.over(&lines, |index, (line, depth)| {
            let row = match *line {
                Line::Call(id) if self.is_explicit() => self.judgement_row(id, current == Some(index)),
                Line::Call(id) => self.call_row(id, current == Some(index)),
                Line::Equation(id) => {
                    let row = self.equation_row(id);
                    Row { content: rich!["unify ", row.content], ..row }
                }
            };
            Row { indent: row.indent + depth, ..row }
        })
    }

    /// `e ⇐ τ`, or `e ⇒ τ` once τ is found.
    fn judgement_row(&self, id: CallId, is_current: bool) -> Row {
        let (call, goal) = (self.log().calls[id], self.log().goals[&id]);
        let is_over = call.left_at <= self.moment;
        let ty = match (goal.expected, call.result.filter(|_| is_over)) {
            (Some(expected), _) => rich![math(" ⇐ "), self.ty(expected)],
            (None, Some(found)) => rich![math(" ⇒ "), self.ty(found)],
            (None, None) => rich![math(" ⇒ ?")],
        };
        let is_refused = is_current && self.step().is_some_and(|step| step.event.is_failure());
        let (mark, note) = match call.result {
            None if is_refused || is_over && !is_current => (Mark::Failed, rich!["fails"]),
            _ if is_current => (Mark::Current, Vec::new()),
            _ => (if is_over { Mark::Done } else { Mark::Plain }, Vec::new()),
        };
        Row { note, ..Row::new(rich![self.term(call.node), ty], mark).from(self, call.node, call.entered_at) }
    }

    pub(super) fn call_row(&self, id: CallId, is_current: bool) -> Row {
        let call = self.log().calls[id];
        let is_w = self.inference.algorithm == Algorithm::W;
        let head = rich![math(if is_w { "W(Γ, " } else { "J(Γ, " }), self.term(call.node), math(")")];
        let result = call.result.filter(|_| call.left_at <= self.moment).map(|ty| match is_w {
            // What W returned is a value, which later steps do not change.
            true => rich![
                math(" = ("),
                self.substitution(call.substitution),
                math(", "),
                self.at(call.left_at).ty(ty),
                math(")")
            ],
            false => rich![math(" = "), self.ty(ty)],
        });
        let note = match self.step().map(|step| &step.event) {
            Some(&Event::Compose { result, .. }) if is_current => {
                rich!["so far ", self.substitution(Some(result))]
            }
            _ => Vec::new(),
        };
        let is_m = self.inference.algorithm == Algorithm::M;
        let content = if is_m { self.call_of_m(id) } else { rich![head, result] };
        let row = Row::new(content, if is_current { Mark::Current } else { Mark::Plain });
        Row { note, ..row.from(self, call.node, call.entered_at) }
    }
}
