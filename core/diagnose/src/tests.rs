//! Slices are checked by other means than found them: holes written into the kernel, and algorithm J.

mod programs;

use super::Case;
use crate::analysis::Analysis;
use crate::infer::Inference;
use crate::kernel::{Algorithm, Options, Syntax};
use crate::kernel::{Construct, Form, Kernel, Node, NodeId, Place, Primitive, Rules};
use crate::limits::DIAGNOSIS_WORK;
use programs::program;
use proptest::prelude::*;

fn options(algorithm: Algorithm) -> Options {
    Options { syntax: Syntax::Ocaml, algorithm, ..Options::default() }
}

/// Whether a phrase fails once every subterm but the `joined` ones is wrapped in a hole.
fn fails_with_only(original: &Kernel, rules: Rules, phrase: usize, joined: &[NodeId]) -> bool {
    let mut kernel = original.clone();
    let wildcard = original
        .primitives
        .iter()
        .find(|(_, signature)| signature.construct == Construct::Wildcard)
        .unwrap()
        .1;
    let hole = kernel.primitives.add(Primitive {
        construct: Construct::Hole,
        operands: vec![None],
        ..wildcard.clone()
    });
    for (id, node) in original.nodes.iter().filter(|(id, _)| !joined.contains(id)) {
        let is_lone_name = matches!(node.form, Form::Bound(_)) && !matches!(node.place, Place::Operand(..));
        if !is_lone_name {
            let form = Form::Primitive(hole, vec![kernel.nodes.add(node.clone())]);
            kernel.nodes[id] = Node { form, is_value: true, ..node.clone() };
        }
    }
    Inference::run(&kernel, rules, Algorithm::J, 0).outcomes[phrase].failure.is_some()
}

proptest! {
    #![proptest_config(ProptestConfig { max_global_rejects: 10_000, ..ProptestConfig::default() })]

    #[test]
    fn a_slice_is_contradictory_and_minimal(source in program()) {
        let analysis = Analysis::new(&source, &options(Algorithm::Constraints), 0);
        let failure = analysis.program.as_ref().unwrap().failures().next().map(|(phrase, ..)| phrase);
        prop_assume!(failure.is_some());
        let case = Case::new(&analysis, failure.unwrap()).unwrap();
        let (_, slice) = case.sliced(DIAGNOSIS_WORK[0]).unwrap();
        let fails = |joined: &[NodeId]| fails_with_only(case.outline.kernel, case.rules, case.phrase, joined);
        prop_assert!(fails(&slice.joins));
        for &spared in &slice.joins {
            let others: Vec<_> = slice.joins.iter().copied().filter(|&join| join != spared).collect();
            prop_assert!(!fails(&others), "`{}` is not needed", case.outline.text(spared));
        }
    }
}

#[test]
fn a_small_budget_is_kept_to() {
    let source = "let f x = x + 1 let g = f true";
    let analysis = Analysis::new(source, &options(Algorithm::Constraints), 0);
    let found = |budget| super::diagnose(&analysis, 1, budget);
    assert!(found(50).blame.is_empty() && found(50).hint.is_none());
    let full = found(DIAGNOSIS_WORK[0]).slice;
    for slice in (0..200).map(|step| found(step * 10).slice) {
        assert!(slice.is_empty() || slice == full);
    }
}
