//! Expressions.

use super::Lowering;

use crate::{Construct, NodeId, Primitive, Span, TypeId};
use typewalk_syntax::tree::{Expr, ExprKind, Indexed, Literal, Name};

impl Lowering<'_> {
    #[inline]
    pub(super) fn expression(&mut self, expression: &Expr) -> NodeId {
        match self.disambiguation.map(|it| &it.arrangements).filter(|it| !it.is_empty()) {
            Some(arrangements) => self.arranged(expression, arrangements),
            None => self.plain_expression(expression),
        }
    }

    pub(super) fn plain_expression(&mut self, expression: &Expr) -> NodeId {
        let span = expression.span;
        match &expression.kind {
            ExprKind::Var(name) => self.name(name, span),
            ExprKind::Literal(Literal::String(text)) => self.string(text, span),
            ExprKind::Literal(literal) => self.literal(literal, span),
            ExprKind::Quantity(number, unit) => self.quantity(*number, unit, span),
            ExprKind::Construct(name, argument) if super::rows::is_tag(name) => {
                let operands = self.expressions(argument.as_deref());
                self.tag(name, operands, span)
            }
            ExprKind::Object(object) => self.object(object, span),
            ExprKind::Send(object, method) => self.send(object, method, span),
            ExprKind::SetVariable(name, value) => self.set_variable(name, value, span),
            ExprKind::Construct(name, argument) => self.construction(name, argument.as_deref(), span),
            ExprKind::Fun(parameters, body) => {
                // That of `let*` has no keyword.
                let has_keyword = parameters.first().is_none_or(|first| first.span.start != span.start);
                self.function(parameters, None, body, has_keyword.then_some(span))
            }
            ExprKind::Labelled(label, value) => self.unarranged(label, value, span),
            ExprKind::Function(arms) => self.function_by_cases(arms, false, span),
            ExprKind::Clauses(clauses) => self.clauses(clauses, span),
            ExprKind::Apply(function, argument) => self.application(function, argument, span),
            ExprKind::Call(name, operands) => self.call(name, operands, span),
            ExprKind::Infix(name, left, right) => self.operator(name, &[left, right], span),
            ExprKind::Prefix(name, operand) => self.operator(name, &[operand], span),
            ExprKind::Let(groups, body) => self.let_run(groups, body, span),
            ExprKind::Within(item, body) => self.local_module(item, body, span),
            ExprKind::If(test, yes, Some(no)) => self.compound(Construct::If, [&**test, yes, no], span),
            ExprKind::If(test, yes, None) => self.compound(Construct::IfThen, [&**test, yes], span),
            ExprKind::Match(value, arms) => self.matching(value, arms, span),
            ExprKind::Try(body, arms) => {
                let body = self.expression(body);
                let handled = arms.iter().map(|arm| arm.span).reduce(Span::to).unwrap_or(span);
                let handlers = self.function_by_cases(arms, true, handled);
                self.fixed(Construct::Try, vec![body, handlers], span)
            }
            ExprKind::Tuple(parts) => self.compound(Construct::Tuple, parts, span),
            ExprKind::List(parts) => self.compound(Construct::List, parts, span),
            ExprKind::Array(parts) => self.compound(Construct::Array, parts, span),
            ExprKind::Sequence(parts) => self.compound(Construct::Sequence, parts, span),
            ExprKind::Record { base, fields } => self.record(base.as_deref(), fields, span),
            ExprKind::Field(record, label) => self.field(record, label, None, span),
            ExprKind::SetField(record, label, value) => self.field(record, label, Some(value), span),
            ExprKind::Index { of, target, index, value } => {
                let operands = self.expressions([target, index].into_iter().chain(value).map(|part| &**part));
                self.index(*of, operands, span)
            }
            ExprKind::While(test, body) => self.compound(Construct::While, [&**test, body], span),
            ExprKind::For { counter, from, to, body, .. } => self.for_loop(counter, [from, to], body, span),
            ExprKind::Assert(test) if test.kind == ExprKind::Literal(Literal::Bool(false)) => {
                self.fixed(Construct::Assert, Vec::new(), span)
            }
            ExprKind::Assert(test) if is_annotated_false(test) => {
                let operands = self.expressions([&**test]);
                let (bool, any) = (self.kernel.types.constant(TypeId::BOOL), self.kernel.types.parameter(0));
                self.primitive(Primitive::new(Construct::Assert, &[bool], any), operands, span)
            }
            ExprKind::Assert(test) => self.compound(Construct::Assert, [&**test], span),
            ExprKind::Lazy(body) => self.compound(Construct::Lazy, [&**body], span),
            ExprKind::Annotated(body, ty) => self.annotated(body, ty, span),
            ExprKind::Exists(names, body) => self.exists(names, body, span),
            ExprKind::Forall(names, body) if !self.is_explicit() => {
                self.forall(names, span, |lowering| lowering.expression(body))
            }
            ExprKind::Forall(names, body) | ExprKind::TypeFun(names, body) => {
                self.type_function(names, body, span)
            }
            ExprKind::TypeApply(function, ty) => {
                self.with_type(Construct::TypeApplication, function, ty, span)
            }
            ExprKind::Pack(ty, contents) => self.with_type(Construct::Pack, contents, ty, span),
            ExprKind::Use(hidden, binding, body) => self.opening(hidden.as_slice(), binding, body, span),
        }
    }

    pub(super) fn expressions<'t>(&mut self, parts: impl IntoIterator<Item = &'t Expr>) -> Vec<NodeId> {
        let mut nodes = Vec::new();
        for part in parts {
            nodes.push(self.expression(part));
        }
        nodes
    }

    fn compound<'t>(
        &mut self,
        construct: Construct,
        parts: impl IntoIterator<Item = &'t Expr>,
        span: Span,
    ) -> NodeId {
        let operands = self.expressions(parts);
        self.fixed(construct, operands, span)
    }

    pub(super) fn literal(&mut self, literal: &Literal, span: Span) -> NodeId {
        if self.kernel.types.has_dimensions && *literal == Literal::Float(0.0) {
            return self.zero(span);
        }
        let head = match literal {
            Literal::Int(_) | Literal::Huge(_) => TypeId::INT,
            Literal::Sized(_, suffix) => self.sized_type(*suffix),
            Literal::Float(_) => TypeId::FLOAT,
            Literal::Bool(_) => TypeId::BOOL,
            Literal::Char(_) => TypeId::CHAR,
            Literal::String(_) => TypeId::STRING,
            Literal::Unit => TypeId::UNIT,
        };
        let ty = self.kernel.types.constant(head);
        self.primitive(Primitive::new(Construct::Literal, &[], ty), Vec::new(), span)
    }

    /// The type of the integers that have this letter after them.
    pub(super) fn sized_type(&self, suffix: u8) -> TypeId {
        let name = match suffix {
            b'l' => "int32",
            b'L' => "int64",
            _ => "nativeint",
        };
        self.declared.prelude_types.get(name).and_then(|it| self.head(it.body)).unwrap_or(TypeId::INT)
    }

    fn construction(&mut self, name: &Name, argument: Option<&Expr>, span: Span) -> NodeId {
        if self.is_ambiguous_constructor(name) {
            let argument = self.expressions(argument);
            return self.ambiguous_constructor(name, argument, span);
        }
        let mut constructor = self.constructor(name);
        if argument.is_none() && self.language.semantics.shares_constructor_names {
            constructor = constructor.map(|signature| self.as_function(signature));
        }
        let spreads = constructor.as_ref().is_some_and(|signature| signature.operands.len() > 1);
        let operands = match argument {
            Some(Expr { kind: ExprKind::Tuple(parts), .. }) if spreads => self.expressions(parts),
            _ => self.expressions(argument),
        };
        self.construct(name, constructor, operands, span)
    }

    fn index(&mut self, of: Indexed, operands: Vec<NodeId>, span: Span) -> NodeId {
        let types = &mut self.kernel.types;
        let [int, unit] = [TypeId::INT, TypeId::UNIT].map(|head| types.constant(head));
        let writes = operands.len() == 3;
        let (container, element) = match of {
            Indexed::Array => {
                let element = types.parameter(0);
                (types.apply(TypeId::ARRAY, &[element]), element)
            }
            Indexed::String if writes => {
                (self.declared.prelude_types["bytes"].body, types.constant(TypeId::CHAR))
            }
            Indexed::String => (types.constant(TypeId::STRING), types.constant(TypeId::CHAR)),
        };
        let signature = match writes {
            true => Primitive::new(Construct::SetIndex, &[container, int, element], unit),
            false => Primitive::new(Construct::Index, &[container, int], element),
        };
        self.primitive(signature, operands, span)
    }
}

fn is_annotated_false(test: &Expr) -> bool {
    let ExprKind::Annotated(inner, _) = &test.kind else { return false };
    inner.kind == ExprKind::Literal(Literal::Bool(false)) || is_annotated_false(inner)
}
