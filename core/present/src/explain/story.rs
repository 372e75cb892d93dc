//! The story of an error, in words.

use super::scene::Scene;
use crate::diagnose::story::{Line, Plot, Story};
use crate::kernel::rich::{math, rich};
use crate::kernel::{Construct, Form, NodeId, Origin, TypeId};
use crate::log::{Event, Step};
use crate::model::{Chain, Rich, StoryLine, Style};

impl Scene<'_> {
    pub(super) fn headline(&self, story: &Story) -> Rich {
        let (node, [own, wanted]) = (story.meeting, &story.types);
        let has = sentence(rich![self.subject(node), has(own)]);
        let but = rich![", but it", must_have(wanted), ", because ", self.demand(node), "."];
        match &story.plot {
            Plot::Mismatch { heads: [_, (TypeId::ARROW, _)], parts: None, .. }
                if self.outline().is_applied(node) =>
            {
                rich![has, ", which is not a function, but ", self.demand(node), "."]
            }
            Plot::Mismatch { parts: None, .. } => rich![has, but],
            Plot::Mismatch { parts: Some([one, other]), .. } => {
                rich![has, but, " The first has ", named(one), " where the second has ", named(other), "."]
            }
            Plot::Knot { difference: Some(difference), parts, .. } if *parts == story.types => {
                rich![has, but, " ", sentence(self.row_difference(*difference)), "."]
            }
            Plot::Knot { difference: Some(difference), parts: [one, other], .. } => {
                rich![
                    has,
                    but,
                    " Of ",
                    math(one),
                    " and ",
                    math(other),
                    ", ",
                    self.row_difference(*difference),
                    "."
                ]
            }
            Plot::Knot { needs_root: Some(false), parts: [one, other], .. } => {
                rich![has, but, " The dimensions ", math(one), " and ", math(other), " differ."]
            }
            Plot::Knot { needs_root: Some(true), parts: [one, other], .. } => {
                rich![has, but, " No whole powers of units make ", math(one), " equal to ", math(other), "."]
            }
            Plot::Knot { is_cycle, parts: [one, other], .. } => {
                let end = if *is_cycle { ", but no type can contain itself." } else { "." };
                rich![has, but, " That would make ", math(one), " equal to ", math(other), end]
            }
        }
    }

    pub(super) fn chains(&self, story: &Story) -> Vec<Chain> {
        let chain = |title, lines: &[Line], is_linked| {
            let tell = |(at, line): (usize, &Line)| {
                // The next line may say of a neighbour what this one's role would say.
                let parent = |node| self.outline().written_parent(node);
                let next = lines
                    .get(at + 1)
                    .filter(|next| !next.is_wanted || parent(next.node) != parent(line.node));
                StoryLine {
                    text: self.reason(line, is_linked && at > 0, next.is_some()),
                    range: self.analysis.offsets.range(self.kernel.nodes[line.node].span),
                    step: self.step_of(line.node),
                }
            };
            let is_news = |&(at, line): &(usize, &Line)| {
                let is_repeat = at > 0 && lines[at - 1].ty == line.ty && self.outline().is_applied(line.node);
                let is_plain = lines.len() == 1 && self.source_of_type(line.node).is_none();
                line.is_wanted || !is_repeat && !is_plain
            };
            Chain { title, reasons: lines.iter().enumerate().filter(is_news).map(tell).collect() }
        };
        let subject = || self.subject(story.meeting);
        let mut chains: Vec<_> = match &story.plot {
            Plot::Mismatch { parts: Some(parts), chains, .. } => {
                let title = |ty: &String| rich!["Where ", named(ty), " comes from"];
                parts.iter().zip(chains).map(|(ty, lines)| chain(title(ty), lines, true)).collect()
            }
            Plot::Mismatch { chains, .. } => {
                let titles = [
                    rich!["Why ", subject(), has(&story.types[0])],
                    rich!["Why ", subject(), must_have(&story.types[1])],
                ];
                titles.into_iter().zip(chains).map(|(title, lines)| chain(title, lines, true)).collect()
            }
            Plot::Knot { is_cycle: true, parts: [variable, _], lines, .. } => {
                vec![chain(rich!["How ", math(variable), " comes to contain itself"], lines, false)]
            }
            Plot::Knot { parts: [one, other], lines, .. } => {
                vec![chain(rich!["How ", math(one), " meets ", math(other)], lines, false)]
            }
        };
        chains.retain(|chain| !chain.reasons.is_empty());
        chains
    }

    fn subject(&self, node: NodeId) -> Rich {
        rich![self.outline().is_pattern(node).then_some("the pattern "), self.mention(node)]
    }

    /// `follows` if the line before it is its cause.
    fn reason(&self, line: &Line, follows: bool, tells_role: bool) -> Rich {
        let node = line.node;
        let is_passed_on = follows && !self.outline().is_applied(node);
        let subject = sentence(rich![is_passed_on.then_some("so "), self.subject(node)]);
        if line.is_wanted {
            return rich![subject, must_have(&line.ty), ", because ", self.demand(node), "."];
        }
        let source = self.source_of_type(node).filter(|_| !follows);
        let role = self
            .role(node)
            .filter(|_| tells_role && self.defined_function(node).is_none())
            .map(|role| rich![" It is ", role, "."]);
        rich![subject, has(&line.ty), source, ".", role]
    }

    /// Said only where a glance at the subterm does not show it.
    fn source_of_type(&self, node: NodeId) -> Option<Rich> {
        use Construct::{Array, Constructor, List, Literal, Record, Tuple};
        let outline = self.outline();
        if self.defined_function(node).is_some() {
            return Some(rich![", by its parameters"]);
        }
        if let Form::Var(binder) = *outline.form(node) {
            return match self.kernel.binders[binder].origin {
                Origin::Declared { prelude: false, .. } => Some(rich![", as declared"]),
                _ => outline.value_of(binder).map(|_| rich![", by its definition"]),
            };
        }
        match outline.primitive(node)? {
            (
                Construct::Tag { .. }
                | Construct::Object(_)
                | Literal
                | Tuple
                | List
                | Array
                | Constructor(_)
                | Record { .. },
                _,
            )
            | (_, []) => None,
            (Construct::Operator(_), _) if self.term(node).text.contains('…') => None,
            _ => Some(rich![", because ", self.what_it_is(node)]),
        }
    }

    /// The step at which the stepped algorithm solves a subterm's equation, or else last looks at the subterm.
    fn step_of(&self, node: NodeId) -> Option<u32> {
        let outcome = self.inference.outcomes.get(self.outline().phrase_of(node))?;
        let steps =
            (outcome.start.steps + 1..=outcome.end.steps).map(|at| (at, &self.log().steps[at as usize - 1]));
        let mut own = steps.filter(|(_, step)| step.node == node);
        let solves = |(_, step): &(u32, &Step)| matches!(step.event, Event::Rewrite(..));
        own.clone().find(solves).or(own.next_back()).map(|(at, _)| at)
    }
}

/// A word for a type of which nothing is known but its form.
fn noun(ty: &str) -> Option<&'static str> {
    match ty {
        "_ list" | "list(_)" => Some("a list"),
        "_ * _" | "_ × _" => Some("a pair"),
        "_ -> _" | "_ → _" => Some("a function"),
        "_ ref" | "ref(_)" => Some("a reference"),
        _ => None,
    }
}

fn named(ty: &str) -> Rich {
    noun(ty).map_or_else(|| rich![math(ty)], |noun| rich![noun])
}

fn has(ty: &str) -> Rich {
    rich![if noun(ty).is_some() { " is " } else { " has type " }, named(ty)]
}

fn must_have(ty: &str) -> Rich {
    rich![if noun(ty).is_some() { " must be " } else { " must have type " }, named(ty)]
}

/// With a capital, if it starts with prose.
fn sentence(mut line: Rich) -> Rich {
    let prose = line.first_mut().filter(|first| first.style == Style::Prose);
    if let Some(letter) = prose.and_then(|first| first.text.get_mut(..1)) {
        letter.make_ascii_uppercase();
    }
    line
}
