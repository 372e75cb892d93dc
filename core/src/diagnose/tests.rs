//! Slices are checked by other means than found them: holes written into the kernel, and algorithm J.

use super::Case;
use crate::analysis::Analysis;
use crate::infer::Inference;
use crate::kernel::{Construct, Form, Kernel, Node, NodeId, Place, Row, Rules};
use crate::limits::DIAGNOSIS_WORK;
use crate::view::{Problem, overview};
use crate::{Algorithm, Options, Syntax, Trace};
use proptest::prelude::*;

fn expression() -> impl Strategy<Value = String> {
    let leaves = ["x", "y", "f", "x", "y", "1", "true", "[]", "fst", "List.map", "ref", "first", "second"];
    let forms = [
        "(A B)",
        "(A B C)",
        "(fun x -> A)",
        "(fun (y, f) -> A)",
        "(let f = A in B)",
        "(let f x = A in (B, f C))",
        "(let rec f y = A in B)",
        "(if A then B else C)",
        "(match A with [] -> B | x :: y -> C)",
        "(A, B)",
        "[A; B]",
        "(A :: B)",
        "(A + B)",
        "(A := B)",
        "(A : 'a list)",
    ];
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(4, 16, 3, move |inner| {
        (prop::sample::select(forms.to_vec()), [inner.clone(), inner.clone(), inner]).prop_map(
            |(form, parts)| {
                let fill = |letter: char| "ABC".find(letter).map_or(letter.into(), |nth| parts[nth].clone());
                form.chars().map(fill).collect()
            },
        )
    })
}

/// Three definitions, of which the first has weak variables and the second may fail.
fn program() -> impl Strategy<Value = String> {
    [expression(), expression()].prop_map(|[second, third]| {
        format!("let first = ref [] and second = 0 let second x y f = {second} let _ = fun x y f -> {third}")
    })
}

fn options(algorithm: Algorithm) -> Options {
    Options { syntax: Syntax::Ocaml, algorithm, ..Options::default() }
}

/// Whether a phrase fails once every subterm but the `joined` ones is wrapped in a hole.
fn fails_with_only(original: &Kernel, rules: Rules, phrase: usize, joined: &[NodeId]) -> bool {
    let mut kernel = original.clone();
    let wildcard = original.rows.iter().find(|(_, row)| row.construct == Construct::Wildcard).unwrap().1;
    let hole = kernel.rows.add(Row { construct: Construct::Hole, operands: vec![None], ..wildcard.clone() });
    for (id, node) in original.nodes.iter().filter(|(id, _)| !joined.contains(id)) {
        let is_lone_name = matches!(node.form, Form::Bound(_)) && !matches!(node.place, Place::Operand(..));
        if !is_lone_name {
            let form = Form::Primitive(hole, vec![kernel.nodes.add(node.clone())]);
            kernel.nodes[id] = Node { form, is_value: true, ..node.clone() };
        }
    }
    Inference::run(&kernel, rules, Algorithm::J, 0).outcomes[phrase].failure.is_some()
}

/// Without what may differ: the step numbers, and which of two errors in a phrase is met first.
fn comparable(problems: Vec<Problem>) -> Vec<Problem> {
    let stepless = |mut problem: Problem| {
        problem.story.iter_mut().flat_map(|chain| &mut chain.reasons).for_each(|line| line.step = None);
        problem.hints.iter_mut().flat_map(|hint| &mut hint.fix).for_each(|fix| fix.options.truncate(1));
        Problem { step: None, kind: crate::ErrorKind::Mismatch, ..problem }
    };
    problems.into_iter().map(stepless).collect()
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

    #[test]
    fn every_algorithm_tells_the_same_story(source in program()) {
        let unrecorded = comparable(overview(&source, &options(Algorithm::Constraints)).problems);
        prop_assume!(!unrecorded.is_empty());
        for problem in &unrecorded {
            prop_assert!(!problem.story.is_empty() && (1..=3).contains(&problem.blame.len()), "{problem:?}");
        }
        for &algorithm in Algorithm::ALL {
            let traced = Trace::new(&source, &options(algorithm)).overview().problems;
            if traced[0].kind != crate::ErrorKind::Unsupported {
                prop_assert_eq!(&comparable(traced), &unrecorded, "{:?}", algorithm);
            }
        }
    }
}

#[test]
fn a_cycle_through_a_generalised_variable_has_a_story() {
    for source in ["let rec f y = f fst 2", "let g x = let rec f y = f fst x in x"] {
        let problems = overview(source, &options(Algorithm::Constraints)).problems;
        let title: String = problems[0].story.iter().flat_map(|it| &it.title).map(|it| &*it.text).collect();
        assert!(title.ends_with("comes to contain itself"), "{source}: {title:?}");
    }
}

#[test]
fn a_small_budget_is_kept_to() {
    let source = "let f x = x + 1 let g = f true";
    let analysis = Analysis::new(source, &options(Algorithm::Constraints), 0);
    let found = |budget| super::diagnose(&analysis, 1, budget);
    assert!(found(50).blame.is_empty() && found(50).hints.is_empty());
    let full = found(DIAGNOSIS_WORK[0]).slice;
    for slice in (0..200).map(|step| found(step * 10).slice) {
        assert!(slice.is_empty() || slice == full);
    }
}
