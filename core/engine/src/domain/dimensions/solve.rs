//! Unification in an abelian group, after Kennedy. `left = right` says that `left / right` is 1.
//!
//! Each step works on the deepest unknowns, so that no outer variable is ever given a value that mentions an
//! inner one. Rigid variables and units are constants.

use super::GroupRewrite;
use super::basis::replace;
use crate::log::Rewrite;
use crate::state::{Clash, Goal, Run, SolveError, Violation};
use crate::types::{Factor, Graph, Level, Ty};

pub fn solve(run: &mut Run, posed: Goal) -> Result<(), SolveError> {
    let mut goal = posed;
    while let Some(rest) = step(run, goal)? {
        goal = rest;
    }
    // The constructors above the sides are about to be merged, so both must mention the same variables.
    run.graph.tidy(posed.sides.0)?;
    Ok(run.graph.tidy(posed.sides.1)?)
}

/// One rewrite, and the equation that it leaves.
fn step(run: &mut Run, goal: Goal) -> Result<Option<Goal>, SolveError> {
    let factors = run.graph.dimension(&[(goal.sides.0, 1), (goal.sides.1, -1)])?.factors;
    let graph = &run.graph;
    let (unknowns, constants): (Vec<Factor>, Vec<Factor>) =
        factors.iter().partition(|factor| graph.is_flexible(factor.base));
    if let Some(obstacle) = obstacle(graph, &unknowns, &constants) {
        return Err(fail(run, goal, obstacle));
    }
    let Some(pivot) = pivot(graph, &unknowns, goal.sides) else {
        run.rewrite(goal.equation, Rewrite::Group(GroupRewrite::Cancel));
        return Ok(None);
    };
    let level = graph.level(pivot.base);
    if let Some(rigid) = constants.iter().find(|constant| graph.level(constant.base) > level) {
        let parts = (rigid.base, pivot.base);
        return run
            .apply_rewrite(goal.equation, Rewrite::Escape, goal.reason, goal.whole, parts)
            .map(|()| None);
    }
    let others = || factors.iter().filter(|factor| factor.base != pivot.base);
    let quotients = others().map(|other| Factor { exponent: -(other.exponent / pivot.exponent), ..*other });
    if others().all(|other| other.exponent % pivot.exponent == 0) {
        let value = run.graph.product(quotients);
        run.graph.link(pivot.base, value);
        run.rewrite(goal.equation, Rewrite::Group(GroupRewrite::Eliminate(pivot.base)));
        return Ok(None);
    }
    let rivals = unknowns.iter().filter(|other| other.base != pivot.base);
    let next_level = rivals.map(|other| graph.level(other.base)).max().unwrap_or(Level::GROUND);
    let shrinks_rigid = |it: &Factor| graph.level(it.base) > next_level && it.exponent / pivot.exponent != 0;
    let (rewrite, sides) = if next_level == level || constants.iter().any(shrinks_rigid) {
        let new = replace(&mut run.graph, pivot.base, 1, quotients.collect());
        let remainders = others().map(|other| Factor { exponent: other.exponent % pivot.exponent, ..*other });
        let rest: Vec<Factor> = remainders.chain([Factor { base: new, ..pivot }]).collect();
        (GroupRewrite::Reduce { old: pivot.base, new }, balanced(&mut run.graph, &rest))
    } else {
        run.graph.hold(&[pivot.base], next_level);
        (GroupRewrite::Lower(pivot.base), goal.sides)
    };
    let equation = run.pose(sides.0, sides.1, goal.reason, goal.equation);
    run.rewrite(goal.equation, Rewrite::Group(rewrite));
    Ok(Some(Goal { sides, equation, ..goal }))
}

/// Whatever the unknowns are, they contribute only multiples of their exponents' greatest common divisor.
fn obstacle(graph: &Graph, unknowns: &[Factor], constants: &[Factor]) -> Option<GroupRewrite> {
    let degree = unknowns.iter().fold(0, |divisor, unknown| gcd(divisor, unknown.exponent));
    let left_over = constants.iter().find(|constant| degree == 0 || constant.exponent % degree != 0)?.base;
    Some(match degree {
        _ if graph.is_variable(left_over) => GroupRewrite::Rigid(left_over),
        0 => GroupRewrite::Clash,
        _ => GroupRewrite::Root { degree, unit: left_over },
    })
}

fn gcd(one: i64, other: i64) -> i64 {
    if other == 0 { one.abs() } else { gcd(other, one % other) }
}

/// Of the deepest unknowns, one with the smallest exponent: a whole side if there is one, or else the youngest.
fn pivot(graph: &Graph, unknowns: &[Factor], (left, right): (Ty, Ty)) -> Option<Factor> {
    let sides = [left, right].map(|side| graph.resolve(side));
    let merit = |it: &Factor| (graph.level(it.base), -it.exponent.abs(), sides.contains(&it.base), it.base);
    unknowns.iter().copied().max_by_key(merit)
}

/// The equation "these factors give 1", written with no negative exponent.
fn balanced(graph: &mut Graph, factors: &[Factor]) -> (Ty, Ty) {
    let mut side = |sign: i64| {
        graph.product(factors.iter().map(|it| Factor { exponent: (sign * it.exponent).max(0), ..*it }))
    };
    (side(1), side(-1))
}

fn fail(run: &mut Run, goal: Goal, obstacle: GroupRewrite) -> SolveError {
    let (reason, rewrite) = (goal.reason, Rewrite::Group(obstacle));
    run.rewrite(goal.equation, rewrite);
    match obstacle {
        GroupRewrite::Rigid(fixed) => {
            SolveError::Violation(Violation::Prefix { reason, rewrite, fixed, other: goal.sides.1 })
        }
        _ => SolveError::Clash(Clash { reason, whole: goal.whole, parts: goal.sides, occurs: false }),
    }
}
