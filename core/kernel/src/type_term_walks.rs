//! Substituting in type terms, and finding what they mention.

use super::{BinderId, TypeId, TypeTerm, TypeTermId, Types, Variance};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

impl Types {
    /// Replaces parameter `i` by `arguments[i]`.
    pub(super) fn substitute(&mut self, id: TypeTermId, arguments: &[TypeTermId]) -> TypeTermId {
        let replace = |types: &mut Types, id| match types.type_term(id) {
            TypeTerm::Parameter(index) => Some(arguments[*index as usize]),
            _ => (types.parameters(id) == 0).then_some(id),
        };
        self.rewrite(id, &replace, &mut FxHashMap::default())
    }

    /// Replaces `variables[i]` by parameter `i`.
    pub(super) fn abstract_over(&mut self, id: TypeTermId, variables: &[BinderId]) -> TypeTermId {
        let indices: FxHashMap<_, _> = variables.iter().enumerate().rev().map(|(at, &it)| (it, at)).collect();
        let replace = |types: &mut Types, id| match types.type_term(id) {
            TypeTerm::Named(variable) => indices.get(variable).map(|&index| types.parameter(index as u32)),
            _ => None,
        };
        self.rewrite(id, &replace, &mut FxHashMap::default())
    }

    /// A recursive type with its outermost constructor in view.
    pub(super) fn unfolded(&mut self, whole: TypeTermId) -> TypeTermId {
        let &TypeTerm::Mu(name, body) = self.type_term(whole) else { return whole };
        let replace = |types: &mut Types, id| match types.type_term(id) {
            TypeTerm::Recur(other) => Some(if *other == name { whole } else { id }),
            _ => types.is_closed(id).then_some(id),
        };
        self.rewrite(body, &replace, &mut FxHashMap::default())
    }

    /// Whether each way from a type term to `Recur(name)` leads through a row.
    pub(super) fn is_guarded(&self, id: TypeTermId, name: u32) -> bool {
        let (mut pending, mut seen) = (vec![id], FxHashSet::default());
        while let Some(id) = pending.pop() {
            match self.type_term(id) {
                TypeTerm::Recur(other) if *other == name => return false,
                TypeTerm::Apply(head, parts) if !head.is_row() && seen.insert(id) => pending.extend(parts),
                TypeTerm::Mu(_, body) => pending.push(*body),
                _ => {}
            }
        }
        true
    }

    fn rewrite(
        &mut self,
        id: TypeTermId,
        replace: &dyn Fn(&mut Types, TypeTermId) -> Option<TypeTermId>,
        done: &mut FxHashMap<TypeTermId, TypeTermId>,
    ) -> TypeTermId {
        if let Some(result) = done.get(&id).copied().or_else(|| replace(self, id)) {
            return result;
        }
        if !self.may_visit(self.type_term(id)) {
            return self.intern(TypeTerm::Unknown);
        }
        let type_term = match self.type_term(id).clone() {
            TypeTerm::Apply(head, parts) => {
                TypeTerm::Apply(head, parts.iter().map(|&part| self.rewrite(part, replace, done)).collect())
            }
            TypeTerm::Mu(name, body) => TypeTerm::Mu(name, self.rewrite(body, replace, done)),
            leaf => leaf,
        };
        let mut result = self.intern(type_term);
        if let Some((name, arguments)) = self.abbreviation(id).cloned() {
            let arguments = arguments.iter().map(|&argument| self.rewrite(argument, replace, done)).collect();
            result = self.abbreviated((name, arguments), result);
        }
        *done.entry(id).or_insert(result)
    }

    fn may_visit(&self, type_term: &TypeTerm) -> bool {
        self.effort.allows(if let TypeTerm::Apply(_, parts) = type_term { 1 + parts.len() } else { 1 })
    }

    /// Each distinct part of the type terms, themselves included.
    fn parts(&self, type_terms: impl IntoIterator<Item = TypeTermId>) -> impl Iterator<Item = &TypeTerm> {
        let mut pending: Vec<TypeTermId> = type_terms.into_iter().collect();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            let type_term = self.type_term(std::iter::from_fn(|| pending.pop()).find(|&id| seen.insert(id))?);
            match type_term {
                TypeTerm::Apply(_, parts) => pending.extend(parts),
                TypeTerm::Mu(_, body) => pending.push(*body),
                _ => {}
            }
            Some(type_term)
        })
    }

    /// Likewise for those of the type terms that have a parameter, as far as the limit on work allows.
    fn open_parts(
        &self,
        type_terms: impl IntoIterator<Item = TypeTermId>,
    ) -> impl Iterator<Item = &TypeTerm> {
        let open = type_terms.into_iter().filter(|&id| self.parameters(id) > 0 && !self.effort.is_spent());
        self.parts(open).take_while(|part| self.may_visit(part))
    }

    /// The parameters that occur in any of the type terms.
    pub(super) fn parameters_in(&self, type_terms: impl IntoIterator<Item = TypeTermId>) -> FxHashSet<u32> {
        self.open_parts(type_terms)
            .filter_map(|part| if let TypeTerm::Parameter(index) = part { Some(*index) } else { None })
            .collect()
    }

    /// The annotation variables that occur in a type term.
    pub fn named_in(&self, type_term: TypeTermId) -> Vec<BinderId> {
        self.parts([type_term].into_iter().filter(|&id| !self.is_ground(id)))
            .filter_map(|part| if let TypeTerm::Named(binder) = part { Some(*binder) } else { None })
            .collect()
    }

    /// New types that mention each other raise each other's variance, until none changes. Each comes with its
    /// parts, and the position that each part stands in.
    pub(super) fn settle_variance(&mut self, group: &[(TypeId, Vec<(TypeTermId, Variance)>)]) {
        let mut users: FxHashMap<TypeId, Vec<usize>> = FxHashMap::default();
        for (index, (_, parts)) in group.iter().enumerate() {
            for part in self.open_parts(parts.iter().map(|&(type_term, _)| type_term)) {
                if let TypeTerm::Apply(head, _) = part {
                    users.entry(*head).or_default().push(index);
                }
            }
        }
        let mut pending: BTreeSet<usize> = (0..group.len()).collect();
        while let Some((head, parts)) = pending.pop_first().map(|index| &group[index])
            && self.effort.allows(parts.len() + self.constructors[*head].variance.len())
        {
            let mut variance = self.constructors[*head].variance.clone();
            parts
                .iter()
                .for_each(|&(type_term, position)| self.note_variance(type_term, position, &mut variance));
            if variance != self.constructors[*head].variance {
                self.constructors[*head].variance = variance;
                pending.extend(users.get(head).into_iter().flatten().take_while(|_| self.effort.allows(1)));
            }
        }
    }

    /// Raises each parameter's variance to cover its uses in a type term that itself stands at `position`.
    pub(super) fn note_variance(&self, id: TypeTermId, position: Variance, variance: &mut [Variance]) {
        let mut pending = vec![(id, position)];
        let (mut seen, mut loops) = (FxHashSet::default(), FxHashMap::default());
        while let Some((id, position)) = pending.pop() {
            match self.type_term(id) {
                _ if position == Variance::Unused || !seen.insert((id, position)) => {}
                type_term if self.is_ground(id) || !self.may_visit(type_term) => {}
                // A hidden variable is not among them.
                TypeTerm::Parameter(index) => {
                    variance.get_mut(*index as usize).into_iter().for_each(|it| *it = it.and(position))
                }
                TypeTerm::Apply(head, parts) => pending.extend(
                    parts
                        .iter()
                        .enumerate()
                        .map(|(index, &part)| (part, position.within(self.variance(*head, index)))),
                ),
                TypeTerm::Mu(name, body) => {
                    loops.insert(*name, *body);
                    pending.push((*body, position));
                }
                TypeTerm::Recur(name) => pending.extend(loops.get(name).map(|&body| (body, position))),
                TypeTerm::Named(_) | TypeTerm::Unknown => {}
            }
        }
    }
}
