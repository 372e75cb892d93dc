//! `typewalk sheet` and `typewalk mark`.

mod marks;
mod rosters;
mod sheets;

use super::{Outcome, command};
use std::fs;
use tempfile::TempDir;

const TWICE: &str = "id: twice\nkind: type\n---\nfun f x -> f (f x)";
const OWN: &str = "id: own\nkind: type\nlevel: 1\npoints: 2";

fn sheet_of(blocks: &[&str]) -> String {
    let blocks: String = blocks.iter().map(|block| format!("\n```exercise\n{block}\n```\n")).collect();
    format!("# Week 1\n{blocks}")
}

/// An instructor's folder.
struct Workspace(TempDir);

impl Workspace {
    fn with(blocks: &[&str]) -> Workspace {
        let workspace = Workspace(TempDir::new().unwrap());
        workspace.write("sheet.md", sheet_of(blocks));
        workspace
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).expect(name)
    }

    fn try_run(&self, line: &str) -> Outcome {
        let words: Vec<_> = line.split(' ').collect();
        Outcome::of(command(&words).current_dir(self.0.path()).spawn().unwrap())
    }

    #[track_caller]
    fn run(&self, line: &str) -> Outcome {
        let outcome = self.try_run(line);
        assert_eq!(outcome.status, 0, "{}", outcome.stderr);
        outcome
    }

    /// Writes HTML, with no need of the widget.
    #[track_caller]
    fn set(&self, roster: &str) -> Outcome {
        self.write("class.csv", roster);
        self.run(
            "sheet sheet.md --roster class.csv --out out --site https://example.edu/typewalk/teach.html#top",
        )
    }

    /// The text of each exercise of a student's page.
    fn blocks(&self, stem: &str) -> Vec<String> {
        let page = self.read(&format!("out/students/{stem}.html"));
        let texts = page.split("<type-exercise").skip(1).map(|rest| rest.split(['<', '>']).nth(1).unwrap());
        let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")];
        texts
            .map(|text| entities.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to)))
            .collect()
    }
}

#[track_caller]
fn assert_has(text: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(text.contains(piece), "there is no {piece:?} in\n{text}");
    }
}
