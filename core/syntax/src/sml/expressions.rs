//! Expressions.

use super::declarations::Level;
use super::lex::Kind;
use super::parser::{Parsed, Parser, wrong};
use super::types::{Row, row};
use crate::tree::{Arm, Expr, ExprKind, Literal, ModuleItem, Name, Parameter, PhraseKind, Scoping, Span};

fn infix(name: Name, left: Expr, right: Expr, span: Span) -> Expr {
    Expr { kind: ExprKind::Infix(name, Box::new(left), Box::new(right)), span }
}

fn tuple(parts: Vec<Expr>) -> ExprKind {
    if parts.is_empty() { ExprKind::Literal(Literal::Unit) } else { ExprKind::Tuple(parts) }
}

impl Parser {
    fn node(&mut self, start: u32, kind: ExprKind) -> Parsed<Expr> {
        Ok(Expr { kind, span: self.rise(start, 1)? })
    }

    pub fn expression(&mut self) -> Parsed<Expr> {
        self.nested(|parser| {
            let start = parser.start();
            let kind = match parser.keyword() {
                "if" => return parser.conditional(),
                "fn" | "case" | "raise" | "while" => parser.keyword_form()?,
                _ => {
                    let body = parser.connected("orelse", |it| it.connected("andalso", Self::annotated))?;
                    if !parser.accept("handle") {
                        return Ok(body);
                    }
                    ExprKind::Try(Box::new(body), parser.rules()?)
                }
            };
            parser.node(start, kind)
        })
    }

    fn before(&mut self, keyword: &str) -> Parsed<Box<Expr>> {
        let expression = Box::new(self.expression()?);
        self.expect(keyword).map(|()| expression)
    }

    fn keyword_form(&mut self) -> Parsed<ExprKind> {
        let keyword = self.advance();
        Ok(match &*keyword.text {
            "raise" => ExprKind::Prefix(keyword, Box::new(self.expression()?)),
            "while" => ExprKind::While(self.before("do")?, Box::new(self.expression()?)),
            "case" => ExprKind::Match(self.before("of")?, self.rules()?),
            _ => match self.rules()? {
                mut rules if rules.len() == 1 => {
                    let Arm { pattern, body, .. } = rules.remove(0);
                    ExprKind::Fun(vec![Parameter { span: pattern.span, pattern }], Box::new(body))
                }
                rules => ExprKind::Function(rules),
            },
        })
    }

    /// A chain of `else if` is read in a loop.
    fn conditional(&mut self) -> Parsed<Expr> {
        let mut branches = Vec::new();
        while self.keyword() == "if" {
            branches.push((self.advance().span.start, self.before("then")?, self.before("else")?));
        }
        let mut whole = self.expression()?;
        for (start, test, yes) in branches.into_iter().rev() {
            whole = self.node(start, ExprKind::If(test, yes, Some(Box::new(whole))))?;
        }
        Ok(whole)
    }

    fn rules(&mut self) -> Parsed<Vec<Arm>> {
        self.separated("|", |parser| {
            let (start, first) = (parser.start(), parser.next);
            let pattern = parser.pattern()?;
            if parser.keyword() != "=>" && parser.is_clause(first) {
                let message = "This clause is read as a rule of the `case`, `fn` or `handle` before it, which \
                               takes every `|` that follows. Put that expression in parentheses.";
                return wrong(parser.tokens[first - 1].span, message);
            }
            parser.expect("=>")?;
            Ok(Arm { pattern, guard: None, body: parser.expression()?, span: parser.since(start) })
        })
    }

    /// Whether what starts at a token is `| f p … =`, with the name of a function that is being defined.
    fn is_clause(&self, first: usize) -> bool {
        let name = &self.tokens[first].text;
        self.tokens[first - 1].text == "|"
            && self.tokens[..first]
                .windows(2)
                .any(|pair| matches!(&*pair[0].text, "fun" | "and") && pair[1].text == *name)
    }

    /// `a andalso b`, or `a orelse b`. The last operand may start with a keyword.
    fn connected(&mut self, connective: &str, operand: fn(&mut Self) -> Parsed<Expr>) -> Parsed<Expr> {
        let (start, mut left) = (self.start(), operand(self)?);
        while self.keyword() == connective {
            let name = self.advance();
            let is_open = matches!(self.keyword(), "if" | "fn" | "case" | "raise" | "while");
            let right = if is_open { self.expression()? } else { operand(self)? };
            left = infix(name, left, right, self.rise(start, 1)?);
        }
        Ok(left)
    }

    fn annotated(&mut self) -> Parsed<Expr> {
        let (start, mut term) = (self.start(), self.chain(true, Self::application, infix)?);
        while let Some(ty) = self.annotation()? {
            term = self.node(start, ExprKind::Annotated(Box::new(term), ty))?;
        }
        Ok(term)
    }

    fn application(&mut self) -> Parsed<Expr> {
        let (start, mut term) = (self.start(), self.atom()?);
        while matches!(self.keyword(), "let" | "#") || self.keyword() != "_" && self.is_at_pattern() {
            let argument = self.atom()?;
            let label =
                if let ExprKind::Var(name) = &term.kind { crate::tree::selected_label(name) } else { None };
            let kind = match label {
                Some(label) => {
                    ExprKind::Field(Box::new(argument), Name { text: label.into(), span: term.span })
                }
                None => ExprKind::Apply(Box::new(term), Box::new(argument)),
            };
            term = self.node(start, kind)?;
        }
        Ok(term)
    }

    fn atom(&mut self) -> Parsed<Expr> {
        let start = self.start();
        let kind = match self.keyword() {
            "(" => match self.bracketed(")", Self::sequence)? {
                mut parts if parts.len() == 1 => return Ok(parts.remove(0)),
                parts => self.tuple(parts)?,
            },
            "[" => ExprKind::List(self.bracketed("]", Self::expression)?),
            "let" => self.local_definitions()?,
            _ => self.simple_atom()?,
        };
        self.node(start, kind)
    }

    fn tuple(&self, parts: Vec<Expr>) -> Parsed<ExprKind> {
        let opens_at = |start| {
            let first = self.tokens.partition_point(|token| token.span.start < start);
            self.tokens[first - 1].text == "("
                && first >= 2
                && matches!(&*self.tokens[first - 2].text, "(" | ",")
        };
        match parts.iter().find(|it| matches!(it.kind, ExprKind::Sequence(_)) && !opens_at(it.span.start)) {
            Some(part) => wrong(part.span, "As a part of a tuple, a sequence needs parentheses of its own."),
            None => Ok(tuple(parts)),
        }
    }

    fn simple_atom(&mut self) -> Parsed<ExprKind> {
        Ok(match (&self.peek(0).kind, self.keyword()) {
            (Kind::Literal(literal), _) => (ExprKind::Literal(literal.clone()), self.advance()).0,
            (_, "#") => {
                self.advance();
                ExprKind::Var(["#", &self.label()?.text].concat().into())
            }
            (_, "{") => {
                let fields = self.bracketed("}", |parser| {
                    let label = parser.label()?;
                    parser.expect("=")?;
                    Ok((label, parser.expression()?))
                })?;
                match row(fields)? {
                    Row::Tuple(parts) => tuple(parts),
                    Row::Record(fields) => ExprKind::Record { base: None, fields },
                }
            }
            _ if self.is_at_nonfix() => match self.identifier()?.text {
                truth if truth == "true" || truth == "false" => {
                    ExprKind::Literal(Literal::Bool(truth == "true"))
                }
                nil if nil == "nil" || nil == "List.nil" => ExprKind::List(Vec::new()),
                name => ExprKind::Var(name),
            },
            _ => return self.expected("an expression"),
        })
    }

    fn sequence(&mut self) -> Parsed<Expr> {
        let (start, mut parts) = (self.start(), self.separated(";", Self::expression)?);
        if parts.len() == 1 { Ok(parts.remove(0)) } else { self.node(start, ExprKind::Sequence(parts)) }
    }

    fn local_definitions(&mut self) -> Parsed<ExprKind> {
        let (opener, outer) = (self.advance(), self.fixity_scope());
        self.lets += 1;
        let mut phrases = self.declarations(Level::Core)?;
        self.expect("in")?;
        let body = Box::new(self.sequence()?);
        self.close(&opener, "end")?;
        self.lets -= 1;
        self.leave_fixities(outer, self.fixity_scope());
        if phrases.is_empty() || phrases.iter().any(|phrase| !matches!(phrase.kind, PhraseKind::Let(_))) {
            let item = ModuleItem::Scoping(Scoping::Local(Vec::new(), phrases));
            return Ok(ExprKind::Within(Box::new(item), body));
        }
        let groups = phrases
            .drain(..)
            .filter_map(|it| if let PhraseKind::Let(group) = it.kind { Some(group) } else { None });
        Ok(ExprKind::Let(groups.collect(), body))
    }
}
