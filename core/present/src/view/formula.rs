//! The constraint as a nested formula: growing while it is generated, and shrinking while it is solved.
//!
//! Once the solver has passed an `∃`, its variables are shown at the `let` that they belong to, or at the top.

use super::model::{Mark, Panel, Rich, Row};
use super::panel::Window;
use crate::arena::ids;
use crate::domain::{BasisChange, Deduction, GroupRewrite};
use crate::explain::{Scene, joined, keyword, math, rich};
use crate::kernel::DefinitionId;
use crate::log::{EquationId, Event, ItemId, Part, Pending, Rewrite};
use crate::types::{Level, Moment, Ty};
use typewalk_syntax::sorting::SharedSort;

#[derive(Clone, Copy)]
enum Line {
    /// The variables that no open `let` may generalise.
    Outermost,
    Item(ItemId),
    /// A `let` whose scheme is finished.
    Solved(ItemId, DefinitionId),
    Equation(EquationId),
    /// One of the domain's constraints, which waits where the solver has got to.
    Pending(Pending),
}

struct Entry {
    line: Line,
    depth: u32,
    is_conjunct: bool,
}

impl Scene<'_> {
    pub(super) fn formula_panel(&self, from: Option<u32>) -> Panel {
        let entries = self.entries();
        let is_about = |entry: &Entry| match entry.line {
            Line::Item(id) | Line::Solved(id, _) => {
                self.log().formula[id].made_at == self.moment || self.is_in_hand(id)
            }
            Line::Equation(_) | Line::Pending(_) => true,
            Line::Outermost => false,
        };
        let focus = entries.iter().position(is_about).unwrap_or(0);
        let empty = "The constraint is solved.";
        Window { title: "Constraint", empty, from, focus }.over(&entries, |_, entry| {
            let row = self.formula_row(entry.line);
            let content = rich![entry.is_conjunct.then(|| math("∧ ")), row.content];
            Row { content, indent: entry.depth + row.indent, ..row }
        })
    }

    fn entries(&self) -> Vec<Entry> {
        let formula = &self.log().formula;
        let equations = self.open_equations();
        let root = self.root_of(&equations);
        let mut lines: Vec<(Line, u32)> = Vec::new();
        let mut lets = Vec::new();
        let order = self.log().reading_order(self.outcome().start.item..self.outcome().end.item);
        for id in order.into_iter().filter(|&id| formula[id].made_at <= self.moment) {
            let item = &formula[id];
            let is_passed = item.reached_at <= self.moment;
            match item.part {
                Part::Goal(_) | Part::Exists(_) | Part::Holds(_) if is_passed => {}
                Part::Equal(..) | Part::Instance { .. } if is_passed => {
                    match item.equation.filter(|&it| self.is_posed(it)) {
                        Some(posed) if root == Some(posed) => {
                            lines.extend(
                                equations.iter().map(|&equation| (Line::Equation(equation), item.depth)),
                            );
                        }
                        Some(_) => {}
                        None => lines.push((Line::Item(id), item.depth)),
                    }
                }
                Part::Let { .. } => {
                    lets.push(lines.len());
                    lines.push((Line::Item(id), item.depth));
                }
                Part::In { definition, .. } => {
                    let opening = lets.pop().unwrap_or(0);
                    let is_solved =
                        is_passed && !(self.is_simplifying(definition) && self.is_latest_round(id));
                    lines.truncate(if is_solved { opening } else { lines.len() });
                    lines.push((
                        if is_solved { Line::Solved(id, definition) } else { Line::Item(id) },
                        item.depth,
                    ));
                }
                _ => lines.push((Line::Item(id), item.depth)),
            }
        }
        let is_shown = lines.iter().any(|(line, _)| matches!(line, Line::Equation(_)));
        let loose = equations.iter().filter(|_| !is_shown).map(|&equation| Line::Equation(equation));
        self.insert_at_frontier(
            self.pending().map(|&pending| Line::Pending(pending)).chain(loose),
            &mut lines,
        );
        self.nest(self.without_empty_scopes(lines))
    }

    /// Puts lines just before the first that is not solved.
    fn insert_at_frontier(&self, waiting: impl Iterator<Item = Line>, lines: &mut Vec<(Line, u32)>) {
        let formula = &self.log().formula;
        let frontier = lines.iter().enumerate().find_map(|(index, &(line, depth))| match line {
            Line::Item(id) if matches!(formula[id].part, Part::In { .. }) => Some((index, depth + 1)),
            Line::Item(id)
                if formula[id].reached_at > self.moment
                    || matches!(formula[id].part, Part::Instance { .. }) =>
            {
                Some((index, depth))
            }
            Line::Equation(_) => Some((index, depth)),
            _ => None,
        });
        let (index, depth) = frontier.unwrap_or((lines.len(), 0));
        lines.splice(index..index, waiting.map(|line| (line, depth)));
    }

    fn is_posed(&self, equation: EquationId) -> bool {
        self.log().equations[equation].made_at <= self.moment
    }

    /// The equation that the open ones were all rewritten from.
    fn root_of(&self, open: &[EquationId]) -> Option<EquationId> {
        std::iter::successors(open.first().copied(), |&id| self.log().equations[id].parent).last()
    }

    fn is_simplifying(&self, definition: DefinitionId) -> bool {
        self.step().is_some_and(|step| matches!(step.event, Event::Simplify(id) if id == definition))
    }

    /// Whether a line of a `let` belongs to the round in hand.
    fn is_latest_round(&self, id: ItemId) -> bool {
        let (formula, rounds) = (&self.log().formula, &self.log().rounds);
        formula[id].reached_at <= self.moment
            && rounds.get(&id).is_none_or(|next| formula[next.start].made_at > self.moment)
    }

    /// Whether this step works on a line.
    fn is_in_hand(&self, id: ItemId) -> bool {
        match (self.step().map(|step| &step.event), &self.log().formula[id].part) {
            (Some(Event::Lookup(item)), _) => *item == id,
            (
                Some(
                    Event::Simplify(in_hand)
                    | Event::Generalize { definition: in_hand, .. }
                    | Event::Overreach(in_hand)
                    | Event::Domain(Deduction::Basis(BasisChange::Replace { definition: in_hand, .. }))
                    | Event::Round { definition: in_hand, is_settled: true, .. },
                ),
                Part::In { definition, .. } | Part::Let { definition, .. },
            ) => in_hand == definition && self.is_latest_round(id),
            _ => false,
        }
    }

    /// Drops each `def` and finished `let` that has nothing left in its scope.
    fn without_empty_scopes(&self, lines: Vec<(Line, u32)>) -> Vec<(Line, u32)> {
        let mut kept: Vec<(Line, u32)> = Vec::new();
        for (line, depth) in lines.into_iter().rev() {
            let is_scope = match line {
                Line::Item(id) => matches!(self.log().formula[id].part, Part::Def(_) | Part::Open { .. }),
                Line::Solved(id, _) => !self.is_in_hand(id),
                _ => false,
            };
            if !is_scope || kept.last().is_some_and(|&(_, next)| next > depth) {
                kept.push((line, depth));
            }
        }
        kept.reverse();
        kept
    }

    /// Indents each line by the binders that are shown around it, and puts ∧ between neighbours.
    fn nest(&self, lines: Vec<(Line, u32)>) -> Vec<Entry> {
        let has_outermost = !lines.is_empty() && !self.hoisted(Level::TOP, 0).is_empty();
        let mut entries = Vec::from_iter(has_outermost.then_some(Entry {
            line: Line::Outermost,
            depth: 0,
            is_conjunct: false,
        }));
        // For each binder around the line in hand: its own depth, and the indentation of its scope.
        let mut around: Vec<(u32, u32)> = Vec::new();
        let mut follows_binder = true;
        let mut follows_let = false;
        for (line, depth) in lines {
            let inside = around.partition_point(|&(binder, _)| binder < depth);
            let is_first = follows_binder && inside == around.len();
            around.truncate(inside);
            let part = if let Line::Item(id) | Line::Solved(id, _) = line {
                Some(&self.log().formula[id].part)
            } else {
                None
            };
            let closes = matches!((line, part), (Line::Item(_), Some(Part::In { .. })));
            let is_let = matches!(part, Some(Part::Let { .. } | Part::In { .. }));
            // A run of `let` keeps to one margin, as in the program.
            if let Some((_, indent)) =
                around.last_mut().filter(|_| is_first && follows_let && is_let && !closes)
            {
                *indent -= 1;
            }
            let indent = around.last().map_or(u32::from(has_outermost), |&(_, indent)| indent);
            let is_result = matches!(line, Line::Equation(id) if self.is_first_result(id));
            entries.push(Entry { line, depth: indent, is_conjunct: !is_first && !closes && !is_result });
            follows_binder = matches!(
                part,
                Some(Part::Exists(_) | Part::Def(_) | Part::Open { .. } | Part::Let { .. } | Part::In { .. })
            );
            follows_let = matches!(part, Some(Part::In { .. }));
            around.extend(follows_binder.then_some((depth, indent + 1)));
        }
        entries
    }

    /// Whether an equation is the first that this step's rewrite made.
    fn is_first_result(&self, id: EquationId) -> bool {
        self.log().equations[id].parent.is_some_and(|parent| self.rewritten_to(parent).next() == Some(id))
    }

    /// The unsolved variables of a level that the solver has come across since a step.
    fn hoisted(&self, level: Level, since: Moment) -> Vec<Ty> {
        let (formula, graph) = (&self.log().formula, self.graph());
        let mut variables = Vec::new();
        for item in ids(self.outcome().start.item..self.outcome().end.item).map(|id| &formula[id]) {
            match &item.part {
                Part::Exists(these) | Part::Let { variables: these, .. }
                    if (since..=self.moment).contains(&item.reached_at) =>
                {
                    variables.extend(these.iter());
                }
                _ => {}
            }
        }
        let first = since.max(self.outcome().start.steps + 1) as usize - 1;
        for step in self.log().steps.get(first..self.moment as usize).unwrap_or_default() {
            if let Event::Instantiate { fresh, .. } | Event::Domain(Deduction::Project { fresh, .. }) =
                &step.event
            {
                variables.extend(graph.variables_among(fresh.clone()));
            }
            match step.event {
                Event::Rewrite(_, Rewrite::Group(GroupRewrite::Reduce { new, .. })) => variables.push(new),
                Event::Domain(Deduction::Basis(change)) => variables.push(change.new_variable()),
                _ => {}
            }
        }
        // A variable that this step eliminates is still in the equation in hand.
        let before = self.moment.saturating_sub(1);
        variables.retain(|&variable| {
            graph.resolve_at(variable, before) == variable && graph.level_at(variable, self.moment) == level
        });
        variables.shared_sort();
        variables
    }

    fn formula_row(&self, line: Line) -> Row {
        let own = |variables: Vec<Ty>| -> Rich {
            joined(variables.into_iter().map(|variable| self.own(variable)), " ")
        };
        let id = match line {
            Line::Outermost => {
                return Row::new(rich![math("∃"), own(self.hoisted(Level::TOP, 0)), math(".")], Mark::Plain);
            }
            Line::Equation(id) => return self.equation_row(id),
            Line::Pending(Pending { constraint, node, made_at, .. }) => {
                return Row::new(self.ty(constraint), self.age(made_at)).from(self, node, made_at);
            }
            Line::Item(id) | Line::Solved(id, _) => id,
        };
        let item = &self.log().formula[id];
        let is_passed = item.reached_at <= self.moment;
        let content = match (line, &item.part) {
            (Line::Solved(_, definition), _) => {
                let definition = &self.kernel.definitions[definition];
                let schemes = joined(definition.binders().map(|binder| self.typed_name(binder)), ", ");
                let schemes = if schemes.is_empty() { rich![math("_")] } else { schemes };
                rich![keyword("let "), schemes, definition.owner.map(|_| keyword(" in"))]
            }
            (_, Part::Let { definition, outer, .. }) if is_passed => {
                self.let_opening(*definition, own(self.hoisted(outer.deeper(), item.reached_at)))
            }
            (_, Part::Open { level, .. }) if is_passed => {
                let variables = own(self.hoisted(*level, item.reached_at));
                rich![self.part(id), (!variables.is_empty()).then(|| rich![math(" ∃"), variables, math(".")])]
            }
            (_, Part::Instance { binder, ty, .. }) if is_passed => {
                rich![self.scheme(*binder), math(" ⪯ "), self.ty(*ty)]
            }
            _ => self.part(id),
        };
        let mark = if self.is_in_hand(id) { Mark::Current } else { self.age(item.made_at) };
        let note =
            if matches!(item.part, Part::Equal(..)) { self.what_it_is(item.node) } else { Rich::new() };
        Row { note, ..Row::new(content, mark).from(self, item.node, item.made_at) }
    }
}
