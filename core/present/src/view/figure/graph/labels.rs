//! What the type graph says: the text of its nodes, and its caption.

use super::super::measure::counted;
use super::super::model::{FigureNode, NodeRole};
use super::super::outline::REPLACING;
use super::subgraph::{Member, Subgraph};
use crate::explain::{Scene, math, rich};
use crate::kernel::TypeId;
use crate::types::{Level, Moment, Ty, View};
use crate::view::{Mark, Rich};
use crate::{Algorithm, Notation};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

impl Scene<'_> {
    pub(super) fn member_node(&self, member: Member, since: Moment) -> FigureNode {
        let mut node = match member {
            Member::Name(name) => FigureNode {
                description: rich!["the name ", self.entry(name)],
                range: Some(self.analysis.offsets.range(self.kernel.binders[name].span)),
                ..FigureNode::new(
                    self.ruler(),
                    REPLACING | name.0,
                    NodeRole::Name,
                    vec![rich![self.binder(name)]],
                )
            },
            Member::Type(ty) => match self.graph().view(ty) {
                View::Apply(head, _) => {
                    let symbol = rich![math(self.head_symbol(head))];
                    let description = rich!["the constructor ", symbol.clone(), " of ", self.ty(ty)];
                    FigureNode {
                        description,
                        ..FigureNode::new(self.ruler(), ty.0, NodeRole::Constructor, vec![symbol])
                    }
                }
                _ => self.variable_node(ty),
            },
        };
        node.made_at = node.made_at.or(Some(since));
        node
    }

    fn head_symbol(&self, head: TypeId) -> String {
        match (head, self.notation()) {
            (TypeId::ARROW, _) => "→".into(),
            _ if self.kernel.types.label_of(head).is_some() => {
                format!("{}→", self.kernel.types.constructors[head].name)
            }
            (TypeId::TUPLE, _) => "×".into(),
            (TypeId::SUM, Notation::Textbook) => "+".into(),
            _ => self.printer(self.graph(), self.moment).head_name(head),
        }
    }

    fn variable_node(&self, ty: Ty) -> FigureNode {
        let mut node = FigureNode::new(self.ruler(), ty.0, NodeRole::Unknown, vec![self.own(ty)]);
        let variable = node.lines[0][0].variable;
        (node.range, node.made_at) = (variable.map(|it| it.origin), variable.map(|it| it.made_at));
        let level = self.shown_level(ty);
        let state = match level {
            _ if self.graph().resolve_at(ty, self.moment) != ty => rich![", linked to ", self.ty(ty)],
            None => Rich::new(),
            Some(level) => {
                let depth = level.0.saturating_sub(Level::TOP.0);
                let (badge, words) = match level {
                    Level::GENERIC => ("∀".into(), ", quantified".into()),
                    _ => (depth.to_string(), format!(", at level {depth}")),
                };
                node.set_badge(badge);
                node.mark =
                    if self.before().shown_level(ty) == Some(level) { Mark::Plain } else { Mark::Changed };
                rich![words]
            }
        };
        node.description = rich!["the variable ", self.own(ty), state];
        node
    }

    /// Only J and the constraint solver generalise by levels.
    fn has_levels(&self) -> bool {
        matches!(self.inference.algorithm, Algorithm::J | Algorithm::Constraints)
            && self.inference.rules.features().has_schemes
    }

    fn shown_level(&self, variable: Ty) -> Option<Level> {
        self.has_levels().then(|| self.graph().level_at(variable, self.moment))
    }

    pub(super) fn graph_omission(
        &self,
        subgraph: &Subgraph,
        is_result: bool,
        is_cut: bool,
    ) -> Option<String> {
        let whole = self.outcome().start.steps + 1..=self.outcome().end.steps;
        let part = (!is_result && subgraph.steps != whole).then(|| {
            format!(
                "Only the nodes of steps {} to {} are drawn.",
                subgraph.steps.start(),
                subgraph.steps.end()
            )
        });
        let cut = is_cut.then(|| "Parts marked … are left out.".into());
        part.into_iter().chain(cut).reduce(|part, cut| format!("{part} {cut}"))
    }

    pub(super) fn graph_caption(&self, subgraph: &Subgraph, is_result: bool) -> Rich {
        let subject = match self.step().filter(|_| !is_result && !self.is_finished()) {
            Some(step) => {
                self.node_type(step.node).map(|ty| (rich!["The type of ", self.term(step.node)], ty))
            }
            None => self.results().first().map(|&(name, ty)| {
                (
                    name.map_or(rich!["The program's type"], |name| rich!["The type of ", self.binder(name)]),
                    ty,
                )
            }),
        };
        let sizes = subject.map(|(words, ty)| {
            let (nodes, as_tree) = self.sizes(ty);
            rich![words, " has ", counted(nodes, "node"), " as a graph, and ", as_tree, " as a tree."]
        });
        let nothing = subgraph
            .members
            .iter()
            .all(|&(_, since)| since > self.moment)
            .then_some("There are no types yet.");
        let levels = self.has_levels().then_some(" A number is a level; ∀ is generic.");
        let arcs =
            self.inference.rules.subsumes().then_some(" A constraint is an arrow from subtype to supertype.");
        let key = nothing.is_none().then(|| rich![" Shaded nodes are one type.", arcs, levels]);
        rich![sizes, nothing, key]
    }

    /// How many nodes a type has, and in words how many it has when nothing is shared.
    fn sizes(&self, ty: Ty) -> (usize, String) {
        let resolve = |ty: &Ty| self.graph().resolve_at(*ty, self.moment);
        // A node has no size while the walk is inside it, so meeting it again there shows a cycle.
        let mut sizes: FxHashMap<Ty, Option<u64>> = FxHashMap::default();
        let mut pending = vec![(resolve(&ty), false)];
        while let Some((next, is_left)) = pending.pop() {
            let mut parts = self.graph().arguments(next).iter().map(resolve);
            if is_left {
                let size = parts.try_fold(1, |sum: u64, part| Some(sum.saturating_add(sizes[&part]?)));
                sizes.insert(next, size);
            } else if let Entry::Vacant(unseen) = sizes.entry(next) {
                unseen.insert(None);
                pending.push((next, true));
                pending.extend(parts.map(|part| (part, false)));
            }
        }
        let words = match sizes[&resolve(&ty)] {
            None => "infinitely many".into(),
            Some(u64::MAX) => "more than 10¹⁹".into(),
            Some(size) => in_thousands(size),
        };
        (sizes.len(), words)
    }
}

fn in_thousands(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", in_thousands(number / 1000), number % 1000),
    }
}
