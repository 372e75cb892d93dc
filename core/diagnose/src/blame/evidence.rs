//! What experiments say of each suspect, and what the program around it looks like.

use super::classes::of_head;
use crate::conflict::{Conflict, head, parts, results};
use crate::fixes::Hint;
use crate::infer::Cut;
use crate::kernel::{BinderId, Form, NodeId};
use crate::lab::{Lab, failed_at};
use crate::limits::TRIAL_WORK;
use crate::outline::Outline;
use crate::slice::Slice;
use crate::types::{Graph, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_FAILURES: usize = 6;
const MOST_NAMES: usize = 40;

pub struct Evidence<'e> {
    pub outline: Outline<'e>,
    pub slice: &'e Slice,
    pub suspects: &'e [NodeId],
    /// For each subterm, where it comes in the order of inference, and how many subterms it has.
    pub order: FxHashMap<NodeId, (usize, usize)>,
    pub first_own: usize,
    pub uses: FxHashMap<BinderId, Vec<NodeId>>,
    /// Where inference fails, if it goes on after each failure.
    pub failures: Vec<NodeId>,
    pub trials: FxHashMap<NodeId, Trial>,
    /// The suspects whose trials help, and those of them that hold no other.
    pub menders: Vec<NodeId>,
    pub smallest_menders: Vec<NodeId>,
    /// The mistake that was named, if any.
    pub hint: Option<&'e Hint>,
}

/// What happens when one subterm is cut off.
#[derive(Clone, Copy, Default)]
pub struct Trial {
    /// How many failures are left if the subterm need not suit its place, and if it is a hole.
    pub left_if_loose: usize,
    pub left_if_hole: usize,
    /// Whether a hole there leaves fewer failures, and whether it lets inference past the first.
    pub helps: bool,
    pub advances: bool,
    pub own: Measures,
    pub wanted: Measures,
    /// How deep the two types differ, from 1, and the kinds that they have there.
    pub conflict: Option<(usize, [u8; 2])>,
    /// How many more arguments would give the subterm a type that may suit its place.
    pub arguments_short: usize,
    /// The type of the whole definition, with a hole there.
    pub definition: Measures,
    /// Whether that definition then returns a type that nothing determines.
    pub returns_anything: bool,
    /// How many local names in scope have a type that may suit the place.
    pub fitting_names: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Measures {
    pub kind: u8,
    pub size: usize,
    pub arity: usize,
    pub variables: usize,
}

impl Measures {
    fn of(graph: &Graph, ty: Ty) -> Measures {
        let variables: FxHashSet<Ty> = parts(graph, ty).filter(|&part| graph.is_variable(part)).collect();
        let (size, arity) = (parts(graph, ty).count(), results(graph, ty).count() - 1);
        Measures { kind: of_head(head(graph, ty)), size, arity, variables: variables.len() }
    }
}

impl<'e> Evidence<'e> {
    pub fn gather(
        lab: &mut Lab,
        outline: Outline<'e>,
        slice: &'e Slice,
        suspects: &'e [NodeId],
        hint: Option<&'e Hint>,
    ) -> Self {
        let mut order: FxHashMap<NodeId, (usize, usize)> = FxHashMap::default();
        let mut uses: FxHashMap<BinderId, Vec<NodeId>> = FxHashMap::default();
        for (at, &node) in lab.nodes.iter().enumerate().rev() {
            let size = 1 + outline.kernel.children(node).iter().map(|child| order[child].1).sum::<usize>();
            order.insert(node, (at, size));
        }
        for &node in &lab.nodes {
            outline.used_name(node).into_iter().for_each(|binder| uses.entry(binder).or_default().push(node));
        }
        let failures = failures(lab, Vec::new());
        let (trials, first_own) = (FxHashMap::default(), lab.first_own);
        let (menders, smallest_menders) = (Vec::new(), Vec::new());
        let mut evidence = Evidence {
            outline,
            slice,
            suspects,
            order,
            first_own,
            uses,
            failures,
            trials,
            menders,
            smallest_menders,
            hint,
        };
        // Some of the budget is kept for the story. A suspect that is not reached counts as mending nothing.
        let kept = lab.budget().saturating_sub(TRIAL_WORK).max(lab.budget() / 4);
        lab.set_budget(lab.budget() - kept);
        evidence.trials = suspects.iter().map(|&node| (node, evidence.try_out(lab, node))).collect();
        lab.set_budget(lab.budget() + kept);
        evidence.menders = suspects.iter().copied().filter(|node| evidence.trials[node].helps).collect();
        let holds_no_other =
            |&it: &NodeId| !evidence.menders.iter().any(|&other| other != it && evidence.contains(it, other));
        evidence.smallest_menders = evidence.menders.iter().copied().filter(holds_no_other).collect();
        evidence
    }

    /// The first failure, or the end of the slice if that is at no equation.
    pub fn failure(&self) -> NodeId {
        self.failures.first().or(self.slice.joins.last()).copied().unwrap_or(self.suspects[0])
    }

    pub fn position(&self, node: NodeId) -> usize {
        self.order[&node].0
    }

    pub fn contains(&self, outer: NodeId, inner: NodeId) -> bool {
        let (first, size) = self.order[&outer];
        (first..first + size).contains(&self.position(inner))
    }

    /// The names in scope that the failed phrase itself binds.
    pub fn local_names(&self, node: NodeId) -> impl Iterator<Item = BinderId> + '_ {
        let kernel = self.outline.kernel;
        let root = self.outline.ancestors(node).last().unwrap_or(node);
        let start = self.outline.span(root).start;
        let scope = kernel.scope(kernel.nodes[node].scope).take(MOST_NAMES);
        scope.take_while(move |&binder| kernel.binders[binder].span.start >= start)
    }

    fn try_out(&self, lab: &mut Lab, node: NodeId) -> Trial {
        let loose = failures(lab, vec![(node, Cut::Loose)]);
        let mut trial = Trial { left_if_loose: loose.len(), ..Trial::default() };
        let graph = lab.retyper.graph();
        if let Some((own, wanted)) = lab.retyper.own(node).zip(lab.retyper.wanted(node)) {
            (trial.own, trial.wanted) = (Measures::of(graph, own), Measures::of(graph, wanted));
            let conflict = Conflict::between(graph, own, wanted);
            trial.conflict = conflict.map(|it| (1 + it.path.len(), it.heads.map(|head| of_head(Some(head)))));
            let suits = |result| Conflict::between(graph, result, wanted).is_none();
            trial.arguments_short = results(graph, own).position(suits).unwrap_or(0);
        }
        let is_leaf = self.order[&node].1 == 1;
        let left = if is_leaf { loose } else { failures(lab, vec![(node, Cut::Hole)]) };
        trial.left_if_hole = left.len();
        trial.helps = left.len() < self.failures.len()
            || left.first() != self.failures.first() && left.len() == MOST_FAILURES;
        trial.advances =
            left.first().is_none_or(|&first| self.position(first) > self.position(self.failure()));
        let graph = lab.retyper.graph();
        if let Some(wanted) = lab.retyper.wanted(node) {
            let types = self.local_names(node).filter_map(|binder| lab.retyper.type_of_name(binder));
            trial.fitting_names = types.filter(|&ty| head(graph, ty) == head(graph, wanted)).count();
        }
        let is_function = |&node: &NodeId| matches!(self.outline.form(node), Form::Fun { .. });
        let root = Some(lab.nodes[lab.first_own]).filter(is_function);
        if let Some(ty) = root.and_then(|root| lab.retyper.own(root)) {
            trial.definition = Measures::of(graph, ty);
            let result = results(graph, ty).last().filter(|&result| graph.is_variable(result));
            trial.returns_anything = parts(graph, ty).filter(|&part| Some(part) == result).count() == 1;
        }
        trial
    }
}

/// Where inference fails with some cuts, if each failure is cut loose in its turn.
fn failures(lab: &mut Lab, mut cuts: Vec<(NodeId, Cut)>) -> Vec<NodeId> {
    let mut found = Vec::new();
    while found.len() < MOST_FAILURES {
        let result = lab.with_cuts(&cuts);
        if result.is_ok() {
            break;
        }
        // Where there is no equation to cut, or no budget, the failure counts as the worst.
        let node = failed_at(&result).unwrap_or(lab.nodes[lab.first_own]);
        cuts.push((node, Cut::Loose));
        found.push(node);
    }
    found
}
