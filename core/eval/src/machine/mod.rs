//! The machine that runs instructions. Calls, handlers and operands are on stacks of its own, so no
//! program can overflow the real one.

mod calls;
mod failure;
mod matching;

use super::declarations::Symbol;
use super::runtime::{Outcome, Runtime, stuck};
use crate::kernel::{Language, Recursion};
use crate::limits::RUN_BYTES;
use crate::runtime::code::{Code, Entry, Instruction, Label, Place};
use crate::runtime::natives::NativeId;
use crate::runtime::unwind::{Resource, RunError, Unwind};
use crate::runtime::value::{Object, Value};
use matching::Fit;

#[derive(Clone, Copy)]
struct Frame {
    /// The next instruction.
    next: Label,
    /// Where its slots start on the stack.
    base: u32,
    closure: Value,
    /// Inside the library: the program's instruction that called it, and the name that it called.
    caller: (Label, Option<Symbol>),
}

struct Handler {
    target: Label,
    frames: usize,
    stack: usize,
}

pub struct Machine<'c> {
    code: &'c Code,
    source: &'c str,
    pub runtime: Runtime,
    frame: Frame,
    /// The frames that wait for a result.
    frames: Vec<Frame>,
    stack: Vec<Value>,
    handlers: Vec<Handler>,
    globals: Vec<Value>,
    library: Vec<Option<Value>>,
    /// The primitive that failed, if one did.
    failed_native: Option<NativeId>,
    /// Where the latest exception was first raised.
    raised_at: Label,
    has_pending: bool,
}

impl<'c> Machine<'c> {
    pub fn new(code: &'c Code, source: &'c str, runtime: Runtime) -> Self {
        Machine {
            code,
            source,
            runtime,
            frame: Frame { next: 0, base: 0, closure: Value::Unit, caller: (0, None) },
            frames: Vec::new(),
            stack: Vec::new(),
            handlers: Vec::new(),
            globals: vec![Value::Unit; code.globals as usize],
            library: vec![None; code.library.len()],
            failed_native: None,
            raised_at: 0,
            has_pending: false,
        }
    }

    /// The value of a phrase. There is no failure if the program chose to end.
    pub fn run(&mut self, entry: &Entry) -> Result<Value, Option<RunError>> {
        self.frame.next = self.code.functions[entry.function as usize].start;
        let mut outcome = self.enter(entry.function, Value::Unit, Value::Unit, false);
        loop {
            match outcome.and_then(|()| self.execute()) {
                Ok(()) => return Ok(self.pop()),
                Err(stop) => outcome = Ok(self.recover(stop)?),
            }
        }
    }

    /// The value of a top-level name.
    pub fn defined(&self, place: Place) -> Value {
        let value = self.load(place);
        if let Some(&Object::Cell(Some(contents))) = self.runtime.heap.get(value) { contents } else { value }
    }

    fn execute(&mut self) -> Outcome<()> {
        while !self.frames.is_empty() {
            let instruction = self.code.instructions[self.frame.next as usize];
            self.frame.next += 1;
            self.runtime.spend(1)?;
            if self.runtime.heap.wants_collection() {
                self.collect()?;
            }
            self.step(instruction)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn step(&mut self, instruction: Instruction) -> Outcome<()> {
        match instruction {
            Instruction::Push(value) => self.stack.push(value),
            Instruction::Load(place) => self.stack.push(self.load(place)),
            Instruction::Store(place) => {
                let value = self.pop();
                self.store(place, value);
            }
            Instruction::Pop => drop(self.stack.pop()),
            Instruction::Library(index) => match self.library[index as usize] {
                Some(value) => self.stack.push(value),
                None => self.enter(self.code.library[index as usize], Value::Unit, Value::Unit, false)?,
            },
            Instruction::SetLibrary(index) => self.library[index as usize] = self.stack.last().copied(),

            Instruction::NewCell => self.push_new(Object::Cell(None)),
            Instruction::ReadCell(name) => self.read_cell(name)?,
            Instruction::FillCell(name) => self.fill_cell(name)?,
            Instruction::Tie => {
                let cell = self.pop();
                let visits = if self.has_pending { self.runtime.heap.tie(cell) } else { 0 };
                self.runtime.spend(visits)?;
            }

            Instruction::Closure(id) => self.close(id)?,
            Instruction::Apply => self.apply(false)?,
            Instruction::TailApply => self.apply(true)?,
            Instruction::Return => self.leave(),
            Instruction::Native(id) => self.call_native(id)?,

            Instruction::Jump(target) => self.frame.next = target,
            Instruction::Unless(target) => {
                let condition = self.pop();
                if !self.runtime.bool(condition)? {
                    self.frame.next = target;
                }
            }
            Instruction::Match { slot, pattern, otherwise } => {
                if self.fit(slot, pattern)? != Fit::Yes {
                    self.frame.next = otherwise;
                }
            }
            Instruction::Unforced { slot, pattern, otherwise } => match self.fit(slot, pattern)? {
                Fit::OnceForced(suspension) => self.stack.push(suspension),
                Fit::Yes | Fit::No => self.frame.next = otherwise,
            },
            Instruction::Unmatched(slot) => match self.runtime.heap.get(self.load(Place::Local(slot))) {
                Some(&Object::Raised(exception)) => return Err(Unwind::Raise(exception)),
                _ => return self.raise_with_place("Match_failure"),
            },
            Instruction::AssertionFailed => return self.raise_with_place("Assert_failure"),
            Instruction::HugeNumeral => return Err(Unwind::Limit(Resource::Bits)),
            Instruction::Try(target) => {
                self.handlers.push(Handler { target, frames: self.frames.len(), stack: self.stack.len() })
            }
            Instruction::EndTry => drop(self.handlers.pop()),

            Instruction::Tuple(length) => self.gather(length as usize, Object::Tuple),
            Instruction::Array(length) => self.gather(length as usize, Object::Array),
            Instruction::Record(shape) => self
                .gather(self.runtime.declarations.labels(shape).len(), |fields| {
                    Object::Record(shape, fields)
                }),
            Instruction::Cons => self.cons()?,
            Instruction::Construct(id) => {
                let argument = self.pop();
                self.push_new(Object::Data(id, argument));
            }
            Instruction::CopyRecord => self.copy_record()?,
            Instruction::Update(label) => {
                let (value, record) = (self.pop(), self.pop());
                *self.runtime.field(record, label)? = value;
                self.stack.push(record);
            }
            Instruction::Field(label) => {
                let record = self.pop();
                self.stack.push(*self.runtime.field(record, label)?);
            }

            Instruction::Valueless(name) => return Err(Unwind::Valueless(name)),
            Instruction::Refuse(reason) => return Err(Unwind::Refused(reason)),
        }
        Ok(())
    }

    fn pop(&mut self) -> Value {
        self.stack.pop().expect("the compiler pushes every operand")
    }

    fn push_new(&mut self, object: Object) {
        self.stack.push(self.runtime.heap.add(object));
    }

    fn gather(&mut self, length: usize, make: impl FnOnce(Box<[Value]>) -> Object) {
        let parts = self.stack.drain(self.stack.len() - length..).rev().collect();
        self.push_new(make(parts));
    }

    fn load(&self, place: Place) -> Value {
        match place {
            Place::Local(slot) => self.stack[(self.frame.base + slot) as usize],
            Place::Global(index) => self.globals[index as usize],
            Place::Captured(index) => match self.runtime.heap.get(self.frame.closure) {
                Some(Object::Closure(_, captured)) => captured[index as usize],
                _ => unreachable!("only a closure has captured variables"),
            },
        }
    }

    fn store(&mut self, place: Place, value: Value) {
        match place {
            Place::Local(slot) => self.stack[(self.frame.base + slot) as usize] = value,
            Place::Global(index) => self.globals[index as usize] = value,
            Place::Captured(_) => unreachable!("a function binds only its own variables"),
        }
    }

    fn cons(&mut self) -> Outcome<()> {
        let (head, tail) = (self.pop(), self.pop());
        match (tail, self.runtime.heap.get(tail)) {
            (Value::Nil | Value::Pending(_), _) | (_, Some(Object::Cons(_))) => {
                self.push_new(Object::Cons([head, tail]));
                Ok(())
            }
            _ => stuck("a list", tail),
        }
    }

    fn copy_record(&mut self) -> Outcome<()> {
        let record = self.pop();
        let Some(Object::Record(shape, fields)) = self.runtime.heap.get(record) else {
            return stuck("a record", record);
        };
        let length = fields.len();
        self.push_new(Object::Record(*shape, fields.clone()));
        self.runtime.spend(length)
    }

    /// Only OCaml's grammar lets a value contain itself.
    fn read_cell(&mut self, name: Symbol) -> Outcome<()> {
        let cell = self.pop();
        let value = match (cell, self.runtime.heap.get(cell)) {
            (_, Some(&Object::Cell(Some(contents)))) => contents,
            (Value::Object(address), _)
                if Language::named(self.runtime.options.syntax).recursion == Recursion::Guarded =>
            {
                self.has_pending = true;
                Value::Pending(address)
            }
            _ => return Err(Unwind::Premature(Some(name))),
        };
        self.stack.push(value);
        Ok(())
    }

    fn fill_cell(&mut self, name: Symbol) -> Outcome<()> {
        let (cell, contents) = (self.pop(), self.pop());
        match cell {
            Value::Object(address) if self.runtime.heap.settled(contents) != Value::Pending(address) => {
                *self.runtime.heap.at_mut(address) = Object::Cell(Some(contents));
                Ok(())
            }
            _ => Err(Unwind::Premature(Some(name))),
        }
    }

    #[cold]
    fn collect(&mut self) -> Outcome<()> {
        let closures = self.frames.iter().chain([&self.frame]).map(|frame| frame.closure);
        let values = self.stack.iter().chain(&self.globals).chain(self.library.iter().flatten());
        let live = self.runtime.heap.collect(values.copied().chain(closures));
        if live > RUN_BYTES { Err(Unwind::Limit(Resource::Memory)) } else { Ok(()) }
    }
}
