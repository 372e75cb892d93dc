//! Objects, and the types of objects and polymorphic variants.

use pretty::{DocAllocator, docs};

use super::patterns::PatternLevel;
use super::types::TypeLevel;
use super::{Doc, INDENT, Printer};
use crate::tree::*;

impl<'a> Printer<'a> {
    pub(super) fn object(self, object: &'a Object) -> Option<Doc<'a>> {
        let mut doc = self.text("object");
        if let Some(this) = &object.this {
            doc = docs![self.arena, doc, " (", self.pattern(this, PatternLevel::Alias)?, ")"];
        }
        let variables = object
            .variables
            .iter()
            .map(|(is_mutable, it)| (if *is_mutable { "val mutable " } else { "val " }, it));
        for (keyword, binding) in variables.chain(object.methods.iter().map(|it| ("method ", it))) {
            doc = doc
                .append(docs![self.arena, self.arena.line(), keyword, self.binding(binding)?].nest(INDENT));
        }
        Some(docs![self.arena, doc, self.arena.line(), "end"].group().parens())
    }

    pub(super) fn row_type(self, row: &'a RowType) -> Option<Doc<'a>> {
        let is_object = matches!(row.bound, RowBound::Object { .. });
        let entries = row.entries.iter().map(|RowEntry { label, ty }| {
            let sign = (label.is_some() && ty.is_some()).then_some(if is_object { " : " } else { " of " });
            let ty = ty.as_ref().map_or(Some(self.arena.nil()), |ty| self.ty(ty, TypeLevel::Alias))?;
            Some(docs![self.arena, label.as_ref().map(|label| &*label.text), sign, ty])
        });
        Some(match &row.bound {
            RowBound::Object { is_open } => {
                let entries = entries.chain(is_open.then(|| Some(self.text(".."))));
                self.bracket("< ", self.joined(entries, ";")?, " >")
            }
            RowBound::Exactly => self.bracket("[ | ", self.joined(entries, " |")?, " ]"),
            RowBound::AtLeast => self.bracket("[> ", self.joined(entries, " |")?, " ]"),
            RowBound::AtMost(required) => {
                let tags = self.arena.intersperse(required.iter().map(|tag| &*tag.text), " ");
                let sign = (!required.is_empty()).then_some(" > ");
                self.bracket("[< ", docs![self.arena, self.joined(entries, " |")?, sign, tags], " ]")
            }
        })
    }
}
