//! Slides as one Beamer frame, with an overlay for each step. TikZ draws the figures, a point to a pixel.

use super::latex::{escaped, math};
use super::slides::{Slide, Slides};
use super::svg::{self, Look};
use crate::view::figure::{Area, BADGE_PERCENT, FigureNode, LINE, NodeRole, Ruler, Stroke};
use crate::view::{Fragment, Style};

/// In millimetres: the room under the title of a slide of 16:9, and a line of the sentence.
const ROOM: (f64, f64) = (148.0, 76.0);
const SENTENCE_LINE: f64 = 3.4;
/// A line of the sentence has room for at least so many characters.
const SENTENCE_COLUMNS: usize = 95;
/// A small figure is enlarged no further than this, in millimetres to a pixel.
const LARGEST_SCALE: f64 = 0.3;

const OPENING: &str = r"\documentclass[aspectratio=169]{beamer}
\usefonttheme{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamerfont{frametitle}{size=\large}
\setbeamersize{text margin left=5mm,text margin right=5mm}
% The frame needs the lines from here on.
\usepackage{tikz}
\usetikzlibrary{svg.path}
% Sets #2 no wider than #1, since the layout was made for other fonts.
\newsavebox\typewalkbox
\newcommand\typewalkfit[2]{\sbox\typewalkbox{#2}%
  \ifdim\wd\typewalkbox>#1 \resizebox{#1}{\height}{\usebox\typewalkbox}\else\usebox\typewalkbox\fi}
\begin{document}
\begin{frame}[t]
\frenchspacing
";

pub fn write(slides: &Slides) -> String {
    let overlays = |text: &dyn Fn(&Slide) -> String| -> String {
        slides
            .slides
            .iter()
            .zip(1..)
            .map(|(slide, nth)| format!("\\only<{nth}>{{{}}}%\n", text(slide)))
            .collect()
    };
    let (width, height) = (slides.width, slides.height);
    let length = |slide: &Slide| slide.narration.iter().map(|it| it.text.chars().count()).sum::<usize>();
    let lines = slides.slides.iter().map(length).max().unwrap_or(0).div_ceil(SENTENCE_COLUMNS).min(12);
    let sentence = (lines as f64 * SENTENCE_LINE) as i32 + 3;
    let left = ROOM.1 - f64::from(sentence);
    let scale = (ROOM.0 / f64::from(width)).min(left / f64::from(height)).min(LARGEST_SCALE);
    // TeX sets a type closer than the page's typewriter font does, which leaves a list room for larger letters.
    let is_list =
        slides.slides.iter().flat_map(|slide| &slide.figure.nodes).all(|it| it.role == NodeRole::Remark);
    let size = if is_list && slides.ruler.is_typewriter(Style::Math) { "17.28" } else { "14.4" };
    let alignment = if is_list { "raggedright" } else { "centering" };
    let titles = overlays(&|slide| format!("{}. {}", slide.step, escaped(&slide.title, false)));
    let narrations = overlays(&|slide| prose(&slide.narration));
    let figures = overlays(&|slide| picture(slide, slides.ruler));
    format!(
        "{OPENING}\\frametitle{{\\strut%\n{titles}}}\n\
         \\parbox[t][{sentence}mm][t]{{\\textwidth}}{{\\scriptsize\\raggedright\\strut%\n{narrations}}}\\par\n\
         \\{alignment}\\resizebox{{{}mm}}{{!}}{{\\fontsize{{{size}}}{{20}}\\selectfont%\n\
         \\begin{{tikzpicture}}[x=1pt,y=1pt,yscale=-1,inner sep=0pt]\n\
         \\useasboundingbox (0,0) rectangle ({width},{height});\n{figures}\
         \\end{{tikzpicture}}}}\n\\end{{frame}}\n\\end{{document}}\n",
        ((scale * f64::from(width)) as i32).max(1)
    )
}

/// Text that may break across lines, with its mathematics between dollars.
fn prose(line: &[Fragment]) -> String {
    let is_prose = |fragment: &Fragment| fragment.style == Style::Prose;
    let run = |run: &[Fragment]| match is_prose(&run[0]) {
        true => run.iter().map(|fragment| escaped(&fragment.text, false)).collect(),
        false => format!("${}$", math(run)),
    };
    line.chunk_by(|one, other| is_prose(one) == is_prose(other)).map(run).collect()
}

fn picture(Slide { figure, corner: (x, y), .. }: &Slide, ruler: Ruler) -> String {
    let strokes: String = figure.strokes.iter().map(stroke).collect();
    let nodes: String = figure.nodes.iter().map(|each| node(each, ruler)).collect();
    format!("\\begin{{scope}}[shift={{({x},{y})}}]\n{strokes}{nodes}\\end{{scope}}")
}

/// `#rrggbb` or `#fff`, as an expression of xcolor.
fn colour(css: &str) -> String {
    let part = |at: usize| css.get(at..at + 2).and_then(|hex| u8::from_str_radix(hex, 16).ok());
    match [1, 3, 5].map(part) {
        [Some(red), Some(green), Some(blue)] => format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}"),
        _ if css == "none" => css.into(),
        _ => "white".into(),
    }
}

fn stroke(stroke: &Stroke) -> String {
    let filled = |path: &str, fill| format!("\\path[fill={}] svg {{{path}}};\n", colour(fill));
    match svg::look(stroke) {
        Look::Hidden => String::new(),
        Look::Filled(fill) => filled(&stroke.path, fill),
        Look::Line { ink, width, is_dashed } => {
            let dashes = if is_dashed { ",dash pattern=on 5pt off 3pt" } else { "" };
            let head = if stroke.head.is_empty() { String::new() } else { filled(&stroke.head, ink) };
            format!(
                "\\path[draw={},line width={width}pt{dashes}] svg {{{}}};\n{head}",
                colour(ink),
                stroke.path
            )
        }
    }
}

fn node(node: &FigureNode, ruler: Ruler) -> String {
    let Area { x, y, width, height } = node.area;
    let (radius, fill, edge) = svg::frame(node, true);
    let is_row = node.range.is_none() && node.role == NodeRole::Remark;
    // TeX sets a row shorter than its box, so it is lit as far as its own text goes.
    let lit = match fill {
        "none" => String::new(),
        _ if is_row => format!(
            ",inner xsep=4pt,text height=15pt,text depth=5pt,rounded corners=3pt,fill={},xshift=-4pt",
            colour(fill)
        ),
        _ => String::new(),
    };
    let mut out = match (fill, edge) {
        _ if is_row => String::new(),
        ("none", "none") => String::new(),
        _ => format!(
            "\\path[fill={},draw={},rounded corners={radius}pt] ({x},{y}) rectangle +({width},{height});\n",
            colour(fill),
            colour(edge)
        ),
    };
    let top = y + (height - node.lines.len() as i32 * LINE) / 2;
    for (row, line) in (0..).zip(&node.lines) {
        let (length, baseline) = (ruler.width(line), top + row * LINE + 16);
        // The rows of a list line up on the left.
        let (anchor, x) =
            if is_row { ("base west", x + (width - length) / 2) } else { ("base", x + width / 2) };
        out += &format!(
            "\\node[anchor={anchor}{lit}] at ({x},{baseline}) {{\\typewalkfit{{{}pt}}{{${}$}}}};\n",
            length.max(1),
            math(line)
        );
    }
    if !node.badge.is_empty() {
        let (Area { x, y, .. }, badge) = (node.badge_area, escaped(&node.badge, false));
        out += &format!(
            "\\node[anchor=base west,gray,scale=0.{BADGE_PERCENT}] at ({},{}) {{{badge}}};\n",
            x + 2,
            y + 11
        );
    }
    out
}
