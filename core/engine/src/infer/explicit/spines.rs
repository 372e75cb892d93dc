//! A function with all its arguments. Where its type is a `∧`, the conjuncts are tried in order, and one
//! is kept only if every later argument and the expected result agree with it.

use super::terms::Found;
use super::{Checker, ExplicitError, Lack, Move, ProofId, Use};
use crate::infer::Violation;
use crate::kernel::{Construct, Form, NodeId, TypeId, TypeTermId};
use crate::log::{CallId, Event};
use crate::state::SolveError;
use crate::types::{Label, Level, Ty};

/// The conjuncts that one attempt takes, from the head outwards.
#[derive(Default)]
pub(super) struct Choices {
    /// Which was taken, and of how many.
    made: Vec<(usize, usize)>,
    reached: usize,
    /// The first term that had a choice, and its type.
    first: Option<(NodeId, Ty)>,
}

impl Choices {
    fn take(&mut self, count: usize) -> usize {
        if self.reached == self.made.len() {
            self.made.push((0, count));
        }
        self.reached += 1;
        self.made[self.reached - 1].0
    }

    /// Moves on to the next attempt, if there is one.
    fn advance(&mut self) -> bool {
        self.made.truncate(std::mem::take(&mut self.reached));
        while self.made.pop_if(|(taken, count)| *taken + 1 == *count).is_some() {}
        self.made.last_mut().map(|(taken, _)| *taken += 1).is_some()
    }
}

impl Checker<'_, '_> {
    /// What a node applies to a term or to a type.
    pub(super) fn callee(&self, node: NodeId) -> Option<NodeId> {
        match (self.form(node), self.construct(node)) {
            (Form::App(function, _), _) => Some(*function),
            (Form::Primitive(_, operands), Some(Construct::TypeApplication(_))) => Some(operands[0]),
            _ => None,
        }
    }

    pub(super) fn spine(&mut self, node: NodeId, expected: Option<Ty>) -> Result<ProofId, SolveError> {
        let (level, caller, unannotated) = (self.run.level, self.run.call, self.unannotated.len());
        let first_proof = self.run.typing.proofs.judgements.next_id();
        let (mut choices, mut first_refused) = (Choices::default(), None);
        loop {
            let trial = self.run.graph.begin_trial();
            let attempt = self.own(node, expected, &mut choices);
            let (Err(SolveError::Violation(Violation::Explicit(refused, _))), Some((function, whole))) =
                (&attempt, choices.first)
            else {
                self.run.graph.end_trial(trial, true);
                return attempt;
            };
            // A mistake deep in an argument that no choice moved is the argument's own.
            let is_elsewhere =
                *first_refused.get_or_insert(*refused) == *refused && !self.is_on_spine(node, *refused);
            let has_more = choices.advance();
            self.run.graph.end_trial(trial, !has_more && is_elsewhere);
            if !has_more && is_elsewhere {
                return attempt;
            }
            self.abandon_calls(caller);
            if !has_more {
                return Err(self.refuse(node, ExplicitError::NoConjunct { function, whole }));
            }
            self.run.level = level;
            self.unannotated.truncate(unannotated);
            self.run.typing.proofs.judgements.truncate(first_proof);
        }
    }

    /// Whether a node is one of a spine's applications, or one of their arguments.
    fn is_on_spine(&self, spine: NodeId, node: NodeId) -> bool {
        let parent = self.run.kernel.parent(node);
        std::iter::successors(Some(spine), |&outer| self.callee(outer))
            .any(|it| it == node || Some(it) == parent)
    }

    /// Ends the calls of an attempt that failed.
    fn abandon_calls(&mut self, caller: Option<CallId>) {
        while let Some(call) = self.run.call.filter(|&call| Some(call) != caller) {
            self.run.log.calls[call].left_at = self.run.now() - 1;
            self.run.call = self.run.log.calls[call].caller;
        }
    }

    pub(super) fn application(
        &mut self,
        node: NodeId,
        [function, argument]: [NodeId; 2],
        expected: Option<Ty>,
        choices: &mut Choices,
    ) -> Found {
        self.enter(node);
        let (callee, arrow) = self.eliminated(function, TypeId::ARROW, choices)?;
        let (parameter, result) = self.run.graph.sides(arrow);
        // The result may rule out a conjunct, or settle the unknowns that guide the argument.
        let needs_guidance = self.callee(argument).is_none() && !matches!(self.form(argument), Form::Var(_));
        if let Some(expected) = expected
            && (choices.first.is_some() || needs_guidance && self.has_unknowns(result)?)
        {
            self.fit(node, result, expected)?;
            self.run.step(node, || Event::Explicit(Move::Anticipate { result, expected }));
        }
        let premises = vec![callee, self.term(argument, Some(parameter))?];
        Ok((result, Use { premises, instance: vec![Some(arrow)], ..Use::default() }))
    }

    pub(super) fn type_application(
        &mut self,
        node: NodeId,
        function: NodeId,
        argument: TypeTermId,
        choices: &mut Choices,
    ) -> Found {
        self.enter(node);
        let (callee, polymorphic) = self.eliminated(function, TypeId::FORALL, choices)?;
        let (ty, instance) = self.instantiate(node, polymorphic, argument)?;
        Ok((ty, Use { premises: vec![callee], instance, ..Use::default() }))
    }

    /// Synthesises a type for a term that is used up, and gives the conjunct with the constructor `head`.
    pub(super) fn eliminated(
        &mut self,
        node: NodeId,
        head: TypeId,
        choices: &mut Choices,
    ) -> Result<(ProofId, Ty), SolveError> {
        let proof = if self.callee(node).is_some() {
            self.descend()?;
            let proof = self.own(node, None, choices);
            self.depth -= 1;
            proof
        } else {
            self.term(node, None)
        }?;
        let whole = self.type_in(proof);
        if self.guide(Some(whole)).is_none() {
            if head != TypeId::ARROW && !self.follows_failure() {
                return Err(self.refuse(node, ExplicitError::NeedsAnnotation(Lack::Quantifier(head))));
            }
            let needed = self.unknown_with(head, node);
            self.fit(node, whole, needed)?;
            self.run.step(node, || Event::Explicit(Move::TypeTerm { unknown: whole }));
        }
        let mut fitting = self.run.graph.conjuncts(whole)?;
        fitting.retain(|&conjunct| self.run.graph.head(conjunct) == Some(head));
        let taken = match fitting.len() {
            0 => return Err(self.refuse(node, ExplicitError::Misused { ty: whole, head })),
            1 => 0,
            count => {
                choices.first.get_or_insert((node, whole));
                choices.take(count)
            }
        };
        let chosen = fitting[taken];
        if self.run.graph.head(whole) == Some(TypeId::BOTH) {
            self.run.step(node, || Event::Explicit(Move::Choose { whole, chosen, is_retry: taken > 0 }));
        }
        Ok((proof, chosen))
    }

    /// An arrow or a quantifier, of which no more is known.
    pub(super) fn unknown_with(&mut self, head: TypeId, origin: NodeId) -> Ty {
        let level = if head.is_quantifier() { Level::GROUND } else { self.run.level };
        let sides = [self.run.graph.variable(Label::Fresh, origin, level), self.run.fresh(origin)];
        self.run.graph.apply(head, &sides)
    }
}
