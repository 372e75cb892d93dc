//! Type expressions.

use pretty::{DocAllocator, docs};

use super::{Doc, Printer};
use crate::Dialect;
use crate::lex::Kind;
use crate::tree::*;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum TypeLevel {
    Scheme,
    Alias,
    Arrow,
    Intersection,
    Sum,
    Product,
    Applied,
}

impl<'a> Printer<'a> {
    pub(super) fn ty(self, ty: &'a TypeExpr, at_least: TypeLevel) -> Option<Doc<'a>> {
        use TypeLevel::*;
        let is_lambda = self.dialect == Dialect::Lambda;
        let (level, doc) = match &ty.kind {
            TypeKind::Var(name) => (Applied, self.type_variable(name)?),
            TypeKind::Dimension(_) => return None,
            TypeKind::Any => (Applied, self.text("_")),
            TypeKind::Row(row) => (Applied, self.row_type(row)?),
            TypeKind::Arrow(from, to) => {
                let sides = [self.ty(from, Intersection), self.ty(to, Arrow)];
                (Arrow, self.joined(sides.into_iter(), self.sign(" ->", " →"))?.group())
            }
            TypeKind::Labelled(label, inner) => {
                (Intersection, docs![self.arena, &*label.text, ":", self.ty(inner, Product)?])
            }
            TypeKind::Inline(fields) => (Applied, self.fields(fields)?),
            TypeKind::Tuple(parts) => {
                let parts = parts.iter().map(|part| self.ty(part, Applied));
                (Product, self.joined(parts, self.sign(" *", " ×"))?.group())
            }
            TypeKind::Apply(name, parts) if is_lambda && name.text == "sum" && parts.len() == 2 => {
                (Sum, docs![self.arena, self.ty(&parts[0], Product)?, " + ", self.ty(&parts[1], Sum)?])
            }
            TypeKind::Apply(name, arguments) => {
                let level = if arguments.len() == 1 { Applied } else { Alias };
                let arguments = arguments.iter().map(|argument| self.ty(argument, level));
                (Applied, self.applied(arguments, name)?)
            }
            TypeKind::Record(fields) => {
                let fields = fields.iter().map(|(name, ty)| {
                    Some(docs![self.arena, self.label(&name.text)?, " : ", self.ty(ty, Alias)?])
                });
                (Applied, self.bracket("{", self.joined(fields, ";")?, "}"))
            }
            TypeKind::Given(premises, body) => {
                let all =
                    premises.iter().map(|premise| self.predicate(premise)).chain([self.ty(body, Scheme)]);
                (Scheme, self.joined(all, " =>")?.group())
            }
            TypeKind::Alias(inner, name) => {
                (Alias, docs![self.arena, self.ty(inner, Alias)?, " as ", self.type_variable(&name.text)?])
            }
            TypeKind::Intersection(..) | TypeKind::Exists(..) | TypeKind::Mu(..) if !is_lambda => {
                return None;
            }
            TypeKind::Mu(name, body) => {
                (Scheme, docs![self.arena, "μ", self.type_variable(&name.text)?, ". ", self.ty(body, Alias)?])
            }
            TypeKind::Intersection(left, right) => {
                (Intersection, docs![self.arena, self.ty(left, Sum)?, " ∧ ", self.ty(right, Intersection)?])
            }
            TypeKind::Exists(variables, body) => {
                (Scheme, docs![self.arena, "∃", self.binder(variables)?, " ", self.ty(body, Alias)?])
            }
            TypeKind::Forall(..) if at_least > Scheme && !is_lambda => return None,
            TypeKind::Forall(names, body)
                if names[0].text.starts_with(|it: char| it.is_ascii_lowercase()) =>
            {
                (Scheme, docs![self.arena, self.abstract_types(names), ". ", self.ty(body, Alias)?])
            }
            TypeKind::Forall(variables, body) => (
                Scheme,
                docs![self.arena, self.sign("", "∀"), self.binder(variables)?, " ", self.ty(body, Alias)?],
            ),
        };
        Some(self.parenthesise_if(level < at_least, doc))
    }

    pub(super) fn predicate(self, predicate: &'a Predicate) -> Option<Doc<'a>> {
        let argument = |ty: &'a TypeExpr| {
            Some(self.parenthesise_if(!matches!(ty.kind, TypeKind::Var(_)), self.ty(ty, TypeLevel::Alias)?))
        };
        let arguments: Vec<_> = predicate.arguments.iter().map(argument).collect::<Option<_>>()?;
        Some(docs![
            self.arena,
            self.name(&predicate.class.text, &[Kind::Upper])?,
            " ",
            self.arena.intersperse(arguments, " ")
        ])
    }

    /// `t`, `a t` or `(a, b) t`
    pub(super) fn applied(
        self,
        arguments: impl ExactSizeIterator<Item = Option<Doc<'a>>>,
        name: &'a Name,
    ) -> Option<Doc<'a>> {
        let count = arguments.len();
        let arguments = self.parenthesise_if(count > 1, self.joined(arguments, ",")?);
        Some(docs![self.arena, arguments, (count > 0).then_some(" "), self.label(&name.text)?])
    }

    /// `type a b`
    pub(super) fn abstract_types(self, names: &'a [Name]) -> Doc<'a> {
        self.text("type ").append(self.arena.intersperse(names.iter().map(|name| &*name.text), " "))
    }

    /// `X Y.`
    pub(super) fn binder(self, variables: &'a [Name]) -> Option<Doc<'a>> {
        let variables: Vec<_> =
            variables.iter().map(|name| self.type_variable(&name.text)).collect::<Option<_>>()?;
        Some(self.arena.intersperse(variables, " ").append("."))
    }

    pub(super) fn type_variable(self, name: &'a str) -> Option<Doc<'a>> {
        match self.dialect {
            Dialect::Lambda => self.name(name, &[Kind::TypeVariable, Kind::Upper, Kind::Lower]),
            _ => self.name(name, &[Kind::TypeVariable]),
        }
    }

    /// `(inner : ty)`
    pub(super) fn annotated(self, inner: Doc<'a>, ty: &'a TypeExpr) -> Option<Doc<'a>> {
        Some(self.bracket("(", self.hang(inner.append(" :"), self.ty(ty, TypeLevel::Scheme)?), ")"))
    }
}
