//! The library's modules. They are parsed once, and a value is lowered when a program first uses it.
//!
//! In their text, an `import` exports again what it names. Types and classes have names of their own
//! across all the modules.

use crate::Word;
use rustc_hash::FxHashMap;
use std::sync::OnceLock;
use typewalk_syntax::haskell::parse;
use typewalk_syntax::haskell::tree::{Declaration, Fixity, Import, Module, Scheme, TypeBody, is_constructor};

const TEXT: &str = include_str!("../../library/haskell.hs");

#[derive(Default)]
pub struct Library {
    pub declarations: Vec<&'static Declaration>,
    pub entries: Vec<Entry>,
    /// What each module exports, by its name and whether it is a type or a class.
    pub modules: Vec<(&'static str, Exports)>,
}

pub type Exports = FxHashMap<(Word, bool), usize>;

pub struct Entry {
    pub name: Word,
    pub is_type: bool,
    /// The type or the class that it is a member of.
    pub parent: Option<Word>,
    /// Absent from constructors and selectors.
    pub scheme: Option<&'static Scheme>,
    pub fixity: Option<Fixity>,
}

impl Entry {
    pub fn is_brought_by(&self, import: &Import) -> bool {
        let Some(items) = &import.items else { return true };
        let stands_alone = self.is_type || import.hides || !is_constructor(&self.name);
        import.hides
            != items.iter().any(|item| {
                item.name.text == self.name && stands_alone
                    || Some(&item.name.text) == self.parent.as_ref()
                        && item.members.iter().any(|member| member.text == ".." || member.text == self.name)
            })
    }
}

impl Library {
    pub fn get() -> &'static Library {
        static LOADED: OnceLock<Library> = OnceLock::new();
        LOADED.get_or_init(|| {
            let mut library = Library::default();
            for text in TEXT.split("\nmodule ").skip(1) {
                let module = parse(&format!("module {text}")).expect("the library parses");
                library.add(Box::leak(Box::new(module)));
            }
            library
        })
    }

    pub fn exports(&self, module: &str) -> Option<&Exports> {
        self.modules.iter().find(|(name, _)| *name == module).map(|(_, exports)| exports)
    }

    /// The modules that a program may import. The names of the others start with `Hidden`.
    pub fn public(&self) -> impl Iterator<Item = &(&'static str, Exports)> {
        self.modules.iter().filter(|(name, _)| !name.starts_with("Hidden"))
    }

    fn add(&mut self, module: &'static Module) {
        let (mut exports, first) = (Exports::default(), self.entries.len());
        for import in &module.imports {
            let all = self.exports(&import.module.text).expect("a module follows those that it imports");
            let brought = all.iter().filter(|&(_, &entry)| self.entries[entry].is_brought_by(import));
            exports.extend(brought.map(|(key, &entry)| (key.clone(), entry)));
        }
        self.add_entries(&module.declarations, None);
        let own = (first..).zip(&self.entries[first..]);
        exports.extend(own.map(|(index, entry)| ((entry.name.clone(), entry.is_type), index)));
        for declaration in &module.declarations {
            if let Declaration::Fixity(fixity, names) = declaration {
                for name in names {
                    self.entries[exports[&(name.text.clone(), false)]].fixity = Some(*fixity);
                }
            }
        }
        self.declarations.extend(&module.declarations);
        self.modules.extend(module.name.as_ref().map(|name| (&*name.text, exports)));
    }

    fn add_entries(&mut self, declarations: &'static [Declaration], class: Option<&Word>) {
        let entry = |name: &Word, parent: Option<&Word>, scheme| Entry {
            name: name.clone(),
            is_type: false,
            parent: parent.cloned(),
            scheme,
            fixity: None,
        };
        for declaration in declarations {
            match declaration {
                Declaration::Signature(names, scheme) => {
                    self.entries.extend(names.iter().map(|name| entry(&name.text, class, Some(scheme))));
                }
                Declaration::Type(declared) => {
                    let parent = Some(&declared.name.text);
                    self.entries.push(Entry { is_type: true, ..entry(&declared.name.text, None, None) });
                    match &declared.body {
                        TypeBody::Class { declarations, .. } => self.add_entries(declarations, parent),
                        TypeBody::Data { constructors, .. } => {
                            for constructor in constructors {
                                let labels =
                                    constructor.fields.iter().filter_map(|field| field.label.as_ref());
                                let names = labels.chain([&constructor.name]);
                                self.entries.extend(names.map(|name| entry(&name.text, parent, None)));
                            }
                        }
                        TypeBody::Synonym(_) => {}
                    }
                }
                _ => {}
            }
        }
    }
}

/// The names of the Prelude's values and types, in no order.
pub fn haskell_prelude() -> impl Iterator<Item = &'static str> {
    Library::get().exports("Prelude").into_iter().flatten().map(|((name, _), _)| name.as_str())
}
