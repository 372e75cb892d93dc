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

#[test]
fn the_colour_flag_outranks_the_environment() {
    let is_coloured = |arguments: &[&str], variable| {
        let mut command = command(&[arguments, &["-e", "1 + true"]].concat());
        Outcome::of(command.env(variable, "1").spawn().unwrap()).stdout.contains('\u{1B}')
    };
    assert!(is_coloured(&["infer", "--color", "always"], "NO_COLOR"));
    assert!(is_coloured(&["--color=always", "run"], "NO_COLOR"));
    assert!(!is_coloured(&["trace", "--color", "always", "--color", "never"], "CLICOLOR_FORCE"));
}

#[test]
fn an_error_on_a_very_long_line_shows_its_place_and_little_else() {
    let (items, name) = ("\"é\"; ".repeat(300), "a".repeat(2000));
    for (before, culprit, after) in [
        (format!("let x = [{items}"), "true", "]".to_owned()),
        (format!("let x = [{items}] let y = "), "List.lenght", format!(" x let z = [{items}]")),
        (format!("let x = [{items}] let y = 1 + "), "\"a\nb\"", format!(" let z = [{items}]")),
        ("let x = ".to_owned(), &name, String::new()),
        (format!("let x = [{items}] let y = "), ")", format!(" [{items}]")),
    ] {
        let done = typewalk(&["infer", "--syntax", "ocaml", "-e", &format!("{before}{culprit}{after}")]);
        let (shown, place) = (&done.stdout, format!("-e:1:{}\n", before.chars().count() + 1));
        assert!(shown.contains(&place) && shown.contains(&culprit[..culprit.len().min(2)]), "{shown}");
        assert!(shown.lines().all(|line| line.chars().count() < 400), "{shown}");
    }
}

#[test]
fn a_shell_completes_options_and_their_values() {
    let script = typewalk(&["completions", "bash"]).stdout;
    let ask = "COMP_WORDS=(typewalk infer --syntax ca); COMP_CWORD=3; _typewalk typewalk ca --syntax; echo $COMPREPLY";
    let done = std::process::Command::new("bash").args(["-c", &format!("{script}\n{ask}")]).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&done.stdout), "cardelli\n");
    assert!(typewalk(&["completions", "zsh"]).stdout.starts_with("#compdef typewalk"));
}
