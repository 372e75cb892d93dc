//! `typewalk run`.

use crate::arguments::{Format, Program};
use crate::input::Source;
use crate::{CliError, output};
use typewalk_core::Options;

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    program: Program,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// With each error, give the reasons and the other likely places
    #[arg(long)]
    why: bool,
}

impl Run {
    pub fn run(self) -> Result<bool, CliError> {
        self.program.each(self.format, |source, options| run(source, options, self.format, self.why))
    }
}

fn run(source: &Source, options: &Options, format: Format, why: bool) -> Result<bool, CliError> {
    if let Format::Json = format {
        let run = typewalk_core::run(&source.text, options);
        return output::json_of(source, &run).map(|()| run.answer.ok);
    }
    let (overview, transcript) = typewalk_core::view::transcript(&source.text, options);
    output::text(|out| match &transcript {
        None => output::result::write(out, &overview, source, options, why),
        Some(transcript) => {
            output::result::write_remarks(out, &overview, source, options, why)?;
            output::transcript::write(out, transcript, source)
        }
    })?;
    Ok(transcript.is_some_and(|transcript| transcript.problem.is_none()))
}
