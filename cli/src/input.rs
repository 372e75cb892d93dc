//! The one place that reads files and decodes them.

use crate::{CliError, terminal};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use typewalk_core::limits::SOURCE_BYTES;

/// So many bytes decode to more than the core takes, even from UTF-16, so the rest is left unread.
const ENOUGH_TO_REFUSE: usize = 2 * SOURCE_BYTES + 16;

pub struct Source {
    /// What messages call it.
    pub name: String,
    pub text: String,
    pub path: Option<PathBuf>,
    /// Whether its extension settled the syntax, which the user left to `auto`.
    pub is_settled: bool,
}

impl Source {
    /// A text that is no file's.
    pub fn given(name: &str, text: String) -> Source {
        Source { name: name.into(), text, path: None, is_settled: false }
    }

    pub fn has_extension(&self, wanted: &str) -> bool {
        self.path
            .as_ref()
            .and_then(|path| path.extension())
            .is_some_and(|end| end.eq_ignore_ascii_case(wanted))
    }

    /// Reads a file, or standard input for `-`.
    pub fn read(path: &Path) -> Result<Source, CliError> {
        let is_piped = path == Path::new("-");
        let (name, bytes) = if is_piped {
            ("standard input".to_owned(), read_start(io::stdin()))
        } else {
            (path.display().to_string(), File::open(path).and_then(read_start))
        };
        let text = bytes.map_err(|error| error.to_string()).and_then(|bytes| decode(bytes, &name));
        match text {
            Ok(text) => Ok(Source { path: (!is_piped).then(|| path.into()), ..Source::given(&name, text) }),
            Err(reason) => Err(CliError(format!("cannot read {name}: {reason}"))),
        }
    }
}

fn read_start(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(ENOUGH_TO_REFUSE as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// UTF-8 is kept byte for byte, with its mark and line ends, so that spans are offsets in the file.
fn decode(bytes: Vec<u8>, name: &str) -> Result<String, String> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err("it is in UTF-32; save it as UTF-8".to_owned());
    }
    let declared = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(&bytes));
    let bytes = match declared {
        Some(encoding) if encoding != UTF_8 => bytes,
        _ => match String::from_utf8(bytes) {
            Ok(text) => return Ok(text),
            Err(invalid) => invalid.into_bytes(),
        },
    };
    let (text, encoding, is_damaged) = declared.unwrap_or(WINDOWS_1252).decode(&bytes);
    let is_whole = bytes.len() < ENOUGH_TO_REFUSE;
    if is_whole && is_damaged {
        let line =
            text.chars().take_while(|&c| c != char::REPLACEMENT_CHARACTER).filter(|&c| c == '\n').count();
        return Err(format!("line {} is not valid {}; save the file as UTF-8", line + 1, encoding.name()));
    }
    if is_whole && declared.is_none() {
        terminal::remark(&format!("note: {name} is not UTF-8, and was read as Windows-1252"));
    }
    Ok(text.into_owned())
}

/// Programs are mostly ASCII, so in UTF-16 most of their high bytes are zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(512);
    let mostly = |high: usize| {
        2 * units().filter(|unit| unit[high] == 0 && unit[1 - high] != 0).count() > units().len()
    };
    [(UTF_16BE, 0), (UTF_16LE, 1)].into_iter().find_map(|(encoding, high)| mostly(high).then_some(encoding))
}
