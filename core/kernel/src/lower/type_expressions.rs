//! Written types to type terms.

use super::{Lowering, arguments};
use crate::ErrorKind;
use crate::prelude::without_stdlib;
use crate::{BinderId, Origin, Span, TypeId, TypeTerm, TypeTermId};
use typewalk_syntax::parse_type;
use typewalk_syntax::tree::{Name, TypeExpr, TypeKind};

/// Going through so many names takes as long as a visit to a part of a type.
const NAMES_IN_A_VISIT: usize = 8;

/// What the variables of a written type mean.
pub enum Variables<'v> {
    /// In a declaration: its parameters, and no others.
    Parameters(&'v [&'v str]),
    /// In a `val`: each is quantified. These are the ones met so far.
    Quantified(Vec<String>),
    /// In an annotation: a named one is shared with the rest of its scope. This counts the `_`.
    Annotation(u32),
}

impl Lowering<'_> {
    pub(super) fn scheme(&mut self, ty: &TypeExpr) -> TypeTermId {
        let body = match &ty.kind {
            TypeKind::Forall(_, body) if !self.is_explicit() => body,
            _ => ty,
        };
        let mut variables = Variables::Quantified(Vec::new());
        let scheme = self.type_term(body, &mut variables);
        self.names.abbreviations.clear();
        if let Variables::Quantified(names) = variables { self.sorted(scheme, &names) } else { scheme }
    }

    /// The prelude's types mean what they did before the program declared its own.
    pub(super) fn prelude_scheme(&mut self, text: &str) -> TypeTermId {
        let ty = parse_type(text).expect("the library's types parse");
        let mut names = Vec::new();
        let scheme = self.prelude_type_term(&ty, &mut names);
        self.sorted(scheme, &names)
    }

    fn prelude_type_term(&mut self, ty: &TypeExpr, variables: &mut Vec<String>) -> TypeTermId {
        let mut all = |parts: &mut dyn Iterator<Item = &TypeExpr>| -> Vec<TypeTermId> {
            parts.map(|part| self.prelude_type_term(part, variables)).collect()
        };
        match &ty.kind {
            TypeKind::Arrow(from, to) => {
                let (label, from) = unlabelled(from);
                let sides = all(&mut [from, &**to].into_iter());
                self.labelled_arrow(&label, sides[0], sides[1])
            }
            TypeKind::Tuple(parts) => {
                let parts = all(&mut parts.iter());
                self.kernel.types.apply(TypeId::TUPLE, &parts)
            }
            TypeKind::Apply(name, parts) if name.text == "float" => {
                let dimension = all(&mut parts.iter());
                self.kernel.types.apply(TypeId::FLOAT, &dimension)
            }
            TypeKind::Record(fields) => {
                let parts = all(&mut fields.iter().map(|(_, field)| field));
                self.record_type_term(&Vec::from_iter(fields.iter().map(|(label, _)| label)), &parts)
            }
            TypeKind::Dimension(factors) => {
                let powers = factors.iter().map(|(name, power)| {
                    let unit = self.si_unit(&name.text);
                    let variable = || self.kernel.types.parameter(position_or_push(variables, &name.text));
                    (unit.unwrap_or_else(variable), *power)
                });
                let powers = powers.collect();
                self.product(powers)
            }
            TypeKind::Apply(name, parts) => {
                let parts = all(&mut parts.iter());
                self.kernel.needs_format4 |= name.text == "format4";
                self.kernel.types.substitute(self.declared.prelude_types[name.text.as_str()].body, &parts)
            }
            TypeKind::Var(name) => self.kernel.types.parameter(position_or_push(variables, name)),
            _ => unreachable!("the library's types are plain"),
        }
    }

    pub(super) fn type_term(&mut self, ty: &TypeExpr, variables: &mut Variables) -> TypeTermId {
        match &ty.kind {
            _ if self.kernel.types.effort.is_spent() => self.kernel.types.intern(TypeTerm::Unknown),
            TypeKind::Var(name) if name == "Nat" && self.kernel.types.has_nat => {
                self.kernel.types.constant(TypeId::INT)
            }
            TypeKind::Var(name) => {
                self.note_sort(name, false, ty.span);
                self.type_variable(name, ty.span, variables)
            }
            TypeKind::Dimension(_) => {
                self.unknown(ErrorKind::Declaration, ty.span, "No dimension can stand here.")
            }
            TypeKind::Any => self.type_variable("_", ty.span, variables),
            TypeKind::Arrow(from, to) => {
                let (label, from) = unlabelled(from);
                let (from, to) = (self.type_term(from, variables), self.type_term(to, variables));
                self.labelled_arrow(&label, from, to)
            }
            TypeKind::Labelled(..) => self.unknown(
                ErrorKind::Syntax,
                ty.span,
                "A label can stand only before an arrow, as in `x:int -> int`.",
            ),
            TypeKind::Inline(_) => self.unknown(
                ErrorKind::Unsupported,
                ty.span,
                "Typewalk does not support an inline record here.",
            ),
            TypeKind::Tuple(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| self.type_term(part, variables)).collect();
                self.kernel.types.apply(TypeId::TUPLE, &parts)
            }
            TypeKind::Apply(name, parts) => {
                if let Some(measured) = self.measured_type(name, parts, ty.span, variables) {
                    return measured;
                }
                let parts = parts.iter().map(|part| self.type_term(part, variables)).collect();
                self.named_type(name, parts, ty, variables)
            }
            TypeKind::Record(fields) => self.record_type(fields, ty.span, variables),
            TypeKind::Row(row) => self.row_type(row, ty.span, variables),
            TypeKind::Given(premises, body) => self.constrained(premises, body, variables),
            TypeKind::Alias(body, name) => self.alias_type(body, name, ty.span, variables),
            TypeKind::Mu(name, body) => self.recursive_type(name, body, ty.span, variables),
            TypeKind::Intersection(left, right) => {
                let sides = [left, right].map(|side| self.type_term(side, variables));
                self.kernel.types.apply(TypeId::BOTH, &sides)
            }
            TypeKind::Exists(names, body) => self.quantified(TypeId::EXISTS, names, body, variables),
            TypeKind::Forall(names, body) if self.is_explicit() => {
                self.quantified(TypeId::FORALL, names, body, variables)
            }
            TypeKind::Forall(..) => self.unknown(
                ErrorKind::Unsupported,
                ty.span,
                "A `∀` can stand only at the front of an annotation on a term or a \
                 definition: inference cannot find a type that has one inside it. \
                 The system `explicit` checks such types.",
            ),
        }
    }

    fn alias_type(
        &mut self,
        body: &TypeExpr,
        name: &Name,
        span: Span,
        variables: &mut Variables,
    ) -> TypeTermId {
        self.note_sort(&name.text, false, name.span);
        if self.is_explicit() {
            let message = "The system `explicit` has no `as` in types. Name the type with `type`.";
            return self.unknown(ErrorKind::Unsupported, span, message);
        }
        if matches!(variables, Variables::Annotation(_)) {
            self.kernel.needs_constraints.get_or_insert(span);
            let Some(variable) = self.annotation_variable(&name.text, name.span) else {
                return self.kernel.types.intern(TypeTerm::Unknown);
            };
            let body = self.type_term(body, variables);
            self.names.aliases.push((variable, body));
            return self.kernel.types.intern(TypeTerm::Named(variable));
        }
        let whole = self.knot(name, body, span, variables);
        self.names.abbreviations.push((name.text.clone(), whole));
        whole
    }

    /// `μα. t`. Unlike the name after `as`, `α` is known only inside it.
    fn recursive_type(
        &mut self,
        name: &Name,
        body: &TypeExpr,
        span: Span,
        variables: &mut Variables,
    ) -> TypeTermId {
        if !self.features.has_subtyping || !matches!(variables, Variables::Annotation(_)) {
            return self.knot(name, body, span, variables);
        }
        // There a cycle runs through the bounds of a variable.
        let variable = self.binder(&name.text, name.span, Origin::TypeVariable);
        self.names.phrase_type_variables.insert(variable.0.to_string().into(), variable);
        let body =
            self.binding_types(std::slice::from_ref(name), &[variable], |it| it.type_term(body, variables));
        self.names.aliases.push((variable, body));
        self.kernel.types.intern(TypeTerm::Named(variable))
    }

    /// A type in which `name` stands for the whole.
    fn knot(&mut self, name: &Name, body: &TypeExpr, span: Span, variables: &mut Variables) -> TypeTermId {
        let outer = self.names.abbreviations.len();
        let whole = self.looping(span, |lowering, itself| {
            lowering.names.abbreviations.push((name.text.clone(), itself));
            lowering.type_term(body, variables)
        });
        self.names.abbreviations.truncate(outer);
        whole
    }

    /// A type that `body` may build from the type itself.
    pub(super) fn looping(
        &mut self,
        span: Span,
        body: impl FnOnce(&mut Self, TypeTermId) -> TypeTermId,
    ) -> TypeTermId {
        self.names.loops += 1;
        let name = self.names.loops;
        let itself = self.kernel.types.intern(TypeTerm::Recur(name));
        let body = body(self, itself);
        match self.kernel.types.type_term(body) {
            _ if self.kernel.types.is_closed(body) => body,
            TypeTerm::Recur(_) => {
                self.unknown(ErrorKind::Declaration, span, "This type is defined to be just itself.")
            }
            _ if self.features.has_recursive_types || self.kernel.types.is_guarded(body, name) => {
                self.kernel.types.intern(TypeTerm::Mu(name, body))
            }
            _ => self.unknown(
                ErrorKind::Declaration,
                span,
                "This type contains itself, which only the system `recursive` allows.",
            ),
        }
    }

    pub(super) fn unknown(&mut self, kind: ErrorKind, span: Span, message: impl Into<String>) -> TypeTermId {
        self.report(kind, span, message.into());
        self.kernel.types.intern(TypeTerm::Unknown)
    }

    fn named_type(
        &mut self,
        name: &Name,
        mut parts: Vec<TypeTermId>,
        whole: &TypeExpr,
        variables: &mut Variables,
    ) -> TypeTermId {
        if let Some(&(_, binder)) = self.names.bound_type_variables.iter().rfind(|(it, _)| *it == name.text)
            && parts.is_empty()
        {
            return self.kernel.types.intern(TypeTerm::Named(binder));
        }
        let plain = without_stdlib(&name.text);
        let types = if plain == name.text { &self.declared.types } else { &self.declared.prelude_types };
        let Some(&named) = types.get(plain) else {
            self.report_unknown("type", &name.text, name.span);
            return self.kernel.types.intern(TypeTerm::Unknown);
        };
        let is_format = matches!(self.kernel.types.type_term(named.body), TypeTerm::Apply(TypeId::FORMAT, _));
        self.strings.missing_formats += isize::from(is_format);
        self.kernel.needs_format4 |= is_format && named.arity == 4;
        // One `_` stands for all the parameters.
        if matches!(&whole.kind, TypeKind::Apply(_, written) if matches!(written[..], [TypeExpr { kind: TypeKind::Any, .. }]))
        {
            (1..named.arity).for_each(|_| parts.push(self.type_variable("_", whole.span, variables)));
        }
        if parts.len() != named.arity {
            let (wanted, given) = (arguments(named.arity), parts.len());
            let message = format!("The type `{}` takes {wanted}, but here it has {given}.", name.text);
            return self.unknown(ErrorKind::Declaration, whole.span, message);
        }
        let types = &mut self.kernel.types;
        if !types.is_closed(named.body)
            && (0..).zip(&parts).any(|(index, &part)| part != types.parameter(index))
        {
            let message = format!(
                "Inside its own definition, `{}` must have the very parameters that it is declared with.",
                name.text
            );
            return self.unknown(ErrorKind::Declaration, whole.span, message);
        }
        types.substitute(named.body, &parts)
    }

    pub(super) fn type_variable(&mut self, name: &str, span: Span, variables: &mut Variables) -> TypeTermId {
        if name.starts_with("'_") {
            let message = format!(
                "A program cannot use the name `{name}`. Such a name marks a type that is not known yet: write `_` \
                 for it, or a name such as `'a`."
            );
            return self.unknown(ErrorKind::Declaration, span, message);
        }
        let listed = match variables {
            Variables::Parameters(parameters) => parameters.len(),
            Variables::Quantified(seen) => seen.len(),
            Variables::Annotation(_) => self.names.bound_type_variables.len(),
        };
        if !self.affords(1 + (listed + self.names.abbreviations.len()) / NAMES_IN_A_VISIT) {
            return self.kernel.types.intern(TypeTerm::Unknown);
        }
        let abbreviation = self.names.abbreviations.iter().rfind(|(known, _)| *known == name);
        if let Some(&(_, type_term)) = abbreviation {
            return type_term;
        }
        let index = match variables {
            Variables::Parameters(parameters) => {
                match parameters.iter().position(|&parameter| parameter == name && name != "_") {
                    Some(index) => index as u32,
                    None if self.has_sorts() => {
                        let message = format!(
                            "The type variable `{name}` is not bound. A declaration may use only the \
                             variables that are listed before its name, as in `datatype 'a t = …`."
                        );
                        return self.unknown(ErrorKind::Unbound, span, message);
                    }
                    None => {
                        let message = format!(
                            "The type variable `{name}` is not bound. A declaration may use only the variables \
                             that are listed before its name, as in `type 'a t = …`. If it is meant to be a hidden \
                             type, use the system `existentials`."
                        );
                        return self.unknown(ErrorKind::Unbound, span, message);
                    }
                }
            }
            Variables::Quantified(seen) if name == "_" => position_or_push(seen, &seen.len().to_string()),
            Variables::Quantified(seen) => position_or_push(seen, name),
            Variables::Annotation(count) if name == "_" => std::mem::replace(count, *count + 1),
            Variables::Annotation(_) => {
                let variable = self.annotation_variable(name, span);
                return self.kernel.types.intern(variable.map_or(TypeTerm::Unknown, TypeTerm::Named));
            }
        };
        self.kernel.types.parameter(index)
    }

    /// The names that answers use need none: one with a quote, as in OCaml, or with a Greek letter. In the
    /// preset `tapl`, no name does.
    pub(super) fn needs_no_binder(&self, name: &str) -> bool {
        let is_greek = name.starts_with(|first| ('α'..='ω').contains(&first));
        let is_free = is_greek && self.language.has_greek_type_variables || self.kernel.types.has_nat;
        name.starts_with('\'') || is_free && !self.is_explicit()
    }

    fn annotation_variable(&mut self, name: &str, span: Span) -> Option<BinderId> {
        let bound = self.names.bound_type_variables.iter().rfind(|(known, _)| *known == name);
        let known = bound.map(|&(_, binder)| binder).or(self.names.phrase_type_variables.get(name).copied());
        if known.is_none() && !self.needs_no_binder(name) {
            let advice = match self.is_explicit() {
                true => format!(
                    "Put `Λ{name}.` before the term; or, to name a hidden type, write `use [{name}] x = …`."
                ),
                false => format!(
                    "Put `∃{name}.` before the term if it stands for some type, or `∀{name}.` if for any."
                ),
            };
            let message = format!("The type variable `{name}` is not bound. {advice}");
            self.report(ErrorKind::Unbound, span, message);
            return None;
        }
        known.or_else(|| {
            let binder = self.binder(name, span, Origin::TypeVariable);
            self.names.phrase_type_variables.insert(name.into(), binder);
            Some(binder)
        })
    }
}

/// The label on the left of an arrow, which may be empty, and the type there.
fn unlabelled(from: &TypeExpr) -> (crate::Word, &TypeExpr) {
    match &from.kind {
        TypeKind::Labelled(label, ty) => (label.text.clone(), ty),
        _ => (Default::default(), from),
    }
}

fn position_or_push(names: &mut Vec<String>, name: &str) -> u32 {
    let position = names.iter().position(|known| known == name).unwrap_or_else(|| {
        names.push(name.into());
        names.len() - 1
    });
    position as u32
}
