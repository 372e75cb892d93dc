//! `typewalk export`.

use crate::arguments::Program;
use crate::{Failure, output};
use clap::ValueEnum;
use typewalk_core::Trace;
use typewalk_core::export::ExportFormat;
use typewalk_core::view::figure::{FigureKind, FigureRequest};

#[derive(clap::Args)]
pub struct Export {
    #[command(flatten)]
    program: Program,
    /// The format to write
    #[arg(long, value_enum, value_name = "FORMAT")]
    to: Format,
    /// What to draw [default: graph for dot, otherwise derivation]
    #[arg(long, value_enum)]
    view: Option<View>,
    /// The step to show, where 0 is the start [default: the first that fails, or else the last]
    #[arg(long, value_name = "N")]
    step: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Bussproofs,
    Ebproof,
    Mathpartir,
    Typst,
    Svg,
    Dot,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum View {
    /// The typing derivation
    Derivation,
    /// The type graph
    Graph,
    /// The graph of the resulting type alone
    Type,
    /// The syntax tree
    Syntax,
}

impl Export {
    pub fn run(self) -> Result<bool, Failure> {
        let (format, request) = self.wanted()?;
        let (source, options) = self.program.load()?;
        let trace = Trace::new(&source.text, &options);
        let overview = trace.overview();
        let failing = overview.problems.iter().find_map(|problem| problem.step);
        let step = self.step.or(failing).unwrap_or(trace.steps());
        let refusal = trace.answer().error.as_ref().map(|error| format!("error: {}", error.message));
        match trace.export(format, &FigureRequest { step, ..request }) {
            Some(_) if step > trace.steps() => {
                return Err(Failure(format!("there is no step {step}: the last is {}", trace.steps())));
            }
            Some(export) => {
                output::text(|out| out.write_all(export.text.as_bytes()))?;
                let notes = overview.notices.iter().chain(&export.omission);
                notes.for_each(|note| output::remark(&format!("note: {note}")));
            }
            None if refusal.is_some() => {}
            None => return Err(Failure("there is nothing to draw: the program has no expression".into())),
        }
        refusal.iter().for_each(|refusal| output::remark(refusal));
        Ok(trace.answer().ok)
    }

    fn wanted(&self) -> Result<(ExportFormat, FigureRequest), Failure> {
        let format = match self.to {
            Format::Bussproofs => ExportFormat::Bussproofs,
            Format::Ebproof => ExportFormat::Ebproof,
            Format::Mathpartir => ExportFormat::Mathpartir,
            Format::Typst => ExportFormat::Typst,
            Format::Svg => ExportFormat::Svg,
            Format::Dot => ExportFormat::Dot,
        };
        let view =
            self.view.unwrap_or(if format == ExportFormat::Dot { View::Graph } else { View::Derivation });
        let (kind, advice) = match view {
            View::Derivation => (FigureKind::Derivation, "dot cannot show a derivation; use --to svg"),
            View::Graph | View::Type => (FigureKind::Graph, "a graph needs --to svg or --to dot"),
            View::Syntax => (FigureKind::Syntax, "a syntax tree needs --to svg or --to dot"),
        };
        if !ExportFormat::of(kind).contains(&format) {
            return Err(Failure(advice.into()));
        }
        Ok((format, FigureRequest { kind, result_only: view == View::Type, ..FigureRequest::default() }))
    }
}
