//! Types, and the declarations of types and classes.

use super::extension;
use super::layout::{Parsed, Parser};
use super::lex::Kind;
use super::tree::{Constructor, Field, Instance, Scheme, Type, TypeBody, TypeDeclaration};
use crate::SyntaxError;
use crate::tree::{Name, Span};

fn built_in(head: &str, arguments: Vec<Type>, span: Span) -> Type {
    Type { head: Name { text: head.into(), span }, arguments, span }
}

/// `()`, `(,)`, `(,,)` and so on.
pub fn tuple_name(parts: usize) -> String {
    format!("({})", ",".repeat(parts.saturating_sub(1)))
}

impl Parser<'_> {
    pub fn scheme(&mut self) -> Parsed<Scheme> {
        let (start, mut context) = (self.span(), Vec::new());
        let mut ty = self.ty()?;
        while self.accept("=>") {
            match ty.head.text.starts_with('(') {
                true => context.extend(ty.arguments),
                false => context.push(ty),
            }
            ty = self.ty()?;
        }
        Ok(Scheme { context, ty, span: self.since(start) })
    }

    fn ty(&mut self) -> Parsed<Type> {
        self.nested(|parser| {
            let start = parser.span();
            if parser.text() == "forall" {
                return Err(extension(start, "ExplicitForAll"));
            }
            let mut ty = parser.type_atom()?;
            while parser.starts_type() {
                ty.arguments.push(parser.type_atom()?);
                ty.span = parser.since(start);
            }
            if !parser.accept("->") {
                return Ok(ty);
            }
            let sides = vec![ty, parser.ty()?];
            Ok(built_in("->", sides, parser.since(start)))
        })
    }

    fn starts_type(&self) -> bool {
        matches!(self.kind(), Kind::Variable | Kind::Constructor) || matches!(self.text(), "(" | "[")
    }

    fn type_atom(&mut self) -> Parsed<Type> {
        if !self.starts_type() {
            return Err(self.unexpected("a type"));
        }
        let (head, mut parts) = (self.take(), Vec::new());
        let start = head.span;
        match &*head.text {
            "[" => {
                if self.text() != "]" {
                    parts.push(self.ty()?);
                }
                self.expect("]")?;
                Ok(built_in("[]", parts, self.since(start)))
            }
            "(" if self.accept("->") => self.expect(")").map(|()| built_in("->", parts, self.since(start))),
            "(" if self.text() == "," => Ok(built_in(&self.commas()?, parts, self.since(start))),
            "(" => {
                self.separated(")", &mut |parser| parser.ty().map(|part| parts.push(part)))?;
                match parts.len() {
                    1 => Ok(parts.remove(0)),
                    count => Ok(built_in(&tuple_name(count), parts, self.since(start))),
                }
            }
            _ => Ok(Type { head, arguments: parts, span: start }),
        }
    }

    /// The rest of `(,,)`.
    pub fn commas(&mut self) -> Parsed<String> {
        let mut parts = 1;
        while self.accept(",") {
            parts += 1;
        }
        if self.accept(")") { Ok(tuple_name(parts)) } else { Err(extension(self.span(), "TupleSections")) }
    }

    /// After `data`, `newtype`, `type` or `class`.
    pub fn type_declaration(&mut self, keyword: &Name) -> Parsed<TypeDeclaration> {
        if matches!(self.text(), "family" | "instance") {
            return Err(extension(self.span(), "TypeFamilies"));
        }
        let Scheme { context, ty: Type { head: name, arguments, .. }, span } = self.scheme()?;
        if !name.text.starts_with(char::is_uppercase) || name.text.contains('.') {
            let message = "The name of a type or a class must start with a capital letter.";
            return Err(SyntaxError::malformed(name.span, message));
        }
        if let Some(other) = arguments.iter().find(|it| !it.is_variable() || !it.arguments.is_empty()) {
            return Err(SyntaxError::malformed(
                other.span,
                "A parameter must be a type variable, such as `a`.",
            ));
        }
        let body = match &*keyword.text {
            "class" if arguments.len() != 1 => return Err(extension(span, "MultiParamTypeClasses")),
            "class" => TypeBody::Class { superclasses: context, declarations: self.after_where()? },
            _ if !context.is_empty() => return Err(extension(span, "DatatypeContexts")),
            "type" => self.expect("=").and_then(|()| self.ty()).map(TypeBody::Synonym)?,
            _ => self.data(keyword)?,
        };
        let parameters = arguments.into_iter().map(|parameter| parameter.head).collect();
        Ok(TypeDeclaration { name, parameters, body, span: self.since(keyword.span) })
    }

    fn data(&mut self, keyword: &Name) -> Parsed<TypeBody> {
        if self.text() == "where" {
            return Err(extension(self.span(), "GADTs"));
        }
        let (mut constructors, mut deriving) = (Vec::new(), Vec::new());
        while self.accept(if constructors.is_empty() { "=" } else { "|" }) {
            constructors.push(self.constructor()?);
        }
        let wraps_one =
            matches!(&constructors[..], [only] if matches!(&only.fields[..], [it] if !it.is_strict));
        if keyword.text == "newtype" && !wraps_one {
            let message = "A `newtype` has exactly one constructor, with exactly one field. Use `data`.";
            return Err(SyntaxError::malformed(self.since(keyword.span), message));
        }
        if self.accept("deriving") {
            let mut class =
                |parser: &mut Self| parser.name(Kind::Constructor, "a class").map(|it| deriving.push(it));
            if self.accept("(") { self.separated(")", &mut class) } else { class(self) }?;
        }
        Ok(TypeBody::Data { constructors, deriving })
    }

    fn constructor(&mut self) -> Parsed<Constructor> {
        if self.text() == "forall" {
            return Err(extension(self.span(), "ExistentialQuantification"));
        }
        let is_operator = self.text() == "(" && self.ahead(1).0 == Kind::Operator;
        let prefix = if is_operator { Some(self.variable()?) } else { None };
        let (start, mut fields) = (self.span(), self.fields()?);
        let name = if let Some(name) = prefix {
            name
        } else if let Some(name) = self.operator()? {
            fields = vec![self.applied(fields)?];
            let right = self.fields()?;
            fields.push(self.applied(right)?);
            name
        } else if fields.first().is_some_and(|first| first.ty.arguments.is_empty()) {
            fields.remove(0).ty.head
        } else {
            return Err(SyntaxError::malformed(start, "Here Haskell needs the name of a constructor."));
        };
        if !name.text.starts_with(|first: char| first.is_uppercase() || first == ':') || name.text == ":" {
            let message = "The name of a constructor must start with a capital letter.";
            return Err(SyntaxError::malformed(name.span, message));
        }
        if fields.is_empty() && self.accept("{") {
            self.separated("}", &mut |parser| {
                let labels = parser.variables()?;
                parser.expect("::")?;
                let (is_strict, ty) = (parser.accept("!"), parser.ty()?);
                let field = |label| Field { label: Some(label), ty: ty.clone(), is_strict };
                fields.extend(labels.into_iter().map(field));
                Ok(())
            })?;
        }
        Ok(Constructor { name, fields })
    }

    fn fields(&mut self) -> Parsed<Vec<Field>> {
        let mut fields = Vec::new();
        while self.starts_type() || self.text() == "!" {
            fields.push(Field { label: None, is_strict: self.accept("!"), ty: self.type_atom()? });
        }
        Ok(fields)
    }

    /// One side of an infix constructor: the first of these types, applied to the rest.
    fn applied(&self, fields: Vec<Field>) -> Parsed<Field> {
        let applied = fields.into_iter().reduce(|mut field, argument| {
            field.ty.span = field.ty.span.to(argument.ty.span);
            field.ty.arguments.push(argument.ty);
            field
        });
        applied.ok_or_else(|| self.unexpected("a type"))
    }

    pub fn instance(&mut self, keyword: Span) -> Parsed<Instance> {
        let (head, declarations) = (self.scheme()?, self.after_where()?);
        Ok(Instance { head, declarations, span: self.since(keyword) })
    }
}
