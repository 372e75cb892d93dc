//! What ties the items of two modules together: `with module` and `module type of`.

use super::scope::{Meaning, Module, ModuleId, Space};
use super::signatures::Reading;
use super::{Flat, Resolver};
use crate::flat_name::Path;
use crate::{ErrorKind, Span, Word};
use typewalk_syntax::tree::Name;

impl Resolver {
    /// Requires that the types of two modules are the same.
    pub(super) fn equate_types(&mut self, one: ModuleId, other: ModuleId, span: Span) {
        let span = self.library_use.unwrap_or(span);
        for (text, other) in self.paired_types(one, other) {
            self.emit(Flat::SameType(Name { text, span }, other));
        }
    }

    /// Each type in a module, at any depth, with its namesake in another. A module that both have is left out.
    fn paired_types(&mut self, one: ModuleId, other: ModuleId) -> Vec<(Word, Word)> {
        let (mut pending, mut pairs) = (vec![(one, other)], Vec::new());
        while let Some((one, other)) = pending.pop().filter(|_| !self.is_spent()) {
            let Module::Structure(_, items) = &*self.modules[one] else { continue };
            for ((space, name), meaning) in items.iter().filter(|_| one != other) {
                let namesake = || self.item(other, *space, name);
                match (space, meaning) {
                    (_, Meaning::Type(flat, _)) => {
                        pairs.extend(namesake().and_then(|it| Some((flat.clone(), it.flat_name()?.clone()))))
                    }
                    (Space::Module, &Meaning::Module(inner)) => {
                        pending.extend(namesake().and_then(|it| Some((inner, it.module()?))))
                    }
                    _ => {}
                }
            }
            self.work += 1 + items.len() / 16;
        }
        pairs
    }

    /// `module type of M`. Its types stay those of `M`, and a module matches it by including `M`.
    pub(super) fn type_of_module(&mut self, name: &Name, reading: Reading, path: &Path) -> ModuleId {
        let module = self.named(Space::Module, name);
        let (Some(_), Module::Structure(_, items)) = (reading.actual(), &*self.modules[module].clone())
        else {
            return module;
        };
        self.structure(path, |resolver| {
            for ((space, text), meaning) in items {
                let Some(own) =
                    resolver.counterpart(reading, *space, &Name { text: text.clone(), span: name.span })
                else {
                    return;
                };
                if (own.flat_name(), own.module()) != (meaning.flat_name(), meaning.module()) {
                    let message = format!(
                        "Typewalk supports `module type of {0}` only for a module that \
                         includes `{0}` as it is. This one has its own `{text}`.",
                        name.text
                    );
                    return resolver.report(ErrorKind::Unsupported, name.span, message);
                }
                resolver.add_item((*space, text.clone()), own);
            }
        })
    }
}
