//! Declarations of data types, synonyms and classes.

use super::Haskell;
use super::dependencies::components;
use super::kinds::STAR;
use super::types::{Meaning, NamedType};
use crate::sorting::SharedSort;
use crate::type_term::TypeConstructor;
use crate::{BinderId, Origin, Phrase, Predicate, Span, TypeId, TypeTermId, Variance, Word};
use rustc_hash::FxHashMap;
use std::rc::Rc;
use typewalk_syntax::haskell::tree::{
    self, Associativity, Declaration, Fixity, Type, TypeBody, TypeDeclaration, written_context,
};
use typewalk_syntax::tree::Name;

/// The library's classes that keep a variable from having a default.
const NOT_STANDARD: [&str; 8] =
    ["Bits", "Arrow", "Exception", "Random", "RandomGen", "Arbitrary", "CoArbitrary", "Testable"];

pub struct Constructor {
    pub name: Word,
    pub fields: Vec<Field>,
    pub result: TypeTermId,
    /// Whether its type has no other.
    pub is_alone: bool,
}

#[derive(Clone)]
pub struct Field {
    pub selector: Option<BinderId>,
    pub ty: TypeTermId,
    pub is_strict: bool,
}

/// The types and constraints that a declaration is written with.
fn written_types(declared: &TypeDeclaration) -> Vec<&Type> {
    match &declared.body {
        TypeBody::Synonym(ty) => vec![ty],
        TypeBody::Data { constructors, .. } => {
            constructors.iter().flat_map(|constructor| &constructor.fields).map(|field| &field.ty).collect()
        }
        TypeBody::Class { superclasses, declarations } => {
            let schemes = declarations
                .iter()
                .filter_map(|it| if let Declaration::Signature(_, it) = it { Some(it) } else { None });
            schemes.flat_map(|scheme| scheme.context.iter().chain([&scheme.ty])).chain(superclasses).collect()
        }
    }
}

impl<'t> Haskell<'t> {
    pub(super) fn declare_types(&mut self, declarations: &[&'t Declaration]) {
        let first = self.named_types.len();
        for declaration in declarations {
            if let Declaration::Type(declared) = declaration {
                self.name_type(declared);
                self.end_phrase(declared.span, None);
            }
        }
        let all: Vec<_> = self.named_types[first..].iter().map(|named| named.declaration).collect();
        let uses: Vec<_> =
            all.iter().map(|declared| self.mentioned(written_types(declared), first)).collect();
        for group in components(&uses) {
            group.iter().for_each(|index| self.named_types[first + index].kind = self.kinds.fresh());
            for index in group {
                self.infer_kind(all[index], self.named_types[first + index].kind);
                self.end_phrase(all[index].span, None);
            }
            self.kinds.default_to_star();
        }
        // A synonym follows those that it mentions, and a class its superclasses.
        let needs = all.iter().map(|declared| match &declared.body {
            TypeBody::Synonym(ty) => self.mentioned(vec![ty], first),
            TypeBody::Class { superclasses, .. } => self.mentioned(superclasses.iter().collect(), first),
            TypeBody::Data { .. } => Vec::new(),
        });
        for index in components(&needs.collect::<Vec<_>>()).concat() {
            let parameters: Vec<_> = all[index].parameters.iter().collect();
            match &all[index].body {
                TypeBody::Synonym(ty) => {
                    let body = self.closed_term(ty, &parameters);
                    let body = self.under_its_name(all[index], body);
                    self.named_types[first + index].meaning = Meaning::Synonym(Some(body));
                }
                TypeBody::Class { superclasses, .. } => {
                    self.declare_superclasses(first + index, superclasses)
                }
                TypeBody::Data { .. } => {}
            }
            self.end_phrase(all[index].span, None);
        }
        for (index, declared) in (first..).zip(all) {
            let members = match &declared.body {
                TypeBody::Data { constructors, .. } => self.declare_constructors(index, constructors),
                TypeBody::Class { declarations, .. } if !self.in_library => {
                    self.declare_methods(index, declarations)
                }
                _ => Vec::new(),
            };
            let kernel = &mut self.base.kernel;
            if !members.is_empty() && self.base.fault.is_none() && !self.in_library {
                kernel.classes.members.insert(kernel.phrases.len(), members);
                kernel.phrases.push(Phrase {
                    span: declared.span,
                    definition: None,
                    assumes: Vec::new(),
                    fault: None,
                });
            }
            self.end_phrase(declared.span, None);
        }
    }

    /// A synonym keeps its name in the types that it is part of, unless it ignores a parameter.
    fn under_its_name(&mut self, declared: &TypeDeclaration, body: TypeTermId) -> TypeTermId {
        let parameters = self.parameters(0..declared.parameters.len());
        let types = &mut self.base.kernel.types;
        if types.parameters_in([body]).len() < parameters.len() {
            return body;
        }
        let name = types
            .constructors
            .add(TypeConstructor { name: declared.name.text.to_string(), ..Default::default() });
        types.abbreviated((name, parameters.into()), body)
    }

    /// Which of the declarations from `first` on some types mention, counting from that.
    fn mentioned(&self, types: Vec<&Type>, first: usize) -> Vec<usize> {
        let (names, mut found) = (&self.type_names[usize::from(self.in_library)], Vec::new());
        for ty in types {
            ty.walk(&mut |part| {
                found.extend(names.get(self.own_name(&part.head.text)).map(|index| index - first))
            });
        }
        found
    }

    fn name_type(&mut self, declared: &'t TypeDeclaration) {
        let TypeDeclaration { name, parameters, body, .. } = declared;
        let is_class = matches!(body, TypeBody::Class { .. });
        let constructor = TypeConstructor {
            name: name.text.to_string(),
            variance: vec![Variance::Invariant; parameters.len()],
            predicate: is_class.then_some(Predicate::Class),
            ..Default::default()
        };
        let constructors = &mut self.base.kernel.types.constructors;
        let meaning = match (body, if self.in_library { &*name.text } else { "" }) {
            (TypeBody::Synonym(_), _) => Meaning::Synonym(None),
            (TypeBody::Class { .. }, _) => Meaning::Class(constructors.add(constructor)),
            (_, "Int") => Meaning::Data(TypeId::INT),
            (_, "Bool") => Meaning::Data(TypeId::BOOL),
            (_, "Char") => Meaning::Data(TypeId::CHAR),
            (_, "Double") => Meaning::Data(TypeId::FLOAT),
            _ => Meaning::Data(constructors.add(constructor)),
        };
        if self.type_names[usize::from(self.in_library)]
            .insert(name.text.clone(), self.named_types.len())
            .is_some()
        {
            self.defined_twice(name);
        }
        self.require_distinct(parameters.iter(), "The parameter");
        if is_class && self.is_simple && !self.in_library {
            self.has_no_classes(name.span);
        }
        let (kind, is_library) = (STAR, self.in_library);
        self.named_types.push(NamedType { declaration: declared, kind, meaning, is_library });
    }

    pub(super) fn require_distinct<'n>(&mut self, names: impl Iterator<Item = &'n Name>, what: &str) {
        let mut seen = rustc_hash::FxHashSet::default();
        if let Some(name) = names.into_iter().find(|name| !seen.insert(&name.text)) {
            self.ill_formed(name.span, format!("{what} `{}` appears twice here.", name.text));
        }
    }

    fn declare_superclasses(&mut self, class: usize, superclasses: &'t [Type]) {
        let (head, declared) = (self.head_of(class), self.named_types[class].declaration);
        let mut above = Vec::new();
        for constraint in superclasses {
            let Some(superclass) = self.class_of(constraint).map(|index| self.head_of(index)) else {
                continue;
            };
            if constraint.arguments[0].written(0) != declared.parameters[0].text {
                self.ill_formed(
                    constraint.span,
                    "A superclass must be about the class's own variable.".into(),
                );
            }
            match self.base.kernel.classes.superclasses.get(&superclass) {
                Some(higher) if self.base.affords(higher.len()) => {
                    above.extend(higher.iter().chain([&superclass]))
                }
                _ => self.ill_formed(
                    constraint.span,
                    format!("`{}` would be its own superclass.", declared.name.text),
                ),
            }
        }
        above.shared_sort();
        above.dedup();
        let number = self.head_of(self.type_names[1]["Num"]);
        let classes = &mut self.base.kernel.classes;
        classes.superclasses.insert(head, above);
        if self.in_library && !NOT_STANDARD.contains(&&*declared.name.text) {
            classes.standard.insert(head, classes.implies(head, number));
        }
    }

    fn declare_member(&mut self, name: &Name, scheme: TypeTermId) -> BinderId {
        let span = if self.in_library { Span::default() } else { name.span };
        let binder =
            self.base.binder(&name.text, span, Origin::Declared { scheme, prelude: self.in_library });
        self.define_top(name, binder);
        binder
    }

    /// Gives the selectors.
    fn declare_constructors(&mut self, index: usize, constructors: &'t [tree::Constructor]) -> Vec<BinderId> {
        let declared = self.named_types[index].declaration;
        let (head, parameters) = (self.head_of(index), Vec::from_iter(&declared.parameters));
        self.base.kernel.classes.data.extend((!self.in_library).then_some((head, declared.span)));
        let arguments = self.parameters(0..parameters.len());
        let result = self.base.kernel.types.apply(head, &arguments);
        let owner = parameters.iter().fold(declared.name.text.to_string(), |text, it| text + " " + &it.text);
        let (mut selectors, mut labels) = (Vec::new(), FxHashMap::default());
        for written in constructors {
            self.require_distinct(
                written.fields.iter().filter_map(|field| field.label.as_ref()),
                "The field",
            );
            let mut fields = Vec::new();
            for field in &written.fields {
                let ty = self.closed_term(&field.ty, &parameters);
                let selector = field.label.as_ref().map(|label| {
                    let &mut (binder, first) = labels.entry(&label.text).or_insert_with(|| {
                        let scheme = self.base.kernel.types.arrow(result, ty);
                        let binder = self.declare_member(label, scheme);
                        let text = format!("{owner} -> {}", field.ty.written(0));
                        self.base.kernel.classes.written.insert(binder, text);
                        selectors.push(binder);
                        (binder, ty)
                    });
                    if self.base.kernel.types.expanded(first) != self.base.kernel.types.expanded(ty) {
                        let message =
                            format!("The field `{}` has another type in an earlier constructor.", label.text);
                        self.ill_formed(label.span, message);
                    }
                    binder
                });
                fields.push(Field { selector, ty, is_strict: field.is_strict });
            }
            let name = written.name.text.clone();
            self.add_constructor(
                &written.name,
                Constructor { name, fields, result, is_alone: constructors.len() == 1 },
            );
        }
        selectors
    }

    fn add_constructor(&mut self, name: &Name, constructor: Constructor) -> BinderId {
        let types = &mut self.base.kernel.types;
        let scheme =
            constructor.fields.iter().rfold(constructor.result, |to, field| types.arrow(field.ty, to));
        let (binder, constructor) = (self.declare_member(name, scheme), Rc::new(constructor));
        for selector in constructor.fields.iter().filter_map(|field| field.selector) {
            self.selectors.entry(selector).or_default().push(constructor.clone());
        }
        self.constructors.insert(binder, constructor);
        binder
    }

    /// `:`, or that of a tuple.
    pub(super) fn built_in_constructor(&mut self, name: &str) -> BinderId {
        if let Some(&binder) = self.top[1].get(name) {
            return binder;
        }
        let is_cons = name == ":";
        let mut parts = self.parameters(0..if is_cons { 1 } else { name.len() - 1 });
        let result = self.base.kernel.types.apply(if is_cons { TypeId::LIST } else { TypeId::TUPLE }, &parts);
        parts.extend(is_cons.then_some(result));
        let fields = parts.into_iter().map(|ty| Field { selector: None, ty, is_strict: false }).collect();
        let constructor = Constructor { name: name.into(), fields, result, is_alone: !is_cons };
        self.in_library = true;
        let binder = self.add_constructor(&Name { text: name.into(), span: Span::default() }, constructor);
        self.in_library = false;
        self.fixities.insert(binder, Fixity { precedence: 5, associativity: Associativity::Right });
        binder
    }

    fn declare_methods(&mut self, class: usize, declarations: &'t [Declaration]) -> Vec<BinderId> {
        let TypeDeclaration { name, parameters, .. } = self.named_types[class].declaration;
        let mut methods = Vec::new();
        for declaration in declarations {
            let Declaration::Signature(names, written) = declaration else { continue };
            let (scheme, variables) = self.scheme_in(Some(class), written);
            let mut context = vec![format!("{} {}", name.text, parameters[0].text)];
            for constraint in &written.context {
                if constraint.arguments.first().is_some_and(|it| it.written(0) == parameters[0].text) {
                    let what = "A method's own constraint is about the class's variable.";
                    self.needs_extension(constraint.span, what, "ConstrainedClassMethods");
                }
                context.push(constraint.written(0));
            }
            for name in names {
                let binder = self.declare_member(name, scheme);
                self.base
                    .kernel
                    .classes
                    .written
                    .insert(binder, written_context(&context) + &written.ty.written(0));
                self.name_variables(binder, &variables);
                methods.push(binder);
            }
        }
        self.declare_fixities(declarations, &|this, name| this.top[0].get(name).copied());
        methods
    }
}
