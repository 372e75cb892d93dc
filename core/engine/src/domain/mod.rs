//! The X of HM(X). The solver walks the formula and knows no system; all that it asks of one is here.

mod dimensions;
mod overloading;
mod records;
mod sorts;
mod store;
pub mod subtyping;

pub use crate::log::{BasisChange, Deduction, GroupRewrite, Unsatisfied};

use crate::System;
use crate::kernel::on_demand::needs_full_engine;
use crate::kernel::{BinderId, DefinitionId, Kernel, NodeId, Primitive};
use crate::log::{EquationId, Reason};
use crate::state::{Parameters, Run, SolveError};
use crate::types::{Level, Ty};

/// An atom of the formula: a term's own type must suit the type that is expected of it.
#[derive(Clone, Copy)]
pub struct Atom {
    pub actual: Ty,
    pub expected: Ty,
    pub reason: Reason,
    /// Its entry in the log, if steps are recorded.
    pub equation: Option<EquationId>,
}

/// Each method does what Herbrand's domain does, unless a domain says otherwise.
pub trait Domain {
    /// Starts a top-level phrase.
    fn begin(&mut self, _run: &mut Run, _phrase: DefinitionId) {}

    /// Adds an atom to what is known, and brings that to normal form.
    fn relate(&mut self, run: &mut Run, atom: Atom) -> Result<(), SolveError> {
        run.unify((atom.actual, atom.expected), atom.reason, atom.equation)
    }

    /// Adds one of the domain's own constraints, which the term at `node` needs.
    fn require(&mut self, _run: &mut Run, _constraint: Ty, _node: NodeId) -> Result<(), SolveError> {
        Ok(())
    }

    /// For a teaching algorithm: notes the constraints of a primitive, to be solved when a definition ends.
    fn collect(
        &mut self,
        _run: &mut Run,
        _signature: &Primitive,
        _parameters: &mut Parameters,
        _node: NodeId,
    ) {
    }

    /// For W, which makes its own instances: each quantified variable, with the fresh one in its place.
    fn rename(&mut self, _run: &mut Run, _renaming: &[(Ty, Ty)], _node: NodeId) {}

    /// For an algorithm that generalises in its own way: solves what was collected, and gives the variables
    /// that may not be quantified, each with the constraint that says so and the term that needs that.
    fn monomorphic(&mut self, _run: &mut Run) -> Result<Vec<(Ty, Ty, NodeId)>, SolveError> {
        Ok(Vec::new())
    }

    /// A fresh instance of a name's scheme, for its use at `node`.
    fn instantiate(&mut self, run: &mut Run, binder: BinderId, node: NodeId) -> Result<Ty, SolveError> {
        Ok(run.instance(binder, node)?)
    }

    /// Splits what is known at a `let`: some goes into its names' schemes, and the rest stays outside.
    fn generalize(
        &mut self,
        run: &mut Run,
        definition: DefinitionId,
        outer: Level,
    ) -> Result<(), SolveError> {
        Ok(run.generalize(definition, outer)?)
    }

    /// Ends a top-level phrase whose formula is solved.
    fn finish(&mut self, _run: &mut Run, _phrase: DefinitionId) -> Result<(), SolveError> {
        Ok(())
    }

    /// Forgets what a failed phrase has left half done.
    fn abandon(&mut self, _run: &mut Run) {}
}

/// Equations between trees, solved by unification: plain Hindley-Milner.
struct Herbrand;

impl Domain for Herbrand {}

/// A domain lasts for a whole program.
pub fn of(kernel: &Kernel, system: System) -> Box<dyn Domain> {
    if let Some(sorts) = kernel.types.sorts {
        needs_full_engine();
        return Box::new(sorts::Sorted::new(sorts));
    }
    match system {
        _ if kernel.classes.are_used => {
            needs_full_engine();
            Box::<overloading::Classes>::default()
        }
        System::Records => Box::<records::Records>::default(),
        System::Dimensions => Box::new(dimensions::Dimensions),
        System::Subtyping => Box::<subtyping::Subtyping>::default(),
        System::Overloading => Box::<overloading::Overloading>::default(),
        _ => Box::new(Herbrand),
    }
}
