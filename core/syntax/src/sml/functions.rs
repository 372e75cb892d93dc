//! `val` and `fun`.

use super::lex::Kind;
use super::mistakes::AND;
use super::parser::{Parsed, Parser, distinct, wrong};
use crate::tree::{Binding, Expr, ExprKind, Group, Name, Parameter, Pattern, PatternKind, Span};

/// What stands before the `=` of a clause.
enum Piece {
    Operator(Name),
    Pattern(Parameter),
}

fn pair(left: Parameter, right: Parameter) -> Parameter {
    let span = left.span.to(right.span);
    Parameter { pattern: Pattern { kind: PatternKind::Tuple(vec![left.pattern, right.pattern]), span }, span }
}

fn is_function(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Annotated(inner, _) => is_function(inner),
        kind => matches!(kind, ExprKind::Fun(..) | ExprKind::Function(_)),
    }
}

impl Parser {
    pub fn value_group(&mut self) -> Parsed<Group> {
        let keyword = self.advance();
        let listed = self.type_parameters()?.into_iter().map(|parameter| parameter.name).collect();
        let outer = std::mem::replace(&mut self.type_variables, listed);
        distinct("type variable", self.type_variables.iter())?;
        let recursive = keyword.text == "fun" || self.accept("rec");
        let bindings =
            self.separated("and", if keyword.text == "fun" { Self::function } else { Self::value })?;
        let is_defined = |it: &&Binding| {
            !it.parameters.is_empty()
                || matches!(it.value.kind, ExprKind::Clauses(_))
                || is_function(&it.value)
        };
        if let Some(other) = bindings.iter().find(|it| recursive && !is_defined(it)) {
            return wrong(other.value.span, "After `val rec`, the right side must be a `fn`.");
        }
        let scopes = std::mem::replace(&mut self.type_variables, outer);
        Ok(Group { recursive, bindings, scopes, span: self.since(keyword.span.start) })
    }

    /// What follows `and` may have been meant as a condition.
    fn head<T>(&mut self, parse: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let before = &self.tokens[self.next - 1];
        let and = (before.text == "and").then_some(before.span);
        parse(self).or_else(|error| match and {
            Some(span) if error.kind == crate::SyntaxErrorKind::Malformed => {
                wrong(span, format!("{AND} What follows is no definition."))
            }
            _ => Err(error),
        })
    }

    fn value(&mut self) -> Parsed<Binding> {
        let start = self.start();
        let pattern = self.head(|parser| {
            let pattern = parser.pattern()?;
            parser.expect("=").map(|()| pattern)
        })?;
        let (pattern, annotation) = match pattern.kind {
            PatternKind::Annotated(inner, ty) if matches!(inner.kind, PatternKind::Var(_)) => {
                (*inner, Some(ty))
            }
            _ => (pattern, None),
        };
        let value = self.expression()?;
        Ok(Binding { pattern, parameters: Vec::new(), annotation, value, span: self.rise(start, 1)? })
    }

    fn function(&mut self) -> Parsed<Binding> {
        let start = self.start();
        let mut clauses = self.separated("|", Self::clause)?;
        let first = &clauses[0];
        for clause in &clauses[1..] {
            if clause.pattern.kind != first.pattern.kind {
                let message = "All the clauses of a function must start with its name. \
                               Another function starts with `fun` or `and`.";
                return wrong(clause.pattern.span, message);
            }
            let (here, there) = (clause.parameters.len(), first.parameters.len());
            if here != there {
                let heading = clause.parameters.iter().fold(clause.pattern.span, |all, it| all.to(it.span));
                return wrong(
                    heading,
                    format!(
                        "The clauses of a function must have the same number of arguments, but \
                         this has {here} and the first has {there}. A constructor with its \
                         argument needs parentheses, as `(SOME x)`."
                    ),
                );
            }
        }
        if clauses.len() == 1 {
            return Ok(clauses.remove(0));
        }
        let (pattern, span) = (first.pattern.clone(), self.rise(start, 1)?);
        let value = Expr { kind: ExprKind::Clauses(clauses), span };
        Ok(Binding { pattern, parameters: Vec::new(), annotation: None, value, span })
    }

    fn clause(&mut self) -> Parsed<Binding> {
        let start = self.start();
        let (name, parameters, annotation) = self.head(|parser| {
            let (name, parameters) = parser.heading()?;
            let annotation = parser.annotation()?;
            parser.expect("=").map(|()| (name, parameters, annotation))
        })?;
        let value = self.expression()?;
        let (pattern, span) = (
            Pattern { kind: PatternKind::Var(name.text), span: name.span },
            self.rise(start, 1 + parameters.len())?,
        );
        Ok(Binding { pattern, parameters, annotation, value, span })
    }

    /// `f p q`, `p ++ q`, or `(p ++ q) r`.
    fn heading(&mut self) -> Parsed<(Name, Vec<Parameter>)> {
        let (start, mut pieces) = (self.start(), Vec::new());
        while self.is_at_pattern() || self.peek(0).kind == Kind::Name {
            let start = self.start();
            pieces.push(match self.is_at_pattern() {
                true => {
                    Piece::Pattern(Parameter { pattern: self.atomic_pattern()?, span: self.since(start) })
                }
                false => Piece::Operator(self.advance()),
            });
        }
        let (mut operators, mut parameters) = (Vec::new(), Vec::new());
        for (at, piece) in pieces.into_iter().enumerate() {
            match piece {
                Piece::Operator(name) => operators.push((at, name)),
                Piece::Pattern(parameter) => parameters.push(parameter),
            }
        }
        match (operators.pop(), parameters.len()) {
            (Some((1, name)), 2) if operators.is_empty() && name.text != "::" => {
                Ok((name, vec![pair(parameters.remove(0), parameters.remove(0))]))
            }
            (Some((0, Name { text, span })), _) => wrong(
                span,
                format!(
                    "`{text}` is an infix operator. Define it as `fun a {text} b = …`, or write `op {text}`."
                ),
            ),
            (Some((_, Name { text, span })), _) if text == "-" => {
                wrong(span, "A negative number is written with `~`, as `~1`.")
            }
            (Some((_, Name { text, span })), _) => wrong(
                span,
                format!("As an argument of a clause, a pattern with `{text}` needs parentheses around it."),
            ),
            (None, 0) => self.expected("the name of a function"),
            (None, _) => self.prefix_heading(parameters, self.since(start)),
        }
    }

    fn prefix_heading(&self, mut parameters: Vec<Parameter>, whole: Span) -> Parsed<(Name, Vec<Parameter>)> {
        let Parameter { pattern, span } = parameters.remove(0);
        match pattern.kind {
            PatternKind::Var(_) if self.keyword() == "->" || self.keyword() == "=>" => self.expected("`=`"),
            PatternKind::Var(_) if parameters.is_empty() => wrong(
                whole,
                "A function needs an argument, such as `()`. Any other value is defined with `val`.",
            ),
            PatternKind::Var(text) if span == pattern.span => Ok((Name { text, span }, parameters)),
            PatternKind::Construct(name, Some(operands)) if self.fixity(&name.text).is_some() => {
                parameters.insert(0, Parameter { pattern: *operands, span });
                Ok((name, parameters))
            }
            _ => wrong(
                span,
                "After `fun` comes the name of the function. One with no name is written `fn x => …`.",
            ),
        }
    }
}
