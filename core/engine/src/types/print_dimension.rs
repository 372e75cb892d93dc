//! Dimensions as a physicist writes them: `kg·m/s²`, `1/(α·s)`.

use super::dimension::Factor;
use super::graph::{Graph, Moment, Ty, View};
use super::names::Canonical;
use super::print::{Piece, Printer, Task, Tightness};
use crate::kernel::TypeId;
use crate::kernel::sorting::SharedSort;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn superscript(number: u64) -> String {
    number.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}

/// A type in OCaml's notation, with its dimensions spelt as on a keyboard: `float<kg*m/s^2>`.
pub fn with_ascii_dimensions(ty: &str) -> String {
    if ty.is_ascii() {
        return ty.into();
    }
    let (mut text, mut is_in_power) = (String::new(), false);
    for character in ty.chars() {
        let digit = SUPERSCRIPTS.iter().position(|&raised| raised == character);
        text.extend((digit.is_some() && !is_in_power).then_some('^'));
        is_in_power = digit.is_some();
        text.push(match (digit, character) {
            (Some(digit), _) => char::from(b'0' + digit as u8),
            (None, '·') => '*',
            _ => character,
        });
    }
    text
}

impl Printer<'_> {
    /// None past the limit on exponents, which only a phrase that failed can be.
    fn factors(&self, dimension: Ty, moment: Moment) -> Option<Vec<Factor>> {
        self.graph.dimension_at(&[(dimension, 1)], moment).ok().map(|normal| normal.factors)
    }

    pub(super) fn is_measured(&self, head: TypeId, arity: usize) -> bool {
        (0..arity).any(|position| self.types.takes_dimension(head, position))
    }

    /// A constructor with its types, and then its dimensions between brackets. `float<1>` is just `float`.
    pub(super) fn lay_out_measured(
        &self,
        head: TypeId,
        arguments: &[Ty],
        place: Tightness,
        tasks: &mut Vec<Task>,
    ) {
        let those = |are_dimensions| {
            let positions = (0..arguments.len())
                .filter(move |&at| self.types.takes_dimension(head, at) == are_dimensions);
            positions.map(|at| arguments[at])
        };
        self.lay_out(head, &those(false).collect::<Vec<_>>(), false, place, tasks);
        if head == TypeId::FLOAT && self.factors(arguments[0], self.moment).is_some_and(|it| it.is_empty()) {
            return;
        }
        for (index, dimension) in those(true).enumerate() {
            tasks.extend([Task::Text(if index == 0 { "<" } else { ", " }), Task::Dimension(dimension)]);
        }
        tasks.push(Task::Text(">"));
    }

    /// `met` numbers the variables that the type has shown so far. They come first, in that order.
    pub(super) fn print_dimension(&self, dimension: Ty, met: &mut Canonical, emit: &mut dyn FnMut(Piece)) {
        let Some(factors) = self.factors(dimension, self.moment) else { return emit(Piece::Text("…")) };
        let is_changed = ![0, Graph::END].contains(&self.moment)
            && self
                .factors(dimension, self.moment - 1)
                .is_some_and(|before| !self.are_same(&before, &factors));
        let mut rank = |base| if self.graph.is_variable(base) { met.number(base) } else { u32::MAX };
        let mut factors: Vec<_> = factors.into_iter().map(|factor| (rank(factor.base), factor)).collect();
        factors.shared_sort_by_key(|&(rank, _)| rank);
        let (above, below): (Vec<Factor>, Vec<Factor>) =
            factors.into_iter().map(|(_, factor)| factor).partition(|it| it.exponent > 0);
        if is_changed {
            emit(Piece::Linked);
        }
        self.print_product(&above, emit);
        if !below.is_empty() {
            emit(Piece::Text(if below.len() > 1 { "/(" } else { "/" }));
            self.print_product(&below, emit);
            emit(Piece::Text(if below.len() > 1 { ")" } else { "" }));
        }
        if is_changed {
            emit(Piece::Unlinked);
        }
    }

    /// One unit may have several nodes.
    fn are_same(&self, these: &[Factor], those: &[Factor]) -> bool {
        let same = |(one, other): (&Factor, &Factor)| {
            one.exponent == other.exponent
                && (one.base == other.base || self.graph.same_head(one.base, other.base))
        };
        these.len() == those.len() && these.iter().zip(those).all(same)
    }

    fn print_product(&self, factors: &[Factor], emit: &mut dyn FnMut(Piece)) {
        if factors.is_empty() {
            emit(Piece::Text("1"));
        }
        for (index, factor) in factors.iter().enumerate() {
            if index > 0 {
                emit(Piece::Text("·"));
            }
            match self.graph.view(factor.base) {
                View::Variable(_) => emit(Piece::Name(factor.base)),
                View::Apply(unit, _) => emit(Piece::Text(&self.types.constructors[unit].name)),
            }
            if factor.exponent.abs() > 1 {
                emit(Piece::Text(&superscript(factor.exponent.unsigned_abs())));
            }
        }
    }
}
