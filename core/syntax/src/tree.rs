//! The one tree that every syntax parses to.
//!
//! Runs of `let`, list elements and sequences are flat, and the parsers bound all other nesting,
//! so a walk over a tree may recurse.

/// The text of a name. A short one takes no allocation.
pub type Word = smol_str::SmolStr;

/// The last label of a record pattern that allows more fields, in Standard ML.
pub const ELLIPSIS: &str = "...";

/// The label of a `Var` that is a selector, such as `#1`.
pub fn selected_label(name: &str) -> Option<&str> {
    name.strip_prefix('#').filter(|label| label.starts_with(char::is_alphanumeric))
}

/// UTF-8 byte offsets into the text as it was given.
///
/// A node's span leaves out the parentheses that only group it; its parent's span covers them.
/// Tuples and annotations include their own parentheses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn contains(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn of(self, source: &str) -> &str {
        source.get(self.start as usize..self.end as usize).unwrap_or_default()
    }
}

/// A name in its plain spelling. It may be qualified (`List.map`) or an operator (`+.`).
#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub text: Word,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    pub phrases: Vec<Phrase>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub kind: PhraseKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PhraseKind {
    Let(Group),
    Types {
        recursive: bool,
        declarations: Vec<TypeDeclaration>,
    },
    Exception(ConstructorDeclaration),
    Val(Name, TypeExpr),
    /// `class Show 'a`
    Class(Predicate),
    /// `class instance Show 'a => Show ('a list)`
    Instance(Vec<Predicate>, Predicate),
    Expr(Expr),
    Module(Box<ModuleItem>),
    /// One of the top level's, such as `#use "a.ml"`, as it is written.
    Directive(Word),
}

#[derive(Clone, Debug, PartialEq)]
pub enum ModuleItem {
    /// The parameters and the signature of `module F (X : S) : T = …` are part of the module.
    Module(Name, ModuleExpr),
    /// `module type S = …`
    Signature(Name, ModuleType),
    Open(ModuleExpr),
    Include(ModuleExpr),
    Scoping(Scoping),
}

/// The declarations of Standard ML that only arrange names.
#[derive(Clone, Debug, PartialEq)]
pub enum Scoping {
    /// `local … in … end`
    Local(Vec<Phrase>, Vec<Phrase>),
    /// `abstype … with … end`
    Abstype(Phrase, Vec<Phrase>),
    /// `datatype t = datatype u`
    Datatype(Name, Name),
    /// `exception E = F`
    Exception(Name, Name),
    /// A `;` at the top level. Nothing after it can settle a type before it.
    EndOfUnit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ModuleExpr {
    pub kind: ModuleKind,
    pub span: Span,
}

/// `(X : S)`, or `()`.
pub type FunctorParameter = Option<Box<(Name, ModuleType)>>;

#[derive(Clone, Debug, PartialEq)]
pub enum ModuleKind {
    Path(Name),
    Structure(Vec<Phrase>),
    Functor(FunctorParameter, Box<ModuleExpr>),
    /// `F (M)`, or `F ()`.
    Apply(Box<ModuleExpr>, Option<Box<ModuleExpr>>),
    /// `(M : S)`
    Sealed(Box<ModuleExpr>, ModuleType),
    /// Standard ML's `M : S`, which hides names but not what types stand for.
    Transparent(Box<ModuleExpr>, ModuleType),
}

#[derive(Clone, Debug, PartialEq)]
pub struct ModuleType {
    pub kind: ModuleTypeKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ModuleTypeKind {
    Path(Name),
    /// `sig … end`
    Items(Vec<Specification>),
    Functor(FunctorParameter, Box<ModuleType>),
    With(Box<ModuleType>, Vec<WithType>),
    /// `module type of M`
    Of(Name),
}

/// `with type t = int`. It `removes` the type from the signature if it is written with `:=`.
/// In `with module M = N`, `M` is the declaration's name and `N` is what it abbreviates.
#[derive(Clone, Debug, PartialEq)]
pub struct WithType {
    pub declaration: TypeDeclaration,
    pub removes: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Specification {
    /// `val`, `type` or `exception`.
    Declaration(Phrase),
    Module(Name, ModuleType),
    Signature(Name, ModuleType),
    Include(ModuleType),
    Open(Name),
    /// The type of this name, specified just before, is an `eqtype`.
    Equality(Name),
    /// `datatype t = datatype u`
    Datatype(Name, Name),
}

/// `let [rec] … and …`. The span runs from the keyword to the end of the last binding.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub recursive: bool,
    pub bindings: Vec<Binding>,
    /// In Standard ML, the type variables that it lists or mentions, and the local datatypes that it comes with.
    pub scopes: Vec<Name>,
    pub span: Span,
}

/// `pattern parameters : annotation = value`.
#[derive(Clone, Debug, PartialEq)]
pub struct Binding {
    pub pattern: Pattern,
    pub parameters: Vec<Parameter>,
    pub annotation: Option<TypeExpr>,
    pub value: Expr,
    pub span: Span,
}

/// A function's parameter. Unlike its pattern's span, `span` covers any parentheses.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub pattern: Pattern,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Int(i64),
    /// One of the notes' numerals that an `int` cannot hold, as it is written.
    Huge(String),
    /// `1l`, `1L` or `1n`, with that letter.
    Sized(i64, u8),
    Float(f64),
    Bool(bool),
    Char(u8),
    /// Bytes, as in OCaml, where an escape can spell any of them.
    String(Vec<u8>),
    Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Var(Word),
    Literal(Literal),
    /// `9.81<m/s^2>`, with the factors of a [`TypeKind::Dimension`].
    Quantity(f64, Vec<(Name, i64)>),
    /// `None`, `Some x`, `Node (l, x, r)`. The name of a polymorphic variant's tag starts with its backquote.
    Construct(Name, Option<Box<Expr>>),
    Fun(Vec<Parameter>, Box<Expr>),
    Function(Vec<Arm>),
    /// `f p q = a | f r s = b`. Each has the same name, and as many parameters.
    Clauses(Vec<Binding>),
    Apply(Box<Expr>, Box<Expr>),
    /// The argument `~x:e` or `?x:e`. Here and elsewhere, such a label is named `x` or `?x`.
    Labelled(Name, Box<Expr>),
    /// The notes' `cons(a, b)`: two or more arguments. With one, it is an `Apply`.
    Call(Name, Vec<Expr>),
    /// Any binary operator, `::` and `:=` included.
    Infix(Name, Box<Expr>, Box<Expr>),
    /// `!r`; unary `-` and `-.` are named `~-` and `~-.`.
    Prefix(Name, Box<Expr>),
    /// A run of one or more `let … in`, then the body.
    Let(Vec<Group>, Box<Expr>),
    /// `let open M in e`, `M.(e)`, or `let module M = … in e`.
    Within(Box<ModuleItem>, Box<Expr>),
    If(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    Match(Box<Expr>, Vec<Arm>),
    Try(Box<Expr>, Vec<Arm>),
    Tuple(Vec<Expr>),
    /// `[]` is the empty one.
    List(Vec<Expr>),
    Array(Vec<Expr>),
    Sequence(Vec<Expr>),
    /// A punned field holds a `Var` with the label's span.
    Record {
        base: Option<Box<Expr>>,
        fields: Vec<(Name, Expr)>,
    },
    Field(Box<Expr>, Name),
    SetField(Box<Expr>, Name, Box<Expr>),
    /// `a.(i)`, `s.[i]`, and with `value`, `a.(i) <- v`.
    Index {
        of: Indexed,
        target: Box<Expr>,
        index: Box<Expr>,
        value: Option<Box<Expr>>,
    },
    Object(Box<Object>),
    /// `e#m`
    Send(Box<Expr>, Name),
    /// `x <- e`, inside an object.
    SetVariable(Name, Box<Expr>),
    While(Box<Expr>, Box<Expr>),
    For {
        counter: Pattern,
        from: Box<Expr>,
        upward: bool,
        to: Box<Expr>,
        body: Box<Expr>,
    },
    Assert(Box<Expr>),
    Lazy(Box<Expr>),
    Annotated(Box<Expr>, TypeExpr),
    /// `∃X Y. e`
    Exists(Vec<Name>, Box<Expr>),
    /// `∀X Y. e`
    Forall(Vec<Name>, Box<Expr>),
    /// `ΛX Y. e`
    TypeFun(Vec<Name>, Box<Expr>),
    /// `e [T]`
    TypeApply(Box<Expr>, TypeExpr),
    /// `abs [T] e`. In `abs(e)` the type is `_`.
    Pack(TypeExpr, Box<Expr>),
    /// `use [X] p = e in body`, where `[X]` may be left out.
    Use(Option<Name>, Box<Binding>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indexed {
    Array,
    String,
}

/// `pattern when guard -> body`. The span covers all three, with their parentheses.
#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Guard>,
    pub body: Expr,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Guard {
    pub keyword: Span,
    pub condition: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PatternKind {
    Wildcard,
    Var(Word),
    Literal(Literal),
    /// `1.0<m>`
    Quantity(f64, Vec<(Name, i64)>),
    /// `'a' .. 'z'`
    Range(u8, u8),
    Construct(Name, Option<Box<Pattern>>),
    Cons(Box<Pattern>, Box<Pattern>),
    Tuple(Vec<Pattern>),
    List(Vec<Pattern>),
    Array(Vec<Pattern>),
    /// A punned field holds a `Var` with the label's span. A closing `; _` leaves no mark.
    Record(Vec<(Name, Pattern)>),
    /// Two or more alternatives.
    Or(Vec<Pattern>),
    Alias(Box<Pattern>, Name),
    Annotated(Box<Pattern>, TypeExpr),
    Lazy(Box<Pattern>),
    /// `exception p`, in an arm of `match`.
    Exception(Box<Pattern>),
    /// The parameter `~x:p`, `?x:p`, or with a default, `?x:(p = e)`.
    Labelled(Name, Box<Pattern>, Option<Box<Expr>>),
    /// The parameter `(type a b)`.
    Types(Vec<Name>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeExpr {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    /// As written: `'a` with its quote, or the `lambda` syntax's `X` or `α`.
    Var(Word),
    /// `_`
    Any,
    Arrow(Box<TypeExpr>, Box<TypeExpr>),
    /// `x:t` or `?x:t`, on the left of an arrow.
    Labelled(Name, Box<TypeExpr>),
    /// The record of `C of { x : int }`.
    Inline(Vec<FieldDeclaration>),
    Tuple(Vec<TypeExpr>),
    /// `int`, `'a list`, `('a, 'b) Hashtbl.t`. The `lambda` syntax's `A + B` is `(A, B) sum`.
    Apply(Name, Vec<TypeExpr>),
    /// `{ x : int; y : bool }`, which needs no declaration.
    Record(Vec<(Name, TypeExpr)>),
    Row(Box<RowType>),
    /// `Show 'a => t`, as the whole of a `val`'s type or an annotation.
    Given(Vec<Predicate>, Box<TypeExpr>),
    /// Units and variables with their powers. It is a last argument of an `Apply`, as in `float<m/s>`.
    Dimension(Vec<(Name, i64)>),
    /// `t as 'a`
    Alias(Box<TypeExpr>, Name),
    /// `μα. t`
    Mu(Name, Box<TypeExpr>),
    /// `'a 'b. t`, `type a b. t`, or `∀X Y. t`
    Forall(Vec<Name>, Box<TypeExpr>),
    /// `∃X Y. t`
    Exists(Vec<Name>, Box<TypeExpr>),
    /// `t ∧ u`
    Intersection(Box<TypeExpr>, Box<TypeExpr>),
}

/// `Comparable 'a int`. The class of `t ≤ u` is `<=`, and that of `t :: <x : u>` is the label `x`.
#[derive(Clone, Debug, PartialEq)]
pub struct Predicate {
    pub class: Name,
    pub arguments: Vec<TypeExpr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeDeclaration {
    pub name: Name,
    pub parameters: Vec<TypeParameter>,
    pub body: TypeBody,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    /// `'a`, or `_`.
    pub name: Name,
    pub sign: Option<Sign>,
}

/// The variance written before a parameter: `+'a`, `-'a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeBody {
    Abstract,
    Abbreviation(TypeExpr),
    Variant(Vec<ConstructorDeclaration>),
    Record(Vec<FieldDeclaration>),
    /// `type 'a seq ≈ t`
    Isomorphic(TypeExpr),
    Private(Box<TypeBody>),
    /// `type t = M.t = A | B`
    Reexport(TypeExpr, Box<TypeBody>),
}

impl TypeBody {
    /// Without its `private`.
    pub fn public(&self) -> &TypeBody {
        if let TypeBody::Private(inner) = self { inner } else { self }
    }

    pub fn public_mut(&mut self) -> &mut TypeBody {
        if let TypeBody::Private(inner) = self { inner } else { self }
    }
}

/// `C of a * b` has two arguments; `C of (a * b)` has one.
#[derive(Clone, Debug, PartialEq)]
pub struct ConstructorDeclaration {
    pub name: Name,
    pub arguments: Vec<TypeExpr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldDeclaration {
    pub name: Name,
    pub mutable: bool,
    pub ty: TypeExpr,
}

/// `object (this) … end`. The pattern of each binding is a name.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    pub this: Option<Pattern>,
    /// Each `val`, and whether it is mutable.
    pub variables: Vec<(bool, Binding)>,
    pub methods: Vec<Binding>,
}

/// The type of an object, or of a polymorphic variant.
#[derive(Clone, Debug, PartialEq)]
pub struct RowType {
    pub bound: RowBound,
    pub entries: Vec<RowEntry>,
}

impl RowType {
    /// Whether it is written so as to have a row variable.
    pub fn is_open(&self) -> bool {
        !matches!(self.bound, RowBound::Exactly | RowBound::Object { is_open: false })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum RowBound {
    /// `< … >`, which is open if it ends in `..`.
    Object { is_open: bool },
    /// `[ … ]`
    Exactly,
    /// `[> … ]`
    AtLeast,
    /// `[< … ]`, with the tags after its `>`.
    AtMost(Vec<Name>),
}

/// A method, a tag with its backquote, or with no label, a type whose tags are included.
#[derive(Clone, Debug, PartialEq)]
pub struct RowEntry {
    pub label: Option<Name>,
    pub ty: Option<TypeExpr>,
}
