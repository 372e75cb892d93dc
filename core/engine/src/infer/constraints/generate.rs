//! ⟦e : T⟧, the constraint under which `e` has the type `T`.

use super::rounds::assume_anything;
use super::{Conjunct, Constraint, Kind};
use crate::Break;
use crate::arena::Few;
use crate::kernel::{Arm, BinderId, DefinitionId, Form, NodeId, PrimitiveId, TypeId};
use crate::limits::Limit;
use crate::log::{Event, Item, ItemId, NEVER, Part};
use crate::state::Run;
use crate::types::{Moment, Ty};

pub(super) fn phrase(run: &mut Run, id: DefinitionId) -> Result<Constraint, Limit> {
    let (now, origin) = (run.now(), run.kernel.definitions[id].bindings[0].value);
    let mut generator = Generator::new(run);
    let defined = generator.prepare(id);
    assume_anything(generator.run, &generator.run.kernel.definitions[id]);
    generator.run.step(origin, || Event::Begin(id));
    generator.definition(defined, origin, &mut Line { depth: 0, made_at: now })?;
    // The formula may end in binders, which the solver passes last.
    generator.add(Kind::True, origin, Line { depth: 0, made_at: NEVER });
    Ok(generator.conjuncts)
}

/// A definition's constraint once more, to follow `last`, in the step `event`.
pub(super) fn again(
    run: &mut Run,
    id: DefinitionId,
    last: &Conjunct,
    event: Event,
) -> Result<Conjunct, Limit> {
    let (first, closing) = (run.log.formula.next_id(), last.line(run));
    let mut line = Line { depth: closing.map_or(0, |line| run.log.formula[line].depth), made_at: run.now() };
    let mut generator = Generator::new(run);
    let defined = generator.prepare(id);
    generator.run.step(last.node, || event);
    generator.definition(defined, last.node, &mut line)?;
    let next = generator.conjuncts.pop().expect("an iterated definition is generalised");
    if let Some(closing) = closing {
        run.log.rounds.insert(closing, first..run.log.formula.next_id());
    }
    Ok(next)
}

/// Where the next line goes, and the step that writes it.
#[derive(Clone, Copy)]
struct Line {
    depth: u32,
    made_at: Moment,
}

/// A definition's variables, made before any of its subterms'.
struct Defined {
    id: DefinitionId,
    variables: Vec<Ty>,
    /// The type of each binding.
    types: Vec<Ty>,
}

struct Generator<'r, 'k> {
    run: &'r mut Run<'k>,
    /// The types that the primitives in hand have yet to use, the innermost last.
    types: Vec<Ty>,
    /// Those of the `let`s in hand, the innermost last.
    conjuncts: Vec<Conjunct>,
    /// The first line that belongs to no conjunct yet.
    next_line: ItemId,
}

impl<'r, 'k> Generator<'r, 'k> {
    fn new(run: &'r mut Run<'k>) -> Self {
        Generator { next_line: run.log.formula.next_id(), run, types: Vec::new(), conjuncts: Vec::new() }
    }

    /// Writes ⟦node : ty⟧ at `line`, and then what it means.
    fn goal(&mut self, mut node: NodeId, mut ty: Ty, mut line: Line) -> Result<(), Limit> {
        let (kernel, level) = (self.run.kernel, self.run.level);
        loop {
            self.run.graph.spend(1)?;
            let Some(joined) = self.run.join(node, ty) else { break };
            ty = joined;
            let goal = self.open(node, ty, &mut line);
            match &kernel.nodes[node].form {
                Form::Var(binder) => {
                    self.unfolded(node, goal);
                    self.add(Kind::Instance { binder: *binder, ty, level: self.run.level }, node, line);
                }
                Form::Bound(binder) => {
                    self.unfolded(node, goal);
                    self.add(Kind::Equal(self.run.scheme(*binder).body, ty), node, line);
                }
                Form::Fun { arms, .. } => self.function(node, arms, ty, line, goal)?,
                Form::App(function, argument) => {
                    let parameter = self.run.fresh(*argument);
                    let function_type = self.run.graph.arrow(parameter, ty);
                    self.unfolded(node, goal);
                    self.exists(&[parameter], node, &mut line);
                    self.goal(*function, function_type, line)?;
                    self.goal(*argument, parameter, line)?;
                }
                Form::Let(definition, bodies) => {
                    self.open_scope(&kernel.definitions[*definition].opens, node, &mut line);
                    let defined = self.prepare(*definition);
                    assume_anything(self.run, &kernel.definitions[*definition]);
                    self.unfolded(node, goal);
                    self.definition(defined, node, &mut line)?;
                    if let [body] = bodies[..] {
                        node = body;
                        continue;
                    }
                    bodies.iter().try_for_each(|&body| self.goal(body, ty, line))?;
                }
                Form::Primitive(signature, operands) => {
                    self.primitive(node, *signature, operands, ty, line, goal)?
                }
                Form::Exists(binders, body) => {
                    let variables = self.run.assume(binders, node);
                    self.unfolded(node, goal);
                    self.exists(&variables, node, &mut line);
                    self.goal(*body, ty, line)?;
                }
            }
            break;
        }
        self.run.level = level;
        Ok(())
    }

    /// ∃α β. (α → β = T ∧ def x : α in ⟦body : β⟧)
    fn function(
        &mut self,
        node: NodeId,
        arms: &[Arm],
        ty: Ty,
        mut line: Line,
        goal: ItemId,
    ) -> Result<(), Limit> {
        let (parameter, result) = (self.run.fresh(arms[0].pattern), self.run.fresh(arms[0].body));
        let mut variables = vec![parameter, result];
        let mut patterns = Vec::with_capacity(arms.len());
        let outer = self.run.level;
        for arm in arms {
            let mut own = Vec::new();
            self.run.level = if arm.opens.is_empty() { outer } else { outer.deeper() };
            let is_name = self.name_or_assume(
                &arm.binders,
                &[arm.pattern],
                parameter,
                if arm.opens.is_empty() { &mut variables } else { &mut own },
            );
            patterns.push(((!is_name).then_some(arm.pattern), own));
        }
        let function = self.run.graph.arrow(parameter, result);
        self.unfolded(node, goal);
        self.exists(&variables, node, &mut line);
        self.add(Kind::Equal(function, ty), node, line);
        for (arm, (pattern, own)) in arms.iter().zip(patterns) {
            let mut inner = line;
            self.run.level = outer;
            self.open_scope(&arm.opens, node, &mut inner);
            self.exists(&own, node, &mut inner);
            pattern.map_or(Ok(()), |pattern| self.goal(pattern, parameter, inner))?;
            self.def(arm.binders.iter().copied(), node, &mut inner);
            self.goal(arm.body, result, inner)?;
        }
        Ok(())
    }

    /// ∃ᾱ. (result = T ∧ ⟦operand : its type⟧ ∧ …)
    fn primitive(
        &mut self,
        node: NodeId,
        signature: PrimitiveId,
        operands: &[NodeId],
        ty: Ty,
        mut line: Line,
        goal: ItemId,
    ) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let signature = &kernel.primitives[signature];
        let (first, base, types) = (self.run.graph.next(), self.types.len(), &mut self.types);
        let (result, aliases) =
            self.run.with_parameters(signature.parameters(&kernel.types), |run, parameters| {
                let may_adopt = !run.rules.subsumes() || signature.hands_on();
                let is_adopted = may_adopt && run.adopt(signature.result, parameters, ty);
                let result = (!is_adopted).then(|| run.build(signature.result, parameters, node));
                for (&operand, type_term) in operands.iter().zip(&signature.operands) {
                    types.push(match type_term {
                        Some(type_term) => run.build(*type_term, parameters, node),
                        None => run.fresh(operand),
                    });
                }
                let mut aliases = Vec::new();
                for &(variable, type_term) in &signature.aliases {
                    aliases.push((run.scheme(variable).body, run.build(type_term, parameters, node)));
                }
                signature
                    .requires
                    .iter()
                    .for_each(|&type_term| types.push(run.build(type_term, parameters, node)));
                (result, aliases)
            });
        let end = self.types.len();
        self.unfolded(node, goal);
        if line.made_at != NEVER {
            let variables: Few<_> = self.run.graph.variables_among(first..self.run.graph.next()).collect();
            self.exists(&variables, node, &mut line);
        }
        for (variable, alias) in aliases {
            self.add(Kind::Equal(variable, alias), node, line);
        }
        if let Some(result) = result {
            self.add(Kind::Equal(result, ty), node, line);
        }
        let required = end - signature.requires.len();
        for (&operand, index) in operands.iter().zip(base..required) {
            self.goal(operand, self.types[index], line)?;
        }
        (required..end).for_each(|index| self.add(Kind::Holds(self.types[index]), node, line));
        self.types.truncate(base);
        Ok(())
    }

    fn prepare(&mut self, id: DefinitionId) -> Defined {
        let definition = &self.run.kernel.definitions[id];
        let outer = self.run.level;
        if self.run.rules.generalizes(definition) {
            self.run.level = outer.deeper();
        }
        let (mut variables, mut types) = (self.run.assume_rigid(definition), Vec::new());
        for binding in &definition.bindings {
            let ty = self.run.fresh(binding.value);
            variables.push(ty);
            types.push(ty);
            self.name_or_assume(&binding.binders, &binding.patterns, ty, &mut variables);
        }
        variables.extend(self.run.assume(&definition.type_variables, definition.bindings[0].value));
        self.run.level = outer;
        Defined { id, variables, types }
    }

    /// let x : ∀α[⟦value : α⟧]. α in; or where nothing is generalised, ∃α. (⟦value : α⟧ ∧ def x : α in
    fn definition(&mut self, defined: Defined, node: NodeId, line: &mut Line) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let Defined { id, variables, types } = defined;
        let (definition, outer) = (&kernel.definitions[id], self.run.level);
        let (generalizes, first) = (self.run.rules.generalizes(definition), self.conjuncts.len());
        if generalizes {
            if line.made_at != NEVER {
                self.write(
                    Part::Let { definition: id, variables: Few::from_slice(&variables), outer },
                    node,
                    *line,
                );
            }
            self.run.level = outer.deeper();
        } else {
            self.exists(&variables, node, line);
        }
        let mut inner = Line { depth: line.depth + u32::from(generalizes), ..*line };
        if definition.recursive {
            let names = definition.bindings.iter().map(|binding| binding.inner.unwrap_or(binding.binders[0]));
            self.def(names, node, &mut inner);
        }
        for (binding, ty) in definition.bindings.iter().zip(types) {
            let patterns = if kernel.sole_name(binding).is_some() { &[][..] } else { &binding.patterns };
            // Inside a recursive definition, its names should already have their annotations.
            let (before, after) = patterns.split_at(if definition.recursive { patterns.len() } else { 0 });
            before
                .iter()
                .chain([&binding.value])
                .chain(after)
                .try_for_each(|&part| self.goal(part, ty, inner))?;
        }
        self.run.level = outer;
        if generalizes {
            let within = self.conjuncts.split_off(first);
            self.add(Kind::Let { definition: id, outer, within }, node, *line);
            line.depth += 1;
        } else if definition.owner.is_some() {
            self.def(definition.binders(), node, line);
        }
        Ok(())
    }

    /// Gives a lone name the type `ty`, and says so; or else gives each name a new variable.
    fn name_or_assume(
        &mut self,
        binders: &[BinderId],
        patterns: &[NodeId],
        ty: Ty,
        variables: &mut Vec<Ty>,
    ) -> bool {
        let nodes = &self.run.kernel.nodes;
        let is_name = patterns.len() <= 1
            && patterns.iter().all(|&pattern| matches!(nodes[pattern].form, Form::Bound(_)));
        if is_name {
            self.run.assign(binders[0], ty);
            patterns.iter().for_each(|&pattern| self.run.note(pattern, ty));
        } else {
            for &binder in binders {
                let ty = self.run.fresh(patterns[0]);
                self.run.assign(binder, ty);
                variables.push(ty);
            }
        }
        is_name
    }

    /// Writes a goal, and starts the step that unfolds it.
    fn open(&mut self, node: NodeId, ty: Ty, line: &mut Line) -> ItemId {
        let item = self.run.log.formula.next_id();
        self.run.typing.set_node(node, ty, line.made_at);
        if line.made_at != NEVER {
            self.write(Part::Goal(ty), node, *line);
            self.run.log.formula[item].reached_at = self.run.now();
        }
        line.made_at = self.run.now();
        item
    }

    /// Ends that step, once its variables are made.
    fn unfolded(&mut self, node: NodeId, goal: ItemId) {
        self.run.step(node, || Event::Unfold(goal));
    }

    /// ∀κ̄. A variable from outside cannot be solved by a type that mentions them.
    fn open_scope(&mut self, hidden: &[TypeId], node: NodeId, line: &mut Line) {
        if !hidden.is_empty() {
            let level = self.run.level.deeper();
            self.run.level = level;
            if self.run.rules.broken != Break::EscapeCheck {
                self.run.graph.scopes.extend(hidden.iter().map(|&head| (head, level)));
            }
            self.write(Part::Open { hidden: hidden.into(), level }, node, *line);
            line.depth += 1;
        }
    }

    fn exists(&mut self, variables: &[Ty], node: NodeId, line: &mut Line) {
        if !variables.is_empty() && line.made_at != NEVER {
            self.write(Part::Exists(Few::from_slice(variables)), node, *line);
            line.depth += 1;
        }
    }

    fn def(&mut self, binders: impl Iterator<Item = BinderId>, node: NodeId, line: &mut Line) {
        let mut binders = binders.peekable();
        if line.made_at != NEVER && binders.peek().is_some() {
            self.write(Part::Def(binders.collect()), node, *line);
            line.depth += 1;
        }
    }

    fn add(&mut self, kind: Kind, node: NodeId, line: Line) {
        if line.made_at != NEVER {
            match kind {
                Kind::True => {}
                Kind::Equal(left, right) => self.write(Part::Equal(left, right), node, line),
                Kind::Holds(constraint) => self.write(Part::Holds(constraint), node, line),
                Kind::Instance { binder, ty, .. } => self.write(Part::Instance { binder, ty }, node, line),
                Kind::Let { definition, .. } => self.write(Part::In { definition }, node, line),
            }
        }
        let end = self.run.log.formula.next_id();
        self.conjuncts.push(Conjunct { kind, node, lines: std::mem::replace(&mut self.next_line, end)..end });
    }

    /// Shows a line of the formula.
    fn write(&mut self, part: Part, node: NodeId, Line { depth, made_at }: Line) {
        if made_at != NEVER {
            self.run.log.formula.add(Item { part, node, depth, made_at, reached_at: NEVER, equation: None });
        }
    }
}
