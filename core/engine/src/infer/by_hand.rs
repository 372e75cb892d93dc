//! Inference as courses do it on paper: derive `Γ ⊢ e : τ ⊣ C` from the leaves up, unify `C`, and apply the
//! unifier to τ. It follows Clarkson's *OCaml Programming*, and chapter 22 of Pierce's *Types and Programming
//! Languages*.
//!
//! Γ is the run's table of names. Eliminating a variable links it, which substitutes for it everywhere.

use crate::domain::Domain;
use crate::kernel::{Arm, BinderId, Construct, DefinitionId, Form, NodeId, Primitive, TypeTermId};
use crate::log::{EquationId, Event, Reason, Rewrite, Role};
use crate::state::{Run, SolveError};
use crate::types::{Bound, Label, Ty};
use rustc_hash::FxHashSet;
use std::collections::LinkedList;

/// After so many rewrites of one equation, parts that are known to be equal are dropped whole. Otherwise
/// types that share their parts would take exponential time.
const REWRITES_ON_PAPER: u32 = 40;

/// In the order that they are solved: a rule's own, then those of its premises from left to right.
type Constraints = LinkedList<Constraint>;

struct Constraint {
    sides: (Ty, Ty),
    /// The same two types: what the subterm has, then what it should have.
    whole: (Ty, Ty),
    reason: Reason,
    equation: Option<EquationId>,
}

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    let mut by_hand = ByHand { run, domain, parameters: Vec::new() };
    let constraints = union(by_hand.define(phrase)?);
    by_hand.unify(constraints)
}

struct ByHand<'r, 'k> {
    run: &'r mut Run<'k>,
    domain: &'r mut dyn Domain,
    /// Those that have a variable, and no step yet: `fun f -> fun x ->` is one step.
    parameters: Vec<BinderId>,
}

impl ByHand<'_, '_> {
    fn infer(&mut self, node: NodeId) -> Result<(Ty, Constraints), SolveError> {
        let kernel = self.run.kernel;
        let form = &kernel.nodes[node].form;
        self.run.graph.spend(1)?;
        if let Form::Bound(binder) = form {
            self.run.note(node, self.run.scheme(*binder).body);
            return Ok((self.run.type_of(node), Constraints::new()));
        }
        self.run.open_call(node);
        let (ty, constraints) = match form {
            Form::Var(binder) | Form::Bound(binder) => {
                (self.domain.instantiate(self.run, *binder, node)?, Constraints::new())
            }
            Form::Fun { arms, .. } => self.function(node, arms)?,
            Form::App(function, argument) => {
                let (t1, c1) = self.infer(*function)?;
                let (t2, c2) = self.infer(*argument)?;
                let result = self.run.fresh(node);
                let needed = self.run.graph.arrow(t2, result);
                (result, union([self.equate(*function, t1, needed), c1, c2]))
            }
            Form::Let(..) => return self.let_run(node),
            Form::Primitive(signature, operands) => {
                self.primitive(node, &kernel.primitives[*signature], operands)?
            }
            Form::Exists(variables, body) => {
                self.introduce_type_variables(variables, node);
                self.infer(*body)?
            }
        };
        self.run.leave(node, ty, None);
        Ok((ty, constraints))
    }

    /// Infers a premise, and adds its constraints to those of the earlier ones.
    fn premise(&mut self, node: NodeId, earlier: &mut Constraints) -> Result<(NodeId, Ty), SolveError> {
        let (ty, mut constraints) = self.infer(node)?;
        earlier.append(&mut constraints);
        Ok((node, ty))
    }

    fn premises(
        &mut self,
        nodes: &[NodeId],
        earlier: &mut Constraints,
    ) -> Result<Vec<(NodeId, Ty)>, SolveError> {
        let mut types = Vec::with_capacity(nodes.len());
        for &node in nodes {
            types.push(self.premise(node, earlier)?);
        }
        Ok(types)
    }

    fn function(&mut self, node: NodeId, arms: &[Arm]) -> Result<(Ty, Constraints), SolveError> {
        let (mut patterns, mut bodies, mut inherited) = (Vec::new(), Vec::new(), Constraints::new());
        for arm in arms {
            patterns.push(match self.introduce_parameters(arm) {
                Some(annotated) => (arm.pattern, annotated),
                None => self.premise(arm.pattern, &mut inherited)?,
            });
            bodies.push(self.premise(arm.body, &mut inherited)?);
        }
        let parameter = patterns[0].1;
        let same_parameter = union(patterns[1..].iter().map(|&(it, ty)| self.equate(it, ty, parameter)));
        let (result, same_result) = self.branches(node, &bodies);
        Ok((self.run.graph.arrow(parameter, result), union([same_parameter, same_result, inherited])))
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[NodeId],
    ) -> Result<(Ty, Constraints), SolveError> {
        let mut inherited = Constraints::new();
        let operands = self.premises(operands, &mut inherited)?;
        let (ty, own) = self.apply_signature(node, signature, &operands);
        Ok((ty, union([own, inherited])))
    }

    /// Where the signature has a variable that is still free, the operand's type takes its place: a pair has the
    /// type `t1 * t2`, with no equation.
    fn apply_signature(
        &mut self,
        node: NodeId,
        signature: &Primitive,
        operands: &[(NodeId, Ty)],
    ) -> (Ty, Constraints) {
        let mut parameters = vec![None; signature.parameters(&self.run.kernel.types)];
        let (fitted, branches) =
            operands.split_at(if signature.construct == Construct::If { 1 } else { operands.len() });
        let mut own = Constraints::new();
        for (&(operand, ty), type_term) in fitted.iter().zip(&signature.operands) {
            if let Some(type_term) =
                type_term.filter(|&type_term| !self.run.adopt(type_term, &mut parameters, ty))
            {
                let needed = self.run.build(type_term, &mut parameters, node);
                own.append(&mut self.equate(operand, ty, needed));
            }
        }
        self.domain.collect(self.run, signature, &mut parameters, node);
        if branches.is_empty() {
            return (self.run.build(signature.result, &mut parameters, node), own);
        }
        let (result, same_result) = self.branches(node, branches);
        (result, union([own, same_result]))
    }

    /// A fresh `'t` with `'t = t1, 't = t2, …`, unless there is only one branch. `C` is a set, so a branch
    /// with the type of the one before it adds nothing.
    fn branches(&mut self, node: NodeId, branches: &[(NodeId, Ty)]) -> (Ty, Constraints) {
        if let [(_, only)] = *branches {
            return (only, Constraints::new());
        }
        let result = self.run.fresh(node);
        let distinct = branches.chunk_by(|(_, one), (_, other)| one == other).map(|same| same[0]);
        (result, union(distinct.map(|(branch, ty)| self.pose(branch, (result, ty), (ty, result)))))
    }

    /// A `let` whose judgement is open, and those that directly follow it.
    fn let_run(&mut self, mut node: NodeId) -> Result<(Ty, Constraints), SolveError> {
        let nodes = &self.run.kernel.nodes;
        let (mut lets, mut bodies): (_, &[NodeId]) = (Vec::new(), &[]);
        while let Form::Let(definition, these) = &nodes[node].form {
            lets.push((node, self.define(*definition)?));
            bodies = these;
            match these[..] {
                [next] if matches!(nodes[next].form, Form::Let(..)) => node = next,
                _ => break,
            }
            self.run.open_call(node);
        }
        let mut of_body = Constraints::new();
        let bodies = self.premises(bodies, &mut of_body)?;
        let (ty, mut same_result) = self.branches(node, &bodies);
        for (node, [own, of_values]) in lets.into_iter().rev() {
            of_body = union([own, std::mem::take(&mut same_result), of_values, of_body]);
            self.run.leave(node, ty, None);
        }
        Ok((ty, of_body))
    }

    /// Adds a definition's names to Γ, and gives its own constraints and those of its premises. If it
    /// generalises, it solves them first, and none are left.
    fn define(&mut self, id: DefinitionId) -> Result<[Constraints; 2], SolveError> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let (outer, generalizes) = (self.run.level, self.run.rules.generalizes(definition));
        self.run.level = if generalizes { outer.deeper() } else { outer };
        let origin = definition.bindings[0].value;
        self.run.assume_rigid(definition);
        self.run.introduced(&definition.rigid, origin);
        self.introduce_type_variables(&definition.type_variables, origin);
        if definition.recursive {
            self.introduce(&definition.binders().collect::<Vec<_>>(), origin);
        }
        let (mut matched, mut inherited) = (Vec::new(), Constraints::new());
        for binding in &definition.bindings {
            let (_, value) = self.premise(binding.value, &mut inherited)?;
            match kernel.sole_name(binding) {
                Some(binder) if !definition.recursive => {
                    self.run.name_value(definition, binding, binder, value)
                }
                _ => {
                    if !definition.recursive {
                        self.introduce(&binding.binders, binding.patterns[0]);
                    }
                    let patterns = self.premises(&binding.patterns, &mut inherited)?;
                    matched.extend(patterns.into_iter().map(|(pattern, ty)| (pattern, ty, value)));
                }
            }
        }
        let first = self.run.log.equations.next_id();
        let own = union(matched.into_iter().map(|(pattern, ty, value)| self.equate(pattern, ty, value)));
        if !own.is_empty() {
            let equations = first..self.run.log.equations.next_id();
            self.run.step(origin, || Event::Define { definition: id, equations });
        }
        self.run.level = outer;
        if !generalizes {
            return Ok([own, inherited]);
        }
        self.unify(union([own, inherited]))?;
        self.domain.generalize(self.run, id, outer)?;
        Ok(Default::default())
    }

    /// Takes the first equation until none is left. A variable is eliminated from whichever side it is on.
    fn unify(&mut self, constraints: Constraints) -> Result<(), SolveError> {
        let run = &mut *self.run;
        let mut decomposed = FxHashSet::default();
        for Constraint { sides, whole, reason, equation } in constraints {
            let (mut pending, mut rewrites) = (vec![(sides.0, sides.1, equation)], 0);
            while let Some((left, right, equation)) = pending.pop() {
                run.graph.spend(1)?;
                rewrites += 1;
                let written = (left, right);
                let (left, right) = (run.graph.find(left), run.graph.find(right));
                let (is_simple, is_long) =
                    (run.graph.arguments(left).is_empty(), rewrites > REWRITES_ON_PAPER);
                let (variable, ty) = if run.graph.is_flexible(left) { (left, right) } else { (right, left) };
                let mut parts = if sides == whole { (left, right) } else { (right, left) };
                let rewrite = match () {
                    () if (is_simple || is_long) && run.graph.is_plainly_equal(left, right) => {
                        Rewrite::Delete
                    }
                    () if run.graph.is_flexible(variable) => match run.graph.bind(variable, ty)? {
                        Bound::Linked => {
                            run.graph.spell_solved(written, (left, right));
                            Rewrite::Eliminate
                        }
                        Bound::Cycle => Rewrite::Occurs,
                        Bound::Escape(fixed) => {
                            parts = (fixed, variable);
                            Rewrite::Escape
                        }
                    },
                    () if run.graph.is_variable(left) && run.graph.is_variable(right) => Rewrite::Distinct,
                    () if run.graph.is_variable(left) || run.graph.is_variable(right) => {
                        parts = if run.graph.is_variable(left) { (left, right) } else { (right, left) };
                        Rewrite::Rigid
                    }
                    () if !run.graph.same_head(left, right) => Rewrite::Clash,
                    () if is_long && !decomposed.insert((left, right)) => Rewrite::Delete,
                    () => {
                        pending.extend(
                            run.decompose(written, (left, right), reason, equation).into_iter().rev(),
                        );
                        Rewrite::Decompose
                    }
                };
                run.apply_rewrite(equation, rewrite, reason, whole, parts)?;
            }
            run.graph.spread_names(whole);
        }
        Ok(())
    }

    /// `actual = needed`, where `actual` is the type of `node`.
    fn equate(&mut self, node: NodeId, actual: Ty, needed: Ty) -> Constraints {
        self.pose(node, (actual, needed), (actual, needed))
    }

    fn pose(&mut self, node: NodeId, sides: (Ty, Ty), whole: (Ty, Ty)) -> Constraints {
        let reason = Reason { node, role: Role::Fits };
        let equation = self.run.pose(sides.0, sides.1, reason, None);
        self.run.log.generated.extend(equation.map(|equation| (self.run.call, equation)));
        Constraints::from([Constraint { sides, whole, reason, equation }])
    }

    fn introduce(&mut self, binders: &[BinderId], node: NodeId) {
        self.run.assume(binders, node);
        self.run.introduced(binders, node);
    }

    /// Gives the pattern's type, if an annotation settles that.
    fn introduce_parameters(&mut self, arm: &Arm) -> Option<Ty> {
        let kernel = self.run.kernel;
        let annotated = self.annotated_name(arm.pattern).map(|(binder, annotation)| {
            let ty = self.run.build(annotation, &mut Vec::new(), arm.pattern);
            self.run.assign(binder, ty);
            kernel
                .children(arm.pattern)
                .into_iter()
                .chain([arm.pattern])
                .for_each(|it| self.run.note(it, ty));
            ty
        });
        if annotated.is_none() {
            self.run.assume(&arm.binders, arm.pattern);
        }
        self.parameters.extend(&arm.binders);
        let is_name = annotated.is_some() || matches!(kernel.nodes[arm.pattern].form, Form::Bound(_));
        if !is_name || !matches!(kernel.nodes[arm.body].form, Form::Fun { .. }) {
            self.run.introduced(&self.parameters, arm.pattern);
            self.parameters.clear();
        }
        annotated
    }

    /// The `x` and the `T` of `λx:T`, if `T` is written in full. Such a parameter needs no fresh variable.
    fn annotated_name(&self, pattern: NodeId) -> Option<(BinderId, TypeTermId)> {
        let kernel = self.run.kernel;
        let Form::Primitive(signature, operands) = &kernel.nodes[pattern].form else { return None };
        let (signature, &Form::Bound(binder)) =
            (&kernel.primitives[*signature], &kernel.nodes[*operands.first()?].form)
        else {
            return None;
        };
        (signature.construct == Construct::Annotation && signature.parameters(&kernel.types) == 0)
            .then_some((binder, signature.result))
    }

    /// The `X` of `λx:X` keeps its name, which no fresh variable can have.
    fn introduce_type_variables(&mut self, binders: &[BinderId], node: NodeId) {
        for &binder in binders {
            let is_capital =
                self.run.kernel.binders[binder].name.starts_with(|it: char| it.is_ascii_uppercase());
            let label = if is_capital { Label::Written(binder) } else { Label::Fresh };
            let ty = self.run.graph.variable(label, node, self.run.level);
            self.run.assign(binder, ty);
        }
        self.run.introduced(binders, node);
    }
}

fn union(sets: impl IntoIterator<Item = Constraints>) -> Constraints {
    let mut all = Constraints::new();
    sets.into_iter().for_each(|mut set| all.append(&mut set));
    all
}
