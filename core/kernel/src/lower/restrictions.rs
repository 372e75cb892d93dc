//! Types whose values a program may not use freely: private types, and the records of `C of { … }`.

use super::Lowering;
use super::declarations::parameter_names;
use super::type_expressions::Variables;
use crate::arena::ids;
use crate::{BinderId, Construct, DefinitionKind, ErrorKind, Form, NodeId, Place, TypeId, TypeTermId};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_syntax::tree::{TypeBody, TypeDeclaration};

#[derive(Default)]
pub struct Restrictions {
    /// With what it stands for, if it is an abbreviation.
    pub private: FxHashMap<TypeId, Option<TypeTermId>>,
    pub inline: FxHashSet<TypeId>,
    /// The names that stand for an inline record.
    binders: FxHashSet<BinderId>,
}

impl Lowering<'_> {
    /// A private abbreviation is an abstract type.
    pub(super) fn declare_private(&mut self, recursive: bool, declarations: &[TypeDeclaration]) {
        let mut public = declarations.to_vec();
        for declaration in public.iter_mut().filter(|it| matches!(it.body, TypeBody::Private(_))) {
            declaration.body = match declaration.body.public() {
                TypeBody::Abbreviation(_) => TypeBody::Abstract,
                members => members.clone(),
            };
        }
        self.declare_types(recursive, &public);
        for declaration in declarations {
            let manifest = match &declaration.body {
                TypeBody::Private(inner) => {
                    if let TypeBody::Abbreviation(ty) = &**inner {
                        Some(ty)
                    } else {
                        None
                    }
                }
                _ => continue,
            };
            let manifest = manifest
                .map(|ty| self.type_term(ty, &mut Variables::Parameters(&parameter_names(declaration))));
            let head = self.head(self.declared.types[&declaration.name.text].body);
            self.restrictions.private.extend(head.map(|head| (head, manifest)));
        }
    }

    /// Looks through the nodes from `first` on.
    pub(super) fn check_restrictions(&mut self, first: NodeId) {
        if self.restrictions.private.is_empty() && self.restrictions.inline.is_empty() {
            return;
        }
        for node in ids(first..self.kernel.nodes.next_id()) {
            if let Form::Bound(binder) = self.kernel.nodes[node].form
                && self.wants_inline(node)
            {
                self.restrictions.binders.insert(binder);
            }
        }
        for node in ids(first..self.kernel.nodes.next_id()) {
            if let Some(message) = self.private_use(node).or_else(|| self.inline_use(node)) {
                return self.report(ErrorKind::Mismatch, self.kernel.nodes[node].span, message);
            }
        }
    }

    fn private_use(&self, node: NodeId) -> Option<String> {
        let Form::Primitive(signature, _) = self.kernel.nodes[node].form else { return None };
        let signature = &self.kernel.primitives[signature];
        let (ty, verb) = match signature.construct {
            Construct::Constructor(_) | Construct::Record { .. } => (signature.result, "made"),
            Construct::SetField(_) => (signature.operands[0]?, "changed"),
            _ => return None,
        };
        let head = self.head(ty).filter(|head| {
            self.restrictions.private.contains_key(head) && !self.is_written_as_pattern(node)
        })?;
        let name = &self.kernel.types.constructors[head].name;
        Some(format!("The type `{name}` is private. Its values can be taken apart here, but not {verb}."))
    }

    /// The value of an alias is its pattern over again.
    fn is_written_as_pattern(&self, mut node: NodeId) -> bool {
        while let Place::Operand(parent, _) = self.kernel.nodes[node].place {
            node = parent;
        }
        self.kernel.is_pattern(node)
            || matches!(self.kernel.nodes[node].place, Place::Value(id, _) if self.kernel.definitions[id].kind == DefinitionKind::Alias)
    }

    fn is_inline(&self, ty: TypeTermId) -> bool {
        self.head(ty).is_some_and(|head| self.restrictions.inline.contains(&head))
    }

    /// Whether a node stands where only an inline record can: under its constructor, or before one of its fields.
    fn wants_inline(&self, mut node: NodeId) -> bool {
        while let Place::Operand(parent, index) = self.kernel.nodes[node].place
            && let Form::Primitive(signature, _) = self.kernel.nodes[parent].form
        {
            let signature = &self.kernel.primitives[signature];
            if !matches!(signature.construct, Construct::Alias | Construct::Or) {
                return signature
                    .operands
                    .get(index as usize)
                    .copied()
                    .flatten()
                    .is_some_and(|ty| self.is_inline(ty));
            }
            node = parent;
        }
        false
    }

    fn inline_use(&self, node: NodeId) -> Option<String> {
        let is_inline = match self.kernel.nodes[node].form {
            Form::Var(binder) => self.restrictions.binders.contains(&binder),
            Form::Bound(_) => return None,
            Form::Primitive(signature, _) => match &self.kernel.primitives[signature] {
                it if matches!(
                    it.construct,
                    Construct::Wildcard | Construct::Alias | Construct::Or | Construct::Hole
                ) =>
                {
                    return None;
                }
                it => matches!(it.construct, Construct::Record { .. }) && self.is_inline(it.result),
            },
            _ => false,
        };
        let message = match (is_inline, self.wants_inline(node)) {
            (true, false) => {
                "This is the inline record of a constructor, so it cannot stand by \
                 itself. Use its fields, or put it under its constructor."
            }
            (false, true) => {
                "An inline record is needed here. That is written out in braces, or \
                 is a name that a pattern such as `C r` binds."
            }
            _ => return None,
        };
        Some(message.into())
    }
}
