//! A block in each other language that can write its program, and gives that the same result.

mod haskell;
mod program;
mod vocabulary;

use crate::live::{Kind, Live, Outcome};
use program::Translator;
use typewalk_core::{Answer, Options, Preset, Syntax, infer};
use typewalk_kernel::{LANGUAGES, Language};
use typewalk_tutor::block::Field;

/// The engine works out their answers. That of a `choice` is the author's, and may hold in one language only.
const KINDS: [&str; 8] =
    ["type", "typable", "constraints", "worked", "generalize", "derivation", "quiz", "program"];

pub struct Version {
    pub syntax: Syntax,
    /// If it needs the preset `haskell-simple`, the algorithm that must stay.
    pub algorithm: Option<&'static str>,
    /// The text of the block's element.
    pub text: String,
    pub step: u32,
}

/// The block's own syntax, and the other versions.
pub fn versions(live: &Live) -> Option<(Syntax, Vec<Version>)> {
    let (block, options) = (&live.block, live.settings.options());
    let is_program = block.value("kind") == Some("program");
    let source = match live.kind {
        Kind::Program => &block.body,
        Kind::Exercise if is_program => block.value("solution")?,
        Kind::Exercise if KINDS.contains(&block.value("kind")?) => &block.body,
        _ => return None,
    };
    let answer = infer(source, &options);
    let from = Language::named(answer.syntax);
    let others = LANGUAGES.iter().filter(|to| to.syntax != from.syntax).filter_map(|to| {
        let translator = Translator::new(from, to, options.system);
        let preset = match options.preset {
            Preset::None if to.is_equational() => Preset::HaskellSimple,
            _ if to.is_equational() => return None,
            own => own,
        };
        let other = infer(&translator.program(source)?, &Options { syntax: to.syntax, preset, ..options });
        is_same_result(&answer, &other).then(|| version(live, &translator)).flatten()
    });
    Some((answer.syntax, others.collect::<Vec<_>>())).filter(|(_, others)| !others.is_empty())
}

fn is_same_result(one: &Answer, other: &Answer) -> bool {
    let result = |answer: &Answer| {
        let names =
            answer.bindings.iter().chain(&answer.assumptions).map(|it| (it.name.clone(), it.ty.clone()));
        (answer.ty.clone(), names.collect::<Vec<_>>(), answer.error.as_ref().map(|error| error.kind))
    };
    result(one) == result(other)
}

/// It must pass the checks of any block, with the author's claims.
fn version(live: &Live, translator: &Translator) -> Option<Version> {
    let syntax = translator.to.syntax;
    let body =
        if live.block.body.is_empty() { String::new() } else { translator.program(&live.block.body)? };
    let mut text = String::new();
    // An operation of one language is a call in another, so a hint about the subterms' rules may not hold there.
    let keeps_hints = !matches!(live.block.value("kind"), Some("constraints" | "derivation"));
    let is_kept =
        |field: &&Field| !["syntax", "step"].contains(&&*field.name) && (keeps_hints || field.name != "hint");
    // Haskell reads only its own way of writing a type. The engine knows the answer anyway.
    let is_haskell = translator.to.is_equational();
    let is_foreign = |field: &Field| {
        field.name == "algorithm" || field.name == "solution" && live.block.value("kind") == Some("type")
    };
    for field in live.block.fields.iter().filter(is_kept).filter(|field| !is_haskell || !is_foreign(field)) {
        text += &format!("{}: {}\n", field.name, value(live, field, translator)?.replace('\n', "\n  "));
    }
    if let Outcome::Exercise(paper) = &live.outcome {
        text += &format!("translates: {}\n", paper.fingerprint);
    }
    // The small languages have no classes. The preset's own algorithm gives way to the block's.
    let algorithm = is_haskell.then(|| live.settings.options().algorithm.name());
    text.extend(algorithm.map(|algorithm| format!("preset: haskell-simple\nalgorithm: {algorithm}\n")));
    text += &format!("syntax: {}\n---\n{body}", syntax.name());
    let mut flaws = Vec::new();
    let mut other = Live::read(live.kind, &text, 0, &live.settings, &mut flaws);
    let step = live.block.value("step").and_then(|landmark| other.point_at(landmark).ok()).unwrap_or(0);
    flaws.is_empty().then(|| Version {
        syntax,
        algorithm,
        step,
        text: if live.kind == Kind::Program { body } else { text },
    })
}

fn value(live: &Live, Field { name, value, .. }: &Field, translator: &Translator) -> Option<String> {
    Some(match name.as_str() {
        "blank" => translator.quotation(value)?,
        "solution" if live.block.value("kind") == Some("program") => translator.program(value)?,
        "test" | "hidden" => {
            let (test, result) = value.rsplit_once("==>")?;
            format!("{} ==>{result}", translator.quotation(test.trim())?)
        }
        "without" => {
            let names = value.split([',', ' ']).filter(|name| !name.is_empty());
            let names = names.map(|name| translator.quotation(name).filter(|it| !it.contains(' ')));
            names.collect::<Option<Vec<_>>>()?.join(", ")
        }
        "title" | "prompt" | "hint" | "note" => {
            let quoted = |code: &str| {
                (!may_be_type(code)).then(|| translator.quotation(code)).flatten().unwrap_or(code.into())
            };
            let in_brackets = |piece: &str| match piece.split_once('⟧') {
                Some((code, rest)) => format!("{}⟧{rest}", quoted(code)),
                None => piece.into(),
            };
            let pieces = value.split('`').enumerate().map(|(nth, piece)| match nth % 2 {
                0 => piece.into(),
                _ => quoted(piece).split('⟦').map(in_brackets).collect::<Vec<_>>().join("⟦"),
            });
            pieces.collect::<Vec<_>>().join("`")
        }
        _ => value.clone(),
    })
}

/// `list(Int)` would pass for a call, and `a = b` for a comparison.
fn may_be_type(text: &str) -> bool {
    !text.is_ascii() || text.contains(char::is_uppercase) || text.starts_with("list(") || text.contains('\'')
}
