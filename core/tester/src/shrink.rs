//! The programs that are one cut smaller than a given one.

use crate::generate::Case;
use crate::term::{Form, Level, Place, Term};

/// The smallest first.
pub fn smaller(case: &Case, level: Level) -> Vec<Case> {
    let places = case.term.places();
    let cuts =
        places.iter().flat_map(|place| replacements(place).map(|new| case.term.with(&place.path, new)));
    let mut cases: Vec<_> = cuts.filter_map(|term| Case::new(term, level)).collect();
    cases.retain(|other| other.weight() < case.weight());
    cases.sort_by_key(Case::weight);
    cases
}

fn replacements(Place { term, scope, .. }: &Place) -> impl Iterator<Item = Term> {
    let leaves = scope.iter().map(|&name| Form::Var(name)).chain([Form::Int(1), Form::Bool(true), Form::Nil]);
    let mut small: Vec<_> = leaves.map(|form| Term::new(form, [])).collect();
    small.push(Term::identity());
    let mut all: Vec<_> = term.places()[1..].iter().map(|inner| inner.term.clone()).collect();
    // A binder goes, and something else stands for its name.
    for (index, part) in term.parts.iter().enumerate() {
        for name in term.form.binds(index) {
            all.extend(small.iter().chain(&term.parts[..index]).map(|value| replaced(part, name, value)));
        }
    }
    if let Form::LetRec(name) = term.form {
        all.push(Term::new(Form::Let(name), term.parts.clone()));
    }
    small.into_iter().chain(all)
}

/// It may capture a name, which gives another program that is just as good to try.
fn replaced(term: &Term, name: char, value: &Term) -> Term {
    if term.form == Form::Var(name) {
        return value.clone();
    }
    let parts = term.parts.iter().enumerate().map(|(index, part)| {
        if term.form.binds(index).contains(&name) { part.clone() } else { replaced(part, name, value) }
    });
    Term::new(term.form, parts.collect::<Vec<_>>())
}
