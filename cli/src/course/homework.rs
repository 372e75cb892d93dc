//! Reads what `sheet` and `mark` both take: a sheet or a course, and a roster.

use crate::input::Source;
use crate::output::counted;
use crate::{CliError, output};
use std::path::Path;
use typewalk_homework::{Roster, Sheet};
use typewalk_lessons::{Built, File};

/// A sheet's pictures are relative to this.
pub fn folder_of(path: &Path) -> &Path {
    if path.is_dir() { path } else { path.parent().unwrap_or(path) }
}

/// Those of a file, or of a course's folder. There are none if it has faults, which are reported.
pub fn sheets(path: &Path, has_file: &dyn Fn(&str) -> bool) -> Result<(Vec<Sheet>, Built), CliError> {
    let files = match path.is_dir() {
        true => super::read(path)?,
        false => {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into();
            vec![File { name, text: Source::read(path)?.text }]
        }
    };
    let (sheets, built) = Sheet::read(&files, has_file);
    for (opening, all) in [("note: ", &built.doubts), ("", &built.faults)] {
        for fault in all {
            let file = folder_of(path).join(&fault.file);
            output::remark(&format!("{opening}{}:{}: {}", file.display(), fault.line, fault.message));
        }
    }
    if sheets.is_empty() {
        output::remark(&format!(
            "{} has {}, so nothing was written.",
            path.display(),
            counted(built.faults.len(), "fault")
        ));
    }
    Ok((sheets, built))
}

pub fn roster(path: &Path) -> Result<Roster, CliError> {
    let Source { name, text, .. } = Source::read(path)?;
    let roster =
        Roster::read(&text).map_err(|reason| CliError(format!("cannot read the roster {name}: {reason}")))?;
    roster.notes.iter().for_each(|note| output::remark(&format!("note: {name}: {note}")));
    Ok(roster)
}
