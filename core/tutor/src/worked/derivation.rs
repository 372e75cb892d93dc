//! Applies the rules of `by-hand` to the types that a student wrote, from the leaves up.
//!
//! A fresh variable is `#1`, `#2`, … until a judgement gives it a name. With an empty page, this is the model.

use super::Question;
use super::judgements::Check;
use super::page::{Page, Scheme};
use crate::types::Term;
use crate::types::entailment::Solution;
use crate::types::unifier::Equation;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::outline::{Binding, Let, Rule};
use typewalk_core::view::worksheet::{code, rich};

pub fn is_unnamed(variable: &str) -> bool {
    variable.starts_with('#')
}

/// An equation that a rule gives.
pub struct Demand {
    pub part: usize,
    pub sides: Equation,
    /// A clause that can follow "say that".
    pub reason: Rich,
    /// How many equations were settled before it.
    pub settled: usize,
}

pub struct Derivation<'a> {
    pub question: &'a Question,
    pub page: &'a Page,
    /// The part that each judgement is about.
    pub places: &'a [usize],
    /// Whether the later lines take a wrong type as it is written.
    pub carries: bool,
    /// For each part.
    pub types: Vec<Term>,
    /// For each name: within its own definition, and elsewhere.
    pub monotypes: Vec<Term>,
    pub schemes: Vec<Option<Scheme>>,
    pub demands: Vec<Demand>,
    /// The equations that a `let` has solved, and the values that they come from.
    pub settled: Vec<Equation>,
    pub settled_values: Vec<usize>,
    /// What each fresh variable was made for, and whether that is a name.
    pub origins: Vec<(Rich, bool)>,
    /// The student's variables so far, each with what it stands for.
    pub taken: Vec<(String, Rich)>,
    pub check: Check,
}

impl<'a> Derivation<'a> {
    pub fn new(question: &'a Question, page: &'a Page, places: &'a [usize], carries: bool) -> Self {
        let (outline, blank) = (&question.outline, Term::constant(""));
        let mut derivation = Derivation {
            question,
            page,
            places,
            carries,
            types: vec![blank.clone(); outline.parts.len()],
            monotypes: vec![blank; outline.names.len()],
            schemes: vec![None; outline.names.len()],
            demands: Vec::new(),
            settled: Vec::new(),
            settled_values: Vec::new(),
            origins: Vec::new(),
            taken: outline
                .annotation_variables
                .iter()
                .map(|it| (it.clone(), rich!["an annotation"]))
                .collect(),
            check: Check::default(),
        };
        derivation.introduce(&outline.free);
        derivation.infer(0);
        derivation.check_environments();
        derivation
    }

    fn infer(&mut self, part: usize) {
        let question = self.question;
        let quoted = |part| question.quoted(part);
        let ty = match &question.outline.parts[part].rule {
            Rule::Use(name) => match self.schemes[*name].clone() {
                Some(Scheme { quantified, body }) => self.instance(
                    &body,
                    &|it| quantified.iter().any(|bound| bound == it),
                    &mut Vec::new(),
                    part,
                ),
                None => self.monotypes[*name].clone(),
            },
            Rule::Binds(name, _) => self.monotypes[*name].clone(),
            Rule::Given(ty) => self.instance(ty, &is_unnamed, &mut Vec::new(), part),
            Rule::Function(arms) => {
                for arm in arms {
                    self.introduce(&arm.names);
                    self.infer(arm.pattern);
                    self.infer(arm.body);
                }
                for arm in &arms[1..] {
                    let reason =
                        rich!["the pattern ", quoted(arm.pattern), " has the type of the first pattern"];
                    self.demand(
                        part,
                        [arm.pattern, arms[0].pattern].map(|it| self.types[it].clone()),
                        reason,
                    );
                }
                let result = self.branches(part, &arms.iter().map(|arm| arm.body).collect::<Vec<_>>());
                Term::apply("->", [self.types[arms[0].pattern].clone(), result])
            }
            &Rule::Application(function, argument) => {
                self.infer(function);
                self.infer(argument);
                let result = self.fresh(quoted(part), false);
                let needed = Term::apply("->", [self.types[argument].clone(), result.clone()]);
                let reason = rich![
                    "the type of ",
                    quoted(function),
                    " is a function from the type of ",
                    quoted(argument),
                    " to the type of ",
                    quoted(part)
                ];
                self.demand(part, [self.types[function].clone(), needed], reason);
                result
            }
            Rule::Signature { operands, branches, result } => {
                self.signature(part, operands, branches, result)
            }
            Rule::Let(definition) => self.definition(part, definition),
        };
        self.types[part] = ty;
        self.check_judgements(part);
    }

    /// Where the signature has a variable that is still free, the operand's type takes its place.
    fn signature(
        &mut self,
        part: usize,
        operands: &[(usize, Option<Term>)],
        branches: &[usize],
        result: &Term,
    ) -> Term {
        operands.iter().map(|(operand, _)| operand).chain(branches).for_each(|&operand| self.infer(operand));
        let (question, mut parameters) = (self.question, Vec::<(String, Term)>::new());
        for (operand, needed) in operands.iter().filter_map(|(operand, it)| Some((*operand, it.as_ref()?))) {
            let ty = self.types[operand].clone();
            match needed.variable() {
                Some(name) if is_unnamed(name) && parameters.iter().all(|(known, _)| known != name) => {
                    parameters.push((name.into(), ty));
                }
                _ => {
                    let reason = match needed.variables().is_empty() {
                        true => rich![" has the type ", question.writer.ty(needed)],
                        false => rich![" has the type that ", question.quoted(part), " needs in that place"],
                    };
                    let needed = self.instance(needed, &is_unnamed, &mut parameters, part);
                    self.demand(part, [ty, needed], rich![question.quoted(operand), reason]);
                }
            }
        }
        match branches {
            [] => self.instance(result, &is_unnamed, &mut parameters, part),
            _ => self.branches(part, branches),
        }
    }

    fn branches(&mut self, part: usize, branches: &[usize]) -> Term {
        if let &[only] = branches {
            return self.types[only].clone();
        }
        let question = self.question;
        let result = self.fresh(question.quoted(part), false);
        for (nth, &branch) in branches.iter().enumerate() {
            if nth == 0 || self.types[branches[nth - 1]] != self.types[branch] {
                let reason =
                    rich![question.quoted(part), " has the type of its branch ", question.quoted(branch)];
                self.demand(part, [result.clone(), self.types[branch].clone()], reason);
            }
        }
        result
    }

    fn definition(&mut self, part: usize, definition: &Let) -> Term {
        let (question, first, taken) = (self.question, self.demands.len(), self.taken.len());
        let names: Vec<usize> = definition.bindings.iter().flat_map(|it| &it.names).copied().collect();
        if definition.is_recursive {
            self.introduce(&names);
        }
        // A name that is the whole pattern takes its value's type, with no equation.
        let is_plain = |binding: &Binding| {
            let is_name = |&it: &usize| matches!(question.outline.parts[it].rule, Rule::Binds(_, None));
            !definition.is_recursive && binding.patterns.len() <= 1 && binding.patterns.iter().all(is_name)
        };
        for binding in &definition.bindings {
            self.infer(binding.value);
            if is_plain(binding) {
                binding
                    .names
                    .iter()
                    .for_each(|&name| self.monotypes[name] = self.types[binding.value].clone());
                continue;
            }
            if !definition.is_recursive {
                self.introduce(&binding.names);
            }
            for &pattern in &binding.patterns {
                self.infer(pattern);
                let reason =
                    rich![question.quoted(pattern), " has the type of ", question.quoted(binding.value)];
                self.demand(part, [pattern, binding.value].map(|it| self.types[it].clone()), reason);
            }
        }
        if definition.generalizes {
            let is_new = |demand: &&Demand| !self.settled.contains(&demand.sides);
            let own: Vec<_> =
                self.demands[first..].iter().filter(is_new).map(|it| it.sides.clone()).collect();
            self.generalize(part, definition, &names, own, taken);
            self.settled_values.extend(definition.bindings.iter().map(|binding| binding.value));
        }
        for binding in definition.bindings.iter().filter(|binding| is_plain(binding)) {
            binding.patterns.iter().for_each(|&pattern| self.infer(pattern));
        }
        definition.bodies.iter().for_each(|&body| self.infer(body));
        match (&definition.bodies[..], names.last(), definition.bindings.last()) {
            ([], Some(&name), _) => self.monotypes[name].clone(),
            ([], None, Some(binding)) => self.types[binding.value].clone(),
            (bodies, ..) => self.branches(part, bodies),
        }
    }

    /// The scheme of a name that the `let` at `part` defines, once these equations are solved too.
    pub fn scheme(&self, part: usize, definition: &Let, name: usize, equations: &[Equation]) -> Scheme {
        let (outline, solution) =
            (&self.question.outline, Solution::of(&[&self.settled, equations].concat()));
        let mut fixed: Vec<Term> = outline.annotation_variables.iter().cloned().map(Term::Variable).collect();
        for &(outer, _) in &outline.parts[part].scope {
            fixed.extend(match &self.schemes[outer] {
                Some(scheme) => scheme.free_variables().map(|it| Term::Variable(it.into())).collect(),
                None => vec![self.monotypes[outer].clone()],
            });
        }
        let (fixed, body) = (solution.apply(&Term::apply("*", fixed)), solution.apply(&self.monotypes[name]));
        let own =
            body.variables().into_iter().filter(|it| !definition.is_restricted && fixed.occurrences(it) == 0);
        Scheme { quantified: own.map(Into::into).collect(), body }
    }

    fn introduce(&mut self, names: &[usize]) {
        let outline = &self.question.outline;
        for &name in names {
            let annotation = outline.parts.iter().find_map(|part| match &part.rule {
                Rule::Binds(bound, annotation) if *bound == name => annotation.clone(),
                _ => None,
            });
            self.monotypes[name] =
                annotation.unwrap_or_else(|| self.fresh(rich![code(&outline.names[name])], true));
            self.check_assumption(name);
        }
    }

    fn instance(
        &mut self,
        ty: &Term,
        is_quantified: &dyn Fn(&str) -> bool,
        copies: &mut Vec<(String, Term)>,
        part: usize,
    ) -> Term {
        ty.substituted(&mut |name| {
            if is_quantified(name) && copies.iter().all(|(known, _)| known != name) {
                copies.push((name.into(), self.fresh(self.question.quoted(part), false)));
            }
            copies.iter().find(|(known, _)| known == name).map(|(_, copy)| copy.clone())
        })
    }

    fn fresh(&mut self, origin: Rich, is_of_name: bool) -> Term {
        self.origins.push((origin, is_of_name));
        Term::Variable(format!("#{}", self.origins.len() - 1))
    }

    pub fn origin(&self, unnamed: &str) -> Option<&(Rich, bool)> {
        self.origins.get(unnamed.strip_prefix('#')?.parse::<usize>().ok()?)
    }

    pub fn demand(&mut self, part: usize, sides: Equation, reason: Rich) {
        self.demands.push(Demand { part, sides, reason, settled: self.settled.len() });
    }

    /// Puts a type for a fresh variable, everywhere.
    pub fn name(&mut self, unnamed: &str, ty: &Term) {
        let schemes =
            self.schemes.iter_mut().flatten().filter(|it| it.quantified.iter().all(|it| it != unnamed));
        let equations = self.demands.iter_mut().map(|it| &mut it.sides).chain(&mut self.settled).flatten();
        let all = self.types.iter_mut().chain(&mut self.monotypes).chain(schemes.map(|it| &mut it.body));
        for term in all.chain(equations).filter(|term| term.occurrences(unnamed) > 0) {
            *term = term.substituted(&mut |name| (name == unnamed).then(|| ty.clone()));
        }
    }

    pub fn is_taken(&self, variable: &str) -> bool {
        self.taken.iter().any(|(known, _)| known == variable)
    }

    /// The index of the first judgement about a part.
    pub fn judgement_of(&self, part: usize) -> Option<usize> {
        self.places.iter().position(|&place| place == part)
    }

    /// The nearest part around this one that has a judgement, or else the whole. It answers for this one's rule.
    pub fn owner(&self, part: usize) -> usize {
        self.question.ancestors(part).find(|it| self.places.contains(it)).unwrap_or(0)
    }
}

impl Scheme {
    pub fn free_variables(&self) -> impl Iterator<Item = &str> {
        self.body.variables().into_iter().filter(|name| self.quantified.iter().all(|bound| bound != name))
    }
}
