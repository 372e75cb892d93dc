//! The `typewalk` binary, used as a person or a script uses it.

mod dimensions;
mod docs;
mod errors;
mod export;
mod files;
mod homework;
mod infer;
mod lessons;
mod prove;
mod run;
mod terminal;
mod testing;
mod trace;
mod usage;
mod walkthroughs;

use serde_json::Value;
use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Outcome {
    fn of(child: Child) -> Outcome {
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().expect("no signal"), stdout, stderr }
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).expect(&self.stderr)
    }
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_typewalk"));
    command.args(arguments).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn typewalk(arguments: &[&str]) -> Outcome {
    with_input(arguments, b"")
}

fn with_input(arguments: &[&str], input: &[u8]) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    Outcome::of(child)
}

/// The part of the program that a span of the JSON points at.
fn spanned<'a>(source: &'a str, span: &Value) -> &'a str {
    let [start, end] = ["start", "end"].map(|field| span[field].as_u64().unwrap() as usize);
    &source[start..end]
}
