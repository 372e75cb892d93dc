//! The working of an inference: equations, judgements and generalisations. Types name their variables
//! by number, and what is too large to set as an exercise is `None`.

use super::terms::tree;
use super::{SubtermId, Term, Worksheet};
use crate::Range;
use crate::arena::ids;
use crate::explain::Scene;
use crate::kernel::{BinderId, NodeId};
use crate::log::Event;
use crate::types::{Label, Ty};
use crate::view::Rich;

pub struct Equation {
    pub sides: [Term; 2],
    /// A clause that can follow "because".
    pub reason: Rich,
}

/// What Wand's algorithm generates.
#[derive(Default)]
pub struct Equations {
    /// For each subterm that has a rule of its own.
    pub rules: Vec<(SubtermId, Vec<Equation>)>,
    /// The variable ⟦e⟧ of each subterm. All the uses of a name share one.
    pub unknowns: Vec<(SubtermId, String)>,
    /// Each name, with its variable.
    pub names: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assumption {
    pub name: String,
    pub quantified: Vec<String>,
    pub ty: Term,
}

/// The state of things as a `let` is generalised.
pub struct Generalization {
    pub range: Range,
    pub result: Assumption,
    /// The outermost first.
    pub environment: Vec<Assumption>,
    /// The variables that only the value restriction held back.
    pub restricted: Vec<String>,
}

fn number(variable: Ty) -> String {
    variable.0.to_string()
}

impl Worksheet {
    /// Of the last phrase, if the algorithm is `wand`.
    pub fn equations(&self) -> Option<Equations> {
        let end = self.scenes().last().filter(|scene| !scene.log().cut_short)?;
        let mut all = Equations::default();
        for moment in end.outcome().start.steps + 1..=end.outcome().end.steps {
            let scene = end.at(moment);
            let step = scene.step()?;
            let Event::Equations { equations, .. } = &step.event else { continue };
            let equations = ids(equations.clone()).map(|id| {
                let posed = scene.log().equations[id];
                let sides = [tree(scene, posed.left, &number)?, tree(scene, posed.right, &number)?];
                Some(Equation { sides, reason: scene.why(posed.reason) })
            });
            all.rules.push((step.node.0, equations.collect::<Option<_>>()?));
        }
        for (node, _) in end.kernel.nodes.iter() {
            all.unknowns.extend(end.node_type(node).map(|ty| (node.0, number(ty))));
        }
        for ty in end.graph().variables_among(end.outcome().start.ty..end.outcome().end.ty) {
            if let Label::Name(binder, _) = end.variable(ty)?.label {
                all.names.push((end.name(binder), number(ty)));
            }
        }
        Some(all)
    }

    /// The environment and the type that a subterm of the last phrase ends with.
    pub fn judgement(&self, subterm: SubtermId) -> Option<(Vec<Assumption>, Term)> {
        let (end, node) = (self.scenes().last()?, NodeId(subterm));
        Some((environment(end, node)?, tree(end, end.node_type(node)?, &number)?))
    }

    /// That of the first definition of a name, or of the first definition.
    pub fn generalization(&self, name: Option<&str>) -> Option<Generalization> {
        let first = self.scenes().next()?;
        let candidates = first.log().steps.iter().zip(1..).filter_map(|(step, moment)| {
            let Event::Generalize { definition, restricted } = &step.event else { return None };
            let definition = &first.kernel.definitions[*definition];
            let is_wanted = |written: &str| name.map_or(!written.is_empty(), |name| name == written);
            let binder =
                definition.binders().find(|&binder| is_wanted(&first.kernel.binders[binder].name))?;
            Some((definition, binder, restricted, moment))
        });
        let (definition, binder, restricted, moment) = candidates.min_by_key(|(it, ..)| it.span.start)?;
        let scene = Scene::at_step(&self.analysis, &self.namings, moment)?;
        let mut environment = environment(scene, definition.bindings[0].value)?;
        if definition.recursive {
            environment.truncate(environment.len().saturating_sub(definition.binders().count()));
        }
        Some(Generalization {
            range: self.analysis.offsets.range(definition.span),
            result: assumption(scene, binder, false)?,
            environment,
            restricted: restricted.iter().map(|&variable| number(variable)).collect(),
        })
    }
}

/// Without the library's names.
fn environment(scene: Scene, node: NodeId) -> Option<Vec<Assumption>> {
    let mut entries: Vec<_> = scene.local_scope(node).collect();
    let outer = scene.outer_names().into_iter().rev();
    entries.extend(
        outer.filter(|&name| scene.kernel.binders[name].declared().is_none()).map(|name| (name, false)),
    );
    let entries = entries.into_iter().rev().filter(|&(name, _)| scene.scheme_of(name).is_some());
    entries.map(|(name, is_within)| assumption(scene, name, is_within)).collect()
}

/// Within its own definition, a name has only one type.
fn assumption(scene: Scene, name: BinderId, is_within: bool) -> Option<Assumption> {
    let quantified = scene.quantified(name).iter().filter(|_| !is_within);
    Some(Assumption {
        name: scene.name(name),
        quantified: quantified
            .map(|&variable| number(scene.graph().resolve_at(variable, scene.moment)))
            .collect(),
        ty: tree(scene, scene.scheme_of(name)?.body, &number)?,
    })
}
