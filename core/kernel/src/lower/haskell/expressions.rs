//! Expressions. A construct's signature is the type of a value in the library's module `Hidden.Constructs`.

use super::Haskell;
use super::patterns::Bound;
use super::statements::Block;
use crate::{
    Arm, BinderId, Binding, Construct, DefinitionId, DefinitionKind, ErrorKind, Form, NodeId, Origin,
    Primitive, Span, Sugar, TypeTermId,
};
use typewalk_syntax::haskell::tree::{Body, Expr, ExprKind, Literal};

impl<'t> Haskell<'t> {
    pub(super) fn expression(&mut self, expression: &'t Expr) -> NodeId {
        let span = expression.span;
        match &expression.kind {
            ExprKind::Name(name) => {
                let binder = self.value(name, span);
                self.variable(binder, span)
            }
            ExprKind::Literal(literal) => {
                let name = match literal {
                    Literal::Integer => "integer",
                    Literal::Fractional => "fractional",
                    Literal::Char => "character",
                    Literal::String => "string",
                };
                self.construct(Construct::Literal, name, Vec::new(), span)
            }
            ExprKind::Apply(head, arguments) => {
                let mut node = self.expression(head);
                for argument in arguments {
                    let form = Form::App(node, self.expression(argument));
                    node = self.base.add(form, span_to(span, argument.span));
                }
                node
            }
            ExprKind::Chain(links) => self.chain(links, None).0,
            ExprKind::Parenthesized(inner) => self.expression(inner),
            ExprKind::LeftSection(operand, name) => self.section(name, operand, true, span),
            ExprKind::RightSection(name, operand) => self.section(name, operand, false, span),
            ExprKind::Lambda(patterns, body) => {
                self.lambda(patterns, Some(span), &mut |this| this.expression(body))
            }
            ExprKind::Let(declarations, body) => {
                self.local(declarations, span, &mut |this| this.expression(body))
            }
            ExprKind::If(parts) => {
                let operands = self.expressions(parts);
                self.base.fixed(Construct::If, operands, span)
            }
            ExprKind::Case(matched, alternatives) => self.case(matched, alternatives, span),
            ExprKind::Do(statements, last) => self.statements(Block::Do, statements, last),
            ExprKind::Tuple(parts) => {
                let operands = self.expressions(parts);
                self.tuple(operands, span)
            }
            ExprKind::List(parts) => {
                let operands = self.expressions(parts);
                self.base.fixed(Construct::List, operands, span)
            }
            ExprKind::Range(bounds) => {
                let operands = self.expressions(bounds);
                self.construct(
                    Construct::Sugar(Sugar::Range),
                    &format!("range{}", bounds.len()),
                    operands,
                    span,
                )
            }
            ExprKind::Comprehension(element, qualifiers) => {
                let operands = vec![self.statements(Block::Comprehension, qualifiers, element)];
                self.construct(Construct::Sugar(Sugar::Comprehension), "comprehension", operands, span)
            }
            ExprKind::Annotated(value, scheme) => self.annotated(value, scheme, span),
            ExprKind::Record(head, fields) => self.record(head, fields, span, None),
            ExprKind::Wildcard | ExprKind::As(..) | ExprKind::Lazy(_) => {
                self.report(ErrorKind::Syntax, span, "This can stand only in a pattern.".into());
                self.base.hole(Vec::new(), span)
            }
        }
    }

    fn expressions(&mut self, parts: &'t [Expr]) -> Vec<NodeId> {
        parts.iter().map(|part| self.expression(part)).collect()
    }

    pub(super) fn variable(&mut self, binder: Option<BinderId>, span: Span) -> NodeId {
        let Some(binder) = binder else { return self.base.hole(Vec::new(), span) };
        if self.base.kernel.binders[binder].declared().is_some_and(|scheme| !self.split(scheme).1.is_empty())
        {
            self.uses_classes(span);
        }
        let kernel = &mut self.base.kernel;
        kernel.uses_abbreviations |=
            kernel.binders[binder].declared().is_some_and(|it| kernel.types.expanded(it) != it);
        self.base.add(Form::Var(binder), span)
    }

    pub(super) fn tuple(&mut self, parts: Vec<NodeId>, span: Span) -> NodeId {
        match parts.is_empty() {
            true => self.construct(Construct::Literal, "unit", parts, span),
            false => self.base.fixed(Construct::Tuple, parts, span),
        }
    }

    /// The signature of a scheme whose first `count` arguments are operands, if it has that many.
    pub(super) fn signature(
        &mut self,
        construct: Construct,
        scheme: TypeTermId,
        count: usize,
        span: Span,
    ) -> Option<Primitive> {
        let (ty, requires) = self.split(scheme);
        if !requires.is_empty() {
            self.uses_classes(span);
        }
        Some(Primitive { requires, ..Primitive::uncurried(&self.base.kernel.types, construct, ty, count)? })
    }

    pub(super) fn construct(
        &mut self,
        construct: Construct,
        name: &str,
        operands: Vec<NodeId>,
        span: Span,
    ) -> NodeId {
        let exports = self.library.exports("Hidden.Constructs");
        let binder = self.library_value(exports.expect("the library has it")[&(name.into(), false)]);
        let scheme = self.base.kernel.binders[binder].declared();
        let signature = scheme.and_then(|scheme| self.signature(construct, scheme, operands.len(), span));
        self.base.primitive(signature.expect("the library gives each construct its operands"), operands, span)
    }

    /// Terms that all have one type.
    pub(super) fn alternatives(&mut self, sugar: Sugar, operands: Vec<NodeId>, span: Span) -> NodeId {
        if let [only] = operands[..] {
            return only;
        }
        let any = self.base.kernel.types.parameter(0);
        self.base.primitive(
            Primitive::new(Construct::Sugar(sugar), &vec![any; operands.len()], any),
            operands,
            span,
        )
    }

    /// One function for each pattern. `written` is the span of the whole, if it has a backslash.
    pub(super) fn lambda(
        &mut self,
        patterns: &'t [Expr],
        written: Option<Span>,
        body: &mut dyn FnMut(&mut Self) -> NodeId,
    ) -> NodeId {
        let (mut bound, mut parameters) = (Bound::new(Origin::Parameter), Vec::new());
        for pattern in patterns {
            let (outer, node) = (self.base.names.scope, self.pattern(pattern, &mut bound));
            self.base.enter(&bound.binders);
            parameters.push((outer, node, std::mem::take(&mut bound.binders), pattern.span));
        }
        let mut body = body(self);
        while let Some((outer, pattern, binders, start)) = parameters.pop() {
            self.base.leave(outer);
            let written = written.filter(|_| parameters.is_empty());
            let span = written.unwrap_or(start.to(self.base.kernel.nodes[body].span));
            let arms = vec![Arm { binders, pattern, body, opens: Vec::new() }];
            body = self.base.add(Form::Fun { arms, implicit: written.is_none() }, span);
        }
        body
    }

    pub(super) fn body(&mut self, body: &'t Body) -> NodeId {
        self.local(&body.declarations, body.span, &mut |this| {
            let results = body.results.iter().map(|it| this.statements(Block::Guard, &it.guards, &it.value));
            let results: Vec<_> = results.collect();
            let end = body.results.last().map_or(body.span, |last| last.value.span);
            this.alternatives(Sugar::Guards, results, span_to(body.span, end))
        })
    }

    /// What is matched has one type: Haskell does not generalise it.
    pub(super) fn start_match(&mut self, span: Span) -> DefinitionId {
        self.base.start_definition(DefinitionKind::Match { monomorphic: true }, span)
    }

    fn case(&mut self, matched: &'t Expr, alternatives: &'t [(Expr, Body)], span: Span) -> NodeId {
        let id = self.start_match(matched.span);
        let mut binding = Binding::new(Vec::new(), Vec::new(), self.expression(matched), matched.span);
        let mut scopes = Vec::new();
        for (pattern, _) in alternatives {
            let mut bound = Bound::new(Origin::Defined(id, 0));
            binding.patterns.push(self.pattern(pattern, &mut bound));
            binding.binders.extend(&bound.binders);
            scopes.push(bound.binders);
        }
        self.base.add_binding(id, binding);
        let (outer, mut bodies) = (self.base.names.scope, Vec::new());
        for ((_, body), binders) in alternatives.iter().zip(scopes) {
            self.base.enter(&binders);
            bodies.push(self.body(body));
            self.base.leave(outer);
        }
        self.base.add(Form::Let(id, bodies), span)
    }
}

fn span_to(start: Span, end: Span) -> Span {
    Span { end: end.end, ..start }
}
