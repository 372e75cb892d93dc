//! `typewalk completions`.

use crate::{CliError, Invocation, output};
use clap::CommandFactory;
use clap_complete::Shell;

#[derive(clap::Args)]
#[command(after_help = "For bash, add to ~/.bashrc:  source <(typewalk completions bash)")]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<bool, CliError> {
        // The library panics if it cannot write.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Invocation::command(), "typewalk", &mut script);
        output::text(|out| out.write_all(&script)).map(|()| true)
    }
}
