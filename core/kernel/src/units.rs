//! The units that the system `dimensions` knows, and the terms that stand for products of their powers.

use super::{TypeId, Types};

/// In the order that they are written in, which is that of their constructors.
pub const BASE_UNITS: [&str; 7] = ["kg", "m", "s", "A", "K", "mol", "cd"];

/// The powers of `kg`, `m`, `s` and `A` that each derived unit stands for.
const DERIVED_UNITS: [(&str, [i64; 4]); 13] = [
    ("Hz", [0, 0, -1, 0]),
    ("N", [1, 1, -2, 0]),
    ("Pa", [1, -1, -2, 0]),
    ("J", [1, 2, -2, 0]),
    ("W", [1, 2, -3, 0]),
    ("C", [0, 0, 1, 1]),
    ("V", [1, 2, -3, -1]),
    ("F", [-1, -2, 4, 2]),
    ("ohm", [1, 2, -3, -2]),
    ("S", [-1, -2, 3, 2]),
    ("Wb", [1, 2, -2, -1]),
    ("T", [1, 0, -2, -1]),
    ("H", [1, 2, -2, -2]),
];

/// An SI unit, as powers of base units.
pub(super) fn si_unit(name: &str) -> Option<Vec<(TypeId, i64)>> {
    let base = |index: usize| TypeId(TypeId::KILOGRAM.0 + index as u32);
    if let Some(index) = BASE_UNITS.iter().position(|&unit| unit == name) {
        return Some(vec![(base(index), 1)]);
    }
    let (_, powers) = DERIVED_UNITS.iter().find(|(unit, _)| *unit == name)?;
    Some(powers.iter().enumerate().map(|(index, &power)| (base(index), power)).collect())
}

impl TypeId {
    pub fn is_dimension(self) -> bool {
        (TypeId::ONE.0..TypeId::KILOGRAM.0 + BASE_UNITS.len() as u32).contains(&self.0)
    }
}

impl Types {
    /// Whether a constructor's argument is a dimension, and not a type.
    pub fn takes_dimension(&self, head: TypeId, position: usize) -> bool {
        head == TypeId::FLOAT || self.dimension_parameters.contains(&(head, position))
    }
}

/// The term `above / below`, in nodes that `apply` makes.
pub fn product_of_powers<T: Copy>(
    powers: impl IntoIterator<Item = (T, i64)>,
    mut apply: impl FnMut(TypeId, &[T]) -> T,
) -> T {
    let mut sides = [None, None];
    for (base, exponent) in powers.into_iter().filter(|&(_, exponent)| exponent != 0) {
        let (size, mut power) = (exponent.unsigned_abs(), base);
        for bit in (0..size.ilog2()).rev() {
            power = apply(TypeId::TIMES, &[power, power]);
            if size >> bit & 1 == 1 {
                power = apply(TypeId::TIMES, &[power, base]);
            }
        }
        let side = &mut sides[usize::from(exponent < 0)];
        *side = Some(side.map_or(power, |earlier| apply(TypeId::TIMES, &[earlier, power])));
    }
    let above = sides[0].unwrap_or_else(|| apply(TypeId::ONE, &[]));
    sides[1].map_or(above, |below| apply(TypeId::PER, &[above, below]))
}
