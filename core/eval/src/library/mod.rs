//! The values of the preludes. Most are written in OCaml's syntax in the files beside this one, and
//! each is parsed when a program first uses it.
//!
//! In those files a line `(** Name *)` starts a module, and a `let` at the start of a line defines one
//! name. All of a module's names are in scope in it, but a definition's own only after `let rec`. The
//! files are not type-checked.

use super::declarations::Declarations;
use crate::kernel::Language;
use crate::runtime::natives::{self, NativeId};
use rustc_hash::FxHashMap;
use std::sync::{LazyLock, OnceLock};
use typewalk_syntax::tree::{Binding, PhraseKind};
use typewalk_syntax::{Dialect, parse};

const FILES: [&str; 11] = [
    include_str!("papers.ml"),
    include_str!("stdlib.ml"),
    include_str!("numbers.ml"),
    include_str!("lists.ml"),
    include_str!("sequences.ml"),
    include_str!("arrays.ml"),
    include_str!("strings.ml"),
    include_str!("printf.ml"),
    include_str!("format.ml"),
    include_str!("containers.ml"),
    include_str!("basis.ml"),
];

/// Why some names cannot be run, and those names.
static REFUSED: [(&str, &str); 6] = [
    (
        "a program has no files here",
        "open_out open_out_bin open_out_gen open_in open_in_bin open_in_gen seek_out pos_out output_value \
         out_channel_length seek_in pos_in in_channel_length Sys.file_exists Sys.is_directory Sys.remove \
         Sys.rename Sys.chdir Sys.getcwd Sys.readdir In_channel.open_bin In_channel.open_text \
         In_channel.with_open_bin In_channel.with_open_text Out_channel.open_bin Out_channel.open_text \
         Out_channel.with_open_bin Out_channel.with_open_text",
    ),
    (
        "a program has no input here",
        "read_line read_int read_int_opt read_float read_float_opt input_char input_line input really_input \
         really_input_string input_byte input_binary_int input_value Buffer.add_channel \
         In_channel.input_char In_channel.input_line In_channel.input_all In_channel.input_lines \
         In_channel.fold_lines",
    ),
    ("a program has no operating system here", "Sys.getenv Sys.getenv_opt Sys.command at_exit"),
    ("values are not laid out in memory as OCaml's are", "Obj.repr Obj.obj Obj.magic"),
    (
        "a program has no clock here, so that every run is the same",
        "Sys.time Unix.gettimeofday Unix.time Unix.sleep Unix.sleepf",
    ),
    ("a table's order is fixed here, so that every run is the same", "Hashtbl.randomize"),
];

/// The types whose constructors only the library can name. An `Abstract` value is not shown.
const HIDDEN_TYPES: [&[(&str, usize)]; 8] = [
    &[("Abstract", 1)],
    &[("Bytes", 1)],
    &[("Vector", 1)],
    &[("Left", 1), ("Right", 1)],
    &[("Int32", 1)],
    &[("Int64", 1)],
    &[("Nativeint", 1)],
    &[("Leaf", 0), ("Bin", 3)],
];

pub fn declare(declarations: &mut Declarations, dialect: Dialect) {
    let contents = declarations.symbol("contents");
    declarations.add_shape(vec![contents]);
    HIDDEN_TYPES.iter().for_each(|constructors| declarations.add_variant(constructors.iter().copied()));
    Language::of(Dialect::Ocaml)
        .prelude()
        .declarations
        .iter()
        .for_each(|phrase| declarations.declare(phrase));
    if Language::of(dialect).semantics.shares_constructor_names {
        Language::of(dialect).prelude().declarations.iter().for_each(|phrase| declarations.declare(phrase));
    }
}

#[derive(Clone, Copy)]
pub enum Item {
    Native(NativeId),
    Defined(&'static Definition),
}

pub struct Definition {
    /// With its module.
    pub name: String,
    /// Empty for the names that need none.
    module: &'static str,
    text: &'static str,
    refusal: Option<&'static &'static str>,
    parsed: OnceLock<Binding>,
}

pub enum Body {
    Written(&'static Binding),
    Refused(&'static &'static str),
}

impl Definition {
    pub fn body(&'static self) -> Body {
        let read = || match parse(self.text, Dialect::Ocaml).map(|mut program| program.phrases.remove(0).kind)
        {
            Ok(PhraseKind::Let(mut group)) => group.bindings.remove(0),
            _ => unreachable!("a test parses every definition, `{}` too", self.name),
        };
        self.refusal.map_or_else(|| Body::Written(self.parsed.get_or_init(read)), Body::Refused)
    }

    /// Its name as a program writes it.
    pub fn title(&self) -> &str {
        let is_dialect = matches!(self.module, "Notes" | "Cardelli" | "Dimensions");
        if is_dialect { &self.name[self.module.len() + 1..] } else { self.name.trim_start_matches("Sml.") }
    }

    /// What a name means inside this definition.
    pub fn resolve(&self, name: &str) -> Option<Item> {
        let sibling = qualified(self.module, name);
        let is_visible = sibling != self.name || self.text.starts_with("let rec ");
        find(&sibling).filter(|_| is_visible).or_else(|| find(name))
    }
}

fn qualified(module: &str, name: &str) -> String {
    if module.is_empty() { name.into() } else { format!("{module}.{name}") }
}

static DEFINITIONS: LazyLock<Vec<Definition>> = LazyLock::new(|| {
    let mut definitions = Vec::new();
    let mut add = |module, name, text, refusal| {
        definitions.push(Definition {
            name: qualified(module, name),
            module,
            text,
            refusal,
            parsed: OnceLock::new(),
        })
    };
    for section in FILES.iter().flat_map(|file| file.split("(** ").skip(1)) {
        let module = section.split(' ').next().filter(|&module| module != "Stdlib").unwrap_or_default();
        let starts: Vec<_> =
            section.match_indices("\nlet ").map(|(at, _)| at + 1).chain([section.len()]).collect();
        for text in starts.windows(2).map(|ends| &section[ends[0]..ends[1]]) {
            let name = text.split(' ').find(|word| !["let", "rec", "("].contains(word));
            add(module, name.unwrap_or_default(), text, None);
        }
    }
    for (reason, names) in &REFUSED {
        names.split(' ').for_each(|name| add("", name, "", Some(reason)));
    }
    definitions
});

pub fn find(name: &str) -> Option<Item> {
    static ITEMS: LazyLock<FxHashMap<&str, Item>> = LazyLock::new(|| {
        let defined = DEFINITIONS.iter().map(|definition| (&*definition.name, Item::Defined(definition)));
        defined.chain(natives::all().map(|native| (native.name(), Item::Native(native)))).collect()
    });
    // Labels are erased, and the parameters are in the same order.
    let unlabelled = || ITEMS.get(&*qualified("List", name.strip_prefix("ListLabels.")?));
    ITEMS.get(name).or_else(unlabelled).copied()
}

/// The value of a name in a syntax's prelude.
pub fn find_for(dialect: Dialect, name: &str) -> Option<Item> {
    // OCaml's syntax cannot define these two.
    let name = &match name.strip_suffix('~') {
        Some(module) => [module, "negate"].concat(),
        None => name.replace("::", "cons"),
    };
    find(&qualified(Language::of(dialect).runtime_module, name))
        .or_else(|| find(name))
        .or_else(|| find(&qualified("Dimensions", name)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compile::compile;
    use crate::kernel::LANGUAGES;
    use crate::kernel::prelude::Prelude;
    use crate::runtime::code::Instruction;
    use typewalk_syntax::tree::{Expr, ExprKind, Phrase, Program, Span};

    /// The names with no value, among these and all that the library needs for them.
    fn without_value(names: &[&str], dialect: Dialect) -> Vec<String> {
        let span = Span::default();
        let mention = |&name: &&str| Phrase {
            kind: PhraseKind::Expr(Expr { kind: ExprKind::Var(name.into()), span }),
            span,
        };
        let compiled = compile(
            &Program { phrases: names.iter().map(mention).collect() },
            dialect,
            crate::System::Dimensions,
            Default::default(),
        )
        .unwrap();
        let missing = compiled.code.instructions.iter().filter_map(|instruction| match instruction {
            Instruction::Valueless(name) => Some(compiled.declarations.name(*name).to_owned()),
            _ => None,
        });
        missing.collect()
    }

    #[test]
    fn every_name_of_every_prelude_has_a_value_or_a_refusal() {
        for &Language { dialect, .. } in &LANGUAGES {
            let names: Vec<_> = [Language::of(dialect).prelude(), Prelude::of_dimensions()]
                .into_iter()
                .flat_map(|it| it.values.keys().copied())
                .chain(["missing"])
                .collect();
            assert_eq!(without_value(&names, dialect), ["missing"], "{dialect:?}");
        }
    }

    #[test]
    fn no_name_is_defined_twice() {
        let mut names: Vec<_> = DEFINITIONS.iter().map(|definition| &*definition.name).collect();
        names.extend(natives::all().map(NativeId::name));
        names.sort_unstable();
        assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}
