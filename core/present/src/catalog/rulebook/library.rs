//! The names that programs know from the start, from the files that the engine reads them from.

pub(super) const NOTES: &str = include_str!("../../../../kernel/src/library/notes.mli");

pub struct Library {
    pub title: &'static str,
    /// Its declarations, under their headings. The first heading may be empty.
    pub groups: Vec<(&'static str, Vec<&'static str>)>,
}

pub fn libraries() -> Vec<Library> {
    let files = [
        ("Schwartzbach’s notes", NOTES),
        ("Cardelli’s language", include_str!("../../../../kernel/src/library/cardelli.mli")),
        ("λ-calculus, beside OCaml’s", include_str!("../../../../kernel/src/library/logic.mli")),
        ("The system overloading", include_str!("../../../../kernel/src/library/overloading.mli")),
        ("The system dimensions", include_str!("../../../../kernel/src/library/dimensions.mli")),
        ("OCaml", include_str!("../../../../kernel/src/library/ocaml.mli")),
    ];
    files.into_iter().map(|(title, file)| Library { title, groups: groups(file) }).collect()
}

/// A comment that is not a sentence is a heading.
fn groups(file: &'static str) -> Vec<(&'static str, Vec<&'static str>)> {
    let mut groups = vec![("", Vec::new())];
    for line in file.lines().filter(|line| !line.is_empty()) {
        match line.strip_prefix("(* ").and_then(|rest| rest.strip_suffix(" *)")) {
            Some(sentence) if sentence.ends_with('.') => {}
            Some(heading) => groups.push((heading, Vec::new())),
            None => groups.last_mut().into_iter().for_each(|(_, lines)| lines.push(line)),
        }
    }
    groups.retain(|(_, lines)| !lines.is_empty());
    groups
}
