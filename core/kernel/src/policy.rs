//! Which definitions may be polymorphic.

use super::{Binding, Definition, DefinitionKind, Kernel};
use crate::{Break, Features, ForallIntro, Generalize, Options, System};

/// The options that decide which programs are typable, with `auto` settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub system: System,
    pub generalize: Generalize,
    pub forall_intro: ForallIntro,
    pub broken: Break,
}

/// What may be quantified in the type of one binding, of the variables that the environment leaves free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Policy {
    /// There is no generalisation here at all.
    Never,
    /// It is not a value, so the value restriction allows none.
    Restricted,
    /// It is not a value, so the relaxed restriction allows only the covariant ones.
    Relaxed,
    Free,
}

impl Rules {
    pub fn new(kernel: &Kernel, options: &Options) -> Rules {
        let generalize = match options.generalize {
            Generalize::Auto if kernel.language().generalize != Generalize::Auto => {
                kernel.language().generalize
            }
            Generalize::Auto if kernel.uses_references => Generalize::Values,
            Generalize::Auto => Generalize::Always,
            chosen => chosen,
        };
        Rules {
            system: options.system,
            generalize,
            forall_intro: options.forall_intro,
            broken: options.broken,
        }
    }

    pub fn features(self) -> Features {
        Features::of(self.system)
    }

    /// Whether a term of one type may stand where another is expected.
    pub fn subsumes(self) -> bool {
        self.features().has_subtyping
    }

    /// Whether the definition has a generalisation step.
    pub fn generalizes(self, definition: &Definition) -> bool {
        let may = matches!(
            definition.kind,
            DefinitionKind::Let | DefinitionKind::Alias | DefinitionKind::Match { monomorphic: false }
        );
        may && self.features().has_schemes && !self.features().is_explicit
            || definition.kind == DefinitionKind::Forall
    }

    pub fn policy(self, kernel: &Kernel, definition: &Definition, binding: &Binding) -> Policy {
        match self.generalize {
            _ if !self.generalizes(definition) => Policy::Never,
            _ if kernel.nodes[binding.value].is_value => Policy::Free,
            Generalize::Values => Policy::Restricted,
            Generalize::Relaxed => Policy::Relaxed,
            Generalize::Auto | Generalize::Always => Policy::Free,
        }
    }
}
