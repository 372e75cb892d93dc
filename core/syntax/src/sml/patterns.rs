//! Patterns.

use super::lex::Kind;
use super::parser::{Parsed, Parser, distinct, unsupported, wrong};
use super::types::{Row, row};
use crate::tree::{ELLIPSIS, Literal, Name, Pattern, PatternKind, Span};

fn infix(name: Name, left: Pattern, right: Pattern, span: Span) -> Pattern {
    applied(name, Pattern { kind: PatternKind::Tuple(vec![left, right]), span }, span)
}

fn applied(name: Name, argument: Pattern, span: Span) -> Pattern {
    let kind = match argument.kind {
        PatternKind::Tuple(mut parts) if name.text == "::" && parts.len() == 2 => {
            PatternKind::Cons(Box::new(parts.remove(0)), Box::new(parts.remove(0)))
        }
        _ => PatternKind::Construct(name, Some(Box::new(argument))),
    };
    Pattern { kind, span }
}

/// No program can give `true`, `false`, `nil` or `ref` another meaning.
fn named(name: Name) -> Pattern {
    let span = name.span;
    let kind = match &*name.text {
        "true" | "false" => PatternKind::Literal(Literal::Bool(name.text == "true")),
        "nil" => PatternKind::List(Vec::new()),
        text if text.contains('.') || matches!(text, "ref" | "::" | "=") => {
            PatternKind::Construct(name, None)
        }
        _ => PatternKind::Var(name.text),
    };
    Pattern { kind, span }
}

impl Parser {
    pub fn pattern(&mut self) -> Parsed<Pattern> {
        self.nested(|parser| {
            let start = parser.start();
            let pattern = parser.chain(false, Self::constructed, infix)?;
            parser.layered(start, pattern)
        })
    }

    /// A pattern with any `: t` and `as p` that follow it.
    fn layered(&mut self, start: u32, mut pattern: Pattern) -> Parsed<Pattern> {
        while let Some(ty) = self.annotation()? {
            pattern =
                Pattern { kind: PatternKind::Annotated(Box::new(pattern), ty), span: self.rise(start, 1)? };
        }
        if !self.accept("as") {
            return Ok(pattern);
        }
        let (variable, annotation) = match pattern.kind {
            PatternKind::Annotated(inner, ty) => (*inner, Some(ty)),
            _ => (pattern, None),
        };
        let PatternKind::Var(text) = variable.kind else {
            return wrong(variable.span, "Only a name can stand before `as`. Write `name as pattern`.");
        };
        let inner = Box::new(self.pattern()?);
        let span = self.rise(start, 2)?;
        let alias = Pattern { kind: PatternKind::Alias(inner, Name { text, span: variable.span }), span };
        Ok(match annotation {
            Some(ty) => Pattern { kind: PatternKind::Annotated(Box::new(alias), ty), span },
            None => alias,
        })
    }

    pub fn is_at_pattern(&self) -> bool {
        matches!(self.peek(0).kind, Kind::Literal(_))
            || matches!(self.keyword(), "_" | "(" | "[" | "{")
            || self.is_at_nonfix()
    }

    fn constructed(&mut self) -> Parsed<Pattern> {
        if !self.is_at_nonfix() {
            return self.atomic_pattern();
        }
        let name = self.identifier()?;
        if !self.is_at_pattern() {
            return Ok(named(name));
        }
        let argument = self.atomic_pattern()?;
        let span = self.rise(name.span.start, 1)?;
        Ok(applied(name, argument, span))
    }

    pub fn atomic_pattern(&mut self) -> Parsed<Pattern> {
        let start = self.start();
        let kind = match (&self.peek(0).kind, self.keyword()) {
            (Kind::Literal(Literal::Float(_)), _) => {
                let message = "A real cannot be a pattern, since `real` is not an equality type. Compare it with `Real.==`.";
                return wrong(self.peek(0).span, message);
            }
            (Kind::Literal(literal), _) => {
                let kind = PatternKind::Literal(literal.clone());
                return Ok(Pattern { kind, span: self.advance().span });
            }
            (_, "_") => return Ok(Pattern { kind: PatternKind::Wildcard, span: self.advance().span }),
            (_, "(") => match self.bracketed(")", Self::pattern)? {
                mut parts if parts.len() == 1 => return Ok(parts.remove(0)),
                parts => tuple(parts),
            },
            (_, "[") => PatternKind::List(self.bracketed("]", Self::pattern)?),
            (_, "{") => self.record_pattern()?,
            _ if self.is_at_nonfix() => return self.identifier().map(named),
            _ => return self.expected("a pattern"),
        };
        Ok(Pattern { kind, span: self.rise(start, 1)? })
    }

    fn record_pattern(&mut self) -> Parsed<PatternKind> {
        let fields = self.bracketed("}", Self::field_pattern)?;
        match fields.iter().position(|(label, _)| label.text == ELLIPSIS) {
            Some(at) if at + 1 < fields.len() => wrong(fields[at].0.span, "`...` must come last."),
            Some(0) => unsupported(fields[0].0.span, "a record pattern with no field but `...`"),
            Some(_) => {
                distinct("label", fields.iter().map(|(label, _)| label)).map(|()| PatternKind::Record(fields))
            }
            None => Ok(match row(fields)? {
                Row::Tuple(parts) => tuple(parts),
                Row::Record(fields) => PatternKind::Record(fields),
            }),
        }
    }

    fn field_pattern(&mut self) -> Parsed<(Name, Pattern)> {
        if self.keyword() == ELLIPSIS {
            let label = self.advance();
            return Ok((label.clone(), Pattern { kind: PatternKind::Wildcard, span: label.span }));
        }
        let label = self.label()?;
        if self.keyword() == "=" || !label.text.starts_with(char::is_alphabetic) {
            self.expect("=")?;
            return Ok((label, self.pattern()?));
        }
        let pattern = self.layered(label.span.start, named(label.clone()))?;
        Ok((label, pattern))
    }
}

fn tuple(parts: Vec<Pattern>) -> PatternKind {
    if parts.is_empty() { PatternKind::Literal(Literal::Unit) } else { PatternKind::Tuple(parts) }
}
