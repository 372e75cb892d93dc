//! Finds the files that make a lesson live. The binary does not hold them, since building them takes
//! more than `cargo`.

use super::folder::RECORD;
use super::{bytes, cannot, is_within};
use crate::CliError;
use serde::Deserialize;
use std::collections::BTreeSet;
use std::path::{self, Path, PathBuf};
use std::{env, fs, io, iter};

const LIST: &str = "widget.json";
const VARIABLE: &str = "TYPEWALK_WIDGET";
const RELEASE: &str = env!("CARGO_PKG_VERSION");

pub struct Widget {
    folder: PathBuf,
    list: List,
}

#[derive(Deserialize)]
struct List {
    release: String,
    /// What a lesson needs.
    files: Vec<String>,
}

impl Widget {
    /// Whether the user has said where it is.
    pub fn is_named(flag: &Option<PathBuf>) -> bool {
        flag.is_some() || env::var_os(VARIABLE).is_some_and(|folder| !folder.is_empty())
    }

    pub fn find(flag: Option<PathBuf>, course: &Path) -> Result<Widget, CliError> {
        let variable = env::var_os(VARIABLE).filter(|folder| !folder.is_empty());
        let named =
            flag.map(|folder| ("--widget", folder)).or(variable.map(|folder| (VARIABLE, folder.into())));
        let folders = named.as_ref().map_or_else(|| usual_places(course), |(_, folder)| vec![folder.clone()]);
        let mut places = folders.into_iter().flat_map(|folder| [folder.clone(), folder.join("dist")]);
        match (places.find(|folder| folder.join(LIST).is_file()), named) {
            (Some(folder), _) => Widget::open(folder),
            (None, Some((source, folder))) => Err(CliError(format!(
                "{source} names {}, which has no {LIST}; it should be Typewalk's built site or npm package",
                folder.display()
            ))),
            (None, None) => Err(CliError(format!(
                "cannot find the widget's files, which make the lessons live, so nothing was written.\n\
                 They are in Typewalk's site archive and npm package, and in dist/ after scripts/build. Do one of these:\n  \
                 - give their folder to --widget, or set {VARIABLE} to it\n  \
                 - install the npm package in the course's folder, or above it\n  \
                 - unpack the site archive as typewalk-site beside this program"
            ))),
        }
    }

    fn open(folder: PathBuf) -> Result<Widget, CliError> {
        let path = folder.join(LIST);
        let list: List =
            serde_json::from_slice(&bytes(&path)?).map_err(|error| cannot("read", &path, error))?;
        // Links to steps are numbers by now, and another release may count differently.
        if list.release != RELEASE {
            let cause = format!(
                "it is of release {}, and this program is {RELEASE}; they must be the same",
                list.release
            );
            return Err(cannot("use", &folder, cause));
        }
        match list.files.iter().find(|name| !is_within(name)) {
            Some(name) => {
                Err(cannot("use", &path, format!("it lists `{name}`, which is outside its folder")))
            }
            None => Ok(Widget { folder, list }),
        }
    }

    /// The whole path of the playground's single file, which the npm package lacks.
    pub fn playground(&self) -> Option<PathBuf> {
        path::absolute(self.folder.join("typewalk.html")).ok().filter(|file| file.is_file())
    }

    /// The site's pages lead to one another, so a link to any of them brings all.
    pub fn files(&self, pages: &BTreeSet<String>) -> Result<Vec<(String, Vec<u8>)>, CliError> {
        if let Some(page) = pages.iter().find(|page| !self.folder.join(page).is_file()) {
            let cause = format!(
                "a lesson links to typewalk:{page}, which it lacks; give the site archive's folder to --widget"
            );
            return Err(cannot("use", &self.folder, cause));
        }
        let names = match pages.is_empty() {
            true => self.list.files.clone(),
            false => self.all_under("").map_err(|error| cannot("read", &self.folder, error))?,
        };
        names.into_iter().map(|name| bytes(&self.folder.join(&name)).map(|bytes| (name, bytes))).collect()
    }

    /// But for hidden files, and courses that were built there.
    fn all_under(&self, prefix: &str) -> io::Result<Vec<String>> {
        let mut names = Vec::new();
        for entry in fs::read_dir(self.folder.join(prefix))? {
            let entry = entry?;
            let own = entry.file_name().to_string_lossy().into_owned();
            match entry.file_type()?.is_dir() {
                _ if own.starts_with('.') || entry.path().join(RECORD).exists() => {}
                true => names.extend(self.all_under(&format!("{prefix}{own}/"))?),
                false => names.push(format!("{prefix}{own}")),
            }
        }
        Ok(names)
    }
}

fn usual_places(course: &Path) -> Vec<PathBuf> {
    let starts = [course, Path::new(".")].map(|start| path::absolute(start).unwrap_or_default());
    let packages =
        starts.iter().flat_map(|start| start.ancestors()).map(|folder| folder.join("node_modules/typewalk"));
    let program = env::current_exe().and_then(|program| program.canonicalize()).unwrap_or_default();
    // A checkout has the program at target/release/typewalk.
    let checkout = program.ancestors().nth(3).map(|checkout| checkout.join("dist"));
    packages.chain(iter::once(program.with_file_name("typewalk-site"))).chain(checkout).collect()
}
