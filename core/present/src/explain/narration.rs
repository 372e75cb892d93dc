//! What a step does and why: its phase, its rule, and a sentence.

use super::scene::Scene;
use crate::kernel::rich::rich;
use crate::kernel::{DefinitionKind, Form, Span};
use crate::log::Event;
use crate::model::{Rich, RuleView};
use crate::types::Moment;
use crate::{Algorithm, ErrorKind, Phase};

pub struct Told {
    pub title: String,
    pub text: Rich,
    pub rule: Option<RuleView>,
    /// What the step is about, if not its node. Absent at the start.
    pub span: Option<Span>,
}

impl Told {
    pub(super) fn new(title: &str, text: Rich) -> Told {
        Told { title: title.into(), text, rule: None, span: None }
    }

    pub(super) fn by(rule: RuleView, text: Rich) -> Told {
        Told { title: rule.name.clone(), text, rule: Some(rule), span: None }
    }

    pub(super) fn about(self, span: Span) -> Told {
        Told { span: Some(span), ..self }
    }
}

impl Scene<'_> {
    pub fn narrate(&self) -> Told {
        let Some(step) = self.step() else { return Told::new("Start", self.introduction()) };
        let node = step.node;
        let own = self.tell_explicit(step).or_else(|| self.tell_by_hand(step)).or_else(|| self.tell_m(step));
        let told = own.unwrap_or_else(|| match &step.event {
            Event::Explicit(step) => self.tell_move(node, *step),
            Event::Expand(definition) => self.tell_expansion(*definition),
            Event::Define { definition, equations } => {
                self.tell_top_equations(*definition, equations.clone())
            }
            Event::Equations { ty, equations } => self.tell_equations(node, *ty, equations.clone()),
            Event::Begin(definition) => self.tell_beginning(*definition),
            Event::Unfold(goal) => self.tell_unfolding(node, *goal),
            Event::Lookup(item) => self.tell_lookup(*item),
            Event::Instantiate { item, fresh } => self.tell_instantiation(*item, fresh.clone()),
            Event::Simplify(definition) if self.inference.rules.subsumes() => self.tell_closed(*definition),
            Event::Simplify(definition) => self.tell_simplification(*definition),
            Event::Enter { fresh } => self.tell_entry(node, fresh.clone()),
            Event::Leave { call, fresh } => self.tell_return(*call, fresh.clone()),
            Event::Require(equation) => self.tell_requirement(*equation),
            Event::Introduce { binders } => self.tell_introduction(binders),
            Event::Compose { newer, older, result } => self.tell_composition(*newer, *older, *result),
            Event::Rewrite(equation, rewrite) => self.tell_rewrite(*equation, *rewrite),
            Event::Generalize { definition, restricted } => self.tell_generalization(*definition, restricted),
            Event::Conclude(definition) => self.tell_conclusion(*definition),
            Event::Domain(deduction) => self.tell_deduction(deduction),
            Event::Overreach(definition) => self.tell_overreach(*definition),
            Event::Round { definition, finished, is_settled } => {
                self.tell_round(*definition, *finished, *is_settled)
            }
            Event::Refuse(refusal) => {
                let (text, span) = self.refusal(**refusal);
                Told::new(if refusal.kind() == ErrorKind::Limit { "Give up" } else { "Refuse" }, text)
                    .about(span)
            }
        });
        let mut told = told;
        told.text.extend(self.sorts_asked(&step.event).into_iter().flatten());
        Told { span: told.span.or(Some(self.kernel.nodes[node].span)), ..told }
    }

    pub fn phase(&self, moment: Moment) -> Option<Phase> {
        let step = self.at(moment).step()?;
        if let Some(phase) = self.explicit_phase(step) {
            return Some(phase);
        }
        Some(match &step.event {
            Event::Leave { fresh, .. }
                if !fresh.is_empty() && matches!(self.kernel.nodes[step.node].form, Form::Var(_)) =>
            {
                match self.graph().variables_among(fresh.clone()).next() {
                    Some(_) => Phase::Instantiate,
                    None => Phase::Generate,
                }
            }
            Event::Expand(_) | Event::Lookup(_) | Event::Instantiate { .. } => Phase::Instantiate,
            event if event.is_failure() => Phase::Fail,
            Event::Require(_) | Event::Rewrite(..) | Event::Compose { .. } => Phase::Unify,
            Event::Generalize { .. } | Event::Overreach(_) | Event::Round { .. } => Phase::Generalize,
            Event::Conclude(id) => {
                let definition = &self.kernel.definitions[*id];
                let is_open = |(ty, _)| !self.graph().variables_at(ty, moment).is_empty();
                let quantifies = definition.kind == DefinitionKind::Expression
                    && self.inference.rules.features().has_schemes
                    && self.inference.typing.nodes[step.node].is_some_and(is_open);
                if quantifies { Phase::Generalize } else { Phase::Simplify }
            }
            Event::Simplify(_) => Phase::Simplify,
            Event::Domain(deduction) => super::domain::phase_of(deduction),
            _ => Phase::Generate,
        })
    }

    fn introduction(&self) -> Rich {
        rich![match self.inference.algorithm {
            _ if self.is_explicit() => super::explicit::INTRODUCTION,
            Algorithm::ByHand => super::by_hand::INTRODUCTION,
            Algorithm::M => super::m::INTRODUCTION,
            Algorithm::Wand => {
                "Each subterm e gets an unknown type, written ⟦e⟧, and each construct gives equations between them. \
                 When all are collected, unification solves them. Step forward to begin."
            }
            Algorithm::W => {
                "W calls itself on each subterm. Every call returns a type, and a substitution that says what it \
                 learnt about the environment's unknowns. Step forward to begin."
            }
            Algorithm::J => {
                "J calls itself on each subterm, and returns a type. What it learns about an unknown it records at \
                 once, by linking the variable to a type. Step forward to begin."
            }
            _ => {
                "First the program is turned into one constraint, a formula that holds just when the program has a \
                 type. Then the formula is solved from the top. Step forward to begin."
            }
        }]
    }
}
