//! A derivation for Typst. It brings its own `rule`, so no package is fetched.

use super::tokens::{Token, quoted, tokens};
use crate::view::Fragment;
use crate::view::figure::{Derivation, Tree};

pub fn write(derivation: &Derivation) -> String {
    let mut out = String::from(include_str!("rules.typ"));
    out += "\n#align(center, context derivation(\n";
    rule(&derivation.tree, 1, &mut out);
    out += "))\n";
    if !derivation.legend.is_empty() {
        out += "\n#align(center, grid(align: left, row-gutter: 0.8em,\n";
        out.extend(derivation.legend.iter().map(|line| format!("  {},\n", math(line))));
        out += "))\n";
    }
    out
}

fn rule(tree: &Tree, depth: usize, out: &mut String) {
    let indent = "  ".repeat(depth);
    let name = if tree.node.badge.is_empty() { "none".into() } else { quoted(&tree.node.badge) };
    *out += &format!("{indent}rule({name}, {}", math(&tree.node.lines[0]));
    if !tree.children.is_empty() {
        *out += ",\n";
        tree.children.iter().for_each(|premise| rule(premise, depth + 1, out));
        *out += &indent;
    }
    *out += "),\n";
}

pub fn math(line: &[Fragment]) -> String {
    let mut out = String::new();
    for token in tokens(line) {
        // Typst keeps a space beside text, and there should be none at a bracket or before a stop.
        let is_tight = matches!(token, Token::Subscript(_) | Token::Symbol('(' | ')' | ',' | '′'));
        out += if is_tight || out.is_empty() || out.ends_with('(') { "" } else { " " };
        match token {
            Token::Code(code) => out += &format!("#raw({})", quoted(code)),
            Token::Text(text) => out += &quoted(text),
            Token::Subscript(digits) => out += &format!("_{digits}"),
            Token::Space => out += "med",
            Token::Symbol('′') => out.push('\''),
            Token::Symbol('(') if !out.ends_with(['"', '(']) => out += " (",
            Token::Symbol(symbol) if is_plain(symbol) => out.push(symbol),
            Token::Symbol(symbol) => out += &quoted(&symbol.to_string()),
        }
    }
    format!("${out}$")
}

/// Whether a character stands for itself in Typst's mathematics.
fn is_plain(symbol: char) -> bool {
    matches!(symbol, 'A'..='Z' | 'α'..='ω' | '→'..='⋿') || "(),:=+*.Γ×⟦⟧…".contains(symbol)
}
