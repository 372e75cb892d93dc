//! The arrows of docs/architecture.md. Cargo refuses a cycle between crates; these tests hold the rest.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

type Imports = BTreeMap<String, BTreeSet<String>>;

fn core() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

/// Each Rust file of a module with how deep it lies in the crate, without comments and tests.
fn sources(path: &Path, depth: usize) -> Vec<(usize, String)> {
    if stem(path) == "tests" {
        Vec::new()
    } else if path.is_dir() {
        entries(path).flat_map(|inner| sources(&inner, depth + usize::from(stem(&inner) != "mod"))).collect()
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let text = fs::read_to_string(path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        vec![(depth, code.lines().filter(|line| !line.trim_start().starts_with("//")).collect())]
    } else {
        Vec::new()
    }
}

/// The first name of each path that starts with `prefix`, which may go on with a list in braces.
fn names_after<'t>(text: &'t str, prefix: &str) -> Vec<&'t str> {
    let word = |text: &'t str| text.trim_start().split(|it: char| !it.is_alphanumeric() && it != '_').next();
    let paths = text.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    paths.filter_map(word).collect()
}

fn imports(source_folder: &Path) -> Imports {
    let modules = entries(source_folder).filter(|path| !["lib", "main", "bin"].contains(&&*stem(path)));
    let mut imports = Imports::new();
    for module in modules {
        let used = imports.entry(stem(&module)).or_default();
        for (depth, text) in sources(&module, 1) {
            let names = [names_after(&text, "crate::"), names_after(&text, &"super::".repeat(depth))];
            used.extend(names.concat().into_iter().map(String::from).filter(|name| *name != stem(&module)));
        }
    }
    imports
}

/// The modules that lie on a cycle, or between two.
fn tangled(mut imports: Imports) -> Imports {
    loop {
        let before = imports.clone();
        imports.values_mut().for_each(|used| used.retain(|name| before.contains_key(name)));
        imports.retain(|name, used| !used.is_empty() && before.values().any(|it| it.contains(name)));
        if imports == before {
            return imports;
        }
    }
}

#[test]
fn a_cycle_is_found() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("b")).unwrap();
    let files =
        [("a.rs", "use crate::{X, b::Y};"), ("b/z.rs", "use super::super::a;"), ("c.rs", "use super::a;")];
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    assert_eq!(Vec::from_iter(tangled(imports(folder.path())).into_keys()), ["a", "b"]);
}

#[test]
fn no_crate_has_a_cycle_between_its_top_level_modules() {
    let crates = entries(core()).chain(["../cli", "../web"].map(|name| core().join(name)));
    let cycles: Vec<_> = crates
        .filter(|folder| folder.join("Cargo.toml").exists())
        .map(|folder| (stem(&folder), tangled(imports(&folder.join("src")))))
        .filter(|(_, cycle)| !cycle.is_empty())
        .collect();
    assert_eq!(cycles, []);
}

#[test]
fn the_checker_and_the_evaluator_cannot_see_the_engine() {
    for name in ["check", "eval"] {
        let manifest = fs::read_to_string(core().join(name).join("Cargo.toml")).unwrap();
        let layers: BTreeSet<_> = names_after(&manifest, "\ntypewalk-").into_iter().collect();
        assert!(
            layers.contains("kernel") && layers.is_subset(&["kernel", "syntax"].into()),
            "{name}: {layers:?}"
        );
    }
}
