//! What an exercise needs to know of a program, as plain data.

mod heading;
mod working;

pub use crate::explain::{Append, agreeing, code, joined, listed, math, plain, rich};
pub use heading::Heading;
pub use working::{Assumption, Equation, Equations, Generalization};

use super::model::{Overview, RuleView};
use crate::analysis::Analysis;
use crate::diagnose::parties;
use crate::explain::{Namings, Scene};
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, Origin};
use crate::types::{Graph, Ty, View};
use crate::{Generalize, Options, Range};

/// No exercise has a type with more nodes than this.
const LARGEST_TYPE: u32 = 300;
const MOST_STEPS: usize = 20_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeTree {
    Variable(String),
    /// The constructors have OCaml's names: `->`, `*`, `int`, `sum`.
    Apply(String, Vec<TypeTree>),
}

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

    pub fn is_recursive(&self) -> bool {
        let kernel = self.scenes().next().map(|scene| scene.kernel);
        kernel.is_some_and(|kernel| kernel.definitions.iter().any(|(_, definition)| definition.recursive))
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
    pub fn parties(&self) -> Vec<SubtermId> {
        let failed = self.scenes().find(|scene| scene.outcome().failure.is_some());
        failed
            .into_iter()
            .flat_map(|scene| parties(&self.analysis, scene.phrase))
            .map(|node| node.0)
            .collect()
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

/// A type as it is in a scene. None if it is too large, or contains itself.
pub(super) fn tree(scene: Scene, ty: Ty, name: &dyn Fn(Ty) -> String) -> Option<TypeTree> {
    fn within(scene: Scene, ty: Ty, name: &dyn Fn(Ty) -> String, budget: &mut u32) -> Option<TypeTree> {
        *budget = budget.checked_sub(1)?;
        let ty = scene.graph().resolve_at(ty, scene.moment);
        let View::Apply(head, arguments) = scene.graph().view(ty) else {
            return Some(TypeTree::Variable(name(ty)));
        };
        let arguments = arguments.iter().map(|&argument| within(scene, argument, name, budget));
        Some(TypeTree::Apply(
            scene.kernel.types.constructors[head].name.clone(),
            arguments.collect::<Option<_>>()?,
        ))
    }
    within(scene, ty, name, &mut { LARGEST_TYPE })
}
