//! Slips of the kind that programmers make, and changes that test the value restriction.

use super::{Level, Node, Part, Parts, Sort};
use fastrand::Rng;

/// Pieces of text, each with one that is easily written in its place.
const CONFUSIONS: &[(&str, &str)] = &[
    (" + ", " +. "),
    (" *. ", " * "),
    (" :: ", " @ "),
    (" @ ", " :: "),
    (" ^ ", " + "),
    (" := ", " = "),
    (" <- ", " := "),
    (", ", "; "),
    ("; ", ", "),
    ("! ", ""),
    ("ref ", ""),
    ("rec ", ""),
    ("let ", "let rec "),
    ("mutable ", ""),
    ("{ f", "{ mutable f"),
    (" list", " array"),
    (" * ", " -> "),
    ("'b", "'a"),
    ("%d", "%s"),
    (" ~l0:", " "),
    (" ~l1:", " "),
    (" ~l1:", " ~l0:"),
    (" ~l2:", " ?l2:"),
    (" ?l0:", " ~l0:"),
    (" ?l1:", " ?l2:"),
];

pub fn mutate(phrases: &mut [Node], random: &mut Rng) {
    let all: Vec<Node> = phrases.iter().flat_map(Node::descendants).cloned().collect();
    loop {
        let phrase = &mut phrases[random.usize(..phrases.len())];
        let target = phrase.descendant_mut(random.usize(..phrase.descendants().len()));
        if let Some(changed) = changed(target, &all, random).filter(|changed| changed.text() != target.text())
        {
            return *target = changed;
        }
    }
}

fn changed(node: &Node, all: &[Node], random: &mut Rng) -> Option<Node> {
    let mut pick = |texts: &[&'static str]| texts[random.usize(..texts.len())];
    let constant = pick(&["0", "true", "\"s\"", "1.5", "()", "[]", "None"]);
    let ty = pick(&["'a", "'a", "'a -> 'a", "'a -> 'b", "'a list", "_", "int", "_ * _"]);
    let same = node.clone();
    Some(match (node.sort, random.u32(..20)) {
        (_, 0..3) => confused(node, random)?,
        (_, 3..5) => swapped(node, random)?,
        (Sort::Other, _) => return None,
        (sort, 5) => random.choice(all).filter(|other| other.sort == sort)?.clone(),
        (sort, 6..8) => {
            random.choice(node.children().collect::<Vec<_>>()).filter(|child| child.sort == sort)?.clone()
        }
        (Sort::Type, _) => node!(Type, Atom; ty),
        (sort, 8) => node!(Atom; constant).with_sort(sort),
        (sort, 9) => node!(Atom; "(", same, " : ", ty, ")").with_sort(sort),
        (Sort::Pattern, 10) => node!(Pattern, Assign; same.at(Level::Tuple), " | ", constant),
        (Sort::Pattern, _) => return None,
        (_, 10..14) => node!(Atom; node.in_scope.as_ref()?),
        (_, 14) => node!(Apply; node.in_scope.as_ref()?, " ", same.at(Level::Dot)),
        (_, 15) => without_last_part(node)?,
        // Forgets the parentheses around it.
        (_, 16) => node!(Atom; node.text()),
        _ => wrapped(same, random),
    })
}

fn confused(node: &Node, random: &mut Rng) -> Option<Node> {
    let mut choices = Vec::new();
    for (index, part) in node.parts.iter().enumerate() {
        let Part::Text(text) = part else { continue };
        let applicable = CONFUSIONS.iter().filter(|(right, _)| text.contains(right));
        choices.extend(applicable.map(|(right, wrong)| (index, text.replacen(right, wrong, 1))));
    }
    let (index, text) = random.choice(choices)?;
    let mut node = node.clone();
    node.parts[index] = Part::Text(text);
    Some(node)
}

fn swapped(node: &Node, random: &mut Rng) -> Option<Node> {
    let mut node = node.clone();
    let mut children: Vec<_> = node.children_mut().collect();
    random.shuffle(&mut children);
    let (first, second) = (children.pop()?, children.pop()?);
    (first.sort == second.sort).then(|| std::mem::swap(first, second))?;
    Some(node)
}

/// Drops an argument, an operand, an arm or an `else`.
fn without_last_part(node: &Node) -> Option<Node> {
    let [kept @ .., Part::Text(before), Part::Child(..)] = &node.parts[..] else { return None };
    // Without its body, a final `let` would be a definition.
    (before != " in " && matches!(kept.last()?, Part::Child(..)))
        .then(|| Node { parts: kept.to_vec(), ..node.clone() })
}

/// Keeps the type, but may change whether the expression counts as a value.
fn wrapped(node: Node, random: &mut Rng) -> Node {
    match random.u32(..9) {
        0 => node!(Sequence; "print_newline (); ", node),
        1 => node!(Negate; "let _ = ref 0 in ", node),
        2 => node!(Negate; "match ", node, " with same -> same"),
        3 => node!(Negate; "try ", node, " with Exit -> raise Exit"),
        4 => node!(Negate; "if 1 < 2 then ", node.at(Level::Assign), " else assert false"),
        5 => node!(Dot; "{ contents = ", node.at(Level::Tuple), " }.contents"),
        _ => node!(Apply; "Fun.id ", node.at(Level::Dot)),
    }
}

/// The phrase with one node replaced by something simpler, in every way.
pub fn simplifications(phrase: &Node) -> Vec<Node> {
    let mut simpler = Vec::new();
    for (index, node) in phrase.descendants().into_iter().enumerate() {
        let stand_ins: &[&str] = match node.sort {
            Sort::Expression => &["0", "[]", "(exit 0)", "(raise Exit)"],
            Sort::Pattern | Sort::Type => &["_"],
            Sort::Other => &[],
        };
        let below =
            node.descendants().into_iter().skip(1).filter(|below| below.sort == node.sort).take(6).cloned();
        let stand_ins = stand_ins.iter().map(|text| node!(Atom; text).with_sort(node.sort));
        for replacement in below.chain(stand_ins).chain(without_last_part(node)) {
            let mut phrase = phrase.clone();
            *phrase.descendant_mut(index) = replacement;
            simpler.push(phrase);
        }
    }
    simpler
}
