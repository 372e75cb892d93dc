//! Runs of statements and of local groups. They are lowered in a loop, since a run may be long.

use super::super::definitions::Open;
use super::Haskell;
use super::patterns::Bound;
use crate::{Arm, Binding, Construct, Form, NodeId, Origin, Span, Sugar};
use typewalk_syntax::haskell::tree::{Declaration, Expr, Statement};

#[derive(Clone, Copy, PartialEq)]
pub enum Block {
    Do,
    Comprehension,
    Guard,
}

/// A statement that waits for the rest of its block.
enum Waiting {
    Definitions(Open),
    Expression(NodeId),
    /// The action, what its result is matched against, and whether that can fail.
    Bind(NodeId, Arm, bool),
}

impl<'t> Haskell<'t> {
    pub(super) fn local(
        &mut self,
        declarations: &'t [Declaration],
        span: Span,
        body: &mut dyn FnMut(&mut Self) -> NodeId,
    ) -> NodeId {
        let (outer, mut open) = (self.base.names.scope, Open::new());
        if !declarations.is_empty() {
            self.block(declarations, Some(&mut open));
        }
        let body = body(self);
        let node = self.close(open, body, span);
        self.base.leave(outer);
        node
    }

    fn close(&mut self, open: Open, body: NodeId, span: Span) -> NodeId {
        open.into_iter().rfold(body, |body, (id, outer)| {
            self.base.leave(outer);
            self.base.add(Form::Let(id, vec![body]), span)
        })
    }

    pub(super) fn statements(&mut self, block: Block, statements: &'t [Statement], last: &'t Expr) -> NodeId {
        let mut run = Vec::new();
        for statement in statements {
            run.push((self.base.names.scope, statement.span(), self.statement(block, statement)));
        }
        let (mut rest, mut span) = (self.expression(last), last.span);
        for (outer, own, waiting) in run.into_iter().rev() {
            span = span.to(own);
            rest = match waiting {
                Waiting::Definitions(open) => self.close(open, rest, span),
                Waiting::Expression(action) if block == Block::Do => {
                    self.construct(Construct::Sugar(Sugar::Then), "andThen", vec![action, rest], span)
                }
                Waiting::Expression(condition) => {
                    self.base.fixed(Construct::Guard, vec![condition, rest], span)
                }
                Waiting::Bind(action, arm, can_fail) => {
                    self.base.leave(outer);
                    let form = Form::Fun { arms: vec![Arm { body: rest, ..arm }], implicit: true };
                    let operands = vec![action, self.base.add(form, span)];
                    let name = if can_fail { "failingBind" } else { "bind" };
                    self.construct(Construct::Sugar(Sugar::Bind), name, operands, span)
                }
            };
            self.base.leave(outer);
        }
        rest
    }

    fn statement(&mut self, block: Block, statement: &'t Statement) -> Waiting {
        match statement {
            Statement::Expression(value) => Waiting::Expression(self.expression(value)),
            Statement::Let(declarations, _) => {
                let mut open = Open::new();
                self.block(declarations, Some(&mut open));
                Waiting::Definitions(open)
            }
            Statement::Bind(pattern, action) if block == Block::Do => {
                let mut bound = Bound::new(Origin::Parameter);
                let (action, pattern) = (self.expression(action), self.pattern(pattern, &mut bound));
                self.base.enter(&bound.binders);
                let arm = Arm { binders: bound.binders, pattern, body: pattern, opens: Vec::new() };
                Waiting::Bind(action, arm, bound.can_fail)
            }
            Statement::Bind(pattern, source) => {
                let (span, outer) = (statement.span(), self.base.names.scope);
                let (id, mut value) = (self.start_match(span), self.expression(source));
                if block == Block::Comprehension {
                    value =
                        self.construct(Construct::Sugar(Sugar::Generator), "generator", vec![value], span);
                }
                let mut bound = Bound::new(Origin::Defined(id, 0));
                let pattern = self.pattern(pattern, &mut bound);
                self.base.enter(&bound.binders);
                self.base.add_binding(id, Binding::new(bound.binders, vec![pattern], value, span));
                Waiting::Definitions(vec![(id, outer)])
            }
        }
    }
}
