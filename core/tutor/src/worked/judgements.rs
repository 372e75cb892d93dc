//! The first stage: whether each judgement has the type and the environment that its rule gives.

use super::derivation::{Derivation, is_unnamed};
use super::marks::{Fault, Marks, Stage};
use super::page::{Scheme, Section};
use super::{Question, Term};
use crate::types::entailment::{Entailment, Solution, frozen};
use crate::types::unifier::Equation;
use crate::types::{Matcher, Names, is_variant};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::outline::{Let, Rule};
use typewalk_core::view::worksheet::{code, listed, math, rich};

#[derive(Default)]
pub struct Check {
    faults: Vec<Fault>,
    /// Each wrong type, with the text that it was given to. On a later line it is no new fault.
    slips: Vec<(String, Term)>,
    /// For a name, the scheme that is right, where the student has another.
    right_schemes: Vec<(usize, Scheme)>,
}

/// A name's entry in the environment of a line.
struct Entry<'p> {
    line: usize,
    scheme: &'p Scheme,
    is_within: bool,
}

pub fn mark(derivation: &Derivation, marks: &mut Marks) {
    let (question, mut missing, mut all) = (derivation.question, Vec::new(), 0);
    for part in 0..question.outline.parts.len() {
        let is_written = derivation.places.contains(&part);
        all += usize::from(is_written || question.needs_judgement(part));
        missing.extend((!is_written && question.needs_judgement(part)).then(|| question.quoted(part)));
    }
    let faults = missing.len() + derivation.check.faults.len();
    marks.faults.extend(derivation.check.faults.iter().cloned());
    if !missing.is_empty() {
        marks.fault(Stage::Judgements, None, rich!["There is no judgement yet for ", listed(missing), "."]);
    }
    marks.award(Stage::Judgements, all.saturating_sub(faults), all);
}

impl Question {
    /// Names, constants and patterns need none. Nor do the inner parts of `fun x -> fun y -> e`, of `f x y` and
    /// of a run of `let`.
    pub(super) fn needs_judgement(&self, part: usize) -> bool {
        let parts = &self.outline.parts;
        let is_inner = match (parts[part].parent.map(|parent| &parts[parent].rule), &parts[part].rule) {
            (None, Rule::Let(it)) => it.bodies.is_empty(),
            (None, _) => false,
            (Some(Rule::Let(it)), _) if it.bodies.is_empty() => false,
            (Some(Rule::Function(_)), Rule::Function(_)) => true,
            (Some(Rule::Application(function, _)), Rule::Application(..)) => *function == part,
            (Some(Rule::Let(outer)), Rule::Let(_)) => outer.bodies == [part],
            _ => parts.iter().all(|other| other.parent != Some(part)),
        };
        !is_inner && !parts[part].is_pattern
    }

    /// With `_` for a fresh variable that has no name.
    fn shown(&self, ty: &Term) -> Rich {
        self.writer.ty(&ty.renamed(&mut |name| if is_unnamed(name) { "_" } else { name }.into()))
    }
}

impl<'a> Derivation<'a> {
    /// `types[part]` is what the rule gives. It becomes what the student wrote.
    pub(super) fn check_judgements(&mut self, part: usize) {
        let (page, places, text) = (self.page, self.places, &self.question.outline.parts[part].text);
        let mut judgements = page.judgements.iter().zip(places).filter(|it| *it.1 == part).map(|it| it.0);
        let Some(first) = judgements.next() else { return };
        let given = self.types[part].clone();
        let objection = match self.name_freshly(&given, &first.ty) {
            Err(_) if self.is_other_style(part, &first.ty) => None,
            Err(taken) => Some(taken.unwrap_or_else(|| self.rule_in_words(part))),
            Ok(()) => None,
        };
        if let Some(objection) = objection {
            self.slip(first.line, text, &first.ty, objection);
            if self.carries {
                self.carry(&given, &first.ty);
                self.types[part] = first.ty.clone();
            }
        } else {
            self.types[part] = first.ty.clone();
        }
        self.take(&self.types[part].clone(), self.question.quoted(part));
        for again in judgements {
            let mut settled = Entailment::rigid(self.settled.clone());
            if ![&self.types[part], &given].iter().any(|&ty| settled.admits(&[ty.clone(), again.ty.clone()]))
            {
                let other = format!(" has another type on line {}.", first.line);
                self.slip(again.line, text, &again.ty, rich![self.question.quoted(part), other]);
            }
        }
    }

    /// Names the fresh variables of `given`, if that is all that `written` does. An error has words only for
    /// a variable that is not fresh.
    fn name_freshly(&mut self, given: &Term, written: &Term) -> Result<(), Option<Rich>> {
        let mut names: Vec<(String, Rich)> = Vec::new();
        let bindings = bindings(given, written).ok_or(None)?;
        for (unnamed, ty) in &bindings {
            let name = ty.variable().ok_or(None)?;
            if let Some((_, holder)) = self.taken.iter().chain(&names).find(|(known, _)| known == name) {
                return Err(Some(rich![
                    self.question.writer.variable(name),
                    " is not fresh: it is already used for ",
                    holder.clone(),
                    ". Take a variable that you have not used."
                ]));
            }
            names.push((name.into(), self.origin(unnamed).map(|it| it.0.clone()).unwrap_or_default()));
        }
        self.taken.extend(names);
        bindings.iter().for_each(|(unnamed, ty)| self.name(unnamed, ty));
        Ok(())
    }

    /// Other books give every subterm a variable and an equation for it; or they spare a variable, as when an
    /// `if` has the type of its first branch.
    fn is_other_style(&mut self, part: usize, written: &Term) -> bool {
        let (question, page, given) = (self.question, self.page, self.types[part].clone());
        let reason = || rich![question.quoted(part), " has the type that its rule gives"];
        let stated =
            || page.equations.iter().filter(|it| !matches!(it.section, Section::Unifier | Section::Steps));
        if written.variable().is_some_and(|name| !self.is_taken(name)) {
            let sides = stated().map(|it| &it.sides).flat_map(|[left, right]| [(left, right), (right, left)]);
            for (_, meaning) in
                sides.filter(|(variable, meaning)| *variable == written && *meaning != written)
            {
                if self.name_freshly(&given, meaning).is_ok() {
                    self.demand(part, [written.clone(), meaning.clone()], reason());
                    return true;
                }
            }
        }
        let has_unnamed_name =
            given.variables().iter().any(|it| self.origin(it).is_some_and(|origin| origin.1));
        let is_construct = matches!(&question.outline.parts[part].rule, Rule::Signature { operands, .. } if !operands.is_empty());
        let is_new = |name: &str| {
            is_construct
                && !self.is_taken(name)
                && stated().flat_map(|it| &it.sides).any(|it| it.occurrences(name) > 0)
        };
        let own = self.demands.iter().filter(|demand| self.owner(demand.part) == part);
        let premises = self.settled.iter().chain(own.map(|demand| &demand.sides)).cloned().collect();
        let equation = [written.clone(), given];
        let is_implied = !has_unnamed_name && Entailment::new(premises, &is_new).admits(&equation);
        // A type that leaves out what the rule says of it is not the rule's.
        let is_right = is_implied && written.variable().is_none_or(|name| self.is_taken(name));
        if is_right {
            self.demand(part, equation, reason());
        }
        is_right
    }

    fn rule_in_words(&self, part: usize) -> Rich {
        let question = self.question;
        let (term, ty) = (question.quoted(part), &self.types[part]);
        let has_fresh = ty.variables().into_iter().any(is_unnamed);
        let is_fresh = ty.variable().is_some_and(is_unnamed);
        match &question.outline.parts[part].rule {
            Rule::Use(name) | Rule::Binds(name, _) if !has_fresh || self.schemes[*name].is_none() => {
                self.assumption_in_words(*name, ty)
            }
            Rule::Use(_) | Rule::Given(_) if has_fresh => {
                let mut names = Names::new(question.writer.notation);
                let shape = ty.renamed(&mut |it| if is_unnamed(it) { names.of(it) } else { "_".into() });
                rich![
                    term,
                    " is polymorphic, so each use of it has a copy of ",
                    question.writer.ty(&shape),
                    " with fresh variables. What this use needs goes into the equations."
                ]
            }
            Rule::Function(arms) => rich![
                "The type of a function is that of its parameter, an arrow, and the type of its body. So ",
                term,
                " needs the types that you gave to ",
                question.quoted(arms[0].pattern),
                " and to ",
                question.quoted(arms[0].body),
                ", before any equation is solved."
            ],
            _ if is_fresh => rich![
                "The type of ",
                term,
                " is not known yet, so it gets a fresh variable. What is known of it goes into the equations."
            ],
            Rule::Let(_) => rich![term, " has the type of its body."],
            _ => rich![
                term,
                " has the type ",
                question.shown(ty),
                has_fresh.then_some(", with a fresh variable for each `_`"),
                "."
            ],
        }
    }

    fn assumption_in_words(&self, name: usize, ty: &Term) -> Rich {
        let name = code(&self.question.outline.names[name]);
        match ty.variable().is_some_and(is_unnamed) {
            true => rich![
                "Nothing is known yet about ",
                name,
                ", so it gets a fresh variable. What the program needs of it goes into the equations."
            ],
            false => {
                rich![name, " has the type ", self.question.shown(ty), ", and keeps it wherever it is used."]
            }
        }
    }

    fn slip(&mut self, line: usize, text: &str, ty: &Term, objection: Rich) {
        let slip = (text.to_string(), ty.clone());
        if !self.check.slips.contains(&slip) {
            self.check.slips.push(slip);
            self.check.faults.push(Fault { stage: Stage::Judgements, line: Some(line), text: objection });
        }
    }

    fn carry(&mut self, given: &Term, written: &Term) {
        bindings(given, written).iter().flatten().for_each(|(unnamed, ty)| self.name(unnamed, ty));
    }

    fn take(&mut self, ty: &Term, holder: Rich) {
        for name in ty.variables() {
            if !is_unnamed(name) && !self.is_taken(name) {
                self.taken.push((name.into(), holder.clone()));
            }
        }
    }

    /// What the page says of a name, line by line.
    fn entries(&self, name: usize) -> Vec<Entry<'a>> {
        let (outline, mut all) = (&self.question.outline, Vec::new());
        let text = &outline.names[name];
        for (judgement, &part) in self.page.judgements.iter().zip(self.places) {
            // Both lists have the innermost first, so a name that is hidden keeps its own entry.
            let written = judgement.environment.iter().rev().filter(|it| it.name == *text);
            let scope = outline.parts[part].scope.iter().filter(|it| outline.names[it.0] == *text);
            for (assumption, &(_, is_within)) in written.zip(scope).filter(|(_, it)| it.0 == name) {
                all.push(Entry { line: judgement.line, scheme: &assumption.scheme, is_within });
            }
        }
        all
    }

    /// A new name takes the variable that most of the environments give it.
    pub(super) fn check_assumption(&mut self, name: usize) {
        let mut entries = self.entries(name);
        let is_recursive = entries.iter().any(|entry| entry.is_within);
        entries.retain(|entry| entry.scheme.quantified.is_empty() && entry.is_within == is_recursive);
        let votes = |entry: &&Entry| {
            (
                entry.scheme.body.variable().is_some(),
                entries.iter().filter(|it| it.scheme == entry.scheme).count(),
            )
        };
        let Some(Entry { line, scheme, .. }) = entries.iter().rev().max_by_key(votes) else { return };
        let (given, text) = (self.monotypes[name].clone(), &self.question.outline.names[name]);
        if let Err(taken) = self.name_freshly(&given, &scheme.body) {
            self.slip(
                *line,
                text,
                &scheme.body,
                taken.unwrap_or_else(|| self.assumption_in_words(name, &given)),
            );
            if self.carries {
                self.carry(&given, &scheme.body);
                self.take(&scheme.body, rich![code(text)]);
            }
        }
    }

    /// Solves a definition's equations, and gives its names their schemes. `taken` counts the earlier variables.
    pub(super) fn generalize(
        &mut self,
        part: usize,
        definition: &Let,
        names: &[usize],
        own: Vec<Equation>,
        taken: usize,
    ) {
        let page = self.page;
        let is_inside = |equation: &&super::page::Written| match equation.section {
            Section::Judgement(index) => {
                definition.bindings.iter().any(|it| self.question.lies_in(self.places[index], it.value))
            }
            section => {
                let all = Term::apply("=", equation.sides.clone());
                matches!(section, Section::None | Section::Equations)
                    && all.variables().iter().all(|name| self.is_taken(name))
                    && self.taken[taken..].iter().any(|(name, _)| all.occurrences(name) > 0)
            }
        };
        let written: Vec<_> = page.equations.iter().filter(is_inside).map(|it| it.sides.clone()).collect();
        let mut solved = &own;
        for &name in names {
            let text = &self.question.outline.names[name];
            let (mut right, entries) = (self.scheme(part, definition, name, &own), self.entries(name));
            let namesakes = self.question.outline.names.iter().filter(|other| *other == text).count();
            let lines = page.schemes.iter().filter(|(_, it)| it.name == *text && namesakes == 1);
            let in_environments = entries.iter().filter(|it| !it.is_within).map(|it| (it.line, it.scheme));
            let claims: Vec<_> = lines.map(|(line, it)| (*line, &it.scheme)).chain(in_environments).collect();
            let [by_rule, as_written] =
                [&own, &written].map(|it| Solution::of(&[&self.settled[..], it].concat()));
            let from_slip = self.scheme(part, definition, name, &written);
            if let Some(&(line, claimed)) =
                claims.first().filter(|it| !is_same_scheme(it.1, &right, &by_rule))
            {
                let is_carried = !written.is_empty() && is_same_scheme(claimed, &from_slip, &as_written);
                if is_carried {
                    solved = &written;
                } else {
                    self.slip(line, text, &claimed.body, self.scheme_in_words(name, claimed, &right));
                }
                if self.carries || is_carried {
                    self.check.right_schemes.push((name, right));
                    self.take(&claimed.body, rich![code(text)]);
                    right = claimed.clone();
                }
            }
            self.schemes[name] = Some(right);
        }
        self.settled.extend(solved.iter().cloned());
    }

    fn scheme_in_words(&self, name: usize, claimed: &Scheme, right: &Scheme) -> Rich {
        let name = code(&self.question.outline.names[name]);
        match claimed.quantified.len().cmp(&right.quantified.len()) {
            _ if !is_variant(&claimed.body, &right.body) => rich![
                "To find the scheme of ",
                name,
                ", solve the equations of its definition, and apply the unifier to its type."
            ],
            std::cmp::Ordering::Less => rich![
                "A `let` generalises. In the scheme of ",
                name,
                ", put ",
                math("∀"),
                " (or `forall`) before each variable that is not in the environment."
            ],
            _ => rich![
                "The scheme of ",
                name,
                " must quantify the variables that are its own. One that occurs in the environment, or that the \
                 value restriction holds back, stays as it is."
            ],
        }
    }

    /// Each entry of each environment must be the name's, before or after a `let` has solved its equations.
    pub(super) fn check_environments(&mut self) {
        let (outline, page, solution) = (&self.question.outline, self.page, Solution::of(&self.settled));
        for (name, text) in outline.names.iter().enumerate() {
            for Entry { line, scheme, is_within } in self.entries(name) {
                let monotype = Scheme { quantified: Vec::new(), body: self.monotypes[name].clone() };
                let general = self.schemes[name].as_ref().filter(|_| !is_within);
                let others = self.check.right_schemes.iter().filter(|it| it.0 == name).map(|it| &it.1);
                let is_right = |right| is_same_scheme(scheme, right, &solution);
                if ![general.unwrap_or(&monotype)].into_iter().chain(others).any(is_right) {
                    let objection = match general {
                        Some(general) => self.scheme_in_words(name, scheme, general),
                        None if scheme.quantified.is_empty() => {
                            self.assumption_in_words(name, &monotype.body)
                        }
                        None => rich![
                            code(text),
                            " has one type here, and no scheme: only a finished `let` generalises."
                        ],
                    };
                    self.slip(line, text, &scheme.body, objection);
                }
            }
        }
        for (line, assumption) in &page.schemes {
            let names = (0..outline.names.len()).filter(|&name| outline.names[name] == assumption.name);
            let schemes: Vec<_> = names.map(|name| (name, self.schemes[name].as_ref())).collect();
            let is_right = |it: &(_, Option<&Scheme>)| {
                it.1.is_some_and(|it| is_same_scheme(&assumption.scheme, it, &solution))
            };
            let is_defined = matches!(&outline.parts[0].rule, Rule::Let(it) if it.bodies.is_empty());
            if let Some(&(name, general)) =
                schemes.first().filter(|it| !schemes.iter().any(is_right) && (it.1.is_some() || !is_defined))
            {
                let objection = match general {
                    Some(general) => self.scheme_in_words(name, &assumption.scheme, general),
                    None => rich![
                        code(&assumption.name),
                        " has one type, and no scheme: only a `let` generalises."
                    ],
                };
                self.slip(*line, &assumption.name, &assumption.scheme.body, objection);
            }
        }
        for (judgement, &part) in page.judgements.iter().zip(self.places) {
            let is_in_scope =
                |name: &String| outline.parts[part].scope.iter().any(|it| outline.names[it.0] == *name);
            for stray in judgement
                .environment
                .iter()
                .filter(|it| !is_in_scope(&it.name) && !outline.parts[part].is_pattern)
            {
                let objection = rich![
                    code(&stray.name),
                    " is not in scope at ",
                    self.question.quoted(part),
                    ", so it is not in this environment."
                ];
                self.slip(judgement.line, &stray.name, &Term::constant(""), objection);
            }
        }
    }
}

/// What `written` has in the place of each fresh variable of `given`, if it is the same elsewhere.
fn bindings(given: &Term, written: &Term) -> Option<Vec<(String, Term)>> {
    let fixed = given.variables().into_iter().filter(|name| !is_unnamed(name)).map(Into::into).collect();
    let mut matcher = Matcher { fixed, bindings: Vec::new() };
    matcher.add(given, written).ok()?;
    Some(matcher.bindings.into_iter().map(|(name, ty, _)| (name, ty)).collect())
}

/// Up to the names of the quantified variables, and of those that no judgement names.
fn is_same_scheme(written: &Scheme, right: &Scheme, solution: &Solution) -> bool {
    let [written, right] = [written, right].map(|scheme| {
        let is_bound = |name: &str| scheme.quantified.iter().any(|bound| bound == name);
        scheme.body.substituted(&mut |name| {
            (!is_bound(name)).then(|| frozen(&solution.apply(&Term::Variable(name.into())), &|_| false))
        })
    });
    is_variant(&written, &right)
}
