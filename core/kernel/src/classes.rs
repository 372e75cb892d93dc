//! What a language with type classes adds to the kernel. In any other it is empty.

use crate::{BinderId, DefinitionId, Span, TypeId, TypeTermId, Word};
use rustc_hash::FxHashMap;

#[derive(Clone, Default)]
pub struct Classes {
    /// Whether the program needs more than Hindley-Milner: a class, a rigid variable or a variable head.
    pub are_used: bool,
    /// For each class, all those above it.
    pub superclasses: FxHashMap<TypeId, Vec<TypeId>>,
    /// The classes that defaulting allows, each with whether it is a class of numbers.
    pub standard: FxHashMap<TypeId, bool>,
    /// The types to try for an ambiguous variable, in order.
    pub defaults: Vec<TypeTermId>,
    pub groups: FxHashMap<DefinitionId, BindingGroup>,
    /// The last top-level definition that can settle a variable which the monomorphism restriction held back.
    pub last_restricted: Option<DefinitionId>,
    /// The signatures of top-level names as the program writes them, with their synonyms.
    pub written: FxHashMap<BinderId, String>,
    /// What the signature of a name calls its variables.
    pub variables: FxHashMap<BinderId, Vec<Word>>,
    /// Where each of the program's data types is declared.
    pub data: FxHashMap<TypeId, Span>,
    /// The selectors and methods that a phrase declares, by its number.
    pub members: FxHashMap<usize, Vec<BinderId>>,
}

/// How the names of one definition get their schemes.
#[derive(Clone)]
pub enum BindingGroup {
    Inferred,
    /// Inferred, under the monomorphism restriction.
    Restricted,
    Signed(Signature),
}

#[derive(Clone)]
pub struct Signature {
    pub variables: Vec<BinderId>,
    /// The constraints that the definition may assume.
    pub context: Vec<TypeTermId>,
    /// Where it is written, or for a method the head of its instance.
    pub span: Span,
}

/// The constructs of Haskell that other languages lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sugar {
    /// The equations of one function, each as a function.
    Equations,
    /// The guarded results of one equation.
    Guards,
    /// `(op e)`
    Section,
    Range,
    Comprehension,
    /// The list of `p <- list`, which gives an element.
    Generator,
    /// `p <- action`, and the rest of its block as a function.
    Bind,
    /// An action, and the rest of its block.
    Then,
}

impl Classes {
    /// Whether every type in the first class is in the second.
    pub fn implies(&self, class: TypeId, other: TypeId) -> bool {
        class == other || self.superclasses.get(&class).is_some_and(|above| above.contains(&other))
    }

    pub fn signature(&self, definition: DefinitionId) -> Option<&Signature> {
        match self.groups.get(&definition)? {
            BindingGroup::Signed(signature) => Some(signature),
            _ => None,
        }
    }
}
