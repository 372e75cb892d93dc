//! One formula, as pulldown-latex reads it. Its words are kept apart: the library would spell them in
//! Unicode's mathematical alphabets, which can be neither searched nor read aloud.

use super::commands;
use crate::escape::escaped;
use pulldown_latex::config::{DisplayMode, RenderConfig};
use pulldown_latex::event::{
    ArrayColumn, Content, Dimension, DimensionUnit, Event, Font, Grouping, ScriptType, StateChange, Visual,
};
use pulldown_latex::{Parser, Storage, push_mathml};
use std::collections::BTreeMap;
use std::convert::Infallible;
use std::ops::Range;

/// The library's parser recurses.
const LONGEST: usize = 4000;
/// What stands for a word among the events.
const WORD: &str = "\0";

#[derive(Default)]
pub struct Formula<'a> {
    pub events: Vec<Event<'a>>,
    /// The class and the text of each word, by the index of its event.
    pub words: BTreeMap<usize, (&'static str, String)>,
}

impl<'a> Formula<'a> {
    /// A formula borrows from its parser, so it is lent and not returned.
    pub fn read<T>(tex: &str, with: impl FnOnce(&Formula) -> T) -> Result<T, String> {
        if tex.len() > LONGEST {
            return Err(format!("this formula is past the limit of {LONGEST} bytes"));
        }
        let fault = |cause: String| {
            format!("cannot read the TeX `{}`: {cause}", tex.split_whitespace().collect::<Vec<_>>().join(" "))
        };
        let (respelled, storage) = (commands::respelled(tex).map_err(fault)?, Storage::new());
        let events: Result<Vec<_>, _> = Parser::new(&respelled, &storage).collect();
        let events = events.map_err(|error| fault(commands::cause(&error, &respelled)))?;
        let (mut formula, mut rest) = (Formula::default(), &events[..]);
        while !rest.is_empty() {
            rest = &rest[formula.take(rest).map_err(fault)?..];
        }
        Ok(with(&formula))
    }

    /// Returns how many of the events it took.
    fn take(&mut self, events: &[Event<'a>]) -> Result<usize, String> {
        if let Some((class, text, length)) = word_at(events) {
            self.words.insert(self.events.len(), (class, unescaped(&text)?));
            self.events.push(Event::Content(Content::Text(WORD)));
            return Ok(length);
        }
        let mut event = events[0].clone();
        match &mut event {
            // The library would write a unit that browsers do not have.
            Event::Space { width: Some(width), .. } if width.unit == DimensionUnit::Mu => {
                *width = Dimension::new(width.value / 18., DimensionUnit::Em);
            }
            Event::Begin(Grouping::Array(columns))
                if columns.iter().all(|column| matches!(column, ArrayColumn::Separator(_))) =>
            {
                return Err("an array needs a column".into());
            }
            _ => {}
        }
        self.events.push(event);
        Ok(1)
    }

    /// The outermost elements. A change of font or size lasts to the end, so all after it is one.
    pub fn elements(&self) -> Vec<Range<usize>> {
        let mut elements = Vec::new();
        let (mut start, mut wanted, mut depth) = (0, 1, 0);
        for (index, event) in self.events.iter().enumerate() {
            match event {
                Event::Begin(_) => depth += 1,
                Event::End if depth > 1 => depth -= 1,
                Event::End => (depth, wanted) = (0, wanted - 1),
                _ if depth > 0 => {}
                Event::StateChange(_) => break,
                Event::Script { ty: ScriptType::SubSuperscript, .. } => wanted += 2,
                Event::Script { .. } | Event::Visual(Visual::Fraction(_) | Visual::Root) => wanted += 1,
                Event::Visual(_) => {}
                _ => wanted -= 1,
            }
            if wanted == 0 {
                elements.push(start..index + 1);
                (start, wanted) = (index + 1, 1);
            }
        }
        elements.extend(Some(start..self.events.len()).filter(|rest| !rest.is_empty()));
        elements
    }

    pub fn write(&self, part: Range<usize>, display_mode: DisplayMode) -> String {
        let mut mathml = String::new();
        let events = self.events[part.clone()].iter().cloned().map(Ok::<_, Infallible>);
        push_mathml(&mut mathml, events, RenderConfig { display_mode, ..RenderConfig::default() })
            .expect("a string takes any text");
        let mathml = mathml.replace("><</", ">&lt;</").replace(">&</", ">&amp;</");
        let mathml = spaced_as_in_tex(&mathml, self.events.len() == 1);
        let mut words = self.words.range(part).map(|(_, word)| word);
        let word_end = format!("{WORD}</mtext>");
        let pieces =
            mathml.split(&word_end).map(|before| match (words.next(), before.rsplit_once("<mtext")) {
                // A name such as `Int` is an operand, and a browser takes text for mere space.
                (Some((class, text)), Some((before, attributes))) if !class.is_empty() => {
                    format!(r#"{before}<mi{attributes}<span class="{class}">{}</span></mi>"#, escaped(text))
                }
                (Some((_, text)), _) => format!("{before}{}</mtext>", escaped(text)),
                (None, _) => before.into(),
            });
        pieces.collect()
    }

    pub fn symbols(&self, part: Range<usize>) -> String {
        let symbols = part.map(|index| match (self.words.get(&index), &self.events[index]) {
            (Some((_, word)), _) => word.clone(),
            (_, Event::Content(content)) => spelling(content),
            (_, Event::Space { .. }) => " ".into(),
            _ => String::new(),
        });
        symbols.collect()
    }
}

/// To TeX, and not to a browser, a colon is a relation, and a full stop or a sign by itself takes no space.
fn spaced_as_in_tex(mathml: &str, is_alone: bool) -> String {
    let operator = |space| format!(r#"<mo lspace="{space}" rspace="{space}">"#);
    if is_alone {
        return mathml.replace("<mo>", &operator("0"));
    }
    let mathml = mathml.replace("<mo>:</mo><mo>:</mo>", "<mo>::</mo>");
    // A browser gives no space to a relation that has only text beside it in its cell.
    let mathml = mathml.replace("<mtd><mo>", "<mtd><mi></mi><mo>");
    mathml.replace("<mo>:", &(operator("0.28em") + ":")).replace("<mo>.", &(operator("0") + "."))
}

/// The class and text of a word that the events start with, and how many they are.
fn word_at(events: &[Event]) -> Option<(&'static str, String, usize)> {
    let (font, within) = match events {
        // The library gives a space as HTML.
        [Event::Content(Content::Text("&nbsp;")), ..] => return Some(("", " ".into(), 1)),
        [Event::Content(Content::Text(text)), ..] => return Some(("", text.to_string(), 1)),
        // The library does not escape the name of an operator.
        [Event::Content(Content::Function(name)), ..] if name.contains(['<', '&']) => {
            return Some(("", name.to_string(), 1));
        }
        [Event::Begin(Grouping::Normal), Event::StateChange(StateChange::Font(Some(font))), within @ ..] => {
            (font, within)
        }
        _ => return None,
    };
    let class = match font {
        Font::Monospace => "typewriter",
        Font::SansSerif => "sans",
        Font::Italic => "italic",
        Font::Bold => "bold",
        Font::UpRight => "",
        _ => return None,
    };
    let letters = within.iter().map_while(|event| match event {
        Event::Content(Content::Ordinary { content, .. }) if !content.is_ascii_alphabetic() => None,
        Event::Content(content @ (Content::Text(_) | Content::Number(_) | Content::Ordinary { .. })) => {
            Some(spelling(content))
        }
        _ => None,
    });
    let letters: Vec<_> = letters.collect();
    (within.get(letters.len()) == Some(&Event::End)).then(|| (class, letters.concat(), letters.len() + 3))
}

/// The library leaves the argument of `\text` as it was written.
fn unescaped(text: &str) -> Result<String, String> {
    let mut plain = String::new();
    let mut characters = text.chars();
    while let Some(c) = characters.next() {
        plain.push(match c {
            '\\' => characters.next().filter(|&next| "{}_%#&$ ".contains(next)).ok_or(NOT_TEXT)?,
            '$' => return Err(NOT_TEXT.into()),
            '~' | '\n' => ' ',
            _ => c,
        });
    }
    Ok(plain)
}

const NOT_TEXT: &str = "text within a formula holds no commands and no `$`; close it before them";

pub fn spelling(content: &Content) -> String {
    match *content {
        Content::Text(text) | Content::Number(text) | Content::Function(text) => text.into(),
        Content::Relation { content, .. } => {
            String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).into()
        }
        Content::Ordinary { content, .. }
        | Content::LargeOp { content, .. }
        | Content::BinaryOp { content, .. }
        | Content::Delimiter { content, .. }
        | Content::Punctuation(content) => content.into(),
    }
}
