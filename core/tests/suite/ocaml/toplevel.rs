//! OCaml's top level as the oracle for runs.

use super::{NEEDS, folder_with, run, text};
use std::fs;
use std::process::Command;

const MARK: &str = "\n#mark#\n";
const BUILD: &str = "-linkall -I +compiler-libs unix.cma ocamlcommon.cma ocamlbytecomp.cma ocamltoplevel.cma \
                     toplevel.ml -o toplevel.exe";

#[derive(Debug, Default, PartialEq)]
pub struct Session {
    pub output: String,
    /// Each name and its value. An expression is `-`, and an uncaught exception is `!raised`.
    pub values: Vec<(String, String)>,
}

/// What comes of each program. They must all end.
pub fn sessions(sources: &[String]) -> Vec<Session> {
    let folder = folder_with("batch", &sources.iter().flat_map(|source| [source, "\0"]).collect::<String>());
    fs::write(folder.path().join("toplevel.ml"), include_str!("toplevel.ml")).unwrap();
    let batch = fs::File::open(folder.path().join("batch")).unwrap();
    let built = run(Command::new("ocamlc").args(BUILD.split(' ')).current_dir(&folder));
    assert!(built.status.success(), "{NEEDS}\n{}", text(&built.stderr));
    let done = run(Command::new(folder.path().join("toplevel.exe")).stdin(batch).current_dir(&folder));
    let written = text(&done.stdout);
    let value = |line: &str| line.split_once(" = ").map(|(name, value)| (name.to_owned(), value.to_owned()));
    let session = |parts: &[&str]| Session {
        output: parts[0].to_owned(),
        values: parts[1].lines().map(|line| value(line).expect(line)).collect(),
    };
    let sessions: Vec<_> = written.split(MARK).collect::<Vec<_>>().chunks_exact(2).map(session).collect();
    if let Some(source) = sources.get(sessions.len()) {
        panic!("OCaml stopped with {} at\n{source}", text(&done.stderr));
    }
    sessions
}
