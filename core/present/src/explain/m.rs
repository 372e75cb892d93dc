//! The steps of M, where they differ from those of W and J.

use super::narration::Told;
use super::rules::rule;
use super::scene::Scene;
use crate::Algorithm;
use crate::kernel::rich::{joined, math, rich};
use crate::kernel::{Form, NodeId, Place};
use crate::log::{CallId, EquationId, Event, Step};
use crate::model::Rich;
use crate::types::Ty;

pub const INTRODUCTION: &str = "M calls itself on each subterm, and passes down the type that is expected \
    there. It unifies as soon as it sees what kind of term it has, so it notices a mistake early. Step \
    forward to begin.";

impl Scene<'_> {
    pub(super) fn tell_m(&self, step: &Step) -> Option<Told> {
        match &step.event {
            _ if self.inference.algorithm != Algorithm::M => None,
            Event::Enter { fresh } => self.tell_passing_down(step.node, fresh.start),
            Event::Require(equation) => Some(self.tell_expectation(step.node, *equation)),
            _ => None,
        }
    }

    /// What a call is given, at its first step.
    fn expectation(&self, node: NodeId, expected: Ty) -> Rich {
        let is_fresh = self.variable(expected).is_some_and(|variable| variable.made_at == self.moment);
        match is_fresh {
            true => rich![
                "Nothing is known yet about ",
                self.term(node),
                ", so M expects ",
                self.fresh_ones(&[expected]),
                ". "
            ],
            false => {
                let is_passed_on = matches!(self.kernel.nodes[node].place, Place::Value(..));
                let why = (!is_passed_on).then(|| rich![", because ", self.where_it_stands(node)]);
                rich![self.term(node), " is expected to have type ", self.ty(expected), why, ". "]
            }
        }
    }

    /// A call with nothing to unify. `first` is the first variable that it made.
    fn tell_passing_down(&self, node: NodeId, first: Ty) -> Option<Told> {
        let expected = self.node_type(node)?;
        let plan = match &self.kernel.nodes[node].form {
            Form::App(function, argument) => rich![
                "With ",
                self.fresh_ones(&[first]),
                " for the argument, expect ",
                self.own(first),
                math(self.arrow()),
                self.ty(expected),
                " of ",
                self.term(*function),
                ", and then ",
                self.own(first),
                " of ",
                self.term(*argument),
                "."
            ],
            Form::Let(definition, _) if self.is_match(*definition) => {
                rich!["Take the matched value first, then the patterns, and pass that type on to each arm."]
            }
            Form::Let(..) => rich!["Take the definition first, and then pass that type on to the body."],
            Form::Primitive(_, operands) if operands.is_empty() => rich!["It can have any type."],
            _ => rich!["Its rule allows any type, and says what to expect of each part."],
        };
        Some(Told::by(self.schematic_rule(node), rich![self.expectation(node, expected), plan]))
    }

    fn tell_expectation(&self, node: NodeId, id: EquationId) -> Told {
        let equation = self.log().equations[id];
        let mut fresh = self.graph().variables_at(equation.left, self.moment);
        fresh.retain(|&ty| self.variable(ty).is_some_and(|variable| variable.made_at == self.moment));
        let with = (!fresh.is_empty()).then(|| rich![", with ", self.fresh_ones(&fresh)]);
        let actual = self.ty(equation.left);
        let (finding, is_leaf) = match &self.kernel.nodes[node].form {
            Form::Var(binder) if !self.quantified(*binder).is_empty() || !fresh.is_empty() => (
                rich![
                    "The environment has ",
                    self.typed_name(*binder),
                    ", so this use has type ",
                    actual,
                    with
                ],
                true,
            ),
            Form::Var(binder) | Form::Bound(binder) => {
                (rich!["The environment has ", self.typed_name(*binder)], true)
            }
            Form::Fun { .. } => (rich!["It is a function, so it has type ", actual, with], false),
            _ => (rich!["By its rule it has type ", actual, with], self.kernel.children(node).is_empty()),
        };
        let order = if is_leaf { ". Unify the two." } else { ". Unify the two, before looking inside it." };
        let text = rich![self.expectation(node, equation.right), finding, order];
        let call = rich![math("M(Γ, "), self.term(node), math(", "), self.ty(equation.right), math(")")];
        Told::by(rule(&self.rule_name(node), [call], self.equation(id), Rich::new()), text)
    }

    /// `M(Γ, e, ρ)`, and once it has returned, `= S`.
    pub fn call_of_m(&self, id: CallId) -> Rich {
        let call = self.log().calls[id];
        let given = self.at(call.entered_at);
        let expected = given.node_type(call.node).map(|ty| given.ty(ty));
        let head = rich![math("M(Γ, "), self.term(call.node), math(", "), expected, math(")")];
        if call.left_at > self.moment {
            return head;
        }
        let end = self.at(call.left_at - 1);
        let eliminated = (call.entered_at..call.left_at).filter_map(|moment| self.eliminated_at(moment));
        let entries =
            joined(eliminated.map(|variable| rich![self.own(variable), math(" ↦ "), end.ty(variable)]), ", ");
        match entries.is_empty() {
            true => rich![head, math(" = id")],
            false => rich![head, math(" = ["), entries, math("]")],
        }
    }
}
