//! A suspect as a row of named classes and small amounts.

use super::classes::{of_head, seat, term};
use super::is_sure;
use crate::evidence::{Evidence, Suspect};
use crate::fixes::Hint;
use crate::kernel::{BinderId, Construct, Form, NodeId, Origin, Place, Span};
use crate::outline::Call;

const MOST_USES: usize = 20;

#[derive(Clone, Copy)]
pub enum Value {
    Amount(u8),
    Class(&'static str),
}

#[derive(Default)]
pub struct Features(pub Vec<(&'static str, Value)>);

impl Features {
    /// The search starts at the place where the feature is likely to be.
    pub fn get(&self, name: &str, likely: usize) -> Option<Value> {
        let mut all = self.0.get(likely).into_iter().chain(&self.0);
        all.find(|(known, _)| *known == name).map(|&(_, value)| value)
    }

    fn put(&mut self, name: &'static str, amount: impl Into<usize>) {
        self.0.push((name, Value::Amount(amount.into().min(63) as u8)));
    }

    fn class(&mut self, name: &'static str, class: &'static str) {
        self.0.push((name, Value::Class(class)));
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
    pub fn features(&self, Suspect { node, span }: Suspect, hints: &[Hint]) -> Features {
        let mut features = Features::default();
        features.put("is_operator", Some(span) == self.outline.operator_span(node));
        features.put("is_pattern", self.outline.is_pattern(node));
        self.of_syntax(node, &mut features);
        self.of_slice(node, &mut features);
        self.of_trials(node, &mut features);
        self.of_call(node, &mut features);
        self.of_names(node, &mut features);
        self.of_agreement(node, &mut features);
        of_hints(span, hints, &mut features);
        features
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
        features.class("term_kind", term(outline, Some(node)));
        features.class("seat_kind", seat(outline, Some(node)));
        features.class("parent_kind", term(outline, parent));
        features.class("parent_seat_kind", seat(outline, parent));
        features.class("first_part_kind", term(outline, parts.first().copied()));
        features.class("last_part_kind", term(outline, parts.last().copied()));
        features.class("neighbour_kind", term(outline, neighbour));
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
        // A compiler reports a result that does not fit at the call, and not at its function.
        let call = self.outline.call_around(failure).filter(|_| self.outline.is_applied(failure));
        features.put("is_reported", node == call.map_or(failure, |call| call.whole));
        features.put("holds_failure", self.contains(node, failure));
        features.put("parent_holds_failure", parent.is_some_and(|parent| self.contains(parent, failure)));
        features.class("failure_kind", term(self.outline, Some(failure)));
        features.class("failure_seat_kind", seat(self.outline, Some(failure)));
        let [one, other] = self.slice.heads.map(of_head);
        features.class("clash_low_kind", one.min(other));
        features.class("clash_high_kind", one.max(other));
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
        features.class("mending_part_kind", term(self.outline, part));
        features.class("mending_part_seat_kind", seat(self.outline, part));
        features.class("mending_part_own_kind", of_head(inner.own.head));
        features.class("mending_part_wanted_kind", of_head(inner.wanted.head));
        features.put("mending_part_conflict_depth", inner.conflict.map_or(0, |it| it.0));
        features.put("mends_more_than_part", inner.left_if_hole.saturating_sub(trial.left_if_hole));
        features.put("parts_that_mend", self.parts(node).into_iter().filter(mends).count());
        features.put("menders", menders.len());
        features.put("smallest_menders", smallest.len());
        features.put("is_smallest_mender", smallest.contains(&node));
        features
            .put("smallest_menders_within", smallest.iter().filter(|&&it| self.contains(node, it)).count());
        let later = smallest.iter().filter(|&&it| self.position(it) > self.position(node));
        features.put("smallest_menders_after", later.count());
        features.class("own_kind", of_head(trial.own.head));
        features.put("own_size", trial.own.size);
        features.put("own_arity", trial.own.arity);
        features.put("own_variables", trial.own.variables);
        features.class("wanted_kind", of_head(trial.wanted.head));
        features.put("wanted_size", trial.wanted.size);
        features.put("wanted_variables", trial.wanted.variables);
        features.put("arity_difference", difference(trial.own.arity, trial.wanted.arity));
        features.put("size_difference", difference(trial.own.size, trial.wanted.size));
        let (depth, [own, wanted]) = trial
            .conflict
            .map_or((0, ["absent"; 2]), |(depth, heads)| (depth, heads.map(|it| of_head(Some(it)))));
        features.put("conflict_depth", depth);
        features.class("conflict_own_kind", own);
        features.class("conflict_wanted_kind", wanted);
        features.put("arguments_short", trial.arguments_short);
        features.class("parent_own_kind", of_head(parent.own.head));
        features.class("parent_wanted_kind", of_head(parent.wanted.head));
        features.put("parent_conflict_depth", parent.conflict.map_or(0, |it| it.0));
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
        features.class("callee_kind", term(self.outline, head));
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

    /// How much else in the program is on the node's side.
    fn of_agreement(&self, node: NodeId, features: &mut Features) {
        let (outline, kernel) = (self.outline, self.outline.kernel);
        let accepted = |binder: Option<BinderId>, outside: Option<NodeId>| {
            let uses = binder.and_then(|it| self.accepted_uses.get(&it)).into_iter().flatten();
            uses.filter(|&&it| outside.is_none_or(|root| !outline.span(root).contains(outline.span(it))))
                .count()
        };
        let root = outline.ancestors(node).last().unwrap_or(node);
        let home = match kernel.nodes[root].place {
            Place::Value(id, nth) => kernel.sole_name(&kernel.definitions[id].bindings[nth as usize]),
            _ => None,
        };
        features.put("accepted_uses_of_home", accepted(home, Some(root)));
        let call = outline.call(node).or_else(|| outline.call_around(node));
        features.put("accepted_calls", accepted(call.and_then(|call| outline.used_name(call.head)), None));
        let siblings = outline.written_parent(node).map_or(Vec::new(), |parent| self.parts(parent));
        let is_peer = |&it: &NodeId| it != node && seat(outline, Some(it)) == seat(outline, Some(node));
        let peers: Vec<_> = siblings.into_iter().take(MOST_USES).filter(is_peer).collect();
        features.put("peers", peers.len());
        features.put("peers_that_mend", peers.iter().filter(|&&it| self.trial(Some(it)).helps).count());
        let parents = self.slice.joins.iter().take(2 * MOST_USES).filter_map(|&it| kernel.parent(it));
        features
            .put("annotations_in_slice", parents.filter(|&it| outline.annotation_span(it).is_some()).count());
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
        let names: Vec<_> = outline.local_names(node).collect();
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

fn of_hints(span: Span, hints: &[Hint], features: &mut Features) {
    let own = hints.iter().find(|hint| hint.places.iter().any(|place| place.span == span));
    let name = |hint: Option<&Hint>| hint.map_or("absent", |hint| hint.slip.name());
    features.class("slip_kind", name(own));
    features.class("first_slip_kind", name(hints.first()));
    features.put("has_fix", own.is_some_and(|hint| hint.fix.is_some()));
    features.put("is_sure", is_sure(hints, span));
    features.put("fixes", hints.iter().filter(|hint| hint.fix.is_some()).count());
}
