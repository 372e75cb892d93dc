//! `typewalk test`.

use super::generate::Generate;
use crate::arguments::Format;
use crate::course::widget::Widget;
use crate::terminal::visible;
use crate::testing::process::Inferencer;
use crate::testing::report;
use crate::{CliError, output};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};
use typewalk_tester::Progress;

/// Where standard error is no terminal, progress is a line after so many programs.
const PROGRESS_EVERY: usize = 100;

#[derive(clap::Args)]
#[command(after_help = "COMMAND runs as it is, with your rights and no sandbox.\n\
    Exit status: 0 every answer is right, 1 some answer is not, 2 wrong usage or COMMAND cannot start.")]
pub struct Test {
    #[command(flatten)]
    programs: Generate,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// How long one program may take
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = positive)]
    timeout: f64,
    /// The playground's address, for the link to a step, in place of TYPEWALK_SITE
    #[arg(long, value_name = "URL")]
    site: Option<String>,
    /// Also write Gradescope's results.json, to this file
    #[arg(long, value_name = "FILE")]
    gradescope: Option<PathBuf>,
    /// The full score in that file
    #[arg(long, value_name = "N", default_value = "100", value_parser = positive, requires = "gradescope")]
    points: f64,
    /// It reads a program from standard input, and prints its type or exits with a status other than 0
    #[arg(required = true, trailing_var_arg = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&number| 0.0 < number && number <= 1e6)
        .ok_or("give a number over 0, up to a million")
}

impl Test {
    pub fn run(self) -> Result<bool, CliError> {
        // First, so that a run which is stopped leaves no earlier result standing.
        self.write_results(report::gradescope_failure("The test was stopped before its end."))?;
        let (cases, level) = (self.programs.cases().collect::<Vec<_>>(), self.programs.language);
        let mut inferencer = Inferencer::new(self.command.clone(), Duration::from_secs_f64(self.timeout));
        let count = cases.len();
        let tested = typewalk_tester::test(cases, level, &mut |source, progress| {
            show(progress, count);
            inferencer.run(source)
        });
        overwrite("");
        let tested = tested.or_else(|CliError(cause)| {
            self.write_results(report::gradescope_failure(&cause)).and(Err(CliError(cause)))
        })?;
        let site = self.site();
        let text = report::text(&tested, level, &site);
        let visible: Vec<_> = text.iter().map(|line| visible(line)).collect();
        self.write_results(report::gradescope(&tested, &visible.join("\n"), self.points))?;
        match self.format {
            Format::Text => output::lines(text)?,
            Format::Json => output::json(&report::summary(&tested, &site))?,
        }
        Ok(tested.smallest.is_none())
    }

    fn write_results(&self, results: serde_json::Value) -> Result<(), CliError> {
        let Some(path) = &self.gradescope else { return Ok(()) };
        let written = fs::create_dir_all(path.parent().unwrap_or(path))
            .and_then(|()| fs::write(path, format!("{results:#}\n")));
        written.map_err(|error| CliError(format!("cannot write {}: {error}", path.display())))
    }

    /// With none given, the playground's single file on this machine, if there is one.
    fn site(&self) -> String {
        const UNSAFE: &AsciiSet =
            &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/').remove(b':');
        let given = self.site.clone().or(env::var("TYPEWALK_SITE").ok()).filter(|site| !site.is_empty());
        let local = || {
            let file = Widget::find(None, Path::new(".")).ok()?.playground()?.to_str()?.replace('\\', "/");
            Some(format!("file:///{}", utf8_percent_encode(file.trim_start_matches('/'), UNSAFE)))
        };
        let site = given.or_else(local).unwrap_or_else(|| "index.html".into());
        site.split('#').next().unwrap_or_default().into()
    }
}

fn show(progress: Progress, count: usize) {
    match progress {
        Progress::Testing { done, wrong } => {
            let line = format!("Tested {done} of {count}: {wrong} wrong");
            if !overwrite(&line) && done > 0 && done % PROGRESS_EVERY == 0 {
                output::remark(&line);
            }
        }
        Progress::Shrinking => drop(overwrite("Looking for a smaller failure")),
    }
}

/// Replaces the last line of the terminal, and says whether there is one.
fn overwrite(line: &str) -> bool {
    io::stderr().is_terminal() && write!(io::stderr(), "\r{line:<40}\r").is_ok()
}
