//! The steps of Standard ML's domain.

use crate::kernel::BinderId;
use crate::types::Ty;

/// Each but the last is about a constraint.
#[derive(Clone, Copy)]
pub enum Sorting {
    /// It is about a type that is not known yet.
    Wait(Ty),
    /// Its type is known. For equality, what is left of it is about that type's variables.
    Reduce(Ty),
    /// Its variable becomes an equality variable.
    Mark(Ty),
    /// Nothing has settled an overloaded operator, so its variable becomes `int`.
    Default(Ty),
    /// It stays open at the end of a phrase, since a later one before the `;` may settle it.
    Defer(Ty),
    /// A variable of a name's type that is neither quantified nor settled becomes a type of its own.
    Freeze(BinderId, Ty),
}
