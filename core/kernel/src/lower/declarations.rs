//! Declarations of types and exceptions.

use super::Lowering;
use super::polymorphic_fields::own_variables;
use super::type_expressions::Variables;
use crate::ErrorKind;
use crate::flat_name::is_inline_record;
use crate::type_term::{Member, TypeConstructor};
use crate::{Origin, TypeId, TypeTerm, TypeTermId, Variance, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use typewalk_syntax::tree::{
    ConstructorDeclaration, Name, PhraseKind, Sign, TypeBody, TypeDeclaration, TypeExpr, TypeKind,
};

#[derive(Default)]
pub struct Declared {
    pub types: FxHashMap<Word, NamedType>,
    pub prelude_types: FxHashMap<Word, NamedType>,
    /// The declared types that can serve as units.
    pub units: FxHashSet<TypeTermId>,
    /// For each name, everything that has it, the latest last.
    pub constructors: FxHashMap<Word, Vec<Rc<Constructor>>>,
    pub classes: FxHashMap<Word, TypeId>,
    pub labels: FxHashMap<Word, Vec<Rc<Record>>>,
    /// For each name that a module of the program has for a member: its first flat name, and whether it has more.
    pub in_modules: FxHashMap<Word, (Word, bool)>,
    pub has_polymorphic_fields: bool,
}

#[derive(Clone, Copy)]
pub struct NamedType {
    pub arity: usize,
    pub body: TypeTermId,
    /// The same without its own name, if it is an abbreviation.
    right_hand_side: TypeTermId,
}

impl NamedType {
    pub fn new(arity: usize, body: TypeTermId) -> NamedType {
        NamedType { arity, body, right_hand_side: body }
    }
}

pub struct Constructor {
    pub arguments: Vec<TypeTermId>,
    pub result: TypeTermId,
    /// That each `''a` among its type's parameters admits equality.
    pub requires: Vec<TypeTermId>,
}

pub struct Record {
    pub name: Word,
    pub type_term: TypeTermId,
    pub fields: Vec<Field>,
    /// Where each label is among the fields.
    pub positions: FxHashMap<Word, usize>,
}

#[derive(Clone)]
pub struct Field {
    pub label: Word,
    pub type_term: TypeTermId,
    pub mutable: bool,
    /// Those that it is polymorphic in, each with its number as a parameter.
    pub variables: Vec<(Word, usize)>,
}

/// A part of a new type, and the position that it stands in.
type Part = (TypeTermId, Variance);

impl Lowering<'_> {
    pub(super) fn declare_prelude(&mut self) {
        let last = if self.language.has_sums { TypeId::SUM } else { TypeId::FORMAT };
        for head in (TypeId::INT.0..=last.0).map(TypeId) {
            let TypeConstructor { name, variance, .. } = self.kernel.types.constructors[head].clone();
            let named = self.applied_to_parameters(head, variance.len());
            self.declared.types.insert(name.into(), named);
        }
        self.declare_formats();
        for phrase in &self.prelude.declarations {
            match &phrase.kind {
                PhraseKind::Types { recursive, declarations } => self.declare_types(*recursive, declarations),
                PhraseKind::Exception(constructor) => self.declare_exception(constructor),
                _ => {}
            }
        }
        if self.features.has_subtyping {
            for (name, head) in [("⊤", TypeId::TOP), ("⊥", TypeId::BOTTOM)] {
                let named = self.applied_to_parameters(head, 0);
                self.declared.types.insert(name.into(), named);
            }
        }
        self.kernel.types.option = self.declared.types.get("option").and_then(|it| self.head(it.body));
        self.declared.prelude_types = self.declared.types.clone();
        self.declare_prelude_classes();
        if self.language.semantics.has_sorts {
            self.declare_sorts();
        }
    }

    fn applied_to_parameters(&mut self, head: TypeId, arity: usize) -> NamedType {
        let parameters: Vec<_> = (0..arity as u32).map(|index| self.kernel.types.parameter(index)).collect();
        NamedType::new(arity, self.kernel.types.apply(head, &parameters))
    }

    pub(super) fn declare_exception(&mut self, constructor: &ConstructorDeclaration) {
        let result = self.kernel.types.constant(TypeId::EXN);
        self.declare_constructor(constructor, &[], result);
    }

    fn declare_constructor(
        &mut self,
        declaration: &ConstructorDeclaration,
        parameters: &[&str],
        result: TypeTermId,
    ) -> Vec<TypeTermId> {
        let arguments = self.parts(declaration.arguments.iter(), parameters);
        let argument = match arguments[..] {
            [] => None,
            [only] => Some(only),
            _ => Some(self.kernel.types.apply(TypeId::TUPLE, &arguments)),
        };
        self.kernel.types.add_member(&declaration.name.text, Member { owner: result, content: argument });
        self.note_member(&declaration.name.text);
        if declaration.name.text.contains(['[', ':']) && !self.has_sorts() {
            self.keep_lists(&declaration.name.text);
        }
        let requires = self.sorts_of(parameters.iter().copied());
        let constructor = Rc::new(Constructor { arguments: arguments.clone(), result, requires });
        self.declared.constructors.entry(declaration.name.text.clone()).or_default().push(constructor);
        arguments
    }

    /// Beside a program's own `[]` or `( :: )`, those of `list` can still be meant.
    fn keep_lists(&mut self, flat: &Word) {
        let cons = self.cons();
        for name in ["[]".into(), "::".into(), flat.clone()] {
            let arguments = cons.operands.iter().flatten().copied().filter(|_| name.contains(':')).collect();
            self.declared.constructors.entry(name).or_insert(vec![Rc::new(Constructor {
                arguments,
                result: cons.result,
                requires: Vec::new(),
            })]);
        }
    }

    /// The types of a constructor's arguments or a record's fields, where a free variable may be hidden.
    pub(super) fn parts<'t>(
        &mut self,
        written: impl Iterator<Item = &'t TypeExpr>,
        parameters: &[&str],
    ) -> Vec<TypeTermId> {
        let mut variables = match self.features.has_existentials {
            true => Variables::Quantified(parameters.iter().map(|&name| name.into()).collect()),
            false => Variables::Parameters(parameters),
        };
        let parts = written.map(|ty| self.type_term(ty, &mut variables)).collect();
        self.names.abbreviations.clear();
        parts
    }

    /// Whether an abbreviation may mention itself: in the system `recursive`, or inside a row.
    fn may_loop(&self, ty: &TypeExpr) -> bool {
        self.features.has_recursive_types || super::rows::has_row(ty, |_| true)
    }

    fn right_hand_side(
        &mut self,
        declaration: &TypeDeclaration,
        ty: &TypeExpr,
        may_loop: bool,
    ) -> TypeTermId {
        let body = self.looping(declaration.span, |lowering, itself| {
            if may_loop {
                let named = NamedType::new(declaration.parameters.len(), itself);
                lowering.declared.types.insert(declaration.name.text.clone(), named);
            }
            lowering.type_term(ty, &mut Variables::Parameters(&parameter_names(declaration)))
        });
        self.names.abbreviations.clear();
        body
    }

    pub(super) fn declare_types(&mut self, recursive: bool, declarations: &[TypeDeclaration]) {
        if declarations.iter().any(|it| matches!(it.body, TypeBody::Private(_))) {
            return self.declare_private(recursive, declarations);
        }
        self.require_distinct("type", declarations.iter().map(|declaration| &declaration.name));
        let mut named = Vec::new();
        let mut new_types = Vec::new();
        for declaration in declarations {
            let parameters = declaration.parameters.iter().map(|parameter| &parameter.name);
            self.require_distinct("type parameter", parameters.filter(|name| name.text != "_"));
            let (name, mut generation) = (&declaration.name, 0);
            if self.declared.types.contains_key(&name.text) {
                let offsets = self.kernel.types.redeclarations.entry(name.text.clone()).or_default();
                offsets.push(name.span.start);
                generation = offsets.len();
            }
            if !matches!(declaration.body, TypeBody::Abbreviation(_)) {
                let constructor = TypeConstructor { generation, ..type_constructor(declaration) };
                let head = self.kernel.types.constructors.add(constructor);
                let this = self.applied_to_parameters(head, declaration.parameters.len());
                named.push((declaration.name.text.clone(), this));
                new_types.push((declaration, head, this.body));
            }
        }
        self.declare_dimensions((recursive, declarations), &new_types);
        if recursive {
            self.declared.types.extend(named.drain(..));
        }
        let mut abbreviations = Vec::new();
        for (declaration, ty) in self.abbreviations_in_order(recursive, declarations) {
            let body = match ty {
                Some(ty) => self.right_hand_side(declaration, ty, recursive && self.may_loop(ty)),
                None => self.kernel.types.intern(TypeTerm::Unknown),
            };
            abbreviations.push((declaration, body));
            let plain = NamedType::new(declaration.parameters.len(), body);
            let body = self.under_its_name(declaration, body);
            named.push((declaration.name.text.clone(), NamedType { body, ..plain }));
            if recursive {
                self.declared.types.extend(named.drain(..));
            }
        }
        // As in OCaml, a name that several types of one group declare belongs to the first.
        let parts: Vec<_> = new_types
            .iter()
            .rev()
            .map(|&(declaration, head, type_term)| (head, self.declare_body(declaration, type_term)))
            .collect();
        self.declared.types.extend(named);
        self.kernel.types.settle_variance(&parts);
        if self.has_sorts() {
            self.settle_equality(&parts);
        }
        let is_signed = |it: &TypeDeclaration| it.parameters.iter().any(|parameter| parameter.sign.is_some());
        let all = new_types
            .iter()
            .map(|&(declaration, _, type_term)| (declaration, type_term))
            .chain(abbreviations);
        all.filter(|(it, _)| is_signed(it))
            .for_each(|(declaration, type_term)| self.check_signs(declaration, type_term));
    }

    /// What a use of an abbreviation is. One that ignores a parameter is shown expanded, since inference keeps
    /// nothing of that argument.
    fn under_its_name(&mut self, declaration: &TypeDeclaration, body: TypeTermId) -> TypeTermId {
        let (types, arity) = (&mut self.kernel.types, declaration.parameters.len());
        let is_shown = if self.features.has_dimensions {
            arity == 0 && !self.declared.units.contains(&body)
        } else {
            !self.features.has_subtyping
                && !self.features.is_explicit
                && types.parameters_in([body]).len() == arity
        };
        if !is_shown {
            return body;
        }
        let generation = types.redeclarations.get(&declaration.name.text).map_or(0, Vec::len);
        let name = types.constructors.add(TypeConstructor { generation, ..type_constructor(declaration) });
        let parameters = (0..arity as u32).map(|index| types.parameter(index)).collect();
        types.abbreviated((name, parameters), body)
    }

    /// From here on, an abbreviation is shown as what it stands for.
    pub(super) fn unname(&mut self, name: &str) {
        if let Some(named) = self.declared.types.get_mut(name) {
            named.body = named.right_hand_side;
        }
    }

    pub(super) fn check_signs(&mut self, declaration: &TypeDeclaration, type_term: TypeTermId) {
        let mut variance = vec![Variance::Unused; declaration.parameters.len()];
        self.kernel.types.note_variance(type_term, Variance::Covariant, &mut variance);
        for (parameter, variance) in declaration.parameters.iter().zip(variance) {
            let claim = match (parameter.sign, variance) {
                (None, _) | (_, Variance::Unused) => continue,
                (Some(Sign::Plus), Variance::Covariant) | (Some(Sign::Minus), Variance::Contravariant) => {
                    continue;
                }
                (Some(Sign::Plus), _) => "covariant",
                (Some(Sign::Minus), _) => "contravariant",
            };
            let name = &parameter.name;
            let message = format!("`{}` is marked {claim}, but this type does not use it so.", name.text);
            self.report(ErrorKind::Declaration, name.span, message);
        }
    }

    fn declare_body(&mut self, declaration: &TypeDeclaration, type_term: TypeTermId) -> Vec<Part> {
        let parameters = parameter_names(declaration);
        match &declaration.body {
            TypeBody::Variant(constructors) => {
                self.require_distinct(
                    "constructor",
                    constructors.iter().map(|constructor| &constructor.name),
                );
                let arguments = constructors
                    .iter()
                    .flat_map(|each| self.declare_constructor(each, &parameters, type_term));
                arguments.map(|argument| (argument, Variance::Covariant)).collect()
            }
            TypeBody::Record(written) => {
                self.require_distinct("field", written.iter().map(|field| &field.name));
                let type_terms = self.field_types(written, &parameters);
                let (is_polymorphic, mut numbers) =
                    (self.has_polymorphic_fields(written), parameters.len()..);
                self.declared.has_polymorphic_fields |= is_polymorphic;
                let is_inline = is_inline_record(&declaration.name.text);
                self.restrictions.inline.extend(self.head(type_term).filter(|_| is_inline));
                let fields = written.iter().zip(type_terms).map(|(field, type_term)| Field {
                    label: field.name.text.clone(),
                    type_term,
                    mutable: field.mutable,
                    variables: own_variables(field)
                        .iter()
                        .filter(|_| is_polymorphic)
                        .map(|it| it.text.clone())
                        .zip(&mut numbers)
                        .collect(),
                });
                let positions = written.iter().enumerate().map(|(at, field)| (field.name.text.clone(), at));
                let (fields, positions) = (fields.collect(), positions.rev().collect());
                let record =
                    Rc::new(Record { name: declaration.name.text.clone(), type_term, fields, positions });
                for field in &record.fields {
                    self.kernel.types.add_member(
                        &field.label,
                        Member { owner: type_term, content: Some(field.type_term) },
                    );
                    self.note_member(&field.label);
                    // Where nothing is known of its type, a label is not that of an inline record.
                    let records = self.declared.labels.entry(field.label.clone()).or_default();
                    records.insert(if is_inline { 0 } else { records.len() }, record.clone());
                }
                let position =
                    |field: &Field| if field.mutable { Variance::Invariant } else { Variance::Covariant };
                record.fields.iter().map(|field| (field.type_term, position(field))).collect()
            }
            TypeBody::Isomorphic(ty) => {
                let unfolded = self.right_hand_side(declaration, ty, false);
                for (verb, from, to) in [("fold", unfolded, type_term), ("unfold", type_term, unfolded)] {
                    let origin =
                        Origin::Declared { scheme: self.kernel.types.arrow(from, to), prelude: false };
                    let binder = self.binder(
                        &format!("{verb}_{}", declaration.name.text),
                        declaration.name.span,
                        origin,
                    );
                    self.enter(&[binder]);
                }
                vec![(unfolded, Variance::Covariant)]
            }
            TypeBody::Abstract
            | TypeBody::Abbreviation(_)
            | TypeBody::Private(_)
            | TypeBody::Reexport(..) => Vec::new(),
        }
    }

    /// Each abbreviation after those that it mentions. One on a cycle has no right-hand side.
    fn abbreviations_in_order<'t>(
        &mut self,
        recursive: bool,
        declarations: &'t [TypeDeclaration],
    ) -> Vec<(&'t TypeDeclaration, Option<&'t TypeExpr>)> {
        let abbreviation = |declaration: &'t TypeDeclaration| match &declaration.body {
            TypeBody::Abbreviation(ty) => Some((declaration, ty)),
            _ => None,
        };
        let all: Vec<_> = declarations.iter().filter_map(abbreviation).collect();
        let by_name: FxHashMap<_, _> =
            all.iter().enumerate().map(|(at, (each, _))| (&*each.name.text, at)).collect();
        let (mut started, mut finished) = (vec![false; all.len()], vec![false; all.len()]);
        let mut pending: Vec<_> = (0..all.len()).rev().map(|index| (index, false)).collect();
        let mut ordered = Vec::new();
        while let Some((index, ready)) = pending.pop() {
            let (declaration, ty) = all[index];
            if finished[index] {
                continue;
            }
            if ready || started[index] {
                if !ready && self.may_loop(ty) {
                    let message = "Abbreviations that are defined in terms of each other are not \
                                   supported. Write one of them out inside the other.";
                    self.report(ErrorKind::Unsupported, declaration.span, message.into());
                } else if !ready {
                    let name = &declaration.name.text;
                    let message = format!(
                        "The abbreviation `{name}` is defined in terms of itself, so it would stand for an \
                         infinite type. Only a variant or a record can be recursive, except in the system `recursive`."
                    );
                    self.report(ErrorKind::Declaration, declaration.span, message);
                }
                finished[index] = true;
                ordered.push((declaration, ready.then_some(ty)));
                continue;
            }
            started[index] = true;
            pending.push((index, true));
            if recursive {
                let may_loop = self.may_loop(ty);
                let must_precede = |&&used: &&usize| used != index || !may_loop;
                each_type_name(ty, &mut |name| {
                    pending.extend(by_name.get(name).filter(must_precede).map(|&used| (used, false)))
                });
            }
        }
        ordered
    }

    fn require_distinct<'t>(&mut self, what: &str, names: impl Iterator<Item = &'t Name>) {
        let mut seen = FxHashSet::default();
        if let Some(name) = names.into_iter().find(|name| !seen.insert(&name.text)) {
            let message = format!("The {what} `{}` appears twice in this declaration.", name.text);
            self.report(ErrorKind::Declaration, name.span, message);
        }
    }
}

pub fn parameter_names(declaration: &TypeDeclaration) -> Vec<&str> {
    declaration.parameters.iter().map(|parameter| &*parameter.name.text).collect()
}

/// Nothing is known of an abstract type, so it may be mutable unless it is marked covariant.
fn type_constructor(declaration: &TypeDeclaration) -> TypeConstructor {
    let variance = declaration.parameters.iter().map(|parameter| match (&declaration.body, parameter.sign) {
        (TypeBody::Abstract, Some(Sign::Plus)) => Variance::Covariant,
        (TypeBody::Abstract, Some(Sign::Minus)) => Variance::Contravariant,
        (TypeBody::Abstract, _) => Variance::Unknown,
        _ => Variance::Unused,
    });
    let variance: Vec<_> = variance.collect();
    let mutable = match &declaration.body {
        TypeBody::Record(fields) => fields.iter().any(|field| field.mutable),
        _ => variance.contains(&Variance::Unknown),
    };
    let name = crate::resolve::shown(&declaration.name.text).into();
    let mut constructor = TypeConstructor { name, variance, mutable, ..Default::default() };
    match &declaration.body {
        TypeBody::Variant(all) => {
            constructor.variants = all.iter().map(|it| (it.name.text.clone(), it.arguments.len())).collect();
        }
        TypeBody::Record(all) => constructor.fields = all.iter().map(|it| it.name.text.clone()).collect(),
        _ => {}
    }
    constructor
}

fn each_type_name(ty: &TypeExpr, visit: &mut dyn FnMut(&str)) {
    match &ty.kind {
        TypeKind::Var(_) | TypeKind::Any | TypeKind::Dimension(_) => {}
        TypeKind::Arrow(from, to) | TypeKind::Intersection(from, to) => {
            [from, to].into_iter().for_each(|side| each_type_name(side, visit))
        }
        TypeKind::Tuple(parts) => parts.iter().for_each(|part| each_type_name(part, visit)),
        TypeKind::Apply(name, parts) => {
            visit(&name.text);
            parts.iter().for_each(|part| each_type_name(part, visit));
        }
        TypeKind::Record(fields) => fields.iter().for_each(|(_, field)| each_type_name(field, visit)),
        TypeKind::Row(row) => {
            row.entries.iter().flat_map(|entry| &entry.ty).for_each(|it| each_type_name(it, visit))
        }
        TypeKind::Inline(fields) => fields.iter().for_each(|field| each_type_name(&field.ty, visit)),
        TypeKind::Given(_, body)
        | TypeKind::Labelled(_, body)
        | TypeKind::Alias(body, _)
        | TypeKind::Mu(_, body)
        | TypeKind::Forall(_, body)
        | TypeKind::Exists(_, body) => each_type_name(body, visit),
    }
}
