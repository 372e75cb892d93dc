//! The class, from a CSV file as a spreadsheet or a learning platform saves it.

use crate::names::{id_key, name_key, tidy, words};
use std::collections::BTreeMap;

const MOST_STUDENTS: usize = 20_000;
/// How many rows may stand over the header.
const MOST_TITLES: usize = 30;

// Headers, without their spaces and accents. In each list the first that a roster has is taken.
const FULL_NAMES: &str = "fullname studentname vollstandigername nomcomplet nombrecompleto";
/// Beside a first or a last name, one of these is the other part.
const NAMES: &str = "name nom nombre nome naam student students names";
const FIRST_NAMES: &str = "firstname givenname givennames forename first vorname prenom voornaam";
const LAST_NAMES: &str =
    "lastname surname familyname last nachname nomdefamille apellidos apellido cognome sobrenome achternaam";
/// A student may give any of their ids.
const IDS: &str = "sisuserid idnumber studentid studentnumber studentno orgdefinedid matrikelnummer matrikelnr \
                   idnummer matricule numeroetudiant numerodidentification numerodeid id sid userid netid sisloginid \
                   loginid login username emailaddress email emailadresse adressedecourriel mail identifier";

#[derive(Default)]
pub struct Roster {
    pub students: Vec<Student>,
    /// What was read in a way that the instructor should know of.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    pub name: String,
    /// The one to show comes first.
    pub ids: Vec<String>,
    /// What their variant is drawn from: their id, or else their name. Empty for the copy that is for everyone.
    pub variant: String,
}

impl Student {
    pub(crate) fn new(name: String, ids: Vec<String>) -> Student {
        let variant = ids.first().map_or_else(|| name_key(&name), |id| id_key(id));
        Student { name, ids, variant }
    }

    pub fn id(&self) -> &str {
        self.ids.first().map_or("", |id| id)
    }

    /// Such as `Ada Lovelace (s1815)`.
    pub fn label(&self) -> String {
        match (&*self.name, self.id()) {
            (only, "") | ("", only) => only.into(),
            (name, id) => format!("{name} ({id})"),
        }
    }
}

struct Row {
    line: u64,
    cells: Vec<String>,
}

#[derive(Default)]
struct Columns {
    /// The parts of the name, in order.
    name: Vec<usize>,
    ids: Vec<usize>,
    count: usize,
    /// Canvas adds rows that are no students.
    is_canvas: bool,
}

impl Roster {
    pub fn read(text: &str) -> Result<Roster, String> {
        if text.starts_with("PK\u{3}\u{4}") || text.contains('\0') {
            return Err("this is a workbook or another binary file; save it as CSV".into());
        }
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        // Of those that are as good, the last is taken: a list of names may have commas, but no tabs.
        let tables = [b'|', b',', b';', b'\t'].map(|delimiter| rows(&text, delimiter));
        let headers = tables.iter().flat_map(|rows| {
            let tops = rows.iter().enumerate().take(MOST_TITLES).rev();
            tops.map(move |(at, row)| (Columns::of(row), &rows[at..]))
        });
        let best = headers.max_by_key(|(columns, _)| (columns.known(), columns.count));
        let mut roster = Roster::default();
        match best.filter(|(columns, _)| columns.known() > 0) {
            Some((columns, rows)) => {
                let students = rows[1..].iter().filter(|row| row.cells != rows[0].cells);
                roster.fill(&columns, students, &text)?;
            }
            None if tables.iter().flatten().all(|row| row.width() == 1) => {
                roster.notes.push("the roster has no header, so each line is taken for a name".into());
                roster.fill(
                    &Columns { name: vec![0], count: 1, ..Columns::default() },
                    tables[1].iter(),
                    &text,
                )?;
            }
            None => {
                return Err("no row names the columns; add a first row that calls them `name` and `id`, \
                            or `first name`, `last name` and `id`"
                    .into());
            }
        }
        if roster.students.is_empty() {
            return Err("it lists no student".into());
        }
        Ok(roster)
    }

    fn fill<'r>(
        &mut self,
        columns: &Columns,
        rows: impl Iterator<Item = &'r Row>,
        text: &str,
    ) -> Result<(), String> {
        let has_odd_quote = text.matches('"').count() % 2 == 1;
        // The line and the index of the first student of each variant.
        let mut taken: BTreeMap<String, (u64, usize)> = BTreeMap::new();
        for row @ Row { line, .. } in rows {
            if has_odd_quote && row.cells.iter().any(|cell| cell.contains('\n')) {
                return Err(format!("line {line} opens a quotation mark that is never closed"));
            }
            if row.width() > columns.count {
                let advice = "put a name that has a comma between quotation marks";
                return Err(format!("line {line} has more columns than the header; {advice}"));
            }
            let Some(mut student) = columns.student(row) else { continue };
            if let Some(&(earlier, index)) = taken.get(&student.variant) {
                let (label, other) = (student.label(), &self.students[index]);
                if !student.ids.is_empty() && name_key(&other.name) == name_key(&student.name) {
                    self.notes
                        .push(format!("lines {earlier} and {line} are both {label}, who is counted once"));
                    continue;
                } else if !student.ids.is_empty() {
                    return Err(format!(
                        "lines {earlier} and {line} give two names to the id `{}`",
                        student.id()
                    ));
                }
                self.notes.push(format!(
                    "lines {earlier} and {line} both say {label}, with no id. They are taken for two students, \
                     and told apart by their order"
                ));
                let mut numbered = (2..).map(|nth| format!("{} #{nth}", student.variant));
                student.variant = numbered.find(|variant| !taken.contains_key(variant)).unwrap_or_default();
            } else if student.ids.is_empty()
                && self.students.first().is_some_and(|first| !first.ids.is_empty())
            {
                self.notes
                    .push(format!("line {line} has no id, and is taken for a student: {}", student.name));
            }
            if self.students.len() == MOST_STUDENTS {
                return Err(format!("it is past the limit of {MOST_STUDENTS} students"));
            }
            taken.insert(student.variant.clone(), (*line, self.students.len()));
            self.students.push(student);
        }
        Ok(())
    }
}

impl Row {
    /// Up to its last cell that is not empty.
    fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
    }
}

/// Those that are not empty.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Text in memory, of any number of columns, has no errors.
    let rows = reader.into_records().flatten().map(|record| {
        // The reader puts a record where the one before it ended.
        let (line, start) = record.position().map_or((0, 0), |at| (at.line(), at.byte() as usize));
        let blank_lines = text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
        Row { line: line + blank_lines as u64, cells: record.iter().map(String::from).collect() }
    });
    rows.filter(|row| row.width() > 0).collect()
}

impl Columns {
    fn of(header: &Row) -> Columns {
        let names: Vec<_> = header.cells.iter().map(|cell| words(cell).concat()).collect();
        let all = |known: &str| -> Vec<usize> {
            known.split_whitespace().filter_map(|known| names.iter().position(|name| name == known)).collect()
        };
        let [full, plain, first, last] =
            [FULL_NAMES, NAMES, FIRST_NAMES, LAST_NAMES].map(|it| all(it).first().copied());
        let name = match (full, first, last) {
            (Some(full), ..) => vec![full],
            (_, None, None) => Vec::from_iter(plain),
            _ => first.or(plain).into_iter().chain(last.or(plain)).collect(),
        };
        let is_canvas = !all("sisuserid sisloginid").is_empty() || all("student id section").len() == 3;
        // Each university has its own word, as in `Banner ID`.
        let is_an_id = |cell: &str| {
            let has = |any: &[&str]| words(cell).iter().any(|word| any.contains(&word.as_str()));
            has(&["id", "uid", "matric", "matriculation"])
                && !has(&["course", "class", "section", "group", "lab", "integration"])
        };
        let mut ids = all(IDS);
        let others: Vec<_> =
            (0..names.len()).filter(|at| !ids.contains(at) && is_an_id(&header.cells[*at])).collect();
        ids.extend(others);
        Columns { name, ids, count: names.len(), is_canvas }
    }

    fn known(&self) -> usize {
        self.name.len() + self.ids.len()
    }

    fn student(&self, row: &Row) -> Option<Student> {
        let cells = |columns: &[usize]| -> Vec<String> {
            let cells =
                columns.iter().filter_map(|&column| row.cells.get(column)).map(|cell| tidy(as_text(cell)));
            cells.filter(|cell| !cell.is_empty()).collect()
        };
        let (name, ids) = (cells(&self.name).join(" "), cells(&self.ids));
        let is_filler = self.is_canvas && ["points possible", "student test"].contains(&&*name_key(&name));
        (!is_filler && name.len() + ids.len() > 0).then(|| Student::new(name, ids))
    }
}

/// `="007"` is how a file keeps a spreadsheet from reading a number.
fn as_text(cell: &str) -> &str {
    let cell = cell.trim();
    let quoted =
        cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    quoted.filter(|text| !text.contains('"')).unwrap_or(cell)
}
