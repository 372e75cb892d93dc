//! `typewalk prove`.

use crate::arguments::Format;
use crate::input::Source;
use crate::{CliError, output};
use serde_json::{Map, Value, json};
use std::path::Path;
use typewalk_tutor::logic::{FormulaError, Proof, prove};

#[derive(clap::Args)]
pub struct Prove {
    /// A type such as "'a * 'b -> 'a", a formula such as "A ∧ B ⇒ A", or - for standard input
    #[arg(required_unless_present = "text")]
    formula: Option<String>,
    /// The formula, as other commands take a program
    #[arg(short = 'e', value_name = "FORMULA", conflicts_with = "formula", allow_hyphen_values = true)]
    text: Option<String>,
    /// Text for people, or JSON for scripts
    #[arg(long, value_enum, default_value = "text", overrides_with = "format")]
    format: Format,
}

impl Prove {
    pub fn run(self) -> Result<bool, CliError> {
        let source = match self.formula {
            Some(dash) if dash == "-" => Source::read(Path::new("-"))?,
            formula => Source::given("formula", formula.or(self.text).unwrap_or_default()),
        };
        let outcome = prove(&source.text);
        match (self.format, &outcome) {
            (Format::Json, Ok(proof)) => output::json(&answer(proof)),
            (Format::Json, Err(error)) => output::json(&refusal(error)),
            (Format::Text, Ok(proof)) => output::text(|out| output::proof::write(out, proof)),
            (Format::Text, Err(error)) => output::text(|out| output::proof::write_error(out, error, &source)),
        }?;
        Ok(outcome.is_ok_and(|proof| proof.term.is_some()))
    }
}

fn answer(proof: &Proof) -> Value {
    let mut answer = json!({"ok": proof.term.is_some(), "type": proof.ty, "classical": proof.classical});
    if let Some(term) = &proof.term {
        answer["term"] = json!(term);
    }
    if !proof.classical {
        let values = proof.counterexample.iter().map(|(name, value)| (name.clone(), json!(value)));
        answer["counterexample"] = Map::from_iter(values).into();
    }
    answer
}

fn refusal(FormulaError { kind, message, span }: &FormulaError) -> Value {
    let place = json!([{"start": span.start, "end": span.end}]);
    json!({"ok": false, "error": {"kind": kind, "message": message, "blame": place, "slice": place}})
}
