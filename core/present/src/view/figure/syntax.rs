//! The syntax tree of a phrase: each subterm with its variable, and its type so far.

use super::measure::counted;
use super::model::{Figure, FigureRequest, NodeRole};
use super::outline::{Bounds, Outline, Painter, TOP, Tree};
use super::tidy::{Growth, set};
use crate::explain::{Scene, code, joined, keyword, math, rich};
use crate::kernel::{Construct, Form, NodeId};
use crate::view::Rich;
use typewalk_syntax::sorting::SharedSort;

struct SyntaxPainter<'s> {
    scene: Scene<'s>,
    bounds: Bounds,
}

impl Scene<'_> {
    pub(super) fn syntax_tree(&self, request: &FigureRequest, bounds: Bounds) -> Option<Figure> {
        let mut painter = SyntaxPainter { scene: *self, bounds };
        let Outline { tree, focus, hidden } = self.folded_tree(&mut painter, request, bounds)?;
        let omission = (hidden > 0).then(|| format!("Folded away: {}.", counted(hidden, "subterm")));
        let caption = rich!["Each subterm, with its variable and its type so far."];
        Some(Figure { caption, omission, focus, ..set(tree, Growth::Down) })
    }
}

impl SyntaxPainter<'_> {
    fn heading(&self, node: NodeId) -> Rich {
        let scene = self.scene;
        let rule = match scene.top_definition() {
            Some(id) if node == TOP => scene.definition_rule_name(id).into(),
            _ if scene.parts(node).is_empty() => return rich![scene.excerpt(node, self.bounds.term)],
            _ => scene.rule_name(node),
        };
        match Some(node).filter(|&node| node != TOP).and_then(|node| scene.construct(node)) {
            Some(Construct::Builtin { .. } | Construct::Constructor(_) | Construct::Operator(_)) => {
                rich![code(rule)]
            }
            _ => rich![keyword(&rule)],
        }
    }

    /// A name shows its scheme; any other subterm, its variable if it has one, and what that stands for.
    fn types(&self, node: NodeId) -> Vec<Rich> {
        let scene = self.scene;
        let Some(ty) = scene.node_type(node) else { return vec![rich![math("?")]] };
        let meaning = match scene.kernel.nodes[node].form {
            Form::Bound(name) if !scene.quantified(name).is_empty() => scene.scheme(name).unwrap_or_default(),
            _ => scene.ty(ty),
        };
        let meaning = scene.ruler().clipped(meaning, self.bounds.ty * 2 / 3);
        if !scene.graph().is_variable(ty) || scene.graph().resolve_at(ty, scene.moment) == ty {
            return vec![meaning];
        }
        let (variable, equals) = (scene.own(ty), math("= "));
        match variable[0].text.chars().count() {
            ..=4 => vec![rich![variable, math(" "), equals, meaning]],
            _ => vec![variable, rich![equals, meaning]],
        }
    }
}

impl Painter for SyntaxPainter<'_> {
    /// Inference takes a definition's value before its pattern; a reader, the other way round.
    fn parts(&self, node: NodeId) -> Vec<NodeId> {
        let mut parts = self.scene.parts(node);
        parts.shared_sort_by_key(|&part| self.scene.kernel.nodes[part].span.start);
        parts
    }

    fn paint(&mut self, node: NodeId) -> (Tree, bool) {
        let (scene, mut lines) = (self.scene, vec![self.heading(node)]);
        let mut description = lines[0].clone();
        if node != TOP {
            lines.extend(self.types(node));
            let text = (!scene.parts(node).is_empty()).then(|| rich![" ", scene.term(node)]);
            description = rich![description, text, math(" : "), joined(lines[1..].iter().cloned(), " ")];
        }
        let mut drawn = scene.subterm_node(node, NodeRole::Subterm, lines);
        drawn.made_at = drawn.subterm.and_then(|_| scene.typed_at(node));
        drawn.description = description;
        (Tree::leaf(drawn), true)
    }
}
