//! Random types, for the exercises that have no program.

use crate::dice::Dice;
use crate::types::Term;

pub fn variable(dice: &mut Dice, names: &[&str]) -> Term {
    Term::Variable(dice.pick(names).into())
}

/// A type with `size` constructors that have arguments.
pub fn random(dice: &mut Dice, size: usize, names: &[&str]) -> Term {
    if size == 0 {
        return if dice.one_in(3) {
            Term::constant(dice.pick(&["int", "bool"]))
        } else {
            variable(dice, names)
        };
    }
    let (head, left) = (dice.pick(&["->", "->", "*", "list"]), dice.below(size));
    match head {
        "list" => Term::apply(head, [random(dice, size - 1, names)]),
        _ => Term::apply(head, [random(dice, left, names), random(dice, size - 1 - left, names)]),
    }
}

/// Puts variables for some parts of a type. Each variable of `meanings` stands for one type throughout.
pub fn blurred(dice: &mut Dice, ty: &Term, names: &[&str], meanings: &mut Vec<Term>) -> Term {
    let Term::Apply(head, parts) = ty else { return ty.clone() };
    let parts = parts.iter().map(|part| {
        let known = meanings.iter().position(|meaning| meaning == part);
        let index = known.unwrap_or(meanings.len());
        match names.get(index).filter(|_| dice.below(5) < if known.is_some() { 3 } else { 2 }) {
            Some(&name) => {
                meanings.extend(known.is_none().then(|| part.clone()));
                Term::Variable(name.into())
            }
            None => blurred(dice, part, names, meanings),
        }
    });
    Term::apply(head, parts.collect::<Vec<_>>())
}

/// Puts another type for one leaf.
pub fn spoiled(dice: &mut Dice, ty: &Term, leaf: &Term) -> Term {
    let Term::Apply(head, parts) = ty else { return leaf.clone() };
    let (mut parts, index) = (parts.clone(), dice.below(parts.len()));
    let Some(part) = parts.get_mut(index) else { return leaf.clone() };
    *part = spoiled(dice, part, leaf);
    Term::apply(head, parts)
}
