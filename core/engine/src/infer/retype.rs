//! Inferring the same phrases again and again, with some subterms cut off from where they stand.
//!
//! Each rule has a solution by itself. What can clash is the equation that joins a subterm's own type to the
//! type that its place wants, so there is one constraint to switch off for each subterm.

use super::{infer_definition, open_phrase};
use crate::Algorithm;
use crate::arena::Arena;
use crate::domain::{self, Atom, Domain};
use crate::kernel::{BinderId, Kernel, NodeId, Rules};
use crate::log::{Reason, Role};
use crate::state::{Cut, Cuts, Run, SolveError};
use crate::types::{Graph, Ty};

/// The constraint engine, with the phrases that are `settle`d inferred once and for all.
pub struct Retyper<'k> {
    run: Run<'k>,
    domain: Box<dyn Domain>,
    /// The first type of the latest attempt.
    first: Ty,
    open_names: usize,
}

impl<'k> Retyper<'k> {
    pub fn new(kernel: &'k Kernel, rules: Rules) -> Self {
        let mut run = Run::new(kernel, rules, 0);
        let count = kernel.nodes.len();
        run.cuts = Some(Cuts {
            ignores_classes: false,
            cuts: Arena::filled(count, Cut::Joined),
            wanted: Arena::filled(count, None),
        });
        Retyper { first: run.graph.next(), run, domain: domain::of(kernel, rules.system), open_names: 0 }
    }

    pub fn ignore_classes(&mut self) {
        self.run.cuts.iter_mut().for_each(|cuts| cuts.ignores_classes = true);
    }

    pub fn cut(&self, node: NodeId) -> Cut {
        self.run.cuts.as_ref().map_or(Cut::Joined, |it| it.cuts[node])
    }

    pub fn set_cut(&mut self, node: NodeId, cut: Cut) {
        if let Some(Cuts { cuts, .. }) = &mut self.run.cuts {
            cuts[node] = cut;
        }
    }

    /// Infers one phrase, whatever lowering said of it. One that `has_failed` gets ∀α.α for its names.
    pub fn infer(&mut self, phrase: usize, has_failed: bool) -> Result<(), SolveError> {
        let phrase = &self.run.kernel.phrases[phrase];
        open_phrase(&mut self.run, Algorithm::Constraints, phrase);
        match phrase.definition {
            Some(definition) if has_failed => self.run.give_up_on(definition),
            Some(definition) => {
                infer_definition(&mut self.run, &mut *self.domain, Algorithm::Constraints, definition)?
            }
            None => {}
        }
        Ok(())
    }

    /// Keeps what has been inferred so far for all later attempts.
    pub fn settle(&mut self) {
        self.run.graph.set_checkpoint();
        self.open_names = self.run.typing.open.len();
    }

    /// Forgets the last attempt.
    pub fn start_attempt(&mut self) {
        self.run.roll_back();
        // The constraints that were left waiting are about types that have just gone.
        self.domain = domain::of(self.run.kernel, self.run.rules.system);
        self.run.typing.open.truncate(self.open_names);
        self.first = self.run.graph.next();
        self.run.typing.equality.retain(|&variable, _| variable < self.first);
    }

    pub fn graph(&self) -> &Graph {
        &self.run.graph
    }

    pub fn is_equality_variable(&self, variable: Ty) -> bool {
        self.run.typing.equality.contains_key(&variable)
    }

    pub fn set_work_left(&mut self, left: u64) {
        self.run.graph.set_work_left(left);
    }

    /// A subterm's type, if an attempt has reached it. It is stale if the latest did not.
    pub fn own(&self, node: NodeId) -> Option<Ty> {
        self.run.typing.nodes[node].map(|(ty, _)| ty)
    }

    pub fn type_of_name(&self, binder: BinderId) -> Option<Ty> {
        self.run.typing.binders[binder].as_ref().map(|scheme| scheme.body)
    }

    /// What the place of a subterm wants, if the subterm was cut off in the latest attempt.
    pub fn wanted(&self, node: NodeId) -> Option<Ty> {
        self.run.cuts.as_ref()?.wanted[node].filter(|_| self.own(node) >= Some(self.first))
    }

    /// Whether two types of the latest attempt can be made equal. They are left changed.
    pub fn unify(&mut self, node: NodeId, types: (Ty, Ty)) -> Result<(), SolveError> {
        // Generalising leaves the constructors outside a scheme shallower than their variables, which would
        // hide a cycle from the occurs check. Copies have their levels right.
        let graph = &mut self.run.graph;
        let (actual, expected) = (graph.without_links(types.0)?, graph.without_links(types.1)?);
        let reason = Reason { node, role: Role::Fits };
        self.domain.relate(&mut self.run, Atom { actual, expected, reason, equation: None })
    }
}
