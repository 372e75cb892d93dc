//! What bound type variables are called: as the program wrote them, with a prime where that would capture.

use crate::explain::scene::Scene;
use crate::types::{Canonical, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

/// More quantifiers than a step shows of one type.
const MOST_QUANTIFIERS: usize = 64;

impl Scene<'_> {
    /// The names of a type's bound variables.
    pub fn bound_names(&self, ty: Ty) -> FxHashMap<Ty, String> {
        let (graph, mut names) = (self.graph(), FxHashMap::default());
        if !self.is_explicit() {
            return names;
        }
        let name = |variable| self.variable_name(variable, &mut Canonical::default());
        let free = graph.variables_at(ty, self.moment).into_iter().filter(|&it| !graph.is_bound(it));
        let free: FxHashSet<String> = free.map(name).collect();
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(next) = pending.pop().filter(|_| names.len() < MOST_QUANTIFIERS) {
            let next = graph.resolve_at(next, self.moment);
            let View::Apply(head, arguments) = graph.view(next) else { continue };
            if !seen.insert(next) {
                continue;
            }
            if head.is_quantifier() && !names.contains_key(&arguments[0]) {
                let inside = graph.variables_at(next, self.moment);
                let mut own = name(arguments[0]);
                while free.contains(&own) || inside.iter().any(|other| names.get(other) == Some(&own)) {
                    own.push('′');
                }
                names.insert(arguments[0], own);
            }
            pending.extend(arguments.iter().rev());
        }
        names
    }
}
