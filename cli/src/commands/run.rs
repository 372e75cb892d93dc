//! `typewalk run`.

use crate::arguments::{Format, Program};
use crate::{Failure, output};

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    program: Program,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

impl Run {
    pub fn run(self) -> Result<bool, Failure> {
        let (source, options) = self.program.load()?;
        if let Format::Json = self.format {
            let run = typewalk_core::run(&source.text, &options);
            return output::json(&run).map(|()| run.answer.ok);
        }
        let (overview, transcript) = typewalk_core::view::transcript(&source.text, &options);
        output::text(|out| match &transcript {
            None => output::result::write(out, &overview, &source, &options),
            Some(transcript) => {
                output::result::write_remarks(out, &overview, &source, &options)?;
                output::transcript::write(out, transcript, &source)
            }
        })?;
        Ok(transcript.is_some_and(|transcript| transcript.problem.is_none()))
    }
}
