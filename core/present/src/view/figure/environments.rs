//! The environments of a derivation. A short one is written out; a long one is called Γ₁, Γ₂, … and
//! explained under the tree. Which it is stays the same at every step.

use super::outline::TOP;
use crate::explain::{Scene, joined, math, quantifier, rich};
use crate::kernel::{BinderId, NodeId, Origin};
use crate::types::subscript;
use crate::view::Rich;
use rustc_hash::FxHashMap;

/// In pixels: the widest environment that is written out, and the widest that is added to a named one.
const WIDEST: i32 = 100;
const WIDEST_EXTENSION: i32 = 170;

/// Once the legend has so many lines, an environment that only the legend needs is left out, as `…`.
const LONGEST_LEGEND: usize = 24;

/// A name, and whether it is seen from within its own definition, where it has only one type.
pub type Entry = (BinderId, bool);

/// Named by its innermost entry. `None` holds the names from outside the phrase.
type Scope = Option<Entry>;

struct Environment {
    extends: Scope,
    entries: Vec<Entry>,
    /// Absent if it is written out.
    number: Option<u32>,
}

pub struct Environments<'s> {
    scene: Scene<'s>,
    /// The end of the phrase, where lengths are judged.
    end: Scene<'s>,
    all: FxHashMap<Scope, Environment>,
    mentioned: Vec<(u32, Scope)>,
}

impl<'s> Environments<'s> {
    pub fn new(scene: Scene<'s>) -> Self {
        let end = scene.at(scene.outcome().end.steps);
        let mut this = Environments { scene, end, all: FxHashMap::default(), mentioned: Vec::new() };
        let entries: Vec<_> = end.outer_names().into_iter().map(|name| (name, false)).collect();
        let number = (scene.ruler().width(&end.declarations(&entries)) > WIDEST).then_some(0);
        this.all.insert(None, Environment { extends: None, entries, number });
        let mut pending: Vec<_> = scene.root().into_iter().collect();
        let mut count = 0;
        while let Some(node) = pending.pop() {
            pending.extend(scene.parts(node).into_iter().rev());
            if node != TOP && !scene.is_in_pattern(node) {
                this.add(node, &mut count);
            }
        }
        this
    }

    /// Adds a subterm's environment, if it is new. `count` is how many have been numbered.
    fn add(&mut self, node: NodeId, count: &mut u32) {
        let is_new = |entry: &Entry| !self.all.contains_key(&Some(*entry));
        let mut entries: Vec<_> = self.scene.local_scope(node).take_while(is_new).collect();
        let Some(&innermost) = entries.first() else { return };
        let extends = self.scene.local_scope(node).nth(entries.len());
        entries.reverse();
        let whole = || rich![self.written(&self.end, extends), self.end.declarations(&entries)];
        let is_long = self.all[&extends].number.is_some() || self.scene.ruler().width(&whole()) > WIDEST;
        *count += u32::from(is_long);
        self.all.insert(Some(innermost), Environment { extends, entries, number: is_long.then_some(*count) });
    }

    fn scope(&self, node: Option<NodeId>) -> Scope {
        self.scene.local_scope(node?).next().filter(|&entry| self.all.contains_key(&Some(entry)))
    }

    fn written(&self, scene: &Scene, scope: Scope) -> Rich {
        match self.all[&scope].number {
            Some(0) => rich![math("Γ")],
            Some(number) => rich![math(format!("Γ{}", subscript(number)))],
            None => self.spelled(scene, scope),
        }
    }

    /// What it extends, and the names that it adds.
    fn spelled(&self, scene: &Scene, scope: Scope) -> Rich {
        let environment = &self.all[&scope];
        let outer = scope.map(|_| match self.place_in_legend(environment.extends) {
            Some(Err(_)) => rich![math("…")],
            _ => self.written(scene, environment.extends),
        });
        let parts = outer.into_iter().chain([scene.declarations(&environment.entries)]);
        joined(parts.filter(|part| !part.is_empty()), ", ")
    }

    /// The environment of a subterm, or of the phrase. Where a rule extends it, the new names are shown.
    pub fn write(&mut self, node: Option<NodeId>) -> Rich {
        let scope = self.scope(node);
        let environment = &self.all[&scope];
        let is_new = scope != self.scope(node.and_then(|node| self.scene.kernel.parent(node)));
        if is_new
            && self.scene.ruler().width(&self.end.declarations(&environment.entries)) <= WIDEST_EXTENSION
        {
            self.mention(environment.extends);
            return self.spelled(&self.scene, scope);
        }
        self.mention(scope);
        self.written(&self.scene, scope)
    }

    /// The environment of a subterm of `outer`, whose own names had other types in `scene` than they have now.
    pub fn write_within(&mut self, outer: NodeId, node: NodeId, scene: &Scene) -> Rich {
        let known = self.scene.local_scope(outer).next();
        let mut own: Vec<_> =
            self.scene.local_scope(node).take_while(|&entry| Some(entry) != known).collect();
        own.reverse();
        self.mention(self.scope(Some(outer)));
        let parts = [self.written(&self.scene, self.scope(Some(outer))), scene.declarations(&own)];
        joined(parts.into_iter().filter(|part| !part.is_empty()), ", ")
    }

    fn place_in_legend(&self, scope: Scope) -> Option<Result<usize, usize>> {
        Some(self.mentioned.binary_search_by_key(&self.all[&scope].number?, |&(number, _)| number))
    }

    /// Gives an environment a line in the legend, and likewise those that the line has to name.
    fn mention(&mut self, mut scope: Scope) {
        while let (Some(number), Some(Err(at))) = (self.all[&scope].number, self.place_in_legend(scope)) {
            self.mentioned.insert(at, (number, scope));
            scope = self.all[&scope].extends.filter(|_| self.mentioned.len() < LONGEST_LEGEND);
        }
    }

    /// `Γ₂ = Γ₁, x : α` for each name that was used.
    pub fn legend(&self, widest: i32) -> Vec<Rich> {
        let line = |&(_, scope): &(u32, Scope)| {
            let (name, meaning) = (self.written(&self.scene, scope), self.spelled(&self.scene, scope));
            self.scene.ruler().clipped(rich![name, math(" = "), meaning], widest)
        };
        self.mentioned.iter().map(line).collect()
    }
}

impl Scene<'_> {
    /// The phrase's own names that a subterm sees, the innermost first.
    pub(in crate::view) fn local_scope(&self, node: NodeId) -> impl Iterator<Item = Entry> {
        let local = self.kernel.scope(self.kernel.nodes[node].scope).take_while(|&name| self.is_local(name));
        local.filter_map(move |name| match self.kernel.binders[name].origin {
            Origin::TypeVariable => None,
            // The notes' `let` is typed as recursive only if it is used so.
            Origin::Defined(id, _) if self.kernel.definitions[id].nodes.contains(&node) => {
                self.kernel.definitions[id].recursive.then_some((name, true))
            }
            _ => Some((name, false)),
        })
    }

    pub(super) fn declarations(&self, entries: &[Entry]) -> Rich {
        let write = |&(name, is_within): &Entry| match self.scheme_of(name).filter(|_| is_within) {
            Some(scheme) => {
                let simplified = self.inference.typing.subtyping.simplified.get(&name);
                let ty = simplified.map_or(self.graph().unconstrained(scheme.body).0, |it| it.inner);
                rich![self.binder(name), math(" : "), self.ty(ty)]
            }
            None => self.entry(name),
        };
        joined(entries.iter().map(write), ", ")
    }

    /// `x : σ`, with `?` for a type that is not known yet.
    pub(super) fn entry(&self, name: BinderId) -> Rich {
        let scheme = match self.scheme_of(name) {
            // Let-expansion never generalises. Its schemes can be read off once all is solved.
            Some(scheme) if self.is_finished() && self.quantified(name).len() < scheme.quantified.len() => {
                let variables = scheme.quantified.iter().map(|&variable| self.own(variable));
                Some(rich![quantifier("∀", variables), self.ty(scheme.body)])
            }
            _ => self.scheme(name),
        };
        rich![self.binder(name), math(" : "), scheme.unwrap_or_else(|| rich![math("?")])]
    }

    /// Whether the phrase has its type by now.
    pub(super) fn is_finished(&self) -> bool {
        let is_recorded = !self.log().cut_short || (self.moment as usize) < self.log().steps.len();
        self.moment >= self.outcome().end.steps && self.outcome().failure.is_none() && is_recorded
    }
}
