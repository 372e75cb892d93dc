//! The files of a course: those that are read, and those that are written.

pub mod folder;
pub mod homework;
pub mod widget;

use crate::CliError;
use crate::input::Source;
use std::path::{Component, Path};
use std::{fs, io};
use typewalk_lessons::{File, is_lesson};

/// The folder of a built course that holds Typewalk's own files.
pub const ROOT: &str = "typewalk/";

pub fn read(dir: &Path) -> Result<Vec<File>, CliError> {
    let names = lesson_names(dir)?;
    if names.is_empty() {
        let dir = dir.display();
        return Err(CliError(format!(
            "{dir} has no lessons (files such as 01-types.md); `typewalk lessons new {dir}` writes some"
        )));
    }
    names.into_iter().map(|name| Ok(File { text: Source::read(&dir.join(&name))?.text, name })).collect()
}

pub fn lesson_names(dir: &Path) -> Result<Vec<String>, CliError> {
    if dir.is_file() {
        return Err(CliError(format!("{} is a file; give the folder of the whole course", dir.display())));
    }
    let entries = fs::read_dir(dir).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let entries = entries.map_err(|error| cannot("read", dir, error))?;
    let files = entries.iter().filter(|entry| !entry.path().is_dir());
    let mut names: Vec<String> = files.map(|entry| entry.file_name().to_string_lossy().into()).collect();
    names.retain(|name| is_lesson(name));
    names.sort();
    Ok(names)
}

/// Whether a file is a lesson's page or a script of the widget, which a build can make again.
pub fn is_generated(folder: &Path, name: &str) -> bool {
    let is_page =
        |html: String| html.contains(&format!(r#"<script type="module" src="{ROOT}lesson-blocks.js">"#));
    match name.rsplit_once('.') {
        Some((_, "html")) if !name.starts_with(ROOT) => {
            fs::read_to_string(folder.join(name)).is_ok_and(is_page)
        }
        Some((_, "css" | "html" | "js" | "json" | "wasm")) => name.starts_with(ROOT),
        _ => false,
    }
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, CliError> {
    fs::read(path).map_err(|error| cannot("read", path, error))
}

pub fn cannot(verb: &str, path: &Path, cause: impl std::fmt::Display) -> CliError {
    CliError(format!("cannot {verb} {}: {cause}", path.display()))
}

/// Whether a name from a list of files stays within the list's folder.
fn is_within(name: &str) -> bool {
    !name.is_empty() && Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
}
