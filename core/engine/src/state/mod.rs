//! What the algorithms share: the graph, the types found so far, and the log.

pub mod bounds;
mod build;
mod cuts;
mod generalize;
mod rows;
mod spell;
mod typing;
mod unify;

pub use crate::log::Violation;
pub use cuts::{Cut, Cuts};
pub use typewalk_check::Split;
pub use typing::{Scheme, Typing};
pub use unify::{Goal, Theory};

use crate::Algorithm;
use crate::kernel::{BinderId, Definition, DefinitionId, DefinitionKind, Kernel, NodeId, Rules};
use crate::limits::Limit;
use crate::log::{CallId, Equation, EquationId, Event, Log, NEVER, Reason, Rewrite, Step};
use crate::types::{Graph, Label, Level, Moment, Ty};
use bounds::Bounds;
use build::Built;
use unify::Task;

/// Why inference of a phrase ended early.
pub enum SolveError {
    Clash(Clash),
    Violation(Violation),
    Limit(Limit),
}

impl From<Limit> for SolveError {
    fn from(limit: Limit) -> SolveError {
        SolveError::Limit(limit)
    }
}

/// An equation that has no solution.
#[derive(Clone, Copy)]
pub struct Clash {
    pub reason: Reason,
    /// The equation as it was posed: what the node has, then what it should have.
    pub whole: (Ty, Ty),
    /// The parts of it that differ.
    pub parts: (Ty, Ty),
    /// Whether one part is a variable inside the other.
    pub occurs: bool,
}

/// The types chosen so far for the parameters of a row or a declared scheme.
pub type Parameters = Vec<Option<Ty>>;

/// Vectors that are lent to each use in turn, so that none allocates.
#[derive(Default)]
pub(crate) struct Spare {
    pub tasks: Vec<Task>,
    parameters: Parameters,
}

pub struct Run<'k> {
    pub kernel: &'k Kernel,
    pub rules: Rules,
    /// The algorithm that runs, and the top-level definition in hand.
    pub algorithm: Algorithm,
    pub phrase: DefinitionId,
    pub graph: Graph,
    /// What subtyping knows of the variables, in place of links. It is rolled back with the graph.
    pub(crate) bounds: Bounds,
    pub typing: Typing,
    pub log: Log,
    /// The level of the variables that are made now.
    pub level: Level,
    max_steps: usize,
    pub(crate) built: Built,
    pub(crate) spare: Spare,
    /// The call of W or J that is in hand.
    pub call: Option<CallId>,
    /// The first type that was made since the last step, or since that call began.
    pub(crate) first_since_step: Ty,
    /// Set only while an error is looked into.
    pub cuts: Option<Cuts>,
}

impl<'k> Run<'k> {
    pub fn new(kernel: &'k Kernel, rules: Rules, max_steps: usize) -> Self {
        let typing = Typing::new(kernel);
        let mut graph = Graph::default();
        graph.allows_cycles = rules.features().has_recursive_types || rules.subsumes();
        graph.application = kernel.types.application;
        graph.now = (max_steps > 0).then_some(1);
        graph.has_rows = kernel.first_row.is_some();
        if kernel.uses_abbreviations {
            graph.keep_spellings(kernel.types.sorts.is_none());
        }
        Run {
            kernel,
            rules,
            algorithm: Algorithm::Constraints,
            phrase: DefinitionId(0),
            graph,
            bounds: Bounds::default(),
            typing,
            log: Log::default(),
            level: Level::TOP,
            max_steps,
            built: Built::new(kernel.types.type_term_count()),
            spare: Spare::default(),
            call: None,
            first_since_step: Ty(0),
            cuts: None,
        }
    }

    pub fn start_phrase(&mut self) {
        self.graph.restart_names();
        self.level = Level::TOP;
        self.call = None;
    }

    /// The number of the step being taken. All that changes now is stamped with it.
    pub fn now(&self) -> Moment {
        self.graph.now.unwrap_or(NEVER)
    }

    pub fn is_recording(&self) -> bool {
        self.graph.now.is_some()
    }

    /// Ends the step being taken.
    pub fn step(&mut self, node: NodeId, event: impl FnOnce() -> Event) {
        if let Some(now) = self.graph.now {
            self.log.steps.push(Step { node, event: event() });
            self.first_since_step = self.graph.next();
            self.log.cut_short = self.log.steps.len() >= self.max_steps;
            self.graph.now = (!self.log.cut_short).then_some(now + 1);
        }
    }

    pub fn pose(
        &mut self,
        left: Ty,
        right: Ty,
        reason: Reason,
        parent: Option<EquationId>,
    ) -> Option<EquationId> {
        let equation =
            Equation { left, right, reason, parent, made_at: self.graph.now?, rewritten_at: NEVER };
        Some(self.log.equations.add(equation))
    }

    pub fn rewrite(&mut self, equation: Option<EquationId>, rewrite: Rewrite) {
        if let Some(id) = equation {
            self.log.equations[id].rewritten_at = self.now();
            self.step(self.log.equations[id].reason.node, || Event::Rewrite(id, rewrite));
        }
    }

    /// Fails, in a step of its own.
    pub fn refuse(&mut self, node: NodeId, refusal: Violation) -> SolveError {
        self.step(node, || Event::Refuse(Box::new(refusal)));
        SolveError::Violation(refusal)
    }

    pub fn fresh(&mut self, origin: NodeId) -> Ty {
        self.graph.variable(Label::Fresh, origin, self.level)
    }

    pub fn note(&mut self, node: NodeId, ty: Ty) {
        self.typing.set_node(node, ty, self.now());
    }

    pub fn assign(&mut self, binder: BinderId, body: Ty) {
        let scheme = Scheme { quantified: Vec::new(), body, since: self.now(), generalized_at: NEVER };
        self.set_scheme(binder, scheme);
    }

    pub fn set_scheme(&mut self, binder: BinderId, scheme: Scheme) {
        self.typing.set_binder(binder, scheme);
    }

    /// Gives a definition's rigid variables their types.
    pub fn assume_rigid(&mut self, definition: &Definition) -> Vec<Ty> {
        let assume = |&binder| {
            let ty = self.graph.variable(Label::Rigid(binder), definition.bindings[0].value, self.level);
            self.assign(binder, ty);
            if crate::kernel::is_equality_variable(&self.kernel.binders[binder].name) {
                self.typing.equality.insert(ty, 0);
            }
            ty
        };
        definition.rigid.iter().map(assume).collect()
    }

    /// Gives each name a fresh variable.
    pub fn assume(&mut self, binders: &[BinderId], origin: NodeId) -> Vec<Ty> {
        let assume = |&binder| {
            let ty = self.fresh(origin);
            self.assign(binder, ty);
            ty
        };
        binders.iter().map(assume).collect()
    }

    pub fn scheme(&self, binder: BinderId) -> &Scheme {
        let scheme = self.typing.failed.get(&binder).or(self.typing.binders[binder].as_ref());
        scheme.expect("a name is given a type before its scope is inferred")
    }

    pub fn type_of(&self, node: NodeId) -> Ty {
        self.typing.nodes[node].expect("a subterm is inferred before its type is used").0
    }

    /// Lends `count` parameters that have no types yet.
    pub fn with_parameters<T>(
        &mut self,
        count: usize,
        work: impl FnOnce(&mut Self, &mut Parameters) -> T,
    ) -> T {
        let mut parameters = std::mem::take(&mut self.spare.parameters);
        parameters.clear();
        parameters.resize(count, None);
        let result = work(self, &mut parameters);
        self.spare.parameters = parameters;
        result
    }

    /// A fresh instance of a name's scheme.
    pub fn instance(&mut self, binder: BinderId, origin: NodeId) -> Result<Ty, Limit> {
        if let Some(scheme) = self.kernel.binders[binder].declared() {
            let count = self.kernel.types.parameters(scheme) as usize;
            return Ok(self.with_parameters(count, |run, parameters| run.build(scheme, parameters, origin)));
        }
        match *self.scheme(binder) {
            Scheme { ref quantified, body, .. } if quantified.is_empty() => {
                Ok(self.graph.spelt_like(body, body))
            }
            Scheme { body, .. } => self.graph.instantiate(body, origin, self.level),
        }
    }

    /// Ends a phrase that has a type.
    pub fn conclude(&mut self, id: DefinitionId) -> Result<(), SolveError> {
        let definition = &self.kernel.definitions[id];
        for binder in definition.binders().filter(|_| definition.kind != DefinitionKind::Expression) {
            let variables = self.graph.variables_below(self.scheme(binder).body, Level::GROUND)?;
            if variables.len() > self.scheme(binder).quantified.len() {
                self.typing.open.push(binder);
            }
        }
        if !self.rules.generalizes(definition) || definition.binders().next().is_none() {
            self.step(definition.bindings[0].value, || Event::Conclude(id));
        }
        Ok(())
    }

    /// Whether a clash is being looked into, so that no class or sort may be refused.
    pub(crate) fn ignores_classes(&self) -> bool {
        self.cuts.as_ref().is_some_and(|cuts| cuts.ignores_classes)
    }

    /// Forgets what was learnt about older types since the graph's checkpoint.
    pub fn roll_back(&mut self) {
        let first_new = self.graph.roll_back();
        self.bounds.roll_back(first_new);
        self.built.forget_from(first_new);
    }

    /// Gives the names of a failed phrase the scheme ∀α.α, so that their uses raise no further errors.
    pub fn give_up_on(&mut self, id: DefinitionId) {
        let definition = &self.kernel.definitions[id];
        for binder in definition.binders() {
            let body = self.graph.variable(Label::Fresh, definition.bindings[0].value, Level::GENERIC);
            let scheme =
                Scheme { quantified: vec![body], body, since: self.now(), generalized_at: self.now() };
            self.typing.failed.insert(binder, scheme);
        }
    }
}
