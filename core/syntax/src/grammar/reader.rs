//! The state that the parsers share: the tokens, the first failure, and how deep things are.
//!
//! The grammars are predictive. A rule that has taken a token must succeed, or the whole parse fails
//! there. So no token is read twice, and the first failure is the one to report.

use chumsky::input::{Checkpoint, Cursor};
use chumsky::inspector::Inspector;

use super::combinators::Tokens;
use crate::diagnose::{Expectation, ParseError};
use crate::lex::{Kind, Lexed};
use crate::limits::{Limit, TREE_DEPTH};
use crate::tree::*;
use crate::{Dialect, Extension, SyntaxError};

pub struct Reader {
    pub lexed: Lexed,
    pub dialect: Dialect,
    /// Whether the forms of the system `explicit` are read.
    pub is_explicit: bool,
    pub has_record_types: bool,
    /// The index of the first token not yet taken.
    pub next: usize,
    pub failure: Option<ParseError>,
    pub nesting: usize,
    /// How many objects are open.
    pub objects: usize,
    /// The first token and the height of each finished node that has no parent yet.
    orphans: Vec<(usize, usize)>,
    /// The last tuple to take in its parentheses.
    enclosed_tuple: Span,
}

impl Reader {
    pub fn new(lexed: Lexed, dialect: Dialect, extension: Option<Extension>) -> Self {
        let enclosed_tuple = Span::default();
        Reader {
            lexed,
            dialect,
            is_explicit: extension == Some(Extension::Explicit),
            has_record_types: extension == Some(Extension::Records),
            next: 0,
            failure: None,
            nesting: 0,
            objects: 0,
            orphans: Vec::new(),
            enclosed_tuple,
        }
    }

    #[inline]
    pub fn peek(&self, distance: usize) -> Kind {
        if self.failure.is_some() { Kind::Nothing } else { self.lexed.kind(self.next + distance) }
    }

    /// Whether the token so far ahead has this spelling.
    pub fn is_next(&self, distance: usize, spelling: &str) -> bool {
        self.peek(distance) != Kind::Nothing && self.lexed.spelling(self.next + distance) == spelling
    }

    pub fn is_lambda(&self) -> bool {
        self.dialect == Dialect::Lambda
    }

    pub fn expected(&mut self, expectation: Expectation) {
        self.failure.get_or_insert(ParseError::Unexpected { at: self.next, expectation });
    }

    pub fn refuse(&mut self, error: SyntaxError) {
        self.failure.get_or_insert(ParseError::Refused(error));
    }

    #[inline]
    pub fn token_span(&self, index: usize) -> Span {
        self.lexed.tokens[index.min(self.lexed.tokens.len() - 1)].span
    }

    /// From the token at `start` to the last one taken.
    pub fn since(&self, start: usize) -> Span {
        self.token_span(start).to(self.token_span(self.next.saturating_sub(1)))
    }

    pub fn word(&self, index: usize) -> Word {
        let spelling = self.lexed.spelling(index);
        match self.lexed.kind(index) {
            Kind::LowerPath | Kind::UpperPath | Kind::OperatorPath if spelling.contains(is_padding) => {
                spelling.replace(is_padding, "").into()
            }
            _ => spelling.into(),
        }
    }

    pub fn name(&self, index: usize) -> Name {
        Name { text: self.word(index), span: self.token_span(index) }
    }

    /// Each literal must be asked for once, in its turn.
    pub fn literal(&mut self, index: usize) -> Literal {
        let written = (self.lexed.kind(index) != Kind::Bool).then(|| self.lexed.literals.pop_front());
        written.flatten().unwrap_or_else(|| Literal::Bool(self.lexed.spelling(index) == "true"))
    }

    /// Puts `levels` above all that was built since `start`, and tells whether the tree may be so tall.
    pub fn rise(&mut self, start: usize, levels: usize) -> bool {
        let mut tallest = 0;
        while let Some((_, height)) = self.orphans.pop_if(|(first, _)| *first >= start) {
            tallest = tallest.max(height);
        }
        self.orphans.push((start, tallest + levels));
        let fits = tallest + levels <= TREE_DEPTH;
        if !fits && self.failure.is_none() {
            self.refuse(Limit::Tree.passed_at(self.token_span(self.next.saturating_sub(1))));
        }
        fits
    }

    /// The node that starts at `start` and ends here. One that is too tall gives way to a leaf, so
    /// that even the trees of a failed parse can be dropped.
    pub fn node<N: Node>(&mut self, start: usize, kind: N::Kind) -> Box<N> {
        let kind = if self.rise(start, 1) { kind } else { N::LEAF };
        Box::new(N::new(kind, self.since(start)))
    }

    /// A node in the parentheses that opened at `start`. A tuple takes in its innermost pair.
    pub fn enclose<N: Node>(&mut self, start: usize, mut node: Box<N>) -> Box<N> {
        if let Some(span) = node.tuple_span().filter(|span| **span != self.enclosed_tuple) {
            self.enclosed_tuple = self.since(start);
            *span = self.enclosed_tuple;
        }
        node
    }
}

/// What `Stdlib.( + )` has that its name does not.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '(' | ')')
}

impl Inspector<'static, Tokens> for Reader {
    type Checkpoint = usize;

    fn on_token(&mut self, _: &()) {}

    fn on_save(&self, _: &Cursor<'static, '_, Tokens>) -> usize {
        self.next
    }

    fn on_rewind(&mut self, checkpoint: &Checkpoint<'static, '_, Tokens, usize>) {
        if *checkpoint.inspector() < self.next {
            self.expected(Expectation::Nothing);
        }
    }
}

/// An expression, a pattern or a type.
pub trait Node: Sized + 'static {
    type Kind: 'static;
    const LEAF: Self::Kind;

    fn new(kind: Self::Kind, span: Span) -> Self;
    fn tuple_span(&mut self) -> Option<&mut Span>;
}

macro_rules! node {
    ($node:ident, $kind:ident, $leaf:expr) => {
        impl Node for $node {
            type Kind = $kind;
            const LEAF: $kind = $leaf;

            fn new(kind: $kind, span: Span) -> Self {
                $node { kind, span }
            }

            fn tuple_span(&mut self) -> Option<&mut Span> {
                matches!(self.kind, $kind::Tuple(_)).then_some(&mut self.span)
            }
        }
    };
}

node!(Expr, ExprKind, ExprKind::Literal(Literal::Unit));
node!(Pattern, PatternKind, PatternKind::Wildcard);
node!(TypeExpr, TypeKind, TypeKind::Any);
