//! The system `explicit`: a bidirectional checker for System F with `∧` and `∃`.
//!
//! A term either synthesises its type (⇒), or is checked against one that is expected (⇐). Nothing is
//! generalised. Unknowns stand only for what is left unwritten, such as the instance of a prelude's name;
//! their levels keep each type variable inside its `Λ` or `use`.

mod compare;
mod definitions;
mod patterns;
mod spines;
mod terms;

pub use crate::log::explicit::{Difference, ExplicitError, Goal, Lack, Move, Way};
use typewalk_check::explicit::{Proof, ProofId};

use super::Violation;
use crate::Generalize;
use crate::kernel::{BinderId, Construct, DefinitionId, Form, NodeId, TypeId, TypeTermId};
use crate::limits::{CHECK_DEPTH, Limit};
use crate::state::{Parameters, Run, SolveError};
use crate::types::{Label, Level, Ty};
use rustc_hash::FxHashMap;
use spines::Choices;

/// A call costs this much work, which bounds the size of the derivation.
const WORK_OF_CALL: usize = 40;

pub fn infer(run: &mut Run, phrase: DefinitionId) -> Result<(), SolveError> {
    let mut checker =
        Checker { run, depth: 0, pass: None, unannotated: Vec::new(), matched: FxHashMap::default() };
    let premises = checker.define(phrase)?.premises;
    checker.run.typing.proofs.phrases.push(premises);
    for (parameter, ty) in std::mem::take(&mut checker.unannotated) {
        if checker.has_unknowns(ty)? && !checker.follows_failure() {
            return Err(checker.refuse(parameter, ExplicitError::NeedsAnnotation(Lack::Parameter)));
        }
    }
    Ok(())
}

struct Checker<'r, 'k> {
    run: &'r mut Run<'k>,
    depth: u32,
    /// The innermost term that is being checked against one side of a `∧`, and that side.
    pass: Option<(NodeId, Ty)>,
    /// The parameters whose types nothing gave, each with the unknown that stands in.
    unannotated: Vec<(NodeId, Ty)>,
    /// The names of the pattern in hand.
    matched: FxHashMap<BinderId, Ty>,
}

/// How a rule was used: the parts of a [`Proof`].
#[derive(Default)]
struct Use {
    premises: Vec<ProofId>,
    instance: Parameters,
    general: Vec<Ty>,
}

impl<'k> Checker<'_, 'k> {
    /// Checks a term against `expected`, or else synthesises its type.
    fn term(&mut self, node: NodeId, expected: Option<Ty>) -> Result<ProofId, SolveError> {
        self.descend()?;
        let proof = match (expected.and_then(|ty| Some((self.run.graph.head(ty)?, ty))), self.form(node)) {
            (_, Form::Let(..)) => self.let_run(node, expected),
            (Some((TypeId::BOTH, ty)), _) if self.may_split(node) => self.both(node, ty),
            (Some((TypeId::FORALL, ty)), _) if self.is_polymorphic_unwritten(node) => self.general(node, ty),
            _ if self.callee(node).is_some() => self.spine(node, expected),
            _ => self.own(node, expected, &mut Choices::default()),
        };
        self.depth -= 1;
        proof
    }

    /// `e ⇐ A ∧ B` if `e ⇐ A` and `e ⇐ B`.
    fn both(&mut self, node: NodeId, expected: Ty) -> Result<ProofId, SolveError> {
        self.open_call(node, Some(expected), Way::Intersection)?;
        self.enter(node);
        let (left, right) = self.run.graph.sides(expected);
        let mut premises = Vec::new();
        for side in [left, right] {
            let outer = self.pass.replace((node, side));
            let proof = self.term(node, Some(side));
            self.pass = outer;
            premises.push(proof?);
        }
        self.leave(node, expected, Some(expected), Use { premises, ..Use::default() })
    }

    /// `e ⇐ ∀X. A` if `e ⇐ A` for a new `X`.
    fn general(&mut self, node: NodeId, expected: Ty) -> Result<ProofId, SolveError> {
        self.open_call(node, Some(expected), Way::General)?;
        let outer = self.run.level;
        self.run.level = outer.deeper();
        let variable = self.run.graph.namesake(self.run.graph.sides(expected).0, node, self.run.level);
        let body = self.run.graph.open(expected, variable)?;
        self.enter(node);
        let premises = vec![self.term(node, Some(body))?];
        self.run.level = outer;
        self.leave(
            node,
            expected,
            Some(expected),
            Use { premises, general: vec![variable], ..Use::default() },
        )
    }

    fn may_split(&self, node: NodeId) -> bool {
        let has_one_type = match self.form(node) {
            Form::Var(binder) => self.run.kernel.binders[*binder].declared().is_none(),
            _ => self.construct(node) == Some(&Construct::Annotation),
        };
        // These hand the expected type on to their branches.
        let passes_on =
            matches!(self.construct(node), Some(Construct::If | Construct::Sequence | Construct::Guard));
        !has_one_type && !passes_on && self.may_generalize(node)
    }

    fn is_polymorphic_unwritten(&self, node: NodeId) -> bool {
        let is_open = |scheme| self.run.kernel.types.parameters(scheme) > 0;
        matches!(self.form(node), Form::Fun { .. }) || self.implicit_scheme(node).is_some_and(is_open)
    }

    /// Types are erased, so a term that has many types is still evaluated once: the value restriction.
    fn may_generalize(&self, node: NodeId) -> bool {
        self.run.rules.generalize == Generalize::Always || self.run.kernel.nodes[node].is_value
    }

    /// Whether an earlier definition failed, so that its names have unknown types through no fault here.
    fn follows_failure(&self) -> bool {
        !self.run.typing.failed.is_empty()
    }

    fn descend(&mut self) -> Result<(), Limit> {
        self.depth += 1;
        if self.depth > CHECK_DEPTH { Err(Limit::Depth) } else { Ok(()) }
    }

    fn form(&self, node: NodeId) -> &'k Form {
        &self.run.kernel.nodes[node].form
    }

    fn construct(&self, node: NodeId) -> Option<&'k Construct> {
        let Form::Primitive(signature, _) = self.form(node) else { return None };
        Some(&self.run.kernel.primitives[*signature].construct)
    }

    fn open_call(&mut self, node: NodeId, expected: Option<Ty>, way: Way) -> Result<(), Limit> {
        self.run.open_call(node);
        if let Some(call) = self.run.call.filter(|_| self.run.is_recording()) {
            self.run.log.goals.insert(call, Goal { expected, way });
            self.run.log.is_checked.insert(node, expected.is_some());
        }
        self.run.graph.spend(WORK_OF_CALL)
    }

    fn enter(&mut self, node: NodeId) {
        self.run.report_no_variables();
        self.run.enter(node);
    }

    /// Ends a call whose rule gave `actual`.
    fn leave(
        &mut self,
        node: NodeId,
        actual: Ty,
        expected: Option<Ty>,
        used: Use,
    ) -> Result<ProofId, SolveError> {
        self.run.note(node, actual);
        if let Some(expected) = expected {
            self.fit(node, actual, expected)?;
        }
        self.run.report_no_variables();
        self.run.leave(node, actual, None);
        Ok(self.prove(node, expected.unwrap_or(actual), used))
    }

    fn prove(&mut self, node: NodeId, ty: Ty, Use { premises, instance, general }: Use) -> ProofId {
        self.run.typing.proofs.judgements.add(Proof { node, ty, premises, instance, general })
    }

    fn type_in(&self, proof: ProofId) -> Ty {
        self.run.typing.proofs.judgements[proof].ty
    }

    fn refuse(&mut self, node: NodeId, mistake: ExplicitError) -> SolveError {
        self.run.refuse(node, Violation::Explicit(node, mistake))
    }

    /// The expected type, if it says anything yet.
    fn guide(&self, expected: Option<Ty>) -> Option<Ty> {
        expected.filter(|&ty| !self.run.graph.is_flexible(self.run.graph.resolve(ty)))
    }

    /// A written type. A variable that no `Λ` or `use` has bound is that of a quantifier inside it.
    fn build(&mut self, type_term: TypeTermId, parameters: &mut Parameters, origin: NodeId) -> Ty {
        let types = &self.run.kernel.types;
        for binder in if types.is_ground(type_term) { Vec::new() } else { types.named_in(type_term) } {
            if self.run.typing.binders[binder].is_none() {
                self.name_type(binder, origin, Level::GROUND);
            }
        }
        self.run.build(type_term, parameters, origin)
    }

    fn name_type(&mut self, binder: BinderId, origin: NodeId, level: Level) -> Ty {
        let variable = self.run.graph.variable(Label::Rigid(binder), origin, level);
        self.run.assign(binder, variable);
        variable
    }

    fn has_unknowns(&mut self, ty: Ty) -> Result<bool, Limit> {
        let variables = self.run.graph.variables_below(ty, Level::GROUND)?;
        Ok(variables.into_iter().any(|variable| self.run.graph.is_flexible(variable)))
    }

    /// Goes back out to `outer` with a type, whose unknowns may then no longer mention what was bound
    /// inside. Gives such a variable that the type itself mentions, if there is one.
    fn leave_scope(&mut self, ty: Ty, outer: Level) -> Result<Option<Ty>, Limit> {
        self.run.level = outer;
        let graph = &mut self.run.graph;
        let (unknowns, bound): (Vec<Ty>, Vec<Ty>) =
            graph.variables_below(ty, outer)?.into_iter().partition(|&variable| graph.is_flexible(variable));
        graph.hold(&unknowns, outer);
        Ok(bound.first().copied())
    }
}
