//! Where a program's own `[]` or `( :: )` is in scope, the syntax of lists stands for those constructors.
//!
//! A run leaves it as it is, and so builds an ordinary list.

use super::Resolver;
use super::scope::Space;
use crate::{ErrorKind, Span};
use std::mem::take;
use typewalk_syntax::tree::{Expr, ExprKind, Name, Pattern, PatternKind};

/// Each element puts the rest two levels deeper in the tree.
const LONGEST: usize = 100;

/// An ambiguous name is known by its offset, so each needs one at which no other name starts.
fn named(text: &str, offset: u32) -> Name {
    Name { text: text.into(), span: Span { start: offset, end: offset } }
}

fn cons(head: Expr, tail: Expr, span: Span) -> Expr {
    let name = named("::", head.span.end);
    Expr {
        kind: ExprKind::Construct(
            name,
            Some(Box::new(Expr { kind: ExprKind::Tuple(vec![head, tail]), span })),
        ),
        span,
    }
}

fn cons_pattern(head: Pattern, tail: Pattern, span: Span) -> Pattern {
    let name = named("::", head.span.end);
    let pair = Pattern { kind: PatternKind::Tuple(vec![head, tail]), span };
    Pattern { kind: PatternKind::Construct(name, Some(Box::new(pair))), span }
}

impl Resolver {
    /// Whether a list of this length is to be written out. If so, it counts among those in hand.
    fn takes_list(&mut self, length: usize, span: Span) -> bool {
        if ["[]", "::"].into_iter().all(|name| self.visible((Space::Constructor, name.into())).is_none()) {
            return false;
        }
        let total = self.own_lists.unwrap_or(0) + length;
        if total > LONGEST {
            let message =
                format!("With a program's own `( :: )`, Typewalk takes lists of up to {LONGEST} elements.");
            self.report(ErrorKind::Unsupported, span, message);
            return false;
        }
        self.own_lists = Some(total);
        true
    }

    /// Resolves an expression if it is such a list, and tells whether it is.
    pub(super) fn own_list(&mut self, expression: &mut Expr) -> bool {
        let (span, outer) = (expression.span, self.own_lists);
        *expression = match &mut expression.kind {
            ExprKind::List(parts) if self.takes_list(parts.len(), span) => {
                let nil = Expr { kind: ExprKind::Construct(named("[]", span.start), None), span };
                take(parts).into_iter().rfold(nil, |tail, head| cons(head, tail, span))
            }
            ExprKind::Infix(name, head, tail) if name.text == "::" && self.takes_list(1, span) => {
                let taken = |part: &mut Expr| Expr {
                    kind: std::mem::replace(&mut part.kind, ExprKind::List(Vec::new())),
                    ..*part
                };
                cons(taken(head), taken(tail), span)
            }
            _ => return false,
        };
        self.expression(expression);
        self.own_lists = outer;
        true
    }

    /// Writes out a pattern if it is such a list. The caller gives back its length.
    pub(super) fn own_list_pattern(&mut self, pattern: &mut Pattern) {
        let span = pattern.span;
        *pattern = match &mut pattern.kind {
            PatternKind::List(parts) if self.takes_list(parts.len(), span) => {
                let nil = Pattern { kind: PatternKind::Construct(named("[]", span.start), None), span };
                take(parts).into_iter().rfold(nil, |tail, head| cons_pattern(head, tail, span))
            }
            PatternKind::Cons(head, tail) if self.takes_list(1, span) => {
                let taken = |part: &mut Pattern| Pattern {
                    kind: std::mem::replace(&mut part.kind, PatternKind::Wildcard),
                    ..*part
                };
                cons_pattern(taken(head), taken(tail), span)
            }
            _ => return,
        };
    }
}
