//! The machine's instructions. Operands are pushed from right to left, as in OCaml's bytecode, so the
//! first is on top.

use super::natives::NativeId;
use super::value::Value;
use crate::declarations::{ConstructorId, ShapeId, Symbol};
use typewalk_syntax::tree::Span;

/// An index into [`Code::instructions`].
pub type Label = u32;
pub type FunctionId = u32;
pub type PatternId = u32;
/// A variable's place in the frame of its function. The argument is in slot 0.
pub type Slot = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Local(Slot),
    /// In the closure that is running.
    Captured(u32),
    Global(u32),
}

#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    Push(Value),
    Load(Place),
    Store(Place),
    Pop,
    /// A value of the library, which is computed when it is first needed.
    Library(u32),
    SetLibrary(u32),

    NewCell,
    ReadCell(Symbol),
    /// Takes a cell, then its contents.
    FillCell(Symbol),
    /// Closes the cycles in a recursive value.
    Tie,

    /// The function's body follows, and is skipped.
    Closure(FunctionId),
    Apply,
    TailApply,
    Return,
    Native(NativeId),

    Jump(Label),
    /// Jumps if the condition is false.
    Unless(Label),
    Match {
        slot: Slot,
        pattern: PatternId,
        otherwise: Label,
    },
    /// Pushes a suspension that the pattern must look into, if there is one.
    Unforced {
        slot: Slot,
        pattern: PatternId,
        otherwise: Label,
    },
    /// No arm matched what is in the slot.
    Unmatched(Slot),
    AssertionFailed,
    /// A numeral of the notes that an `int` cannot hold.
    HugeNumeral,
    /// Until `EndTry`, an exception goes to the label, marked as raised.
    Try(Label),
    EndTry,

    Tuple(u32),
    Array(u32),
    Cons,
    Construct(ConstructorId),
    Record(ShapeId),
    /// Replaces a record by a copy.
    CopyRecord,
    /// Takes a value, and puts it in the record under it.
    Update(Symbol),
    Field(Symbol),

    /// A name that is only assumed, or is not defined.
    Valueless(Symbol),
    Refuse(&'static &'static str),
}

#[derive(Debug)]
pub enum Pattern {
    Any,
    Bind(Place),
    Literal(Value),
    Range(u8, u8),
    Construct(ConstructorId, Option<Box<Pattern>>),
    /// The first elements of a list, and the rest.
    List(Vec<Pattern>, Box<Pattern>),
    Tuple(Vec<Pattern>),
    Array(Vec<Pattern>),
    Record(Vec<(Symbol, Pattern)>),
    Or(Vec<Pattern>),
    Alias(Box<Pattern>, Place),
    Lazy(Box<Pattern>),
    /// Matches only an exception that was raised.
    Raised(Box<Pattern>),
    /// Matches anything else.
    Returned(Box<Pattern>),
}

#[derive(Default)]
pub struct Function {
    pub start: Label,
    pub end: Label,
    pub slots: u32,
    /// Where the enclosing function has each variable that the closure keeps.
    pub captures: Vec<Place>,
    /// The name in the library that it is part of.
    pub library_name: Option<Symbol>,
}

/// A top-level phrase, as a function that ignores its argument.
pub struct Entry {
    pub function: FunctionId,
    /// The names that it defines.
    pub names: Vec<(Symbol, Place)>,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// One for each of the program's own instructions. The library's come after, and have none.
    pub spans: Vec<Span>,
    pub functions: Vec<Function>,
    pub patterns: Vec<Pattern>,
    pub entries: Vec<Entry>,
    pub globals: u32,
    /// The function that computes each value of the library that is used.
    pub library: Vec<FunctionId>,
}
