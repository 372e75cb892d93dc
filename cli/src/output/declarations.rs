//! What is in a text with nothing to infer, such as an interface.

use super::counted;
use crate::input::Source;
use typewalk_core::{Options, System};
use typewalk_syntax::tree::PhraseKind;
use typewalk_syntax::{Dialect, Extension, parse_with, print};

pub const NOTHING_TO_INFER: &str = "there is no definition or expression, and so nothing to infer";

pub struct Declarations {
    /// As they were read.
    pub listing: String,
    pub summary: String,
}

impl Declarations {
    /// Of a text that was accepted, if it has nothing but declarations.
    pub fn alone_in(source: &Source, options: &Options) -> Option<Declarations> {
        let units = (options.system == System::Dimensions).then_some(Extension::Units);
        let program = parse_with(&source.text, Dialect::Ocaml, units).ok()?;
        let (mut types, mut exceptions, mut values) = (0, 0, 0);
        for phrase in &program.phrases {
            match &phrase.kind {
                PhraseKind::Types { declarations, .. } => types += declarations.len(),
                PhraseKind::Exception(_) => exceptions += 1,
                PhraseKind::Val(..) => values += 1,
                _ => return None,
            }
        }
        let counts = [(types, "type"), (exceptions, "exception"), (values, "value")];
        let found: Vec<_> = counts
            .into_iter()
            .filter(|&(count, _)| count > 0)
            .map(|(count, noun)| counted(count, noun))
            .collect();
        let (name, found) = (&source.name, found.join(", "));
        let summary = match (source.has_extension("mli"), found.is_empty()) {
            (true, true) => format!("{name} is an interface, and declares nothing"),
            (true, false) => format!(
                "{name} is an interface ({found}). Its declarations are well formed; it is not compared with an .ml file"
            ),
            (false, true) => NOTHING_TO_INFER.into(),
            (false, false) => format!("there are only declarations ({found}), and nothing to infer"),
        };
        Some(Declarations { listing: print(&program, Dialect::Ocaml).unwrap_or_default(), summary })
    }
}
