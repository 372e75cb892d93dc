//! OCaml as the oracle.

mod signature;
pub mod toplevel;

pub use signature::Signature;

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use tempfile::TempDir;

/// The names that a program defines, or why it is refused.
pub type Verdict = Result<Signature, String>;

/// What `ocamlc -i` itself prints for a program, or its complaint.
pub fn interface(source: &str) -> Result<String, String> {
    let folder = folder_with("program.ml", source);
    let done = run(Command::new("ocamlc").args(["-w", "-a", "-i", "program.ml"]).current_dir(&folder));
    if done.status.success() { Ok(text(&done.stdout)) } else { Err(text(&done.stderr)) }
}

/// The line, column and number of each warning that `ocamlc -w FLAGS` gives.
pub fn warnings(source: &str, flags: &str) -> Vec<(usize, usize, u32)> {
    let folder = folder_with("program.ml", source);
    let arguments = ["-w", flags, "-error-style", "short", "-i", "program.ml"];
    let done = run(Command::new("ocamlc").args(arguments).current_dir(&folder));
    let report = text(&done.stderr);
    assert!(done.status.success(), "{report}");
    let read = |warning: &str| {
        let mut numbers = warning.split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse().ok());
        let [line, column, _, number] = std::array::from_fn(|_| numbers.next().expect(warning));
        (line, column, number as u32)
    };
    report.split("File \"program.ml\"").skip(1).map(read).collect()
}

/// Checks that a verdict from [`verdicts`] is that of `ocamlc -i`.
pub fn confirm(source: &str, verdict: &Verdict) {
    let real = interface(source).map(|text| Signature::parse(&text));
    assert_eq!(verdict.as_ref().ok(), real.as_ref().ok(), "the batch differs from `ocamlc -i` on\n{source}");
}

/// OCaml's verdict on each program, from one process.
pub fn verdicts(sources: &[String]) -> Vec<Verdict> {
    interfaces(sources, &[]).into_iter().map(|answer| answer.map(|text| Signature::parse(&text))).collect()
}

/// What `ocamlc -i` prints for each program. The one flag is `-rectypes`.
pub fn interfaces(sources: &[String], flags: &[&str]) -> Vec<Result<String, String>> {
    static DRIVER: LazyLock<PathBuf> = LazyLock::new(build_driver);
    let folder = folder_with("batch", &sources.iter().flat_map(|source| [source, "\0"]).collect::<String>());
    let batch = fs::File::open(folder.path().join("batch")).unwrap();
    let done = run(Command::new(&*DRIVER).args(flags).stdin(batch).current_dir(&folder));
    let read = |answer: &str| match answer.strip_prefix("Error: ") {
        Some(reason) => Err(reason.to_owned()),
        None => Ok(answer.to_owned()),
    };
    let verdicts: Vec<_> = text(&done.stdout).split_terminator('\0').map(read).collect();
    if let Some(source) = sources.get(verdicts.len()) {
        panic!("OCaml stopped with {} at\n{source}", text(&done.stderr));
    }
    verdicts
}

/// The executable is kept between runs, under a name that changes with its source and OCaml's version.
fn build_driver() -> PathBuf {
    let source = include_str!("batch.ml");
    let mut hasher = DefaultHasher::new();
    (source, run(Command::new("ocamlopt").arg("-version")).stdout).hash(&mut hasher);
    let driver = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("batch-{:x}.exe", hasher.finish()));
    if !driver.exists() {
        let folder = folder_with("batch.ml", source);
        let libraries = ["-I", "+compiler-libs", "ocamlcommon.cmxa"];
        let done = run(Command::new("ocamlopt")
            .args(libraries)
            .args(["batch.ml", "-o", "batch.exe"])
            .current_dir(&folder));
        assert!(done.status.success(), "{NEEDS}\n{}", text(&done.stderr));
        fs::rename(folder.path().join("batch.exe"), &driver).unwrap();
    }
    driver
}

const NEEDS: &str = "These tests need OCaml 4.13 and its compiler libraries on the path \
                     (Debian: ocaml-nox and ocaml-compiler-libs; opam: `opam switch create 4.13.1`).";

fn run(command: &mut Command) -> Output {
    command.output().unwrap_or_else(|error| panic!("{NEEDS}\n{command:?}: {error}"))
}

fn folder_with(name: &str, contents: &str) -> TempDir {
    let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    fs::write(folder.path().join(name), contents).unwrap();
    folder
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}
