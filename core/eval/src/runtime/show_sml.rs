//! Values as Poly/ML's top level writes them, on one line.

use super::Runtime;
use super::value::{Object, Value};
use crate::declarations::{ConstructorId, REFERENCE};
use crate::kernel::resolve::{own_name, shown};
use typewalk_syntax::on_demand::needs_full_engine;

const MOST_DEPTH: usize = 60;
/// The top level shows a real with so many digits.
const DIGITS: usize = 10;
const LONGEST_STRING: usize = 2_000;

/// After so many `parts`, the rest is `...`.
pub fn show(runtime: &Runtime, value: Value, parts: usize) -> String {
    needs_full_engine();
    let mut writer = Writer { runtime, text: String::new(), parts };
    writer.value(value, MOST_DEPTH, false);
    writer.text
}

pub fn constructor_name(runtime: &Runtime, id: ConstructorId) -> String {
    own_name(&shown(runtime.declarations.name(runtime.declarations.constructor(id).name))).into()
}

/// With at most so many significant digits.
pub fn real(number: f64, digits: usize) -> String {
    let sign = if number.is_sign_negative() && !number.is_nan() { "~" } else { "" };
    let text = format!("{:.*e}", digits - 1, number.abs());
    let Some((mantissa, power)) = text.split_once('e') else { return [sign, &text.to_lowercase()].concat() };
    let (figures, power) = (mantissa.replace('.', ""), power.parse::<isize>().unwrap_or(0));
    let figures = figures.trim_end_matches('0');
    let size = match usize::try_from(power + 1) {
        _ if power >= digits as isize || power < -6 => {
            let (first, rest) = figures.split_at(1);
            format!(
                "{first}{}{rest}E{}",
                if rest.is_empty() { "" } else { "." },
                power.to_string().replace('-', "~")
            )
        }
        Ok(whole @ 1..) if whole >= figures.len() => format!("{figures:0<whole$}.0"),
        Ok(whole @ 1..) => format!("{}.{}", &figures[..whole], &figures[whole..]),
        _ => format!("0.{}{figures}", "0".repeat(power.unsigned_abs() - 1)),
    };
    [sign, &size].concat()
}

fn escaped(byte: u8) -> String {
    match byte {
        b'"' | b'\\' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).into(),
        7..=13 => format!("\\{}", char::from(b"abtnvfr"[usize::from(byte) - 7])),
        ..32 => format!("\\^{}", char::from(byte + 64)),
        _ => format!("\\{byte}"),
    }
}

struct Writer<'r> {
    runtime: &'r Runtime,
    text: String,
    parts: usize,
}

impl Writer<'_> {
    fn value(&mut self, value: Value, depth: usize, is_argument: bool) {
        if self.parts == 0 || depth == 0 {
            return self.text.push_str("...");
        }
        self.parts -= 1;
        let text = match value {
            Value::Int(number) => number.to_string().replace('-', "~"),
            Value::Float(number) => real(number, DIGITS),
            Value::Bool(truth) => truth.to_string(),
            Value::Char(byte) => format!("#\"{}\"", escaped(byte)),
            Value::Unit => "()".into(),
            Value::Nil => "[]".into(),
            Value::Constant(id) => constructor_name(self.runtime, id),
            Value::Native(_) | Value::Pending(_) => "fn".into(),
            Value::Object(address) => {
                return self.object(self.runtime.heap.at(address), depth - 1, is_argument);
            }
        };
        self.text.push_str(&text);
    }

    fn object(&mut self, object: &Object, depth: usize, is_argument: bool) {
        let runtime = self.runtime;
        let plain = |value: &Value| (String::new(), *value);
        match object {
            Object::Text(bytes) => {
                self.text.push('"');
                self.text.extend(bytes.iter().take(LONGEST_STRING).map(|&byte| escaped(byte)));
                self.text.push_str(if bytes.len() > LONGEST_STRING { "...\"" } else { "\"" });
            }
            Object::Cons(cell) => {
                let next = |cell: &&[Value; 2]| {
                    if let Some(Object::Cons(next)) = runtime.heap.get(cell[1]) { Some(next) } else { None }
                };
                self.each(
                    ["[", "]"],
                    &mut std::iter::successors(Some(cell), next).map(|cell| plain(&cell[0])),
                    depth,
                );
            }
            Object::Tuple(parts) => self.each(["(", ")"], &mut parts.iter().map(plain), depth),
            Object::Array(parts) => self.each(["fromList[", "]"], &mut parts.iter().map(plain), depth),
            Object::Record(REFERENCE, contents) => self.applied("ref", contents[0], depth, is_argument),
            Object::Record(shape, fields) => {
                let labels = runtime
                    .declarations
                    .labels(*shape)
                    .iter()
                    .map(|&it| format!("{} = ", shown(runtime.declarations.name(it))));
                self.each(["{", "}"], &mut labels.zip(fields.iter().copied()), depth);
            }
            &Object::Data(id, elements) if id == runtime.builtin("Vector") => {
                self.value(elements, depth + 1, false)
            }
            &Object::Data(id, argument) if id != runtime.builtin("Abstract") => {
                self.applied(&constructor_name(runtime, id), argument, depth, is_argument)
            }
            Object::Closure(..) | Object::Partial(..) => self.text.push_str("fn"),
            _ => self.text.push('?'),
        }
    }

    fn applied(&mut self, constructor: &str, argument: Value, depth: usize, is_argument: bool) {
        self.text.extend([if is_argument { "(" } else { "" }, constructor, " "]);
        self.value(argument, depth, true);
        self.text.extend(is_argument.then_some(')'));
    }

    /// Each part comes with what is written before it.
    fn each(
        &mut self,
        [open, close]: [&str; 2],
        parts: &mut dyn Iterator<Item = (String, Value)>,
        depth: usize,
    ) {
        self.text.push_str(open);
        for (index, (label, part)) in parts.enumerate() {
            let is_last = self.parts == 0;
            self.text.extend([if index == 0 { "" } else { ", " }, &label]);
            self.value(part, depth, false);
            if is_last {
                break;
            }
        }
        self.text.push_str(close);
    }
}
