//! Where Standard ML's rules part from OCaml's. A [`Language`](crate::Language) follows one or the other.

pub struct Semantics {
    /// Whether constructors and values share their names, so that only scope tells which a name is.
    pub shares_constructor_names: bool,
    /// Whether each application of a functor makes new types.
    pub has_generative_functors: bool,
    /// Whether it has equality types, overloaded operators, and records that need no declaration.
    pub has_sorts: bool,
    /// Whether only a `let` generalises, and only what is built from constants, names, functions and constructors.
    pub has_syntactic_values: bool,
    pub evaluates_left_to_right: bool,
    /// Its own words for some of OCaml's, in what is said to a reader.
    words: &'static [(&'static str, &'static str)],
}

impl Semantics {
    pub const OCAML: Semantics = Semantics {
        shares_constructor_names: false,
        has_generative_functors: false,
        has_sorts: false,
        has_syntactic_values: false,
        evaluates_left_to_right: false,
        words: &[],
    };

    pub const STANDARD_ML: Semantics = Semantics {
        shares_constructor_names: true,
        has_generative_functors: true,
        has_sorts: true,
        has_syntactic_values: true,
        evaluates_left_to_right: true,
        words: &[
            ("OCaml's library", "the Basis library"),
            ("this `let`", "this declaration"),
            ("function", "fn"),
            (";;", ";"),
            ("Match", "Case"),
            ("Try", "Handle"),
            ("float_of_int", "real"),
            ("string_of_int", "Int.toString"),
            ("string_of_float", "Real.toString"),
            ("string_of_bool", "Bool.toString"),
            ("match", "case"),
            ("try", "handle"),
            ("fun", "fn"),
            ("->", "=>"),
            ("when", "="),
            ("failwith \"TODO\"", "raise Fail \"TODO\""),
        ],
    };

    /// It is lowered by rules of its own, so only its words matter.
    pub const HASKELL: Semantics = Semantics {
        words: &[("OCaml", "Haskell"), ("match", "case"), ("fun", "\\"), ("when", "|"), ("; ", ", ")],
        ..Semantics::OCAML
    };

    pub fn word<'w>(&self, ocaml: &'w str) -> &'w str {
        self.words.iter().find(|(theirs, _)| *theirs == ocaml).map_or(ocaml, |(_, own)| own)
    }
}
