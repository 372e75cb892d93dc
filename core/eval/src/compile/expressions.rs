//! Expressions, and those that build or take apart data.

use super::control::Outcomes;
use super::{Compiler, Position};
use crate::declarations::ConstructorId;
use crate::runtime::code::{Instruction, Place};
use crate::runtime::value::{SIZED, Value};
use typewalk_syntax::tree::{Expr, ExprKind, Indexed, Literal, Name, Span};

impl Compiler {
    /// Leaves the expression's value on the stack.
    pub(super) fn expression(&mut self, expression: &Expr, position: Position) {
        let span = expression.span;
        match &expression.kind {
            _ if self.is_arranged(expression) => self.arranged(expression, position),
            ExprKind::Var(name) => self.name(name, span),
            ExprKind::Literal(Literal::Huge(_)) => self.emit(Instruction::HugeNumeral, span),
            ExprKind::Literal(literal) => {
                let value = self.literal(literal);
                self.emit(Instruction::Push(value), span);
                if let Literal::Sized(_, suffix) = literal {
                    self.emit(Instruction::Construct(self.sized(*suffix)), span);
                }
            }
            ExprKind::Quantity(number, _) => self.emit(Instruction::Push(Value::Float(*number)), span),
            ExprKind::Construct(name, argument) => self.construction(name, argument.as_deref(), span),
            ExprKind::Fun(parameters, body) => self.curried(parameters, body, span),
            ExprKind::Function(arms) => {
                self.function(span, |compiler| {
                    compiler.arms(0, arms, Outcomes::Values, span, Position::Tail)
                });
            }
            ExprKind::Apply(..) => self.application(expression, Vec::new(), position),
            ExprKind::Call(name, operands) => self.operator(name, operands.iter(), span, position),
            ExprKind::Infix(name, head, tail) if name.text == "::" => {
                self.build([&**head, tail].into_iter(), Instruction::Cons, span)
            }
            ExprKind::Infix(name, left, right) => {
                self.operator(name, [&**left, right].into_iter(), span, position)
            }
            ExprKind::Prefix(name, operand) => self.operator(name, [&**operand].into_iter(), span, position),
            ExprKind::Let(groups, body) => self.scoped(|compiler| {
                groups.iter().for_each(|group| compiler.group(group, false));
                compiler.expression(body, position);
            }),
            ExprKind::Clauses(_) => unreachable!("clauses are translated before they are run"),
            ExprKind::Within(..) => unreachable!("the resolver takes modules out"),
            ExprKind::If(test, yes, no) => {
                self.choice(test, |compiler, outcome| match if outcome { Some(yes) } else { no.as_ref() } {
                    Some(branch) => compiler.expression(branch, position),
                    None => compiler.emit(Instruction::Push(Value::Unit), span),
                })
            }
            ExprKind::Match(value, arms) => self.matching(value, arms, span, position),
            ExprKind::Try(body, arms) => self.handling(body, arms, span, position),
            ExprKind::Tuple(parts) => self.build(parts.iter(), Instruction::Tuple(parts.len() as u32), span),
            ExprKind::Array(parts) => self.build(parts.iter(), Instruction::Array(parts.len() as u32), span),
            ExprKind::List(parts) => {
                self.emit(Instruction::Push(Value::Nil), span);
                parts.iter().rev().for_each(|part| self.build([part].into_iter(), Instruction::Cons, span));
            }
            ExprKind::Sequence(parts) => self.sequence(parts, position),
            ExprKind::Record { base, fields } => self.record(base.as_deref(), fields, span),
            ExprKind::Field(record, label) => {
                let label = self.declarations.symbol(&label.text);
                self.build([&**record].into_iter(), Instruction::Field(label), span);
            }
            ExprKind::SetField(record, label, value) => self.set_field(record, label, value, span),
            ExprKind::Index { of, target, index, value } => {
                self.operands([target, index].into_iter().chain(value).map(|part| &**part));
                self.native(index_operation(*of, value.is_some()), span);
            }
            ExprKind::Object(object) => self.object(object, span),
            ExprKind::Send(object, method) => self.send(object, method, span, position),
            ExprKind::SetVariable(name, value) => self.set_variable(name, value, span),
            ExprKind::While(test, body) => self.while_loop(test, body, span),
            ExprKind::For { counter, from, upward, to, body } => {
                self.for_loop(counter, [from, to], *upward, body, span)
            }
            ExprKind::Assert(test) => self.choice(test, |compiler, holds| {
                compiler.emit(
                    if holds { Instruction::Push(Value::Unit) } else { Instruction::AssertionFailed },
                    span,
                )
            }),
            ExprKind::Lazy(body) => self.suspension(body, span),
            ExprKind::Annotated(body, _)
            | ExprKind::Labelled(_, body)
            | ExprKind::Exists(_, body)
            | ExprKind::Forall(_, body)
            | ExprKind::TypeFun(_, body)
            | ExprKind::TypeApply(body, _)
            | ExprKind::Pack(_, body) => self.expression(body, position),
            ExprKind::Use(_, binding, body) => self.scoped(|compiler| {
                compiler.expression(&binding.value, Position::Inner);
                let slot = compiler.keep(binding.span);
                compiler.parameter(slot, &binding.pattern, binding.pattern.span);
                compiler.expression(body, position);
            }),
        }
    }

    pub(super) fn literal(&mut self, literal: &Literal) -> Value {
        match literal {
            Literal::Int(number) => Value::int(*number),
            Literal::Huge(_) => unreachable!("only the notes' syntax has it, and not in patterns"),
            Literal::Sized(number, _) => Value::Int(*number),
            Literal::Float(number) => Value::Float(*number),
            Literal::Bool(truth) => Value::Bool(*truth),
            Literal::Char(byte) => Value::Char(*byte),
            Literal::String(text) => self.heap.add_literal(text),
            Literal::Unit => Value::Unit,
        }
    }

    /// The library's constructor for integers of a size.
    pub(super) fn sized(&self, suffix: u8) -> ConstructorId {
        let name = SIZED.iter().find(|(_, letter)| *letter == suffix).map_or("", |(name, _)| name);
        self.declarations.constructors_named(name)[0]
    }

    fn operands<'t>(&mut self, parts: impl DoubleEndedIterator<Item = &'t Expr>) {
        parts.rev().for_each(|part| self.expression(part, Position::Inner));
    }

    fn build<'t>(&mut self, parts: impl DoubleEndedIterator<Item = &'t Expr>, last: Instruction, span: Span) {
        self.operands(parts);
        self.emit(last, span);
    }

    fn operator<'t>(
        &mut self,
        name: &Name,
        operands: impl DoubleEndedIterator<Item = &'t Expr>,
        span: Span,
        position: Position,
    ) {
        self.call(&name.text, name.span, operands.rev().map(|operand| (operand, span)).collect(), position);
    }

    fn construction(&mut self, name: &Name, argument: Option<&Expr>, span: Span) {
        let id = self.constructor(&name.text, argument.is_some());
        let last = if argument.is_some() {
            Instruction::Construct(id)
        } else {
            Instruction::Push(Value::Constant(id))
        };
        self.build(argument.into_iter(), last, span);
    }

    fn sequence(&mut self, parts: &[Expr], position: Position) {
        let Some((last, earlier)) = parts.split_last() else { return };
        earlier.iter().for_each(|part| self.build([part].into_iter(), Instruction::Pop, part.span));
        self.expression(last, position);
    }

    /// The fields are evaluated from the last that the type declares to the first.
    fn record(&mut self, base: Option<&Expr>, fields: &[(Name, Expr)], span: Span) {
        let labels: Vec<_> = fields.iter().map(|(label, _)| self.declarations.symbol(&label.text)).collect();
        let shape = self.declarations.shape_with(&labels, base.is_none());
        if let Some(base) = base {
            self.build([base].into_iter(), Instruction::CopyRecord, span);
        }
        for label in self.declarations.labels(shape).to_vec().into_iter().rev() {
            let Some(index) = labels.iter().position(|&written| written == label) else { continue };
            self.expression(&fields[index].1, Position::Inner);
            if base.is_some() {
                self.emit(Instruction::Update(label), span);
            }
        }
        if base.is_none() {
            self.emit(Instruction::Record(shape), span);
        }
    }

    fn set_field(&mut self, record: &Expr, label: &Name, value: &Expr, span: Span) {
        let label = self.declarations.symbol(&label.text);
        self.scoped(|compiler| {
            compiler.expression(value, Position::Inner);
            let slot = compiler.keep(span);
            compiler.expression(record, Position::Inner);
            let rest = [
                Instruction::Load(Place::Local(slot)),
                Instruction::Update(label),
                Instruction::Pop,
                Instruction::Push(Value::Unit),
            ];
            rest.into_iter().for_each(|instruction| compiler.emit(instruction, span));
        });
    }

    /// As in OCaml, a suspension with nothing to compute is forced from the start.
    fn suspension(&mut self, body: &Expr, span: Span) {
        let mut bare = body;
        while let ExprKind::Annotated(inner, _) = &bare.kind {
            bare = inner;
        }
        let is_ready = match &bare.kind {
            ExprKind::Literal(_)
            | ExprKind::Fun(..)
            | ExprKind::Function(_)
            | ExprKind::Construct(_, None) => true,
            ExprKind::List(parts) => parts.is_empty(),
            ExprKind::Var(name) => self.has_value(name),
            _ => false,
        };
        if is_ready {
            self.expression(body, Position::Inner);
        } else {
            self.function(span, |compiler| compiler.expression(body, Position::Tail));
        }
        self.native(if is_ready { "Lazy.from_val" } else { "Lazy.from_fun" }, span);
    }
}

fn index_operation(of: Indexed, writes: bool) -> &'static str {
    match (of, writes) {
        (Indexed::Array, false) => "Array.get",
        (Indexed::Array, true) => "Array.set",
        (Indexed::String, false) => "String.get",
        (Indexed::String, true) => "Bytes.set",
    }
}
