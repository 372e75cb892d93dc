//! A lesson's text.

use super::escaped;
use crate::lesson::Piece;
use crate::links::Links;
use crate::math;
use pulldown_cmark::{Event, HeadingLevel, LinkType, Tag, TagEnd};
use typewalk_tutor::block::AuthorError;

/// `block` writes the live block of an index.
pub fn write(links: &mut Links, block: &dyn Fn(usize) -> String) -> (String, Vec<AuthorError>) {
    let lesson = links.lesson;
    let mut writer =
        Writer { links, block, events: Vec::new(), has_title: false, after_math: false, names: 0 };
    let mut flaws = Vec::new();
    for (line, piece) in &lesson.pieces {
        flaws.extend(writer.add(*line, piece).err().map(|message| AuthorError { line: *line, message }));
    }
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, writer.events.into_iter());
    // A table's corner is often blank, and then it is the heading of nothing.
    (html.replace("<th></th>", "<td></td>"), flaws)
}

struct Writer<'a, 'b> {
    links: &'a mut Links<'b>,
    block: &'a dyn Fn(usize) -> String,
    events: Vec<Event<'static>>,
    has_title: bool,
    /// The last event is the end of a formula within a line.
    after_math: bool,
    /// How many links and headings, of sections or columns, are open.
    names: usize,
}

impl Writer<'_, '_> {
    fn add(&mut self, line: usize, piece: &Piece) -> Result<(), String> {
        let lesson = self.links.lesson;
        let after_math = std::mem::take(&mut self.after_math);
        let mut event = match piece {
            Piece::Markdown(event) => event.clone(),
            Piece::Live(index) => html((self.block)(*index)),
            Piece::StepLink { block, step } => {
                let anchor = escaped(&lesson.blocks[*block].anchor);
                html(format!(r##"<a href="#{anchor}" data-step="{step}">"##))
            }
        };
        match (piece, &event) {
            (Piece::StepLink { .. }, _)
            | (_, Event::Start(Tag::Link { .. } | Tag::Heading { .. } | Tag::TableHead)) => self.names += 1,
            (_, Event::End(TagEnd::Link | TagEnd::Heading(_) | TagEnd::TableHead)) => self.names -= 1,
            _ => {}
        }
        let is_image = matches!(event, Event::Start(Tag::Image { .. }));
        let mut outcome = Ok(());
        match &mut event {
            Event::InlineHtml(text) => event = Event::Text(text.clone()),
            Event::Start(Tag::Heading { level, .. }) => *level = self.level(*level),
            Event::End(TagEnd::Heading(level)) => {
                *level = self.level(*level);
                self.has_title = true;
            }
            Event::Start(Tag::Link { link_type: LinkType::Email, .. }) => {}
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                let address = self.links.address(dest_url, line, is_image);
                *dest_url = address.map_err(|message| outcome = Err(message)).unwrap_or_default().into();
            }
            Event::Start(Tag::Table(_)) => self.events.push(html(r#"<div class="wide">"#)),
            Event::End(TagEnd::Table) => self.events.push(std::mem::replace(&mut event, html("</div>"))),
            Event::DisplayMath(tex) => event = html(math::display(tex)?),
            Event::InlineMath(tex) => {
                let mut pieces = math::inline(tex, self.names > 0)?;
                event = html(pieces.pop().unwrap_or_default());
                self.events.extend(pieces.into_iter().map(|piece| html(piece + "<wbr>")));
                self.after_math = true;
            }
            // Browsers would break the line between a formula and its comma.
            Event::Text(text) if after_math && !text.starts_with(char::is_whitespace) => {
                let (close, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
                self.events.insert(self.events.len() - 1, html(r#"<span class="unbroken">"#));
                self.events.extend([Event::Text(close.to_owned().into()), html("</span>")]);
                event = Event::Text(rest.to_owned().into());
            }
            _ => {}
        }
        self.events.push(event);
        outcome
    }

    /// The title is the only heading of the first level.
    fn level(&self, written: HeadingLevel) -> HeadingLevel {
        if self.has_title { written.max(HeadingLevel::H2) } else { HeadingLevel::H1 }
    }
}

fn html(text: impl Into<String>) -> Event<'static> {
    Event::Html(text.into().into())
}
