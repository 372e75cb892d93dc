//! What LaTeX and Typst do alike: they set prose, code and mathematics apart, and are given a sheet's text.

use percent_encoding::percent_decode_str;
use pulldown_cmark::Event;
use typewalk_core::view::{Fragment, Style};
use typewalk_lessons::handout::{Handout, Passage};
use typewalk_tutor::paper::Line;

/// In millimetres: a line of handwriting.
pub const HANDWRITING: u32 = 8;

pub enum Run<'t> {
    Prose(&'t str),
    /// Outside mathematics, where a line may break within it.
    Code(&'t str),
    Math(&'t [Fragment]),
}

pub fn runs(line: &[Fragment]) -> Vec<Run<'_>> {
    let is_prose = |fragment: &Fragment| fragment.style == Style::Prose;
    let mut runs = Vec::new();
    for run in line.chunk_by(|one, next| !is_prose(one) && !is_prose(next)) {
        let space = |has_space: bool| has_space.then_some(Run::Prose(" "));
        match run {
            [Fragment { style: Style::Prose, text, .. }] => runs.push(Run::Prose(text)),
            [Fragment { style: Style::Code, text, .. }] => runs.push(Run::Code(text)),
            // Mathematics drops the spaces at its ends.
            _ => {
                runs.extend(space(run[0].text.starts_with(' ')));
                runs.push(Run::Math(run));
                runs.extend(space(run[run.len() - 1].text.ends_with(' ')));
            }
        }
    }
    runs
}

/// What comes before each exercise, and after the last.
pub fn text(
    handout: &Handout,
    markdown: &mut dyn FnMut(&Event) -> String,
    example: fn(&[Line]) -> String,
) -> Vec<String> {
    let between = handout.passages.split(|passage| matches!(passage, Passage::Exercise(_)));
    let mut written = |passage: &Passage| match passage {
        Passage::Markdown(event) => markdown(event),
        Passage::Example(lines) => example(lines),
        Passage::Exercise(_) => String::new(),
    };
    between.map(|passages| passages.iter().map(&mut written).collect()).collect()
}

/// The path of a picture, if it lies beside the sheet and is of one of these kinds.
pub fn picture(address: &str, extensions: &[&str]) -> Option<String> {
    let path = percent_decode_str(address).decode_utf8_lossy();
    let is_own = !path.contains([':', '\\', '%', '#', '{', '}', '^']) && !path.starts_with('/');
    let (_, extension) = path.rsplit_once('.')?;
    (is_own && extensions.contains(&&*extension.to_lowercase())).then(|| path.into_owned())
}
