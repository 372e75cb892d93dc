//! One subterm in full: its text, its environment, and its rule beside the general one.

use super::model::Inspection;
use crate::explain::{Scene, code, math, rich, rule};
use crate::kernel::{Form, NodeId};
use crate::types::subscript;
use crate::view::{Rich, RuleView, Style};

const LONGEST_TERM: usize = 600;
const MOST_NAMES: usize = 40;
/// A construct whose own text is longer keeps its quotation in the general rule.
const LONGEST_SKELETON: usize = 60;

impl<'s> Scene<'s> {
    /// The same moment, in the phrase that a subterm belongs to.
    pub(super) fn around(&self, subterm: NodeId) -> Option<Scene<'s>> {
        let holds = |id| self.kernel.definitions[id].nodes.contains(&subterm);
        let phrase = self.kernel.phrases.iter().position(|phrase| phrase.definition.is_some_and(holds))?;
        Some(Scene::new(self.analysis, self.namings, phrase, self.moment)?.at(self.moment))
    }

    pub fn inspect(&self, subterm: u32) -> Option<Inspection> {
        let node = NodeId(subterm);
        let scene = self.around(node)?;
        let mut names: Vec<_> = scene.local_scope(node).collect();
        names.extend(scene.outer_names().into_iter().rev().map(|name| (name, false)));
        let more = names.len().saturating_sub(MOST_NAMES);
        let entries = names.iter().take(MOST_NAMES).rev().map(|&entry| scene.declarations(&[entry]));
        Some(Inspection {
            subterm,
            range: scene.analysis.offsets.range(scene.kernel.nodes[node].span),
            typed: rich![scene.excerpt(node, LONGEST_TERM), math(" : "), scene.written_type(node)],
            environment: (more > 0)
                .then(|| rich![format!("{more} more")])
                .into_iter()
                .chain(entries)
                .collect(),
            general: scene.general_rule(node),
            instance: scene.rule_instance(node),
        })
    }

    /// The rule as the derivation has it at this step.
    fn rule_instance(&self, node: NodeId) -> RuleView {
        let innermost = self.local_scope(node).next();
        let judge = |part: NodeId| {
            let mut added: Vec<_> =
                self.local_scope(part).take_while(|&entry| Some(entry) != innermost).collect();
            added.reverse();
            let added = (!added.is_empty()).then(|| rich![math(", "), self.declarations(&added)]);
            rich![
                math("Γ"),
                added,
                math(" ⊢ "),
                self.term(part),
                math(self.direction(part)),
                self.written_type(part)
            ]
        };
        match self.kernel.nodes[node].form {
            Form::Var(name) | Form::Bound(name) => {
                let entry = self.declarations(&[(name, self.kernel.is_recursive_use(node, name))]);
                rule("Var", [rich![entry, " is in ", math("Γ")]], judge(node), Rich::new())
            }
            _ => rule(
                &self.rule_name(node),
                self.expressions(node).into_iter().map(judge),
                judge(node),
                Rich::new(),
            ),
        }
    }

    /// The parts of a subterm, without the patterns that it binds.
    fn expressions(&self, node: NodeId) -> Vec<NodeId> {
        let mut parts = self.kernel.children(node);
        parts.retain(|&part| self.is_in_pattern(node) || !self.is_in_pattern(part));
        parts
    }

    /// The schematic rule, with letters for its subterms too.
    fn general_rule(&self, node: NodeId) -> RuleView {
        let mut rule = self.schematic_rule(node);
        if let Form::Var(_) | Form::Bound(_) = self.kernel.nodes[node].form {
            let fragments = rule.premises.iter_mut().flatten().chain(&mut rule.conclusion);
            fragments.filter(|piece| piece.style == Style::Code).for_each(|name| *name = math("x"));
            return rule;
        }
        let parts = self.expressions(node);
        let letter = |index: usize| match parts.len() {
            1 => "e".to_owned(),
            _ => format!("e{}", subscript(index as u32 + 1)),
        };
        if let Some(skeleton) = self.skeleton(node, &parts, &letter) {
            replace_subject(&mut rule.conclusion, skeleton);
            for (index, premise) in rule.premises.iter_mut().enumerate() {
                replace_subject(premise, rich![math(letter(index))]);
            }
        }
        rule
    }

    /// A subterm's text with a letter in place of each of its parts.
    fn skeleton(&self, node: NodeId, parts: &[NodeId], letter: &dyn Fn(usize) -> String) -> Option<Rich> {
        let span = self.kernel.nodes[node].span;
        if let Form::Fun { arms, implicit: true } = &self.kernel.nodes[node].form
            && let [arm] = &arms[..]
        {
            let (keyword, arrow) = (format!("`{} `", self.word("fun")), format!("` {} `", self.word("->")));
            return Some(rich![keyword.as_str(), self.term(arm.pattern), arrow.as_str(), math(letter(0))]);
        }
        let between = |from: u32, to: u32| {
            let text = self.analysis.source.get(from as usize..to as usize)?;
            let spaced = |is_spaced: bool| if is_spaced { " " } else { "" };
            let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
            let before = spaced(text.starts_with(char::is_whitespace));
            let after = spaced(!words.is_empty() && text.ends_with(char::is_whitespace));
            Some(code(format!("{before}{words}{after}")))
        };
        let (mut line, mut at) = (Rich::new(), span.start);
        for (index, &part) in parts.iter().enumerate().take(LONGEST_SKELETON) {
            let inner = self.kernel.nodes[part].span;
            let is_implicit = matches!(self.kernel.nodes[part].form, Form::Fun { implicit: true, .. });
            line.extend(rich![between(at, inner.start)?, is_implicit.then_some("`= `"), math(letter(index))]);
            at = inner.end;
        }
        line.extend(rich![between(at, span.end)?]);
        let length: usize = line.iter().map(|piece| piece.text.chars().count()).sum();
        (length <= LONGEST_SKELETON).then_some(line)
    }
}

/// Replaces the `e` of `Γ ⊢ e : τ`.
fn replace_subject(judgement: &mut Rich, subject: Rich) {
    let turnstile =
        judgement.iter().position(|piece| piece.style == Style::Math && piece.text.ends_with("⊢ "));
    if let Some(at) = turnstile.map(|at| at + 1).filter(|&at| at < judgement.len()) {
        judgement.splice(at..=at, subject);
    }
}
