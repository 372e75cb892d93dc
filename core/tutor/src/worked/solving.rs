//! The last two stages: whether the unifier is the most general one of the page's own equations, and whether the
//! type is what that makes of the page's own type.

use super::derivation::{Derivation, is_unnamed};
use super::equations::Sorted;
use super::marks::{Marks, Stage};
use super::page::{Section, Written};
use crate::types::entailment::{Entailment, Solution};
use crate::types::unifier::Equation;
use crate::types::{Matcher, Term, is_instance, is_variant};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::rich;

pub fn mark(derivation: &Derivation, sorted: &Sorted, marks: &mut Marks) {
    let stated: Vec<Equation> = sorted.stated.iter().map(|it| it.sides.clone()).collect();
    let settled = [&derivation.settled[..], &sorted.settled].concat();
    let solution = Solution::of(&[&stated[..], &derivation.settled].concat());
    let own = Solution::of(&stated);
    let solver = Solver { derivation, sorted, unifier: unifier(sorted), stated, settled, solution, own };
    // Work that follows from a slip counts only if there is a fair attempt to follow from.
    let earlier = (marks.earned(Stage::Judgements) + marks.earned(Stage::Equations)) as usize;
    let half = (Stage::Judgements.share() + Stage::Equations.share()) as usize / 2;
    let has_slip = marks.has_fault(Stage::Judgements) || marks.has_fault(Stage::Equations);
    let (right, all) = solver.mark_unifier(marks);
    marks.award(Stage::Unifier, right * earlier.min(half), all * half);
    if marks.has_fault(Stage::Equations) && !marks.has_fault(Stage::Unifier) && !solver.unifier.is_empty() {
        marks.carried.push(Stage::Unifier);
    }
    let may_carry = (has_slip || marks.has_fault(Stage::Unifier)) && earlier >= half;
    solver.mark_type(marks, may_carry);
}

/// What each variable is last said to be. Steps stand in for a unifier only where the page has none.
fn unifier<'p>(sorted: &Sorted<'p>) -> Vec<(&'p Written, Equation)> {
    let has_own = sorted.solving.iter().any(|it| it.section == Section::Unifier);
    let mut all: Vec<(&Written, Equation)> = Vec::new();
    for &written in sorted.solving.iter().filter(|it| !has_own || it.section == Section::Unifier) {
        let mut sides = written.sides.clone();
        let Some(at) = sides.iter().position(|side| side.variable().is_some()) else { continue };
        sides.swap(0, at);
        if sides[0] != sides[1] {
            all.retain(|(_, earlier)| earlier[0] != sides[0]);
            all.push((written, sides));
        }
    }
    all
}

struct Solver<'a, 'p> {
    derivation: &'a Derivation<'p>,
    sorted: &'a Sorted<'p>,
    stated: Vec<Equation>,
    /// What the `let`s have solved, which the unifier need not repeat.
    settled: Vec<Equation>,
    unifier: Vec<(&'p Written, Equation)>,
    /// Of the stated equations: with what is settled, and alone.
    solution: Solution,
    own: Solution,
}

impl Solver<'_, '_> {
    fn mappings(&self) -> Vec<Equation> {
        self.unifier.iter().map(|(_, sides)| sides).chain(&self.settled).cloned().collect()
    }

    /// How much is right, out of how much.
    fn mark_unifier(&self, marks: &mut Marks) -> (usize, usize) {
        let (page, writer) = (self.derivation.page, self.derivation.question.writer);
        let demanded: Vec<_> = self.derivation.demands.iter().map(|it| it.sides.clone()).collect();
        if self.own.is_too_large {
            marks.fault(Stage::Unifier, None, rich!["The types of these equations grow too large to mark."]);
            return (0, 1);
        }
        let fails_by_rules =
            self.derivation.question.principal.is_none() && !Solution::of(&demanded).clashes.is_empty();
        match (page.failure, self.own.clashes.is_empty()) {
            (Some(_), false) => return (1, 1),
            // The equation that is missing is the only fault.
            (Some(_), true) if fails_by_rules && !self.stated.is_empty() => return (1, 1),
            (Some(line), true) => {
                let text = match self.stated.is_empty() {
                    true => "Write the equations, to show whether they have a solution.",
                    false => {
                        "Your equations do have a solution. Solve them one at a time, and look for the slip."
                    }
                };
                marks.fault(Stage::Unifier, Some(line), rich![text]);
                return (0, 1);
            }
            (None, _) => {}
        }
        if marks.has_fault(Stage::Equations)
            && !self.unifier.is_empty()
            && self.solves_exactly(demanded.clone())
        {
            return (1, 1);
        }
        if let Some(clash) = self.own.clashes.first() {
            let line = self.unifier.last().map(|(written, _)| written.line);
            let text = match line {
                Some(_) => rich![
                    "No substitution solves your equations: they lead to ",
                    writer.equation(clash),
                    ", which cannot hold. Say that there is no unifier."
                ],
                None => rich!["Solve the equations. If one cannot hold, say that there is no unifier."],
            };
            marks.fault(Stage::Unifier, line, text);
            return (0, 1);
        }
        let slips = self.mark_steps(marks);
        let mut by_unifier = Entailment::rigid(self.mappings());
        let unsolved = self.stated.iter().find(|equation| !by_unifier.admits(equation));
        let mut by_lets = Entailment::new(self.settled.clone(), &is_unnamed);
        let is_missing = self.stated.is_empty() && !demanded.iter().all(|it| by_lets.admits(it));
        if is_missing && slips.is_empty() || unsolved.is_some() && self.unifier.is_empty() && slips.is_empty()
        {
            marks.fault(
                Stage::Unifier,
                None,
                rich!["The unifier is still to be written, such as ", self.example(), "."],
            );
            return (0, 1);
        }
        let needed = self.solution.solved().len().saturating_sub(Solution::of(&self.settled).solved().len());
        let all = needed.max(self.unifier.len()).max(1);
        if let Some(equation) = unsolved.filter(|_| slips.is_empty()) {
            let solution = Solution::of(&self.mappings());
            let left = equation.each_ref().map(|side| solution.apply(side));
            let result = (left != *equation).then(|| rich![": it turns that into ", writer.equation(&left)]);
            let text = rich!["This unifier does not yet solve ", writer.equation(equation), result, "."];
            marks.fault(Stage::Unifier, self.unifier.last().map(|(written, _)| written.line), text);
            return (self.unifier.len().min(all - 1), all);
        }
        if slips.is_empty() { (1, 1) } else { (self.unifier.len().saturating_sub(slips.len()), all) }
    }

    /// Gives the steps that do not follow from the equations, or from an earlier such step.
    fn mark_steps(&self, marks: &mut Marks) -> Vec<Equation> {
        let (writer, mut slips) = (self.derivation.question.writer, Vec::new());
        let premises = [&self.stated[..], &self.derivation.settled].concat();
        let (mut by_equations, mut by_slips) =
            (Entailment::rigid(premises.clone()), Entailment::rigid(Vec::new()));
        for Written { line, sides, section } in self.sorted.solving.iter().copied() {
            if by_equations.admits(sides) || by_slips.admits(sides) {
                continue;
            }
            slips.push(sides.clone());
            by_slips = Entailment::rigid([&slips[..], &premises].concat());
            let step = match sides[0].variable().filter(|_| *section == Section::Unifier) {
                Some(variable) => writer.mapping(variable, &sides[1]),
                None => writer.equation(sides),
            };
            let mut both = self.solution.clone();
            both.add(sides);
            let text = match both.clashes.get(self.solution.clashes.len()) {
                Some(clash) => rich![
                    step,
                    " contradicts your equations: with them it gives ",
                    writer.equation(clash),
                    "."
                ],
                None => rich![
                    "Your equations do not force ",
                    step,
                    ". The most general unifier fixes only what they force."
                ],
            };
            marks.fault(Stage::Unifier, Some(*line), text);
        }
        slips
    }

    /// Whether the unifier is the most general one of the rules' own equations.
    fn solves_exactly(&self, demanded: Vec<Equation>) -> bool {
        let is_loose = |name: &str| !is_unnamed(name) && !self.derivation.is_taken(name);
        let mut by_unifier = Entailment::new(self.mappings(), &is_unnamed);
        let is_complete =
            Solution::of(&demanded).clashes.is_empty() && demanded.iter().all(|it| by_unifier.admits(it));
        let mut by_rules = Entailment::new(demanded, &is_loose);
        is_complete && self.unifier.iter().all(|(_, sides)| by_rules.admits(sides))
    }

    fn example(&self) -> Rich {
        let writer = self.derivation.question.writer;
        writer.mapping(&writer.respelled("a"), &Term::constant("int"))
    }

    fn mark_type(&self, marks: &mut Marks, may_carry: bool) {
        let (page, question) = (self.derivation.page, self.derivation.question);
        let (writer, whole) = (question.writer, &self.derivation.types[0]);
        let (line, is_right, is_carried, objection) = match (page.failure, &page.ty) {
            (Some(line), _) => {
                let objection = rich!["This expression does have a type."];
                (
                    Some(line),
                    question.principal.is_none(),
                    !self.own.clashes.is_empty() || !self.unifier.is_empty(),
                    objection,
                )
            }
            (None, Some((line, written))) => {
                let is_result = |solution: &Solution| is_variant(&solution.apply(whole), written);
                let by_unifier = Solution::of(&self.mappings());
                let is_carried = !self.unifier.is_empty() && is_result(&by_unifier)
                    || !self.stated.is_empty() && self.own.clashes.is_empty() && is_result(&self.solution);
                let objection = match &question.principal {
                    None => rich!["This expression has no type."],
                    Some(principal) => {
                        let expected =
                            if self.unifier.is_empty() { principal.clone() } else { by_unifier.apply(whole) };
                        let (general, instance) = if is_instance(written, &expected) {
                            (written, &expected)
                        } else {
                            (&expected, written)
                        };
                        let paths = Matcher::default().add(general, instance).err().map(|it| it.paths());
                        let is_named = !whole.variables().into_iter().any(is_unnamed);
                        rich![
                            "Apply the unifier to ",
                            if is_named { writer.ty(whole) } else { rich!["the type of the whole"] },
                            ", until no variable is left that it maps. The result is not ",
                            writer.marking(written, &paths.unwrap_or_default()),
                            "."
                        ]
                    }
                };
                (
                    Some(*line),
                    question.principal.as_ref().is_some_and(|it| is_variant(it, written)),
                    is_carried,
                    objection,
                )
            }
            (None, None) => {
                (None, false, false, rich!["The last line is still to be written: `Type:` and the type."])
            }
        };
        if is_right || is_carried && may_carry {
            marks.carried.extend((!is_right).then_some(Stage::Type));
            marks.award(Stage::Type, 1, 1);
        } else if page.failure.is_none() || !marks.has_fault(Stage::Unifier) {
            marks.fault(Stage::Type, line, objection);
        }
    }
}
