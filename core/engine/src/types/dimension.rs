//! Dimensions: the free abelian group on variables and units.
//!
//! In the graph a dimension is a term of `1`, `·` and `/`. A power shares its halves, so it has few nodes.
//! What a term means is its normal form, which is worked out from the links that hold at some moment.

use super::graph::{Graph, Level, Moment, Ty, View};
use crate::kernel::sorting::SharedSort;
use crate::kernel::{TypeId, Types, product_of_powers};
use crate::limits::{EXPONENT, Limit};
use rustc_hash::{FxHashMap, FxHashSet};

/// A variable or a unit, to a power other than 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor {
    pub base: Ty,
    pub exponent: i64,
}

/// A normal form: the variables from the oldest, then the units in the order of their declaration.
pub struct Dimension {
    pub factors: Vec<Factor>,
    /// How many nodes were read to find it.
    pub nodes: usize,
    /// Whether a variable that the term mentions has cancelled out.
    pub has_cancelled: bool,
}

impl Graph {
    /// Whether a node is `1`, a product, a quotient or an SI unit.
    pub fn is_dimension(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Apply(head, _) if head.is_dimension())
    }

    pub fn is_compound_dimension(&self, ty: Ty) -> bool {
        matches!(self.view(ty), View::Apply(TypeId::TIMES | TypeId::PER, _))
    }

    /// The normal form of a product of powers of terms.
    pub fn dimension_at(&self, terms: &[(Ty, i64)], moment: Moment) -> Result<Dimension, Limit> {
        let resolve = |ty| self.resolve_at(ty, moment);
        let (mut order, mut powers) = (Vec::new(), FxHashMap::default());
        let mut pending: Vec<_> = terms.iter().map(|&(term, _)| (resolve(term), false)).collect();
        while let Some((next, parts_done)) = pending.pop() {
            if parts_done {
                order.push(next);
            } else if powers.insert(next, 0_i128).is_none() {
                pending.push((next, true));
                pending.extend(self.arguments(next).iter().map(|&part| (resolve(part), false)));
            }
        }
        let add =
            |sum: &mut i128, more: i128| sum.checked_add(more).map(|new| *sum = new).ok_or(Limit::Exponent);
        for &(term, exponent) in terms {
            add(powers.entry(resolve(term)).or_default(), exponent.into())?;
        }
        // Each node hands its power on to its parts, once all that lead to it have done so.
        let mut bases: FxHashMap<Result<Ty, TypeId>, (Ty, i128)> = FxHashMap::default();
        for &node in order.iter().rev() {
            let power = powers[&node];
            match self.view(node) {
                View::Apply(head @ (TypeId::TIMES | TypeId::PER), &[left, right]) => {
                    let signed = if head == TypeId::PER { power.checked_neg() } else { Some(power) };
                    add(powers.entry(resolve(left)).or_default(), power)?;
                    add(powers.entry(resolve(right)).or_default(), signed.ok_or(Limit::Exponent)?)?;
                }
                View::Apply(TypeId::ONE, _) => {}
                View::Apply(unit, _) => add(&mut bases.entry(Err(unit)).or_insert((node, 0)).1, power)?,
                View::Variable(_) => drop(bases.insert(Ok(node), (node, power))),
            }
        }
        let mut bases: Vec<_> = bases.into_iter().collect();
        bases.shared_sort_by_key(|&(key, _)| key);
        let has_cancelled = bases.iter().any(|(key, (_, power))| key.is_ok() && *power == 0);
        let factors = bases.into_iter().filter(|(_, (_, power))| *power != 0).map(|(_, (base, power))| {
            let exponent = i64::try_from(power).ok().filter(|it| (-EXPONENT..=EXPONENT).contains(it));
            Ok(Factor { base, exponent: exponent.ok_or(Limit::Exponent)? })
        });
        Ok(Dimension { factors: factors.collect::<Result<_, _>>()?, nodes: order.len(), has_cancelled })
    }

    /// [`Self::dimension_at`] now, counted as work.
    pub fn dimension(&mut self, terms: &[(Ty, i64)]) -> Result<Dimension, Limit> {
        let dimension = self.dimension_at(terms, Graph::END)?;
        self.spend(dimension.nodes)?;
        Ok(dimension)
    }

    pub fn product(&mut self, factors: impl IntoIterator<Item = Factor>) -> Ty {
        let powers = factors.into_iter().map(|factor| (factor.base, factor.exponent));
        product_of_powers(powers, |head, parts| self.apply(head, parts))
    }

    /// Links a term to its normal form if it says less than it seems to. Levels, and whatever else asks
    /// which variables a type has, see only the term.
    pub fn tidy(&mut self, term: Ty) -> Result<(), Limit> {
        let term = self.find(term);
        if !self.is_compound_dimension(term) {
            return Ok(());
        }
        let Dimension { factors, nodes, has_cancelled } = self.dimension(&[(term, 1)])?;
        let needed = factors.iter().map(|factor| 2 * factor.exponent.unsigned_abs().ilog2() as usize + 2);
        let is_plain = matches!(factors[..], [] | [Factor { exponent: 1, .. }]);
        if has_cancelled || is_plain || nodes > 2 * needed.sum::<usize>() {
            let normal = self.product(factors);
            self.link(term, normal);
        }
        Ok(())
    }

    /// The dimensions in some types that may have a variable deeper than `outer`, from left to right.
    /// With `only_weak`, those in a position that is not covariant.
    pub fn dimensions_below(
        &mut self,
        types: &Types,
        roots: &[Ty],
        outer: Level,
        only_weak: bool,
    ) -> Result<Vec<Ty>, Limit> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, !only_weak, false)).collect();
        while let Some((next, counts, is_dimension)) = pending.pop() {
            let next = self.find(next);
            if self.level(next) <= outer || !seen.insert((next, counts)) {
                continue;
            }
            self.spend(1)?;
            match self.view(next) {
                _ if is_dimension => found.extend(counts.then_some(next)),
                View::Variable(_) => {}
                View::Apply(head, arguments) => {
                    pending.extend(arguments.iter().enumerate().rev().map(|(index, &argument)| {
                        let counts = counts || types.variance(head, index).is_weak();
                        (argument, counts, types.takes_dimension(head, index))
                    }))
                }
            }
        }
        Ok(found)
    }
}
