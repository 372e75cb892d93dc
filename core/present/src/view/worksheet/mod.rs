//! What an exercise needs to know of a program, as plain data.

mod heading;
pub mod outline;
mod terms;
mod working;

pub use crate::explain::{Append, agreeing, code, joined, listed, math, plain, rich};
pub use crate::types::answer_name;
pub use heading::Heading;
pub use terms::written;
pub use typewalk_syntax::terms::Term;
pub use working::{Assumption, Equation, Equations, Generalization};

use super::model::{Overview, RuleView};
use crate::analysis::Analysis;
use crate::diagnose::union_of_slices;
use crate::explain::{Namings, Scene};
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, Origin};
use crate::types::Graph;
use crate::{Generalize, Options, Range};
use rustc_hash::FxHashSet;

const MOST_STEPS: usize = 20_000;

/// A number that stands for a subterm.
pub type SubtermId = u32;

#[derive(Clone, Debug)]
pub struct Subterm {
    pub id: SubtermId,
    pub range: Range,
    /// On one line, and shortened.
    pub quotation: String,
    /// All of it, without spaces.
    pub letters: String,
    pub rule: String,
    /// Those that have judgements of their own, which a name that is being bound has not.
    pub parts: Vec<SubtermId>,
    pub is_pattern: bool,
    /// The name that it uses, if the program does not define that.
    pub borrows: Option<String>,
}

pub struct Worksheet {
    analysis: Analysis,
    namings: Namings,
}

impl Worksheet {
    pub fn new(source: &str, options: &Options) -> Worksheet {
        let analysis = Analysis::new(source, options, MOST_STEPS);
        Worksheet { namings: Namings::new(&analysis), analysis }
    }

    pub fn overview(&self) -> Overview {
        super::overview_of(&self.analysis, super::answer(&self.analysis))
    }

    /// With `syntax` and `notation` settled.
    pub fn options(&self) -> Options {
        self.analysis.options
    }

    /// With `auto` settled.
    pub fn generalize(&self) -> Generalize {
        self.scenes().next().map_or(Generalize::Auto, |scene| scene.inference.rules.generalize)
    }

    /// The end of each phrase.
    fn scenes(&self) -> impl Iterator<Item = Scene<'_>> {
        (0..).map_while(|phrase| Scene::new(&self.analysis, &self.namings, phrase, Graph::END))
    }

    /// The program, if it is one expression and nothing else.
    pub fn expression(&self) -> Option<SubtermId> {
        let kernel = self.scenes().next()?.kernel;
        let [phrase] = &kernel.phrases[..] else { return None };
        let definition = &kernel.definitions[phrase.definition?];
        (definition.kind == DefinitionKind::Expression).then(|| definition.bindings[0].value.0)
    }

    /// Whether it is made of definitions and expressions alone.
    pub fn declares_nothing(&self) -> bool {
        self.scenes().all(|scene| scene.kernel.phrases[scene.phrase].definition.is_some())
    }

    /// Whether a definition uses itself, or one of those that a signature lets it use before they are checked.
    pub fn is_recursive(&self) -> bool {
        let Some(Scene { kernel, .. }) = self.scenes().next() else { return false };
        let promised: FxHashSet<_> =
            kernel.definitions.iter().flat_map(|(_, it)| it.inner_binders()).collect();
        kernel.nodes.iter().any(|(id, node)| match node.form {
            Form::Var(binder) => promised.contains(&binder) || kernel.is_recursive_use(id, binder),
            _ => false,
        })
    }

    /// Whether it needs Haskell's classes or signatures.
    pub fn has_classes(&self) -> bool {
        self.scenes().next().is_some_and(|scene| scene.kernel.classes.are_used)
    }

    /// Whether one of Standard ML's equality variables is left in some type.
    pub fn has_equality_variables(&self) -> bool {
        let Some(scene) = self.scenes().next() else { return false };
        let graph = scene.graph();
        scene.inference.typing.equality.keys().any(|&it| graph.is_variable(graph.resolve(it)))
    }

    /// Those of the whole program, each before its parts.
    pub fn subterms(&self) -> Vec<Subterm> {
        let mut all = Vec::new();
        for scene in self.scenes() {
            let Some(definition) = scene.kernel.phrases[scene.phrase].definition else { continue };
            let judged = |nodes: Vec<NodeId>| nodes.into_iter().filter(|&node| !scene.is_lone_name(node));
            let mut pending: Vec<_> = judged(scene.kernel.parts(definition).collect()).rev().collect();
            while let Some(node) = pending.pop() {
                let parts: Vec<_> = judged(scene.kernel.children(node)).collect();
                pending.extend(parts.iter().rev());
                all.push(subterm(scene, node, &parts));
            }
        }
        all
    }

    /// The subterms that take part in the first failure. Empty if no equations are at fault.
    pub fn union_of_slices(&self) -> Vec<SubtermId> {
        let failed = self.scenes().find(|scene| scene.outcome().failure.is_some());
        failed
            .into_iter()
            .flat_map(|scene| union_of_slices(&self.analysis, scene.phrase))
            .map(|node| node.0)
            .collect()
    }

    /// For a failure that has no slice: the blamed subterm with its parts, and what demands its type or gives it one.
    pub fn surroundings(&self, blamed: SubtermId) -> Vec<SubtermId> {
        let Some(scene) = self.scenes().next() else { return Vec::new() };
        let (kernel, blamed) = (scene.kernel, NodeId(blamed));
        let span = |node: NodeId| kernel.nodes[node].span;
        let mut found: Vec<_> =
            kernel.nodes.iter().map(|it| it.0).filter(|&it| span(blamed).contains(span(it))).collect();
        let ancestors = || std::iter::successors(kernel.parent(blamed), |&node| kernel.parent(node));
        found.extend(std::iter::successors(ancestors().next(), |&node| match kernel.nodes[node].form {
            Form::App(function, _) => Some(function),
            _ => None,
        }));
        let binders: Vec<_> = found
            .iter()
            .filter_map(|&node| match kernel.nodes[node].form {
                Form::Var(binder) => Some(binder),
                _ => None,
            })
            .collect();
        found.extend(binders.iter().filter_map(|&binder| match kernel.binders[binder].origin {
            Origin::Defined(definition, nth) => {
                Some(kernel.definitions[definition].bindings[nth as usize].value)
            }
            _ => None,
        }));
        found.extend(ancestors().filter(|&node| match &kernel.nodes[node].form {
            Form::Fun { arms, .. } => arms.iter().flat_map(|arm| &arm.binders).any(|it| binders.contains(it)),
            _ => scene.construct(node) == Some(&Construct::Annotation),
        }));
        found.into_iter().map(|node| node.0).collect()
    }

    /// The rule of a subterm of the last phrase, with letters for its types.
    pub fn rule(&self, subterm: SubtermId) -> Option<RuleView> {
        Some(self.scenes().last()?.schematic_rule(NodeId(subterm)))
    }
}

fn subterm(scene: Scene, node: NodeId, parts: &[NodeId]) -> Subterm {
    let (kernel, span) = (scene.kernel, scene.kernel.nodes[node].span);
    let borrows = match (&kernel.nodes[node].form, scene.construct(node)) {
        (Form::Var(binder), _) => Some(&kernel.binders[*binder])
            .filter(|binder| matches!(binder.origin, Origin::Assumed | Origin::Declared { .. }))
            .map(|binder| binder.name.to_string()),
        (
            _,
            Some(Construct::Builtin { name, .. } | Construct::Operator(name) | Construct::Constructor(name)),
        ) => Some(name.to_string()),
        _ => None,
    };
    Subterm {
        id: node.0,
        range: scene.analysis.offsets.range(span),
        quotation: scene.quotation(node),
        letters: span.of(&scene.analysis.source).split_whitespace().collect(),
        rule: scene.rule_name(node),
        parts: parts.iter().map(|part| part.0).collect(),
        is_pattern: kernel.is_pattern(node),
        borrows,
    }
}
