//! Characters, strings and output. At run time `bytes` is a string inside the constructor `Bytes`.

use super::{Native, Operands};
use crate::runtime::decimal;
use crate::runtime::show::escaped;
use crate::runtime::value::{Object, Value};
use crate::runtime::{Outcome, Runtime, stuck};
use std::ops::Range;

const MAX_STRING_LENGTH: i64 = (1 << 57) - 9;
/// More digits than any float has.
const MOST_DIGITS: i64 = 2000;

pub static NATIVES: &[Native] = &[
    Native("int_of_char", 1, |r, a| Ok(Value::Int(r.char(a[0])?.into()))),
    Native("Char.of_byte", 1, |r, a| Ok(Value::Char(r.int(a[0])? as u8))),
    Native("Char.escaped_within", 2, |r, a| Ok(r.new_text(escaped(r.char(a[1])?, r.char(a[0])?)))),
    Native("String.length", 1, |r, a| Ok(Value::Int(r.text(a[0])?.len() as i64))),
    Native("String.get", 2, |r, a| {
        let index = r.index(a[1], r.text(a[0])?.len())?;
        Ok(Value::Char(r.text(a[0])?[index]))
    }),
    Native("String.make", 2, |r, a| {
        let (byte, length) = (r.char(a[1])?, r.length(a[0], MAX_STRING_LENGTH, 1, "Bytes.create")?);
        Ok(r.new_text(vec![byte; length]))
    }),
    Native("String.sub", 3, |r, a| {
        let range = stretch(r, r.text(a[0])?.len(), a[1], a[2], "String.sub / Bytes.sub")?;
        Ok(r.new_text(r.text(a[0])?[range].to_vec()))
    }),
    Native("String.blit", 5, |r, a| {
        const NAME: &str = "String.blit / Bytes.blit_string";
        let from = stretch(r, r.text(a[0])?.len(), a[1], a[4], NAME)?;
        let length = bytes(r, a[2])?.len();
        let to = stretch(r, length, a[3], a[4], NAME)?;
        let copied = r.text(a[0])?[from].to_vec();
        bytes(r, a[2])?[to].copy_from_slice(&copied);
        Ok(Value::Unit)
    }),
    Native("Bytes.set", 3, |r, a| {
        let (byte, length) = (r.char(a[2])?, bytes(r, a[0])?.len());
        let index = r.index(a[1], length)?;
        bytes(r, a[0])?[index] = byte;
        Ok(Value::Unit)
    }),
    Native("^", 2, |r, a| {
        r.handle(r.text(a[0])?.len() + r.text(a[1])?.len())?;
        Ok(r.new_text([r.text(a[0])?, r.text(a[1])?].concat()))
    }),
    Native("string_of_int", 1, |r, a| Ok(r.new_text(r.int(a[0])?.to_string()))),
    Native("int_of_string", 1, |r, a| {
        parsed(r, a[0], "int_of_string", |text| decimal::parse_int(text).map(Value::int))
    }),
    Native("float_of_string", 1, |r, a| {
        parsed(r, a[0], "float_of_string", |text| decimal::parse_float(text).map(Value::Float))
    }),
    Native("Printf.digits", 3, digits),
    Native("print_string", 1, |r, a| {
        let text = r.text(a[0])?.to_vec();
        r.print(&text)
    }),
];

fn bytes(runtime: &mut Runtime, value: Value) -> Outcome<&mut [u8]> {
    let text = runtime
        .constructed(value)
        .filter(|&(id, _)| id == runtime.builtin("Bytes"))
        .and_then(|(_, text)| text);
    match text.and_then(|text| runtime.heap.get_mut(text)) {
        Some(Object::Text(bytes)) => Ok(bytes),
        _ => stuck("bytes", value),
    }
}

fn stretch(
    runtime: &mut Runtime,
    whole: usize,
    start: Value,
    length: Value,
    name: &str,
) -> Outcome<Range<usize>> {
    let (start, length) = (runtime.int(start)?, runtime.int(length)?);
    if start < 0 || length < 0 || start + length > whole as i64 {
        return runtime.fail("Invalid_argument", name);
    }
    runtime.handle(length as usize)?;
    Ok(start as usize..(start + length) as usize)
}

fn parsed(runtime: &mut Runtime, text: Value, name: &str, parse: fn(&str) -> Option<Value>) -> Outcome {
    runtime.spend(runtime.text(text)?.len())?;
    let number = str::from_utf8(runtime.text(text)?).ok().and_then(parse);
    number.map_or_else(|| runtime.fail("Failure", name), Ok)
}

/// A finite float under the conversion `e`, `f` or `g`, with a precision.
fn digits(runtime: &mut Runtime, operands: &Operands) -> Outcome {
    let precision = runtime.int(operands[1])?.clamp(0, MOST_DIGITS) as usize;
    let number = runtime.float(operands[2])?;
    let text = match runtime.char(operands[0])? {
        b'e' => decimal::scientific(number, precision),
        b'g' => decimal::general(number, precision),
        _ => format!("{number:.precision$}"),
    };
    runtime.spend(10 * text.len())?;
    Ok(runtime.new_text(text))
}
