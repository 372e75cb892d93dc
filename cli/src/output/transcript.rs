//! A run in text: what each phrase printed and defined, then why the run stopped.

use super::{plain, problem, result, visible};
use crate::input::Source;
use std::io::{self, Write};
use typewalk_core::view::{Transcript, TranscriptLine};

pub fn write(out: &mut dyn Write, transcript: &Transcript, source: &Source) -> io::Result<()> {
    for line in &transcript.lines {
        match line {
            TranscriptLine::Value { typed, value } => {
                writeln!(out, "{} = {}", result::typing(typed), visible(value))?
            }
            TranscriptLine::Printed(text) => {
                for line in text.lines() {
                    writeln!(out, "{}", line.split('\t').map(visible).collect::<Vec<_>>().join("\t"))?;
                }
            }
        }
    }
    if let Some(problem) = &transcript.problem {
        writeln!(out, "{}", problem::render(problem, source, false))?;
    }
    if !transcript.remark.is_empty() {
        writeln!(out, "note: {}", plain(&transcript.remark))?;
    }
    Ok(())
}
