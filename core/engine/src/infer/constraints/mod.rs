//! Pottier's inference by constraints: first a formula, linear in the size of the program, then a solver.

mod generate;
mod rounds;
mod solve;

use crate::domain::Domain;
use crate::kernel::{BinderId, DefinitionId, NodeId};
use crate::log::ItemId;
use crate::state::{Run, SolveError};
use crate::types::{Level, Ty};
use std::ops::Range;

/// A conjunction, in the order of solving.
///
/// `∃`, `∀` and `def` are not in it: their variables and names get levels and types when it is generated.
type Constraint = Vec<Conjunct>;

struct Conjunct {
    kind: Kind,
    /// The subterm whose rule asks for it.
    node: NodeId,
    /// The lines of the log since the conjunct before it. They are only for showing.
    lines: Range<ItemId>,
}

impl Conjunct {
    /// Its own line, while steps are recorded.
    fn line(&self, run: &Run) -> Option<ItemId> {
        run.is_recording().then(|| ItemId(self.lines.end.0 - 1))
    }
}

enum Kind {
    True,
    Equal(Ty, Ty),
    /// One of the domain's own constraints.
    Holds(Ty),
    /// x ⪯ T, for a name that is used at `level`.
    Instance {
        binder: BinderId,
        ty: Ty,
        level: Level,
    },
    /// let x : ∀ᾱ[C]. α in …, whose scope is the conjuncts after it. `outer` is the level outside the brackets.
    Let {
        definition: DefinitionId,
        outer: Level,
        within: Constraint,
    },
}

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    domain.begin(run, phrase);
    let constraint = generate::phrase(run, phrase)?;
    solve::solve(run, domain, &constraint)
}
