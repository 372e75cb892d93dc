//! One operator or separator for another, and `if` without `else`.

use super::{Edit, Guess, Odds, PLACEHOLDER, Slip, insertion};
use crate::evidence::Suspect;
use crate::kernel::{Construct, NodeId, Place, Span};
use crate::outline::Outline;

const ARITHMETIC: [&str; 5] = ["+", "-", "*", "/", "~-"];
/// Of a longer formula, only so many parts are looked at.
const LONGEST_FORMULA: usize = 200;

/// `[1, 2, 3]`
pub fn commas_in_list(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some((Construct::List | Construct::Array, &[tuple])) = outline.primitive(node) else {
        return Vec::new();
    };
    let Some((Construct::Tuple, parts)) = outline.primitive(tuple) else { return Vec::new() };
    if outline.grouped(tuple).start < outline.grouped(parts[0]).start {
        return Vec::new();
    }
    let semicolon = |pair: &[NodeId]| {
        let gap = Span { start: outline.grouped(pair[0]).end, end: outline.span(pair[1]).start };
        let start = gap.start + gap.of(outline.source).find(',')? as u32;
        Some((Span { start, end: start + 1 }, ";".into()))
    };
    let edits = parts.windows(2).filter_map(semicolon).collect();
    vec![
        outline
            .rewriting(node, Slip::CommasInList, Odds::Likely, edits)
            .at(outline.place(tuple))
            .certain(true),
    ]
}

/// The largest term around a node that is made of some operators: its root, their uses, and its numerals.
fn formula(outline: Outline, node: NodeId, is_part: &dyn Fn(&str) -> bool) -> (NodeId, [Vec<Suspect>; 2]) {
    let is_operation = |&node: &NodeId| outline.operator(node).is_some_and(is_part);
    let root = outline.ancestors(node).take_while(is_operation).last().unwrap_or(node);
    let (mut operators, mut numerals, mut pending) = (Vec::new(), Vec::new(), vec![root]);
    while let Some(node) = pending.pop().filter(|_| operators.len() < LONGEST_FORMULA) {
        if is_operation(&node) {
            operators.extend(outline.operator_span(node).map(|span| Suspect { node, span }));
            pending.extend(outline.kernel.children(node));
        } else if outline.construct(node) == Some(&Construct::Literal) {
            numerals.push(outline.place(node));
        }
    }
    (root, [operators, numerals])
}

/// A guess about some operators or numerals of a formula.
fn throughout(outline: Outline, root: NodeId, guess: Guess, parts: &[Suspect]) -> Guess {
    let places = parts.iter().flat_map(|&part| [part, outline.place(part.node)]).collect();
    Guess { shown: Some(outline.span(root)), places, ..guess }
}

/// `+` for `+.` and `2` for `2.0`, throughout one formula; or the reverse.
pub fn arithmetic(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (root, [operators, numerals]) =
        formula(outline, node, &|name| ARITHMETIC.contains(&name.trim_end_matches('.')));
    let text = |part: &Suspect| part.span.of(outline.source);
    let is_integer = |text: &str| text.trim_start_matches(['-', '~']).bytes().all(|it| it.is_ascii_digit());
    let mut guesses = Vec::new();
    for to_floats in [true, false] {
        let operator = |part: &Suspect| match text(part).strip_suffix('.') {
            None => (to_floats && outline.kernel.types.sorts.is_none()).then(|| format!("{}.", text(part))),
            Some(plain) => (!to_floats).then(|| plain.into()),
        };
        let numeral = |part: &Suspect| match text(part).split_once('.') {
            None => (to_floats && is_integer(text(part))).then(|| format!("{}.0", text(part))),
            Some((whole, rest)) => {
                (!to_floats && is_integer(whole) && rest.bytes().all(|it| it == b'0')).then(|| whole.into())
            }
        };
        let changes =
            |parts: &[Suspect], change: &dyn Fn(&Suspect) -> Option<String>| -> Vec<(Suspect, String)> {
                parts.iter().filter_map(|part| Some((*part, change(part)?))).collect()
            };
        let (signs, digits) = (changes(&operators, &operator), changes(&numerals, &numeral));
        let (slip, named) = match (to_floats, signs.is_empty()) {
            (true, false) => (Slip::IntegerOperator, &signs),
            (true, true) => (Slip::IntegerNumeral, &digits),
            (false, false) => (Slip::FloatOperator, &signs),
            (false, true) => (Slip::FloatNumeral, &digits),
        };
        let edits: Vec<Edit> =
            signs.iter().chain(&digits).map(|(part, text)| (part.span, text.clone())).collect();
        // The side that needs fewer changes has more evidence for it. A written `.` is seldom an accident.
        let is_minor = 2 * edits.len() <= operators.len() + numerals.len();
        let odds = if to_floats || is_minor && signs.is_empty() { Odds::Likely } else { Odds::Plausible };
        let odds = if !to_floats && edits.len() > 2 && !is_minor { Odds::Doubtful } else { odds };
        // The sentence is about the one that is blamed, so only its like are places.
        let Some((first, meant)) = named.iter().find(|(part, _)| part.node == node).or(named.last()) else {
            continue;
        };
        let parts: Vec<_> = named.iter().map(|it| it.0).filter(|part| text(part) == text(first)).collect();
        let guess = Guess::new(slip, odds, edits).quoting(&[text(first), meant]);
        guesses.push(throughout(outline, root, guess, &parts).certain(to_floats && !operators.is_empty()));
    }
    guesses
}

impl Outline<'_> {
    /// A guess about a node's operator, which becomes another.
    fn replacing(
        self,
        node: NodeId,
        slip: Slip,
        odds: Odds,
        other: &str,
        more: Option<Edit>,
    ) -> Option<Guess> {
        let span = self.operator_span(node)?;
        let edits = more.into_iter().chain([(span, other.into())]).collect();
        Some(self.rewriting(node, slip, odds, edits).at(Suspect { node, span }))
    }
}

/// `::` for `@`, and their like.
pub fn confused(outline: Outline, node: NodeId) -> Vec<Guess> {
    let replacing = |slip, other| outline.replacing(node, slip, Odds::Plausible, other, None);
    let listing = |operand: NodeId| {
        let listed = (outline.grouped(operand), format!("[{}]", outline.text(operand)));
        let guess = outline.replacing(node, Slip::ElementAtEnd, Odds::Plausible, "@", Some(listed))?;
        Some(guess.quoting(&[outline.text(operand)]).at(outline.place(operand)))
    };
    let everywhere = |slip, written: &str, other: &str| {
        let (root, [operators, _]) = formula(outline, node, &|name| name == written);
        let edits = operators.iter().map(|it| (it.span, other.into())).collect();
        Some(throughout(outline, root, Guess::new(slip, Odds::Likely, edits), &operators))
    };
    let guesses = match (outline.operator(node), &outline.kernel.children(node)[..]) {
        _ if outline.is_pattern(node) => return Vec::new(),
        (Some("::"), &[_, right]) => [replacing(Slip::ConsForAppend, "@"), listing(right)],
        (Some("@"), &[_, right]) => [replacing(Slip::AppendForCons, "::"), listing(right)],
        (Some("+"), _) => [everywhere(Slip::PlusForCaret, "+", "^"), None],
        (Some("^"), _) => [everywhere(Slip::CaretForAppend, "^", "@"), None],
        (Some("!"), _) => [outline.replacing(node, Slip::BangForNot, Odds::Likely, "not ", None), None],
        _ => return Vec::new(),
    };
    let chain = (outline.operator(node) == Some("@")).then(|| everywhere(Slip::AppendForCons, "@", "::"));
    let chain =
        chain.flatten().filter(|it| it.edits.len() > 1).map(|it| Guess { odds: Odds::Plausible, ..it });
    guesses.into_iter().flatten().chain(chain).collect()
}

/// `:=` for `<-`, and `=` for either.
pub fn assignment(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some((operator, (_, &[left, _]))) = outline.operator(node).zip(outline.primitive(node)) else {
        return Vec::new();
    };
    let is_slot = matches!(outline.construct(left), Some(Construct::Field(_) | Construct::Index));
    let is_tested = |it| {
        let is_logic = outline.operator(it).is_some() || outline.call(it).is_some();
        is_logic
            || matches!(outline.construct(it), Some(Construct::If | Construct::IfThen | Construct::Guard))
    };
    let guess = match (operator, outline.kernel.nodes[node].place) {
        (":=", _) if is_slot => outline.replacing(node, Slip::AssignmentForUpdate, Odds::Likely, "<-", None),
        ("=", Place::Operand(parent, nth))
            if is_tested(parent) && (nth == 0 || outline.operator(parent).is_some()) =>
        {
            None
        }
        ("=", Place::Argument(_)) => None,
        ("=", _) => {
            let other = if is_slot { "<-" } else { ":=" };
            let parent = outline.kernel.parent(node).and_then(|parent| outline.primitive(parent));
            let is_statement = match parent {
                Some((Construct::Sequence, parts)) => parts.last() != Some(&node),
                Some((Construct::IfThen | Construct::Repeat | Construct::While, parts)) => {
                    parts[0] != node || parts.len() == 1
                }
                _ => false,
            };
            let is_update = outline.text(node).contains(&format!("!{}", outline.text(left)));
            let odds = if is_statement || is_update { Odds::Evident } else { Odds::Plausible };
            let guess = outline.replacing(node, Slip::EqualsForAssignment, odds, other, None);
            guess.map(|guess| guess.quoting(&[other]))
        }
        _ => None,
    };
    guess.into_iter().collect()
}

/// `r.field <- x`, where the field is not mutable but holds a reference.
pub fn update_of_reference(outline: Outline, phrase: usize) -> Option<Guess> {
    let fault = outline.kernel.phrases[phrase].fault.as_ref()?;
    let node = outline.nodes_of(phrase).find(|&node| outline.span(node) == fault.span)?;
    let (Construct::SetField(_), &[record, value]) = outline.primitive(node)? else { return None };
    let gap = Span { start: outline.span(record).end, end: outline.span(value).start };
    let start = gap.start + gap.of(outline.source).find("<-")? as u32;
    let edits = vec![(Span { start, end: start + 2 }, ":=".into())];
    Some(outline.rewriting(node, Slip::UpdateForAssignment, Odds::Likely, edits))
}

pub fn missing_else(outline: Outline, node: NodeId) -> Vec<Guess> {
    let Some((Construct::IfThen, &[_, branch])) = outline.primitive(node) else { return Vec::new() };
    let edit = insertion(outline.span(node).end, format!(" else {PLACEHOLDER}"));
    let guess = Guess::new(Slip::MissingElse, Odds::Doubtful, vec![edit]).certain(true);
    vec![guess.at(outline.place(node)).at(outline.place(branch))]
}
