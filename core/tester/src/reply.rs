//! What one run of the student's inferencer says.

use crate::generate::Case;
use crate::types::{Head, Type, position};
use typewalk_syntax::terms::{Context, Mode, Term, read_scheme};

const ABORT: i32 = 6;
/// In bytes.
const LONGEST_TYPE: usize = 20_000;
/// In characters.
const LONGEST_QUOTE: usize = 200;
/// What run-time systems print when recursion does not end. They then exit as a refusal would.
const EXHAUSTION: [&str; 12] = [
    "stack overflow",
    "stack_overflow",
    "stackoverflow",
    "overflowed its stack",
    "recursionerror",
    "maximum recursion depth",
    "maximum call stack",
    "stack level too deep",
    "memoryerror",
    "out of memory",
    "out_of_memory",
    "<<loop>>",
];
/// What they print for an exception that nothing caught.
const UNCAUGHT: [&str; 8] = [
    "traceback (most recent call last)",
    "fatal error: exception",
    "exception:",
    "exception in thread",
    "unhandled exception",
    "panic",
    "callstack (from",
    "\n    at ",
];

pub enum Ending {
    Exited(i32),
    Signalled(i32),
    /// It was stopped at the time limit.
    Hung,
    /// It was stopped for printing too much.
    Flooded,
}

pub struct Run {
    pub ending: Ending,
    pub output: String,
    pub errors: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// Canonical.
    Type(Type),
    Refusal,
    /// A refusal too, since many inferencers refuse so.
    Exception,
    Crash(String),
    Hang,
    Flood,
    Unreadable(String),
}

#[derive(Clone, Debug)]
pub struct Reply {
    pub(crate) outcome: Outcome,
    /// The start of its standard output, and the telling line of its standard error.
    pub printed: String,
    pub complaint: String,
}

impl Reply {
    pub(crate) fn of(Run { ending, output, errors }: Run) -> Reply {
        let (output, errors) = (without_colours(&output), without_colours(&errors));
        let said = format!("{output}\n{errors}").to_lowercase();
        let says = |phrases: &[&str]| phrases.iter().any(|phrase| said.contains(phrase));
        let outcome = match ending {
            Ending::Hung => Outcome::Hang,
            Ending::Flooded => Outcome::Flood,
            Ending::Exited(0) if output.len() > LONGEST_TYPE => Outcome::Flood,
            Ending::Exited(0) => read(&output).map_or_else(Outcome::Unreadable, Outcome::Type),
            _ if says(&EXHAUSTION) => Outcome::Crash("it ran out of stack or memory".into()),
            Ending::Signalled(signal) => Outcome::Crash(signalled(signal)),
            // How a shell passes on a signal, and how Windows reports a fault.
            Ending::Exited(status @ (132..=137 | 139)) => Outcome::Crash(signalled(status - 128)),
            Ending::Exited(status @ ..-255) => Outcome::Crash(format!("status {status:#x}")),
            Ending::Exited(_) if says(&UNCAUGHT) => Outcome::Exception,
            Ending::Exited(_) => Outcome::Refusal,
        };
        let mut lines = errors.lines().filter(|line| !line.trim().is_empty());
        let names_error = |line: &&str| {
            ["error", "exception", "panic"].iter().any(|word| line.to_lowercase().contains(word))
        };
        let complaint = lines.clone().rfind(names_error).or(lines.next_back()).unwrap_or_default();
        Reply { outcome, printed: quoted(&output), complaint: quoted(complaint) }
    }

    pub(crate) fn is_right(&self, case: &Case) -> bool {
        self.agrees_with(case.answer.as_ref().ok())
    }

    /// Whether it gives this type, or refuses where there is none.
    pub(crate) fn agrees_with(&self, ty: Option<&Type>) -> bool {
        match &self.outcome {
            Outcome::Type(own) => ty == Some(own),
            Outcome::Refusal | Outcome::Exception => ty.is_none(),
            _ => false,
        }
    }

    /// Whether it is a type or a refusal.
    pub(crate) fn is_answer(&self) -> bool {
        matches!(self.outcome, Outcome::Type(_) | Outcome::Refusal | Outcome::Exception)
    }

    /// Whether it is no answer in a way that a circular type can cause, and not a refusal in the wrong form.
    pub(crate) fn suggests_cycle(&self) -> bool {
        match &self.outcome {
            Outcome::Crash(cause) => *cause != signalled(ABORT),
            Outcome::Unreadable(_) => {
                let is_message = self.printed.to_lowercase().contains("error");
                !is_message && ["...", "…", " as ", "μ"].iter().any(|sign| self.printed.contains(sign))
            }
            _ => !self.is_answer(),
        }
    }

    pub fn kind(&self) -> &'static str {
        match self.outcome {
            Outcome::Type(_) => "type",
            Outcome::Refusal => "refusal",
            Outcome::Exception => "exception",
            Outcome::Crash(_) => "crash",
            Outcome::Hang => "hang",
            Outcome::Flood => "flood",
            Outcome::Unreadable(_) => "unreadable",
        }
    }

    /// A type in OCaml's notation, or what happened; none for a refusal.
    pub fn got(&self) -> Option<String> {
        Some(match &self.outcome {
            Outcome::Type(ty) => quoted(&ty.to_string()),
            Outcome::Refusal => return None,
            Outcome::Exception => "an uncaught exception".into(),
            Outcome::Crash(cause) => format!("a crash: {cause}"),
            Outcome::Hang => "a hang: no answer within the time limit".into(),
            Outcome::Flood => "a flood of output".into(),
            Outcome::Unreadable(_) => "an unreadable type".into(),
        })
    }
}

fn signalled(signal: i32) -> String {
    match signal {
        ABORT => "signal 6, an abort".into(),
        11 => "signal 11, a segmentation fault".into(),
        _ => format!("signal {signal}"),
    }
}

fn quoted(text: &str) -> String {
    let mut characters = text.trim().chars();
    let start: String = characters.by_ref().take(LONGEST_QUOTE).collect();
    start + if characters.next().is_some() { "…" } else { "" }
}

fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces
        .map(|piece| piece.split_once(|c: char| c.is_ascii_alphabetic()).map_or(piece, |(_, rest)| rest));
    [first].into_iter().chain(rest).collect()
}

fn read(output: &str) -> Result<Type, String> {
    let text = output.trim_start_matches('\u{FEFF}').trim();
    // As OCaml's top level writes it.
    let text = text.strip_prefix("- :").unwrap_or(text);
    if text.is_empty() {
        return Err("It printed nothing.".into());
    }
    let context = Context { mode: Mode::Closed, ..Context::default() };
    let (_, term) = read_scheme(&with_plain_variables(text), &context)
        .or_else(|_| read_scheme(text, &context))
        .map_err(|error| error.message)?;
    converted(&term, &mut Vec::new())
}

/// A program makes its names by counting, and so comes to `λ`, `x`, `aa`, `$3` or `var12`, which the reader of
/// exercises takes for something else.
fn with_plain_variables(text: &str) -> String {
    let is_part = |c: char| c.is_alphanumeric() || "_'?$#".contains(c);
    let mut met = Vec::new();
    let pieces = text.split_inclusive(|c| !is_part(c)).map(|piece| {
        let word = piece.trim_end_matches(|c| !is_part(c));
        // Alone, `no` or `42` is more likely a message.
        let is_doubtful = word == "as" || (word == text && !word.contains(char::is_alphabetic));
        let is_variable = match word.chars().count() {
            0 => false,
            1 => word.starts_with(char::is_alphanumeric),
            2 if word != text => true,
            _ => word.starts_with(['\'', 'λ', 'μ']) || word.ends_with(char::is_numeric),
        };
        match is_variable && !is_doubtful {
            true => format!("'v{}{}", position(&mut met, word), &piece[word.len()..]),
            false => piece.into(),
        }
    });
    pieces.collect()
}

fn converted<'t>(term: &'t Term, met: &mut Vec<&'t str>) -> Result<Type, String> {
    let head = match term {
        Term::Variable(name) => return Ok(Type::Var(position(met, name.as_str()))),
        Term::Apply(head, parts) => match (head.as_str(), parts.len()) {
            ("int", 0) => Head::Int,
            ("bool", 0) => Head::Bool,
            ("list", 1) => Head::List,
            ("->", 2) => Head::Arrow,
            ("*", _) => Head::Tuple,
            _ => return Err(format!("No type of these programs has `{head}` in it.")),
        },
    };
    Ok(Type::Con(head, term.arguments().iter().map(|part| converted(part, met)).collect::<Result<_, _>>()?))
}
