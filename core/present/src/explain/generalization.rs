//! Generalisation: what is quantified, and what holds the rest back.

use super::narration::Told;
use super::rules::rule;
use super::scene::Scene;
use crate::kernel::rich::{agreeing, joined, listed, math, rich};
use crate::kernel::{BinderId, DefinitionId, DefinitionKind, Origin};
use crate::model::Rich;
use crate::types::{Canonical, Ty};
use crate::{Algorithm, Generalize};
use rustc_hash::FxHashSet;

/// A sentence explains at most this many variables that are held back.
const MOST_EXPLAINED: usize = 4;

impl Scene<'_> {
    pub(super) fn tell_generalization(&self, id: DefinitionId, restricted: &[Ty]) -> Told {
        let definition = &self.kernel.definitions[id];
        let quantified: FxHashSet<Ty> =
            definition.binders().flat_map(|binder| self.quantified(binder)).copied().collect();
        let schemes = definition.binders().filter_map(|binder| self.scheme_of(binder));
        let mut seen = FxHashSet::default();
        let variables = schemes.flat_map(|scheme| self.graph().variables_at(scheme.body, self.moment));
        let (free, held): (Vec<Ty>, Vec<Ty>) = variables
            .filter(|&variable| seen.insert(variable))
            .partition(|variable| quantified.contains(variable));
        let (by_restriction, by_environment): (Vec<Ty>, Vec<Ty>) =
            held.iter().partition(|variable| restricted.contains(variable));
        let names = |variables: &[Ty]| listed(variables.iter().map(|&variable| self.own(variable)));

        let mut text = Rich::new();
        if seen.is_empty() {
            text = rich!["There are no type variables left, so there is nothing to generalise. "];
        }
        if !free.is_empty() {
            let generic = if self.inference.algorithm == Algorithm::J { "generic" } else { "quantified" };
            let so = format!(", so {} {generic}. ", agreeing(free.len(), "it is", "they are"));
            text = rich!["Nothing in the environment mentions ", names(&free), so];
        }
        let holders: Vec<_> = by_environment
            .iter()
            .take(MOST_EXPLAINED)
            .map(|&variable| (variable, self.holder(id, variable)))
            .collect();
        for group in holders.chunk_by(|(_, one), (_, other)| one == other) {
            let held = listed(group.iter().map(|&(variable, _)| self.own(variable)));
            text = rich![
                text,
                held,
                agreeing(group.len(), " is", " are"),
                " held back by ",
                group[0].1.clone(),
                ". "
            ];
        }
        if by_environment.len() > MOST_EXPLAINED {
            text = rich![
                text,
                "The environment also holds back ",
                names(&by_environment[MOST_EXPLAINED..]),
                ". "
            ];
        }
        if !by_restriction.is_empty() {
            text = rich![text, self.restriction(id, names(&by_restriction), by_restriction.len())];
        }
        let results = || definition.binders().map(|binder| self.typed_name(binder));
        let premises = definition.binders().map(|binder| {
            rich![
                math("Γ ⊢ "),
                self.binder(binder),
                math(" : "),
                self.scheme_of(binder).map(|scheme| self.ty(scheme.body))
            ]
        });
        let condition =
            if free.is_empty() { Rich::new() } else { rich![names(&free), " not free in ", math("Γ")] };
        let rule = rule("Generalise", premises, rich![math("Γ ⊢ "), joined(results(), ", ")], condition);
        Told::by(rule, rich![text, "So ", listed(results()), "."]).about(definition.span)
    }

    /// The binding whose type keeps a variable from being quantified.
    fn holder(&self, id: DefinitionId, variable: Ty) -> Rich {
        let definition = &self.kernel.definitions[id];
        let is_own = |binder: BinderId| matches!(self.kernel.binders[binder].origin, Origin::Defined(owner, _) if owner == id);
        let mentions = |&binder: &BinderId| {
            let has = |body| self.graph().variables_at(body, self.moment).contains(&variable);
            !is_own(binder) && self.scheme_of(binder).is_some_and(|scheme| has(scheme.body))
        };
        let span = self.kernel.phrases[self.phrase].span;
        let scope = self.kernel.scope(self.kernel.nodes[definition.bindings[0].value].scope);
        let local = scope.take_while(|&binder| span.contains(self.kernel.binders[binder].span));
        let annotations = self
            .kernel
            .binders
            .iter()
            .filter(|(_, binder)| binder.origin == Origin::TypeVariable && span.contains(binder.span));
        let mut candidates = local
            .chain(self.inference.typing.open.iter().copied())
            .chain(annotations.map(|(binder, _)| binder));
        match candidates.find(mentions) {
            Some(binder) if self.kernel.binders[binder].origin == Origin::TypeVariable => {
                rich!["the annotation's ", self.binder(binder), ", whose scope is wider than this definition"]
            }
            Some(binder) => rich![self.typed_name(binder), ", which is in the environment"],
            None => match self.pending().find(|pending| {
                self.graph().variables_at(pending.constraint, self.moment).contains(&variable)
            }) {
                Some(pending) if self.kernel.types.sorts.is_some() => self.sort_holding(pending.constraint),
                Some(pending) => rich![self.ty(pending.constraint), ", which stays outside"],
                None => rich!["an enclosing definition"],
            },
        }
    }

    fn restriction(&self, id: DefinitionId, variables: Rich, count: usize) -> Rich {
        let values = self.kernel.definitions[id].bindings.iter().map(|binding| binding.value);
        let computed = listed(
            values
                .filter(|&value| !self.kernel.nodes[value].is_value)
                .take(1)
                .map(|value| rich![self.term(value)]),
        );
        let relaxed = (self.inference.rules.generalize == Generalize::Relaxed).then(|| {
            rich![
                ", which ",
                agreeing(count, "occurs", "occur"),
                " in something mutable or to the left of an arrow"
            ]
        });
        rich![
            computed,
            " is not a value, and might make a reference. So the value restriction holds back ",
            variables,
            relaxed,
            ". "
        ]
    }

    pub(super) fn tell_conclusion(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let ty =
            definition.binders().next().and_then(|binder| self.scheme_of(binder)).map(|scheme| scheme.body);
        let text = match ty {
            Some(ty) if definition.kind == DefinitionKind::Expression => {
                rich!["The expression has type ", self.ty(ty), ".", self.leftovers(ty)]
            }
            _ if definition.binders().next().is_none() => {
                rich!["The value fits its pattern, which defines no names."]
            }
            _ => rich![
                "So ",
                listed(definition.binders().map(|binder| self.typed_name(binder))),
                ". In this system nothing is generalised."
            ],
        };
        let assumed = &self.kernel.phrases[self.phrase].assumes;
        let assumptions = (!assumed.is_empty())
            .then(|| rich![" This assumes ", listed(assumed.iter().map(|&name| self.typed_name(name))), "."]);
        Told::new("Result", rich![text, assumptions]).about(definition.span)
    }

    /// What the variables in a final type mean, and how the answer names them.
    fn leftovers(&self, ty: Ty) -> Option<Rich> {
        let variables = self.graph().variables_at(ty, self.moment);
        let mut canonical = Canonical::default();
        let printer = self.printer(self.graph(), self.moment);
        let renamed = printer.text(ty, &mut |variable| canonical.name(self.notation(), variable));
        let is_renamed = variables
            .iter()
            .any(|&variable| self.own(variable)[0].text != canonical.name(self.notation(), variable));
        let meaning = match self.inference.rules.features().has_schemes {
            true => ": this is the most general type.",
            false => ", and each choice gives a type of the expression.",
        };
        (!variables.is_empty()).then(|| {
            let names = listed(variables.iter().map(|&variable| self.own(variable)));
            let renaming =
                is_renamed.then(|| rich![" With its variables renamed, it is ", math(renamed), "."]);
            rich![
                if self.inference.rules.subsumes() { " Nothing fixes " } else { " No equation fixes " },
                names,
                meaning,
                renaming
            ]
        })
    }
}
