//! Expressions, patterns and statements.

use super::declarations::chained;
use super::extension;
use super::layout::{Parsed, Parser};
use super::lex::Kind;
use super::tree::{Expr, ExprKind, Link, Statement};
use crate::SyntaxError;
use crate::tree::{Name, Span};

impl Parser<'_> {
    fn made(&self, kind: ExprKind, start: Span) -> Expr {
        Expr { kind, span: self.since(start) }
    }

    pub fn expression(&mut self) -> Parsed<Expr> {
        let chain = self.nested(Self::chain)?;
        self.annotated(chain)
    }

    fn annotated(&mut self, value: Expr) -> Parsed<Expr> {
        if !self.accept("::") {
            return Ok(value);
        }
        let (start, scheme) = (value.span, self.scheme()?);
        Ok(self.made(ExprKind::Annotated(Box::new(value), Box::new(scheme)), start))
    }

    /// `+`, or a name in backticks.
    pub fn operator(&mut self) -> Parsed<Option<Name>> {
        let start = self.span();
        if self.text() == "!" && self.is_prefix() {
            return Err(extension(start, "BangPatterns"));
        }
        if !self.accept("`") {
            return Ok((self.kind() == Kind::Operator).then(|| self.take()));
        }
        let kind = if self.kind() == Kind::Constructor { Kind::Constructor } else { Kind::Variable };
        let Name { text, .. } = self.name(kind, "a name")?;
        if !self.accept("`") {
            return Err(self.unexpected("a second backtick"));
        }
        Ok(Some(Name { text, span: self.since(start) }))
    }

    /// It leaves the operator of a section, which has `)` after it.
    fn chain(&mut self) -> Parsed<Expr> {
        let mut links = Vec::new();
        loop {
            if self.text() == "-" {
                links.push(Link::Minus(self.take().span));
            }
            links.push(Link::Operand(self.operand()?));
            let is_section = self.ahead(if self.text() == "`" { 3 } else { 1 }).1 == ")";
            match if is_section { None } else { self.operator()? } {
                Some(operator) => links.push(Link::Operator(operator)),
                None => return Ok(chained(links)),
            }
        }
    }

    fn operand(&mut self) -> Parsed<Expr> {
        let start = self.span();
        let kind = match self.text() {
            "\\" => self.lambda()?,
            "if" => self.conditional()?,
            "case" => self.case()?,
            "do" => self.do_block()?,
            "let" => {
                self.take();
                let declarations = self.declarations()?;
                self.expect("in")?;
                ExprKind::Let(declarations, Box::new(self.expression()?))
            }
            _ => {
                let (head, arguments) = (self.atom()?, self.atoms()?);
                if matches!(self.text(), "\\" | "do" | "case") {
                    let message = "As an argument, this needs parentheses round it, or a `$` before it.";
                    return Err(SyntaxError::malformed(self.span(), message));
                }
                if arguments.is_empty() {
                    return Ok(head);
                }
                ExprKind::Apply(Box::new(head), arguments)
            }
        };
        Ok(self.made(kind, start))
    }

    fn lambda(&mut self) -> Parsed<ExprKind> {
        self.take();
        if self.text() == "case" {
            return Err(extension(self.span(), "LambdaCase"));
        }
        let mut patterns = vec![self.atom()?];
        patterns.extend(self.atoms()?);
        self.expect("->")?;
        Ok(ExprKind::Lambda(patterns, Box::new(self.expression()?)))
    }

    fn conditional(&mut self) -> Parsed<ExprKind> {
        self.take();
        if self.text() == "|" {
            return Err(extension(self.span(), "MultiWayIf"));
        }
        let mut parts = vec![self.expression()?];
        for keyword in ["then", "else"] {
            self.expect_aligned(keyword)?;
            parts.push(self.expression()?);
        }
        Ok(ExprKind::If(parts))
    }

    fn case(&mut self) -> Parsed<ExprKind> {
        self.take();
        let (matched, mut alternatives) = (self.expression()?, Vec::new());
        self.expect("of")?;
        self.block(false, &mut |parser| {
            alternatives.push((parser.chain()?, parser.body("->")?));
            Ok(())
        })?;
        if alternatives.is_empty() {
            return Err(self.unexpected("an alternative of the `case`"));
        }
        Ok(ExprKind::Case(Box::new(matched), alternatives))
    }

    fn do_block(&mut self) -> Parsed<ExprKind> {
        self.take();
        let mut statements = Vec::new();
        self.block(true, &mut |parser| parser.statement().map(|it| statements.push(it)))?;
        match statements.pop() {
            Some(Statement::Expression(last)) => Ok(ExprKind::Do(statements, Box::new(last))),
            Some(_) if self.is_misaligned() => Err(self.unexpected("a statement")),
            Some(other) => Err(SyntaxError::malformed(
                other.span(),
                "A `do` block must end with an expression, such as `return ()`, and this one ends here. If \
                 the next line belongs to it, line that up with this one.",
            )),
            None => Err(self.unexpected("a statement")),
        }
    }

    pub fn statement(&mut self) -> Parsed<Statement> {
        let start = self.span();
        if self.accept("let") {
            let declarations = self.declarations()?;
            if !self.accept("in") {
                return Ok(Statement::Let(declarations, self.since(start)));
            }
            let body = Box::new(self.expression()?);
            return Ok(Statement::Expression(self.made(ExprKind::Let(declarations, body), start)));
        }
        let first = self.expression()?;
        Ok(if self.accept("<-") {
            Statement::Bind(first, self.expression()?)
        } else {
            Statement::Expression(first)
        })
    }

    pub fn qualifiers(&mut self) -> Parsed<Vec<Statement>> {
        let mut statements = vec![self.statement()?];
        while self.accept(",") {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn starts_atom(&self) -> bool {
        matches!(self.kind(), Kind::Variable | Kind::Constructor | Kind::Literal(_))
            || matches!(self.text(), "(" | "[" | "_" | "~")
    }

    fn atoms(&mut self) -> Parsed<Vec<Expr>> {
        let mut atoms = Vec::new();
        while self.starts_atom() {
            atoms.push(self.atom()?);
        }
        Ok(atoms)
    }

    fn atom(&mut self) -> Parsed<Expr> {
        if !self.starts_atom() {
            return Err(self.unexpected("an expression"));
        }
        let (token, name) = (self.kind(), self.take());
        let start = name.span;
        let kind = match (token, &*name.text) {
            (Kind::Literal(literal), _) => ExprKind::Literal(literal),
            (_, "(") => self.parenthesized()?,
            (_, "[") => self.bracketed()?,
            (_, "_") => ExprKind::Wildcard,
            (_, "~") => ExprKind::Lazy(Box::new(self.nested(Self::atom)?)),
            _ if self.text() == "@" && self.is_prefix() => {
                return Err(extension(self.span(), "TypeApplications"));
            }
            (Kind::Variable, _) if self.accept("@") => ExprKind::As(name, Box::new(self.nested(Self::atom)?)),
            _ => ExprKind::Name(name.text),
        };
        let mut atom = self.made(kind, start);
        // Each update nests the record, so a long run of them needs parentheses, which are counted.
        for _ in 0..3 {
            if self.accept("{") {
                let fields = self.labelled()?;
                atom = self.made(ExprKind::Record(Box::new(atom), fields), start);
            }
        }
        Ok(atom)
    }

    fn labelled(&mut self) -> Parsed<Vec<(Name, Expr)>> {
        let mut fields = Vec::new();
        self.separated("}", &mut |parser| {
            if parser.text() == ".." {
                return Err(extension(parser.span(), "RecordWildCards"));
            }
            let label = parser.variable()?;
            if matches!(parser.text(), "," | "}") {
                return Err(extension(label.span, "NamedFieldPuns"));
            }
            parser.expect("=")?;
            parser.expression().map(|value| fields.push((label, value)))
        })?;
        Ok(fields)
    }

    fn parenthesized(&mut self) -> Parsed<ExprKind> {
        if self.text() == "," {
            return Ok(ExprKind::Name(self.commas()?.into()));
        }
        if self.accept(")") {
            return Ok(ExprKind::Tuple(Vec::new()));
        }
        let is_negation = self.text() == "-" && self.ahead(1).1 != ")";
        // `(!x)` is a section, whatever the spacing.
        let operator = match self.text() {
            _ if is_negation => None,
            "!" => Some(self.take()),
            _ => self.operator()?,
        };
        let kind = match operator {
            Some(operator) if self.text() == ")" => ExprKind::Name(operator.text),
            Some(operator) => ExprKind::RightSection(operator, Box::new(self.nested(Self::chain)?)),
            None => {
                let first = self.expression()?;
                match self.operator()? {
                    Some(operator) => ExprKind::LeftSection(Box::new(first), operator),
                    None if self.text() == "," => ExprKind::Tuple(self.listed(first)?),
                    None if self.text() == "->" => return Err(extension(self.span(), "ViewPatterns")),
                    None => ExprKind::Parenthesized(Box::new(first)),
                }
            }
        };
        self.expect(")").map(|()| kind)
    }

    fn listed(&mut self, first: Expr) -> Parsed<Vec<Expr>> {
        let mut parts = vec![first];
        while self.accept(",") {
            if self.text() == ")" {
                return Err(extension(self.span(), "TupleSections"));
            }
            parts.push(self.expression()?);
        }
        Ok(parts)
    }

    fn bracketed(&mut self) -> Parsed<ExprKind> {
        if self.accept("]") {
            return Ok(ExprKind::List(Vec::new()));
        }
        let first = self.expression()?;
        let kind = if self.accept("|") {
            ExprKind::Comprehension(Box::new(first), self.qualifiers()?)
        } else {
            let mut parts = self.listed(first)?;
            if parts.len() <= 2 && self.accept("..") {
                if self.text() != "]" {
                    parts.push(self.expression()?);
                }
                ExprKind::Range(parts)
            } else {
                ExprKind::List(parts)
            }
        };
        self.expect("]").map(|()| kind)
    }
}
