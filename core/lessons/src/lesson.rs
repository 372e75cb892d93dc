//! One Markdown file, read. Lines count from 0, at the file's first.

use crate::anchors::{Anchors, slug, suggestion};
use crate::front::Front;
use crate::live::{Kind, Live};
use crate::slips;
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd, TextMergeWithOffset};
use std::ops::Range;
use typewalk_core::limits::SOURCE_BYTES;
use typewalk_tutor::block::AuthorError;

const MARKDOWN: Options =
    Options::ENABLE_TABLES.union(Options::ENABLE_MATH).union(Options::ENABLE_SMART_PUNCTUATION);

#[derive(Default)]
pub struct Lesson {
    pub file: String,
    /// The stem of its page's name.
    pub slug: String,
    pub number: Option<usize>,
    pub front: Front,
    pub title: String,
    /// Each with its line.
    pub pieces: Vec<(usize, Piece)>,
    pub blocks: Vec<Live>,
    /// The id and the text of each heading of the second level.
    pub sections: Vec<(String, String)>,
    pub anchors: Anchors,
    /// Not even its headings are known.
    pub is_unread: bool,
    pub flaws: Vec<AuthorError>,
    /// What may be a mistake.
    pub doubts: Vec<AuthorError>,
}

pub enum Piece {
    Markdown(Event<'static>),
    /// An index into `Lesson::blocks`.
    Live(usize),
    /// The start of a link to a step of a block.
    StepLink {
        block: usize,
        step: u32,
    },
}

impl Lesson {
    pub fn read(file: &str, slug: &str, text: &str) -> Lesson {
        let mut lesson = Lesson { file: file.into(), slug: slug.into(), ..Lesson::default() };
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        let front = match text.len() {
            ..=SOURCE_BYTES => Front::read(&text, &mut lesson.flaws),
            _ => Err(AuthorError {
                line: 0,
                message: format!("the file is past the limit of {SOURCE_BYTES} bytes"),
            }),
        };
        match front {
            Ok(front) => {
                lesson.front = front;
                lesson.flaws.extend(slips::control_characters(&text));
                lesson.doubts.extend(slips::unbreakable_lines(&text));
                lesson.read_markdown(&text);
                lesson.name_places();
                lesson.find_steps();
            }
            Err(flaw) => {
                lesson.flaws.push(flaw);
                lesson.is_unread = true;
            }
        }
        lesson
    }

    pub fn flaw(&mut self, line: usize, message: impl Into<String>) {
        self.flaws.push(AuthorError { line, message: message.into() });
    }

    fn read_markdown(&mut self, file: &str) {
        let text = file.splitn(self.front.lines + 1, '\n').nth(self.front.lines).unwrap_or_default();
        let text = &slips::with_plain_spaces(text);
        let line_ends: Vec<_> = text.match_indices('\n').map(|(end, _)| end).collect();
        let events = Parser::new_ext(text, MARKDOWN).into_offset_iter();
        let mut events = TextMergeWithOffset::new(events.map(|(event, range)| match event {
            Event::Text(_) if stays_as_typed(text, &range) => {
                (Event::Text(text[range.clone()].into()), range)
            }
            _ => (event, range),
        }));
        while let Some((event, range)) = events.next() {
            let line = self.front.lines + line_ends.partition_point(|&end| end < range.start);
            match &event {
                Event::Start(Tag::CodeBlock(fence)) => {
                    let within = events.by_ref().map(|(event, _)| event);
                    let code = plain_text(within.take_while(|event| *event != Event::End(TagEnd::CodeBlock)));
                    let language = if let CodeBlockKind::Fenced(language) = fence { language } else { "" };
                    // Only a fence that is closed has two lines more than its code.
                    if fence.is_fenced() && text[range].lines().count() < code.lines().count() + 2 {
                        self.flaw(line, "this block is never closed");
                    }
                    self.add_code(line, language, code);
                    continue;
                }
                Event::Start(Tag::HtmlBlock) => {
                    let within = events.by_ref().map(|(event, _)| event);
                    self.add_html(
                        line,
                        &plain_text(within.take_while(|event| *event != Event::End(TagEnd::HtmlBlock))),
                    );
                    continue;
                }
                Event::InlineHtml(html) if html.starts_with("<!--") => continue,
                Event::Text(_) => {
                    self.flaws
                        .extend(slips::misread(text, &range).map(|message| AuthorError { line, message }));
                    self.doubts.extend(
                        slips::unspaced_heading(text, &range).map(|message| AuthorError { line, message }),
                    );
                }
                _ => {}
            }
            self.pieces.push((line, Piece::Markdown(event.into_static())));
        }
    }

    /// HTML stays text, but for its comments, which are the author's own.
    fn add_html(&mut self, line: usize, html: &str) {
        let (mut shown, mut rest) = (String::new(), html);
        while let Some(start) = rest.find("<!--") {
            shown += &rest[..start];
            // `<!-->` is a whole comment.
            let Some((_, after)) = rest[start + 2..].split_once("-->") else {
                let before = &html[..html.len() - rest.len() + start];
                return self.flaw(line + before.matches('\n').count(), slips::OPEN_COMMENT);
            };
            rest = after;
        }
        shown += rest;
        if !shown.trim().is_empty() {
            let events =
                [Event::Start(Tag::Paragraph), Event::Text(shown.into()), Event::End(TagEnd::Paragraph)];
            self.pieces.extend(events.map(|event| (line, Piece::Markdown(event))));
        }
    }

    fn add_code(&mut self, line: usize, info: &str, code: String) {
        let (language, rest) = info.split_once([' ', '\t', ',', '{']).unwrap_or((info, ""));
        if let Some(kind) = Kind::ALL.into_iter().find(|kind| kind.language() == language) {
            if !rest.is_empty() {
                self.flaw(
                    line,
                    format!("`{rest}` means nothing here; write `name: value` lines within the block"),
                );
            }
            let live = Live::read(kind, &code, line, &self.front.settings, &mut self.flaws);
            if let Some(id) = live.id().filter(|&id| self.blocks.iter().any(|other| other.id() == Some(id))) {
                let line = live.block.field("id").map_or(line, |field| line + 1 + field.line);
                self.flaw(line, format!("an earlier block has the id `{id}`"));
            }
            self.pieces.push((line, Piece::Live(self.blocks.len())));
            return self.blocks.push(live);
        }
        self.flaws.extend(slips::not_live(info, &code).map(|message| AuthorError { line, message }));
        let start = Event::Start(Tag::CodeBlock(CodeBlockKind::Indented));
        let events = [start, Event::Text(code.into()), Event::End(TagEnd::CodeBlock)];
        self.pieces.extend(events.map(|event| (line, Piece::Markdown(event))));
    }

    /// Gives ids to the headings and then to the blocks, and takes the first heading for the title.
    fn name_places(&mut self) {
        let mut title = None;
        for start in 0..self.pieces.len() {
            let Some(((_, first), rest)) = self.pieces[start..].split_first_mut() else { continue };
            let Piece::Markdown(Event::Start(Tag::Heading { level, id, .. })) = first else { continue };
            let given = take_given_name(rest);
            let text = plain_text(rest.iter().map_while(|(_, piece)| match piece {
                Piece::Markdown(event) if !matches!(event, Event::End(TagEnd::Heading(_))) => {
                    Some(event.clone())
                }
                _ => None,
            }));
            let text = text.trim().to_owned();
            let anchor = self.anchors.add_heading(given.as_deref().unwrap_or(&text));
            *id = Some(anchor.clone().into());
            if title.is_none() {
                title = Some(text);
            } else if *level <= HeadingLevel::H2 {
                self.sections.push((anchor, text));
            }
        }
        match title.filter(|title| !title.is_empty()) {
            Some(title) => self.title = title,
            None => self.flaw(self.front.lines, "the lesson has no title; start it with a line `# Title`"),
        }
        for live in &mut self.blocks {
            live.anchor = self.anchors.add(live.id().unwrap_or(live.kind.language()));
        }
    }

    fn find_steps(&mut self) {
        for (line, piece) in &mut self.pieces {
            let Piece::Markdown(Event::Start(Tag::Link { dest_url, .. })) = piece else { continue };
            let Some(target) = dest_url.strip_prefix("step:") else { continue };
            match find_step(&mut self.blocks, target.trim()) {
                Ok((block, step)) => *piece = Piece::StepLink { block, step },
                Err(message) => self.flaws.push(AuthorError { line: *line, message }),
            }
        }
    }
}

/// Removes a `{#name}` from the end of the heading whose text these pieces start with.
fn take_given_name(pieces: &mut [(usize, Piece)]) -> Option<String> {
    let is_within = |piece: &&mut Piece| !matches!(piece, Piece::Markdown(Event::End(TagEnd::Heading(_))));
    let last = pieces.iter_mut().map(|(_, piece)| piece).take_while(is_within).last()?;
    let Piece::Markdown(Event::Text(text)) = last else { return None };
    let (shown, name) = text.strip_suffix('}')?.rsplit_once(" {#")?;
    let name = Some(name.to_owned()).filter(|name| *name == slug(name))?;
    *text = shown.to_owned().into();
    Some(name)
}

fn find_step(blocks: &mut [Live], target: &str) -> Result<(usize, u32), String> {
    let (id, landmark) = target.split_once(char::is_whitespace).unwrap_or((target, ""));
    let Some(block) = blocks.iter().position(|live| live.id() == Some(id)) else {
        let meant = suggestion(id, blocks.iter().filter_map(Live::id));
        return Err(format!("no block of this lesson has the id `{id}`{meant}"));
    };
    Ok((block, blocks[block].point_at(landmark)?))
}

/// Double quotes and apostrophes are curled, and no more: `'a` is a type variable, and `--out` an option.
fn stays_as_typed(text: &str, range: &Range<usize>) -> bool {
    match &text[range.clone()] {
        "'" => !text[..range.start].ends_with(|c: char| c.is_alphanumeric() || "`$*".contains(c)),
        typed => typed.starts_with("--") && typed.bytes().all(|byte| byte == b'-'),
    }
}

fn plain_text<'a>(events: impl Iterator<Item = Event<'a>>) -> String {
    let texts = events.map(|event| match event {
        Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) | Event::Html(text) => {
            text.into_string()
        }
        Event::InlineMath(tex) => crate::math::plain(&tex),
        Event::SoftBreak | Event::HardBreak => " ".into(),
        _ => String::new(),
    });
    texts.collect()
}
