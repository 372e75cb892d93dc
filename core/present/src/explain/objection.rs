//! What the checker has against a derivation, and the warnings of broken rules.

use super::scene::Scene;
use crate::derivation::{CheckError, CheckErrorKind};
use crate::kernel::rich::rich;
use crate::kernel::{Kernel, Rules};
use crate::model::Rich;
use crate::{Break, Generalize};

impl Scene<'_> {
    pub fn objection(&self, CheckError { node, flaw }: CheckError) -> Rich {
        let refuses = || rich!["The checker refuses the step for ", self.term(node), ": "];
        match flaw {
            CheckErrorKind::MissingPremise => rich![refuses(), "it lacks a premise of its rule."],
            CheckErrorKind::Rule => rich![refuses(), "its types do not fit its rule."],
            CheckErrorKind::Instance => rich![refuses(), "its type is not an instance of the name's scheme."],
            CheckErrorKind::SideCondition(binder) => rich![
                refuses(),
                "the scheme of ",
                self.binder(binder),
                " quantifies a variable that the environment mentions.",
            ],
            CheckErrorKind::Restriction(binder) => rich![
                refuses(),
                self.binder(binder),
                " is polymorphic, but its definition is not a value, and the program has references.",
            ],
            CheckErrorKind::LessGeneral => {
                rich![refuses(), "the definition is less general than the scheme that was assumed for it."]
            }
            CheckErrorKind::Constraint => {
                rich![refuses(), "a constraint that it needs does not follow from those that are assumed."]
            }
            CheckErrorKind::Escape(head) => rich![refuses(), self.hidden_type(head), " gets out of it."],
            CheckErrorKind::NotFresh => rich![refuses(), "the type variable that it binds gets out of it."],
            CheckErrorKind::NotAValue => {
                rich![refuses(), "it has many types, but it is not a value, and the program has references."]
            }
            CheckErrorKind::TooLarge => {
                rich!["The derivation is too large for the checker, so the answer is not checked."]
            }
        }
    }
}

/// The rules that are off, and what that lets through.
pub fn warnings(kernel: &Kernel, rules: Rules) -> impl Iterator<Item = String> {
    let broken = match rules.broken {
        Break::SideCondition => Some("the side condition of generalisation"),
        Break::EscapeCheck => Some("the check that hidden types do not escape"),
        _ => None,
    };
    let unrestricted = kernel.uses_references && rules.generalize == Generalize::Always;
    let off = broken.into_iter().chain(unrestricted.then_some("the value restriction"));
    off.map(|rule| format!("Without {rule}, a program may be accepted and still go wrong when it runs."))
}
