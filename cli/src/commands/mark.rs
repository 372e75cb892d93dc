//! `typewalk mark`.

use crate::course::{cannot, homework};
use crate::{CliError, output};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use typewalk_homework::{LARGEST_ZIP, Marker};

#[derive(clap::Args)]
#[command(after_help = "The marks go to standard output, and the report to standard error.")]
pub struct Mark {
    /// The sheet or lesson that was set, or the folder of the whole course
    #[arg(value_name = "SHEET.md|COURSE_DIR")]
    sheet: PathBuf,
    /// The files that students handed in, and folders or zips of them
    #[arg(required = true)]
    handed_in: Vec<PathBuf>,
    /// The class, as CSV, to find who is missing
    #[arg(long, value_name = "CLASS.csv")]
    roster: Option<PathBuf>,
}

impl Mark {
    pub fn run(self) -> Result<bool, CliError> {
        for path in &self.handed_in {
            path.metadata().map_err(|error| cannot("read", path, error))?;
        }
        let roster = self.roster.as_deref().map(homework::roster).transpose()?;
        // Marking needs no pictures.
        let (sheets, _) = homework::sheets(&self.sheet, &|_| true)?;
        if sheets.is_empty() {
            return Ok(false);
        }
        let mut marker = Marker::new(sheets, roster);
        self.handed_in.iter().for_each(|path| add(&mut marker, path));
        let marks = marker.finish();
        output::text(|out| out.write_all(marks.csv().as_bytes()))?;
        output::remark(&marks.report());
        Ok(true)
    }
}

fn add(marker: &mut Marker, path: &Path) {
    let added = if path.is_dir() { add_folder(marker, path) } else { add_file(marker, path) };
    if let Err(error) = added {
        marker.refuse(&path.to_string_lossy(), &format!("cannot be read: {error}"));
    }
}

fn add_folder(marker: &mut Marker, folder: &Path) -> io::Result<()> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    for path in paths {
        // A link to a folder may lead round in a circle, and a pipe never ends.
        match path.is_file() || path.is_dir() && !path.is_symlink() {
            true => add(marker, &path),
            false => marker.refuse(&path.to_string_lossy(), "is neither a file nor a plain folder"),
        }
    }
    Ok(())
}

fn add_file(marker: &mut Marker, path: &Path) -> io::Result<()> {
    let mut bytes = Vec::new();
    File::open(path)?.take(LARGEST_ZIP as u64 + 1).read_to_end(&mut bytes)?;
    marker.add(&path.to_string_lossy(), &bytes);
    Ok(())
}
