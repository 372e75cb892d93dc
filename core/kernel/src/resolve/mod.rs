//! Scopes and modules. The resolver turns a program into flat phrases, in which no name depends on a module
//! or an `open`. Lowering and the evaluator both start from those.
//!
//! | Written | Becomes |
//! |---|---|
//! | A structure | Its phrases, with each name under its path |
//! | A signature on a structure | A check of each item, and then new declarations, which hide the old |
//! | A functor | Its body with an abstract parameter, and the body again for each application |
//!
//! A program with no modules passes through unchanged.

mod declarations;
mod kinship;
mod library;
mod lists;
mod modules;
mod scope;
mod signatures;
mod sml;
mod terms;

pub use crate::flat_name::{bare, is_missing, own_name, shown};
pub use sml::EqualityClaim;
pub(crate) use terms::each_part;

use crate::flat_name::{Marks, Path};
use crate::limits::{MODULE_DEPTH, MODULE_WORK};
use crate::{ErrorKind, Language, LoweringError, Span, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use scope::{Items, Key, Meaning, Module, ModuleId, Scope, Space};
use std::rc::Rc;
use typewalk_syntax::tree::{ConstructorDeclaration, Name, Phrase, PhraseKind, Program, TypeDeclaration};

pub enum Flat {
    Phrase(Phrase),
    /// A nameless definition, annotated with the scheme that a signature asks of the named value.
    MatchValue(Word, Phrase),
    /// The type of this name must be as a signature declares it. Its members have the structure's names.
    MatchType(TypeDeclaration),
    MatchException(ConstructorDeclaration),
    /// No path leads to this type from here on, so if it is an abbreviation, it loses its name.
    Unname(Name),
    /// The signature at the name's span has just declared this type anew.
    Seal(Name),
    /// Like `MatchType`, for the members that `type t = M.t = A | B` repeats.
    Reexport(TypeDeclaration),
    /// A `with module` says that these two types are one.
    SameType(Name, Word),
    /// A module that neither the program nor the library has.
    UnknownModule(Name),
    /// A value that a module of the prelude defines.
    Defines(Name),
    Equality(Name, EqualityClaim),
    LoweringError(LoweringError),
}

impl Flat {
    pub fn span(&self) -> Span {
        match self {
            Flat::Phrase(phrase) | Flat::MatchValue(_, phrase) => phrase.span,
            Flat::MatchType(declaration) | Flat::Reexport(declaration) => declaration.span,
            Flat::MatchException(exception) => exception.name.span,
            Flat::Unname(name)
            | Flat::SameType(name, _)
            | Flat::Seal(name)
            | Flat::UnknownModule(name)
            | Flat::Defines(name) => name.span,
            Flat::LoweringError(fault) => fault.span,
            Flat::Equality(name, _) => name.span,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Typing,
    /// A signature only hides names, and a functor that is not applied does nothing.
    Running,
}

pub struct Resolver {
    language: &'static Language,
    purpose: Purpose,
    flat: Vec<Flat>,
    scope: Scope,
    /// The structure or signature in hand: where it stands, and what it has so far.
    path: Path,
    items: Items,
    /// Those of its types, exceptions, modules and signatures that no `include` brought.
    own: FxHashSet<Key>,
    /// What each module inside an expression becomes, until lowering comes to its place.
    locals: Vec<Vec<Flat>>,
    /// The modules that were made inside an expression, and what is to go before its phrase instead.
    local_modules: FxHashSet<ModuleId>,
    lifted: Vec<Flat>,
    modules: Vec<Rc<Module>>,
    library: FxHashMap<Word, Option<ModuleId>>,
    /// The result of each functor on each argument, since two such applications have the same types.
    applications: FxHashMap<(ModuleId, ModuleId), ModuleId>,
    /// The flat names that a functor or a signature mentions. No later definition may take one.
    pinned: FxHashSet<Key>,
    marks: Marks,
    /// Set while text from the library is resolved: the place in the program that it stands for.
    library_use: Option<Span>,
    /// Whether what is resolved now has no effect, beyond the names that it captures.
    is_rehearsal: bool,
    /// Whether it was checked already, where its functor is defined.
    is_replay: bool,
    /// Whether it is a module inside an expression.
    is_local: bool,
    /// Whether its names must stay out of reach of what follows, as in the first part of a `local`.
    is_hidden: bool,
    /// Whether it is a prelude.
    is_given: bool,
    /// Whether a module was named that is not known, and may have any item.
    has_unknown_module: bool,
    /// Absent unless the program declares `[]` or `( :: )`. The length of the lists that are in hand.
    own_lists: Option<usize>,
    depth: u32,
    work: usize,
}

/// A program as the evaluator takes it, typable or not.
pub fn for_running(program: Program, language: &'static Language) -> Result<Program, LoweringError> {
    let (mut resolver, mut flat) = (Resolver::new(language, Purpose::Running), Vec::new());
    program.phrases.into_iter().try_for_each(|phrase| resolver.resolve(phrase, &mut flat))?;
    let phrases =
        flat.into_iter().filter_map(|flat| if let Flat::Phrase(phrase) = flat { Some(phrase) } else { None });
    Ok(Program { phrases: phrases.collect() })
}

impl Resolver {
    pub fn new(language: &'static Language, purpose: Purpose) -> Resolver {
        Resolver {
            language,
            purpose,
            flat: Vec::new(),
            scope: Scope::default(),
            path: Path::default(),
            items: Items::default(),
            own: FxHashSet::default(),
            locals: Vec::new(),
            local_modules: FxHashSet::default(),
            lifted: Vec::new(),
            modules: Vec::new(),
            library: FxHashMap::default(),
            applications: FxHashMap::default(),
            pinned: FxHashSet::default(),
            marks: Marks::default(),
            library_use: None,
            is_rehearsal: false,
            is_replay: false,
            is_local: false,
            is_hidden: false,
            is_given: false,
            has_unknown_module: false,
            own_lists: None,
            depth: 0,
            work: 0,
        }
    }

    /// Adds to `flat` what a top-level phrase becomes. After an error, the program has no meaning.
    pub fn resolve(&mut self, phrase: Phrase, flat: &mut Vec<Flat>) -> Result<(), LoweringError> {
        let span = phrase.span;
        self.phrase(phrase);
        if self.is_spent() {
            let message = format!(
                "With its functors and signatures written out, this program is past the limit for modules: \
                 {MODULE_DEPTH} levels deep, or {MODULE_WORK} names and subterms in all."
            );
            return Err(LoweringError { kind: ErrorKind::Limit, message, span });
        }
        flat.append(&mut self.flat);
        Ok(())
    }

    /// Likewise for a phrase of a prelude. Like the library's, its text has no places in the program.
    pub fn resolve_given(&mut self, phrase: Phrase, flat: &mut Vec<Flat>) -> Result<(), LoweringError> {
        (self.is_given, self.library_use, self.depth) = (true, Some(Span::default()), 1);
        let resolved = self.resolve(phrase, flat);
        (self.is_given, self.library_use, self.depth) = (false, None, 0);
        resolved
    }

    /// What the module inside an expression became, given the name that is left in its place.
    pub fn take_local(&mut self, name: &str) -> Vec<Flat> {
        name.parse()
            .ok()
            .and_then(|index: usize| self.locals.get_mut(index))
            .map(std::mem::take)
            .unwrap_or_default()
    }

    fn phrase(&mut self, mut phrase: Phrase) {
        self.place(&mut phrase.span);
        match &mut phrase.kind {
            PhraseKind::Module(item) => return self.module_item(item),
            PhraseKind::Let(group) => self.group(group, true),
            PhraseKind::Expr(expression) => self.expression(expression),
            PhraseKind::Types { recursive, declarations } => {
                let reexports = self.simplify(*recursive, declarations);
                self.declare_types(*recursive, declarations);
                self.emit(Flat::Phrase(phrase));
                return reexports.into_iter().for_each(|it| self.reexport(it));
            }
            PhraseKind::Exception(exception) => self.declare_exception(exception),
            PhraseKind::Val(name, ty) => {
                self.ty(ty);
                self.place(&mut name.span);
                self.define(Space::Value, &mut name.text, true);
            }
            PhraseKind::Class(_) | PhraseKind::Directive(_) => {}
            PhraseKind::Instance(premises, conclusion) => premises
                .iter_mut()
                .chain([conclusion])
                .flat_map(|it| &mut it.arguments)
                .for_each(|ty| self.ty(ty)),
        }
        self.emit(Flat::Phrase(phrase));
    }

    /// Whether every name so far means itself, so that no definition needs to be remembered.
    #[inline]
    fn is_idle(&self) -> bool {
        self.depth == 0 && self.scope.is_empty() && self.pinned.is_empty() && !self.shares_names()
    }

    fn flat_name(&mut self, space: Space, own: &str) -> Word {
        // An answer lists such a value, and must not pass it off as one that is in scope.
        let flat = match self.is_hidden && !self.is_local && space == Space::Value {
            true => self.path.name(&["local.", own].concat()),
            false => self.path.name(own),
        };
        self.unpinned(space, flat)
    }

    fn unpinned(&mut self, space: Space, flat: Word) -> Word {
        if self.is_hidden || self.pinned.contains(&(space, flat.clone())) {
            self.marks.mark(&flat)
        } else {
            flat
        }
    }

    /// Brings a name into scope, and turns it into its flat name. An item belongs to the structure in hand.
    fn define(&mut self, space: Space, name: &mut Word, is_item: bool) {
        if !self.is_idle() {
            let flat = if is_item { self.flat_name(space, name) } else { self.unpinned(space, name.clone()) };
            let key = (space, std::mem::replace(name, flat.clone()));
            if is_item {
                self.add_item(key, Meaning::Name(flat))
            } else {
                self.bind(key, Meaning::Name(flat), false)
            }
        }
    }

    fn add_item(&mut self, key: Key, meaning: Meaning) {
        if let (Space::Constructor, Meaning::Name(flat), true) = (key.0, &meaning, self.shares_names()) {
            self.bind((Space::Value, key.1.clone()), Meaning::Constructor(flat.clone()), true);
        }
        self.bind(key, meaning, true);
    }

    fn bind(&mut self, key: Key, meaning: Meaning, is_item: bool) {
        self.work += usize::from(self.depth > 0);
        if is_item && !self.path.is_top() {
            self.items.insert(key.clone(), meaning.clone());
        }
        self.scope.push(key, meaning);
    }

    /// The library's text has no places of its own in the program.
    fn place(&mut self, span: &mut Span) {
        self.work += usize::from(self.is_replay);
        *span = self.library_use.unwrap_or(*span);
    }

    fn is_spent(&self) -> bool {
        self.work > MODULE_WORK
    }

    fn emit(&mut self, flat: Flat) {
        let is_needed = self.purpose == Purpose::Typing || matches!(flat, Flat::Phrase(_));
        self.flat.extend((is_needed && !self.is_rehearsal).then_some(flat));
    }

    fn report(&mut self, kind: ErrorKind, span: Span, message: String) {
        self.emit(Flat::LoweringError(LoweringError {
            kind,
            message: shown(&message).into(),
            span: self.library_use.unwrap_or(span),
        }));
    }
}
