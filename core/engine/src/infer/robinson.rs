//! Robinson's unification of a list of equations, as Martelli and Montanari's rewrite rules.
//!
//! Eliminating a variable links it, which substitutes for it in all the other equations at once.

use crate::log::{EquationId, Reason, Rewrite, Role};
use crate::state::{Run, SolveError};
use crate::types::{Bound, Label, Ty, View};
use rustc_hash::FxHashSet;

pub struct Posed {
    pub left: Ty,
    pub right: Ty,
    pub reason: Reason,
    pub equation: Option<EquationId>,
}

pub fn solve(run: &mut Run, equations: Vec<Posed>) -> Result<(), SolveError> {
    // An equation that was decomposed before says nothing new. Without this, sharing costs exponential time.
    let mut decomposed = FxHashSet::default();
    for Posed { left, right, reason, equation } in equations {
        let whole = if reason.role == Role::Own { (right, left) } else { (left, right) };
        let mut pending = vec![(left, right, equation)];
        while let Some((left, right, equation)) = pending.pop() {
            run.graph.spend(1)?;
            let sides = (left, right);
            let (left, right) = (run.graph.find(left), run.graph.find(right));
            let rewrite = match (run.graph.is_variable(left), run.graph.is_variable(right)) {
                _ if run.graph.is_plainly_equal(left, right) || decomposed.contains(&(left, right)) => {
                    Rewrite::Delete
                }
                (true, true)
                    if gives_way(run, right, left) && run.graph.bind(right, left)? == Bound::Linked =>
                {
                    Rewrite::Eliminate
                }
                (true, _) if run.graph.bind(left, right)? == Bound::Linked => Rewrite::Eliminate,
                (true, _) => Rewrite::Occurs,
                (false, true) => {
                    let left = if run.graph.spells() { sides.0 } else { left };
                    pending.push((right, left, run.pose(right, left, reason, equation)));
                    Rewrite::Orient
                }
                (false, false) if run.graph.same_head(left, right) => {
                    decomposed.insert((left, right));
                    pending.extend(run.decompose(sides, (left, right), reason, equation).into_iter().rev());
                    Rewrite::Decompose
                }
                (false, false) => Rewrite::Clash,
            };
            if rewrite == Rewrite::Eliminate {
                run.graph.spell_solved(sides, (left, right));
            }
            let parts = if reason.role == Role::Own { (right, left) } else { (left, right) };
            run.apply_rewrite(equation, rewrite, reason, whole, parts)?;
        }
        run.graph.spread_names(whole);
    }
    Ok(())
}

/// Either of two variables may be eliminated. Keeping a name's, or a short term's, reads best.
fn gives_way(run: &Run, this: Ty, other: Ty) -> bool {
    let length = |ty| match run.graph.view(ty) {
        View::Variable(variable) if matches!(variable.label, Label::Term(_)) => {
            let span = run.kernel.nodes[variable.origin].span;
            span.end - span.start
        }
        _ => 0,
    };
    length(this) > length(other)
}
