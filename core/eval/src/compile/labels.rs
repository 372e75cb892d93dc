//! Labels are erased. A function takes its parameters in order, and a call is put into that order.

use super::{Compiler, Position};
use crate::kernel::labels::{Arrangement, Passing, spine};
use crate::runtime::code::{self, Instruction, Place, Slot};
use crate::runtime::value::Value;
use typewalk_syntax::tree::{Expr, Span};

/// No program can write these names.
const FUNCTION: &str = "%function";

fn argument(number: usize) -> String {
    format!("%{number}")
}

impl Compiler {
    pub(super) fn is_arranged(&self, expression: &Expr) -> bool {
        let (all, span) = (&self.arrangements, &expression.span);
        !all.is_empty()
            && self.in_library.is_none()
            && (all.calls.contains_key(span) || all.coercions.contains_key(span))
    }

    /// An arrangement is out of the table while its own expression is compiled.
    pub(super) fn arranged(&mut self, expression: &Expr, position: Position) {
        let span = expression.span;
        if let Some(coercion) = self.arrangements.coercions.remove(&span) {
            self.scoped(|compiler| {
                compiler.named(FUNCTION, expression);
                compiler.taking(&argument(0), span, |it| it.pass(&coercion.parameters, span, Position::Tail));
            });
            self.arrangements.coercions.insert(span, coercion);
        } else if let Some(call) = self.arrangements.calls.remove(&span) {
            self.arranged_call(expression, &call, position);
            self.arrangements.calls.insert(span, call);
        }
    }

    /// The arguments are evaluated from that of the last parameter to that of the first.
    fn arranged_call(&mut self, expression: &Expr, arrangement: &Arrangement, position: Position) {
        let (function, arguments) = spine(expression);
        if arguments.len() != arrangement.arguments {
            return self.expression(expression, position);
        }
        self.scoped(|compiler| {
            for (_, passing) in arrangement.parameters.iter().rev() {
                if let Passing::Argument(index) | Passing::Wrapped(index) = *passing {
                    compiler.named(&argument(index), arguments[index].0);
                }
            }
            compiler.named(FUNCTION, function);
            compiler.pass(&arrangement.parameters, expression.span, position);
        });
    }

    fn named(&mut self, name: &str, value: &Expr) {
        self.expression(value, Position::Inner);
        let slot = self.keep(value.span);
        self.bind(name, Place::Local(slot));
    }

    fn taking(&mut self, parameter: &str, span: Span, body: impl FnOnce(&mut Self)) {
        self.function(span, |compiler| {
            compiler.scoped(|compiler| {
                compiler.bind(parameter, Place::Local(0));
                body(compiler);
            })
        });
    }

    /// Applies the function as far as the first parameter that is left out, and waits for that.
    fn pass(&mut self, parameters: &[(crate::kernel::Word, Passing)], span: Span, position: Position) {
        let given = parameters.iter().take_while(|(_, passing)| *passing != Passing::Omitted).count();
        for (_, passing) in parameters[..given].iter().rev() {
            match *passing {
                Passing::Argument(index) | Passing::Wrapped(index) => self.name(&argument(index), span),
                _ => {
                    let none = self.constructor("Option.None", false);
                    self.emit(Instruction::Push(Value::Constant(none)), span);
                }
            }
            if matches!(passing, Passing::Wrapped(_)) {
                let some = self.constructor("Option.Some", true);
                self.emit(Instruction::Construct(some), span);
            }
        }
        self.name(FUNCTION, span);
        for index in 1..=given {
            let is_tail = index == parameters.len() && position == Position::Tail;
            self.emit(if is_tail { Instruction::TailApply } else { Instruction::Apply }, span);
        }
        if given < parameters.len() {
            let (slot, mut rest) = (self.keep(span), parameters[given..].to_vec());
            self.bind(FUNCTION, Place::Local(slot));
            rest[0].1 = Passing::Argument(usize::MAX);
            self.taking(&argument(usize::MAX), span, |it| it.pass(&rest, span, Position::Tail));
        }
    }

    /// A slot with what an optional parameter got, or else with its default.
    pub(super) fn or_default(&mut self, option: Slot, default: &Expr) -> Slot {
        let (slot, span, some) = (self.new_slot(), default.span, self.constructor("Option.Some", true));
        let given = code::Pattern::Construct(some, Some(Box::new(code::Pattern::Bind(Place::Local(slot)))));
        let absent = self.test(option, given, &self.binders(false), span);
        let end = self.leap(Instruction::Jump, span);
        self.land(absent);
        self.expression(default, Position::Inner);
        self.emit(Instruction::Store(Place::Local(slot)), span);
        self.land(end);
        slot
    }
}
