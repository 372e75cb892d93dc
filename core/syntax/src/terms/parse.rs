//! Reads a type. Application binds tightest, then `×`, `+`, `∧` and `→`.

use super::lex::{Kind, Token, tokens};
use super::names::{Context, Mode, Names, SURE_HEAD};
use super::term::Term;
use crate::limits::{BRACKET_DEPTH, TREE_DEPTH};
use crate::tree::Span;
use crate::{SyntaxError, SyntaxErrorKind};

pub type Parsed<T = Term> = Result<T, SyntaxError>;

pub fn read_type(source: &str, context: &Context) -> Parsed {
    Parser::new(source, context, false)?.lone_type()
}

/// The variables of the outer `∀`, and the rest.
pub fn read_scheme(source: &str, context: &Context) -> Parsed<(Vec<String>, Term)> {
    let mut parser = Parser::new(source, context, false)?;
    // OCaml writes `'a 'b. t`.
    let quoted = parser.tokens.iter().take_while(|token| token.text.starts_with('\'')).count();
    if quoted > 0 && parser.kind(quoted) == Kind::Dot {
        parser.outer = parser.binders()?;
    }
    while parser.takes(Kind::Forall) {
        let names = parser.binders()?;
        parser.outer.extend(names);
    }
    let body = parser.lone_type()?;
    Ok((parser.outer, body))
}

pub struct Parser<'a> {
    source: &'a str,
    pub tokens: Vec<Token>,
    pub next: usize,
    pub names: Names<'a>,
    /// If so, `∧` and a line's end come between equations.
    in_equations: bool,
    nesting: usize,
    /// The variables of a scheme's `∀`.
    outer: Vec<String>,
    /// Those of the other quantifiers in scope, the outermost first.
    bound: Vec<String>,
}

/// One of some things that stand side by side.
enum Operand {
    Name(Token),
    /// What is between parentheses: arguments, or the parts of a tuple.
    Group(Vec<Term>),
    Type(Term),
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, context: &'a Context, in_equations: bool) -> Parsed<Self> {
        let mut tokens = tokens(source)?;
        tokens.retain(|token| in_equations || token.kind != Kind::LineEnd);
        let (names, outer, bound) = (Names::new(context), Vec::new(), Vec::new());
        Ok(Parser { source, tokens, next: 0, names, in_equations, nesting: 0, outer, bound })
    }

    fn lone_type(&mut self) -> Parsed {
        let term = self.ty()?;
        self.need(Kind::End, "`->`, `*` or the end of the type")?;
        self.names.settle(false, &[]);
        Ok(self.names.settled(&term))
    }

    pub fn ty(&mut self) -> Parsed {
        self.nesting += 1;
        if self.nesting > BRACKET_DEPTH {
            return Err(self.too_deep(BRACKET_DEPTH));
        }
        let term = self.chain(Kind::Arrow, "->", Self::intersection)?;
        self.nesting -= 1;
        Ok(term)
    }

    fn intersection(&mut self) -> Parsed {
        if self.in_equations { self.sum() } else { self.chain(Kind::And, "∧", Self::sum) }
    }

    fn sum(&mut self) -> Parsed {
        self.chain(Kind::Plus, "sum", Self::product)
    }

    /// It groups to the right.
    fn chain(&mut self, sign: Kind, head: &str, part: fn(&mut Self) -> Parsed) -> Parsed {
        let (mut earlier, mut last) = (Vec::new(), part(self)?);
        while self.takes(sign) {
            earlier.push(std::mem::replace(&mut last, part(self)?));
        }
        self.check_depth(earlier.len(), &last)?;
        Ok(earlier.into_iter().rfold(last, |right, left| Term::apply(head, [left, right])))
    }

    fn product(&mut self) -> Parsed {
        let mut parts = vec![self.application()?];
        while self.kind(0) == Kind::Times || self.peek(0).text == "x" {
            self.next += 1;
            parts.push(self.application()?);
        }
        Ok(tuple(parts))
    }

    /// `List a` and `a list` alike.
    fn application(&mut self) -> Parsed {
        if matches!(self.kind(0), Kind::Forall | Kind::Exists) {
            return self.quantified();
        }
        let (start, first) = (self.peek(0).span, self.operand()?);
        let (second, mut rest) = (self.next, Vec::new());
        while self.starts_operand(0) && !self.is_times(&first, rest.len()) {
            rest.push(self.operand()?);
        }
        let term = match first {
            _ if rest.is_empty() => return self.term(first),
            _ if self.is_postfix(&first, &rest) => {
                let mut inner = first;
                self.check_depth(rest.len(), &Term::constant(""))?;
                for operand in rest {
                    let Operand::Name(head) = operand else { continue };
                    let arguments = self.arguments(&head, inner, true)?;
                    inner = Operand::Type(self.apply(&head, arguments, start.to(head.span))?);
                }
                self.term(inner)?
            }
            Operand::Name(head) if self.names.rank(&head.text) > 0 => {
                let (mut arguments, is_alone) = (Vec::new(), rest.len() == 1);
                for operand in rest {
                    let is_spread = is_alone && self.names.rank(&head.text) == SURE_HEAD;
                    arguments.extend(self.arguments(&head, operand, is_spread)?);
                }
                self.apply(&head, arguments, self.since(start))?
            }
            _ => {
                let Token { text, span, .. } = &self.tokens[second];
                let message = format!("Something is missing before `{text}`: perhaps `->` or `*`.");
                return Err(SyntaxError::malformed(*span, message));
            }
        };
        self.check_depth(0, &term).map(|()| term)
    }

    fn rank(&self, operand: &Operand) -> u8 {
        match operand {
            Operand::Name(name) if !self.is_quantified(&name.text) => self.names.rank(&name.text),
            _ => 0,
        }
    }

    /// The likelier of the first two is the constructor. Of two alike, a capital comes first, as in Haskell.
    fn is_postfix(&self, first: &Operand, rest: &[Operand]) -> bool {
        let is_small = |operand: &Operand| matches!(operand, Operand::Name(it) if !it.text.starts_with(char::is_uppercase));
        let is_head = |operand| self.rank(operand) > if is_small(operand) { 0 } else { 2 };
        rest.iter().all(is_head) && self.rank(&rest[0]) + u8::from(is_small(&rest[0])) > self.rank(first)
    }

    /// Whether the next token is the `x` of `Int x Bool`, and not that of `Either x y`.
    fn is_times(&self, first: &Operand, arguments: usize) -> bool {
        let is_argument = match self.rank(first) {
            SURE_HEAD => true,
            2.. => self.peek(1).text == "y",
            _ => false,
        };
        self.peek(0).text == "x"
            && self.names.context.mode != Mode::Printed
            && self.starts_operand(1)
            && !(arguments == 0 && is_argument)
    }

    pub fn starts_operand(&self, ahead: usize) -> bool {
        let kind = self.kind(ahead);
        matches!(kind, Kind::Name | Kind::Open | Kind::OpenSquare)
            || kind == Kind::OpenBrace && !self.in_equations
    }

    fn operand(&mut self) -> Parsed<Operand> {
        if !self.starts_operand(0) {
            return Err(self.expected("a type"));
        }
        let token = self.peek(0).clone();
        self.next += 1;
        Ok(match token.kind {
            Kind::Open if self.takes(Kind::Close) => Operand::Type(Term::constant("unit")),
            Kind::Open => Operand::Group(self.list(Kind::Close, "`)`")?),
            Kind::OpenSquare => {
                let element = self.ty()?;
                self.need(Kind::CloseSquare, "`]`")?;
                Operand::Type(Term::apply("list", [element]))
            }
            Kind::OpenBrace => Operand::Type(self.record()?),
            _ => return self.call(token),
        })
    }

    /// `f(a, b)`, `List[a]` or `List<a>`; or else just the name.
    fn call(&mut self, head: Token) -> Parsed<Operand> {
        let is_touching = self.peek(0).span.start == head.span.end;
        let (rank, is_capital) = (self.names.rank(&head.text), head.text.starts_with(char::is_uppercase));
        let (closer, spelling) = match self.kind(0) {
            _ if rank == 0 || head.text == "x" && !is_touching => return Ok(Operand::Name(head)),
            Kind::Open if is_touching || !is_capital => (Kind::Close, "`)`"),
            Kind::OpenSquare if is_touching => (Kind::CloseSquare, "`]`"),
            // After a name in lower case, or `Float`, these hold a dimension.
            Kind::OpenAngle if is_capital && head.text != "Float" => (Kind::CloseAngle, "`>`"),
            _ => return Ok(Operand::Name(head)),
        };
        self.next += 1;
        let group = self.list(closer, spelling)?;
        let arguments = if is_touching { group } else { self.arguments(&head, Operand::Group(group), true)? };
        Ok(Operand::Type(self.apply(&head, arguments, self.since(head.span))?))
    }

    fn list(&mut self, closer: Kind, spelling: &str) -> Parsed<Vec<Term>> {
        let mut parts = vec![self.ty()?];
        while self.takes(Kind::Comma) {
            parts.push(self.ty()?);
        }
        self.need(closer, spelling).map(|()| parts)
    }

    /// `(a, b)` is one argument of a constructor that takes one.
    fn arguments(&mut self, head: &Token, operand: Operand, is_spread: bool) -> Parsed<Vec<Term>> {
        let known = self.names.known(&head.text);
        let takes_one = self.names.context.mode != Mode::Printed && known.first().is_some_and(|it| it.1 == 1);
        match operand {
            Operand::Group(parts) if is_spread && !takes_one => Ok(parts),
            operand => Ok(vec![self.term(operand)?]),
        }
    }

    fn term(&mut self, operand: Operand) -> Parsed {
        match operand {
            Operand::Name(name) => match self.bound.iter().rposition(|bound| *bound == name.text) {
                Some(depth) => Ok(bound(depth)),
                None if self.outer.contains(&name.text) => Ok(Term::Variable(name.text)),
                None => self.apply(&name, Vec::new(), name.span),
            },
            Operand::Group(parts) => Ok(tuple(parts)),
            Operand::Type(term) => Ok(term),
        }
    }

    fn apply(&mut self, head: &Token, arguments: Vec<Term>, span: Span) -> Parsed {
        self.names.apply(&head.text, arguments, span).map_err(|message| SyntaxError::malformed(span, message))
    }

    /// Its head lists the labels, in order.
    fn record(&mut self) -> Parsed {
        let (mut labels, mut types) = (Vec::<String>::new(), Vec::new());
        while labels.is_empty() || !self.takes(Kind::CloseBrace) {
            let label = self.peek(0).text.clone();
            self.need(Kind::Name, "the name of a field")?;
            self.need(Kind::Colon, "`:`")?;
            let place = labels.partition_point(|earlier| *earlier < label);
            types.insert(place, self.ty()?);
            labels.insert(place, label);
            if !self.takes(Kind::Comma) && self.kind(0) != Kind::CloseBrace {
                self.need(Kind::Semicolon, "`;` or `}`")?;
            }
        }
        Ok(Term::Apply(format!("{{{}}}", labels.join("; ")), types))
    }

    fn is_quantified(&self, name: &str) -> bool {
        self.bound.iter().chain(&self.outer).any(|bound| bound == name)
    }

    fn quantified(&mut self) -> Parsed {
        if self.in_equations {
            return Err(SyntaxError::malformed(self.peek(0).span, FIRST_ORDER));
        }
        let (symbol, outside) = (if self.kind(0) == Kind::Forall { "∀" } else { "∃" }, self.bound.len());
        self.next += 1;
        let names = self.binders()?;
        self.bound.extend(names);
        let (body, inside) = (self.ty()?, self.bound.len());
        self.bound.truncate(outside);
        self.check_depth(inside - outside, &body)?;
        Ok((outside..inside).rfold(body, |body, depth| Term::apply(symbol, [bound(depth), body])))
    }

    /// The `a b.` of a quantifier.
    fn binders(&mut self) -> Parsed<Vec<String>> {
        let mut names = Vec::new();
        while names.is_empty() || self.kind(0) == Kind::Name {
            let name = self.peek(0).text.clone();
            if name.len() > 1 && !self.names.known(&name).is_empty() {
                return Err(self.expected("a variable"));
            }
            self.need(Kind::Name, "a variable")?;
            self.takes(Kind::Comma);
            // `∀αβ.` binds two.
            match name.chars().all(|letter| ('α'..='ω').contains(&letter)) {
                true => names.extend(name.chars().map(String::from)),
                false => names.push(name),
            }
        }
        if !self.takes(Kind::Colon) && !matches!(self.kind(0), Kind::Open | Kind::Forall | Kind::Exists) {
            self.need(Kind::Dot, "a `.` after the variables")?;
        }
        Ok(names)
    }

    pub fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    pub fn kind(&self, ahead: usize) -> Kind {
        self.peek(ahead).kind
    }

    pub fn takes(&mut self, kind: Kind) -> bool {
        let is_next = self.kind(0) == kind;
        // Adding the boolean as a number is lost in the optimised builds of Rust 1.95 and 1.96.
        if is_next {
            self.next += 1;
        }
        is_next
    }

    pub fn need(&mut self, kind: Kind, wanted: &str) -> Parsed<()> {
        if self.takes(kind) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    /// From `start` to the last token that was taken.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.next - 1].span)
    }

    pub fn expected(&self, wanted: &str) -> SyntaxError {
        let Token { kind, text, span } = self.peek(0);
        let line = match self.source[..span.start as usize].matches('\n').count() {
            earlier if self.in_equations && self.source.contains('\n') => format!(" on line {}", earlier + 1),
            _ => String::new(),
        };
        let message = match kind {
            Kind::LineEnd | Kind::End if self.in_equations => {
                format!("Expected {wanted}{line}, but the line ends here.")
            }
            Kind::End => format!("Expected {wanted}, but it ends here."),
            Kind::Advanced | Kind::OpenAngle | Kind::OpenBrace if self.in_equations => FIRST_ORDER.into(),
            Kind::Advanced => {
                "Only plain types can be compared here: no constraints, dimensions or cycles.".into()
            }
            _ => format!("Expected {wanted}{line}, not `{}`.", text.replace('`', "ˋ")),
        };
        SyntaxError::malformed(*span, message)
    }

    fn check_depth(&self, added: usize, term: &Term) -> Parsed<()> {
        if added + term.depth() > TREE_DEPTH { Err(self.too_deep(TREE_DEPTH)) } else { Ok(()) }
    }

    fn too_deep(&self, limit: usize) -> SyntaxError {
        let message = format!("This type is nested past the limit of {limit} levels.");
        SyntaxError { kind: SyntaxErrorKind::Limit, message, span: self.peek(0).span }
    }
}

const FIRST_ORDER: &str =
    "Unification here is first-order: a type is made of variables, constructors, `->`, `*` and `+`.";

fn tuple(mut parts: Vec<Term>) -> Term {
    if parts.len() == 1 { parts.remove(0) } else { Term::apply("*", parts) }
}

fn bound(depth: usize) -> Term {
    let letter = ["X", "Y", "Z", "U", "V", "W"][depth % 6];
    Term::constant(&if depth < 6 { letter.into() } else { format!("{letter}{}", depth / 6) })
}
