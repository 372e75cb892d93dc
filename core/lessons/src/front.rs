//! A lesson's front matter.

use crate::anchors::check_name;
use crate::settings::Settings;
use typewalk_tutor::block::{AuthorError, Field, fields};

const FORMAT: u32 = 1;
const FIELDS: [&str; 9] =
    ["format", "course", "part", "minutes", "summary", "numbered", "sheet", "feedback", "translate"];

#[derive(Default)]
pub struct Front {
    pub course: Option<Field>,
    pub part: String,
    pub minutes: Option<u32>,
    pub summary: String,
    pub numbered: bool,
    pub sheet: Option<String>,
    pub has_feedback: bool,
    /// Whether a reader may switch the blocks to other languages. If a lesson does not say, the front page does.
    pub translate: Option<bool>,
    pub settings: Settings,
    /// How many lines of the file it takes.
    pub lines: usize,
}

impl Front {
    /// An error means that the rest of the file cannot be read either.
    pub fn read(text: &str, flaws: &mut Vec<AuthorError>) -> Result<Front, AuthorError> {
        let mut front = Front { numbered: true, ..Front::default() };
        let mut lines: Vec<&str> = text.lines().collect();
        let is_rule = |line: &&str| line.trim_end() == "---";
        let after_comment = text.trim_start().strip_prefix("<!--").and_then(|rest| rest.split_once("-->"));
        if after_comment
            .is_some_and(|(_, rest)| rest.trim_start().lines().next().is_some_and(|line| is_rule(&line)))
        {
            return Err(AuthorError {
                line: 0,
                message: "the front matter must come first; move this comment below it".into(),
            });
        }
        let first = lines.iter().position(|line| !line.trim().is_empty());
        let Some(opening) = first.filter(|&first| is_rule(&lines[first])) else { return Ok(front) };
        lines[opening] = "";
        let unclosed =
            || AuthorError { line: opening, message: "the front matter has no closing `---`".into() };
        let closing = lines.iter().position(is_rule).ok_or_else(unclosed)?;
        front.lines = closing + 1;
        lines.truncate(closing);
        // First and by itself, since a later format may write the other fields in another way.
        for (line, text) in lines.iter().enumerate() {
            if let Some(format) = text.strip_prefix("format:") {
                check_format(unquoted(format.trim())).map_err(|message| AuthorError { line, message })?;
            }
        }
        let mut fields = fields(&lines).unwrap_or_else(|flaw| {
            flaws.push(flaw);
            Vec::new()
        });
        for field in &mut fields {
            field.value = unquoted(&field.value).into();
            flaws.extend(front.take(field).err());
        }
        flaws.extend(strangers(&fields, &FIELDS));
        front.settings = front.settings.with(&fields, flaws);
        Ok(front)
    }

    fn take(&mut self, field: &Field) -> Result<(), AuthorError> {
        match field.name.as_str() {
            "course" => self.course = Some(check_name(field)?.clone()),
            "sheet" => self.sheet = Some(check_name(field)?.value.clone()),
            "feedback" => self.has_feedback = is_yes(field)?,
            "part" => self.part = field.value.clone(),
            "summary" => self.summary = field.value.clone(),
            "numbered" => self.numbered = is_yes(field)?,
            "translate" => self.translate = Some(is_yes(field)?),
            "minutes" => {
                let minutes = field.value.parse();
                self.minutes =
                    Some(minutes.map_err(|_| field.flaw("`minutes` is a whole number, such as 15"))?);
            }
            _ => {}
        }
        Ok(())
    }
}

fn check_format(format: &str) -> Result<(), String> {
    match format.parse::<u32>() {
        Ok(FORMAT) => Ok(()),
        Ok(later) if later > FORMAT => Err(format!(
            "this lesson is in format {later}, and this Typewalk reads format {FORMAT}; install a newer Typewalk"
        )),
        _ => Err(format!("there is no format `{format}`; use {FORMAT}")),
    }
}

/// Front matter is often YAML, so people quote its values.
fn unquoted(value: &str) -> &str {
    let within =
        |quote| value.strip_prefix(quote)?.strip_suffix(quote).filter(|inner| !inner.contains(quote));
    within('"').or_else(|| within('\'')).unwrap_or(value)
}

pub fn is_yes(field: &Field) -> Result<bool, AuthorError> {
    match field.value.as_str() {
        "yes" | "true" => Ok(true),
        "no" | "false" => Ok(false),
        _ => Err(field.flaw(format!("`{}` is `yes` or `no`", field.name))),
    }
}

/// A flaw for each field that is neither an option nor one of these.
pub fn strangers<'a>(fields: &'a [Field], known: &'a [&str]) -> impl Iterator<Item = AuthorError> + 'a {
    fields.iter().filter(|field| !field.is_option() && !known.contains(&field.name.as_str())).map(|field| {
        field.flaw(format!("there is no field `{}` here; use an option, or {}", field.name, known.join(", ")))
    })
}
