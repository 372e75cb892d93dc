//! `typewalk trace`.

use crate::arguments::{Format, Program};
use crate::input::Source;
use crate::{CliError, output};
use serde::{Serialize, Serializer};
use typewalk_core::{Answer, Constraint, Grain, Options};

#[derive(clap::Args)]
pub struct Trace {
    #[command(flatten)]
    program: Program,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Serialize)]
struct AnswerWithSteps<'a> {
    #[serde(flatten)]
    answer: &'a Answer,
    #[serde(serialize_with = "one_at_a_time")]
    steps: &'a typewalk_core::Trace,
    #[serde(skip_serializing_if = "Option::is_none")]
    constraints: Option<Vec<Constraint>>,
}

fn one_at_a_time<S: Serializer>(trace: &&typewalk_core::Trace, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq((1..=trace.steps()).filter_map(|step| trace.summary(step)))
}

impl Trace {
    pub fn run(self) -> Result<bool, CliError> {
        self.program.each(self.format, |source, options| trace(source, options, self.format))
    }
}

fn trace(source: &Source, options: &Options, format: Format) -> Result<bool, CliError> {
    let trace = typewalk_core::Trace::new(&source.text, options);
    let overview = trace.overview();
    match format {
        Format::Json => {
            output::json_of(
                source,
                &AnswerWithSteps { answer: trace.answer(), steps: &trace, constraints: trace.constraints() },
            )?;
            overview.warnings.iter().for_each(|warning| output::remark(&format!("warning: {warning}")));
            overview.notices.iter().for_each(|notice| output::remark(&format!("note: {notice}")));
        }
        Format::Text => output::text(|out| {
            match options.grain {
                Grain::Coarse => output::steps::write_working(out, &trace, &overview)?,
                _ => output::steps::write(out, &trace, &overview, source)?,
            }
            output::result::write(out, &overview, source, options, true)
        })?,
    }
    Ok(trace.answer().ok)
}
