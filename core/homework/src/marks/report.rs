//! The table of marks, and all that the instructor should know beside it.

use super::class::Class;
use super::mistakes::{Tally, tally};
use super::{Cell, Column, Marked, Marker};
use crate::names::{name_key, one_line, tidy};
use crate::sheet::Sheet;
use crate::table;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};
use typewalk_tutor::Mark;

/// In characters. A spreadsheet's cell holds a few more.
const LONGEST_ANSWER: usize = 20_000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Marks {
    /// The header, and a row for each student.
    pub table: Vec<Vec<String>>,
    pub summary: String,
    /// None is empty.
    pub notices: Vec<Notice>,
    pub tallies: Vec<Tally>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Notice {
    pub title: String,
    pub lines: Vec<String>,
}

impl Marks {
    pub fn csv(&self) -> String {
        table::csv(&self.table)
    }

    /// All but the table, as text.
    pub fn report(&self) -> String {
        let mut text = format!("{}\n", self.summary);
        for Notice { title, lines } in &self.notices {
            text += &format!("\n{title}\n");
            text.extend(lines.iter().map(|line| format!("  {line}\n")));
        }
        text +=
            if self.tallies.is_empty() { "" } else { "\nThe exercises, and their commonest wrong answers\n" };
        for Tally { title, wrong } in &self.tallies {
            text += &format!("  {title}\n");
            text.extend(
                wrong
                    .iter()
                    .map(|it| format!("  {:5} × {}\n          {}\n", it.count, it.answer, it.plain_reason())),
            );
        }
        text
    }
}

/// What counts of all that one student handed in.
#[derive(Default)]
struct Record<'m> {
    /// Each with its file.
    cells: BTreeMap<Column, (&'m str, &'m Cell)>,
    /// The files that a later one took the place of.
    replaced: BTreeSet<&'m str>,
    /// Those that took their place.
    replacing: BTreeSet<&'m str>,
    doubts: BTreeSet<String>,
}

pub(super) fn write(Marker { sheets, roster, mut marked, refused, .. }: Marker) -> Marks {
    let has_roster = roster.is_some();
    let mut class = Class::new(roster.map(|roster| roster.students).unwrap_or_default());
    marked.sort_by(|one, other| (one.hand_in.time, &one.file).cmp(&(other.hand_in.time, &other.file)));
    let records = records(&marked, &mut class, &sheets);
    let columns = columns(&sheets, &marked);
    let question = |&(sheet, nth): &Column| &sheets[sheet].handout.questions[nth];
    let is_to_read = |&(sheet, nth): &Column| sheets[sheet].common[nth].is_to_read();
    let name = |column: &Column| match sheets.len() {
        1 => question(column).id.clone(),
        _ => format!("{}/{}", lesson_name(&sheets[column.0]), question(column).id),
    };
    let most: f64 = columns.iter().filter(|it| !is_to_read(it)).map(|it| question(it).points).sum();

    let headers =
        columns.iter().map(|it| if is_to_read(it) { format!("{} (to read)", name(it)) } else { name(it) });
    let own = |names: &[&str]| Vec::from_iter(names.iter().map(|name| name.to_string()));
    let mut table =
        vec![[own(&["name", "id"]), headers.collect(), own(&["total", "out of", "help", "notes"])].concat()];
    let [mut missing, mut twice, mut unlisted, mut doubts] = [const { Vec::new() }; 4];
    let mut order: Vec<_> = (0..class.students.len()).collect();
    order.sort_by_cached_key(|&at| (!class.is_listed(at)).then(|| name_key(&class.students[at].label())));
    for at in order {
        let (student, record) = (&class.students[at], &records[at]);
        let (label, mut notes, mut total) = (student.label(), Vec::new(), 0.);
        let mut row = vec![student.name.clone(), student.id().into()];
        row.extend(columns.iter().map(|column| match record.cells.get(column).map(|(_, cell)| &cell.mark) {
            Some(Mark::ToRead(answer)) => one_line(answer, LONGEST_ANSWER),
            Some(Mark::Judged { percent, .. }) if !is_to_read(column) => {
                let points = (question(column).points * f64::from(*percent)).round() / 100.;
                total += points;
                number(points)
            }
            Some(_) if !is_to_read(column) => number(0.),
            _ => String::new(),
        }));
        let help =
            record.cells.iter().filter_map(|(it, (_, cell))| Some(format!("{}: {}", name(it), cell.help?)));
        let lacking = columns.iter().filter(|column| !record.cells.contains_key(column));
        let lacking: BTreeSet<_> = match sheets.len() {
            1 => lacking.map(name).collect(),
            _ => lacking.map(|column| lesson_name(&sheets[column.0]).into()).collect(),
        };
        if record.cells.is_empty() {
            notes.push("missing".into());
            missing.push(label.clone());
        } else if !lacking.is_empty() {
            notes.push(format!("no file for {}", listed(&lacking)));
            missing.push(format!("{label}: {}", listed(&lacking)));
        }
        if !record.replaced.is_empty() {
            notes.push("handed in more than once".into());
            let counting = listed(record.replacing.difference(&record.replaced));
            let counting = if counting.is_empty() { listed(&record.replacing) } else { counting };
            twice.push(format!("{label}: {counting} counts, and not {}", listed(&record.replaced)));
        }
        if has_roster && !class.is_listed(at) {
            notes.push("not on the roster".into());
            unlisted.push(format!(
                "{label}: {}",
                listed(BTreeSet::from_iter(record.cells.values().map(|it| it.0)))
            ));
        }
        notes.extend(record.doubts.iter().cloned());
        doubts.extend(record.doubts.iter().map(|doubt| format!("{label}: {doubt}")));
        let total = if record.cells.is_empty() { String::new() } else { number(total) };
        row.extend([total, number(most), listed(help), notes.join("; ")]);
        table.push(row);
    }

    let tallies = columns.iter().filter(|column| !is_to_read(column) && !marked.is_empty()).map(|column| {
        let cells: Vec<_> = records.iter().filter_map(|record| Some(record.cells.get(column)?.1)).collect();
        tally(&name(column), &cells, question(column).recipe.is_some())
    });
    let notices = [
        ("Missing", missing),
        ("Handed in more than once; the latest file counts", twice),
        ("Not on the roster", unlisted),
        ("To check", doubts),
        ("Files that were not marked", refused),
    ];
    let notices = notices.into_iter().filter(|(_, lines)| !lines.is_empty());
    let students = records.iter().filter(|record| !record.cells.is_empty()).count();
    let counted = |count: usize, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    Marks {
        summary: format!("Marked {}, from {}.", counted(marked.len(), "file"), counted(students, "student")),
        notices: notices
            .map(|(title, lines)| Notice { title: format!("{title} ({})", lines.len()), lines })
            .collect(),
        tallies: tallies.collect(),
        table,
    }
}

/// One for each student of the class. The files are in the order of their times.
fn records<'m>(marked: &'m [Marked], class: &mut Class, sheets: &[Sheet]) -> Vec<Record<'m>> {
    // Files with an id come first, so that one with only the name finds its student.
    let mut owners = vec![(0, None); marked.len()];
    for has_id in [true, false] {
        for (owner, file) in
            owners.iter_mut().zip(marked).filter(|(_, it)| it.hand_in.id.is_empty() != has_id)
        {
            *owner = class.find(&file.hand_in);
        }
    }
    let is_personal =
        marked.iter().any(|file| file.hand_in.variant.as_ref().is_some_and(|it| !it.is_empty()));
    let mut records: Vec<Record> = class.students.iter().map(|_| Record::default()).collect();
    for (Marked { file, hand_in, cells }, (at, doubt)) in marked.iter().zip(owners) {
        let record = &mut records[at];
        record.doubts.extend(doubt);
        let variant = hand_in.variant.as_deref().unwrap_or_default();
        if is_personal && variant != class.students[at].variant && !hand_in.is_shared() {
            record.doubts.insert(match class.students.iter().find(|other| other.variant == variant) {
                Some(other) => format!("answered the copy of {}", other.label()),
                None if variant.is_empty() => "answered a copy that has no name".into(),
                None => format!("answered the copy of `{}`", tidy(variant)),
            });
        }
        for (&column, cell) in cells {
            if let Some((earlier, _)) = record.cells.insert(column, (file, cell)) {
                record.replaced.insert(earlier);
                record.replacing.insert(file);
            }
        }
    }
    for record in &mut records {
        let stale = record.cells.iter().filter(|(_, (_, cell))| cell.is_stale);
        let ids = listed(stale.map(|(&(sheet, nth), _)| &sheets[sheet].handout.questions[nth].id));
        record.doubts.extend((!ids.is_empty()).then(|| format!("answered another version of {ids}")));
    }
    records
}

/// All the exercises of a sheet; and of a course, those of the lessons that anyone handed in.
fn columns(sheets: &[Sheet], marked: &[Marked]) -> Vec<Column> {
    let used: BTreeSet<_> = marked.iter().flat_map(|file| file.cells.keys().copied()).collect();
    match sheets {
        [sheet] => (0..sheet.common.len()).map(|nth| (0, nth)).collect(),
        _ => used.into_iter().collect(),
    }
}

fn lesson_name(sheet: &Sheet) -> &str {
    sheet.handout.progress_key.rsplit('/').next().unwrap_or_default()
}

fn listed(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    items.into_iter().map(|item| item.as_ref().to_owned()).collect::<Vec<_>>().join(", ")
}

/// To two places, without zeros at the end.
fn number(points: f64) -> String {
    format!("{:.2}", points + 0.).trim_end_matches('0').trim_end_matches('.').into()
}
