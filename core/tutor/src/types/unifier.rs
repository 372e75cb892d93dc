//! Martelli and Montanari's rules, which a student may apply to any equation in any order.

use super::Term;

/// In nodes, over all the equations and the substitution.
const LARGEST_STATE: usize = 3_000;
/// The deepest type that a substitution may build.
const DEEPEST: usize = 200;

pub type Equation = [Term; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Delete,
    Decompose,
    Orient,
    Eliminate,
    Clash,
    Occurs,
}

impl Rule {
    pub const ALL: [Rule; 6] =
        [Rule::Delete, Rule::Decompose, Rule::Orient, Rule::Eliminate, Rule::Clash, Rule::Occurs];

    pub fn name(self) -> &'static str {
        ["Delete", "Decompose", "Orient", "Eliminate", "Clash", "Occurs"][self as usize]
    }

    pub fn named(name: &str) -> Option<Rule> {
        Rule::ALL.into_iter().find(|rule| rule.name() == name)
    }

    /// What completes "Delete is for an equation".
    pub fn condition(self) -> &'static str {
        match self {
            Rule::Delete => "whose two sides are the same",
            Rule::Decompose => "with the same constructor at the top of both sides",
            Rule::Orient => "with a variable on the right, and a type that is no variable on the left",
            Rule::Eliminate => "with a variable on the left that does not occur on the right",
            Rule::Clash => "with different constructors at the top of its two sides",
            Rule::Occurs => "between a variable and a larger type that contains it",
        }
    }

    pub fn applies(self, [left, right]: &Equation) -> bool {
        let holds =
            |ty: &Term, variable: &Term| variable.variable().is_some_and(|name| ty.occurrences(name) > 0);
        let (is_left, is_right) = (left.variable().is_some(), right.variable().is_some());
        match self {
            Rule::Delete => left == right,
            Rule::Decompose => left.has_head_of(right),
            Rule::Orient => !is_left && is_right,
            Rule::Eliminate => is_left && !holds(right, left),
            Rule::Clash => !is_left && !is_right && !left.has_head_of(right),
            Rule::Occurs => left != right && (holds(left, right) || holds(right, left)),
        }
    }

    /// Some rule applies to every equation.
    pub fn first_for(equation: &Equation) -> Rule {
        Rule::ALL.into_iter().find(|rule| rule.applies(equation)).unwrap_or(Rule::Clash)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

#[derive(Clone, Debug, Default)]
pub struct Unifier {
    pub pending: Vec<Equation>,
    /// No variable that it maps occurs anywhere else.
    pub solved: Vec<(String, Term)>,
    pub failure: Option<(Rule, Equation)>,
}

impl Unifier {
    pub fn new(pending: Vec<Equation>) -> Unifier {
        Unifier { pending, ..Unifier::default() }
    }

    /// Applies rules until it is finished.
    pub fn solving(equations: Vec<Equation>) -> Result<Unifier, TooLarge> {
        let mut unifier = Unifier::new(equations);
        while !unifier.is_finished() {
            unifier.apply(0, Rule::first_for(&unifier.pending[0]))?;
        }
        Ok(unifier)
    }

    pub fn is_finished(&self) -> bool {
        self.pending.is_empty() || self.failure.is_some()
    }

    /// The rule must apply. After an error, nothing has changed.
    pub fn apply(&mut self, index: usize, rule: Rule) -> Result<(), TooLarge> {
        let [left, right] = self.pending[index].clone();
        let mut results = Vec::new();
        match (rule, left.variable()) {
            (Rule::Decompose, _) => {
                let pairs = left.arguments().iter().zip(right.arguments());
                results.extend(pairs.map(|(one, other)| [one.clone(), other.clone()]));
            }
            (Rule::Orient, _) => results.push([right, left]),
            (Rule::Eliminate, Some(variable)) => self.eliminate(variable, right)?,
            (Rule::Clash | Rule::Occurs, _) => self.failure = Some((rule, [left, right])),
            _ => {}
        }
        self.pending.splice(index..=index, results);
        Ok(())
    }

    fn eliminate(&mut self, variable: &str, ty: Term) -> Result<(), TooLarge> {
        let sides = self.pending.iter_mut().flatten().chain(self.solved.iter_mut().map(|(_, ty)| ty));
        let (sides, size): (Vec<&mut Term>, _) = (sides.collect(), ty.size());
        let grown: usize = sides.iter().map(|side| side.size() + side.occurrences(variable) * size).sum();
        let deepest =
            sides.iter().filter(|side| side.occurrences(variable) > 0).map(|side| side.depth()).max();
        if grown > LARGEST_STATE || deepest.unwrap_or(0) + ty.depth() > DEEPEST {
            return Err(TooLarge);
        }
        for side in sides {
            *side = side.substituted(&mut |name| (name == variable).then(|| ty.clone()));
        }
        self.solved.push((variable.into(), ty));
        Ok(())
    }

    pub fn substitute(&self, ty: &Term) -> Term {
        ty.substituted(&mut |name| {
            self.solved.iter().find(|(solved, _)| solved == name).map(|(_, ty)| ty.clone())
        })
    }

    /// What it makes of these variables, as one term. Unifiers are equivalent if their images are variants.
    pub fn image<Name: AsRef<str>>(&self, variables: &[Name]) -> Term {
        Term::apply("*", variables.iter().map(|name| self.substitute(&Term::Variable(name.as_ref().into()))))
    }
}
