//! The ways in which evaluation ends early, and the sentence for each.

use super::Runtime;
use super::show;
use super::value::Value;
use crate::ErrorKind;
use crate::declarations::{ConstructorId, Symbol};
use crate::kernel::rich::Rich;
use crate::kernel::rich::{code, rich};
use crate::limits::{RUN_BYTES, RUN_CALLS, RUN_OUTPUT_BYTES, RUN_STEPS};
use typewalk_syntax::tree::Span;

#[derive(Clone, Copy, Debug)]
pub enum Unwind {
    /// The only one that a program can catch.
    Raise(Value),
    /// An operation met a value that it has no meaning for.
    Stuck(Need, Value),
    Valueless(Symbol),
    /// A recursive name was needed before it had a value.
    Premature(Option<Symbol>),
    /// The notes' `error`.
    Error,
    Refused(&'static str),
    Limit(Resource),
    Exit(i64),
}

#[derive(Clone, Copy, Debug)]
pub enum Need {
    Kind(&'static str),
    Field(Symbol),
    Tuple(usize),
    SiblingOf(ConstructorId),
}

#[derive(Clone, Copy, Debug)]
pub enum Resource {
    Steps,
    Calls,
    Memory,
    Output,
    Bits,
}

/// Why a run did not reach its end.
pub struct RunError {
    pub kind: ErrorKind,
    pub title: &'static str,
    pub message: Rich,
    pub span: Span,
}

impl Resource {
    pub fn exhausted(self, span: Span) -> RunError {
        let message = match self {
            Resource::Steps => format!(
                "The run was stopped here, at the limit of {} million steps. The program may never end.",
                RUN_STEPS / 1_000_000
            ),
            Resource::Calls => format!(
                "The run was stopped here, at the limit of {RUN_CALLS} unfinished calls. A recursion may \
                 never reach its base case."
            ),
            Resource::Memory => {
                format!("The run was stopped here, at the limit of {} MB of data.", RUN_BYTES / 1_000_000)
            }
            Resource::Bits => "The run was stopped here: this number is past the limit of 63 bits.".into(),
            Resource::Output => {
                format!("The run was stopped here, at the limit of {} kB of output.", RUN_OUTPUT_BYTES / 1000)
            }
        };
        RunError { kind: ErrorKind::Limit, title: "Stopped at a limit", message: rich![message], span }
    }
}

impl Unwind {
    /// `subject` is the operation that stopped. There is no failure in `exit 0`.
    pub fn explain(self, runtime: &Runtime, subject: Rich, span: Span) -> Option<RunError> {
        let name = |symbol| code(runtime.declarations.name(symbol));
        let (kind, title, message) = match self {
            Unwind::Exit(0) => return None,
            Unwind::Limit(resource) => return Some(resource.exhausted(span)),
            Unwind::Stuck(_, Value::Pending(_)) => {
                return Unwind::Premature(None).explain(runtime, subject, span);
            }
            Unwind::Stuck(need, found) => {
                let need = match need {
                    Need::Kind(kind) => rich![kind],
                    Need::Field(label)
                        if runtime.declarations.name(label).starts_with(crate::declarations::OBJECT) =>
                    {
                        rich!["an object with the method ", code(&runtime.declarations.name(label)[1..])]
                    }
                    Need::Field(label) => rich!["a record with the field ", name(label)],
                    Need::Tuple(2) => rich!["a pair"],
                    Need::Tuple(length) => rich![format!("a tuple of {length}")],
                    Need::SiblingOf(id) => {
                        rich![
                            "a value of the type that has ",
                            name(runtime.declarations.constructor(id).name)
                        ]
                    }
                };
                let found = code(show::briefly(runtime, found));
                let message = rich![
                    subject,
                    " needs ",
                    need,
                    ", but it got ",
                    found,
                    ". No rule of evaluation applies."
                ];
                (ErrorKind::Stuck, "The program went wrong", message)
            }
            Unwind::Raise(exception) => {
                (ErrorKind::Raised, "Uncaught exception", uncaught(runtime, exception))
            }
            Unwind::Valueless(symbol) => (
                ErrorKind::Raised,
                "No value",
                rich![name(symbol), " is only assumed: it has a type, but no value."],
            ),
            Unwind::Premature(symbol) => {
                let subject = symbol.map_or(rich!["A recursive name"], |symbol| rich![name(symbol)]);
                let message =
                    rich![subject, " has no value yet: it is needed here, to compute its own definition."];
                (ErrorKind::Raised, "No value", message)
            }
            Unwind::Error => (
                ErrorKind::Raised,
                "No value",
                rich!["The run reached `error`, which has every type and no value."],
            ),
            Unwind::Exit(status) => (
                ErrorKind::Raised,
                "Exit",
                rich![format!("The program left by `exit`, with status {status}.")],
            ),
            Unwind::Refused(reason) => {
                (ErrorKind::Unsupported, "Cannot be run", rich![subject, " cannot be run: ", reason, "."])
            }
        };
        Some(RunError { kind, title, message, span })
    }
}

fn uncaught(runtime: &Runtime, exception: Value) -> Rich {
    let is = |name| runtime.constructed(exception).is_some_and(|(id, _)| id == runtime.builtin(name));
    if is("Match_failure") {
        rich!["No pattern here matches the value. That raised `Match_failure`, and nothing caught it."]
    } else if is("Assert_failure") {
        rich!["This assertion is false. That raised `Assert_failure`, and nothing caught it."]
    } else {
        rich!["This raised ", code(show::briefly(runtime, exception)), ", and nothing caught it."]
    }
}
