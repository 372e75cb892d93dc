//! The primitives that are written in Rust. Each checks its operands, and none calls back into the
//! program. Those that are not in a prelude serve the library alone.

mod basis;
mod data;
mod numbers;
mod sized;
mod text;

use super::value::Value;
use super::{Outcome, Runtime};

pub const MOST_OPERANDS: usize = 5;

type Operands = [Value; MOST_OPERANDS];

/// A name, how many operands it takes, and what it does.
pub struct Native(&'static str, u8, fn(&mut Runtime, &Operands) -> Outcome);

#[derive(Clone, Copy)]
pub struct NativeId(&'static Native);

impl NativeId {
    pub fn name(self) -> &'static str {
        self.0.0
    }

    pub fn arity(self) -> usize {
        self.0.1.into()
    }

    pub fn call(self, runtime: &mut Runtime, operands: &Operands) -> Outcome {
        (self.0.2)(runtime, operands)
    }
}

impl PartialEq for NativeId {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl std::fmt::Debug for NativeId {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name())
    }
}

pub fn all() -> impl Iterator<Item = NativeId> {
    [numbers::INTEGERS, numbers::FLOATS, sized::NATIVES, text::NATIVES, data::NATIVES, basis::NATIVES]
        .into_iter()
        .flatten()
        .map(NativeId)
}

/// One that the compiler itself uses.
pub fn named(name: &str) -> NativeId {
    all().find(|native| native.name() == name).expect("the compiler names only primitives that exist")
}

impl Runtime {
    /// An index into something of that length.
    fn index(&mut self, index: Value, length: usize) -> Outcome<usize> {
        match usize::try_from(self.int(index)?) {
            Ok(index) if index < length => Ok(index),
            _ => self.fail("Invalid_argument", "index out of bounds"),
        }
    }

    /// The length of something new, whose elements have that size.
    fn length(&mut self, length: Value, most: i64, element_bytes: usize, name: &str) -> Outcome<usize> {
        let length = self.int(length)?;
        if !(0..=most).contains(&length) {
            return self.fail("Invalid_argument", name);
        }
        let length = usize::try_from(length).unwrap_or(usize::MAX);
        self.handle(length.saturating_mul(element_bytes))?;
        Ok(length)
    }
}
