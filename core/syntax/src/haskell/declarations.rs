//! Modules, imports, signatures and equations.

use super::extension;
use super::layout::{Parsed, Parser};
use super::lex::Kind;
use super::tree::*;
use crate::SyntaxError;
use crate::tree::{Name, Span};

impl Parser<'_> {
    pub fn module(&mut self, is_session: bool) -> Parsed<Module> {
        let mut module = Module { is_session, ..Module::default() };
        if self.accept("module") {
            module.name = Some(self.name(Kind::Constructor, "the name of the module")?);
            module.exports = self.items()?.unwrap_or_default();
            self.expect("where")?;
        }
        self.block(false, &mut |parser| parser.top_declaration(&mut module))?;
        if self.kind() == Kind::End { Ok(module) } else { Err(self.unexpected("a declaration")) }
    }

    fn top_declaration(&mut self, module: &mut Module) -> Parsed<()> {
        let (start, is_loose) = (self.span(), module.name.is_none() || module.is_session);
        let declaration = match self.text() {
            "import" if !module.declarations.is_empty() && !module.is_session => {
                return Err(SyntaxError::malformed(start, "An `import` must come before all declarations."));
            }
            "import" => return self.import().map(|import| module.imports.push(import)),
            "data" | "newtype" | "type" | "class" => {
                let keyword = self.take();
                Declaration::Type(self.type_declaration(&keyword)?)
            }
            "instance" => {
                self.take();
                Declaration::Instance(self.instance(start)?)
            }
            "deriving" => return Err(extension(start, "StandaloneDeriving")),
            word @ ("default" | "foreign") => {
                return Err(SyntaxError::unsupported(start, &format!("`{word}` declarations")));
            }
            "let" if is_loose => match self.statement()? {
                Statement::Let(declarations, _) => {
                    module.declarations.extend(declarations);
                    return Ok(());
                }
                Statement::Expression(value) | Statement::Bind(_, value) => Declaration::Expression(value),
            },
            _ => self.declaration(is_loose)?,
        };
        module.declarations.push(declaration);
        Ok(())
    }

    fn import(&mut self) -> Parsed<Import> {
        self.take();
        let is_qualified = self.accept("qualified");
        let module = self.name(Kind::Constructor, "the name of a module")?;
        if self.text() == "qualified" {
            return Err(extension(self.span(), "ImportQualifiedPost"));
        }
        let alias = if self.accept("as") { self.name(Kind::Constructor, "a name")? } else { module.clone() };
        let hides = self.accept("hiding");
        Ok(Import { module, is_qualified, alias: alias.text, hides, items: self.items()? })
    }

    /// The list of an import or of a module's exports.
    fn items(&mut self) -> Parsed<Option<Vec<Item>>> {
        if !self.accept("(") {
            return Ok(None);
        }
        let mut items = Vec::new();
        let any_name = |parser: &mut Self| match parser.kind() == Kind::Constructor || parser.text() == ".." {
            true => Ok(parser.take()),
            false => parser.variable(),
        };
        self.separated(")", &mut |parser| {
            if parser.accept("module") {
                return parser.name(Kind::Constructor, "the name of a module").map(drop);
            }
            if parser.text() != ")" {
                let (name, mut members) = (any_name(parser)?, Vec::new());
                if parser.accept("(") {
                    parser.separated(")", &mut |parser| any_name(parser).map(|it| members.push(it)))?;
                }
                items.push(Item { name, members });
            }
            Ok(())
        })?;
        Ok(Some(items))
    }

    /// `x`, or `(+)`.
    pub fn variable(&mut self) -> Parsed<Name> {
        let start = self.span();
        if !self.accept("(") {
            return self.name(Kind::Variable, "a name");
        }
        let Name { text, .. } = self.name(Kind::Operator, "an operator")?;
        self.expect(")").map(|()| Name { text, span: self.since(start) })
    }

    pub fn variables(&mut self) -> Parsed<Vec<Name>> {
        let mut names = vec![self.variable()?];
        while self.accept(",") {
            names.push(self.variable()?);
        }
        Ok(names)
    }

    pub fn declarations(&mut self) -> Parsed<Vec<Declaration>> {
        let mut declarations = Vec::new();
        self.block(false, &mut |parser| parser.declaration(false).map(|it| declarations.push(it)))?;
        Ok(declarations)
    }

    pub fn after_where(&mut self) -> Parsed<Vec<Declaration>> {
        if self.accept("where") { self.declarations() } else { Ok(Vec::new()) }
    }

    /// One that may stand in a `let`. If `is_loose`, so may an expression.
    fn declaration(&mut self, is_loose: bool) -> Parsed<Declaration> {
        let start = self.span();
        if self.kind() == Kind::Reserved && self.text().starts_with("infix") {
            return self.fixity();
        }
        let name_length = match (self.kind(), self.text(), self.ahead(1).0, self.ahead(2).1) {
            (Kind::Variable, ..) => 1,
            (_, "(", Kind::Operator, ")") => 3,
            _ => 0,
        };
        if name_length > 0 && matches!(self.ahead(name_length).1, "::" | ",") {
            let names = self.variables()?;
            self.expect("::")?;
            return Ok(Declaration::Signature(names, self.scheme()?));
        }
        let left = self.expression()?;
        if is_loose && !matches!(self.text(), "=" | "|") {
            return Ok(Declaration::Expression(left));
        }
        if matches!(left.kind, ExprKind::Annotated(..)) {
            return Err(match self.text() {
                "=" => extension(left.span, "ScopedTypeVariables"),
                _ => SyntaxError::malformed(left.span, "A signature has only names before its `::`."),
            });
        }
        if let ExprKind::Chain(links) = &left.kind
            && let [
                Link::Operand(Expr { kind: ExprKind::Apply(head, arguments), .. }),
                Link::Operator(operator),
                Link::Operand(right),
                ..,
            ] = &links[..]
            && defines_function(head)
        {
            // `f x:xs` and `f -1` read as an operator between two operands.
            let first = arguments.last().map_or(head.span, |last| last.span);
            let span = if operator.text == "-" { operator.span } else { first }.to(right.span);
            return Err(self.unbracketed(span));
        }
        if let ExprKind::Chain(links) = &left.kind
            && let [Link::Operand(head), Link::Operator(minus), Link::Operand(right)] = &links[..]
            && defines_function(head)
            && minus.text == "-"
            && matches!(right.kind, ExprKind::Literal(_))
            && minus.span.end == right.span.start
        {
            return Err(self.unbracketed(minus.span.to(right.span)));
        }
        let body = self.body("=")?;
        let (name, patterns) = left_hand_side(left);
        if let Some(name) = name.as_ref().filter(|name| !qualified(&name.text).0.is_empty()) {
            return Err(SyntaxError::malformed(
                name.span,
                "A name that is being defined cannot be qualified.",
            ));
        }
        Ok(Declaration::Equation(Equation { name, patterns, body, span: self.since(start) }))
    }

    fn unbracketed(&self, span: Span) -> SyntaxError {
        let message =
            format!("As a parameter, this pattern needs parentheses: `({})`.", span.of(self.source));
        SyntaxError::malformed(span, message)
    }

    fn fixity(&mut self) -> Parsed<Declaration> {
        let associativity = match &*self.take().text {
            "infixl" => Associativity::Left,
            "infixr" => Associativity::Right,
            _ => Associativity::None,
        };
        let mut precedence = 9;
        if let Kind::Literal(_) = self.kind() {
            let number = self.take();
            let message = "A precedence is a number from 0 to 9.";
            let digit = number.text.parse().ok().filter(|&digit| digit <= 9);
            precedence = digit.ok_or_else(|| SyntaxError::malformed(number.span, message))?;
        }
        let mut names = Vec::new();
        while names.is_empty() || self.accept(",") {
            names.push(self.operator()?.ok_or_else(|| self.unexpected("an operator"))?);
        }
        Ok(Declaration::Fixity(Fixity { precedence, associativity }, names))
    }

    /// `separator` is `=` in an equation, and `->` in a `case`.
    pub fn body(&mut self, separator: &str) -> Parsed<Body> {
        let (first, mut results) = (self.span(), Vec::new());
        while self.accept("|") {
            let guards = self.qualifiers()?;
            self.expect(separator)?;
            results.push(Guarded { guards, value: self.expression()? });
        }
        let mut start = first;
        if results.is_empty() {
            self.expect(separator)?;
            if self.text() == "|" {
                let message = format!("With guards, each guard has its own `{separator}`. Remove this one.");
                return Err(SyntaxError::malformed(first, message));
            }
            start = self.span();
            results.push(Guarded { guards: Vec::new(), value: self.expression()? });
        }
        Ok(Body { results, declarations: self.after_where()?, span: self.since(start) })
    }
}

fn defines_function(left: &Expr) -> bool {
    match &left.kind {
        ExprKind::Name(name) => !is_constructor(name),
        ExprKind::Apply(head, _) | ExprKind::Parenthesized(head) => defines_function(head),
        ExprKind::Chain(links) => links.iter().any(is_defined_operator),
        _ => false,
    }
}

fn is_defined_operator(link: &Link) -> bool {
    matches!(link, Link::Operator(name) if !is_constructor(&name.text))
}

/// The name that an equation defines, and its parameters; or else its one pattern.
fn left_hand_side(left: Expr) -> (Option<Name>, Vec<Expr>) {
    match left.kind {
        _ if !defines_function(&left) => (None, vec![left]),
        ExprKind::Name(text) => (Some(Name { text, span: left.span }), Vec::new()),
        ExprKind::Parenthesized(inner) => left_hand_side(*inner),
        ExprKind::Apply(head, arguments) => {
            let (name, mut patterns) = left_hand_side(*head);
            patterns.extend(arguments);
            (name, patterns)
        }
        ExprKind::Chain(mut links) => {
            let right = links.split_off(links.iter().position(is_defined_operator).map_or(0, |at| at + 1));
            let name = if let Some(Link::Operator(name)) = links.pop() { Some(name) } else { None };
            (name, vec![chained(links), chained(right)])
        }
        _ => (None, vec![left]),
    }
}

/// A chain of one link is its operand.
pub fn chained(mut links: Vec<Link>) -> Expr {
    let spans = links.iter().map(|link| match link {
        Link::Operand(Expr { span, .. }) | Link::Operator(Name { span, .. }) | Link::Minus(span) => *span,
    });
    let span = spans.reduce(|one, other| one.to(other)).unwrap_or_default();
    match links.pop() {
        Some(Link::Operand(only)) if links.is_empty() => only,
        last => {
            links.extend(last);
            Expr { kind: ExprKind::Chain(links), span }
        }
    }
}
