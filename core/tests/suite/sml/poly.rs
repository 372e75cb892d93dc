//! Poly/ML as the oracle.

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Verdict {
    pub is_accepted: bool,
    /// Whether its run ended with an exception, so that later names are missing.
    pub has_raised: bool,
    pub output: String,
    /// Each top-level name, with its type and its value. A later one hides an earlier.
    pub names: Vec<[String; 3]>,
}

impl Verdict {
    pub fn named(&self, name: &str) -> Option<&[String; 3]> {
        self.names.iter().rfind(|[known, ..]| known == name)
    }
}

/// One process compiles and runs them all.
pub fn verdicts(programs: &[String]) -> Vec<Verdict> {
    let mut poly = Command::new("poly")
        .args(["--script", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/suite/sml/batch.sml")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("these tests need Poly/ML (Debian: polyml)");
    poly.stdin.take().unwrap().write_all(programs.join("\0").as_bytes()).unwrap();
    let answers = String::from_utf8(poly.wait_with_output().unwrap().stdout).unwrap();
    let verdicts: Vec<_> = answers.split_terminator('\0').map(verdict).collect();
    assert_eq!(verdicts.len(), programs.len(), "{answers}");
    verdicts
}

fn verdict(answer: &str) -> Verdict {
    let (output, told) = answer.rsplit_once('\u{1}').expect(answer);
    let mut lines = told.lines();
    let ending = lines.next().unwrap();
    let names = lines.map(|line| Vec::from_iter(line.splitn(3, '\t').map(String::from)).try_into().unwrap());
    Verdict {
        is_accepted: ending != "refused",
        has_raised: ending == "raised",
        output: output.into(),
        names: names.collect(),
    }
}

/// The tokens of a type, with its variables numbered in order. Each keeps its quotes, or its `_`.
pub fn canonical(ty: &str) -> Vec<String> {
    let is_letter = |it: char| it.is_alphanumeric() || "_'.".contains(it);
    let (letters, mut variables) = (Vec::from_iter(ty.chars()), Vec::new());
    let tokens = letters.chunk_by(|&one, &next| is_letter(one) && is_letter(next)).map(String::from_iter);
    let numbered = tokens.filter(|token| token != " ").map(|token| {
        let marks = token.len() - token.trim_start_matches(['\'', '_']).len();
        if marks == 0 {
            return token;
        }
        variables.extend((!variables.contains(&token)).then(|| token.clone()));
        format!("{}{}", &token[..marks], variables.iter().take_while(|&known| *known != token).count())
    });
    numbered.collect()
}
