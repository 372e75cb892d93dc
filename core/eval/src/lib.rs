//! Runs a program. It shares nothing with inference but the syntax tree and the order of labelled
//! arguments: types are erased, and each operation checks its operands, so that a program that should have been refused gets stuck.

mod compile;
mod declarations;
mod library;
mod machine;
mod runtime;
mod sml;

use crate::kernel::labels::Arrangements;
use crate::kernel::rich::rich;
use crate::kernel::{Language, parse_for, resolve};
use compile::{Compiled, compile};
use machine::Machine;
pub use runtime::show::Part;
use runtime::unwind::Resource;
pub use runtime::unwind::RunError;
use runtime::{Runtime, show};
use typewalk_kernel::{self as kernel, ErrorKind, Features, Options, System, limits};
use typewalk_syntax::SyntaxError;
use typewalk_syntax::tree::{Phrase, PhraseKind, Program, Span};

#[derive(Default)]
pub struct Evaluation {
    /// The phrases that were begun, in order.
    pub phrases: Vec<Evaluated>,
    /// That of the last phrase, if it is an expression and the run got to its end.
    pub value: Option<String>,
    pub failure: Option<RunError>,
}

#[derive(Default)]
pub struct Evaluated {
    pub span: Span,
    pub output: String,
    /// The value of each name that it defines; an expression has one with no name.
    pub values: Vec<(Option<String>, String)>,
}

/// The program's text with that of its preset and prelude after it, and their phrases, with spans into that.
fn with_prelude(source: &str, options: &Options) -> (String, Result<Vec<Phrase>, SyntaxError>) {
    let hidden = format!("{}\n{}", options.preset.definitions(), options.prelude);
    if hidden.trim().is_empty() {
        return (source.into(), Ok(Vec::new()));
    }
    let placed = " ".repeat(source.len() + 1) + &hidden;
    let parsed = parse_for(&placed, options.prelude_dialect(), options.system);
    let phrases = parsed.map(|it| it.phrases).map_err(|error| SyntaxError { span: Span::default(), ..error });
    (format!("{source}\n{hidden}"), phrases)
}

/// Where the prelude stands in the text that a run's spans point into.
pub fn prelude_offset(source: &str, options: &Options) -> u32 {
    (source.len() + options.preset.definitions().len() + 2) as u32
}

/// Whether an integer stands for a float: in the phrase at a span, in the value of a name, at the end of a path.
pub type IsFloat<'t> = &'t dyn Fn(Span, Option<&str>, &[Part]) -> bool;

/// Evaluates a program, typable or not. `auto` is taken for `ocaml`. `is_float` bears only on how values are written.
/// A call with labels that has no arrangement passes its arguments as they stand.
pub fn evaluate(
    source: &str,
    options: &Options,
    arrangements: Arrangements,
    steps: u64,
    is_float: IsFloat,
) -> Evaluation {
    let &Language { syntax, dialect, .. } = Language::named(options.syntax);
    let failed = |failure| Evaluation { failure: Some(failure), ..Evaluation::default() };
    if Language::of(dialect).is_equational() {
        let message =
            rich!["Typewalk does not run Haskell: it only infers its types. To run the program, use GHC."];
        return failed(RunError {
            kind: ErrorKind::Unsupported,
            title: "Not supported",
            message,
            span: Span::default(),
        });
    }
    let (text, hidden) = with_prelude(source, options);
    let program = match parse_for(source, dialect, options.system).and_then(|own| Ok((hidden?, own))) {
        Ok((hidden, own)) => Program { phrases: hidden.into_iter().chain(own.phrases).collect() },
        Err(SyntaxError { message, span, .. }) => {
            return failed(RunError {
                kind: ErrorKind::Syntax,
                title: "Syntax error",
                message: rich![message],
                span,
            });
        }
    };
    let program = match resolve::for_running(program, Language::of(dialect)) {
        Ok(mut program) if Language::of(dialect).semantics.evaluates_left_to_right => {
            sml::translate(&mut program, Language::of(dialect));
            program
        }
        Ok(program) => program,
        Err(fault) => {
            let message = rich![fault.message];
            return failed(RunError { kind: fault.kind, title: "Past a limit", message, span: fault.span });
        }
    };
    let Some(Compiled { code, declarations, heap }) =
        compile(&program, dialect, options.system, arrangements)
    else {
        return failed(Resource::Memory.exhausted(Span::default()));
    };
    let options = Options { syntax, ..*options };
    let runtime = Runtime { options, heap, declarations, output: Vec::new(), steps_left: steps };
    let mut machine = Machine::new(&code, &text, runtime);
    let mut evaluation = Evaluation::default();
    for (entry, phrase) in code.entries.iter().zip(&program.phrases) {
        let is_hidden = phrase.span.start as usize > source.len();
        let printed = machine.runtime.output.len();
        let result = machine.run(entry);
        let runtime = &machine.runtime;
        let output = String::from_utf8_lossy(&runtime.output[printed..]).into_owned();
        let shown = |name: Option<&str>, value| {
            (name.map(String::from), show::show(runtime, value, &|path| is_float(phrase.span, name, path)))
        };
        let values = match (&result, &phrase.kind) {
            (Err(_), _) => Vec::new(),
            (Ok(value), PhraseKind::Expr(_)) => vec![shown(None, *value)],
            (Ok(_), _) => {
                let named = |&(name, place)| {
                    shown(Some(&resolve::shown(runtime.declarations.name(name))), machine.defined(place))
                };
                entry.names.iter().map(named).collect()
            }
        };
        evaluation.value = values.first().filter(|(name, _)| name.is_none()).map(|(_, value)| value.clone());
        // A declaration gives nothing, and may have been lifted out of the phrase that follows it.
        let is_declaration = matches!(phrase.kind, PhraseKind::Types { .. } | PhraseKind::Exception(_));
        let evaluated = Evaluated { span: phrase.span, output, values };
        evaluation.phrases.extend((!is_hidden && !is_declaration).then_some(evaluated));
        if let Err(failure) = result {
            // The prelude is not shown, so a failure inside it is marked on the phrase that led there.
            let outside = if is_hidden { Span::default() } else { phrase.span };
            let shown = |span: Span| if span.end as usize > source.len() { outside } else { span };
            evaluation.failure = failure.map(|failure| RunError { span: shown(failure.span), ..failure });
            break;
        }
    }
    evaluation
}
