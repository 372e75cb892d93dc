//! Matching a value against a pattern. A value of the wrong kind is not a mismatch: it is stuck.

use super::Machine;
use crate::declarations::ConstructorId;
use crate::runtime::code::{Pattern, PatternId, Place, Slot};
use crate::runtime::unwind::{Need, Unwind};
use crate::runtime::value::{Object, Value};
use crate::runtime::{Outcome, stuck};

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Yes,
    No,
    /// It depends on a suspension.
    OnceForced(Value),
}

impl From<bool> for Fit {
    fn from(fits: bool) -> Fit {
        if fits { Fit::Yes } else { Fit::No }
    }
}

/// Goes on only if a part fits.
macro_rules! require {
    ($fit:expr) => {
        match $fit? {
            Fit::Yes => {}
            other => return Ok(other),
        }
    };
}

impl Machine<'_> {
    /// Binds the pattern's names as it goes.
    pub(super) fn fit(&mut self, slot: Slot, pattern: PatternId) -> Outcome<Fit> {
        self.matches(&self.code.patterns[pattern as usize], self.load(Place::Local(slot)))
    }

    fn matches(&mut self, pattern: &Pattern, value: Value) -> Outcome<Fit> {
        self.runtime.spend(1)?;
        match (pattern, self.runtime.heap.get(value)) {
            (Pattern::Any, _) => {}
            (Pattern::Bind(place), _) => self.store(*place, value),
            (Pattern::Alias(inner, place), _) => {
                self.store(*place, value);
                return self.matches(inner, value);
            }
            (Pattern::Literal(literal), _) => return self.equals(*literal, value).map(Fit::from),
            (Pattern::Range(low, high), _) => {
                return Ok((*low..=*high).contains(&self.runtime.char(value)?).into());
            }
            (Pattern::Construct(id, argument), _) => {
                return self.constructed(*id, argument.as_deref(), value);
            }
            (Pattern::List(first, rest), _) => return self.list(first, rest, value),
            (Pattern::Tuple(patterns), Some(Object::Tuple(parts))) if parts.len() == patterns.len() => {
                return self.parts(patterns, value);
            }
            (Pattern::Tuple(patterns), _) => return Err(Unwind::Stuck(Need::Tuple(patterns.len()), value)),
            (Pattern::Array(patterns), _) => {
                let has_length = self.runtime.array(value)?.len() == patterns.len();
                return if has_length { self.parts(patterns, value) } else { Ok(Fit::No) };
            }
            (Pattern::Record(fields), _) => {
                for (label, pattern) in fields {
                    let field = *self.runtime.field(value, *label)?;
                    require!(self.matches(pattern, field));
                }
            }
            (Pattern::Or(alternatives), _) => {
                let mut fits = alternatives.iter().map(|alternative| self.matches(alternative, value));
                return fits.find(|fit| !matches!(fit, Ok(Fit::No))).unwrap_or(Ok(Fit::No));
            }
            (Pattern::Lazy(inner), Some(&Object::Lazy { forced: true, contents }))
            | (Pattern::Raised(inner), Some(&Object::Raised(contents))) => {
                return self.matches(inner, contents);
            }
            (Pattern::Lazy(_), Some(Object::Lazy { .. })) => return Ok(Fit::OnceForced(value)),
            (Pattern::Lazy(_), _) => return stuck("a lazy value", value),
            (Pattern::Raised(_), _) | (Pattern::Returned(_), Some(Object::Raised(_))) => return Ok(Fit::No),
            (Pattern::Returned(inner), _) => return self.matches(inner, value),
        }
        Ok(Fit::Yes)
    }

    fn equals(&mut self, literal: Value, value: Value) -> Outcome<bool> {
        let runtime = &mut self.runtime;
        Ok(match literal {
            Value::Int(number) => runtime.int(value)? == number,
            Value::Float(number) => runtime.float(value)? == number,
            Value::Bool(truth) => runtime.bool(value)? == truth,
            Value::Char(byte) => runtime.char(value)? == byte,
            Value::Unit | Value::Nil if value == literal => true,
            Value::Unit => return stuck("`()`", value),
            Value::Nil if matches!(runtime.heap.get(value), Some(Object::Cons(_))) => false,
            Value::Nil => return stuck("a list", value),
            _ => {
                runtime.handle(runtime.text(literal)?.len())?;
                runtime.text(value)? == runtime.text(literal)?
            }
        })
    }

    fn constructed(&mut self, id: ConstructorId, pattern: Option<&Pattern>, value: Value) -> Outcome<Fit> {
        let declarations = &self.runtime.declarations;
        match (self.runtime.constructed(value), pattern) {
            (Some((found, argument)), _) if declarations.is_same(id, found) => match (pattern, argument) {
                (Some(pattern), Some(argument)) => self.matches(pattern, argument),
                (None, None) | (Some(Pattern::Any), None) => Ok(Fit::Yes),
                _ => Err(Unwind::Stuck(Need::SiblingOf(id), value)),
            },
            (Some((found, _)), _) if declarations.as_siblings(id, found).is_some() => Ok(Fit::No),
            _ => Err(Unwind::Stuck(Need::SiblingOf(id), value)),
        }
    }

    fn list(&mut self, first: &[Pattern], rest: &Pattern, mut list: Value) -> Outcome<Fit> {
        for pattern in first {
            let Some(&Object::Cons([head, tail])) = self.runtime.heap.get(list) else {
                return if list == Value::Nil { Ok(Fit::No) } else { stuck("a list", list) };
            };
            require!(self.matches(pattern, head));
            list = tail;
        }
        self.matches(rest, list)
    }

    fn parts(&mut self, patterns: &[Pattern], whole: Value) -> Outcome<Fit> {
        for (index, pattern) in patterns.iter().enumerate() {
            let part = self.runtime.heap.get_mut(whole).map_or(Value::Unit, |whole| whole.parts_mut()[index]);
            require!(self.matches(pattern, part));
        }
        Ok(Fit::Yes)
    }
}
