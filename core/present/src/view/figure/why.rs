//! "Why this type?": the steps that determined a subterm's type.
//!
//! A type is read by following links. Each link was made by solving an equation, which some step posed,
//! and whose sides were themselves read through earlier links.

use super::measure::counted;
use super::model::{Cause, Why};
use crate::Algorithm;
use crate::explain::{Scene, math, rich};
use crate::infer::Inference;
use crate::kernel::{Form, Kernel, NodeId};
use crate::limits::STEPS;
use crate::log::{EquationId, Event, Log, Rewrite};
use crate::types::{Moment, Ty};
use rustc_hash::FxHashSet;
use typewalk_syntax::sorting::sorted_set;

const MOST_CAUSES: usize = 60;

struct Inquiry<'i> {
    kernel: &'i Kernel,
    inference: &'i Inference,
    steps: Vec<Moment>,
    /// Types whose outermost constructor mattered, each with the moment at which it did.
    heads: Vec<(Ty, Moment)>,
    followed: FxHashSet<Ty>,
    explained: FxHashSet<EquationId>,
}

impl Scene<'_> {
    /// About the type that the subterm has at the end of its phrase, whatever the step.
    pub fn why_this_type(&self, subterm: u32) -> Option<Why> {
        let node = NodeId(subterm);
        let scene = self.around(node)?;
        let scene = scene.at(scene.outcome().end.steps);
        if scene.node_type(node).is_none() {
            let summary = rich!["The steps end before ", scene.term(node), " gets a type."];
            return Some(Why { summary, causes: Vec::new() });
        }
        let steps = match scene.inference.algorithm {
            Algorithm::W => scene.causes_by_way_of_j(node),
            _ => causes(scene.kernel, scene.inference, node, scene.moment),
        };
        let (count, all) = (counted(steps.len(), "step"), scene.moment - scene.outcome().start.steps);
        let ending =
            if steps.len() > MOST_CAUSES { format!(". The last {MOST_CAUSES} are:") } else { ":".into() };
        let verb = if scene.is_finished() { " ends with the type " } else { " gets as far as the type " };
        let summary = rich![
            scene.term(node),
            verb,
            scene.written_type(node),
            ", by ",
            count,
            format!(" of {all}"),
            math(ending)
        ];
        let listed = steps[steps.len().saturating_sub(MOST_CAUSES)..].iter().filter_map(|&step| {
            let told = Scene::at_step(scene.analysis, scene.namings, step)?.narrate();
            let range = told.span.map(|span| scene.analysis.offsets.range(span));
            Some(Cause { step, title: told.title, text: told.text, range })
        });
        Some(Why { summary, causes: listed.collect() })
    }

    /// W's substitutions build new types, which keep no trace of their past. J takes the same
    /// [`landmarks`] in the same order, and leaves links.
    fn causes_by_way_of_j(&self, node: NodeId) -> Vec<Moment> {
        let j = Inference::run(self.kernel, self.inference.rules, Algorithm::J, STEPS);
        let end = j.outcomes.get(self.phrase).map_or(0, |outcome| outcome.end.steps);
        let found = causes(self.kernel, &j, node, end);
        let pairs = landmarks(&j.log).zip(landmarks(self.log()));
        pairs.filter(|(in_j, _)| found.binary_search(in_j).is_ok()).map(|(_, in_w)| in_w).collect()
    }
}

/// All steps but those that only rearrange.
pub(super) fn landmarks(log: &Log) -> impl Iterator<Item = Moment> {
    let rearranges = |event: &Event| {
        matches!(event, Event::Compose { .. } | Event::Rewrite(_, Rewrite::Delete | Rewrite::Decompose))
    };
    (1..).zip(&log.steps).filter(move |(_, step)| !rearranges(&step.event)).map(|(moment, _)| moment)
}

fn causes(kernel: &Kernel, inference: &Inference, node: NodeId, end: Moment) -> Vec<Moment> {
    let Some((ty, since)) = inference.typing.nodes[node] else { return Vec::new() };
    let (followed, explained) = Default::default();
    let mut inquiry =
        Inquiry { kernel, inference, steps: [since].into(), heads: Vec::new(), followed, explained };
    inquiry.add_subterm(node);
    let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
    while let Some(mut ty) = pending.pop() {
        // A constructor is its own explanation, whatever it was merged with later.
        while seen.insert(ty) {
            pending.extend(inference.graph.arguments(ty));
            let link = inference.graph.link_at(ty, end).filter(|_| inference.graph.is_variable(ty));
            let Some((to, step)) = link else { break };
            inquiry.add_elimination(step);
            ty = to;
        }
    }
    while let Some((ty, moment)) = inquiry.heads.pop() {
        inquiry.follow(ty, moment);
    }
    // The solver's equations were written earlier, as lines of the constraint.
    let lines = inference
        .log
        .formula
        .iter()
        .filter(|(_, line)| line.equation.is_some_and(|id| inquiry.explained.contains(&id)));
    inquiry.steps.extend(lines.map(|(_, line)| line.made_at));
    sorted_set(inquiry.steps.into_iter().filter(|step| (1..=end).contains(step)))
}

impl Inquiry<'_> {
    fn follow(&mut self, ty: Ty, moment: Moment) {
        let graph = &self.inference.graph;
        let Some((to, step)) = graph.link_at(ty, moment) else { return };
        if self.followed.insert(ty) {
            match graph.is_variable(ty) {
                true => self.add_elimination(step),
                // Two constructors were merged because their arguments had become equal.
                false => self
                    .heads
                    .extend([ty, to].iter().flat_map(|&ty| graph.arguments(ty)).map(|&ty| (ty, step))),
            }
        }
        self.heads.push((to, moment));
    }

    fn add_elimination(&mut self, step: Moment) {
        let log = &self.inference.log;
        self.steps.push(step);
        let Some(Event::Rewrite(solved, ..)) = log.steps.get(step as usize - 1).map(|step| &step.event)
        else {
            return;
        };
        for id in std::iter::successors(Some(*solved), |&id| log.equations[id].parent) {
            if !self.explained.insert(id) {
                return;
            }
            let equation = &log.equations[id];
            self.heads.extend([equation.left, equation.right].map(|side| (side, equation.rewritten_at - 1)));
            if equation.parent.is_none() {
                self.steps.push(equation.made_at);
                self.add_subterm(equation.reason.node);
            }
        }
    }

    /// The step that gave a subterm its type; and for a polymorphic name, that which generalised it.
    fn add_subterm(&mut self, node: NodeId) {
        // Wand's equations say all there is to say, and may be about a copy.
        let typed = self.inference.typing.nodes[node].filter(|_| self.inference.algorithm != Algorithm::Wand);
        self.steps.extend(typed.map(|(_, since)| since));
        if let Form::Var(name) = self.kernel.nodes[node].form
            && let Some(scheme) = &self.inference.typing.binders[name]
            && !scheme.quantified.is_empty()
            && !self.kernel.is_recursive_use(node, name)
        {
            self.steps.push(scheme.generalized_at);
        }
    }
}
