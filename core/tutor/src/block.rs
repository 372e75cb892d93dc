//! The text of a lesson's block or of an exercise: `name: value` fields, a line `---`, and a body.

use typewalk_core::Options;

const OPTIONS: [&str; 10] = [
    "syntax",
    "system",
    "algorithm",
    "generalize",
    "forall-intro",
    "break",
    "notation",
    "preset",
    "prelude",
    "grain",
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Block {
    pub fields: Vec<Field>,
    pub body: String,
    /// Lines count from 0, at the block's first.
    pub body_line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    pub value: String,
    pub line: usize,
}

/// An author's mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AuthorError {
    pub line: usize,
    pub message: String,
}

impl Field {
    pub fn flaw(&self, message: impl Into<String>) -> AuthorError {
        AuthorError { line: self.line, message: message.into() }
    }

    pub fn is_option(&self) -> bool {
        OPTIONS.contains(&self.name.as_str())
    }
}

impl Block {
    /// A text with no line `---` is all body.
    pub fn parse(text: &str) -> Result<Block, AuthorError> {
        let lines: Vec<&str> = text.lines().collect();
        let rule = lines.iter().position(|line| line.trim_end() == "---");
        let body_line = rule.map_or(0, |rule| rule + 1);
        let body = lines[body_line..].join("\n").trim_end().to_string();
        Ok(Block { fields: fields(&lines[..rule.unwrap_or(0)])?, body, body_line })
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Field> {
        self.fields.iter().filter(move |field| field.name == name)
    }

    /// If a field is repeated, the last one counts.
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().rfind(|field| field.name == name)
    }

    pub fn value(&self, name: &str) -> Option<&str> {
        self.field(name).map(|field| field.value.as_str())
    }

    pub fn flaw(&self, message: impl Into<String>) -> AuthorError {
        AuthorError { line: self.body_line, message: message.into() }
    }

    /// The defaults, with the options that the block sets.
    pub fn options(&self, mut defaults: Options) -> Result<Options, AuthorError> {
        // The others override a preset.
        let others = self.fields.iter().filter(|field| field.is_option() && field.name != "preset");
        for field in self.field("preset").into_iter().chain(others) {
            defaults.set(&field.name, &field.value).map_err(|error| field.flaw(error.to_string()))?;
        }
        Ok(defaults)
    }

    /// Refuses a field that is neither an option nor one of these.
    pub fn allow(&self, known: &[&str]) -> Result<(), AuthorError> {
        let mut fields = self.fields.iter();
        match fields.find(|field| !field.is_option() && !known.contains(&field.name.as_str())) {
            Some(field) => Err(field.flaw(format!(
                "there is no field `{}` here; use an option, or {}",
                field.name,
                known.join(", ")
            ))),
            None => Ok(()),
        }
    }
}

/// Of an `id` or a `course`, which become parts of addresses.
pub fn check_name(field: &Field) -> Result<&Field, AuthorError> {
    // A course's name may be that which its title gave it.
    let signs = if field.name == "course" { "-_" } else { "-" };
    if field.value.is_empty() || field.value.contains(|c: char| !c.is_alphanumeric() && !signs.contains(c)) {
        return Err(field.flaw(format!("`{}` is a name made of letters, digits and `-`", field.name)));
    }
    Ok(field)
}

/// A value goes on over indented lines, which lose two spaces of their indentation.
pub fn fields(lines: &[&str]) -> Result<Vec<Field>, AuthorError> {
    let mut fields: Vec<Field> = Vec::new();
    for (line, text) in lines.iter().enumerate() {
        let goes_on = text.is_empty() || text.starts_with(char::is_whitespace);
        match (fields.last_mut(), text.split_once(':')) {
            (Some(last), _) if goes_on => {
                last.value.push('\n');
                last.value.push_str(text.strip_prefix("  ").unwrap_or(text.trim_start()));
            }
            _ if text.trim().is_empty() => {}
            (_, Some((name, value))) if is_name(name.trim()) => {
                fields.push(Field { name: name.trim().into(), value: value.into(), line });
            }
            _ => {
                return Err(AuthorError {
                    line,
                    message: "expected `name: value`, or an indented line".into(),
                });
            }
        }
    }
    for field in &mut fields {
        field.value = field.value.trim().into();
    }
    Ok(fields)
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '-')
}
