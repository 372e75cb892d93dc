//! The slice as two chains of reasons, which meet at one subterm.
//!
//! With that subterm cut off, the slice has a solution, in which the subterm's own type and the type that its
//! place wants have different constructors somewhere. A join belongs to the chain whose constructor goes
//! missing when it is cut too.

use super::conflict::{Conflict, Head, head, head_at, parts};
use super::oracle::{Oracle, failed_at};
use super::outline::Outline;
use super::slice::Slice;
use crate::Notation;
use crate::infer::{Cut, SolveError};
use crate::kernel::{Construct, Form, NodeId};
use crate::types::{Abbreviations, Canonical, Difference, Graph, Printer, Size, Ty, equality_name};
use typewalk_syntax::sorting::SharedSort;

/// Reasons in a chain, besides the last, which is about the meeting point.
const LONGEST_CHAIN: usize = 3;
const LONGEST_CYCLE: usize = 5;
/// Of a longer slice, only the end is told.
const MOST_JOINS: usize = 80;
/// A type with more nodes than this is shown only as far as the slice needs it.
const LARGEST_WHOLE_TYPE: usize = 9;
const LARGEST_TYPE: u32 = 24;

pub struct Story {
    pub meeting: NodeId,
    /// Its own type, and the type that its place wants.
    pub types: [String; 2],
    pub plot: Plot,
}

pub enum Plot {
    /// `parts` are where the types differ, unless that is at the top.
    Mismatch { heads: [Head; 2], parts: Option<[String; 2]>, chains: [Vec<Line>; 2] },
    /// The types differ only once their variables are solved: then `parts` must be equal.
    /// If they are dimensions, `needs_root` says whether fractional powers would do.
    /// If they are rows, `difference` says how they differ.
    Knot {
        is_cycle: bool,
        needs_root: Option<bool>,
        difference: Option<Difference>,
        parts: [String; 2],
        lines: Vec<Line>,
    },
}

pub struct Line {
    pub node: NodeId,
    pub ty: String,
    /// Whether the node's place asks for the type. If not, the node brings it.
    pub is_wanted: bool,
}

struct Teller<'l, 'p> {
    oracle: &'l mut Oracle<'p>,
    outline: Outline<'p>,
    joins: &'l [NodeId],
    notation: Notation,
}

/// `suspects` are the likeliest places of the mistake, the likeliest first.
pub fn tell<'p>(
    oracle: &mut Oracle<'p>,
    outline: Outline<'p>,
    slice: &Slice,
    suspects: &[NodeId],
    notation: Notation,
) -> Option<Story> {
    let last = failed_at(&oracle.with_only(&slice.joins, &[]))?;
    let mut teller = Teller { oracle, outline, joins: &slice.joins, notation };
    let story = match teller.meeting_point(suspects, last) {
        Some(meeting) => teller.mismatch(meeting),
        None => {
            let is_plain = |&node: &NodeId| slice.joins.contains(&node) && !outline.is_applied(node);
            let is_near =
                |node: &NodeId| suspects.first().is_some_and(|&first| outline.is_about(first, *node));
            let near = suspects
                .iter()
                .take(1)
                .chain(slice.joins.iter().rev().take(MOST_JOINS))
                .copied()
                .filter(is_near);
            let mut places = near.chain(suspects.iter().copied()).filter(is_plain).chain([last]);
            places.find_map(|meeting| teller.knot_of_rows(meeting).or_else(|| teller.knot(meeting)))
        }
    };
    story.filter(|_| oracle.budget() > 0)
}

impl Teller<'_, '_> {
    fn graph(&self) -> &Graph {
        self.oracle.retyper.graph()
    }

    fn told(&self) -> Vec<NodeId> {
        self.joins[self.joins.len().saturating_sub(MOST_JOINS)..].to_vec()
    }

    fn sides(&self, node: NodeId) -> Option<[Ty; 2]> {
        Some([self.oracle.retyper.own(node)?, self.oracle.retyper.wanted(node)?])
    }

    fn conflict(&self, node: NodeId) -> Option<Conflict> {
        let [own, wanted] = self.sides(node)?;
        Conflict::between(self.graph(), own, wanted)
    }

    /// The place that is blamed, or a part of it, if the types differ there; or else where they differ nearest their top.
    fn meeting_point(&mut self, suspects: &[NodeId], last: NodeId) -> Option<NodeId> {
        let told = self.told();
        let first_own = self.oracle.nodes[self.oracle.first_own..].iter().min().copied();
        let places = told.into_iter().filter_map(|node| {
            self.oracle.with_only(self.joins, &[node]).ok()?;
            let depth = self.conflict(node)?.path.len();
            let rank = suspects.iter().position(|&suspect| suspect == node).unwrap_or(usize::MAX);
            let is_near = suspects.first().is_some_and(|&first| self.outline.is_about(first, node));
            let is_blamed =
                rank == 0 && !self.outline.is_applied(node) && (depth <= 1 || !self.is_relay(node));
            Some((
                !is_blamed,
                !is_near,
                Some(node) < first_own,
                self.is_relay(node),
                depth,
                rank,
                node != last,
                node,
            ))
        });
        places.min().map(|(.., node)| node)
    }

    /// Whether a node only hands on the type of a part of it, so that little can be said of it.
    fn is_relay(&self, node: NodeId) -> bool {
        match self.outline.form(node) {
            Form::Let(..) | Form::Bound(_) | Form::Fun { implicit: true, .. } => true,
            _ => {
                use Construct::{Guard, If, Or, Sequence, Try};
                matches!(self.outline.construct(node), Some(If | Sequence | Guard | Try | Or))
            }
        }
    }

    fn mismatch(&mut self, meeting: NodeId) -> Option<Story> {
        self.oracle.with_only(self.joins, &[meeting]).ok()?;
        let conflict = self.conflict(meeting)?;
        let mut headline = self.headline(meeting, &conflict)?;
        let sliced_types = headline.0.clone();
        let is_small = |graph, ty| parts(graph, ty).count() <= LARGEST_WHOLE_TYPE;
        if self.oracle.with_cuts(&[(meeting, Cut::Loose)]).is_ok()
            && let Some(whole) = self.conflict(meeting).filter(|whole| whole.heads == conflict.heads)
            && self.sides(meeting)?.into_iter().all(|ty| is_small(self.graph(), ty))
        {
            headline = self.headline(meeting, &whole)?;
        }
        let mut chains = self.chains(meeting, &conflict);
        for (side, ty) in sliced_types.into_iter().enumerate() {
            chains[side].push(Line { node: meeting, ty, is_wanted: side == 1 });
        }
        let (types, parts) = headline;
        Some(Story { meeting, types, plot: Plot::Mismatch { heads: conflict.heads, parts, chains } })
    }

    fn headline(&self, meeting: NodeId, conflict: &Conflict) -> Option<([String; 2], Option<[String; 2]>)> {
        let show = |types: [Ty; 2]| types.map(|ty| self.show(ty));
        Some((show(self.sides(meeting)?), (!conflict.path.is_empty()).then(|| show(conflict.parts))))
    }

    fn chains(&mut self, meeting: NodeId, conflict: &Conflict) -> [Vec<Line>; 2] {
        let mut chains = [Vec::new(), Vec::new()];
        let told = self.told();
        for &node in told.iter().filter(|&&node| node != meeting) {
            let is_solved = self.oracle.with_only(self.joins, &[meeting, node]).is_ok();
            let Some(ends) = self.sides(meeting).filter(|_| is_solved) else { continue };
            let side = match ends.map(|ty| head_at(self.graph(), ty, &conflict.path).is_some()) {
                [false, true] => 0,
                [true, false] => 1,
                _ => continue,
            };
            let count = |ty| {
                parts(self.graph(), ty)
                    .filter(|&it| head(self.graph(), it) == Some(conflict.heads[side]))
                    .count()
            };
            // The further a join is from the constructor's source, the more subterms still have it.
            let others = told.iter().filter(|&&other| other != node);
            let distance: usize = others.filter_map(|&other| self.oracle.retyper.own(other)).map(count).sum();
            let line = self.sides(node).and_then(|[own, wanted]| {
                (count(own) != count(wanted)).then(|| self.line(node, count(wanted) > count(own)))?
            });
            chains[side].extend(line.map(|line| (distance, line)));
        }
        chains.map(|mut chain| {
            chain.shared_sort_by_key(|&(distance, _)| distance);
            let lines = chain.into_iter().enumerate();
            let worth_telling = lines.filter(|(at, (_, line))| *at == 0 || !self.is_relay(line.node));
            ends_of(worth_telling.map(|(_, (_, line))| line).collect(), LONGEST_CHAIN)
        })
    }

    /// What to say of a node that is cut off. A function that passes a type on is told by its own type.
    fn line(&self, node: NodeId, is_wanted: bool) -> Option<Line> {
        let [own, wanted] = self.sides(node)?;
        let is_applied = self.outline.is_applied(node);
        if is_applied && head(self.graph(), own).is_some() && self.outline.call(node).is_some() {
            return None;
        }
        let variables: Vec<_> =
            parts(self.graph(), own).filter(|&part| self.graph().is_variable(part)).collect();
        let passes_on = (0..variables.len()).any(|nth| variables[..nth].contains(&variables[nth]));
        let is_wanted = is_wanted && !(is_applied && passes_on);
        Some(Line { node, ty: self.show(if is_wanted { wanted } else { own }), is_wanted })
    }

    /// The slice has only some of a row's fields, which would mislead. So rows are shown as the whole phrase has them.
    fn knot_of_rows(&mut self, meeting: NodeId) -> Option<Story> {
        self.outline.kernel.first_row?;
        self.oracle.with_cuts(&[(meeting, Cut::Loose)]).ok()?;
        self.knot_in_hand(meeting)
            .filter(|story| matches!(story.plot, Plot::Knot { difference: Some(_), .. }))
    }

    fn knot(&mut self, meeting: NodeId) -> Option<Story> {
        self.oracle.with_only(self.joins, &[meeting]).ok()?;
        self.knot_in_hand(meeting)
    }

    fn knot_in_hand(&mut self, meeting: NodeId) -> Option<Story> {
        let sides = self.sides(meeting)?;
        let mut names = Canonical::default();
        let types = sides.map(|ty| self.show_naming(ty, &mut names));
        let told = self.told().into_iter().filter(|&node| node != meeting && !self.is_relay(node));
        let is_partial = |&node: &NodeId| self.outline.is_applied(node) && self.outline.call(node).is_some();
        let variables = |ty| parts(self.graph(), ty).filter(|&part| self.graph().is_variable(part));
        let in_question: Vec<_> = sides.into_iter().flat_map(variables).collect();
        let is_measured = |ty| parts(self.graph(), ty).any(|part| self.graph().is_dimension(part));
        let is_about_units = sides.into_iter().any(is_measured);
        let is_about = |&node: &NodeId| {
            self.oracle.retyper.own(node).is_some_and(|ty| {
                is_about_units && is_measured(ty) || variables(ty).any(|it| in_question.contains(&it))
            })
        };
        let nodes =
            ends_of(told.filter(|node| !is_partial(node)).filter(is_about).collect(), LONGEST_CYCLE - 1);
        let mut lines = Vec::new();
        for node in nodes {
            let ty = self.show_naming(self.oracle.retyper.own(node)?, &mut names);
            lines.push(Line { node, ty, is_wanted: false });
        }
        lines.push(Line { node: meeting, ty: types[1].clone(), is_wanted: true });
        let Err(SolveError::Clash(clash)) = self.oracle.retyper.unify(meeting, sides.into()) else {
            return None;
        };
        let (one, other) = clash.parts;
        let parts = if self.graph().is_variable(other) { [other, one] } else { [one, other] };
        let are_dimensions = parts.iter().any(|&part| self.graph().is_dimension(part));
        let needs_root = are_dimensions
            .then(|| self.graph().dimension_at(&[(one, 1), (other, -1)], Graph::END).ok())
            .flatten()
            .map(|quotient| quotient.factors.iter().any(|factor| self.graph().is_variable(factor.base)));
        let (graph, kernel) = (self.graph(), self.outline.kernel);
        let rows = graph
            .row(one, Graph::END)
            .zip(graph.row(other, Graph::END))
            .filter(|_| graph.are_rows(one, other));
        let difference =
            rows.and_then(|(one, other)| one.union(&other, &kernel.types, kernel.closes_row(meeting)).err());
        let parts = parts.map(|ty| self.show_naming(ty, &mut names));
        Some(Story {
            meeting,
            types,
            plot: Plot::Knot { is_cycle: clash.occurs, needs_root, difference, parts, lines },
        })
    }

    /// With `_` for a variable that occurs once.
    fn show(&self, ty: Ty) -> String {
        let (all, mut names) = (parts(self.graph(), ty).collect::<Vec<_>>(), Canonical::default());
        self.printer().text(ty, &mut |variable| match all.iter().filter(|&&part| part == variable).count() {
            1 => "_".into(),
            _ => self.name(variable, &mut names),
        })
    }

    fn show_naming(&self, ty: Ty, names: &mut Canonical) -> String {
        self.printer().text(ty, &mut |variable| self.name(variable, names))
    }

    fn name(&self, variable: Ty, names: &mut Canonical) -> String {
        let name = names.name(self.notation, variable);
        if self.oracle.retyper.is_equality_variable(variable) {
            equality_name(self.notation, name)
        } else {
            name
        }
    }

    fn printer(&self) -> Printer<'_> {
        let (graph, types, notation) = (self.graph(), &self.oracle.kernel.types, self.notation);
        Printer {
            graph,
            types,
            notation,
            moment: Graph::END,
            size: Size::Within(LARGEST_TYPE),
            abbreviations: Abbreviations::Kept,
            offset: self.oracle.kernel.nodes[self.oracle.nodes[self.oracle.first_own]].span.end,
        }
    }
}

/// The first item, and as many of the last as make `most` in all.
fn ends_of<T>(mut items: Vec<T>, most: usize) -> Vec<T> {
    if items.len() > most {
        items.drain(1..=items.len() - most);
    }
    items
}
