//! A term that has the right contents in the wrong wrapping, as the type that its place wants shows.

use super::{Edit, Guess, Odds, Slip, around, has_word, insertion};
use crate::evidence::Evidence;
use crate::kernel::{BinderId, Construct, DefinitionKind, Form, NodeId, Place, TypeId, Word};
use crate::outline::Outline;

const MOST_CONSTRUCTORS: usize = 8;
const CONVERSIONS: [(TypeId, TypeId, &str); 4] = [
    (TypeId::INT, TypeId::FLOAT, "float_of_int"),
    (TypeId::INT, TypeId::STRING, "string_of_int"),
    (TypeId::FLOAT, TypeId::STRING, "string_of_float"),
    (TypeId::BOOL, TypeId::STRING, "string_of_bool"),
];

pub fn at(evidence: &Evidence, node: NodeId) -> Vec<Guess> {
    let (outline, trial) = (evidence.outline, evidence.trial(Some(node)));
    let [own, wanted] = [trial.own, trial.wanted].map(|it| it.head.map(|(head, _)| head));
    if !evidence.slice.joins.contains(&node) || outline.is_applied(node) {
        return Vec::new();
    }
    let is_ref =
        |head: Option<TypeId>| head.is_some_and(|it| outline.kernel.types.constructors[it].name == "ref");
    let (text, is_pattern) = (outline.text(node), outline.is_pattern(node));
    let guess = |slip, odds, edits| outline.rewriting(node, slip, odds, edits).quoting(&[text]);
    let mut guesses = Vec::new();
    if let Some((Construct::List, &[only])) = outline.primitive(node) {
        let is_cons = outline.operator(only) == Some("::");
        let inner =
            if outline.is_operand(node) { outline.as_argument(only) } else { outline.text(only).into() };
        let odds = if is_cons { Odds::Likely } else { Odds::Doubtful };
        let unwrapped = guess(Slip::ExtraBrackets, odds, vec![(outline.span(node), inner)]);
        guesses.push(unwrapped.quoting(&[text, outline.text(only)]));
    }
    if own == wanted {
        return guesses;
    }
    if is_ref(own) && !is_pattern && outline.is_atom(node) {
        let bang = |node| match outline.form(node) {
            _ if outline.kernel.types.sorts.is_some() && outline.is_operand(node) => {
                around(outline.span(node), "(!", ")")
            }
            Form::Var(_) => vec![insertion(outline.span(node).start, "!")],
            _ => around(outline.span(node), "!(", ")"),
        };
        guesses.push(guess(Slip::MissingBang, Odds::Likely, bang(node)));
        let reads = outline.used_name(node).map_or(Vec::new(), |binder| plain_reads(evidence, binder));
        guesses.push(guess(Slip::MissingBang, Odds::Likely, reads.into_iter().flat_map(bang).collect()));
    }
    if is_ref(wanted) {
        if let Some(sign) = outline.operator_span(node).filter(|_| outline.operator(node) == Some("!")) {
            guesses.push(guess(Slip::ExtraBang, Odds::Likely, vec![(sign, String::new())]));
        }
        if let Some(value) = outline.used_name(node).and_then(|binder| outline.value_of(binder)) {
            let edits = outline.applying("ref", value);
            guesses.push(outline.rewriting(value, Slip::MissingRef, Odds::Plausible, edits).quoting(&[text]));
        }
    }
    let Some(wanted) = wanted else { return guesses };
    let is_literal = outline.construct(node) == Some(&Construct::Literal);
    if wanted == TypeId::FORMAT && !is_literal {
        let value = outline.used_name(node).and_then(|binder| outline.value_of(binder));
        let edit = match value.filter(|&value| outline.construct(value) == Some(&Construct::Literal)) {
            Some(format) => (outline.span(node), outline.text(format).into()),
            None => insertion(outline.grouped(node).start, "\"%s\" "),
        };
        guesses.push(
            guess(Slip::StringForFormat, Odds::Evident, vec![edit]).certain(own == Some(TypeId::STRING)),
        );
    }
    // What follows mends one place only.
    if trial.left_if_loose > 0 {
        return guesses;
    }
    let is_quoted = |head| [Some(TypeId::CHAR), Some(TypeId::STRING)].contains(&head);
    if is_literal && is_quoted(own) && is_quoted(Some(wanted)) {
        let quote = if wanted == TypeId::CHAR { '\'' } else { '"' };
        let requoted = match outline.kernel.types.sorts {
            Some(_) => Some(text.strip_prefix('#').map_or(format!("#{text}"), String::from)),
            None => text.get(1..text.len() - 1).map(|inside| format!("{quote}{inside}{quote}")),
        };
        let edits = requoted.map(|text| (outline.span(node), text)).into_iter().collect();
        guesses.push(guess(Slip::WrongQuotes, Odds::Likely, edits));
    }
    let conversion = CONVERSIONS.iter().find(|it| (Some(it.0), it.1) == (own, wanted));
    if let Some((.., name)) = conversion.filter(|_| !is_pattern && !is_literal) {
        let name = outline.word(name);
        let edits = outline.applying(name, node);
        guesses.push(guess(Slip::MissingConversion, Odds::Doubtful, edits).quoting(&[name]));
    }
    if outline.is_matched(node) {
        return guesses;
    }
    if wanted == TypeId::LIST && is_pattern {
        let span = outline.span(node);
        let edit = (span, format!("{} :: _", outline.as_argument(node)));
        let edit = if outline.is_operand(node) { (span, format!("({})", edit.1)) } else { edit };
        // Unless another arm takes the value for a list, the value is as likely to be wrong.
        let arms = outline.kernel.parent(node).map_or(Vec::new(), |parent| outline.arms(parent));
        let is_list =
            |it| outline.construct(it) == Some(&Construct::List) || outline.operator(it) == Some("::");
        let is_outvoted = !is_literal && arms.iter().any(|&(pattern, _)| is_list(pattern));
        let odds = if is_outvoted { Odds::Plausible } else { Odds::Doubtful };
        guesses.push(guess(Slip::ElementPattern, odds, vec![edit]));
    } else if wanted == TypeId::LIST && outline.call_around(node).is_none() {
        let edits = vec![(outline.grouped(node), format!("[{text}]"))];
        guesses.push(guess(Slip::MissingBrackets, Odds::Doubtful, edits));
    }
    guesses.extend(constructors(outline, node, wanted));
    guesses
}

fn constructors(outline: Outline, node: NodeId, wanted: TypeId) -> Vec<Guess> {
    let width = if let Some((Construct::Tuple, parts)) = outline.primitive(node) { parts.len() } else { 1 };
    let variants = outline.kernel.types.constructors[wanted].variants.iter();
    let fitting = variants.filter(|&&(_, arity)| arity == 1 || arity == width).take(MOST_CONSTRUCTORS);
    let pattern = outline.pattern_of_arm(node).map_or("", |pattern| outline.text(pattern));
    let is_compared = outline
        .kernel
        .parent(node)
        .and_then(|it| outline.operator(it))
        .is_some_and(|it| it.starts_with(['=', '<', '>', '!']));
    // A constant that is wrong is more often the wrong constant.
    let is_empty = matches!(outline.text(node), "[]" | "()" | "false" | "\"\"");
    let guess = |(name, _): &(Word, usize)| {
        let odds = match () {
            () if is_compared || is_empty => Odds::Doubtful,
            () if outline.is_pattern(node) => Odds::Plausible,
            // An arm tends to build what it took apart.
            () if has_word(pattern, name) => Odds::Evident,
            () => Odds::Likely,
        };
        let guess = outline.rewriting(node, Slip::MissingConstructor, odds, outline.applying(name, node));
        guess.quoting(&[outline.text(node), name])
    };
    fitting.map(guess).collect()
}

/// The uses of a reference that neither read it with `!` nor change it.
fn plain_reads(evidence: &Evidence, binder: BinderId) -> Vec<NodeId> {
    let outline = evidence.outline;
    let is_plain = |&node: &NodeId| match outline.kernel.nodes[node].place {
        Place::Operand(parent, 0) if matches!(outline.operator(parent), Some("!" | ":=")) => false,
        Place::Operand(parent, 0) => !matches!(outline.construct(parent), Some(Construct::SetField(_))),
        _ => outline.call_around(node).is_none_or(|call| !matches!(outline.text(call.head), "incr" | "decr")),
    };
    let uses = evidence.uses.get(&binder).into_iter().flatten().copied();
    uses.filter(|&node| evidence.position(node) >= evidence.first_own).filter(is_plain).collect()
}

impl Outline<'_> {
    /// Whether a node stands where a call would need parentheses.
    fn is_operand(self, node: NodeId) -> bool {
        let needs_atom = match self.kernel.nodes[node].place {
            Place::Argument(_) => true,
            Place::Parameter(function) => !self.text(function).starts_with("function"),
            Place::Operand(parent, _) => match self.primitive(parent) {
                Some((Construct::Constructor(_) | Construct::Field(_), [_])) => true,
                _ => self.operator(parent) == Some("::") && self.is_pattern(node),
            },
            _ => false,
        };
        needs_atom && self.grouped(node) == self.span(node)
    }

    fn is_matched(self, node: NodeId) -> bool {
        matches!(self.kernel.nodes[node].place, Place::Value(id, _)
            if matches!(self.kernel.definitions[id].kind, DefinitionKind::Match { .. }))
    }

    /// The edit that gives a node to a function or a constructor.
    fn applying(self, name: &str, node: NodeId) -> Vec<Edit> {
        let call = format!("{name} {}", self.as_argument(node));
        vec![(self.span(node), if self.is_operand(node) { format!("({call})") } else { call })]
    }

    /// The pattern of the innermost arm that a node is in.
    fn pattern_of_arm(self, node: NodeId) -> Option<NodeId> {
        std::iter::once(node).chain(self.ancestors(node)).find_map(|body| {
            let arms = self.arms(self.kernel.parent(body)?);
            arms.iter().find(|arm| arm.1 == body).map(|arm| arm.0)
        })
    }
}
