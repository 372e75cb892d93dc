//! Annotations, and the `∃` and `∀` that bind their variables.

use super::Lowering;
use super::type_expressions::Variables;
use crate::{
    BinderId, Binding, Construct, DefinitionId, DefinitionKind, Form, NodeId, Origin, Primitive, Span,
    TypeId, TypeTerm, TypeTermId,
};
use typewalk_syntax::tree::{self, Expr, Name, PatternKind, TypeExpr, TypeKind};

/// The annotation of `let f : 'a. t = …`.
pub struct Promise<'t> {
    names: &'t [Name],
    rigid: Vec<BinderId>,
    /// With the rigid variables, and with parameters in their place.
    signature: Primitive,
    pub scheme: TypeTermId,
}

impl Lowering<'_> {
    fn annotation_signature(&mut self, ty: &TypeExpr) -> Primitive {
        let type_term = self.type_term(ty, &mut Variables::Annotation(0));
        let (type_term, requires) = match self.kernel.types.type_term(type_term) {
            TypeTerm::Apply(TypeId::GIVEN, parts) => (parts[0], parts[1..].to_vec()),
            _ => (type_term, Vec::new()),
        };
        Primitive {
            requires,
            aliases: std::mem::take(&mut self.names.aliases),
            ..Primitive::new(Construct::Annotation, &[type_term], type_term)
        }
    }

    pub(super) fn annotate(&mut self, node: NodeId, ty: &TypeExpr, span: Span) -> NodeId {
        let signature = self.annotation_signature(ty);
        let annotated = self.primitive(signature, vec![node], span);
        self.kernel.annotations.push((annotated, ty.span));
        annotated
    }

    /// `(e : ∀X. t)` is `∀X. (e : t)`.
    pub(super) fn annotated(&mut self, body: &Expr, ty: &TypeExpr, span: Span) -> NodeId {
        if let TypeKind::Forall(names, ty) = &ty.kind
            && !self.is_explicit()
        {
            return self.forall(names, span, |lowering| lowering.annotated(body, ty, span));
        }
        let body = self.expression(body);
        self.annotate(body, ty, span)
    }

    pub(super) fn type_binders(&mut self, names: &[Name]) -> Vec<BinderId> {
        names.iter().map(|name| self.binder(&name.text, name.span, Origin::TypeVariable)).collect()
    }

    pub(super) fn binding_types<T>(
        &mut self,
        names: &[Name],
        binders: &[BinderId],
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.names.bound_type_variables.len();
        self.names
            .bound_type_variables
            .extend(names.iter().map(|name| name.text.clone()).zip(binders.iter().copied()));
        let lowered = lower(self);
        self.names.bound_type_variables.truncate(outer);
        lowered
    }

    pub(super) fn exists(&mut self, names: &[Name], body: &Expr, span: Span) -> NodeId {
        let binders = self.type_binders(names);
        let body = self.binding_types(names, &binders, |lowering| lowering.expression(body));
        self.add(Form::Exists(binders, body), span)
    }

    /// As in Pottier's slides, `∀X. e` is `let v = e in v` with `X` rigid, so that `e` is not duplicated.
    pub(super) fn forall(
        &mut self,
        names: &[Name],
        span: Span,
        body: impl FnOnce(&mut Self) -> NodeId,
    ) -> NodeId {
        self.kernel.needs_constraints.get_or_insert(span);
        let id = self.start_definition(DefinitionKind::Forall, span);
        let rigid = self.type_binders(names);
        let value = self.binding_types(names, &rigid, body);
        let binder = self.binder("", self.kernel.nodes[value].span, Origin::Defined(id, 0));
        self.kernel.definitions[id].rigid = rigid;
        self.add_binding(id, Binding::new(vec![binder], Vec::new(), value, span));
        let instance = self.variable(binder, span);
        self.add(Form::Let(id, vec![instance]), span)
    }

    /// The scheme that a binding is annotated with. Its variables become rigid ones of the definition.
    pub(super) fn promise<'t>(
        &mut self,
        id: DefinitionId,
        binding: &'t tree::Binding,
    ) -> Option<Promise<'t>> {
        let annotation =
            binding.annotation.as_ref().filter(|_| binding.parameters.is_empty() && !self.is_explicit())?;
        let (TypeKind::Forall(names, ty), PatternKind::Var(_)) = (&annotation.kind, &binding.pattern.kind)
        else {
            return None;
        };
        self.kernel.needs_constraints.get_or_insert(annotation.span);
        if super::rows::has_row(ty, tree::RowType::is_open) {
            return self.promise_of_rows(id, binding, ty);
        }
        let rigid = self.type_binders(names);
        let mut signature = self.binding_types(names, &rigid, |lowering| lowering.annotation_signature(ty));
        // Each `_` is one type, which the scheme and the definition share.
        let blanks = (0..signature.parameters(&self.kernel.types))
            .map(|_| self.binder("_", ty.span, Origin::TypeVariable));
        let blanks: Vec<_> = blanks.collect();
        let types = &mut self.kernel.types;
        let named: Vec<_> = blanks.iter().map(|&blank| types.intern(TypeTerm::Named(blank))).collect();
        let type_terms = signature
            .operands
            .iter_mut()
            .flatten()
            .chain(signature.aliases.iter_mut().map(|(_, type_term)| type_term));
        type_terms
            .chain([&mut signature.result])
            .for_each(|type_term| *type_term = types.substitute(*type_term, &named));
        let scheme = types.abstract_over(signature.result, &rigid);
        self.kernel.definitions[id].type_variables.extend(blanks);
        self.kernel.definitions[id].rigid.extend(&rigid);
        Some(Promise { names, rigid, signature, scheme })
    }

    /// In a signature, row variables are quantified too. Elsewhere they would be neither that, nor free.
    fn promise_of_rows<'t>(
        &mut self,
        id: DefinitionId,
        binding: &tree::Binding,
        ty: &TypeExpr,
    ) -> Option<Promise<'t>> {
        if binding.pattern.kind != PatternKind::Var(Default::default()) {
            let message = "Typewalk does not support an open variant or object type in a scheme \
                           annotation. Leave out the variables before the dot.";
            self.report(crate::ErrorKind::Unsupported, ty.span, message.into());
            return None;
        }
        let scheme = self.scheme(ty);
        let name = |index: u32| format!("'r{}", index + 1);
        let rigid: Vec<_> = (0..self.kernel.types.parameters(scheme))
            .map(|index| self.binder(&name(index), ty.span, Origin::TypeVariable))
            .collect();
        let named: Vec<_> = rigid.iter().map(|&it| self.kernel.types.intern(TypeTerm::Named(it))).collect();
        let fixed = self.kernel.types.substitute(scheme, &named);
        self.kernel.definitions[id].rigid.extend(&rigid);
        Some(Promise {
            names: &[],
            rigid,
            signature: Primitive::new(Construct::Annotation, &[fixed], fixed),
            scheme,
        })
    }

    pub(super) fn keep_promise(&mut self, promise: Promise, value: &Expr) -> NodeId {
        let is_abstract =
            promise.names.iter().all(|name| name.text.starts_with(|it: char| it.is_ascii_lowercase()));
        let names = if self.language.scoped_type_variables || is_abstract { promise.names } else { &[] };
        let node = self.binding_types(names, &promise.rigid, |lowering| lowering.expression(value));
        self.primitive(promise.signature, vec![node], value.span)
    }
}
