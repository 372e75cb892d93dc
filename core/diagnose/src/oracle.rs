//! The solver as an oracle: experiments on a failed phrase and the phrases that it depends on, within a budget.

use super::Case;
use crate::infer::{Clash, Cut, PhraseError, Retyper, SolveError, Violation};
use crate::kernel::{Form, Kernel, NodeId, Origin, Policy};
use crate::limits::{Limit, RETYPED_NODES};
use rustc_hash::FxHashMap;

/// Inferring the settled phrases happens once, so it may cost this many budgets.
const SETTLING_BUDGETS: u64 = 5;

pub struct Oracle<'p> {
    pub kernel: &'p Kernel,
    pub retyper: Retyper<'p>,
    case: Case<'p>,
    /// The phrases that each experiment infers, in order. The last is the one that failed.
    phrases: Vec<usize>,
    /// Their subterms, in the order of inference.
    pub nodes: Vec<NodeId>,
    /// Where those of the failed phrase start.
    pub first_own: usize,
    /// The subterms that are not joined; or if `is_sparse`, those that are not holes.
    changed: Vec<NodeId>,
    is_sparse: bool,
    budget: u64,
}

impl<'p> Oracle<'p> {
    pub(super) fn new(case: Case<'p>, budget: u64) -> Option<Oracle<'p>> {
        let (kernel, phrase) = (case.outline.kernel, case.phrase);
        let mut settled = relevant_phrases(case);
        let mut size = 0;
        let fits = |&&earlier: &&usize| {
            size += case.outline.nodes_of(earlier).count();
            earlier == phrase || size <= RETYPED_NODES
        };
        let count = settled.iter().rev().take_while(fits).count();
        let phrases = settled.split_off(settled.len() - count);
        let mut retyper = Retyper::new(kernel, case.rules);
        if !matches!(
            case.failure(phrase),
            Some(PhraseError::Solve(SolveError::Violation(Violation::Unsatisfied { .. })))
        ) {
            retyper.ignore_classes();
        }
        retyper.set_work_left(SETTLING_BUDGETS * budget);
        settled.into_iter().try_for_each(|earlier| retyper.infer(earlier, case.is_given_up(earlier))).ok()?;
        retyper.settle();
        let (mut nodes, mut first_own) = (Vec::new(), 0);
        for &each in phrases.iter().filter(|&&each| !case.is_given_up(each)) {
            first_own = nodes.len();
            let mut pending: Vec<_> = kernel.parts(kernel.phrases[each].definition?).collect();
            pending.reverse();
            while let Some(node) = pending.pop() {
                nodes.push(node);
                pending.extend(kernel.children(node).into_iter().rev());
            }
        }
        let changed = Vec::new();
        Some(Oracle { kernel, retyper, case, phrases, nodes, first_own, changed, is_sparse: false, budget })
    }

    /// Infers with only the given subterms joined to their places. Those in `loose` are inferred too.
    pub fn with_only(&mut self, joined: &[NodeId], loose: &[NodeId]) -> Result<(), SolveError> {
        self.reset(true);
        for &node in joined.iter().chain(loose) {
            let mut next = Some(node);
            while let Some(node) = next.filter(|&node| self.retyper.cut(node) == Cut::Hole) {
                self.set(node, Cut::Loose);
                next = self.kernel.parent(node);
            }
        }
        joined.iter().for_each(|&node| self.retyper.set_cut(node, Cut::Joined));
        loose.iter().for_each(|&node| self.retyper.set_cut(node, Cut::Loose));
        self.attempt()
    }

    /// Infers everything, but for the given cuts.
    pub fn with_cuts(&mut self, cuts: &[(NodeId, Cut)]) -> Result<(), SolveError> {
        self.reset(false);
        cuts.iter().for_each(|&(node, cut)| self.set(node, cut));
        self.attempt()
    }

    pub fn budget(&self) -> u64 {
        self.budget
    }

    pub fn set_budget(&mut self, budget: u64) {
        self.budget = budget;
    }

    fn set(&mut self, node: NodeId, cut: Cut) {
        self.changed.push(node);
        self.retyper.set_cut(node, cut);
    }

    fn reset(&mut self, is_sparse: bool) {
        let stale = if is_sparse == self.is_sparse { &self.changed } else { &self.nodes };
        let usual = if is_sparse { Cut::Hole } else { Cut::Joined };
        stale.iter().for_each(|&node| self.retyper.set_cut(node, usual));
        self.changed.clear();
        self.is_sparse = is_sparse;
    }

    fn attempt(&mut self) -> Result<(), SolveError> {
        self.retyper.start_attempt();
        self.retyper.set_work_left(self.budget);
        if self.budget == 0 {
            return Err(Limit::Work.into());
        }
        let result =
            self.phrases.iter().try_for_each(|&each| self.retyper.infer(each, self.case.is_given_up(each)));
        self.budget = self.retyper.graph().work_left();
        result
    }
}

/// Whether an experiment showed that its constraints have no solution.
pub fn is_contradiction(result: &Result<(), SolveError>) -> bool {
    !matches!(result, Ok(()) | Err(SolveError::Limit(_) | SolveError::Violation(Violation::Rounds { .. })))
}

/// The subterm whose join an experiment failed at.
pub fn failed_at(result: &Result<(), SolveError>) -> Option<NodeId> {
    match result {
        Err(
            SolveError::Clash(Clash { reason, .. }) | SolveError::Violation(Violation::Prefix { reason, .. }),
        ) => Some(reason.node),
        Err(SolveError::Violation(Violation::Inconsistent(inconsistency))) => Some(inconsistency.node),
        _ => None,
    }
}

/// A phrase, and the earlier ones that can affect its type, in order.
fn relevant_phrases(case: Case) -> Vec<usize> {
    let (kernel, phrase) = (case.outline.kernel, case.phrase);
    let mut homes = FxHashMap::default();
    for (index, earlier) in kernel.phrases[..=phrase].iter().enumerate() {
        let defined = earlier.definition.into_iter().flat_map(|id| kernel.definitions[id].binders());
        homes.extend(defined.chain(earlier.assumes.iter().copied()).map(|binder| (binder, index)));
    }
    let uses = |user: usize| {
        case.outline.nodes_of(user).filter_map(|node| match kernel.nodes[node].form {
            Form::Var(binder) => {
                Some((*homes.get(&binder)?, kernel.binders[binder].origin == Origin::Assumed))
            }
            _ => None,
        })
    };
    // A type that is not generalised can be narrowed by whoever uses it, or uses a user of it.
    let mut is_shared = Vec::new();
    for index in 0..phrase {
        let is_weak = kernel.phrases[index].definition.is_some_and(|id| {
            let definition = &kernel.definitions[id];
            let policy = |binding| case.rules.policy(kernel, definition, binding);
            definition.bindings.iter().any(|binding| policy(binding) != Policy::Free)
        });
        let shares = uses(index).any(|(home, is_assumed)| is_assumed || is_shared.get(home) == Some(&true));
        is_shared.push(is_weak || shares);
    }
    let mut is_relevant = vec![false; phrase + 1];
    let mut pending = vec![phrase];
    let mut sharers = (0..phrase).filter(|&index| is_shared[index]);
    while let Some(next) = pending.pop() {
        if !std::mem::replace(&mut is_relevant[next], true) {
            if is_shared.get(next) == Some(&true) {
                pending.extend(&mut sharers);
            }
            if !case.is_given_up(next) {
                pending.extend(uses(next).map(|(home, _)| home));
            }
        }
    }
    (0..=phrase).filter(|&index| is_relevant[index]).collect()
}
