//! How the names of some equations were read, and the edits that would have them read the other way.

use crate::explain::{math, rich};
use crate::view::{Edit, Fix, NameGroup, NameView, Offsets};
use typewalk_syntax::terms::{Equations, Name};
use typewalk_syntax::tree::Span;

const MOST_NAMES: usize = 40;

pub fn groups(source: &str, offsets: &Offsets, read: &Equations) -> Vec<NameGroup> {
    let title = |name: &Name| match name.arguments {
        0 if name.is_variable => "Variables",
        0 => "Constants",
        _ => "Constructors",
    };
    let view = |name: &Name| NameView {
        name: name.written.clone(),
        switch: name.can_switch.then(|| switch(source, offsets, read, name)),
    };
    let groups = ["Variables", "Constants", "Constructors"].into_iter().map(|wanted| {
        let mut all = read.names.iter().filter(|name| title(name) == wanted);
        let mut names: Vec<_> = all.by_ref().take(MOST_NAMES).map(view).collect();
        names.extend(all.next().map(|_| NameView { name: "…".into(), switch: None }));
        NameGroup { title: wanted.into(), names }
    });
    groups.filter(|group| !group.names.is_empty()).collect()
}

/// The choice is written into the text, so that a link or a lesson keeps it.
fn switch(source: &str, offsets: &Offsets, read: &Equations, chosen: &Name) -> Fix {
    let edit = |span, text| Edit { range: offsets.range(span), text };
    let with_its_line =
        |span: &Span| Span { start: source[..span.start as usize].trim_end().len() as u32, ..*span };
    let mut edits: Vec<_> =
        read.declarations.iter().map(|span| edit(with_its_line(span), String::new())).collect();
    let line = |(word, are_variables): (&str, bool)| {
        let declared = read.names.iter().filter(|&name| {
            let is_chosen = name == chosen;
            name.is_switched != is_chosen && (name.is_variable != is_chosen) == are_variables
        });
        let names: Vec<_> = declared.map(|name| name.text.as_str()).collect();
        if names.is_empty() { String::new() } else { format!("\n{word}: {}", names.join(", ")) }
    };
    let end = source.trim_end().len() as u32;
    edits
        .push(edit(Span { start: end, end }, [("variables", true), ("constants", false)].map(line).concat()));
    let role = if chosen.is_variable { " as a constant" } else { " as a variable" };
    Fix { label: rich!["Read ", math(&chosen.text), role], edits, options: Vec::new() }
}
