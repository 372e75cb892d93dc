//! All that differs between the languages, beyond their grammars. Nothing else asks which language it is.

use crate::prelude::{self, Prelude};
use crate::{Generalize, Notation, Semantics, Syntax};
use std::sync::OnceLock;
use typewalk_syntax::Dialect;

pub struct Language {
    /// The option that names it.
    pub syntax: Syntax,
    pub dialect: Dialect,
    /// How its types are shown, unless the reader chooses.
    pub notation: Notation,
    /// Its value restriction. `Auto` is none, unless the program uses references.
    pub generalize: Generalize,
    /// Whether a name that is not defined is a free variable, and not a mistake.
    pub assumes_free_names: bool,
    /// Whether the variables of a scheme annotation are in scope in the definition that it annotates.
    pub scoped_type_variables: bool,
    /// Whether `α` in an annotation is like `'a`, and needs no binder.
    pub has_greek_type_variables: bool,
    pub recursion: Recursion,
    pub semantics: &'static Semantics,
    /// Whether its library's functions are constructs that take all their operands at once.
    pub has_operations: bool,
    /// Whether `sum` is a built-in type.
    pub has_sums: bool,
    /// Whether `f x` is a call, with no parentheses.
    pub calls_by_juxtaposition: bool,
    /// The syntaxes that may read one of its texts with another answer.
    pub rivals: &'static [Syntax],
    /// Whether `auto` tries it only on a text that has some sign of it.
    pub needs_signs: bool,
    /// The extensions of the files that are taken to be in it.
    pub extensions: &'static [&'static str],
    /// The grammar of a course's own declarations. The papers' syntaxes have none, and borrow OCaml's.
    pub declares_in: Dialect,
    /// The module of the evaluator's library whose values hide OCaml's, if any.
    pub runtime_module: &'static str,
    /// The text of its prelude.
    library: &'static [&'static str],
    prelude: OnceLock<Prelude>,
}

/// What a recursive definition may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recursion {
    /// Every definition may be recursive, with no keyword to say so.
    Implicit,
    /// Anything that is marked `rec`.
    Unchecked,
    /// As in OCaml, a function, or a value that holds itself under a constructor.
    Guarded,
    /// As in Haskell: definitions come in any order, and are sorted into groups. They are lazy, so the
    /// evaluator cannot run them.
    Grouped,
}

/// In the order that settles a tie between two that read a text.
pub static LANGUAGES: [Language; 6] = [
    Language {
        syntax: Syntax::Notes,
        dialect: Dialect::Notes,
        notation: Notation::Textbook,
        generalize: Generalize::Auto,
        assumes_free_names: true,
        scoped_type_variables: true,
        has_greek_type_variables: false,
        recursion: Recursion::Implicit,
        semantics: &Semantics::OCAML,
        has_operations: true,
        has_sums: true,
        calls_by_juxtaposition: false,
        rivals: &[Syntax::Ocaml, Syntax::Cardelli],
        needs_signs: false,
        extensions: &[],
        declares_in: Dialect::Ocaml,
        runtime_module: "Notes",
        library: &[prelude::NOTES],
        prelude: OnceLock::new(),
    },
    Language {
        syntax: Syntax::Cardelli,
        dialect: Dialect::Cardelli,
        notation: Notation::Textbook,
        generalize: Generalize::Auto,
        assumes_free_names: false,
        scoped_type_variables: true,
        has_greek_type_variables: false,
        recursion: Recursion::Unchecked,
        semantics: &Semantics::OCAML,
        has_operations: false,
        has_sums: true,
        calls_by_juxtaposition: false,
        rivals: &[Syntax::Ocaml],
        needs_signs: false,
        extensions: &[],
        declares_in: Dialect::Ocaml,
        runtime_module: "Cardelli",
        library: &[prelude::CARDELLI],
        prelude: OnceLock::new(),
    },
    Language {
        syntax: Syntax::Ocaml,
        dialect: Dialect::Ocaml,
        notation: Notation::Ocaml,
        generalize: Generalize::Relaxed,
        assumes_free_names: false,
        scoped_type_variables: false,
        has_greek_type_variables: false,
        recursion: Recursion::Guarded,
        semantics: &Semantics::OCAML,
        has_operations: false,
        has_sums: false,
        calls_by_juxtaposition: true,
        rivals: &[],
        needs_signs: false,
        extensions: &["ml", "mli"],
        declares_in: Dialect::Ocaml,
        runtime_module: "",
        library: &[prelude::OCAML],
        prelude: OnceLock::new(),
    },
    Language {
        syntax: Syntax::Lambda,
        dialect: Dialect::Lambda,
        notation: Notation::Textbook,
        generalize: Generalize::Auto,
        assumes_free_names: true,
        scoped_type_variables: true,
        has_greek_type_variables: true,
        recursion: Recursion::Guarded,
        semantics: &Semantics::OCAML,
        has_operations: false,
        has_sums: true,
        calls_by_juxtaposition: true,
        rivals: &[],
        needs_signs: false,
        extensions: &[],
        declares_in: Dialect::Lambda,
        runtime_module: "",
        library: &[prelude::OCAML, prelude::LOGIC],
        prelude: OnceLock::new(),
    },
    Language {
        syntax: Syntax::Sml,
        dialect: Dialect::Sml,
        notation: Notation::Sml,
        generalize: Generalize::Values,
        assumes_free_names: false,
        scoped_type_variables: false,
        has_greek_type_variables: false,
        recursion: Recursion::Unchecked,
        semantics: &Semantics::STANDARD_ML,
        has_operations: false,
        has_sums: false,
        calls_by_juxtaposition: true,
        rivals: &[],
        needs_signs: true,
        extensions: &["sml", "sig", "fun"],
        declares_in: Dialect::Ocaml,
        runtime_module: "Sml",
        library: &[prelude::BASIS],
        prelude: OnceLock::new(),
    },
    Language {
        syntax: Syntax::Haskell,
        dialect: Dialect::Haskell,
        notation: Notation::Haskell,
        generalize: Generalize::Always,
        assumes_free_names: false,
        scoped_type_variables: false,
        has_greek_type_variables: false,
        recursion: Recursion::Grouped,
        semantics: &Semantics::HASKELL,
        has_operations: false,
        has_sums: false,
        calls_by_juxtaposition: true,
        rivals: &[],
        needs_signs: true,
        extensions: &["hs"],
        declares_in: Dialect::Ocaml,
        runtime_module: "",
        library: &[],
        prelude: OnceLock::new(),
    },
];

impl Language {
    pub fn of(dialect: Dialect) -> &'static Language {
        LANGUAGES.iter().find(|language| language.dialect == dialect).expect("each dialect has a language")
    }

    /// `auto` is taken for OCaml.
    pub fn named(syntax: Syntax) -> &'static Language {
        LANGUAGES.iter().find(|language| language.syntax == syntax).unwrap_or(Language::of(Dialect::Ocaml))
    }

    /// Whether it is lazy, and defines by equations in any order. The evaluator, the warnings and the named
    /// mistakes of the other languages then do not apply.
    pub fn is_equational(&self) -> bool {
        self.recursion == Recursion::Grouped
    }

    pub fn prelude(&self) -> &Prelude {
        self.prelude.get_or_init(|| Prelude::read(self.library))
    }
}

impl From<Dialect> for Syntax {
    fn from(dialect: Dialect) -> Syntax {
        Language::of(dialect).syntax
    }
}
