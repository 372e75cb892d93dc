//! Writes the site's pages, all but the playground, into the folder given.

mod lessons;
mod rules;
mod shell;

use shell::{Page, Place};
use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};
use typewalk_core::System;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::args_os().nth(1).ok_or("usage: write-pages FOLDER")?);
    fs::create_dir_all(folder.join("rules"))?;
    let script_needed =
        || "<noscript>This page runs in your browser, and needs JavaScript.</noscript>".into();
    let compare = Page {
        place: Place::Compare,
        title: "Compare".into(),
        description: "One program under two algorithms or two type systems, side by side.",
        main: script_needed(),
    };
    let unify = Page {
        place: Place::Unify,
        title: "Unification".into(),
        description: "Type equations between types, and step through finding their most general unifier.",
        main: script_needed(),
    };
    let prove = Page {
        place: Place::Prove,
        title: "Prove".into(),
        description: "Type a formula or a type, and get a term that proves it, or the reason that there is none.",
        main: script_needed(),
    };
    let practice = Page {
        place: Place::Practice,
        title: "Practice".into(),
        description: "Exercises in type inference without end, at the level that you choose.",
        main: script_needed(),
    };
    let teach = Page {
        place: Place::Teach,
        title: "Teach".into(),
        description: "Set homework with a variant for each student, print it, and mark what they hand in.",
        main: script_needed(),
    };
    fs::write(folder.join("teach.html"), teach.html())?;
    fs::write(folder.join("practice.html"), practice.html())?;
    fs::write(folder.join("prove.html"), prove.html())?;
    fs::write(folder.join("compare.html"), compare.html())?;
    fs::write(folder.join("unify.html"), unify.html())?;
    lessons::write(&folder.join("lessons"))?;
    for &system in System::ALL {
        fs::write(folder.join("rules").join(rules::file(system.name())), rules::page(system)?.html())?;
    }
    Ok(fs::write(folder.join("rules/library.html"), rules::library().html())?)
}
