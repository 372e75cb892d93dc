//! The classes of nodes that unification makes one.
//!
//! Classes are joined end to end, in the order of the steps. So at the end each is a row in which the
//! classes of every earlier step are unbroken runs, and no node need ever move.

use super::subgraph::{Member, Subgraph};
use crate::explain::Scene;
use crate::log::{EquationId, Event, Rewrite};
use crate::types::Moment;
use typewalk_syntax::sorting::SharedSort;

/// One member of the subgraph comes to stand for another.
#[derive(Clone, Copy)]
pub struct Join {
    pub from: usize,
    pub to: usize,
    pub made_at: Moment,
}

#[derive(Clone)]
pub struct Classes {
    /// For each member, the one that it stands for; itself if none.
    targets: Vec<usize>,
    /// For each member that stands for itself, its class in order.
    pub rows: Vec<Vec<usize>>,
}

impl Classes {
    pub fn new(size: usize) -> Classes {
        Classes { targets: (0..size).collect(), rows: (0..size).map(|member| vec![member]).collect() }
    }

    pub fn representative(&self, mut member: usize) -> usize {
        while self.targets[member] != member {
            member = self.targets[member];
        }
        member
    }

    /// Says whether the two were apart. The ends that meet are those nearest to the two members.
    pub fn join(&mut self, from: usize, to: usize) -> bool {
        let (giving, taking) = (self.representative(from), self.representative(to));
        if giving == taking {
            return false;
        }
        let is_early = |row: &[usize], member| row[..row.len() / 2].contains(&member);
        let mut given = std::mem::take(&mut self.rows[giving]);
        let row = &mut self.rows[taking];
        let goes_first = row.len() == 1 || is_early(row, to);
        if is_early(&given, from) == goes_first {
            given.reverse();
        }
        let at = if goes_first { 0 } else { row.len() };
        row.splice(at..at, given);
        self.targets[giving] = taking;
        true
    }
}

impl Subgraph {
    /// The joins of the stretch, in order. Two constructors count as one from when they are decomposed.
    pub fn joins(&self, scene: &Scene) -> Vec<Join> {
        let (graph, last) = (scene.graph(), *self.steps.end());
        let mut joins = Vec::new();
        for (from, &(member, since)) in self.members.iter().enumerate() {
            let link = match member {
                Member::Type(ty) => graph.link_at(ty, last),
                Member::Name(name) => scene.at(since).scheme_of(name).map(|scheme| (scheme.body, since)),
            };
            joins.extend(
                link.and_then(|(to, made_at)| Some(Join { from, to: self.place(scene, to)?, made_at })),
            );
        }
        for &id in &self.equations {
            let made_at = scene.log().equations[id].rewritten_at;
            let event = scene.at(made_at).step().filter(|_| made_at <= last).map(|step| &step.event);
            if let Some(Event::Rewrite(_, Rewrite::Decompose)) = event
                && let Some((left, right)) = self.sides(&scene.at(made_at - 1), id)
            {
                joins.push(Join { from: left.max(right), to: left.min(right), made_at });
            }
        }
        joins.shared_sort_by_key(|join| join.made_at);
        let mut classes = Classes::new(self.members.len());
        joins.retain(|join| classes.join(join.from, join.to));
        joins
    }

    /// The members that the sides of an equation stand for in a scene.
    pub fn sides(&self, scene: &Scene, id: EquationId) -> Option<(usize, usize)> {
        let equation = &scene.log().equations[id];
        let place = |side| self.place(scene, scene.graph().resolve_at(side, scene.moment));
        Some((place(equation.left)?, place(equation.right)?))
    }
}
