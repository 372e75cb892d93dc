//! What the checker verifies besides one rule for each subterm: subsumption, constraints, simplified schemes, and
//! the two sides of a `∧`. These are added to the tree of the subterms.

use super::derivation::Deriver;
use super::model::{FigureNode, NodeRole};
use super::outline::{Bounds, Outline, TOP, Tree};
use crate::arena::ids;
use crate::explain::{Scene, math, plain, rich};
use crate::kernel::{DefinitionId, Form, NodeId};
use crate::log::explicit::{Move, Way};
use crate::log::{CallId, Event, Part};
use crate::types::{Moment, Ty};
use crate::view::Rich;
use rustc_hash::{FxHashMap, FxHashSet};

/// Added to a subterm's key for the rule that follows its own, and for the last rule of all.
const SECOND_RULE: u32 = 1 << 24;
const LAST_RULE: u32 = 2 << 24;
/// The other lines are numbered from here.
const OTHER_LINES: u32 = 3 << 24;
/// So many constraints are drawn for one rule, and so many rules for the `∧`s and `∀`s of one type.
const MOST: usize = 4;

#[derive(Default)]
pub struct Extras {
    /// The subterms whose own atom the solver has come to.
    related: FxHashSet<NodeId>,
    constraints: FxHashMap<NodeId, Vec<Ty>>,
    /// In the system `explicit`: the calls on each subterm, and the conjuncts that it was used at.
    calls: FxHashMap<NodeId, Vec<CallId>>,
    choices: FxHashMap<NodeId, Vec<(Moment, Ty)>>,
    /// The subterm whose derivation for an earlier side of a `∧` is being drawn.
    pub earlier_side: Option<NodeId>,
    /// How many more judgements such derivations may have, and how many they have folded away.
    room: usize,
    pub hidden: usize,
    lines: u32,
    pub has_constraints: bool,
}

impl Extras {
    pub fn new(scene: &Scene, bounds: Bounds) -> Extras {
        let (start, end, log) = (scene.outcome().start, scene.outcome().end, scene.log());
        let mut extras = Extras { room: bounds.nodes, ..Extras::default() };
        let instances = &scene.inference.typing.constrained.instances;
        for item in ids(start.item..end.item).map(|id| &log.formula[id]) {
            let is_posed = item.equation.is_some_and(|id| log.equations[id].made_at <= scene.moment);
            extras.related.extend((is_posed && scene.inference.rules.subsumes()).then_some(item.node));
            let constraints = match (&item.part, instances.get(&item.node)) {
                (Part::Holds(constraint), _) if item.made_at <= scene.moment => {
                    std::slice::from_ref(constraint)
                }
                (Part::Instance { .. }, Some(&instance)) if is_posed => {
                    scene.graph().unconstrained(instance).1
                }
                _ => continue,
            };
            extras.constraints.entry(item.node).or_default().extend(constraints);
        }
        if scene.is_explicit() {
            ids(start.call..end.call)
                .for_each(|id| extras.calls.entry(log.calls[id].node).or_default().push(id));
            for (step, moment) in
                log.steps[start.steps as usize..end.steps as usize].iter().zip(start.steps + 1..)
            {
                if let Event::Explicit(Move::Choose { chosen, .. }) = step.event {
                    extras.choices.entry(step.node).or_default().push((moment, chosen));
                }
            }
        }
        extras
    }
}

impl Deriver<'_> {
    /// The calls on a subterm that have begun.
    fn calls(&self, node: NodeId) -> &[CallId] {
        let (all, log) = (self.extras.calls.get(&node).map_or(&[][..], Vec::as_slice), self.scene.log());
        &all[..all.partition_point(|&id| log.calls[id].entered_at <= self.scene.given_by)]
    }

    /// Whether the term around it has been begun again, so that what was found of it no longer holds.
    pub(super) fn awaits_another_call(&self, node: NodeId) -> bool {
        let outer = self.scene.kernel.parent(node).and_then(|parent| self.calls(parent).last());
        self.calls(node).last().zip(outer).is_some_and(|(own, outer)| own < outer)
    }

    /// The type that a subterm's own rule gives it.
    pub(super) fn own_type(&self, node: NodeId) -> Rich {
        let scene = self.scene;
        let ty = match self.calls(node) {
            _ if self.awaits_another_call(node) => None,
            &[_, .., last] => {
                scene.log().calls[last].result.filter(|_| scene.log().calls[last].left_at <= scene.given_by)
            }
            _ if self.extras.related.contains(&node) => {
                scene.inference.typing.subtyping.own.get(&node).copied()
            }
            _ => scene.node_type(node),
        };
        ty.map_or_else(|| rich![math("?")], |ty| scene.ty(ty))
    }

    pub(super) fn with_extras(&mut self, tree: Tree) -> Tree {
        let tree = self.extend(tree, None);
        let scene = self.scene;
        let binder = scene.top_definition().and_then(|id| scene.kernel.definitions[id].binders().next());
        let root = scene.root().filter(|&root| root != TOP && tree.node.role == NodeRole::Judgement);
        let (Some(root), Some(scheme)) = (root, binder.and_then(|binder| scene.scheme_of(binder))) else {
            return tree;
        };
        let (subsumes, answer) = (scene.inference.rules.subsumes(), scene.ty(scheme.body));
        let has_constraints = !scene.graph().unconstrained(scheme.body).1.is_empty();
        if !scene.is_finished()
            || !(subsumes || has_constraints)
            || is_same(&answer, &scene.written_type(root))
        {
            return tree;
        }
        let conclusion = self.conclusion(LAST_RULE | root.0, root, answer);
        by(conclusion, if subsumes { "Simplify" } else { "Constrain" }, vec![tree])
    }

    /// `outermost` is the call that the tree stands for, if that is not the outermost on its subterm.
    fn extend(&mut self, Tree { node: line, children }: Tree, outermost: Option<CallId>) -> Tree {
        let children = children.into_iter().map(|child| self.extend(child, None)).collect();
        let (scene, node, mut tree) = (self.scene, NodeId(line.key), Tree { node: line, children });
        if tree.node.role != NodeRole::Judgement || tree.node.badge.is_empty() {
            return tree;
        }
        if tree.node.is_unfolded != Some(false) {
            self.add_premises(node, &mut tree);
        }
        if let Some(&call) = self.calls(node).last() {
            return self.around_call(node, call, outermost, tree);
        }
        let own =
            scene.inference.typing.subtyping.own.get(&node).filter(|_| self.extras.related.contains(&node));
        match own.zip(own.and_then(|_| scene.node_type(node))) {
            Some((&own, ty)) => self.subsumption(node, own, ty, tree),
            None => tree,
        }
    }

    fn add_premises(&mut self, node: NodeId, tree: &mut Tree) {
        let scene = self.scene;
        let constraints = self.extras.constraints.get(&node).into_iter().flatten().map(|&it| scene.ty(it));
        let constraints = few(constraints);
        self.extras.has_constraints |= !constraints.is_empty();
        tree.children.extend(constraints.into_iter().map(|line| self.remark(line)));
        let definition = match node {
            TOP => scene.top_definition(),
            _ => {
                if let Form::Let(id, _) = scene.kernel.nodes[node].form {
                    Some(id)
                } else {
                    None
                }
            }
        };
        let at = tree.children.len().saturating_sub(usize::from(node != TOP));
        let simplifications = few(definition.into_iter().flat_map(|id| scene.simplifications(id)));
        tree.children.splice(at..at, simplifications.into_iter().map(|line| self.remark(line)));
    }

    /// From a subterm's own type to the one that its place has. A pattern takes a value in, so its type is the lower.
    fn subsumption(&mut self, node: NodeId, own: Ty, ty: Ty, tree: Tree) -> Tree {
        let (own, ty) = (self.scene.ty(own), self.scene.ty(ty));
        if is_same(&own, &ty) {
            return tree;
        }
        self.extras.has_constraints |= !self.scene.is_explicit();
        let conclusion = self.conclusion(SECOND_RULE | node.0, node, ty.clone());
        let (lower, upper) = if self.scene.is_in_pattern(node) { (ty, own) } else { (own, ty) };
        let bracketed = |ty: Rich| match plain(&ty).contains(['→', '∧', '&']) || plain(&ty).contains("->")
        {
            true => rich![math("("), ty, math(")")],
            false => ty,
        };
        by(conclusion, "Sub", vec![tree, self.remark(rich![bracketed(lower), math(" ≤ "), bracketed(upper)])])
    }

    /// The rules of the system `explicit` that leave the subterm as it is. `tree` stands for its latest call.
    fn around_call(&mut self, node: NodeId, latest: CallId, outermost: Option<CallId>, tree: Tree) -> Tree {
        let (scene, log) = (self.scene, self.scene.log());
        let (call, goal) = (log.calls[latest], log.goals[&latest]);
        let mut choices = self.extras.choices.get(&node).into_iter().flatten();
        let chosen = choices.rfind(|(moment, _)| (call.entered_at..=scene.given_by).contains(moment));
        let found = call.result.filter(|_| call.left_at <= scene.given_by);
        let tree = match (chosen, found.zip(goal.expected)) {
            _ if goal.way != Way::Own => None,
            (Some(&(_, ty)), _) => {
                Some(by(self.conclusion(SECOND_RULE | node.0, node, scene.ty(ty)), "Conjunct", vec![tree]))
            }
            (_, Some((found, expected))) => Some(self.subsumption(node, found, expected, tree)),
            _ => Some(tree),
        };
        let outer = |&id: &CallId| {
            log.calls[id].caller.filter(|&it| Some(id) != outermost && log.calls[it].node == node)
        };
        let mut calls: Vec<_> = std::iter::successors(Some(latest), outer).collect();
        let mut inner = tree.map(|tree| (calls.remove(0), tree));
        if calls.len() > MOST {
            inner = Some((calls.drain(..calls.len() - MOST).next_back().unwrap_or(latest), self.left_out()));
        }
        for id in calls {
            inner = Some((id, self.sides(node, id, inner)));
        }
        inner.map_or_else(|| self.left_out(), |(_, tree)| tree)
    }

    /// The rule for `∧` or for an unwritten `Λ`, given the latest of its premises that has been begun.
    fn sides(&mut self, node: NodeId, id: CallId, latest: Option<(CallId, Tree)>) -> Tree {
        let (scene, log) = (self.scene, self.scene.log());
        let goal = log.goals[&id];
        let mut premises = Vec::new();
        if let Some((last, tree)) = latest {
            let earlier = self.calls(node).iter().find(|&&it| it < last && log.calls[it].caller == Some(id));
            premises.extend(earlier.copied().map(|earlier| self.earlier_side(node, earlier)));
            premises.push(tree);
        }
        let expected = goal.expected.map(|ty| scene.graph().resolve_at(ty, scene.moment));
        let sides = expected
            .filter(|_| goal.way == Way::Intersection)
            .map_or(&[][..], |ty| scene.graph().arguments(ty));
        for &side in sides.iter().skip(premises.len()) {
            let key = self.next_key();
            let mut goal = self.conclusion(key, node, scene.ty(side));
            goal.description.extend(rich![", still to be derived"]);
            premises.push(Tree::leaf(goal));
        }
        let key = self.next_key();
        let conclusion = self.conclusion(key, node, expected.map(|ty| scene.ty(ty)).unwrap_or_default());
        by(conclusion, if goal.way == Way::Intersection { "Both" } else { "For all" }, premises)
    }

    fn earlier_side(&mut self, node: NodeId, call: CallId) -> Tree {
        if self.extras.room == 0 {
            return self.left_out();
        }
        let (scene, outer) = (self.scene, self.extras.earlier_side);
        self.scene = scene.looking_back(scene.log().calls[call].left_at);
        self.extras.earlier_side = outer.or(Some(node));
        let bounds = Bounds { nodes: self.extras.room / 2, depth: self.bounds.depth / 2, ..self.bounds };
        self.extras.room /= 2;
        let Outline { tree, hidden, .. } = scene.subtree(self, node, bounds);
        let mut tree = self.extend(tree, Some(call));
        self.renumber(&mut tree);
        self.extras.hidden += hidden;
        (self.scene, self.extras.earlier_side) = (scene, outer);
        tree
    }

    /// A subterm's key, by which it is folded, belongs to its latest judgement.
    fn renumber(&mut self, tree: &mut Tree) {
        (tree.node.key, tree.node.is_unfolded) = (self.next_key(), None);
        tree.children.iter_mut().for_each(|child| self.renumber(child));
    }

    fn next_key(&mut self) -> u32 {
        self.extras.lines += 1;
        OTHER_LINES + self.extras.lines
    }

    fn conclusion(&mut self, key: u32, node: NodeId, ty: Rich) -> FigureNode {
        let line = self.judgement(node, ty);
        FigureNode { key, ..self.scene.subterm_node(node, NodeRole::Judgement, vec![line]) }
    }

    fn remark(&mut self, line: Rich) -> Tree {
        let ruler = self.scene.ruler();
        let line = ruler.clipped(line, 2 * self.bounds.ty);
        Tree::leaf(FigureNode::new(ruler, self.next_key(), NodeRole::Remark, vec![line]))
    }

    fn left_out(&mut self) -> Tree {
        self.remark(rich![math("⋮")])
    }
}

impl Scene<'_> {
    /// Under subtyping, how the type of each of a definition's names gave its scheme.
    fn simplifications(self, id: DefinitionId) -> impl Iterator<Item = Rich> {
        self.kernel.definitions[id].binders().filter_map(move |binder| {
            let inner = self.ty(self.inference.typing.subtyping.simplified.get(&binder)?.inner);
            let simple = self.ty(self.scheme_of(binder)?.body);
            (!is_same(&inner, &simple)).then(|| rich![inner, " simplifies to ", simple])
        })
    }
}

fn is_same(one: &Rich, other: &Rich) -> bool {
    plain(one) == plain(other)
}

/// The first few lines, and `…` for any others.
fn few(lines: impl Iterator<Item = Rich>) -> Vec<Rich> {
    let mut lines: Vec<_> = lines.take(MOST + 1).collect();
    lines.iter_mut().skip(MOST).for_each(|line| *line = rich![math("…")]);
    lines
}

fn by(mut node: FigureNode, rule: &str, children: Vec<Tree>) -> Tree {
    node.description.extend(rich![", by ", math(rule)]);
    node.set_badge(rule.into());
    Tree { node, children }
}
