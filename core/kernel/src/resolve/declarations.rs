//! Types and exceptions. An inline record becomes a type of its own, and a re-export an abbreviation.

use super::scope::{Key, Meaning, Space};
use super::{Flat, Purpose, Resolver};
use crate::flat_name::{bare, is_inline_record, own_name};
use crate::prelude::without_stdlib;
use crate::{ErrorKind, Word};
use std::mem::{replace, take};
use std::rc::Rc;
use typewalk_syntax::tree::{
    ConstructorDeclaration, Name, Phrase, PhraseKind, TypeBody, TypeDeclaration, TypeExpr, TypeKind,
    TypeParameter,
};

/// `type t = M.t = A | B`, as `type t = A | B`, with the flat names of `M.t` and its members.
pub struct Reexport {
    pub declaration: TypeDeclaration,
    pub original: Word,
    pub members: Rc<[Key]>,
}

impl Resolver {
    pub(super) fn declare_exception(&mut self, exception: &mut ConstructorDeclaration) {
        if let Some(record) = take_inline_record(exception, "exn", &[]) {
            let span = record.span;
            self.phrase(Phrase {
                kind: PhraseKind::Types { recursive: true, declarations: vec![record] },
                span,
            });
        }
        exception.arguments.iter_mut().for_each(|ty| self.ty(ty));
        self.claim(Space::Constructor, &exception.name);
        // That of `let exception` is shown with no path.
        if self.is_local && !self.shares_names() && self.path.module() == "_" {
            let flat = self.marks.mark(&exception.name.text);
            return self.add_item(
                (Space::Constructor, replace(&mut exception.name.text, flat.clone())),
                Meaning::Name(flat),
            );
        }
        self.define(Space::Constructor, &mut exception.name.text, true);
    }

    /// Leaves only the forms that lowering knows, and gives the re-exports to finish afterwards.
    pub(super) fn simplify(
        &mut self,
        recursive: bool,
        declarations: &mut Vec<TypeDeclaration>,
    ) -> Vec<Reexport> {
        let (mut records, mut reexports) = (Vec::new(), Vec::new());
        for declaration in declarations.iter_mut() {
            if let TypeBody::Reexport(ty, members) = declaration.body.public() {
                let (ty, body) = (ty.clone(), members.public().clone());
                let listed = TypeDeclaration { body, ..declaration.clone() };
                reexports.extend(self.start_reexport(listed, &ty));
                declaration.body = TypeBody::Abbreviation(ty);
            }
            if let TypeBody::Private(inner) = &mut declaration.body
                && self.purpose == Purpose::Running
            {
                declaration.body = replace(inner, TypeBody::Abstract);
            }
            let (TypeBody::Variant(constructors), false) =
                (declaration.body.public_mut(), self.shares_names())
            else {
                continue;
            };
            for constructor in constructors {
                let Name { text, span } = &constructor.name;
                match &**text {
                    "[]" | "::" if self.purpose == Purpose::Typing => drop(self.own_lists.get_or_insert(0)),
                    "true" | "false" | "()" => self.report(
                        ErrorKind::Unsupported,
                        *span,
                        format!("Typewalk does not support `{text}` as the name of a new constructor."),
                    ),
                    _ => {}
                }
                records.extend(take_inline_record(
                    constructor,
                    &declaration.name.text,
                    &declaration.parameters,
                ));
            }
        }
        if let Some(record) = records.first().filter(|_| !recursive) {
            self.report(
                ErrorKind::Unsupported,
                record.span,
                "Typewalk does not support an inline record after `nonrec`.".into(),
            );
        }
        declarations.append(&mut records);
        reexports
    }

    fn start_reexport(&mut self, declaration: TypeDeclaration, ty: &TypeExpr) -> Option<Reexport> {
        let is_own = |(argument, parameter): (&TypeExpr, &TypeParameter)| matches!(&argument.kind, TypeKind::Var(name) if *name == parameter.name.text);
        let name = match &ty.kind {
            TypeKind::Apply(name, arguments)
                if arguments.len() == declaration.parameters.len()
                    && arguments.iter().zip(&declaration.parameters).all(is_own) =>
            {
                name
            }
            _ => {
                self.wrong(
                    ty.span,
                    "Before the second `=` must stand a type's name, with the same parameters.".into(),
                );
                return None;
            }
        };
        let mut original = name.text.clone();
        self.mention(Space::Type, &mut original);
        let members = match self.find(Space::Type, &name.text) {
            Ok(Meaning::Type(_, members)) => members,
            _ => [].into(),
        };
        Some(Reexport { declaration, original, members })
    }

    /// Gives the members of the original their names here too, and has lowering compare the two lists.
    pub(super) fn reexport(&mut self, Reexport { mut declaration, original, members }: Reexport) {
        let original = without_stdlib(&original);
        let names = Vec::from_iter(members_of(&mut declaration).into_iter().map(|(_, name)| name.clone()));
        if let ("list" | "List.t", "[] ::") | ("bool" | "Bool.t", "false true") | ("unit" | "Unit.t", "()") =
            (original, &*names.join(" "))
            && members.is_empty()
        {
            return;
        }
        self.type_body(&mut declaration);
        let module = &original[..original.len() - own_name(original).len()];
        let mut listed = Vec::new();
        for (index, (space, name)) in members_of(&mut declaration).into_iter().enumerate() {
            let known = members.get(index).map(|(_, flat)| flat.clone()).filter(|flat| bare(flat) == *name);
            let is_plain = space == Space::Label && self.purpose == Purpose::Running;
            let flat = known.unwrap_or_else(|| [if is_plain { "" } else { module }, name].concat().into());
            listed.push((space, flat.clone()));
            self.add_item((space, replace(name, flat.clone())), Meaning::Name(flat));
        }
        let own = declaration.name.text.clone();
        self.mention(Space::Type, &mut declaration.name.text);
        self.add_item((Space::Type, own), Meaning::Type(declaration.name.text.clone(), listed.into()));
        self.emit(Flat::Reexport(declaration));
    }

    pub(super) fn declare_types(&mut self, recursive: bool, declarations: &mut [TypeDeclaration]) {
        if !recursive {
            declarations.iter_mut().for_each(|declaration| self.type_body(declaration));
        }
        for declaration in declarations.iter_mut() {
            if self.is_idle() && self.own_lists.is_none() {
                continue;
            }
            self.claim(Space::Type, &declaration.name);
            let (mut members, is_inline) = (Vec::new(), is_inline_record(&declaration.name.text));
            for (space, name) in members_of(declaration) {
                // The fields of an inline record are in no scope: its constructor leads to them.
                if !is_inline {
                    let own = take(name);
                    *name = match (self.purpose, space) {
                        (Purpose::Running, Space::Label) => own.clone(),
                        (Purpose::Running, _) if !self.path.is_top() => self.path.run_time_name(&own),
                        _ => self.flat_name(space, &own),
                    };
                    self.add_item((space, own), Meaning::Name(name.clone()));
                }
                members.push((space, name.clone()));
            }
            let flat = self.flat_name(Space::Type, &declaration.name.text);
            let own = replace(&mut declaration.name.text, flat.clone());
            self.add_item((Space::Type, own), Meaning::Type(flat, members.into()));
        }
        if recursive {
            declarations.iter_mut().for_each(|declaration| self.type_body(declaration));
        }
    }

    /// A structure or a signature may have only one type of a name, unless the first came by `include`. The same
    /// goes for exceptions, modules and signatures.
    pub(super) fn claim(&mut self, space: Space, name: &Name) {
        if !self.path.is_top()
            && !self.shares_names()
            && name.text != "_"
            && !self.own.insert((space, name.text.clone()))
        {
            self.repeated(space, name);
        }
    }

    pub(super) fn repeated(&mut self, space: Space, Name { text, span }: &Name) {
        if !self.is_replay && !is_inline_record(text) {
            let (what, module) = (space.noun(), self.path.module());
            self.wrong(
                *span,
                format!("`{module}` has the {what} `{text}` twice. Give one of them another name."),
            );
        }
    }
}

/// Turns `C of { … }` into `C of t{C}`, and gives the declaration of `t{C}`.
fn take_inline_record(
    constructor: &mut ConstructorDeclaration,
    owner: &str,
    parameters: &[TypeParameter],
) -> Option<TypeDeclaration> {
    let [TypeExpr { kind, span }] = &mut constructor.arguments[..] else { return None };
    let TypeKind::Inline(fields) = kind else { return None };
    let name = Name { text: format!("{owner}{{{}}}", constructor.name.text).into(), span: *span };
    let body = TypeBody::Record(take(fields));
    let arguments =
        parameters.iter().map(|it| TypeExpr { kind: TypeKind::Var(it.name.text.clone()), span: *span });
    *kind = TypeKind::Apply(name.clone(), arguments.collect());
    Some(TypeDeclaration { name, parameters: parameters.to_vec(), body, span: *span })
}

/// The constructors or the labels that a type declares.
pub fn members_of(declaration: &mut TypeDeclaration) -> Vec<(Space, &mut Word)> {
    match declaration.body.public_mut() {
        TypeBody::Variant(all) => all.iter_mut().map(|it| (Space::Constructor, &mut it.name.text)).collect(),
        TypeBody::Record(all) => all.iter_mut().map(|it| (Space::Label, &mut it.name.text)).collect(),
        _ => Vec::new(),
    }
}
