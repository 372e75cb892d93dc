//! Values as OCaml's top level writes them, on one line, and cut off where it would cut them off.

use super::Runtime;
use super::decimal::float_literal;
use super::value::{Address, Object, Value};
use crate::declarations::ConstructorId;
use crate::kernel::resolve::shown;
use crate::kernel::{Language, Notation};

const MOST_PARTS: i32 = 300;
const MOST_DEPTH: i32 = 100;
/// Within a sentence.
const FEW_PARTS: i32 = 60;
const SHORTEST_CUT_STRING: usize = 8;

/// A step from a value to one of its parts.
#[derive(Clone, Copy)]
pub enum Part<'r> {
    /// The argument of a constructor, or a field.
    Member(&'r str),
    /// A part of a tuple; or with 0, what a list, an array or a suspension holds.
    Argument(usize),
}

/// `is_float` tells whether an integer at the end of some steps stands for a float, as it can under subtyping.
pub fn show(runtime: &Runtime, value: Value, is_float: &dyn Fn(&[Part]) -> bool) -> String {
    write(runtime, value, MOST_PARTS, is_float)
}

/// An exception as `Printexc.to_string` writes it. That knows no types, so it shows only numbers and strings.
pub fn exception(runtime: &Runtime, id: ConstructorId, argument: Option<Value>) -> String {
    let constructor = runtime.declarations.constructor(id);
    let parts = match (argument, argument.and_then(|it| runtime.heap.get(it))) {
        (_, Some(Object::Tuple(parts))) if constructor.arity > 1 => parts.to_vec(),
        _ => Vec::from_iter(argument),
    };
    let part = |part: Value| match (part, runtime.heap.get(part)) {
        (Value::Int(_) | Value::Float(_), _) | (_, Some(Object::Text(_))) => show(runtime, part, &|_| false),
        (Value::Bool(truth), _) => u8::from(truth).to_string(),
        (Value::Char(byte), _) => byte.to_string(),
        (Value::Constant(id), _) => runtime.declarations.constructor(id).tag.to_string(),
        (Value::Unit | Value::Nil, _) => "0".into(),
        _ => "_".into(),
    };
    let name = show(runtime, Value::Constant(id), &|_| false);
    if parts.is_empty() {
        name
    } else {
        format!("{name}({})", Vec::from_iter(parts.into_iter().map(part)).join(", "))
    }
}

pub fn briefly(runtime: &Runtime, value: Value) -> String {
    write(runtime, value, FEW_PARTS, &|_| false)
}

fn write(runtime: &Runtime, value: Value, parts_left: i32, is_float: &dyn Fn(&[Part]) -> bool) -> String {
    if Language::named(runtime.options.syntax).notation == Notation::Sml {
        return super::show_sml::show(runtime, value, parts_left as usize);
    }
    let mut writer = Writer {
        runtime,
        text: String::new(),
        parts_left,
        enclosing: Vec::new(),
        path: Vec::new(),
        is_float,
    };
    writer.within("", "", |writer| writer.value(value, MOST_DEPTH, false));
    writer.text
}

/// There is no room for more. The nearest brackets say so with `...`.
struct CutOff;

type Written = Result<(), CutOff>;

struct Writer<'r> {
    runtime: &'r Runtime,
    text: String,
    parts_left: i32,
    enclosing: Vec<Address>,
    path: Vec<Part<'r>>,
    is_float: &'r dyn Fn(&[Part]) -> bool,
}

impl<'r> Writer<'r> {
    fn part(&mut self, part: Part<'r>, inside: impl FnOnce(&mut Self) -> Written) -> Written {
        self.path.push(part);
        let written = inside(self);
        self.path.pop();
        written
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn within(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Self) -> Written) {
        self.put(open);
        if inside(self).is_err() {
            self.put("...");
        }
        self.put(close);
    }

    fn grouped(&mut self, is_argument: bool, inside: impl FnOnce(&mut Self) -> Written) -> Written {
        if !is_argument {
            return inside(self);
        }
        self.within("(", ")", inside);
        Ok(())
    }

    fn value(&mut self, value: Value, depth: i32, is_argument: bool) -> Written {
        if matches!(value, Value::Object(address) if self.enclosing.contains(&address)) {
            self.put("<cycle>");
            return Ok(());
        }
        self.parts_left -= 1;
        if self.parts_left < 0 || depth < 0 {
            return Err(CutOff);
        }
        let text = match value {
            Value::Int(number) if (self.is_float)(&self.path) => float_literal(number as f64),
            Value::Int(number) => number.to_string(),
            Value::Float(number) => float_literal(number),
            Value::Bool(truth) => truth.to_string(),
            Value::Char(byte) => format!("'{}'", escaped(byte, b'\'')),
            Value::Unit => "()".into(),
            Value::Nil => "[]".into(),
            Value::Constant(id) => self.constructor_name(id),
            Value::Native(_) => "<fun>".into(),
            Value::Pending(_) => "<cycle>".into(),
            Value::Object(address) => {
                let outer = self.enclosing.len();
                self.enclosing.push(address);
                let written = self.object(self.runtime.heap.at(address), depth - 1, is_argument);
                self.enclosing.truncate(outer);
                return written;
            }
        };
        self.grouped(is_argument && (text.starts_with('-') || text == "neg_infinity"), |writer| {
            writer.put(&text);
            Ok(())
        })
    }

    /// `depth` is that of its parts.
    fn object(&mut self, object: &Object, depth: i32, is_argument: bool) -> Written {
        match object {
            Object::Text(text) => self.string(text),
            Object::Cons(cell) => self.within("[", "]", |writer| writer.list(*cell, depth)),
            Object::Tuple(parts) => self.within("(", ")", |writer| writer.each(parts, ", ", depth)),
            Object::Array(parts) => self.within("[|", "|]", |writer| writer.each(parts, "; ", depth)),
            Object::Record(shape, _) if self.runtime.declarations.is_object(*shape) => self.put("<obj>"),
            Object::Record(shape, fields) => {
                let declarations = &self.runtime.declarations;
                for (index, (&label, &field)) in declarations.labels(*shape).iter().zip(fields).enumerate() {
                    let start = format!(
                        "{}{} = ",
                        if index == 0 { "{" } else { "; " },
                        shown(declarations.name(label))
                    );
                    let part = Part::Member(declarations.name(label));
                    self.within(&start, "", |writer| writer.part(part, |it| it.value(field, depth, false)));
                }
                self.put(if fields.is_empty() { "{}" } else { "}" });
            }
            Object::Data(id, _) if *id == self.runtime.builtin("Abstract") => self.put("<abstr>"),
            &Object::Data(id, Value::Int(number)) if self.runtime.size_letter(id).is_some() => {
                let letter = self.runtime.size_letter(id).unwrap_or_default();
                return self.grouped(is_argument && number < 0, |writer| {
                    writer.put(&format!("{number}{}", char::from(letter)));
                    Ok(())
                });
            }
            Object::Data(id, argument) => {
                let declarations = &self.runtime.declarations;
                let part = Part::Member(declarations.name(declarations.constructor(*id).name));
                return self
                    .grouped(is_argument, |writer| writer.part(part, |it| it.data(*id, *argument, depth)));
            }
            Object::Lazy { forced: true, contents } => {
                return self.grouped(is_argument, |writer| {
                    writer.put("lazy ");
                    writer.part(Part::Argument(0), |it| it.value(*contents, depth + 1, true))
                });
            }
            Object::Lazy { .. } => self.put("<lazy>"),
            Object::Closure(..) | Object::Partial(..) => self.put("<fun>"),
            Object::Cell(_) | Object::Raised(_) | Object::Free => self.put("<abstr>"),
        }
        Ok(())
    }

    fn data(&mut self, id: ConstructorId, argument: Value, depth: i32) -> Written {
        self.put(&(self.constructor_name(id) + " "));
        match self.runtime.heap.get(argument) {
            Some(tuple @ Object::Tuple(_)) if self.runtime.declarations.constructor(id).arity > 1 => {
                self.object(tuple, depth, true)
            }
            _ => self.value(argument, depth, true),
        }
    }

    fn constructor_name(&self, id: ConstructorId) -> String {
        let constructor = self.runtime.declarations.constructor(id);
        let name = self.runtime.declarations.name(constructor.name);
        match name {
            _ if id != self.runtime.builtin(name) || shown(name) != name => shown(name).into(),
            "Bytes" => "Bytes.of_string".into(),
            "Lazy.Undefined" => "CamlinternalLazy.Undefined".into(),
            _ if name == "Exit" || constructor.is_exception() && name.contains('.') => {
                format!("Stdlib.{name}")
            }
            _ => name.into(),
        }
    }

    fn each(&mut self, parts: &[Value], separator: &str, depth: i32) -> Written {
        for (index, &part) in parts.iter().enumerate() {
            self.put(if index == 0 { "" } else { separator });
            let position = if separator == "; " { 0 } else { index };
            self.part(Part::Argument(position), |writer| writer.value(part, depth, false))?;
        }
        if separator == "; " && self.parts_left < 0 {
            self.put(separator);
            return Err(CutOff);
        }
        Ok(())
    }

    fn list(&mut self, [mut head, mut tail]: [Value; 2], depth: i32) -> Written {
        loop {
            self.part(Part::Argument(0), |writer| writer.value(head, depth, false))?;
            if tail == Value::Nil && self.parts_left >= 0 {
                return Ok(());
            }
            self.put("; ");
            match (tail, self.runtime.heap.get(tail)) {
                (Value::Object(address), Some(Object::Cons(next))) if !self.enclosing.contains(&address) => {
                    self.enclosing.push(address);
                    [head, tail] = *next;
                }
                _ => return self.value(tail, depth, false),
            }
        }
    }

    fn string(&mut self, text: &[u8]) {
        let shown = &text[..text.len().min((self.parts_left as usize).max(SHORTEST_CUT_STRING))];
        self.put("\"");
        for chunk in shown.utf8_chunks() {
            for character in chunk.valid().chars() {
                match character.is_ascii() {
                    true => self.put(&escaped(character as u8, b'"')),
                    false => self.text.push(character),
                }
            }
            chunk.invalid().iter().for_each(|&byte| self.put(&escaped(byte, b'"')));
        }
        self.put("\"");
        if shown.len() < text.len() {
            self.put(&format!("... (* string length {}; truncated *)", text.len()));
        }
    }
}

/// A byte as it is written between the given quotes.
pub fn escaped(byte: u8, quote: u8) -> String {
    match byte {
        b'\n' => "\\n".into(),
        b'\t' => "\\t".into(),
        b'\r' => "\\r".into(),
        8 => "\\b".into(),
        _ if byte == quote || byte == b'\\' => format!("\\{}", byte as char),
        b' '..=b'~' => (byte as char).into(),
        _ => format!("\\{byte:03}"),
    }
}
