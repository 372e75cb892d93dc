//! The model answer: the rules applied to an empty page, with the variables named in the order that they are made.

use super::Question;
use super::derivation::{Derivation, is_unnamed};
use super::page::Page;
use crate::types::entailment::Solution;
use crate::types::{Names, Term, is_variant};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::outline::Rule;
use typewalk_core::view::worksheet::{code, math, rich};

/// In characters. A longer subterm is quoted with `…`.
const LONGEST_TERM: usize = 56;

pub struct Model {
    /// `Γ ⊢ e : τ`, indented, and its `C`.
    pub judgements: Vec<(Rich, Rich)>,
    /// In the order of `C`.
    pub equations: Vec<Rich>,
    /// The unifier and the type, or why there are none.
    pub ending: Vec<Rich>,
}

impl Model {
    /// None if the rules here do not give the engine's result.
    pub fn new(question: &Question) -> Option<Model> {
        let (page, outline, writer) = (Page::default(), &question.outline, question.writer);
        let derivation = Derivation::new(question, &page, &[], true);
        let (mut names, taken) = (Names::new(writer.notation), &outline.annotation_variables);
        let letters = (0..).map(|nth: usize| names.of(&nth.to_string()));
        let letters: Vec<_> = letters
            .filter(|letter| taken.iter().all(|it| writer.respelled(it) != *letter))
            .take(derivation.origins.len())
            .collect();
        let letter = |name: &str| {
            let number = name.strip_prefix('#').and_then(|number| number.parse::<usize>().ok());
            number.and_then(|number| letters.get(number)).map_or(name, String::as_str).to_string()
        };
        let named = |ty: &Term| ty.renamed(&mut |name| letter(name));
        let equations_of = |is_wanted: &dyn Fn(usize) -> bool| -> Vec<[Term; 2]> {
            let own = |part| derivation.demands.iter().filter(move |demand| demand.part == part);
            let parts = (0..outline.parts.len()).filter(|&part| is_wanted(part));
            parts.flat_map(own).map(|demand| demand.sides.each_ref().map(named)).collect()
        };
        let mut judgements = Vec::new();
        for (index, part) in
            outline.parts.iter().enumerate().filter(|it| !matches!(it.1.rule, Rule::Binds(..)))
        {
            let environment = part.scope.iter().rev().map(|&(name, is_within)| {
                let scheme = derivation.schemes[name].as_ref().filter(|_| !is_within);
                let quantified: Vec<_> =
                    scheme.iter().flat_map(|it| &it.quantified).map(|it| letter(it)).collect();
                let ty = named(scheme.map_or(&derivation.monotypes[name], |scheme| &scheme.body));
                rich![code(&outline.names[name]), math(" : "), writer.quantifier(&quantified), writer.ty(&ty)]
            });
            let turnstile = match commas(environment) {
                _ if part.is_pattern => rich!["pattern "],
                none if none.is_empty() => rich![math("⊢ ")],
                environment => rich![environment, math(" ⊢ ")],
            };
            let text = if part.text.chars().count() > LONGEST_TERM { &part.quotation } else { &part.text };
            let indent = math("  ".repeat(question.ancestors(index).count() - 1));
            let own = equations_of(&|other| other == index);
            let inherits = equations_of(&|other| question.lies_in(other, index)).len() > own.len();
            let set =
                commas(own.iter().map(|it| writer.equation(it)).chain(inherits.then(|| rich![math("…")])));
            judgements.push((
                rich![
                    indent,
                    turnstile,
                    code(text),
                    math(" : "),
                    writer.ty(&named(&derivation.types[index]))
                ],
                if set.is_empty() { rich![math("{}")] } else { set },
            ));
        }
        let equations = equations_of(&|_| true);
        let solution = Solution::of(&equations);
        let ty = solution.apply(&named(&derivation.types[0]));
        let ending = match (solution.clashes.first(), &question.principal) {
            _ if solution.is_too_large || ty.variables().into_iter().any(is_unnamed) => return None,
            (Some(clash), None) => vec![
                rich![
                    "Solving leads to ",
                    writer.equation(clash),
                    ", which cannot hold. There is no unifier."
                ],
                rich!["Type: none"],
            ],
            (None, Some(principal)) if is_variant(&ty, principal) => {
                let mappings = commas(solution.solved().iter().map(|(name, ty)| writer.mapping(name, ty)));
                vec![rich!["Unifier: ", math("{"), mappings, math("}")], rich!["Type: ", writer.ty(&ty)]]
            }
            _ => return None,
        };
        Some(Model {
            judgements,
            equations: equations.iter().map(|it| writer.equation(it)).collect(),
            ending,
        })
    }

    pub fn lines(&self) -> Vec<Rich> {
        let judgements = self.judgements.iter().map(|(it, set)| rich![it.clone(), math(" ⊣ "), set.clone()]);
        let equations = (!self.equations.is_empty())
            .then(|| rich!["Equations: ", commas(self.equations.iter().cloned())]);
        judgements.chain(equations).chain(self.ending.iter().cloned()).collect()
    }

    /// As a student would type them.
    pub fn typed(lines: &[Rich]) -> Vec<String> {
        lines.iter().map(|line| line.iter().map(|fragment| fragment.text.as_str()).collect()).collect()
    }

    pub(super) fn bare_judgements(&self) -> Vec<String> {
        Model::typed(&self.judgements.iter().map(|(judgement, _)| judgement.clone()).collect::<Vec<_>>())
    }
}

/// All of them, however many there are.
fn commas(items: impl Iterator<Item = Rich>) -> Rich {
    items.reduce(|all, next| rich![all, math(", "), next]).unwrap_or_default()
}
