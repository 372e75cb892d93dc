//! Integers of any of OCaml's sizes. These primitives keep all 64 bits.

use super::{Native, Operands};
use crate::runtime::value::{Object, SIZED, Value};
use crate::runtime::{Outcome, Runtime, decimal};

pub static NATIVES: &[Native] = &[
    Native("Int64.operate", 3, operate),
    Native("Int64.narrowed", 2, |r, a| {
        let spare = 64 - r.int(a[0])?;
        Ok(Value::Int(r.int(a[1])? << spare >> spare))
    }),
    Native("Int64.truncate", 1, |r, a| {
        let number = r.float(a[0])?;
        Ok(Value::Int(if number.abs() < i64::MAX as f64 { number as i64 } else { i64::MIN }))
    }),
    Native("Int64.read", 2, |r, a| {
        r.spend(r.text(a[1])?.len())?;
        let (bits, text) = (r.int(a[0])? as u32, str::from_utf8(r.text(a[1])?).unwrap_or_default());
        decimal::parse_sized(text, bits)
            .map_or_else(|| r.fail("Failure", ""), |number| Ok(Value::Int(number)))
    }),
    Native("Printf.signed", 1, |r, a| Ok(r.new_text(any_size(r, a[0])?.0.to_string()))),
    Native("Printf.unsigned", 2, |r, a| {
        let (number, bits) = any_size(r, a[1])?;
        let number = number as u64 & u64::MAX >> (64 - bits);
        Ok(r.new_text(match r.int(a[0])? {
            8 => format!("{number:o}"),
            16 => format!("{number:x}"),
            _ => number.to_string(),
        }))
    }),
];

/// An integer, and how many bits its type has.
fn any_size(runtime: &Runtime, value: Value) -> Outcome<(i64, u32)> {
    match runtime.heap.get(value) {
        Some(&Object::Data(id, Value::Int(number))) if runtime.size_letter(id).is_some() => {
            Ok((number, if runtime.size_letter(id) == Some(b'l') { 32 } else { 64 }))
        }
        _ => Ok((runtime.int(value)?, 63)),
    }
}

fn operate(runtime: &mut Runtime, operands: &Operands) -> Outcome {
    let (left, right) = (runtime.int(operands[1])?, runtime.int(operands[2])?);
    Ok(Value::Int(match runtime.char(operands[0])? {
        b'/' | b'%' if right == 0 => return runtime.raise("Division_by_zero", None),
        b'/' => left.wrapping_div(right),
        b'%' => left.wrapping_rem(right),
        b'+' => left.wrapping_add(right),
        b'-' => left.wrapping_sub(right),
        b'*' => left.wrapping_mul(right),
        b'&' => left & right,
        b'|' => left | right,
        b'^' => left ^ right,
        b'<' => left << (right & 63),
        _ => left >> (right & 63),
    }))
}

impl Runtime {
    /// The letter after an integer that has this constructor around it, if it is such a one.
    pub fn size_letter(&self, id: crate::declarations::ConstructorId) -> Option<u8> {
        SIZED.iter().find(|(name, _)| id == self.builtin(name)).map(|&(_, letter)| letter)
    }
}
