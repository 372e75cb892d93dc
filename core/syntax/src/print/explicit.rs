//! The parts of the forms of the system `explicit`.

use pretty::docs;

use super::patterns::PatternLevel;
use super::types::TypeLevel;
use super::{Doc, Printer};
use crate::Dialect;
use crate::tree::*;

impl<'a> Printer<'a> {
    /// Keeps a bracket that may follow the name `abs` from making it the keyword.
    pub(super) fn ending_in(self, name: &str, doc: Doc<'a>) -> Doc<'a> {
        self.parenthesise_if(self.dialect == Dialect::Lambda && name == "abs", doc)
    }

    /// `[T]`
    pub(super) fn type_argument(self, ty: &'a TypeExpr) -> Option<Doc<'a>> {
        (self.dialect == Dialect::Lambda).then_some(self.bracket("[", self.ty(ty, TypeLevel::Scheme)?, "]"))
    }

    /// `abs [T] (e)`
    pub(super) fn package(self, witness: &'a TypeExpr, contents: &'a Expr) -> Option<Doc<'a>> {
        let head = self.text("abs ").append(self.type_argument(witness)?);
        Some(self.hang(head, self.bracket("(", self.enclosed(contents)?, ")")))
    }

    /// `use [X] (p) = e in`
    pub(super) fn opening(self, hidden: Option<&'a Name>, binding: &'a Binding) -> Option<Doc<'a>> {
        let hidden = match hidden {
            Some(name) => Some(self.type_variable(&name.text)?.enclose("[", "] ")),
            None => None,
        };
        let may_open_with_list = !matches!(binding.pattern.kind, PatternKind::Var(_) | PatternKind::Tuple(_));
        let pattern =
            self.parenthesise_if(may_open_with_list, self.pattern(&binding.pattern, PatternLevel::Alias)?);
        let value = self.enclosed(&binding.value)?;
        (self.dialect == Dialect::Lambda)
            .then(|| docs![self.arena, "use ", hidden, pattern, " = ", value, " in"])
    }
}
