//! Writes a built course, and harms nothing else. A record in the folder has the digest of each file
//! that a build wrote, and a file is replaced or removed only while it still has that digest.

use super::{ROOT, bytes, cannot, is_generated, is_within, lesson_names};
use crate::CliError;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub const RECORD: &str = ".typewalk-build.json";
const VERSION: u32 = 1;

/// Each file's name and digest.
type Written = BTreeSet<(String, String)>;

#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    files: Written,
}

pub fn update(out: &Path, files: &BTreeMap<String, Vec<u8>>) -> Result<(), CliError> {
    let mut earlier = read_record(out)?;
    let mut known = BTreeMap::new();
    // Once lessons have moved in beside it, a picture that a build copied may be the author's only copy.
    earlier.retain(|(name, _)| {
        files.contains_key(name) && name.starts_with(ROOT)
            || !is_among_lessons(out, name, &mut known)
            || is_generated(out, name)
    });
    let is_ours = |name: &str| {
        let path = out.join(name);
        !path.is_symlink() && fs::read(path).is_ok_and(|bytes| earlier.contains(&entry(name, &bytes)))
    };
    let (mut ours, mut in_the_way) = (Vec::new(), Vec::new());
    for (name, bytes) in files {
        let path = out.join(name);
        if path.symlink_metadata().is_err() || is_ours(name) {
            ours.push((name, bytes));
        } else if !fs::read(&path).is_ok_and(|present| present == *bytes) {
            in_the_way.push(format!("\n  {}", path.display()));
        }
    }
    if !in_the_way.is_empty() {
        return Err(CliError(format!(
            "nothing was written, since it would replace what no build wrote, or what has changed since:{}\n\
             Move that away, or give another folder to --out.",
            in_the_way.concat()
        )));
    }
    let written: Written = ours.iter().map(|(name, bytes)| entry(name, bytes)).collect();
    // With both, a build that is cut short can be run again.
    write_record(out, &earlier | &written)?;
    // First, since where capitals make no difference an old name may be the same file as a new one.
    for (name, _) in earlier.iter().filter(|(name, _)| !files.contains_key(name) && is_ours(name)) {
        fs::remove_file(out.join(name)).map_err(|error| cannot("remove", &out.join(name), error))?;
    }
    for (name, bytes) in ours {
        replace(&out.join(name), bytes)?;
    }
    write_record(out, written)
}

/// `known` has the answer for each folder that has been listed, since one may hold thousands of files.
fn is_among_lessons(out: &Path, name: &str, known: &mut BTreeMap<PathBuf, bool>) -> bool {
    let has_lessons = |folder: &PathBuf| lesson_names(folder).is_ok_and(|names| !names.is_empty());
    let mut folders = Path::new(name).ancestors().skip(1);
    folders.any(|folder| *known.entry(out.join(folder)).or_insert_with_key(has_lessons))
}

/// Fails if there is such a file.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), CliError> {
    write_new(path, bytes).map_err(|error| cannot("write", path, error))
}

/// The file is the old one or the new one, and never a part of either.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<(), CliError> {
    let draft = parent(path).join(format!(".typewalk-{}.tmp", std::process::id()));
    let replaced = write_new(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    replaced.inspect_err(|_| drop(fs::remove_file(&draft))).map_err(|error| cannot("write", path, error))
}

/// A failure leaves no part of the file.
fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(parent(path))?;
    let written = fs::File::create_new(path)?.write_all(bytes);
    written.inspect_err(|_| drop(fs::remove_file(path)))
}

fn parent(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

fn entry(name: &str, bytes: &[u8]) -> (String, String) {
    (name.into(), sha1_smol::Sha1::from(bytes).digest().to_string())
}

fn read_record(out: &Path) -> Result<Written, CliError> {
    let path = out.join(RECORD);
    if out.is_file() {
        return Err(CliError(format!("{} is a file; --out takes a folder", out.display())));
    }
    if !path.exists() {
        return Ok(Written::new());
    }
    match serde_json::from_slice(&bytes(&path)?) {
        Ok(Record { version: VERSION, files }) if files.iter().all(|(name, _)| is_within(name)) => Ok(files),
        _ => Err(cannot(
            "read",
            &path,
            "it is damaged, or from a newer Typewalk; give another folder to --out",
        )),
    }
}

fn write_record(out: &Path, files: Written) -> Result<(), CliError> {
    let path = out.join(RECORD);
    let json = serde_json::to_vec(&Record { version: VERSION, files });
    replace(&path, &json.map_err(|error| cannot("write", &path, error))?)
}
