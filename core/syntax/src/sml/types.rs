//! Types, and the labels of records.

use super::lex::Kind;
use super::parser::{Parsed, Parser, distinct, wrong};
use crate::sorting::SharedSort;
use crate::tree::{Literal, Name, TypeExpr, TypeKind, TypeParameter};

/// A record's fields. With the labels 1 to n it is a tuple, unless n is 1.
pub enum Row<T> {
    Tuple(Vec<T>),
    Record(Vec<(Name, T)>),
}

pub fn row<T>(mut fields: Vec<(Name, T)>) -> Parsed<Row<T>> {
    distinct("label", fields.iter().map(|(label, _)| label))?;
    let count = fields.len();
    let position = |label: &Name| label.text.parse::<usize>().ok().filter(|&number| number <= count);
    if count == 1 || !fields.iter().all(|(label, _)| position(label).is_some()) {
        return Ok(Row::Record(fields));
    }
    fields.shared_sort_by_key(|(label, _)| position(label));
    Ok(Row::Tuple(fields.into_iter().map(|(_, part)| part).collect()))
}

impl Parser {
    pub fn label(&mut self) -> Parsed<Name> {
        let token = self.peek(0);
        match token.kind {
            Kind::Literal(Literal::Int(1..)) if !token.text.starts_with('0') => Ok(self.advance()),
            Kind::Literal(Literal::Int(0)) => wrong(token.span, "The parts of a tuple are numbered from 1."),
            _ => self.word("a label", false),
        }
    }

    /// `: t`, if that is next.
    pub fn annotation(&mut self) -> Parsed<Option<TypeExpr>> {
        self.accept(":").then(|| self.ty()).transpose()
    }

    pub fn ty(&mut self) -> Parsed<TypeExpr> {
        self.nested(Self::arrows)
    }

    fn arrows(&mut self) -> Parsed<TypeExpr> {
        let mut parameters = Vec::new();
        let (mut start, mut result) = (self.start(), self.product()?);
        while self.accept("->") {
            parameters.push((start, result));
            (start, result) = (self.start(), self.product()?);
        }
        for (start, parameter) in parameters.into_iter().rev() {
            let span = self.rise(start, 1)?;
            result = TypeExpr { kind: TypeKind::Arrow(Box::new(parameter), Box::new(result)), span };
        }
        Ok(result)
    }

    fn product(&mut self) -> Parsed<TypeExpr> {
        let (start, mut parts) = (self.start(), vec![self.applied_type()?]);
        while self.peek(0).text == "*" {
            self.advance();
            parts.push(self.applied_type()?);
        }
        match parts.len() {
            1 => Ok(parts.remove(0)),
            _ => Ok(TypeExpr { kind: TypeKind::Tuple(parts), span: self.rise(start, 1)? }),
        }
    }

    fn applied_type(&mut self) -> Parsed<TypeExpr> {
        let start = self.start();
        let mut arguments = match self.keyword() {
            "(" if self.peek(1).text != ")" => self.bracketed(")", Self::ty)?,
            "{" => vec![self.record_type()?],
            _ if self.peek(0).kind == Kind::TypeVariable => {
                let name = self.advance();
                self.type_variables.push(name.clone());
                vec![TypeExpr { kind: TypeKind::Var(name.text), span: name.span }]
            }
            _ => Vec::new(),
        };
        while arguments.len() != 1
            || self.peek(0).kind == Kind::Name && self.peek(0).text.starts_with(char::is_alphabetic)
        {
            let name = self.word("a type", true)?;
            arguments = vec![TypeExpr { kind: TypeKind::Apply(name, arguments), span: self.rise(start, 1)? }];
        }
        Ok(arguments.remove(0))
    }

    fn record_type(&mut self) -> Parsed<TypeExpr> {
        let start = self.start();
        let fields = self.bracketed("}", |parser| {
            let label = parser.label()?;
            parser.expect(":")?;
            Ok((label, parser.ty()?))
        })?;
        let span = self.rise(start, 1)?;
        let kind = match row(fields)? {
            Row::Tuple(parts) if parts.is_empty() => {
                TypeKind::Apply(Name { text: "unit".into(), span }, parts)
            }
            Row::Tuple(parts) => TypeKind::Tuple(parts),
            Row::Record(fields) => TypeKind::Record(fields),
        };
        Ok(TypeExpr { kind, span })
    }

    /// `'a`, `('a, 'b)`, or nothing.
    pub fn type_parameters(&mut self) -> Parsed<Vec<TypeParameter>> {
        let parameter = |parser: &mut Self| match parser.peek(0).kind {
            Kind::TypeVariable => Ok(TypeParameter { name: parser.advance(), sign: None }),
            _ => parser.expected("a type variable"),
        };
        match self.peek(0).kind {
            Kind::TypeVariable => Ok(vec![parameter(self)?]),
            _ if self.keyword() == "(" && self.peek(1).kind == Kind::TypeVariable => {
                self.bracketed(")", parameter)
            }
            _ => Ok(Vec::new()),
        }
    }
}
