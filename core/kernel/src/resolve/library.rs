//! The library's modules. Most are names of the prelude that share a prefix. `Map`, `Set` and `Hashtbl` have
//! functors, which are written in OCaml.

use super::Resolver;
use super::scope::{Closure, Items, Meaning, Module, ModuleId, Space};
use crate::Span;
use crate::flat_name::{Path, first_module};
use std::sync::LazyLock;
use typewalk_syntax::tree::{Phrase, PhraseKind, TypeBody, TypeDeclaration};
use typewalk_syntax::{Dialect, parse};

static FUNCTORS: LazyLock<Vec<Phrase>> = LazyLock::new(|| {
    parse(include_str!("../library/functors.ml"), Dialect::Ocaml)
        .expect("the library's functors parse")
        .phrases
});

/// The module of that text that has the functor of `Hashtbl`. No program can name it.
const HASHED: &str = "Hashtbl.";

/// The constructors that a module of the library shares with the top level.
const SHARED: [(&str, &str); 4] =
    [("Option", "None"), ("Option", "Some"), ("Result", "Ok"), ("Result", "Error")];

impl Resolver {
    pub(super) fn library_module(&mut self, name: &str) -> Option<ModuleId> {
        if !self.library.contains_key(name) {
            if matches!(name, "Map" | "Set" | HASHED) {
                self.load_functors();
            } else {
                // A module of which only a few names are known cannot be opened.
                let is_whole = name != "Stdlib" && !self.language.prelude().lacks(&[name, ".*"].concat());
                let items = Some(self.prelude_items(name)).filter(|items| is_whole && !items.is_empty());
                let module =
                    items.map(|items| self.add_module(Module::Structure(Path::of_library(name), items)));
                self.library.insert(name.into(), module);
            }
        }
        *self.library.get(name)?
    }

    pub(super) fn is_from_library(&self, module: ModuleId) -> bool {
        matches!(&*self.modules[module], Module::Structure(path, _) if self.library.get(&*path.module()) == Some(&Some(module)))
    }

    /// `Hashtbl.Make` and its signatures, which are read only for a program that names one.
    pub(super) fn library_functor(&mut self, module: ModuleId, space: Space, name: &str) -> Option<Meaning> {
        let is_wanted = matches!(space, Space::Module | Space::Signature)
            && self.library.get("Hashtbl") == Some(&Some(module));
        let functors = is_wanted.then(|| self.library_module(HASHED))??;
        self.item(functors, space, name)
    }

    fn prelude_items(&mut self, module: &str) -> Items {
        let prelude = self.language.prelude();
        let mut names: Vec<_> = prelude.values.keys().map(|&name| (Space::Value, name)).collect();
        self.work += names.len() / 16;
        for phrase in &prelude.declarations {
            match &phrase.kind {
                PhraseKind::Exception(exception) => names.push((Space::Constructor, &exception.name.text)),
                PhraseKind::Types { declarations, .. } => {
                    for TypeDeclaration { name, body, .. } in declarations {
                        names.push((Space::Type, &name.text));
                        match body {
                            TypeBody::Variant(all) => {
                                names.extend(all.iter().map(|it| (Space::Constructor, &*it.name.text)))
                            }
                            TypeBody::Record(all) => {
                                names.extend(all.iter().map(|it| (Space::Label, &*it.name.text)))
                            }
                            _ => {}
                        }
                    }
                }
                _ => {}
            }
        }
        let own = names.into_iter().filter_map(|(space, flat)| {
            let (_, own) = first_module(flat).filter(|(first, _)| *first == module)?;
            let meaning = if space == Space::Type {
                Meaning::Type(flat.into(), [].into())
            } else {
                Meaning::Name(flat.into())
            };
            Some(((space, own.into()), meaning))
        });
        let shared = SHARED.iter().filter(|(owner, _)| *owner == module).map(|&(owner, name)| {
            ((Space::Constructor, name.into()), Meaning::Name([owner, ".", name].concat().into()))
        });
        // After an `open`, a name that is left out here must still be known for the library's.
        let lacking = prelude.lacking(module).filter(|name| !name.starts_with(char::is_uppercase));
        let lacking = lacking
            .map(|name| ((Space::Value, name.into()), Meaning::Name([module, ".", name].concat().into())));
        own.chain(shared).chain(lacking).collect()
    }

    fn load_functors(&mut self) {
        let text = Closure { tree: &*FUNCTORS, captured: Items::default(), is_library: true };
        let outer = (std::mem::replace(&mut self.is_rehearsal, true), std::mem::take(&mut self.path));
        self.within(&text, Span::default(), |resolver, phrases| {
            phrases.iter().for_each(|phrase| resolver.phrase(phrase.clone()));
            for (name, written) in [("Map", "Map"), ("Set", "Set"), (HASHED, "Hashed")] {
                if let Some(Meaning::Module(module)) = resolver.visible((Space::Module, written.into())) {
                    resolver.library.insert(name.into(), Some(module));
                }
            }
        });
        (self.is_rehearsal, self.path) = outer;
    }
}
