//! The file that a student hands in. `static/exercise/hand-in.ts` writes it. It may only gain optional fields.

use crate::names::tidy;
use serde::Deserialize;
use std::collections::BTreeMap;
use typewalk_tutor::work::{Answers, Helped, Work};

const FORMAT: &str = "typewalk-hand-in";
const VERSION: u32 = 1;
/// In bytes.
pub const LARGEST: usize = 2_000_000;

#[derive(Deserialize)]
struct Envelope {
    format: String,
    version: u32,
}

#[derive(Deserialize)]
pub struct HandIn {
    /// A sheet's name, a lesson's `COURSE/LESSON`, or `shared/exercise/KEY`.
    pub sheet: String,
    /// Only a sheet has one.
    pub variant: Option<String>,
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub id: String,
    /// In milliseconds since 1970, by the student's clock.
    #[serde(default)]
    pub time: u64,
    pub exercises: BTreeMap<String, Entry>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Entry {
    answers: Answers,
    moves: Vec<String>,
    checked: bool,
    helped: Option<Helped>,
    pub fingerprint: Option<String>,
}

impl HandIn {
    /// An error completes a sentence that starts with the file's name.
    pub fn read(bytes: &[u8]) -> Result<HandIn, String> {
        if bytes.len() > LARGEST {
            return Err(format!(
                "is larger than {} MB, which no file from “Hand in” is",
                LARGEST / 1_000_000
            ));
        }
        let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        let text = String::from_utf8_lossy(bytes);
        let damaged = |error: serde_json::Error| format!("is damaged: {error}");
        match serde_json::from_str(&text) {
            Ok(Envelope { format, version: VERSION }) if format == FORMAT => {}
            Ok(Envelope { format, version }) if format == FORMAT && version > VERSION => {
                return Err("is from a newer Typewalk; mark it with that".into());
            }
            Ok(Envelope { format, .. }) if format == "typewalk-progress" => {
                return Err(
                    "is a file of progress, which has no name on it; ask for the file from “Hand in”".into(),
                );
            }
            Err(error) if text.contains(FORMAT) || error.is_eof() && text.starts_with('{') => {
                return Err(damaged(error));
            }
            _ if text.trim().is_empty() => return Err("is empty".into()),
            _ if text.replace('\0', "").contains(FORMAT) => {
                return Err("is damaged: it has been edited".into());
            }
            _ => return Err("is not a file from “Hand in”".into()),
        }
        let mut file: HandIn = serde_json::from_slice(bytes).map_err(damaged)?;
        (file.name, file.id) = (tidy(&file.name), tidy(&file.id));
        if file.name.is_empty() && file.id.is_empty() {
            return Err("has neither a name nor an id".into());
        }
        Ok(file)
    }

    pub fn is_shared(&self) -> bool {
        self.sheet.starts_with("shared/exercise/")
    }
}

impl Entry {
    pub fn work(&self) -> Work {
        Work {
            answers: self.answers.clone(),
            moves: self.moves.clone(),
            checked: self.checked,
            ..Work::default()
        }
    }

    /// The most help that was used.
    pub fn help(&self) -> Option<&'static str> {
        self.helped.map(|helped| match helped {
            Helped::Hints => "hints",
            Helped::Trace => "trace",
            Helped::Answer => "answer",
        })
    }
}
