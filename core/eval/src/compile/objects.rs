//! An object is a record of closures, which share its variables. A call of a method applies one to `()`.

use super::{Compiler, Position};
use crate::declarations::OBJECT;
use crate::runtime::code::{Instruction, Place};
use crate::runtime::value::Value;
use typewalk_syntax::tree::{Binding, Expr, Name, Object, Span};

use super::definitions::sole_name;

impl Compiler {
    pub(super) fn object(&mut self, object: &Object, span: Span) {
        self.scoped(|compiler| {
            let mut cells = Vec::new();
            for (_, variable) in &object.variables {
                let (name, place) = (name_of(variable), compiler.new_cell(span));
                compiler.bound_value(variable);
                compiler.fill(name, place, span);
                cells.push((name, place));
            }
            let this = object.this.as_ref().and_then(sole_name).map(|name| (name, compiler.new_cell(span)));
            cells.into_iter().chain(this).for_each(|(name, place)| compiler.bind_cell(name, place));

            let names = object.methods.iter().map(name_of).chain([""]);
            let labels: Vec<_> =
                names.map(|name| compiler.declarations.symbol(&[OBJECT, name].concat())).collect();
            let shape = compiler.declarations.shape_with(&labels, true);
            for label in compiler.declarations.labels(shape).to_vec().into_iter().rev() {
                match labels.iter().position(|&it| it == label).and_then(|at| object.methods.get(at)) {
                    Some(method) => drop(compiler.function(method.span, |it| {
                        it.curried(&method.parameters, &method.value, method.span)
                    })),
                    None => compiler.emit(Instruction::Push(Value::Unit), span),
                }
            }
            compiler.emit(Instruction::Record(shape), span);
            if let Some((name, place)) = this {
                compiler.fill(name, place, span);
                compiler.name(name, span);
            }
        });
    }

    fn new_cell(&mut self, span: Span) -> Place {
        self.emit(Instruction::NewCell, span);
        Place::Local(self.keep(span))
    }

    /// Moves the value on the stack into a cell.
    fn fill(&mut self, name: &str, cell: Place, span: Span) {
        let name = self.declarations.symbol(name);
        self.emit(Instruction::Load(cell), span);
        self.emit(Instruction::FillCell(name), span);
    }

    pub(super) fn send(&mut self, object: &Expr, method: &Name, span: Span, position: Position) {
        let label = self.declarations.symbol(&[OBJECT, &method.text].concat());
        self.emit(Instruction::Push(Value::Unit), span);
        self.expression(object, Position::Inner);
        self.emit(Instruction::Field(label), span);
        self.emit(if position == Position::Tail { Instruction::TailApply } else { Instruction::Apply }, span);
    }

    pub(super) fn set_variable(&mut self, name: &Name, value: &Expr, span: Span) {
        let symbol = self.declarations.symbol(&name.text);
        self.expression(value, Position::Inner);
        match self.variable(&name.text).and_then(|variable| variable.as_cell()) {
            Some(cell) => self.load(cell, span),
            None => self.emit(Instruction::Valueless(symbol), span),
        }
        self.emit(Instruction::FillCell(symbol), span);
        self.emit(Instruction::Push(Value::Unit), span);
    }
}

fn name_of(member: &Binding) -> &str {
    sole_name(&member.pattern).unwrap_or_default()
}
