//! `typewalk infer`.

use crate::arguments::{Format, Program};
use crate::{Failure, output};

#[derive(clap::Args)]
pub struct Infer {
    #[command(flatten)]
    program: Program,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

impl Infer {
    pub fn run(self) -> Result<bool, Failure> {
        let (source, options) = self.program.load()?;
        match self.format {
            Format::Json => {
                let answer = typewalk_core::infer(&source.text, &options);
                output::json(&answer)?;
                Ok(answer.ok)
            }
            Format::Text => {
                let overview = typewalk_core::view::overview(&source.text, &options);
                output::text(|out| output::result::write(out, &overview, &source, &options))?;
                Ok(overview.answer.ok)
            }
        }
    }
}
