//! Structures, signatures and functors.

use pretty::{DocAllocator, docs};

use super::{Doc, INDENT, Printer};
use crate::tree::*;

impl<'a> Printer<'a> {
    pub(super) fn module_item(self, item: &'a ModuleItem) -> Option<Doc<'a>> {
        Some(match item {
            ModuleItem::Module(name, module) => {
                docs![self.arena, "module ", &*name.text, " = ", self.module(module)?]
            }
            ModuleItem::Signature(name, ty) => self.signature_definition(name, ty)?,
            ModuleItem::Scoping(_) => return None,
            ModuleItem::Open(module) => self.text("open ").append(self.module(module)?),
            ModuleItem::Include(module) => self.text("include ").append(self.module(module)?),
        })
    }

    fn signature_definition(self, name: &'a Name, ty: &'a ModuleType) -> Option<Doc<'a>> {
        Some(docs![self.arena, "module type ", &*name.text, " = ", self.module_type(ty)?])
    }

    fn block(self, keyword: &'a str, inside: Doc<'a>) -> Doc<'a> {
        docs![self.arena, keyword, self.arena.line().append(inside).nest(INDENT), self.arena.line(), "end"]
            .group()
    }

    fn functor(self, parameter: &'a FunctorParameter, body: Doc<'a>) -> Option<Doc<'a>> {
        let parameter = match parameter.as_deref() {
            Some((name, ty)) => docs![self.arena, &*name.text, " : ", self.module_type(ty)?],
            None => self.arena.nil(),
        };
        Some(docs![self.arena, "functor (", parameter, ") -> ", body])
    }

    fn module(self, module: &'a ModuleExpr) -> Option<Doc<'a>> {
        Some(match &module.kind {
            ModuleKind::Path(name) => self.text(&*name.text),
            ModuleKind::Transparent(..) => return None,
            ModuleKind::Structure(phrases) => self.block("struct", self.phrases(phrases)?),
            ModuleKind::Functor(parameter, body) => self.functor(parameter, self.module(body)?)?,
            ModuleKind::Apply(functor, argument) => {
                let argument = argument.as_ref().map_or(Some(self.arena.nil()), |it| self.module(it))?;
                let is_open = matches!(functor.kind, ModuleKind::Functor(..));
                docs![self.arena, self.parenthesise_if(is_open, self.module(functor)?), " (", argument, ")"]
            }
            ModuleKind::Sealed(module, ty) => {
                docs![self.arena, "(", self.module(module)?, " : ", self.module_type(ty)?, ")"]
            }
        })
    }

    fn module_type(self, ty: &'a ModuleType) -> Option<Doc<'a>> {
        Some(match &ty.kind {
            ModuleTypeKind::Path(name) => self.text(&*name.text),
            ModuleTypeKind::Of(name) => self.text("module type of ").append(&*name.text),
            ModuleTypeKind::Items(items) => {
                self.block("sig", self.joined(items.iter().map(|it| self.specification(it)), "")?)
            }
            ModuleTypeKind::Functor(parameter, result) => {
                self.functor(parameter, self.module_type(result)?)?
            }
            ModuleTypeKind::With(inner, constraints) => {
                let is_open = matches!(inner.kind, ModuleTypeKind::Functor(..) | ModuleTypeKind::With(..));
                let each = constraints.iter().map(|WithType { declaration, removes }| {
                    if let TypeBody::Abbreviation(TypeExpr { kind: TypeKind::Apply(module, _), .. }) =
                        &declaration.body
                        && self.constructor(&declaration.name.text).is_some()
                    {
                        let sign = if *removes { " := " } else { " = " };
                        return Some(docs![
                            self.arena,
                            "module ",
                            &*declaration.name.text,
                            sign,
                            &*module.text
                        ]);
                    }
                    Some(
                        self.text("type ")
                            .append(self.type_declaration(declaration, if *removes { " :=" } else { " =" })?),
                    )
                });
                docs![
                    self.arena,
                    self.parenthesise_if(is_open, self.module_type(inner)?),
                    " with ",
                    self.joined(each, " and")?
                ]
            }
        })
    }

    fn specification(self, item: &'a Specification) -> Option<Doc<'a>> {
        Some(match item {
            Specification::Declaration(phrase) => self.phrases(std::slice::from_ref(phrase))?,
            Specification::Module(name, ty) => {
                docs![self.arena, "module ", &*name.text, " : ", self.module_type(ty)?]
            }
            Specification::Signature(name, ty) => self.signature_definition(name, ty)?,
            Specification::Include(ty) => self.text("include ").append(self.module_type(ty)?),
            Specification::Equality(_) | Specification::Datatype(..) => return None,
            Specification::Open(name) => self.text("open ").append(&*name.text),
        })
    }
}
