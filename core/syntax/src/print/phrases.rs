//! Definitions and declarations.

use pretty::{DocAllocator, docs};

use super::patterns::PatternLevel;
use super::types::TypeLevel;
use super::{Doc, INDENT, Printer};
use crate::Dialect;
use crate::tree::*;

impl<'a> Printer<'a> {
    pub(super) fn phrases(self, phrases: &'a [Phrase]) -> Option<Doc<'a>> {
        let mut doc = self.arena.nil();
        for (index, phrase) in phrases.iter().enumerate() {
            let separator = phrases.get(index + 1).map(|next| {
                let is_expression = |phrase: &Phrase| matches!(phrase.kind, PhraseKind::Expr(_));
                docs![
                    self.arena,
                    (is_expression(phrase) || is_expression(next)).then_some(";;"),
                    self.arena.hardline()
                ]
            });
            doc = docs![self.arena, doc, self.phrase(phrase)?, separator];
        }
        Some(doc)
    }

    fn phrase(self, phrase: &'a Phrase) -> Option<Doc<'a>> {
        match &phrase.kind {
            PhraseKind::Let(group) => self.group(group),
            PhraseKind::Types { recursive, declarations } => {
                let keyword = if *recursive { "type " } else { "type nonrec " };
                self.simultaneous(
                    keyword,
                    declarations.iter().map(|declaration| self.type_declaration(declaration, " =")),
                )
            }
            PhraseKind::Exception(constructor) => {
                Some(self.text("exception ").append(self.variant(constructor)?))
            }
            PhraseKind::Val(name, ty) => {
                Some(self.hang(
                    self.value_name(&name.text)?.enclose("val ", " :"),
                    self.ty(ty, TypeLevel::Scheme)?,
                ))
            }
            PhraseKind::Class(class) => Some(self.text("class ").append(self.predicate(class)?)),
            PhraseKind::Instance(premises, conclusion) => {
                let all = premises.iter().chain([conclusion]).map(|each| self.predicate(each));
                Some(self.text("class instance ").append(self.joined(all, " =>")?.group()))
            }
            PhraseKind::Expr(expr) => self.enclosed(expr),
            PhraseKind::Module(item) => self.module_item(item),
            PhraseKind::Directive(text) => Some(docs![self.arena, ";;", &**text, ";;"]),
        }
    }

    fn simultaneous(self, keyword: &'a str, items: impl Iterator<Item = Option<Doc<'a>>>) -> Option<Doc<'a>> {
        let items: Vec<_> = items.collect::<Option<_>>()?;
        Some(self.text(keyword).append(self.arena.intersperse(items, self.arena.hardline().append("and "))))
    }

    pub(super) fn group(self, group: &'a Group) -> Option<Doc<'a>> {
        let keyword = if group.recursive { "let rec " } else { "let " };
        self.simultaneous(keyword, group.bindings.iter().map(|binding| self.binding(binding)))
    }

    pub(super) fn binding(self, binding: &'a Binding) -> Option<Doc<'a>> {
        let mut head = self.pattern(&binding.pattern, PatternLevel::Simple)?;
        if !binding.parameters.is_empty() {
            head = docs![self.arena, head, " ", self.parameters(&binding.parameters)?];
        }
        if let Some(ty) = &binding.annotation {
            head = docs![self.arena, head, " : ", self.ty(ty, TypeLevel::Scheme)?];
        }
        Some(self.hang(head.append(" ="), self.enclosed(&binding.value)?))
    }

    pub(super) fn type_declaration(
        self,
        declaration: &'a TypeDeclaration,
        equals: &'a str,
    ) -> Option<Doc<'a>> {
        let parameters = declaration.parameters.iter().map(|TypeParameter { name, sign }| {
            let name = if name.text == "_" { self.text("_") } else { self.type_variable(&name.text)? };
            Some(docs![self.arena, sign.map(|sign| if sign == Sign::Plus { "+" } else { "-" }), name])
        });
        let head = self.applied(parameters, &declaration.name)?;
        if declaration.body == TypeBody::Abstract {
            return Some(head);
        }
        let (sign, body) = self.type_body(&declaration.body, equals)?;
        Some(self.hang(head.append(sign), body))
    }

    /// The sign after a type's name, and what follows that.
    fn type_body(self, body: &'a TypeBody, equals: &'a str) -> Option<(&'a str, Doc<'a>)> {
        Some(match body {
            TypeBody::Abstract => return None,
            TypeBody::Private(inner) => {
                (equals, self.text("private ").append(self.type_body(inner, equals)?.1))
            }
            TypeBody::Reexport(ty, inner) => (
                equals,
                self.hang(self.ty(ty, TypeLevel::Alias)?.append(" ="), self.type_body(inner, equals)?.1),
            ),
            TypeBody::Abbreviation(ty) => {
                // A lone capital would be read as a constructor.
                let may_mislead = self.dialect == Dialect::Lambda
                    && matches!(&ty.kind, TypeKind::Alias(..) | TypeKind::Var(_))
                    || matches!(ty.kind, TypeKind::Record(_));
                (equals, self.parenthesise_if(may_mislead, self.ty(ty, TypeLevel::Alias)?))
            }
            TypeBody::Isomorphic(ty) => (" ≈", self.ty(ty, TypeLevel::Alias)?),
            TypeBody::Variant(constructors) if constructors.is_empty() => (" =", self.text("|")),
            TypeBody::Variant(constructors) => {
                let cases: Vec<_> =
                    constructors.iter().map(|case| self.variant(case)).collect::<Option<_>>()?;
                let first_bar = self.text("| ").flat_alt(self.arena.nil());
                (" =", first_bar.append(self.arena.intersperse(cases, self.arena.line().append("| "))))
            }
            TypeBody::Record(fields) => (" =", self.fields(fields)?),
        })
    }

    pub(super) fn fields(self, fields: &'a [FieldDeclaration]) -> Option<Doc<'a>> {
        let fields = fields.iter().map(|FieldDeclaration { name, mutable, ty }| {
            let head = docs![self.arena, mutable.then_some("mutable "), self.label(&name.text)?, " :"];
            Some(self.hang(head, self.ty(ty, TypeLevel::Scheme)?))
        });
        Some(self.bracket("{ ", self.joined(fields, ";")?, " }"))
    }

    fn variant(
        self,
        ConstructorDeclaration { name, arguments }: &'a ConstructorDeclaration,
    ) -> Option<Doc<'a>> {
        let types = arguments.iter().map(|ty| self.ty(ty, TypeLevel::Applied));
        let types = self.joined(types, self.sign(" *", " ×"))?.nest(INDENT).group();
        let name = match &*name.text {
            "::" => self.text("( :: )"),
            text @ ("[]" | "()" | "true" | "false") => self.text(text),
            text => self.constructor(text)?,
        };
        Some(docs![self.arena, name, (!arguments.is_empty()).then_some(" of "), types])
    }
}
