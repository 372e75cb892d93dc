//! Written types and schemes, as type terms.

use super::Haskell;
use super::kinds::Kind;
use crate::{ErrorKind, TypeId, TypeTerm, TypeTermId};
use typewalk_syntax::haskell::tree::{Scheme, Type, TypeDeclaration};
use typewalk_syntax::tree::Name;

pub struct NamedType<'t> {
    pub declaration: &'t TypeDeclaration,
    pub kind: Kind,
    pub meaning: Meaning,
    pub is_library: bool,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Data(TypeId),
    /// What it stands for, once that is lowered.
    Synonym(Option<TypeTermId>),
    Class(TypeId),
}

/// The head and the arity of a type that has syntax of its own.
pub fn built_in(name: &str) -> Option<(TypeId, usize)> {
    match name {
        "->" => Some((TypeId::ARROW, 2)),
        "[]" => Some((TypeId::LIST, 1)),
        "()" => Some((TypeId::UNIT, 0)),
        _ => name.starts_with("(,").then(|| (TypeId::TUPLE, name.len() - 1)),
    }
}

impl<'t> Haskell<'t> {
    pub(super) fn unknown(&mut self) -> TypeTermId {
        self.base.kernel.types.intern(TypeTerm::Unknown)
    }

    pub(super) fn library_type(&mut self, name: &str) -> TypeTermId {
        let head = self.head_of(self.type_names[1][name]);
        self.base.kernel.types.constant(head)
    }

    /// Of a data type or a class.
    pub(super) fn head_of(&self, index: usize) -> TypeId {
        match self.named_types[index].meaning {
            Meaning::Data(head) | Meaning::Class(head) => head,
            Meaning::Synonym(_) => TypeId::UNIT,
        }
    }

    pub(super) fn parameters(&mut self, range: std::ops::Range<usize>) -> Vec<TypeTermId> {
        range.map(|index| self.base.kernel.types.parameter(index as u32)).collect()
    }

    /// Parameter `i` is `variables[i]`, and a new variable is added to them.
    pub(super) fn term(&mut self, ty: &'t Type, variables: &mut Vec<&'t Name>) -> TypeTermId {
        let name = &ty.head.text;
        self.base.affords(variables.len());
        let position = ty.is_variable().then(|| {
            variables.iter().position(|known| known.text == *name).unwrap_or_else(|| {
                variables.push(&ty.head);
                variables.len() - 1
            })
        });
        let arguments: Vec<_> = ty.arguments.iter().map(|argument| self.term(argument, variables)).collect();
        let (head, taken) = if let Some(position) = position {
            if !arguments.is_empty() && !self.in_library {
                self.uses_classes(ty.span);
            }
            (self.base.kernel.types.parameter(position as u32), 0)
        } else if let Some((head, _)) = built_in(name) {
            return self.base.kernel.types.apply(head, &arguments);
        } else {
            let Some(index) = self.named_type(&ty.head) else { return self.unknown() };
            let arity = self.named_types[index].declaration.parameters.len();
            match self.named_types[index].meaning {
                Meaning::Data(head) => return self.base.kernel.types.apply(head, &arguments),
                Meaning::Synonym(Some(body)) if arguments.len() >= arity => {
                    (self.base.kernel.types.substitute(body, &arguments), arity)
                }
                Meaning::Synonym(body) => {
                    let message = match body {
                        Some(_) => format!("The synonym `{name}` must be given all of its arguments."),
                        None => format!("The synonym `{name}` is defined in terms of itself. Use `data`."),
                    };
                    self.ill_formed(ty.span, message);
                    return self.unknown();
                }
                Meaning::Class(_) => return self.unknown(),
            }
        };
        let types = &mut self.base.kernel.types;
        let application = types.application.unwrap_or(TypeId::TUPLE);
        arguments[taken..]
            .iter()
            .fold(head, |function, &argument| types.apply(application, &[function, argument]))
    }

    /// A type that has no variables but these.
    pub(super) fn closed_term(&mut self, ty: &'t Type, parameters: &[&'t Name]) -> TypeTermId {
        let mut variables = parameters.to_vec();
        let term = self.term(ty, &mut variables);
        let Some(Name { text, span }) = variables.get(parameters.len()) else { return term };
        let message = format!("The type variable `{text}` is not a parameter of this declaration.");
        self.report(ErrorKind::Unbound, *span, message);
        self.unknown()
    }

    pub(super) fn class_named(&mut self, name: &Name) -> Option<usize> {
        let index = self.named_type(name)?;
        let is_class = matches!(self.named_types[index].meaning, Meaning::Class(_));
        if !is_class {
            self.ill_formed(name.span, format!("`{}` is a type, but here a class is needed.", name.text));
        }
        is_class.then_some(index)
    }

    /// The class of a constraint, if it has the one argument.
    pub(super) fn class_of(&mut self, constraint: &Type) -> Option<usize> {
        if constraint.is_variable()
            || constraint.arguments.len() != 1
            || built_in(&constraint.head.text).is_some()
        {
            let message =
                "A constraint is a class and one type, as in `Eq a`. Several are written `(Eq a, Show a)`.";
            self.ill_formed(constraint.span, message.into());
            return None;
        }
        self.class_named(&constraint.head)
    }

    pub(super) fn constraint(
        &mut self,
        constraint: &'t Type,
        variables: &mut Vec<&'t Name>,
    ) -> Option<TypeTermId> {
        let class = self.class_of(constraint).map(|index| self.head_of(index))?;
        if self.is_simple && !self.in_library {
            self.has_no_classes(constraint.span);
        }
        if !constraint.arguments[0].is_variable() {
            self.needs_extension(
                constraint.span,
                "This constraint is not about a type variable.",
                "FlexibleContexts",
            );
        }
        let argument = self.term(&constraint.arguments[0], variables);
        Some(self.base.kernel.types.apply(class, &[argument]))
    }

    pub(super) fn has_no_classes(&mut self, span: crate::Span) {
        let message =
            "The preset `haskell-simple` has no classes. For those, choose the syntax `haskell` alone.";
        self.report(ErrorKind::Unsupported, span, message.into());
    }

    /// `context ⇒ ty`
    pub(super) fn given(&mut self, context: &[TypeTermId], ty: TypeTermId) -> TypeTermId {
        if context.is_empty() {
            ty
        } else {
            self.base.kernel.types.apply(TypeId::GIVEN, &[&[ty], context].concat())
        }
    }

    /// The type and the context of a scheme.
    pub(super) fn split(&self, scheme: TypeTermId) -> (TypeTermId, Vec<TypeTermId>) {
        match self.base.kernel.types.type_term(scheme) {
            TypeTerm::Apply(TypeId::GIVEN, parts) => (parts[0], parts[1..].to_vec()),
            _ => (scheme, Vec::new()),
        }
    }

    /// A signature's scheme, with the name of each parameter. For a method, the class's variable is the
    /// first parameter, and the class the first constraint.
    pub(super) fn scheme_in(
        &mut self,
        class: Option<usize>,
        scheme: &'t Scheme,
    ) -> (TypeTermId, Vec<&'t Name>) {
        let (mut variables, mut context) = (Vec::new(), Vec::new());
        match class {
            Some(class) => {
                variables.push(&self.named_types[class].declaration.parameters[0]);
                let (head, variable) = (self.head_of(class), self.parameters(0..1));
                context.push(self.base.kernel.types.apply(head, &variable));
            }
            None if self.in_library => {}
            None => self.check_scheme_kinds(scheme, Vec::new()),
        }
        let ty = self.term(&scheme.ty, &mut variables);
        for constraint in &scheme.context {
            context.extend(self.constraint(constraint, &mut variables));
        }
        let types = &self.base.kernel.types;
        let (in_type, in_context) = (types.parameters_in([ty]), types.parameters_in(context.iter().copied()));
        if let Some(&index) = in_context.difference(&in_type).min() {
            let name = &variables[index as usize].text;
            let message = format!(
                "This signature is ambiguous: `{name}` has a constraint, but is not in the type, so no use \
                 could tell which type it is."
            );
            self.ill_formed(scheme.span, message);
        }
        (self.given(&context, ty), variables)
    }

    /// For `haskell-simple`: a variable of a class becomes the class's everyday type, or stays any type.
    pub(super) fn without_classes(&mut self, scheme: TypeTermId) -> TypeTermId {
        let (ty, context) = self.split(scheme);
        let types = &mut self.base.kernel.types;
        let mut chosen = vec![None; types.parameters(scheme) as usize];
        for constraint in context {
            let TypeTerm::Apply(class, arguments) = types.type_term(constraint) else { continue };
            let TypeTerm::Parameter(index) = *types.type_term(arguments[0]) else { continue };
            let name = match &*types.constructors[*class].name {
                "Fractional" | "Floating" | "RealFrac" | "RealFloat" => "Double",
                "Num" | "Integral" | "Real" | "Bits" => "Int",
                "Foldable" | "Traversable" | "Functor" | "Alternative" | "MonadPlus" => "[]",
                "Applicative" | "Monad" | "MonadFail" => "IO",
                _ => continue,
            };
            chosen[index as usize].get_or_insert(name);
        }
        let (mut images, mut kept) = (Vec::new(), 0);
        for name in chosen {
            kept += u32::from(name.is_none());
            images.push(match name {
                Some("[]") => self.base.kernel.types.constant(TypeId::LIST),
                Some(name) => self.library_type(name),
                None => self.base.kernel.types.parameter(kept - 1),
            });
        }
        self.base.kernel.types.substitute(ty, &images)
    }
}
