//! Whether a structure's types and exceptions are as its signature says. Its values are matched by inference.

use super::declarations::parameter_names;
use super::type_expressions::Variables;
use super::{Lowering, arguments};
use crate::flat_name::{bare, shown};
use crate::{ErrorKind, TypeId, TypeTerm, TypeTermId};
use typewalk_syntax::tree::{ConstructorDeclaration, Name, TypeBody, TypeDeclaration, TypeExpr};

impl Lowering<'_> {
    /// `asked` is from a signature, or else `is_repeated` after the second `=` of a re-export.
    pub(super) fn match_type(&mut self, asked: &TypeDeclaration, is_repeated: bool) {
        let (name, parameters) = (&asked.name.text, parameter_names(asked));
        let Some(&actual) = self.declared.types.get(name) else { return };
        let owner = self.kernel.types.expanded(actual.body);
        let head = self.head(owner);
        let private = head.and_then(|head| self.restrictions.private.get(&head)).copied();
        let is_private = matches!(asked.body, TypeBody::Private(_));
        let declared = head.map(|head| &self.kernel.types.constructors[head]);
        let members = Vec::from_iter(
            declared
                .iter()
                .flat_map(|it| it.variants.iter().map(|it| &it.0).chain(&it.fields))
                .map(|it| bare(it)),
        );
        let lists = |names: &mut dyn Iterator<Item = &Name>| {
            members.iter().cloned().eq(names.map(|it| bare(&it.text)))
        };
        let difference = match asked.body.public() {
            _ if actual.arity != parameters.len() => Some(format!(
                "it takes {}, but the signature gives it {}",
                arguments(actual.arity),
                parameters.len()
            )),
            _ if head.is_none() && *self.kernel.types.type_term(owner) == TypeTerm::Unknown => None,
            TypeBody::Abstract | TypeBody::Private(_) | TypeBody::Reexport(..) => None,
            TypeBody::Abbreviation(ty)
                if private
                    .flatten()
                    .is_some_and(|manifest| is_private && self.is_written(manifest, ty, &parameters)) =>
            {
                None
            }
            TypeBody::Variant(_) | TypeBody::Record(_)
                if private.is_some() && !is_private && !is_repeated =>
            {
                Some("it is private".into())
            }
            TypeBody::Variant(all) if !lists(&mut all.iter().map(|it| &it.name)) => {
                Some("both must list the same constructors, in the same order".into())
            }
            TypeBody::Record(all) if !lists(&mut all.iter().map(|it| &it.name)) => {
                Some("both must list the same fields, in the same order".into())
            }
            TypeBody::Abbreviation(ty) | TypeBody::Isomorphic(ty) => {
                (!self.is_written(actual.body, ty, &parameters))
                    .then(|| "the signature says that it is another type".into())
            }
            TypeBody::Variant(all) => all
                .iter()
                .find(|constructor| !self.has_arguments(constructor, owner, &parameters))
                .map(|it| format!("its constructor `{}` has other arguments there", it.name.text)),
            TypeBody::Record(fields) => fields
                .iter()
                .zip(self.field_types(fields, &parameters))
                .find(|&(asked, ty)| {
                    let records = self.declared.labels.get(&asked.name.text).into_iter().flatten();
                    let field = records
                        .rev()
                        .find(|it| it.type_term == owner)
                        .and_then(|it| it.field(&asked.name.text))
                        .map(|it| (it.mutable, it.type_term));
                    !field
                        .is_some_and(|(mutable, actual)| mutable == asked.mutable && self.is_same(actual, ty))
                })
                .map(|(it, _)| format!("its field `{}` is declared in another way there", it.name.text)),
        };
        match difference {
            Some(difference) => {
                let other = if is_repeated { "the type that it repeats" } else { "its signature" };
                let message = format!("The type `{name}` does not match {other}: {difference}.");
                self.report(ErrorKind::Declaration, asked.span, message);
            }
            None => self.check_signs(asked, actual.body),
        }
    }

    pub(super) fn require_same_type(&mut self, name: &Name, other: &str) {
        let body = |name: &str| self.declared.types.get(name).map(|it| it.body);
        if body(&name.text).zip(body(other)).is_some_and(|(one, other)| !self.is_same(one, other)) {
            let message = format!(
                "By this `with module`, `{}` must be the same type as `{other}`, but it is not.",
                name.text
            );
            self.report(ErrorKind::Declaration, name.span, message);
        }
    }

    /// Notes which signature hides a type, if that leaves it abstract.
    pub(super) fn seal(&mut self, name: &Name) {
        let types = &mut self.kernel.types;
        if let Some(named) = self.declared.types.get(&name.text)
            && let &TypeTerm::Apply(head, _) = types.type_term(named.body)
        {
            let own = &mut types.constructors[head];
            if own.name == shown(&name.text) && own.variants.is_empty() && own.fields.is_empty() {
                own.sealed_by.get_or_insert(name.span);
            }
        }
    }

    pub(super) fn match_exception(&mut self, asked: &ConstructorDeclaration) {
        let exception = self.kernel.types.constant(TypeId::EXN);
        if !self.has_arguments(asked, exception, &[]) {
            let message = format!(
                "`{}` does not match its signature, which asks for an exception with other arguments.",
                asked.name.text
            );
            self.report(ErrorKind::Declaration, asked.name.span, message);
        }
    }

    fn has_arguments(
        &mut self,
        asked: &ConstructorDeclaration,
        owner: TypeTermId,
        parameters: &[&str],
    ) -> bool {
        let actual = self.constructors_named(&asked.name).iter().rfind(|it| it.result == owner).cloned();
        actual.is_some_and(|actual| {
            actual.arguments.len() == asked.arguments.len()
                && actual
                    .arguments
                    .iter()
                    .zip(&asked.arguments)
                    .all(|(&type_term, ty)| self.is_written(type_term, ty, parameters))
        })
    }

    /// Equal types are one type term. One that was reported as wrong fits anything.
    fn is_written(&mut self, type_term: TypeTermId, ty: &TypeExpr, parameters: &[&str]) -> bool {
        let written = self.type_term(ty, &mut Variables::Parameters(parameters));
        self.is_same(type_term, written)
    }

    fn is_same(&mut self, type_term: TypeTermId, written: TypeTermId) -> bool {
        let [written, actual] = [written, type_term].map(|it| self.kernel.types.expanded(it));
        written == actual
            || written == self.kernel.types.unfolded(actual)
            || [type_term, written].into_iter().any(|it| self.kernel.types.mentions_unknown(it))
    }
}
