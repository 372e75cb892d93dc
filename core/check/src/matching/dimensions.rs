//! Dimensions, as vectors of whole exponents. Two are equal if their vectors are, and one is an instance of
//! another if a system of linear equations has a solution in whole numbers.

use super::Matcher;
use crate::kernel::{TypeId, TypeTerm, TypeTermId};
use crate::{CheckErrorKind, TypeRef};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Axis {
    /// A quantified variable or a parameter that may be chosen. These sort first.
    Open(u32),
    Variable(TypeRef),
    Unit(TypeId),
}

/// No entry is 0.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Vector(BTreeMap<Axis, i128>);

impl Vector {
    fn along(axis: Axis) -> Vector {
        Vector([(axis, 1)].into())
    }

    fn plus(mut self, times: i128, other: &Vector) -> Result<Vector, CheckErrorKind> {
        for (&axis, &entry) in &other.0 {
            let sum = entry.checked_mul(times).and_then(|more| self.at(axis).checked_add(more));
            match sum.filter(|&sum| sum != i128::MIN).ok_or(CheckErrorKind::TooLarge)? {
                0 => self.0.remove(&axis),
                sum => self.0.insert(axis, sum),
            };
        }
        Ok(self)
    }

    fn at(&self, axis: Axis) -> i128 {
        self.0.get(&axis).copied().unwrap_or(0)
    }

    /// What a constructor makes of its arguments' vectors.
    fn of(head: TypeId, parts: &[&Vector]) -> Result<Vector, CheckErrorKind> {
        match (head, parts) {
            (TypeId::TIMES, &[left, right]) => left.clone().plus(1, right),
            (TypeId::PER, &[left, right]) => left.clone().plus(-1, right),
            (TypeId::ONE, []) => Ok(Vector::default()),
            (unit, []) => Ok(Vector::along(Axis::Unit(unit))),
            _ => Err(CheckErrorKind::Rule),
        }
    }
}

impl Matcher<'_> {
    pub fn is_dimension(&self, ty: TypeRef) -> bool {
        self.applied(ty).is_some_and(|(head, _)| head.is_dimension())
    }

    fn vector(&mut self, dimension: TypeRef) -> Result<Vector, CheckErrorKind> {
        let mut pending = vec![dimension];
        while let Some(&next) = pending.last() {
            let applied = self.applied(next);
            let parts = applied.map_or(&[][..], |(_, parts)| parts);
            if let Some(&part) = parts.iter().find(|part| !self.vectors.contains_key(part)) {
                self.spend(1)?;
                pending.push(part);
                continue;
            }
            let parts: Vec<_> = parts.iter().map(|part| &self.vectors[part]).collect();
            let vector = applied
                .map_or(Ok(Vector::along(Axis::Variable(next))), |(head, _)| Vector::of(head, &parts))?;
            self.spend(vector.0.len())?;
            self.vectors.insert(next, vector);
            pending.pop();
        }
        Ok(self.vectors[&dimension].clone())
    }

    pub fn same_dimension(&mut self, left: TypeRef, right: TypeRef) -> bool {
        matches!((self.vector(left), self.vector(right)), (Ok(left), Ok(right)) if left == right)
    }

    /// Whether each general dimension of the scheme in hand can be made its special one.
    pub fn dimensions_match(&mut self, pairs: &[(TypeRef, TypeRef)]) -> Result<bool, CheckErrorKind> {
        let mut rows = Vec::new();
        for &(general, special) in pairs {
            let mut row = Vector::default().plus(-1, &self.vector(special)?)?;
            for (axis, exponent) in self.vector(general)?.0 {
                let value = match axis {
                    Axis::Variable(variable) => match self.images.of_variable(variable) {
                        Some(Some(known)) => self.vector(known)?,
                        Some(None) => Vector::along(Axis::Open(variable.0)),
                        None => Vector::along(axis),
                    },
                    _ => Vector::along(axis),
                };
                row = row.plus(exponent, &value)?;
            }
            rows.push(row);
        }
        self.can_all_vanish(rows)
    }

    /// Likewise for written dimensions, given the parameters that are chosen already.
    pub fn written_dimensions_match(
        &mut self,
        pairs: &[(TypeTermId, TypeRef)],
        chosen: &FxHashMap<u32, TypeRef>,
    ) -> Result<bool, CheckErrorKind> {
        let (mut rows, mut known) = (Vec::new(), FxHashMap::default());
        for &(type_term, ty) in pairs {
            rows.push(self.written_vector(type_term, chosen, &mut known)?.plus(-1, &self.vector(ty)?)?);
        }
        self.can_all_vanish(rows)
    }

    fn written_vector(
        &mut self,
        type_term: TypeTermId,
        chosen: &FxHashMap<u32, TypeRef>,
        known: &mut FxHashMap<TypeTermId, Vector>,
    ) -> Result<Vector, CheckErrorKind> {
        self.spend(1)?;
        if let Some(vector) = known.get(&type_term) {
            return Ok(vector.clone());
        }
        let vector = match self.type_terms.type_term(type_term) {
            TypeTerm::Parameter(index) => match chosen.get(index) {
                Some(&ty) => self.vector(ty)?,
                None => Vector::along(Axis::Open(*index)),
            },
            TypeTerm::Named(binder) => self.vector(
                self.derivation.schemes[*binder].as_ref().ok_or(CheckErrorKind::MissingPremise)?.body,
            )?,
            TypeTerm::Apply(head, parts) => {
                let parts = parts.iter().map(|&part| self.written_vector(part, chosen, known));
                Vector::of(*head, &parts.collect::<Result<Vec<_>, _>>()?.iter().collect::<Vec<_>>())?
            }
            _ => return Err(CheckErrorKind::Rule),
        };
        Ok(known.entry(type_term).or_insert(vector).clone())
    }

    /// Whether some choice for the open axes makes every row 0. A row at a time, it adds multiples of one
    /// open column to another, which keeps the answer, until the row has only one.
    fn can_all_vanish(&mut self, mut rows: Vec<Vector>) -> Result<bool, CheckErrorKind> {
        while let Some(row) = rows.last() {
            let open = row.0.iter().take_while(|(axis, _)| matches!(axis, Axis::Open(_)));
            let Some((&axis, &size)) = open.min_by_key(|(_, entry)| entry.abs()) else {
                if !row.0.is_empty() {
                    return Ok(false);
                }
                rows.pop();
                continue;
            };
            let others = row.0.iter().filter(|(other, entry)| **other != axis && **entry / size != 0);
            let mut shift = Vector(others.map(|(&other, entry)| (other, entry / size)).collect());
            if shift.0.is_empty() && row.0.len() > 1 {
                return Ok(false);
            }
            // Alone in its row, the open axis must be 0 itself.
            shift.0.extend((row.0.len() == 1).then_some((axis, 1)));
            self.spend(rows.len() + shift.0.len())?;
            for row in &mut rows {
                let times = -row.at(axis);
                if times != 0 {
                    *row = std::mem::take(row).plus(times, &shift)?;
                }
            }
        }
        Ok(true)
    }
}
