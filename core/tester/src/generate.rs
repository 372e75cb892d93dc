//! The programs of a test: written ones, and random ones that are grown until a known bug would show.

use crate::bugs::{BUGS, Quirk, Quirks};
use crate::parse::parse;
use crate::reference::{Stop, infer};
use crate::term::{Form, Level, Term};
use crate::types::Type;
use std::collections::HashSet;
use typewalk_tutor::Dice;

const NAMES: [char; 6] = ['x', 'y', 'z', 'f', 'g', 'h'];
/// So that a program and its type each fit on a line.
const LARGEST_TERM: usize = 19;
const LARGEST_TYPE: usize = 31;
/// How many changes are tried on one program, and how many programs are grown for one bug.
const CHANGES: usize = 40;
const ATTEMPTS: usize = 8;

/// A program with its right answer.
#[derive(Clone, Debug)]
pub struct Case {
    pub(crate) term: Term,
    pub(crate) answer: Result<Type, Stop>,
    pub source: String,
    /// The lowest that it can be asked at.
    pub level: Level,
}

impl Case {
    /// There is none for a program on which two right inferencers of that level may differ.
    pub(crate) fn new(term: Term, level: Level) -> Option<Case> {
        let answer = infer(&term, Quirks::NONE);
        let is_usable = match &answer {
            Ok(ty) => ty.size() <= LARGEST_TYPE,
            Err(stop) => matches!(stop, Stop::Clash | Stop::Circular) && is_well_formed(&term),
        };
        let agrees = |quirk| !differs(&infer(&term, Quirks::of(quirk)), &answer);
        if !is_usable || !agrees(Quirk::ValueRestriction) || !agrees(Quirk::PolymorphicMatch) {
            return None;
        }
        let needed = if agrees(Quirk::Monomorphic) { term.level() } else { term.level().max(Level::Let) };
        (needed <= level).then(|| Case { source: term.source(), term, answer, level: needed })
    }

    /// In OCaml's notation; or none, if the program must be refused.
    pub fn ty(&self) -> Option<String> {
        self.answer.as_ref().ok().map(Type::to_string)
    }

    /// The smaller of two programs has the smaller one.
    pub(crate) fn weight(&self) -> (usize, usize) {
        (self.term.size(), self.source.len())
    }

    /// Whether an inferencer with these quirks is wrong about it.
    pub(crate) fn exposes(&self, quirks: Quirks) -> bool {
        differs(&infer(&self.term, quirks), &self.answer)
    }
}

/// One refusal is as good as another.
pub(crate) fn differs(answer: &Result<Type, Stop>, right: &Result<Type, Stop>) -> bool {
    *answer == Err(Stop::Astray) || answer.as_ref().ok() != right.as_ref().ok()
}

/// Inference stops at the first error, and so may not have seen the rest.
fn is_well_formed(term: &Term) -> bool {
    term.places().iter().all(|place| match place.term.form {
        Form::Var(name) => place.scope.contains(&name),
        Form::LetRec(_) => matches!(place.term.parts[0].form, Form::Fun(_)),
        _ => true,
    })
}

/// An endless list with no program twice. The written ones are shuffled, and take turns with the random ones,
/// so that a short list has some of everything.
pub fn cases(level: Level, seed: u32) -> impl Iterator<Item = Case> {
    let lines = include_str!("picked.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let terms = lines.map(|line| parse(line).expect("picked.txt has only programs"));
    let mut picked: Vec<_> = terms.filter_map(|term| Case::new(term, level)).collect();
    Dice::new(0).shuffle(&mut picked);
    let shown = BUGS.iter().map(|bug| Quirks::of(bug.quirk));
    let targets = shown.filter(|&quirks| picked.iter().any(|case| case.exposes(quirks))).collect();
    let seen = picked.iter().map(|case| case.source.clone()).collect();
    let mut grower = Grower { dice: Dice::new(seed), level, targets, seen };
    let mut picked = picked.into_iter();
    (0_u64..)
        .map(move |turn| (turn % 2 == 0).then(|| picked.next()).flatten().unwrap_or_else(|| grower.next()))
}

struct Grower {
    dice: Dice,
    level: Level,
    /// The bugs that can show at this level.
    targets: Vec<Quirks>,
    seen: HashSet<String>,
}

impl Grower {
    fn next(&mut self) -> Case {
        let target = self.dice.pick(&self.targets);
        let is_typable = !self.dice.one_in(4);
        (0..)
            .find_map(|attempt| self.grow(is_typable, Some(target).filter(|_| attempt < ATTEMPTS)))
            .expect("the search is endless")
    }

    /// Each change keeps a type, but for the last change of a program that is to have none.
    fn grow(&mut self, is_typable: bool, target: Option<Quirks>) -> Option<Case> {
        let wanted = 5 + self.dice.below(LARGEST_TERM - 8);
        let mut term = Term::identity();
        for _ in 0..CHANGES {
            let changed = self.change(&term);
            if changed.size() > LARGEST_TERM {
                break;
            }
            let answer = infer(&changed, Quirks::NONE);
            if answer.is_ok() == is_typable
                && changed.size() >= wanted
                && target.is_none_or(|quirks| differs(&infer(&changed, quirks), &answer))
                && let Some(case) = Case::new(changed.clone(), self.level)
                && self.seen.insert(case.source.clone())
            {
                return Some(case);
            }
            if answer.is_ok() {
                term = changed;
            }
        }
        None
    }

    /// Puts a new construct around a subterm, or a leaf in the place of a leaf.
    fn change(&mut self, term: &Term) -> Term {
        let place = term.place(self.dice.below(term.size()));
        if place.term.parts.is_empty() && self.dice.one_in(4) {
            return term.with(&place.path, self.leaf(&place.scope));
        }
        let form = self.form();
        let kept = self.dice.below(form.arity());
        let parts = (0..form.arity()).map(|index| {
            let scope = [place.scope.clone(), form.binds(index)].concat();
            let is_function = match (form, index) {
                (Form::LetRec(_), 0) => true,
                (Form::Let(_), 0) => self.dice.one_in(2),
                _ => self.dice.one_in(8),
            };
            let parameter = is_function.then(|| self.dice.pick(&NAMES));
            let body = match index == kept {
                true => place.term.clone(),
                false => self.leaf(&[scope, parameter.into_iter().collect()].concat()),
            };
            parameter.into_iter().fold(body, |body, name| Term::new(Form::Fun(name), [body]))
        });
        term.with(&place.path, Term::new(form, parts.collect::<Vec<_>>()))
    }

    fn form(&mut self) -> Form {
        use Form::*;
        let (name, operator) = (self.dice.pick(&NAMES), self.dice.pick(&[Add, Multiply, AtMost]));
        let projection = self.dice.pick(&[First, Second]);
        let (function, definition) = (Fun(name), Let(name));
        let mut forms = vec![function, function, App, App, App, App, If, operator, definition, definition];
        forms.extend([LetRec(name), Pair, Cons, projection, Match(name, 'r')]);
        forms.retain(|form| form.level() <= self.level);
        self.dice.pick(&forms)
    }

    /// Most often a name, and most often a near one.
    fn leaf(&mut self, scope: &[char]) -> Term {
        let (number, truth) = (self.dice.below(3) as u8, self.dice.one_in(2));
        let constant = self.dice.pick(&[Form::Int(number), Form::Bool(truth), Form::Nil]);
        let nearness = self.dice.below(scope.len()).max(self.dice.below(scope.len()));
        match (scope.get(nearness), constant.level() <= self.level) {
            (Some(&name), allowed) if !allowed || !self.dice.one_in(4) => Term::new(Form::Var(name), []),
            (_, true) => Term::new(constant, []),
            _ => Term::identity(),
        }
    }
}
