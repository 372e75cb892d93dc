//! Conditions, cases, handlers and loops.

use super::{Compiler, Position};
use crate::runtime::code::{self, Instruction, Label, Place, Slot};
use crate::runtime::value::Value;
use typewalk_syntax::tree::{Arm, Expr, ExprKind, Pattern, PatternKind, Span};

/// Which of a computation's outcomes the arms are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcomes {
    Values,
    Exceptions,
    Either,
}

fn catches(pattern: &Pattern) -> bool {
    match &pattern.kind {
        PatternKind::Exception(_) => true,
        PatternKind::Or(alternatives) => alternatives.iter().any(catches),
        _ => false,
    }
}

impl Compiler {
    /// Leaps if the test is false.
    fn unless(&mut self, test: &Expr) -> Label {
        self.expression(test, Position::Inner);
        self.leap(Instruction::Unless, test.span)
    }

    /// `branch` emits the code for each outcome of the test.
    pub(super) fn choice(&mut self, test: &Expr, mut branch: impl FnMut(&mut Self, bool)) {
        let otherwise = self.unless(test);
        branch(self, true);
        let end = self.leap(Instruction::Jump, test.span);
        self.land(otherwise);
        branch(self, false);
        self.land(end);
    }

    pub(super) fn matching(&mut self, value: &Expr, arms: &[Arm], span: Span, position: Position) {
        let is_handler = arms.iter().any(|arm| catches(&arm.pattern));
        self.scoped(|compiler| {
            let handler = is_handler.then(|| compiler.leap(Instruction::Try, span));
            compiler.scrutinee(value);
            if let Some(handler) = handler {
                compiler.emit(Instruction::EndTry, span);
                compiler.land(handler);
            }
            let slot = compiler.keep(span);
            compiler.arms(
                slot,
                arms,
                if is_handler { Outcomes::Either } else { Outcomes::Values },
                span,
                position,
            );
        });
    }

    /// OCaml evaluates a tuple that is matched at once from left to right, unlike any other.
    fn scrutinee(&mut self, value: &Expr) {
        let ExprKind::Tuple(parts) = &value.kind else { return self.expression(value, Position::Inner) };
        let mut slots = Vec::new();
        for part in parts {
            self.expression(part, Position::Inner);
            slots.push(self.keep(part.span));
        }
        slots.iter().rev().for_each(|&slot| self.emit(Instruction::Load(Place::Local(slot)), value.span));
        self.emit(Instruction::Tuple(parts.len() as u32), value.span);
    }

    pub(super) fn handling(&mut self, body: &Expr, arms: &[Arm], span: Span, position: Position) {
        let handler = self.leap(Instruction::Try, span);
        self.expression(body, Position::Inner);
        self.emit(Instruction::EndTry, span);
        let end = self.leap(Instruction::Jump, span);
        self.land(handler);
        self.scoped(|compiler| {
            let slot = compiler.keep(span);
            compiler.arms(slot, arms, Outcomes::Exceptions, span, position);
        });
        self.land(end);
    }

    pub(super) fn arms(
        &mut self,
        slot: Slot,
        arms: &[Arm],
        outcomes: Outcomes,
        span: Span,
        position: Position,
    ) {
        let mut ends = Vec::new();
        for arm in arms {
            self.scoped(|compiler| {
                let mut binders = compiler.binders(false);
                let pattern = match outcomes {
                    Outcomes::Values => compiler.pattern(&arm.pattern, &mut binders),
                    Outcomes::Exceptions => {
                        code::Pattern::Raised(Box::new(compiler.pattern(&arm.pattern, &mut binders)))
                    }
                    Outcomes::Either => compiler.outcome_pattern(&arm.pattern, &mut binders),
                };
                let mismatch = compiler.test(slot, pattern, &binders, arm.pattern.span);
                compiler.enter_all(binders);
                let refusal = arm.guard.as_ref().map(|guard| compiler.unless(&guard.condition));
                compiler.expression(&arm.body, position);
                ends.push(compiler.leap(Instruction::Jump, span));
                [mismatch].into_iter().chain(refusal).for_each(|leap| compiler.land(leap));
            });
        }
        self.emit(Instruction::Unmatched(slot), span);
        ends.into_iter().for_each(|end| self.land(end));
    }

    pub(super) fn while_loop(&mut self, test: &Expr, body: &Expr, span: Span) {
        let start = self.here();
        let end = self.unless(test);
        self.expression(body, Position::Inner);
        self.emit(Instruction::Pop, span);
        self.emit(Instruction::Jump(start), span);
        self.land(end);
        self.emit(Instruction::Push(Value::Unit), span);
    }

    pub(super) fn for_loop(
        &mut self,
        name: &Pattern,
        bounds: [&Expr; 2],
        upward: bool,
        body: &Expr,
        span: Span,
    ) {
        let [enters, goes_on, next] = if upward { ["<=", "<", "succ"] } else { [">=", ">", "pred"] };
        self.scoped(|compiler| {
            let [counter, last] = bounds.map(|bound| {
                compiler.expression(bound, Position::Inner);
                compiler.native("for", bound.span);
                compiler.keep(span)
            });
            let leave_unless = |compiler: &mut Self, comparison| {
                compiler.emit(Instruction::Load(Place::Local(last)), span);
                compiler.emit(Instruction::Load(Place::Local(counter)), span);
                compiler.native(comparison, span);
                compiler.leap(Instruction::Unless, span)
            };
            let empty = leave_unless(compiler, enters);
            let start = compiler.here();
            compiler.parameter(counter, name, span);
            compiler.expression(body, Position::Inner);
            compiler.emit(Instruction::Pop, span);
            let done = leave_unless(compiler, goes_on);
            compiler.emit(Instruction::Load(Place::Local(counter)), span);
            compiler.native(next, span);
            compiler.emit(Instruction::Store(Place::Local(counter)), span);
            compiler.emit(Instruction::Jump(start), span);
            compiler.land(empty);
            compiler.land(done);
        });
        self.emit(Instruction::Push(Value::Unit), span);
    }
}
