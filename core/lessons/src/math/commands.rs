//! The commands of a formula, as authors on types write them.

use pulldown_latex::{Parser, Storage};
use std::error::Error;

/// What the library lacks, and the nearest that it has.
const SYNONYMS: [(&str, &str); 5] = [
    (r"\llbracket", r"\lBrack"),
    (r"\rrbracket", r"\rBrack"),
    (r"\mathscr", r"\mathcal"),
    (r"\mbox", r"\text"),
    (r"\textsc", r"\text"),
];

/// The library panics if what follows one of these is not ASCII.
const TAKE_NUMBERS: [&str; 4] = [r"\char", r"\begin{alignat}", r"\begin{alignat*}", r"\begin{alignedat}"];

pub fn respelled(tex: &str) -> Result<String, String> {
    let lacks_number =
        |rest: &str| !rest.chars().find(|&c| c != '{' && !c.is_whitespace()).is_some_and(|c| c.is_ascii());
    if let Some(command) = TAKE_NUMBERS.iter().find(|&command| tex.split(command).skip(1).any(lacks_number)) {
        return Err(format!("`{command}` takes a number"));
    }
    let synonym = |token| SYNONYMS.iter().find(|(command, _)| *command == token).map_or(token, |pair| pair.1);
    Ok(tokens(tex).map(synonym).collect())
}

/// The library's complaint does not say which command it does not know.
pub fn cause(error: &dyn Error, tex: &str) -> String {
    let cause_of = |error: &dyn Error| error.source().map(ToString::to_string).unwrap_or_default();
    let is_unknown = |cause: &str| cause.starts_with("unknown primitive");
    let fails_alone = |token: &&str| {
        Parser::new(token, &Storage::new()).find_map(Result::err).is_some_and(|it| is_unknown(&cause_of(&it)))
    };
    let cause = cause_of(error);
    // The formula may define commands of its own.
    let is_defined = |token: &str| {
        ["def", "let", "command", "command{"].iter().any(|by| tex.contains(&format!("{by}{token}")))
    };
    match tokens(tex).filter(fails_alone).find(|token| !is_defined(token)) {
        Some(command) if is_unknown(&cause) => format!("there is no command `{command}`"),
        _ => cause,
    }
}

/// Each command, and each other character.
fn tokens(mut tex: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut characters = tex.chars();
        let length = match (characters.next()?, characters.next()) {
            ('\\', Some(next)) => {
                1 + tex[1..].bytes().take_while(u8::is_ascii_alphabetic).count().max(next.len_utf8())
            }
            (first, _) => first.len_utf8(),
        };
        let token;
        (token, tex) = tex.split_at(length);
        Some(token)
    })
}
