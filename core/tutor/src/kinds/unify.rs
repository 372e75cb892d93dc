//! Unify step by step: pick an equation and a rule, until all are solved or one fails.

use super::Set;
use super::subject::notation_of_types;
use crate::block::Block;
use crate::claims::{TOO_LARGE, check_unifier, equations};
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::Writer;
use crate::types::unifier::{Equation, Rule, Unifier};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{joined, listed, math, rich};
use typewalk_core::{Notation, Options};

/// In nodes, over all the equations.
const LARGEST: usize = 300;

struct Unify {
    source: String,
    given: Vec<Equation>,
    end: Unifier,
    writer: Writer,
}

pub fn set(block: &Block, options: Options) -> Set {
    let (given, notation) = equations(&block.body).map_err(|complaint| block.flaw(complaint))?;
    let notation = match notation_of_types(block, &options)? {
        Notation::Ocaml | Notation::Textbook => notation,
        own => own,
    };
    let size: usize = given.iter().flatten().map(|side| side.size()).sum();
    let end = Unifier::solving(given.clone())
        .ok()
        .filter(|_| size <= LARGEST)
        .ok_or_else(|| block.flaw(TOO_LARGE))?;
    Ok(Box::new(Unify { source: block.body.clone(), given, end, writer: Writer::new(notation) }))
}

impl Unify {
    /// Passes over a move that does not fit, as one may if the exercise has been edited since.
    fn replay(&self, work: &Work) -> (Unifier, Vec<(Rule, Equation)>) {
        let (mut unifier, mut history) = (Unifier::new(self.given.clone()), Vec::new());
        let moves = work.moves.iter().filter_map(|step| step.split_once(' '));
        for (rule, nth) in moves.filter_map(|(rule, nth)| Some((Rule::named(rule)?, nth))) {
            if let Some((index, equation)) = chosen(&unifier, nth).filter(|(_, it)| rule.applies(it))
                && unifier.apply(index, rule).is_ok()
            {
                history.push((rule, equation));
            }
        }
        (unifier, history)
    }

    fn ending(&self, unifier: &Unifier) -> Rich {
        match &unifier.failure {
            Some((_, equation)) => {
                rich![self.writer.equation(equation), " cannot hold, so there is no unifier."]
            }
            None if unifier.solved.is_empty() => rich!["The most general unifier is the identity."],
            None => {
                rich!["The most general unifier is ", math("{"), self.substitution(unifier), math("}"), "."]
            }
        }
    }

    fn substitution(&self, unifier: &Unifier) -> Rich {
        joined(unifier.solved.iter().map(|(name, ty)| self.writer.mapping(name, ty)), ", ")
    }

    fn objection(&self, rule: Rule, equation: &Equation) -> Rich {
        let [left, right] = equation;
        let state = match Rule::first_for(equation) {
            Rule::Delete => rich!["the two sides are the same"],
            Rule::Decompose => rich!["each side is ", self.writer.kind(left), ", though not the same one"],
            Rule::Orient => rich!["the variable is on the right"],
            Rule::Eliminate if right.variable().is_some() => rich!["both sides are variables"],
            Rule::Eliminate => rich!["the left side is a variable, and does not occur on the right"],
            Rule::Clash => {
                rich!["one side is ", self.writer.kind(left), " and the other ", self.writer.kind(right)]
            }
            Rule::Occurs => rich![self.writer.ty(left), " occurs on the right too"],
        };
        rich![
            format!("{} is for an equation {}. In ", rule.name(), rule.condition()),
            self.writer.equation(equation),
            ", ",
            state,
            "."
        ]
    }
}

/// A lone equation needs no picking.
fn chosen(unifier: &Unifier, nth: &str) -> Option<(usize, Equation)> {
    let index = if unifier.pending.len() == 1 { 0 } else { nth.parse::<usize>().ok()?.checked_sub(1)? };
    Some((index, unifier.pending.get(index).filter(|_| !unifier.is_finished())?.clone()))
}

impl Task for Unify {
    fn prompt(&self) -> Rich {
        rich![
            "Solve these equations, or show that they have no solution. Pick an \
             equation and then a rule, in any order that works."
        ]
    }

    fn notation(&self) -> Notation {
        self.writer.notation
    }

    fn start(&self) -> Answers {
        answers([("equation", "1")])
    }

    fn form(&self, work: &Work) -> Vec<SheetRow> {
        let (unifier, history) = self.replay(work);
        let mut rows = Vec::new();
        if !unifier.is_finished() {
            let equations =
                unifier.pending.iter().zip(1..).map(|(it, nth)| Pick::new(nth, self.writer.equation(it)));
            let rules = Rule::ALL.map(|rule| Pick::new(rule.name(), rich![rule.name()]));
            rows.push(SheetRow::input(Item::pick(Control::Buttons, "rule", "Rule", rules)));
            rows.push(SheetRow::input(Item::pick(Control::Radios, "equation", "Equation", equations)));
            if !unifier.solved.is_empty() {
                rows.push(SheetRow::text(RowStyle::Heading, rich!["Substitution so far"]));
                rows.push(SheetRow::text(RowStyle::Listed, self.substitution(&unifier)));
            }
        } else {
            rows.push(SheetRow::text(RowStyle::Heading, rich!["Your steps"]));
            let steps = history.iter().map(|(rule, it)| rich![rule.name(), " ", self.writer.equation(it)]);
            rows.extend(steps.map(|step| SheetRow::text(RowStyle::Listed, step)));
        }
        rows
    }

    fn judge(&self, work: &Work) -> Judgement {
        let (mut unifier, _) = self.replay(work);
        if unifier.is_finished() {
            return Verdict::right(self.ending(&unifier)).into();
        }
        let (Some((index, equation)), Some(rule)) =
            (chosen(&unifier, work.answer("equation")), Rule::named(work.answer("rule")))
        else {
            return Verdict::unread(rich!["Pick an equation, and then a rule."]).into();
        };
        if !rule.applies(&equation) {
            return Verdict::wrong(self.objection(rule, &equation)).into();
        }
        let others = unifier.pending.len() - 1;
        if unifier.apply(index, rule).is_err() {
            return Verdict::unread(rich![
                "That is allowed, but the types would grow too large to show. Try another order."
            ])
            .into();
        }
        let results = unifier.pending[index..][..unifier.pending.len() - others].iter();
        let (results, [left, right]) = (listed(results.map(|it| self.writer.equation(it))), &equation);
        let verdict = match rule {
            _ if unifier.is_finished() => Verdict::right(self.ending(&unifier)),
            Rule::Eliminate => Verdict::onward(rich![
                self.writer.ty(left),
                " is replaced by ",
                self.writer.ty(right),
                " everywhere."
            ]),
            _ if results.is_empty() => {
                Verdict::onward(rich![self.writer.equation(&equation), " says nothing, and is dropped."])
            }
            _ => Verdict::onward(rich![self.writer.equation(&equation), " becomes ", results, "."]),
        };
        Judgement { step: Some(format!("{} {}", rule.name(), index + 1)), ..verdict.into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let rules = Rule::ALL.map(|rule| format!("{} is for an equation {}.", rule.name(), rule.condition()));
        vec![
            rich!["Look only at the top of each side: is it a variable, or a constructor?"],
            rich![rules.join(" ")],
        ]
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(TraceOf { source: self.source.clone(), settings: Vec::new(), is_equations: true })
    }

    fn solution(&self) -> Vec<Rich> {
        vec![self.ending(&self.end)]
    }

    fn paper_prompt(&self) -> Rich {
        let rules = listed(Rule::ALL.map(|rule| rich![rule.name()]));
        let task = "Give the most general unifier of these equations, or show that there is none. ";
        rich![task, "Name the rule of each step. The rules are ", rules, "."]
    }

    fn model(&self, work: &Work) -> Answers {
        let rule = self.replay(work).0.pending.first().map_or("", |first| Rule::first_for(first).name());
        answers([("equation", "1"), ("rule", rule)])
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        match (solution, &self.end.failure) {
            ("none", Some(_)) => Ok(()),
            ("none", None) => Err("these equations have a solution".into()),
            _ => check_unifier(&self.given, solution),
        }
    }
}
