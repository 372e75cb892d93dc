//! What follows from some equations, even from ones that have no solution.

use super::Term;
use super::unifier::{Equation, Rule, Unifier};

/// Unification that goes on past a failure. An equation that cannot hold is set aside.
#[derive(Clone, Default)]
pub struct Solution {
    unifier: Unifier,
    pub clashes: Vec<Equation>,
    pub is_too_large: bool,
}

impl Solution {
    pub fn of(equations: &[Equation]) -> Solution {
        let mut solution = Solution::default();
        equations.iter().for_each(|equation| solution.add(equation));
        solution
    }

    pub fn add(&mut self, equation: &Equation) {
        self.unifier.pending = vec![equation.each_ref().map(|side| self.apply(side))];
        while let Some(first) = self.unifier.pending.first() {
            let rule = Rule::first_for(first);
            let is_failure = matches!(rule, Rule::Clash | Rule::Occurs);
            if is_failure || self.unifier.apply(0, rule).is_err() {
                self.is_too_large |= !is_failure;
                self.clashes.push(self.unifier.pending.remove(0));
            }
        }
    }

    pub fn apply(&self, ty: &Term) -> Term {
        self.unifier.substitute(ty)
    }

    pub fn solved(&self) -> &[(String, Term)] {
        &self.unifier.solved
    }
}

pub fn is_same([left, right]: &Equation, [one, other]: &Equation) -> bool {
    left == one && right == other || left == other && right == one
}

/// Makes constants of the variables that are not flexible.
pub fn frozen(ty: &Term, is_flexible: &dyn Fn(&str) -> bool) -> Term {
    ty.substituted(&mut |name| (!is_flexible(name)).then(|| Term::constant(&format!(" {name}"))))
}

/// Takes conclusions one by one. Their flexible variables may stand for any types, the same in all of them.
pub struct Entailment<'a> {
    premises: Vec<Equation>,
    solution: Solution,
    is_flexible: &'a dyn Fn(&str) -> bool,
    chosen: Solution,
}

impl<'a> Entailment<'a> {
    pub fn new(premises: Vec<Equation>, is_flexible: &'a dyn Fn(&str) -> bool) -> Self {
        Entailment { solution: Solution::of(&premises), premises, is_flexible, chosen: Solution::default() }
    }

    pub fn rigid(premises: Vec<Equation>) -> Self {
        Entailment::new(premises, &|_| false)
    }

    pub fn assume(&mut self, premise: &Equation) {
        self.solution.add(premise);
        self.premises.push(premise.clone());
    }

    /// Contradictory premises do not imply everything: only their own clashes, and what holds apart from them.
    pub fn admits(&mut self, conclusion: &Equation) -> bool {
        if self.premises.iter().any(|premise| is_same(premise, conclusion)) {
            return true;
        }
        let is_flexible = |name: &str| {
            (self.is_flexible)(name) && self.premises.iter().flatten().all(|side| side.occurrences(name) == 0)
        };
        let solved =
            |sides: &Equation| sides.each_ref().map(|it| frozen(&self.solution.apply(it), &is_flexible));
        let mut chosen = self.chosen.clone();
        chosen.add(&solved(conclusion));
        for rest in std::mem::take(&mut chosen.clashes) {
            let clashes = self.solution.clashes.iter().map(solved);
            let mut both_ways =
                clashes.flat_map(|[left, right]| [[left.clone(), right.clone()], [right, left]]);
            let matched = both_ways.find_map(|clash| {
                let mut trial = chosen.clone();
                trial.add(&[Term::apply("=", clash), Term::apply("=", rest.clone())]);
                trial.clashes.is_empty().then_some(trial)
            });
            let Some(matched) = matched else { return false };
            chosen = matched;
        }
        self.chosen = chosen;
        true
    }
}
