//! Calls with the wrong arguments, or the right ones wrongly grouped.

use super::{Guess, Odds, PLACEHOLDER, Slip, around, insertion};
use crate::kernel::{Construct, Form, NodeId, Origin, Span, TypeId, TypeTerm};
use crate::outline::{Call, Outline};

/// A call with more arguments than this is not rearranged.
const MOST_ARGUMENTS: usize = 6;

fn call_at(outline: Outline, node: NodeId) -> Option<Call> {
    outline.call(node).filter(|call| call.whole == node && call.arguments.len() <= MOST_ARGUMENTS)
}

/// For each parameter that a function is written or declared with: whether it is `()`.
pub fn parameters(outline: Outline, head: NodeId) -> Vec<bool> {
    let kernel = outline.kernel;
    let binder = outline.used_name(head);
    if let Some(Origin::Declared { scheme, .. }) = binder.map(|binder| kernel.binders[binder].origin) {
        let arrows = std::iter::successors(kernel.types.as_arrow(scheme), |it| kernel.types.as_arrow(it.1));
        return arrows
            .map(|(it, _)| matches!(kernel.types.type_term(it), TypeTerm::Apply(TypeId::UNIT, _)))
            .collect();
    }
    let mut function = binder.and_then(|binder| outline.value_of(binder)).unwrap_or(head);
    let mut found = Vec::new();
    loop {
        function = match (outline.form(function), outline.primitive(function)) {
            (Form::Fun { arms, .. }, _) => {
                found.push(outline.text(arms[0].pattern) == "()");
                arms[0].body
            }
            (_, Some((Construct::Annotation, &[inner]))) => inner,
            _ => return found,
        };
    }
}

/// `f (a, b)` for `f a b`, and the reverse.
pub fn tuples(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some(Call { head, arguments, .. }) = call_at(outline, node) else { return Vec::new() };
    let (name, taken) = (outline.text(head), parameters(outline, head).len());
    let odds = if taken == 0 { Odds::Doubtful } else { Odds::Likely };
    let mut guesses = Vec::new();
    for &argument in arguments.iter().filter(|_| taken == 0 || taken > arguments.len()) {
        if let Some((Construct::Tuple, parts)) = outline.primitive(argument) {
            let spread: Vec<_> = parts.iter().map(|&part| outline.as_argument(part)).collect();
            let span = outline.grouped(argument);
            let space =
                if outline.source[..span.start as usize].ends_with(char::is_whitespace) { "" } else { " " };
            let edits = vec![(span, format!("{space}{}", spread.join(" ")))];
            let guess = outline.rewriting(node, Slip::TupleForArguments, odds, edits);
            guesses.push(guess.quoting(&[name]).at(outline.place(argument)));
        }
    }
    if let [first, .., last] = arguments[..]
        && taken <= 1
    {
        let texts: Vec<_> =
            arguments.iter().map(|&argument| outline.grouped(argument).of(outline.source)).collect();
        let edit = (outline.grouped(first).to(outline.grouped(last)), format!("({})", texts.join(", ")));
        // A function that takes anything also takes a tuple.
        let is_function = !parameters(outline, first).is_empty();
        let odds = if is_function { Odds::Doubtful } else { odds };
        guesses.push(outline.rewriting(node, Slip::ArgumentsForTuple, odds, vec![edit]).quoting(&[name]));
    }
    guesses
}

/// `f g x` for `f (g x)`, and `f x + 1` for `f (x + 1)`.
pub fn parentheses(outline: Outline, node: NodeId) -> Vec<Guess> {
    let mut guesses = Vec::new();
    if let Some(Call { head, arguments, .. }) = call_at(outline, node) {
        let surplus = arguments.len().saturating_sub(parameters(outline, head).len().max(1));
        for group in arguments.windows(surplus + 1).filter(|_| surplus > 0) {
            let (first, last) = (outline.grouped(group[0]), outline.grouped(group[surplus]));
            let edits = match outline.call(group[0]) {
                Some(_) if first != outline.span(group[0]) => {
                    vec![closing_removed(first), insertion(last.end, ")")]
                }
                _ => around(first.to(last), "(", ")"),
            };
            let takes_more = outline.call(group[0]).is_some()
                || !parameters(outline, group[0]).is_empty()
                || matches!(outline.construct(group[0]), Some(Construct::Hole));
            let odds = if takes_more { Odds::Likely } else { Odds::Plausible };
            let guess = outline.rewriting(node, Slip::UngroupedCall, odds, edits);
            guesses.push(
                guess.quoting(&[outline.text(group[0]), outline.text(head)]).at(outline.place(group[0])),
            );
        }
    }
    if let Some((operator, (_, &[left, right]))) = outline.operator(node).zip(outline.primitive(node))
        && outline.grouped(left) == outline.span(left)
        && let Some(left) = ending(outline, left).find(|&it| outline.operator(it).is_none())
    {
        let end = outline.grouped(right).end;
        let grouping =
            |slip, odds, start| outline.rewriting(node, slip, odds, around(Span { start, end }, "(", ")"));
        let call = outline.call(left);
        let given = call.as_ref().map_or(0, |call| call.arguments.len());
        let is_short = parameters(outline, call.as_ref().map_or(left, |call| call.head)).len() > given;
        let is_arithmetic = operator.starts_with(['+', '-', '*', '/', '^', '@', ':']);
        if let Some(&last) = call.as_ref().and_then(|call| call.arguments.last()) {
            let odds = if is_arithmetic { Odds::Plausible } else { Odds::Doubtful };
            let guess = grouping(Slip::UngroupedOperation, odds, outline.grouped(last).start);
            guesses.push(guess.quoting(&[operator, outline.text(left)]).at(outline.place(left)));
            // In `f n - 1 acc`, the rest of the arguments went to the operand.
            if let Some(rest) = outline.call(right).filter(|_| is_short) {
                let span = outline.grouped(last).to(outline.grouped(rest.head));
                let guess =
                    outline.rewriting(node, Slip::UngroupedOperation, Odds::Likely, around(span, "(", ")"));
                guesses.push(guess.quoting(&[operator, outline.text(left)]));
            }
        }
        if let Some(sign) = outline.operator_span(node).filter(|_| operator.starts_with('-') && is_short) {
            let is_attached = sign.end == outline.grouped(right).start;
            let odds = if is_attached { Odds::Likely } else { Odds::Doubtful };
            guesses.push(grouping(Slip::NegativeArgument, odds, sign.start).quoting(&[operator]));
        }
    }
    guesses
}

fn closing_removed(group: Span) -> super::Edit {
    (Span { start: group.end - 1, ..group }, String::new())
}

/// `f (g x y)` for `f (g x) y`, and `f (fun x -> g x y)` for `f (fun x -> g x) y`.
pub fn late_parenthesis(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some(outer) = call_at(outline, node) else { return Vec::new() };
    let lacking = parameters(outline, outer.head).len().saturating_sub(outer.arguments.len());
    let mut guesses = Vec::new();
    for &group in outer.arguments.iter().filter(|&&it| outline.grouped(it) != outline.span(it)) {
        let Some(inner) = ending(outline, group).find_map(|it| call_at(outline, it)) else { continue };
        let (taken, given) = (parameters(outline, inner.head).len(), inner.arguments.len());
        for kept in (taken..given).filter(|&kept| kept == taken || given - kept == lacking) {
            let last = outline.grouped(kept.checked_sub(1).map_or(inner.head, |nth| inner.arguments[nth]));
            let edits = vec![insertion(last.end, ")"), closing_removed(outline.grouped(group))];
            let odds = if given - kept == lacking { Odds::Likely } else { Odds::Doubtful };
            let guess =
                Guess { shown: Some(outline.span(node)), ..Guess::new(Slip::LateParenthesis, odds, edits) };
            let words = [inner.arguments[kept], inner.head, outer.head].map(|it| outline.text(it));
            guesses.push(guess.quoting(&words).at(outline.place(inner.whole)));
        }
    }
    guesses
}

/// A term, and its parts that end where it does, the outermost first.
fn ending<'p>(outline: Outline<'p>, node: NodeId) -> impl Iterator<Item = NodeId> + 'p {
    let last = move |&node: &NodeId| {
        outline.kernel.children(node).pop().filter(|&it| outline.span(it).end == outline.span(node).end)
    };
    std::iter::successors(Some(node), last)
}

/// An argument too few or too many.
pub fn count_of_arguments(outline: Outline, node: NodeId) -> Vec<Guess> {
    let lone = outline.used_name(node).filter(|_| !outline.is_applied(node));
    let lone = lone.map(|_| Call { whole: node, head: node, arguments: Vec::new() });
    let Some(Call { head, arguments, .. }) = call_at(outline, node).or(lone) else { return Vec::new() };
    let (parameters, given) = (parameters(outline, head), arguments.len());
    let counts = [parameters.len(), given].map(|count| count.to_string());
    let words = [outline.text(head), &counts[0], &counts[1]];
    let ends: Vec<_> = [head].iter().chain(&arguments).map(|&part| outline.grouped(part).end).collect();
    let mut guesses = Vec::new();
    if parameters.len() == given + 1 {
        let is_bare = given == 0 && outline.call_around(node).is_some();
        let fillers = outline.unused_names(node).first().copied().into_iter().map(Some).chain([None]);
        for (name, at) in fillers.flat_map(|filler| (0..=given).rev().map(move |at| (filler, at))) {
            let (filler, odds) = match name {
                _ if parameters[at] => ("()".into(), Odds::Likely),
                Some(name) => (name.into(), if given == 0 { Odds::Doubtful } else { Odds::Plausible }),
                None => (format!("({})", outline.word(PLACEHOLDER)), Odds::Doubtful),
            };
            let mut edits = vec![insertion(ends[at], format!(" {filler}{}", if is_bare { ")" } else { "" }))];
            edits.extend(is_bare.then(|| insertion(outline.grouped(node).start, "(")));
            guesses.push(outline.rewriting(node, Slip::MissingArgument, odds, edits).quoting(&words));
        }
    } else if given == parameters.len() + 1 && !parameters.is_empty() {
        for (ends, &argument) in ends.windows(2).zip(&arguments).rev() {
            let edits = vec![(Span { start: ends[0], end: ends[1] }, String::new())];
            let guess = outline.rewriting(node, Slip::ExtraArgument, Odds::Doubtful, edits);
            guesses.push(guess.quoting(&words).at(outline.place(argument)));
        }
    }
    guesses
}

/// Two arguments, or two parts of a tuple that is an argument, in the wrong order.
pub fn swapped(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (parts, of) = match (call_at(outline, node), outline.primitive(node)) {
        (Some(call), _) => match parameters(outline, call.head).len() {
            taken if (1..call.arguments.len()).contains(&taken) => return Vec::new(),
            _ => (call.arguments, outline.text(call.head)),
        },
        (_, Some((Construct::Constructor(name), _))) if name == "::" => return Vec::new(),
        (_, Some((Construct::Builtin { name, .. } | Construct::Constructor(name), parts))) => {
            (parts.to_vec(), &**name)
        }
        (_, Some((Construct::Tuple, parts))) => match outline.call_around(node) {
            Some(call) => (parts.to_vec(), outline.text(call.head)),
            None => return Vec::new(),
        },
        _ => return Vec::new(),
    };
    let count = parts.len().min(MOST_ARGUMENTS);
    let pairs = (0..count).flat_map(|one| (one + 1..count).map(move |other| (one, other)));
    let swap = |(one, other): (usize, usize)| {
        let (one, other) = (parts[one], parts[other]);
        let put = |to, from| (outline.grouped(to), outline.grouped(from).of(outline.source).to_owned());
        let guess =
            outline.rewriting(node, Slip::Swapped, Odds::Doubtful, vec![put(one, other), put(other, one)]);
        guess.quoting(&[of]).at(outline.place(one)).at(outline.place(other))
    };
    pairs.map(swap).collect()
}
