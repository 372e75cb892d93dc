//! Types as lines of the page, with coloured variables and underlined parts.

use super::{Path, Term};
use typewalk_core::Notation;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{answer_name, joined, math, rich, written};

const GREEK: [char; 15] = ['α', 'β', 'γ', 'δ', 'ε', 'ζ', 'η', 'θ', 'ξ', 'π', 'ρ', 'φ', 'χ', 'ψ', 'ω'];

/// Gives variables the names α, β, … or 'a, 'b, …, in the order that they are met.
pub struct Names {
    notation: Notation,
    met: Vec<String>,
}

impl Names {
    pub fn new(notation: Notation) -> Names {
        Names { notation, met: Vec::new() }
    }

    pub fn of(&mut self, variable: &str) -> String {
        let index = self.met.iter().position(|met| met == variable).unwrap_or_else(|| {
            self.met.push(variable.into());
            self.met.len() - 1
        });
        if matches!(self.notation, Notation::Ocaml | Notation::Sml | Notation::Haskell) {
            return answer_name(self.notation, index as u32);
        }
        // The engine's would have a subscript, which is hard to type.
        let (letter, round) = (GREEK[index % GREEK.len()].to_string(), index / GREEK.len());
        if round == 0 { letter } else { format!("{letter}{round}") }
    }
}

#[derive(Clone, Copy)]
pub struct Writer {
    pub notation: Notation,
    /// Whether `Int` is called `Nat`, as under the preset `tapl`.
    pub has_nat: bool,
}

impl Writer {
    pub fn new(notation: Notation) -> Writer {
        Writer { notation, has_nat: false }
    }

    pub fn ty(self, term: &Term) -> Rich {
        self.marking(term, &[])
    }

    pub fn marking(self, term: &Term, marked: &[Path]) -> Rich {
        written(term, marked, self.notation, self.has_nat)
    }

    pub fn variable(self, name: &str) -> Rich {
        self.ty(&Term::Variable(name.into()))
    }

    /// `a`, `'a` and `α` are one variable, which is spelled as this notation has it.
    pub fn respelled(self, variable: &str) -> String {
        let name = variable.strip_prefix('\'').unwrap_or(variable);
        let mut letters = GREEK.into_iter().zip('a'..='z');
        let found =
            letters.find_map(|(greek, latin)| Some((greek, latin, name.strip_prefix([greek, latin])?)));
        match (found.filter(|(.., number)| number.chars().all(char::is_numeric)), self.notation) {
            (Some((_, latin, number)), Notation::Ocaml | Notation::Sml) => format!("'{latin}{number}"),
            (Some((_, latin, number)), Notation::Haskell) => format!("{latin}{number}"),
            (Some((greek, _, number)), _) => format!("{greek}{number}"),
            (None, Notation::Ocaml | Notation::Sml)
                if name.starts_with(|it: char| it.is_ascii_lowercase()) =>
            {
                format!("'{name}")
            }
            (None, _) => name.into(),
        }
    }

    pub fn equation(self, [left, right]: &[Term; 2]) -> Rich {
        rich![self.ty(left), math(" = "), self.ty(right)]
    }

    pub fn mapping(self, variable: &str, ty: &Term) -> Rich {
        rich![self.variable(variable), math(" ↦ "), self.ty(ty)]
    }

    /// `∀α β. `, or nothing.
    pub fn quantifier(self, variables: &[String]) -> Rich {
        let names = joined(variables.iter().map(|name| self.variable(name)), " ");
        if names.is_empty() { names } else { rich![math("∀"), names, math(". ")] }
    }

    /// Such as "a function".
    pub fn kind(self, term: &Term) -> Rich {
        match term {
            Term::Apply(head, arguments) if !arguments.is_empty() => match head.as_str() {
                "->" => rich!["a function"],
                "*" if arguments.len() == 2 => rich!["a pair"],
                "*" => rich![format!("a tuple of {}", arguments.len())],
                "sum" => rich!["a sum"],
                "list" => rich!["a list"],
                "∀" | "∃" | "∧" => rich!["a type with ", math(head), " at the top"],
                _ if head.starts_with('{') => rich!["a record ", math(head)],
                _ => rich!["a type made by ", math(head)],
            },
            _ => self.ty(term),
        }
    }
}
