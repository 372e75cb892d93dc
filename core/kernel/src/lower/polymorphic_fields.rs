//! `{ size : 'a. 'a list -> int }`. A field's own variables are more parameters of its type term, after those of its
//! record. So each use has an instance of its own, and what is stored there is checked as `∀'a. (e : …)`.

use super::Lowering;
use super::alias::Alias;
use super::declarations::{Field, Record};
use super::patterns::{Bindings, pattern_signature};
use super::records::Selection;
use super::type_expressions::Variables;
use crate::{BinderId, Construct, Form, NodeId, Origin, Primitive, Span, TypeTerm, TypeTermId};
use typewalk_syntax::tree::{Expr, FieldDeclaration, Name, Pattern, PatternKind, TypeKind};

impl Lowering<'_> {
    pub(super) fn has_polymorphic_fields(&self, fields: &[FieldDeclaration]) -> bool {
        !self.features.hides_types() && fields.iter().any(|it| !own_variables(it).is_empty())
    }

    /// The types of a record's fields. No two share a variable of their own.
    pub(super) fn field_types(
        &mut self,
        fields: &[FieldDeclaration],
        parameters: &[&str],
    ) -> Vec<TypeTermId> {
        if !self.has_polymorphic_fields(fields) {
            return self.parts(fields.iter().map(|field| &field.ty), parameters);
        }
        let (mut listed, mut types) = (parameters.to_vec(), Vec::new());
        for field in fields {
            let own = Vec::from_iter(own_variables(field).iter().map(|name| &*name.text));
            for (index, name) in listed.iter_mut().enumerate() {
                *name = parameters.get(index).filter(|it| !own.contains(it)).unwrap_or(&"_");
            }
            listed.extend(own);
            let ty = if let TypeKind::Forall(_, body) = &field.ty.kind { body } else { &field.ty };
            types.push(self.type_term(ty, &mut Variables::Parameters(&listed)));
            self.names.abbreviations.clear();
            if !self.affords(listed.len()) {
                listed.truncate(parameters.len());
            }
        }
        types
    }

    pub(super) fn is_polymorphic(&self, selection: &Selection) -> bool {
        selection.fields.iter().any(|field| !field.variables.is_empty())
    }

    /// A term that stores values in fields, some of them polymorphic. The last operands are those values.
    pub(super) fn storing(
        &mut self,
        selection: &Selection,
        mut signature: Primitive,
        operands: &[&Expr],
        span: Span,
    ) -> NodeId {
        let Record { type_term, .. } = *selection.record;
        let arity = self.kernel.types.parameters(type_term) as usize;
        let binders = Vec::from_iter((0..arity).map(|_| self.binder("_", span, Origin::TypeVariable)));
        let count = signature.parameters(&self.kernel.types).max(arity);
        let mut arguments = Vec::from_iter((0..count).map(|index| match binders.get(index) {
            Some(&binder) => self.kernel.types.intern(TypeTerm::Named(binder)),
            None => self.kernel.types.parameter(index as u32),
        }));
        let (before, values) = operands.split_at(operands.len() - selection.fields.len());
        let mut nodes = self.expressions(before.iter().copied());
        for ty in signature.operands.iter_mut().flatten().chain([&mut signature.result]) {
            *ty = self.kernel.types.substitute(*ty, &arguments);
        }
        for (field, value) in selection.fields.iter().zip(values) {
            if field.variables.is_empty() {
                nodes.push(self.expression(value));
                continue;
            }
            signature.operands.iter_mut().skip(nodes.len()).take(1).for_each(|operand| *operand = None);
            nodes.push(self.general_value(field, value, &mut arguments));
        }
        let node = self.primitive(signature, nodes, span);
        if binders.is_empty() { node } else { self.add(Form::Exists(binders, node), span) }
    }

    fn general_value(&mut self, field: &Field, value: &Expr, arguments: &mut [TypeTermId]) -> NodeId {
        let span = value.span;
        let names = Vec::from_iter(field.variables.iter().map(|(text, _)| Name { text: text.clone(), span }));
        self.forall(&names, span, |lowering| {
            // They are not in scope in the value.
            let first = lowering.names.bound_type_variables.len() - names.len();
            let rigid: Vec<BinderId> =
                lowering.names.bound_type_variables.drain(first..).map(|(_, it)| it).collect();
            for (&(_, index), binder) in field.variables.iter().zip(rigid) {
                let named = lowering.kernel.types.intern(TypeTerm::Named(binder));
                arguments.get_mut(index).into_iter().for_each(|argument| *argument = named);
            }
            let (node, ty) =
                (lowering.expression(value), lowering.kernel.types.substitute(field.type_term, arguments));
            lowering.primitive(Primitive::new(Construct::Annotation, &[ty], ty), vec![node], span)
        })
    }

    /// A name for a polymorphic field is polymorphic, so it is defined as that field of what was matched.
    pub(super) fn polymorphic_pattern(
        &mut self,
        selection: &Selection,
        fields: &[(Name, Pattern)],
        span: Span,
        bound: &mut Bindings,
    ) -> NodeId {
        let whole = self.binder("", span, bound.origin);
        bound.binders.push(whole);
        let mut operands = Vec::new();
        for (field, (_, pattern)) in selection.fields.iter().zip(fields) {
            let may_define = !field.variables.is_empty()
                && !field.mutable
                && bound.aliases.is_some()
                && !bound.in_alternative;
            let (PatternKind::Var(name), true) = (&pattern.kind, may_define) else {
                operands.push(self.pattern(pattern, bound));
                continue;
            };
            let ((binder, _), record) = (self.claim(name, pattern.span, bound), self.variable(whole, span));
            let access = Primitive::new(
                Construct::Field(field.label.clone()),
                &[selection.record.type_term],
                field.type_term,
            );
            let value = self.primitive(access, vec![record], pattern.span);
            bound.aliases.get_or_insert_default().push(Alias { binder, value, span: pattern.span });
            operands.push(self.fixed(Construct::Wildcard, Vec::new(), pattern.span));
        }
        let pattern = self.primitive(pattern_signature(selection.signature()), operands, span);
        let operands = vec![pattern, self.add(Form::Bound(whole), span)];
        self.fixed(Construct::Alias, operands, span)
    }
}

pub fn own_variables(field: &FieldDeclaration) -> &[Name] {
    if let TypeKind::Forall(names, _) = &field.ty.kind { names } else { &[] }
}
