//! Files as editors save them.

use crate::{Outcome, command, spanned, typewalk, with_input};
use std::io::Write;
use typewalk_core::limits::SOURCE_BYTES;

const GOOD: &str = "(* naïve *)\nlet shout s =\n  s ^ “é!”\n";
const BAD: &str = "let s = \"é\"\nlet n = (* ½ *) 1 +\n  true\n";

fn saved_forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        ("UTF-8 with a mark", marked.clone().into_bytes()),
        ("CRLF", text.replace('\n', "\r\n").into_bytes()),
        ("CR", text.replace('\n', "\r").into_bytes()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(text, u16::to_be_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(text).0.into_owned()),
    ]
}

#[test]
fn every_saved_form_gives_the_result_of_the_clean_file() {
    for (text, status) in [(GOOD, 0), (BAD, 1), ("1 + true", 1)] {
        for subcommand in ["infer", "trace"] {
            let clean = with_input(&[subcommand, "-"], text.as_bytes());
            for (form, bytes) in saved_forms(text) {
                let done = with_input(&[subcommand, "-"], &bytes);
                assert_eq!((done.status, &done.stdout), (status, &clean.stdout), "{form}");
                let is_guess = form == "Windows-1252" && !text.is_ascii();
                assert_eq!(done.stderr.contains("read as Windows-1252"), is_guess, "{form}");
            }
        }
    }
}

#[test]
fn spans_are_offsets_in_a_utf8_file() {
    let text = format!("\u{FEFF}{}", BAD.replace('\n', "\r\n"));
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    let answer = typewalk(&["infer", "--format", "json", file.path().to_str().unwrap()]).json();
    assert_eq!(spanned(&text, &answer["error"]["blame"][0]), "true");
}

#[test]
fn a_damaged_file_is_unreadable() {
    let cases: [(&[u8], &str); 3] = [
        (b"\xEF\xBB\xBF1 +\n\xE9", "line 2 is not valid UTF-8"),
        (b"\xFF\xFE1\0\n\0\n\0\x00\xD8", "line 3 is not valid UTF-16LE"),
        (b"\xFF\xFE\0\x001\0\0\0", "UTF-32"),
    ];
    for (bytes, cause) in cases {
        let done = with_input(&["infer", "-"], bytes);
        assert_eq!(done.status, 2);
        assert!(done.stderr.contains(cause), "{}", done.stderr);
    }
}

#[test]
fn the_size_limit_counts_the_decoded_text() {
    let status = |length: usize| {
        let text = format!("\u{FEFF}{}1", " ".repeat(length - 1));
        let bytes: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        with_input(&["infer", "--syntax", "ocaml", "-"], &bytes).status
    };
    assert_eq!((status(SOURCE_BYTES), status(SOURCE_BYTES + 1)), (0, 1));
}

#[test]
fn endless_input_is_refused_as_past_the_limit() {
    for piece in ["(* é *) ".as_bytes(), b"1\0 \0"] {
        let mut child = command(&["infer", "--format", "json", "-"]).spawn().unwrap();
        let (mut input, block) = (child.stdin.take().unwrap(), piece.repeat(1000));
        let blocks = (0..10 * SOURCE_BYTES / block.len()).map(|_| input.write_all(&block));
        assert!(blocks.collect::<Result<(), _>>().is_err(), "it read everything");
        let done = Outcome::of(child);
        assert_eq!((done.status, done.json()["error"]["kind"].as_str()), (1, Some("limit")));
    }
}

/// Runs in a folder of a few programs.
fn among_files(arguments: &str) -> Outcome {
    let folder = tempfile::TempDir::new().unwrap();
    let shadowing = "let n = 5 in let n = pred(n) in n";
    for (name, text) in [
        ("good.ml", "let x = 1"),
        ("bad.ml", "let y = x"),
        ("shadow.ML", shadowing),
        ("shadow.txt", shadowing),
        ("notes.ml", "fun(x) x end"),
        ("explicit.ml", "Λa. λx : a. x"),
        ("stack.mli", "type 'a t\nexception Empty\n(** A doc. *)\nval empty : 'a t\nval pop : 'a t -> 'a"),
        ("wrong.mli", "val pop : 'a stack -> 'a"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    Outcome::of(command(&arguments.split(' ').collect::<Vec<_>>()).current_dir(&folder).spawn().unwrap())
}

#[test]
fn the_extension_settles_the_syntax_unless_a_flag_does() {
    let run = among_files("run --format json shadow.ML").json();
    assert_eq!((run["syntax"].as_str(), run["value"].as_str()), (Some("ocaml"), Some("4")));
    assert_eq!(among_files("infer --format json --syntax notes shadow.ML").json()["syntax"], "notes");
    assert_eq!(among_files("infer --format json --system explicit explicit.ml").json()["syntax"], "lambda");
    assert!(among_files("infer good.ml").stdout.contains("read in the `ocaml` syntax"));
    let refused = among_files("infer notes.ml");
    assert!(
        refused.status == 1 && refused.stdout.contains("`--syntax notes` accepts it"),
        "{}",
        refused.stdout
    );
}

#[test]
fn several_files_are_each_judged_alone() {
    for subcommand in ["infer", "trace", "run"] {
        let done = among_files(&format!("{subcommand} --format json bad.ml good.ml"));
        let answers =
            done.stdout.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
        let verdicts: Vec<_> = answers.map(|answer| format!("{} {}", answer["file"], answer["ok"])).collect();
        assert_eq!((done.status, verdicts.join(", ").as_str()), (1, r#""bad.ml" false, "good.ml" true"#));
    }
    assert_eq!(among_files("infer good.ml shadow.txt").status, 0);
    let done = among_files("infer good.ml lost.ml bad.ml");
    assert!(done.status == 2 && done.stderr.contains("cannot read lost.ml"));
    assert!(
        done.stdout.starts_with("==> good.ml <==\nx : int\n")
            && done.stdout.contains("==> bad.ml <==\nerror")
    );
    assert!(done.stdout.ends_with("1 of 3 files passed. Failed: bad.ml\n"), "{}", done.stdout);
    for wrong in ["infer - -", "export --to svg good.ml bad.ml"] {
        assert_eq!(among_files(wrong).status, 2);
    }
}

#[test]
fn an_interface_is_listed() {
    let done = among_files("infer stack.mli");
    for part in ["val pop : 'a t -> 'a\n", "stack.mli is an interface (1 type, 1 exception, 2 values)"] {
        assert!(done.status == 0 && done.stdout.contains(part), "{}", done.stdout);
    }
    assert!(among_files("infer --format json stack.mli").stderr.contains("2 values"));
    assert!(with_input(&["infer", "-"], b"(* *)").stdout.contains("nothing to infer"));
    assert_eq!(among_files("infer wrong.mli").status, 1);
}
