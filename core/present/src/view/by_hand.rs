//! The working of `by-hand`: indented judgements `Γ ⊢ e : τ ⊣ C`, and under them the equations being solved.

use super::model::{Mark, Panel, Rich, Row};
use super::panel::Window;
use crate::arena::ids;
use crate::explain::{Scene, joined, math, rich};
use crate::kernel::DefinitionId;
use crate::log::{CallId, EquationId, Event};
use crate::types::{Canonical, Printer, Size, answer_name};
use crate::{Constraint, Notation};
use typewalk_syntax::sorting::SharedSort;

/// A line shows at most so many names of Γ, characters of `e`, and equations of `C`.
const MOST_NAMES: usize = 3;
const LONGEST_TERM: usize = 56;
const MOST_EQUATIONS: usize = 4;
/// The nodes of one side of a [`Constraint`].
const LARGEST_SIDE: u32 = 400;

enum Line {
    Judgement(CallId, u32),
    Equation(EquationId),
    Result(DefinitionId),
    /// At the coarse grain, by its last step.
    Move(u32),
}

impl Scene<'_> {
    pub(super) fn by_hand_panel(&self, from: Option<u32>) -> Panel {
        let (calls, first) = (&self.log().calls, self.outcome().start.call);
        let mut depths: Vec<u32> = Vec::new();
        let mut lines = Vec::new();
        for id in ids(first..self.outcome().end.call).take_while(|&id| calls[id].entered_at <= self.moment) {
            let depth = calls[id].caller.map_or(0, |caller| depths[(caller.0 - first.0) as usize] + 1);
            depths.push(depth);
            lines.push(Line::Judgement(id, depth));
        }
        let (generated, open) = (self.generated(), self.open_judgement());
        let mut focus = lines.len();
        if self.is_coarse() {
            let is_solving = |&last: &u32| {
                self.at(last)
                    .step()
                    .is_some_and(|step| !matches!(step.event, Event::Leave { .. } | Event::Introduce { .. }))
            };
            lines.extend(self.moves_so_far().filter(is_solving).map(Line::Move));
            focus = lines.len();
        }
        let current = match self.step().map(|step| &step.event) {
            Some(&Event::Leave { call, .. }) => Some(call),
            Some(Event::Introduce { .. }) => open,
            _ if self.is_coarse() => None,
            Some(&Event::Rewrite(rewritten, _)) => {
                lines.extend(self.being_solved(rewritten, &generated).map(Line::Equation));
                None
            }
            Some(Event::Define { equations, .. }) => {
                lines.extend(ids(equations.clone()).map(Line::Equation));
                None
            }
            Some(&(Event::Conclude(definition) | Event::Generalize { definition, .. })) => {
                lines.extend(self.substituted(definition).map(|_| Line::Result(definition)));
                open.filter(|_| lines.len() == focus)
            }
            _ => open,
        };
        focus = current.map_or(focus, |call| (call.0 - first.0) as usize);
        Window { title: "Judgements", empty: "No judgement has been begun yet.", from, focus }.showing(
            self.working_rows(),
            &lines,
            |_, line| match *line {
                Line::Judgement(id, indent) => {
                    let mark = if current == Some(id) { Mark::Current } else { Mark::Plain };
                    let row = Row::new(self.constraint_judgement(id, &generated), mark);
                    Row { indent, ..row.from(self, calls[id].node, calls[id].entered_at) }
                }
                Line::Move(last) => self.move_row(last),
                Line::Equation(id) => self.equation_row(id),
                Line::Result(id) => {
                    let [generated, solved] = self.substituted(id).unwrap_or_default();
                    let row = Row::new(rich![generated, " becomes ", solved], Mark::New);
                    row.from(self, self.kernel.definitions[id].bindings[0].value, self.moment)
                }
            },
        )
    }

    /// The phrase's equations so far, in the order of `C`.
    fn generated(&self) -> Vec<EquationId> {
        let (all, equations) = (&self.log().generated, &self.log().equations);
        let start = all.partition_point(|&(_, id)| id < self.outcome().start.equation);
        let end = all.partition_point(|&(_, id)| equations[id].made_at <= self.moment);
        let mut ranked = all[start..end.max(start)].to_vec();
        ranked.shared_sort();
        ranked.into_iter().map(|(_, id)| id).collect()
    }

    /// The equation that this step rewrote, then those that wait in the same call of `unify`.
    fn being_solved(
        &self,
        rewritten: EquationId,
        generated: &[EquationId],
    ) -> impl Iterator<Item = EquationId> {
        let equations = &self.log().equations;
        let since = self.open_judgement().map_or(0, |id| self.log().calls[id].entered_at);
        let is_waiting = move |&id: &EquationId| {
            equations[id].made_at >= since && equations[id].rewritten_at > self.moment
        };
        let parts = self.open_equations().into_iter().filter(|&id| equations[id].parent.is_some());
        std::iter::once(rewritten).chain(parts.chain(generated.iter().copied()).filter(is_waiting))
    }

    /// Each piece is written as it was when it was found, as on paper.
    fn constraint_judgement(&self, id: CallId, generated: &[EquationId]) -> Rich {
        let call = self.log().calls[id];
        let start = self.at(call.entered_at);
        let mut names: Vec<Rich> = start
            .local_scope(call.node)
            .take(MOST_NAMES + 1)
            .map(|(name, _)| start.typed_name(name))
            .collect();
        if names.len() > MOST_NAMES {
            names[MOST_NAMES] = rich![math("…")];
        }
        let turnstile = match () {
            () if self.kernel.is_pattern(call.node) => rich!["pattern "],
            () if names.is_empty() => rich![math("⊢ ")],
            () => rich![joined(names.into_iter().rev(), ", "), math(" ⊢ ")],
        };
        let outputs = call.result.filter(|_| call.left_at <= self.moment).map(|ty| {
            let equations = &self.log().equations;
            let own = generated
                .iter()
                .filter(|&&id| (call.entered_at..=call.left_at).contains(&equations[id].made_at));
            let written = own.take(MOST_EQUATIONS + 1).enumerate().map(|(index, &id)| match index {
                MOST_EQUATIONS => rich![math("…")],
                _ => self.at(equations[id].made_at).equation(id),
            });
            let constraints = Some(joined(written, ", ")).filter(|it| !it.is_empty());
            rich![
                math(" : "),
                self.at(call.left_at).ty(ty),
                math(" ⊣ "),
                constraints.unwrap_or(rich![math("{}")])
            ]
        });
        rich![turnstile, self.excerpt(call.node, LONGEST_TERM), outputs]
    }

    /// An equation that was generated at this step, in OCaml's notation.
    pub(crate) fn constraint(&self, id: EquationId) -> Constraint {
        let (notation, size) = (Notation::Ocaml, Size::Within(LARGEST_SIDE));
        let printer = Printer {
            notation,
            size,
            abbreviations: crate::types::Abbreviations::Expanded,
            ..self.printer(self.graph(), self.moment)
        };
        let side = |ty| {
            printer.text(ty, &mut |variable| match self.fresh_ordinal(variable) {
                Some(ordinal) => answer_name(notation, ordinal),
                None => self.variable_name(variable, &mut Canonical::default()),
            })
        };
        let equation = &self.log().equations[id];
        Constraint { left: side(equation.left), right: side(equation.right) }
    }
}
