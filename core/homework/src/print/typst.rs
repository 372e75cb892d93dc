//! A sheet for Typst. All text goes in as strings, so none of it is read as markup.

use super::runs::{self, HANDWRITING, Run, runs};
use super::{Heading, Markup};
use pulldown_cmark::{Event, Tag, TagEnd};
use typewalk_core::export::markup::{typst_math, typst_string};
use typewalk_core::view::Fragment;
use typewalk_lessons::handout::{Handout, typst_formula};
use typewalk_tutor::paper::{Cell, Line};

pub struct Typst;

impl Markup for Typst {
    fn extension(&self) -> &'static str {
        "typ"
    }

    fn text(&self, handout: &Handout) -> Vec<String> {
        let mut state = State::default();
        runs::text(handout, &mut |event| state.markdown(event), |it| format!("#example[\n{}]\n", lines(it)))
    }

    fn exercise(&self, Heading { title, points }: &Heading, all: &[Line], is_whole: bool) -> String {
        let [title, points] = [title, points].map(|text| typst_string(text));
        format!("#exercise({title}, {points}, whole: {is_whole})[\n{}]\n\n", lines(all))
    }

    fn copy(&self, owner: &str, remark: &str, body: &str) -> String {
        match (owner, remark) {
            ("", "") => format!("#unnamed\n{body}"),
            _ => format!("#owner({}, {})\n{body}", typst_string(owner), typst_string(remark)),
        }
    }

    fn document(&self, title: &str, copies: &str) -> String {
        format!("#set document(title: {})\n{}\n{copies}", typst_string(title), include_str!("sheet.typ"))
    }
}

fn lines(lines: &[Line]) -> String {
    let written = lines.iter().map(|line| match line {
        Line::Heading(heading) => format!("#subheading({})", typst_string(heading)),
        Line::Code(source) => code(source),
        Line::Room { label, lines } => format!("#room({}, {}mm)", typst_string(label), lines * HANDWRITING),
        Line::Row(cells) => {
            let is_chip = |it: &Cell| cells.len() > 1 && matches!(it, Cell::Tick { .. });
            let unbroken = |it| if is_chip(it) { format!("box({})", cell(it)) } else { cell(it) };
            let cells: Vec<_> = cells.iter().map(unbroken).collect();
            format!("#{}({})", if line.has_gap() { "gap-row" } else { "row" }, cells.join(", "))
        }
    });
    written.map(|line| line + "\n").collect()
}

fn cell(cell: &Cell) -> String {
    match cell {
        Cell::Text(line) => format!("[{}]", rich(line)),
        Cell::Label(label) => format!("strong({})", typst_string(label)),
        Cell::Indent(spaces) => format!("indented({spaces})"),
        Cell::Gap => "gap".into(),
        Cell::ShortGap => "short-gap".into(),
        Cell::Tick { is_box, label } => format!("tick({is_box})[{}]", rich(label)),
    }
}

fn code(source: &str) -> String {
    let lines: Vec<_> = source.lines().map(|line| typst_string(&line.replace('\t', "    "))).collect();
    format!("#code({})", lines.join(", "))
}

fn rich(line: &[Fragment]) -> String {
    let run = |run| match run {
        Run::Prose(prose) => text(prose),
        Run::Code(code) => format!("#raw({})", typst_string(code)),
        Run::Math(math) => typst_math(math),
    };
    runs(line).into_iter().map(run).collect()
}

fn text(text: &str) -> String {
    format!("#{}", typst_string(text))
}

#[derive(Default)]
struct State {
    has_title: bool,
    /// The text of the block of code that is open.
    code: Option<String>,
}

impl State {
    fn markdown(&mut self, event: &Event) -> String {
        // The sheet has been checked, so each formula can be read.
        let formula = |tex: &str| typst_formula(tex).unwrap_or_else(|_| typst_string(tex));
        match event {
            Event::Text(words) | Event::InlineHtml(words) | Event::Html(words) => {
                match &mut self.code {
                    Some(code) => *code += words,
                    None => return text(words),
                }
                String::new()
            }
            Event::Code(code) => format!("#raw({})", typst_string(code)),
            Event::InlineMath(tex) => format!("${}$", formula(tex).trim()),
            Event::DisplayMath(tex) => format!("#fit($ {} $)", formula(tex)),
            Event::SoftBreak => "\n".into(),
            Event::HardBreak => "#linebreak()\n".into(),
            Event::Rule => "#line(length: 100%, stroke: 0.4pt)\n".into(),
            Event::Start(tag) => self.start(tag),
            Event::End(TagEnd::CodeBlock) => code(&self.code.take().unwrap_or_default()) + "\n",
            Event::End(TagEnd::Paragraph) => "\n\n".into(),
            Event::End(TagEnd::Heading(_) | TagEnd::BlockQuote(_)) => "]\n".into(),
            Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link) => "]".into(),
            Event::End(TagEnd::Item | TagEnd::TableCell) => "],\n".into(),
            Event::End(TagEnd::List(_) | TagEnd::Table) => ")\n".into(),
            _ => String::new(),
        }
    }

    fn start(&mut self, tag: &Tag) -> String {
        match tag {
            Tag::Heading { .. } if !std::mem::replace(&mut self.has_title, true) => "#heading[".into(),
            Tag::Heading { level, .. } => format!("#heading(level: {})[", (*level as usize).max(2)),
            Tag::BlockQuote(_) => "#quote(block: true)[".into(),
            Tag::List(None) => "#list(\n".into(),
            Tag::List(Some(first)) => format!("#enum(start: {first},\n"),
            Tag::Item | Tag::TableCell => "[".into(),
            Tag::Emphasis => "#emph[".into(),
            Tag::Strong => "#strong[".into(),
            Tag::Table(columns) => format!("#table(columns: {},\n", columns.len()),
            Tag::CodeBlock(_) => {
                self.code = Some(String::new());
                String::new()
            }
            Tag::Link { dest_url, .. } if dest_url.starts_with("http") => {
                format!("#link({})[", typst_string(dest_url))
            }
            Tag::Link { .. } => "#[".into(),
            // Its description follows, as a caption.
            Tag::Image { dest_url, .. } => {
                let path = runs::picture(dest_url, &["png", "jpg", "jpeg", "gif", "svg"]);
                path.map(|path| format!("#image({})", typst_string(&path))).unwrap_or_default()
            }
            _ => String::new(),
        }
    }
}
