//! Patterns.

use pretty::{DocAllocator, docs};

use super::{Doc, Printer, is_negative};
use crate::tree::*;

/// From the loosest to the tightest. Tuples always have their parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum PatternLevel {
    Alias,
    Or,
    Cons,
    Applied,
    Simple,
}

impl<'a> Printer<'a> {
    pub(super) fn pattern(self, pattern: &'a Pattern, at_least: PatternLevel) -> Option<Doc<'a>> {
        use PatternLevel::*;
        let each = |items: &'a [Pattern], level, separator| {
            self.joined(items.iter().map(|item| self.pattern(item, level)), separator)
        };
        let applied =
            |head: Doc<'a>, argument| Some(docs![self.arena, head, " ", self.pattern(argument, Simple)?]);
        let (level, doc) = match &pattern.kind {
            PatternKind::Wildcard => (Simple, self.text("_")),
            PatternKind::Var(name) => (Simple, self.value_name(name)?),
            PatternKind::Literal(value) => {
                (if is_negative(value) { Applied } else { Simple }, self.literal(value)?)
            }
            PatternKind::Labelled(label, inner, default) => {
                let inner = match default {
                    Some(default) => {
                        docs![self.arena, self.pattern(inner, Alias)?, " = ", self.enclosed(default)?]
                            .parens()
                    }
                    None => self.pattern(inner, Simple)?,
                };
                (Simple, self.argument_label(label).append(inner))
            }
            PatternKind::Types(names) => (Simple, self.abstract_types(names).parens()),
            PatternKind::Quantity(..) => return None,
            PatternKind::Range(low, high) => {
                let bound = |byte| self.literal(&Literal::Char(byte));
                (Applied, docs![self.arena, bound(*low)?, " .. ", bound(*high)?])
            }
            PatternKind::Construct(name, None) => (Simple, self.constructor(&name.text)?),
            PatternKind::Construct(name, Some(inner)) => {
                (Applied, applied(self.constructor(&name.text)?, inner)?)
            }
            PatternKind::Lazy(inner) => (Applied, applied(self.text("lazy"), inner)?),
            PatternKind::Exception(inner) => (Applied, applied(self.text("exception"), inner)?),
            PatternKind::Cons(head, tail) => {
                (Cons, docs![self.arena, self.pattern(head, Applied)?, " :: ", self.pattern(tail, Cons)?])
            }
            PatternKind::Tuple(items) => (Simple, self.bracket("(", each(items, Cons, ",")?, ")")),
            PatternKind::List(items) => (Simple, self.bracket("[", each(items, Alias, ";")?, "]")),
            PatternKind::Array(items) => (Simple, self.bracket("[|", each(items, Alias, ";")?, "|]")),
            PatternKind::Record(fields) => {
                let fields = fields.iter().map(|(label, inner)| {
                    Some(docs![self.arena, self.label(&label.text)?, " = ", self.pattern(inner, Alias)?])
                });
                (Simple, self.bracket("{ ", self.joined(fields, ";")?, " }"))
            }
            PatternKind::Or(alternatives) => (Or, each(alternatives, Cons, " |")?.group()),
            PatternKind::Alias(inner, name) => {
                (Alias, docs![self.arena, self.pattern(inner, Alias)?, " as ", self.value_name(&name.text)?])
            }
            PatternKind::Annotated(inner, ty) => (Simple, self.annotated(self.pattern(inner, Alias)?, ty)?),
        };
        Some(self.parenthesise_if(level < at_least, doc))
    }

    pub(super) fn parameters(self, parameters: &'a [Parameter]) -> Option<Doc<'a>> {
        let each = parameters.iter().map(|Parameter { pattern, .. }| {
            let doc = self.pattern(pattern, PatternLevel::Simple)?;
            Some(if let PatternKind::Var(name) = &pattern.kind { self.ending_in(name, doc) } else { doc })
        });
        Some(self.arena.intersperse(each.collect::<Option<Vec<_>>>()?, " "))
    }
}
