//! The tree of a Haskell text. Its depth is bounded, so a walk may recurse.

use crate::tree::{Name, Span, Word};
use std::fmt;

#[derive(Default)]
pub struct Module {
    pub name: Option<Name>,
    pub exports: Vec<Item>,
    pub imports: Vec<Import>,
    pub declarations: Vec<Declaration>,
    /// Whether it is a transcript of GHCi, where a later definition hides an earlier one.
    pub is_session: bool,
}

pub struct Import {
    pub module: Name,
    pub is_qualified: bool,
    pub alias: Word,
    /// With `hides`, the names that are left out.
    pub items: Option<Vec<Item>>,
    pub hides: bool,
}

/// `x`, `T`, `T(A, b)` or `T(..)`, whose one member is `..`.
pub struct Item {
    pub name: Name,
    pub members: Vec<Name>,
}

pub enum Declaration {
    Signature(Vec<Name>, Scheme),
    Fixity(Fixity, Vec<Name>),
    Equation(Equation),
    Type(TypeDeclaration),
    Instance(Instance),
    Expression(Expr),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fixity {
    pub precedence: u8,
    pub associativity: Associativity,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

/// `name patterns = …`. With no name, it has one pattern, which binds the names.
pub struct Equation {
    pub name: Option<Name>,
    pub patterns: Vec<Expr>,
    pub body: Body,
    pub span: Span,
}

/// What follows the patterns of an equation, or of an alternative of `case`.
pub struct Body {
    pub results: Vec<Guarded>,
    /// Those after `where`.
    pub declarations: Vec<Declaration>,
    pub span: Span,
}

/// `| guards = value`, or with no guards `= value`.
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub value: Expr,
}

pub struct TypeDeclaration {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub body: TypeBody,
    pub span: Span,
}

pub enum TypeBody {
    Data { constructors: Vec<Constructor>, deriving: Vec<Name> },
    Synonym(Type),
    Class { superclasses: Vec<Type>, declarations: Vec<Declaration> },
}

pub struct Constructor {
    pub name: Name,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub label: Option<Name>,
    pub ty: Type,
    pub is_strict: bool,
}

pub struct Instance {
    /// `Eq a => Eq [a]`
    pub head: Scheme,
    pub declarations: Vec<Declaration>,
    pub span: Span,
}

/// `context => ty`
pub struct Scheme {
    pub context: Vec<Type>,
    pub ty: Type,
    pub span: Span,
}

/// A variable or a constructor, applied. The built-in ones are `->`, `[]`, `()`, `(,)` and so on.
#[derive(Clone)]
pub struct Type {
    pub head: Name,
    pub arguments: Vec<Type>,
    pub span: Span,
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

pub enum ExprKind {
    /// A variable or a constructor, perhaps qualified.
    Name(Word),
    Literal(Literal),
    Apply(Box<Expr>, Vec<Expr>),
    Chain(Vec<Link>),
    Parenthesized(Box<Expr>),
    /// `(e op)`
    LeftSection(Box<Expr>, Name),
    /// `(op e)`
    RightSection(Name, Box<Expr>),
    Lambda(Vec<Expr>, Box<Expr>),
    Let(Vec<Declaration>, Box<Expr>),
    If(Vec<Expr>),
    Case(Box<Expr>, Vec<(Expr, Body)>),
    /// The statements, and the expression that ends them.
    Do(Vec<Statement>, Box<Expr>),
    /// `()` is the empty one.
    Tuple(Vec<Expr>),
    List(Vec<Expr>),
    /// The one to three bounds of `[a, b .. c]`.
    Range(Vec<Expr>),
    Comprehension(Box<Expr>, Vec<Statement>),
    Annotated(Box<Expr>, Box<Scheme>),
    /// A constructor with its fields, or the update of a record.
    Record(Box<Expr>, Vec<(Name, Expr)>),
    Wildcard,
    /// `name@pattern`
    As(Name, Box<Expr>),
    /// `~pattern`
    Lazy(Box<Expr>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Literal {
    Integer,
    Fractional,
    Char,
    String,
}

pub enum Link {
    Operand(Expr),
    Operator(Name),
    /// A prefix `-`.
    Minus(Span),
}

/// Of a `do` block, a comprehension or a guard.
pub enum Statement {
    Bind(Expr, Expr),
    Let(Vec<Declaration>, Span),
    Expression(Expr),
}

impl Statement {
    pub fn span(&self) -> Span {
        match self {
            Statement::Bind(pattern, value) => pattern.span.to(value.span),
            Statement::Let(_, span) => *span,
            Statement::Expression(value) => value.span,
        }
    }
}

/// The module and the name of `Data.Map.insert`. The module is empty if there is none.
pub fn qualified(name: &str) -> (&str, &str) {
    let mut rest = name;
    while let Some((first, after)) = rest.split_once('.')
        && first.starts_with(char::is_uppercase)
        && !after.is_empty()
    {
        rest = after;
    }
    (&name[..(name.len() - rest.len()).saturating_sub(1)], rest)
}

pub fn is_constructor(name: &str) -> bool {
    qualified(name).1.starts_with(|first: char| first.is_uppercase() || ":([".contains(first))
}

impl Type {
    pub fn is_variable(&self) -> bool {
        !is_constructor(&self.head.text) && self.head.text != "->"
    }

    /// Calls `visit` on itself and on each type within it, from left to right.
    pub fn walk<'t>(&'t self, visit: &mut dyn FnMut(&'t Type)) {
        visit(self);
        self.arguments.iter().for_each(|argument| argument.walk(visit));
    }

    /// `tightness` is 1 on the left of an arrow, and 2 for an argument.
    pub fn written(&self, tightness: u8) -> String {
        let all = |tightness| self.arguments.iter().map(move |argument| argument.written(tightness));
        let (own, text) = match (&*self.head.text, &self.arguments[..]) {
            ("->", [from, to]) => (0, format!("{} -> {}", from.written(1), to.written(0))),
            ("[]", [element]) => (2, format!("[{}]", element.written(0))),
            (head, parts) if head.starts_with("(,") && head.len() == parts.len() + 1 => {
                (2, format!("({})", all(0).collect::<Vec<_>>().join(", ")))
            }
            (head, parts) => {
                let head = String::from(if head == "->" { "(->)" } else { head });
                (if parts.is_empty() { 2 } else { 1 }, all(2).fold(head, |text, part| text + " " + &part))
            }
        };
        if own < tightness { format!("({text})") } else { text }
    }
}

/// `context => `, as GHC writes it.
pub fn written_context(constraints: &[String]) -> String {
    match constraints {
        [] => String::new(),
        [only] => format!("{only} => "),
        _ => format!("({}) => ", constraints.join(", ")),
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let context: Vec<_> = self.context.iter().map(|constraint| constraint.written(0)).collect();
        write!(formatter, "{}{}", written_context(&context), self.ty.written(0))
    }
}
