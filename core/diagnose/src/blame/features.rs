//! A suspect as a row of small numbers. A name that ends in `_kind` is a class; the others are amounts.

use super::Suspect;
use super::classes::{of_head, seat, term};
use super::evidence::{Evidence, Trial};
use crate::kernel::{BinderId, Construct, Form, NodeId, Origin, Place};
use crate::outline::Call;

const MOST_USES: usize = 20;

#[derive(Default)]
pub struct Features(pub Vec<(&'static str, u8)>);

impl Features {
    /// The search starts at the place where the feature is likely to be.
    pub fn get(&self, name: &str, likely: usize) -> u8 {
        let mut all = self.0.get(likely).into_iter().chain(&self.0);
        all.find(|(known, _)| *known == name).map_or(0, |&(_, value)| value)
    }

    fn put(&mut self, name: &'static str, value: impl Into<usize>) {
        self.0.push((name, value.into().min(63) as u8));
    }
}

/// How two amounts compare: 4 if they are equal, and at most 4 either way.
fn difference(one: usize, other: usize) -> usize {
    (4 + one).saturating_sub(other).min(8)
}

/// In tenths.
fn share(part: usize, whole: usize) -> usize {
    10 * part / whole.max(1)
}

impl Evidence<'_> {
    pub fn features(&self, Suspect { node, span }: Suspect) -> Features {
        let mut features = Features::default();
        features.put("is_operator", span != self.outline.span(node));
        self.of_syntax(node, &mut features);
        self.of_slice(node, &mut features);
        self.of_trials(node, &mut features);
        self.of_call(node, &mut features);
        self.of_names(node, &mut features);
        self.of_hint(node, &mut features);
        features
    }

    fn trial(&self, node: Option<NodeId>) -> Trial {
        node.and_then(|node| self.trials.get(&node)).copied().unwrap_or_default()
    }

    fn is_in_slice(&self, node: NodeId) -> bool {
        self.slice.joins.contains(&node)
    }

    fn parts(&self, node: NodeId) -> Vec<NodeId> {
        match self.outline.call(node) {
            Some(Call { head, arguments, .. }) => [&[head], &arguments[..]].concat(),
            None => self.outline.kernel.children(node),
        }
    }

    fn of_syntax(&self, node: NodeId, features: &mut Features) {
        let outline = self.outline;
        let parent = outline.written_parent(node);
        let parts = self.parts(node);
        let siblings = parent.map_or(Vec::new(), |parent| self.parts(parent));
        let nth = siblings.iter().position(|&sibling| sibling == node).unwrap_or(0);
        let neighbour = siblings.get(if nth == 0 { 1 } else { nth - 1 }).copied();
        features.put("term_kind", term(outline, Some(node)) as u8);
        features.put("seat_kind", seat(outline, Some(node)) as u8);
        features.put("parent_kind", term(outline, parent) as u8);
        features.put("parent_seat_kind", seat(outline, parent) as u8);
        features.put("first_part_kind", term(outline, parts.first().copied()) as u8);
        features.put("last_part_kind", term(outline, parts.last().copied()) as u8);
        features.put("neighbour_kind", term(outline, neighbour) as u8);
        features.put("size", self.order[&node].1);
        features.put("parent_size", parent.map_or(0, |parent| self.order[&parent].1));
        features.put("parts", parts.len());
        features.put("nth", nth);
        features.put("later_siblings", siblings.len().saturating_sub(nth + 1));
        let home = self.home(node);
        let definition =
            outline.ancestors(node).find(|&it| matches!(outline.kernel.nodes[it].place, Place::Value(..)));
        features
            .put("is_in_local_definition", definition.is_some_and(|it| outline.kernel.parent(it).is_some()));
        features.put("is_in_failed_phrase", self.position(node) >= self.first_own);
        features.put("home_size", self.order[&home].1 / 2);
        features.put("depth_in_home", outline.ancestors(node).take_while(|&it| it != home).take(63).count());
        let twins = self.suspects.iter().filter(|&&other| outline.text(other) == outline.text(node));
        features.put("twins", twins.count());
    }

    /// The innermost function or defined value around a node.
    fn home(&self, node: NodeId) -> NodeId {
        let is_home = |&it: &NodeId| {
            matches!(self.outline.form(it), Form::Fun { .. }) || self.outline.kernel.parent(it).is_none()
        };
        self.outline.ancestors(node).find(is_home).unwrap_or(node)
    }

    fn of_slice(&self, node: NodeId, features: &mut Features) {
        let joins = &self.slice.joins;
        let within = |outer| joins.iter().filter(|&&join| self.contains(outer, join)).count();
        let parent = self.outline.written_parent(node);
        features.put("is_in_slice", self.is_in_slice(node));
        features.put("parent_is_in_slice", parent.is_some_and(|parent| self.is_in_slice(parent)));
        features
            .put("parts_in_slice", self.parts(node).into_iter().filter(|&it| self.is_in_slice(it)).count());
        features.put("slice_size", joins.len());
        features.put("slice_within", within(node));
        features.put("slice_share", share(within(node), joins.len()));
        features.put("slice_share_of_parent", share(parent.map_or(0, within), joins.len()));
        features.put("slice_share_of_home", share(within(self.home(node)), joins.len()));
        let earlier = joins.iter().filter(|&&join| self.position(join) < self.position(node)).count();
        features.put("slice_before", earlier);
        features.put("slice_after", joins.len() - earlier);
        let failure = self.failure();
        features.put("is_failure", node == failure);
        features.put("holds_failure", self.contains(node, failure));
        features.put("parent_holds_failure", parent.is_some_and(|parent| self.contains(parent, failure)));
        features.put("failure_kind", term(self.outline, Some(failure)) as u8);
        features.put("failure_seat_kind", seat(self.outline, Some(failure)) as u8);
        let [one, other] = self.slice.heads.map(of_head);
        features.put("clash_low_kind", one.min(other));
        features.put("clash_high_kind", one.max(other));
    }

    fn of_trials(&self, node: NodeId, features: &mut Features) {
        let (trial, parent) = (self.trial(Some(node)), self.trial(self.outline.written_parent(node)));
        let mends = |&node: &NodeId| self.trial(Some(node)).helps;
        let (menders, smallest) = (&self.menders, &self.smallest_menders);
        let least_left = self.trials.values().map(|it| it.left_if_hole).min().unwrap_or(0);
        features.put("helps", trial.helps);
        features.put("advances", trial.advances);
        features.put("failures", self.failures.len());
        features.put("failures_within", self.failures.iter().filter(|&&it| self.contains(node, it)).count());
        features.put("failures_left", trial.left_if_hole);
        features.put("failures_above_least", trial.left_if_hole.saturating_sub(least_left));
        features.put("failures_mended", difference(self.failures.len(), trial.left_if_hole));
        features.put("failures_inside", trial.left_if_loose.saturating_sub(trial.left_if_hole));
        features.put("parent_helps", parent.helps);
        features.put("parent_mends_more", trial.left_if_hole.saturating_sub(parent.left_if_hole));
        features.put("parent_failures_inside", parent.left_if_loose.saturating_sub(parent.left_if_hole));
        let part = self.parts(node).into_iter().rfind(mends);
        let inner = self.trial(part);
        features.put("mending_part_kind", term(self.outline, part) as u8);
        features.put("mending_part_seat_kind", seat(self.outline, part) as u8);
        features.put("mending_part_own_kind", inner.own.kind);
        features.put("mending_part_wanted_kind", inner.wanted.kind);
        features.put("mending_part_conflict_depth", inner.conflict.unwrap_or_default().0);
        features.put("mends_more_than_part", inner.left_if_hole.saturating_sub(trial.left_if_hole));
        features.put("parts_that_mend", self.parts(node).into_iter().filter(mends).count());
        features.put("menders", menders.len());
        features.put("smallest_menders", smallest.len());
        features.put("is_smallest_mender", smallest.contains(&node));
        features
            .put("smallest_menders_within", smallest.iter().filter(|&&it| self.contains(node, it)).count());
        let later = smallest.iter().filter(|&&it| self.position(it) > self.position(node));
        features.put("smallest_menders_after", later.count());
        features.put("own_kind", trial.own.kind);
        features.put("own_size", trial.own.size);
        features.put("own_arity", trial.own.arity);
        features.put("own_variables", trial.own.variables);
        features.put("wanted_kind", trial.wanted.kind);
        features.put("wanted_size", trial.wanted.size);
        features.put("wanted_variables", trial.wanted.variables);
        features.put("arity_difference", difference(trial.own.arity, trial.wanted.arity));
        features.put("size_difference", difference(trial.own.size, trial.wanted.size));
        let (depth, [own, wanted]) = trial.conflict.unwrap_or_default();
        features.put("conflict_depth", depth);
        features.put("conflict_own_kind", own);
        features.put("conflict_wanted_kind", wanted);
        features.put("arguments_short", trial.arguments_short);
        features.put("parent_own_kind", parent.own.kind);
        features.put("parent_wanted_kind", parent.wanted.kind);
        features.put("parent_conflict_depth", parent.conflict.unwrap_or_default().0);
        features.put("parent_arguments_short", parent.arguments_short);
        features.put("fitting_names", trial.fitting_names);
        features.put("returns_anything", trial.returns_anything);
        let definitions = || menders.iter().map(|&it| self.trial(Some(it)).definition);
        let fewest = definitions().map(|it| it.variables).min().unwrap_or(0);
        let least = definitions().map(|it| it.size).min().unwrap_or(0);
        features.put("extra_variables", trial.definition.variables.saturating_sub(fewest));
        features.put("extra_type_size", trial.definition.size.saturating_sub(least));
    }

    /// Of the call that the node is, or else the one that it is a part of.
    fn of_call(&self, node: NodeId, features: &mut Features) {
        let call = self.outline.call(node).or_else(|| self.outline.call_around(node));
        let (head, given) =
            (call.as_ref().map(|call| call.head), call.map_or(0, |call| call.arguments.len()));
        let written = head.and_then(|head| self.outline.value_of(self.outline.used_name(head)?));
        let taken = written.map_or(self.trial(head).own.arity, |value| self.outline.parameter_count(value));
        features.put("callee_kind", term(self.outline, head) as u8);
        features.put("arguments", given);
        features.put("argument_surplus", if taken == 0 { 4 } else { difference(given, taken) });
        features.put("callee_variables", self.trial(head).own.variables);
        let binder = head.and_then(|head| self.outline.used_name(head));
        let uses = binder.and_then(|binder| self.uses.get(&binder)).into_iter().flatten().take(MOST_USES);
        let form = |head: NodeId| {
            let arguments = self.outline.call_around(head).filter(|call| call.head == head)?.arguments;
            let width = |argument| match self.outline.primitive(argument) {
                Some((Construct::Tuple, parts)) => parts.len(),
                _ => 1,
            };
            Some(arguments.into_iter().map(width).collect::<Vec<_>>())
        };
        let (alike, unlike): (Vec<NodeId>, _) = uses.partition(|&&it| form(it) == head.and_then(form));
        features.put("calls_alike", alike.len());
        features.put("calls_unlike", unlike.len());
    }

    fn of_hint(&self, node: NodeId, features: &mut Features) {
        let (outline, site) = (self.outline, self.hint.and_then(|hint| hint.site));
        let relation = site.map_or(0, |site| match () {
            () if site.node == node => 1,
            () if outline.written_parent(node) != Some(site.node) => {
                4 + u8::from(self.contains(node, site.node))
            }
            () => {
                let span = outline.grouped(node);
                2 + u8::from(span.start <= site.edited.end && site.edited.start <= span.end)
            }
        });
        features.put("mistake_kind", site.map_or(0, |site| 1 + site.guesser));
        features.put("mistake_relation_kind", relation);
        features.put("has_fix", self.hint.is_some_and(|hint| hint.fix.is_some()));
    }

    fn of_names(&self, node: NodeId, features: &mut Features) {
        let outline = self.outline;
        let uses = |binder: BinderId| self.uses.get(&binder).map_or(&[][..], Vec::as_slice);
        let head = outline.call(node).map_or(node, |call| call.head);
        let all = outline.used_name(head).map_or(&[][..], uses);
        features.put("uses", all.len());
        features.put("uses_in_slice", all.iter().filter(|&&it| self.is_in_slice(it)).count());
        features.put("uses_that_mend", all.iter().filter(|&&it| self.trial(Some(it)).helps).count());
        features
            .put("earlier_uses", all.iter().filter(|&&it| self.position(it) < self.position(head)).count());
        let names: Vec<_> = self.local_names(node).collect();
        let age = outline.used_name(head).and_then(|binder| names.iter().position(|&name| name == binder));
        features.put("name_age", age.map_or(0, |age| age + 1));
        let unused = || names.iter().filter(|&&name| uses(name).is_empty());
        features.put("unused_names", unused().count());
        let is_parameter = |&&name: &&BinderId| outline.kernel.binders[name].origin == Origin::Parameter;
        features.put("unused_parameters", unused().filter(is_parameter).count());
        let nearest = names.iter().position(|&name| uses(name).is_empty());
        features.put("nearest_unused_name", nearest.map_or(0, |age| age + 1));
    }
}
