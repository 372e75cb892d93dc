//! What names mean: in the scope in hand, and in a module.

use super::{Purpose, Resolver};
use crate::Word;
use crate::flat_name::{Path, first_module, own_name};
use crate::prelude::without_stdlib;
use rustc_hash::FxHashMap;
use std::rc::Rc;
use typewalk_syntax::tree::{ModuleExpr, ModuleType};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Space {
    Value,
    Type,
    Constructor,
    Label,
    Module,
    Signature,
}

impl Space {
    /// For an item of a signature.
    pub fn noun(self) -> &'static str {
        match self {
            Space::Value => "value",
            Space::Type => "type",
            Space::Constructor | Space::Label => "exception",
            Space::Module => "module",
            Space::Signature => "signature",
        }
    }
}

pub type Key = (Space, Word);
pub type Items = FxHashMap<Key, Meaning>;
/// An index, so that a long chain of modules is not dropped by recursion.
pub type ModuleId = usize;

#[derive(Clone)]
pub enum Meaning {
    Name(Word),
    /// A value that is a constructor, where the two share their names.
    Constructor(Word),
    /// With its constructors or labels, in order.
    Type(Word, Rc<[Key]>),
    /// A module, or a signature.
    Module(ModuleId),
}

pub enum Module {
    Structure(Path, Items),
    Functor(Closure<ModuleExpr>),
    /// A signature. As a module, it is a functor of which nothing else is known.
    Signature(Closure<ModuleType>),
    /// One that was reported as wrong.
    Unknown,
}

/// Text that is resolved again at each use, with what its free names meant where it stands.
pub struct Closure<T> {
    pub tree: T,
    pub captured: Items,
    pub is_library: bool,
}

#[derive(Default)]
pub struct Scope {
    /// The innermost last, each with the entry that it hides.
    entries: Vec<(Key, Meaning, Option<usize>)>,
    visible: FxHashMap<Key, usize>,
    /// For each closure that is being made, how many entries lie outside it, and those that it has used.
    captures: Vec<(usize, Items)>,
}

impl Scope {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn push(&mut self, key: Key, meaning: Meaning) {
        let hidden = self.visible.insert(key.clone(), self.entries.len());
        self.entries.push((key, meaning, hidden));
    }

    /// The entries from `first` on, each with whether it hides another of them.
    pub fn since(&self, first: usize) -> impl Iterator<Item = (&Key, &Meaning, bool)> {
        self.entries[first..].iter().map(move |(key, meaning, hidden)| (key, meaning, *hidden >= Some(first)))
    }

    #[inline]
    pub fn truncate(&mut self, length: usize) {
        while self.entries.len() > length
            && let Some((key, _, hidden)) = self.entries.pop()
        {
            match hidden {
                Some(index) => self.visible.insert(key, index),
                None => self.visible.remove(&key),
            };
        }
    }
}

impl Resolver {
    /// Resolves text that will be used again, and gives what its free names mean.
    pub(super) fn capture(&mut self, resolve: impl FnOnce(&mut Self)) -> Items {
        self.scope.captures.push((self.scope.len(), Items::default()));
        resolve(self);
        self.scope.captures.pop().unwrap_or_default().1
    }

    /// Resolves a closure's text in the scope where it stands. `used_at` is for the library's.
    pub(super) fn within<T, R>(
        &mut self,
        closure: &Closure<T>,
        used_at: crate::Span,
        resolve: impl FnOnce(&mut Self, &T) -> R,
    ) -> R {
        let outer = std::mem::take(&mut self.scope);
        closure.captured.iter().for_each(|(key, meaning)| self.bind(key.clone(), meaning.clone(), false));
        let flags = (self.library_use, self.is_replay);
        self.library_use = closure.is_library.then_some(self.library_use.unwrap_or(used_at));
        self.is_replay = true;
        let result = resolve(self, &closure.tree);
        (self.scope, (self.library_use, self.is_replay)) = (outer, flags);
        result
    }

    /// What a name with no module before it means, if the scope has it.
    pub(super) fn visible(&mut self, key: Key) -> Option<Meaning> {
        let index = self.scope.visible.get(&key).copied();
        let meaning = index.map(|index| self.scope.entries[index].1.clone());
        for (_, captured) in self.scope.captures.iter_mut().filter(|(outside, _)| index < Some(*outside)) {
            captured.extend(meaning.clone().map(|meaning| (key.clone(), meaning)));
            let flat = meaning.as_ref().map_or(Some(&key.1), Meaning::flat_name);
            self.pinned.extend(flat.map(|flat| (key.0, flat.clone())));
        }
        meaning
    }

    /// What a path means. If its module has no such item, the error is that module.
    pub(super) fn find(&mut self, space: Space, path: &str) -> Result<Meaning, Option<ModuleId>> {
        let Some((first, mut rest)) = first_module(path) else {
            let from_library = |resolver: &mut Self| resolver.library_module(path).map(Meaning::Module);
            let found = self.visible((space, path.into()));
            return found.or_else(|| (space == Space::Module).then(|| from_library(self))?).ok_or(None);
        };
        let mut meaning = match self.find(Space::Module, first) {
            Err(None) if first == "Stdlib" => {
                let (module, after) = match first_module(rest) {
                    None if space == Space::Module => {
                        return self.library_module(rest).map(Meaning::Module).ok_or(None);
                    }
                    inner => inner.ok_or(None)?,
                };
                rest = after;
                Meaning::Module(self.library_module(module).ok_or(None)?)
            }
            found => found?,
        };
        loop {
            let Meaning::Module(module) = meaning else { return Err(None) };
            let Some((inner, after)) = first_module(rest) else {
                return self
                    .item(module, space, rest)
                    .or_else(|| self.library_functor(module, space, rest))
                    .ok_or(Some(module));
            };
            (meaning, rest) = (self.item(module, Space::Module, inner).ok_or(Some(module))?, after);
        }
    }

    pub(super) fn item(&self, module: ModuleId, space: Space, name: &str) -> Option<Meaning> {
        let Module::Structure(_, items) = &*self.modules[module] else { return None };
        items.get(&(space, name.into())).cloned()
    }

    /// Turns a name that is used into its flat name. One that is unknown is left for lowering to report.
    #[inline]
    pub(super) fn mention(&mut self, space: Space, name: &mut Word) {
        if space == Space::Label && self.purpose == Purpose::Running {
            *name = own_name(name).into();
        } else if !self.is_idle() {
            self.look_up(space, name);
        }
    }

    fn look_up(&mut self, space: Space, name: &mut Word) {
        if space == Space::Constructor
            && let Some(flat) = self.constructor_meaning(name)
        {
            return *name = flat;
        }
        match self.find(space, name) {
            Ok(meaning) => *name = meaning.flat_name().unwrap_or(name).clone(),
            Err(Some(module)) => {
                *name = match &*self.modules[module] {
                    Module::Structure(path, _) if self.is_from_library(module) => {
                        // It may have modules of its own, as `Random` has `State`.
                        let inside = without_stdlib(name).strip_prefix(&(path.module() + "."));
                        path.name(inside.unwrap_or(own_name(name)))
                    }
                    Module::Structure(path, _) => path.missing(own_name(name)),
                    _ => Path::default().missing(name),
                }
            }
            // The program may have its own `max`, or its own `list`.
            Err(None)
                if self.library_use.is_some() && space != Space::Label && first_module(name).is_none() =>
            {
                *name = ["Stdlib.", name].concat().into()
            }
            Err(None) => {}
        }
    }

    pub(super) fn add_module(&mut self, module: Module) -> ModuleId {
        self.local_modules.extend((self.is_local && !self.is_rehearsal).then_some(self.modules.len()));
        self.modules.push(Rc::new(module));
        self.modules.len() - 1
    }
}

impl Meaning {
    pub fn module(&self) -> Option<ModuleId> {
        if let Meaning::Module(module) = self { Some(*module) } else { None }
    }

    pub fn flat_name(&self) -> Option<&Word> {
        match self {
            Meaning::Name(name) | Meaning::Constructor(name) | Meaning::Type(name, _) => Some(name),
            Meaning::Module(_) => None,
        }
    }
}
