//! What the algorithms share: the graph, the types found so far, and the log.

use super::Refusal;
use super::retype::Cuts;
pub use super::typing::{Scheme, Typing};
use crate::System;
use crate::kernel::{
    BinderId, Definition, DefinitionId, DefinitionKind, Kernel, NodeId, Rules, Shape, ShapeId,
};
use crate::limits::Limit;
use crate::trace::log::{CallId, Equation, EquationId, Event, Log, NEVER, Reason, Rewrite, Step};
use crate::types::{Graph, Label, Level, Moment, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

/// Why inference of a phrase ended early.
pub enum Stop {
    Clash(Clash),
    Refusal(Refusal),
    Limit(Limit),
}

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Stop {
        Stop::Limit(limit)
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

pub struct Run<'k> {
    pub kernel: &'k Kernel,
    pub rules: Rules,
    pub graph: Graph,
    pub typing: Typing,
    pub log: Log,
    /// The level of the variables that are made now.
    pub level: Level,
    max_steps: usize,
    /// The one node of each type that has no variables.
    ground: Vec<Option<Ty>>,
    /// The variable that stands for each recursive type that is being built.
    loops: Vec<(u32, Ty)>,
    /// The call of W or J that is in hand.
    pub call: Option<CallId>,
    /// Set only while an error is looked into.
    pub cuts: Option<Cuts>,
}

impl<'k> Run<'k> {
    pub fn new(kernel: &'k Kernel, rules: Rules, max_steps: usize) -> Self {
        let typing = Typing::new(kernel);
        let mut graph = Graph::default();
        graph.allows_cycles = rules.system == System::Recursive || rules.subsumes();
        graph.now = (max_steps > 0).then_some(1);
        let ground = vec![None; kernel.types.shape_count()];
        Run {
            kernel,
            rules,
            graph,
            typing,
            log: Log::default(),
            level: Level::TOP,
            max_steps,
            ground,
            loops: Vec::new(),
            call: None,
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

    /// The type that a shape stands for. A parameter that has no type yet gets a fresh variable.
    pub fn build(&mut self, shape: ShapeId, parameters: &mut Parameters, origin: NodeId) -> Ty {
        self.build_with(shape, parameters, origin, &|run, binder| run.scheme(binder).body)
    }

    /// Likewise, with the types of annotation variables given by `named`.
    pub fn build_with(
        &mut self,
        shape: ShapeId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
    ) -> Ty {
        self.build_shared(shape, parameters, origin, named, &mut FxHashMap::default())
    }

    fn build_shared(
        &mut self,
        shape: ShapeId,
        parameters: &mut Parameters,
        origin: NodeId,
        named: &dyn Fn(&Self, BinderId) -> Ty,
        built: &mut FxHashMap<ShapeId, Ty>,
    ) -> Ty {
        let types = &self.kernel.types;
        match types.shape(shape) {
            Shape::Parameter(index) => *parameters[*index as usize].get_or_insert_with(|| self.fresh(origin)),
            Shape::Named(binder) => named(self, *binder),
            Shape::Unknown => self.fresh(origin),
            Shape::Recur(name) => self
                .loops
                .iter()
                .rfind(|(bound, _)| bound == name)
                .map(|&(_, ty)| ty)
                .unwrap_or_else(|| self.fresh(origin)),
            Shape::Mu(name, body) => {
                if let Some(&ty) = built.get(&shape) {
                    return ty;
                }
                let itself = self.fresh(origin);
                self.loops.push((*name, itself));
                let ty = self.build_shared(*body, parameters, origin, named, built);
                self.loops.pop();
                self.graph.link(itself, ty);
                // Another instance of the same `Mu` has other parts.
                built.retain(|&part, _| types.is_closed(part));
                *built.entry(shape).or_insert(ty)
            }
            Shape::Apply(head, parts) => {
                if let Some(ty) = self.ground[shape.0 as usize].or_else(|| built.get(&shape).copied()) {
                    return ty;
                }
                let parts =
                    parts.iter().map(|&part| self.build_shared(part, parameters, origin, named, built));
                let parts: Vec<Ty> = parts.collect();
                let ty = self.graph.apply(*head, &parts);
                match types.is_ground(shape) {
                    true => self.ground[shape.0 as usize] = Some(ty),
                    false => drop(built.insert(shape, ty)),
                }
                ty
            }
        }
    }

    /// If a shape is a parameter that has no type yet, gives it `ty`. That spares an equation.
    pub fn adopt(&self, shape: ShapeId, parameters: &mut Parameters, ty: Ty) -> bool {
        let &Shape::Parameter(index) = self.kernel.types.shape(shape) else { return false };
        let is_free = parameters[index as usize].is_none();
        parameters[index as usize].get_or_insert(ty);
        is_free
    }

    /// Likewise for each parameter within a shape that has a part of `ty` in its place.
    pub fn adopt_parts(&self, shape: ShapeId, ty: Ty, parameters: &mut Parameters) {
        let (mut pending, mut seen) = (vec![(shape, ty)], FxHashSet::default());
        while let Some((shape, ty)) = pending.pop() {
            match (self.kernel.types.shape(shape), self.graph.view(self.graph.resolve(ty))) {
                (Shape::Apply(head, parts), View::Apply(other, arguments))
                    if *head == other && seen.insert(shape) =>
                {
                    pending.extend(parts.iter().copied().zip(arguments.iter().copied()))
                }
                _ => drop(self.adopt(shape, parameters, ty)),
            }
        }
    }

    /// A fresh instance of a name's scheme.
    pub fn instance(&mut self, binder: BinderId, origin: NodeId) -> Result<Ty, Limit> {
        if let Some(scheme) = self.kernel.binders[binder].declared() {
            let mut parameters = vec![None; self.kernel.types.parameters(scheme) as usize];
            return Ok(self.build(scheme, &mut parameters, origin));
        }
        match self.scheme(binder) {
            Scheme { quantified, body, .. } if quantified.is_empty() => Ok(*body),
            &Scheme { body, .. } => self.graph.instantiate(body, origin, self.level),
        }
    }

    /// Ends a phrase that has a type.
    pub fn conclude(&mut self, id: DefinitionId) -> Result<(), Stop> {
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

    /// Forgets what was learnt about older types since the graph's checkpoint.
    pub fn roll_back(&mut self) {
        let first_new = self.graph.roll_back();
        self.typing.bounds.roll_back(first_new);
        self.ground.iter_mut().for_each(|cached| *cached = cached.filter(|&ty| ty < first_new));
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
