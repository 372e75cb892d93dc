//! Making functions, calling them, and returning.

use super::{Frame, Machine};
use crate::limits::{RUN_BYTES, RUN_CALLS};
use crate::runtime::code::FunctionId;
use crate::runtime::heap::VALUE_BYTES;
use crate::runtime::natives::{MOST_OPERANDS, NativeId};
use crate::runtime::unwind::{Resource, Unwind};
use crate::runtime::value::{Object, Value};
use crate::runtime::{Outcome, stuck};

impl Machine<'_> {
    pub(super) fn close(&mut self, id: FunctionId) -> Outcome<()> {
        let function = &self.code.functions[id as usize];
        self.runtime.handle(function.captures.len() * VALUE_BYTES)?;
        let captured = function.captures.iter().map(|&place| self.load(place)).collect();
        self.push_new(Object::Closure(id, captured));
        self.frame.next = function.end;
        Ok(())
    }

    pub(super) fn apply(&mut self, is_tail: bool) -> Outcome<()> {
        let function = self.pop();
        let (id, earlier) = match (function, self.runtime.heap.get(function)) {
            (_, Some(&Object::Closure(id, _))) => {
                let argument = self.pop();
                return self.enter(id, function, argument, is_tail);
            }
            (Value::Native(id), _) => (id, &[][..]),
            (_, Some(Object::Partial(id, earlier))) => (*id, &earlier[..]),
            _ => return stuck("a function", function),
        };
        let count = earlier.len() + 1;
        self.stack.extend(earlier.iter().rev());
        if count == id.arity() {
            return self.call_native(id);
        }
        self.gather(count, |arguments| Object::Partial(id, arguments));
        Ok(())
    }

    pub(super) fn call_native(&mut self, id: NativeId) -> Outcome<()> {
        let mut operands = [Value::Unit; MOST_OPERANDS];
        operands[..id.arity()].fill_with(|| self.pop());
        let result = id.call(&mut self.runtime, &operands).inspect_err(|_| self.failed_native = Some(id))?;
        self.stack.push(result);
        Ok(())
    }

    pub(super) fn enter(
        &mut self,
        id: FunctionId,
        closure: Value,
        argument: Value,
        is_tail: bool,
    ) -> Outcome<()> {
        let function = &self.code.functions[id as usize];
        if self.frames.len() + self.handlers.len() / 2 >= RUN_CALLS {
            return Err(Unwind::Limit(Resource::Calls));
        }
        if self.stack.len() > RUN_BYTES / VALUE_BYTES {
            return Err(Unwind::Limit(Resource::Memory));
        }
        self.runtime.handle(function.slots as usize * VALUE_BYTES)?;
        let caller =
            if self.is_in_library() { self.frame.caller } else { (self.current(), function.library_name) };
        if is_tail {
            self.stack.truncate(self.frame.base as usize);
        } else {
            self.frames.push(self.frame);
        }
        let base = self.stack.len();
        self.stack.push(argument);
        self.stack.resize(base + function.slots as usize, Value::Unit);
        self.frame = Frame { next: function.start, base: base as u32, closure, caller };
        Ok(())
    }

    pub(super) fn leave(&mut self) {
        let result = self.pop();
        self.stack.truncate(self.frame.base as usize);
        self.stack.push(result);
        self.frame = self.frames.pop().expect("the machine halts when no frame waits");
    }
}
