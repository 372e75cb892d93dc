//! A use of an abbreviation is a type term of its own. It reads as what it stands for, and remembers its name.
//!
//! So only code that compares ids needs to know of abbreviations: it compares the [`Types::expanded`] ones.

use super::{TypeId, TypeTerm, TypeTermId, Types};
use rustc_hash::FxHashMap;

/// An abbreviation's name, and its arguments.
pub type Abbreviation = (TypeId, Box<[TypeTermId]>);

#[derive(Clone, Default)]
pub(super) struct Abbreviations {
    of: FxHashMap<TypeTermId, Abbreviation>,
    ids: FxHashMap<(Abbreviation, TypeTermId), TypeTermId>,
    /// For each type term that has an abbreviation in it, the same with none.
    expanded: FxHashMap<TypeTermId, TypeTermId>,
}

impl Types {
    /// The abbreviation that a type term was written as.
    pub fn abbreviation(&self, id: TypeTermId) -> Option<&Abbreviation> {
        self.abbreviations.of.get(&id)
    }

    /// The same type with no abbreviation in it. Two types are equal just when these are.
    pub fn expanded(&self, id: TypeTermId) -> TypeTermId {
        self.abbreviations.expanded.get(&id).copied().unwrap_or(id)
    }

    /// `body` under a name. Each argument must occur in it. A mere variable takes no name.
    pub(super) fn abbreviated(&mut self, abbreviation: Abbreviation, body: TypeTermId) -> TypeTermId {
        if !matches!(self.type_term(body), TypeTerm::Apply(..) | TypeTerm::Mu(..)) {
            return body;
        }
        let key = (abbreviation, self.unnamed(body));
        if let Some(&id) = self.abbreviations.ids.get(&key) {
            return id;
        }
        let (id, expanded) = (self.duplicate(body), self.expanded(body));
        self.abbreviations.of.insert(id, key.0.clone());
        self.abbreviations.expanded.insert(id, expanded);
        self.abbreviations.ids.insert(key, id);
        id
    }

    /// What an abbreviation stands for, with the names of its parts kept.
    pub(super) fn unnamed(&self, id: TypeTermId) -> TypeTermId {
        self.find(self.type_term(id)).unwrap_or(id)
    }

    /// Works out the expansion of a type term that is new.
    pub(super) fn note_expansion(&mut self, id: TypeTermId) {
        let expanded = match self.type_term(id) {
            TypeTerm::Apply(head, parts) if parts.iter().any(|&part| self.expanded(part) != part) => {
                TypeTerm::Apply(*head, parts.iter().map(|&part| self.expanded(part)).collect())
            }
            &TypeTerm::Mu(name, body) if self.expanded(body) != body => {
                TypeTerm::Mu(name, self.expanded(body))
            }
            _ => return,
        };
        let expanded = self.intern(expanded);
        self.abbreviations.expanded.insert(id, expanded);
    }
}
