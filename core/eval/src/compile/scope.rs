//! Where each variable lives, and what each closure must keep.

use super::Compiler;
use crate::declarations::Symbol;
use crate::runtime::code::{Instruction, Place, Slot};
use rustc_hash::FxHashMap;
use typewalk_syntax::tree::Span;

/// A variable is copied into every function between its binder and its use, so this can be quadratic.
pub const MOST_CAPTURES: usize = 2_000_000;

#[derive(Clone, Copy)]
pub struct Variable {
    name: Symbol,
    /// `None` if it is only assumed.
    place: Option<Place>,
    /// The index of its function among the open ones.
    level: usize,
    is_cell: bool,
}

impl Variable {
    /// The cell that holds it, if one does.
    pub fn as_cell(self) -> Option<Variable> {
        self.is_cell.then_some(Variable { is_cell: false, ..self })
    }
}

#[derive(Default)]
pub struct Scope {
    variables: Vec<Variable>,
    /// For each name, its indexes in `variables`.
    visible: FxHashMap<Symbol, Vec<usize>>,
}

impl Scope {
    pub fn depth(&self) -> usize {
        self.variables.len()
    }

    pub fn since(&self, depth: usize) -> Vec<(Symbol, Place)> {
        self.variables[depth..].iter().filter_map(|variable| Some((variable.name, variable.place?))).collect()
    }
}

/// A function that is being compiled.
pub struct Open {
    next_slot: Slot,
    pub slots: u32,
    pub captures: Vec<Place>,
    capture_indexes: FxHashMap<Place, u32>,
}

impl Open {
    pub fn new() -> Open {
        Open { next_slot: 1, slots: 1, captures: Vec::new(), capture_indexes: FxHashMap::default() }
    }
}

impl Compiler {
    fn innermost(&mut self) -> &mut Open {
        self.open.last_mut().expect("all code is inside a function")
    }

    pub(super) fn new_slot(&mut self) -> Slot {
        let function = self.innermost();
        function.next_slot += 1;
        function.slots = function.slots.max(function.next_slot);
        function.next_slot - 1
    }

    pub(super) fn new_place(&mut self, global: bool) -> Place {
        if !global {
            return Place::Local(self.new_slot());
        }
        self.code.globals += 1;
        Place::Global(self.code.globals - 1)
    }

    /// Moves the value on the stack to a new slot.
    pub(super) fn keep(&mut self, span: Span) -> Slot {
        let slot = self.new_slot();
        self.emit(Instruction::Store(Place::Local(slot)), span);
        slot
    }

    /// The names and slots that `body` takes are given back after it.
    pub(super) fn scoped(&mut self, body: impl FnOnce(&mut Self)) {
        let (depth, next_slot) = (self.scope.depth(), self.innermost().next_slot);
        body(self);
        for variable in self.scope.variables.drain(depth..) {
            self.scope.visible.get_mut(&variable.name).and_then(Vec::pop);
        }
        self.innermost().next_slot = next_slot;
    }

    fn enter(&mut self, name: &str, place: Option<Place>, is_cell: bool) {
        let name = self.declarations.symbol(name);
        self.scope.visible.entry(name).or_default().push(self.scope.variables.len());
        self.scope.variables.push(Variable { name, place, level: self.open.len() - 1, is_cell });
    }

    pub(super) fn bind(&mut self, name: &str, place: Place) {
        self.enter(name, Some(place), false);
    }

    pub(super) fn bind_cell(&mut self, name: &str, place: Place) {
        self.enter(name, Some(place), true);
    }

    pub(super) fn assume(&mut self, name: &str) {
        self.enter(name, None, false);
    }

    pub(super) fn variable(&mut self, name: &str) -> Option<Variable> {
        let name = self.declarations.symbol(name);
        Some(self.scope.variables[*self.scope.visible.get(&name)?.last()?])
    }

    pub(super) fn has_value(&mut self, name: &str) -> bool {
        self.variable(name).is_some_and(|variable| variable.place.is_some())
    }

    pub(super) fn load(&mut self, variable: Variable, span: Span) {
        let Some(mut place) = variable.place else {
            return self.emit(Instruction::Valueless(variable.name), span);
        };
        if matches!(place, Place::Local(_)) && self.captures <= MOST_CAPTURES {
            for function in &mut self.open[variable.level + 1..] {
                place = Place::Captured(*function.capture_indexes.entry(place).or_insert_with(|| {
                    self.captures += 1;
                    function.captures.push(place);
                    function.captures.len() as u32 - 1
                }));
            }
        }
        self.emit(Instruction::Load(place), span);
        if variable.is_cell {
            self.emit(Instruction::ReadCell(variable.name), span);
        }
    }
}
