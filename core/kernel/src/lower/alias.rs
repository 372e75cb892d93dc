//! `p as x`. OCaml gives `x` the type of `p` rebuilt as a value, which can be more general than the type
//! that was matched: in `None as x`, `x` is an option of anything. Such an `x` is defined by a `let`.

use super::Lowering;
use super::patterns::{Bindings, constructor_arguments, pattern_signature};
use super::records::{Selection, kept};
use crate::{BinderId, Construct, Form, NodeId, Primitive, Span};
use typewalk_syntax::tree::{Name, Pattern, PatternKind};

pub struct Alias {
    pub binder: BinderId,
    pub value: NodeId,
    pub span: Span,
}

/// A pattern, and the value that puts its parts together again.
type Rebuilt = (NodeId, NodeId);

impl Lowering<'_> {
    pub(super) fn alias(&mut self, inner: &Pattern, name: &Name, span: Span, bound: &mut Bindings) -> NodeId {
        if inner.kind == PatternKind::Wildcard {
            return self.bind(&name.text, span, bound);
        }
        if bound.aliases.is_none()
            || self.is_explicit()
            || self.language.semantics.has_syntactic_values
            || self.fixes_its_type(inner)
        {
            return self.plain_alias(inner, name, span, bound);
        }
        self.defined_alias(inner, name, span, bound).0
    }

    fn defined_alias(
        &mut self,
        inner: &Pattern,
        name: &Name,
        span: Span,
        bound: &mut Bindings,
    ) -> (NodeId, BinderId) {
        let (pattern, value) = self.rebuild(inner, bound);
        let (mut binder, is_new) = self.claim(&name.text, name.span, bound);
        if is_new {
            bound.aliases.get_or_insert_default().push(Alias { binder, value, span });
            return (pattern, binder);
        }
        if bound.alias(binder).is_none() {
            // An earlier side of an or-pattern bound the name plainly. The alias takes the name over.
            let plain = self.variable(binder, self.kernel.binders[binder].span);
            self.kernel.binders[binder].name = Default::default();
            binder = self.binder(&name.text, name.span, bound.origin);
            bound.by_name.insert(name.text.clone(), (true, binder));
            self.add_value(Alias { binder, value: plain, span }, bound);
        }
        self.add_value(Alias { binder, value, span }, bound);
        (pattern, binder)
    }

    /// Each side of an or-pattern gives the alias a value, and they must have one type.
    fn add_value(&mut self, alias: Alias, bound: &mut Bindings) {
        match bound.alias(alias.binder) {
            Some(earlier) => {
                earlier.value =
                    self.fixed(Construct::Or, vec![earlier.value, alias.value], earlier.span.to(alias.span));
            }
            None => bound.aliases.get_or_insert_default().push(alias),
        }
    }

    /// A plain variable whose name is an alias on an earlier side of an or-pattern.
    pub(super) fn plain_side(&mut self, binder: BinderId, span: Span, bound: &mut Bindings) -> NodeId {
        let wildcard = self.fixed(Construct::Wildcard, Vec::new(), span);
        let (pattern, value) = self.named(wildcard, bound);
        self.add_value(Alias { binder, value, span }, bound);
        pattern
    }

    /// Whether rebuilding the pattern surely gives the type that it matched.
    fn fixes_its_type(&self, pattern: &Pattern) -> bool {
        let types = &self.kernel.types;
        match &pattern.kind {
            _ if !self.affords(1) => true,
            PatternKind::Tuple(parts) => parts.iter().all(|part| self.fixes_its_type(part)),
            PatternKind::Or(parts) | PatternKind::List(parts) => {
                parts.iter().any(|part| self.fixes_its_type(part))
            }
            PatternKind::Cons(head, tail) => self.fixes_its_type(head) || self.fixes_its_type(tail),
            PatternKind::Alias(inner, _) => self.fixes_its_type(inner),
            PatternKind::Construct(name, _) if super::rows::is_tag(name) => false,
            PatternKind::Construct(name, _) if self.is_ambiguous_constructor(name) => true,
            PatternKind::Construct(name, argument) => {
                let Some(known) = self.chosen_constructor(name).filter(|it| self.affords(it.arguments.len()))
                else {
                    return true;
                };
                let parts = constructor_arguments(argument.as_deref(), known.arguments.len());
                let fixed = parts.iter().zip(&known.arguments).filter(|(part, _)| self.fixes_its_type(part));
                parts.len() != known.arguments.len()
                    || self.hides(known.result, known.arguments.iter().copied())
                    || types.parameters_in(fixed.map(|(_, &type_term)| type_term)).len()
                        == types.parameters(known.result) as usize
            }
            PatternKind::Record(fields) => {
                let labels: Vec<_> = fields.iter().map(|(label, _)| label).collect();
                if self.is_structural(&labels) {
                    return true;
                }
                let record = self.candidate(&labels, false).filter(|_| !self.is_ambiguous_record(&labels));
                let record = record.filter(|record| {
                    self.affords(record.fields.len() * fields.len().max(1))
                        && !self.hides(record.type_term, record.fields.iter().map(|field| field.type_term))
                });
                let Some(record) = record else { return true };
                let is_loose = |label: &str| {
                    fields.iter().any(|(name, part)| name.text == label && !self.fixes_its_type(part))
                };
                let fixed = record.fields.iter().filter(|field| field.mutable || !is_loose(&field.label));
                types.parameters_in(fixed.map(|field| field.type_term)).len()
                    == types.parameters(record.type_term) as usize
            }
            _ => true,
        }
    }

    fn rebuild(&mut self, pattern: &Pattern, bound: &mut Bindings) -> Rebuilt {
        let span = pattern.span;
        let (signature, parts) = match &pattern.kind {
            _ if self.fixes_its_type(pattern) => {
                let node = self.pattern(pattern, bound);
                return self.named(node, bound);
            }
            PatternKind::Alias(inner, name) if !bound.in_alternative => {
                let (pattern, binder) = self.defined_alias(inner, name, span, bound);
                return (pattern, self.variable(binder, span));
            }
            PatternKind::Alias(inner, name) => {
                let (inner, value) = self.rebuild(inner, bound);
                let operands = vec![inner, self.bind(&name.text, name.span, bound)];
                return (self.fixed(Construct::Alias, operands, span), value);
            }
            PatternKind::Record(fields) => return self.rebuild_record(fields, span, bound),
            PatternKind::Or(alternatives) => {
                let parts = self.alternatives(alternatives, bound, Self::rebuild);
                (Some(Primitive::fixed(&mut self.kernel.types, Construct::Or, parts.len())), parts)
            }
            PatternKind::Tuple(parts) | PatternKind::List(parts) => {
                let construct = if matches!(pattern.kind, PatternKind::List(_)) {
                    Construct::List
                } else {
                    Construct::Tuple
                };
                (
                    Some(Primitive::fixed(&mut self.kernel.types, construct, parts.len())),
                    self.rebuild_all(parts, bound),
                )
            }
            PatternKind::Cons(head, tail) => (Some(self.cons()), self.rebuild_all([&**head, tail], bound)),
            PatternKind::Construct(name, argument) if super::rows::is_tag(name) => (
                Some(self.tag_signature(name, argument.is_some())),
                self.rebuild_all(argument.as_deref(), bound),
            ),
            PatternKind::Construct(name, argument) => {
                let signature = self.constructor(name);
                let arity = signature.as_ref().map_or(1, |signature| signature.operands.len());
                (signature, self.rebuild_all(constructor_arguments(argument.as_deref(), arity), bound))
            }
            _ => (None, Vec::new()),
        };
        let (patterns, values) = parts.into_iter().unzip();
        match signature {
            Some(signature) => {
                (self.primitive(signature.clone(), patterns, span), self.primitive(signature, values, span))
            }
            None => (self.hole(patterns, span), self.hole(values, span)),
        }
    }

    fn rebuild_all<'t>(
        &mut self,
        parts: impl IntoIterator<Item = &'t Pattern>,
        bound: &mut Bindings,
    ) -> Vec<Rebuilt> {
        parts.into_iter().map(|part| self.rebuild(part, bound)).collect()
    }

    /// The value is the matched record `with` its immutable fields rebuilt.
    fn rebuild_record(&mut self, fields: &[(Name, Pattern)], span: Span, bound: &mut Bindings) -> Rebuilt {
        let labels: Vec<_> = fields.iter().map(|(label, _)| label).collect();
        let Some(selection) = self.select(&labels, false) else {
            let (patterns, values) =
                self.rebuild_all(fields.iter().map(|(_, part)| part), bound).into_iter().unzip();
            return (self.hole(patterns, span), self.hole(values, span));
        };
        let mut replaced = Selection { record: selection.record.clone(), fields: Vec::new() };
        let (mut patterns, mut values) = (Vec::new(), Vec::new());
        for (field, (_, part)) in selection.fields.iter().zip(fields) {
            if field.mutable {
                patterns.push(self.pattern(part, bound));
            } else {
                let (pattern, value) = self.rebuild(part, bound);
                patterns.push(pattern);
                values.push(value);
                replaced.fields.push(field.clone());
            }
        }
        let pattern = self.primitive(pattern_signature(selection.signature()), patterns, span);
        if kept(&replaced).next().is_none() {
            return (pattern, self.primitive(replaced.signature(), values, span));
        }
        let (pattern, whole) = self.named(pattern, bound);
        values.insert(0, whole);
        let signature = self.update_signature(&replaced);
        (pattern, self.primitive(signature, values, span))
    }

    /// Gives what a pattern matches a name, if it has none, so that the value can refer to it.
    fn named(&mut self, pattern: NodeId, bound: &mut Bindings) -> Rebuilt {
        let span = self.kernel.nodes[pattern].span;
        if let Form::Bound(binder) = self.kernel.nodes[pattern].form {
            return (pattern, self.variable(binder, span));
        }
        let binder = self.binder("", span, bound.origin);
        bound.binders.push(binder);
        let operands = vec![pattern, self.add(Form::Bound(binder), span)];
        (self.fixed(Construct::Alias, operands, span), self.variable(binder, span))
    }
}
