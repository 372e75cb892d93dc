//! The Teach page's work. A long job goes in short turns, so that the page can show how far it has come.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use typewalk_core::on_demand::needs_full_engine;
use typewalk_homework::{Format, Marker, Marks, Printer, Roster, Sheet, Student, WIDGET_FOLDER, as_lesson};
use typewalk_lessons::{Built, File, LessonError, Packer, scorm};

/// How many students' files are written or judged in one turn.
const STUDENTS_A_TURN: usize = 4;
/// In a SCORM package.
const ROOT: &str = "typewalk/";

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum TeachRequest {
    Check {
        sheet: String,
        roster: String,
    },
    /// With a site, the copies load Typewalk from there; and else from the widget's files.
    Print {
        sheet: String,
        roster: String,
        format: Format,
        site: Option<String>,
        widget: Vec<Upload>,
    },
    Package {
        sheet: String,
        widget: Vec<Upload>,
    },
    Mark {
        sheet: String,
        roster: String,
        files: Vec<Upload>,
    },
    /// The next turn of the last job.
    Continue,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Upload {
    pub name: String,
    /// Absent if the browser could not read it.
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "typescript", ts(type = "Uint8Array | null"))]
    pub bytes: Option<Vec<u8>>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase", tag = "kind")]
pub enum Teaching {
    Checked { faults: Vec<SheetError>, preview: Option<Preview>, class: Class },
    Working { done: usize, count: usize },
    Zip { name: String, base64: String },
    Marked { name: String, marks: Marks, csv: String, report: String },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetError {
    pub line: usize,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SheetPreview"))]
pub struct Preview {
    pub name: String,
    pub summary: String,
    pub notes: Vec<String>,
    /// The first student's, as HTML.
    pub copy: String,
    pub solutions: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ClassList"))]
pub struct Class {
    pub students: Vec<String>,
    pub notes: Vec<String>,
    pub fault: Option<String>,
}

#[derive(Default)]
pub struct Teacher(Option<Job>);

enum Job {
    Printing(Box<Printing>),
    Marking { name: String, marker: Box<Marker>, count: usize },
}

struct Printing {
    name: String,
    printer: Printer,
    packer: Packer,
    widget: Vec<Upload>,
    students: Vec<Student>,
    done: usize,
}

impl Teacher {
    pub fn answer(&mut self, request: TeachRequest) -> Result<Teaching, String> {
        needs_full_engine();
        let job = match request {
            TeachRequest::Check { sheet, roster } => return Ok(check(sheet, &roster)),
            TeachRequest::Package { sheet, widget } => return package(sheet, widget),
            TeachRequest::Print { sheet, roster, format, site, widget } => {
                let sheet = sound(sheet)?;
                let students = class(&roster)?.map_or_else(|| vec![Student::default()], |it| it.students);
                let (name, printer) = (sheet.name().into(), Printer::new(sheet, format, site.as_deref()));
                Job::Printing(Box::new(Printing {
                    name,
                    printer,
                    packer: Packer::default(),
                    widget,
                    students,
                    done: 0,
                }))
            }
            TeachRequest::Mark { sheet, roster, files } => {
                let sheet = sound(sheet)?;
                let (name, mut marker) = (sheet.name().into(), Marker::new(vec![sheet], class(&roster)?));
                for Upload { name, bytes } in files {
                    match bytes {
                        Some(bytes) => marker.add(&name, &bytes),
                        None => marker
                            .refuse(&name, "cannot be read; it may have moved or changed since it was given"),
                    }
                }
                Job::Marking { name, count: marker.waiting(), marker: Box::new(marker) }
            }
            TeachRequest::Continue => self.0.take().ok_or("The work was interrupted. Start it again.")?,
        };
        self.turn(job)
    }

    fn turn(&mut self, job: Job) -> Result<Teaching, String> {
        let (done, count, job) = match job {
            Job::Printing(mut job) if job.done < job.students.len() => {
                job.print_some()?;
                (job.done, job.students.len(), Job::Printing(job))
            }
            Job::Printing(job) => return job.finish(),
            Job::Marking { name, mut marker, count } if marker.waiting() > 0 => {
                marker.judge(STUDENTS_A_TURN);
                (count - marker.waiting(), count, Job::Marking { name, marker, count })
            }
            Job::Marking { name, marker, .. } => {
                let marks = marker.finish();
                return Ok(Teaching::Marked { name, csv: marks.csv(), report: marks.report(), marks });
            }
        };
        self.0 = Some(job);
        Ok(Teaching::Working { done, count })
    }
}

impl Printing {
    fn print_some(&mut self) -> Result<(), String> {
        if let Some(Upload { name, bytes }) = self.widget.pop() {
            return self.packer.add(&format!("{WIDGET_FOLDER}{name}"), &bytes.unwrap_or_default());
        }
        for student in self.students.iter().skip(self.done).take(STUDENTS_A_TURN) {
            let refused = |fault| format!("There is no variant for {}. {}", student.label(), told(&fault));
            for File { name, text } in self.printer.print(student).map_err(refused)? {
                self.packer.add(&name, text.as_bytes())?;
            }
            self.done += 1;
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Teaching, String> {
        for File { name, text } in self.printer.finish() {
            self.packer.add(&name, text.as_bytes())?;
        }
        Ok(zip(format!("{}.zip", self.name), &self.packer.finish()?))
    }
}

/// The page cannot know what pictures lie beside it.
fn read(text: String) -> (Option<Sheet>, Built) {
    let (mut sheets, built) = Sheet::read(&[File { name: "sheet.md".into(), text }], &|_| true);
    (sheets.pop(), built)
}

fn sound(text: String) -> Result<Sheet, String> {
    let (sheet, built) = read(text);
    sheet.ok_or_else(|| built.faults.first().map(told).unwrap_or_default())
}

fn told(fault: &LessonError) -> String {
    format!("Line {}: {}", fault.line, fault.message)
}

fn class(roster: &str) -> Result<Option<Roster>, String> {
    (!roster.trim().is_empty()).then(|| Roster::read(roster)).transpose()
}

fn check(sheet: String, roster: &str) -> Teaching {
    let (roster, fault) = class(roster).map_or_else(|fault| (None, Some(fault)), |roster| (roster, None));
    let Roster { students, notes } = roster.unwrap_or_default();
    let (sheet, Built { mut faults, doubts, attachments, .. }) = read(sheet);
    let lacking = |name| format!("The download lacks `{name}`: copy it into each folder that has the sheet.");
    let remarks = doubts.iter().map(told).chain(attachments.iter().map(lacking));
    let preview = sheet.and_then(|sheet| {
        let (name, summary) = (sheet.name().into(), sheet.summary());
        let mut printer = Printer::new(sheet, Format::Html, None);
        let printed = printer.print(&students.first().cloned().unwrap_or_default());
        let [_, solutions] = printed.map_err(|fault| faults.push(fault)).ok()?;
        let [copy, _] = printer.finish();
        Some(Preview { name, summary, notes: remarks.collect(), copy: copy.text, solutions: solutions.text })
    });
    Teaching::Checked {
        faults: faults
            .into_iter()
            .map(|LessonError { line, message, .. }| SheetError { line, message })
            .collect(),
        preview,
        class: Class { students: students.iter().map(Student::label).collect(), notes, fault },
    }
}

fn package(text: String, widget: Vec<Upload>) -> Result<Teaching, String> {
    let sheet = sound(text)?;
    let widget = widget.into_iter().map(|it| (format!("{ROOT}{}", it.name), it.bytes.unwrap_or_default()));
    let bytes = scorm::package(sheet.title(), &[as_lesson(&sheet, ROOT)], &BTreeMap::from_iter(widget))?;
    Ok(zip(format!("{}-scorm.zip", sheet.name()), &bytes))
}

fn zip(name: String, bytes: &[u8]) -> Teaching {
    Teaching::Zip { name, base64: BASE64_STANDARD.encode(bytes) }
}
