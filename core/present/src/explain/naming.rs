//! What names and type variables are called within one phrase.

use super::scene::Scene;
use super::shortened;
use crate::analysis::Analysis;
use crate::kernel::{BinderId, Form, NodeId, Origin};
use crate::model::{Fragment, Rich, Style};
use crate::types::{
    Canonical, Graph, Label, Ty, TypeVariable, View, Weak, answer_name, bound_name, equality_name, subscript,
    variable_name,
};
use rustc_hash::FxHashMap;
use std::sync::OnceLock;

/// Names that depend on a whole phrase, worked out when first needed.
pub struct Namings(Vec<Naming>);

#[derive(Default)]
struct Naming {
    /// How many earlier phrases have a definition.
    number: u32,
    weak: OnceLock<FxHashMap<Ty, String>>,
    /// Which of its namesakes a ⟦e⟧ is, for all but the first.
    repeats: OnceLock<FxHashMap<Ty, u32>>,
}

/// What settles a variable's label, but for the number of its copy.
#[derive(PartialEq, Eq, Hash)]
enum Stem {
    Knot,
    Bare(BinderId),
    Term(NodeId),
    Name(BinderId),
}

impl Namings {
    pub fn new(analysis: &Analysis) -> Namings {
        let phrases = analysis.program.iter().flat_map(|program| &program.kernel.phrases);
        let numbers = phrases
            .scan(0, |next, it| Some(std::mem::replace(next, *next + u32::from(it.definition.is_some()))));
        Namings(numbers.map(|number| Naming { number, ..Naming::default() }).collect())
    }
}

impl<'s> Scene<'s> {
    /// The place of the definition in hand among the overview's.
    pub fn definition_number(&self) -> u32 {
        self.namings.0[self.phrase].number
    }

    /// The variables that earlier phrases left unquantified.
    pub fn weak(&self) -> &'s FxHashMap<Ty, String> {
        self.namings.0[self.phrase].weak.get_or_init(|| self.weak_names())
    }

    fn weak_names(&self) -> FxHashMap<Ty, String> {
        let (graph, start) = (self.graph(), self.outcome().start);
        let moment = if self.moment == Graph::END { Graph::END } else { start.steps };
        let schemes = self
            .inference
            .typing
            .open
            .iter()
            .filter_map(|&binder| self.inference.typing.binders[binder].as_ref());
        let mut names = FxHashMap::default();
        let mut weak = Weak::default();
        for scheme in schemes.filter(|scheme| scheme.body < start.ty) {
            for variable in graph.variables_at(scheme.body, moment) {
                if !scheme.quantified.contains(&variable) && !graph.is_bound(variable) {
                    names.insert(variable, weak.name(self.notation(), variable));
                }
            }
        }
        names
    }

    /// Let-expansion makes millions of variables from a few stems, so only the stems are put into words.
    fn repeats(&self) -> FxHashMap<Ty, u32> {
        let mut spellings: FxHashMap<String, u32> = FxHashMap::default();
        let mut stems: FxHashMap<Stem, u32> = FxHashMap::default();
        let mut counts: FxHashMap<(u32, u32), u32> = FxHashMap::default();
        let mut repeats = FxHashMap::default();
        for ty in self.graph().variables_among(self.outcome().start.ty..self.outcome().end.ty) {
            let variable = self.variable(ty).filter(|_| !self.graph().is_bound(ty));
            let Some((stem, copy)) = variable.and_then(stem_and_copy) else { continue };
            let spelling = *stems.entry(stem).or_insert_with_key(|stem| {
                let next = spellings.len() as u32;
                *spellings.entry(self.spelled(stem)).or_insert(next)
            });
            let count = *counts.entry((spelling, copy)).and_modify(|count| *count += 1).or_insert(0);
            repeats.extend((count > 0).then_some((ty, count)));
        }
        repeats
    }

    pub fn variable(&self, ty: Ty) -> Option<&'s TypeVariable> {
        match self.graph().view(ty) {
            View::Variable(variable) => Some(variable),
            View::Apply(..) => None,
        }
    }

    /// Which of the phrase's fresh variables one is.
    pub fn fresh_ordinal(&self, ty: Ty) -> Option<u32> {
        let variable = self.variable(ty).filter(|_| ty >= self.outcome().start.ty)?;
        matches!(variable.label, Label::Fresh).then_some(variable.ordinal)
    }

    fn spelled(&self, stem: &Stem) -> String {
        match *stem {
            Stem::Knot => "μ".into(),
            Stem::Bare(binder) if matches!(self.kernel.binders[binder].origin, Origin::Defined(..)) => {
                "_a".into()
            }
            Stem::Bare(binder) => self.name(binder),
            Stem::Name(binder) => format!("⟦{}⟧", self.name(binder)),
            Stem::Term(node) => match self.kernel.nodes[node].form {
                // The use of a name and the name itself have different types once it is expanded.
                Form::Var(binder) if self.is_expanded(node) => format!("⟦use of {}⟧", self.name(binder)),
                _ => format!("⟦{}⟧", self.quotation(node)),
            },
        }
    }

    /// `outer` names the quantified variables of a scheme from an earlier phrase.
    pub fn variable_name(&self, ty: Ty, outer: &mut Canonical) -> String {
        let name = self.plain_variable_name(ty, outer);
        match self.inference.typing.equality.get(&ty) {
            Some(&since) if since <= self.moment => equality_name(self.notation(), name),
            _ => name,
        }
    }

    fn plain_variable_name(&self, ty: Ty, outer: &mut Canonical) -> String {
        let is_own = ty >= self.outcome().start.ty || self.graph().is_bound(ty);
        let Some(variable) = self.variable(ty).filter(|_| is_own) else {
            let weak = self.weak().get(&ty).cloned();
            return weak.unwrap_or_else(|| bound_name(self.notation(), outer.number(ty)));
        };
        let Some((stem, copy)) = stem_and_copy(variable) else {
            let name = if self.is_by_hand() { answer_name } else { variable_name };
            return name(self.notation(), variable.ordinal);
        };
        let label = self.spelled(&stem) + &if copy > 0 { subscript(copy) } else { String::new() };
        match self.namings.0[self.phrase].repeats.get_or_init(|| self.repeats()).get(&ty) {
            None => label,
            Some(&count @ 1..=3) => label + &"′".repeat(count as usize),
            Some(count) => format!("{label}#{}", count + 1),
        }
    }

    /// An error has no steps in which its unknowns were numbered. One that stands once in a message becomes `_`,
    /// and the others get the letters that the message does not use.
    pub fn without_step_names(&self, mut message: Rich) -> Rich {
        let unknown = |fragment: &Fragment| {
            let ty = Ty(fragment.variable?.id);
            let is_own = ty >= self.outcome().start.ty && !self.graph().is_bound(ty);
            matches!(self.variable(ty)?.label, Label::Fresh).then_some(ty).filter(|_| is_own)
        };
        let (unknowns, others): (Vec<_>, Vec<_>) =
            message.iter().cloned().partition(|it| unknown(it).is_some());
        let is_taken = |name: &String| {
            let is_word = |text: &str| text.split(|it: char| !it.is_alphanumeric()).any(|word| word == name);
            others.iter().any(|other| match self.notation() {
                crate::Notation::Haskell => other.style != Style::Prose && is_word(&other.text),
                _ => other.text.contains(name),
            })
        };
        let mut met = Canonical::default();
        for fragment in &mut message {
            let Some(ty) = unknown(fragment) else { continue };
            fragment.text = match unknowns.iter().filter(|other| unknown(other) == Some(ty)).count() {
                1 if self.notation() != crate::Notation::Haskell => "_".into(),
                _ => {
                    let letters = (0..).map(|index| answer_name(self.notation(), index));
                    letters.filter(|name| !is_taken(name)).nth(met.number(ty) as usize).unwrap_or_default()
                }
            };
        }
        message
    }

    pub fn name(&self, binder: BinderId) -> String {
        let binder = &self.kernel.binders[binder];
        match binder.name.chars().next() {
            None => self.quote(binder.span),
            Some(_) if binder.origin == Origin::TypeVariable => shortened(&binder.name),
            Some(first) if first.is_alphanumeric() || "_'".contains(first) => shortened(&binder.name),
            Some(_) if self.kernel.types.sorts.is_some() => format!("op {}", shortened(&binder.name)),
            Some(_) => format!("( {} )", shortened(&binder.name)),
        }
    }
}

/// A fresh variable has none, and goes by a letter.
fn stem_and_copy(variable: &TypeVariable) -> Option<(Stem, u32)> {
    match variable.label {
        Label::Fresh => None,
        Label::Knot => Some((Stem::Knot, 0)),
        Label::Rigid(binder) | Label::Written(binder) => Some((Stem::Bare(binder), 0)),
        Label::Term(copy) => Some((Stem::Term(variable.origin), copy)),
        Label::Name(binder, copy) => Some((Stem::Name(binder), copy)),
    }
}
