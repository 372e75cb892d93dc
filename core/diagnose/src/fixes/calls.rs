//! Calls with the wrong arguments, or the right ones wrongly grouped.

use super::{Guess, PLACEHOLDER, insertion};
use crate::arena::ids;
use crate::kernel::rich::Rich;
use crate::kernel::rich::{code, rich};
use crate::kernel::shorten::shortened;
use crate::kernel::{Construct, Form, NodeId, Origin, Place, Shape, Span, TypeId};
use crate::outline::{Call, Outline};
use rustc_hash::FxHashSet;

/// A call with more arguments than this is not rearranged.
const MOST_ARGUMENTS: usize = 6;

fn call_at(outline: Outline, node: NodeId) -> Option<Call> {
    outline.call(node).filter(|call| call.whole == node && call.arguments.len() <= MOST_ARGUMENTS)
}

/// For each parameter that a function is written or declared with: whether it is `()`.
fn parameters(outline: Outline, head: NodeId) -> Vec<bool> {
    let kernel = outline.kernel;
    let binder = outline.used_name(head);
    if let Some(Origin::Declared { scheme, .. }) = binder.map(|binder| kernel.binders[binder].origin) {
        let arrows = std::iter::successors(kernel.types.as_arrow(scheme), |it| kernel.types.as_arrow(it.1));
        return arrows
            .map(|(it, _)| matches!(kernel.types.shape(it), Shape::Apply(TypeId::UNIT, _)))
            .collect();
    }
    let mut function = binder.and_then(|binder| outline.value_of(binder)).unwrap_or(head);
    let mut found = Vec::new();
    while let Form::Fun { arms, .. } = outline.form(function) {
        found.push(outline.text(arms[0].pattern) == "()");
        function = arms[0].body;
    }
    found
}

fn takes(outline: Outline, head: NodeId, taken: usize, given: usize) -> Rich {
    let noun = if taken == 1 { "argument" } else { "arguments" };
    let given = if given == 0 { "none".into() } else { given.to_string() };
    rich![outline.quoted(head), format!(" takes {taken} {noun}, but is given {given}.")]
}

/// `f (a, b)` for `f a b`, and the reverse.
pub fn tuples(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some(Call { head, arguments, .. }) = call_at(outline, node) else { return Vec::new() };
    let (name, taken) = (|| outline.quoted(head), parameters(outline, head).len());
    let mut guesses = Vec::new();
    for &argument in arguments.iter().filter(|_| taken == 0 || taken > arguments.len()) {
        if let Some((Construct::Tuple, parts)) = outline.primitive(argument) {
            let spread: Vec<_> = parts.iter().map(|&part| outline.as_argument(part)).collect();
            let span = outline.grouped(argument);
            let space =
                if outline.source[..span.start as usize].ends_with(char::is_whitespace) { "" } else { " " };
            let text = rich![
                name(),
                " takes its arguments one after another, but ",
                outline.quoted(argument),
                " is one tuple."
            ];
            guesses.push(outline.rewriting(node, text, vec![(span, format!("{space}{}", spread.join(" ")))]));
        }
    }
    if let [first, .., last] = arguments[..]
        && taken <= 1
    {
        let texts: Vec<_> =
            arguments.iter().map(|&argument| outline.grouped(argument).of(outline.source)).collect();
        let edit = (outline.grouped(first).to(outline.grouped(last)), format!("({})", texts.join(", ")));
        let text = rich![name(), " takes one tuple, but is given its parts one after another."];
        guesses.push(outline.rewriting(node, text, vec![edit]));
    }
    guesses
}

/// `f g x` for `f (g x)`, `f (g x y)` for `f (g x) y`, and `f x + 1` for `f (x + 1)`.
pub fn parentheses(outline: Outline, node: NodeId) -> Vec<Guess> {
    let around = |span: Span| vec![insertion(span.start, "("), insertion(span.end, ")")];
    let mut guesses = Vec::new();
    if let Some(Call { head, arguments, .. }) = call_at(outline, node) {
        let (taken, given) = (parameters(outline, head).len(), arguments.len());
        let surplus = given.saturating_sub(taken.max(1));
        let spans: Vec<_> = arguments.iter().map(|&argument| outline.grouped(argument)).collect();
        for group in spans.windows(surplus + 1).filter(|_| surplus > 0) {
            let (first, text) = (group[0].of(outline.source), "Parentheses are missing: without them, ");
            let text = rich![
                text,
                code(shortened(first)),
                " and what follows it are separate arguments of ",
                outline.quoted(head),
                "."
            ];
            guesses.push(outline.rewriting(node, text, around(group[0].to(group[surplus]))));
        }
        let whole = outline.grouped(node);
        if let Some(outer) = outline.call_around(node).filter(|_| surplus > 0 && whole != outline.span(node))
        {
            let edits = vec![
                insertion(spans[given - surplus - 1].end, ")"),
                (Span { start: whole.end - 1, ..whole }, String::new()),
            ];
            let text = rich![
                "A parenthesis closes too late, so ",
                outline.quoted(head),
                " gets an argument that is meant for ",
                outline.quoted(outer.head),
                "."
            ];
            guesses.push(outline.rewriting(outer.whole, text, edits));
        }
    }
    if let Some((operator, (_, &[left, right]))) = outline.operator(node).zip(outline.primitive(node))
        && outline.grouped(left) == outline.span(left)
    {
        let end = outline.grouped(right).end;
        let (start, text) = match (outline.call(left), outline.operator_span(node)) {
            (Some(call), _) if parameters(outline, call.head).len() <= call.arguments.len() => (
                call.arguments.last().map(|&last| outline.grouped(last).start),
                rich![
                    "Parentheses are missing: a call binds more tightly than ",
                    code(operator),
                    ", so ",
                    outline.quoted(left),
                    " is worked out first."
                ],
            ),
            (_, sign) => (
                sign.map(|sign| sign.start).filter(|_| operator.starts_with('-')),
                rich!["A negative argument needs parentheses. Without them, ", code(operator), " subtracts."],
            ),
        };
        guesses.extend(start.map(|start| outline.rewriting(node, text, around(Span { start, end }))));
    }
    guesses
}

/// An argument too few or too many.
pub fn count_of_arguments(outline: Outline, node: NodeId) -> Vec<Guess> {
    let lone = outline.used_name(node).filter(|_| !outline.is_applied(node));
    let lone = lone.map(|_| Call { whole: node, head: node, arguments: Vec::new() });
    let Some(Call { head, arguments, .. }) = call_at(outline, node).or(lone) else { return Vec::new() };
    let (parameters, given) = (parameters(outline, head), arguments.len());
    let text = || takes(outline, head, parameters.len(), given);
    let ends: Vec<_> = [head].iter().chain(&arguments).map(|&part| outline.grouped(part).end).collect();
    let mut guesses = Vec::new();
    if parameters.len() == given + 1 {
        let is_bare = given == 0 && outline.call_around(node).is_some();
        let fillers = unused_name(outline, node).into_iter().map(Some).chain([None]);
        for (filler, at) in fillers.flat_map(|filler| (0..=given).rev().map(move |at| (filler, at))) {
            let filler = filler.map_or(format!("({PLACEHOLDER})"), String::from);
            let filler = if parameters[at] { "()" } else { &filler };
            let mut edits = vec![insertion(ends[at], format!(" {filler}{}", if is_bare { ")" } else { "" }))];
            edits.extend(is_bare.then(|| insertion(outline.grouped(node).start, "(")));
            guesses.push(outline.rewriting(node, text(), edits));
        }
    } else if given == parameters.len() + 1 && !parameters.is_empty() {
        let removal = |ends: &[u32]| vec![(Span { start: ends[0], end: ends[1] }, String::new())];
        guesses.extend(ends.windows(2).rev().map(|ends| outline.rewriting(node, text(), removal(ends))));
    }
    guesses
}

/// The innermost name in scope that its definition never uses: it is likely to be what was left out.
fn unused_name<'p>(outline: Outline<'p>, node: NodeId) -> Option<&'p str> {
    let kernel = outline.kernel;
    let root = outline.ancestors(node).last()?;
    let Place::Value(definition, _) = kernel.nodes[root].place else { return None };
    let nodes = ids(kernel.definitions[definition].nodes.clone());
    let used: FxHashSet<_> = nodes.filter_map(|node| outline.used_name(node)).collect();
    let is_local = |&binder: &_| outline.span(root).contains(kernel.binders[binder].span);
    let mut local = kernel.scope(kernel.nodes[node].scope).take_while(is_local);
    local.find(|binder| !used.contains(binder)).map(|binder| &*kernel.binders[binder].name)
}

/// Two arguments, or two parts of a tuple that is an argument, in the wrong order.
pub fn swapped(outline: Outline, node: NodeId) -> Vec<Guess> {
    let spans = |parts: &[NodeId]| parts.iter().map(|&part| outline.grouped(part)).collect::<Vec<_>>();
    let (spans, what) = match (call_at(outline, node), outline.primitive(node)) {
        (Some(call), _) if (1..call.arguments.len()).contains(&parameters(outline, call.head).len()) => {
            return Vec::new();
        }
        (Some(call), _) => (spans(&call.arguments), rich!["The arguments of ", outline.quoted(call.head)]),
        (_, Some((Construct::Constructor(name), _))) if name == "::" => return Vec::new(),
        (_, Some((Construct::Builtin { name, .. } | Construct::Constructor(name), parts))) => {
            (spans(parts), rich!["The arguments of ", code(name)])
        }
        (_, Some((Construct::Tuple, parts))) if outline.call_around(node).is_some() => {
            (spans(parts), rich!["The parts of ", outline.quoted(node)])
        }
        _ => return Vec::new(),
    };
    let count = spans.len().min(MOST_ARGUMENTS);
    let pairs = (0..count).flat_map(|one| (one + 1..count).map(move |other| (one, other)));
    let swap = |(one, other): (usize, usize)| {
        let put = |to: usize, from: usize| (spans[to], spans[from].of(outline.source).to_owned());
        let text = rich![what.clone(), " may be in the wrong order."];
        outline.rewriting(node, text, vec![put(one, other), put(other, one)])
    };
    pairs.map(swap).collect()
}
