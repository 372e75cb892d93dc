//! A sheet for pdflatex.

use super::runs::{self, HANDWRITING, Run, runs};
use super::{Heading, Markup};
use pulldown_cmark::{Event, HeadingLevel, Tag, TagEnd};
use typewalk_core::export::markup::{latex_math, latex_text};
use typewalk_core::view::Fragment;
use typewalk_lessons::handout::Handout;
use typewalk_tutor::paper::{Cell, Line};
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// The commands for accents, and for characters that are no letter with an accent.
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \u{30A}r \u{30B}H \
                       \u{30C}v \u{323}d \u{326}textcommabelow \u{327}c \u{328}k";
const CHARACTERS: &str = "łl ŁL đdj ĐDJ ðdh ÐDH þth ÞTH œoe ŒOE ıi “textquotedblleft ”textquotedblright \
                          ‘textquoteleft –textendash —textemdash §S ¶P «guillemotleft »guillemotright \
                          °textdegree £pounds ©copyright •textbullet ¬textlnot";
/// Those of mathematics that the exports have no use for.
const SIGNS: &str = "≥geq ←leftarrow ↔leftrightarrow ⇔Leftrightarrow ≡equiv ∉notin ∪cup ∩cap ⊆subseteq ⊇supseteq \
                     ⊑sqsubseteq ⊩Vdash ≈approx ∞infty ΔDelta ΣSigma ΠPi ΘTheta ΦPhi ΩOmega ✓checkmark √surd";
/// These make a display by themselves.
const DISPLAYS: [&str; 4] = ["align", "equation", "gather", "multline"];

pub struct Latex;

impl Markup for Latex {
    fn extension(&self) -> &'static str {
        "tex"
    }

    fn text(&self, handout: &Handout) -> Vec<String> {
        let mut state = State::default();
        runs::text(handout, &mut |event| state.markdown(event), |it| {
            format!("\\begin{{example}}\n{}\\end{{example}}\n", lines(it))
        })
    }

    fn exercise(&self, Heading { title, points }: &Heading, all: &[Line], is_whole: bool) -> String {
        let opening = if is_whole { "\\keepwhole\n" } else { "" };
        format!(
            "\n{opening}\\begin{{exercise}}{{{}}}{{{points}}}\n{}\\end{{exercise}}\n\n",
            text(title, false),
            lines(all)
        )
    }

    fn copy(&self, owner: &str, remark: &str, body: &str) -> String {
        match (owner, remark) {
            ("", "") => format!("\\unnamed\n{body}"),
            _ => format!("\\owner{{{}}}{{{remark}}}\n{body}", text(owner, false)),
        }
    }

    fn document(&self, _: &str, copies: &str) -> String {
        format!("{}\\begin{{document}}\n{copies}\\end{{document}}\n", include_str!("sheet.tex"))
    }
}

fn lines(lines: &[Line]) -> String {
    let written = lines.iter().map(|line| match line {
        Line::Heading(heading) => format!("\\subheading{{{}}}", text(heading, false)),
        Line::Code(source) => code(source),
        Line::Room { label, lines } => {
            format!("\\room{{{}}}{{{}mm}}", text(label, false), lines * HANDWRITING)
        }
        Line::Row(cells) => {
            let is_chip = |it: &Cell| cells.len() > 1 && matches!(it, Cell::Tick { .. });
            let unbroken = |it| if is_chip(it) { format!("\\mbox{{{}}}", cell(it)) } else { cell(it) };
            let cells: Vec<_> = cells.iter().map(unbroken).collect();
            format!("\\{}{{{}}}", if line.has_gap() { "gaprow" } else { "row" }, cells.join("\\cell "))
        }
    });
    written.map(|line| line + "\n").collect()
}

fn cell(cell: &Cell) -> String {
    match cell {
        Cell::Text(line) => rich(line),
        Cell::Label(label) => format!("\\textbf{{{}}}", text(label, false)),
        Cell::Indent(spaces) => format!("\\indented{{{spaces}}}"),
        Cell::Gap => "\\gap ".into(),
        Cell::ShortGap => "\\shortgap ".into(),
        Cell::Tick { is_box: true, label } => format!("\\tickbox {}", rich(label)),
        Cell::Tick { label, .. } => format!("\\tickcircle {}", rich(label)),
    }
}

fn code(source: &str) -> String {
    let line = |line: &str| format!("\\codeline{{{}}}\n", text(&line.replace('\t', "    "), true));
    format!("\\begin{{code}}\n{}\\end{{code}}", source.lines().map(line).collect::<String>())
}

fn rich(line: &[Fragment]) -> String {
    let run = |run| match run {
        Run::Prose(prose) => text(prose, false),
        Run::Code(code) => format!("\\texttt{{{}}}", text(code, true)),
        Run::Math(math) => format!("${}$", latex_math(math)),
    };
    runs(line).into_iter().map(run).collect()
}

/// What the exports write, and the letters of people's names.
fn text(text: &str, is_typewriter: bool) -> String {
    let (mut out, mut plain) = (String::new(), String::new());
    for character in text.chars().map(|c| if c.is_whitespace() { ' ' } else { c }) {
        match command(character, is_typewriter) {
            Some(command) => out += &(latex_text(&std::mem::take(&mut plain), is_typewriter) + &command),
            None => plain.push(character),
        }
    }
    out + &latex_text(&plain, is_typewriter)
}

fn command(character: char, is_typewriter: bool) -> Option<String> {
    let find = |table: &'static str, wanted: char| {
        table.split(' ').find_map(move |entry| entry.strip_prefix(wanted))
    };
    match character {
        '\'' if is_typewriter => return Some("\\textquotesingle{}".into()),
        // After `\item` or `\\` it would start an argument.
        '[' if !is_typewriter => return Some("{[}".into()),
        '\0'..='\x7F' => return None,
        'ⁿ' => return Some("\\textsuperscript{n}".into()),
        '⁻' => return Some("\\textsuperscript{$-$}".into()),
        '₀'..='₉' => return Some(format!("\\textsubscript{{{}}}", character as u32 - '₀' as u32)),
        _ => {}
    }
    let known = find(CHARACTERS, character).map(|name| format!("\\{name}{{}}"));
    known.or(find(SIGNS, character).map(|name| format!("$\\{name}$"))).or_else(|| {
        let mut parts = Vec::new();
        decompose_canonical(character, |part| parts.push(part));
        let (&base, accents) = parts.split_first().filter(|(base, _)| base.is_ascii_alphabetic())?;
        // An accent that TeX lacks, such as the horn, is left off.
        let accents = accents.iter().filter(|&&it| is_combining_mark(it)).filter_map(|&it| find(ACCENTS, it));
        Some(accents.fold(base.to_string(), |letter, accent| format!("\\{accent}{{{letter}}}")))
    })
}

/// The author's own TeX, in which any other alphabet is set as text.
fn formula(tex: &str) -> String {
    let character = |c: char| {
        if c.is_ascii() { c.into() } else { format!("{{\\text{{{}}}}}", text(&c.to_string(), false)) }
    };
    tex.trim().chars().map(character).collect()
}

#[derive(Default)]
struct State {
    has_title: bool,
    /// The text of the block of code that is open.
    code: Option<String>,
    is_first_cell: bool,
    /// The address of the link that is open, if it is worth printing.
    address: Option<String>,
}

impl State {
    fn markdown(&mut self, event: &Event) -> String {
        match event {
            Event::Text(words) | Event::InlineHtml(words) | Event::Html(words) => {
                self.address.take_if(|address| **address == **words);
                match &mut self.code {
                    Some(code) => *code += words,
                    None => return text(words, false),
                }
                String::new()
            }
            Event::Code(code) => format!("\\texttt{{{}}}", text(code, true)),
            Event::InlineMath(tex) => format!("${}$", formula(tex)),
            Event::DisplayMath(tex) => {
                let name = tex.trim().strip_prefix("\\begin{").and_then(|rest| rest.split(['}', '*']).next());
                let is_display = name.is_some_and(|name| DISPLAYS.contains(&name));
                if is_display { formula(tex) } else { format!("\\display{{{}\n}}", formula(tex)) }
            }
            Event::SoftBreak => "\n".into(),
            Event::HardBreak => "\\mbox{}\\newline\n".into(),
            Event::Rule => "\\par\\noindent\\hrulefill\\par\n".into(),
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            _ => String::new(),
        }
    }

    fn start(&mut self, tag: &Tag) -> String {
        match tag {
            Tag::Heading { .. } if !std::mem::replace(&mut self.has_title, true) => "\\section*{",
            Tag::Heading { level: HeadingLevel::H1 | HeadingLevel::H2, .. } => "\\subsection*{",
            Tag::Heading { .. } => "\\subsubsection*{",
            Tag::BlockQuote(_) => "\\begin{quote}\n",
            Tag::List(None) => "\\begin{itemize}\n",
            Tag::List(Some(first)) => return format!("\\begin{{numbered}}{{{first}}}\n"),
            Tag::Item => "\\item ",
            Tag::Emphasis => "{\\em ",
            Tag::Strong => "{\\bfseries ",
            Tag::Table(columns) => return format!("\\begin{{columns}}{{{}}}\n", columns.len()),
            Tag::TableHead | Tag::TableRow => {
                self.is_first_cell = true;
                "\\relax "
            }
            Tag::TableCell if !std::mem::take(&mut self.is_first_cell) => " & ",
            Tag::CodeBlock(_) => {
                self.code = Some(String::new());
                ""
            }
            Tag::Link { dest_url, .. } => {
                self.address = dest_url.starts_with("http").then(|| dest_url.to_string());
                ""
            }
            // Its description follows, as a caption.
            Tag::Image { dest_url, .. } => {
                let path = runs::picture(dest_url, &["png", "jpg", "jpeg", "pdf"]);
                return path
                    .map(|path| format!("\\figurefile{{\\detokenize{{{path}}}}}"))
                    .unwrap_or_default();
            }
            _ => "",
        }
        .into()
    }

    fn end(&mut self, tag: &TagEnd) -> String {
        match tag {
            TagEnd::Paragraph => "\n\n",
            TagEnd::Heading(_) => "}\n",
            TagEnd::Emphasis | TagEnd::Strong => "}",
            TagEnd::BlockQuote(_) => "\\end{quote}\n",
            TagEnd::List(false) => "\\end{itemize}\n",
            TagEnd::List(true) => "\\end{numbered}\n",
            TagEnd::Item => "\n",
            TagEnd::TableHead => " \\tabularnewline\\hline\n",
            TagEnd::TableRow => " \\tabularnewline\n",
            TagEnd::Table => "\\end{columns}\n",
            TagEnd::CodeBlock => return code(&self.code.take().unwrap_or_default()) + "\n",
            TagEnd::Link => {
                let address =
                    self.address.take().map(|address| format!(" (\\texttt{{{}}})", text(&address, true)));
                return address.unwrap_or_default();
            }
            _ => "",
        }
        .into()
    }
}
