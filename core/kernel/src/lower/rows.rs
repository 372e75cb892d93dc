//! Polymorphic variants and objects. [`TypeId::OBJECT`] says how their types are laid out.

use super::Lowering;
use super::definitions::Open;
use super::patterns::Bindings;
use super::type_expressions::Variables;
use crate::resolve::each_part;
use crate::sorting::SharedSort;
use crate::type_term::TypeConstructor;
use crate::{
    BinderId, Binding, Construct, DefinitionKind, ErrorKind, NodeId, Origin, Primitive, Span, TypeId,
    TypeTerm, TypeTermId, Word,
};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_syntax::tree::{
    self, Expr, Name, Object, PatternKind, RowBound, RowEntry, RowType, TypeExpr, TypeKind,
};

#[derive(Default)]
pub struct Rows {
    labels: FxHashMap<Word, TypeId>,
    mutable_variables: FxHashSet<BinderId>,
}

/// A method or a tag.
#[derive(Clone, Copy)]
pub struct Field {
    pub label: TypeId,
    pub argument: Option<TypeTermId>,
    pub is_required: bool,
}

pub fn is_tag(name: &Name) -> bool {
    name.text.starts_with('`')
}

/// Whether a written type has a row in it for which `test` holds.
pub fn has_row(ty: &TypeExpr, test: fn(&RowType) -> bool) -> bool {
    let mut found = false;
    each_part(&mut ty.clone(), &mut |part| found |= matches!(&part.kind, TypeKind::Row(row) if test(row)));
    found
}

impl Lowering<'_> {
    fn note_row(&mut self, span: Span) {
        self.kernel.first_row.get_or_insert(span);
        if !self.features.has_rows {
            let system = self.system.name();
            let message = format!(
                "The system `{system}` has no polymorphic variants and no objects. Use the system `hm`."
            );
            self.report(ErrorKind::Unsupported, span, message);
        }
    }

    /// The constructor of a tag, which has its backquote, or of a method.
    pub(super) fn row_label(&mut self, name: &str) -> TypeId {
        *self.rows.labels.entry(name.into()).or_insert_with(|| {
            let name = if name.starts_with('`') { name.into() } else { format!("#{name}") };
            self.kernel.types.constructors.add(TypeConstructor {
                name,
                is_row_label: true,
                ..Default::default()
            })
        })
    }

    /// With no `variable`, the row is exact.
    pub(super) fn row(
        &mut self,
        head: TypeId,
        variable: Option<TypeTermId>,
        mut fields: Vec<Field>,
    ) -> TypeTermId {
        let types = &mut self.kernel.types;
        fields.shared_sort_by_key(|field| &types.constructors[field.label].name);
        let mut arguments = vec![variable.unwrap_or_else(|| types.constant(TypeId::EXACT))];
        for Field { label, argument, is_required } in fields {
            let field = types.apply(label, argument.as_slice());
            arguments.push(if is_required { field } else { types.apply(TypeId::MAYBE, &[field]) });
        }
        types.apply(head, &arguments)
    }

    /// ``τ → [> `A of τ ]``. A pattern starts with this too, until [`Self::close_rows`] has seen its neighbours.
    pub(super) fn tag_signature(&mut self, name: &Name, has_argument: bool) -> Primitive {
        self.note_row(name.span);
        self.open_tag(&name.text, has_argument, true)
    }

    pub(super) fn open_tag(&mut self, name: &Word, has_argument: bool, is_required: bool) -> Primitive {
        let argument = has_argument.then(|| self.kernel.types.parameter(0));
        let variable = self.kernel.types.parameter(has_argument.into());
        let field = Field { label: self.row_label(name), argument, is_required };
        let row = self.row(TypeId::AT_LEAST, Some(variable), vec![field]);
        Primitive::new(Construct::Tag { name: name.clone(), closes: false }, argument.as_slice(), row)
    }

    pub(super) fn tag(&mut self, name: &Name, operands: Vec<NodeId>, span: Span) -> NodeId {
        let signature = self.tag_signature(name, !operands.is_empty());
        self.primitive(signature, operands, span)
    }

    /// `< m : τ; .. > → τ`
    pub(super) fn send(&mut self, object: &Expr, method: &Name, span: Span) -> NodeId {
        let object = self.expression(object);
        self.note_row(span);
        let [result, variable] = [0, 1].map(|index| self.kernel.types.parameter(index));
        let field = Field { label: self.row_label(&method.text), argument: Some(result), is_required: true };
        let row = self.row(TypeId::OBJECT, Some(variable), vec![field]);
        self.primitive(
            Primitive::new(Construct::Send(method.text.clone()), &[row], result),
            vec![object],
            span,
        )
    }

    /// Its variables are defined around it, and so is its own name, recursively. None of them is polymorphic.
    pub(super) fn object(&mut self, object: &Object, span: Span) -> NodeId {
        self.note_row(span);
        let mut open = Open::new();
        if !object.variables.is_empty() {
            self.instance_variables(&object.variables, span, &mut open);
        }
        let body = match object.this.as_ref().filter(|this| this.kind != PatternKind::Wildcard) {
            None => self.methods(&object.methods, span),
            Some(this) => {
                let id = self.start_definition(DefinitionKind::This, span);
                let mut bound = Bindings::new(Origin::Defined(id, 0));
                let pattern = self.whole_pattern(this, &mut bound);
                let Some(&binder) = bound.binders.first().filter(|_| bound.binders.len() == 1) else {
                    self.report(
                        ErrorKind::Unsupported,
                        this.span,
                        "Give the object one name here, as in `object (self)`.".into(),
                    );
                    return self.close(open, pattern, span.end);
                };
                open.push((id, self.names.scope));
                self.enter(&[binder]);
                let value = self.methods(&object.methods, span);
                self.kernel.definitions[id].recursive = true;
                self.add_binding(id, Binding::new(vec![binder], vec![pattern], value, span));
                self.variable(binder, this.span)
            }
        };
        let node = self.close(open, body, span.end);
        self.kernel.nodes[node].is_value &= object.variables.iter().all(|(is_mutable, _)| !is_mutable);
        node
    }

    fn instance_variables(&mut self, variables: &[(bool, tree::Binding)], span: Span, open: &mut Open) {
        let id = self.start_definition(DefinitionKind::InstanceVariables, span);
        self.require_distinct_members("variable", variables.iter().map(|(_, binding)| binding));
        for (index, (is_mutable, binding)) in (0..).zip(variables) {
            let mut bound = Bindings::new(Origin::Defined(id, index));
            let pattern = self.whole_pattern(&binding.pattern, &mut bound);
            let value = self.function(&binding.parameters, binding.annotation.as_ref(), &binding.value, None);
            self.rows.mutable_variables.extend(bound.binders.iter().filter(|_| *is_mutable));
            self.kernel.uses_references |= is_mutable;
            self.add_binding(id, Binding::new(bound.binders, vec![pattern], value, binding.span));
        }
        open.push((id, self.names.scope));
        self.enter(&self.kernel.definitions[id].binders().collect::<Vec<_>>());
    }

    fn methods(&mut self, methods: &[tree::Binding], span: Span) -> NodeId {
        self.require_distinct_members("method", methods.iter());
        let (mut fields, mut operands) = (Vec::new(), Vec::new());
        for (index, method) in (0..).zip(methods) {
            if let Some(TypeExpr { kind: TypeKind::Forall(..), span }) = method.annotation {
                self.report(
                    ErrorKind::Unsupported,
                    span,
                    "Typewalk does not support polymorphic methods.".into(),
                );
            }
            let (label, argument) =
                (self.row_label(&member_name(method)), Some(self.kernel.types.parameter(index)));
            fields.push(Field { label, argument, is_required: true });
            operands.push(self.function(&method.parameters, method.annotation.as_ref(), &method.value, None));
        }
        let types: Vec<_> = fields.iter().filter_map(|field| field.argument).collect();
        let row = self.row(TypeId::OBJECT, None, fields);
        self.primitive(
            Primitive::new(Construct::Object(methods.iter().map(member_name).collect()), &types, row),
            operands,
            span,
        )
    }

    fn require_distinct_members<'t>(
        &mut self,
        what: &str,
        mut members: impl Iterator<Item = &'t tree::Binding>,
    ) {
        let mut seen = FxHashSet::default();
        if let Some(twice) = members.find(|member| !seen.insert(member_name(member))) {
            let message = format!("This object has the {what} `{}` twice.", member_name(twice));
            self.report(ErrorKind::Declaration, twice.pattern.span, message);
        }
    }

    /// `x <- value`, inside an object.
    pub(super) fn set_variable(&mut self, name: &Name, value: &Expr, span: Span) -> NodeId {
        if self.known(&name.text).is_some_and(|binder| !self.rows.mutable_variables.contains(&binder)) {
            let message =
                format!("`{}` is not a `val mutable` of an object, so `<-` cannot set it.", name.text);
            self.report(ErrorKind::Declaration, name.span, message);
        }
        let operands = vec![self.name(&name.text, name.span), self.expression(value)];
        let (any, unit) = (self.kernel.types.parameter(0), self.kernel.types.constant(TypeId::UNIT));
        self.primitive(Primitive::new(Construct::SetVariable, &[any, any], unit), operands, span)
    }

    pub(super) fn row_type(&mut self, row: &RowType, span: Span, variables: &mut Variables) -> TypeTermId {
        self.note_row(span);
        let mut fields = Vec::new();
        for RowEntry { label, ty } in &row.entries {
            let argument = ty.as_ref().map(|ty| self.type_term(ty, variables));
            match (label, argument.zip(ty.as_ref())) {
                (Some(label), _) => {
                    fields.push(Field { label: self.row_label(&label.text), argument, is_required: true })
                }
                (None, Some((included, ty))) => fields.extend(self.included_tags(included, ty.span)),
                (None, None) => {}
            }
        }
        let (types, mut seen) = (&self.kernel.types, FxHashMap::default());
        let mut differs = None;
        fields.retain(|field| {
            let argument = field.argument.map(|it| types.expanded(it));
            let earlier = seen.insert(field.label, argument);
            differs = differs.or(earlier.filter(|&it| it != argument).map(|_| field.label));
            earlier.is_none()
        });
        if let Some(label) = differs {
            let name = types.constructors[label].name[1..].to_owned();
            return self.unknown(
                ErrorKind::Declaration,
                span,
                format!("This type has `{name}` twice, with different types."),
            );
        }
        let (head, is_open) = match &row.bound {
            RowBound::Object { is_open } => (TypeId::OBJECT, *is_open),
            RowBound::Exactly => (TypeId::AT_MOST, false),
            RowBound::AtLeast => (TypeId::AT_LEAST, true),
            RowBound::AtMost(tags) => {
                let required: FxHashSet<_> = tags.iter().map(|tag| self.row_label(&tag.text)).collect();
                if required.iter().any(|label| !seen.contains_key(label)) {
                    return self.unknown(
                        ErrorKind::Declaration,
                        span,
                        "Each tag after the `>` must also stand before it.",
                    );
                }
                fields.iter_mut().for_each(|field| field.is_required = required.contains(&field.label));
                (TypeId::AT_MOST, required.len() < fields.len())
            }
        };
        if is_open && matches!(variables, Variables::Parameters(_)) {
            let message = "This type leaves some tags or methods open, so it has a type variable that the declaration \
                does not bind. List them exactly, with no `[>`, `[<` or `..`.";
            return self.unknown(ErrorKind::Unbound, span, message);
        }
        let variable = is_open.then(|| self.type_variable("_", span, variables));
        self.row(head, variable, fields)
    }

    fn included_tags(&mut self, included: TypeTermId, span: Span) -> Vec<Field> {
        let (unfolded, exact) =
            (self.kernel.types.unfolded(included), self.kernel.types.constant(TypeId::EXACT));
        let types = &self.kernel.types;
        match types.type_term(unfolded) {
            TypeTerm::Apply(TypeId::AT_MOST, parts) if parts[0] == exact && self.affords(parts.len()) => {
                let field = |&part: &TypeTermId| match types.type_term(part) {
                    TypeTerm::Apply(label, argument) => {
                        Some(Field { label: *label, argument: argument.first().copied(), is_required: true })
                    }
                    _ => None,
                };
                parts[1..].iter().filter_map(field).collect()
            }
            _ => {
                let message = "Only a polymorphic variant type whose tags are known exactly can be included in another.";
                self.report(ErrorKind::Declaration, span, message.into());
                Vec::new()
            }
        }
    }
}

fn member_name(member: &tree::Binding) -> Word {
    if let PatternKind::Var(name) = &member.pattern.kind { name.clone() } else { Word::default() }
}
