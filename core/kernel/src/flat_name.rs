//! A flat name is a path as OCaml would print it, with a mark that tells it from others that print alike.
//!
//! A mark is a number in Unicode's variation selectors, which no name of a program can hold.

use crate::Word;
use std::borrow::Cow;

const FIRST_DIGIT: u32 = 0xFE00;
const BASE: u32 = 15;
/// Ends the name of an item that its module does not have.
const MISSING: char = '\u{FE0F}';

#[derive(Default)]
pub struct Marks(u32);

impl Marks {
    /// `name` with a mark that nothing else has.
    pub fn mark(&mut self, name: &str) -> Word {
        self.0 += 1;
        let numbers = std::iter::successors(Some(self.0), |&rest| Some(rest / BASE).filter(|&rest| rest > 0));
        let digits = numbers.filter_map(|number| char::from_u32(FIRST_DIGIT + number % BASE));
        name.chars().chain(digits).collect()
    }
}

/// Where a structure stands. The default is the top level.
#[derive(Clone, Default)]
pub struct Path {
    /// Each module's name, with its mark and a dot.
    prefix: Word,
    /// Likewise for constructors, which the evaluator compares by name. It has no marks of its own,
    /// and all applications of a functor to one argument share it.
    run_time_prefix: Word,
}

impl Path {
    /// Of a module of the library, whose names are flat already.
    pub fn of_library(module: &str) -> Path {
        Path { prefix: [module, "."].concat().into(), ..Path::default() }
    }

    pub fn is_top(&self) -> bool {
        self.prefix.is_empty()
    }

    pub fn child(&self, module: &str) -> Path {
        Path {
            prefix: [&shown(&self.prefix), module, "."].concat().into(),
            run_time_prefix: [&self.run_time_prefix, module, "\u{FE00}."].concat().into(),
        }
    }

    /// A path that prints like this one, and shares no flat name with any other.
    pub fn marked(&self, marks: &mut Marks) -> Path {
        Path { prefix: [&marks.mark(&self.module()), "."].concat().into(), ..self.clone() }
    }

    pub fn with_types_of(&self, other: &Path) -> Path {
        Path { run_time_prefix: other.run_time_prefix.clone(), ..self.clone() }
    }

    /// The module's name, as it is shown.
    pub fn module(&self) -> String {
        shown(&self.prefix).trim_end_matches('.').into()
    }

    pub fn name(&self, own: &str) -> Word {
        if self.is_top() { own.into() } else { [&self.prefix, own].concat().into() }
    }

    pub fn run_time_name(&self, own: &str) -> Word {
        [&self.run_time_prefix, own].concat().into()
    }

    pub fn missing(&self, own: &str) -> Word {
        format!("{}{own}{MISSING}", self.prefix).into()
    }
}

/// A text with flat names, as a reader sees it.
pub fn shown(text: &str) -> Cow<'_, str> {
    let is_mark = |character| (FIRST_DIGIT..=FIRST_DIGIT + BASE).contains(&u32::from(character));
    if text.is_ascii() || !text.contains(is_mark) { text.into() } else { text.replace(is_mark, "").into() }
}

/// Whether a flat name stands for an item that a module of the program does not have.
pub fn is_missing(name: &str) -> bool {
    name.ends_with(MISSING)
}

/// The first module of a path, and the rest. An operator such as `+.` has none.
pub fn first_module(name: &str) -> Option<(&str, &str)> {
    name.starts_with(char::is_alphabetic).then(|| name.split_once('.'))?
}

/// A name without its modules.
pub fn own_name(mut name: &str) -> &str {
    while let Some((_, rest)) = first_module(name) {
        name = rest;
    }
    name
}

/// A name as it is declared: without its modules or its mark.
pub fn bare(name: &str) -> Word {
    shown(own_name(name)).as_ref().into()
}

/// Whether a type is the record of `C of { … }`, which is named `t{C}`.
pub fn is_inline_record(name: &str) -> bool {
    name.contains('{')
}
