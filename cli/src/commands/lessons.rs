//! `typewalk lessons`.

use crate::course::widget::Widget;
use crate::course::{self, ROOT, folder, is_generated};
use crate::output::counted;
use crate::{CliError, output};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use typewalk_lessons::{Built, Course, File, LessonError, STARTER, Site, scorm};

#[derive(clap::Subcommand)]
pub enum Lessons {
    /// Run every example and exercise, and name the file and line of each fault
    Check {
        /// The folder of Markdown files
        dir: PathBuf,
    },
    /// Check a course, and write it as a folder to upload
    Build {
        /// The folder of Markdown files
        dir: PathBuf,
        /// The folder to write. No file in it is replaced, unless an earlier build wrote it
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// Write a SCORM 1.2 package, which reports the score to a gradebook; --out is then a zip file
        #[arg(long)]
        scorm: bool,
        /// The folder of Typewalk's built site or npm package, in place of TYPEWALK_WIDGET or a search
        #[arg(long, value_name = "DIR")]
        widget: Option<PathBuf>,
    },
    /// Write a small course to start from
    New {
        /// A folder that is new, or has no lessons
        dir: PathBuf,
    },
}

impl Lessons {
    pub fn run(self) -> Result<bool, CliError> {
        match self {
            Lessons::Check { dir } => Ok(check(&dir)?.is_some()),
            Lessons::Build { dir, out, scorm, widget } => {
                let Some((title, built)) = check(&dir)? else { return Ok(false) };
                let files = files(&built, &dir, widget)?;
                if scorm {
                    package(&title, &built.pages, &files, &out)?
                } else {
                    publish(&files, &out)?
                }
                Ok(true)
            }
            Lessons::New { dir } => start(&dir).map(|()| true),
        }
    }
}

/// Reports on a course, and gives its title and its pages if it has no fault.
fn check(dir: &Path) -> Result<Option<(String, Built)>, CliError> {
    let files = course::read(dir)?;
    let course = Course::read(&files);
    // A course may have been built into its own folder.
    let has_file =
        |path: &str| dir.join(path).is_file() && !(course.has_page(path) && is_generated(dir, path));
    let built = course.build(&Site { root: ROOT.into(), header: None }, &has_file);
    let place = |fault: &LessonError| {
        format!("{}:{}: {}", dir.join(&fault.file).display(), fault.line, fault.message)
    };
    built.doubts.iter().for_each(|doubt| output::remark(&format!("note: {}", place(doubt))));
    let (exercises, examples): (Vec<_>, Vec<_>) = course.examples().partition(|example| example.is_exercise);
    if let Some(name) = course.name_from_title().filter(|_| !exercises.is_empty()) {
        output::remark(&format!(
            "note: students' progress is kept under the course's title, so a new title would hide it; \
             to keep it, write `course: {name}` in the front matter of index.md"
        ));
    }
    let counts = [(files.len(), "file"), (examples.len(), "example"), (exercises.len(), "exercise")];
    let [files, examples, exercises] = counts.map(|(count, noun)| counted(count, noun));
    let verdict =
        if built.faults.is_empty() { "no faults".into() } else { counted(built.faults.len(), "fault") };
    let lines = built.faults.iter().map(place);
    output::lines(lines.chain([format!("Checked {files}, with {examples} and {exercises}: {verdict}.")]))?;
    Ok(built.faults.is_empty().then(|| (course.title().into(), built)))
}

/// All that the built course holds.
fn files(built: &Built, dir: &Path, widget: Option<PathBuf>) -> Result<BTreeMap<String, Vec<u8>>, CliError> {
    let widget = Widget::find(widget, dir)?;
    let pages = built.pages.iter().map(|page| (page.name.clone(), page.text.clone().into_bytes()));
    let own =
        widget.files(&built.site_pages)?.into_iter().map(|(name, bytes)| (format!("{ROOT}{name}"), bytes));
    let mut files: BTreeMap<_, _> = pages.chain(own).collect();
    // Some file systems do not tell capitals from small letters.
    let taken: Vec<_> =
        files.keys().map(|name| PathBuf::from(name.to_lowercase())).chain([folder::RECORD.into()]).collect();
    for name in built.attachments.iter().cloned() {
        let (bytes, lowered) = (course::bytes(&dir.join(&name))?, PathBuf::from(name.to_lowercase()));
        let is_taken = taken.iter().any(|taken| taken.starts_with(&lowered) || lowered.starts_with(taken));
        if is_taken && files.get(&name) != Some(&bytes) {
            return Err(CliError(format!(
                "nothing was written: a lesson links to {}, and the built course needs that name; rename the file",
                dir.join(name).display()
            )));
        }
        files.insert(name, bytes);
    }
    Ok(files)
}

fn package(
    title: &str,
    pages: &[File],
    files: &BTreeMap<String, Vec<u8>>,
    out: &Path,
) -> Result<(), CliError> {
    let zip = scorm::package(title, pages, files).map_err(CliError)?;
    if out.is_dir() || !out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip")) {
        return Err(CliError(format!(
            "with --scorm, --out takes a file such as course.zip, not {}",
            out.display()
        )));
    }
    if out.exists() && !scorm::is_package(&course::bytes(out)?) {
        return Err(CliError(format!(
            "nothing was written, since {} is not a package that a build wrote; move it, or give another name to --out",
            out.display()
        )));
    }
    folder::replace(out, &zip)?;
    output::lines([format!("Wrote {}. Import it into your platform as a SCORM 1.2 package.", out.display())])
}

fn publish(files: &BTreeMap<String, Vec<u8>>, out: &Path) -> Result<(), CliError> {
    folder::update(out, files)?;
    let front = out.join("index.html");
    output::lines([format!(
        "Wrote {}. Upload the whole folder; the course starts at {}.",
        out.display(),
        front.display()
    )])
}

fn start(dir: &Path) -> Result<(), CliError> {
    if let Some(name) =
        dir.exists().then(|| course::lesson_names(dir)).transpose()?.into_iter().flatten().next()
    {
        return Err(CliError(format!(
            "{} already has lessons, such as {name}; name a new folder",
            dir.display()
        )));
    }
    let course = format!("course: {}", course_name(dir));
    for (name, text) in STARTER {
        folder::create(&dir.join(name), text.replace("course: my-course", &course).as_bytes())?;
    }
    let dir = dir.display();
    output::lines([format!(
        "Wrote a course in {dir}. Edit its files, then run: typewalk lessons build {dir} --out site"
    )])
}

/// The folder's name, since courses on one site share the browser's storage.
fn course_name(dir: &Path) -> String {
    let dir = std::path::absolute(dir).unwrap_or_default();
    let folder = dir.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<_> =
        folder.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "my-course".into() } else { words.join("-") }
}
