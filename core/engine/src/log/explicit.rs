//! The bidirectional checker's steps and failures.

use crate::ErrorKind;
use crate::kernel::{NodeId, TypeId};
use crate::types::Ty;

/// What a call is asked to do, and by which rule.
#[derive(Clone, Copy)]
pub struct Goal {
    /// Absent if it is to synthesise.
    pub expected: Option<Ty>,
    pub way: Way,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// The rule of the term's own construct.
    Own,
    /// Once for each side of a `∧`.
    Intersection,
    /// As if it were under a `Λ`.
    General,
}

/// A step that neither starts nor ends a call.
#[derive(Clone, Copy)]
pub enum Move {
    /// A term is used at one of its conjuncts.
    Choose { whole: Ty, chosen: Ty, is_retry: bool },
    /// A term of unknown type is applied, so the unknown is an arrow.
    TypeTerm { unknown: Ty },
    /// A call's result is compared with what is expected, before its argument is checked.
    Anticipate { result: Ty, expected: Ty },
    /// `use` gives a name to the type that a package hides.
    Open { package: Ty, hidden: Ty, contents: Ty },
}

/// Why a subterm is refused.
#[derive(Clone, Copy)]
pub enum ExplicitError {
    /// It has type `actual`, where `expected` is needed. For a pattern, `expected` is what it is given.
    /// `pass` is the innermost term that was being checked against one side of a `∧`, and that side.
    Differs {
        actual: Ty,
        expected: Ty,
        difference: Difference,
        pass: Option<(NodeId, Ty)>,
    },
    /// It is applied, applied to a type, or opened, which needs the constructor `head`.
    Misused {
        ty: Ty,
        head: TypeId,
    },
    /// It is the body of a `use`, and its type mentions the hidden one.
    Leaks {
        ty: Ty,
        hidden: Ty,
    },
    /// It is a call that no conjunct of the function's type allows.
    NoConjunct {
        function: NodeId,
        whole: Ty,
    },
    /// It is an `abs`, and what is expected is no `∃`.
    NoPackage {
        expected: Ty,
    },
    /// It is under a `Λ`, in a program with references.
    NotAValue,
    NeedsAnnotation(Lack),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lack {
    Parameter,
    /// The type of an `abs`.
    Package,
    /// The type of something that is applied to a type, or opened.
    Quantifier(TypeId),
}

/// Where two types part.
#[derive(Clone, Copy)]
pub enum Difference {
    Parts(Ty, Ty),
    /// An unknown, and the type that contains it.
    Cycle(Ty, Ty),
    /// An unknown, and a variable whose scope it lies outside.
    Escape(Ty, Ty),
}

impl ExplicitError {
    pub fn kind(&self) -> ErrorKind {
        match self {
            ExplicitError::Differs { difference: Difference::Cycle(..), .. } => ErrorKind::Occurs,
            ExplicitError::Differs { difference: Difference::Escape(..), .. }
            | ExplicitError::Leaks { .. } => ErrorKind::Escape,
            ExplicitError::NotAValue => ErrorKind::Rigid,
            _ => ErrorKind::Mismatch,
        }
    }
}
