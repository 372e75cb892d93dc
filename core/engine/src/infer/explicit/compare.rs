//! Whether one type will do for another. They must be equal up to the names of bound variables, except
//! that `A ∧ B` will do for `A` and for `B`.

use super::{Checker, Difference, ExplicitError};
use crate::kernel::{NodeId, TypeId, TypeTerm, TypeTermId, Variance};
use crate::limits::Limit;
use crate::state::{Parameters, SolveError};
use crate::types::{Bound, Level, Ty};
use rustc_hash::FxHashSet;

/// Of the variable that two quantifiers are opened with, which no unknown may mention.
const INNERMOST: Level = Level(Level::GENERIC.0 - 1);

impl Checker<'_, '_> {
    pub(super) fn fit(&mut self, node: NodeId, actual: Ty, expected: Ty) -> Result<(), SolveError> {
        self.require(node, actual, expected, Variance::Covariant)
    }

    pub(super) fn require(
        &mut self,
        node: NodeId,
        actual: Ty,
        expected: Ty,
        way: Variance,
    ) -> Result<(), SolveError> {
        match self.compare(node, actual, expected, way)? {
            Some(difference) => {
                Err(self
                    .refuse(node, ExplicitError::Differs { actual, expected, difference, pass: self.pass }))
            }
            None => Ok(()),
        }
    }

    fn compare(
        &mut self,
        node: NodeId,
        left: Ty,
        right: Ty,
        way: Variance,
    ) -> Result<Option<Difference>, Limit> {
        let mut pending = vec![(left, right, way)];
        let mut seen = FxHashSet::default();
        while let Some((left, right, way)) = pending.pop() {
            let graph = &mut self.run.graph;
            graph.spend(1)?;
            let (left, right) = (graph.find(left), graph.find(right));
            if left == right || !seen.insert((left, right, way)) {
                continue;
            }
            let differs = Ok(Some(Difference::Parts(left, right)));
            if let Some(unknown) =
                [left.max(right), left.min(right)].into_iter().find(|&it| graph.is_flexible(it))
            {
                let other = if unknown == left { right } else { left };
                match graph.bind(unknown, other)? {
                    Bound::Linked => continue,
                    Bound::Cycle => return Ok(Some(Difference::Cycle(unknown, other))),
                    Bound::Escape(variable) if graph.level(variable) == INNERMOST => return differs,
                    Bound::Escape(variable) => return Ok(Some(Difference::Escape(unknown, variable))),
                }
            }
            let (lesser, greater) =
                if way == Variance::Contravariant { (right, left) } else { (left, right) };
            let ordered = |lesser, greater| match way {
                Variance::Contravariant => (greater, lesser, way),
                _ => (lesser, greater, way),
            };
            match (graph.head(lesser), graph.head(greater)) {
                (Some(TypeId::BOTH), _) | (_, Some(TypeId::BOTH)) if way == Variance::Invariant => {
                    pending
                        .extend([Variance::Contravariant, Variance::Covariant].map(|way| (left, right, way)));
                }
                (_, Some(TypeId::BOTH)) => {
                    pending.extend(graph.arguments(greater).iter().rev().map(|&side| ordered(lesser, side)));
                }
                (Some(TypeId::BOTH), _) => {
                    if !self.some_conjunct_fits(node, lesser, greater)? {
                        return differs;
                    }
                }
                (Some(head), _) if graph.same_head(left, right) && head.is_quantifier() => {
                    let variable = graph.namesake(graph.sides(right).0, node, INNERMOST);
                    pending.push((graph.open(left, variable)?, graph.open(right, variable)?, way));
                }
                (Some(head), _) if graph.same_head(left, right) => {
                    let pairs = graph.arguments(left).iter().zip(graph.arguments(right)).enumerate();
                    pending.extend(pairs.rev().map(|(position, (&left, &right))| {
                        (left, right, within(way, self.run.kernel.types.variance(head, position)))
                    }));
                }
                _ => return differs,
            }
        }
        Ok(None)
    }

    fn some_conjunct_fits(&mut self, node: NodeId, conjunction: Ty, expected: Ty) -> Result<bool, Limit> {
        self.descend()?;
        let mut fits = false;
        for conjunct in self.run.graph.conjuncts(conjunction)? {
            let trial = self.run.graph.begin_trial();
            let difference = self.compare(node, conjunct, expected, Variance::Covariant);
            fits = matches!(difference, Ok(None));
            self.run.graph.end_trial(trial, fits);
            if difference?.is_none() {
                break;
            }
        }
        self.depth -= 1;
        Ok(fits)
    }

    /// Reads a row's parameters off a type that has the row's outline. That spares unknowns.
    pub(super) fn read_off(&self, type_term: TypeTermId, parameters: &mut Parameters, ty: Ty) {
        let (graph, types) = (&self.run.graph, &self.run.kernel.types);
        match types.type_term(type_term) {
            TypeTerm::Apply(head, parts) if graph.head(ty) == Some(*head) && !head.is_quantifier() => {
                for (&part, &argument) in parts.iter().zip(graph.arguments(graph.resolve(ty))) {
                    self.run.adopt(part, parameters, argument);
                }
            }
            _ => drop(self.run.adopt(type_term, parameters, ty)),
        }
    }
}

fn within(outer: Variance, inner: Variance) -> Variance {
    match (outer, inner) {
        (_, Variance::Covariant) => outer,
        (Variance::Covariant, Variance::Contravariant) => Variance::Contravariant,
        (Variance::Contravariant, Variance::Contravariant) => Variance::Covariant,
        _ => Variance::Invariant,
    }
}
