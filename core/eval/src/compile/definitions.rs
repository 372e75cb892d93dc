//! Functions and `let`.

use super::{Compiler, Position};
use crate::runtime::code::{Instruction, Place, Slot};
use typewalk_syntax::tree::{Binding, Expr, ExprKind, Group, Parameter, Pattern, PatternKind, Span};

/// The name that a pattern is, but for annotations.
pub(super) fn sole_name(mut pattern: &Pattern) -> Option<&str> {
    loop {
        match &pattern.kind {
            PatternKind::Var(name) => return Some(name),
            PatternKind::Annotated(inner, _) => pattern = inner,
            _ => return None,
        }
    }
}

fn is_function(binding: &Binding) -> bool {
    !binding.parameters.is_empty() || matches!(binding.value.kind, ExprKind::Fun(..) | ExprKind::Function(_))
}

impl Compiler {
    pub(super) fn curried(&mut self, parameters: &[Parameter], body: &Expr, span: Span) {
        let Some((first, rest)) = parameters.split_first() else {
            return self.expression(body, Position::Tail);
        };
        self.function(span, |compiler| {
            compiler.scoped(|compiler| {
                compiler.parameter(0, &first.pattern, span);
                compiler.curried(rest, body, rest.first().map_or(span, |next| next.span.to(body.span)));
            });
        });
    }

    pub(super) fn parameter(&mut self, slot: Slot, pattern: &Pattern, span: Span) {
        if let PatternKind::Labelled(_, inner, default) = &pattern.kind {
            let slot = default.as_ref().map_or(slot, |default| self.or_default(slot, default));
            return self.parameter(slot, inner, span);
        }
        if let Some(name) = sole_name(pattern) {
            return self.bind(name, Place::Local(slot));
        }
        let mut binders = self.binders(false);
        self.destructure(slot, pattern, &mut binders, span);
        self.enter_all(binders);
    }

    pub(super) fn bound_value(&mut self, binding: &Binding) {
        match binding.parameters.is_empty() {
            true => self.expression(&binding.value, Position::Inner),
            false => self.curried(
                &binding.parameters,
                &binding.value,
                binding.parameters[0].span.to(binding.value.span),
            ),
        }
    }

    /// Brings the group's names into scope.
    pub(super) fn group(&mut self, group: &Group, global: bool) {
        let mut cells = Vec::new();
        for binding in &group.bindings {
            cells.push(sole_name(&binding.pattern).filter(|_| group.recursive).map(|name| {
                let place = self.new_place(global);
                self.emit(Instruction::NewCell, binding.span);
                self.emit(Instruction::Store(place), binding.span);
                self.bind_cell(name, place);
                (self.declarations.symbol(name), place)
            }));
        }
        let mut binders = self.binders(global);
        for (binding, cell) in group.bindings.iter().zip(&cells) {
            let span = binding.pattern.span;
            self.bound_value(binding);
            if let Some((name, place)) = *cell {
                self.emit(Instruction::Load(place), span);
                self.emit(Instruction::FillCell(name), span);
            } else if let Some(name) = sole_name(&binding.pattern) {
                let place = self.place_of(name, &mut binders);
                self.emit(Instruction::Store(place), span);
            } else {
                let slot = self.keep(span);
                self.destructure(slot, &binding.pattern, &mut binders, span);
            }
        }
        for (binding, cell) in group.bindings.iter().zip(cells) {
            if let Some((_, place)) = cell.filter(|_| !is_function(binding)) {
                self.emit(Instruction::Load(place), binding.span);
                self.emit(Instruction::Tie, binding.span);
            }
        }
        self.enter_all(binders);
    }
}
