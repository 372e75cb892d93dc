//! `typewalk infer`.

use crate::arguments::{Format, Program};
use crate::output::declarations::Declarations;
use crate::{CliError, output};
use typewalk_core::Trace;

#[derive(clap::Args)]
pub struct Infer {
    #[command(flatten)]
    program: Program,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// With each error, give the reasons and the other likely places
    #[arg(long)]
    why: bool,
}

impl Infer {
    pub fn run(self) -> Result<bool, CliError> {
        let is_several = self.program.is_several();
        self.program.each(self.format, |source, options| {
            let inferred = Trace::keeping(&source.text, options, 0);
            let is_accepted = inferred.answer().ok;
            match self.format {
                Format::Json => {
                    output::json_of(source, inferred.answer())?;
                    if is_accepted && source.has_extension("mli") {
                        let found = Declarations::alone_in(source, options);
                        found.iter().for_each(|found| output::remark(&format!("note: {}", found.summary)));
                    }
                }
                Format::Text => {
                    let overview = inferred.overview();
                    output::text(|out| output::result::write(out, &overview, source, options, self.why))?;
                }
            }
            if !is_several {
                // The process ends next, which frees a long program's parts far faster than dropping each would.
                std::mem::forget(inferred);
            }
            Ok(is_accepted)
        })
    }
}
