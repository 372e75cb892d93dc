//! `typewalk generate`.

use crate::{CliError, output};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use typewalk_tester::{Case, Level, cases};

const MOST_PROGRAMS: i64 = 1_000_000;

/// The programs of a test.
#[derive(clap::Args)]
pub struct Generate {
    /// How much of OCaml the programs use; each level has the earlier ones
    #[arg(long, value_name = "LEVEL", value_parser = levels())]
    pub language: Level,
    /// How many programs
    #[arg(long, value_name = "N", default_value_t = 400, value_parser = clap::value_parser!(u32).range(1..=MOST_PROGRAMS))]
    count: u32,
    /// Chooses the random programs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u32,
}

fn levels() -> impl TypedValueParser<Value = Level> {
    let named =
        |name: String| Level::ALL.into_iter().find(|level| level.name() == name).ok_or("no such level");
    PossibleValuesParser::new(Level::ALL.map(Level::name)).try_map(named)
}

#[derive(Serialize)]
struct Line<'c> {
    source: &'c str,
    ok: bool,
    #[serde(rename = "type")]
    ty: Option<String>,
}

impl Generate {
    pub fn cases(&self) -> impl Iterator<Item = Case> {
        cases(self.language, self.seed).take(self.count as usize)
    }

    pub fn run(self) -> Result<bool, CliError> {
        output::text(|out| {
            self.cases().try_for_each(|case| {
                let ty = case.ty();
                serde_json::to_writer(&mut *out, &Line { source: &case.source, ok: ty.is_some(), ty })?;
                writeln!(out)
            })
        })?;
        Ok(true)
    }
}
