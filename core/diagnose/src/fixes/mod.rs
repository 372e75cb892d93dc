//! Mistakes that have a name. Each is a guess at an edit, which is offered only if the phrase then has a type.

mod calls;
mod names;
mod operators;
mod polymorphism;

use super::Case;
use super::outline::Outline;
use super::slice::Slice;
use crate::System;
use crate::analysis::Program;
use crate::infer::Budget;
use crate::kernel::rich::{Fragment, Rich};
use crate::kernel::rich::{code, rich};
use crate::kernel::shorten::shortened;
use crate::kernel::{Construct, Form, NodeId, Span, TypeId};
use crate::{Algorithm, Options};

/// How many guesses are checked, and how many places they are made at.
const MOST_CHECKS: usize = 10;
const MOST_PLACES: usize = 24;
/// Reading a byte of the program costs about as much as this many units of inference.
const WORK_OF_BYTE: u64 = 6;
/// Stands for what the student has yet to write.
const PLACEHOLDER: &str = "failwith \"TODO\"";

#[derive(Clone)]
pub struct Hint {
    pub text: Rich,
    pub fix: Option<Fix>,
    /// Where the mistake is taken to be, which is evidence for blame.
    pub site: Option<Site>,
}

impl Hint {
    fn new(text: Rich, fix: Option<Fix>) -> Hint {
        Hint { text, fix, site: None }
    }
}

#[derive(Clone, Copy)]
pub struct Site {
    /// Which of the guessers named it.
    pub guesser: usize,
    pub node: NodeId,
    /// Covers all that is to be edited.
    pub edited: Span,
}

#[derive(Clone, Default)]
pub struct Fix {
    pub label: Rich,
    pub edits: Vec<Edit>,
    pub options: Vec<(&'static str, &'static str)>,
}

/// Text to put in place of a span.
pub type Edit = (Span, String);

struct Guess {
    text: Rich,
    label: Rich,
    edits: Vec<Edit>,
    /// Whether the mistake is worth naming even if the edit does not mend everything.
    is_certain: bool,
    /// The guesser, and the place that it was asked about.
    origin: Option<(usize, NodeId)>,
}

impl Guess {
    fn new(text: Rich, label: Rich, edits: Vec<Edit>) -> Guess {
        Guess { text, label, edits, is_certain: false, origin: None }
    }

    fn certain(self) -> Guess {
        Guess { is_certain: true, ..self }
    }
}

/// One failed phrase, and the means to try changes to it.
pub(super) struct Workshop<'p> {
    case: Case<'p>,
    /// The options that changes are checked under.
    options: Options,
    stepped: Algorithm,
    budget: u64,
}

impl<'p> Workshop<'p> {
    pub fn new(case: Case<'p>, chosen: Options, budget: u64) -> Self {
        let options =
            Options { algorithm: Algorithm::Constraints, generalize: case.rules.generalize, ..chosen };
        Workshop { case, options, stepped: chosen.algorithm, budget }
    }

    /// For a phrase whose constraints contradict each other.
    pub fn mend_clash(&mut self, slice: &Slice) -> Vec<Hint> {
        let (outline, joins) = (self.case.outline, &slice.joins);
        let mut places = Vec::new();
        for node in joins.iter().rev().flat_map(|&join| [outline.written_parent(join), Some(join)]).flatten()
        {
            if places.len() < MOST_PLACES && !places.contains(&node) {
                places.push(node);
            }
        }
        let is_about_numbers = slice.is_between(|head| [TypeId::INT, TypeId::FLOAT].contains(&head));
        // Guesses that are seldom right by chance come first.
        let guessers: [fn(Outline, NodeId) -> Vec<Guess>; 9] = [
            names::missing_rec,
            operators::commas_in_list,
            if is_about_numbers { operators::arithmetic } else { |_, _| Vec::new() },
            operators::confused,
            calls::tuples,
            calls::parentheses,
            calls::count_of_arguments,
            operators::missing_else,
            calls::swapped,
        ];
        let guesses = guessers.iter().enumerate().flat_map(|(guesser, guess)| {
            let at = move |&node| {
                guess(outline, node).into_iter().map(move |it| Guess { origin: Some((guesser, node)), ..it })
            };
            places.iter().flat_map(at)
        });
        let polymorphism = self.value_restriction(joins).or_else(|| self.lambda_bound(slice));
        let mistake = polymorphism.or_else(|| self.first_that_mends(guesses));

        let other = self.other_system(|system| match system {
            // These add names and declarations, and mend no clash. Trying a system takes time.
            System::Existentials | System::Records | System::Dimensions | System::Overloading => false,
            // It accepts many plain slips, so beside a named mistake it would only distract.
            System::Subtyping => mistake.is_none(),
            _ => true,
        });
        mistake.into_iter().chain(other).collect()
    }

    /// For a phrase that lowering refused, or in which no slice was found.
    pub fn mend_fault(&mut self) -> Vec<Hint> {
        let guesses = names::unknown(self.case.outline, &self.case.outline.kernel.phrases[self.case.phrase]);
        self.first_that_mends(guesses.into_iter()).into_iter().chain(self.other_system(|_| true)).collect()
    }

    fn first_that_mends(&mut self, guesses: impl Iterator<Item = Guess>) -> Option<Hint> {
        let (mut tried, mut certain) = (Vec::new(), None);
        for Guess { text, label, mut edits, is_certain, origin } in guesses {
            edits.sort();
            edits.dedup();
            let edited = edits.iter().map(|&(span, _)| span).reduce(Span::to);
            let site = origin.zip(edited).map(|((guesser, node), edited)| Site { guesser, node, edited });
            if tried.len() < MOST_CHECKS && !tried.contains(&edits) {
                if self.is_accepted(&edits, self.options) {
                    return Some(Hint { text, fix: Some(Fix { label, edits, options: Vec::new() }), site });
                }
                tried.push(edits);
            }
            certain = certain.or(is_certain.then_some(Hint { text, fix: None, site }));
        }
        certain
    }

    /// Whether the phrase has a type once edited, and no earlier one has lost its own.
    fn is_accepted(&mut self, edits: &[Edit], options: Options) -> bool {
        let end = self.case.outline.kernel.phrases[self.case.phrase].span.end;
        let end = edits.iter().map(|(span, _)| span.end).fold(end, u32::max);
        let Some(left) = self.budget.checked_sub(WORK_OF_BYTE * u64::from(end)) else { return false };
        self.budget = left;
        let Some(text) = edited(self.case.outline.source, Span { start: 0, end }, edits) else {
            return false;
        };
        let (_, Ok(program)) = Program::unchecked(&text, &options, Budget { steps: 0, work: left }) else {
            return false;
        };
        self.budget = program.inference.graph.work_left();
        program.inference.outcomes.len() == self.case.phrase + 1
            && program.failures().all(|(index, ..)| self.case.is_given_up(index))
    }
}

/// A stretch of the source with edits made, if they lie in it, in order, and do not overlap.
fn edited(source: &str, within: Span, edits: &[Edit]) -> Option<String> {
    let (mut text, mut done) = (String::new(), within.start as usize);
    for (span, replacement) in edits {
        text.extend([source.get(done..span.start as usize)?, replacement]);
        done = span.end as usize;
    }
    Some(text + source.get(done..within.end as usize)?)
}

fn insertion(at: u32, text: impl Into<String>) -> Edit {
    (Span { start: at, end: at }, text.into())
}

impl Outline<'_> {
    fn quoted(self, node: NodeId) -> Fragment {
        code(shortened(self.text(node)))
    }

    /// A guess whose label shows what a node becomes.
    fn rewriting(self, node: NodeId, text: Rich, mut edits: Vec<Edit>) -> Guess {
        edits.sort();
        let within = edits.iter().fold(self.span(node), |within, (span, _)| within.to(*span));
        let result = edited(self.source, within, &edits).unwrap_or_default();
        let result = result.split_whitespace().collect::<Vec<_>>().join(" ");
        let label = match result.chars().count() {
            ..=60 => rich!["Write ", code(result)],
            _ => rich!["Make this change"],
        };
        Guess::new(text, label, edits)
    }

    /// A node's text, in parentheses if an argument needs them.
    fn as_argument(self, node: NodeId) -> String {
        let text = self.text(node);
        let is_atom = match (self.form(node), self.primitive(node)) {
            (Form::Var(_), _) | (_, Some((Construct::List | Construct::Array, _))) => true,
            (_, Some((Construct::Tuple, parts))) => self.grouped(parts[0]).start > self.span(node).start,
            (_, Some((_, []))) => !text.starts_with('-'),
            _ => false,
        };
        if is_atom && self.kernel.language().calls_by_juxtaposition {
            text.into()
        } else {
            format!("({text})")
        }
    }
}
