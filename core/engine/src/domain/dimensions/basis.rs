//! Changes of basis. `∀α β. α·β → α/β` can be written in endlessly many ways; the canonical one is the
//! Hermite normal form of its exponents.
//!
//! In it, from left to right, each dimension brings in at most one variable. That one's exponent is
//! positive, and those of the dimension's other factors lie between 0 and it.

use super::BasisChange;
use crate::domain::Deduction;
use crate::kernel::DefinitionId;
use crate::limits::Limit;
use crate::log::Event;
use crate::state::Run;
use crate::types::{Factor, Graph, Label, Level, Ty, View};
use rustc_hash::FxHashSet;

/// Links `old` to `new^sign · others`, for a fresh variable `new`, which it returns. That can be undone, so
/// it loses no solution. None of the others may be out of the scope of `old`.
pub fn replace(graph: &mut Graph, old: Ty, sign: i64, others: Vec<Factor>) -> Ty {
    let View::Variable(variable) = graph.view(old) else { unreachable!("only a variable is replaced") };
    let new = graph.variable(Label::Fresh, variable.origin, graph.level(old));
    let value = graph.product([Factor { base: new, exponent: sign }].into_iter().chain(others));
    graph.link(old, value);
    new
}

/// The variables that may be replaced: those from `first` on that are deeper than `outer`.
pub struct Basis {
    pub definition: DefinitionId,
    pub outer: Level,
    pub first: Ty,
}

impl Basis {
    pub fn make_canonical(&self, run: &mut Run, dimensions: &[Ty]) -> Result<(), Limit> {
        let mut settled = FxHashSet::default();
        for &dimension in dimensions {
            while self.improve(run, dimension, &mut settled)? {}
        }
        dimensions.iter().try_for_each(|&dimension| run.graph.tidy(dimension))
    }

    /// Makes one change of basis, unless the dimension is canonical. Then its variable is `settled`.
    fn improve(&self, run: &mut Run, dimension: Ty, settled: &mut FxHashSet<Ty>) -> Result<bool, Limit> {
        let factors = run.graph.dimension(&[(dimension, 1)])?.factors;
        let graph = &mut run.graph;
        if factors.iter().any(|factor| graph.level(factor.base) == Level::GENERIC) {
            return Ok(false);
        }
        let is_free = |base| {
            graph.is_flexible(base)
                && graph.level(base) > self.outer
                && base >= self.first
                && !settled.contains(&base)
        };
        let free = factors.iter().filter(|factor| is_free(factor.base));
        let Some(&pivot) = free.max_by_key(|factor| (-factor.exponent.abs(), factor.base)) else {
            return Ok(false);
        };
        let (sign, size) = (pivot.exponent.signum(), pivot.exponent.abs());
        let others = factors.iter().filter(|other| other.base != pivot.base);
        let quotients =
            others.map(|other| Factor { exponent: -sign * other.exponent.div_euclid(size), ..*other });
        let quotients: Vec<Factor> = quotients.filter(|quotient| quotient.exponent != 0).collect();
        if sign > 0 && quotients.is_empty() {
            settled.insert(pivot.base);
            return Ok(false);
        }
        // All that is deeper than `outer` is generalised alike, but a type's level must cover its variables'.
        let level = graph.level(pivot.base);
        let deeper: Vec<Ty> =
            quotients.iter().map(|it| it.base).filter(|&it| graph.level(it) > level).collect();
        graph.hold(&deeper, level);
        let (old, definition) = (pivot.base, self.definition);
        let new = replace(graph, old, sign, quotients);
        let node = run.kernel.definitions[definition].bindings[0].value;
        let change = BasisChange::Replace { new, dimension, old, definition };
        run.step(node, || Event::Domain(Deduction::Basis(change)));
        Ok(true)
    }
}
