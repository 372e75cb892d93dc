//! What type variables are called.

use super::Ty;
use crate::Notation;
pub use crate::kernel::rich::subscript;
use rustc_hash::FxHashMap;

/// Without κ, λ, μ, σ and τ, which mean other things here, and those that look like Latin letters.
const GREEK: [char; 15] = ['α', 'β', 'γ', 'δ', 'ε', 'ζ', 'η', 'θ', 'ξ', 'π', 'ρ', 'φ', 'χ', 'ψ', 'ω'];

fn lettered(letters: &[char], index: u32) -> String {
    let (round, letter) = (index / letters.len() as u32, letters[index as usize % letters.len()]);
    if round == 0 { letter.into() } else { format!("{letter}{}", subscript(round)) }
}

fn ocaml_name(index: u32) -> String {
    let (round, letter) = (index / 26, char::from(b'a' + (index % 26) as u8));
    if round == 0 { String::from_iter(['\'', letter]) } else { format!("'{letter}{round}") }
}

/// Without `f`, `m` and `t`, which are kept for constructors and unknowns.
fn haskell_name(index: u32) -> String {
    let (round, letter) = (index / 12, char::from(b"abcdepqrsuvw"[index as usize % 12]));
    if round == 0 { letter.into() } else { format!("{letter}{round}") }
}

/// The name of an unknown while it is being solved.
pub fn variable_name(notation: Notation, index: u32) -> String {
    match notation {
        Notation::Ocaml | Notation::Sml => format!("'t{}", index + 1),
        Notation::Haskell => format!("t{}", index + 1),
        _ => lettered(&GREEK, index),
    }
}

/// The name of a quantified variable in a scheme that comes from outside the definition in hand.
pub fn bound_name(notation: Notation, index: u32) -> String {
    match notation {
        Notation::Ocaml | Notation::Sml => ocaml_name(index),
        Notation::Haskell => haskell_name(index),
        _ => lettered(&['X', 'Y', 'Z', 'U', 'V', 'W'], index),
    }
}

/// `'a` or `α`, and so on.
pub fn answer_name(notation: Notation, index: u32) -> String {
    match notation {
        Notation::Ocaml | Notation::Sml => ocaml_name(index),
        Notation::Haskell => haskell_name(index),
        _ => lettered(&GREEK, index),
    }
}

/// The name of an equality variable, given what it would be called as any other. OCaml has no way to show one.
pub fn equality_name(notation: Notation, name: String) -> String {
    match name.starts_with('_') || notation == Notation::Ocaml {
        true => name,
        false => format!("''{}", name.trim_start_matches('\'')),
    }
}

/// Numbers things in the order that they are first asked for.
#[derive(Default)]
pub struct Canonical(FxHashMap<Ty, u32>);

impl Canonical {
    pub fn number(&mut self, variable: Ty) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(variable).or_insert(next)
    }

    /// The name of a variable in an answer.
    pub fn name(&mut self, notation: Notation, variable: Ty) -> String {
        answer_name(notation, self.number(variable))
    }
}

/// Names the variables that outlive their definition without being quantified.
#[derive(Default)]
pub struct Weak(Canonical);

impl Weak {
    pub fn name(&mut self, notation: Notation, variable: Ty) -> String {
        match notation {
            Notation::Ocaml => format!("'_weak{}", self.0.number(variable) + 1),
            _ => format!("_{}", self.0.name(notation, variable).trim_start_matches('\'')),
        }
    }
}
