//! What experiments say of each suspect, and what the program around it looks like.

use super::Case;
use crate::conflict::{Conflict, Head, head, parts, results};
use crate::infer::Cut;
use crate::kernel::{BinderId, Construct, Form, NodeId, Span};
use crate::limits::TRIAL_WORK;
use crate::oracle::{Oracle, failed_at};
use crate::outline::Outline;
use crate::slice::Slice;
use crate::types::{Graph, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_FAILURES: usize = 6;
const MOST_SUSPECTS: usize = 100;
/// How far above the slice a suspect may stand.
const HIGHEST_ANCESTOR: usize = 3;
/// Uses of a name are counted in this many phrases on each side of the one that failed.
const NEARBY_PHRASES: usize = 50;

#[derive(Clone, Copy)]
pub struct Suspect {
    pub node: NodeId,
    /// The node's text, or only its operator, or only the type of its annotation.
    pub span: Span,
}

pub struct Evidence<'e> {
    pub outline: Outline<'e>,
    pub slice: &'e Slice,
    pub suspects: Vec<NodeId>,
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
    /// The uses of each name in the phrases that have a type.
    pub accepted_uses: FxHashMap<BinderId, Vec<NodeId>>,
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
    /// How deep the two types differ, from 1, and the constructors that they have there.
    pub conflict: Option<(usize, [Head; 2])>,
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
    pub head: Option<Head>,
    pub size: usize,
    pub arity: usize,
    pub variables: usize,
}

impl Measures {
    fn of(graph: &Graph, ty: Ty) -> Measures {
        let variables: FxHashSet<Ty> = parts(graph, ty).filter(|&part| graph.is_variable(part)).collect();
        let (size, arity) = (parts(graph, ty).count(), results(graph, ty).count() - 1);
        Measures { head: head(graph, ty), size, arity, variables: variables.len() }
    }
}

impl<'e> Evidence<'e> {
    pub(super) fn gather(oracle: &mut Oracle, case: Case<'e>, slice: &'e Slice) -> Self {
        let (outline, suspects) = (case.outline, suspects(case.outline, slice));
        let mut accepted_uses: FxHashMap<BinderId, Vec<NodeId>> = FxHashMap::default();
        let nearby =
            case.phrase.saturating_sub(NEARBY_PHRASES)..case.outcomes.len().min(case.phrase + NEARBY_PHRASES);
        for node in nearby.filter(|&it| case.failure(it).is_none()).flat_map(|it| outline.nodes_of(it)) {
            outline
                .used_name(node)
                .into_iter()
                .for_each(|it| accepted_uses.entry(it).or_default().push(node));
        }
        let mut order: FxHashMap<NodeId, (usize, usize)> = FxHashMap::default();
        let mut uses: FxHashMap<BinderId, Vec<NodeId>> = FxHashMap::default();
        for (at, &node) in oracle.nodes.iter().enumerate().rev() {
            let size = 1 + outline.kernel.children(node).iter().map(|child| order[child].1).sum::<usize>();
            order.insert(node, (at, size));
        }
        for &node in &oracle.nodes {
            outline.used_name(node).into_iter().for_each(|binder| uses.entry(binder).or_default().push(node));
        }
        let failures = failures(oracle, Vec::new());
        let (trials, first_own) = (FxHashMap::default(), oracle.first_own);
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
            accepted_uses,
        };
        // Some of the budget is kept for the story. A suspect that is not reached counts as mending nothing.
        let kept = oracle.budget().saturating_sub(TRIAL_WORK).max(oracle.budget() / 4);
        oracle.set_budget(oracle.budget() - kept);
        evidence.trials =
            evidence.suspects.iter().map(|&node| (node, evidence.try_out(oracle, node))).collect();
        oracle.set_budget(oracle.budget() + kept);
        evidence.menders =
            evidence.suspects.iter().copied().filter(|node| evidence.trials[node].helps).collect();
        let holds_no_other =
            |&it: &NodeId| !evidence.menders.iter().any(|&other| other != it && evidence.contains(it, other));
        evidence.smallest_menders = evidence.menders.iter().copied().filter(holds_no_other).collect();
        evidence
    }

    /// The first failure, or the end of the slice if that is at no equation.
    pub fn failure(&self) -> NodeId {
        self.failures
            .first()
            .or(self.slice.joins.last())
            .or(self.suspects.first())
            .copied()
            .unwrap_or(NodeId(0))
    }

    pub fn position(&self, node: NodeId) -> usize {
        self.order[&node].0
    }

    pub fn contains(&self, outer: NodeId, inner: NodeId) -> bool {
        let (first, size) = self.order[&outer];
        (first..first + size).contains(&self.position(inner))
    }

    pub fn trial(&self, node: Option<NodeId>) -> Trial {
        node.and_then(|node| self.trials.get(&node)).copied().unwrap_or_default()
    }

    fn try_out(&self, oracle: &mut Oracle, node: NodeId) -> Trial {
        let loose = failures(oracle, vec![(node, Cut::Loose)]);
        let mut trial = Trial { left_if_loose: loose.len(), ..Trial::default() };
        let graph = oracle.retyper.graph();
        if let Some((own, wanted)) = oracle.retyper.own(node).zip(oracle.retyper.wanted(node)) {
            (trial.own, trial.wanted) = (Measures::of(graph, own), Measures::of(graph, wanted));
            let conflict = Conflict::between(graph, own, wanted);
            trial.conflict = conflict.map(|it| (1 + it.path.len(), it.heads));
            let suits = |result| Conflict::between(graph, result, wanted).is_none();
            trial.arguments_short = results(graph, own).position(suits).unwrap_or(0);
        }
        let is_leaf = self.order[&node].1 == 1;
        let left = if is_leaf { loose } else { failures(oracle, vec![(node, Cut::Hole)]) };
        trial.left_if_hole = left.len();
        trial.helps = left.len() < self.failures.len()
            || left.first() != self.failures.first() && left.len() == MOST_FAILURES;
        trial.advances =
            left.first().is_none_or(|&first| self.position(first) > self.position(self.failure()));
        let graph = oracle.retyper.graph();
        if let Some(wanted) = oracle.retyper.wanted(node) {
            let types =
                self.outline.local_names(node).filter_map(|binder| oracle.retyper.type_of_name(binder));
            trial.fitting_names = types.filter(|&ty| head(graph, ty) == head(graph, wanted)).count();
        }
        let is_function = |&node: &NodeId| matches!(self.outline.form(node), Form::Fun { .. });
        let root = Some(oracle.nodes[oracle.first_own]).filter(is_function);
        if let Some(ty) = root.and_then(|root| oracle.retyper.own(root)) {
            trial.definition = Measures::of(graph, ty);
            let result = results(graph, ty).last().filter(|&result| graph.is_variable(result));
            trial.returns_anything = parts(graph, ty).filter(|&part| Some(part) == result).count() == 1;
        }
        trial
    }
}

/// Where inference fails with some cuts, if each failure is cut loose in its turn.
fn failures(oracle: &mut Oracle, mut cuts: Vec<(NodeId, Cut)>) -> Vec<NodeId> {
    let mut found = Vec::new();
    while found.len() < MOST_FAILURES {
        let result = oracle.with_cuts(&cuts);
        if result.is_ok() {
            break;
        }
        // Where there is no equation to cut, or no budget, the failure counts as the worst.
        let node = failed_at(&result).unwrap_or(oracle.nodes[oracle.first_own]);
        cuts.push((node, Cut::Loose));
        found.push(node);
    }
    found
}

/// The expressions and patterns in the slice, those just above them, and the other parts of their calls and operations.
fn suspects(outline: Outline, slice: &Slice) -> Vec<NodeId> {
    let joins = || slice.joins.iter().rev().take(MOST_SUSPECTS).copied();
    let above = |node| std::iter::successors(Some(node), move |&node| outline.written_parent(node));
    let beside = |node| match (outline.call_around(node), outline.kernel.parent(node)) {
        (Some(call), _) => [&[call.head], &call.arguments[..]].concat(),
        (None, Some(parent)) if outline.operator(parent).is_some() => outline.kernel.children(parent),
        _ => Vec::new(),
    };
    let is_written = |&node: &NodeId| match outline.form(node) {
        Form::Fun { implicit, .. } => !implicit,
        Form::Bound(_) => outline.kernel.parent(node).is_some_and(|it| outline.is_pattern(it)),
        Form::App(..) => !outline.is_applied(node),
        Form::Let(..) => outline.is_match(node),
        _ => !matches!(outline.construct(node), Some(Construct::Guard | Construct::Repeat)),
    };
    let nearby =
        joins().flat_map(|node| above(node).take(1 + HIGHEST_ANCESTOR)).chain(joins().flat_map(beside));
    let mut found = Vec::new();
    for node in nearby.filter(is_written) {
        if found.len() < MOST_SUSPECTS && !found.contains(&node) {
            found.push(node);
        }
    }
    found
}
