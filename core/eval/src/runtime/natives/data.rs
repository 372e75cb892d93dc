//! Comparison, pairs, references, arrays, suspensions, and ways to stop.

use super::{Native, Operands};
use crate::declarations::{CONTENTS, REFERENCE};
use crate::runtime::heap::VALUE_BYTES;
use crate::runtime::unwind::{Need, Unwind};
use crate::runtime::value::{Object, Value};
use crate::runtime::{Outcome, Runtime, show, stuck};
use std::cmp::Ordering;

const MAX_ARRAY_LENGTH: i64 = (1 << 54) - 1;

pub static NATIVES: &[Native] = &[
    Native("=", 2, |r, a| ordered(r, a, Ordering::is_eq)),
    Native("<", 2, |r, a| ordered(r, a, Ordering::is_lt)),
    Native(">", 2, |r, a| ordered(r, a, Ordering::is_gt)),
    Native("<=", 2, |r, a| ordered(r, a, Ordering::is_le)),
    Native(">=", 2, |r, a| ordered(r, a, Ordering::is_ge)),
    Native("<>", 2, |r, a| Ok(Value::Bool(r.compare(a[0], a[1], false)? != Some(Ordering::Equal)))),
    Native("compare", 2, |r, a| Ok(Value::Int(r.compare(a[0], a[1], true)?.map_or(0, |order| order as i64)))),
    Native("==", 2, |r, a| Ok(Value::Bool(is_identical(r, a[0], a[1])))),
    Native("!=", 2, |r, a| Ok(Value::Bool(!is_identical(r, a[0], a[1])))),
    Native("Hashtbl.seeded_hash_param", 4, |r, a| r.hash(r.int(a[0])?, r.int(a[1])?, r.int(a[2])?, a[3])),
    Native("less", 2, less),
    Native("Fun.id", 1, |_, a| Ok(a[0])),
    Native("not", 1, |r, a| Ok(Value::Bool(!r.bool(a[0])?))),
    Native("fst", 1, |r, a| Ok(r.pair(a[0])?[0])),
    Native("snd", 1, |r, a| Ok(r.pair(a[0])?[1])),
    Native("ref", 1, |r, a| Ok(r.heap.add(Object::Record(REFERENCE, [a[0]].into())))),
    Native("!", 1, |r, a| contents(r, a[0]).copied()),
    Native(":=", 2, |r, a| contents(r, a[0]).map(|contents| set(contents, a[1]))),
    Native("Array.length", 1, |r, a| Ok(Value::Int(r.array(a[0])?.len() as i64))),
    Native("Array.get", 2, |r, a| element(r, a).copied()),
    Native("Array.set", 3, |r, a| element(r, a).map(|element| set(element, a[2]))),
    Native("Array.make", 2, |r, a| {
        let length = r.length(a[0], MAX_ARRAY_LENGTH, VALUE_BYTES, "Array.make")?;
        Ok(r.heap.add(Object::Array(vec![a[1]; length].into())))
    }),
    Native("Lazy.from_fun", 1, |r, a| Ok(r.heap.add(Object::Lazy { forced: false, contents: a[0] }))),
    Native("Lazy.from_val", 1, |r, a| Ok(r.heap.add(Object::Lazy { forced: true, contents: a[0] }))),
    Native("Lazy.is_val", 1, |r, a| Ok(Value::Bool(*suspension(r, a[0])?.0))),
    Native("Lazy.contents", 1, |r, a| Ok(*suspension(r, a[0])?.1)),
    Native("Lazy.set", 3, |r, a| {
        let is_forced = r.bool(a[1])?;
        let (forced, contents) = suspension(r, a[0])?;
        *forced = is_forced;
        Ok(set(contents, a[2]))
    }),
    Native("raise", 1, |r, a| match r.constructed(a[0]) {
        Some((id, _)) if r.declarations.as_siblings(id, r.builtin("Exit")).is_some() => {
            Err(Unwind::Raise(a[0]))
        }
        _ => stuck("an exception", a[0]),
    }),
    Native("Printexc.to_string", 1, |r, a| match r.constructed(a[0]) {
        Some((id, argument)) => Ok(r.new_text(show::exception(r, id, argument))),
        None => stuck("an exception", a[0]),
    }),
    Native("exit", 1, |r, a| Err(Unwind::Exit(r.int(a[0])?))),
    Native("Notes.stop", 1, |_, _| Err(Unwind::Error)),
];

fn ordered(runtime: &mut Runtime, operands: &Operands, holds: fn(Ordering) -> bool) -> Outcome {
    Ok(Value::Bool(runtime.compare(operands[0], operands[1], false)?.is_some_and(holds)))
}

/// OCaml has one empty array.
fn is_identical(runtime: &Runtime, left: Value, right: Value) -> bool {
    let is_empty = |value| matches!(runtime.heap.get(value), Some(Object::Array(parts)) if parts.is_empty());
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => left.to_bits() == right.to_bits(),
        _ => left == right || is_empty(left) && is_empty(right),
    }
}

fn set(place: &mut Value, value: Value) -> Value {
    *place = value;
    Value::Unit
}

fn contents(runtime: &mut Runtime, reference: Value) -> Outcome<&mut Value> {
    runtime.field(reference, CONTENTS).map_err(|stop| match stop {
        Unwind::Stuck(_, found) => Unwind::Stuck(Need::Kind("a reference"), found),
        other => other,
    })
}

fn element<'r>(runtime: &'r mut Runtime, operands: &Operands) -> Outcome<&'r mut Value> {
    let length = runtime.array(operands[0])?.len();
    let index = runtime.index(operands[1], length)?;
    Ok(&mut runtime.array(operands[0])?[index])
}

fn suspension(runtime: &mut Runtime, value: Value) -> Outcome<(&mut bool, &mut Value)> {
    match runtime.heap.get_mut(value) {
        Some(Object::Lazy { forced, contents }) => Ok((forced, contents)),
        _ => stuck("a lazy value", value),
    }
}

/// Compares two integers, characters or lists; or anything, once a program has declared more instances.
fn less(runtime: &mut Runtime, operands: &Operands) -> Outcome {
    let is_list = |value| value == Value::Nil || matches!(runtime.heap.get(value), Some(Object::Cons(_)));
    match [operands[0], operands[1]] {
        _ if runtime.declarations.extends_comparable => {}
        [Value::Int(_), other] => drop(runtime.int(other)?),
        [Value::Char(_), other] => drop(runtime.char(other)?),
        [one, other] if is_list(one) && !is_list(other) => return stuck("a list", other),
        [one, _] if !is_list(one) => return stuck("an integer, a character or a list", one),
        _ => {}
    }
    ordered(runtime, operands, Ordering::is_lt)
}
