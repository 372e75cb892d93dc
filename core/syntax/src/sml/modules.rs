//! Structures, signatures and functors.

use super::declarations::{Level, module, scoping};
use super::lex::Kind;
use super::parser::{Parsed, Parser, distinct, unsupported, wrong};
use crate::sorting::SharedSort;
use crate::tree::*;

/// `: S` or `:> S`, and whether it is opaque.
type Ascription = (bool, ModuleType);

fn ascribed(inner: ModuleExpr, ascription: Option<Ascription>) -> ModuleExpr {
    let Some((is_opaque, ty)) = ascription else { return inner };
    let (span, inner) = (inner.span.to(ty.span), Box::new(inner));
    ModuleExpr {
        kind: if is_opaque { ModuleKind::Sealed(inner, ty) } else { ModuleKind::Transparent(inner, ty) },
        span,
    }
}

impl Parser {
    pub fn module_bindings(&mut self) -> Parsed<Vec<PhraseKind>> {
        let binding = match &*self.advance().text {
            "structure" => Self::structure_binding,
            "signature" => Self::signature_binding,
            _ => Self::functor_binding,
        };
        Ok(self.separated("and", binding)?.into_iter().map(module).collect())
    }

    fn structure_binding(&mut self) -> Parsed<ModuleItem> {
        let name = self.word("the name of a structure", false)?;
        Ok(ModuleItem::Module(name, self.defined_structure()?))
    }

    fn signature_binding(&mut self) -> Parsed<ModuleItem> {
        let name = self.word("the name of a signature", false)?;
        self.expect("=")?;
        Ok(ModuleItem::Signature(name, self.signature()?))
    }

    fn functor_binding(&mut self) -> Parsed<ModuleItem> {
        let name = self.functor_name()?;
        let start = self.start();
        self.expect("(")?;
        let parameter = if self.peek(1).text == ":" {
            let name = self.word("the name of a structure", false)?;
            self.expect(":")?;
            (name, self.signature()?)
        } else {
            let (kind, span) = (ModuleTypeKind::Items(self.specifications()?), self.since(start));
            (Name { text: Word::default(), span }, ModuleType { kind, span })
        };
        self.expect(")")?;
        if self.keyword() == "(" {
            return wrong(
                self.peek(0).span,
                "A functor has one parameter. For two, write `(structure A : S structure B : T)`.",
            );
        }
        let kind = ModuleKind::Functor(Some(Box::new(parameter)), Box::new(self.defined_structure()?));
        Ok(ModuleItem::Module(name, ModuleExpr { kind, span: self.rise(start, 1)? }))
    }

    /// A structure may have the name of a functor, so that of a functor ends in a mark that is never shown.
    fn functor_name(&mut self) -> Parsed<Name> {
        self.word("the name of a functor", false)
            .map(|name| Name { text: [&name.text, "\u{FE00}"].concat().into(), ..name })
    }

    fn ascription(&mut self) -> Parsed<Option<Ascription>> {
        let is_opaque = self.accept(":>");
        (is_opaque || self.accept(":")).then(|| Ok((is_opaque, self.signature()?))).transpose()
    }

    fn defined_structure(&mut self) -> Parsed<ModuleExpr> {
        let ascription = self.ascription()?;
        self.expect("=")?;
        Ok(ascribed(self.structure()?, ascription))
    }

    fn structure(&mut self) -> Parsed<ModuleExpr> {
        let (start, outer) = (self.start(), self.fixity_scope());
        let kind = self.nested(Self::plain_structure)?;
        self.leave_fixities(outer, self.fixity_scope());
        let mut structure = ModuleExpr { kind, span: self.rise(start, 2)? };
        while let ascription @ Some(_) = self.ascription()? {
            structure = ascribed(structure, ascription);
            self.rise(start, 1)?;
        }
        Ok(structure)
    }

    fn plain_structure(&mut self) -> Parsed<ModuleKind> {
        if matches!(self.keyword(), "struct" | "let") {
            let opener = self.advance();
            let mut phrases = self.declarations(Level::Structure)?;
            if opener.text == "let" {
                self.expect("in")?;
                let body = self.structure()?;
                let (span, kind) = (body.span, module(ModuleItem::Include(body)));
                phrases = vec![Phrase {
                    kind: scoping(Scoping::Local(phrases, vec![Phrase { kind, span }])),
                    span,
                }];
            }
            return self.close(&opener, "end").map(|()| ModuleKind::Structure(phrases));
        }
        if self.peek(1).text != "(" {
            return self.word("a structure", true).map(ModuleKind::Path);
        }
        let (name, opener) = (self.functor_name()?, self.advance());
        let argument = match self.peek(0).kind == Kind::Name || matches!(self.keyword(), "struct" | "let") {
            true => self.structure()?,
            false => {
                let kind = ModuleKind::Structure(self.declarations(Level::Structure)?);
                ModuleExpr { kind, span: self.since(opener.span.start) }
            }
        };
        self.close(&opener, ")")?;
        let functor = ModuleExpr { span: name.span, kind: ModuleKind::Path(name) };
        Ok(ModuleKind::Apply(Box::new(functor), Some(Box::new(argument))))
    }

    fn signature(&mut self) -> Parsed<ModuleType> {
        let start = self.start();
        let kind = if self.keyword() == "sig" {
            let opener = self.advance();
            let items = self.nested(Self::specifications)?;
            self.close(&opener, "end").map(|()| ModuleTypeKind::Items(items))?
        } else {
            ModuleTypeKind::Path(self.word("a signature", false)?)
        };
        let (plain, mut refinements) = (ModuleType { kind, span: self.rise(start, 2)? }, Vec::new());
        while self.keyword() == "where"
            || !refinements.is_empty() && self.keyword() == "and" && self.peek(1).text == "type"
        {
            self.advance();
            self.expect("type")?;
            let heading = self.type_heading(true)?;
            refinements.push(WithType { declaration: self.defined_as(heading)?, removes: false });
        }
        if refinements.is_empty() {
            return Ok(plain);
        }
        Ok(ModuleType { kind: ModuleTypeKind::With(Box::new(plain), refinements), span: self.since(start) })
    }

    fn specifications(&mut self) -> Parsed<Vec<Specification>> {
        let mut items = Vec::new();
        loop {
            let each = match self.keyword() {
                ";" => {
                    self.advance();
                    continue;
                }
                "sharing" => {
                    self.sharing(&mut items)?;
                    continue;
                }
                "val" => Self::value_specification,
                "type" => Self::type_specification,
                "eqtype" => Self::equality_specification,
                "datatype" => Self::datatype_specification,
                "exception" => {
                    |parser: &mut Self| parser.specified(|it| it.constructor().map(PhraseKind::Exception))
                }
                "structure" => Self::structure_specification,
                "include" => |parser: &mut Self| Ok(vec![Specification::Include(parser.signature()?)]),
                "fun" => {
                    return wrong(self.peek(0).span, "A signature gives a function as `val name : type`.");
                }
                _ => break,
            };
            self.advance();
            items.extend(self.separated("and", each)?.into_iter().flatten());
        }
        let declared = items
            .iter()
            .filter_map(|it| if let Specification::Declaration(it) = it { Some(&it.kind) } else { None });
        let (mut values, mut types) = (Vec::new(), Vec::new());
        for kind in declared {
            match kind {
                PhraseKind::Val(name, _) | PhraseKind::Exception(ConstructorDeclaration { name, .. }) => {
                    values.push(name)
                }
                PhraseKind::Types { declarations, .. } => {
                    types.extend(declarations.iter().map(|it| &it.name))
                }
                _ => {}
            }
        }
        distinct("value", values.into_iter()).and(distinct("type", types.into_iter()))?;
        Ok(items)
    }

    fn specified(&mut self, parse: fn(&mut Self) -> Parsed<PhraseKind>) -> Parsed<Vec<Specification>> {
        let (start, kind) = (self.start(), parse(self)?);
        Ok(vec![Specification::Declaration(Phrase { kind, span: self.since(start) })])
    }

    fn value_specification(&mut self) -> Parsed<Vec<Specification>> {
        self.specified(|parser| {
            let name = parser.new_name()?;
            parser.expect(":")?;
            Ok(PhraseKind::Val(name, parser.ty()?))
        })
    }

    fn type_specification(&mut self) -> Parsed<Vec<Specification>> {
        self.specified(|parser| {
            let heading = parser.type_heading(false)?;
            let declaration = if parser.keyword() == "=" { parser.defined_as(heading)? } else { heading };
            Ok(PhraseKind::Types { recursive: false, declarations: vec![declaration] })
        })
    }

    fn equality_specification(&mut self) -> Parsed<Vec<Specification>> {
        let heading = self.type_heading(false)?;
        let (name, span) = (heading.name.clone(), heading.span);
        let kind = PhraseKind::Types { recursive: false, declarations: vec![heading] };
        Ok(vec![Specification::Declaration(Phrase { kind, span }), Specification::Equality(name)])
    }

    fn datatype_specification(&mut self) -> Parsed<Vec<Specification>> {
        match self.replication()? {
            Some((name, original)) => Ok(vec![Specification::Datatype(name, original)]),
            None => self.specified(Self::datatypes),
        }
    }

    fn structure_specification(&mut self) -> Parsed<Vec<Specification>> {
        let name = self.word("the name of a structure", false)?;
        self.expect(":")?;
        Ok(vec![Specification::Module(name, self.signature()?)])
    }

    /// `sharing type a = b` says of the later type that it is the earlier one, as `where type` would.
    fn sharing(&mut self, items: &mut [Specification]) -> Parsed<()> {
        let keyword = self.advance();
        if !self.accept("type") {
            return unsupported(
                keyword.span,
                "sharing of whole structures. Name the types, with `sharing type`",
            );
        }
        let mut shared = Vec::new();
        for name in self.separated("=", |parser| parser.word("the name of a type", true))? {
            let owner = name.text.split_once('.').map(|(owner, _)| owner);
            let position = items.iter().rposition(|item| match item {
                Specification::Module(own, _) => owner == Some(&own.text),
                Specification::Declaration(Phrase { kind: PhraseKind::Types { declarations, .. }, .. }) => {
                    matches!(&declarations[..], [only] if only.name.text == name.text && only.body == TypeBody::Abstract && only.parameters.is_empty())
                }
                _ => false,
            });
            let Some(position) = position else {
                return unsupported(
                    name.span,
                    "this `sharing type`. It knows those between the abstract types, \
                     with no parameters, that the signature lists",
                );
            };
            shared.push((position, name));
        }
        shared.shared_sort_by_key(|(position, _)| *position);
        let (first, earliest) = shared.remove(0);
        for (position, Name { text, span }) in shared {
            let body = TypeBody::Abbreviation(TypeExpr {
                kind: TypeKind::Apply(earliest.clone(), Vec::new()),
                span,
            });
            match (&mut items[position], text.split_once('.')) {
                _ if position == first => {
                    return unsupported(span, "sharing between two types of one structure");
                }
                (Specification::Module(_, ty), Some((_, path))) => {
                    let declaration = TypeDeclaration {
                        name: Name { text: path.into(), span },
                        parameters: Vec::new(),
                        body,
                        span,
                    };
                    let refinement = WithType { declaration, removes: false };
                    match &mut ty.kind {
                        ModuleTypeKind::With(_, refinements) => refinements.push(refinement),
                        _ => ty.kind = ModuleTypeKind::With(Box::new(ty.clone()), vec![refinement]),
                    }
                }
                (
                    Specification::Declaration(Phrase {
                        kind: PhraseKind::Types { declarations, .. }, ..
                    }),
                    _,
                ) => declarations[0].body = body,
                _ => {}
            }
        }
        Ok(())
    }
}
