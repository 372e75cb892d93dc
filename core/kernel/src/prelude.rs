//! The names that each syntax knows from the start. They are listed in `library/`, one item a line.

use crate::flat_name::first_module;
use rustc_hash::FxHashMap;
use std::sync::OnceLock;
use typewalk_syntax::tree::Phrase;
use typewalk_syntax::{Dialect, parse};

pub const NOTES: &str = include_str!("library/notes.mli");
pub const CARDELLI: &str = include_str!("library/cardelli.mli");
pub const OCAML: &str = include_str!("library/ocaml.mli");
pub const BASIS: &str = include_str!("library/basis.mli");
pub const LOGIC: &str = include_str!("library/logic.mli");
pub const DIMENSIONS: &str = include_str!("library/dimensions.mli");

pub struct Prelude {
    /// Types and exceptions.
    pub declarations: Vec<Phrase>,
    /// The type of each value as text, parsed only if a program uses it.
    pub values: FxHashMap<&'static str, &'static str>,
    /// A module's name, a colon, and the names that it lacks. A `*` stands for any.
    lacking: Vec<&'static str>,
}

impl Prelude {
    /// What the system `dimensions` has besides a syntax's prelude, or in its place.
    pub fn of_dimensions() -> &'static Prelude {
        static LOADED: OnceLock<Prelude> = OnceLock::new();
        LOADED.get_or_init(|| Prelude::read(&[DIMENSIONS]))
    }

    pub(crate) fn read(files: &[&'static str]) -> Prelude {
        let mut declarations = String::new();
        let (mut values, mut lacking) = (FxHashMap::default(), Vec::new());
        for line in files.iter().flat_map(|file| file.lines()) {
            if let Some((name, ty)) = line.strip_prefix("val ").and_then(|rest| rest.split_once(" : ")) {
                values.insert(name.trim_start_matches("( ").trim_end_matches(" )"), ty);
            } else if line.starts_with("type ") || line.starts_with("exception ") {
                declarations.extend([line, "\n"]);
            } else if let Some(names) = line.strip_prefix("(* lacks ") {
                lacking.push(names.trim_end_matches(". *)"));
            }
        }
        let declarations = match declarations.is_empty() {
            true => Vec::new(),
            false => parse(&declarations, Dialect::Ocaml).expect("the library's declarations parse").phrases,
        };
        Prelude { declarations, values, lacking }
    }

    /// The names that OCaml's library has in a module, and this one does not. The empty name is the top level.
    pub fn lacking(&self, module: &str) -> impl Iterator<Item = &'static str> {
        let mut lines = self.lacking.iter().filter_map(|line| line.split_once(" : "));
        let module = if module.is_empty() { "Stdlib" } else { module };
        lines.find(|(name, _)| *name == module).into_iter().flat_map(|(_, names)| names.split(' '))
    }

    /// Whether a name is one of those, or lies inside one.
    pub fn lacks(&self, name: &str) -> bool {
        let (module, rest) = first_module(name).unwrap_or(("", name));
        let own = first_module(rest).map_or(rest, |(inner, _)| inner);
        let inner = name.rsplit_once('.').filter(|_| own != rest);
        [(module, own)]
            .into_iter()
            .chain(inner)
            .any(|(module, own)| self.lacking(module).any(|it| it == own || it == "*"))
    }

    pub fn has_module(&self, module: &str) -> bool {
        self.values.keys().any(|name| name.split_once('.').is_some_and(|(prefix, _)| prefix == module))
    }
}

/// `Stdlib.compare` is `compare`, even if the program has its own.
pub fn without_stdlib(name: &str) -> &str {
    name.strip_prefix("Stdlib.").or_else(|| name.strip_prefix("Pervasives.")).unwrap_or(name)
}

/// How many operands one of the notes' operations takes, given how many arrows its type has.
pub fn notes_arity(name: &str, arrows: usize) -> usize {
    if matches!(name, "induct" | "treeinduct") { 2 } else { arrows }
}

/// Whether one of the notes' operations only puts values together.
pub fn notes_builds(name: &str) -> bool {
    matches!(name, "nil" | "cons" | "pair" | "left" | "right" | "leaf" | "bin" | "induct" | "treeinduct")
}
