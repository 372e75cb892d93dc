//! The second stage: whether the page has the equations that the rules give for its own types, and no others.
//!
//! A rule's equations may be written in any form with the same solutions. A variable that no judgement names
//! may stand for the fresh variable of a judgement that is left out.

use super::derivation::{Demand, Derivation, is_unnamed};
use super::marks::{Marks, Stage};
use super::page::{Section, Written};
use crate::types::entailment::{Entailment, frozen, is_same};
use crate::types::unifier::Equation;
use crate::types::{Term, is_variant};
use typewalk_core::view::worksheet::rich;

/// A page's equations, by what they are for.
#[derive(Default)]
pub struct Sorted<'p> {
    /// Those that it sets out to solve, right or wrong.
    pub stated: Vec<&'p Written>,
    /// Those of them that a `let` has solved.
    pub settled: Vec<Equation>,
    /// The steps of solving, and the unifier.
    pub solving: Vec<&'p Written>,
}

pub fn mark<'p>(derivation: &Derivation<'p>, marks: &mut Marks) -> Sorted<'p> {
    let (question, page) = (derivation.question, derivation.page);
    let is_loose = |name: &str| !is_unnamed(name) && !derivation.is_taken(name);
    let Found { mut missing, asked, local, mut settled } = find(derivation, &is_loose);
    let all_demands = derivation.demands.iter().map(|demand| demand.sides.clone()).collect();
    let mut by_stated = Entailment::rigid(Vec::new());
    let mut by_rules = Entailment::new(all_demands, &is_loose);
    let (mut sorted, mut wrong, mut extra) = (Sorted::default(), Vec::new(), 0);
    // Where a rule's equation is missing, one with a variable of no judgement was meant for it.
    let unmet: Vec<usize> = missing.iter().map(|demand| derivation.owner(demand.part)).collect();
    let has_stray = |written: &Written| {
        matches!(origin(derivation, written).section, Section::Judgement(index) if unmet.contains(&derivation.places[index]))
            && written.sides.iter().flat_map(Term::variables).any(is_loose)
            && derivation
                .demands
                .iter()
                .flat_map(|it| &it.sides)
                .flat_map(Term::variables)
                .all(|it| !is_unnamed(it))
    };
    for written in &page.equations {
        let is_local = local.iter().any(|it| is_same(it, &written.sides));
        let is_again = sorted.stated.iter().any(|it| is_same(&it.sides, &written.sides));
        let follows = by_stated.admits(&written.sides);
        let origin = origin(derivation, written);
        let (is_stated, is_right) = match origin.section {
            _ if matches!(written.section, Section::Steps | Section::Unifier) || is_again => (false, true),
            Section::Judgement(index) => {
                let inside = derivation
                    .demands
                    .iter()
                    .filter(|it| question.lies_in(it.part, derivation.places[index]));
                let premises =
                    derivation.settled.iter().chain(inside.map(|demand| &demand.sides)).cloned().collect();
                let is_of_part = Entailment::new(premises, &is_loose).admits(&written.sides);
                (true, is_of_part && !has_stray(written) && by_rules.admits(&written.sides))
            }
            _ if by_rules.admits(&written.sides) => (written.section == Section::Equations || !follows, true),
            _ if follows => (false, true),
            // With nothing left to state, it is a step of solving.
            section => (section == Section::Equations || !missing.is_empty() || is_local, false),
        };
        if !is_stated {
            sorted.solving.extend((!matches!(written.section, Section::Judgement(_))).then_some(written));
            continue;
        }
        sorted.stated.push(written);
        by_stated.assume(&written.sides);
        let part = if let Section::Judgement(index) = origin.section {
            Some(derivation.places[index])
        } else {
            None
        };
        if part
            .is_some_and(|part| derivation.settled_values.iter().any(|&value| question.lies_in(part, value)))
        {
            settled.push(written.sides.clone());
        }
        if !is_right {
            // A wrong equation and the right one that it stands for are one slip.
            let all = Term::apply("=", written.sides.clone());
            let shared = |demand: &Demand| {
                let is_own = Some(derivation.owner(demand.part)) == part;
                (
                    is_own,
                    all.variables()
                        .iter()
                        .filter(|it| demand.sides.iter().any(|side| side.occurrences(it) > 0))
                        .count(),
                )
            };
            let meant = (0..missing.len()).rev().max_by_key(|&at| shared(missing[at]));
            let meant = meant.filter(|&at| part.is_none() || shared(missing[at]) > (false, 0));
            extra += usize::from(meant.is_none());
            wrong.push((origin, meant.map(|at| missing.remove(at)), is_local));
        }
    }
    let faults = wrong.len() + missing.len();
    for (written, meant, is_local) in wrong {
        let equation = question.writer.equation(&written.sides);
        let text = match meant {
            Some(demand) => {
                rich![equation, " is not what the rule gives. It must say that ", demand.reason.clone(), "."]
            }
            None if is_local => {
                rich![equation, " has a variable that is used elsewhere for another type. Take a fresh one."]
            }
            None if matches!(written.section, Section::Judgement(_)) => {
                rich!["No rule of this subterm or of its parts gives ", equation, "."]
            }
            None => rich!["No rule gives ", equation, "."],
        };
        marks.fault(Stage::Equations, Some(written.line), text);
    }
    for demand in missing {
        let judgement =
            derivation.judgement_of(derivation.owner(demand.part)).map(|index| &page.judgements[index]);
        let line = judgement.filter(|it| it.has_set).map(|it| it.line);
        marks.fault(
            Stage::Equations,
            line,
            rich![
                if line.is_some() {
                    "No equation on this line says that "
                } else {
                    "An equation is missing. It must say that "
                },
                demand.reason.clone(),
                "."
            ],
        );
    }
    match asked + extra {
        // With none to write, the judgements earn this share too.
        0 => marks.award(
            Stage::Equations,
            marks.earned(Stage::Judgements) as usize,
            Stage::Judgements.share() as usize,
        ),
        all => marks.award(Stage::Equations, all.saturating_sub(faults), all),
    }
    Sorted { settled, ..sorted }
}

#[derive(Default)]
struct Found<'d> {
    missing: Vec<&'d Demand>,
    /// How many equations of the rules say something.
    asked: usize,
    /// The page's equations that follow from one judgement's rule, and those of them that a `let` solves.
    local: Vec<Equation>,
    settled: Vec<Equation>,
}

/// Looks for each judgement's own equations. An equation that mixes two rules is a step of solving.
fn find<'d>(derivation: &'d Derivation, is_loose: &dyn Fn(&str) -> bool) -> Found<'d> {
    let (question, page, mut found) = (derivation.question, derivation.page, Found::default());
    for owner in 0..question.outline.parts.len() {
        let demands: Vec<_> =
            derivation.demands.iter().filter(|it| derivation.owner(it.part) == owner).collect();
        let Some(first) = demands.first() else { continue };
        let (earlier, judgement) = (&derivation.settled[..first.settled], derivation.judgement_of(owner));
        let is_own =
            |written: &&Written| judgement.is_some_and(|it| written.section == Section::Judgement(it));
        // What is left out of this line's subterm may have been written anywhere.
        let has_set = judgement.is_some_and(|index| page.judgements[index].has_set)
            && demands.iter().all(|demand| demand.part == owner);
        let others = page
            .equations
            .iter()
            .filter(|it| !has_set && !matches!(it.section, Section::Steps | Section::Unifier));
        let premises = earlier.iter().chain(demands.iter().map(|demand| &demand.sides)).cloned().collect();
        let (mut by_rule, mut seen, mut own) = (Entailment::new(premises, is_loose), Vec::new(), Vec::new());
        for Written { sides, .. } in page.equations.iter().filter(is_own).chain(others) {
            if !seen.contains(&sides) {
                seen.push(sides);
                own.extend(by_rule.admits(sides).then(|| sides.clone()));
            }
        }
        // Without judgements to say what the variables mean, an equation must at least have the rule's shape.
        let is_anchored = (0..question.outline.parts.len()).all(|part| {
            derivation.owner(part) != owner
                || !question.needs_judgement(part)
                || derivation.places.contains(&part)
        });
        let mut shapes: Vec<&Equation> = seen;
        let mut by_page = Entailment::new([earlier, &own].concat(), &is_unnamed);
        let mut by_nothing = Entailment::new(earlier.to_vec(), &is_unnamed);
        for &demand in &demands {
            let is_met = match is_anchored {
                true => by_page.admits(&demand.sides),
                false => {
                    let alike = shapes.iter().position(|it| is_alike(it, &demand.sides, derivation));
                    alike.map(|at| shapes.remove(at)).is_some() || demand.sides[0] == demand.sides[1]
                }
            };
            found.asked += usize::from(!is_met || !by_nothing.admits(&demand.sides) || !is_anchored);
            found.missing.extend((!is_met).then_some(demand));
        }
        let mut by_let = Entailment::new(derivation.settled.clone(), is_loose);
        if demands.iter().any(|demand| derivation.settled.contains(&demand.sides)) {
            found.settled.extend(own.iter().filter(|it| by_let.admits(it)).cloned());
        }
        found.local.extend(own);
    }
    found
}

fn is_alike([left, right]: &Equation, demanded: &Equation, derivation: &Derivation) -> bool {
    let shape =
        |sides: [&Term; 2]| frozen(&Term::apply("=", sides.map(Term::clone)), &|it| !derivation.is_taken(it));
    [[left, right], [right, left]]
        .into_iter()
        .any(|sides| is_variant(&shape(sides), &shape(demanded.each_ref())))
}

/// A judgement repeats the equations of its parts. The innermost one that has an equation is where it was made.
fn origin<'p>(derivation: &Derivation<'p>, written: &'p Written) -> &'p Written {
    let depth = |it: &Written| match it.section {
        Section::Judgement(index) => derivation.question.ancestors(derivation.places[index]).count(),
        _ => 0,
    };
    let copies = derivation.page.equations.iter().filter(|it| is_same(&it.sides, &written.sides));
    copies.fold(written, |best, copy| if depth(copy) > depth(best) { copy } else { best })
}
