//! Names that do not mean what the student thinks: a missing `rec`, and misspellings.

use super::{Guess, insertion};
use crate::ErrorKind;
use crate::arena::ids;
use crate::kernel::rich::{code, rich};
use crate::kernel::shorten::shortened;
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, Phrase, Place, Span};
use crate::outline::Outline;

const MOST_SPELLINGS: usize = 4;
/// Comparing two names takes time in the product of their lengths.
const LONGEST_NAME: usize = 60;

/// A name that is used within a function of that name.
pub fn missing_rec(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (kernel, name) = (outline.kernel, outline.text(node));
    let is_unknown = outline.construct(node) == Some(&Construct::Hole);
    let defines_it = |around: NodeId| {
        let Place::Value(id, _) = kernel.nodes[around].place else { return None };
        let definition = &kernel.definitions[id];
        let mut functions =
            definition.bindings.iter().filter(|it| matches!(outline.form(it.value), Form::Fun { .. }));
        let is_named =
            functions.any(|it| kernel.sole_name(it).is_some_and(|it| kernel.binders[it].name == name));
        let is_inner = outline.used_name(node).is_some_and(|it| {
            definition.span.contains(kernel.binders[it].span) && kernel.binders[it].span != Span::default()
        });
        (is_named && !is_inner && definition.kind == DefinitionKind::Let && !definition.recursive)
            .then_some(definition)
    };
    let Some(definition) = outline.ancestors(node).find_map(defines_it) else { return Vec::new() };
    let text = match is_unknown {
        true => rich![
            outline.quoted(node),
            " calls itself, which a function can do only if it is defined with `rec`."
        ],
        false => rich![
            "Without `rec`, this ",
            outline.quoted(node),
            " is not the function being defined, but an earlier one."
        ],
    };
    let edits = vec![insertion(definition.bindings[0].span.start, "rec ")];
    vec![Guess { is_certain: is_unknown, ..Guess::new(text, rich!["Add `rec`"], edits) }]
}

/// What the unknown name in a phrase may stand for.
pub fn unknown(outline: Outline, phrase: &Phrase) -> Vec<Guess> {
    let Some(fault) = phrase.fault.as_ref().filter(|fault| fault.kind == ErrorKind::Unbound) else {
        return Vec::new();
    };
    let (kernel, name) = (outline.kernel, fault.span.of(outline.source));
    let nodes = phrase.definition.into_iter().flat_map(|id| ids(kernel.definitions[id].nodes.clone()));
    let is_unknown =
        |&node: &NodeId| outline.construct(node) == Some(&Construct::Hole) && outline.text(node) == name;
    let uses: Vec<_> = nodes.filter(is_unknown).collect();
    let first = uses.iter().copied().find(|&node| outline.span(node) == fault.span);
    let mut guesses = first.map_or(Vec::new(), |node| missing_rec(outline, node));
    let before = Span { start: 0, end: phrase.span.start }.of(outline.source);
    let known: Vec<&str> = match first.filter(|_| !is_constructor(name)) {
        Some(node) => {
            let own = kernel.scope(kernel.nodes[node].scope).map(|binder| &*kernel.binders[binder].name);
            let mut library: Vec<_> = kernel.language().prelude().values.keys().copied().collect();
            library.sort_unstable();
            own.chain(library).collect()
        }
        // Constructors, fields and types leave no names in the kernel, so any earlier word may be one.
        None => {
            let words = before.rsplit(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
            words.chain(["Some", "None", "int", "bool", "float", "string", "list", "option"]).collect()
        }
    };
    let places: Vec<_> = uses.iter().map(|&node| outline.span(node)).chain([fault.span]).collect();
    guesses.extend(spellings(name, known).into_iter().map(|(distance, meant)| {
        let edits = places.iter().map(|&span| (span, meant.into())).collect();
        let meant = || code(shortened(meant));
        let guess = Guess::new(rich!["Did you mean ", meant(), "?"], rich!["Write ", meant()], edits);
        Guess { is_certain: first.is_some() && distance <= 1 && name.len() > 3, ..guess }
    }));
    guesses
}

fn is_constructor(name: &str) -> bool {
    name.rsplit('.').next().is_some_and(|last| last.starts_with(char::is_uppercase))
}

/// The known names that are close to one, the closest first. Capitals and a missing module do not count.
fn spellings<'k>(name: &str, known: Vec<&'k str>) -> Vec<(usize, &'k str)> {
    let (lower, tolerance) = (name.to_lowercase(), (name.len() / 4).clamp(1, 3));
    let distance = |other: &str| match other.split_once('.') {
        Some((_, member)) if member == name => Some(1),
        _ if other.is_empty() || other.len().abs_diff(name.len()) > tolerance => None,
        _ => Some(strsim::osa_distance(&lower, &other.to_lowercase())),
    };
    let mut close: Vec<(usize, &str)> = Vec::new();
    for other in known.into_iter().filter(|&other| other != name && name.len() <= LONGEST_NAME) {
        if let Some(distance) = distance(other).filter(|&it| it <= tolerance && !close.contains(&(it, other)))
        {
            close.insert(close.partition_point(|&(nearer, _)| nearer <= distance), (distance, other));
            close.truncate(MOST_SPELLINGS);
        }
    }
    close
}
