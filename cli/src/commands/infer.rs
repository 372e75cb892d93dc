//! `typewalk infer`.

use crate::arguments::{Format, Program};
use crate::{Failure, output};
use std::mem::ManuallyDrop;
use typewalk_core::Trace;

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
        // The process ends next, which frees a long program's parts far faster than dropping each would.
        let inferred = ManuallyDrop::new(Trace::keeping(&source.text, &options, 0));
        match self.format {
            Format::Json => output::json(inferred.answer())?,
            Format::Text => {
                let overview = inferred.overview();
                output::text(|out| output::result::write(out, &overview, &source, &options))?;
            }
        }
        Ok(inferred.answer().ok)
    }
}
