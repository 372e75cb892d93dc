//! `typewalk export`.

use crate::arguments::Program;
use crate::{CliError, output};
use clap::ValueEnum;
use std::fs;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use typewalk_core::Trace;
use typewalk_core::export::{ExportFormat, MOST_SLIDES, SlideFormat, SlideView, numbered};
use typewalk_core::view::figure::{FigureKind, FigureRequest};

#[derive(clap::Args)]
pub struct Export {
    #[command(flatten)]
    program: Program,
    /// The format to write
    #[arg(long, value_enum, value_name = "FORMAT")]
    to: Format,
    /// What to draw [default: graph for dot, work for beamer, otherwise derivation]
    #[arg(long, value_enum)]
    view: Option<View>,
    /// The step to show, where 0 is the start [default: the first that fails, or else the last]
    #[arg(long, value_name = "N")]
    step: Option<u32>,
    /// The steps to make slides of [default for beamer: all]
    #[arg(long, value_name = "all|A-B", value_parser = Steps::parse, conflicts_with = "step")]
    steps: Option<Steps>,
    /// The folder to write files into, in place of standard output
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Bussproofs,
    Ebproof,
    Mathpartir,
    Typst,
    Svg,
    Dot,
    Beamer,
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
    /// The algorithm's working, with the substitution
    Work,
    /// The names in scope
    Environment,
    /// The substitution alone
    Substitution,
}

#[derive(Clone, Copy)]
enum Steps {
    All,
    Between(u32, u32),
}

impl Steps {
    fn parse(text: &str) -> Result<Steps, String> {
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        match (first.parse(), last.parse()) {
            _ if text == "all" => Ok(Steps::All),
            (Ok(first), Ok(last)) if first <= last => Ok(Steps::Between(first, last)),
            (Ok(_), Ok(_)) => Err("the first step comes after the last".into()),
            _ => Err("write `all`, or two step numbers such as `3-9`".into()),
        }
    }
}

/// What is to be written: each text with the end of its file's name, and what they leave out.
struct Drawn {
    files: Vec<(String, String)>,
    omission: Option<String>,
}

impl Export {
    pub fn run(self) -> Result<bool, CliError> {
        let Export { program, to, view, step, steps, out } = self;
        let view = view.unwrap_or(match to {
            Format::Dot => View::Graph,
            Format::Beamer => View::Work,
            _ => View::Derivation,
        });
        let steps = steps.or((to == Format::Beamer && step.is_none()).then_some(Steps::All));
        to.require_suitable(view)?;
        let (source, options) = program.load()?;
        let trace = Trace::new(&source.text, &options);
        let overview = trace.overview();
        let refusal = trace.answer().error.as_ref().map(|error| format!("error: {}", error.message));
        let failing = overview.problems.iter().find_map(|problem| problem.step);
        let range = match (steps, step.or(failing).unwrap_or(trace.steps())) {
            (Some(Steps::All), _) => 0..=trace.steps(),
            (Some(Steps::Between(first, last)), _) => first..=last,
            (None, only) => only..=only,
        };
        if trace.steps() > 0 {
            require_drawable(&range, trace.steps(), to == Format::Beamer || out.is_some())?;
        }
        match to.draw(&trace, view, range, steps.is_some()) {
            Some(Drawn { files, omission }) => {
                write(&files, view, out)?;
                let notes = overview.notices.iter().chain(&omission);
                notes.for_each(|note| output::remark(&format!("note: {note}")));
            }
            None if refusal.is_some() => {}
            None => return Err(CliError("there is nothing to draw: the program has no expression".into())),
        }
        refusal.iter().for_each(|refusal| output::remark(refusal));
        Ok(trace.answer().ok)
    }
}

fn require_drawable(range: &RangeInclusive<u32>, last: u32, takes_many: bool) -> Result<(), CliError> {
    let (first, end) = (*range.start(), *range.end());
    Err(CliError(match () {
        () if end > last => format!("there is no step {end}: the last is {last}"),
        () if end - first >= MOST_SLIDES => {
            format!(
                "that is {} slides, and the most is {MOST_SLIDES}; choose some with --steps A-B",
                end - first + 1
            )
        }
        () if end > first && !takes_many => "each step is a file of its own; name a folder with --out".into(),
        () => return Ok(()),
    }))
}

fn write(files: &[(String, String)], view: View, folder: Option<PathBuf>) -> Result<(), CliError> {
    let Some(folder) = folder else {
        return output::text(|out| files.iter().try_for_each(|(_, text)| out.write_all(text.as_bytes())));
    };
    let stem = view.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default();
    files.iter().try_for_each(|(ending, text)| {
        let path = folder.join(format!("{stem}{ending}"));
        let written = fs::create_dir_all(&folder).and_then(|()| fs::write(&path, text));
        written.map_err(|error| CliError(format!("cannot write {}: {error}", path.display())))
    })
}

impl View {
    fn content(self) -> SlideView {
        let kind = match self {
            View::Work => return SlideView::Work,
            View::Environment => return SlideView::Environment,
            View::Substitution => return SlideView::Substitution,
            View::Derivation => FigureKind::Derivation,
            View::Graph | View::Type => FigureKind::Graph,
            View::Syntax => FigureKind::Syntax,
        };
        SlideView::Figure(FigureRequest { kind, result_only: self == View::Type, ..FigureRequest::default() })
    }
}

impl Format {
    /// With its extension. Beamer is for slides only.
    fn of_figures(self) -> Option<(ExportFormat, &'static str)> {
        Some(match self {
            Format::Bussproofs => (ExportFormat::Bussproofs, "tex"),
            Format::Ebproof => (ExportFormat::Ebproof, "tex"),
            Format::Mathpartir => (ExportFormat::Mathpartir, "tex"),
            Format::Typst => (ExportFormat::Typst, "typ"),
            Format::Svg => (ExportFormat::Svg, "svg"),
            Format::Dot => (ExportFormat::Dot, "dot"),
            Format::Beamer => return None,
        })
    }

    fn require_suitable(self, view: View) -> Result<(), CliError> {
        let advice = match (self.of_figures(), view.content()) {
            (None | Some((ExportFormat::Svg, _)), _) => return Ok(()),
            (Some((format, _)), SlideView::Figure(FigureRequest { kind, .. })) => match kind {
                _ if ExportFormat::of(kind).contains(&format) => return Ok(()),
                FigureKind::Derivation => "dot cannot show a derivation; use --to svg",
                FigureKind::Graph => "a graph needs --to svg or --to dot, or --to beamer",
                FigureKind::Syntax => "a syntax tree needs --to svg or --to dot, or --to beamer",
            },
            _ => "this view needs --to svg or --to beamer",
        };
        Err(CliError(advice.into()))
    }

    fn draw(self, trace: &Trace, view: View, steps: RangeInclusive<u32>, as_slides: bool) -> Option<Drawn> {
        let last = *steps.end();
        match (self.of_figures(), view.content()) {
            (Some((format, extension)), SlideView::Figure(request)) if self != Format::Svg || !as_slides => {
                let mut drawn = Drawn { files: Vec::new(), omission: None };
                for step in steps {
                    let export = trace.export(format, &FigureRequest { step, ..request.clone() })?;
                    drawn.files.push((numbered(step, last, extension), export.text));
                    drawn.omission = drawn.omission.or(export.omission);
                }
                Some(drawn)
            }
            (_, content) => {
                let slides = trace.slides(&content, steps)?;
                let files =
                    slides.files(if self == Format::Beamer { SlideFormat::Beamer } else { SlideFormat::Svg });
                Some(Drawn { files, omission: slides.omission().cloned() })
            }
        }
    }
}
