//! What a primitive works with: the heap, the meters, the output, and checks on its operands.

pub mod code;
mod compare;
pub mod decimal;
mod hash;
pub mod heap;
pub mod natives;
pub mod show;
mod show_sml;
pub mod unwind;
pub mod value;

use crate::Features;
use crate::Options;
use crate::declarations::{ConstructorId, Declarations, Symbol};
use crate::limits::{RUN_BYTES, RUN_OUTPUT_BYTES};
use heap::Heap;
use unwind::{Need, Resource, Unwind};
use value::{Object, Value};

pub type Outcome<T = Value> = Result<T, Unwind>;

/// Copying or reading so many bytes counts as a step.
const BYTES_A_STEP: usize = 64;

pub struct Runtime {
    pub options: Options,
    pub heap: Heap,
    pub declarations: Declarations,
    pub output: Vec<u8>,
    pub steps_left: u64,
}

pub fn stuck<T>(need: &'static str, found: Value) -> Outcome<T> {
    Err(Unwind::Stuck(Need::Kind(need), found))
}

impl Runtime {
    pub fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.steps_left = self.steps_left.checked_sub(steps as u64).ok_or(Unwind::Limit(Resource::Steps))?;
        Ok(())
    }

    /// Accounts for bytes that are about to be read or made.
    pub fn handle(&mut self, bytes: usize) -> Outcome<()> {
        if bytes > RUN_BYTES {
            return Err(Unwind::Limit(Resource::Memory));
        }
        self.spend(bytes / BYTES_A_STEP)
    }

    pub fn print(&mut self, text: &[u8]) -> Outcome {
        let room = RUN_OUTPUT_BYTES - self.output.len();
        self.output.extend(&text[..text.len().min(room)]);
        if text.len() > room { Err(Unwind::Limit(Resource::Output)) } else { Ok(Value::Unit) }
    }

    pub fn int(&self, value: Value) -> Outcome<i64> {
        if let Value::Int(number) = value { Ok(number) } else { stuck("an integer", value) }
    }

    pub fn float(&self, value: Value) -> Outcome<f64> {
        match value {
            Value::Float(number) => Ok(number),
            Value::Int(number) if Features::of(self.options.system).has_subtyping => Ok(number as f64),
            _ => stuck("a float", value),
        }
    }

    pub fn bool(&self, value: Value) -> Outcome<bool> {
        if let Value::Bool(truth) = value { Ok(truth) } else { stuck("a boolean", value) }
    }

    pub fn char(&self, value: Value) -> Outcome<u8> {
        if let Value::Char(byte) = value { Ok(byte) } else { stuck("a character", value) }
    }

    pub fn text(&self, value: Value) -> Outcome<&[u8]> {
        if let Some(Object::Text(text)) = self.heap.get(value) { Ok(text) } else { stuck("a string", value) }
    }

    pub fn array(&mut self, value: Value) -> Outcome<&mut [Value]> {
        if let Some(Object::Array(parts)) = self.heap.get_mut(value) {
            Ok(parts)
        } else {
            stuck("an array", value)
        }
    }

    pub fn pair(&self, value: Value) -> Outcome<[Value; 2]> {
        match self.heap.get(value) {
            Some(Object::Tuple(parts)) if parts.len() == 2 => Ok([parts[0], parts[1]]),
            _ => stuck("a pair", value),
        }
    }

    pub fn field(&mut self, record: Value, label: Symbol) -> Outcome<&mut Value> {
        let missing = Unwind::Stuck(Need::Field(label), record);
        let index = match self.heap.get(record) {
            Some(Object::Record(shape, _)) => {
                self.declarations.labels(*shape).iter().position(|&known| known == label)
            }
            // In Standard ML a tuple is a record, with the labels 1, 2 and so on.
            Some(Object::Tuple(parts)) => self
                .declarations
                .name(label)
                .parse()
                .ok()
                .filter(|nth| (1..=parts.len()).contains(nth))
                .map(|nth| nth - 1),
            _ => None,
        }
        .ok_or(missing)?;
        self.handle(index * size_of::<Symbol>())?;
        self.heap.get_mut(record).map(|record| &mut record.parts_mut()[index]).ok_or(missing)
    }

    /// The constructor that made a value, and its argument.
    pub fn constructed(&self, value: Value) -> Option<(ConstructorId, Option<Value>)> {
        match (value, self.heap.get(value)) {
            (Value::Constant(id), _) => Some((id, None)),
            (_, Some(&Object::Data(id, argument))) => Some((id, Some(argument))),
            _ => None,
        }
    }

    pub fn new_text(&mut self, text: impl Into<Vec<u8>>) -> Value {
        self.heap.add(Object::Text(text.into()))
    }

    pub fn new_tuple(&mut self, parts: &[Value]) -> Value {
        self.heap.add(Object::Tuple(parts.into()))
    }

    /// One of the library's own constructors.
    pub fn builtin(&self, name: &str) -> ConstructorId {
        self.declarations.constructors_named(name)[0]
    }

    pub fn raise<T>(&mut self, exception: &str, argument: Option<Value>) -> Outcome<T> {
        let id = self.builtin(exception);
        Err(Unwind::Raise(
            argument.map_or(Value::Constant(id), |argument| self.heap.add(Object::Data(id, argument))),
        ))
    }

    pub fn fail<T>(&mut self, exception: &str, message: &str) -> Outcome<T> {
        let message = self.new_text(message);
        self.raise(exception, Some(message))
    }
}
