//! The steps of the system `dimensions`.

use crate::kernel::DefinitionId;
use crate::types::Ty;

/// What a step does to an equation between dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupRewrite {
    /// The sides are equal.
    Cancel,
    /// The variable's exponent divides all the others.
    Eliminate(Ty),
    /// A step of Euclid's algorithm: `new` takes the place of `old`, and the other exponents shrink.
    Reduce { old: Ty, new: Ty },
    /// The variable is determined by outer ones, so it moves out to them.
    Lower(Ty),
    /// There is no unknown, and the sides differ.
    Clash,
    /// The unknowns' exponents are all multiples of `degree`, and that of `unit` is not.
    Root { degree: i64, unit: Ty },
    /// The powers of a rigid variable do not cancel.
    Rigid(Ty),
}

impl GroupRewrite {
    pub fn is_failure(self) -> bool {
        matches!(self, GroupRewrite::Clash | GroupRewrite::Root { .. } | GroupRewrite::Rigid(_))
    }
}

/// A step that brings in the variable `new`, and loses no solution.
#[derive(Clone, Copy)]
pub enum BasisChange {
    /// `dimension` is about to become part of the type of `outer`, so it is set equal to `new`.
    Name { new: Ty, dimension: Ty, outer: Ty },
    /// `old` is replaced, to bring `dimension` nearer to its canonical form.
    Replace { new: Ty, dimension: Ty, old: Ty, definition: DefinitionId },
}

impl BasisChange {
    pub fn new_variable(self) -> Ty {
        let (BasisChange::Name { new, .. } | BasisChange::Replace { new, .. }) = self;
        new
    }
}
