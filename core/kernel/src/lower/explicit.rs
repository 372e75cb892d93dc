//! The forms of the system `explicit`.

use super::Lowering;
use super::patterns::Bindings;
use super::type_expressions::Variables;
use crate::ErrorKind;
use crate::{Binding, Construct, DefinitionKind, Form, NodeId, Origin, Span, TypeId, TypeTerm, TypeTermId};
use typewalk_syntax::tree::{self, Expr, Name, TypeExpr, TypeKind};

impl Lowering<'_> {
    pub(super) fn is_explicit(&self) -> bool {
        self.features.is_explicit
    }

    /// One quantifier for each name.
    pub(super) fn quantified(
        &mut self,
        quantifier: TypeId,
        names: &[Name],
        body: &TypeExpr,
        variables: &mut Variables,
    ) -> TypeTermId {
        let binders = self.type_binders(names).into_iter();
        let bound: Vec<_> = binders.map(|binder| self.kernel.types.intern(TypeTerm::Named(binder))).collect();
        let outer = self.names.abbreviations.len();
        self.names
            .abbreviations
            .extend(names.iter().map(|name| name.text.clone()).zip(bound.iter().copied()));
        let body = self.type_term(body, variables);
        self.names.abbreviations.truncate(outer);
        bound.into_iter().rfold(body, |body, variable| self.kernel.types.apply(quantifier, &[variable, body]))
    }

    /// One `Λ` for each name.
    pub(super) fn type_function(&mut self, names: &[Name], body: &Expr, span: Span) -> NodeId {
        let binders = self.type_binders(names);
        let body = self.binding_types(names, &binders, |lowering| lowering.expression(body));
        binders.iter().zip(names).rfold(body, |body, (&binder, name)| {
            let start = if binder == binders[0] { span.start } else { name.span.start };
            self.fixed(Construct::TypeFunction(binder), vec![body], Span { start, ..span })
        })
    }

    /// A construct of one operand, and one type in brackets.
    pub(super) fn with_type(
        &mut self,
        construct: fn(TypeTermId) -> Construct,
        operand: &Expr,
        ty: &TypeExpr,
        span: Span,
    ) -> NodeId {
        let operand = self.expression(operand);
        if let TypeKind::Apply(Name { text, .. }, _) = &ty.kind
            && !self.declared.types.contains_key(text)
            && self.known(text).is_some()
        {
            let message = format!(
                "`{text}` is not a type. In the system `explicit`, brackets after a term hold a type; to pass \
                 a list, put it in parentheses, as in `f ([{text}])`."
            );
            self.report(ErrorKind::Unbound, ty.span, message);
        }
        let type_term = self.type_term(ty, &mut Variables::Annotation(0));
        self.kernel.uses_references |= self.kernel.types.mentions_mutable(type_term);
        self.fixed(construct(type_term), vec![operand], span)
    }

    pub(super) fn opening(
        &mut self,
        hidden: &[Name],
        binding: &tree::Binding,
        body: &Expr,
        span: Span,
    ) -> NodeId {
        let id = self.start_definition(DefinitionKind::Use, Span { end: binding.span.end, ..span });
        let value = self.expression(&binding.value);
        let rigid = self.type_binders(hidden);
        let body = self.binding_types(hidden, &rigid, |lowering| {
            let mut bound = Bindings::new(Origin::Defined(id, 0));
            let patterns = vec![lowering.pattern(&binding.pattern, &mut bound)];
            lowering.add_binding(id, Binding::new(bound.binders.clone(), patterns, value, binding.span));
            lowering.within(&mut bound, |lowering| lowering.expression(body))
        });
        self.kernel.definitions[id].rigid = rigid;
        self.add(Form::Let(id, vec![body]), span)
    }
}
