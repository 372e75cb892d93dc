//! The closure so far.
//!
//! A variable's bounds are never deeper than it is, so a `let` can forget its own variables. A constraint
//! between two variables is a bound of the deeper one, and at equal depth of the lower one. Each lower bound
//! of a variable has been put below each of its upper bounds.

use super::Run;
use crate::kernel::{NodeId, TypeId};
use crate::log::{NEVER, Pending, PendingId};
use crate::types::{Graph, Level, Ty};
use rustc_hash::FxHashMap;
use typewalk_check::subtyping::Ground;

#[derive(Clone, Copy)]
pub struct Bound {
    pub ty: Ty,
    /// The term that gave a lower bound, or asked for an upper one.
    pub node: NodeId,
}

/// A type, whether its copy lies above it, and the copy's level. For a flexible variable, the copy is the
/// one that its many lower, or upper, bounds share.
type Extrusion = (Ty, bool, u32);

enum Change {
    Fact(Ty, Ty),
    Copy(Extrusion),
}

#[derive(Default)]
pub struct Bounds {
    pub facts: FxHashMap<(Ty, Ty), Ground<Ty>>,
    /// The upper bounds, then the lower.
    sides: [FxHashMap<Ty, Vec<Bound>>; 2],
    pub(crate) copies: FxHashMap<Extrusion, Ty>,
    /// For each variable of such a shared copy, how many of those it lies within.
    pub gathering_depths: FxHashMap<Ty, u8>,
    /// Each change, with the graph's next node at the time.
    trail: Vec<(Change, Ty)>,
    /// By level, the bounds that the formula shows, each with its variable.
    shown: Vec<Vec<(PendingId, Ty)>>,
}

impl Bounds {
    pub fn of(&self, variable: Ty, lower: bool) -> &[Bound] {
        self.sides[usize::from(lower)].get(&variable).map_or(&[], Vec::as_slice)
    }

    pub fn has(&self, lower: Ty, upper: Ty) -> bool {
        self.facts.contains_key(&(lower, upper))
    }

    /// A type from outside that a variable is equal to, or else the variable.
    pub fn fixed(&self, graph: &Graph, variable: Ty, outer: Level) -> Ty {
        let mut lower = self.of(variable, true).iter().map(|bound| bound.ty);
        lower.find(|&ty| graph.level(ty) <= outer && self.has(variable, ty)).unwrap_or(variable)
    }

    pub(crate) fn add(&mut self, graph: &Graph, (lower, upper): (Ty, Ty), ground: Ground<Ty>, node: NodeId) {
        self.facts.insert((lower, upper), ground);
        self.trail.push((Change::Fact(lower, upper), graph.next()));
        match ground {
            Ground::Upper => self.sides[0].entry(lower).or_default().push(Bound { ty: upper, node }),
            Ground::Lower => self.sides[1].entry(upper).or_default().push(Bound { ty: lower, node }),
            Ground::Parts | Ground::Through(_) => {}
        }
    }

    pub(crate) fn add_copy(&mut self, graph: &Graph, extrusion: Extrusion, copy: Ty) {
        self.copies.insert(extrusion, copy);
        self.trail.push((Change::Copy(extrusion), graph.next()));
    }

    pub(crate) fn changes(&self) -> usize {
        self.trail.len()
    }

    /// Takes back all but the first so many changes.
    pub(crate) fn undo(&mut self, kept: usize) {
        for (change, _) in self.trail.split_off(kept).into_iter().rev() {
            match change {
                Change::Copy(extrusion) => drop(self.copies.remove(&extrusion)),
                Change::Fact(lower, upper) => match self.facts.remove(&(lower, upper)) {
                    Some(Ground::Upper) => drop(self.sides[0].get_mut(&lower).and_then(Vec::pop)),
                    Some(Ground::Lower) => drop(self.sides[1].get_mut(&upper).and_then(Vec::pop)),
                    _ => {}
                },
            }
        }
    }

    /// Takes back what was added after the node `first_new` was made.
    pub fn roll_back(&mut self, first_new: Ty) {
        self.undo(self.trail.partition_point(|&(_, next)| next <= first_new));
    }
}

/// Puts a bound of `variable` into the formula, from this step on.
pub fn show(run: &mut Run, variable: Ty, (lower, upper): (Ty, Ty), node: NodeId) {
    let Some(made_at) = run.graph.now else { return };
    let constraint = run.graph.apply(TypeId::BELOW, &[lower, upper]);
    let id = run.log.pending.add(Pending { constraint, node, made_at, gone_at: NEVER });
    let (level, shown) = (run.graph.level(variable).0 as usize, &mut run.bounds.shown);
    shown.resize(shown.len().max(level + 1), Vec::new());
    shown[level].push((id, variable));
}

/// Takes out of the formula the bounds of the variables that are deeper than `outer`, and returns those.
pub fn retire(run: &mut Run, outer: Level) -> Vec<Ty> {
    let (now, shown) = (run.now(), &mut run.bounds.shown);
    let deeper = shown.split_off(shown.len().min(outer.deeper().0 as usize));
    let retire = |(id, variable)| {
        run.log.pending[id].gone_at = now;
        variable
    };
    deeper.into_iter().flatten().map(retire).collect()
}
