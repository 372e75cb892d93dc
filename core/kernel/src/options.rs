//! The options. One set of names serves flags, attributes, links and lessons.

use crate::limits::PRELUDE_BYTES;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::{Mutex, PoisonError};

macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[non_exhaustive]
        pub enum $name {
            $(#[serde(rename = $text)] $variant),+
        }

        impl $name {
            /// Every value, the default first.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text),+
                }
            }

            fn parse(option: &str, value: &str) -> Result<Self, OptionError> {
                Self::ALL.iter().copied().find(|known| known.name() == value).ok_or_else(|| {
                    OptionError(format!("`{value}` is not a value of `{option}`; use {}", [$($text),+].join(", ")))
                })
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::ALL[0]
            }
        }
    };
}

choice! {
    /// The language that a program is written in.
    Syntax { Auto = "auto", Notes = "notes", Cardelli = "cardelli", Lambda = "lambda", Ocaml = "ocaml", Sml = "sml", Haskell = "haskell" }
}

choice! {
    /// The typing rules.
    System {
        Hm = "hm",
        Simple = "simple",
        Mycroft = "mycroft",
        Recursive = "recursive",
        Existentials = "existentials",
        Records = "records",
        Dimensions = "dimensions",
        Subtyping = "subtyping",
        Overloading = "overloading",
        Explicit = "explicit",
    }
}

choice! {
    /// The way to a type.
    Algorithm { Constraints = "constraints", Wand = "wand", W = "w", J = "j", ByHand = "by-hand", M = "m" }
}

choice! {
    /// Which definitions may be polymorphic.
    Generalize { Auto = "auto", Always = "always", Values = "values", Relaxed = "relaxed" }
}

choice! {
    /// What a `let` asks of the constraints that it quantifies, in the system `overloading`.
    ForallIntro { Hmx = "hmx", Jones = "jones", Weak = "weak", Strong = "strong", Duplicate = "duplicate" }
}

choice! {
    /// A rule to switch off, to see what goes wrong without it.
    Break { None = "none", SideCondition = "side-condition", EscapeCheck = "escape-check" }
}

choice! {
    /// How types are shown to a reader: `list(α) → Int` or `'a list -> int`. `Auto` follows the syntax.
    Notation { Auto = "auto", Textbook = "textbook", Ocaml = "ocaml", Sml = "sml", Haskell = "haskell" }
}

impl Notation {
    /// Whether it writes `'a list -> int`.
    #[doc(hidden)]
    pub fn is_ml(self) -> bool {
        matches!(self, Notation::Ocaml | Notation::Sml)
    }
}

choice! {
    /// A book's syntax, algorithm, prelude and notation at once.
    Preset { None = "none", Cs3110 = "cs3110", Tapl = "tapl", HaskellSimple = "haskell-simple" }
}

choice! {
    /// How far one move goes through a trace. It changes no step, and no step's number.
    Grain { Fine = "fine", Coarse = "coarse" }
}

/// What the offsets of a [`Range`](crate::Range) count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Units {
    #[default]
    Utf8,
    Utf16,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub syntax: Syntax,
    pub system: System,
    pub algorithm: Algorithm,
    pub generalize: Generalize,
    pub forall_intro: ForallIntro,
    /// The option `break`.
    pub broken: Break,
    pub notation: Notation,
    pub units: Units,
    pub grain: Grain,
    /// The book's prelude and symbols. [`Options::set`] also gives other options the book's values.
    pub preset: Preset,
    /// Declarations that are in scope but not shown. [`Options::set`] takes any text, and keeps one copy of
    /// each distinct one until the process ends.
    pub prelude: &'static str,
    /// For the playground: the syntax that `auto` takes for a text that several read equally well.
    #[doc(hidden)]
    pub preferred: Syntax,
    /// More options may come. The attribute of this name would keep the other layers from writing `..options`.
    #[doc(hidden)]
    pub non_exhaustive: (),
}

impl Options {
    /// Sets an option from its name and value as a user writes them.
    pub fn set(&mut self, option: &str, value: &str) -> Result<(), OptionError> {
        match option {
            "syntax" => self.syntax = Syntax::parse(option, value)?,
            "system" => self.system = System::parse(option, value)?,
            "algorithm" => self.algorithm = Algorithm::parse(option, value)?,
            "generalize" => self.generalize = Generalize::parse(option, value)?,
            "forall-intro" => self.forall_intro = ForallIntro::parse(option, value)?,
            "break" => self.broken = Break::parse(option, value)?,
            "notation" => self.notation = Notation::parse(option, value)?,
            "grain" => self.grain = Grain::parse(option, value)?,
            "preset" => {
                self.preset = Preset::parse(option, value)?;
                self.preset.settings().iter().try_for_each(|(option, value)| self.set(option, value))?;
            }
            "prelude" if value.len() > PRELUDE_BYTES => {
                return Err(OptionError(format!("a prelude may have {PRELUDE_BYTES} bytes at most")));
            }
            "prelude" => self.prelude = keep(value),
            _ => return Err(OptionError(format!("there is no option `{option}`"))),
        }
        Ok(())
    }

    /// Sets several. The others override a `preset`, wherever it stands among them.
    pub fn set_all(&mut self, settings: &[(&str, &str)]) -> Result<(), OptionError> {
        let those = |is_preset| settings.iter().filter(move |(option, _)| (*option == "preset") == is_preset);
        those(true).chain(those(false)).try_for_each(|(option, value)| self.set(option, value))
    }
}

/// [`Options`] is `Copy`, so it cannot own a text. Each distinct one is kept, once, until the process ends.
fn keep(text: &str) -> &'static str {
    static KEPT: Mutex<Vec<&'static str>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    kept.iter().copied().rfind(|&known| known == text).unwrap_or_else(|| {
        let new = String::from(text).leak();
        kept.push(new);
        new
    })
}

/// An unknown option or value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OptionError(String);

impl fmt::Display for OptionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for OptionError {}
