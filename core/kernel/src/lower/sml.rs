//! The constructs of Standard ML that OCaml does not have.

use super::Lowering;
use super::patterns::Bindings;
use super::structural::Use;
use crate::{Construct, DefinitionId, Form, NodeId, Origin, Primitive, Span, TypeId, TypeTerm};
use typewalk_syntax::tree::{Binding, ELLIPSIS, Expr, Group, Name, Pattern};

impl Lowering<'_> {
    /// Each clause is a curried function, and all have one type. Only a run must see them as one match.
    pub(super) fn clauses(&mut self, clauses: &[Binding], span: Span) -> NodeId {
        let mut arms = Vec::with_capacity(clauses.len());
        for Binding { parameters, annotation, value, .. } in clauses {
            let mut bound = Bindings::new(Origin::Parameter);
            let pattern = self.pattern(&parameters[0].pattern, &mut bound);
            let body =
                self.within(&mut bound, |it| it.function(&parameters[1..], annotation.as_ref(), value, None));
            arms.push(self.arm(bound, pattern, body));
        }
        self.kernel.clausal.insert(self.kernel.nodes.next_id(), clauses[0].parameters.len());
        self.add(Form::Fun { arms, implicit: false }, span)
    }

    /// An operator of the Basis takes a pair, whose parts are its operands.
    pub(super) fn tupled_operator(&mut self, name: &Name, operands: &[&Expr], span: Span) -> NodeId {
        let signature = self.prelude_value(&name.text).and_then(|scheme| {
            let types = &self.kernel.types;
            let (function, requires) = match types.type_term(scheme) {
                TypeTerm::Apply(TypeId::GIVEN, parts) => (parts[0], parts[1..].to_vec()),
                _ => (scheme, Vec::new()),
            };
            let (parameter, result) = types.as_arrow(function)?;
            let parts = match types.type_term(parameter) {
                TypeTerm::Apply(TypeId::TUPLE, parts) => parts,
                _ => std::slice::from_ref(&parameter),
            };
            let signature = Primitive::new(Construct::Operator(name.text.clone()), parts, result);
            (parts.len() == operands.len()).then_some(Primitive { requires, ..signature })
        });
        let operands = self.expressions(operands.iter().copied());
        match signature {
            Some(signature) => self.primitive(signature, operands, span),
            None => {
                let (function, pair) =
                    (self.name(&name.text, name.span), self.fixed(Construct::Tuple, operands, span));
                self.add(Form::App(function, pair), span)
            }
        }
    }

    /// A constructor that is not applied is a function.
    pub(super) fn as_function(&mut self, mut signature: Primitive) -> Primitive {
        if let Some(Some(argument)) = signature.operands.pop() {
            signature.result = self.kernel.types.arrow(argument, signature.result);
        }
        signature
    }

    /// `#label`, as a function.
    pub(super) fn selector(&mut self, label: &str, span: Span) -> NodeId {
        let (head, types) = (self.field_predicate(label), &mut self.kernel.types);
        let [record, field] = [0, 1].map(|index| types.parameter(index));
        let construct = Construct::Builtin { name: ["#", label].concat().into(), builds: true };
        let requires = vec![types.apply(head, &[record, field])];
        let signature = Primitive { requires, ..Primitive::new(construct, &[], types.arrow(record, field)) };
        self.primitive(signature, Vec::new(), span)
    }

    /// With no `...`, it has all the record's fields.
    pub(super) fn record_pattern(
        &mut self,
        fields: &[(Name, Pattern)],
        span: Span,
        bound: &mut Bindings,
    ) -> NodeId {
        let (usage, fields) = match fields.split_last() {
            Some(((last, _), fields)) if last.text == ELLIPSIS => (Use::Match, fields),
            _ => (Use::Build, fields),
        };
        let operands = fields.iter().map(|(_, pattern)| self.pattern(pattern, bound)).collect();
        self.structural(usage, &Vec::from_iter(fields.iter().map(|(label, _)| label)), operands, span)
    }

    /// Whether a form is a value, given that its parts are.
    pub(super) fn may_be_syntactic_value(&self, form: &Form) -> bool {
        match form {
            Form::Primitive(signature, _) => !matches!(
                self.kernel.primitives[*signature].construct,
                Construct::If | Construct::Sequence | Construct::Field(_)
            ),
            _ => false,
        }
    }

    /// A type variable is rigid, and belongs to the outermost definition that mentions it outside any smaller
    /// one. A local datatype may not get out of its `let`.
    pub(super) fn open_scopes(&mut self, id: DefinitionId, group: &Group) {
        for Name { text, span } in &group.scopes {
            if !text.starts_with('\'') {
                self.confine(id, text, *span);
                continue;
            }
            let is_listed = span.end <= group.bindings[0].span.start;
            let bound = &self.names.bound_type_variables;
            if self.affords(1 + bound.len() / 8)
                && (is_listed || bound.iter().all(|(known, _)| known != text))
            {
                let binder = self.binder(text, *span, Origin::TypeVariable);
                self.names.bound_type_variables.push((text.clone(), binder));
                self.kernel.definitions[id].rigid.push(binder);
            }
        }
    }

    fn confine(&mut self, id: DefinitionId, name: &str, span: Span) {
        let Some(head) = self.declared_head(name) else { return };
        let constructor = &mut self.kernel.types.constructors[head];
        constructor.hidden = Some(constructor.name.clone());
        self.kernel.definitions[id].opens.push(head);
        self.kernel.needs_constraints.get_or_insert(span);
    }
}
