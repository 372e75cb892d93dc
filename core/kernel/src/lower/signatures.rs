//! Whether a structure's types and exceptions are as its signature says. Its values are matched by inference.

use super::declarations::parameter_names;
use super::type_expressions::Variables;
use super::{Lowering, arguments};
use crate::{ErrorKind, TypeId, TypeTerm, TypeTermId};
use typewalk_syntax::tree::{ConstructorDeclaration, TypeBody, TypeDeclaration, TypeExpr};

impl Lowering<'_> {
    pub(super) fn match_type(&mut self, asked: &TypeDeclaration) {
        let (name, parameters) = (&asked.name.text, parameter_names(asked));
        let Some(&actual) = self.declared.types.get(name) else { return };
        let owner = self.kernel.types.expanded(actual.body);
        let difference = match &asked.body {
            _ if actual.arity != parameters.len() => Some(format!(
                "it takes {}, but the signature gives it {}",
                arguments(actual.arity),
                parameters.len()
            )),
            TypeBody::Abstract => None,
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
                .find(|asked| {
                    let records = self.declared.labels.get(&asked.name.text).into_iter().flatten();
                    let field = records
                        .rev()
                        .find(|it| it.type_term == owner)
                        .and_then(|it| it.field(&asked.name.text));
                    !field.is_some_and(|it| {
                        it.mutable == asked.mutable && self.is_written(it.type_term, &asked.ty, &parameters)
                    })
                })
                .map(|it| format!("its field `{}` is declared in another way there", it.name.text)),
        };
        match difference {
            Some(difference) => {
                let message = format!("The type `{name}` does not match its signature: {difference}.");
                self.report(ErrorKind::Declaration, asked.span, message);
            }
            None => self.check_signs(asked, actual.body),
        }
    }

    /// Notes which signature hides a type, if that leaves it abstract.
    pub(super) fn seal(&mut self, name: &typewalk_syntax::tree::Name) {
        let types = &mut self.kernel.types;
        if let Some(named) = self.declared.types.get(&name.text)
            && let &TypeTerm::Apply(head, _) = types.type_term(named.body)
        {
            let own = &mut types.constructors[head];
            if own.name == crate::resolve::shown(&name.text)
                && own.variants.is_empty()
                && own.fields.is_empty()
            {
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
        let [written, actual] = [written, type_term].map(|it| self.kernel.types.expanded(it));
        written == actual
            || written == self.kernel.types.unfolded(actual)
            || *self.kernel.types.type_term(type_term) == TypeTerm::Unknown
    }
}
