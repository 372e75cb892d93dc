//! Holds what a block says of its body against what the engine finds.

use typewalk_core::view::Overview;
use typewalk_core::{Error, Run, Trace};
use typewalk_tutor::block::{AuthorError, Block, Field};
use typewalk_tutor::claims::{check_equations, equality_marks, same_type};
use typewalk_tutor::logic::Proof;

pub fn of_program(block: &Block, trace: &Trace, run: Option<&Run>) -> Vec<AuthorError> {
    if block.body.trim().is_empty() {
        return vec![block.flaw("the block has no program")];
    }
    let overview = trace.overview();
    let error = overview.answer.error.as_ref();
    if let Some(error) = error.filter(|_| block.field("error").is_none()) {
        let before = block.body.get(..error.blame.first().map_or(0, |blame| blame.start as usize));
        let line = block.body_line + before.unwrap_or_default().matches('\n').count();
        let (kind, message) = (kind(error), &error.message);
        return vec![AuthorError {
            line,
            message: format!("the program is refused, with `error: {kind}`. {message}"),
        }];
    }
    let verdict = |field: &Field| match (field.name.as_str(), run) {
        ("error", _) => ending(&field.value, error, "the program is accepted"),
        ("type", _) => typing(&field.value, &overview),
        ("value" | "run", None) => Err("a program that is refused has no run".into()),
        ("run", Some(run)) => ending(&field.value, run.answer.error.as_ref(), "the run ends well"),
        ("value", Some(run)) => value(&field.value, run),
        _ => Ok(()),
    };
    block.fields.iter().filter_map(|field| verdict(field).err().map(|message| field.flaw(message))).collect()
}

fn kind(error: &Error) -> String {
    format!("{:?}", error.kind).to_lowercase()
}

fn ending(claimed: &str, error: Option<&Error>, success: &str) -> Result<(), String> {
    match error {
        None => Err(format!("the block claims `{claimed}`, but {success}")),
        Some(error) if kind(error) == claimed => Ok(()),
        Some(error) => Err(format!(
            "the block claims `{claimed}`, but the error is `{}`. {}",
            kind(error),
            error.message
        )),
    }
}

fn value(claimed: &str, run: &Run) -> Result<(), String> {
    match (&run.value, &run.answer.error) {
        (_, Some(error)) => Err(format!("there is no value, but `run: {}`. {}", kind(error), error.message)),
        (None, _) => Err("there is no value, since the program does not end in an expression".into()),
        (Some(value), _) if tokens(value) == tokens(claimed) => Ok(()),
        (Some(value), _) => Err(format!("the value is `{value}`, not `{claimed}`")),
    }
}

/// Spaces count only within strings and characters, and between words.
fn tokens(value: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let (mut quote, mut previous) = (None, ' ');
    for c in value.chars() {
        match tokens.last_mut() {
            Some(last) if quote.is_some() || (c.is_alphanumeric() && previous.is_alphanumeric()) => {
                last.push(c)
            }
            _ if c.is_whitespace() => {}
            _ => tokens.push(c.into()),
        }
        quote = match quote {
            Some(opening) if c == opening && previous != '\\' => None,
            None if c == '"' || c == '\'' => Some(c),
            unchanged => unchanged,
        };
        previous = if c == '\\' && previous == '\\' { ' ' } else { c };
    }
    tokens
}

fn typing(claim: &str, overview: &Overview) -> Result<(), String> {
    let answer = &overview.answer;
    let is_name = |name: &str| !name.contains(['{', '∀', '∃']) && !name.trim().contains(' ');
    let named = claim.split_once(':').filter(|(name, ty)| is_name(name) && !ty.starts_with(':'));
    let (name, claimed) = named.map_or((None, claim), |(name, ty)| (Some(name.trim()), ty.trim()));
    let mut names = answer.assumptions.iter().chain(&answer.bindings);
    let actual = match name {
        Some(name) => {
            names.rfind(|binding| binding.name == name).map(|binding| &binding.ty).ok_or_else(|| {
                format!("the program gives no type to a top-level name or free variable `{name}`")
            })?
        }
        None if !answer.ok => return Err("a program that is refused has no type".into()),
        None => answer
            .ty
            .as_ref()
            .ok_or("the program does not end in an expression; write `type: NAME : TYPE`")?,
    };
    // In the notation of the lesson, where the engine shows it.
    let mut results = overview.definitions.iter().flat_map(|definition| &definition.results);
    let shown = results.rfind(|typed| typed.name.as_deref() == name);
    let shown = shown.map_or(actual.clone(), |typed| typed.ty.iter().map(|piece| &*piece.text).collect());
    // A type with constraints, dimensions or cycles is compared as text, so either notation is tried.
    let has_marks = [claimed, &shown].iter().all(|ty| !ty.contains("''"))
        || equality_marks(claimed) == equality_marks(&shown);
    if claimed == shown
        || has_marks && (same_type(claimed, &shown) == Ok(true) || same_type(claimed, actual)?)
    {
        return Ok(());
    }
    let of = name.map(|name| format!(" of `{name}`")).unwrap_or_default();
    Err(format!("the type{of} is `{shown}`, not `{claimed}`"))
}

pub fn of_equations(block: &Block) -> Result<(), AuthorError> {
    check_equations(&block.body, block.value("solution"), block.value("error")).map_err(|message| {
        let claim = block.field("solution").or(block.field("error"));
        AuthorError { line: claim.map_or(block.body_line, |field| field.line), message }
    })
}

pub fn of_formula(claim: &Field, proof: &Proof) -> Result<(), AuthorError> {
    let actual = match (&proof.term, proof.classical) {
        (Some(_), _) => "yes",
        (None, true) => "classically",
        (None, false) => "no",
    };
    if claim.value == actual {
        return Ok(());
    }
    let reason =
        proof.term.as_ref().map_or_else(|| proof.explanation(), |term| format!("A proof is {term}."));
    Err(claim.flaw(format!("the block claims `{}`, but the answer is `{actual}`. {reason}", claim.value)))
}
