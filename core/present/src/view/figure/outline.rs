//! Which subterms of a phrase a tree shows. The way to the step's subterm is always open; the rest opens
//! from the root, for as long as there is room. None of it depends on what is known at the step.

use super::measure::Ruler;
use super::model::{FigureNode, FigureRequest, NodeRole};
use crate::derivation::CheckError;
use crate::explain::{Scene, math, rich};
use crate::kernel::{DefinitionId, DefinitionKind, NodeId};
use crate::log::Event;
use crate::view::Mark;
use rustc_hash::FxHashSet;
use std::collections::VecDeque;

/// Stands for a top-level definition, which is no subterm itself.
pub const TOP: NodeId = NodeId(u32::MAX >> 2);
/// Set in the key of a line that hangs from a subterm, and of one that replaces subterms.
pub const HANGING: u32 = 1 << 30;
pub const REPLACING: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub struct Bounds {
    pub nodes: usize,
    pub depth: usize,
    /// Of one node.
    pub children: usize,
    /// In characters: a subterm that is no longer is written in full.
    pub term: usize,
    /// In pixels, likewise.
    pub ty: i32,
}

impl Bounds {
    pub const PAGE: Bounds = Bounds { nodes: 70, depth: 20, children: 12, term: 30, ty: 300 };
    /// TeX can nest no deeper.
    pub const EXPORT: Bounds = Bounds { nodes: 240, depth: 24, children: 40, term: 64, ty: 900 };
}

/// No deeper than its [`Bounds`] allow, so a walk may recurse.
pub struct Tree {
    pub node: FigureNode,
    pub children: Vec<Tree>,
}

/// What a kind of tree makes of the subterms.
pub trait Painter {
    /// The subterms directly under one.
    fn parts(&self, node: NodeId) -> Vec<NodeId>;
    /// A subterm's own piece of the tree, and whether its parts are to be added yet.
    fn paint(&mut self, node: NodeId) -> (Tree, bool);
}

pub struct Outline {
    pub tree: Tree,
    pub focus: Option<u32>,
    /// How many subterms the stubs stand for.
    pub hidden: usize,
}

struct Outliner<'o> {
    painter: &'o mut dyn Painter,
    ruler: Ruler,
    bounds: Bounds,
    /// From the root to the subterm to keep in sight.
    centre: Vec<NodeId>,
    open: FxHashSet<NodeId>,
    hidden: usize,
}

impl Scene<'_> {
    pub(super) fn top_definition(&self) -> Option<DefinitionId> {
        self.kernel.phrases[self.phrase].definition
    }

    /// The expression of the phrase, or [`TOP`].
    pub(super) fn root(&self) -> Option<NodeId> {
        let definition = &self.kernel.definitions[self.top_definition()?];
        Some(if definition.kind == DefinitionKind::Expression { definition.bindings[0].value } else { TOP })
    }

    pub(super) fn parts(&self, node: NodeId) -> Vec<NodeId> {
        match self.top_definition() {
            Some(definition) if node == TOP => self.kernel.parts(definition).collect(),
            _ => self.kernel.children(node),
        }
    }

    /// What the checker has against the phrase's derivation, once that is complete.
    pub(super) fn refutation(&self) -> Option<CheckError> {
        let objection = self.analysis.program.as_ref().ok()?.objection()?;
        let nodes = &self.kernel.definitions[self.top_definition()?].nodes;
        (self.is_finished() && nodes.contains(&objection.node)).then_some(objection)
    }

    /// The subterm that the step is about; for a step about a definition, the `let`.
    fn step_subject(&self) -> Option<NodeId> {
        let step = self.step()?;
        match step.event {
            Event::Begin(definition)
            | Event::Expand(definition)
            | Event::Simplify(definition)
            | Event::Conclude(definition)
            | Event::Overreach(definition)
            | Event::Round { definition, .. }
            | Event::Define { definition, .. }
            | Event::Generalize { definition, .. } => {
                self.kernel.definitions[definition].owner.or(self.root())
            }
            _ => Some(step.node),
        }
    }

    /// From the root down; empty for a subterm of another phrase.
    fn path_to(&self, node: Option<NodeId>) -> Vec<NodeId> {
        let nodes = self.top_definition().map(|id| &self.kernel.definitions[id].nodes);
        let inside = node.filter(|node| nodes.is_some_and(|nodes| nodes.contains(node)));
        let mut path: Vec<_> = std::iter::successors(inside, |&node| self.kernel.parent(node)).collect();
        path.extend(self.root().filter(|&root| root == TOP && (inside.is_some() || node == Some(TOP))));
        path.reverse();
        path
    }

    /// The tree of one subterm, with no regard to the step or the reader.
    pub(super) fn subtree(&self, painter: &mut dyn Painter, node: NodeId, bounds: Bounds) -> Outline {
        let (centre, open) = (Vec::new(), FxHashSet::default());
        let mut outliner = Outliner { painter, ruler: self.ruler(), bounds, centre, open, hidden: 0 };
        outliner.choose_open(node, 0, &FigureRequest::default());
        Outline { tree: outliner.grow(node, 0), focus: None, hidden: outliner.hidden }
    }

    pub(super) fn folded_tree(
        &self,
        painter: &mut dyn Painter,
        request: &FigureRequest,
        bounds: Bounds,
    ) -> Option<Outline> {
        let refuted = self.refutation().map(|objection| objection.node);
        let current = self.path_to(refuted.or(self.step_subject()));
        let chosen = self.path_to(request.centre.map(NodeId));
        let centre =
            [chosen, current.clone(), vec![self.root()?]].into_iter().find(|path| !path.is_empty())?;
        // A deep tree is drawn from part of the way up, which moves only now and then.
        let stride = bounds.depth / 4;
        let skipped = if centre.len() < bounds.depth { 0 } else { (centre.len() / stride - 2) * stride };
        let root = centre[skipped];
        let mut outliner =
            Outliner { painter, ruler: self.ruler(), bounds, centre, open: FxHashSet::default(), hidden: 0 };
        outliner.choose_open(root, skipped, request);
        let mut tree = outliner.grow(root, skipped);
        if skipped > 0 {
            let (whole, parent) = (outliner.centre[0], outliner.centre[skipped - 1]);
            let outside = outliner.size(&[whole]) - outliner.size(&[root]);
            tree =
                Tree { children: vec![tree], ..outliner.stub(REPLACING | HANGING, parent, "⋮", outside) };
        }
        let has_failed = refuted.is_some() || self.step().is_some_and(|step| step.event.is_failure());
        let mark = if has_failed { Mark::Failed } else { Mark::Current };
        tree.nearest(&current).into_iter().for_each(|node| node.mark = mark);
        let focus = tree.nearest(&outliner.centre).map(|node| node.key);
        Some(Outline { tree, focus, hidden: outliner.hidden })
    }
}

impl Outliner<'_> {
    /// A node's parts: those before the ones that are shown, those, and those after.
    fn window(&self, node: NodeId, depth: usize) -> [Vec<NodeId>; 3] {
        let (mut before, most) = (self.painter.parts(node), self.bounds.children);
        let wanted = before.iter().position(|part| Some(part) == self.centre.get(depth + 1));
        let mut shown = before.split_off(wanted.unwrap_or(0) / most * most);
        let after = shown.split_off(shown.len().min(most));
        [before, shown, after]
    }

    fn choose_open(&mut self, root: NodeId, skipped: usize, request: &FigureRequest) {
        let mut room = self.bounds.nodes;
        // With each node, whether it would be shown if the step were elsewhere.
        let mut waiting = VecDeque::from([(root, skipped, true)]);
        while let Some((node, depth, is_anyway_shown)) = waiting.pop_front() {
            let [_, parts, _] = self.window(node, depth);
            let fits = is_anyway_shown && parts.len() <= room;
            room = room.saturating_sub(if is_anyway_shown { parts.len() } else { 0 });
            let is_wanted =
                fits || self.centre.get(depth) == Some(&node) || request.unfolded.contains(&node.0);
            if is_wanted && depth - skipped < self.bounds.depth && !request.folded.contains(&node.0) {
                self.open.insert(node);
                waiting.extend(parts.into_iter().map(|part| (part, depth + 1, fits)));
            }
        }
    }

    fn grow(&mut self, node: NodeId, depth: usize) -> Tree {
        let (mut tree, is_grown) = self.painter.paint(node);
        let [before, shown, after] = self.window(node, depth);
        if !is_grown || shown.is_empty() {
            return tree;
        }
        tree.node.is_unfolded = Some(self.open.contains(&node));
        if !self.open.contains(&node) {
            tree.children.push(self.stub(HANGING, node, "⋮", self.size(&[node]) - 1));
            return tree;
        }
        tree.children.extend(before.last().map(|&last| self.stub(REPLACING, last, "⋯", self.size(&before))));
        tree.children.extend(shown.into_iter().map(|part| self.grow(part, depth + 1)));
        tree.children.extend(after.first().map(|&next| self.stub(REPLACING, next, "⋯", self.size(&after))));
        tree
    }

    fn size(&self, nodes: &[NodeId]) -> usize {
        let (mut pending, mut size) = (nodes.to_vec(), 0);
        while let Some(node) = pending.pop() {
            size += 1;
            pending.extend(self.painter.parts(node));
        }
        size
    }

    fn stub(&mut self, kind: u32, hidden: NodeId, dots: &str, count: usize) -> Tree {
        self.hidden += count;
        let line = rich![math(dots), format!(" {count} more")];
        let node = FigureNode::new(self.ruler, kind | hidden.0, NodeRole::Stub, vec![line]);
        Tree::leaf(FigureNode { subterm: Some(hidden.0), ..node })
    }
}

impl Tree {
    pub fn leaf(node: FigureNode) -> Tree {
        Tree { node, children: Vec::new() }
    }

    /// Its width if no subtree is tucked under another, as TeX sets it.
    pub fn loose_width(&self) -> i32 {
        let premises: i32 = self.children.iter().map(|child| child.loose_width() + 32).sum();
        premises.max(self.node.area.width) + self.node.badge_area.width
    }

    /// The last node of a path that is shown.
    pub(super) fn nearest(&mut self, path: &[NodeId]) -> Option<&mut FigureNode> {
        let is_on_path = |tree: &Tree| path.contains(&NodeId(tree.node.key));
        match self.children.iter().position(is_on_path) {
            Some(next) => self.children[next].nearest(path),
            None if is_on_path(self) => Some(&mut self.node),
            None => None,
        }
    }
}
