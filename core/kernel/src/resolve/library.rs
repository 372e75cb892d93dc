//! The library's modules. Most are names of the prelude that share a prefix. `Map` and `Set` have functors,
//! which are written in OCaml.

use super::Resolver;
use super::flat_name::{Path, first_module};
use super::scope::{Closure, Items, Meaning, Module, ModuleId, Space};
use crate::Span;
use std::sync::LazyLock;
use typewalk_syntax::tree::{Phrase, PhraseKind};
use typewalk_syntax::{Dialect, parse};

static FUNCTORS: LazyLock<Vec<Phrase>> = LazyLock::new(|| {
    parse(include_str!("../library/functors.ml"), Dialect::Ocaml)
        .expect("the library's functors parse")
        .phrases
});

/// The constructors that a module of the library shares with the top level.
const SHARED: [(&str, &str); 4] =
    [("Option", "None"), ("Option", "Some"), ("Result", "Ok"), ("Result", "Error")];

impl Resolver {
    pub(super) fn library_module(&mut self, name: &str) -> Option<ModuleId> {
        if !self.library.contains_key(name) {
            if matches!(name, "Map" | "Set") {
                self.load_functors();
            } else {
                let items = Some(self.prelude_items(name)).filter(|items| !items.is_empty());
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

    fn prelude_items(&mut self, module: &str) -> Items {
        let prelude = self.language.prelude();
        let mut names: Vec<_> = prelude.values.keys().map(|&name| (Space::Value, name)).collect();
        self.work += names.len() / 16;
        for phrase in &prelude.declarations {
            match &phrase.kind {
                PhraseKind::Exception(exception) => names.push((Space::Constructor, &exception.name.text)),
                PhraseKind::Types { declarations, .. } => {
                    names.extend(declarations.iter().map(|it| (Space::Type, it.name.text.as_str())))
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
        own.chain(shared).collect()
    }

    fn load_functors(&mut self) {
        let text = Closure { tree: &*FUNCTORS, captured: Items::default(), is_library: true };
        let outer = (std::mem::replace(&mut self.is_rehearsal, true), std::mem::take(&mut self.path));
        self.within(&text, Span::default(), |resolver, phrases| {
            phrases.iter().for_each(|phrase| resolver.phrase(phrase.clone()));
            for name in ["Map", "Set"] {
                if let Some(Meaning::Module(module)) = resolver.visible((Space::Module, name.into())) {
                    resolver.library.insert(name.into(), Some(module));
                }
            }
        });
        (self.is_rehearsal, self.path) = outer;
    }
}
