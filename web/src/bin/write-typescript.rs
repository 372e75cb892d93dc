//! Writes the page's TypeScript types and its catalog into the folder given.

use std::any::type_name;
use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};
use ts_rs::{TS, TypeVisitor};
use typewalk_core::catalog::{self, ExampleGroup, Menu};
use typewalk_web::protocol::{Reply, Request};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::args_os().nth(1).ok_or("usage: write-typescript FOLDER")?);
    let mut files = TypeFiles::default();
    files.write::<Request>(&folder)?;
    files.write::<Reply>(&folder)?;
    files.write::<Menu>(&folder)?;
    files.write::<ExampleGroup>(&folder)?;
    fs::write(folder.join("exercises.ts"), exercises()?)?;
    fs::write(folder.join("teach-page.ts"), teach()?)?;

    let phrases =
        [catalog::WORDING, catalog::PAGE_WORDING, catalog::LINK_WORDING, catalog::START_WORDING].concat();
    let wording: BTreeMap<_, _> = phrases.iter().copied().collect();
    if wording.len() < phrases.len() {
        return Err("two phrases of the catalog have the same key".into());
    }
    let sharing = serde_json::to_string_pretty(&BTreeMap::from_iter(catalog::SHARE_WORDING.iter().copied()))?;
    fs::write(folder.join("sharing.ts"), format!("export const wording = {sharing};\n"))?;
    fs::write(folder.join("start.ts"), start()?)?;
    let source_bytes = typewalk_core::limits::SOURCE_BYTES;
    fs::write(folder.join("source-limit.ts"), format!("export const SOURCE_BYTES = {source_bytes};\n"))?;
    let combinations = catalog::combinations().into_iter().map(BTreeMap::from_iter).collect::<Vec<_>>();
    let combinations = serde_json::to_string(&combinations)?;
    fs::write(
        folder.join("combinations.ts"),
        format!("export const combinations: Record<string, string>[] = {combinations};\n"),
    )?;
    let keywords: Vec<_> = catalog::KEYWORDS.split_whitespace().collect();
    let module = format!(
        "import type {{ ExampleGroup }} from \"./ExampleGroup\";\n\
         import type {{ Menu }} from \"./Menu\";\n\
         export const wording = {};\n\
         export const keywords = {};\n\
         export const menus: Menu[] = {};\n\
         export const examples: ExampleGroup[] = {};\n",
        serde_json::to_string_pretty(&wording)?,
        serde_json::to_string(&keywords)?,
        serde_json::to_string_pretty(&catalog::menus())?,
        serde_json::to_string_pretty(&catalog::examples())?,
    );
    let pages = format!(
        "export const comparisons = {};\nexport const equationSets = {};\nexport const spoken = {};\n",
        serde_json::to_string_pretty(&catalog::comparisons())?,
        serde_json::to_string_pretty(&catalog::equation_sets())?,
        serde_json::to_string(&catalog::SPOKEN.iter().copied().collect::<BTreeMap<_, _>>())?,
    );
    let formulas = serde_json::to_string_pretty(&catalog::formulas())?;
    fs::write(folder.join("formulas.ts"), format!("export const formulas = {formulas};\n"))?;
    Ok(fs::write(folder.join("catalog.ts"), module + &pages)?)
}

/// The Rust type of each file. ts-rs names a file after the type alone, and silently keeps one of two that share a name.
#[derive(Default)]
struct TypeFiles {
    types: BTreeMap<PathBuf, &'static str>,
    clash: Option<String>,
}

impl TypeFiles {
    fn write<T: TS + 'static>(&mut self, folder: &Path) -> Result<(), Box<dyn Error>> {
        self.visit::<T>();
        match self.clash.take() {
            Some(clash) => Err(clash.into()),
            None => Ok(T::export_all_to(folder)?),
        }
    }
}

impl TypeVisitor for TypeFiles {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let Some(file) = T::output_path() else { return };
        // A generic type has one file, whatever its arguments.
        let name = type_name::<T>().split('<').next().unwrap_or_default();
        match self.types.insert(file, name) {
            None => T::visit_dependencies(self),
            Some(other) if other == name => {}
            Some(other) => self.clash = Some(format!("{name} and {other} have one name in TypeScript")),
        }
    }
}

fn start() -> serde_json::Result<String> {
    Ok(format!(
        "export const symbols: [signs: string[], written: string, meaning: string][] = {};\n\
         export const haskellSymbols: typeof symbols = {};\n\
         export const advancedGroups = {};\n\
         export const TWO_USES = {};\n\
         export const MOST_SLIDES = {};\n\
         export const extensions: [extension: string, syntax: string][] = {};\n",
        serde_json::to_string(catalog::SYMBOLS)?,
        serde_json::to_string(catalog::HASKELL_SYMBOLS)?,
        serde_json::to_string(&Vec::from_iter(catalog::advanced_examples().iter().map(|group| group.title)))?,
        serde_json::to_string(catalog::TWO_USES)?,
        typewalk_core::export::MOST_SLIDES,
        serde_json::to_string(&Vec::from_iter(catalog::file_extensions()))?,
    ))
}

/// A module of its own, which only the pages with exercises load.
fn exercises() -> serde_json::Result<String> {
    Ok(format!(
        "import type {{ Menu }} from \"./Menu\";\n\
         export const exerciseKinds = {};\n\
         export const exerciseWording = {};\n\
         export const practiceMenus: Menu[] = {};\n",
        serde_json::to_string_pretty(&typewalk_tutor::KINDS)?,
        serde_json::to_string_pretty(&BTreeMap::from_iter(typewalk_tutor::WORDING.iter().copied()))?,
        serde_json::to_string_pretty(&typewalk_tutor::practice::menus())?,
    ))
}

fn teach() -> serde_json::Result<String> {
    Ok(format!(
        "export const wording = {};\nexport const samples = {};\nexport const LARGEST_ZIP = {};\n",
        serde_json::to_string_pretty(&BTreeMap::from_iter(typewalk_homework::WORDING.iter().copied()))?,
        serde_json::to_string_pretty(&typewalk_homework::SAMPLES)?,
        typewalk_homework::LARGEST_ZIP,
    ))
}
