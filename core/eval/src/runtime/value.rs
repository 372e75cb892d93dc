//! Values at run time. Each shows what it is, so that an operation can tell when it has the wrong one.

use super::code::FunctionId;
use super::natives::NativeId;
use crate::declarations::{ConstructorId, ShapeId};

/// An object's place in the heap.
pub type Address = u32;

/// The constructors that only the library can name around an `int32`, an `int64` and a `nativeint`, with their letters.
pub const SIZED: [(&str, u8); 3] = [("Int32", b'l'), ("Int64", b'L'), ("Nativeint", b'n')];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Within 63 bits, unless it is under one of the constructors of [`SIZED`].
    Int(i64),
    Float(f64),
    Bool(bool),
    Char(u8),
    Unit,
    Nil,
    Constant(ConstructorId),
    Native(NativeId),
    Object(Address),
    /// Stands for what a cell will hold, inside a value such as that of `let rec ones = 1 :: ones`.
    Pending(Address),
}

impl Value {
    /// Wraps round as OCaml's integers do.
    pub fn int(number: i64) -> Value {
        Value::Int(number << 1 >> 1)
    }
}

#[derive(Debug)]
pub enum Object {
    Text(Vec<u8>),
    Cons([Value; 2]),
    Tuple(Box<[Value]>),
    Array(Box<[Value]>),
    Record(ShapeId, Box<[Value]>),
    /// Several arguments are one tuple.
    Data(ConstructorId, Value),
    Closure(FunctionId, Box<[Value]>),
    /// A native function with its first few arguments.
    Partial(NativeId, Box<[Value]>),
    /// Until it is forced, it holds the function that computes it.
    Lazy {
        forced: bool,
        contents: Value,
    },
    /// The home of a name that `let rec` defines.
    Cell(Option<Value>),
    /// An exception on its way to the `exception` arms of a `match`.
    Raised(Value),
    Free,
}

impl Object {
    pub fn parts_mut(&mut self) -> &mut [Value] {
        match self {
            Object::Text(_) | Object::Free => &mut [],
            Object::Cons(parts) => parts,
            Object::Tuple(parts)
            | Object::Array(parts)
            | Object::Record(_, parts)
            | Object::Closure(_, parts)
            | Object::Partial(_, parts) => parts,
            Object::Data(_, part) | Object::Lazy { contents: part, .. } | Object::Raised(part) => {
                std::slice::from_mut(part)
            }
            Object::Cell(contents) => contents.as_mut_slice(),
        }
    }
}
