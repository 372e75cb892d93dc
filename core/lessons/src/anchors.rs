//! The places in a page that a link can name.

use std::collections::BTreeMap;
pub use typewalk_tutor::block::check_name;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The ids of what is around a lesson, the header's menus included.
const RESERVED: [&str; 6] = ["text", "contents", "options", "examples", "theme", "size"];

#[derive(Default)]
pub struct Anchors {
    /// The HTML id of each name that an author may write after `#`.
    by_name: BTreeMap<String, String>,
    /// The same for a heading's slug as it was typed, where that lacks an accent or a space. Lessons hold such links.
    by_alias: BTreeMap<String, String>,
    names: Numbering,
    ids: Numbering,
}

impl Anchors {
    /// Returns the id. A name that is taken gets a number, as on GitHub.
    pub fn add(&mut self, name: &str) -> String {
        let name = self.names.take(name, &[]);
        let id = self.ids.take(&name, &RESERVED);
        self.by_name.insert(name, id.clone());
        id
    }

    pub fn add_heading(&mut self, text: &str) -> String {
        let id = self.add(&slug(&composed(text).replace(char::is_whitespace, " ")));
        self.by_alias.entry(slug(text)).or_insert_with(|| id.clone());
        id
    }

    pub fn id(&self, name: &str) -> Option<&str> {
        // A slug drops the marks that join no letter, such as the virama.
        let slugged = || composed(name).replace(|c: char| is_combining_mark(c) && !c.is_alphanumeric(), "");
        let id = self.by_name.get(name).or_else(|| self.by_name.get(&slugged()));
        id.or_else(|| self.by_alias.get(name)).map(String::as_str)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }
}

/// The names that are taken, each with the last number that was tried after it.
#[derive(Default)]
struct Numbering(BTreeMap<String, usize>);

impl Numbering {
    fn take(&mut self, stem: &str, reserved: &[&str]) -> String {
        let (mut name, mut number) = (stem.to_owned(), self.0.get(stem).copied().unwrap_or(0));
        while self.0.contains_key(&name) || reserved.contains(&name.as_str()) {
            number += 1;
            name = format!("{stem}-{number}");
        }
        self.0.insert(name.clone(), 0);
        self.0.insert(stem.into(), number);
        name
    }
}

/// With each accent joined to its letter, since the two spellings look the same.
pub fn composed(text: &str) -> String {
    text.nfc().collect()
}

/// `What's next?` gives `whats-next`.
pub fn slug(title: &str) -> String {
    let kept = title.trim().to_lowercase().replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "");
    if kept.is_empty() { "section".into() } else { kept.replace(' ', "-") }
}

/// The end of a message about a name that is not known, if one that is known is much like it.
pub fn suggestion<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let likeness = known.map(|known| (strsim::normalized_damerau_levenshtein(name, known), known));
    let best = likeness.filter(|&(likeness, _)| likeness >= 0.6).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map(|(_, known)| format!("; did you mean `{known}`?")).unwrap_or_default()
}
