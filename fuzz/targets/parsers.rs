//! Any text gives a tree or an error that points into it, and a printed tree reads back the same.
#![no_main]

use typewalk_syntax::terms::{Context, read_equations};
use typewalk_syntax::tree::Program;
use typewalk_syntax::{
    Dialect, SyntaxError, SyntaxErrorKind, parse, parse_explicit, parse_type, parse_with_units, print,
};

type Parser = fn(&str, Dialect) -> Result<Program, SyntaxError>;

const READINGS: [(Parser, Dialect); 8] = [
    (parse, Dialect::Notes),
    (parse, Dialect::Cardelli),
    (parse, Dialect::Ocaml),
    (parse, Dialect::Lambda),
    (parse, Dialect::Sml),
    (parse_with_units, Dialect::Ocaml),
    (parse_with_units, Dialect::Lambda),
    (parse_explicit, Dialect::Lambda),
];

libfuzzer_sys::fuzz_target!(|source: &str| {
    let mut errors = vec![parse_type(source).err(), read_equations(source, &Context::default()).err()];
    errors.push(typewalk_syntax::haskell::parse(source).err());
    typewalk_syntax::looks_like_haskell(source);
    for (read, dialect) in READINGS {
        match read(source, dialect) {
            Ok(program) => reads_back(&program, read, dialect),
            Err(error) => errors.push(Some(error)),
        }
    }
    for error in errors.into_iter().flatten() {
        assert!(source.get(error.span.start as usize..error.span.end as usize).is_some(), "{error:?}");
    }
});

fn reads_back(program: &Program, read: Parser, dialect: Dialect) {
    let Some(text) = print(program, dialect) else { return };
    match read(&text, dialect) {
        Ok(again) => assert_eq!(print(&again, dialect), Some(text)),
        // The printer may add brackets.
        Err(error) => assert_eq!(error.kind, SyntaxErrorKind::Limit, "{dialect:?}: {text}: {error:?}"),
    }
}
