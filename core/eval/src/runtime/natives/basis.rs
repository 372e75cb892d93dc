//! The primitives of Standard ML's Basis: overloaded arithmetic that checks for overflow, and equality.

use super::{Native, Operands};
use crate::declarations::REFERENCE;
use crate::runtime::show_sml;
use crate::runtime::value::{Object, Value};
use crate::runtime::{Outcome, Runtime, stuck};

pub static NATIVES: &[Native] = &[
    Native("Basis.add", 2, |r, a| arithmetic(r, a, i64::checked_add, |x, y| x + y)),
    Native("Basis.subtract", 2, |r, a| arithmetic(r, a, i64::checked_sub, |x, y| x - y)),
    Native("Basis.multiply", 2, |r, a| arithmetic(r, a, i64::checked_mul, |x, y| x * y)),
    Native("Basis.negate", 1, |r, a| match a[0] {
        Value::Float(number) => Ok(Value::Float(-number)),
        other => checked(r, r.int(other)?.checked_neg()),
    }),
    Native("Basis.divide", 2, |r, a| {
        division(r, a, |x, y| x / y - i64::from(x % y != 0 && (x < 0) != (y < 0)))
    }),
    Native("Basis.modulo", 2, |r, a| division(r, a, |x, y| (x % y + y) % y)),
    Native("Basis.equal", 2, |r, a| equal(r, a[0], a[1]).map(Value::Bool)),
    Native("Basis.real_text", 2, |r, a| {
        Ok(r.new_text(show_sml::real(r.float(a[1])?, r.int(a[0])?.clamp(1, 20) as usize)))
    }),
    Native("Basis.exception_name", 1, |r, a| match r.constructed(a[0]) {
        Some((id, _)) => Ok(r.new_text(show_sml::constructor_name(r, id))),
        None => stuck("an exception", a[0]),
    }),
    Native("Basis.exception_text", 1, |r, a| Ok(r.new_text(show_sml::show(r, a[0], 300)))),
];

fn checked(runtime: &mut Runtime, number: Option<i64>) -> Outcome {
    match number {
        Some(number) if Value::int(number) == Value::Int(number) => Ok(Value::Int(number)),
        _ => runtime.raise("Overflow", None),
    }
}

fn arithmetic(
    runtime: &mut Runtime,
    operands: &Operands,
    whole: fn(i64, i64) -> Option<i64>,
    real: fn(f64, f64) -> f64,
) -> Outcome {
    match operands[0] {
        Value::Float(left) => Ok(Value::Float(real(left, runtime.float(operands[1])?))),
        left => checked(runtime, whole(runtime.int(left)?, runtime.int(operands[1])?)),
    }
}

fn division(runtime: &mut Runtime, operands: &Operands, operation: fn(i64, i64) -> i64) -> Outcome {
    match (runtime.int(operands[0])?, runtime.int(operands[1])?) {
        (_, 0) => runtime.raise("Div", None),
        (left, right) => checked(runtime, Some(operation(left, right))),
    }
}

/// References and arrays are equal only to themselves, so no cycle is followed.
fn equal(runtime: &mut Runtime, left: Value, right: Value) -> Outcome<bool> {
    let (mut pair, mut later) = ((left, right), Vec::new());
    loop {
        let (heap, waiting) = (&runtime.heap, later.len());
        let mut parts = |ours: &[Value], theirs: &[Value]| {
            later.extend(ours.iter().copied().zip(theirs.iter().copied()).rev());
            ours.len() == theirs.len()
        };
        let (mut bytes, declarations) = (0, &runtime.declarations);
        let is_alike = match (pair, heap.get(pair.0).zip(heap.get(pair.1))) {
            ((Value::Float(_) | Value::Native(_), _), _)
            | (_, Some((Object::Closure(..) | Object::Partial(..), _))) => {
                return stuck("a value of an equality type", pair.0);
            }
            ((Value::Constant(one), Value::Constant(other)), _) => declarations.is_same(one, other),
            ((one, other), _) if one == other => true,
            (_, Some((Object::Text(ours), Object::Text(theirs)))) => {
                bytes = ours.len().min(theirs.len());
                ours == theirs
            }
            (_, Some((Object::Cons(ours), Object::Cons(theirs)))) => parts(ours, theirs),
            (_, Some((Object::Tuple(ours), Object::Tuple(theirs)))) => parts(ours, theirs),
            (_, Some((Object::Record(shape, ours), Object::Record(_, theirs)))) => {
                *shape != REFERENCE && parts(ours, theirs)
            }
            (_, Some((&Object::Data(one, ours), &Object::Data(other, theirs)))) => match heap
                .get(ours)
                .zip(heap.get(theirs))
            {
                Some((Object::Array(ours), Object::Array(theirs))) if one == runtime.builtin("Vector") => {
                    parts(ours, theirs)
                }
                _ => declarations.is_same(one, other) && parts(&[ours], &[theirs]),
            },
            _ => false,
        };
        runtime.handle(bytes)?;
        runtime.spend(later.len() - waiting)?;
        match later.pop() {
            Some(next) if is_alike => pair = next,
            _ => return Ok(is_alike),
        }
    }
}
