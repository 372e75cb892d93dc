//! Each `console` block of the docs shows what the program prints.

use super::typewalk;
use std::fs;
use std::path::{Path, PathBuf};

fn pages() -> Vec<PathBuf> {
    fn under(path: PathBuf) -> Vec<PathBuf> {
        match fs::read_dir(&path) {
            Ok(entries) => entries.flat_map(|entry| under(entry.unwrap().path())).collect(),
            Err(_) => path.extension().is_some_and(|end| end == "md").then_some(path).into_iter().collect(),
        }
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    [under(root.join("docs")), vec![root.join("README.md")]].concat()
}

/// The words of a command, of which any may be in quotes.
fn words(mut line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    while let Some(first) = line.chars().next() {
        let (word, rest) = match first {
            '\'' | '"' => line[1..].split_once(first).unwrap(),
            _ => line.split_once(' ').unwrap_or((line, "")),
        };
        words.push(word);
        line = rest.trim_start();
    }
    words
}

#[test]
fn the_transcripts_are_true() {
    let mut commands = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console\n").skip(1).map(|rest| rest.split_once("```").unwrap().0);
        for exchange in blocks.flat_map(|block| block.split("$ ").skip(1)) {
            let (command, printed) = exchange.split_once('\n').unwrap();
            assert_eq!(typewalk(&words(command)[1..]).stdout, printed, "{}: {command}", page.display());
            commands += 1;
        }
    }
    assert!(commands > 0);
}
