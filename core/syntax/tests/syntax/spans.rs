//! Spans are byte offsets in the text as given.

use typewalk_syntax::Dialect::{self, *};
use typewalk_syntax::tree::Span;

use crate::tree;

/// The text under every span of a tree, each once, from the left and from the outside in.
fn spanned(source: &str, dialect: Dialect) -> Vec<&str> {
    let text = format!("{:?}", tree(source, dialect));
    let span = |part: &str| {
        let (start, end) = part.split_once(" }").unwrap().0.split_once(", end: ").unwrap();
        Span { start: start.parse().unwrap(), end: end.parse().unwrap() }
    };
    let mut spans: Vec<_> = text.split("Span { start: ").skip(1).map(span).collect();
    spans.sort_by_key(|span| (span.start, std::cmp::Reverse(span.end)));
    spans.dedup();
    spans.into_iter().map(|span| span.of(source)).collect()
}

#[test]
fn a_parent_covers_the_parentheses_that_its_child_leaves_out() {
    assert_eq!(spanned("(f) (a + (b))", Ocaml), ["(f) (a + (b))", "f", "a + (b)", "a", "+", "b"]);
    assert_eq!(spanned("fun (x) -> (x)", Ocaml), ["fun (x) -> (x)", "(x)", "x", "x"]);
    assert_eq!(spanned("f((x))", Notes), ["f((x))", "f", "x"]);
}

#[test]
fn tuples_and_annotations_include_one_pair() {
    assert_eq!(spanned("f (((a), b))", Ocaml), ["f (((a), b))", "f", "((a), b)", "a", "b"]);
    assert_eq!(spanned("f ((a : t))", Ocaml), ["f ((a : t))", "f", "(a : t)", "a", "t"]);
}

#[test]
fn each_if_of_a_chain_runs_to_its_own_end() {
    let source = "if a then b else if c then d else e fi fi";
    assert_eq!(spanned(source, Notes), [source, "a", "b", "if c then d else e fi", "c", "d", "e"]);
}

#[test]
fn groups_and_arms() {
    let source = "let x = (1) in function y when z -> (2)";
    let function = "function y when z -> (2)";
    assert_eq!(
        spanned(source, Ocaml),
        [source, "let x = (1)", "x = (1)", "x", "1", function, "y when z -> (2)", "y", "when", "z", "2"]
    );
}

#[test]
fn spans_survive_respelling() {
    assert_eq!(
        spanned("\u{feff}𝜆ﬁ₁.\u{a0}“é”≤ﬁ₁ ", Lambda),
        ["𝜆ﬁ₁.\u{a0}“é”≤ﬁ₁", "ﬁ₁", "“é”≤ﬁ₁", "“é”", "≤", "ﬁ₁"]
    );
}
