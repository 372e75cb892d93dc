//! Pipes and terminals.

use crate::{Outcome, command, typewalk};
use std::io::Write;

#[test]
fn a_closed_pipe_leaves_the_verdict_and_no_complaint() {
    for format in ["text", "json"] {
        for (subcommand, source, status) in [("infer", "1", 0), ("trace", "1", 0), ("trace", "1 + true", 1)] {
            let mut child = command(&[subcommand, "--format", format, "-"]).spawn().unwrap();
            drop(child.stdout.take());
            child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
            let done = Outcome::of(child);
            assert_eq!((done.status, done.stderr.as_str()), (status, ""));
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let done = Outcome::of(command(&["infer", "-e", "1"]).stdout(full).spawn().unwrap());
    assert_eq!(done.status, 2);
    assert!(done.stderr.contains("cannot write the output"), "{}", done.stderr);
}

#[test]
fn control_characters_are_never_written_as_they_are() {
    let controls = "\u{1B}\u{7}\u{8}\u{7F}\u{9B}\u{202E}";
    let (accepted, refused) = (format!("\"{controls}\" ^ \"\""), format!("1 + \"{controls}\""));
    for format in ["text", "json"] {
        let uses: [&[&str]; 5] =
            [&["-e", &accepted], &["-e", &refused], &["-e", controls], &[controls], &["--syntax", controls]];
        for arguments in uses {
            let done = typewalk(&[&["trace", "--format", format], arguments].concat());
            let written = done.stdout + &done.stderr;
            assert!(!written.is_empty() && !written.contains(|c| controls.contains(c)), "{written:?}");
        }
    }
}

#[test]
fn errors_are_coloured_only_for_a_terminal_or_on_request() {
    let arguments = ["infer", "-e", "1 + true"];
    let forced = Outcome::of(command(&arguments).env("CLICOLOR_FORCE", "1").spawn().unwrap());
    assert!(forced.stdout.contains('\u{1B}') && !typewalk(&arguments).stdout.contains('\u{1B}'));
}
