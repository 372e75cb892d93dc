//! Patterns.

use super::Compiler;
use crate::declarations::Symbol;
use crate::library;
use crate::runtime::code::{self, Instruction, Label, PatternId, Place, Slot};
use crate::runtime::value::Value;
use rustc_hash::FxHashMap;
use typewalk_syntax::tree::{Literal, Pattern, PatternKind, Span};

/// The names that patterns bind, which are not in scope yet.
pub struct Binders {
    global: bool,
    /// The alternatives of an or-pattern share a name's place.
    places: FxHashMap<Symbol, Place>,
    in_order: Vec<Symbol>,
    forces: bool,
}

impl Compiler {
    pub(super) fn binders(&self, global: bool) -> Binders {
        Binders { global, places: FxHashMap::default(), in_order: Vec::new(), forces: false }
    }

    pub(super) fn place_of(&mut self, name: &str, binders: &mut Binders) -> Place {
        let name = self.declarations.symbol(name);
        *binders.places.entry(name).or_insert_with(|| {
            binders.in_order.push(name);
            self.new_place(binders.global)
        })
    }

    pub(super) fn enter_all(&mut self, binders: Binders) {
        for symbol in binders.in_order {
            let name = self.declarations.name(symbol).to_owned();
            self.bind(&name, binders.places[&symbol]);
        }
    }

    pub(super) fn pattern(&mut self, pattern: &Pattern, binders: &mut Binders) -> code::Pattern {
        use code::Pattern as To;
        match &pattern.kind {
            PatternKind::Wildcard | PatternKind::Types(_) => To::Any,
            PatternKind::Var(name) => To::Bind(self.place_of(name, binders)),
            &PatternKind::Literal(Literal::Sized(number, suffix)) => {
                To::Construct(self.sized(suffix), Some(Box::new(To::Literal(Value::Int(number)))))
            }
            PatternKind::Literal(literal) => To::Literal(self.literal(literal)),
            PatternKind::Quantity(number, _) => To::Literal(Value::Float(*number)),
            PatternKind::Range(one, other) => To::Range(*one.min(other), *one.max(other)),
            PatternKind::Construct(name, argument) => {
                let id = self.constructor(&name.text, argument.is_some());
                To::Construct(id, argument.as_ref().map(|argument| self.boxed(argument, binders)))
            }
            PatternKind::Cons(head, tail) => {
                To::List(vec![self.pattern(head, binders)], self.boxed(tail, binders))
            }
            PatternKind::List(parts) => {
                To::List(self.patterns(parts, binders), Box::new(To::Literal(Value::Nil)))
            }
            PatternKind::Tuple(parts) => To::Tuple(self.patterns(parts, binders)),
            PatternKind::Array(parts) => To::Array(self.patterns(parts, binders)),
            PatternKind::Or(parts) => To::Or(self.patterns(parts, binders)),
            PatternKind::Record(fields) => To::Record(
                fields
                    .iter()
                    .map(|(label, part)| (self.declarations.symbol(&label.text), self.pattern(part, binders)))
                    .collect(),
            ),
            PatternKind::Alias(inner, name) => {
                To::Alias(self.boxed(inner, binders), self.place_of(&name.text, binders))
            }
            PatternKind::Annotated(inner, _) | PatternKind::Labelled(_, inner, _) => {
                self.pattern(inner, binders)
            }
            PatternKind::Lazy(inner) => {
                binders.forces = true;
                To::Lazy(self.boxed(inner, binders))
            }
            PatternKind::Exception(inner) => To::Raised(self.boxed(inner, binders)),
        }
    }

    fn boxed(&mut self, pattern: &Pattern, binders: &mut Binders) -> Box<code::Pattern> {
        Box::new(self.pattern(pattern, binders))
    }

    fn patterns(&mut self, parts: &[Pattern], binders: &mut Binders) -> Vec<code::Pattern> {
        parts.iter().map(|part| self.pattern(part, binders)).collect()
    }

    /// An arm's pattern, in a `match` that also catches exceptions.
    pub(super) fn outcome_pattern(&mut self, pattern: &Pattern, binders: &mut Binders) -> code::Pattern {
        match &pattern.kind {
            PatternKind::Exception(_) => self.pattern(pattern, binders),
            PatternKind::Or(parts) => {
                code::Pattern::Or(parts.iter().map(|part| self.outcome_pattern(part, binders)).collect())
            }
            _ => code::Pattern::Returned(self.boxed(pattern, binders)),
        }
    }

    /// Leaps unless what is in the slot matches.
    pub(super) fn test(
        &mut self,
        slot: Slot,
        pattern: code::Pattern,
        binders: &Binders,
        span: Span,
    ) -> Label {
        self.code.patterns.push(pattern);
        let pattern = self.code.patterns.len() as PatternId - 1;
        if binders.forces {
            let again = self.here();
            let ready = self.leap(|otherwise| Instruction::Unforced { slot, pattern, otherwise }, span);
            self.library_item(library::find("Lazy.force").expect("it is in the library"), span);
            for instruction in [Instruction::Apply, Instruction::Pop, Instruction::Jump(again)] {
                self.emit(instruction, span);
            }
            self.land(ready);
        }
        self.leap(|otherwise| Instruction::Match { slot, pattern, otherwise }, span)
    }

    /// Raises `Match_failure` unless what is in the slot matches.
    pub(super) fn destructure(&mut self, slot: Slot, pattern: &Pattern, binders: &mut Binders, span: Span) {
        let compiled = self.pattern(pattern, binders);
        let mismatch = self.test(slot, compiled, binders, pattern.span);
        let end = self.leap(Instruction::Jump, span);
        self.land(mismatch);
        self.emit(Instruction::Unmatched(slot), span);
        self.land(end);
    }
}
