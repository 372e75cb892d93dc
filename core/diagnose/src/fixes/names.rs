//! Names that do not mean what the student thinks: missing `rec` and `and`, misspellings, and namesakes.

use super::{Edit, Guess, Odds, Slip, around, has_word, insertion};
use crate::ErrorKind;
use crate::kernel::resolve::own_name;
use crate::kernel::{
    Construct, Definition, DefinitionKind, Form, NodeId, Origin, Place, Span, TypeId, TypeTerm,
};
use crate::outline::Outline;
use crate::slice::Slice;
use typewalk_syntax::sorting::SharedSort;

const MOST_SPELLINGS: usize = 4;
/// Comparing two names takes time in the product of their lengths.
const LONGEST_NAME: usize = 60;
/// A name is sought in this many of the definitions that follow.
const MOST_LATER: usize = 8;
/// A namesake is sought in this many earlier types.
const MOST_TYPES: usize = 30;

/// What other languages write, and OCaml's for it.
const FOREIGN: [(&str, &str); 27] = [
    ("%", "mod"),
    ("=<", "<="),
    ("=>", ">="),
    ("===", "="),
    ("!==", "<>"),
    ("/=", "<>"),
    ("=/=", "<>"),
    ("><", "<>"),
    ("++", "@"),
    ("++", "^"),
    ("//", "/"),
    ("div", "/"),
    ("andalso", "&&"),
    ("orelse", "||"),
    ("True", "true"),
    ("TRUE", "true"),
    ("False", "false"),
    ("FALSE", "false"),
    ("Nothing", "None"),
    ("Just", "Some"),
    ("nil", "[]"),
    ("Nil", "[]"),
    ("null", "None"),
    ("null", "[]"),
    ("head", "List.hd"),
    ("tail", "List.tl"),
    ("len", "List.length"),
];

/// A name that is used within a function of that name.
pub fn missing_rec(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (kernel, name) = (outline.kernel, outline.text(node));
    let is_unknown = outline.construct(node) == Some(&Construct::Hole);
    let defines_it = |definition: &&Definition| {
        let is_inner = outline.used_name(node).is_some_and(|it| {
            definition.span.contains(kernel.binders[it].span) && kernel.binders[it].span != Span::default()
        });
        !is_inner && !definition.recursive && defines_function(outline, definition, name)
    };
    let Some(definition) = definitions_around(outline, node).find(defines_it) else { return Vec::new() };
    let (slip, odds) =
        if is_unknown { (Slip::MissingRec, Odds::Evident) } else { (Slip::EarlierNamesake, Odds::Likely) };
    let guess = Guess::new(slip, odds, made_recursive(definition).into_iter().collect());
    vec![guess.quoting(&[name]).at(outline.place(node)).certain(is_unknown)]
}

fn definitions_around<'p>(outline: Outline<'p>, node: NodeId) -> impl Iterator<Item = &'p Definition> {
    std::iter::once(node).chain(outline.ancestors(node)).filter_map(move |around| {
        let Place::Value(id, _) = outline.kernel.nodes[around].place else { return None };
        Some(&outline.kernel.definitions[id]).filter(|it| it.kind == DefinitionKind::Let)
    })
}

fn defines_function(outline: Outline, definition: &Definition, name: &str) -> bool {
    definition.bindings.iter().any(|binding| {
        let is_named = outline
            .kernel
            .sole_name(binding)
            .is_some_and(|it| own_name(&outline.kernel.binders[it].name) == name);
        is_named && !super::calls::parameters(outline, binding.value).is_empty()
    })
}

fn made_recursive(definition: &Definition) -> Option<Edit> {
    (!definition.recursive).then(|| insertion(definition.bindings[0].span.start, "rec "))
}

/// A name that one of the next definitions defines: they need each other, or are in the wrong order.
fn defined_later(outline: Outline, phrase: usize, node: NodeId) -> Option<Guess> {
    let (kernel, name) = (outline.kernel, outline.text(node));
    definitions_around(outline, node).find_map(|own| {
        let next = |owner: &NodeId| match outline.form(*owner) {
            Form::Let(_, bodies) => bodies.first().copied(),
            _ => None,
        };
        let local = std::iter::successors(own.owner, next).skip(1).map_while(|it| match outline.form(it) {
            Form::Let(id, _) => Some(*id),
            _ => None,
        });
        let global = kernel.phrases[phrase + 1..]
            .iter()
            .filter(|_| own.owner.is_none())
            .filter_map(|it| it.definition);
        let later: Vec<_> = local.chain(global).take(MOST_LATER).map(|id| &kernel.definitions[id]).collect();
        let found = later
            .iter()
            .position(|it| it.binders().any(|binder| own_name(&kernel.binders[binder].name) == name))?;
        let text = later[found].span.of(outline.source);
        let is_mutual = own.binders().any(|binder| has_word(text, own_name(&kernel.binders[binder].name)));
        let (mut edits, mut before) = (Vec::new(), own);
        for &next in later[..=found].iter().filter(|_| is_mutual) {
            let gap = Span { start: before.span.end, end: next.span.start };
            let separator =
                [";;", "in"].into_iter().find(|it| gap.of(outline.source).trim_start().starts_with(it));
            let end = separator
                .and_then(|it| Some(gap.start + (gap.of(outline.source).find(it)? + it.len()) as u32));
            edits.extend(end.map(|end| (Span { end, ..gap }, String::new())));
            edits.push((Span { end: next.bindings[0].span.start, ..next.span }, "and ".into()));
            before = next;
        }
        edits.extend(made_recursive(own).filter(|_| is_mutual));
        if !is_mutual && own.owner.is_none() {
            edits = vec![insertion(own.span.start, format!("{text}\n")), (later[found].span, String::new())];
        }
        let slip = if is_mutual { Slip::MissingAnd } else { Slip::DefinedLater };
        Some(Guess::new(slip, Odds::Evident, edits).quoting(&[name]).at(outline.place(node)).certain(true))
    })
}

/// What the unknown name in a phrase may stand for.
pub fn unknown(outline: Outline, phrase: usize) -> Vec<Guess> {
    let (kernel, own) = (outline.kernel, &outline.kernel.phrases[phrase]);
    let Some(fault) = own.fault.as_ref().filter(|fault| fault.kind == ErrorKind::Unbound) else {
        return Vec::new();
    };
    let name = fault.span.of(outline.source);
    let holes = || outline.nodes_of(phrase).filter(|&node| outline.construct(node) == Some(&Construct::Hole));
    // The hole for a constructor covers its argument too.
    let named = |node: NodeId, name: &str| {
        let rest = outline.text(node).strip_prefix(name)?;
        let start = outline.span(node).start;
        (rest.is_empty() || is_constructor(name) && rest.starts_with([' ', '(']))
            .then_some(Span { start, end: start + name.len() as u32 })
    };
    let written = |name: &str, meant: &str| -> Vec<Edit> {
        holes()
            .filter_map(|node| named(node, name))
            .map(|span| (span, spaced(outline, span, meant)))
            .collect()
    };
    let first = holes().find(|&node| outline.span(node) == fault.span);
    let mut guesses = first.map_or(Vec::new(), |node| missing_rec(outline, node));
    guesses.extend(first.and_then(|node| defined_later(outline, phrase, node)));
    if let Some(call) = first.filter(|_| name == "return").and_then(|node| outline.call_around(node)) {
        let uses = holes().filter(|&it| outline.text(it) == name).filter_map(|it| outline.call_around(it));
        let removal = |call: crate::outline::Call| {
            (
                Span { start: outline.span(call.head).start, end: outline.grouped(call.arguments[0]).start },
                String::new(),
            )
        };
        guesses.push(outline.rewriting(
            call.whole,
            Slip::NeedlessReturn,
            Odds::Likely,
            uses.map(removal).collect(),
        ));
    }
    let foreign = if kernel.types.sorts.is_some() { super::sml::FOREIGN } else { &FOREIGN[..] };
    for &(_, meant) in foreign.iter().filter(|(foreign, _)| *foreign == name) {
        // Who writes one foreign word writes others, as `True` with `False`.
        let is_plain = |word: &str| word != name && foreign.iter().filter(|it| it.0 == word).count() == 1;
        let others =
            foreign.iter().filter(|it| is_plain(it.0)).flat_map(|(word, meant)| written(word, meant));
        let edits = written(name, meant).into_iter().chain(others).collect();
        let is_certain = !name.starts_with(char::is_lowercase) && name != "++" && name != "Nil";
        let guess = Guess::new(Slip::Foreign, Odds::Likely, edits).quoting(&[name, meant]);
        guesses.push(
            Guess { shown: Some(fault.span).filter(|_| guess.edits.len() == 1), ..guess }.certain(is_certain),
        );
    }
    if !name.starts_with(char::is_alphabetic) {
        return guesses;
    }
    let known: Vec<&str> = match first.filter(|_| !is_constructor(name)) {
        // Any short name is close to any other, so one is taken only for a name that would else be unused.
        Some(node) if name.len() <= 2 => {
            let library = [("hd", "List.hd"), ("tl", "List.tl")].into_iter().filter(|it| it.0 == name);
            library.map(|it| it.1).chain(outline.unused_names(node)).collect()
        }
        Some(node) => {
            let own =
                kernel.scope(kernel.nodes[node].scope).map(|binder| own_name(&kernel.binders[binder].name));
            let mut library: Vec<_> = kernel.language().prelude().values.keys().copied().collect();
            library.shared_sort();
            own.chain(library).collect()
        }
        // Constructors, fields and types leave no names in the kernel, so any earlier word may be one.
        None => {
            let before = Span { start: 0, end: own.span.start }.of(outline.source);
            let words = before.rsplit(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
            words.chain(["Some", "None", "int", "bool", "float", "string", "list", "option"]).collect()
        }
    };
    guesses.extend(spellings(name, known).into_iter().map(|(distance, meant)| {
        let edits = written(name, meant).into_iter().chain([(fault.span, meant.into())]).collect();
        let odds = if distance <= 1 { Odds::Likely } else { Odds::Plausible };
        let guess = Guess::new(Slip::Misspelt, odds, edits).quoting(&[name, meant]);
        guess.certain(first.is_some() && distance <= 1 && name.len() > 3)
    }));
    guesses
}

/// A word that takes the place of an operator needs blanks around it.
fn spaced(outline: Outline, span: Span, word: &str) -> String {
    let needs =
        word.starts_with(char::is_alphabetic) && !span.of(outline.source).starts_with(char::is_alphabetic);
    let blank = |is_there: bool| if needs && !is_there { " " } else { "" };
    let (before, after) = (&outline.source[..span.start as usize], &outline.source[span.end as usize..]);
    format!(
        "{}{word}{}",
        blank(before.ends_with(char::is_whitespace)),
        blank(after.starts_with(char::is_whitespace))
    )
}

fn is_constructor(name: &str) -> bool {
    name.rsplit('.').next().is_some_and(|last| last.starts_with(char::is_uppercase))
}

/// The known names that are close to one, the closest first. Capitals and a missing module do not count.
pub fn spellings<'k>(name: &str, known: Vec<&'k str>) -> Vec<(usize, &'k str)> {
    let (lower, tolerance) = (name.to_lowercase(), (name.len() / 4).clamp(1, 3));
    let distance = |other: &str| match other.split_once('.') {
        Some((module, member)) if member == name => Some(usize::from(module != "List")),
        _ if !other.starts_with(char::is_alphabetic) || other.len().abs_diff(name.len()) > tolerance => None,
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

/// A field or a constructor that is taken for that of the latest type to have it, where an earlier type is meant.
pub fn shadowed(outline: Outline, slice: &Slice, node: NodeId) -> Option<Guess> {
    let (kernel, types) = (outline.kernel, &outline.kernel.types);
    let Form::Primitive(signature, operands) = outline.form(node) else { return None };
    let signature = &kernel.primitives[*signature];
    let (name, type_term, annotated) = match &signature.construct {
        Construct::Field(label) | Construct::SetField(label) => (label, signature.operands[0]?, operands[0]),
        Construct::Record { labels, .. } => (labels.first()?, signature.result, node),
        Construct::Constructor(name) => (name, signature.result, node),
        _ => return None,
    };
    let &TypeTerm::Apply(taken, _) = types.type_term(type_term) else { return None };
    let has_it = |&id: &TypeId| {
        let declared = &types.constructors[id];
        id < taken && (declared.fields.contains(name) || declared.variants.iter().any(|it| it.0 == *name))
    };
    let in_conflict = slice.heads.iter().flatten().map(|it| it.0).find(has_it);
    let meant = in_conflict.or_else(|| (0..taken.0).rev().take(MOST_TYPES).map(TypeId).find(has_it))?;
    let declared = &types.constructors[meant];
    let slip = if declared.fields.is_empty() { Slip::ShadowedConstructor } else { Slip::ShadowedField };
    let parameter = outline.used_name(annotated).map(|binder| &kernel.binders[binder]);
    let parameter = parameter.filter(|binder| binder.origin == Origin::Parameter);
    let span = parameter.map_or(outline.span(annotated), |binder| binder.span);
    let arguments = if declared.variance.is_empty() { "" } else { "_ " };
    let edits = around(span, "(", &format!(" : {arguments}{})", declared.name));
    let odds = if in_conflict.is_some() { Odds::Evident } else { Odds::Likely };
    let guess = Guess { shown: Some(span), ..Guess::new(slip, odds, edits) };
    Some(guess.quoting(&[name, &types.constructors[taken].name, &declared.name]).at(outline.place(node)))
}
