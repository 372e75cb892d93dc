//! Läufer and Odersky's hidden types. A variable that is free in a constructor or a record is one more
//! parameter when a value is built. When one is opened, it becomes a new type constructor, applied to the
//! type's own parameters, so that an opened value stays polymorphic.
//!
//! A pattern opens afresh. A field access opens once for each path: a name, then immutable fields.

use super::Lowering;
use super::declarations::Record;
use super::records::{Selection, kept};
use crate::rich::subscript;
use crate::sorting::SharedSort;
use crate::type_term::TypeConstructor;
use crate::{
    BinderId, Binding, Construct, DefinitionId, DefinitionKind, Form, NodeId, Origin, Primitive, Span,
    TypeId, TypeTermId, Variance,
};
use rustc_hash::FxHashMap;
use std::ops::Range;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    root: BinderId,
    labels: Vec<String>,
}

#[derive(Default)]
pub struct Hidden {
    count: u32,
    /// The accesses that are paths.
    paths: FxHashMap<NodeId, Path>,
    /// For a path, a record type and one of its hidden variables, what that is.
    opened: FxHashMap<(Path, TypeTermId, u32), TypeId>,
    /// What was opened through each parameter, until its function takes it.
    pub through_parameter: FxHashMap<BinderId, Vec<TypeId>>,
}

impl Lowering<'_> {
    /// The parameters of some type terms that `whole`, the type that has them as parts, does not have.
    fn hidden_in(&self, whole: TypeTermId, parts: impl Iterator<Item = TypeTermId>) -> Range<u32> {
        let types = &self.kernel.types;
        types.parameters(whole)..parts.map(|part| types.parameters(part)).max().unwrap_or(0)
    }

    pub(super) fn hides(&self, whole: TypeTermId, parts: impl Iterator<Item = TypeTermId>) -> bool {
        !self.hidden_in(whole, parts).is_empty()
    }

    fn new_hidden_type(&mut self, by: String, opened_at: Option<Span>, arity: u32) -> TypeId {
        self.hidden.count += 1;
        self.kernel.types.constructors.add(TypeConstructor {
            name: format!("κ{}", subscript(self.hidden.count)),
            variance: vec![Variance::Invariant; arity as usize],
            hidden: Some(by),
            opened_at,
            ..Default::default()
        })
    }

    /// Replaces in some parts of `whole` each hidden variable that `opened` has a type for.
    fn reveal<'p>(
        &mut self,
        whole: TypeTermId,
        parts: impl Iterator<Item = &'p mut TypeTermId>,
        opened: &FxHashMap<u32, TypeId>,
    ) {
        let types = &mut self.kernel.types;
        let own: Vec<_> = (0..types.parameters(whole)).map(|index| types.parameter(index)).collect();
        for part in parts {
            if !types.effort.allows(own.len() + types.parameters(*part) as usize) {
                return;
            }
            let each = (0..types.parameters(*part)).map(|index| match opened.get(&index) {
                Some(&head) => types.apply(head, &own),
                None => types.parameter(index),
            });
            let arguments: Vec<_> = each.collect();
            *part = types.substitute(*part, &arguments);
        }
    }

    /// A pattern's signature, with a new type for each hidden variable.
    pub(super) fn opened_signature(
        &mut self,
        mut signature: Primitive,
        (by, span): (&str, Span),
        opens: &mut Vec<TypeId>,
    ) -> Primitive {
        let hidden = self.hidden_in(signature.result, signature.operands.iter().flatten().copied());
        if hidden.is_empty() || !self.affords(hidden.end as usize) {
            return signature;
        }
        let used = self.kernel.types.parameters_in(signature.operands.iter().flatten().copied());
        let mut opened = FxHashMap::default();
        for index in hidden.clone().filter(|index| used.contains(index)) {
            opens.push(*opened.entry(index).or_insert(self.new_hidden_type(
                by.into(),
                Some(span),
                hidden.start,
            )));
        }
        self.reveal(signature.result, signature.operands.iter_mut().flatten(), &opened);
        signature
    }

    /// The hidden variables that an access must take from the record: all in the fields that it reads or
    /// writes; for `with`, those that the kept fields share with the new ones.
    fn needed(&self, selection: &Selection, updates: bool) -> Vec<u32> {
        let types = &self.kernel.types;
        let mut needed = types.parameters_in(selection.fields.iter().map(|field| field.type_term));
        if updates {
            let kept = types.parameters_in(kept(selection).map(|field| field.type_term));
            needed.retain(|index| kept.contains(index));
        }
        let mut needed: Vec<_> = needed
            .into_iter()
            .filter(|&index| index >= types.parameters(selection.record.type_term))
            .collect();
        needed.shared_sort();
        needed
    }

    /// Lowers an access to the record `operands[0]` by `lower`, once the fields have their opened types.
    /// A record that is no path is opened by this access alone.
    pub(super) fn access(
        &mut self,
        mut selection: Selection,
        updates: bool,
        mut operands: Vec<NodeId>,
        span: Span,
        lower: impl FnOnce(&mut Self, &Selection, Vec<NodeId>) -> NodeId,
    ) -> NodeId {
        if !self.features.has_existentials {
            return lower(self, &selection, operands);
        }
        let needed = self.needed(&selection, updates);
        let mut unpacking = None;
        if !needed.is_empty() && self.path(operands[0]).is_none() {
            let (definition, name) = self.unpack(operands[0]);
            (unpacking, operands[0]) = (Some(definition), name);
        }
        let path = self.path(operands[0]);
        if let Some(path) = &path {
            let opened = needed
                .into_iter()
                .map(|index| (index, self.opened_through(path, &selection.record, index)))
                .collect();
            self.reveal(
                selection.record.type_term,
                selection.fields.iter_mut().map(|field| &mut field.type_term),
                &opened,
            );
        }
        let is_step = !updates && operands.len() == 1 && !selection.fields[0].mutable;
        let node = lower(self, &selection, operands);
        if let Some(mut path) = path.filter(|_| is_step) {
            path.labels.push(selection.fields[0].label.to_string());
            self.hidden.paths.insert(node, path);
        }
        unpacking.map_or(node, |definition| self.add(Form::Let(definition, vec![node]), span))
    }

    fn path(&self, node: NodeId) -> Option<Path> {
        match &self.kernel.nodes[node].form {
            Form::Var(root) if !matches!(self.kernel.binders[*root].origin, Origin::Inner { .. }) => {
                Some(Path { root: *root, labels: Vec::new() })
            }
            Form::Primitive(signature, operands)
                if self.kernel.primitives[*signature].construct == Construct::Annotation =>
            {
                self.path(operands[0])
            }
            _ => self.hidden.paths.get(&node).cloned(),
        }
    }

    /// Gives a record a name that the program cannot use, and makes a use of it.
    fn unpack(&mut self, value: NodeId) -> (DefinitionId, NodeId) {
        let span = self.kernel.nodes[value].span;
        let id = self.start_definition(DefinitionKind::Unpack, span);
        let binder = self.binder("", span, Origin::Defined(id, 0));
        self.add_binding(id, Binding::new(vec![binder], Vec::new(), value, span));
        (id, self.variable(binder, span))
    }

    fn opened_through(&mut self, path: &Path, record: &Record, index: u32) -> TypeId {
        let key = (path.clone(), record.type_term, index);
        if let Some(&head) = self.hidden.opened.get(&key) {
            return head;
        }
        let root = &self.kernel.binders[path.root];
        let (origin, name) = (root.origin, if root.name.is_empty() { &record.name } else { &root.name });
        let opened_at = root.name.is_empty().then_some(root.span);
        let by = std::iter::once(name.as_str())
            .chain(path.labels.iter().map(String::as_str))
            .collect::<Vec<_>>()
            .join(".");
        let head = self.new_hidden_type(by, opened_at, self.kernel.types.parameters(record.type_term));
        match origin {
            Origin::Parameter => self.hidden.through_parameter.entry(path.root).or_default().push(head),
            Origin::Defined(definition, _) => self.kernel.definitions[definition].opens.push(head),
            // Its scope is the whole program.
            _ => {}
        }
        self.hidden.opened.insert(key, head);
        head
    }
}
