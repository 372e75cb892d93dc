//! An exercise that is given by its kind and level, and drawn as practice is.

use crate::settings::Settings;
use typewalk_core::Syntax;
use typewalk_tutor::block::{AuthorError, Block};
use typewalk_tutor::fnv_1a;
use typewalk_tutor::practice::{self, Draw};

/// These speak of one program.
const OF_A_BODY: [&str; 3] = ["solution", "blank", "name"];

#[derive(Clone)]
pub struct Recipe {
    pub(super) id: String,
    /// The author's fields, with the syntax in the place of the level, so that each keeps its line.
    fields: String,
    kind: String,
    level: u32,
    /// Where the level is.
    line: usize,
    syntax: &'static str,
    /// Whether the author has chosen the algorithm.
    has_algorithm: bool,
}

impl Recipe {
    /// Nothing, if the block has no field `level`. It needs no line `---`, since it has no body.
    pub(super) fn read(text: &str, defaults: &Settings) -> Option<Result<Recipe, AuthorError>> {
        let has_rule = text.lines().any(|line| line.trim_end() == "---");
        let text = if has_rule { text.into() } else { format!("{}\n---", text.trim_end()) };
        let block = Block::parse(&text).ok()?;
        let level = block.field("level")?;
        if !block.body.is_empty() {
            return Some(
                Err(level.flaw("an exercise with a `level` is generated; remove that, or the body")),
            );
        }
        if let Some(field) = block.fields.iter().find(|field| OF_A_BODY.contains(&field.name.as_str())) {
            return Some(Err(field.flaw(format!("a generated exercise can have no `{}`", field.name))));
        }
        let Ok(number) = level.value.parse() else { return Some(Err(level.flaw("`level` is 1, 2 or 3"))) };
        // A mistake in an option is reported with the drawn block.
        let settings = defaults.with(&block.fields, &mut Vec::new());
        let syntax =
            Some(settings.options().syntax).filter(|&it| it != Syntax::Auto).unwrap_or(Syntax::Ocaml);
        let lines =
            text.lines().take(block.body_line - 1).enumerate().map(|(line, text)| match line == level.line {
                true => format!("syntax: {}\n", syntax.name()),
                false => format!("{text}\n"),
            });
        Some(Ok(Recipe {
            id: block.value("id").unwrap_or_default().into(),
            fields: lines.collect(),
            kind: block.value("kind").unwrap_or_default().into(),
            level: number,
            line: level.line,
            syntax: syntax.name(),
            has_algorithm: ["algorithm", "preset"]
                .iter()
                .any(|name| settings.attributes().contains_key(name)),
        }))
    }

    /// The block that a text stands for. Marking draws it again, so that must never change.
    pub fn draw(&self, seed: &str) -> Result<String, AuthorError> {
        let seed = fnv_1a(seed.bytes(), 0);
        let draw = Draw { kind: self.kind.clone(), level: self.level, seed, syntax: self.syntax.into() };
        let refused =
            |reason| AuthorError { line: self.line, message: format!("this cannot be generated. {reason}") };
        let drawn = Block::parse(&practice::exercise(&draw).map_err(refused)?)?;
        let is_wanted = |name: &str| match name {
            // Practice has a name of its own for a kind under a certain algorithm.
            "kind" | "algorithm" if drawn.value("kind") != Some(&self.kind) => true,
            "algorithm" => !self.has_algorithm,
            _ => !self.fields.lines().any(|line| line.split(':').next() == Some(name)),
        };
        let more = drawn.fields.iter().filter(|field| is_wanted(&field.name));
        let more: String = more.map(|field| format!("{}: {}\n", field.name, field.value)).collect();
        Ok(format!("{}{more}---\n{}", self.fields, drawn.body))
    }
}
