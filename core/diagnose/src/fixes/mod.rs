//! Mistakes that have a name. Each is a guess at an edit, which is offered only if the phrase then has a type.

mod annotations;
mod calls;
mod check;
mod haskell;
mod layout;
mod names;
mod operators;
mod polymorphism;
mod rows;
mod slip;
mod sml;
mod wrappers;

use super::Case;
use super::evidence::{Evidence, Suspect};
use super::outline::Outline;
use crate::kernel::{Construct, Form, NodeId, Span, TypeId};
use crate::{Algorithm, Options, System};
use check::edited;
pub use slip::Slip;
pub use sml::mend_syntax;
use typewalk_syntax::sorting::SharedSort;

/// How many guesses are checked, and how many places they are made at.
const MOST_CHECKS: usize = 20;
const MOST_PLACES: usize = 24;
/// Stands for what the student has yet to write.
const PLACEHOLDER: &str = "failwith \"TODO\"";

#[derive(Clone)]
pub struct Hint {
    pub slip: Slip,
    /// The pieces of program that its sentence quotes.
    pub words: Vec<String>,
    pub fix: Option<Fix>,
    /// The places that it is about. With none, it is about the whole error.
    pub places: Vec<Suspect>,
    /// Whether it settles where the mistake is. If not, it is told only where blame falls on it anyway.
    pub is_sure: bool,
}

#[derive(Clone, Default)]
pub struct Fix {
    /// In order, and without overlap.
    pub edits: Vec<Edit>,
    /// What the edited term becomes.
    pub result: Option<String>,
    pub options: Vec<(&'static str, &'static str)>,
}

/// Text to put in place of a span.
pub type Edit = (Span, String);

/// How likely a guess is to be what was meant, given that it mends the program.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Odds {
    Evident,
    Likely,
    Plausible,
    /// It drops or invents something, or often mends by chance.
    Doubtful,
}

struct Guess {
    slip: Slip,
    odds: Odds,
    words: Vec<String>,
    edits: Vec<Edit>,
    /// The text to show as it would become.
    shown: Option<Span>,
    places: Vec<Suspect>,
    /// Whether the mistake is worth naming even if the edit does not mend everything.
    is_certain: bool,
}

impl Guess {
    fn new(slip: Slip, odds: Odds, mut edits: Vec<Edit>) -> Guess {
        edits.shared_sort();
        edits.dedup();
        Guess { slip, odds, words: Vec::new(), edits, shown: None, places: Vec::new(), is_certain: false }
    }

    fn quoting(self, words: &[&str]) -> Guess {
        Guess { words: words.iter().map(|&word| word.into()).collect(), ..self }
    }

    fn at(mut self, place: Suspect) -> Guess {
        self.places.push(place);
        self
    }

    fn certain(self, is_certain: bool) -> Guess {
        Guess { is_certain, ..self }
    }

    fn hint(self, source: &str, has_fix: bool) -> Hint {
        let Guess { slip, words, edits, shown, places, .. } = self;
        let within = shown.map(|shown| edits.iter().fold(shown, |within, (span, _)| within.to(*span)));
        let result = within.and_then(|within| edited(source, within, &edits));
        let fix = has_fix.then_some(Fix { edits, result, options: Vec::new() });
        Hint { slip, words, fix, places, is_sure: false }
    }
}

/// One failed phrase, and the means to try changes to it.
pub(super) struct Repairer<'p> {
    case: Case<'p>,
    /// The options that changes are checked under.
    options: Options,
    stepped: Algorithm,
    budget: u64,
}

impl<'p> Repairer<'p> {
    pub fn new(case: Case<'p>, chosen: Options, budget: u64) -> Self {
        let options =
            Options { algorithm: Algorithm::Constraints, generalize: case.rules.generalize, ..chosen };
        Repairer { case, options, stepped: chosen.algorithm, budget }
    }

    /// The mistakes that may be behind a slice, the likeliest first.
    pub fn mend_clash(&mut self, evidence: &Evidence) -> Vec<Hint> {
        let (outline, slice) = (self.case.outline, evidence.slice);
        if let Some(hint) = self.value_restriction(&slice.joins) {
            return vec![hint];
        }
        let mut places = Vec::new();
        for node in slice.joins.iter().rev().flat_map(|&it| [outline.written_parent(it), Some(it)]).flatten()
        {
            if places.len() < MOST_PLACES && !places.contains(&node) {
                places.push(node);
            }
        }
        let is_about_numbers = slice.is_between(|head| [TypeId::INT, TypeId::FLOAT].contains(&head));
        let guessers: [fn(Outline, NodeId) -> Vec<Guess>; 11] = [
            layout::missing_semicolon,
            layout::swallowed_arms,
            names::missing_rec,
            operators::commas_in_list,
            if is_about_numbers { operators::arithmetic } else { |_, _| Vec::new() },
            operators::confused,
            operators::assignment,
            calls::tuples,
            calls::count_of_arguments,
            operators::missing_else,
            calls::swapped,
        ];
        let mut guesses = layout::missing_separator(outline, self.case.phrase);
        guesses.extend(self.lambda_bound(slice));
        // Wrong grouping also shows at some distance.
        for &node in evidence.suspects.iter().take(2 * MOST_PLACES) {
            guesses.extend(calls::parentheses(outline, node));
            guesses.extend(calls::late_parenthesis(outline, node));
        }
        for guess in guessers {
            guesses.extend(places.iter().flat_map(|&node| guess(outline, node)));
        }
        guesses.extend(places.iter().flat_map(|&node| names::shadowed(outline, slice, node)));
        guesses.extend(evidence.suspects.iter().flat_map(|&node| wrappers::at(evidence, node)));
        guesses.extend(places.iter().flat_map(|&node| rows::misspelt(outline, node)));
        guesses.extend(self.annotations(evidence, &places));
        if outline.kernel.types.sorts.is_some() {
            guesses.extend(places.iter().flat_map(|&node| sml::at(outline, node)));
        }
        self.judged(guesses)
    }

    /// For a phrase that lowering refused, or in which no slice was found.
    pub fn mend_fault(&mut self) -> Option<Hint> {
        let (outline, phrase) = (self.case.outline, self.case.phrase);
        outline.kernel.phrases[phrase].fault.as_ref()?;
        let mut guesses = layout::missing_separator(outline, phrase);
        if !guesses.iter().any(|guess| guess.is_certain) {
            guesses.extend(names::unknown(outline, phrase));
            guesses.extend(operators::update_of_reference(outline, phrase));
        }
        let hints = self.judged(guesses);
        let first = hints.first()?;
        // A short name is close to many.
        let is_short = first.slip == Slip::Misspelt && first.words[0].len() <= 2;
        (!is_short || hints.iter().filter(|it| it.is_sure).count() == 1).then(|| first.clone())
    }

    /// The remark that another system accepts the program.
    pub fn remark(&mut self, is_clash: bool, has_fix: bool) -> Option<Hint> {
        self.other_system(|system| match system {
            // These add names and declarations, and mend no clash. Trying a system takes time.
            System::Existentials | System::Records | System::Dimensions | System::Overloading => !is_clash,
            // It accepts many plain slips, so beside a fix it would only distract.
            System::Subtyping => !has_fix,
            _ => true,
        })
    }

    /// The best of the guesses that mend the program, if they are not doubtful; or else all that are worth
    /// naming. The best has the best odds, unless another leaves a more general type.
    fn judged(&mut self, mut guesses: Vec<Guess>) -> Vec<Hint> {
        let source = self.case.outline.source;
        let (mut tried, mut unsure, mut unmended) = (Vec::new(), Vec::new(), Vec::new());
        let mut best: (usize, Vec<Hint>) = (usize::MAX, Vec::new());
        for odds in [Odds::Evident, Odds::Likely, Odds::Plausible, Odds::Doubtful] {
            if odds == Odds::Doubtful && !best.1.is_empty() {
                break;
            }
            for guess in guesses.extract_if(.., |guess| guess.odds == odds) {
                if tried.contains(&guess.edits) {
                    continue;
                }
                let is_tried = tried.len() < MOST_CHECKS && !guess.edits.is_empty();
                tried.extend(is_tried.then(|| guess.edits.clone()));
                match is_tried.then(|| self.mended(&guess.edits, self.options)).flatten() {
                    Some(mended)
                        if odds < Odds::Doubtful && (!mended.breaks_later || odds == Odds::Evident) =>
                    {
                        let cost = 2 * odds as usize + mended.specificity;
                        if cost < best.0 {
                            best = (cost, Vec::new());
                        }
                        best.1.extend(
                            (cost == best.0).then(|| Hint { is_sure: true, ..guess.hint(source, true) }),
                        );
                    }
                    Some(mended) if !mended.breaks_later => unsure.push(guess.hint(source, true)),
                    _ if guess.is_certain => unmended.push(guess.hint(source, false)),
                    _ => {}
                }
            }
            if odds == Odds::Evident && !best.1.is_empty() {
                break;
            }
        }
        unsure.extend(unmended);
        if best.1.is_empty() { unsure } else { best.1 }
    }
}

/// The mistake to tell of, once a place is blamed.
pub fn at_place(hints: &[Hint], place: Option<&Suspect>) -> Option<Hint> {
    let is_there = |hint: &&Hint| hint.places.iter().any(|it| Some(it.span) == place.map(|it| it.span));
    let mut there = hints.iter().filter(is_there);
    let mut hint = there.next().or(hints.iter().find(|hint| hint.places.is_empty()))?.clone();
    // Types cannot tell two constructors apart.
    if hint.slip == Slip::MissingConstructor && there.any(|other| other.slip == hint.slip) {
        hint.fix = None;
    }
    Some(hint)
}

fn insertion(at: u32, text: impl Into<String>) -> Edit {
    (Span { start: at, end: at }, text.into())
}

fn has_word(text: &str, word: &str) -> bool {
    text.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it)).any(|it| it == word)
}

fn around(span: Span, open: &str, close: &str) -> Vec<Edit> {
    vec![insertion(span.start, open), insertion(span.end, close)]
}

impl Outline<'_> {
    /// The language's own for one of OCaml's words.
    fn word(self, ocaml: &str) -> &str {
        self.kernel.language().semantics.word(ocaml)
    }

    fn place(self, node: NodeId) -> Suspect {
        Suspect { node, span: self.span(node) }
    }

    /// A guess about a node, which is shown as it would become.
    fn rewriting(self, node: NodeId, slip: Slip, odds: Odds, edits: Vec<Edit>) -> Guess {
        let is_within = edits.iter().all(|(span, _)| self.span(node).contains(*span));
        let shown = Some(if is_within { self.span(node) } else { self.grouped(node) });
        Guess { shown, ..Guess::new(slip, odds, edits) }.at(self.place(node))
    }

    /// Whether a node can be an argument without more parentheses.
    fn is_atom(self, node: NodeId) -> bool {
        match (self.form(node), self.primitive(node)) {
            (Form::Var(_) | Form::Bound(_), _) => true,
            (
                _,
                Some((
                    Construct::List | Construct::Array | Construct::Record { .. } | Construct::Field(_),
                    _,
                )),
            ) => true,
            (_, Some((Construct::Tuple, parts))) => self.grouped(parts[0]).start > self.span(node).start,
            (_, Some((_, []))) => !self.text(node).starts_with('-'),
            _ => self.operator(node) == Some("!"),
        }
    }

    /// A node's text, in parentheses if an argument needs them.
    fn as_argument(self, node: NodeId) -> String {
        let (text, is_ml) = (self.text(node), self.kernel.language().calls_by_juxtaposition);
        if self.is_atom(node) && is_ml { text.into() } else { format!("({text})") }
    }
}
