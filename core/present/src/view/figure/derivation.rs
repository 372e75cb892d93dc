//! The typing derivation of a phrase, as far as it has grown at a step.

use super::environments::Environments;
use super::extras::Extras;
use super::measure::{LINE, MARGIN, Ruler, counted};
use super::model::{Figure, FigureNode, FigureRequest, NodeRole};
use super::outline::{Bounds, HANGING, Outline, Painter, TOP, Tree};
use super::tidy::{Growth, set};
use crate::Algorithm;
use crate::arena::ids;
use crate::explain::{Scene, code, joined, math, rich};
use crate::kernel::{BinderId, Form, NodeId, Place};
use crate::log::Event;

use crate::view::{Fragment, Rich};
use rustc_hash::FxHashMap;

pub struct Derivation {
    /// A node's badge is its rule. One with none has no bar, and is a goal that is still open.
    pub tree: Tree,
    /// What each Γ stands for.
    pub legend: Vec<Rich>,
    caption: Rich,
    omission: Option<String>,
    focus: Option<u32>,
}

pub(super) struct Deriver<'s> {
    pub scene: Scene<'s>,
    pub bounds: Bounds,
    pub extras: Extras,
    environments: Environments<'s>,
    /// The step that applies each subterm's rule, for those that have one.
    applied: FxHashMap<NodeId, u32>,
}

impl Scene<'_> {
    pub fn derivation(&self, request: &FigureRequest, bounds: Bounds) -> Option<Derivation> {
        let mut applied = FxHashMap::default();
        for moment in (self.outcome().start.steps + 1..=self.outcome().end.steps).rev() {
            let step = self.at(moment).step()?;
            if let Event::Unfold(_) | Event::Equations { .. } | Event::Enter { .. } | Event::Leave { .. } =
                step.event
            {
                applied.insert(step.node, moment);
            }
        }
        // A call may begin without a step of its own kind.
        if matches!(self.inference.algorithm, Algorithm::ByHand | Algorithm::M) {
            let calls =
                ids(self.outcome().start.call..self.outcome().end.call).map(|id| self.log().calls[id]);
            applied.extend(calls.map(|call| (call.node, call.entered_at)));
        }
        // Subsumption may put a rule between any two others.
        let deepest = Bounds::EXPORT.depth / (1 + usize::from(self.inference.rules.subsumes()));
        let bounds = Bounds { depth: bounds.depth.min(deepest), ..bounds };
        let (extras, environments) = (Extras::new(self, bounds), Environments::new(*self));
        let mut deriver = Deriver { scene: *self, bounds, extras, environments, applied };
        let Outline { tree, focus, hidden } = self.folded_tree(&mut deriver, request, bounds)?;
        let tree = deriver.with_extras(tree);
        let hidden = hidden + deriver.extras.hidden;
        let state = match &self.outcome().failure {
            _ if self.is_finished() && deriver.extras.has_constraints => {
                "The derivation is complete, under the constraints that stand as its premises."
            }
            _ if self.is_finished() => "The derivation is complete.",
            Some(_) if self.moment == self.outcome().end.steps => {
                "No derivation exists: the marked judgement fails."
            }
            _ => "The derivation so far. A judgement with no rule beside it is still to be derived.",
        };
        let objection = self.refutation().map(|objection| self.objection(objection));
        let omission = (hidden > 0).then(|| format!("Folded away: {}.", counted(hidden, "judgement")));
        let legend = deriver.environments.legend(2 * bounds.ty);
        Some(Derivation { tree, legend, caption: objection.unwrap_or_else(|| rich![state]), omission, focus })
    }

    /// The step that first gave a subterm a type, if that has been taken.
    pub(super) fn typed_at(&self, node: NodeId) -> Option<u32> {
        self.inference
            .typing
            .node_history(node)
            .next()
            .map(|(_, since)| since)
            .filter(|&since| since <= self.moment)
    }

    pub(super) fn written_type(&self, node: NodeId) -> Rich {
        self.node_type(node).map_or_else(|| rich![math("?")], |ty| self.ty(ty))
    }

    /// A subterm on one line, if it has at most `most` characters; otherwise shortened.
    pub(in crate::view) fn excerpt(&self, node: NodeId, most: usize) -> Fragment {
        let text = self.kernel.nodes[node].span.of(&self.analysis.source);
        let is_written = !matches!(self.kernel.nodes[node].form, Form::Fun { implicit: true, .. });
        if is_written && self.prefix_form(node).is_none() && text.len() < 8 * most {
            let line = text.lines().map(str::trim).collect::<Vec<_>>().join(" ");
            if line.chars().count() <= most {
                return code(line);
            }
        }
        self.term(node)
    }

    /// Whether a pattern is only the name that its rule adds to the environment.
    pub(in crate::view) fn is_lone_name(&self, node: NodeId) -> bool {
        let node = &self.kernel.nodes[node];
        matches!((&node.form, node.place), (Form::Bound(_), Place::Parameter(_) | Place::Pattern(..)))
    }

    pub(super) fn is_in_pattern(&self, mut node: NodeId) -> bool {
        while let Place::Operand(parent, _) = self.kernel.nodes[node].place {
            node = parent;
        }
        matches!(self.kernel.nodes[node].place, Place::Parameter(_) | Place::Pattern(..))
    }

    /// A node of a tree, for a subterm or for [`TOP`].
    pub(super) fn subterm_node(&self, node: NodeId, role: NodeRole, lines: Vec<Rich>) -> FigureNode {
        let subterm = Some(node).filter(|&node| node != TOP);
        let span = subterm.map_or(self.kernel.phrases[self.phrase].span, |node| self.kernel.nodes[node].span);
        let range = Some(self.analysis.offsets.range(span));
        FigureNode {
            range,
            subterm: subterm.map(|node| node.0),
            ..FigureNode::new(self.ruler(), node.0, role, lines)
        }
    }

    fn is_polymorphic(&self, name: BinderId) -> bool {
        match self.kernel.binders[name].declared() {
            Some(scheme) => self.kernel.types.parameters(scheme) > 0,
            _ if self.is_finished() => {
                self.scheme_of(name).is_some_and(|scheme| !scheme.quantified.is_empty())
            }
            _ => !self.quantified(name).is_empty(),
        }
    }
}

impl Deriver<'_> {
    fn turnstile(&mut self, node: Option<NodeId>) -> Rich {
        let environment = match self.extras.earlier_side.zip(node) {
            Some((outer, node)) => self.environments.write_within(outer, node, &self.scene),
            None => self.environments.write(node),
        };
        let symbol = math(if environment.is_empty() { "⊢ " } else { " ⊢ " });
        rich![environment, symbol]
    }

    /// `Γ ⊢ e : τ`. A pattern binds names, and needs none.
    pub(super) fn judgement(&mut self, node: NodeId, ty: Rich) -> Rich {
        let scene = self.scene;
        let start = match scene.is_in_pattern(node) {
            true => rich!["pattern "],
            false => self.turnstile(Some(node)),
        };
        let room = if Some(node) == scene.root() { 2 * self.bounds.ty } else { self.bounds.ty };
        let ty = scene.ruler().clipped(ty, room);
        rich![start, scene.excerpt(node, self.bounds.term), math(scene.direction(node)), ty]
    }

    /// `Γ ⊢ let f … ⇒ f : σ` and its rule.
    fn definition(&mut self) -> Option<(Rich, String)> {
        let (scene, id) = (self.scene, self.scene.top_definition()?);
        let names = joined(scene.kernel.definitions[id].binders().map(|name| scene.entry(name)), ", ");
        let names = if names.is_empty() {
            rich![math("∅")]
        } else {
            scene.ruler().clipped(names, 2 * self.bounds.ty)
        };
        let text = code(scene.quote(scene.kernel.phrases[scene.phrase].span));
        let judgement = rich![self.turnstile(None), text, math(" ⇒ "), names];
        Some((judgement, scene.definition_rule_name(id).into()))
    }

    /// The scheme that a use of a name is an instance of.
    fn lookup(&self, node: NodeId) -> Option<Tree> {
        let scene = self.scene;
        let Form::Var(name) = scene.kernel.nodes[node].form else { return None };
        (scene.is_polymorphic(name) && !scene.kernel.is_recursive_use(node, name)).then(|| {
            let line = scene.ruler().clipped(scene.entry(name), self.bounds.ty);
            Tree::leaf(FigureNode::new(scene.ruler(), HANGING | node.0, NodeRole::Remark, vec![line]))
        })
    }
}

impl Painter for Deriver<'_> {
    fn parts(&self, node: NodeId) -> Vec<NodeId> {
        let mut parts = self.scene.parts(node);
        parts.retain(|&part| !self.scene.is_lone_name(part));
        parts
    }

    fn paint(&mut self, node: NodeId) -> (Tree, bool) {
        let scene = self.scene;
        let ((line, rule), made_at) = match node {
            TOP => (self.definition().unwrap_or_default(), Some(scene.outcome().start.steps + 1)),
            _ => {
                let made_at = self.applied.get(&node).copied().or(scene.typed_at(node));
                let line = self.judgement(node, self.own_type(node));
                ((line, scene.rule_name(node)), made_at.filter(|_| !self.awaits_another_call(node)))
            }
        };
        let mut tree = Tree::leaf(scene.subterm_node(node, NodeRole::Judgement, vec![line]));
        tree.node.made_at = made_at.filter(|&made_at| made_at <= scene.moment);
        let is_applied = tree.node.made_at.is_some();
        if is_applied {
            tree.node.description.extend(rich![", by ", math(&rule)]);
            tree.node.set_badge(rule);
            tree.children.extend(Some(node).filter(|&node| node != TOP).and_then(|node| self.lookup(node)));
        } else {
            tree.node.description.extend(rich![", still to be derived"]);
        }
        (tree, is_applied)
    }
}

impl Derivation {
    pub fn draw(self, ruler: Ruler) -> Figure {
        let Derivation { tree, legend, caption, omission, focus } = self;
        let mut figure = Figure { caption, omission, focus, ..set(tree, Growth::Up) };
        let remark =
            |(index, line)| FigureNode::new(ruler, TOP.0 - 1 - index as u32, NodeRole::Remark, vec![line]);
        let legend: Vec<_> = legend.into_iter().enumerate().map(remark).collect();
        let widest = legend.iter().map(|node| node.area.width).max().unwrap_or(0);
        figure.width = figure.width.max(widest + 2 * MARGIN);
        let root = figure.nodes[0].area;
        let x = (root.x + (root.width - widest) / 2).clamp(MARGIN, figure.width - MARGIN - widest);
        for mut node in legend {
            (node.area.x, node.area.y) = (x, figure.height);
            figure.height += LINE + 2;
            figure.nodes.push(node);
        }
        figure.height += if widest > 0 { MARGIN } else { 0 };
        figure
    }
}
