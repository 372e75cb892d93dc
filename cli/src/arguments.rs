//! The arguments that subcommands share.

use crate::Failure;
use crate::input::Source;
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, ValueEnum, error::ErrorKind};
use std::path::PathBuf;
use typewalk_core::{Algorithm, Break, ForallIntro, Generalize, Notation, Options, Syntax, System};

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// A program, and how to type it.
#[derive(Args)]
pub struct Program {
    /// The program's file, or - for standard input
    #[arg(required_unless_present = "text")]
    file: Option<PathBuf>,
    /// The program itself, in place of a file
    #[arg(short = 'e', value_name = "PROGRAM", conflicts_with = "file", allow_hyphen_values = true)]
    text: Option<String>,
    #[command(flatten)]
    flags: Flags,
}

impl Program {
    pub fn load(self) -> Result<(Source, Options), Failure> {
        let source = match self.file {
            Some(path) => Source::read(&path)?,
            None => Source { name: "-e".to_owned(), text: self.text.unwrap_or_default() },
        };
        Ok((source, self.flags.0))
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
        flag!("syntax", Syntax, "The language of the program"),
        flag!("system", System, "The typing rules"),
        flag!("algorithm", Algorithm, "The inference algorithm"),
        flag!("generalize", Generalize, "Which definitions may be polymorphic"),
        flag!("forall-intro", ForallIntro, "What a let asks of the constraints that it quantifies"),
        flag!("break", Break, "A rule to switch off, to see what goes wrong"),
        flag!("notation", Notation, "How text shows types"),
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
            if let Some(value) = matches.get_one::<String>(name) {
                self.0.set(name, value).map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))?;
            }
        }
        Ok(())
    }
}
