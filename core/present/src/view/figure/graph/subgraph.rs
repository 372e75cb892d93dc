//! Which nodes of the type graph are drawn. A phrase's steps are cut into stretches that involve few
//! enough nodes, and one layout serves a whole stretch. A small phrase is a single stretch.

use crate::arena::ids;
use crate::explain::Scene;
use crate::kernel::{BinderId, Form};
use crate::log::{EquationId, Event, Part};
use crate::types::{Label, Moment, Ty};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;
use std::ops::RangeInclusive;

/// A stretch has at most this many nodes and steps.
const MOST_NODES: usize = 64;
const MOST_STEPS: Moment = 400;
/// If a phrase needs several, each is kept to about this many, which can be taken in at a glance.
const FEW_NODES: usize = 28;
/// One type, drawn alone, may have more.
const MOST_IN_RESULT: usize = 160;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Member {
    Type(Ty),
    Name(BinderId),
}

pub struct Subgraph {
    pub steps: RangeInclusive<Moment>,
    /// Links that were made up to this step are followed, not drawn.
    pub settled: Moment,
    /// Each with the step from which it is drawn.
    pub members: Vec<(Member, Moment)>,
    pub equations: Vec<EquationId>,
    places: FxHashMap<Member, usize>,
    room: usize,
}

#[derive(Clone, Copy)]
enum Mention {
    Member(Member),
    Equation(EquationId),
    /// A node is linked to another. No equation has that as a side if the node is a dimension.
    Link(Ty, Ty),
}

impl Subgraph {
    fn new(steps: RangeInclusive<Moment>, settled: Moment, room: usize) -> Subgraph {
        Subgraph {
            steps,
            settled,
            members: Vec::new(),
            equations: Vec::new(),
            places: FxHashMap::default(),
            room,
        }
    }

    /// Where a type is among the members, if there was room for it.
    pub fn place(&self, scene: &Scene, ty: Ty) -> Option<usize> {
        self.places.get(&Member::Type(scene.graph().resolve_at(ty, self.settled))).copied()
    }

    /// Adds what a step mentions and all that it leads to, nearest first. Says whether there was room.
    fn admit(&mut self, scene: &Scene, moment: Moment, mentions: &[Mention]) -> bool {
        let (graph, mut waiting) = (scene.graph(), VecDeque::new());
        for &mention in mentions {
            match mention {
                Mention::Member(member) => waiting.push_back(member),
                Mention::Link(from, to) => {
                    waiting.extend(self.places.contains_key(&Member::Type(from)).then_some(Member::Type(to)));
                }
                Mention::Equation(id) => {
                    let equation = &scene.log().equations[id];
                    self.equations.extend(Some(id).filter(|id| !self.equations.contains(id)));
                    waiting.extend([equation.left, equation.right].map(Member::Type));
                }
            }
        }
        while let Some(mut member) = waiting.pop_front() {
            if let Member::Type(ty) = &mut member {
                *ty = graph.resolve_at(*ty, self.settled);
            }
            if self.places.contains_key(&member) {
                continue;
            }
            if self.members.len() == self.room {
                return false;
            }
            self.places.insert(member, self.members.len());
            self.members.push((member, moment));
            let (parts, target) = match member {
                Member::Name(name) => (&[][..], scene.at(moment).scheme_of(name).map(|scheme| scheme.body)),
                Member::Type(ty) => (graph.arguments(ty), graph.link_at(ty, moment).map(|link| link.0)),
            };
            waiting.extend(target.iter().chain(parts).map(|&ty| Member::Type(ty)));
        }
        true
    }
}

impl Scene<'_> {
    /// The phrase's own names and their types, as they are now.
    pub(super) fn result_subgraph(&self) -> Subgraph {
        let mut subgraph = Subgraph::new(self.moment..=self.moment, self.moment, MOST_IN_RESULT);
        let names = self.results().into_iter().map(|(name, ty)| name.map_or(Member::Type(ty), Member::Name));
        subgraph.admit(self, self.moment, &names.map(Mention::Member).collect::<Vec<_>>());
        subgraph
    }

    /// The types that the phrase is to find, as far as it has them, each with its name.
    pub(super) fn results(&self) -> Vec<(Option<BinderId>, Ty)> {
        let Some(definition) = self.top_definition().map(|id| &self.kernel.definitions[id]) else {
            return Vec::new();
        };
        let named = definition.binders().filter(|&name| !self.kernel.binders[name].name.is_empty());
        let named: Vec<_> = named.filter_map(|name| Some((Some(name), self.scheme_of(name)?.body))).collect();
        let value = self.node_type(definition.bindings[0].value).filter(|_| named.is_empty());
        value.map_or(named, |ty| vec![(None, ty)])
    }

    /// The stretch that this step is in.
    pub(super) fn stretch_subgraph(&self) -> Subgraph {
        let subgraph = self.stretch_within(MOST_NODES);
        let is_whole = subgraph.steps == (self.outcome().start.steps + 1..=self.outcome().end.steps);
        if is_whole { subgraph } else { self.stretch_within(FEW_NODES) }
    }

    fn stretch_within(&self, most: usize) -> Subgraph {
        let start = self.outcome().start.steps;
        let first = start + 1 + (self.moment.max(start + 1) - start - 1) / MOST_STEPS * MOST_STEPS;
        let last = self.outcome().end.steps.min(first + MOST_STEPS - 1);
        let mentions = self.mentions(first..=last);
        let mut subgraph = Subgraph::new(first..=last, first - 1, MOST_NODES);
        for (moment, mentions) in (first..).zip(&mentions) {
            let before = (subgraph.members.len(), subgraph.equations.len());
            let fits = subgraph.admit(self, moment, mentions) && subgraph.members.len() <= most.max(before.0);
            if fits || moment == *subgraph.steps.start() {
                continue;
            }
            if moment > self.moment {
                subgraph.members.truncate(before.0);
                subgraph.equations.truncate(before.1);
                subgraph.places.retain(|_, place| *place < before.0);
                return Subgraph { steps: *subgraph.steps.start()..=moment - 1, ..subgraph };
            }
            subgraph = Subgraph::new(moment..=last, moment - 1, MOST_NODES);
            subgraph.admit(self, moment, mentions);
        }
        subgraph
    }

    /// What each of some steps is about.
    fn mentions(&self, steps: RangeInclusive<Moment>) -> Vec<Vec<Mention>> {
        let mut mentions = vec![Vec::new(); steps.clone().count()];
        let mut add = |moment: Moment, mention| {
            if steps.contains(&moment) {
                mentions[(moment - steps.start()) as usize].push(mention);
            }
        };
        let (start, end, log) = (self.outcome().start, self.outcome().end, self.log());
        for id in ids(start.equation..end.equation) {
            add(log.equations[id].rewritten_at, Mention::Equation(id));
            add(log.equations[id].made_at, Mention::Equation(id));
        }
        for ty in self.graph().variables_among(start.ty..end.ty).chain(self.weak().keys().copied()) {
            self.graph()
                .link_at(ty, *steps.end())
                .into_iter()
                .for_each(|(to, at)| add(at, Mention::Link(ty, to)));
        }
        let mut add_member = |moment, member| add(moment, Mention::Member(member));
        for node in
            self.top_definition().into_iter().flat_map(|id| ids(self.kernel.definitions[id].nodes.clone()))
        {
            let typing = &self.inference.typing;
            typing.node_history(node).for_each(|(ty, since)| add_member(since, Member::Type(ty)));
            let Form::Bound(name) = self.kernel.nodes[node].form else { continue };
            for scheme in typing.binder_history(name) {
                let member = if self.needs_tag(name, scheme.body) {
                    Member::Name(name)
                } else {
                    Member::Type(scheme.body)
                };
                add_member(scheme.since, member);
                add_member(scheme.generalized_at, member);
            }
        }
        for item in ids(start.item..end.item).map(|id| &log.formula[id]) {
            if let Part::Equal(left, right) = item.part {
                [left, right].into_iter().for_each(|side| add_member(item.made_at, Member::Type(side)));
            }
        }
        for moment in steps.clone() {
            if let Some(&Event::Equations { ty, .. }) = self.at(moment).step().map(|step| &step.event) {
                add_member(moment, Member::Type(ty));
            }
        }
        mentions
    }

    /// ⟦x⟧ says for itself whose type it is. A tag cannot follow a name that is given several types in turn.
    fn needs_tag(&self, name: BinderId, ty: Ty) -> bool {
        self.inference.typing.binder_history(name).count() == 1
            && !self.variable(ty).is_some_and(|variable| matches!(variable.label, Label::Name(..)))
    }
}
