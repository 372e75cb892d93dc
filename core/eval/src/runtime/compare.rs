//! OCaml's structural comparison, made total: values of different kinds are ordered by kind, since
//! existential types can bring them together.

use super::heap::VALUE_BYTES;
use super::unwind::{Resource, Unwind};
use super::value::{Object, Value};
use super::{Outcome, Runtime, stuck};
use crate::declarations::ConstructorId;
use crate::limits::RUN_BYTES;
use std::cmp::Ordering;

type Pairs = Vec<(Value, Value)>;

impl Runtime {
    /// `None` if a NaN leaves them unordered. For `compare`, which is `total`, NaN is the least float,
    /// and anything equals itself.
    pub fn compare(&mut self, left: Value, right: Value, total: bool) -> Outcome<Option<Ordering>> {
        let mut later = Pairs::new();
        let mut pair = (left, right);
        loop {
            // Under subtyping, an integer that meets a float is one.
            if let (Value::Int(_), Value::Float(_)) | (Value::Float(_), Value::Int(_)) = pair
                && let (Ok(left), Ok(right)) = (self.float(pair.0), self.float(pair.1))
            {
                pair = (Value::Float(left), Value::Float(right));
            }
            let order = match pair {
                (Value::Int(left), Value::Int(right)) => Some(left.cmp(&right)),
                (Value::Float(left), Value::Float(right)) => {
                    left.partial_cmp(&right).or(total.then(|| right.is_nan().cmp(&left.is_nan())))
                }
                (left, right) if total && left == right => Some(Ordering::Equal),
                (left, right) => {
                    let before = later.len();
                    let order = self.compare_heads(left, right, &mut later)?;
                    self.spend(later.len() - before)?;
                    Some(order)
                }
            };
            if later.len() > RUN_BYTES / (4 * VALUE_BYTES) {
                return Err(Unwind::Limit(Resource::Memory));
            }
            match later.pop() {
                Some(next) if order == Some(Ordering::Equal) => pair = next,
                _ => return Ok(order),
            }
        }
    }

    /// Compares what is on the surface, and leaves the parts in `later`.
    fn compare_heads(&mut self, left: Value, right: Value, later: &mut Pairs) -> Outcome<Ordering> {
        if let Some(pending) = [left, right].into_iter().find(|value| matches!(value, Value::Pending(_))) {
            return stuck("a value", pending);
        }
        let (Some(left_kind), Some(right_kind)) = (self.kind(left), self.kind(right)) else {
            return self.fail("Invalid_argument", "compare: functional value");
        };
        if let (Some((one, first)), Some((other, second))) = (self.constructed(left), self.constructed(right))
        {
            later.extend(first.zip(second));
            return Ok(first.is_some().cmp(&second.is_some()).then(self.constructor_order(one, other)));
        }
        let mut parts = |first: &[Value], second: &[Value]| {
            later.extend(first.iter().copied().zip(second.iter().copied()).rev());
            first.len().cmp(&second.len())
        };
        Ok(match (left, right, self.heap.get(left).zip(self.heap.get(right))) {
            (Value::Bool(left), Value::Bool(right), _) => left.cmp(&right),
            (Value::Char(left), Value::Char(right), _) => left.cmp(&right),
            (.., Some((Object::Text(first), Object::Text(second)))) => {
                let order = first.cmp(second);
                self.handle(first.len().min(second.len()))?;
                order
            }
            (.., Some((Object::Cons(first), Object::Cons(second)))) => parts(first, second),
            (.., Some((Object::Tuple(first), Object::Tuple(second))))
            | (.., Some((Object::Array(first), Object::Array(second)))) => parts(first, second),
            (.., Some((Object::Lazy { contents: first, .. }, Object::Lazy { contents: second, .. }))) => {
                parts(&[*first], &[*second])
            }
            // An object is equal only to itself.
            (Value::Object(one), Value::Object(other), Some((Object::Record(shape, _), _)))
                if self.declarations.is_object(*shape) =>
            {
                one.cmp(&other)
            }
            (.., Some((Object::Record(one, first), Object::Record(other, second)))) => {
                let (ours, theirs) = (self.declarations.labels(*one), self.declarations.labels(*other));
                let field = |label| Some(second[theirs.iter().position(|known| known == label)?]);
                match one == other {
                    true => parts(first, second),
                    false => match ours.iter().map(field).collect::<Option<Vec<_>>>() {
                        Some(second) if ours.len() == theirs.len() => parts(first, &second),
                        _ => one.cmp(other),
                    },
                }
            }
            _ => left_kind.cmp(&right_kind),
        })
    }

    fn constructor_order(&self, one: ConstructorId, other: ConstructorId) -> Ordering {
        if self.declarations.is_same(one, other) {
            return Ordering::Equal;
        }
        if let (Some(one), Some(other)) = (self.declarations.tag_hash(one), self.declarations.tag_hash(other))
        {
            return one.cmp(&other);
        }
        let [one, other] = self.declarations.as_siblings(one, other).unwrap_or([one, other]);
        one.cmp(&other)
    }

    /// `None` for what cannot be compared: a function, or a suspension that still holds one.
    fn kind(&self, value: Value) -> Option<u8> {
        Some(match (value, self.heap.get(value)) {
            (Value::Unit, _) => 0,
            (Value::Bool(_), _) => 1,
            (Value::Char(_), _) => 2,
            (Value::Int(_), _) => 3,
            (Value::Float(_), _) => 4,
            (_, Some(Object::Text(_))) => 5,
            (Value::Nil, _) => 6,
            (_, Some(Object::Cons(_))) => 7,
            (_, Some(Object::Tuple(_))) => 8,
            (_, Some(Object::Array(_))) => 9,
            (_, Some(Object::Record(..))) => 10,
            (Value::Constant(_), _) | (_, Some(Object::Data(..))) => 11,
            (_, Some(Object::Lazy { forced: true, .. })) => 12,
            _ => return None,
        })
    }
}
