//! Dyckhoff's contraction-free sequent calculus LJT, which decides intuitionistic propositional logic.
//!
//! Its rules replace a hypothesis by simpler ones, so the search ends. The hypotheses still to be used
//! always say as much as all that is known. A replacement remembers how to call the function that it
//! came from, so terms are made in normal form.

use super::formula::{FALSE, Formula, Formulas, Id, TRUE};
use super::term::{Side, Term, TermId, Terms};
use super::{FormulaError, SEARCH_DEPTH, WORK};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use typewalk_syntax::sorting::SharedSort;

/// What proves a hypothesis.
#[derive(Clone, Copy)]
enum Evidence {
    Term(TermId),
    /// An index into `Search::adapters`.
    Adapted(usize),
}

/// How a function is given what the hypothesis that replaces it takes.
#[derive(Clone)]
enum Adapter {
    /// `A ⇒ C`, from `A ∨ B ⇒ C`.
    Inject(Side),
    /// `A ⇒ B ⇒ C`, from `A ∧ B ⇒ C`.
    Curry { given: Vec<TermId>, width: usize },
    /// `B ⇒ C`, from `(A ⇒ B) ⇒ C`.
    Ignore(Id),
}

#[derive(Clone, Copy)]
struct Implication {
    from: Id,
    to: Id,
    evidence: Evidence,
}

#[derive(Clone, Default)]
struct Context {
    known: BTreeMap<Id, Evidence>,
    /// Their premises have no term yet.
    waiting: Vec<Implication>,
    /// Those of the form `(A ⇒ B) ⇒ C` that are still to be used.
    nested: Vec<Implication>,
    /// The disjunctions that are still to be split.
    sums: VecDeque<([Id; 2], TermId)>,
}

struct Search<'a> {
    formulas: &'a mut Formulas,
    terms: Terms,
    adapters: Vec<(Adapter, Evidence)>,
    /// Goals that do not follow from what was known.
    refuted: BTreeSet<(Id, Vec<Id>)>,
    work: u64,
    depth: u32,
}

type Found = Result<Option<TermId>, FormulaError>;

pub fn term_of(formulas: &mut Formulas, goal: Id) -> Result<Option<(Terms, TermId)>, FormulaError> {
    let (terms, adapters, refuted) = Default::default();
    let mut search = Search { formulas, terms, adapters, refuted, work: 0, depth: 0 };
    let truth = Evidence::Term(search.terms.add(Term::Unit));
    let term = search.assuming(&Context::default(), TRUE, truth, goal)?;
    Ok(term.map(|term| (search.terms, term)))
}

impl Context {
    fn term(&self, formula: Id) -> Option<TermId> {
        if let Some(&Evidence::Term(term)) = self.known.get(&formula) { Some(term) } else { None }
    }
}

impl Search<'_> {
    fn assuming(&mut self, context: &Context, fact: Id, evidence: Evidence, goal: Id) -> Found {
        let mut context = context.clone();
        self.assume(&mut context, fact, evidence)?;
        self.prove(&context, goal)
    }

    fn prove(&mut self, context: &Context, goal: Id) -> Found {
        self.spend(context.known.len())?;
        if self.depth == SEARCH_DEPTH {
            return Err(FormulaError::too_much_work());
        }
        self.depth += 1;
        let found = match (context.term(goal), self.formulas.all[goal].clone()) {
            (Some(term), _) => Some(term),
            (_, Formula::Implies(from, to)) => {
                let variable = self.terms.add(Term::Variable(from));
                let body = self.assuming(context, from, Evidence::Term(variable), to)?;
                body.map(|body| self.terms.add(Term::Function(variable, body)))
            }
            (_, Formula::And(parts)) => {
                let parts: Result<Option<_>, _> =
                    parts.iter().map(|&part| self.prove(context, part)).collect();
                parts?.map(|parts| self.terms.add(Term::Tuple(parts)))
            }
            _ => self.unless_refuted(context, goal)?,
        };
        self.depth -= 1;
        Ok(found)
    }

    fn unless_refuted(&mut self, context: &Context, goal: Id) -> Found {
        if let Some(contradiction) = context.term(FALSE) {
            return Ok(Some(self.terms.add(Term::Absurd(contradiction))));
        }
        let sequent = (goal, context.known.keys().copied().collect());
        if self.refuted.contains(&sequent) {
            return Ok(None);
        }
        let found = match context.sums.front() {
            Some(&(sides, sum)) => self.split(context, sides, sum, goal)?,
            None => self.choose(context, goal)?,
        };
        if found.is_none() {
            self.refuted.insert(sequent);
        }
        Ok(found)
    }

    fn split(&mut self, context: &Context, sides: [Id; 2], sum: TermId, goal: Id) -> Found {
        let mut rest = context.clone();
        rest.sums.pop_front();
        let mut parts = [sum; 3];
        for (side, branch) in sides.into_iter().zip(&mut parts[1..]) {
            let variable = self.terms.add(Term::Variable(side));
            let Some(body) = self.assuming(&rest, side, Evidence::Term(variable), goal)? else {
                return Ok(None);
            };
            let used = self.terms.within(body, variable);
            self.spend(used.len())?;
            if !used.contains(&variable) {
                return Ok(Some(body));
            }
            *branch = self.terms.add(Term::Function(variable, body));
        }
        Ok(Some(self.terms.add(Term::Decide(parts))))
    }

    /// The only rules that can lose a proof, so each is tried in turn.
    fn choose(&mut self, context: &Context, goal: Id) -> Found {
        if let Formula::Or(left, right) = self.formulas.all[goal] {
            let mut sides = [(Side::Left, left), (Side::Right, right)];
            sides.shared_sort_by_key(|&(_, part)| context.term(part).is_none());
            for (side, part) in sides {
                if let Some(term) = self.prove(context, part)? {
                    return Ok(Some(self.terms.add(Term::Inject(side, term))));
                }
            }
        }
        let (direct, others): (Vec<_>, Vec<_>) =
            (0..context.nested.len()).partition(|&index| context.nested[index].to == goal);
        for index in direct.into_iter().chain(others) {
            let Implication { from, to, evidence } = context.nested[index];
            let Formula::Implies(ignored, result) = self.formulas.all[from] else { continue };
            if context.known.contains_key(&to) {
                continue;
            }
            let mut rest = context.clone();
            rest.nested.remove(index);
            let (simpler, adapted) = self.adapt(&[result], to, Adapter::Ignore(ignored), evidence);
            if let Some(argument) = self.assuming(&rest, simpler, adapted, from)? {
                let conclusion = self.apply(evidence, argument);
                // With one more true fact, the goal is provable now or never.
                return self.assuming(&rest, to, conclusion, goal);
            }
        }
        Ok(None)
    }

    /// Adds a fact, and all that follows from it with no choice to make.
    fn assume(&mut self, context: &mut Context, fact: Id, evidence: Evidence) -> Result<(), FormulaError> {
        let mut facts = VecDeque::from([(fact, evidence)]);
        while let Some((fact, evidence)) = facts.pop_front() {
            self.spend(8 + context.waiting.len())?;
            if context.known.contains_key(&fact) {
                continue;
            }
            context.known.insert(fact, evidence);
            if let Evidence::Term(term) = evidence {
                for ready in context.waiting.extract_if(.., |waiting| waiting.from == fact) {
                    facts.push_back((ready.to, self.apply(ready.evidence, term)));
                }
            }
            match (self.formulas.all[fact].clone(), evidence) {
                (Formula::And(parts), Evidence::Term(tuple)) => {
                    for (index, &part) in parts.iter().enumerate() {
                        let projection = self.terms.add(Term::Project { tuple, index, width: parts.len() });
                        facts.push_back((part, Evidence::Term(projection)));
                    }
                }
                (Formula::Or(left, right), Evidence::Term(sum)) => {
                    context.sums.push_back(([left, right], sum))
                }
                (Formula::Implies(from, to), _) => match context.term(from) {
                    Some(argument) => facts.push_back((to, self.apply(evidence, argument))),
                    None => facts.extend(self.simplify(context, Implication { from, to, evidence })),
                },
                _ => {}
            }
        }
        Ok(())
    }

    /// The facts that replace an implication, by the form of its premise.
    fn simplify(&mut self, context: &mut Context, implication: Implication) -> Vec<(Id, Evidence)> {
        let Implication { from, to, evidence } = implication;
        context.waiting.push(implication);
        match self.formulas.all[from].clone() {
            Formula::And(parts) => {
                vec![self.adapt(
                    &parts,
                    to,
                    Adapter::Curry { given: Vec::new(), width: parts.len() },
                    evidence,
                )]
            }
            Formula::Or(left, right) => vec![
                self.adapt(&[left], to, Adapter::Inject(Side::Left), evidence),
                self.adapt(&[right], to, Adapter::Inject(Side::Right), evidence),
            ],
            Formula::Implies(..) => {
                context.nested.push(implication);
                Vec::new()
            }
            _ => Vec::new(),
        }
    }

    fn adapt(&mut self, premises: &[Id], to: Id, adapter: Adapter, function: Evidence) -> (Id, Evidence) {
        let formula = premises.iter().rfold(to, |to, &from| self.formulas.add(Formula::Implies(from, to)));
        self.work += 8 * premises.len() as u64;
        self.adapters.push((adapter, function));
        (formula, Evidence::Adapted(self.adapters.len() - 1))
    }

    fn apply(&mut self, mut function: Evidence, mut argument: TermId) -> Evidence {
        loop {
            self.work += 8;
            let (adapter, inner) = match function {
                Evidence::Term(term) => return Evidence::Term(self.terms.add(Term::Apply(term, argument))),
                Evidence::Adapted(index) => self.adapters[index].clone(),
            };
            let adapted = match adapter {
                Adapter::Inject(side) => Term::Inject(side, argument),
                Adapter::Ignore(ignored) => Term::Function(self.terms.add(Term::Variable(ignored)), argument),
                Adapter::Curry { mut given, width } => {
                    given.push(argument);
                    self.work += given.len() as u64;
                    if given.len() < width {
                        self.adapters.push((Adapter::Curry { given, width }, inner));
                        return Evidence::Adapted(self.adapters.len() - 1);
                    }
                    Term::Tuple(given)
                }
            };
            (function, argument) = (inner, self.terms.add(adapted));
        }
    }

    fn spend(&mut self, work: usize) -> Result<(), FormulaError> {
        self.work += work as u64;
        if self.work > WORK { Err(FormulaError::too_much_work()) } else { Ok(()) }
    }
}
