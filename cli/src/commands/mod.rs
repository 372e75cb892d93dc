//! One module a subcommand.

mod completions;
mod export;
mod generate;
mod infer;
mod lessons;
mod mark;
mod prove;
mod run;
mod sheet;
mod test;
mod trace;

use crate::CliError;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print a program's type, or explain its error
    Infer(infer::Infer),
    /// Print every step of the inference
    Trace(trace::Trace),
    /// Infer a program's type, then evaluate it
    Run(run::Run),
    /// Write the derivation or the type graph as a figure
    Export(export::Export),
    /// Find a term of a type, or show that there is none
    Prove(prove::Prove),
    /// Check a course of Markdown lessons, or build its pages
    #[command(subcommand)]
    Lessons(lessons::Lessons),
    /// Test a type inferencer of your own, and name its likely bug
    Test(test::Test),
    /// Print the programs of that test, with their answers, as lines of JSON
    Generate(generate::Generate),
    /// Write each student's copy of a homework sheet, and the worked solutions
    Sheet(sheet::Sheet),
    /// Judge the files that students handed in, and print their marks as CSV
    Mark(mark::Mark),
    /// Print the script that lets a shell complete commands and options
    Completions(completions::Completions),
}

impl Command {
    /// Whether the program was accepted.
    pub fn run(self) -> Result<bool, CliError> {
        match self {
            Command::Infer(infer) => infer.run(),
            Command::Trace(trace) => trace.run(),
            Command::Run(run) => run.run(),
            Command::Export(export) => export.run(),
            Command::Prove(prove) => prove.run(),
            Command::Lessons(lessons) => lessons.run(),
            Command::Test(test) => test.run(),
            Command::Generate(generate) => generate.run(),
            Command::Sheet(sheet) => sheet.run(),
            Command::Mark(mark) => mark.run(),
            Command::Completions(completions) => completions.run(),
        }
    }
}
