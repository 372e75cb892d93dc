//! What each type system has. The layers ask this, and not which system it is.

use crate::System;
use typewalk_syntax::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Features {
    /// Whether a name may have a type scheme.
    pub has_schemes: bool,
    /// Whether the program writes its quantifiers, so that types are checked and no `let` generalises.
    pub is_explicit: bool,
    pub has_polymorphic_recursion: bool,
    /// Whether a type may contain itself, with no row or datatype between.
    pub has_recursive_types: bool,
    pub has_existentials: bool,
    /// Whether it has polymorphic variants and objects.
    pub has_rows: bool,
    /// Whether records need no declaration, and a field is a kind on a variable, as Ohori has it.
    pub has_record_kinds: bool,
    pub has_dimensions: bool,
    pub has_subtyping: bool,
    /// Whether OCaml's syntax may declare classes and instances.
    pub has_classes: bool,
    /// Whether it is Hindley-Milner or less, which is all that the teaching algorithms and Standard ML take.
    pub is_plain: bool,
    /// Whether the side condition of generalisation may be switched off.
    pub may_break_side_condition: bool,
}

/// What all the extensions start from.
const BASE: Features = Features {
    has_schemes: true,
    is_explicit: false,
    has_polymorphic_recursion: false,
    has_recursive_types: false,
    has_existentials: false,
    has_rows: false,
    has_record_kinds: false,
    has_dimensions: false,
    has_subtyping: false,
    has_classes: false,
    is_plain: false,
    may_break_side_condition: false,
};

impl Features {
    pub const fn of(system: System) -> Features {
        match system {
            System::Hm => Features { is_plain: true, has_rows: true, may_break_side_condition: true, ..BASE },
            System::Simple => Features { is_plain: true, has_rows: true, has_schemes: false, ..BASE },
            System::Mycroft => Features { has_polymorphic_recursion: true, has_rows: true, ..BASE },
            System::Recursive => {
                Features { has_recursive_types: true, has_rows: true, may_break_side_condition: true, ..BASE }
            }
            System::Existentials => {
                Features { has_existentials: true, may_break_side_condition: true, ..BASE }
            }
            System::Records => Features { has_record_kinds: true, ..BASE },
            System::Dimensions => Features { has_dimensions: true, ..BASE },
            System::Subtyping => Features { has_subtyping: true, ..BASE },
            System::Overloading => Features { has_classes: true, ..BASE },
            System::Explicit => Features { is_explicit: true, ..BASE },
        }
    }

    pub fn has_structural_records(self) -> bool {
        self.has_record_kinds || self.has_subtyping
    }

    /// Whether a value may hide a type, which then must not escape.
    pub fn hides_types(self) -> bool {
        self.has_existentials || self.is_explicit
    }

    /// The forms that it adds to the syntax.
    pub fn extension(self) -> Option<Extension> {
        if self.has_dimensions {
            Some(Extension::Units)
        } else if self.is_explicit {
            Some(Extension::Explicit)
        } else {
            self.has_structural_records().then_some(Extension::Records)
        }
    }
}
