//! The error slice: joins that have no solution together, but have one without any one of them.
//!
//! The search is Junker's QuickXplain, which needs about 2k log(n/k) experiments to find k among n.

use super::conflict::{Head, head};
use super::oracle::{Oracle, failed_at, is_contradiction};
use crate::infer::SolveError;
use crate::kernel::{NodeId, TypeId};

pub struct Slice {
    /// The subterms whose joins contradict each other, in the order of inference.
    pub joins: Vec<NodeId>,
    /// The constructors of the two types that they make equal; none for a variable.
    pub heads: [Option<Head>; 2],
}

impl Slice {
    /// None if the budget runs out.
    pub fn find(oracle: &mut Oracle) -> Option<Slice> {
        let whole = oracle.with_cuts(&[]);
        let failure = failed_at(&whole);
        if !is_contradiction(&whole) || is_contradiction(&oracle.with_only(&[], &[])) {
            return None;
        }
        // What comes after the failure could only make a slice of some other error.
        let mut suspects = oracle.nodes.clone();
        let end = suspects.iter().position(|&node| Some(node) == failure).map_or(suspects.len(), |at| at + 1);
        if is_contradiction(&oracle.with_only(&suspects[..end], &[])) {
            suspects.truncate(end);
        }
        // The search prefers the front of the list, so the slice stays near the failure.
        suspects.reverse();
        let mut joins = needed(oracle, &mut Vec::new(), &suspects);
        joins.reverse();
        let heads = match oracle.with_only(&joins, &[]) {
            Err(SolveError::Clash(clash)) => {
                [clash.parts.0, clash.parts.1].map(|ty| head(oracle.retyper.graph(), ty))
            }
            _ => [None; 2],
        };
        (oracle.budget() > 0).then_some(Slice { joins, heads })
    }

    /// Whether it makes two constructors equal, both of which pass a test.
    pub fn is_between(&self, test: impl Fn(TypeId) -> bool) -> bool {
        self.heads.iter().all(|head| head.is_some_and(|(head, _)| test(head)))
    }
}

/// A minimal part of `suspects` that contradicts `given`. All of them do, and `given` has a solution.
pub(super) fn needed(oracle: &mut Oracle, given: &mut Vec<NodeId>, suspects: &[NodeId]) -> Vec<NodeId> {
    if suspects.len() <= 1 || oracle.budget() == 0 {
        return suspects.to_vec();
    }
    let (front, back) = suspects.split_at(suspects.len() / 2);
    let from_back = needed_besides(oracle, given, front, back);
    let mut found = needed_besides(oracle, given, &from_back, front);
    found.extend(from_back);
    found
}

fn needed_besides(
    oracle: &mut Oracle,
    given: &mut Vec<NodeId>,
    more: &[NodeId],
    suspects: &[NodeId],
) -> Vec<NodeId> {
    let before = given.len();
    given.extend(more);
    let suffices = !more.is_empty() && is_contradiction(&oracle.with_only(given, &[]));
    let found = if suffices { Vec::new() } else { needed(oracle, given, suspects) };
    given.truncate(before);
    found
}
