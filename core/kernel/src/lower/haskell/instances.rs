//! Instances, written and derived, and the definitions of methods.

use super::Haskell;
use super::groups::{Function, Promise};
use super::types::{Meaning, built_in};
use crate::{ErrorKind, Instance, Span, TypeId, TypeTerm, TypeTermId};
use rustc_hash::FxHashSet;
use typewalk_syntax::haskell::tree::{self, Constructor, Declaration, TypeBody};
use typewalk_syntax::tree::Name;

/// The largest tuples that can be compared and shown.
const WIDEST_TUPLE: usize = 15;

/// A written instance: its class, its number, and the names of its parameters.
pub struct Head<'t> {
    class: usize,
    number: usize,
    variables: Vec<&'t Name>,
    written: &'t tree::Instance,
}

struct Derived<'t> {
    number: usize,
    class: &'t Name,
    /// Each field's type, and its text.
    fields: Vec<(TypeTermId, &'t tree::Type)>,
}

impl<'t> Haskell<'t> {
    /// Those of lists, `()` and tuples, which follow from their parts'.
    pub(super) fn declare_structural_instances(&mut self) {
        for name in ["Eq", "Ord", "Show", "Read", "Bounded"] {
            let class = self.head_of(self.type_names[1][name]);
            let tuples = (2..=WIDEST_TUPLE).map(|arity| (TypeId::TUPLE, arity));
            let list = (name != "Bounded").then_some((TypeId::LIST, 1));
            for (head, arity) in tuples.chain(list).chain([(TypeId::UNIT, 0)]) {
                self.add_structural(class, head, arity);
            }
        }
    }

    fn add_structural(&mut self, class: TypeId, head: TypeId, arity: usize) {
        let parameters = self.parameters(0..arity);
        let premises = parameters.iter().map(|&it| self.base.kernel.types.apply(class, &[it])).collect();
        self.add_instance((class, head, arity), premises, Span::default());
    }

    fn add_instance(
        &mut self,
        key: (TypeId, TypeId, usize),
        premises: Vec<TypeTermId>,
        span: Span,
    ) -> Option<usize> {
        let (class, head, arity) = key;
        if self.instances.contains_key(&key) {
            let name = &self.base.kernel.types.constructors[class].name;
            self.ill_formed(
                span,
                format!("This type has an instance of `{name}` already, and may have only one."),
            );
            return None;
        }
        let parameters = self.parameters(0..arity);
        let kernel = &mut self.base.kernel;
        let ty = kernel.types.apply(head, &parameters);
        let (conclusion, number) = (kernel.types.apply(class, &[ty]), kernel.instances.len());
        kernel.instance_index.add(&kernel.types, conclusion, number);
        kernel.instances.push(Instance { premises, conclusion });
        self.instances.insert(key, number);
        Some(number)
    }

    pub(super) fn declare_instances(&mut self, declarations: &[&'t Declaration]) -> Vec<Head<'t>> {
        let (mut heads, mut derived) = (Vec::new(), Vec::new());
        for declaration in declarations {
            match declaration {
                Declaration::Instance(written) => {
                    heads.extend(self.declare_instance(written));
                    self.end_phrase(written.head.span, None);
                }
                Declaration::Type(declared) => {
                    let TypeBody::Data { constructors, deriving } = &declared.body else { continue };
                    let index = self.type_names[usize::from(self.in_library)][&declared.name.text];
                    for class in deriving {
                        derived.extend(self.derive(index, constructors, class));
                    }
                    self.end_phrase(declared.span, None);
                }
                _ => {}
            }
        }
        if !self.in_library && !self.is_simple {
            self.settle_derived(&derived);
            let derived = derived.iter().map(|it| (it.number, it.class.span));
            for (number, span) in derived.chain(heads.iter().map(|it| (it.number, it.written.head.span))) {
                self.check_superclasses(number, span);
                self.end_phrase(span, None);
            }
        }
        heads
    }

    fn declare_instance(&mut self, written: &'t tree::Instance) -> Option<Head<'t>> {
        let head = &written.head;
        if self.is_simple && !self.in_library {
            self.has_no_classes(head.span);
        }
        let class = self.class_of(&head.ty)?;
        let ty = &head.ty.arguments[0];
        let variables: Vec<_> = ty.arguments.iter().map(|argument| &argument.head).collect();
        let mut names = FxHashSet::default();
        let is_plain = ty
            .arguments
            .iter()
            .all(|it| it.is_variable() && it.arguments.is_empty() && names.insert(&it.head.text));
        let constructor = match built_in(&ty.head.text) {
            _ if ty.is_variable() || !is_plain => None,
            Some((constructor, _)) => Some(constructor),
            None => match self.named_type(&ty.head).map(|index| self.named_types[index].meaning)? {
                Meaning::Synonym(_) => None,
                Meaning::Data(constructor) | Meaning::Class(constructor) => Some(constructor),
            },
        };
        let Some(constructor) = constructor else {
            let what =
                "An instance must be for one data type, applied to distinct variables, and this is not.";
            self.needs_extension(ty.span, what, "FlexibleInstances");
            return None;
        };
        if !self.in_library {
            let mut kinds = Vec::new();
            self.check_kind(ty, self.named_types[class].kind, &mut kinds);
            self.check_context_kinds(&head.context, &mut kinds);
        }
        let mut premises = Vec::new();
        for constraint in &head.context {
            let mut used = variables.clone();
            premises.extend(self.constraint(constraint, &mut used));
            if used.len() > variables.len() || constraint.arguments.iter().any(|it| !it.arguments.is_empty())
            {
                let what = "This constraint is not about one of the instance's variables.";
                self.needs_extension(constraint.span, what, "FlexibleContexts");
            }
        }
        if self.base.fault.is_some() {
            return None;
        }
        let number =
            self.add_instance((self.head_of(class), constructor, variables.len()), premises, head.span)?;
        Some(Head { class, number, variables, written })
    }

    /// Adds the instance with no premises, for now.
    fn derive(
        &mut self,
        index: usize,
        constructors: &'t [Constructor],
        name: &'t Name,
    ) -> Option<Derived<'t>> {
        let class = self.class_named(name)?;
        let parameters = Vec::from_iter(&self.named_types[index].declaration.parameters);
        let key = (self.head_of(class), self.head_of(index), parameters.len());
        if self.in_library {
            self.add_structural(key.0, key.1, key.2);
            return None;
        }
        let is_enumeration = constructors.iter().all(|constructor| constructor.fields.is_empty());
        let named = &self.named_types[class];
        let reason = match if named.is_library { &*named.declaration.name.text } else { "" } {
            _ if constructors.is_empty() => "the type has no constructors",
            "Eq" | "Ord" | "Show" | "Read" => "",
            "Enum" | "Bounded" if is_enumeration => "",
            "Bounded" if constructors.len() == 1 => "",
            "Enum" | "Bounded" => "the type has a constructor with fields",
            _ => "without language extensions, only `Eq`, `Ord`, `Enum`, `Bounded`, `Show` and `Read` can",
        };
        if !reason.is_empty() {
            self.ill_formed(name.span, format!("`{}` cannot be derived here: {reason}.", name.text));
            return None;
        }
        let fields = constructors.iter().flat_map(|constructor| &constructor.fields);
        let fields = fields.map(|field| (self.closed_term(&field.ty, &parameters), &field.ty)).collect();
        Some(Derived { number: self.add_instance(key, Vec::new(), name.span)?, class: name, fields })
    }

    /// Derived instances may use each other, so their premises grow until none changes.
    fn settle_derived(&mut self, derived: &[Derived<'t>]) {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) && self.base.affords(derived.len()) {
            for Derived { number, fields, .. } in derived {
                let (class, _) = self.class_and_type(self.base.kernel.instances[*number].conclusion);
                for premise in
                    fields.iter().flat_map(|&(ty, _)| self.reduce(class, ty)).flatten().collect::<Vec<_>>()
                {
                    let premises = &mut self.base.kernel.instances[*number].premises;
                    if !premises.contains(&premise) {
                        premises.push(premise);
                        has_grown = true;
                    }
                }
            }
        }
        for Derived { number, class: Name { text: name, span }, fields } in derived {
            let (class, _) = self.class_and_type(self.base.kernel.instances[*number].conclusion);
            if let Some((_, field)) = fields.iter().find(|&&(ty, _)| self.reduce(class, ty).is_none()) {
                let message = format!(
                    "`{name}` cannot be derived: a field has the type `{}`, which is not in the class `{name}`.",
                    field.written(0)
                );
                self.report(ErrorKind::Unsatisfied, field.span, message);
                self.end_phrase(span.to(field.span), None);
            }
        }
    }

    fn class_and_type(&self, constraint: TypeTermId) -> (TypeId, TypeTermId) {
        match self.base.kernel.types.type_term(constraint) {
            TypeTerm::Apply(class, arguments) => (*class, arguments[0]),
            _ => (TypeId::UNIT, constraint),
        }
    }

    /// The constraints on parameters that a constraint comes down to, if the instances take it that far.
    fn reduce(&mut self, class: TypeId, ty: TypeTermId) -> Option<Vec<TypeTermId>> {
        let (mut pending, mut seen, mut left) = (vec![(class, ty)], FxHashSet::default(), Vec::new());
        while let Some((class, ty)) = pending.pop().filter(|_| self.base.affords(1)) {
            match self.base.kernel.types.type_term(ty).clone() {
                _ if !seen.insert((class, ty)) => {}
                TypeTerm::Parameter(_) => left.push(self.base.kernel.types.apply(class, &[ty])),
                TypeTerm::Apply(head, arguments) => {
                    let number = *self.instances.get(&(class, head, arguments.len()))?;
                    for &premise in self.base.kernel.instances[number].premises.iter().rev() {
                        let (class, parameter) = self.class_and_type(premise);
                        if let TypeTerm::Parameter(index) = *self.base.kernel.types.type_term(parameter) {
                            pending.push((class, arguments[index as usize]));
                        }
                    }
                }
                _ => {}
            }
        }
        Some(left)
    }

    fn check_superclasses(&mut self, number: usize, span: Span) {
        let Instance { premises, conclusion } = self.base.kernel.instances[number].clone();
        let (class, ty) = self.class_and_type(conclusion);
        for superclass in self.base.kernel.classes.superclasses.get(&class).cloned().unwrap_or_default() {
            let needs = self.reduce(superclass, ty);
            let is_given = |&need: &TypeTermId| {
                let (wanted, variable) = self.class_and_type(need);
                let mut given = premises.iter().map(|&premise| self.class_and_type(premise));
                given.any(|(class, other)| {
                    other == variable && self.base.kernel.classes.implies(class, wanted)
                })
            };
            let name = |class| &self.base.kernel.types.constructors[class].name;
            let lack = match needs.map(|needs| needs.into_iter().find(|need| !is_given(need))) {
                Some(None) => continue,
                Some(Some(need)) => {
                    format!(
                        "that needs a constraint `{}` in this instance's context",
                        name(self.class_and_type(need).0)
                    )
                }
                None => "this one is not. Give it that instance too".into(),
            };
            let (class, superclass) = (name(class), name(superclass));
            let message = format!(
                "`{superclass}` is a superclass of `{class}`: a type can be in `{class}` only if it is in \
                 `{superclass}`, and {lack}."
            );
            self.report(ErrorKind::Unsatisfied, span, message);
        }
    }

    /// Checks the default methods of classes, and the methods of instances.
    pub(super) fn define_methods(&mut self, declarations: &[&'t Declaration], heads: &[Head<'t>]) {
        for declaration in declarations {
            if let Declaration::Type(declared) = declaration
                && let TypeBody::Class { declarations, .. } = &declared.body
            {
                self.methods(self.type_names[0][&declared.name.text], declarations, None);
            }
        }
        for head in heads {
            for declaration in &head.written.declarations {
                if let Declaration::Signature(_, scheme) = declaration {
                    self.needs_extension(scheme.span, "This is a signature in an instance.", "InstanceSigs");
                    self.end_phrase(scheme.span, None);
                }
            }
            self.methods(head.class, &head.written.declarations, Some(head));
        }
    }

    fn methods(&mut self, class: usize, declarations: &'t [Declaration], head: Option<&Head<'t>>) {
        let mut defined = FxHashSet::default();
        for function in Function::all(declarations) {
            let name = function.equations[0].name.as_ref();
            let definition = name
                .and_then(|name| self.method_promise(class, name, head))
                .map(|promise| self.signed_function(&function, "", None, &promise));
            if definition.is_none() {
                let (class, span) = (
                    &self.named_types[class].declaration.name.text,
                    name.map_or(function.span, |it| it.span),
                );
                let what = name.map_or("This".into(), |name| format!("`{}`", name.text));
                self.ill_formed(span, format!("{what} is not a method of the class `{class}`."));
            }
            name.filter(|name| !defined.insert(&name.text)).into_iter().for_each(|it| self.defined_twice(it));
            self.end_phrase(function.span, definition);
        }
    }

    /// The scheme that a method must have, in an instance or as a default.
    fn method_promise(&mut self, class: usize, name: &Name, head: Option<&Head<'t>>) -> Option<Promise> {
        let TypeBody::Class { declarations, .. } = &self.named_types[class].declaration.body else {
            return None;
        };
        let written = declarations.iter().find_map(|declaration| match declaration {
            Declaration::Signature(names, scheme) if names.iter().any(|it| it.text == name.text) => {
                Some(scheme)
            }
            _ => None,
        })?;
        if self.named_types[class].is_library
            && !self.is_imported(&name.text, &self.named_types[class].declaration.name.text)
        {
            self.report(
                ErrorKind::Unbound,
                name.span,
                format!("The method `{}` must be imported, to be defined here.", name.text),
            );
        }
        self.in_library = self.named_types[class].is_library;
        let (scheme, own) = self.scheme_in(Some(class), written);
        let is_library = std::mem::take(&mut self.in_library);
        let Some(head) = head else { return Some(Promise::new(scheme, &own, written.span)) };
        let Instance { premises, conclusion } = self.base.kernel.instances[head.number].clone();
        let count = head.variables.len();
        let mut images = self.parameters(count..count + own.len() - 1);
        images.insert(0, self.class_and_type(conclusion).1);
        let scheme = self.base.kernel.types.substitute(scheme, &images);
        let (ty, context) = self.split(scheme);
        let scheme = self.given(&[&premises, context.get(1..)?].concat(), ty);
        let mut promise = Promise::new(scheme, &head.variables, head.written.head.span);
        for variable in &own[1..] {
            // The method's variables are others than the instance's, even if they are spelt alike.
            let mut text = variable.text.to_string();
            while promise.variables.iter().any(|known| known.text == text) {
                text.push('1');
            }
            promise
                .variables
                .push(Name { text: text.into(), span: if is_library { name.span } else { variable.span } });
        }
        Some(promise)
    }
}
