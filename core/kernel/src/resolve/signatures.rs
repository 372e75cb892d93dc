//! Signatures. One is read an item at a time, either to declare its items or to ask them of a structure.

use super::declarations::{Reexport, members_of};
use super::scope::{Closure, Meaning, Module, ModuleId, Space};
use super::terms::each_part;
use super::{Flat, Purpose, Resolver};
use crate::flat_name::{Path, first_module, is_inline_record, own_name, shown};
use crate::{ErrorKind, Span, Word};
use rustc_hash::FxHashSet;
use std::cell::Cell;
use typewalk_syntax::tree::{
    Binding, Expr, ExprKind, Group, ModuleType, ModuleTypeKind, Name, Pattern, PatternKind, Phrase,
    PhraseKind, Specification, TypeBody, TypeDeclaration, TypeExpr, TypeKind, WithType,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// Only for its mistakes.
    Check,
    /// Its types are new, and its values have the schemes that it gives.
    Abstract,
    /// The module must have its items. They keep their meaning, and the others are hidden.
    Match(ModuleId),
    /// Likewise, but the values have the schemes that it gives.
    Argument(ModuleId),
}

impl Reading {
    pub fn actual(self) -> Option<ModuleId> {
        if let Reading::Match(module) | Reading::Argument(module) = self { Some(module) } else { None }
    }
}

/// A `with type` or a `with module`, whose right side is resolved.
#[derive(Clone, Copy)]
struct Refinement<'r> {
    /// From the signature in hand.
    path: &'r str,
    declaration: &'r TypeDeclaration,
    removes: bool,
    module: Option<ModuleId>,
    is_used: &'r Cell<bool>,
}

impl Resolver {
    pub(super) fn define_signature(&mut self, name: &Name, ty: &ModuleType) {
        let path = self.path.child(&name.text);
        let captured = self.check_once(|resolver| {
            resolver.signature(ty, Reading::Check, &path);
        });
        let closure = Closure { tree: ty.clone(), captured, is_library: self.library_use.is_some() };
        self.claim(Space::Signature, name);
        let signature = self.add_module(Module::Signature(closure));
        self.add_item((Space::Signature, name.text.clone()), Meaning::Module(signature));
    }

    /// The module that a signature describes.
    pub(super) fn signature(&mut self, ty: &ModuleType, reading: Reading, path: &Path) -> ModuleId {
        self.refined(ty, reading, path, &[])
    }

    fn refined(&mut self, ty: &ModuleType, reading: Reading, path: &Path, with: &[Refinement]) -> ModuleId {
        let actual = reading.actual().map(|module| self.modules[module].clone());
        self.nested(|resolver| match (&ty.kind, actual.as_deref()) {
            (_, Some(Module::Unknown)) => resolver.refined(ty, Reading::Abstract, path, with),
            (ModuleTypeKind::Path(name), _) => {
                let signature = resolver.named(Space::Signature, name);
                let Module::Signature(closure) = &*resolver.modules[signature].clone() else {
                    with.iter().for_each(|refinement| refinement.is_used.set(true));
                    return signature;
                };
                resolver
                    .within(closure, ty.span, |resolver, tree| resolver.refined(tree, reading, path, with))
            }
            (ModuleTypeKind::Of(name), _) => resolver.type_of_module(name, reading, path),
            (ModuleTypeKind::With(inner, constraints), _) => {
                let mut own: Vec<_> =
                    constraints.iter().map(|it| (it.clone(), Cell::new(false), None)).collect();
                for (WithType { declaration, .. }, _, module) in &mut own {
                    match &declaration.body {
                        TypeBody::Abbreviation(TypeExpr { kind: TypeKind::Apply(name, _), .. })
                            if own_name(&name.text).starts_with(char::is_uppercase) =>
                        {
                            *module = Some(resolver.named(Space::Module, name))
                        }
                        _ => resolver.type_body(declaration),
                    }
                }
                let refinements = own.iter().map(|(it, is_used, module)| Refinement {
                    module: *module,
                    path: &it.declaration.name.text,
                    declaration: &it.declaration,
                    removes: it.removes,
                    is_used,
                });
                let module = resolver.refined(
                    inner,
                    reading,
                    path,
                    &refinements.chain(with.iter().copied()).collect::<Vec<_>>(),
                );
                if let Some((unused, _, module)) = own.iter().find(|(_, is_used, _)| !is_used.get()) {
                    let what = if module.is_some() { "module" } else { "type" };
                    let Name { text, span } = &unused.declaration.name;
                    resolver
                        .wrong(*span, format!("The signature before this `with` has no {what} `{text}`."));
                }
                module
            }
            (ModuleTypeKind::Items(items), None | Some(Module::Structure(..))) => resolver
                .structure(path, |resolver| {
                    items.iter().for_each(|item| resolver.specification(item, reading, with))
                }),
            (ModuleTypeKind::Items(_), Some(_)) => resolver
                .wrong(ty.span, "This signature is that of a structure, but the module is a functor.".into()),
            (ModuleTypeKind::Functor(..), Some(Module::Structure(..))) => resolver
                .wrong(ty.span, "This signature is that of a functor, but the module is a structure.".into()),
            (ModuleTypeKind::Functor(parameter, result), _) => match reading.actual() {
                Some(functor) => {
                    let was_rehearsal = resolver.is_rehearsal;
                    resolver.is_rehearsal |= resolver.purpose == Purpose::Running;
                    let argument = resolver.assume(parameter);
                    let applied = resolver.apply(functor, argument, path, ty.span);
                    resolver.signature(result, Reading::Match(applied), path);
                    resolver.is_rehearsal = was_rehearsal;
                    functor
                }
                None => {
                    let captured = resolver.check_once(|resolver| {
                        resolver.assume(parameter);
                        resolver.signature(result, Reading::Check, path);
                    });
                    let is_library = resolver.library_use.is_some();
                    resolver.add_module(Module::Signature(Closure { tree: ty.clone(), captured, is_library }))
                }
            },
        })
    }

    fn specification(&mut self, item: &Specification, reading: Reading, with: &[Refinement]) {
        match item {
            Specification::Declaration(phrase) => self.declaration(phrase.clone(), reading, with),
            Specification::Module(name, ty) => {
                let is_removed = with.iter().any(|it| it.removes && name.text == it.path);
                let actual = if is_removed { None } else { self.counterpart(reading, Space::Module, name) };
                let reading = match (reading, actual) {
                    (Reading::Match(_), Some(Meaning::Module(inner))) => Reading::Match(inner),
                    (Reading::Argument(_), Some(Meaning::Module(inner))) => Reading::Argument(inner),
                    (Reading::Check, _) => Reading::Check,
                    _ => Reading::Abstract,
                };
                let inside = with.iter().filter_map(|&refinement| {
                    let (_, path) = first_module(refinement.path).filter(|(first, _)| name.text == *first)?;
                    Some(Refinement { path, ..refinement })
                });
                let (path, inside) = (self.path.child(&name.text), inside.collect::<Vec<_>>());
                self.claim(Space::Module, name);
                let equation =
                    with.iter().find_map(|it| Some((it, it.module.filter(|_| name.text == it.path)?)));
                let Some((refinement, other)) = equation else {
                    let module = self.refined(ty, reading, &path, &inside);
                    return self.add_item((Space::Module, name.text.clone()), Meaning::Module(module));
                };
                refinement.is_used.set(true);
                let view = self.refined(ty, Reading::Match(other), &path, &inside);
                let module = reading.actual().map(|_| self.signature(ty, reading, &path));
                module
                    .into_iter()
                    .for_each(|module| self.equate_types(module, view, refinement.declaration.span));
                self.bind(
                    (Space::Module, name.text.clone()),
                    Meaning::Module(module.unwrap_or(other)),
                    !refinement.removes,
                );
            }
            Specification::Signature(name, ty) => {
                self.counterpart(reading, Space::Signature, name);
                self.define_signature(name, ty);
            }
            Specification::Equality(name) => {
                let is_known = reading.actual().is_some() || with.iter().any(|it| name.text == it.path);
                self.specify_equality(name, is_known);
            }
            Specification::Datatype(name, original) => {
                let actual = self.counterpart(reading, Space::Type, name);
                self.replicate(name, original, actual);
            }
            Specification::Include(ty) => {
                let module = self.refined(ty, reading, &self.path.clone(), with);
                self.open(module, true, ty.span);
            }
            Specification::Open(name) => {
                let module = self.named(Space::Module, name);
                self.open(module, false, name.span);
            }
        }
    }

    /// The item of the module that is being matched. If there is none, that is a mistake.
    pub(super) fn counterpart(&mut self, reading: Reading, space: Space, name: &Name) -> Option<Meaning> {
        let found = self.item(reading.actual()?, space, &name.text);
        if let (None, Module::Structure(path, _)) = (&found, &*self.modules[reading.actual()?])
            && !self.has_unknown_module
            && !is_inline_record(&name.text)
        {
            let (what, module, text) = (space.noun(), path.module(), &name.text);
            let message = format!(
                "The {what} `{text}` is missing: the signature asks for it, but `{module}` does not define it."
            );
            self.report(ErrorKind::Declaration, name.span, message);
        }
        found
    }

    fn declaration(&mut self, mut phrase: Phrase, reading: Reading, with: &[Refinement]) {
        match &mut phrase.kind {
            PhraseKind::Val(name, ty) => {
                let actual = self.counterpart(reading, Space::Value, name).map(|it| self.as_value(it, name));
                if let Some(Meaning::Name(flat)) = actual {
                    self.match_value(flat.clone(), name.span, ty.clone(), phrase.span);
                    if matches!(reading, Reading::Match(_)) || self.purpose == Purpose::Running {
                        return self.add_item((Space::Value, name.text.clone()), Meaning::Name(flat));
                    }
                } else if reading == Reading::Check {
                    name.text = Word::default();
                    self.ty(ty);
                    return self.emit(Flat::Phrase(phrase));
                }
            }
            PhraseKind::Exception(exception) => {
                if let Some(Meaning::Name(flat)) =
                    self.counterpart(reading, Space::Constructor, &exception.name)
                {
                    if let [TypeExpr { kind: TypeKind::Inline(_), span }] = exception.arguments[..] {
                        let message =
                            "Typewalk does not support an exception with an inline record in a signature.";
                        return self.report(ErrorKind::Unsupported, span, message.into());
                    }
                    exception.arguments.iter_mut().for_each(|ty| self.ty(ty));
                    let own = std::mem::replace(&mut exception.name.text, flat.clone());
                    self.add_item((Space::Constructor, own), Meaning::Name(flat));
                    return self.emit(Flat::MatchException(exception.clone()));
                }
            }
            PhraseKind::Types { recursive, declarations } => {
                let reexports = self.simplify(*recursive, declarations);
                declarations.retain(|declaration| !self.refine(declaration, reading, with));
                if reading.actual().is_some() {
                    self.match_types(*recursive, declarations, reading);
                }
                if !declarations.is_empty() {
                    self.phrase(phrase);
                }
                return reexports.into_iter().for_each(|it| self.reexport(it));
            }
            _ => {}
        }
        self.phrase(phrase);
    }

    /// Deals with a type that a `with` speaks of, and tells whether there is one.
    fn refine(&mut self, declaration: &TypeDeclaration, reading: Reading, with: &[Refinement]) -> bool {
        let (name, arity) = (&declaration.name, declaration.parameters.len());
        let Some(refinement) = with.iter().find(|refinement| name.text == refinement.path) else {
            return false;
        };
        with.iter().filter(|it| it.path == refinement.path).for_each(|it| it.is_used.set(true));
        let mut manifest = refinement.declaration.clone();
        if manifest.parameters.len() != arity {
            self.wrong(
                manifest.name.span,
                format!("In the signature, `{}` has another number of parameters.", name.text),
            );
        }
        let actual = if refinement.removes { None } else { self.counterpart(reading, Space::Type, name) };
        let meaning = actual
            .clone()
            .unwrap_or_else(|| Meaning::Type(self.flat_name(Space::Type, &name.text), [].into()));
        manifest.name.text = meaning.flat_name().cloned().unwrap_or_default();
        self.bind((Space::Type, name.text.clone()), meaning, !refinement.removes);
        let flat = manifest.name.text.clone();
        self.emit(match actual {
            Some(_) => Flat::MatchType(manifest),
            None => Flat::Phrase(Phrase {
                span: manifest.span,
                kind: PhraseKind::Types { recursive: false, declarations: vec![manifest] },
            }),
        });
        if refinement.removes {
            self.emit(Flat::Unname(Name { text: flat.clone(), span: refinement.declaration.span }));
        }
        // What the signature and any other `with` say of the type must still hold.
        let mut original = declaration.clone();
        if let (TypeBody::Variant(_) | TypeBody::Record(_), TypeBody::Abbreviation(ty)) =
            (original.body.public(), &refinement.declaration.body)
        {
            match &ty.kind {
                TypeKind::Apply(name, _) if !refinement.removes => {
                    original.body = original.body.public().clone();
                    self.reexport(Reexport {
                        declaration: original,
                        original: name.text.clone(),
                        members: [].into(),
                    })
                }
                _ => {
                    let message =
                        "Typewalk does not support this `with type` on a variant or a record.".into();
                    self.report(ErrorKind::Unsupported, refinement.declaration.span, message);
                }
            }
            return true;
        }
        self.type_body(&mut original);
        let others =
            with.iter().filter(|it| it.path == refinement.path).skip(1).map(|it| it.declaration.clone());
        for mut other in others.chain([original]) {
            other.name.text = flat.clone();
            self.emit(Flat::MatchType(other));
        }
        true
    }

    /// Takes out of a group of declarations those that the module has.
    fn match_types(&mut self, recursive: bool, declarations: &mut Vec<TypeDeclaration>, reading: Reading) {
        let mut matched = Vec::new();
        for mut declaration in std::mem::take(declarations) {
            match self.counterpart(reading, Space::Type, &declaration.name) {
                Some(Meaning::Type(flat, members)) => {
                    if !recursive {
                        self.type_body(&mut declaration);
                    }
                    matched.push((declaration, flat, members));
                }
                _ => declarations.push(declaration),
            }
        }
        for (declaration, flat, members) in &matched {
            self.add_item(
                (Space::Type, declaration.name.text.clone()),
                Meaning::Type(flat.clone(), members.clone()),
            );
        }
        for (mut declaration, flat, members) in matched {
            if recursive {
                self.type_body(&mut declaration);
            }
            let is_inline = is_inline_record(&flat);
            let is_concrete = matches!(declaration.body.public(), TypeBody::Variant(_) | TypeBody::Record(_));
            if let (TypeBody::Variant(all), true) = (&mut declaration.body, self.shares_names()) {
                self.put_in_order(all, &members);
            }
            let asked = members_of(&mut declaration);
            let is_same = |((space, name), (other, flat)): (&(Space, &mut Word), &(Space, Word))| {
                space == other && name.as_str() == shown(own_name(flat))
            };
            if is_concrete && (asked.len() != members.len() || !asked.iter().zip(&*members).all(is_same)) {
                let message = format!(
                    "The type `{}` does not match its signature. Both must list the \
                     same constructors or fields, in the same order.",
                    shown(&flat)
                );
                self.report(ErrorKind::Declaration, declaration.span, message);
                continue;
            }
            for ((space, name), (_, member)) in asked.into_iter().zip(&*members).filter(|_| !is_inline) {
                self.add_item(
                    (space, std::mem::replace(name, member.clone())),
                    Meaning::Name(member.clone()),
                );
            }
            declaration.name.text = flat;
            self.emit(Flat::MatchType(declaration));
        }
    }

    /// `val x : τ` holds of a value just when `let _ : ∀ᾱ. τ = x` has a type.
    fn match_value(&mut self, flat: Word, mut name: Span, mut ty: TypeExpr, mut span: Span) {
        self.ty(&mut ty);
        [&mut name, &mut span].into_iter().for_each(|span| self.place(span));
        let (mut variables, mut seen) = (Vec::new(), FxHashSet::default());
        let mut has_open_row = false;
        each_part(&mut ty, &mut |part| match &part.kind {
            TypeKind::Row(row) => has_open_row |= row.is_open(),
            TypeKind::Var(text) if seen.insert(text.clone()) => {
                variables.push(Name { text: text.clone(), span: part.span })
            }
            _ => {}
        });
        if (has_open_row || !variables.is_empty()) && !matches!(ty.kind, TypeKind::Forall(..)) {
            ty = TypeExpr { span: ty.span, kind: TypeKind::Forall(variables, Box::new(ty)) };
        }
        let binding = Binding {
            pattern: Pattern { kind: PatternKind::Var(Word::default()), span: name },
            parameters: Vec::new(),
            annotation: Some(ty),
            value: Expr { kind: ExprKind::Var(flat.clone()), span: name },
            span,
        };
        let kind =
            PhraseKind::Let(Group { recursive: false, bindings: vec![binding], scopes: Vec::new(), span });
        self.emit(Flat::MatchValue(shown(&flat).into(), Phrase { kind, span }));
    }
}
