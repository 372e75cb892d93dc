//! Any trace as a quiz: what is the next step?

use crate::types::unifier::Rule;
use serde::Serialize;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{Heading, plain, rich};
use typewalk_syntax::sorting::SharedSort;

/// How many steps before and after are searched for wrong answers.
const REACH: u32 = 8;
const WRONG_ANSWERS: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Question {
    pub text: Rich,
    pub guesses: Vec<Guess>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Guess {
    pub label: Rich,
    /// Why it is wrong. The right one has none.
    pub objection: Option<Rich>,
}

/// Asks for the step after `taken`, if there is one.
pub fn question(taken: u32, heading: &dyn Fn(u32) -> Option<Heading>) -> Option<Question> {
    let step = taken.checked_add(1)?;
    let next = heading(step)?;
    Some(match Rule::named(&next.title).filter(|_| next.is_rewrite) {
        Some(rule) => which_rule(rule, next),
        None => which_step(step, &next, heading),
    })
}

/// The wrong answers are rules that no algorithm could use here.
fn which_rule(right: Rule, step: Heading) -> Question {
    use Rule::{Clash, Decompose, Delete, Eliminate, Occurs, Orient};
    let wrong = match right {
        Delete => [Eliminate, Clash, Occurs],
        Decompose => [Orient, Eliminate, Clash],
        Orient => [Delete, Decompose, Clash],
        Eliminate => [Decompose, Clash, if step.has_occurs_check { Occurs } else { Delete }],
        Clash => [Decompose, Eliminate, Occurs],
        Occurs => [Decompose, Eliminate, Clash],
    };
    let guesses = Rule::ALL.into_iter().filter(|rule| *rule == right || wrong.contains(rule)).map(|rule| {
        // The unifiers that link in place take in one step what the six rules take in two.
        let turn = (rule == right && step.is_reversed && matches!(rule, Eliminate | Occurs))
            .then_some("Orient, then ");
        let objection = || rich![format!("{} is for an equation {}.", rule.name(), rule.condition())];
        Guess { label: rich![turn, rule.name()], objection: (rule != right).then(objection) }
    });
    Question { guesses: guesses.collect(), text: rich!["Which rule applies to ", step.about, "?"] }
}

fn which_step(step: u32, next: &Heading, heading: &dyn Fn(u32) -> Option<Heading>) -> Question {
    let label = |it: &Heading| rich![&*it.title, ": ", it.about.clone()];
    let mut guesses = vec![Guess { label: label(next), objection: None }];
    let neighbours =
        (1..=REACH).flat_map(|distance| [step.checked_add(distance), step.checked_sub(distance + 1)]);
    for (at, other) in neighbours.flatten().filter_map(|at| Some((at, heading(at)?))) {
        if guesses.len() > WRONG_ANSWERS {
            break;
        }
        let objection = match at > step {
            true => format!("Not yet: that is step {at}, and something has to come before it."),
            false => format!("That has been done, at step {at}."),
        };
        // An equation that is still to come would give away the steps that lead to it.
        if !other.is_rewrite && guesses.iter().all(|guess| plain(&guess.label) != plain(&label(&other))) {
            guesses.push(Guess { label: label(&other), objection: Some(rich![objection]) });
        }
    }
    if guesses.len() <= WRONG_ANSWERS {
        let objection = Some(rich!["There is still a step to take."]);
        guesses.push(Guess { label: rich!["Nothing: it has finished"], objection });
    }
    guesses.shared_sort_by_key(|guess| plain(&guess.label));
    Question { text: rich!["What is the next step?"], guesses }
}
