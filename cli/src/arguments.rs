//! The arguments that subcommands share.

use crate::input::Source;
use crate::{CliError, output};
use clap::builder::PossibleValuesParser;
use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, ValueEnum, error::ErrorKind};
use std::path::PathBuf;
use typewalk_core::catalog::file_extensions;
use typewalk_core::{
    Algorithm, Break, ForallIntro, Generalize, Grain, Notation, Options, Preset, Syntax, System,
};

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// Programs, and how to type them.
#[derive(Args)]
pub struct Program {
    /// The program's file, or - for standard input
    #[arg(required_unless_present = "text", value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The program itself, in place of a file
    #[arg(short = 'e', value_name = "PROGRAM", conflicts_with = "files", allow_hyphen_values = true)]
    text: Option<String>,
    #[command(flatten)]
    flags: Flags,
    /// A file of declarations that are in scope but not shown
    #[arg(long, value_name = "FILE")]
    prelude: Option<PathBuf>,
}

impl Program {
    /// For a command that takes one.
    pub fn load(mut self) -> Result<(Source, Options), CliError> {
        self.take_prelude()?;
        match &self.files[..] {
            [] | [_] => self.read(self.files.first()),
            files => Err(CliError(format!("this command takes one file, and was given {}", files.len()))),
        }
    }

    pub fn is_several(&self) -> bool {
        self.files.len() > 1
    }

    /// Gives each program to `judge`, and says whether that accepted all. An unreadable file stops no other.
    pub fn each(
        mut self,
        format: Format,
        judge: impl Fn(&Source, &Options) -> Result<bool, CliError>,
    ) -> Result<bool, CliError> {
        self.take_prelude()?;
        if !self.is_several() {
            return self.load().and_then(|(source, options)| judge(&source, &options));
        }
        if self.files.iter().filter(|path| path.as_os_str() == "-").count() > 1 {
            return Err(CliError("`-` is given twice, and standard input can be read only once".into()));
        }
        let say = |line: String| if let Format::Text = format { output::lines([line]) } else { Ok(()) };
        let (mut accepted, mut refused, mut unread) = (0, Vec::new(), 0);
        for path in &self.files {
            match self.read(Some(path)) {
                Ok((source, options)) => {
                    say(format!("==> {} <==", source.name))?;
                    if judge(&source, &options)? {
                        accepted += 1
                    } else {
                        refused.push(source.name)
                    }
                    say(String::new())?;
                }
                Err(CliError(reason)) => {
                    output::remark(&format!("error: {reason}"));
                    unread += 1;
                }
            }
        }
        let others =
            if refused.is_empty() { String::new() } else { format!(" Failed: {}", refused.join(", ")) };
        say(format!("{accepted} of {} files passed.{others}", self.files.len()))?;
        match unread {
            0 => Ok(refused.is_empty()),
            _ => Err(CliError(format!("{} could not be read", output::counted(unread, "file")))),
        }
    }

    fn take_prelude(&mut self) -> Result<(), CliError> {
        let Some(path) = self.prelude.take() else { return Ok(()) };
        let Source { name, text, .. } = Source::read(&path)?;
        self.flags.0.set("prelude", &text).map_err(|error| CliError(format!("cannot use {name}: {error}")))
    }

    fn read(&self, path: Option<&PathBuf>) -> Result<(Source, Options), CliError> {
        let mut source = match path {
            Some(path) => Source::read(path)?,
            None => Source::given("-e", self.text.clone().unwrap_or_default()),
        };
        let mut options = self.flags.0;
        // OCaml cannot write the terms of `explicit`.
        let is_open = options.syntax == Syntax::Auto && options.system != System::Explicit;
        if let Some((_, syntax)) = file_extensions().find(|(it, _)| is_open && source.has_extension(it)) {
            (options.syntax, source.is_settled) = (syntax, true);
        }
        Ok((source, options))
    }
}

/// One flag for each of the core's options.
struct Flags(Options);

macro_rules! flag {
    ($name:literal, $choice:ty, $help:literal) => {
        Arg::new($name)
            .long($name)
            .help($help)
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(<$choice>::ALL.iter().map(|value| value.name())))
            .default_value(<$choice>::default().name())
    };
}

fn flags() -> Vec<Arg> {
    vec![
        // First, so that the others override it.
        flag!("preset", Preset, "A book's syntax, algorithm, prelude and notation"),
        flag!("syntax", Syntax, "The language of the program"),
        flag!("system", System, "The typing rules"),
        flag!("algorithm", Algorithm, "The inference algorithm"),
        flag!("generalize", Generalize, "Which definitions may be polymorphic"),
        flag!("forall-intro", ForallIntro, "What a let asks of the constraints that it quantifies"),
        flag!("break", Break, "A rule to switch off, to see what goes wrong"),
        flag!("notation", Notation, "How text shows types"),
        flag!("grain", Grain, "Whether trace prints every step, or a line for each subterm and equation"),
    ]
}

impl Args for Flags {
    fn augment_args(command: Command) -> Command {
        // The last of a repeated flag wins, so that a script can add to an alias.
        command.args(flags()).args_override_self(true)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Flags(Options::default());
        flags.update_from_arg_matches(matches)?;
        Ok(flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for flag in flags() {
            let name = flag.get_id().as_str();
            if let Some(value) = matches.get_one::<String>(name)
                && matches.value_source(name) != Some(ValueSource::DefaultValue)
            {
                self.0.set(name, value).map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))?;
            }
        }
        Ok(())
    }
}
