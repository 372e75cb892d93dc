//! Writes HTML. All that an author wrote goes through `escaped` or through a library that escapes it.

pub mod block;
mod contents;
pub mod form;
pub mod page;
pub mod prose;

use crate::escape::escaped;
use typewalk_core::view::{Fragment, Style};

/// A field's value, in which backticks mark code.
fn with_code(text: &str) -> String {
    let pieces: Vec<_> = text.split('`').collect();
    let written = pieces.iter().enumerate().map(|(index, piece)| match index % 2 {
        0 => escaped(piece),
        _ if index + 1 == pieces.len() => format!("`{}", escaped(piece)),
        _ => format!("<code>{}</code>", escaped(piece)),
    });
    written.collect()
}

fn rich(fragments: &[Fragment]) -> String {
    let written = fragments.iter().map(|Fragment { text, style, .. }| match style {
        Style::Code => format!("<code>{}</code>", escaped(text)),
        Style::Keyword => format!("<b>{}</b>", escaped(text)),
        Style::Prose | Style::Math => escaped(text),
    });
    written.collect()
}

/// An element around some HTML, or nothing if that is empty.
fn unless_empty(tag: &str, class: &str, html: &str) -> String {
    if html.is_empty() { String::new() } else { format!(r#"<{tag} class="{class}">{html}</{tag}>"#) }
}
