//! Catching exceptions, and finding the place in the program where a run ended.

use super::Machine;
use crate::kernel::rich::Rich;
use crate::kernel::rich::{code, rich};
use crate::runtime::Outcome;
use crate::runtime::code::{Instruction, Label};
use crate::runtime::unwind::{RunError, Unwind};
use crate::runtime::value::{Object, Value};

impl Machine<'_> {
    /// The instruction that is being run.
    pub(super) fn current(&self) -> Label {
        self.frame.next - 1
    }

    pub(super) fn is_in_library(&self) -> bool {
        self.current() as usize >= self.code.spans.len()
    }

    /// The program's own instruction that is being run, perhaps by way of the library.
    fn place(&self) -> Label {
        if self.is_in_library() { self.frame.caller.0 } else { self.current() }
    }

    /// Goes to the handler of an exception, if it is one and there is one.
    pub(super) fn recover(&mut self, stop: Unwind) -> Result<(), Option<RunError>> {
        let Unwind::Raise(exception) = stop else { return Err(self.failure(stop, self.place())) };
        self.failed_native = None;
        if !self.is_passing_on(exception) {
            self.raised_at = self.place();
        }
        let Some(handler) = self.handlers.pop() else { return Err(self.failure(stop, self.raised_at)) };
        self.frame = self.frames.get(handler.frames).copied().unwrap_or(self.frame);
        self.frame.next = handler.target;
        self.frames.truncate(handler.frames);
        self.stack.truncate(handler.stack);
        self.push_new(Object::Raised(exception));
        Ok(())
    }

    /// Whether a handler had no arm for the exception.
    fn is_passing_on(&self, exception: Value) -> bool {
        let Instruction::Unmatched(slot) = self.code.instructions[self.current() as usize] else {
            return false;
        };
        let unmatched = self.runtime.heap.get(self.stack[(self.frame.base + slot) as usize]);
        matches!(unmatched, Some(&Object::Raised(caught)) if caught == exception)
    }

    fn failure(&self, stop: Unwind, place: Label) -> Option<RunError> {
        stop.explain(&self.runtime, self.subject(), self.code.spans[place as usize])
    }

    /// What was being done, as the subject of a sentence.
    fn subject(&self) -> Rich {
        let instruction = self.code.instructions[self.current() as usize];
        // A primitive that was passed to the library is the program's own choice.
        let was_passed = self.failed_native.is_some() && !matches!(instruction, Instruction::Native(_));
        if let Some(name) = self.frame.caller.1.filter(|_| self.is_in_library() && !was_passed) {
            return rich![code(self.runtime.declarations.name(name))];
        }
        if let Some(native) = self.failed_native {
            return rich![code(native.name())];
        }
        rich![match instruction {
            Instruction::Apply | Instruction::TailApply => "This application",
            Instruction::Unless(_) => "This condition",
            Instruction::Match { .. } | Instruction::Unforced { .. } => "This pattern",
            Instruction::Cons => "The right side of `::`",
            _ => "This expression",
        }]
    }

    /// Raises an exception that holds a file's name, a line and a column.
    pub(super) fn raise_with_place(&mut self, exception: &str) -> Outcome<()> {
        let before = &self.source.as_bytes()[..self.code.spans[self.place() as usize].start as usize];
        self.runtime.handle(before.len())?;
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        let column = before.iter().rev().take_while(|&&byte| byte != b'\n').count();
        let file = self.runtime.new_text("//toplevel//");
        let place = self.runtime.new_tuple(&[file, Value::Int(line as i64), Value::Int(column as i64)]);
        self.runtime.raise(exception, Some(place))
    }
}
