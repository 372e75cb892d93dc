//! Zips. What one holds is read into memory, within limits, and never written to a folder.

use crate::hand_in;
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// In bytes: of one zip, and of all that it expands to.
pub const LARGEST_ZIP: usize = 500_000_000;
/// Of a zip within another, which is one student's.
const LARGEST_INNER_ZIP: usize = 20_000_000;
const MOST_FILES: usize = 50_000;
const DEEPEST: usize = 3;

/// Is told of each file: its name, and its bytes or what is wrong with it.
type Visit<'v> = &'v mut dyn FnMut(&str, Result<&[u8], String>);

/// Visits a file; or, if it is a zip, each file in it.
pub fn unpack(name: &str, bytes: &[u8], visit: Visit) {
    Unpacker { visit, bytes_left: LARGEST_ZIP, files_left: MOST_FILES }.open(name, bytes, 0);
}

/// Whether a file is one that an operating system leaves in folders and zips.
pub fn is_litter(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    path.contains("__MACOSX")
        || name.starts_with("._")
        || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

struct Unpacker<'v> {
    visit: Visit<'v>,
    bytes_left: usize,
    files_left: usize,
}

impl Unpacker<'_> {
    fn open(&mut self, name: &str, bytes: &[u8], depth: usize) {
        // A document of an office program is a zip too.
        let is_document = [".docx", ".xlsx", ".pptx", ".odt", ".pages"].iter().any(|end| name.ends_with(end));
        if !is_zip(bytes) || is_document {
            return (self.visit)(name, Ok(bytes));
        }
        if let Err(reason) = self.open_zip(name, bytes, depth) {
            (self.visit)(name, Err(reason));
        }
    }

    fn open_zip(&mut self, name: &str, bytes: &[u8], depth: usize) -> Result<(), String> {
        let largest = if depth == 0 { LARGEST_ZIP } else { LARGEST_INNER_ZIP };
        if depth == DEEPEST {
            return Err(format!("is a zip within {DEEPEST} others, and was not opened"));
        } else if bytes.len() > largest {
            return Err(format!("is a zip of more than {} MB; unpack it first", largest / 1_000_000));
        }
        let mut zip =
            ZipArchive::new(Cursor::new(bytes)).map_err(|error| format!("is a damaged zip: {error}"))?;
        // A student's own zip has a share of the limits, so that it cannot use up everyone's.
        let share = |left: usize, most: usize| if depth == 0 { 0 } else { left.saturating_sub(most) };
        let (bytes_kept, files_kept) =
            (share(self.bytes_left, LARGEST_INNER_ZIP), share(self.files_left, 200));
        for index in 0..zip.len() {
            if self.bytes_left <= bytes_kept || self.files_left <= files_kept {
                return Err("expands past the limit, so not all of it was read; unpack it first".into());
            }
            self.files_left -= 1;
            let own = zip.by_index_raw(index).and_then(|file| file.name().map(String::from));
            let own = own.unwrap_or_else(|_| format!("file {}", index + 1));
            if own.ends_with(['/', '\\']) || is_litter(&own) {
                continue;
            }
            let (path, mut content) = (format!("{name}/{own}"), Vec::new());
            // The size that a zip states may be false.
            let most =
                if own.to_lowercase().ends_with(".zip") { LARGEST_INNER_ZIP } else { hand_in::LARGEST };
            let read = zip
                .by_index(index)
                .and_then(|file| Ok(file.take(most as u64 + 1).read_to_end(&mut content)?));
            self.bytes_left = self.bytes_left.saturating_sub(content.len());
            match read {
                Ok(_) => self.open(&path, &content, depth + 1),
                Err(error) => (self.visit)(&path, Err(format!("cannot be unpacked: {error}"))),
            }
        }
        Ok(())
    }
}
