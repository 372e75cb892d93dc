//! `typewalk sheet`.

use crate::course::widget::Widget;
use crate::course::{self, folder, homework};
use crate::output::counted;
use crate::{CliError, output};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use typewalk_homework::{FOLDERS, Format, Printer, Student, WIDGET_FOLDER};
use typewalk_lessons::File;

#[derive(clap::Args)]
pub struct Sheet {
    /// A lesson file, whose exercises are written out or given by kind and level
    sheet: PathBuf,
    /// The class, as CSV. Without it there is one copy, for everyone
    #[arg(long, value_name = "CLASS.csv")]
    roster: Option<PathBuf>,
    /// The folder to write. No file in it is replaced, unless an earlier run wrote it
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// HTML can be solved in a browser, or printed
    #[arg(long, value_name = "FORMAT", default_value = "html")]
    to: To,
    /// The folder of Typewalk's built site or npm package, in place of TYPEWALK_WIDGET or a search
    #[arg(long, value_name = "DIR")]
    widget: Option<PathBuf>,
    /// The address of Typewalk's site, for pages that load it from there and so need no other file
    #[arg(long, value_name = "URL", conflicts_with = "widget")]
    site: Option<String>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum To {
    Html,
    Latex,
    Typst,
}

impl Sheet {
    pub fn run(self) -> Result<bool, CliError> {
        if self.sheet.is_dir() {
            return Err(CliError(format!(
                "{} is a folder; give the file of one sheet",
                self.sheet.display()
            )));
        }
        let dir = homework::folder_of(&self.sheet);
        let roster = self.roster.as_deref().map(homework::roster).transpose()?;
        let (mut sheets, built) = homework::sheets(&self.sheet, &|path| dir.join(path).is_file())?;
        let Some(sheet) = sheets.pop() else { return Ok(false) };
        let mut files = self.widget_files(dir)?;
        for name in &built.attachments {
            let bytes = course::bytes(&dir.join(name))?;
            files.extend(FOLDERS.map(|folder| (format!("{folder}{name}"), bytes.clone())));
        }
        let format = match self.to {
            To::Html => Format::Html,
            To::Latex => Format::Latex,
            To::Typst => Format::Typst,
        };
        let students = roster.map_or_else(|| vec![Student::default()], |roster| roster.students);
        let (summary, mut printer) = (sheet.summary(), Printer::new(sheet, format, self.site.as_deref()));
        let mut documents = Vec::new();
        for student in &students {
            let refused = |fault| CliError(format!("there is no variant for {}: {fault}", student.label()));
            documents.extend(printer.print(student).map_err(refused)?);
        }
        for File { name, text } in documents.into_iter().chain(printer.finish()) {
            if files.insert(name.clone(), text.into_bytes()).is_some() {
                return Err(CliError(format!(
                    "nothing was written: the sheet links to a file that would become {name}"
                )));
            }
        }
        folder::update(&self.out, &files)?;
        let [_, copies, solutions] = FOLDERS.map(|folder| self.out.join(folder));
        let whom = if self.roster.is_some() { counted(students.len(), "student") } else { "everyone".into() };
        output::lines([
            format!("Wrote the sheet for {}: {summary}.", whom),
            format!(
                "Give students only what is in {}. The solutions are in {}.",
                copies.display(),
                solutions.display()
            ),
        ])?;
        Ok(true)
    }

    fn widget_files(&self, dir: &Path) -> Result<BTreeMap<String, Vec<u8>>, CliError> {
        if self.to != To::Html || self.site.is_some() {
            return Ok(BTreeMap::new());
        }
        let files = match Widget::find(self.widget.clone(), dir) {
            Ok(widget) => widget.files(&BTreeSet::new())?,
            Err(error) if Widget::is_named(&self.widget) => return Err(error),
            Err(_) => {
                output::remark(
                    "note: the widget's files of this release were not found, so these pages can be printed but not \
                     solved. Give --widget the folder of Typewalk's site or npm package, or --site its address.",
                );
                Vec::new()
            }
        };
        Ok(files.into_iter().map(|(name, bytes)| (format!("{WIDGET_FOLDER}{name}"), bytes)).collect())
    }
}
