//! Names, and what they are applied to.

use super::scope::Variable;
use super::{Compiler, Position};
use crate::kernel::prelude::without_stdlib;
use crate::library::{self, Definition, Item};
use crate::runtime::code::Instruction;
use crate::runtime::value::Value;
use typewalk_syntax::tree::{Expr, ExprKind, Span};

enum Meaning {
    Variable(Variable),
    Library(Item),
    Unknown,
}

/// An argument, and the span of the application that passes it.
type Argument<'t> = (&'t Expr, Span);

impl Compiler {
    fn meaning(&mut self, name: &str) -> Meaning {
        if let Some(variable) = self.variable(name) {
            return Meaning::Variable(variable);
        }
        let plain = without_stdlib(name);
        let item = match self.in_library {
            Some(_) if plain != name => library::find(plain),
            Some(definition) => definition.resolve(name),
            None if self.is_in_prelude(plain) => library::find_for(self.dialect, plain),
            None => name.strip_prefix(super::LIBRARY).and_then(library::find),
        };
        item.map_or(Meaning::Unknown, Meaning::Library)
    }

    pub(super) fn name(&mut self, name: &str, span: Span) {
        match self.meaning(name) {
            Meaning::Variable(variable) => self.load(variable, span),
            Meaning::Library(item) => self.library_item(item, span),
            Meaning::Unknown => {
                let name = self.declarations.symbol(name);
                self.emit(Instruction::Valueless(name), span);
            }
        }
    }

    pub(super) fn library_item(&mut self, item: Item, span: Span) {
        let instruction = match item {
            Item::Native(id) => Instruction::Push(Value::Native(id)),
            Item::Defined(definition) => Instruction::Library(self.want(definition)),
        };
        self.emit(instruction, span);
    }

    fn want(&mut self, definition: &'static Definition) -> u32 {
        *self.wanted_indexes.entry(&definition.name).or_insert_with(|| {
            self.wanted.push(definition);
            self.wanted.len() as u32 - 1
        })
    }

    /// `function`, applied to `later` after any arguments of its own. Those are listed last first.
    pub(super) fn application<'t>(
        &mut self,
        mut function: &'t Expr,
        mut later: Vec<Argument<'t>>,
        position: Position,
    ) {
        while let ExprKind::Apply(inner, argument) = &function.kind
            && !self.is_arranged(function)
        {
            later.push((argument, function.span));
            function = inner;
        }
        if let ExprKind::Var(name) = &function.kind
            && !self.is_arranged(function)
        {
            return self.call(name, function.span, later, position);
        }
        self.arguments(&later);
        self.expression(function, Position::Inner);
        self.applies(&later, position);
    }

    /// The arguments are listed last first.
    pub(super) fn call(&mut self, name: &str, at: Span, arguments: Vec<Argument>, position: Position) {
        let Meaning::Library(item) = self.meaning(name) else {
            self.arguments(&arguments);
            self.name(name, at);
            return self.applies(&arguments, position);
        };
        match (without_stdlib(name), &arguments[..]) {
            ("&&" | "&", &[(right, span), (left, _)]) => {
                return self.shortcut(left, false, right, span, position);
            }
            ("||" | "or", &[(right, span), (left, _)]) => {
                return self.shortcut(left, true, right, span, position);
            }
            ("|>", &[(function, span), (argument, _)]) | ("@@", &[(argument, span), (function, _)]) => {
                return self.application(function, vec![(argument, span)], position);
            }
            _ => {}
        }
        self.arguments(&arguments);
        match item {
            Item::Native(id) if arguments.len() >= id.arity() => {
                let (rest, taken) = arguments.split_at(arguments.len() - id.arity());
                self.emit(Instruction::Native(id), taken[0].1);
                self.applies(rest, position);
            }
            _ => {
                self.library_item(item, at);
                self.applies(&arguments, position);
            }
        }
    }

    fn arguments(&mut self, arguments: &[Argument]) {
        for (argument, _) in arguments {
            self.expression(argument, Position::Inner);
        }
    }

    fn applies(&mut self, arguments: &[Argument], position: Position) {
        for (index, &(_, span)) in arguments.iter().enumerate().rev() {
            let is_tail = index == 0 && position == Position::Tail;
            self.emit(if is_tail { Instruction::TailApply } else { Instruction::Apply }, span);
        }
    }

    /// `left && right`, or `left || right`: `left` is the result if it is `decisive`.
    fn shortcut(&mut self, left: &Expr, decisive: bool, right: &Expr, span: Span, position: Position) {
        self.choice(left, |compiler, outcome| match outcome == decisive {
            true => compiler.emit(Instruction::Push(Value::Bool(decisive)), span),
            false => compiler.expression(right, position),
        });
    }
}
