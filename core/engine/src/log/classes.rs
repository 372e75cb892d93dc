//! The steps that Haskell's classes add to those of `overloading`.

use crate::kernel::DefinitionId;
use crate::types::Ty;
use std::sync::Arc;

#[derive(Clone)]
pub enum ClassStep {
    /// The definition is the next group, in the order of their dependencies.
    Sort(DefinitionId),
    /// A construct needs this constraint.
    Arise(Ty),
    /// The first constraint follows from the second, whose class is below its own.
    Superclass(Ty, Ty),
    /// The first constraint follows from the second, which a signature gives.
    Given(Ty, Ty),
    /// A definition has all that its signature says.
    Signature(DefinitionId),
    /// The monomorphism restriction keeps the variables of these constraints from being quantified.
    Restrict(DefinitionId, Arc<[Ty]>),
    /// A variable that no type decides has only these constraints, and gets a default.
    Default(Ty, Arc<[Ty]>),
}
