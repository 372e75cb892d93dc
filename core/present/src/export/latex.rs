//! A derivation for bussproofs, ebproof or mathpartir, as a document that pdflatex sets on a page of its size.

use super::ExportFormat;
use super::tokens::{Token, greek, tokens};
use crate::view::Fragment;
use crate::view::figure::{Derivation, Tree};

/// bussproofs has a command for each number of premises up to five.
const INFERENCES: [&str; 5] = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub fn write(derivation: &Derivation, format: ExportFormat) -> String {
    let mut body = String::new();
    let (package, before, after) = match format {
        ExportFormat::Bussproofs => {
            let mut boxes = Vec::new();
            bussproofs(&derivation.tree, 1, &mut body, &mut boxes);
            body = boxes.concat() + &body;
            ("bussproofs", "", "\\DisplayProof\n")
        }
        ExportFormat::Ebproof => {
            ebproof(&derivation.tree, 1, &mut body);
            ("ebproof", "\\begin{prooftree}\n", "\\end{prooftree}\n")
        }
        _ => {
            mathpartir(&derivation.tree, 1, &mut body);
            ("mathpartir", "{\\hsize=.99\\maxdimen \\linewidth=\\hsize $\n", "$}\n")
        }
    };
    let legend: Vec<_> = derivation.legend.iter().map(|line| format!("  ${}$", math(line))).collect();
    let legend = match legend.is_empty() {
        true => String::new(),
        false => {
            format!("\\\\ \\\\\n\\begin{{tabular}}{{l}}\n{}\n\\end{{tabular}}\n", legend.join(" \\\\\n"))
        }
    };
    format!(
        "\\documentclass{{article}}\n\\usepackage{{{package}}}\n\\begin{{document}}\n\\setbox0=\\hbox{{%\n\
         % The figure begins. It needs only the package above.\n\
         \\begin{{tabular}}{{c}}\n{before}{body}{after}{legend}\\end{{tabular}}%\n\
         % The figure ends. The rest fits the page to it.\n}}\n\
         \\pdfpagewidth=\\dimexpr\\wd0+20pt\\relax \\pdfpageheight=\\dimexpr\\ht0+\\dp0+20pt\\relax\n\
         \\hoffset=\\dimexpr10pt-1in\\relax \\voffset=\\hoffset \\shipout\\box0\n\\end{{document}}\n"
    )
}

fn line(out: &mut String, depth: usize, text: &str) {
    out.extend(["  ".repeat(depth).as_str(), text, "\n"]);
}

fn parts(tree: &Tree) -> (String, Option<String>) {
    let rule = Some(&tree.node.badge).filter(|rule| !rule.is_empty());
    (math(&tree.node.lines[0]), rule.map(|rule| format!("\\textnormal{{\\small {}}}", escaped(rule, false))))
}

fn bussproofs(tree: &Tree, depth: usize, out: &mut String, boxes: &mut Vec<String>) {
    let (conclusion, rule) = parts(tree);
    match (tree.children.len(), &rule) {
        (0, None) => return line(out, depth, &format!("\\AxiomC{{${conclusion}$}}")),
        (0, Some(_)) => line(out, depth + 1, "\\AxiomC{}"),
        (1..=5, _) => tree.children.iter().for_each(|premise| bussproofs(premise, depth + 1, out, boxes)),
        // More are set beforehand as proofs of their own, side by side in a box that serves as one premise.
        _ => {
            let proofs = tree.children.iter().map(|premise| {
                let mut proof = String::new();
                bussproofs(premise, 1, &mut proof, boxes);
                proof + "  \\bottomAlignProof\\DisplayProof"
            });
            let proofs = proofs.collect::<Vec<_>>().join("\\quad\n");
            let name = format!("\\premises{}", "I".repeat(boxes.len() + 1));
            boxes.push(format!("\\newbox{name} \\setbox{name}=\\hbox{{%\n{proofs}}}%\n"));
            line(out, depth + 1, &format!("\\AxiomC{{\\box{name}}}"));
        }
    }
    let inference = INFERENCES.get(tree.children.len().max(1) - 1).unwrap_or(&INFERENCES[0]);
    let label = rule.map_or("\\noLine".into(), |rule| format!("\\RightLabel{{{rule}}}"));
    line(out, depth, &format!("{label}\\{inference}InfC{{${conclusion}$}}"));
}

fn ebproof(tree: &Tree, depth: usize, out: &mut String) {
    tree.children.iter().for_each(|premise| ebproof(premise, depth + 1, out));
    let (conclusion, rule) = parts(tree);
    let command = match (tree.children.len(), rule) {
        (0, None) => "\\hypo".into(),
        (count, None) => format!("\\infer[no rule]{{{count}}}"),
        (count, Some(rule)) => format!("\\infer{{{count}}}[{{{rule}}}]"),
    };
    line(out, depth, &format!("{command}{{{conclusion}}}"));
}

fn mathpartir(tree: &Tree, depth: usize, out: &mut String) {
    let (conclusion, rule) = parts(tree);
    let command = match (tree.children.len(), rule) {
        (0, None) => return line(out, depth, &format!("{{{conclusion}}}")),
        (_, None) => "\\inferrule*[fraction={~~~}]".into(),
        (_, Some(rule)) => format!("\\inferrule*[right={{{rule}}}]"),
    };
    if tree.children.is_empty() {
        return line(out, depth, &format!("{command}{{ }}{{{conclusion}}}"));
    }
    line(out, depth, &format!("{command}{{"));
    for (index, premise) in tree.children.iter().enumerate() {
        if index > 0 {
            line(out, depth + 1, "\\\\");
        }
        mathpartir(premise, depth + 1, out);
    }
    line(out, depth, &format!("}}{{{conclusion}}}"));
}

pub fn math(line: &[Fragment]) -> String {
    let piece = |token| match token {
        Token::Code(code) => format!("\\texttt{{{}}}", escaped(code, true)),
        Token::Text(text) => format!("\\textrm{{{}}}", escaped(text, false)),
        Token::Subscript(digits) => format!("_{{{digits}}}"),
        Token::Space => "\\;".into(),
        Token::Symbol(symbol @ (':' | '=' | '+' | '*')) => format!(" {symbol} "),
        Token::Symbol(',') => ", ".into(),
        Token::Symbol(symbol @ ('(' | ')' | '.' | '/' | '<' | '>' | 'A'..='Z')) => symbol.into(),
        Token::Symbol(symbol) => {
            command(symbol).unwrap_or_else(|| format!("\\textrm{{{}}}", escaped(&symbol.to_string(), false)))
        }
    };
    let text = tokens(line).into_iter().map(piece).collect::<String>().replace("  ", " ");
    // TeX sets no space after an operator that has nothing before it.
    if text.starts_with("\\wedge") { format!("{{}}{text}") } else { text }
}

/// A sign of mathematics, by the commands of LaTeX itself.
fn command(symbol: char) -> Option<String> {
    const SIGNS: &str = "→to ×times ∀forall ∃exists ⊢vdash ⊣dashv ∘circ ≠neq ⇒Rightarrow ⇐Leftarrow ↦mapsto …ldots ⋯cdots ⋮vdots ∅emptyset \
                         ≤leq ⪯preceq ∧wedge ∨vee ⊤top ⊥bot ∈in ·cdot ⟨langle ⟩rangle";
    let name = match symbol {
        '⟦' => return Some("[\\![".into()),
        '⟧' => return Some("]\\!]".into()),
        '′' => return Some("{}'".into()),
        _ => greek(symbol).or_else(|| SIGNS.split(' ').find_map(|sign| sign.strip_prefix(symbol)))?,
    };
    Some(format!("\\{name} "))
}

/// Text for any font encoding. Only the typewriter font is sure to have all of ASCII.
pub fn escaped(text: &str, is_typewriter: bool) -> String {
    let mut out = String::new();
    let mut previous = '\0';
    for character in text.chars() {
        let by_number = |number: u32| match is_typewriter {
            true => format!("\\symbol{{{number}}}"),
            false => format!("\\texttt{{\\symbol{{{number}}}}}"),
        };
        match character {
            '#' | '%' | '&' => out.extend(['\\', character]),
            '_' if !is_typewriter => out += "\\_",
            '\\' | '{' | '}' | '$' | '^' | '~' | '_' | '"' | '`' => out += &by_number(character as u32),
            '<' | '>' | '|' if !is_typewriter => out += &by_number(character as u32),
            ' ' if previous == ' ' => out += "\\ ",
            // Some pairs of signs would be set as one.
            '-' | '<' | '>' | ',' | '\'' if previous == character => out.extend(['{', '}', character]),
            ' '..='~' => out.push(character),
            'À'..='ÿ' if !"ÐðÞþ×÷".contains(character) => out.push(character),
            '’' => out.push('\''),
            '…' if is_typewriter => out += "$\\ldots$",
            _ if SUPERSCRIPTS.contains(character) => {
                let digit = SUPERSCRIPTS.chars().take_while(|&other| other != character).count();
                out += &format!("\\textsuperscript{{{digit}}}");
            }
            _ => match command(character) {
                Some(sign) => out += &format!("${}$", sign.trim_end()),
                None => out += &format!("\\texttt{{<U+{:04X}>}}", character as u32),
            },
        }
        previous = character;
    }
    out
}
