//! Every subterm that takes part in some contradiction, where a slice shows only one.

use super::Case;
use super::oracle::is_contradiction;
use super::slice::needed;
use crate::analysis::Analysis;
use crate::kernel::{Form, NodeId};
use crate::limits::DIAGNOSIS_WORK;
use std::collections::{BTreeSet, VecDeque};

/// The sets of joins that are left out in turn, to bring other slices to light.
const MOST_ATTEMPTS: usize = 200;

/// The joins of the slices that are found within the budget, and the subterms that they join to.
pub fn union_of_slices(analysis: &Analysis, phrase: usize) -> BTreeSet<NodeId> {
    let case = Case::new(analysis, phrase).filter(|case| !case.rules.features().is_explicit);
    let Some((mut oracle, first)) = case.and_then(|case| case.sliced(DIAGNOSIS_WORK[0])) else {
        return BTreeSet::new();
    };
    let mut found: BTreeSet<NodeId> = first.joins.iter().copied().collect();
    let mut omissions: VecDeque<Vec<NodeId>> = first.joins.iter().map(|&join| vec![join]).collect();
    for _ in 0..MOST_ATTEMPTS {
        let Some(omitted) = omissions.pop_front() else { break };
        let rest: Vec<_> = oracle.nodes.iter().copied().filter(|node| !omitted.contains(node)).collect();
        if !is_contradiction(&oracle.with_only(&rest, &[])) {
            continue;
        }
        let joins = needed(&mut oracle, &mut Vec::new(), &rest);
        if oracle.budget() == 0 {
            break;
        }
        omissions.extend(joins.iter().map(|&join| [&omitted[..], &[join]].concat()));
        found.extend(joins);
    }
    let kernel = oracle.kernel;
    // A `let` only hands a type on.
    let is_let = |node: &NodeId| matches!(kernel.nodes[*node].form, Form::Let(..));
    let places: Vec<_> =
        found.iter().filter_map(|&join| kernel.parent(join)).filter(|it| !is_let(it)).collect();
    found.extend(places);
    found
}
