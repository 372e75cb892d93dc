//! One operator or separator for another, and `if` without `else`.

use super::{Edit, Guess, PLACEHOLDER, insertion};
use crate::kernel::rich::{code, rich};
use crate::kernel::{Construct, NodeId, Span};
use crate::outline::Outline;

const ARITHMETIC: [&str; 5] = ["+", "-", "*", "/", "~-"];

/// `[1, 2, 3]`
pub fn commas_in_list(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some((Construct::List, &[tuple])) = outline.primitive(node) else { return Vec::new() };
    let Some((Construct::Tuple, parts)) = outline.primitive(tuple) else { return Vec::new() };
    if outline.grouped(tuple).start < outline.grouped(parts[0]).start {
        return Vec::new();
    }
    let semicolon = |pair: &[NodeId]| {
        let gap = Span { start: outline.grouped(pair[0]).end, end: outline.span(pair[1]).start };
        let start = gap.start + gap.of(outline.source).find(',')? as u32;
        Some((Span { start, end: start + 1 }, ";".into()))
    };
    let text = rich![
        "The elements of a list are separated by `;`. With `,`, ",
        outline.quoted(node),
        " is a list of one tuple."
    ];
    vec![outline.rewriting(node, text, parts.windows(2).filter_map(semicolon).collect()).certain()]
}

/// `+` for `+.` and `2` for `2.0`, throughout one formula; or the reverse.
pub fn arithmetic(outline: Outline, node: NodeId) -> Vec<Guess> {
    let is_arithmetic = |&node: &NodeId| {
        outline.operator(node).is_some_and(|name| ARITHMETIC.contains(&name.trim_end_matches('.')))
    };
    let formula = outline.ancestors(node).take_while(is_arithmetic).last().unwrap_or(node);
    let (mut operators, mut numerals) = (Vec::new(), Vec::new());
    let mut pending = vec![formula];
    while let Some(part) = pending.pop() {
        if is_arithmetic(&part) {
            operators.extend(outline.operator_span(part));
            pending.extend(outline.kernel.children(part));
        } else if outline.construct(part) == Some(&Construct::Literal) {
            numerals.push(outline.span(part));
        }
    }
    let (on_floats, on_integers): (Vec<Span>, Vec<Span>) =
        operators.iter().partition(|it| it.of(outline.source).ends_with('.'));
    numerals.retain(|numeral| {
        numeral.of(outline.source).trim_start_matches('-').bytes().all(|it| it.is_ascii_digit())
    });
    let dotted = on_integers.iter().map(|operator| insertion(operator.end, "."));
    let to_floats: Vec<Edit> =
        dotted.chain(numerals.iter().map(|numeral| insertion(numeral.end, ".0"))).collect();
    let mut guesses = Vec::new();
    let text = match (
        on_integers
            .iter()
            .find(|&&it| Some(it) == outline.operator_span(node))
            .or(on_integers.last())
            .map(|it| it.of(outline.source)),
        numerals.first().map(|it| it.of(outline.source)),
    ) {
        (Some(operator), _) => Some(rich![
            code(operator),
            " is for integers only; ",
            code(format!("{operator}.")),
            " is for floats."
        ]),
        (_, Some(numeral)) => Some(rich![
            code(numeral),
            " is an integer, and is never taken for a float. The float is ",
            code(format!("{numeral}.0")),
            "."
        ]),
        _ => None,
    };
    let is_certain = !operators.is_empty();
    guesses.extend(text.map(|text| Guess { is_certain, ..outline.rewriting(formula, text, to_floats) }));
    if let Some(operator) = on_floats.first().map(|it| it.of(outline.source)) {
        let text = rich![
            code(operator),
            " is for floats only. For integers it is ",
            code(operator.trim_end_matches('.')),
            "."
        ];
        let edits = on_floats.iter().map(|&it| (Span { start: it.end - 1, ..it }, String::new()));
        guesses.push(outline.rewriting(formula, text, edits.collect()));
    }
    guesses
}

/// `::` for `@`, and their like.
pub fn confused(outline: Outline, node: NodeId) -> Vec<Guess> {
    const CONS: &str = "`::` puts one element in front of a list.";
    const APPEND: &str = "`@` joins two lists.";
    let (Some(operator), Some(sign)) = (outline.operator(node), outline.operator_span(node)) else {
        return Vec::new();
    };
    let operands = outline.kernel.children(node);
    let replacing = |other: &str, text| outline.rewriting(node, text, vec![(sign, other.into())]);
    let listing = |operand: NodeId, text| {
        let listed = (outline.grouped(operand), format!("[{}]", outline.text(operand)));
        outline.rewriting(node, text, vec![(sign, "@".into()), listed])
    };
    let at_end = " To add one element at the end, join a list that holds only it.";
    match (operator, &operands[..]) {
        _ if outline.is_pattern(node) => Vec::new(),
        ("::", &[_, right]) => {
            vec![replacing("@", rich![CONS, " ", APPEND]), listing(right, rich![CONS, at_end])]
        }
        ("@", &[_, right]) => {
            vec![replacing("::", rich![APPEND, " ", CONS]), listing(right, rich![APPEND, at_end])]
        }
        ("+", _) => vec![replacing("^", rich!["`+` adds integers. `^` joins strings."])],
        ("^", _) => vec![replacing("@", rich!["`^` joins strings. ", APPEND])],
        ("!", _) => vec![replacing(
            "not ",
            rich!["`!` reads a reference. The opposite of a condition is written with `not`."],
        )],
        _ => Vec::new(),
    }
}

pub fn missing_else(outline: Outline, node: NodeId) -> Vec<Guess> {
    if outline.construct(node) != Some(&Construct::IfThen) {
        return Vec::new();
    }
    let text = rich![
        "This `if` has no `else`, so it gives `()` when the condition is false. To give anything else, it needs both branches."
    ];
    let edit = insertion(outline.span(node).end, format!(" else {PLACEHOLDER}"));
    vec![Guess::new(text, rich!["Add an `else` to fill in"], vec![edit]).certain()]
}
