//! Writes a zip. The same files give the same bytes.

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// Makes a zip, a file at a time.
pub struct Packer(ZipWriter<Cursor<Vec<u8>>>);

impl Default for Packer {
    fn default() -> Packer {
        Packer(ZipWriter::new(Cursor::new(Vec::new())))
    }
}

impl Packer {
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), String> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
        self.0.start_file(name, options).and_then(|()| Ok(self.0.write_all(bytes)?)).map_err(cannot_pack)
    }

    pub fn finish(self) -> Result<Vec<u8>, String> {
        self.0.finish().map(Cursor::into_inner).map_err(cannot_pack)
    }
}

fn cannot_pack(error: zip::result::ZipError) -> String {
    format!("cannot make the zip: {error}")
}
